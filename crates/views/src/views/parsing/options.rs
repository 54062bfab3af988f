//! The options of the parsing view.

use crate::inputs::action::ViewAssignment;
use crate::inputs::options::{Choice, options};
use crate::inputs::route::Route;
use cflab_core::parsing::Method;
use serde::{Deserialize, Serialize};
use strum::{EnumMessage, IntoStaticStr, VariantArray};

options! {
    pub struct Options, enum Set {
        show: Show = Show("show", Visit),
        method: MethodChoice = Method("method", Problem),
        /// The member whose derivation is shown, as four numbers: the step at which it was asked
        /// for, its kind of set (0 for FIRST), its variable and its column.
        why: Vec<usize> = Why("why", Selection),
        /// Where a large table is moved to, as three numbers: the step at which it was moved, and
        /// the first row and column in view.
        corner: Vec<usize> = Corner("corner", Selection),
    }
}

impl ViewAssignment for Set {
    const ROUTE: Route = Route::Parsing;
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
    Parser,
    #[strum(
        message = "remove left recursion",
        detailed_message = "a top-down parser would never end"
    )]
    LeftRecursion,
    #[strum(
        message = "factor on the left",
        detailed_message = "put off the choice between bodies that begin alike"
    )]
    Factoring,
}

impl Choice for Show {}

/// In the order of [`Method::ALL`].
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
#[strum(serialize_all = "lowercase")]
pub enum MethodChoice {
    #[strum(message = "LL(1)", detailed_message = "from the top, by the next symbol")]
    Ll1,
    #[strum(message = "LR(0)", detailed_message = "from the bottom, without looking ahead")]
    Lr0,
    #[default]
    #[strum(message = "SLR(1)", detailed_message = "reduces on FOLLOW")]
    Slr1,
    #[strum(message = "LALR(1)", detailed_message = "as yacc and bison do")]
    Lalr1,
    #[strum(message = "LR(1)", detailed_message = "states split by their lookaheads")]
    Lr1,
}

impl Choice for MethodChoice {}

impl MethodChoice {
    pub fn of(method: Method) -> MethodChoice {
        MethodChoice::VARIANTS[method as usize]
    }

    pub fn method(self) -> Method {
        Method::ALL[self as usize]
    }
}
