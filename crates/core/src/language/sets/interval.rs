//! Arithmetic on ranges of whole numbers. A result always holds every true value, so what it rules
//! out is ruled out.

use super::syntax::Operator;

/// Stands for infinity. Products of two such numbers still fit into 128 bits.
pub(super) const HUGE: i64 = 1 << 60;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Interval {
    pub low: i64,
    pub high: i64,
}

impl Interval {
    pub const ANYTHING: Interval = Interval { low: -HUGE, high: HUGE };

    pub fn exactly(value: i64) -> Interval {
        Interval { low: value, high: value }
    }

    /// What has overflowed is only known to be large.
    fn between(low: i128, high: i128) -> Interval {
        let huge = i128::from(HUGE);
        Interval {
            low: low.clamp(-huge, huge / 2) as i64,
            high: high.clamp(-huge / 2, huge) as i64,
        }
    }

    pub fn value(self) -> Option<i64> {
        (self.low == self.high).then_some(self.low)
    }

    fn ends(self) -> [i128; 2] {
        // Far enough out that no sum with a finite number brings it back.
        [self.low, self.high]
            .map(|end| if end.abs() == HUGE { i128::from(end) * 4 } else { end.into() })
    }

    pub fn apply(self, operator: Operator, other: Interval) -> Interval {
        let ([a, b], [c, d]) = (self.ends(), other.ends());
        let hull = |values: [i128; 4]| {
            Interval::between(
                values.into_iter().fold(i128::MAX, i128::min),
                values.into_iter().fold(i128::MIN, i128::max),
            )
        };
        let power = |base: i128, exponent: i128| {
            base.checked_pow(exponent.min(128) as u32).unwrap_or(i128::MAX)
        };
        match operator {
            Operator::Add => Interval::between(a + c, b + d),
            Operator::Subtract => Interval::between(a - d, b - c),
            Operator::Multiply => hull([a * c, a * d, b * c, b * d]),
            Operator::Power if a >= 0 && c >= 0 => {
                let corners = hull([power(a, c), power(a, d), power(b, c), power(b, d)]);
                Interval { low: if a == 0 && d > 0 { 0 } else { corners.low }, ..corners }
            }
            Operator::Power if a == b && c == d && (0..60).contains(&c) => a
                .checked_pow(c as u32)
                .map_or(Interval::ANYTHING, |value| Interval::between(value, value)),
            Operator::Power => Interval::ANYTHING,
            Operator::Remainder if a == b && c == d => {
                Interval::exactly(a.checked_rem_euclid(c).unwrap_or(a) as i64)
            }
            Operator::Remainder if c > 0 => Interval::between(0, d - 1),
            Operator::Remainder => Interval::ANYTHING,
        }
    }

    pub fn factorial(self) -> Interval {
        let of = |n: i64| (1..=i128::from(n.min(25))).product();
        if self.low < 0 {
            Interval::ANYTHING
        } else {
            Interval::between(of(self.low), of(self.high))
        }
    }
}
