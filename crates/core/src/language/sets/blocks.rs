//! Linear set notation, on words that are blocks of equal letters whose lengths are unknowns.

use super::linear::{Alternative, LinearClause, LinearSets, Part, WordTest, spelled};
use crate::arithmetic::{Constraint, Linear, Solver, System};
use crate::limit::Limit;

/// A letter, so many times.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Block {
    pub letter: char,
    pub length: Linear,
}

/// Joins neighbours that have the same letter.
pub(crate) fn joined(blocks: impl IntoIterator<Item = Block>) -> Vec<Block> {
    let mut word: Vec<Block> = Vec::new();
    for block in blocks {
        match word.last_mut() {
            Some(last) if last.letter == block.letter => {
                last.length = last.length.plus(&block.length)
            }
            _ => word.push(block),
        }
    }
    word
}

fn count(letter: char, blocks: &[Block]) -> Linear {
    let own = blocks.iter().filter(|block| block.letter == letter);
    own.fold(Linear::default(), |sum, block| sum.plus(&block.length))
}

/// A pattern, laid over the beginning of a word. No block is empty.
#[derive(Clone)]
struct Match {
    system: System,
    /// What is left of the pattern and of the word, each backwards.
    parts: Vec<Part>,
    rest: Vec<Block>,
    /// The value of each word variable that has been met.
    words: Vec<Option<Vec<Block>>>,
}

impl Match {
    fn requiring(&self, constraint: Constraint) -> Match {
        Match { system: self.system.and(constraint), ..self.clone() }
    }

    /// The ways to lay one more part over the word.
    fn extended(mut self, part: Part, clause: &LinearClause) -> Vec<Match> {
        match part {
            Part::Power(letters, times) => self.power(letters, &times),
            Part::Word(word, is_reversed) => match self.spell(&[part]) {
                Some(blocks) => {
                    self.parts.extend(
                        blocks
                            .into_iter()
                            .rev()
                            .map(|own| Part::Power(vec![own.letter], own.length)),
                    );
                    vec![self]
                }
                None => self.first_meeting(word, is_reversed, &clause.counts[word]),
            },
        }
    }

    fn power(self, letters: Vec<char>, times: &Linear) -> Vec<Match> {
        let Some(first) = letters.first() else { return vec![self] };
        let mut ways = vec![self.requiring(Constraint::Zero(times.clone()))];
        let Some(next) = self.rest.last().filter(|next| next.letter == *first) else { return ways };
        let mut some = self.requiring(Constraint::positive(times));
        if letters.len() > 1 {
            // Its letters are not all alike, so each round uses up a block, and the rounds come to
            // an end.
            some.parts.push(Part::Power(letters.clone(), times.offset(-1)));
            some.parts.extend(
                letters.iter().rev().map(|&letter| Part::Power(vec![letter], Linear::of(1))),
            );
            ways.push(some);
            return ways;
        }
        some.rest.pop();
        ways.push(some.requiring(Constraint::equal(times, &next.length)));
        some.rest.push(Block { letter: next.letter, length: next.length.minus(times) });
        ways.push(some.requiring(Constraint::below(times, &next.length)));
        ways
    }

    /// The variable takes some whole blocks, and perhaps the beginning of one more.
    fn first_meeting(
        mut self,
        word: usize,
        is_reversed: bool,
        counts: &[(char, Linear)],
    ) -> Vec<Match> {
        let bound = |mut own: Match, mut value: Vec<Block>| {
            for (letter, unknown) in counts {
                own.system.require(Constraint::equal(unknown, &count(*letter, &value)));
            }
            if is_reversed {
                value.reverse();
            }
            own.words[word] = Some(value);
            own
        };
        let (mut ways, mut taken) = (vec![bound(self.clone(), Vec::new())], Vec::new());
        while let Some(next) =
            self.rest.pop().filter(|next| counts.iter().any(|(letter, _)| *letter == next.letter))
        {
            let mut partly = self.clone();
            let length = partly.system.unknown_from(1);
            partly.system.require(Constraint::below(&length, &next.length));
            partly.rest.push(Block { letter: next.letter, length: next.length.minus(&length) });
            ways.push(bound(
                partly,
                [&taken[..], &[Block { letter: next.letter, length }]].concat(),
            ));
            taken.push(next);
            ways.push(bound(self.clone(), taken.clone()));
        }
        ways
    }

