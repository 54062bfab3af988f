//! The search for a word `z` that gives a proof.
//!
//! `z` consists of blocks of equal letters, like `aⁿbⁿcⁿ`. A block *grows* if its length depends on
//! `n`. The *target* is the language, or its intersection with a regular one.

use super::argument::Ending;
use super::formula::N;
use super::merge::merge;
use super::placement::widest_windows;
use super::survivor::Survivor;
use super::target::Target;
use super::trial::{NotInLanguage, Trial};
use super::{Argument, BlockWord, Obstacle, Restriction, candidates};
use crate::arithmetic::{Linear, Solver};
use crate::language::Language;
use crate::limit::Limit;

/// Only a word with this many growing blocks is tried for a proof. With fewer, a word of a set with
/// linear conditions can always be pumped.
const LEAST_GROWING: usize = 3;
/// The search ends at a proof that has few cases, all with reasons in words; or after so many
/// proofs.
const MOST_PROOFS: usize = 4;

/// Tries to prove that the language is not context-free, perhaps by way of its intersection with a
/// regular one. Without a `z` it looks for one, and if need be for a regular language too.
pub fn prove(
    language: &Language,
    z: Option<&BlockWord>,
    within: Option<&Restriction>,
) -> Result<Argument, Obstacle> {
    let Language::Sets(notation) = language else { return Err(Obstacle::ContextFree) };
    if notation.length_bound().is_some() {
        return Err(Obstacle::Finite);
    }
    let sets = notation.linear().map_err(|cause| Obstacle::Nonlinear(cause.phrase()))?;
    let solver = Solver::default();
    let target = Target::new(&sets, within, &solver);
    match z {
        Some(z) => argue(&target, z, Goal::ProofOrSurvivor),
        None => Ok(Argument { is_z_from_search: true, ..search(&target)? }),
    }
}

/// The most readable proof that is found. Failing that, a division that survives in the first word
/// that came up.
fn search(target: &Target) -> Result<Argument, Obstacle> {
    let mut search = Search::default();
    // What was found before a limit ended the search still counts.
    let outcome = search.run(target);
    if let Some(proof) = search.proofs.into_iter().min_by_key(Argument::cost) {
        return Ok(proof);
    }
    if let Some(z) = search.first_word {
        // The search may have used up the steps that a solver is allowed.
        let fresh_solver = Solver::default();
        let target = Target::new(target.sets, target.within, &fresh_solver);
        return argue(&target, &z, Goal::ProofOrSurvivor);
    }
    Err(match outcome {
        Err(limit) => Obstacle::Limit(limit),
        Ok(()) if target.within.is_some() => Obstacle::ThinIntersection,
        Ok(()) => Obstacle::NoWord,
    })
}

/// What an argument may end in.
#[derive(Clone, Copy, PartialEq)]
enum Goal {
    Proof,
    ProofOrSurvivor,
}

/// The pumping argument on one word.
fn argue(target: &Target, z: &BlockWord, goal: Goal) -> Result<Argument, Obstacle> {
    if z.growing_blocks() == 0 {
        return Err(Obstacle::TooShort);
    }
    let mut trial = match Trial::new(target, z)? {
        Ok(trial) => trial,
        Err(NotInLanguage { n }) if target.within.is_some() => {
            return Err(Obstacle::OutsideIntersection(z.clone(), n as u64));
        }
        Err(NotInLanguage { n }) => return Err(Obstacle::Outside(z.clone(), n as u64)),
    };
    let placements = trial.possible_placements()?;
    let ending = if let Some(cases) = merge(&trial, &placements)? {
        Ending::Cases(cases)
    } else if goal == Goal::ProofOrSurvivor
        && let Some(survivor) = Survivor::find(&trial, &placements)?
    {
        Ending::Survivor(survivor)
    } else {
        return Err(Obstacle::Undecided(z.clone()));
    };
    Ok(Argument {
        sets: target.sets.clone(),
        within: target.within.cloned(),
        z: z.clone(),
        is_z_from_search: false,
        first_n: trial.least_n,
        windows: widest_windows(&placements),
        ending,
    })
}

/// What the search has found so far.
#[derive(Default)]
struct Search {
    proofs: Vec<Argument>,
    /// The words that were tried for a proof.
    tried: Vec<BlockWord>,
    /// The word to show a surviving division of, if there is no proof.
    first_word: Option<BlockWord>,
}

impl Search {
    fn run(&mut self, target: &Target) -> Result<(), Limit> {
        for shape in candidates::shapes(target.sets) {
            self.try_shape(target, &shape)?;
            if self.is_done() {
                return Ok(());
            }
        }
        if target.within.is_none() {
            self.try_intersections(target)?;
        }
        Ok(())
    }

    /// How many growing blocks a word needs to be of use. One is enough for `first_word`, which
    /// need not give a proof.
    fn least_growing(&self) -> usize {
        if self.first_word.is_some() { LEAST_GROWING } else { 1 }
    }

    /// Tries words whose blocks have these letters.
    fn try_shape(&mut self, target: &Target, shape: &[char]) -> Result<(), Limit> {
        if shape.len() < self.least_growing() {
            return Ok(());
        }
        for edge in candidates::edges(target, shape)? {
            let Some(z) = candidates::word(shape, &edge, self.least_growing(), target.solver)?
            else {
                continue;
            };
            if self.first_word.is_none() {
                self.first_word = Some(z.clone());
            }
            if z.growing_blocks() >= LEAST_GROWING && !self.tried.contains(&z) {
                self.tried.push(z.clone());
                self.try_word(target, &z)?;
                if self.is_done() {
                    break;
                }
            }
        }
        Ok(())
    }

    /// Tries each word again, in the intersection with the words that look like it. That helps
    /// where pumping leads to words of the language that have another form.
    fn try_intersections(&mut self, target: &Target) -> Result<(), Limit> {
        for z in std::mem::take(&mut self.tried) {
            if self.is_done() {
                break;
            }
            let restriction = Restriction::around(&z)?;
            let intersection = Target::new(target.sets, Some(&restriction), target.solver);
            self.try_word(&intersection, &z)?;
        }
        Ok(())
    }

    /// Keeps the proof that the word gives, if any. After a proof, the word is also tried with
    /// `n + 1` for `n`: a block of `n + 1` letters cannot vanish, which can save a case.
    fn try_word(&mut self, target: &Target, z: &BlockWord) -> Result<(), Limit> {
        let longer_z = z.with_n(&Linear::unknown(N).offset(1));
        for z in [z, &longer_z] {
            match argue(target, z, Goal::Proof) {
                Ok(proof) => self.proofs.push(proof),
                Err(Obstacle::Limit(limit)) => return Err(limit),
                Err(_) => break,
            }
            if self.is_done() {
                break;
            }
        }
        Ok(())
    }

    fn is_done(&self) -> bool {
        self.proofs.len() >= MOST_PROOFS || self.proofs.iter().any(|proof| proof.cost().is_low())
    }
}
