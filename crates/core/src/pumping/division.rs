//! A word cut into `u v w x y`.

use crate::text::Tone;
use std::ops::Range;

/// The positions at which `v`, `w`, `x` and `y` begin, in ascending order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Division(pub [usize; 4]);

impl Division {
    /// The names of the five parts, from left to right.
    pub const NAMES: [&str; 5] = ["u", "v", "w", "x", "y"];
    /// The colours of the five parts, the same in every picture and sentence.
    pub const TONES: [Tone; 5] = [Tone::Plain, Tone::Left, Tone::Accent, Tone::Right, Tone::Plain];

    /// The positions of `u`, `v`, `w`, `x` and `y` in a word of this length.
    pub fn parts(self, length: usize) -> [Range<usize>; 5] {
        let [v, w, x, y] = self.0;
        [0..v, v..w, w..x, x..y, y..length]
    }

    /// `uvⁱwxⁱy`, each symbol with the number of its part.
    pub fn pumped<T: Clone>(self, word: &[T], times: usize) -> Vec<(T, usize)> {
        let copies = |(part, range): (usize, Range<usize>)| {
            std::iter::repeat_n((part, range), if part % 2 == 1 { times } else { 1 })
        };
        let pieces = self.parts(word.len()).into_iter().enumerate().flat_map(copies);
        pieces
            .flat_map(|(part, range)| word[range].iter().map(move |symbol| (symbol.clone(), part)))
            .collect()
    }

    /// Every division that the lemma allows. Where `v` or `x` is empty, `w` changes nothing, so
    /// only `v` alone is listed.
    pub(super) fn all(length: usize, n: usize) -> impl Iterator<Item = Division> {
        let windows =
            (0..length).flat_map(move |v| (v + 1..=length.min(v + n)).map(move |y| (v, y)));
        windows.flat_map(|(v, y)| Division::of_window(v, y))
    }

    /// The same, those with a short `vwx` first.
    pub(super) fn narrowest_first(length: usize, n: usize) -> impl Iterator<Item = Division> {
        let windows = (1..=n.min(length))
            .flat_map(move |width| (0..=length - width).map(move |v| (v, v + width)));
        windows.flat_map(|(v, y)| Division::of_window(v, y))
    }

    fn of_window(v: usize, y: usize) -> impl Iterator<Item = Division> {
        (v + 1..y)
            .flat_map(move |w| (w..y).map(move |x| [v, w, x, y]))
            .chain([[v, y, y, y]])
            .map(Division)
    }
}
