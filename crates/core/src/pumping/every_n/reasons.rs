//! Why a pumped word is outside the language, as a person would say it.
//!
//! A [law](super::laws) is a linear relation, like `#a = #b`, between *quantities*: the counts of
//! letters or the lengths of blocks, known by their numbers. Pumping breaks a law if it changes one
//! side and cannot change the other. So a reason can be checked by reading it.

use super::laws::{Measure, find_laws};
use super::trial::Trial;
use super::{BlockWord, Placement};
use crate::arithmetic::Constraint;
use crate::limit::Limit;

#[derive(Clone, Debug)]
pub(super) enum Reason {
    /// The blocks of the pumped word have one of these sequences of letters, and no word of the
    /// language has any of them.
    Order(Vec<Vec<char>>),
    /// The pumped word breaks a law.
    Laws(BrokenLaws),
    /// There is no reason in words. The solver has shown that the language's condition fails.
    Arithmetic,
}

/// At least one of the `changed` quantities changes, and that breaks one of the laws.
#[derive(Clone, Debug)]
pub(super) struct BrokenLaws {
    pub measure: Measure,
    pub changed: Vec<usize>,
    /// The quantities in the laws that cannot change.
    pub kept: Vec<usize>,
    pub laws: Vec<Constraint>,
}

/// Whether pumping adds letters or takes them away.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Direction {
    Up,
    Down,
}

impl Direction {
    pub fn of(times: i64) -> Direction {
        if times > 1 { Direction::Up } else { Direction::Down }
    }
}

/// What one constant `i` does to the divisions of one placement.
pub(super) struct Effect<'a> {
    placement: &'a Placement,
    /// The orders of letters that can result.
    shapes: Vec<Vec<char>>,
}

/// Finds reasons for one word `z`.
pub(super) struct Reasoner<'a> {
    trial: &'a Trial<'a>,
    letter_laws: Vec<Constraint>,
    block_laws: Vec<Constraint>,
}

impl<'a> Reasoner<'a> {
    pub fn new(trial: &'a Trial<'a>) -> Result<Reasoner<'a>, Limit> {
        let letter_laws = find_laws(trial, Measure::Letters)?;
        let block_laws = find_laws(trial, Measure::Blocks)?;
        Ok(Reasoner { trial, letter_laws, block_laws })
    }

    /// What pumping with `i = times` makes of the divisions of a placement.
    pub fn effect(&self, placement: &'a Placement, times: i64) -> Result<Effect<'a>, Limit> {
        let divisions = placement.divisions(self.trial.z, self.trial.least_n);
        let mut shapes = Vec::new();
        for form in self.trial.pumped(placement, times, &divisions)? {
            shapes.push(form.blocks.iter().map(|block| block.letter).collect());
        }
        Ok(Effect { placement, shapes })
    }

    /// One reason in words that holds for all the effects, if there is one: a law on letters, a law
    /// on blocks, or else the order of the letters. All effects pump in this `direction`.
    pub fn reason(
        &self,
        effects: &[&Effect],
        direction: Direction,
    ) -> Result<Option<Reason>, Limit> {
        let z = self.trial.z;
        let change_of_counts = Change::new(z, Measure::Letters, effects, direction);
        if let Some(broken) = change_of_counts.broken_laws(&self.letter_laws) {
            return Ok(Some(Reason::Laws(broken)));
        }
        let shapes = distinct_shapes(effects);
        // A law on blocks speaks only of words that have the blocks of z.
        if shapes == [z.shape()] {
            let change_of_lengths = Change::new(z, Measure::Blocks, effects, direction);
            if let Some(broken) = change_of_lengths.broken_laws(&self.block_laws) {
                return Ok(Some(Reason::Laws(broken)));
            }
        }
        for shape in &shapes {
            let some_word_has_shape = !self.trial.target.lengths(shape)?.is_empty();
            if some_word_has_shape {
                return Ok(None);
            }
        }
        Ok(Some(Reason::Order(shapes)))
    }
}

