//! The search for a proof, and what comes of it.

use super::cases::{self, Case, FEW_CASES, cost};
use super::placement::unknowns;
use super::reasons::{Effect, Reasoner};
use super::target::Target;
use super::trial::{Exponents, Survivor, Trial};
use super::{BlockWord, Placement, Restriction, candidates};
use crate::arithmetic::{Constraint, Linear, Solver};
use crate::language::{Language, LinearSets};
use crate::limit::Limit;
use crate::pumping::Division;
use std::ops::Range;

/// With fewer growing blocks, a word of a linear set can always be pumped.
const LEAST_GROWING: usize = 3;
/// The search ends at a proof that has few cases, all with reasons in words; or after so many
/// proofs.
const MOST_PROOFS: usize = 4;
/// A counterexample is given for an `n` of at least this, so that it looks like the general case.
const TELLING_N: i64 = 3;

/// Why there is neither a proof nor a division that survives.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Obstacle {
    /// The language is given by a grammar or a machine.
    ContextFree,
    /// The language is finite.
    Finite,
    /// The set has this, which linear arithmetic does not cover.
    Nonlinear(&'static str),
    /// No exponent of the word grows.
    TooShort,
    /// The word is outside the language for this `n`, and for ever larger ones.
    Outside(BlockWord, u64),
    /// The same, for the intersection with the regular language.
    OutsideIntersection(BlockWord, u64),
    /// No word to try was found in the intersection with the regular language.
    ThinIntersection,
    /// Neither an `i` for each division of the word was found, nor a division that survives every
    /// `i`.
    Undecided(BlockWord),
    /// No word to try was found.
    NoWord,
    /// It takes too much work.
    Limit(Limit),
}

impl Obstacle {
    /// Whether the word that was given is none that the lemma speaks of.
    pub fn is_illegal_word(&self) -> bool {
        matches!(
            self,
            Obstacle::TooShort | Obstacle::Outside(..) | Obstacle::OutsideIntersection(..)
        )
    }
}

impl From<Limit> for Obstacle {
    fn from(limit: Limit) -> Obstacle {
        Obstacle::Limit(limit)
    }
}

#[derive(Clone, Debug)]
pub(super) enum Ending {
    Cases(Vec<Case>),
    Survivor(Survivor),
}

/// The pumping argument on one word `z`, for every `n`: a proof, or a division that defeats it.
#[derive(Clone, Debug)]
pub struct Argument {
    sets: LinearSets,
    pub(super) within: Option<Restriction>,
    pub(super) z: BlockWord,
    pub(super) is_found: bool,
    /// From here on, `z` is a word that the lemma speaks of.
    pub(super) first_n: i64,
    pub(super) windows: Vec<Range<usize>>,
    pub(super) ending: Ending,
}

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
    let (sets, solver) = (notation.linear().map_err(Obstacle::Nonlinear)?, Solver::default());
    let target = Target::new(&sets, within, &solver);
    if let Some(z) = z {
        return argue(&target, z, true);
    }
    let mut search = Search::default();
    let outcome = search.run(&target);
    let found = match (search.proofs.into_iter().min_by_key(Argument::cost), search.first_word) {
        (Some(proof), _) => proof,
        // The search may have used up its work.
        (None, Some(z)) => argue(&Target::new(&sets, within, &Solver::default()), &z, true)?,
        (None, None) => {
            let lack = if within.is_some() { Obstacle::ThinIntersection } else { Obstacle::NoWord };
            return Err(outcome.err().map_or(lack, Obstacle::Limit));
        }
    };
    Ok(Argument { is_found: true, ..found })
}

