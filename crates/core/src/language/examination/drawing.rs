//! Long words of one language, chosen to show slips: a word for each rule or move, random words,
//! pumped words, and words with long runs of one letter.

use super::derivations::Derivations;
use super::dice::Dice;
use super::effort::Effort;
use super::findings::Spelling;
use super::subject::{Subject, Tester};
use crate::budget::Budget;
use crate::device::Device;
use crate::grammar::Grammar;
use crate::language::{Language, SetNotation};
use crate::limit::Limit;
use std::collections::BTreeMap;

/// So many lengths in a row are searched for a word of a sparse set.
const LENGTHS_SEARCHED: usize = 200;
/// No one word gets more than this part of the steps for drawing.
const SHARES: u64 = 50;

/// Each of these words is in the language.
#[derive(Default)]
pub(super) struct DrawnWords {
    /// For each useful rule or move, a shortest word that uses it, unless that word is short.
    pub for_rules: Vec<Spelling>,
    /// What kept a rule or move from getting its word.
    pub rule_limit: Option<Limit>,
    pub random: Vec<Spelling>,
}

impl DrawnWords {
    /// It aims at words of at least the length `least`.
    pub fn new(subject: &Subject, least: usize, effort: Effort) -> DrawnWords {
        let mut drawer = Drawer { least, effort, dice: Dice::new(), words: DrawnWords::default() };
        match &subject.language {
            Language::Sets(sets) => drawer.draw_from_sets(sets, Tester::new(subject)),
            Language::Device(Device::Grammar(grammar)) => drawer.draw_from_grammar(grammar, Some),
            Language::Device(Device::Pda(pda)) => {
                let converted = subject.machine_grammar(pda);
                drawer.draw_from_grammar(&converted.grammar, |rule| converted.moves[rule]);
                drawer.words.rule_limit = converted.limit.clone().or(drawer.words.rule_limit);
            }
        }
        drawer.words
    }

    /// Puts after each random word a variation of it, if that is in the language too. Unlike the
    /// words of derivations, these do not depend on how the language is written.
    pub fn with_variations(mut self, subject: &Subject, effort: Effort) -> DrawnWords {
        const TRIES: usize = 4;
        let mut dice = Dice::new();
        let mut tester = Tester::new(subject);
        let mut budget = Budget::new(effort.most / 3);
        for word in std::mem::take(&mut self.random) {
            let mut variations = (0..TRIES).map(|_| variation(&word, &mut dice));
            let member = variations.find(|varied| {
                let test = |share: &mut Budget| tester.accepts(varied, share);
                *varied != word && budget.share(effort.most / SHARES, test) == Ok(true)
            });
            self.random.push(word);
            self.random.extend(member);
        }
        self
    }
}

/// The word with its letters sorted into runs, or with one or two of its parts pumped.
fn variation(word: &[String], dice: &mut Dice) -> Spelling {
    const LONGEST_PUMPED: usize = 3;
    const MOST_COPIES: usize = 20;
    let mut varied = word.to_vec();
    if word.is_empty() {
        return varied;
    }
    if dice.one_in(2) {
        varied.sort();
        if dice.one_in(2) {
            varied.reverse();
        }
        if dice.one_in(2) {
            varied.rotate_left(dice.below(word.len()));
        }
        return varied;
    }
    let copies = 1 + dice.below(MOST_COPIES);
    let part_length = 1 + dice.below(LONGEST_PUMPED.min(word.len()));
    for _ in 0..=dice.below(2) {
        let start = dice.below(varied.len() - part_length + 1);
        let part = varied[start..start + part_length].to_vec();
        varied.splice(start..start, part.iter().cycle().take(copies * part_length).cloned());
    }
    varied
}

struct Drawer {
    least: usize,
    effort: Effort,
    dice: Dice,
    words: DrawnWords,
}

impl Drawer {
    /// `origin` gives the rule or move, as the user wrote it, that a rule stands for.
    fn draw_from_grammar(&mut self, grammar: &Grammar, origin: impl Fn(usize) -> Option<usize>) {
        let derivations = Derivations::new(grammar);
        let mut shortest_by_origin = BTreeMap::new();
        for rule in 0..grammar.rules.len() {
            let Some(length) = derivations.length_through(rule) else { continue };
            let shortest = shortest_by_origin.entry(origin(rule)).or_insert((length, rule));
            *shortest = (length, rule).min(*shortest);
        }
        let mut useful: Vec<(u64, usize)> = shortest_by_origin.into_values().collect();
        useful.sort_unstable();

        let mut budget = Budget::new(self.effort.most / 2);
        for &(length, rule) in &useful {
            if length < self.least as u64 {
                continue;
            }
            match derivations.word_through(rule, 0, &mut self.dice, &mut budget) {
                Ok(word) => self.words.for_rules.push(word),
                Err(limit) => {
                    self.words.rule_limit = Some(limit);
                    break;
                }
            }
        }

        let mut budget = Budget::new(self.effort.usual);
        for _ in 0..self.effort.draws {
            let Some((_, rule)) = self.dice.pick(&useful) else { break };
            let length = self.dice.length_from(self.least);
            let word = derivations.word_through(rule, length, &mut self.dice, &mut budget);
            self.words.random.extend(word);
        }
    }

    fn draw_from_sets(&mut self, sets: &SetNotation, mut tester: Tester) {
        let mut budget = Budget::new(self.effort.most / 2);
        for _ in 0..self.effort.draws {
            let first_length = self.dice.length_from(self.least);
            let word = budget.share(self.effort.most / SHARES, |share| {
                self.word_of_sets(sets, first_length, &mut tester, share)
            });
            self.words.random.extend(word.ok().flatten());
        }
    }

    /// A word of this length or, if none is found, of one of the next lengths.
    fn word_of_sets(
        &mut self,
        sets: &SetNotation,
        first_length: usize,
        tester: &mut Tester,
        budget: &mut Budget,
    ) -> Result<Option<Spelling>, Limit> {
        /// Enough to stand for any letter of an alphabet.
        const LETTER_NUMBERS: usize = 1 << 16;
        let dice = &mut self.dice;
        let run_length = dice.pick(&[1, 1, 2, 6, 20, 200]).unwrap_or(1);
        for length in first_length..first_length + LENGTHS_SEARCHED {
            tester.pay_for_length(length, budget)?;
            let shape_count = sets.shape_count(length)?;
            if shape_count == 0 {
                continue;
            }
            // In the first and the last shape, some part is as short as it can be.
            let any_shape = dice.below(shape_count);
            let shapes = [0, shape_count - 1, any_shape, any_shape, any_shape, any_shape];
            let shape = shapes[dice.below(shapes.len())];
            let mut letter = dice.below(LETTER_NUMBERS);
            let next_letter = || {
                if dice.one_in(run_length) {
                    letter = dice.below(LETTER_NUMBERS);
                }
                letter
            };
            if let Some(word) = sets.word_of_shape(length, shape, next_letter, budget)? {
                return Ok(Some(word.into_iter().map(String::from).collect()));
            }
        }
        Ok(None)
    }
}
