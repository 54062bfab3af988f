//! Cheap ways to fill in a derivation: a shortest word for each variable, and the fewest rules from
//! one variable down to another.

use crate::grammar::{Grammar, Symbol, Variable};
use std::collections::VecDeque;

/// Longer words are not spelled. They can be exponentially long.
const LONGEST: usize = 2_000;

/// What stands beside a variable in a sentential form.
pub(super) struct Context {
    pub left: Vec<Symbol>,
    pub right: Vec<Symbol>,
}

/// A place in the body of a rule.
#[derive(Clone, Copy)]
struct Occurrence {
    rule: usize,
    place: usize,
}

pub(super) struct Speller<'a> {
    grammar: &'a Grammar,
    rules_by_head: Vec<Vec<usize>>,
    /// A shortest word of each variable, unless that is too long.
    words: Vec<Option<Vec<Symbol>>>,
    /// For each upper variable that was asked about, where each variable is first met below it.
    descents: Vec<Option<Vec<Option<Occurrence>>>>,
    /// The work on contexts since it was last taken.
    steps: u64,
}

impl<'a> Speller<'a> {
    pub fn new(grammar: &'a Grammar) -> Speller<'a> {
        let mut speller = Speller {
            grammar,
            rules_by_head: grammar.rules_by_head(),
            words: vec![None; grammar.variable_count()],
            descents: vec![None; grammar.variable_count()],
            steps: 0,
        };
        while speller.shorten_words() {}
        speller
    }

    /// Tries each rule once, and says whether a word got shorter.
    fn shorten_words(&mut self) -> bool {
        let mut has_changed = false;
        for rule in &self.grammar.rules {
            let Some(length) = self.length(&rule.body) else { continue };
            let head = rule.head.index();
            if self.words[head].as_ref().is_none_or(|word| length < word.len()) {
                self.words[head] = self.spell(&rule.body);
                has_changed = true;
            }
        }
        has_changed
    }

    fn word<'s>(&'s self, symbol: &'s Symbol) -> Option<&'s [Symbol]> {
        match symbol {
            Symbol::Variable(variable) => self.words[variable.index()].as_deref(),
            Symbol::Terminal(_) => Some(std::slice::from_ref(symbol)),
        }
    }

    fn length(&self, form: &[Symbol]) -> Option<usize> {
        let mut length = 0;
        for symbol in form {
            length += self.word(symbol)?.len();
            if length > LONGEST {
                return None;
            }
        }
        Some(length)
    }

    /// A shortest word of the form. `None` if it is too long.
    pub fn spell(&self, form: &[Symbol]) -> Option<Vec<Symbol>> {
        let mut word = Vec::with_capacity(self.length(form)?);
        for symbol in form {
            word.extend(self.word(symbol)?);
        }
        Some(word)
    }

    /// What stands beside `lower` when `upper` derives it by the fewest rules, if it can.
    pub fn context(&mut self, upper: Variable, lower: Variable) -> Option<Context> {
        if self.descents[upper.index()].is_none() {
            self.descents[upper.index()] = Some(self.descend_from(upper));
            self.steps += (self.grammar.size() + self.grammar.variable_count()) as u64;
        }
        let descent = self.descents[upper.index()].as_ref()?;
        let mut left = Vec::new();
        let mut right = Vec::new();
        let mut variable = lower;
        // The way is taken upwards, so the left side is gathered backwards.
        while variable != upper {
            let Occurrence { rule, place } = descent[variable.index()]?;
            let rule = &self.grammar.rules[rule];
            left.extend(rule.body[..place].iter().rev());
            right.extend(&rule.body[place + 1..]);
            self.steps += rule.body.len() as u64;
            variable = rule.head;
        }
        left.reverse();
        Some(Context { left, right })
    }

    /// Where each variable is first met, breadth first.
    fn descend_from(&self, upper: Variable) -> Vec<Option<Occurrence>> {
        let mut first_met = vec![None; self.grammar.variable_count()];
        let mut queue = VecDeque::from([upper]);
        while let Some(head) = queue.pop_front() {
            for &rule in &self.rules_by_head[head.index()] {
                for (place, symbol) in self.grammar.rules[rule].body.iter().enumerate() {
                    if let Some(variable) = symbol.variable()
                        && variable != upper
                        && first_met[variable.index()].is_none()
                    {
                        first_met[variable.index()] = Some(Occurrence { rule, place });
                        queue.push_back(variable);
                    }
                }
            }
        }
        first_met
    }

    pub fn take_steps(&mut self) -> u64 {
        std::mem::take(&mut self.steps)
    }
}
