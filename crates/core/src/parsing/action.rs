//! The moves of a parser, which are also the entries of its table.

use super::Analysis;
use crate::say;
use crate::text::Text;

/// What a parser does next. A rule is given by its index, though it is shown counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// LL: the variable on top is replaced by the body of this rule.
    Predict(usize),
    /// LL: the terminal on top is the next symbol, and both go. It is in no table.
    Match,
    /// The next symbol is pushed, with this state.
    Shift(usize),
    /// The body of this rule is replaced by its head.
    Reduce(usize),
    /// The state after a reduction. It is in the table, and part of that move.
    Goto(usize),
    /// The word is in the language.
    Accept,
    /// The word is not in the language. This is in no table: it is what an empty cell means.
    Fail,
}

impl Action {
    /// As a table has it: `s4`, `r2`, `7`.
    #[doc(hidden)]
    pub fn code(self) -> String {
        match self {
            Action::Predict(rule) => (rule + 1).to_string(),
            Action::Shift(state) => format!("s{state}"),
            Action::Reduce(rule) => format!("r{}", rule + 1),
            Action::Goto(state) => state.to_string(),
            Action::Accept => "acc".to_owned(),
            Action::Match => "match".to_owned(),
            Action::Fail => "error".to_owned(),
        }
    }

    /// As a verb with its object.
    #[doc(hidden)]
    pub fn show(self, analysis: &Analysis) -> Text {
        match self {
            Action::Predict(rule) => say!("take {}", analysis.show_rule(rule)),
            Action::Reduce(rule) => say!("reduce by {}", analysis.show_rule(rule)),
            Action::Shift(_) => say!("shift"),
            Action::Goto(state) => say!("go to state {}", state),
            Action::Accept => say!("accept"),
            Action::Match => say!("match"),
            Action::Fail => say!("reject"),
        }
    }
}
