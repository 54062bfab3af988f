//! What can stand in the way of an argument, and how that is said.

use super::BlockWord;
use crate::arithmetic::Linear;
use crate::limit::Limit;
use crate::pumping::Letters;
use crate::standing::Conclusion;
use crate::text::{Text, Tone};
use crate::{say, say_in};

/// Why there is neither a proof nor a division that survives.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Obstacle {
    /// The language is given by a grammar or a machine.
    ContextFree,
    /// The language is finite.
    Finite,
    /// The set notation has something that linear arithmetic does not cover. The phrase names it.
    Nonlinear(&'static str),
    /// No exponent of the word grows.
    TooShort,
    /// The word is outside the language for this `n`, and for ever larger ones.
    Outside(BlockWord, u64),
    /// As [`Obstacle::Outside`], for the intersection with the regular language.
    OutsideIntersection(BlockWord, u64),
    /// No word to try was found in the intersection with the regular language.
    ThinIntersection,
    /// Neither an `i` for each division of the word was found, nor a division that survives every
    /// `i`.
    Undecided(BlockWord),
    /// No word to try was found.
    NoWord,
    /// It takes too much work.
    Limit(Limit),
}

impl Obstacle {
    /// Whether the given `z` is at fault: it is too short, or not in the language.
    #[doc(hidden)]
    pub fn is_illegal_word(&self) -> bool {
        matches!(
            self,
            Obstacle::TooShort | Obstacle::Outside(..) | Obstacle::OutsideIntersection(..)
        )
    }

    /// What stands in the way.
    #[doc(hidden)]
    pub fn reason(&self, letters: Letters) -> Text {
        match self {
            Obstacle::ContextFree => {
                say!(
                    "No proof can say otherwise. To try one on another language, write that in \
                     set notation."
                )
            }
            Obstacle::Finite => {
                say!("The lemma holds for it with a constant that is larger than its longest word.")
            }
            Obstacle::Nonlinear(what) => say_in!(
                letters,
                "It has {}, and only linear exponents and conditions can be settled for every $n$ \
                 at once.",
                *what
            ),
            Obstacle::TooShort => say_in!(
                letters,
                "The lemma speaks of words with $|z| ≥ n$, so $z$ needs an exponent that grows \
                 with $n$."
            ),
            Obstacle::Outside(z, n) => outside_sentence(z, *n, "the language", letters),
            Obstacle::OutsideIntersection(z, n) => {
                outside_sentence(z, *n, "the intersection with the regular language", letters)
            }
            Obstacle::ThinIntersection => say!(
                "No long word of a few blocks was found in its intersection with the regular \
                 language. Does that leave out too much? In an expression, + between two parts \
                 means “or”."
            ),
            Obstacle::Undecided(z) => say_in!(
                letters,
                "For $z$ = {}, no $i$ was found for some divisions, and no division that survives \
                 every $i$ either.",
                z.show(letters)
            ),
            Obstacle::NoWord => {
                say!("No long word of it was found that consists of a few blocks of equal letters.")
            }
            Obstacle::Limit(limit) => limit.to_string().into(),
        }
    }

    /// What is known of the language, and the reason.
    pub fn conclusion(&self, letters: Letters) -> Conclusion {
        let conclusion = match self {
            Obstacle::ContextFree => Conclusion::proved(say_in!(
                letters,
                "$L$ has a grammar or a PDA, so it is context-free"
            )),
            Obstacle::Finite => {
                Conclusion::proved(say_in!(letters, "$L$ is finite, so it is context-free"))
            }
            _ => Conclusion::unknown(say_in!(letters, "$L$ is context-free")),
        };
        conclusion.remarking(self.reason(letters))
    }
}

impl From<Limit> for Obstacle {
    fn from(limit: Limit) -> Obstacle {
        Obstacle::Limit(limit)
    }
}

/// The sentence for a `z` that is not in `language` for this `n`.
fn outside_sentence(z: &BlockWord, n: u64, language: &str, letters: Letters) -> Text {
    say_in!(
        letters,
        "For $n$ = {}, $z$ = {} is not in {}, and the same happens for ever larger $n$.",
        n.to_string(),
        z.with_n(&Linear::of(n as i64)).show(letters).toned(Tone::No),
        language
    )
}
