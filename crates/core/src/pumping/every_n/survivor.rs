//! The search for a division that stays in the language for every `i`, and so defeats the word `z`.
//!
//! The lengths of `v` and `x` are guessed from the divisions that survive `i = 0` and `i = 2`. Each
//! guess is then checked exactly.

use super::placement::unknowns;
use super::trial::Trial;
use super::{Exponents, Placement};
use crate::arithmetic::{Constraint, Linear, System};
use crate::limit::Limit;

/// A division that survives is looked for among those with up to this many letters in `v` and `x`.
const LONGEST_SURVIVOR: i64 = 1_000;
/// A guess is tried with its lengths multiplied by each of these. Longer parts may be needed to
/// keep a condition like “`n` is even”, or to jump over a word that the language leaves out.
const MULTIPLIERS: [i64; 5] = [1, 2, 3, 4, 6];

/// How many letters the two pumped parts have.
#[derive(Clone, Copy, Debug)]
pub(super) struct PartLengths {
    pub v: i64,
    pub x: i64,
}

/// A division that stays in the language for every `i`. `v` ends its block, and `x` is empty or
/// begins its own.
#[derive(Clone, Debug)]
pub(super) struct Survivor {
    pub placement: Placement,
    pub lengths: PartLengths,
    /// It survives for every `n` from this one on.
    pub least_n: i64,
}

impl Survivor {
    /// A survivor in one of the placements, with `v` and `x` as short as the guesses allow. `None`
    /// does not prove that there is none.
    pub fn find(trial: &Trial, placements: &[Placement]) -> Result<Option<Survivor>, Limit> {
        let mut guesses = Vec::new();
        for placement in placements {
            // Two parts in one block pump like a single `v`, which is another placement.
            if placement.is_mixed() || placement.x == placement.v {
                continue;
            }
            let Some(shortest) = guess_lengths(trial, placement)? else { continue };
            for multiplier in MULTIPLIERS {
                let lengths =
                    PartLengths { v: shortest.v * multiplier, x: shortest.x * multiplier };
                guesses.push((placement, lengths));
            }
        }
        guesses.sort_by_key(|(_, lengths)| lengths.v + lengths.x);
        for (placement, lengths) in guesses {
            if let Some(least_n) = survives_from(trial, placement, lengths)? {
                return Ok(Some(Survivor { placement: placement.clone(), lengths, least_n }));
            }
        }
        Ok(None)
    }
}

/// The shortest parts with which a division survives `i = 0` and `i = 2` for some large `n`.
fn guess_lengths(trial: &Trial, placement: &Placement) -> Result<Option<PartLengths>, Limit> {
    let solver = trial.target.solver;
    // `v` to `y` are the positions at which those parts begin.
    let [n, v, w, x, y] = unknowns();
    let x_length = y.minus(&x);
    let vx_length = w.minus(&v).plus(&x_length);
    let is_short = Constraint::at_most(&vx_length, &Linear::of(LONGEST_SURVIVOR));
    let n_is_large = Constraint::at_most(&Linear::of(trial.least_n + LONGEST_SURVIVOR), &n);
    let mut promising = Vec::new();
    for staying in trial.staying(placement, &Exponents::of(&[0, 2]))? {
        let short = staying.and(is_short.clone());
        if solver.is_unbounded(&short, &n)? {
            promising.push(short.and(n_is_large.clone()));
        }
    }
    match solver.least(&promising, &[vx_length, x_length])?.as_deref() {
        Some(&[vx, x]) => Ok(Some(PartLengths { v: vx - x, x })),
        _ => Ok(None),
    }
}

/// The `n` from which on the division is legal and survives every `i`. With constant lengths, the
/// pumped word is linear in `n` and `i`, so this is exact.
fn survives_from(
    trial: &Trial,
    placement: &Placement,
    lengths: PartLengths,
) -> Result<Option<i64>, Limit> {
    let solver = trial.target.solver;
    let mut any_n_and_i = System::default();
    let n = any_n_and_i.unknown_from(trial.least_n);
    let i = any_n_and_i.unknown_from(0);

    // The division is legal if `vwx` has at most n letters, and each part fits into its block.
    let w_length = placement.crossed_length(&trial.z.borders());
    let vwx_length = w_length.offset(lengths.v + lengths.x);
    let mut legal = any_n_and_i.and(Constraint::at_most(&vwx_length, &n));
    let uwy = placement.stretched(trial.z, &Linear::of(-lengths.v), &Linear::of(-lengths.x));
    for block in uwy {
        legal.require(Constraint::NotNegative(block.length));
    }

    // It fails where it is not legal, and where the pumped word is outside the language.
    let mut failing = solver.without(&any_n_and_i, &[legal.clone()])?;
    let new_copies = i.offset(-1);
    let pumped =
        placement.stretched(trial.z, &new_copies.times(lengths.v), &new_copies.times(lengths.x));
    for form in trial.forms(&pumped, &legal)? {
        let in_language = trial.target.membership(&form.blocks, &form.condition)?;
        failing.extend(solver.without(&form.condition, &in_language)?);
    }
    trial.unsolvable_from(&failing)
}
