//! Tries one word `z`: which divisions stay in the language, for which `n`.
//!
//! A placement is the set of divisions in which `v` and `x` touch given blocks of `z`. A division
//! *stays* if its pumped word is in the language. A list of systems of linear constraints stands
//! for the solutions of any of them.

use super::formula::N;
use super::placement::unknowns;
use super::target::Target;
use super::{BlockWord, Exponents, Placement};
use crate::arithmetic::{Constraint, Linear, System};
use crate::language::{Block, joined};
use crate::limit::{ARITHMETIC_STEPS, Limit};

/// The largest `i` for a part that mixes letters, as each copy of it adds blocks to the word.
const MOST_MIXED_COPIES: i64 = 30;

/// A word `z` of the target language, ready to be pumped.
pub(super) struct Trial<'a> {
    pub target: &'a Target<'a>,
    pub z: &'a BlockWord,
    /// From this `n` on, `z` is in the language, is long enough, and has no empty block.
    pub least_n: i64,
}

/// `z` is not in the language for this `n`, nor for ever larger ones.
pub(super) struct NotInLanguage {
    pub n: i64,
}

/// The blocks that a word has where a condition holds. None of them is empty there.
pub(super) struct Form {
    pub blocks: Vec<Block>,
    pub condition: System,
}

impl<'a> Trial<'a> {
    /// Finds the `n` from which on `z` is a long enough word of the language. The inner error says
    /// that there is no such `n`. Some block of `z` must grow with `n`.
    pub fn new(
        target: &'a Target<'a>,
        z: &'a BlockWord,
    ) -> Result<Result<Trial<'a>, NotInLanguage>, Limit> {
        let solver = target.solver;
        let n = Linear::unknown(N);
        let mut any_n = System::default();
        any_n.unknown_from(1);
        let mut long_enough = any_n.and(Constraint::at_most(&n, &z.length()));
        for block in &z.blocks {
            long_enough.require(Constraint::positive(&block.length));
        }
        let in_language = target.membership(&z.blocks, &long_enough)?;

