//! Semilinear sets of vectors: finite unions of a base plus any sums of periods.

use crate::arithmetic::{Linear, Solver, System};
use crate::limit::{ARITHMETIC_DIGITS, Limit};

/// A count for each letter.
type Vector = Vec<i64>;

/// Counts stay below this, so that two can be added.
const LARGEST: i64 = 1 << 60;
/// [`is_sum`] gives up after this many tries. A sum that it misses only leaves a set less simple.
const MOST_TRIES: u64 = 200;
/// [`is_sum`] takes a period as often as it fits, or up to this many times less.
const MOST_LEFT_OUT: i64 = 12;

/// `vector + times · addend`.
fn plus_times(vector: &[i64], times: i64, addend: &[i64]) -> Vector {
    vector.iter().zip(addend).map(|(count, added)| count + times * added).collect()
}

fn has_negative(vector: &[i64]) -> bool {
    vector.iter().any(|&count| count < 0)
}

/// How often `period` can be taken from `vector`; 0 if the period is all zeros.
fn times_fitting(period: &[i64], vector: &[i64]) -> i64 {
    let counts = vector.iter().zip(period);
    counts.filter_map(|(count, &step)| count.checked_div(step)).min().unwrap_or(0)
}

/// Whether `target` was found to be a sum of periods, each taken any number of times. The search is
/// bounded, so it may miss a sum.
fn is_sum(target: &[i64], periods: &[Vector], solver: &Solver) -> Result<bool, Limit> {
    if has_negative(target) {
        return Ok(false);
    }
    // The place of the next period to decide on, and what is left of the target.
    let mut pending = vec![(0, target.to_vec())];
    for _ in 0..MOST_TRIES {
        let Some((next, rest)) = pending.pop() else { break };
        solver.spend(1)?;
        if rest.iter().all(|&count| count == 0) {
            return Ok(true);
        }
        let Some(period) = periods.get(next) else { continue };
        let most = times_fitting(period, &rest);
        // No period follows the last, so that one must take all that is left.
        let is_last = next + 1 == periods.len();
        let least = if is_last { most } else { (most - MOST_LEFT_OUT).max(0) };
        for times in least..=most {
            pending.push((next + 1, plus_times(&rest, -times, period)));
        }
    }
    Ok(false)
}

