//! The search for an ambiguous word among words that are made of a few rules, however long.
//!
//! A *combination* is a sentential form. It begins as the body of a rule, and grows by putting
//! another rule below one of its variables. Each variable that is left then gets a shortest word,
//! and the trees of the whole are counted. So long keywords and operands cost next to nothing. The
//! trees are counted from the head of the first rule, so a long prefix costs nothing either.

use super::Parser;
use super::spelling::Speller;
use crate::budget::Budget;
use crate::grammar::{Grammar, Symbol, Variable};
use crate::word::Word;
use rustc_hash::FxHashSet;
use std::collections::BTreeMap;

/// Combinations are tried cheapest first. A suspected rule costs 1, and any other rule this much.
const COST_OF_OTHER_RULE: usize = 3;
/// A longer word is not parsed.
const LONGEST_WORD: usize = 400;
/// Making a combination or a word counts as so many steps, and one more for each symbol.
const STEPS_PER_FORM: u64 = 40;
/// Setting up the chart counts as so many steps for each symbol of the word.
const STEPS_PER_PARSED_SYMBOL: u64 = 15;

/// A word with two trees from a variable. As all rules are useful, the grammar is then ambiguous.
pub(crate) struct Witness {
    pub variable: Variable,
    pub word: Word,
}

/// What a search has come to.
pub(crate) enum Outcome {
    Found(Witness),
    /// The words of all pairs of rules were tried, and perhaps many more.
    PairsTried,
    /// Some pairs of rules were not tried.
    CutShort,
}

/// A sentential form of `root`.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Combination {
    /// The place of the set of suspected rules that it is made for.
    aim: usize,
    root: Variable,
    form: Vec<Symbol>,
}

/// Making all combinations that have one more rule than `from`.
struct Task {
    aim: usize,
    /// `None` for the combinations of one rule.
    from: Option<Combination>,
    adds_suspect: bool,
}

/// Why the search ends before its tasks do.
enum Stop {
    Found(Witness),
    OutOfSteps,
}

/// The grammar must have only useful rules.
pub(crate) struct Combiner<'a> {
    grammar: &'a Grammar,
    parser: Parser,
    speller: Speller<'a>,
    /// The words that have just one tree from their variable.
    parsed: FxHashSet<(Variable, Vec<Symbol>)>,
    made: FxHashSet<Combination>,
    /// The tasks by the cost of the combinations that they make.
    tasks: BTreeMap<usize, Vec<Task>>,
    budget: Budget,
    /// The least cost of a combination whose word was too long to be parsed.
    first_skipped: Option<usize>,
}

