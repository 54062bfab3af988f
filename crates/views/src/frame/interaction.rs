//! What pointing at a part of a frame, and clicking it, does.

use crate::inputs::action::Action;
use cflab_core::cyk::Cell;
use cflab_core::normal_form::RuleId;
use cflab_core::tree::NodeId;
use serde::{Deserialize, Serialize};

/// What the pointer or the focus is on. It may stem from an earlier frame, so a view checks that it
/// still exists.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Target {
    /// A variable, by its number, in a cell of the CYK table.
    Entry {
        variable: usize,
        cell: Cell,
    },
    Node(NodeId),
    Rule(RuleId),
    /// A rule or move in the result of a construction, by the step that added it. Steps are counted
    /// within the current stage of the construction.
    MadeIn(usize),
    /// A line, by its number, of a list that explains the picture.
    Line(usize),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Interaction {
    /// What a click does.
    pub action: Option<Box<Action>>,
    /// Sent back to the view while the pointer or the focus is here.
    pub target: Option<Target>,
}

impl Interaction {
    pub fn click(action: Action) -> Interaction {
        Interaction { action: Some(Box::new(action)), target: None }
    }

    /// Also reports `target` to the view while the pointer or the focus is here.
    pub fn pointing(self, target: Target) -> Interaction {
        Interaction { target: Some(target), ..self }
    }
}
