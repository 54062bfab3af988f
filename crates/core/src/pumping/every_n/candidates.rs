//! Words to try as `z`. A good one lies at the edge of what the condition allows, however large `n`
//! gets.
//!
//! For `aⁱbʲcᵏ` with `i ≤ j ≤ k`, that is `aⁿbⁿcⁿ`. A *shape* gives the letter of each block of a
//! word, here `abc`. A *word variable* is like the `w` in `ww`.

use super::BlockWord;
use super::block_word::MOST_BLOCKS;
use super::target::Target;
use crate::arithmetic::{Constraint, Linear, Solver, System};
use crate::language::{Block, LinearSets};
use crate::limit::Limit;

/// The letters of a word variable are tried in every order if they are at most this many.
const MOST_PERMUTED: usize = 4;
/// The shapes that come from the first so many of the [`variable_values`] may be long.
const FIRST_VALUES: usize = 2;
/// The most blocks in a shape that comes from a later value.
const SHORT_SHAPE: usize = 4;
/// From a shape of up to this many blocks, any of them are left out in turn.
const MOST_THINNED: usize = 7;
/// Up to this many inequalities of a system are made equations.
const MOST_TIGHTENED: usize = 3;

/// The orders of letters to try for a word variable that has these letters.
fn variable_values(letters: &[char]) -> Vec<Vec<char>> {
    let mut values = vec![letters.to_vec()];
    if let [a, b, ..] = *letters {
        values.extend([vec![a, b], vec![a, b, a], vec![a, b, a, b]]);
    }
    if letters.len() <= MOST_PERMUTED {
        values.extend(permutations(letters));
    } else {
        values.push(Vec::new());
    }
    values
}

/// Every order of the letters, sorted.
fn permutations(letters: &[char]) -> Vec<Vec<char>> {
    let mut orders = vec![Vec::new()];
    for &letter in letters {
        let mut longer_orders = Vec::new();
        for order in &orders {
            for place in 0..=order.len() {
                let mut longer = order.clone();
                longer.insert(place, letter);
                longer_orders.push(longer);
            }
        }
        orders = longer_orders;
    }
    orders.sort();
    orders
}

/// The shapes to try for `z`. That of the language's pattern itself comes first, and then the short
/// ones, which give short proofs.
pub(super) fn shapes(sets: &LinearSets) -> Vec<Vec<char>> {
    let mut shapes: Vec<Vec<char>> = Vec::new();
    for (value_number, whole) in sets.shapes(variable_values) {
        let longest = if value_number < FIRST_VALUES { MOST_BLOCKS } else { SHORT_SHAPE };
        if whole.len() > longest {
            continue;
        }
        for shape in thinned(&whole) {
            if !shape.is_empty() && !shapes.contains(&shape) {
                shapes.push(shape);
            }
        }
    }
    if let Some((_, later_shapes)) = shapes.split_first_mut() {
        later_shapes.sort_by_key(Vec::len);
    }
    shapes
}

/// The shape itself, and unless it is long, what remains if any of its blocks are left out.
fn thinned(whole: &[char]) -> Vec<Vec<char>> {
    // A subset has a bit for each block that is left out.
    let subset_count: u32 = if whole.len() <= MOST_THINNED { 1 << whole.len() } else { 1 };
    let mut shapes = Vec::new();
    for left_out in 0..subset_count {
        let kept_blocks = (0..whole.len()).filter(|block| left_out & (1 << block) == 0);
        let mut shape: Vec<char> = kept_blocks.map(|block| whole[block]).collect();
        shape.dedup();
        shapes.push(shape);
    }
    shapes
}

/// Lengths of blocks, for which some inequalities of the language's condition hold with equality.
struct Edge {
    system: System,
    /// Only constraints from this place on are tightened, so that no set of them comes twice.
    first_to_tighten: usize,
}

