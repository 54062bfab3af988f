//! A word cut into `u v w x y`.

use crate::text::Tone;
use std::ops::Range;

/// The positions at which `v`, `w`, `x` and `y` begin, in ascending order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Division(pub [usize; 4]);

impl Division {
    /// The names of the five parts, from left to right.
    #[doc(hidden)]
    pub const NAMES: [&str; 5] = ["u", "v", "w", "x", "y"];
    /// The colours of the five parts, the same in every picture and sentence.
    #[doc(hidden)]
    pub const TONES: [Tone; 5] = [Tone::Plain, Tone::Left, Tone::Accent, Tone::Right, Tone::Plain];

    /// The positions of `u`, `v`, `w`, `x` and `y` in a word of this length.
    pub fn parts(self, length: usize) -> [Range<usize>; 5] {
        let Division([v, w, x, y]) = self;
        [0..v, v..w, w..x, x..y, y..length]
    }

    /// `uvⁱwxⁱy` for `i = times`, each symbol with the number of its part: 0 for `u`, up to 4 for
    /// `y`.
    pub fn pumped<T: Clone>(self, word: &[T], times: usize) -> Vec<(T, usize)> {
        let copies_of_part = [1, times, 1, times, 1];
        let mut pumped = Vec::new();
        for (part, range) in self.parts(word.len()).into_iter().enumerate() {
            for _ in 0..copies_of_part[part] {
                pumped.extend(word[range.clone()].iter().map(|symbol| (symbol.clone(), part)));
            }
        }
        pumped
    }

    /// Every division that the lemma allows, from left to right. One with an empty `v` or `x` is
    /// listed only in the form with `w = x = ε`, which pumps to the same words.
    pub(super) fn all(length: usize, n: usize) -> impl Iterator<Item = Division> {
        let windows_from = move |start: usize| {
            let last_end = length.min(start + n);
            (start + 1..=last_end).map(move |end| start..end)
        };
        (0..length).flat_map(windows_from).flat_map(Division::with_window)
    }

    /// As [`Division::all`], those with a short `vwx` first.
    pub(super) fn narrowest_first(length: usize, n: usize) -> impl Iterator<Item = Division> {
        let windows_of_width =
            move |width: usize| (0..=length - width).map(move |start| start..start + width);
        (1..=n.min(length)).flat_map(windows_of_width).flat_map(Division::with_window)
    }

    /// The divisions in which `vwx` has exactly these positions.
    fn with_window(window: Range<usize>) -> impl Iterator<Item = Division> {
        // Each letter names the position at which its part begins.
        let Range { start: v, end: y } = window;
        let with_v_and_x =
            (v + 1..y).flat_map(move |w| (w..y).map(move |x| Division([v, w, x, y])));
        let with_v_alone = Division([v, y, y, y]);
        with_v_and_x.chain([with_v_alone])
    }
}