fn argue(target: &Target, z: &BlockWord, wants_survivor: bool) -> Result<Argument, Obstacle> {
    if z.growing_blocks() == 0 {
        return Err(Obstacle::TooShort);
    }
    let outside =
        if target.within.is_some() { Obstacle::OutsideIntersection } else { Obstacle::Outside };
    let mut trial = Trial::new(target, z)?.map_err(|n| outside(z.clone(), n as u64))?;
    let placements = trial.placements()?;
    let ending = match cases::merge(&trial, &placements)? {
        Some(cases) => Some(Ending::Cases(cases)),
        None if wants_survivor => trial.survivor(&placements)?.map(Ending::Survivor),
        None => None,
    };
    Ok(Argument {
        ending: ending.ok_or_else(|| Obstacle::Undecided(z.clone()))?,
        sets: target.sets.clone(),
        within: target.within.cloned(),
        z: z.clone(),
        is_found: false,
        first_n: trial.least_n,
        windows: cases::windows(&placements),
    })
}

#[derive(Default)]
struct Search {
    proofs: Vec<Argument>,
    tried: Vec<BlockWord>,
    /// The word to show a surviving division of, if there is no proof.
    first_word: Option<BlockWord>,
}

impl Search {
    fn run(&mut self, target: &Target) -> Result<(), Limit> {
        for shape in candidates::shapes(target.sets) {
            if shape.len() < LEAST_GROWING && self.first_word.is_some() {
                continue;
            }
            for edge in candidates::edges(target, &shape)? {
                let least_growing = if self.first_word.is_some() { LEAST_GROWING } else { 1 };
                let Some(z) = candidates::word(&shape, &edge, least_growing, target.solver)? else {
                    continue;
                };
                self.first_word.get_or_insert_with(|| z.clone());
                if z.growing_blocks() >= LEAST_GROWING && !self.tried.contains(&z) {
                    self.tried.push(z.clone());
                    self.try_word(target, &z)?;
                    if self.is_done() {
                        return Ok(());
                    }
                }
            }
        }
        // The closure route, where other words than those like z let every z be pumped.
        for z in std::mem::take(&mut self.tried).iter().filter(|_| target.within.is_none()) {
            if !self.is_done() {
                self.try_word(
                    &Target::new(target.sets, Some(&Restriction::around(z)?), target.solver),
                    z,
                )?;
            }
        }
        Ok(())
    }

