//! The two conditions that the lemma puts on a division: `vx ≠ ε` and `|vwx| ≤ n`.

use super::{Division, Letters};
use crate::say_in;
use crate::text::Text;

impl Division {
    /// As [`Division::objection_in`], in the default letters.
    #[deprecated = "use `Division::objection_in`, with `Letters::default()`"]
    pub fn objection(self, n: usize) -> Option<Text> {
        self.objection_in(n, Letters::default())
    }

    /// Why the lemma does not allow it for the constant `n`; `None` if it does.
    pub fn objection_in(self, n: usize, letters: Letters) -> Option<Text> {
        // The positions at which the parts begin.
        let Division([v, w, x, y]) = self;
        if v == w && x == y {
            return Some(say_in!(
                letters,
                "$v$ and $x$ are both empty, so pumping would change nothing. At least one must \
                 hold a symbol."
            ));
        }
        let window_length = y - v;
        if window_length > n {
            return Some(say_in!(
                letters,
                "$vwx$ has {} symbols, but it may have at most $n$ = {}.",
                window_length,
                n
            ));
        }
        None
    }
}
