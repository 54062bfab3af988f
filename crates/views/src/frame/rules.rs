//! A grammar as it is displayed.

use crate::frame::interaction::Interaction;
use cflab_core::text::Text;
use serde::{Deserialize, Serialize};

/// A grammar, a line for each head.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rules {
    pub lines: Vec<RuleLine>,
    /// How many rules of a large grammar are not drawn.
    pub left_out: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RuleLine {
    pub head: Text,
    pub bodies: Vec<Body>,
}

/// Where a rule, move or node is in its life at this step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Presence {
    #[default]
    Here,
    Arriving,
    Leaving,
    /// Struck out earlier, and still holding its place.
    Gone,
    /// Not there yet, but its room is kept free.
    Coming,
}

impl Presence {
    /// Whether the thing is there at this step. One that this step removes still is.
    pub(crate) fn is_present(self) -> bool {
        !matches!(self, Presence::Coming | Presence::Gone)
    }
}

/// The right side of one rule.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Body {
    /// The rule's number, which stays the same from step to step.
    pub id: usize,
    pub text: Text,
    pub presence: Presence,
    pub is_current: bool,
    pub interaction: Interaction,
}
