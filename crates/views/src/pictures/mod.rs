//! The pictures that views share: each turns something of the core's into part of a frame.

pub mod diagram;
pub mod language;
pub mod machine;
pub mod rules;
pub mod shapes;
pub mod stack;
pub mod tree;

#[cfg(test)]
mod tests;

use std::ops::Range;

/// At most `size` of `0..count`, around `focus`. It moves in jumps, so that most steps shift
/// nothing.
pub fn window(count: usize, focus: usize, size: usize) -> Range<usize> {
    let stride = (size / 2).max(1);
    let start = (focus.saturating_sub(size / 4) / stride * stride).min(count.saturating_sub(size));
    start..count.min(start + size)
}