    /// `None` if a word variable has no value yet.
    fn spell(&self, parts: &[Part]) -> Option<Vec<Block>> {
        let mut blocks = Vec::new();
        for part in parts {
            match part {
                Part::Word(word, false) => blocks.extend_from_slice(self.words[*word].as_ref()?),
                Part::Word(word, true) => {
                    blocks.extend(self.words[*word].as_ref()?.iter().rev().cloned())
                }
                Part::Power(..) => {
                    blocks.extend(
                        spelled(part)?
                            .into_iter()
                            .map(|letter| Block { letter, length: Linear::of(1) }),
                    );
                }
            }
        }
        Some(joined(blocks))
    }

    /// The solutions of `system` that pass the test.
    fn passing(&self, system: &System, test: &WordTest) -> Vec<System> {
        let [left, right] = test.sides.each_ref().map(|side| self.spell(side).unwrap_or_default());
        if !left.iter().map(|own| own.letter).eq(right.iter().map(|own| own.letter)) {
            return Vec::from_iter((!test.is_same).then(|| system.clone()));
        }
        let equations = left
            .iter()
            .zip(&right)
            .map(|(own, other)| Constraint::equal(&own.length, &other.length));
        if test.is_same {
            return vec![equations.fold(system.clone(), |system, equation| system.and(equation))];
        }
        equations
            .flat_map(|equation| equation.opposites())
            .map(|unequal| system.and(unequal))
            .collect()
    }
}

impl LinearClause {
    fn lengths(&self, shape: &[char], solver: &Solver) -> Result<Vec<System>, Limit> {
        let mut system = self.system.clone();
        let lengths: Vec<Linear> = shape.iter().map(|_| system.unknown_from(1)).collect();
        let blocks = shape
            .iter()
            .zip(&lengths)
            .map(|(&letter, length)| Block { letter, length: length.clone() });
        let parts = self.parts.iter().rev().cloned().collect();
        let mut pending = vec![Match {
            system,
            parts,
            rest: blocks.rev().collect(),
            words: vec![None; self.counts.len()],
        }];
        let mut found = Vec::new();
        while let Some(mut own) = pending.pop() {
            if own.parts.is_empty() && !own.rest.is_empty() || !solver.is_solvable(&own.system)? {
                continue;
            }
            if let Some(part) = own.parts.pop() {
                pending.extend(own.extended(part, self));
                continue;
            }
            for alternative in &self.alternatives {
                let mut systems = vec![own.system.clone()];
                systems[0].constraints.extend_from_slice(&alternative.constraints);
                for test in &alternative.tests {
                    systems = systems.iter().flat_map(|system| own.passing(system, test)).collect();
                    solver.spend(systems.len() as u64)?;
                }
                found.extend(systems);
            }
        }
        solver.image(&found, &lengths)
    }

    /// How often the pattern has this letter.
    fn letter_count(&self, letter: char) -> Linear {
        let own = |part: &Part| match part {
            Part::Power(letters, times) => {
                times.times(letters.iter().filter(|&&own| own == letter).count() as i64)
            }
            Part::Word(word, _) => {
                let count = self.counts[*word].iter().find(|(own, _)| *own == letter);
                count.map(|(_, count)| count.clone()).unwrap_or_default()
            }
        };
        self.parts.iter().fold(Linear::default(), |sum, part| sum.plus(&own(part)))
    }
}

