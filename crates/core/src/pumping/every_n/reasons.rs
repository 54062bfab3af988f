//! Why a pumped word is outside the language, as a person would say it.
//!
//! A law is a linear relation that every word of the language obeys, and that `z` only just obeys.
//! Pumping breaks it if it changes one side and cannot change the other. So a reason can be checked
//! by reading it.

use super::trial::Trial;
use super::{BlockWord, Placement};
use crate::arithmetic::{Constraint, Linear, System, gcd};
use crate::limit::Limit;

/// What a law speaks of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Measure {
    /// How often each letter of `z` occurs, in any word.
    Letters,
    /// The lengths of the blocks, in a word that has the same blocks as `z`.
    Blocks,
}

#[derive(Clone, Debug)]
pub(super) enum Reason {
    /// The letters come in one of these orders, and no word has any of them.
    Order(Vec<Vec<char>>),
    /// At least one of the `changed` quantities changes, and that breaks one of the laws. No others
    /// in them change.
    Laws { measure: Measure, changed: Vec<usize>, kept: Vec<usize>, laws: Vec<Constraint> },
    /// Only the condition as a whole shows it.
    Arithmetic,
}

/// What one constant `i` does to the divisions of one placement.
pub(super) struct Effect<'a> {
    pub placement: &'a Placement,
    /// The orders of letters that can result.
    pub shapes: Vec<Vec<char>>,
}

pub(super) struct Reasoner<'a> {
    trial: &'a Trial<'a>,
    /// For each measure, the simplest first.
    laws: [Vec<Constraint>; 2],
}

/// Those of the candidates that hold in all the systems, and with equality where the quantities
/// have these values.
fn laws_among(
    candidates: &[Vec<i64>],
    values: &[Linear],
    systems: &[System],
    trial: &Trial,
) -> Result<Vec<Constraint>, Limit> {
    let never_positive = |linear: &Linear| -> Result<bool, Limit> {
        for system in systems {
            if trial.target.solver.is_solvable(&system.and(Constraint::positive(linear)))? {
                return Ok(false);
            }
        }
        Ok(true)
    };
    let (mut equations, mut bounds) = (Vec::new(), Vec::new());
    for factors in candidates {
        let sum = Linear::new(factors.clone(), 0);
        let Some(at_z) = sum.at(values).value() else { continue };
        let excess = sum.offset(-at_z);
        match (never_positive(&excess)?, never_positive(&excess.times(-1))?) {
            (true, true) => equations.push(Constraint::Zero(excess)),
            (true, false) => bounds.push(Constraint::NotNegative(excess.times(-1))),
            (false, true) => bounds.push(Constraint::NotNegative(excess)),
            (false, false) => {}
        }
    }
    equations.append(&mut bounds);
    equations.sort_by_key(|law| law.linear().factors().iter().filter(|own| **own != 0).count());
    Ok(equations)
}

/// The factors of single quantities, ratios of two, sums of two against a third, and what the
/// systems themselves hold.
fn candidates(values: &[Linear], systems: &[System]) -> Vec<Vec<i64>> {
    let with = |terms: &[(usize, i64)]| {
        let mut factors = vec![0; values.len()];
        terms.iter().for_each(|&(at, factor)| factors[at] += factor);
        factors
    };
    let mut all = Vec::new();
    for first in 0..values.len() {
        all.push(with(&[(first, 1)]));
        for second in first + 1..values.len() {
            let (own, other) = (values[first].factor(0), values[second].factor(0));
            if own > 0 && other > 0 {
                all.push(with(&[
                    (first, other / gcd(own, other)),
                    (second, -own / gcd(own, other)),
                ]));
                let thirds =
                    (0..values.len()).filter(|&third| values[third].factor(0) == own + other);
                all.extend(thirds.map(|third| with(&[(first, 1), (second, 1), (third, -1)])));
            }
        }
    }
    let stated =
        systems.iter().flat_map(|system| &system.constraints).map(|own| own.linear().factors());
    all.extend(
        stated
            .filter(|factors| factors.iter().filter(|own| **own != 0).count() > 2)
            .map(<[i64]>::to_vec),
    );
    all
}

