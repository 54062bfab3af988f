//! Constraints, and their conjunctions.

use super::linear::{Linear, gcd};
use crate::limit::{ARITHMETIC_DIGITS, Limit};

/// What the value of an expression must be.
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
    /// `left ≤ right`.
    pub fn at_most(left: &Linear, right: &Linear) -> Constraint {
        Constraint::NotNegative(right.minus(left))
    }

    /// `left < right`.
    pub fn below(left: &Linear, right: &Linear) -> Constraint {
        Constraint::at_most(&left.offset(1), right)
    }

    pub fn equal(left: &Linear, right: &Linear) -> Constraint {
        Constraint::Zero(left.minus(right))
    }

    pub fn positive(value: &Linear) -> Constraint {
        Constraint::NotNegative(value.offset(-1))
    }

    pub(super) fn negative(value: &Linear) -> Constraint {
        Constraint::positive(&value.times(-1))
    }

    /// The expression that it constrains.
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

    /// The ways in which it can fail. No two of them hold together.
    pub fn opposites(&self) -> Vec<Constraint> {
        match self {
            Constraint::NotNegative(linear) => vec![Constraint::negative(linear)],
            Constraint::Zero(linear) => {
                vec![Constraint::positive(linear), Constraint::negative(linear)]
            }
            Constraint::Multiple(linear, modulus) => {
                (1..*modulus).map(|shortfall| self.on(linear.offset(shortfall))).collect()
            }
        }
    }

    /// Divides by the greatest common divisor of the factors, and of the modulus if there is one.
    fn reduced(&self) -> Reduced {
        let (linear, modulus) = match self {
            // Only remainders matter to a congruence.
            Constraint::Multiple(linear, modulus) => {
                (&linear.map(|number| number.rem_euclid(*modulus)), *modulus)
            }
            // Every number divides 0, so this modulus has no effect on the divisor.
            _ => (self.linear(), 0),
        };
        if linear.factors().is_empty() {
            return if self.allows(linear.constant) { Reduced::Always } else { Reduced::Never };
        }
        let divisor = linear.factors().iter().copied().fold(modulus, gcd);
        let divided = linear.map(|number| number.div_euclid(divisor));
        match self {
            // Rounding the constant down loses no integer: 2x − 1 ≥ 0 just where x − 1 ≥ 0.
            Constraint::NotNegative(_) => Reduced::To(self.on(divided)),
            // All else is a multiple of the divisor, so the constant would have to be one too.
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
    /// A system of `count` unknowns, each at least `least`, and those unknowns.
    pub fn at_least(least: i64, count: usize) -> (System, Vec<Linear>) {
        let mut system = System::default();
        let mut unknowns = Vec::with_capacity(count);
        for _ in 0..count {
            unknowns.push(system.unknown_from(least));
        }
        (system, unknowns)
    }

    /// Adds an unknown that can be any integer.
    pub(super) fn free_unknown(&mut self) -> Linear {
        let unknown = Linear::unknown(self.unknowns);
        self.unknowns += 1;
        unknown
    }

    /// Adds an unknown that is at least `least`.
    pub fn unknown_from(&mut self, least: i64) -> Linear {
        let unknown = self.free_unknown();
        self.require(Constraint::NotNegative(unknown.offset(-least)));
        unknown
    }

    pub fn require(&mut self, constraint: Constraint) {
        self.constraints.push(constraint);
    }

    /// A copy with one more constraint.
    pub fn and(&self, constraint: Constraint) -> System {
        let mut both = self.clone();
        both.require(constraint);
        both
    }

    /// A copy with more constraints on the same unknowns.
    pub fn and_all(&self, constraints: &[Constraint]) -> System {
        System { constraints: [&self.constraints, constraints].concat(), unknowns: self.unknowns }
    }

    /// A copy with the constraints of `added`, in which unknown number `i` is replaced by
    /// `values[i]`.
    pub fn and_substituted(&self, added: &System, values: &[Linear]) -> System {
        let mut both = self.clone();
        for constraint in &added.constraints {
            both.require(constraint.on(constraint.linear().substitute(values)));
        }
        both
    }

    /// The system without its constants. Its solutions are the vectors that can be added to any
    /// solution of this one, any number of times, to give another.
    pub fn directions(&self) -> System {
        let homogeneous =
            |constraint: &Constraint| constraint.on(constraint.linear().without_constant());
        let constraints = self.constraints.iter().map(homogeneous).collect();
        System { constraints, unknowns: self.unknowns }
    }

    /// The same in lowest terms, without repeats. `None` if that alone shows that it has no
    /// solution.
    pub(super) fn tidied(&self) -> Result<Option<System>, Limit> {
        let constraints = Vec::with_capacity(self.constraints.len());
        let mut tidy = System { constraints, unknowns: self.unknowns };
        for constraint in &self.constraints {
            if constraint.linear().has_overflowed {
                return Err(ARITHMETIC_DIGITS);
            }
            let outcome = match constraint.reduced() {
                Reduced::Always => Ok(()),
                Reduced::Never => Err(Contradiction),
                Reduced::To(Constraint::NotNegative(bound)) => tidy.merge_bound(bound),
                Reduced::To(equation) => {
                    tidy.require_once(equation);
                    Ok(())
                }
            };
            if outcome.is_err() {
                return Ok(None);
            }
        }
        Ok(Some(tidy))
    }

    fn require_once(&mut self, constraint: Constraint) {
        if !self.constraints.contains(&constraint) {
            self.require(constraint);
        }
    }

    /// Requires `bound ≥ 0`, and joins that with the bounds on the same sum of unknowns: beside
    /// `x ≥ 3`, `x ≥ 1` is dropped, `x ≤ 3` gives an equation, and `x ≤ 2` a contradiction.
    fn merge_bound(&mut self, bound: Linear) -> Result<(), Contradiction> {
        let mut parallel = None;
        for (place, constraint) in self.constraints.iter().enumerate() {
            let Constraint::NotNegative(known) = constraint else { continue };
            if known.factors() == bound.factors() {
                parallel = Some(place);
            } else if have_opposite_factors(known, &bound) {
                // One bounds the sum from below and one from above, this far apart.
                let width = known.constant + bound.constant;
                if width < 0 {
                    return Err(Contradiction);
                }
                if width == 0 {
                    self.require_once(Constraint::Zero(bound));
                    return Ok(());
                }
            }
        }
        match parallel {
            None => self.require(Constraint::NotNegative(bound)),
            // Of two parallel bounds, that with the smaller constant implies the other.
            Some(place) if bound.constant < self.constraints[place].linear().constant => {
                self.constraints[place] = Constraint::NotNegative(bound);
            }
            Some(_) => {}
        }
        Ok(())
    }
}

/// The constraints cannot all hold.
struct Contradiction;

fn have_opposite_factors(first: &Linear, second: &Linear) -> bool {
    let negated = first.factors().iter().map(|factor| -factor);
    negated.eq(second.factors().iter().copied())
}
