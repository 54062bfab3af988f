//! Words to try as `z`. A good one lies at the edge of what the condition allows, however large `n`
//! gets.

use super::BlockWord;
use super::block_word::MOST_BLOCKS;
use super::target::Target;
use crate::arithmetic::{Constraint, Linear, Solver, System};
use crate::language::{Block, LinearSets};
use crate::limit::Limit;

/// The letters of a word variable are tried in every order if they are at most this many.
const MOST_PERMUTED: usize = 4;
/// Past so many values of the variables, only so short a shape is worth trying.
const FIRST_VALUES: usize = 2;
const SHORT: usize = 4;
/// From a shape of up to this many blocks, any of them are left out in turn.
const MOST_THINNED: usize = 7;

/// For a word variable with these letters.
fn values(letters: &[char]) -> Vec<Vec<char>> {
    let mut values = vec![letters.to_vec()];
    let mut orders = vec![Vec::new()];
    for (count, &letter) in letters.iter().enumerate().filter(|_| letters.len() <= MOST_PERMUTED) {
        let with_letter =
            |order: &Vec<char>, at: usize| [&order[..at], &[letter], &order[at..]].concat();
        orders = orders
            .iter()
            .flat_map(|order| (0..=count).rev().map(|at| with_letter(order, at)))
            .collect();
    }
    if let [a, b, ..] = *letters {
        values.extend([vec![a, b], vec![a, b, a], vec![a, b, a, b]]);
    }
    orders.sort();
    values.extend(orders);
    values
}

/// Orders of letters. The pattern's own comes first, and then the short ones, which give short
/// proofs.
pub(super) fn shapes(sets: &LinearSets) -> Vec<Vec<char>> {
    let mut shapes: Vec<Vec<char>> = Vec::new();
    let is_worthy = |(turn, shape): &(usize, Vec<char>)| {
        shape.len() <= if *turn < FIRST_VALUES { MOST_BLOCKS } else { SHORT }
    };
    for (_, whole) in sets.shapes(values).into_iter().filter(is_worthy) {
        for dropped in 0..if whole.len() <= MOST_THINNED { 1 << whole.len() } else { 1 } {
            let mut shape: Vec<char> =
                (0..whole.len()).filter(|at| dropped >> at & 1 == 0).map(|at| whole[at]).collect();
            shape.dedup();
            if !shape.is_empty() && !shapes.contains(&shape) {
                shapes.push(shape);
            }
        }
    }
    if let Some((_, others)) = shapes.split_first_mut() {
        others.sort_by_key(Vec::len);
    }
    shapes
}

/// The lengths that a shape can have; then the same with one, two or three of the inequalities made
/// equations.
pub(super) fn edges(target: &Target, shape: &[char]) -> Result<Vec<System>, Limit> {
    let mut edges: Vec<(System, usize)> =
        target.lengths(shape)?.iter().map(|system| (system.clone(), 0)).collect();
    let mut done = 0;
    for _ in 0..3 {
        for at in std::mem::replace(&mut done, edges.len())..done {
            let (system, first) = edges[at].clone();
            for (place, constraint) in system.constraints.iter().enumerate().skip(first) {
                let mut tight = system.clone();
                tight.constraints[place] = Constraint::Zero(constraint.linear().clone());
                if matches!(constraint, Constraint::NotNegative(_))
                    && target.solver.is_solvable(&tight)?
                {
                    edges.push((tight, place + 1));
                }
            }
        }
    }
    Ok(edges.into_iter().map(|(system, _)| system).collect())
}

/// The word with the least lengths in `system`, and the slowest growth in every block that can
/// grow. `None` unless at least `least_growing` can.
pub(super) fn word(
    shape: &[char],
    system: &System,
    least_growing: usize,
    solver: &Solver,
) -> Result<Option<BlockWord>, Limit> {
    let lengths: Vec<Linear> = (0..shape.len()).map(Linear::unknown).collect();
    let mut growth = system.directions();
    let mut growing = 0;
    for length in &lengths {
        let faster = growth.and(Constraint::positive(length));
        if solver.is_solvable(&faster)? {
            (growth, growing) = (faster, growing + 1);
        }
    }
    if growing < least_growing {
        return Ok(None);
    }
    let measures = [&[Linear::sum(&lengths)], &lengths[..]].concat();
    let least = |system: &System| solver.least(std::slice::from_ref(system), &measures);
    let (Some(slopes), Some(bases)) = (least(&growth)?, least(system)?) else { return Ok(None) };
    let pairs = || slopes[1..].iter().zip(&bases[1..]);
    // Where n starts is free. This start leaves the least constants.
    let start = pairs()
        .filter(|(slope, _)| **slope > 0)
        .map(|(slope, base)| base / slope)
        .min()
        .unwrap_or(0);
    let block = |(&letter, (&slope, base)): (&char, (&i64, &i64))| Block {
        letter,
        length: Linear::new(vec![slope], base - start * slope),
    };
    Ok(Some(BlockWord { blocks: shape.iter().zip(pairs()).map(block).collect() }))
}