impl LinearSets {
    /// The lengths for which blocks of these letters, none of them empty, are a word of the
    /// language. Neighbouring letters must differ.
    pub fn lengths(&self, shape: &[char], solver: &Solver) -> Result<Vec<System>, Limit> {
        let by_clause: Result<Vec<_>, Limit> =
            self.clauses.iter().map(|own| own.lengths(shape, solver)).collect();
        Ok(by_clause?.concat())
    }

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

    /// Of each alternative, the length with every bounded part at its longest and every other at
    /// its shortest.
    pub fn corner_length(&self, solver: &Solver) -> Result<i64, Limit> {
        let mut longest = 0;
        for clause in &self.clauses {
            for system in clause.systems() {
                let mut length = 0_i64;
                for part in &clause.parts {
                    let own = match part {
                        Part::Power(letters, times) => times.times(letters.len() as i64),
                        Part::Word(word, _) => Linear::unknown(*word),
                    };
                    let extent = solver.extent(std::slice::from_ref(&system), &own)?;
                    length = length
                        .saturating_add(extent.map_or(0, |own| own.greatest.unwrap_or(own.least)));
                }
                longest = longest.max(length);
            }
        }
        Ok(longest)
    }

    /// The blocks of a pattern that has at most one unknown, a number, and no condition.
    pub fn only_word(&self) -> Option<Vec<Block>> {
        let [clause] = &self.clauses[..] else { return None };
        if clause.system.unknowns > 1 || clause.alternatives != [Alternative::default()] {
            return None;
        }
        let mut blocks = Vec::new();
        for part in &clause.parts {
            match part {
                Part::Power(letters, length) if letters.len() == 1 => {
                    blocks.push(Block { letter: letters[0], length: length.clone() });
                }
                _ => blocks.extend(
                    spelled(part)?
                        .into_iter()
                        .map(|letter| Block { letter, length: Linear::of(1) }),
                ),
            }
        }
        Some(blocks)
    }

    pub fn compares_words(&self) -> bool {
        self.clauses.iter().flat_map(|clause| &clause.alternatives).any(|own| !own.tests.is_empty())
    }

    /// The pairs of different letters of which the first may come before the second.
    pub fn precedences(&self) -> Vec<(char, char)> {
        let mut pairs = Vec::new();
        for clause in &self.clauses {
            let mut earlier: Vec<char> = Vec::new();
            for part in &clause.parts {
                let letters = match part {
                    Part::Power(letters, _) => letters.clone(),
                    Part::Word(word, _) => {
                        clause.counts[*word].iter().map(|(letter, _)| *letter).collect()
                    }
                };
                earlier.extend(&letters);
                for &before in &earlier {
                    pairs.extend(
                        letters
                            .iter()
                            .filter(|&&after| after != before)
                            .map(|&after| (before, after)),
                    );
                }
            }
        }
        pairs
    }

    /// Orders of letters that words of the language may have: each pattern, with a few short values
    /// for its variables. Each comes with the place of those values.
    pub fn shapes(&self, values: impl Fn(&[char]) -> Vec<Vec<char>>) -> Vec<(usize, Vec<char>)> {
        let mut shapes = Vec::new();
        for clause in &self.clauses {
            let choices: Vec<Vec<Vec<char>>> = (clause.counts.iter())
                .map(|counts| {
                    values(&counts.iter().map(|(letter, _)| *letter).collect::<Vec<char>>())
                })
                .collect();
            // All variables take their first value, then their second, and so on.
            for turn in 0..choices.iter().map(Vec::len).max().unwrap_or(0).max(1) {
                let mut shape = Vec::new();
                for part in &clause.parts {
                    match part {
                        Part::Power(letters, _) => {
                            shape.extend(spelled(part).unwrap_or_else(|| letters.clone()))
                        }
                        Part::Word(word, is_reversed) => {
                            let value = &choices[*word][turn % choices[*word].len()];
                            let end = shape.len();
                            shape.extend(value);
                            if *is_reversed {
                                shape[end..].reverse();
                            }
                        }
                    }
                }
                shape.dedup();
                shapes.push((turn, shape));
            }
        }
        shapes
    }
}
