//! One of the two languages, with what has been made from it so far.

use crate::budget::Budget;
use crate::device::Device;
use crate::grammar::Grammar;
use crate::language::Language;
use crate::language::machine_grammar::{MachineGrammar, is_large};
use crate::language::source::Source;
use crate::limit::Limit;
use crate::pda::Pda;
use crate::tree::Parser;
use crate::word::Word;
use rustc_hash::FxHashSet;
use std::cell::OnceCell;

/// A larger grammar takes too long even to be made ready for parsing.
const GRAMMAR_SYMBOLS: Limit = Limit::new("symbols in the rules of a grammar to mark", 500_000);
/// The most rules in the grammar for a machine.
const MOST_RULES: u64 = 100_000;
/// For handing one symbol of a word to a language.
const STEPS_PER_SYMBOL: usize = 4;

pub(super) struct Subject {
    pub language: Language,
    machine_grammar: OnceCell<MachineGrammar>,
    parser: OnceCell<Parser>,
}

impl Subject {
    pub fn new(language: Language) -> Subject {
        Subject { language, machine_grammar: OnceCell::new(), parser: OnceCell::new() }
    }

    pub fn check_size(language: &Language) -> Result<(), Limit> {
        match language {
            Language::Device(Device::Grammar(grammar)) => GRAMMAR_SYMBOLS.check(grammar.size()),
            _ => Ok(()),
        }
    }

    pub fn is_large_machine(&self) -> bool {
        matches!(&self.language, Language::Device(Device::Pda(pda)) if is_large(pda))
    }

    /// `pda` must be this language.
    pub fn machine_grammar(&self, pda: &Pda) -> &MachineGrammar {
        self.machine_grammar.get_or_init(|| MachineGrammar::new(pda, MOST_RULES))
    }

    /// A grammar with all of a device's words. `None` for set notation.
    pub fn grammar(&self) -> Result<Option<&Grammar>, Limit> {
        match &self.language {
            Language::Sets(_) => Ok(None),
            Language::Device(Device::Grammar(grammar)) => Ok(Some(grammar)),
            Language::Device(Device::Pda(pda)) => match self.machine_grammar(pda) {
                MachineGrammar { limit: Some(limit), .. } => Err(limit.clone()),
                MachineGrammar { grammar, .. } => Ok(Some(grammar)),
            },
        }
    }

    pub fn source(&self) -> Result<Source, Limit> {
        match self.grammar()? {
            Some(grammar) => Ok(Source::of_grammar(grammar)),
            None => Source::of(&self.language),
        }
    }
}

/// Decides membership in one examination.
pub(super) struct Tester<'a> {
    pub subject: &'a Subject,
    /// Set notation does some work once for each length. Every examination pays for that, even if
    /// an earlier one has done it, so that no result depends on earlier answers.
    paid_lengths: FxHashSet<usize>,
}

impl<'a> Tester<'a> {
    pub fn new(subject: &'a Subject) -> Tester<'a> {
        Tester { subject, paid_lengths: FxHashSet::default() }
    }

    pub fn accepts(&mut self, names: &[String], budget: &mut Budget) -> Result<bool, Limit> {
        budget.spend((1 + names.len()) * STEPS_PER_SYMBOL)?;
        let language = &self.subject.language;
        let word = Word::from_names(names, language.alphabet());
        if word.first_foreign().is_some() {
            return Ok(false);
        }
        match language {
            Language::Device(Device::Grammar(grammar)) => {
                let parser = self.subject.parser.get_or_init(|| Parser::new(grammar));
                parser.accepts_within(&word, budget)
            }
            Language::Device(Device::Pda(pda)) => pda.accepts_within(&word, budget),
            Language::Sets(sets) => {
                self.pay_for_length(names.len(), budget)?;
                sets.contains_within(names, budget)
            }
        }
    }

    pub fn pay_for_length(&mut self, length: usize, budget: &mut Budget) -> Result<(), Limit> {
        if let Language::Sets(sets) = &self.subject.language
            && !self.paid_lengths.contains(&length)
        {
            sets.prepare(length, budget)?;
            self.paid_lengths.insert(length);
        }
        Ok(())
    }
}
