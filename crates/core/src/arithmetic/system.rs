//! Constraints, and their conjunctions.

use super::linear::{Linear, gcd};
use crate::limit::{ARITHMETIC_DIGITS, Limit};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Constraint {
    NotNegative(Linear),
    Zero(Linear),
    /// The expression is a multiple of the number, which is positive.
    Multiple(Linear, i64),
}

/// A constraint in lowest terms.
enum Reduced {
    Always,
    Never,
    To(Constraint),
}

impl Constraint {
    pub fn at_most(left: &Linear, right: &Linear) -> Constraint {
        Constraint::NotNegative(right.minus(left))
    }

    pub fn below(left: &Linear, right: &Linear) -> Constraint {
        Constraint::at_most(&left.offset(1), right)
    }

    pub fn equal(left: &Linear, right: &Linear) -> Constraint {
        Constraint::Zero(left.minus(right))
    }

    pub fn positive(value: &Linear) -> Constraint {
        Constraint::NotNegative(value.offset(-1))
    }

    pub fn linear(&self) -> &Linear {
        match self {
            Constraint::NotNegative(linear)
            | Constraint::Zero(linear)
            | Constraint::Multiple(linear, _) => linear,
        }
    }

    /// The same kind of constraint on another expression.
    pub fn on(&self, linear: Linear) -> Constraint {
        match self {
            Constraint::NotNegative(_) => Constraint::NotNegative(linear),
            Constraint::Zero(_) => Constraint::Zero(linear),
            Constraint::Multiple(_, modulus) => Constraint::Multiple(linear, *modulus),
        }
    }

    /// Whether it holds where its expression has this value.
    pub fn allows(&self, value: i64) -> bool {
        match self {
            Constraint::NotNegative(_) => value >= 0,
            Constraint::Zero(_) => value == 0,
            Constraint::Multiple(_, modulus) => value % modulus == 0,
        }
    }

    /// The ways in which it can fail.
    pub fn opposites(&self) -> Vec<Constraint> {
        match self {
            Constraint::NotNegative(linear) => vec![Constraint::positive(&linear.times(-1))],
            Constraint::Zero(linear) => {
                vec![Constraint::positive(linear), Constraint::positive(&linear.times(-1))]
            }
            Constraint::Multiple(linear, modulus) => {
                (1..*modulus).map(|rest| self.on(linear.offset(rest))).collect()
            }
        }
    }

    fn reduced(&self) -> Reduced {
        let (linear, modulus) = match self {
            Constraint::Multiple(linear, modulus) => {
                (&linear.map(|number| number.rem_euclid(*modulus)), *modulus)
            }
            _ => (self.linear(), 0),
        };
        if linear.factors().is_empty() {
            return if self.allows(linear.constant) { Reduced::Always } else { Reduced::Never };
        }
        let divisor =
            linear.factors().iter().fold(modulus, |divisor, &factor| gcd(divisor, factor));
        let divided = linear.map(|number| number.div_euclid(divisor));
        match self {
            Constraint::NotNegative(_) => Reduced::To(self.on(divided)),
            _ if linear.constant % divisor != 0 => Reduced::Never,
            Constraint::Zero(_) => Reduced::To(self.on(divided)),
            Constraint::Multiple(..) => {
                Reduced::To(Constraint::Multiple(divided, modulus / divisor))
            }
        }
    }
}

/// Constraints that must all hold, on unknowns that range over the integers.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct System {
    pub constraints: Vec<Constraint>,
    /// How many unknowns there are.
    pub unknowns: usize,
}

impl System {
    /// This many unknowns, each at least `least`.
    pub fn at_least(least: i64, count: usize) -> (System, Vec<Linear>) {
        let mut system = System::default();
        let unknowns = (0..count).map(|_| system.unknown_from(least)).collect();
        (system, unknowns)
    }

    /// Adds an unknown that is at least `least`.
    pub fn unknown_from(&mut self, least: i64) -> Linear {
        let unknown = Linear::unknown(self.unknowns);
        self.unknowns += 1;
        self.require(Constraint::NotNegative(unknown.offset(-least)));
        unknown
    }

    pub fn require(&mut self, constraint: Constraint) {
        self.constraints.push(constraint);
    }

    pub fn and(&self, constraint: Constraint) -> System {
        let mut both = self.clone();
        both.require(constraint);
        both
    }

    /// With the constraints of `other`, whose unknowns stand for these values.
    pub fn and_at(&self, other: &System, values: &[Linear]) -> System {
        let mut both = self.clone();
        both.constraints
            .extend(other.constraints.iter().map(|own| own.on(own.linear().at(values))));
        both
    }

    /// The steps that lead from any solution to another, however often they are taken.
    pub fn directions(&self) -> System {
        let without_constant =
            |own: &Constraint| own.on(own.linear().offset(-own.linear().constant));
        System {
            constraints: self.constraints.iter().map(without_constant).collect(),
            unknowns: self.unknowns,
        }
    }

    /// The same in lowest terms, without repeats. `None` if that alone shows that it has no
    /// solution.
    pub(super) fn tidied(&self) -> Result<Option<System>, Limit> {
        let mut kept: Vec<Constraint> = Vec::with_capacity(self.constraints.len());
        for constraint in &self.constraints {
            if constraint.linear().has_overflowed {
                return Err(ARITHMETIC_DIGITS);
            }
            match constraint.reduced() {
                Reduced::Always => {}
                Reduced::Never => return Ok(None),
                Reduced::To(reduced) if merge(&mut kept, &reduced) => {}
                Reduced::To(_) => return Ok(None),
            }
        }
        Ok(Some(System { constraints: kept, unknowns: self.unknowns }))
    }
}

/// Adds a constraint, or joins it with a bound on the same expression. False if the two contradict
/// each other.
fn merge(kept: &mut Vec<Constraint>, new: &Constraint) -> bool {
    let Constraint::NotNegative(bound) = new else {
        if !kept.contains(new) {
            kept.push(new.clone());
        }
        return true;
    };
    let mut parallel = None;
    for (at, old) in kept.iter().enumerate() {
        let Constraint::NotNegative(other) = old else { continue };
        if other.factors() == bound.factors() {
            parallel = Some(at);
        } else if other.factors().iter().map(|factor| -factor).eq(bound.factors().iter().copied()) {
            match other.constant + bound.constant {
                ..0 => return false,
                0 => return merge(kept, &Constraint::Zero(bound.clone())),
                _ => {}
            }
        }
    }
    match parallel {
        Some(at) if kept[at].linear().constant <= bound.constant => {}
        Some(at) => kept[at] = new.clone(),
        None => kept.push(new.clone()),
    }
    true
}
