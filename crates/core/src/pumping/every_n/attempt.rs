//! A student's `i` for one case of a proof: whether it refutes the case, and why.
//!
//! A division *stays* if its pumped word is still in the language. A list of systems stands for the
//! solutions of any of them.

use super::case::Case;
use super::formula::N;
use super::placement::unknowns;
use super::reasons::{Direction, Effect, Reasoner};
use super::target::Target;
use super::trial::Trial;
use super::{Argument, Exponents, Placement};
use crate::arithmetic::{Constraint, Linear, Solver, System};
use crate::limit::Limit;
use crate::pumping::Division;

/// A counterexample is given for an `n` of at least this, so that it looks like the general case.
const TELLING_N: i64 = 3;
/// A counterexample is looked for at so many values of `n`.
const TRIED_VALUES_OF_N: i64 = 4;

/// What comes of a student's `i` for a case.
pub(crate) enum Attempt {
    /// It pumps every division of the case out of the language.
    Refutes,
    /// For this `n`, the word stays in the language when this division is pumped.
    Counterexample { n: usize, division: Division },
    /// It is not shown to refute the case, and no counterexample was found.
    Undecided,
}

impl Argument {
    /// Pumps every division of the case with these exponents.
    pub(crate) fn attempt(&self, case: usize, exponents: &Exponents) -> Result<Attempt, Limit> {
        let solver = Solver::default();
        let target = Target::new(&self.sets, self.within.as_ref(), &solver);
        let trial = Trial { target: &target, z: &self.z, least_n: self.first_n };
        let mut outcome = Attempt::Refutes;
        for placement in &self.cases()[case].placements {
            let staying = trial.staying(placement, exponents)?;
            let is_refuted_for_large_n = trial.unsolvable_from(&staying)?.is_some();
            if is_refuted_for_large_n {
                continue;
            }
            // An i that grows with n is known exactly only for one n at a time.
            let first_n = first_telling_n(&staying, exponents, &solver)?;
            for n in first_n..first_n + TRIED_VALUES_OF_N {
                if let Some(division) = staying_division(&trial, placement, exponents, n)? {
                    return Ok(Attempt::Counterexample { n: n as usize, division });
                }
            }
            outcome = Attempt::Undecided;
        }
        Ok(outcome)
    }

    /// Whether these exponents are shown to pump out every division of the case.
    pub(crate) fn is_refuted_by(&self, case: usize, exponents: &Exponents) -> bool {
        let solver = Solver::default();
        let target = Target::new(&self.sets, self.within.as_ref(), &solver);
        let trial = Trial { target: &target, z: &self.z, least_n: self.first_n };
        let placements = &self.cases()[case].placements;
        placements
            .iter()
            .all(|placement| matches!(trial.refuted_from(placement, exponents), Ok(Some(_))))
    }

    /// A copy of the case that pumps with these exponents, which must refute it. `None` unless they
    /// are a single constant, and a reason in words is found for that.
    pub(super) fn case_with(&self, case: usize, exponents: &Exponents) -> Option<Case> {
        let case = &self.cases()[case];
        let [only_exponent] = exponents.values() else { return None };
        let times = only_exponent.value()?;
        let solver = Solver::default();
        let target = Target::new(&self.sets, self.within.as_ref(), &solver);
        let trial = Trial { target: &target, z: &self.z, least_n: self.first_n };
        let reasoner = Reasoner::new(&trial).ok()?;
        let mut effects = Vec::new();
        for placement in &case.placements {
            effects.push(reasoner.effect(placement, times).ok()?);
        }
        let effects: Vec<&Effect> = effects.iter().collect();
        let Ok(Some(reason)) = reasoner.reason(&effects, Direction::of(times)) else { return None };
        Some(Case { exponents: exponents.clone(), reason, ..case.clone() })
    }
}

/// The least `n`, from [`TELLING_N`] on, for which one of the `staying` divisions exists.
fn first_telling_n(
    staying: &[System],
    exponents: &Exponents,
    solver: &Solver,
) -> Result<i64, Limit> {
    // An exponent like n − 5 must not be negative.
    let mut least_n = TELLING_N;
    for times in exponents.values() {
        least_n = least_n.max(-times.constant);
    }
    let n = Linear::unknown(N);
    let telling = each_with(staying, &Constraint::at_most(&Linear::of(least_n), &n));
    Ok(solver.extent(&telling, &n)?.map_or(least_n, |extent| extent.least))
}

/// For one `n`, the leftmost division of the placement that none of the exponents pumps out.
fn staying_division(
    trial: &Trial,
    placement: &Placement,
    exponents: &Exponents,
    n: i64,
) -> Result<Option<Division>, Limit> {
    let staying = trial.staying(placement, &exponents.at(n))?;
    let for_this_n = each_with(&staying, &Constraint::equal(&Linear::unknown(N), &Linear::of(n)));
    match trial.target.solver.least(&for_this_n, &unknowns())?.as_deref() {
        Some(&[_n, v, w, x, y]) => Ok(Some(Division([v, w, x, y].map(|cut| cut as usize)))),
        _ => Ok(None),
    }
}

/// Each of the systems with this constraint added.
fn each_with(systems: &[System], constraint: &Constraint) -> Vec<System> {
    systems.iter().map(|system| system.and(constraint.clone())).collect()
}
