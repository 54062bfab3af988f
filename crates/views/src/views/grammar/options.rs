//! The options of the grammar view.

use crate::inputs::action::ViewAssignment;
use crate::inputs::options::{Choice, options};
use crate::inputs::route::Route;
use cflab_core::tree::{NodeId, Replacement};
use serde::{Deserialize, Serialize};
use strum::{EnumMessage, IntoStaticStr, VariantArray};

options! {
    pub struct Options, enum Set {
        show: Show = Show("show", Visit),
        /// In the overview, the number of the property or form that is explained.
        fact: Option<usize> = Fact("fact", Selection),
        /// The derivation by hand, as a flat list: node, rule, node, rule, and so on.
        choices: Vec<usize> = Choices("rules", Selection),
        /// The variable that is to be replaced next.
        node: Option<NodeId> = Node("node", Selection),
    }
}

impl ViewAssignment for Set {
    const ROUTE: Route = Route::Grammar;
}

impl Options {
    pub fn replacements(&self) -> impl Iterator<Item = Replacement> + '_ {
        let (pairs, _) = self.choices.as_chunks();
        pairs.iter().map(|&[node, rule]| Replacement { node, rule })
    }
}

impl Set {
    pub fn replacements(replacements: &[Replacement]) -> Set {
        let numbers =
            replacements.iter().flat_map(|replacement| [replacement.node, replacement.rule]);
        Set::Choices(numbers.collect())
    }
}

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Serialize,
    Deserialize,
    EnumMessage,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Show {
    #[default]
    #[strum(message = "at a glance", detailed_message = "symbols, forms and words")]
    Overview,
    #[strum(message = "derive by hand", detailed_message = "you choose each rule")]
    Derive,
    #[strum(message = "is it empty?", detailed_message = "marking the generating variables")]
    Emptiness,
    #[strum(message = "is it finite?", detailed_message = "a cycle in the dependency graph")]
    Finiteness,
}

impl Choice for Show {}
