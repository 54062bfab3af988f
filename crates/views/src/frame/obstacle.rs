//! What a view gives in place of a frame.

use crate::frame::{Frame, Menu, Part};
use cflab_core::Limit;
use cflab_core::text::Text;
use serde::{Deserialize, Serialize};

/// Why there is no frame. The page keeps the last one, dimmed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    pub message: Text,
    /// Ways out.
    pub offers: Vec<Part>,
    /// The choice that led here must stay open to change.
    pub menus: Vec<Menu>,
}

impl Problem {
    pub fn new(message: impl Into<Text>) -> Problem {
        Problem { message: message.into(), offers: Vec::new(), menus: Vec::new() }
    }

    pub fn offering(mut self, offers: impl IntoIterator<Item = Part>) -> Problem {
        self.offers.extend(offers);
        self
    }
}

impl From<Limit> for Problem {
    fn from(limit: Limit) -> Problem {
        Problem::new(limit.to_string())
    }
}

impl std::fmt::Display for Problem {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.message.fmt(out)
    }
}

impl std::error::Error for Problem {}

pub type Outcome = Result<Frame, Problem>;

/// Puts these menus first, whether or not there is a frame.
pub(crate) fn with_menus(mut outcome: Outcome, menus: Vec<Menu>) -> Outcome {
    let own = match &mut outcome {
        Ok(frame) => &mut frame.menus,
        Err(problem) => &mut problem.menus,
    };
    own.splice(..0, menus);
    outcome
}
