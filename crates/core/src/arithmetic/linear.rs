//! A constant plus multiples of unknowns.

/// Unknowns are known by their numbers.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Linear {
    /// The last is not 0, so equal expressions are equal values.
    factors: Vec<i64>,
    pub constant: i64,
    /// Some number has left the range of `i64`. Whatever is made from this expression is spoilt
    /// too.
    pub has_overflowed: bool,
}

pub(crate) fn gcd(a: i64, b: i64) -> i64 {
    let (mut a, mut b) = (a.abs(), b.abs());
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

impl Linear {
    /// No number is larger, so that two of them can be added.
    const LARGEST: i64 = 1 << 61;

    pub fn of(constant: i64) -> Linear {
        Linear { factors: Vec::new(), constant, has_overflowed: constant.abs() > Linear::LARGEST }
    }

    pub fn new(mut factors: Vec<i64>, constant: i64) -> Linear {
        while factors.last() == Some(&0) {
            factors.pop();
        }
        Linear { factors, ..Linear::of(constant) }
    }

    pub fn unknown(number: usize) -> Linear {
        let mut factors = vec![0; number];
        factors.push(1);
        Linear::new(factors, 0)
    }

    pub fn factors(&self) -> &[i64] {
        &self.factors
    }

    pub fn factor(&self, unknown: usize) -> i64 {
        self.factors.get(unknown).copied().unwrap_or(0)
    }

    /// Its value, if it has no unknown.
    pub fn value(&self) -> Option<i64> {
        (self.factors.is_empty() && !self.has_overflowed).then_some(self.constant)
    }

    /// `self + times · other`.
    pub fn plus_times(&self, times: i64, other: &Linear) -> Linear {
        let mut has_overflowed = self.has_overflowed || other.has_overflowed;
        let mut combine = |own: i64, theirs: i64| {
            let exact = own.saturating_add(theirs.saturating_mul(times));
            let fits = exact.unsigned_abs() <= Linear::LARGEST as u64;
            has_overflowed |= !fits;
            if fits { exact } else { 0 }
        };
        let count = self.factors.len().max(other.factors.len());
        let factors = (0..count).map(|at| combine(self.factor(at), other.factor(at))).collect();
        let sum = Linear::new(factors, combine(self.constant, other.constant));
        Linear { has_overflowed, ..sum }
    }

    pub fn plus(&self, other: &Linear) -> Linear {
        self.plus_times(1, other)
    }

    pub fn minus(&self, other: &Linear) -> Linear {
        self.plus_times(-1, other)
    }

    pub fn times(&self, factor: i64) -> Linear {
        Linear::default().plus_times(factor, self)
    }

    pub fn offset(&self, by: i64) -> Linear {
        self.plus(&Linear::of(by))
    }

    pub fn sum(parts: &[Linear]) -> Linear {
        parts.iter().fold(Linear::default(), |sum, part| sum.plus(part))
    }

    /// With each unknown replaced by the value that has its number.
    pub fn at(&self, values: &[Linear]) -> Linear {
        let mut sum = Linear { factors: Vec::new(), ..*self };
        for (&factor, value) in self.factors.iter().zip(values).filter(|(factor, _)| **factor != 0)
        {
            sum = sum.plus_times(factor, value);
        }
        sum
    }

    pub(super) fn map(&self, change: impl Fn(i64) -> i64) -> Linear {
        Linear::new(
            self.factors.iter().map(|&factor| change(factor)).collect(),
            change(self.constant),
        )
    }
}
