//! What a state diagram shows, before it has any geometry.

use crate::frame::Presence;
use crate::frame::drawing::Point;
use crate::frame::interaction::Interaction;
use cflab_core::text::{Text, Tone};

#[derive(Clone, Default)]
pub struct Node {
    pub name: String,
    pub label: Text,
    pub is_accepting: bool,
    /// Its centre, if the user has placed it.
    pub position: Option<Point>,
    /// The node in the accent colour is the current one.
    pub tone: Tone,
    pub presence: Presence,
    pub interaction: Interaction,
}

/// An arrow between two nodes, by their places in the diagram. For an automaton, those are the
/// core's numbers of its states. All arrows from one node to another are drawn as one curve with
/// their labels beside it. A label may be empty.
#[derive(Clone, Default)]
pub struct Arrow {
    pub from: usize,
    pub to: usize,
    pub label: Text,
    pub tone: Tone,
    pub presence: Presence,
    pub interaction: Interaction,
}

/// Nodes and arrows that are gone or still to come are not drawn, but keep their room.
#[derive(Clone, Default)]
pub struct Diagram {
    pub nodes: Vec<Node>,
    pub arrows: Vec<Arrow>,
    pub start: usize,
    /// The start that the layout is made for, if a later step changes it.
    pub final_start: Option<usize>,
    /// States can be dragged.
    pub is_editable: bool,
}

/// The key of the group that draws the state with this name.
pub fn state_key(name: &str) -> String {
    format!("state {name}")
}

impl Diagram {
    /// The diagram in words, for a screen reader.
    pub(super) fn description(&self) -> String {
        let mut states = Vec::new();
        for (number, node) in self.nodes.iter().enumerate() {
            if !node.presence.is_present() {
                continue;
            }
            let mut state = node.name.clone();
            if number == self.start {
                state += " (start)";
            }
            if node.is_accepting {
                state += " (accepting)";
            }
            if node.tone == Tone::Accent {
                state += " (current)";
            }
            states.push(state);
        }
        let mut description = format!("Diagram of {}.", states.join(", "));
        for arrow in self.arrows.iter().filter(|arrow| arrow.presence.is_present()) {
            let from = &self.nodes[arrow.from].name;
            let to = &self.nodes[arrow.to].name;
            description += &format!(" From {from} to {to} {}.", arrow.label);
        }
        description
    }
}
