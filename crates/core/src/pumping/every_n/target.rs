//! The language that is pumped: a set, perhaps intersected with a regular language first.

use super::Restriction;
use crate::arithmetic::{Linear, Solver, System};
use crate::language::{Block, LinearSets};
use crate::limit::Limit;
use std::cell::RefCell;
use std::rc::Rc;

/// An answer of [`Target::lengths`], kept because many placements pump to the same shape.
struct KnownLengths {
    shape: Vec<char>,
    lengths: Rc<[System]>,
}

/// The words of `sets` that are also `within` the regular language, if there is one.
pub(super) struct Target<'a> {
    pub sets: &'a LinearSets,
    pub within: Option<&'a Restriction>,
    pub solver: &'a Solver,
    known: RefCell<Vec<KnownLengths>>,
}

impl<'a> Target<'a> {
    pub fn new(
        sets: &'a LinearSets,
        within: Option<&'a Restriction>,
        solver: &'a Solver,
    ) -> Target<'a> {
        Target { sets, within, solver, known: RefCell::default() }
    }

    /// The lengths that blocks of these letters have in the words of the language: the solutions of
    /// any of the systems, with one unknown for each block.
    pub fn lengths(&self, shape: &[char]) -> Result<Rc<[System]>, Limit> {
        if let Some(known) = self.known.borrow().iter().find(|known| known.shape == shape) {
            return Ok(known.lengths.clone());
        }
        let lengths: Rc<[System]> = match self.within {
            None => self.sets.lengths(shape, self.solver)?.into(),
            Some(within) => self.lengths_within(shape, within)?.into(),
        };
        let known = KnownLengths { shape: shape.to_vec(), lengths: lengths.clone() };
        self.known.borrow_mut().push(known);
        Ok(lengths)
    }

    /// The lengths that both the set and the regular language allow.
    fn lengths_within(&self, shape: &[char], within: &Restriction) -> Result<Vec<System>, Limit> {
        let regular_systems = within.lengths(shape, self.solver)?;
        if regular_systems.is_empty() {
            return Ok(Vec::new());
        }
        let unknowns: Vec<Linear> = (0..shape.len()).map(Linear::unknown).collect();
        let mut both = Vec::new();
        for set_system in self.sets.lengths(shape, self.solver)? {
            for regular_system in &regular_systems {
                both.push(set_system.and_substituted(regular_system, &unknowns));
            }
        }
        self.solver.image(&both, &unknowns)
    }

    /// Narrows `given` to the solutions for which `word` is in the language. The result is a union
    /// of systems. No block of `word` may be empty.
    pub fn membership(&self, word: &[Block], given: &System) -> Result<Vec<System>, Limit> {
        let shape: Vec<char> = word.iter().map(|block| block.letter).collect();
        let lengths: Vec<Linear> = word.iter().map(|block| block.length.clone()).collect();
        let allowed = self.lengths(&shape)?;
        Ok(allowed.iter().map(|system| given.and_substituted(system, &lengths)).collect())
    }
}
