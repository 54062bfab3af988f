//! The questions that are asked of systems.

use super::elimination::{Shadow, step};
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

/// The first number from `low` on for which something holds that then holds for all later ones: by
/// doubling the stride, and then halving it.
fn first_from(mut low: i64, holds: &dyn Fn(i64) -> Result<bool, Limit>) -> Result<i64, Limit> {
    let (mut high, mut stride) = (low, 1);
    while !holds(high)? {
        (low, high, stride) = (high + 1, high + stride, stride * 2);
    }
    while low < high {
        let middle = low + (high - low) / 2;
        (low, high) = if holds(middle)? { (low, middle) } else { (middle + 1, high) };
    }
    Ok(high)
}

/// All questions put to one solver share its limit of work.
#[derive(Debug, Default)]
pub(crate) struct Solver {
    work: Cell<u64>,
}

impl Solver {
    pub fn spend(&self, steps: u64) -> Result<(), Limit> {
        self.work.set(self.work.get().saturating_add(steps));
        ARITHMETIC_STEPS.check_wide(self.work.get())
    }

    /// A cheap first look: `None` only for a system without a solution, but not for every such one.
    fn tidy(&self, system: &System) -> Result<Option<System>, Limit> {
        let count = system.constraints.len() as u64;
        // Each bound is compared with all others.
        self.spend(2 + count + count * count / 10)?;
        system.tidied()
    }

    /// Up to `most` systems of the projection on the first `kept` unknowns. They need not have
    /// solutions.
    fn shadows(&self, system: &System, kept: usize, most: usize) -> Result<Vec<System>, Limit> {
        let (mut pending, mut done) = (vec![system.clone()], Vec::new());
        while let Some(next) = pending.pop().filter(|_| done.len() < most) {
            let Some(tidy) = self.tidy(&next)? else { continue };
            match step(&tidy, kept, Shadow::Exact)? {
                // Where it branches, it pays to see first whether there is any room at all.
                Some(simpler) if simpler.len() > 1 && !self.has_room(&tidy)? => {}
                Some(simpler) => {
                    self.spend(simpler.iter().map(|own| own.constraints.len() as u64).sum())?;
                    pending.extend(simpler);
                }
                None => done.push(System { unknowns: kept, ..tidy }),
            }
        }
        Ok(done)
    }

    /// False only for a system without a solution. It never branches.
    fn has_room(&self, system: &System) -> Result<bool, Limit> {
        let mut system = system.clone();
        while let Some(wider) = step(&system, 0, Shadow::Real)?.and_then(|mut only| only.pop()) {
            let Some(tidy) = self.tidy(&wider)? else { return Ok(false) };
            system = tidy;
        }
        Ok(true)
    }

    pub fn is_solvable(&self, system: &System) -> Result<bool, Limit> {
        Ok(!self.shadows(system, 0, 1)?.is_empty())
    }

    /// The values that the expressions take together, as the unknowns of new systems. None of them
    /// may be negative.
    pub fn image(&self, systems: &[System], values: &[Linear]) -> Result<Vec<System>, Limit> {
        let mut image = Vec::new();
        for system in systems {
            let (mut named, names) = System::at_least(0, values.len());
            named.unknowns += system.unknowns;
            let others: Vec<Linear> = (names.len()..named.unknowns).map(Linear::unknown).collect();
            named = named.and_at(system, &others);
            for (name, value) in names.iter().zip(values) {
                named.require(Constraint::equal(name, &value.at(&others)));
            }
            for shadow in self.shadows(&named, names.len(), usize::MAX)? {
                if self.is_solvable(&shadow)? {
                    let lean = self.lean(shadow)?;
                    if !image.contains(&lean) {
                        image.push(lean);
                    }
                }
            }
        }
        Ok(image)
    }

    /// Without the inequalities that follow from the rest. They would multiply in every later
    /// elimination.
    fn lean(&self, mut system: System) -> Result<System, Limit> {
        for at in (0..system.constraints.len()).rev() {
            if let bound @ Constraint::NotNegative(_) = system.constraints[at].clone() {
                system.constraints[at] = bound.opposites().remove(0);
                if self.is_solvable(&system)? {
                    system.constraints[at] = bound;
                } else {
                    system.constraints.remove(at);
                }
            }
        }
        Ok(system)
    }

    /// The solutions of `system` that solve none of the `others`, which have the same unknowns.
    pub fn without(&self, system: &System, others: &[System]) -> Result<Vec<System>, Limit> {
        let mut remaining = Vec::from_iter(self.is_solvable(system)?.then(|| system.clone()));
        for other in others {
            for mut piece in std::mem::take(&mut remaining) {
                let both = System {
                    constraints: [&piece.constraints[..], &other.constraints].concat(),
                    ..piece
                };
                if !self.is_solvable(&both)? {
                    remaining.push(piece);
                    continue;
                }
                // The pieces are disjoint: each fails one constraint, and meets those before it.
                for constraint in &other.constraints {
                    if let Constraint::Multiple(_, modulus) = constraint {
                        self.spend(*modulus as u64)?;
                    }
                    for opposite in constraint.opposites() {
                        let outside = piece.and(opposite);
                        if self.is_solvable(&outside)? {
                            remaining.extend(self.tidy(&outside)?);
                        }
                    }
                    piece.require(constraint.clone());
                }
            }
        }
        Ok(remaining)
    }

    /// Whether an expression that is never negative takes ever larger values. It does if the system
    /// has a solution, and a direction in which one can go on from there for ever.
    pub fn is_unbounded(&self, system: &System, value: &Linear) -> Result<bool, Limit> {
        let grows = Constraint::positive(&value.offset(-value.constant));
        Ok(self.is_solvable(system)? && self.is_solvable(&system.directions().and(grows))?)
    }

    /// Of an expression that is never negative. `None` if no system has a solution.
    pub fn extent(&self, systems: &[System], value: &Linear) -> Result<Option<Extent>, Limit> {
        let Some(least) = self.least_value(systems, value)? else { return Ok(None) };
        for system in systems {
            if self.is_unbounded(system, value)? {
                return Ok(Some(Extent { least, greatest: None }));
            }
        }
        let is_past =
            |bound: i64| Ok(!self.any_with(systems, Constraint::below(&Linear::of(bound), value))?);
        Ok(Some(Extent { least, greatest: Some(first_from(least, &is_past)?) }))
    }

    fn any_with(&self, systems: &[System], constraint: Constraint) -> Result<bool, Limit> {
        for system in systems {
            if self.is_solvable(&system.and(constraint.clone()))? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn least_value(&self, systems: &[System], value: &Linear) -> Result<Option<i64>, Limit> {
        if !self.any_with(systems, Constraint::NotNegative(value.clone()))? {
            return Ok(None);
        }
        first_from(0, &|bound| {
            self.any_with(systems, Constraint::at_most(value, &Linear::of(bound)))
        })
        .map(Some)
    }

    /// The least value of the first expression, then of the second where the first has that value,
    /// and so on. None of them may be negative.
    pub fn least(&self, systems: &[System], values: &[Linear]) -> Result<Option<Vec<i64>>, Limit> {
        let (mut systems, mut found) = (systems.to_vec(), Vec::new());
        for value in values {
            let Some(least) = self.least_value(&systems, value)? else { return Ok(None) };
            for system in &mut systems {
                system.require(Constraint::equal(value, &Linear::of(least)));
            }
            found.push(least);
        }
        Ok(Some(found))
    }
}