fn distinct_shapes(effects: &[&Effect]) -> Vec<Vec<char>> {
    let mut shapes: Vec<Vec<char>> = Vec::new();
    for shape in effects.iter().flat_map(|effect| &effect.shapes) {
        if !shapes.contains(shape) {
            shapes.push(shape.clone());
        }
    }
    shapes
}

/// What pumping does to the quantities of one measure, in several placements.
struct Change {
    measure: Measure,
    direction: Direction,
    /// For each placement, the quantities that it changes.
    by_placement: Vec<Vec<usize>>,
    /// The quantities that some placement changes, in ascending order.
    may_change: Vec<usize>,
    /// The quantities that none changes, in ascending order.
    fixed: Vec<usize>,
}

impl Change {
    fn new(z: &BlockWord, measure: Measure, effects: &[&Effect], direction: Direction) -> Change {
        let mut by_placement: Vec<Vec<usize>> = Vec::new();
        for effect in effects {
            let touched = (0..z.blocks.len()).filter(|&block| effect.placement.touches(block));
            by_placement.push(touched.map(|block| measure.quantity_of(z, block)).collect());
        }
        let (may_change, fixed) = (0..measure.quantity_count(z))
            .partition(|quantity| by_placement.iter().any(|changed| changed.contains(quantity)));
        Change { measure, direction, by_placement, may_change, fixed }
    }

    /// A few of the laws, such that every placement breaks one of them. `None` if some placement is
    /// not sure to break any. Earlier laws are preferred.
    fn broken_laws(&self, laws: &[Constraint]) -> Option<BrokenLaws> {
        let law_for = |quantity: usize| laws.iter().find(|law| self.breaks(law, quantity));
        let mut changed = self.may_change.clone();
        changed.retain(|&quantity| law_for(quantity).is_some());
        if !self.always_changes_one_of(&changed) {
            return None;
        }
        self.drop_needless(&mut changed);

        let mut broken: Vec<Constraint> = Vec::new();
        for &quantity in &changed {
            let is_covered = broken.iter().any(|law| self.breaks(law, quantity));
            if !is_covered && let Some(law) = law_for(quantity) {
                broken.push(law.clone());
            }
        }
        let mut kept = self.fixed.clone();
        kept.retain(|&quantity| broken.iter().any(|law| law.linear().factor(quantity) != 0));
        Some(BrokenLaws { measure: self.measure, changed, kept, laws: broken })
    }

    /// Whether the law is sure to fail once this quantity changes.
    fn breaks(&self, law: &Constraint, quantity: usize) -> bool {
        let sign_of = |quantity: usize| law.linear().factor(quantity).signum();
        let sign = sign_of(quantity);
        if sign == 0 {
            return false;
        }
        // All quantities change in the same direction, so only one on the other side of the law
        // can make up for it.
        if self.may_change.iter().any(|&counterweight| sign_of(counterweight) == -sign) {
            return false;
        }
        // A law says `sum = 0` or `sum ≥ 0`, and the sum is 0 in z. So any change breaks an
        // equation, and a fall breaks an inequality.
        let sum_falls = match self.direction {
            Direction::Up => sign < 0,
            Direction::Down => sign > 0,
        };
        matches!(law, Constraint::Zero(_)) || sum_falls
    }

    /// Whether every placement changes one of these quantities.
    fn always_changes_one_of(&self, quantities: &[usize]) -> bool {
        let has_one =
            |changed: &Vec<usize>| changed.iter().any(|quantity| quantities.contains(quantity));
        self.by_placement.iter().all(has_one)
    }

    /// Leaves out quantities, the last first, as long as every placement still changes one.
    fn drop_needless(&self, quantities: &mut Vec<usize>) {
        for place in (0..quantities.len()).rev() {
            let dropped = quantities.remove(place);
            if !self.always_changes_one_of(quantities) {
                quantities.insert(place, dropped);
            }
        }
    }
}