        let trial = Trial { target, z, least_n: 1 };
        let too_short_or_outside = solver.without(&any_n, &in_language)?;
        if let Some(least_n) = trial.unsolvable_from(&too_short_or_outside)? {
            return Ok(Ok(Trial { least_n, ..trial }));
        }
        let outside = solver.without(&long_enough, &in_language)?;
        let first_outside = solver.extent(&outside, &n)?.map_or(1, |extent| extent.least);
        Ok(Err(NotInLanguage { n: first_outside }))
    }

    /// The `n`, at least `least_n`, from which on the systems have no solution. `None` if they have
    /// some for ever larger ones.
    pub fn unsolvable_from(&self, systems: &[System]) -> Result<Option<i64>, Limit> {
        let solver = self.target.solver;
        let n = Linear::unknown(N);
        for system in systems {
            if solver.is_unbounded(system, &n)? {
                return Ok(None);
            }
        }
        match solver.extent(systems, &n)?.and_then(|extent| extent.greatest) {
            Some(greatest) => Ok(Some(self.least_n.max(greatest + 1))),
            None => Ok(Some(self.least_n)),
        }
    }

    /// The placements that the lemma allows for ever larger `n`. Others occur only for small `n`,
    /// and `least_n` is raised until they do not.
    pub fn possible_placements(&mut self) -> Result<Vec<Placement>, Limit> {
        let borders = self.z.borders();
        let mut possible = Vec::new();
        for placement in Placement::all(self.z.blocks.len()) {
            // Mostly the blocks strictly inside `vwx` have n − 1 letters or more. With a letter on
            // either side, `vwx` is then longer than n. It saves time to see that without the
            // solver.
            let crossed = placement.crossed_length(&borders);
            if crossed.factor(N) >= 1 && crossed.constant >= -1 {
                continue;
            }
            match self.unsolvable_from(&[placement.divisions(self.z, self.least_n)])? {
                Some(least_n) => self.least_n = least_n,
                None => possible.push(placement),
            }
        }
        Ok(possible)
    }

    /// The word without its empty blocks, for each way in which some can be empty.
    pub fn forms(&self, word: &[Block], given: &System) -> Result<Vec<Form>, Limit> {
        let solver = self.target.solver;
        let mut forms = vec![Form { blocks: Vec::new(), condition: given.clone() }];
        for block in word {
            for Form { blocks, condition } in std::mem::take(&mut forms) {
                let if_empty = condition.and(Constraint::Zero(block.length.clone()));
                let if_filled = condition.and(Constraint::positive(&block.length));
                let can_be_empty = solver.is_solvable(&if_empty)?;
                // A block that cannot be empty is filled, so the solver need not be asked.
                if !can_be_empty || solver.is_solvable(&if_filled)? {
                    let longer = joined(blocks.iter().chain([block]).cloned());
                    forms.push(Form { blocks: longer, condition: if_filled });
                }
                if can_be_empty {
                    forms.push(Form { blocks, condition: if_empty });
                }
            }
        }
        Ok(forms)
    }

    /// What pumping with a constant `i` makes of the `given` divisions.
    pub fn pumped(
        &self,
        placement: &Placement,
        times: i64,
        given: &System,
    ) -> Result<Vec<Form>, Limit> {
        if placement.is_mixed() && times > MOST_MIXED_COPIES {
            return Err(ARITHMETIC_STEPS);
        }
        let blocks = placement.pumped(self.z, times);
        // Only pumping down can make a block empty.
        if times == 0 {
            self.forms(&blocks, given)
        } else {
            Ok(vec![Form { blocks, condition: given.clone() }])
        }
    }

    /// As [`Trial::pumped`], for an `i` that grows with `n`, but with more words than there really
    /// are. If all of these are outside the language, so are the real ones.
    ///
    /// `v` adds `(i − 1)·|v|` letters, which is not linear. So what each part adds is a new
    /// unknown, and only this is required of it: a part that is not empty adds at least `i − 1`, a
    /// longer part adds at least `i − 1` more than a shorter one, and equally long parts add the
    /// same.
    fn pumped_by_growing(
        &self,
        placement: &Placement,
        times: &Linear,
        given: &System,
    ) -> Vec<Form> {
        // The positions at which the parts begin.
        let [_, v, w, x, y] = unknowns();
        let v_length = w.minus(&v);
        let x_length = y.minus(&x);
        let new_copies = times.offset(-1);

        let mut system = given.clone();
        let added_by_v = system.unknown_from(0);
        let added_by_x = system.unknown_from(0);
        system.require(Constraint::at_most(&new_copies, &added_by_v));
        if !placement.x.is_empty() {
            system.require(Constraint::at_most(&new_copies, &added_by_x));
        }

        let v_is_longer = system
            .and(Constraint::below(&x_length, &v_length))
            .and(Constraint::at_most(&added_by_x.plus(&new_copies), &added_by_v));
        let x_is_longer = system
            .and(Constraint::below(&v_length, &x_length))
            .and(Constraint::at_most(&added_by_v.plus(&new_copies), &added_by_x));
        let equally_long = system
            .and(Constraint::equal(&v_length, &x_length))
            .and(Constraint::equal(&added_by_v, &added_by_x));

        let blocks = placement.stretched(self.z, &added_by_v, &added_by_x);
        let conditions = [v_is_longer, x_is_longer, equally_long];
        conditions.into_iter().map(|condition| Form { blocks: blocks.clone(), condition }).collect()
    }

    /// The divisions of the placement that none of the exponents pumps out. If an exponent grows
    /// with `n`, the result may also hold some that are pumped out.
    pub fn staying(
        &self,
        placement: &Placement,
        exponents: &Exponents,
    ) -> Result<Vec<System>, Limit> {
        let mut staying = vec![placement.divisions(self.z, self.least_n)];
        for times in exponents.values() {
            for given in std::mem::take(&mut staying) {
                staying.extend(self.staying_among(given, placement, times)?);
            }
        }
        Ok(staying)
    }

    /// Those of the `given` divisions that one exponent does not pump out.
    fn staying_among(
        &self,
        given: System,
        placement: &Placement,
        times: &Linear,
    ) -> Result<Vec<System>, Limit> {
        let grows_with_n = times.value().is_none();
        if grows_with_n && placement.is_mixed() {
            // The number of blocks would grow with n. Nothing is known then, so all may stay.
            return Ok(vec![given]);
        }
        let forms = match times.value() {
            Some(times) => self.pumped(placement, times, &given)?,
            None => self.pumped_by_growing(placement, times, &given),
        };
        let mut staying = Vec::new();
        for form in forms {
            for in_language in self.target.membership(&form.blocks, &form.condition)? {
                if self.target.solver.is_solvable(&in_language)? {
                    staying.push(in_language);
                }
            }
        }
        Ok(staying)
    }

    /// The `n` from which on the exponents pump out every division of the placement.
    pub fn refuted_from(
        &self,
        placement: &Placement,
        exponents: &Exponents,
    ) -> Result<Option<i64>, Limit> {
        self.unsolvable_from(&self.staying(placement, exponents)?)
    }
}
