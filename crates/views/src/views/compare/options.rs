//! The options of the compare view.

use crate::inputs::action::ViewAssignment;
use crate::inputs::options::{Choice, options};
use crate::inputs::route::Route;
use cflab_core::practice::Demand;
use serde::{Deserialize, Serialize};
use strum::{EnumMessage, IntoStaticStr, VariantArray};

options! {
    pub struct Options, enum Set {
        show: Show = Show("show", Visit),
        /// The text of an exercise's reference, in hexadecimal.
        reference: Option<String> = Reference("ref", Problem),
        /// The author of an exercise lets students ask for a rule.
        allows_advice: bool = Advice("advice", Problem),
        /// The user has asked for a rule.
        wants_advice: bool = Suggest("suggest", Selection),
        /// What an exercise's answer must be.
        demands: Vec<Demand> = Demands("demand", Problem),
    }
}

impl ViewAssignment for Set {
    const ROUTE: Route = Route::Compare;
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
    #[strum(message = "two languages")]
    Two,
    #[strum(
        message = "make an exercise",
        detailed_message = "a link that checks students' answers"
    )]
    Make,
    /// An exercise as a student sees it.
    Solve,
}

impl Choice for Show {}
