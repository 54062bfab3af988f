//! Decides for which lengths a word of blocks, like `aⁱbʲaᵏ`, is in a linear set. The pattern of
//! the set is laid over the word part by part. Each way to do that gives constraints on the
//! lengths.

use super::linear::{Alternative, LetterCount, LinearClause, LinearSets, Part, WordTest};
use super::syntax::{Direction, UnknownId};
use crate::arithmetic::{Constraint, Linear, Solver, System};
use crate::limit::Limit;

/// A letter, so many times.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Block {
    pub letter: char,
    pub length: Linear,
}

/// Joins neighbours that have the same letter: `aⁱaʲ` becomes `aⁱ⁺ʲ`.
pub(crate) fn joined(blocks: impl IntoIterator<Item = Block>) -> Vec<Block> {
    let mut word: Vec<Block> = Vec::new();
    for block in blocks {
        match word.last_mut() {
            Some(last) if last.letter == block.letter => {
                last.length = last.length.plus(&block.length);
            }
            _ => word.push(block),
        }
    }
    word
}

fn count_in_blocks(letter: char, blocks: &[Block]) -> Linear {
    let blocks_of_letter = blocks.iter().filter(|block| block.letter == letter);
    blocks_of_letter.fold(Linear::default(), |sum, block| sum.plus(&block.length))
}

/// A block of length 1 for each letter of the part, if that is a fixed short word like `(ab)²`.
fn spelled_blocks(part: &Part) -> Option<impl Iterator<Item = Block>> {
    Some(part.spelled()?.into_iter().map(|letter| Block { letter, length: Linear::of(1) }))
}

/// The beginning of a pattern, laid over the beginning of a word. No block is empty.
#[derive(Clone)]
struct Match {
    /// What the unknowns must meet for the two beginnings to be the same.
    system: System,
    /// What is left of the pattern. The next part is the last.
    parts_left: Vec<Part>,
    /// What is left of the word. The next block is the last.
    blocks_left: Vec<Block>,
    /// The value of each word variable that has been met.
    words: Vec<Option<Vec<Block>>>,
}

impl Match {
    fn requiring(&self, constraint: Constraint) -> Match {
        let mut stricter = self.clone();
        stricter.system.require(constraint);
        stricter
    }

    /// The ways to lay one more part over the word.
    fn with_part(mut self, part: Part, clause: &LinearClause) -> Vec<Match> {
        match part {
            Part::Power { letters, times } => self.with_power(letters, &times),
            Part::Word { word, direction } => {
                let Some(value) = self.spell(&[part]) else {
                    return self.with_new_word(word, direction, &clause.counts[word.index()]);
                };
                // The variable has been met before, so its value takes its place in the pattern.
                for Block { letter, length } in value.into_iter().rev() {
                    self.parts_left.push(Part::Power { letters: vec![letter], times: length });
                }
                vec![self]
            }
        }
    }

    /// The ways to lay `letters`, repeated `times` times, over the rest of the word. One way is
    /// always that `times` is 0.
    fn with_power(self, letters: Vec<char>, times: &Linear) -> Vec<Match> {
        let Some(&first_letter) = letters.first() else { return vec![self] };
        let zero_times = self.requiring(Constraint::Zero(times.clone()));
        let Some(next) = self.blocks_left.last().filter(|next| next.letter == first_letter) else {
            return vec![zero_times];
        };
        let mut begun = self.requiring(Constraint::positive(times));
        if letters.len() > 1 {
            // One round is written out. Its letters are not all alike, so each round uses up a
            // block, and the rounds come to an end.
            begun
                .parts_left
                .push(Part::Power { letters: letters.clone(), times: times.offset(-1) });
            begun.parts_left.extend(letters.into_iter().rev().map(Part::letter));
            return vec![zero_times, begun];
        }
        // The block after the next has another letter, so the power cannot reach into it.
        begun.blocks_left.pop();
        let takes_block = begun.requiring(Constraint::equal(times, &next.length));
        begun.blocks_left.push(Block { letter: next.letter, length: next.length.minus(times) });
        let ends_inside_block = begun.requiring(Constraint::below(times, &next.length));
        vec![zero_times, takes_block, ends_inside_block]
    }

    /// The ways to give a word variable its value: it takes some whole blocks, and perhaps the
    /// beginning of one more. `counts` are the unknowns for how often it has each letter of its
    /// alphabet.
    fn with_new_word(
        mut self,
        word: UnknownId,
        direction: Direction,
        counts: &[LetterCount],
    ) -> Vec<Match> {
        let assigning = |mut way: Match, mut value: Vec<Block>| {
            for LetterCount { letter, count } in counts {
                way.system.require(Constraint::equal(count, &count_in_blocks(*letter, &value)));
            }
            if direction == Direction::Backwards {
                value.reverse();
            }
            way.words[word.index()] = Some(value);
            way
        };
        let mut ways = vec![assigning(self.clone(), Vec::new())];
        let mut taken = Vec::new();
        while let Some(next) = self.blocks_left.pop()
            && counts.iter().any(|counted| counted.letter == next.letter)
        {
            let mut ends_inside = self.clone();
            let beginning = ends_inside.split_block(&next);
            ways.push(assigning(ends_inside, [&taken[..], &[beginning]].concat()));

            taken.push(next);
            ways.push(assigning(self.clone(), taken.clone()));
        }
        ways
    }

