//! Laws: linear relations that every word of the language obeys, and that `z` only just obeys.
//!
//! A law is a constraint whose unknowns are quantities, such as the number of `a`’s. “Only just”
//! means with equality: `z = aⁿbⁿ` only just obeys `#a ≤ #b`.

use super::BlockWord;
use super::formula::N;
use super::trial::Trial;
use crate::arithmetic::{Constraint, Linear, Solver, System, gcd};
use crate::limit::Limit;

/// What the quantities of a law are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Measure {
    /// How often each letter of `z` occurs, in any word.
    Letters,
    /// The lengths of the blocks, in a word that has the same blocks as `z`.
    Blocks,
}

impl Measure {
    pub fn quantity_count(self, z: &BlockWord) -> usize {
        match self {
            Measure::Letters => z.letters().len(),
            Measure::Blocks => z.blocks.len(),
        }
    }

    /// The number of the quantity that a block counts towards.
    pub fn quantity_of(self, z: &BlockWord, block: usize) -> usize {
        match self {
            Measure::Letters => {
                let block_letter = z.blocks[block].letter;
                z.letters().iter().position(|&letter| letter == block_letter).unwrap_or(0)
            }
            Measure::Blocks => block,
        }
    }

    /// What each quantity is in `z`.
    pub fn values(self, z: &BlockWord) -> Vec<Linear> {
        let mut values = vec![Linear::default(); self.quantity_count(z)];
        for (number, block) in z.blocks.iter().enumerate() {
            let quantity = self.quantity_of(z, number);
            values[quantity] = values[quantity].plus(&block.length);
        }
        values
    }
}

/// The laws on these quantities: those with few terms first, and among them the equations.
pub(super) fn find_laws(trial: &Trial, measure: Measure) -> Result<Vec<Constraint>, Limit> {
    let Trial { target, z, .. } = trial;
    let values = measure.values(z);
    match measure {
        Measure::Letters => {
            let counts = target.sets.counts(&z.letters(), target.solver)?;
            laws_of(&counts, &values, target.solver)
        }
        Measure::Blocks => laws_of(&target.lengths(&z.shape())?, &values, target.solver),
    }
}

/// The relations that all solutions of the `systems` obey, and that the `values` which the
/// quantities have in `z` obey with equality.
fn laws_of(
    systems: &[System],
    values: &[Linear],
    solver: &Solver,
) -> Result<Vec<Constraint>, Limit> {
    let mut equations = Vec::new();
    let mut inequalities = Vec::new();
    for factors in candidate_factors(values, systems) {
        let sum = Linear::new(factors, 0);
        // Only a sum whose value in z does not depend on n can give a law.
        let Some(sum_in_z) = sum.substitute(values).value() else { continue };
        let excess = sum.offset(-sum_in_z);
        let shortfall = excess.times(-1);
        let can_be_more = can_be_positive(&excess, systems, solver)?;
        let can_be_less = can_be_positive(&shortfall, systems, solver)?;
        match (can_be_more, can_be_less) {
            (false, false) => equations.push(Constraint::Zero(excess)),
            (false, true) => inequalities.push(Constraint::NotNegative(shortfall)),
            (true, false) => inequalities.push(Constraint::NotNegative(excess)),
            (true, true) => {}
        }
    }
    let mut laws = equations;
    laws.extend(inequalities);
    laws.sort_by_key(|law| term_count(law.linear()));
    Ok(laws)
}

fn can_be_positive(value: &Linear, systems: &[System], solver: &Solver) -> Result<bool, Limit> {
    for system in systems {
        if solver.is_solvable(&system.and(Constraint::positive(value)))? {
            return Ok(true);
        }
    }
    Ok(false)
}

fn term_count(sum: &Linear) -> usize {
    sum.factors().iter().filter(|&&factor| factor != 0).count()
}

/// The sums that may give a law, each as a factor for every quantity.
fn candidate_factors(values: &[Linear], systems: &[System]) -> Vec<Vec<i64>> {
    let count = values.len();
    let factors_of = |terms: &[(usize, i64)]| {
        let mut factors = vec![0; count];
        for &(quantity, factor) in terms {
            factors[quantity] += factor;
        }
        factors
    };
    let slopes: Vec<i64> = values.iter().map(|value| value.factor(N)).collect();
    let mut candidates = Vec::new();
    for first in 0..count {
        // One quantity by itself.
        candidates.push(factors_of(&[(first, 1)]));
        for second in first + 1..count {
            if slopes[first] <= 0 || slopes[second] <= 0 {
                continue;
            }
            // Two quantities, in the ratio in which they grow.
            let divisor = gcd(slopes[first], slopes[second]);
            let first_factor = slopes[second] / divisor;
            let second_factor = -slopes[first] / divisor;
            candidates.push(factors_of(&[(first, first_factor), (second, second_factor)]));
            // Two quantities against a third that grows as fast as both together.
            for third in 0..count {
                if slopes[third] == slopes[first] + slopes[second] {
                    candidates.push(factors_of(&[(first, 1), (second, 1), (third, -1)]));
                }
            }
        }
    }
    // Longer sums are taken from the language's condition.
    for constraint in systems.iter().flat_map(|system| &system.constraints) {
        if term_count(constraint.linear()) > 2 {
            candidates.push(constraint.linear().factors().to_vec());
        }
    }
    candidates
}
