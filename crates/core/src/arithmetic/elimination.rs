//! Removes one unknown from a system, exactly: Pugh's Omega test.
//!
//! An equation or congruence is solved for the unknown. Where there are only inequalities, each
//! lower bound on the unknown is paired with each upper bound. Throughout, the first `kept`
//! unknowns stay, and all others are to go.
//!
//! Pugh calls the system that is left a *shadow*. The *real shadow* asks for a real number between
//! the bounds, and may allow too much. The *dark shadow* asks for bounds so far apart that an
//! integer surely fits, and may allow too little. *Splinters* are further systems, for the
//! solutions that the dark shadow misses.

use super::linear::Linear;
use super::system::{Constraint, System};
use crate::limit::{ARITHMETIC_DIGITS, ARITHMETIC_STEPS, Limit};

/// What becomes of the inequalities on an unknown.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shadow {
    /// Systems that allow just the same values for the other unknowns.
    Exact,
    /// One system, which asks only for a real number between the bounds, and so may allow more.
    Real,
}

/// `factor · unknown`.
#[derive(Clone, Copy)]
struct Term {
    unknown: usize,
    factor: i64,
}

/// The terms of `linear` whose unknowns are to go.
fn unwanted_terms(linear: &Linear, kept: usize) -> impl Iterator<Item = Term> {
    let factors = linear.factors().iter().enumerate().skip(kept);
    factors.map(|(unknown, &factor)| Term { unknown, factor }).filter(|term| term.factor != 0)
}

/// Systems that are nearer to holding only the first `kept` unknowns. `None` if `system` holds no
/// others.
pub(super) fn eliminate_one(
    system: &System,
    kept: usize,
    shadow: Shadow,
) -> Result<Option<Vec<System>>, Limit> {
    if let Some(place) = easiest_equation(system, kept) {
        let solved = solve_equation(system.clone(), place, kept)?;
        return Ok(Some(vec![solved]));
    }
    // Best is an unknown that needs no splinters, and then one that makes few new inequalities.
    let easiest = (kept..system.unknowns)
        .map(|unknown| Bounds::of(system, unknown))
        .filter(Bounds::has_any)
        .min_by_key(|bounds| (!bounds.is_exact(), bounds.pair_count()));
    match easiest {
        Some(bounds) => Ok(Some(bounds.shadows(shadow)?)),
        None => Ok(None),
    }
}

/// The index of the equation with the smallest factor of an unknown that is to go. Congruences come
/// last, as each brings in a new unknown. `None` if such unknowns are only in inequalities.
fn easiest_equation(system: &System, kept: usize) -> Option<usize> {
    let cost = |constraint: &Constraint| {
        let smallest_factor =
            unwanted_terms(constraint.linear(), kept).map(|term| term.factor.abs()).min()?;
        match constraint {
            Constraint::Zero(_) => Some(smallest_factor),
            Constraint::Multiple(..) => Some(i64::MAX),
            Constraint::NotNegative(_) => None,
        }
    };
    let constraints = system.constraints.iter().enumerate();
    let (_, place) =
        constraints.filter_map(|(place, constraint)| Some((cost(constraint)?, place))).min()?;
    Some(place)
}

/// Solves the equation or congruence at this index for an unknown that is to go, and removes that
/// unknown from the system.
fn solve_equation(mut system: System, place: usize, kept: usize) -> Result<System, Limit> {
    let mut equation = match system.constraints.swap_remove(place) {
        // A multiple of the modulus is the modulus times some integer.
        Constraint::Multiple(linear, modulus) => {
            linear.plus_times(-modulus, &system.free_unknown())
        }
        // `easiest_equation` never picks an inequality.
        Constraint::Zero(linear) | Constraint::NotNegative(linear) => linear,
    };
    loop {
        if equation.has_overflowed {
            return Err(ARITHMETIC_DIGITS);
        }
        let terms: Vec<Term> = unwanted_terms(&equation, kept).collect();
        let pivot = terms.iter().min_by_key(|term| term.factor.abs()).ok_or(ARITHMETIC_DIGITS)?;
        if pivot.factor.abs() == 1 || terms.len() == 1 {
            return substitute(system, &equation, pivot.unknown);
        }
        // Euclid's algorithm: putting `pivot + shift` for the pivot leaves the other factors
        // smaller than the pivot's. The change can be undone in integers, so it loses no solution.
        let mut shift = Linear::default();
        for term in &terms {
            if term.unknown != pivot.unknown {
                let quotient = term.factor / pivot.factor;
                shift = shift.plus_times(-quotient, &Linear::unknown(term.unknown));
            }
        }
        let shifted = |linear: &Linear| linear.plus_times(linear.factor(pivot.unknown), &shift);
        equation = shifted(&equation);
        for constraint in &mut system.constraints {
            *constraint = constraint.on(shifted(constraint.linear()));
        }
    }
}

