//! A constant plus multiples of unknowns.

/// An expression like `3x − y + 2`. Unknowns are known by their numbers.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Linear {
    /// One for each unknown. The last is not 0, so equal expressions are equal values.
    factors: Vec<i64>,
    pub constant: i64,
    /// Some number has grown too large. Whatever is made from this expression is spoilt too.
    pub has_overflowed: bool,
}

/// The greatest common divisor, which is never negative.
pub(crate) fn gcd(a: i64, b: i64) -> i64 {
    let mut dividend = a.abs();
    let mut divisor = b.abs();
    while divisor != 0 {
        let remainder = dividend % divisor;
        dividend = divisor;
        divisor = remainder;
    }
    dividend
}

impl Linear {
    /// A number past this counts as an overflow. So the sum of two numbers still fits an `i64`.
    const LARGEST: i64 = 1 << 61;

    /// An expression without unknowns.
    pub fn of(constant: i64) -> Linear {
        Linear { factors: Vec::new(), constant, has_overflowed: constant.abs() > Linear::LARGEST }
    }

    pub fn new(mut factors: Vec<i64>, constant: i64) -> Linear {
        while factors.last() == Some(&0) {
            factors.pop();
        }
        Linear { factors, ..Linear::of(constant) }
    }

    /// The unknown with this number, and nothing else.
    pub fn unknown(number: usize) -> Linear {
        let mut factors = vec![0; number];
        factors.push(1);
        Linear::new(factors, 0)
    }

    /// The factors of the unknowns, up to the last one that occurs.
    pub fn factors(&self) -> &[i64] {
        &self.factors
    }

    pub fn factor(&self, unknown: usize) -> i64 {
        self.factors.get(unknown).copied().unwrap_or(0)
    }

    /// Its value, if it has no unknown.
    pub fn value(&self) -> Option<i64> {
        if self.factors.is_empty() && !self.has_overflowed { Some(self.constant) } else { None }
    }

    /// `self + times · addend`.
    pub fn plus_times(&self, times: i64, addend: &Linear) -> Linear {
        let mut has_overflowed = self.has_overflowed || addend.has_overflowed;
        // A result that saturates is far beyond `LARGEST`, so no overflow goes unseen.
        let mut add = |left: i64, right: i64| {
            let sum = left.saturating_add(right.saturating_mul(times));
            if sum.unsigned_abs() > Linear::LARGEST as u64 {
                has_overflowed = true;
                return 0;
            }
            sum
        };
        let unknown_count = self.factors.len().max(addend.factors.len());
        let mut factors = Vec::with_capacity(unknown_count);
        for unknown in 0..unknown_count {
            factors.push(add(self.factor(unknown), addend.factor(unknown)));
        }
        let constant = add(self.constant, addend.constant);
        Linear { has_overflowed, ..Linear::new(factors, constant) }
    }

    pub fn plus(&self, addend: &Linear) -> Linear {
        self.plus_times(1, addend)
    }

    pub fn minus(&self, subtrahend: &Linear) -> Linear {
        self.plus_times(-1, subtrahend)
    }

    pub fn times(&self, factor: i64) -> Linear {
        Linear::default().plus_times(factor, self)
    }

    /// With `by` added to the constant.
    pub fn offset(&self, by: i64) -> Linear {
        self.plus(&Linear::of(by))
    }

    pub fn sum(parts: &[Linear]) -> Linear {
        parts.iter().fold(Linear::default(), |sum, part| sum.plus(part))
    }

    /// With `values[i]` in the place of unknown number `i`.
    pub fn substitute(&self, values: &[Linear]) -> Linear {
        let mut sum = Linear { factors: Vec::new(), ..*self };
        for (&factor, value) in self.factors.iter().zip(values) {
            if factor != 0 {
                sum = sum.plus_times(factor, value);
            }
        }
        sum
    }

    pub(super) fn without_constant(&self) -> Linear {
        self.offset(-self.constant)
    }

    /// Changes each factor and the constant. It forgets an overflow, so look for one first.
    pub(super) fn map(&self, change: impl Fn(i64) -> i64) -> Linear {
        let factors = self.factors.iter().map(|&factor| change(factor)).collect();
        Linear::new(factors, change(self.constant))
    }
}
