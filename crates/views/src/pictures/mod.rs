//! The pictures that views share: each turns something of the core's into part of a frame.

mod cells;
pub(crate) mod diagram;
pub(crate) mod language;
pub mod layout;
pub(crate) mod machine;
pub(crate) mod rules;
pub(crate) mod shapes;
pub(crate) mod stack;
pub(crate) mod tape;
pub(crate) mod tree;

#[cfg(test)]
mod tests;

use std::ops::Range;

/// Which members of a long list to show: at most `size` of `0..count`, around `focus`. The range
/// moves in jumps of half its size, so that most steps shift nothing.
pub(crate) fn window(count: usize, focus: usize, size: usize) -> Range<usize> {
    let stride = (size / 2).max(1);
    // A quarter of the window, or up to a stride more, lies before the focus.
    let latest_start = focus.saturating_sub(size / 4);
    let start_on_stride = latest_start / stride * stride;
    let start = start_on_stride.min(count.saturating_sub(size));
    start..count.min(start + size)
}
