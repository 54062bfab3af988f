//! Arithmetic on ranges of whole numbers. A result may be too wide, but never lacks a value that
//! can occur. So a value outside it is impossible.

use super::syntax::Operator;

/// Stands for infinity. Products of two such numbers still fit into 128 bits.
pub(super) const HUGE: i64 = 1 << 60;
/// From this exponent on, every power of 2 or more is huge.
pub(super) const HUGE_EXPONENT: i64 = 60;

/// The numbers from `low` to `high`, both included.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Interval {
    pub low: i64,
    pub high: i64,
}

/// The ends of an interval, with room to calculate.
#[derive(Clone, Copy)]
struct Wide {
    low: i128,
    high: i128,
}

impl Wide {
    fn of(interval: Interval) -> Wide {
        // An infinite end is moved to 4 · `HUGE`, so that adding a finite number cannot make it
        // finite.
        let widened = |end: i64| if end.abs() == HUGE { i128::from(end) * 4 } else { end.into() };
        Wide { low: widened(interval.low), high: widened(interval.high) }
    }

    fn is_single(self) -> bool {
        self.low == self.high
    }
}

impl Interval {
    pub const ANYTHING: Interval = Interval { low: -HUGE, high: HUGE };

    pub fn exactly(value: i64) -> Interval {
        Interval { low: value, high: value }
    }

    /// The interval with its ends cut back to `±HUGE`. A lower end past `HUGE / 2` is cut back to
    /// that, and likewise a very negative upper end, so that an overflow never looks like a single
    /// value.
    fn between(low: i128, high: i128) -> Interval {
        let huge = i128::from(HUGE);
        Interval {
            low: low.clamp(-huge, huge / 2) as i64,
            high: high.clamp(-huge / 2, huge) as i64,
        }
    }

    /// Its only number, if it has just one.
    pub fn value(self) -> Option<i64> {
        if self.low == self.high { Some(self.low) } else { None }
    }

    /// The values of `self operator operand`.
    pub fn apply(self, operator: Operator, operand: Interval) -> Interval {
        let left = Wide::of(self);
        let right = Wide::of(operand);
        match operator {
            Operator::Add => Interval::between(left.low + right.low, left.high + right.high),
            Operator::Subtract => Interval::between(left.low - right.high, left.high - right.low),
            Operator::Multiply => between_corners(left, right, |left, right| left * right),
            Operator::Power => power(left, right),
            Operator::Remainder => remainder(left, right),
        }
    }

    pub fn factorial(self) -> Interval {
        // The factorial of this is past `HUGE`, and still fits into 128 bits.
        const LARGEST_ARGUMENT: i64 = 25;
        if self.low < 0 {
            return Interval::ANYTHING;
        }
        let factorial = |n: i64| (1..=i128::from(n.min(LARGEST_ARGUMENT))).product();
        Interval::between(factorial(self.low), factorial(self.high))
    }
}

/// For an operation that is monotone in each operand while the other is fixed. Its least and
/// greatest values are then at the ends of the intervals.
fn between_corners(left: Wide, right: Wide, operation: impl Fn(i128, i128) -> i128) -> Interval {
    let corners = [
        operation(left.low, right.low),
        operation(left.low, right.high),
        operation(left.high, right.low),
        operation(left.high, right.high),
    ];
    let least = corners.into_iter().fold(i128::MAX, i128::min);
    let greatest = corners.into_iter().fold(i128::MIN, i128::max);
    Interval::between(least, greatest)
}

fn power(base: Wide, exponent: Wide) -> Interval {
    if base.low >= 0 && exponent.low >= 0 {
        // A larger exponent changes nothing: powers of 0 and 1 stay, and all others overflow.
        let saturating_power = |base: i128, exponent: i128| {
            base.checked_pow(exponent.min(i128::BITS.into()) as u32).unwrap_or(i128::MAX)
        };
        return between_corners(base, exponent, saturating_power);
    }
    // The powers of a negative base change their sign, so only a single one is worked out.
    if base.is_single()
        && exponent.is_single()
        && (0..HUGE_EXPONENT.into()).contains(&exponent.low)
        && let Some(value) = base.low.checked_pow(exponent.low as u32)
    {
        return Interval::between(value, value);
    }
    Interval::ANYTHING
}

/// The values of `dividend mod divisor`. The remainder by 0 is the dividend itself.
fn remainder(dividend: Wide, divisor: Wide) -> Interval {
    if dividend.is_single() && divisor.is_single() {
        let remainder = dividend.low.checked_rem_euclid(divisor.low).unwrap_or(dividend.low);
        Interval::exactly(remainder as i64)
    } else if divisor.low > 0 {
        Interval::between(0, divisor.high - 1)
    } else {
        Interval::ANYTHING
    }
}
