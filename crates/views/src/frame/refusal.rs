//! What a view gives in place of a frame.

use crate::frame::{Frame, Menu, Part};
use cflab_core::Limit;
use cflab_core::text::Text;
use cflab_problems::Unposable;
use serde::{Deserialize, Serialize};

/// Why there is no frame. The page keeps the last one, dimmed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Refusal {
    pub message: Text,
    /// Buttons that lead out of the trouble, like one that takes a longer word.
    pub offers: Vec<Part>,
    /// The view's menus, as the choice that led here must stay open to change.
    pub menus: Vec<Menu>,
}

impl Refusal {
    pub fn new(message: impl Into<Text>) -> Refusal {
        Refusal { message: message.into(), offers: Vec::new(), menus: Vec::new() }
    }

    pub fn offering(mut self, offers: impl IntoIterator<Item = Part>) -> Refusal {
        self.offers.extend(offers);
        self
    }
}

impl From<Limit> for Refusal {
    fn from(limit: Limit) -> Refusal {
        Refusal::new(limit.to_string())
    }
}

impl From<Unposable> for Refusal {
    fn from(error: Unposable) -> Refusal {
        Refusal::new(error.message())
    }
}

impl std::fmt::Display for Refusal {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.message.fmt(out)
    }
}

impl std::error::Error for Refusal {}

pub type Outcome = Result<Frame, Refusal>;

/// Puts these menus first, whether or not there is a frame.
pub(crate) fn with_menus(mut outcome: Outcome, menus: Vec<Menu>) -> Outcome {
    let present = match &mut outcome {
        Ok(frame) => &mut frame.menus,
        Err(refusal) => &mut refusal.menus,
    };
    present.splice(..0, menus);
    outcome
}