impl Edge {
    /// The edges that have one more equation and are not empty.
    fn tightened(&self, solver: &Solver) -> Result<Vec<Edge>, Limit> {
        let mut edges = Vec::new();
        for (place, constraint) in
            self.system.constraints.iter().enumerate().skip(self.first_to_tighten)
        {
            let Constraint::NotNegative(slack) = constraint else { continue };
            let mut system = self.system.clone();
            system.constraints[place] = Constraint::Zero(slack.clone());
            if solver.is_solvable(&system)? {
                edges.push(Edge { system, first_to_tighten: place + 1 });
            }
        }
        Ok(edges)
    }
}

/// Systems for the lengths that the blocks of a shape have in the language; then the same with one,
/// two or three of the inequalities made equations.
pub(super) fn edges(target: &Target, shape: &[char]) -> Result<Vec<System>, Limit> {
    let mut systems = target.lengths(shape)?.to_vec();
    let mut newest: Vec<Edge> =
        systems.iter().map(|system| Edge { system: system.clone(), first_to_tighten: 0 }).collect();
    for _ in 0..MOST_TIGHTENED {
        let mut tighter = Vec::new();
        for edge in &newest {
            tighter.extend(edge.tightened(target.solver)?);
        }
        systems.extend(tighter.iter().map(|edge| edge.system.clone()));
        newest = tighter;
    }
    Ok(systems)
}

/// A word of this shape whose lengths solve `system` for every large `n`. It starts from the least
/// solution, and every block that can grow does so as slowly as possible. `None` unless at least
/// `least_growing` blocks can grow.
pub(super) fn word(
    shape: &[char],
    system: &System,
    least_growing: usize,
    solver: &Solver,
) -> Result<Option<BlockWord>, Limit> {
    let lengths: Vec<Linear> = (0..shape.len()).map(Linear::unknown).collect();
    // The solutions of `growth` are what the blocks may gain as `n` grows by 1.
    let mut growth = system.directions();
    let mut growing_blocks = 0;
    for length in &lengths {
        let with_this_block = growth.and(Constraint::positive(length));
        if solver.is_solvable(&with_this_block)? {
            growth = with_this_block;
            growing_blocks += 1;
        }
    }
    if growing_blocks < least_growing {
        return Ok(None);
    }
    let slopes = least_lengths(&growth, &lengths, solver)?;
    let bases = least_lengths(system, &lengths, solver)?;
    match (slopes, bases) {
        (Some(slopes), Some(bases)) => Ok(Some(growing_word(shape, &slopes, &bases))),
        _ => Ok(None),
    }
}

/// The solution with the least sum. Among those, earlier blocks are as short as they can be.
fn least_lengths(
    system: &System,
    lengths: &[Linear],
    solver: &Solver,
) -> Result<Option<Vec<i64>>, Limit> {
    let mut sum_and_lengths = vec![Linear::sum(lengths)];
    sum_and_lengths.extend_from_slice(lengths);
    let least = solver.least(std::slice::from_ref(system), &sum_and_lengths)?;
    Ok(least.map(|values| values[1..].to_vec()))
}

/// The word whose blocks have the lengths `bases` for some `n`, and grow by `slopes` with it.
fn growing_word(shape: &[char], slopes: &[i64], bases: &[i64]) -> BlockWord {
    // Any n may be the one that gives the bases. The largest that leaves no constant negative gives
    // the plainest word: aⁿbⁿ⁺¹, and not aⁿ⁺¹bⁿ⁺².
    let growing_blocks = (0..shape.len()).filter(|&block| slopes[block] > 0);
    let n_of_bases = growing_blocks.map(|block| bases[block] / slopes[block]).min().unwrap_or(0);
    let mut blocks = Vec::new();
    for (block, &letter) in shape.iter().enumerate() {
        let constant = bases[block] - n_of_bases * slopes[block];
        blocks.push(Block { letter, length: Linear::new(vec![slopes[block]], constant) });
    }
    BlockWord { blocks }
}
