//! A view is a function from the link to a [`Frame`]. It runs in the worker, asks the core, and draws nothing itself.

mod cache;
mod compare;
mod construction;
mod constructions;
mod context;
mod cyk;
mod grammar;
mod normal_forms;
mod pda;
mod practice;
mod pumping;
mod readout;
mod search;
mod trees;
mod words;

#[cfg(test)]
pub mod tests;

pub use cache::Cache;
pub use context::Context;
pub use readout::{MOST_COLOURED, Readout, new_readouts};

use crate::frame::{Frame, Item, Menu, Part};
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

    pub fn offering(mut self, offer: Part) -> Problem {
        self.offers.push(offer);
        self
    }
}

impl From<Limit> for Problem {
    fn from(limit: Limit) -> Problem {
        Problem::new(limit.to_string())
    }
}

type Outcome = Result<Frame, Problem>;

/// Puts these menus first, whether or not there is a frame.
fn with_menus(mut outcome: Outcome, menus: Vec<Menu>) -> Outcome {
    match &mut outcome {
        Ok(Frame { menus: own, .. }) | Err(Problem { menus: own, .. }) => _ = own.splice(..0, menus),
    }
    outcome
}

pub fn frame(cx: &Context) -> Outcome {
    let mut frame = match cx.link.route() {
        "grammar" => grammar::frame(cx),
        "normal-forms" => normal_forms::frame(cx),
        "trees" => trees::frame(cx),
        "pda" => pda::frame(cx),
        "pumping" => pumping::frame(cx),
        "constructions" => constructions::frame(cx),
        "compare" => compare::frame(cx),
        _ => cyk::frame(cx),
    }?;
    frame.menus.push(Menu { title: "Display".into(), items: display_items(cx) });
    Ok(frame)
}

fn display_items(cx: &Context) -> Vec<Item> {
    // Terminal face, so that the ε is not itself replaced.
    let choices = [("", "ε"), ("lambda", "λ")].map(|(value, sign)| {
        Item::new(
            Text::terminal(sign),
            cx.get("empty") == value,
            crate::action::Action::default().option("empty", value),
        )
    });
    [Item::heading("The empty word")].into_iter().chain(choices).collect()
}
