//! The words that an answer loses or gains.

use super::Judgement;
use crate::BigUint;
use crate::device::Device;
use crate::grammar::{Alignment, Grammar, Marking, Property, Rule};
use crate::language::{Examination, Examiner, Language, Witness};
use crate::names::Names;
use crate::say;
use crate::standing::{Bound, Standing};
use crate::text::{Text, Tone, counted};
use crate::tree::{Forest, Parser};
use crate::word::Word;

/// A longer word that is lost or gained is named, but no rule is blamed for it.
const LONGEST_EXPLAINED: u64 = 300;

/// The words on which two grammars must agree.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Compared {
    AllWords,
    NonEmptyWords,
}

/// What a comparison of the student's words with the expected ones has found.
pub(super) struct WordCheck {
    /// A word that only the expected grammar derives.
    pub lost: Option<Word>,
    /// A word that only the student's derives.
    pub gained: Option<Word>,
    examination: Examination,
    /// Whether they differ in ε where that does not count.
    differs_in_empty_word: bool,
}

impl WordCheck {
    pub fn new(alignment: &Alignment, compared: Compared) -> WordCheck {
        let Alignment { expected, written, .. } = alignment;
        let differs_in_empty_word = compared == Compared::NonEmptyWords
            && derives_empty_word(expected) != derives_empty_word(written);
        // Once both have ε, they can differ only in other words.
        let prepared = |grammar: &Grammar| {
            if differs_in_empty_word { with_empty_word(grammar) } else { grammar.clone() }
        };
        let answer = Device::Grammar(prepared(written));
        let check = WordCheck::of_device(prepared(expected), answer, written.terminals());
        WordCheck { differs_in_empty_word, ..check }
    }

    /// The lost and the gained word are spelled over `alphabet`.
    pub fn of_device(expected: Grammar, written: Device, alphabet: &Names) -> WordCheck {
        let examiner = Examiner::brief(Language::Device(Device::Grammar(expected)));
        let examination = examiner.examine(&Language::Device(written));
        let word_of = |witness: &Option<Witness>| {
            let short = witness.as_ref().filter(|word| word.length() <= LONGEST_EXPLAINED)?;
            Some(Word::from_names(short.names().ok()?, alphabet))
        };
        WordCheck {
            lost: word_of(&examination.missing),
            gained: word_of(&examination.extra),
            examination,
            differs_in_empty_word: false,
        }
    }

    /// For an answer that has shown no mistake, and neither a lost nor a gained word. If it is
    /// right, `praise` is followed by how far the words were seen to agree.
    pub fn judgement(&self, praise: Text) -> Judgement {
        let Examination { conclusion, cut_short_by, longer_words, .. } = &self.examination;
        if self.examination.has_witness() {
            return Judgement::wrong(conclusion.sentence());
        }
        let which = if self.differs_in_empty_word { " other than ε" } else { "" };
        let mut reason = say!("{} The words{} are the same", praise, which);
        match conclusion.standing() {
            Standing::Proved => reason.push(" at every length."),
            Standing::Checked(Bound::Length(length)) => {
                reason.push(say!(" up to length {}.", length));
            }
            _ => return Judgement::undecided("It is too large for its words to be compared."),
        }
        if *longer_words > 0 {
            let sample = counted(*longer_words, "longer word", "longer words");
            reason.push(say!(" A sample of {} shows no difference either.", sample));
        }
        let judgement = Judgement::right(reason).resting_on(conclusion.standing());
        Judgement { is_cut_short: cut_short_by.is_some(), ..judgement }
    }
}

fn derives_empty_word(grammar: &Grammar) -> bool {
    Marking::new(grammar, Property::Nullable).has(grammar.start)
}

/// A grammar for the same words and ε.
fn with_empty_word(grammar: &Grammar) -> Grammar {
    let mut extended = grammar.clone();
    extended.start = extended.fresh_variable("S");
    for body in [vec![grammar.start.into()], Vec::new()] {
        extended.rules.push(Rule { head: extended.start, body });
    }
    extended
}

/// The distinct rules in a tree of the word, from the top. Empty if no tree is found.
pub(super) fn rules_used(grammar: &Grammar, word: &Word) -> Vec<Rule> {
    let parser = Parser::new(grammar);
    let Ok(forest) = Forest::new(&parser, word) else { return Vec::new() };
    let Ok(Some(tree)) = forest.tree(&BigUint::ZERO) else { return Vec::new() };
    let mut rules = Vec::new();
    for number in tree.preorder().into_iter().filter_map(|node| tree.nodes()[node].rule) {
        let rule = &grammar.rules[number];
        if !rules.contains(rule) {
            rules.push(rule.clone());
        }
    }
    rules
}

/// Says that the student's grammar derives a wrong word by these rules, where no one of them can be
/// blamed.
pub(super) fn gained_by(written: &Grammar, word: &Word, rules: &[Rule]) -> Text {
    let rules = Text::list(rules.iter().map(|rule| written.show_rule(rule)), "and");
    say!("The word {} is gained, by way of {}.", word.show().toned(Tone::No), rules)
}