    /// Cuts a block in two, at a new unknown. It returns the beginning, and puts the end back.
    fn split_block(&mut self, block: &Block) -> Block {
        let length = self.system.unknown_from(1);
        self.system.require(Constraint::below(&length, &block.length));
        self.blocks_left.push(Block { letter: block.letter, length: block.length.minus(&length) });
        Block { letter: block.letter, length }
    }

    /// The word that the parts give. `None` if a word variable has no value yet, or a power is no
    /// fixed short word.
    fn spell(&self, parts: &[Part]) -> Option<Vec<Block>> {
        let mut blocks = Vec::new();
        for part in parts {
            match part {
                Part::Word { word, direction } => {
                    let value = self.words[word.index()].as_ref()?;
                    match direction {
                        Direction::Forwards => blocks.extend_from_slice(value),
                        Direction::Backwards => blocks.extend(value.iter().rev().cloned()),
                    }
                }
                Part::Power { .. } => blocks.extend(spelled_blocks(part)?),
            }
        }
        Some(joined(blocks))
    }

    /// For a match that is complete, the solutions that also meet this alternative of the clause's
    /// condition.
    fn meeting(&self, alternative: &Alternative, solver: &Solver) -> Result<Vec<System>, Limit> {
        let mut systems = vec![self.system.and_all(&alternative.constraints)];
        for test in &alternative.tests {
            systems = systems.iter().flat_map(|system| self.passing(system, test)).collect();
            solver.spend(systems.len() as u64)?;
        }
        Ok(systems)
    }

    /// The solutions of `system` that pass the test. No block is empty and neighbours are joined,
    /// so two words are the same exactly if their blocks are.
    fn passing(&self, system: &System, test: &WordTest) -> Vec<System> {
        let left = self.spell(&test.left).unwrap_or_default();
        let right = self.spell(&test.right).unwrap_or_default();
        let letter = |block: &Block| block.letter;
        let have_same_letters = left.iter().map(letter).eq(right.iter().map(letter));
        if !have_same_letters {
            return if test.must_be_same { Vec::new() } else { vec![system.clone()] };
        }
        let equal_lengths: Vec<Constraint> = left
            .iter()
            .zip(&right)
            .map(|(left, right)| Constraint::equal(&left.length, &right.length))
            .collect();
        if test.must_be_same {
            return vec![system.and_all(&equal_lengths)];
        }
        let differences = equal_lengths.iter().flat_map(Constraint::opposites);
        differences.map(|difference| system.and(difference)).collect()
    }
}

impl LinearClause {
    /// [`LinearSets::lengths`] for one clause. It tries all ways to lay the pattern over the word.
    fn lengths(&self, shape: &[char], solver: &Solver) -> Result<Vec<System>, Limit> {
        let mut system = self.system.clone();
        let mut blocks = Vec::new();
        for &letter in shape {
            blocks.push(Block { letter, length: system.unknown_from(1) });
        }
        let lengths: Vec<Linear> = blocks.iter().map(|block| block.length.clone()).collect();
        let mut pending = vec![Match {
            system,
            parts_left: self.parts.iter().rev().cloned().collect(),
            blocks_left: blocks.into_iter().rev().collect(),
            words: vec![None; self.counts.len()],
        }];

        let mut solutions = Vec::new();
        while let Some(mut way) = pending.pop() {
            let ends_too_early = way.parts_left.is_empty() && !way.blocks_left.is_empty();
            if ends_too_early || !solver.is_solvable(&way.system)? {
                continue;
            }
            if let Some(part) = way.parts_left.pop() {
                pending.extend(way.with_part(part, self));
                continue;
            }
            for alternative in &self.alternatives {
                solutions.extend(way.meeting(alternative, solver)?);
            }
        }
        solver.image(&solutions, &lengths)
    }
}

impl LinearSets {
    /// The block lengths for which a word is in the language, if its blocks have the letters of
    /// `shape`. For `aba`, those are the `i, j, k ≥ 1` with `aⁱbʲaᵏ` in it. Neighbouring letters of
    /// `shape` must differ.
    pub fn lengths(&self, shape: &[char], solver: &Solver) -> Result<Vec<System>, Limit> {
        let mut systems = Vec::new();
        for clause in &self.clauses {
            systems.extend(clause.lengths(shape, solver)?);
        }
        Ok(systems)
    }

    /// The pattern as blocks, if it is a word like `aⁿb²ⁿ`: one set, no condition, and at most one
    /// unknown, which is a number.
    pub fn only_word(&self) -> Option<Vec<Block>> {
        let [clause] = &self.clauses[..] else { return None };
        if clause.system.unknowns > 1 || clause.alternatives != [Alternative::default()] {
            return None;
        }
        let mut blocks = Vec::new();
        for part in &clause.parts {
            if let Part::Power { letters, times } = part
                && let [letter] = letters[..]
            {
                blocks.push(Block { letter, length: times.clone() });
            } else {
                blocks.extend(spelled_blocks(part)?);
            }
        }
        Some(blocks)
    }
}
