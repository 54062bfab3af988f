//! The options of the trees view.

use crate::inputs::action::ViewAssignment;
use crate::inputs::options::{Choice, Expected, Value, options};
use crate::inputs::route::Route;
use cflab_core::BigUint;
use cflab_core::grammar::{Grammar, Variable};
use cflab_core::tree::Order;
use serde::{Deserialize, Serialize};
use strum::{EnumMessage, IntoStaticStr, VariantArray};

options! {
    pub struct Options, enum Set {
        show: Show = Show("show", Visit),
        derivation: Derivation = Derivation("order", Problem),
        /// The variable at the top, by name, if it is not the start.
        root: Option<String> = Root("from", Visit),
        tree: Option<TreeNumber> = Tree("tree", Selection),
        /// Where two are shown, the one on the right.
        other: Option<TreeNumber> = Other("other", Selection),
    }
}

impl Options {
    /// The variable at the top of the trees.
    pub fn root_in(&self, grammar: &Grammar) -> Variable {
        let chosen = self.root.as_ref().and_then(|name| grammar.find_variable(name));
        chosen.unwrap_or(grammar.start())
    }
}

impl ViewAssignment for Set {
    const ROUTE: Route = Route::Trees;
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
    #[strum(serialize = "one", message = "one tree", detailed_message = "with its derivation")]
    OneTree,
    #[strum(
        serialize = "two",
        message = "two trees",
        detailed_message = "side by side, with the difference"
    )]
    TwoTrees,
    #[strum(message = "find an ambiguous word", detailed_message = "the shortest one")]
    Search,
}

impl Choice for Show {}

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
pub enum Derivation {
    #[default]
    #[strum(message = "leftmost")]
    Leftmost,
    #[strum(message = "rightmost")]
    Rightmost,
}

impl Choice for Derivation {}

impl Derivation {
    pub fn order(self) -> Order {
        match self {
            Derivation::Leftmost => Order::Leftmost,
            Derivation::Rightmost => Order::Rightmost,
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Derivation::Leftmost => "Leftmost derivation",
            Derivation::Rightmost => "Rightmost derivation",
        }
    }
}

/// The number of a tree, counted from 1. It can be far too large for a `u64`, so it is kept as
/// decimal digits.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TreeNumber(String);

impl TreeNumber {
    pub fn new(number: &BigUint) -> TreeNumber {
        TreeNumber(number.to_string())
    }

    pub fn get(&self) -> BigUint {
        self.0.parse().unwrap_or_default()
    }
}

impl Value for TreeNumber {
    /// People type this one, so they may group its digits as they like.
    fn read(text: &str) -> Result<TreeNumber, Expected> {
        const MOST_DIGITS: usize = 5_000;
        let digits: String = text.chars().filter(char::is_ascii_digit).collect();
        if digits.is_empty() || digits.len() > MOST_DIGITS {
            return Err(Expected("the number of a tree, counted from 1".to_owned()));
        }
        Ok(TreeNumber(digits))
    }

    fn write(&self) -> String {
        self.0.clone()
    }
}
