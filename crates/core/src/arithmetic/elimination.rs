//! Removes one unknown from a system, exactly: Pugh's Omega test.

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

/// The unknowns of `linear` that are to go, each with its factor.
fn doomed(linear: &Linear, kept: usize) -> Vec<(usize, i64)> {
    let factors = linear.factors().iter().copied().enumerate();
    factors.filter(|(unknown, factor)| *factor != 0 && *unknown >= kept).collect()
}

/// Systems that are nearer to holding only the first `kept` unknowns. `None` if `system` holds no
/// others.
pub(super) fn step(
    system: &System,
    kept: usize,
    shadow: Shadow,
) -> Result<Option<Vec<System>>, Limit> {
    let mut chosen = None;
    for (at, constraint) in system.constraints.iter().enumerate() {
        let Some(least) =
            doomed(constraint.linear(), kept).iter().map(|(_, factor)| factor.abs()).min()
        else {
            continue;
        };
        let cost = match constraint {
            Constraint::Zero(_) => least,
            Constraint::Multiple(..) => i64::MAX,
            Constraint::NotNegative(_) => continue,
        };
        if chosen.is_none_or(|(best, _)| cost < best) {
            chosen = Some((cost, at));
        }
    }
    if let Some((_, at)) = chosen {
        return Ok(Some(vec![by_equation(system.clone(), at, kept)?]));
    }
    let unknowns = kept..system.unknowns;
    let bounds = unknowns.map(|unknown| Bounds::of(system, unknown)).filter(Bounds::has_any);
    bounds
        .min_by_key(|bounds| (!bounds.is_exact(), bounds.lower.len() * bounds.upper.len()))
        .map(|bounds| bounds.shadows(shadow))
        .transpose()
}

/// Solves the constraint at this place for one of its unknowns.
fn by_equation(mut system: System, at: usize, kept: usize) -> Result<System, Limit> {
    let mut equation = match system.constraints.swap_remove(at) {
        Constraint::Multiple(linear, modulus) => {
            system.unknowns += 1;
            linear.plus_times(-modulus, &Linear::unknown(system.unknowns - 1))
        }
        other => other.linear().clone(),
    };
    loop {
        let present = doomed(&equation, kept);
        let least = present.iter().min_by_key(|(_, factor)| factor.abs());
        let Some(&(unknown, factor)) = least.filter(|_| !equation.has_overflowed) else {
            return Err(ARITHMETIC_DIGITS);
        };
        if factor.abs() == 1 || present.len() == 1 {
            return substituted(system, &equation, unknown);
        }
        // Euclid's algorithm: a change of unknowns leaves the other factors smaller than this one.
        let mut shift = Linear::default();
        for &(other, own) in present.iter().filter(|(other, _)| *other != unknown) {
            shift = shift.plus_times(-(own / factor), &Linear::unknown(other));
        }
        let shifted = |linear: &Linear| linear.plus_times(linear.factor(unknown), &shift);
        equation = shifted(&equation);
        for constraint in &mut system.constraints {
            *constraint = constraint.on(shifted(constraint.linear()));
        }
    }
}

/// With `factor · unknown + rest = 0`, the others are multiplied by the factor, and it must divide
/// the rest.
fn substituted(mut system: System, equation: &Linear, unknown: usize) -> Result<System, Limit> {
    let equation = equation.times(equation.factor(unknown).signum());
    let factor = equation.factor(unknown);
    for constraint in system.constraints.iter_mut().filter(|own| own.linear().factor(unknown) != 0)
    {
        let linear = constraint
            .linear()
            .times(factor)
            .plus_times(-constraint.linear().factor(unknown), &equation);
        *constraint = match constraint {
            Constraint::Multiple(_, modulus) => {
                Constraint::Multiple(linear, modulus.checked_mul(factor).ok_or(ARITHMETIC_DIGITS)?)
            }
            _ => constraint.on(linear),
        };
    }
    system.require(Constraint::Multiple(equation, factor));
    Ok(system)
}

/// The inequalities on an unknown that is in no other constraint.
struct Bounds<'a> {
    system: &'a System,
    unknown: usize,
    lower: Vec<&'a Linear>,
    upper: Vec<&'a Linear>,
}

impl<'a> Bounds<'a> {
    fn of(system: &'a System, unknown: usize) -> Bounds<'a> {
        let with_sign = |sign: i64| {
            let all = system.constraints.iter().map(Constraint::linear);
            all.filter(|linear| linear.factor(unknown).signum() == sign).collect()
        };
        Bounds { system, unknown, lower: with_sign(1), upper: with_sign(-1) }
    }

    fn has_any(&self) -> bool {
        self.lower.len() + self.upper.len() > 0
    }

    fn size(&self, bound: &Linear) -> i64 {
        bound.factor(self.unknown).abs()
    }

    /// Whether an integer lies between the bounds whenever a real number does.
    fn is_exact(&self) -> bool {
        [&self.lower, &self.upper].iter().any(|side| side.iter().all(|bound| self.size(bound) == 1))
    }

    /// The dark shadow, where the bounds are so far apart that an integer must fit; and the
    /// splinters, where the unknown is close to one of its bounds.
    fn shadows(self, shadow: Shadow) -> Result<Vec<System>, Limit> {
        let mut dark = self.system.clone();
        dark.constraints.retain(|constraint| constraint.linear().factor(self.unknown) == 0);
        for &lower in &self.lower {
            for &upper in &self.upper {
                let (a, b) = (self.size(upper), self.size(lower));
                let gap = lower.times(a).plus_times(b, upper);
                let margin = if shadow == Shadow::Exact {
                    Linear::of(a - 1).times(b - 1)
                } else {
                    Linear::of(0)
                };
                dark.require(Constraint::at_most(&margin, &gap));
            }
        }
        let mut systems = Vec::new();
        if shadow == Shadow::Exact && !self.is_exact() {
            let largest =
                |side: &[&Linear]| side.iter().map(|bound| self.size(bound)).max().unwrap_or(1);
            let (near, far) = if largest(&self.lower) <= largest(&self.upper) {
                (&self.lower, largest(&self.upper))
            } else {
                (&self.upper, largest(&self.lower))
            };
            for bound in near {
                let size = self.size(bound);
                let count = size - (size + far - 1) / far;
                ARITHMETIC_STEPS.check_wide(
                    (count as u64).saturating_mul(self.system.constraints.len() as u64),
                )?;
                systems.extend(
                    (0..count).map(|slack| self.system.and(Constraint::Zero(bound.offset(-slack)))),
                );
            }
        }
        // Last, as it is tried first.
        systems.push(dark);
        Ok(systems)
    }
}