    fn try_word(&mut self, target: &Target, z: &BlockWord) -> Result<(), Limit> {
        // A block of n + 1 letters cannot vanish, which can save a case.
        for z in [z, &z.with_n(&Linear::unknown(0).offset(1))] {
            match argue(target, z, false) {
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
        self.proofs.len() >= MOST_PROOFS
            || self.proofs.iter().any(|proof| proof.cost() <= (0, FEW_CASES))
    }
}

/// What comes of a student's `i` for a case.
pub(crate) enum Attempt {
    Refutes,
    /// For this `n`, this division stays in the language.
    Stays(usize, Division),
    Undecided,
}

impl Argument {
    /// Whether it proves that the language is not context-free. If not, some division survives for
    /// every large `n`.
    pub fn is_proof(&self) -> bool {
        matches!(self.ending, Ending::Cases(_))
    }

    /// The word that is pumped.
    pub fn z(&self) -> &BlockWord {
        &self.z
    }

    /// The regular language that the language is intersected with first, if any.
    pub fn restriction(&self) -> Option<&Restriction> {
        self.within.as_ref()
    }

    /// It holds for every `n` from this one on.
    pub fn least_n(&self) -> u64 {
        let least = match &self.ending {
            Ending::Cases(cases) => cases.iter().map(|case| case.least_n).max(),
            Ending::Survivor(survivor) => Some(survivor.least_n),
        };
        least.unwrap_or(self.first_n) as u64
    }

    pub(super) fn cases(&self) -> &[Case] {
        if let Ending::Cases(cases) = &self.ending { cases } else { &[] }
    }

    /// 0 unless it is a proof.
    pub fn case_count(&self) -> usize {
        self.cases().len()
    }

    fn cost(&self) -> (usize, usize) {
        cost(self.cases())
    }

    /// Whether the divisions that lie so fall under this case. Cases may overlap.
    pub fn covers(&self, case: usize, placement: &Placement) -> bool {
        self.cases()[case].placements.contains(placement)
    }

    /// The values of `i` that a case takes for this `n`. Each of its divisions is pumped out by one
    /// of them.
    pub fn exponents(&self, case: usize, n: usize) -> Vec<usize> {
        let value = |own: &Linear| own.at(&[Linear::of(n as i64)]).constant as usize;
        self.cases()[case].exponents.0.iter().map(value).collect()
    }

    /// Where the divisions lie that show a case best: in two neighbouring blocks, and under no
    /// earlier case. Without cases, where the one that survives lies.
    pub fn example(&self, case: usize) -> &Placement {
        let cases = match &self.ending {
            Ending::Cases(cases) => cases,
            Ending::Survivor(survivor) => return &survivor.placement,
        };
        let dullness = |own: &&Placement| {
            let is_covered = (0..case).any(|earlier| self.covers(earlier, own));
            (
                is_covered,
                own.v.len().max(own.x.len()),
                (own.x.is_empty() || own.x == own.v) != own.is_mixed(),
                own.window().len(),
            )
        };
        cases[case].placements.iter().min_by_key(dullness).unwrap_or(&cases[case].placements[0])
    }

    /// The lengths of `v` and `x` in the division that survives. `v` ends its block, and `x` is
    /// empty or begins its own.
    pub fn surviving_lengths(&self) -> Option<[usize; 2]> {
        let Ending::Survivor(survivor) = &self.ending else { return None };
        Some(survivor.lengths.map(|length| length as usize))
    }

    /// The case with another `i` that refutes it, if there is a reason in words for that.
    pub(super) fn case_with(&self, case: usize, exponents: &Exponents) -> Option<Case> {
        let ([times], case) = (&exponents.0[..], &self.cases()[case]) else { return None };
        let (times, solver) = (times.value()?, Solver::default());
        let target = Target::new(&self.sets, self.within.as_ref(), &solver);
        let trial = Trial { target: &target, z: &self.z, least_n: self.first_n };
        let reasoner = Reasoner::new(&trial).ok()?;
        let effects: Vec<Effect> = case
            .placements
            .iter()
            .map(|own| reasoner.effect(own, times).ok())
            .collect::<Option<_>>()?;
        let reason = reasoner.reason(&effects.iter().collect::<Vec<_>>(), times > 1).ok()??;
        Some(Case { exponents: exponents.clone(), reason, ..case.clone() })
    }

    pub(crate) fn attempt(&self, case: usize, exponents: &Exponents) -> Result<Attempt, Limit> {
        let solver = Solver::default();
        let target = Target::new(&self.sets, self.within.as_ref(), &solver);
        let trial = Trial { target: &target, z: &self.z, least_n: self.first_n };
        let mut outcome = Attempt::Refutes;
        for placement in &self.cases()[case].placements {
            let staying = trial.staying(placement, exponents)?;
            if trial.bound(&staying)?.is_some() {
                continue;
            }
            outcome = Attempt::Undecided;
            let [n, ..] = unknowns();
            let least = exponents.0.iter().map(|own| -own.constant).fold(TELLING_N, i64::max);
            let telling = Constraint::at_most(&Linear::of(least), &n);
            let staying: Vec<_> = staying.iter().map(|own| own.and(telling.clone())).collect();
            let first = solver.extent(&staying, &n)?.map_or(least, |extent| extent.least);
            // An i that grows with n is known exactly only for one n at a time.
            for value in (first..first + 4).map(Linear::of) {
                let constants = Exponents(
                    exponents.0.iter().map(|own| own.at(std::slice::from_ref(&value))).collect(),
                );
                let exact = trial.staying(placement, &constants)?;
                let exact: Vec<_> =
                    exact.iter().map(|own| own.and(Constraint::equal(&n, &value))).collect();
                if let Some(&[n, v, w, x, y]) = solver.least(&exact, &unknowns())?.as_deref() {
                    return Ok(Attempt::Stays(
                        n as usize,
                        Division([v, w, x, y].map(|cut| cut as usize)),
                    ));
                }
            }
        }
        Ok(outcome)
    }
}