/// True only if each of the targets is a sum of periods.
fn are_sums(targets: &[Vector], periods: &[Vector], solver: &Solver) -> Result<bool, Limit> {
    for target in targets {
        if !periods.contains(target) && !is_sum(target, periods, solver)? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The base plus any sum of periods. No count in either is negative.
#[derive(Clone, Debug, PartialEq)]
struct LinearSet {
    base: Vector,
    periods: Vec<Vector>,
}

impl LinearSet {
    /// Leaves out the periods that are sums of the others.
    fn new(base: Vector, mut periods: Vec<Vector>, solver: &Solver) -> Result<LinearSet, Limit> {
        if base.iter().any(|&count| count > LARGEST) {
            return Err(ARITHMETIC_DIGITS);
        }
        for place in (0..periods.len()).rev() {
            let period = periods.remove(place);
            if !are_sums(std::slice::from_ref(&period), &periods, solver)? {
                periods.insert(place, period);
            }
        }
        Ok(LinearSet { base, periods })
    }

    /// The union of this set and `added`, if that is evidently one linear set with this set's base.
    fn absorbing(&self, added: &LinearSet, solver: &Solver) -> Result<Option<LinearSet>, Limit> {
        let offset = plus_times(&added.base, -1, &self.base);
        if has_negative(&offset) {
            return Ok(None);
        }
        let is_subset = is_sum(&offset, &self.periods, solver)?
            && are_sums(&added.periods, &self.periods, solver)?;
        if is_subset {
            return Ok(Some(self.clone()));
        }
        // If `added` has just our periods and the offset, it supplies the vectors that use the
        // offset at least once, and we supply those that never do: `{0} ∪ {2, 4, …}` is
        // `{0, 2, 4, …}`.
        let with_offset = [&self.periods[..], &[offset]].concat();
        let have_same_sums = are_sums(&with_offset, &added.periods, solver)?
            && are_sums(&added.periods, &with_offset, solver)?;
        if have_same_sums {
            return Ok(Some(LinearSet { base: self.base.clone(), periods: added.periods.clone() }));
        }
        Ok(None)
    }

    /// Each count, with one unknown for how often each period is taken.
    fn counts(&self) -> Vec<Linear> {
        let count = |letter: usize| {
            let factors = self.periods.iter().map(|period| period[letter]).collect();
            Linear::new(factors, self.base[letter])
        };
        (0..self.base.len()).map(count).collect()
    }
}

/// A union of linear sets. By default it is empty.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Semilinear {
    sets: Vec<LinearSet>,
}

impl Semilinear {
    /// The set of just this vector.
    pub fn only(base: Vector) -> Semilinear {
        Semilinear { sets: vec![LinearSet { base, periods: Vec::new() }] }
    }

    pub fn is_empty(&self) -> bool {
        self.sets.is_empty()
    }

    /// Adds a linear set, and merges it with the old ones where it can, to keep their number small.
    fn insert(&mut self, mut new: LinearSet, solver: &Solver) -> Result<(), Limit> {
        let mut place = 0;
        while let Some(old) = self.sets.get(place) {
            solver.spend(1)?;
            let union = match old.absorbing(&new, solver)? {
                Some(union) if union == *old => return Ok(()),
                Some(union) => Some(union),
                None => new.absorbing(old, solver)?,
            };
            if let Some(union) = union {
                // The union may merge with a set that has been passed, so the search begins again.
                self.sets.remove(place);
                new = union;
                place = 0;
            } else {
                place += 1;
            }
        }
        self.sets.push(new);
        Ok(())
    }

    pub fn unite(&mut self, added: Semilinear, solver: &Solver) -> Result<(), Limit> {
        for set in added.sets {
            self.insert(set, solver)?;
        }
        Ok(())
    }

    /// Each vector of this set plus each vector of `addend`: the counts of a concatenation.
    pub fn plus(&self, addend: &Semilinear, solver: &Solver) -> Result<Semilinear, Limit> {
        let mut sum = Semilinear::default();
        solver.spend(1)?;
        for left in &self.sets {
            for right in &addend.sets {
                let base = plus_times(&left.base, 1, &right.base);
                let periods = [&left.periods[..], &right.periods].concat();
                sum.insert(LinearSet::new(base, periods, solver)?, solver)?;
            }
        }
        Ok(sum)
    }

    /// All sums of any number of its vectors: the counts of a Kleene star. Order does not matter to
    /// counts, so the star of a union is the sum of the stars.
    pub fn star(&self, letter_count: usize, solver: &Solver) -> Result<Semilinear, Limit> {
        let empty_word = Semilinear::only(vec![0; letter_count]);
        let mut star = empty_word.clone();
        for LinearSet { base, periods } in &self.sets {
            // Each word after the first adds the base once more.
            let periods = [&periods[..], std::slice::from_ref(base)].concat();
            let at_least_once = LinearSet::new(base.clone(), periods, solver)?;
            let mut star_of_set = empty_word.clone();
            star_of_set.insert(at_least_once, solver)?;
            star = star.plus(&star_of_set, solver)?;
        }
        Ok(star)
    }

    /// The same set, as constraints on the counts.
    pub fn systems(&self, solver: &Solver) -> Result<Vec<System>, Limit> {
        let mut systems = Vec::new();
        for set in &self.sets {
            let (any_repetitions, _) = System::at_least(0, set.periods.len());
            systems.extend(solver.image(&[any_repetitions], &set.counts())?);
        }
        Ok(systems)
    }
}
