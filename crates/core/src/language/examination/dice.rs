//! Seeded choices that are the same whether `usize` has 32 bits or 64.

use fastrand::Rng;

pub(super) struct Dice(Rng);

impl Dice {
    /// Always the same, so that an answer always gets the same mark.
    pub fn new() -> Dice {
        Dice(Rng::with_seed(1))
    }

    /// A number below `count`, which must not be 0.
    pub fn below(&mut self, count: usize) -> usize {
        self.0.u32(..count as u32) as usize
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn pick<Value: Copy>(&mut self, values: &[Value]) -> Option<Value> {
        if values.is_empty() { None } else { Some(values[self.below(values.len())]) }
    }

    /// A length of at least `least`. Most are near it, as short words are cheap to test.
    pub fn length_from(&mut self, least: usize) -> usize {
        const SPREADS: [usize; 10] = [8, 8, 16, 16, 24, 24, 32, 48, 64, 128];
        let spread = SPREADS[self.below(SPREADS.len())];
        least + self.below(spread)
    }
}