impl<'a> Combiner<'a> {
    pub fn new(grammar: &'a Grammar) -> Combiner<'a> {
        Combiner {
            grammar,
            parser: Parser::new(grammar),
            speller: Speller::new(grammar),
            parsed: FxHashSet::default(),
            made: FxHashSet::default(),
            tasks: BTreeMap::new(),
            budget: Budget::new(0),
            first_skipped: None,
        }
    }

    /// Tries combinations until the `steps` are spent. Each of the `aims` is a set of suspected
    /// rules, by their numbers. With an empty set, all rules are combined alike.
    pub fn search(&mut self, aims: &[Vec<usize>], steps: u64) -> Outcome {
        self.budget = Budget::new(steps);
        self.first_skipped = None;
        self.made.clear();
        self.tasks.clear();
        for aim in 0..aims.len() {
            self.plan(aim, None, 0);
        }
        let mut first_unfinished = None;
        while let Some((cost, tasks)) = self.tasks.pop_first() {
            match tasks.iter().try_for_each(|task| self.run(task, &aims[task.aim], cost)) {
                Ok(()) => {}
                Err(Stop::Found(witness)) => return Outcome::Found(witness),
                Err(Stop::OutOfSteps) => {
                    first_unfinished = Some(cost);
                    break;
                }
            }
        }
        let mut gaps = [first_unfinished, self.first_skipped].into_iter().flatten();
        if gaps.any(|cost| cost <= 2 * COST_OF_OTHER_RULE) {
            Outcome::CutShort
        } else {
            Outcome::PairsTried
        }
    }

    /// A word of the language that holds the witness, and so has two trees too. `None` if that
    /// word is very long.
    pub fn whole_word(&mut self, witness: &Witness) -> Option<Word> {
        let context = self.speller.context(self.grammar.start, witness.variable)?;
        let left = self.word_of(&self.speller.spell(&context.left)?);
        let right = self.word_of(&self.speller.spell(&context.right)?);
        let names = [left.names(), witness.word.names(), right.names()].concat();
        Some(Word::from_names(names, self.grammar.terminals()))
    }

    fn word_of(&self, terminals: &[Symbol]) -> Word {
        let names = terminals.iter().map(|&terminal| self.grammar.name(terminal));
        Word::from_names(names, self.grammar.terminals())
    }

    /// Notes that a combination of this cost can grow.
    fn plan(&mut self, aim: usize, from: Option<Combination>, cost: usize) {
        let with_suspect = Task { aim, from: from.clone(), adds_suspect: true };
        self.tasks.entry(cost + 1).or_default().push(with_suspect);
        let with_other = Task { aim, from, adds_suspect: false };
        self.tasks.entry(cost + COST_OF_OTHER_RULE).or_default().push(with_other);
    }

    fn spend(&mut self, steps: u64) -> Result<(), Stop> {
        self.budget.spend_wide(steps).or(Err(Stop::OutOfSteps))
    }

    fn run(&mut self, task: &Task, suspects: &[usize], cost: usize) -> Result<(), Stop> {
        let grammar = self.grammar;
        let aim = task.aim;
        self.spend(grammar.rules.len() as u64)?;
        for (number, rule) in grammar.rules.iter().enumerate() {
            if suspects.binary_search(&number).is_ok() != task.adds_suspect {
                continue;
            }
            let Some(Combination { root, form, .. }) = &task.from else {
                self.try_out(Combination { aim, root: rule.head, form: rule.body.clone() }, cost)?;
                continue;
            };
            self.spend(form.len() as u64)?;
            for (place, symbol) in form.iter().enumerate() {
                let Some(variable) = symbol.variable() else { continue };
                let context = self.speller.context(variable, rule.head);
                let steps = self.speller.take_steps();
                self.spend(steps)?;
                let Some(context) = context else { continue };
                let parts =
                    [&form[..place], &context.left, &rule.body, &context.right, &form[place + 1..]];
                self.try_out(Combination { aim, root: *root, form: parts.concat() }, cost)?;
            }
        }
        Ok(())
    }

    /// Counts the trees of the combination's word, and lets the combination grow later.
    fn try_out(&mut self, combination: Combination, cost: usize) -> Result<(), Stop> {
        self.spend(STEPS_PER_FORM + combination.form.len() as u64)?;
        if !self.made.insert(combination.clone()) {
            return Ok(());
        }
        let terminals = self.speller.spell(&combination.form);
        self.spend(STEPS_PER_FORM + terminals.as_ref().map_or(0, Vec::len) as u64)?;
        match terminals {
            Some(terminals) if terminals.len() <= LONGEST_WORD => {
                self.count_trees(combination.root, terminals)?;
                self.plan(combination.aim, Some(combination), cost);
            }
            _ => {
                self.first_skipped.get_or_insert(cost);
            }
        }
        Ok(())
    }

    fn count_trees(&mut self, variable: Variable, terminals: Vec<Symbol>) -> Result<(), Stop> {
        let key = (variable, terminals);
        if self.parsed.contains(&key) {
            return Ok(());
        }
        let word = self.word_of(&key.1);
        self.spend(STEPS_PER_PARSED_SYMBOL * word.len() as u64)?;
        let has_two_trees = self.parser.has_two_trees(variable, &word, &mut self.budget);
        if has_two_trees.or(Err(Stop::OutOfSteps))? {
            return Err(Stop::Found(Witness { variable, word }));
        }
        self.parsed.insert(key);
        Ok(())
    }
}
