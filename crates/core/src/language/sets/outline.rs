//! What the words of a linear set look like in outline: how many of each letter they have, and in
//! what order the letters come.

use super::linear::{LinearClause, LinearSets, Part};
use super::syntax::{Direction, UnknownId};
use crate::arithmetic::{Linear, Solver, System};
use crate::limit::Limit;

impl LinearClause {
    /// How often the pattern has this letter.
    fn letter_count(&self, letter: char) -> Linear {
        let count_in_part = |part: &Part| match part {
            Part::Power { letters, times } => {
                let count_in_round = letters.iter().filter(|&&written| written == letter).count();
                times.times(count_in_round as i64)
            }
            Part::Word { word, .. } => self.count_in_word(letter, *word),
        };
        self.parts.iter().fold(Linear::default(), |sum, part| sum.plus(&count_in_part(part)))
    }

    /// The letters of a word variable. A number has none.
    fn alphabet_of(&self, unknown: UnknownId) -> Vec<char> {
        self.counts[unknown.index()].iter().map(|counted| counted.letter).collect()
    }

    /// [`LinearSets::corner_length`] for one alternative.
    fn corner_length(&self, alternative: &System, solver: &Solver) -> Result<i64, Limit> {
        let mut length = 0_i64;
        for part in &self.parts {
            let part_length = match part {
                Part::Power { letters, times } => times.times(letters.len() as i64),
                Part::Word { word, .. } => Linear::unknown(word.index()),
            };
            if let Some(extent) = solver.extent(std::slice::from_ref(alternative), &part_length)? {
                length = length.saturating_add(extent.greatest.unwrap_or(extent.least));
            }
        }
        Ok(length)
    }

    /// The letters of the pattern in order, with equal neighbours merged: `aⁿbbaᵐ` gives `aba`.
    /// Word variable `i` has the value `choices[i][turn]`; if it has fewer choices, they are used
    /// in a cycle.
    fn shape(&self, choices: &[Vec<Vec<char>>], turn: usize) -> Vec<char> {
        let mut shape = Vec::new();
        for part in &self.parts {
            match part {
                // A power that cannot be spelled out gives one round.
                Part::Power { letters, .. } => {
                    shape.extend(part.spelled().unwrap_or_else(|| letters.clone()));
                }
                Part::Word { word, direction } => {
                    let values = &choices[word.index()];
                    let value = &values[turn % values.len()];
                    match direction {
                        Direction::Forwards => shape.extend(value),
                        Direction::Backwards => shape.extend(value.iter().rev()),
                    }
                }
            }
        }
        shape.dedup();
        shape
    }
}

impl LinearSets {
    /// How often these letters occur together in a word: the Parikh image. If the condition
    /// compares words, it may allow more.
    pub fn counts(&self, letters: &[char], solver: &Solver) -> Result<Vec<System>, Limit> {
        let mut image = Vec::new();
        for clause in &self.clauses {
            let counts: Vec<Linear> =
                letters.iter().map(|&letter| clause.letter_count(letter)).collect();
            image.extend(solver.image(&clause.systems(), &counts)?);
        }
        Ok(image)
    }

    /// For each alternative of a condition, adds up the greatest length of each bounded part and
    /// the least length of each other part: 5 + 3 for `{ aⁱbʲ | i ≤ 5, j ≥ 3 }`. The result is the
    /// greatest of those sums.
    pub fn corner_length(&self, solver: &Solver) -> Result<i64, Limit> {
        let mut longest = 0;
        for clause in &self.clauses {
            for alternative in clause.systems() {
                longest = longest.max(clause.corner_length(&alternative, solver)?);
            }
        }
        Ok(longest)
    }

    /// Whether a condition has an equation or inequation between words.
    pub fn compares_words(&self) -> bool {
        let mut alternatives = self.clauses.iter().flat_map(|clause| &clause.alternatives);
        alternatives.any(|alternative| !alternative.tests.is_empty())
    }

    /// The pairs of different letters of which the first may come before the second.
    pub fn precedences(&self) -> Vec<(char, char)> {
        let mut pairs = Vec::new();
        for clause in &self.clauses {
            let mut letters_so_far: Vec<char> = Vec::new();
            for part in &clause.parts {
                let letters = match part {
                    Part::Power { letters, .. } => letters.clone(),
                    Part::Word { word, .. } => clause.alphabet_of(*word),
                };
                // A part may repeat, so its letters may come before each other too.
                letters_so_far.extend(&letters);
                for &first in &letters_so_far {
                    let seconds = letters.iter().filter(|&&second| second != first);
                    pairs.extend(seconds.map(|&second| (first, second)));
                }
            }
        }
        pairs
    }

    /// Orders of letters, like `aba`, that words of the language may have. `values` gives a few
    /// short words over an alphabet, to try for the word variables. In turn 0, each variable takes
    /// its first value, in turn 1 its second, and so on. Each order comes with the number of its
    /// turn.
    pub fn shapes(&self, values: impl Fn(&[char]) -> Vec<Vec<char>>) -> Vec<(usize, Vec<char>)> {
        let mut shapes = Vec::new();
        for clause in &self.clauses {
            let unknowns = (0..clause.counts.len()).map(UnknownId);
            let choices: Vec<Vec<Vec<char>>> =
                unknowns.map(|unknown| values(&clause.alphabet_of(unknown))).collect();
            let most_choices = choices.iter().map(Vec::len).max().unwrap_or(0);
            for turn in 0..most_choices.max(1) {
                shapes.push((turn, clause.shape(&choices, turn)));
            }
        }
        shapes
    }
}