/// Uses `factor · unknown + rest = 0` to remove the unknown. Each constraint that holds it is
/// multiplied by the factor first, so that no fractions arise.
fn substitute(mut system: System, equation: &Linear, unknown: usize) -> Result<System, Limit> {
    // A positive factor keeps the direction of the inequalities.
    let equation = equation.times(equation.factor(unknown).signum());
    let factor = equation.factor(unknown);
    for constraint in &mut system.constraints {
        let factor_here = constraint.linear().factor(unknown);
        if factor_here == 0 {
            continue;
        }
        let linear = constraint.linear().times(factor).plus_times(-factor_here, &equation);
        *constraint = match constraint {
            Constraint::Multiple(_, modulus) => {
                let modulus = modulus.checked_mul(factor).ok_or(ARITHMETIC_DIGITS)?;
                Constraint::Multiple(linear, modulus)
            }
            _ => constraint.on(linear),
        };
    }
    // The unknown is an integer only if the factor divides the rest. Its own term is a multiple of
    // the factor, and so vanishes when the system is tidied.
    system.require(Constraint::Multiple(equation, factor));
    Ok(system)
}

/// The inequalities on an unknown that is in no equation or congruence.
struct Bounds<'a> {
    system: &'a System,
    unknown: usize,
    lower: Vec<&'a Linear>,
    upper: Vec<&'a Linear>,
}

impl<'a> Bounds<'a> {
    fn of(system: &'a System, unknown: usize) -> Bounds<'a> {
        let expressions = || system.constraints.iter().map(Constraint::linear);
        let lower = expressions().filter(|linear| linear.factor(unknown) > 0).collect();
        let upper = expressions().filter(|linear| linear.factor(unknown) < 0).collect();
        Bounds { system, unknown, lower, upper }
    }

    fn has_any(&self) -> bool {
        !self.lower.is_empty() || !self.upper.is_empty()
    }

    fn pair_count(&self) -> usize {
        self.lower.len() * self.upper.len()
    }

    /// The factor of the unknown in a bound, without its sign.
    fn weight(&self, bound: &Linear) -> i64 {
        bound.factor(self.unknown).abs()
    }

    fn greatest_weight(&self, side: &[&Linear]) -> i64 {
        side.iter().map(|bound| self.weight(bound)).max().unwrap_or(1)
    }

    /// Whether an integer lies between the bounds whenever a real number does. That is so if all
    /// bounds on one side have the weight 1, as the tightest of them is then an integer itself.
    fn is_exact(&self) -> bool {
        self.greatest_weight(&self.lower) == 1 || self.greatest_weight(&self.upper) == 1
    }

    /// The systems that take the place of this one when the unknown goes.
    fn shadows(&self, shadow: Shadow) -> Result<Vec<System>, Limit> {
        let mut systems = Vec::new();
        if shadow == Shadow::Exact && !self.is_exact() {
            systems = self.splinters()?;
        }
        // The solver takes the last one first, and this one is likeliest to have a solution.
        systems.push(self.paired(shadow));
        Ok(systems)
    }

    /// The system that says that each lower bound is below each upper bound. For an exact shadow
    /// they must be so far apart that an integer surely fits between: that is Pugh's dark shadow.
    fn paired(&self, shadow: Shadow) -> System {
        let mut paired = self.system.clone();
        paired.constraints.retain(|constraint| constraint.linear().factor(self.unknown) == 0);
        for &lower in &self.lower {
            for &upper in &self.upper {
                let lower_weight = self.weight(lower);
                let upper_weight = self.weight(upper);
                // The unknown cancels in this sum.
                let gap = lower.times(upper_weight).plus_times(lower_weight, upper);
                let margin = match shadow {
                    Shadow::Exact => Linear::of(upper_weight - 1).times(lower_weight - 1),
                    Shadow::Real => Linear::of(0),
                };
                paired.require(Constraint::at_most(&margin, &gap));
            }
        }
        paired
    }

    /// The systems for the solutions that the dark shadow misses. In each, the unknown is at a
    /// fixed distance from one bound.
    ///
    /// Such a solution is close to some lower bound, and also to some upper bound. So it is enough
    /// to take one side, and to try each small distance from its bounds.
    fn splinters(&self) -> Result<Vec<System>, Limit> {
        let lower_weight = self.greatest_weight(&self.lower);
        let upper_weight = self.greatest_weight(&self.upper);
        // Smaller weights leave fewer distances to try.
        let near_side = if lower_weight <= upper_weight { &self.lower } else { &self.upper };
        let far_weight = lower_weight.max(upper_weight);

        let mut splinters = Vec::new();
        for bound in near_side {
            let weight = self.weight(bound);
            // By Pugh, the distance is at most `weight − 1 − weight / far_weight`. Counted from 0,
            // that makes `weight − ⌈weight / far_weight⌉` distances.
            let distance_count = weight - (weight + far_weight - 1) / far_weight;
            let size = (distance_count as u64).saturating_mul(self.system.constraints.len() as u64);
            ARITHMETIC_STEPS.check_wide(size)?;
            for distance in 0..distance_count {
                splinters.push(self.system.and(Constraint::Zero(bound.offset(-distance))));
            }
        }
        Ok(splinters)
    }
}
