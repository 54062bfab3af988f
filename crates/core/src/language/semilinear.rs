//! Semilinear sets of vectors: finite unions of a base plus any sums of periods.

use crate::arithmetic::{Linear, Solver, System};
use crate::limit::{ARITHMETIC_DIGITS, Limit};

/// A count for each letter.
type Vector = Vec<i64>;

/// Counts stay below this, so that two can be added.
const LARGEST: i64 = 1 << 60;
/// A search for a sum of periods that takes longer is given up. That only leaves a set less simple.
const MOST_TRIES: u64 = 200;

#[derive(Clone, Debug, PartialEq)]
struct LinearSet {
    base: Vector,
    periods: Vec<Vector>,
}

fn combined(own: &[i64], times: i64, other: &[i64]) -> Vector {
    own.iter().zip(other).map(|(own, other)| own + times * other).collect()
}

/// True only if `target` is a sum of periods.
fn is_sum(target: &[i64], periods: &[Vector], solver: &Solver) -> Result<bool, Limit> {
    if target.iter().any(|&count| count < 0) {
        return Ok(false);
    }
    let (mut pending, mut tries) = (vec![(0, target.to_vec())], 0);
    while let Some((used, rest)) = pending.pop().filter(|_| tries < MOST_TRIES) {
        tries += 1;
        solver.spend(1)?;
        if rest.iter().all(|&count| count == 0) {
            return Ok(true);
        }
        let Some(period) = periods.get(used) else { continue };
        let fitting = rest
            .iter()
            .zip(period)
            .filter(|(_, own)| **own > 0)
            .map(|(count, own)| count / own)
            .min();
        let most = fitting.unwrap_or(0);
        let least = if used + 1 == periods.len() { most } else { (most - 12).max(0) };
        pending.extend((least..=most).map(|times| (used + 1, combined(&rest, -times, period))));
    }
    Ok(false)
}

fn are_sums(targets: &[Vector], periods: &[Vector], solver: &Solver) -> Result<bool, Limit> {
    for target in targets {
        if !periods.contains(target) && !is_sum(target, periods, solver)? {
            return Ok(false);
        }
    }
    Ok(true)
}

impl LinearSet {
    /// Without the periods that are sums of the others.
    fn new(base: Vector, mut periods: Vec<Vector>, solver: &Solver) -> Result<LinearSet, Limit> {
        if base.iter().any(|&count| count > LARGEST) {
            return Err(ARITHMETIC_DIGITS);
        }
        for at in (0..periods.len()).rev() {
            let period = periods.remove(at);
            if !are_sums(std::slice::from_ref(&period), &periods, solver)? {
                periods.insert(at, period);
            }
        }
        Ok(LinearSet { base, periods })
    }

    /// One linear set for the union of the two, if it is evident that there is one with this one's
    /// base.
    fn absorbing(&self, other: &LinearSet, solver: &Solver) -> Result<Option<LinearSet>, Limit> {
        let step = combined(&other.base, -1, &self.base);
        if step.iter().any(|&count| count < 0) {
            return Ok(None);
        }
        if is_sum(&step, &self.periods, solver)? && are_sums(&other.periods, &self.periods, solver)?
        {
            return Ok(Some(self.clone()));
        }
        // The other is this one with one more period, which it uses at least once.
        let periods = [&self.periods[..], &[step]].concat();
        let is_sequel = are_sums(&periods, &other.periods, solver)?
            && are_sums(&other.periods, &periods, solver)?;
        Ok(is_sequel.then(|| LinearSet { base: self.base.clone(), periods: other.periods.clone() }))
    }
}

/// By default it is empty.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Semilinear(Vec<LinearSet>);

impl Semilinear {
    pub fn only(base: Vector) -> Semilinear {
        Semilinear(vec![LinearSet { base, periods: Vec::new() }])
    }

    fn insert(&mut self, mut new: LinearSet, solver: &Solver) -> Result<(), Limit> {
        let mut at = 0;
        while let Some(old) = self.0.get(at) {
            solver.spend(1)?;
            let merged = match old.absorbing(&new, solver)? {
                Some(merged) if merged == *old => return Ok(()),
                None => new.absorbing(old, solver)?,
                merged => merged,
            };
            at += 1;
            if let Some(merged) = merged {
                self.0.remove(at - 1);
                (new, at) = (merged, 0);
            }
        }
        self.0.push(new);
        Ok(())
    }

    pub fn unite(&mut self, other: Semilinear, solver: &Solver) -> Result<(), Limit> {
        other.0.into_iter().try_for_each(|set| self.insert(set, solver))
    }

    /// The counts of a word of one followed by a word of the other.
    pub fn plus(&self, other: &Semilinear, solver: &Solver) -> Result<Semilinear, Limit> {
        let mut sum = Semilinear::default();
        solver.spend(1)?;
        for own in &self.0 {
            for theirs in &other.0 {
                let periods = [&own.periods[..], &theirs.periods].concat();
                sum.insert(
                    LinearSet::new(combined(&own.base, 1, &theirs.base), periods, solver)?,
                    solver,
                )?;
            }
        }
        Ok(sum)
    }

    /// The counts of any number of words.
    pub fn star(&self, letters: usize, solver: &Solver) -> Result<Semilinear, Limit> {
        let nothing = Semilinear::only(vec![0; letters]);
        let mut star = nothing.clone();
        for LinearSet { base, periods } in &self.0 {
            let mut own = nothing.clone();
            own.insert(
                LinearSet::new(
                    base.clone(),
                    [&periods[..], std::slice::from_ref(base)].concat(),
                    solver,
                )?,
                solver,
            )?;
            star = star.plus(&own, solver)?;
        }
        Ok(star)
    }

    /// The same set, as constraints on the counts.
    pub fn systems(&self, solver: &Solver) -> Result<Vec<System>, Limit> {
        let mut systems = Vec::new();
        for LinearSet { base, periods } in &self.0 {
            let count = |letter: usize| {
                Linear::new(periods.iter().map(|period| period[letter]).collect(), base[letter])
            };
            let counts: Vec<Linear> = (0..base.len()).map(count).collect();
            systems.extend(solver.image(&[System::at_least(0, periods.len()).0], &counts)?);
        }
        Ok(systems)
    }
}
