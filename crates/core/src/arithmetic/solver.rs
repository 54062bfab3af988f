//! The questions that are asked of systems.

use super::elimination::{Shadow, eliminate_one};
use super::linear::Linear;
use super::system::{Constraint, System};
use crate::limit::{ARITHMETIC_STEPS, Limit};
use std::cell::Cell;

/// The values that an expression takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Extent {
    pub least: i64,
    /// `None` if there is no greatest.
    pub greatest: Option<i64>,
}

/// The first number from `low` on that `holds`. Some number must hold, and so must all after it.
/// Strides that double get past that number, and bisection then finds it.
fn first_from(mut low: i64, holds: impl Fn(i64) -> Result<bool, Limit>) -> Result<i64, Limit> {
    let mut high = low;
    let mut stride = 1;
    while !holds(high)? {
        low = high + 1;
        high += stride;
        stride *= 2;
    }
    while low < high {
        let middle = low + (high - low) / 2;
        if holds(middle)? {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    Ok(high)
}

/// `system` with a new unknown equal to each of the `values`. The new ones are not negative and get
/// the first numbers, so the old ones are renumbered.
fn with_unknowns_for(values: &[Linear], system: &System) -> System {
    let (mut extended, new_unknowns) = System::at_least(0, values.len());
    extended.unknowns += system.unknowns;
    let old_unknowns: Vec<Linear> =
        (values.len()..extended.unknowns).map(Linear::unknown).collect();
    extended = extended.and_substituted(system, &old_unknowns);
    for (unknown, value) in new_unknowns.iter().zip(values) {
        extended.require(Constraint::equal(unknown, &value.substitute(&old_unknowns)));
    }
    extended
}

/// All questions put to one solver share its limit of work.
#[derive(Debug)]
pub(crate) struct Solver {
    work: Cell<u64>,
    limit: Limit,
}

impl Default for Solver {
    fn default() -> Solver {
        Solver::within(ARITHMETIC_STEPS.most)
    }
}

impl Solver {
    pub fn within(most_steps: u64) -> Solver {
        Solver { work: Cell::new(0), limit: Limit { most: most_steps, ..ARITHMETIC_STEPS } }
    }

    pub fn steps_left(&self) -> u64 {
        self.limit.most.saturating_sub(self.work.get())
    }

    /// Counts these steps towards the limit.
    pub fn spend(&self, steps: u64) -> Result<(), Limit> {
        self.work.set(self.work.get().saturating_add(steps));
        self.limit.check_wide(self.work.get())
    }

    /// The system in lowest terms, with the work counted. `None` means that it has no solution, but
    /// a system that is returned may have none either.
    fn tidy(&self, system: &System) -> Result<Option<System>, Limit> {
        const STEPS_TO_BEGIN: u64 = 2;
        const COMPARISONS_PER_STEP: u64 = 10;
        let count = system.constraints.len() as u64;
        // Each bound is compared with all others.
        self.spend(STEPS_TO_BEGIN + count + count * count / COMPARISONS_PER_STEP)?;
        system.tidied()
    }

    /// Eliminates all but the first `kept` unknowns. The result is a union of systems, cut off
    /// after `most` of them. Unless `kept` is 0, some of them may have no solution.
    fn project(&self, system: &System, kept: usize, most: usize) -> Result<Vec<System>, Limit> {
        let mut pending = vec![system.clone()];
        let mut projection = Vec::new();
        while projection.len() < most
            && let Some(next) = pending.pop()
        {
            let Some(tidy) = self.tidy(&next)? else { continue };
            let Some(branches) = eliminate_one(&tidy, kept, Shadow::Exact)? else {
                projection.push(System { unknowns: kept, ..tidy });
                continue;
            };
            // One cheap test can save following many branches.
            if branches.len() > 1 && !self.may_be_solvable(&tidy)? {
                continue;
            }
            self.spend(branches.iter().map(|branch| branch.constraints.len() as u64).sum())?;
            pending.extend(branches);
        }
        Ok(projection)
    }

    /// A quick test that is false only for a system without a solution. It eliminates each unknown
    /// as if a real number between its bounds would do, which loses no solution and never branches.
    fn may_be_solvable(&self, system: &System) -> Result<bool, Limit> {
        let mut system = system.clone();
        while let Some(shadows) = eliminate_one(&system, 0, Shadow::Real)?
            && let Some(shadow) = shadows.last()
        {
            let Some(tidy) = self.tidy(shadow)? else { return Ok(false) };
            system = tidy;
        }
        Ok(true)
    }

    pub fn is_solvable(&self, system: &System) -> Result<bool, Limit> {
        // Without unknowns, tidying decides each constraint. So one system that is left is enough.
        let kept_unknowns = 0;
        let most_systems = 1;
        Ok(!self.project(system, kept_unknowns, most_systems)?.is_empty())
    }

    /// The tuples that the expressions `values` take over all solutions of `systems`, as new
    /// systems in which unknown number `i` stands for `values[i]`. No expression may be negative.
    pub fn image(&self, systems: &[System], values: &[Linear]) -> Result<Vec<System>, Limit> {
        let mut image = Vec::new();
        for system in systems {
            let extended = with_unknowns_for(values, system);
            for piece in self.project(&extended, values.len(), usize::MAX)? {
                if !self.is_solvable(&piece)? {
                    continue;
                }
                let piece = self.without_redundant_bounds(piece)?;
                if !image.contains(&piece) {
                    image.push(piece);
                }
            }
        }
        Ok(image)
    }

    /// Drops the inequalities that follow from the rest. They would multiply in every later
    /// elimination.
    fn without_redundant_bounds(&self, mut system: System) -> Result<System, Limit> {
        for place in (0..system.constraints.len()).rev() {
            let Constraint::NotNegative(bound) = system.constraints[place].clone() else {
                continue;
            };
            // A bound follows from the rest if no solution of the rest breaks it.
            system.constraints[place] = Constraint::negative(&bound);
            if self.is_solvable(&system)? {
                system.constraints[place] = Constraint::NotNegative(bound);
            } else {
                system.constraints.remove(place);
            }
        }
        Ok(system)
    }

    /// The solutions of `system` that solve none of the `excluded`, which have the same unknowns.
    pub fn without(&self, system: &System, excluded: &[System]) -> Result<Vec<System>, Limit> {
        let mut remaining = Vec::new();
        if self.is_solvable(system)? {
            remaining.push(system.clone());
        }
        for hole in excluded {
            for piece in std::mem::take(&mut remaining) {
                let overlaps = self.is_solvable(&piece.and_all(&hole.constraints))?;
                if overlaps {
                    remaining.extend(self.pieces_around(piece, hole)?);
                } else {
                    remaining.push(piece);
                }
            }
        }
        Ok(remaining)
    }

    /// The solutions of `system` outside `hole`. The pieces are disjoint: each fails one constraint
    /// of the hole, and meets those before it.
    fn pieces_around(&self, mut system: System, hole: &System) -> Result<Vec<System>, Limit> {
        let mut pieces = Vec::new();
        for constraint in &hole.constraints {
            // A congruence has an opposite for each remainder, so they are paid for in advance.
            if let Constraint::Multiple(_, modulus) = constraint {
                self.spend(*modulus as u64)?;
            }
            for opposite in constraint.opposites() {
                let outside = system.and(opposite);
                if self.is_solvable(&outside)? {
                    pieces.extend(self.tidy(&outside)?);
                }
            }
            system.require(constraint.clone());
        }
        Ok(pieces)
    }

    /// Whether an expression that is never negative takes ever larger values. It does if the system
    /// has a solution, and a direction in which one can go on from there for ever.
    pub fn is_unbounded(&self, system: &System, value: &Linear) -> Result<bool, Limit> {
        let grows = Constraint::positive(&value.without_constant());
        Ok(self.is_solvable(system)? && self.is_solvable(&system.directions().and(grows))?)
    }

    /// The extent of an expression that is never negative. `None` if no system has a solution.
    pub fn extent(&self, systems: &[System], value: &Linear) -> Result<Option<Extent>, Limit> {
        let Some(least) = self.least_value(systems, value)? else { return Ok(None) };
        for system in systems {
            if self.is_unbounded(system, value)? {
                return Ok(Some(Extent { least, greatest: None }));
            }
        }
        let is_upper_bound = |bound: i64| {
            let exceeds = Constraint::below(&Linear::of(bound), value);
            Ok(!self.is_any_solvable_with(systems, exceeds)?)
        };
        Ok(Some(Extent { least, greatest: Some(first_from(least, is_upper_bound)?) }))
    }

    fn is_any_solvable_with(
        &self,
        systems: &[System],
        constraint: Constraint,
    ) -> Result<bool, Limit> {
        for system in systems {
            if self.is_solvable(&system.and(constraint.clone()))? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The least value of an expression that is never negative. `None` if no system has a solution.
    fn least_value(&self, systems: &[System], value: &Linear) -> Result<Option<i64>, Limit> {
        if !self.is_any_solvable_with(systems, Constraint::NotNegative(value.clone()))? {
            return Ok(None);
        }
        let can_be_at_most = |bound: i64| {
            self.is_any_solvable_with(systems, Constraint::at_most(value, &Linear::of(bound)))
        };
        Ok(Some(first_from(0, can_be_at_most)?))
    }

    /// The least value of the first expression, then of the second where the first has that value,
    /// and so on. None of them may be negative.
    pub fn least(&self, systems: &[System], values: &[Linear]) -> Result<Option<Vec<i64>>, Limit> {
        let mut systems = systems.to_vec();
        let mut least_values = Vec::new();
        for value in values {
            let Some(least) = self.least_value(&systems, value)? else { return Ok(None) };
            for system in &mut systems {
                system.require(Constraint::equal(value, &Linear::of(least)));
            }
            least_values.push(least);
        }
        Ok(Some(least_values))
    }
}
