//! How far a conclusion is known. Its sentence is made from that, so a bounded check cannot be
//! worded as a theorem.
//!
//! ```
//! use cflab_core::language::Comparison;
//! use cflab_core::notation::read_grammar;
//! use cflab_core::search::Search;
//! use cflab_core::standing::{Bound, Standing};
//!
//! let first = read_grammar("S -> aS | eps").value.unwrap();
//! let second = read_grammar("S -> Sa | eps").value.unwrap();
//! let mut search = Search::new(Comparison::of_grammars(&first, &second));
//! search.run_to(5);
//! let conclusion = search.conclusion();
//! assert_eq!(conclusion.standing(), Standing::Checked(Bound::Length(5)));
//! let sentence = conclusion.sentence().to_string();
//! assert!(sentence.starts_with("They agree on all words up to length 5."));
//! ```

use crate::say;
use crate::text::Text;

/// Where a check stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Bound {
    /// All words up to this length were looked at.
    Length(usize),
    /// A division `uvwxy` of a word was pumped to `uvⁱwxⁱy` with every `i` up to this.
    Exponent(usize),
}

/// What a conclusion rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Standing {
    /// A witness, an exact algorithm or an argument shows it.
    Proved,
    /// It holds up to a bound. Nothing is claimed beyond that.
    Checked(Bound),
    /// Neither it nor its opposite was shown.
    Unknown,
}

/// A claim with its standing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conclusion {
    standing: Standing,
    claim: Text,
    remark: Text,
}

impl Conclusion {
    /// `claim` is a sentence without its full stop.
    pub(crate) fn proved(claim: impl Into<Text>) -> Conclusion {
        Conclusion { standing: Standing::Proved, claim: claim.into(), remark: Text::default() }
    }

    /// The words “up to …” will follow `claim`.
    pub(crate) fn checked(claim: impl Into<Text>, bound: Bound) -> Conclusion {
        Conclusion {
            standing: Standing::Checked(bound),
            claim: claim.into(),
            remark: Text::default(),
        }
    }

    /// `claim` will follow the word “whether”.
    pub(crate) fn unknown(claim: impl Into<Text>) -> Conclusion {
        Conclusion { standing: Standing::Unknown, claim: claim.into(), remark: Text::default() }
    }

    /// Adds whole sentences on what follows from it, or what does not.
    pub(crate) fn remarking(self, remark: impl Into<Text>) -> Conclusion {
        Conclusion { remark: remark.into(), ..self }
    }

    /// Whether it is proved, checked up to a bound, or not known.
    pub fn standing(&self) -> Standing {
        self.standing
    }

    /// The claim, worded as strongly as its standing allows.
    pub fn statement(&self) -> Text {
        match self.standing {
            Standing::Proved => say!("{}.", &self.claim),
            Standing::Checked(Bound::Length(length)) => {
                say!("{} up to length {}.", &self.claim, length)
            }
            Standing::Checked(Bound::Exponent(exponent)) => {
                say!("{} up to {}.", &self.claim, exponent)
            }
            Standing::Unknown => say!("It stays open whether {}.", &self.claim),
        }
    }

    /// The statement, and what does or does not follow from it.
    pub fn sentence(&self) -> Text {
        if self.remark.is_empty() {
            self.statement()
        } else {
            say!("{} {}", self.statement(), &self.remark)
        }
    }
}