impl<'a> Reasoner<'a> {
    pub fn new(trial: &'a Trial<'a>) -> Result<Reasoner<'a>, Limit> {
        let (z, target) = (trial.z, trial.target);
        let laws = |measure: Measure, systems: &[System]| {
            let values = measure.values(z);
            laws_among(&candidates(&values, systems), &values, systems, trial)
        };
        let of_letters = laws(Measure::Letters, &target.sets.counts(&z.letters(), target.solver)?)?;
        Ok(Reasoner {
            trial,
            laws: [of_letters, laws(Measure::Blocks, &target.lengths(&z.shape())?)?],
        })
    }

    pub fn effect(&self, placement: &'a Placement, times: i64) -> Result<Effect<'a>, Limit> {
        let forms = self.trial.pumped(
            placement,
            times,
            &placement.system(self.trial.z, self.trial.least_n),
        )?;
        let shapes = forms.iter().map(|(word, _)| word.iter().map(|block| block.letter).collect());
        Ok(Effect { placement, shapes: shapes.collect() })
    }

    /// One reason for all the effects, which are those of pumping up, or of pumping down.
    pub fn reason(&self, effects: &[&Effect], is_up: bool) -> Result<Option<Reason>, Limit> {
        let mut shapes: Vec<Vec<char>> = Vec::new();
        for shape in effects.iter().flat_map(|effect| &effect.shapes) {
            if !shapes.contains(shape) {
                shapes.push(shape.clone());
            }
        }
        let mut reason = self.broken_laws(Measure::Letters, effects, is_up);
        if reason.is_none() && shapes == [self.trial.z.shape()] {
            reason = self.broken_laws(Measure::Blocks, effects, is_up);
        }
        if reason.is_some() {
            return Ok(reason);
        }
        for shape in &shapes {
            if !self.trial.target.lengths(shape)?.is_empty() {
                return Ok(None);
            }
        }
        Ok(Some(Reason::Order(shapes)))
    }

    fn broken_laws(&self, measure: Measure, effects: &[&Effect], is_up: bool) -> Option<Reason> {
        let z = self.trial.z;
        let count = measure.values(z).len();
        let changes = |effect: &Effect, quantity: usize| {
            (0..z.blocks.len()).any(|block| {
                measure.quantity(z, block) == quantity && effect.placement.touches(block)
            })
        };
        let may_change: Vec<usize> =
            (0..count).filter(|&own| effects.iter().any(|effect| changes(effect, own))).collect();
        let is_broken_by = |law: &Constraint, quantity: usize| {
            let sign = law.linear().factor(quantity).signum();
            let can_be_made_up =
                may_change.iter().any(|&other| law.linear().factor(other).signum() == -sign);
            sign != 0
                && !can_be_made_up
                && (matches!(law, Constraint::Zero(_)) || (sign < 0) == is_up)
        };
        let law_for = |quantity: usize| {
            self.laws[measure as usize].iter().find(|law| is_broken_by(law, quantity))
        };
        let is_enough = |changed: &[usize]| {
            effects.iter().all(|effect| changed.iter().any(|&own| changes(effect, own)))
        };
        let mut changed: Vec<usize> =
            may_change.iter().copied().filter(|&own| law_for(own).is_some()).collect();
        if !is_enough(&changed) {
            return None;
        }
        for at in (0..changed.len()).rev() {
            let spared = changed.remove(at);
            if !is_enough(&changed) {
                changed.insert(at, spared);
            }
        }
        let mut laws: Vec<Constraint> = Vec::new();
        for &quantity in &changed {
            if !laws.iter().any(|law| is_broken_by(law, quantity)) {
                laws.extend(law_for(quantity).cloned());
            }
        }
        let is_kept = |own: &usize| {
            !may_change.contains(own) && laws.iter().any(|law| law.linear().factor(*own) != 0)
        };
        Some(Reason::Laws { measure, changed, kept: (0..count).filter(is_kept).collect(), laws })
    }
}

impl Measure {
    /// The quantity that a block counts towards.
    fn quantity(self, z: &BlockWord, block: usize) -> usize {
        match self {
            Measure::Letters => {
                z.letters().iter().position(|&own| own == z.blocks[block].letter).unwrap_or(0)
            }
            Measure::Blocks => block,
        }
    }

    /// What each quantity is in `z`.
    pub fn values(self, z: &BlockWord) -> Vec<Linear> {
        let mut values =
            vec![
                Linear::default();
                if self == Measure::Letters { z.letters().len() } else { z.blocks.len() }
            ];
        for (at, block) in z.blocks.iter().enumerate() {
            let quantity = self.quantity(z, at);
            values[quantity] = values[quantity].plus(&block.length);
        }
        values
    }
}
