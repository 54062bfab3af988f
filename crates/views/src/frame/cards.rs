//! A card: lines under a title, beside the picture.

use crate::frame::{Line, Rules};
use cflab_core::text::Text;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Card {
    pub title: Text,
    pub lines: Vec<Line>,
    /// Drawn under the lines.
    pub rules: Option<Rules>,
    /// It is a derivation or a computation, which exports include.
    pub is_sequence: bool,
    /// Its lines are sentences, which need a wider column.
    pub is_prose: bool,
    /// Matters only for a card among the frame's givens, which state the problem.
    pub given: Given,
}

/// How a card that states the problem relates to the user's inputs. The page, slides and paper each
/// choose by this which cards to show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Given {
    /// No input, but something else that the steps work with, like a converted grammar.
    #[default]
    WorkedWith,
    /// An input, typeset as it was read.
    AsRead,
    /// An input as it was read, which the frame's question shows too.
    InQuestion,
    /// An input as its editor shows it.
    AsTyped,
}

impl Card {
    pub fn new(title: impl Into<Text>, lines: impl IntoIterator<Item = Line>) -> Card {
        Card { title: title.into(), lines: lines.into_iter().collect(), ..Card::default() }
    }

    pub fn of_rules(title: &str, rules: Rules) -> Card {
        Card { rules: Some(rules), ..Card::new(title, []) }
    }

    pub fn has_controls(&self) -> bool {
        self.lines.iter().any(Line::has_controls)
    }
}
