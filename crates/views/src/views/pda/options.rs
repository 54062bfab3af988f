//! The options of the PDA view.

use crate::inputs::action::ViewAssignment;
use crate::inputs::options::{Choice, options};
use crate::inputs::route::Route;
use serde::{Deserialize, Serialize};
use strum::{EnumMessage, IntoStaticStr, VariantArray};

options! {
    pub struct Options, enum Set {
        show: Show = Show("show", Visit),
        names: VariableNames = Names("names", Problem),
        /// Which of the word's accepting runs is shown, from 1.
        run: usize = Run("run", Selection),
        /// On the way to a grammar, each schema is shown with its rules.
        is_unfolded: bool = Unfolded("unfold", Visit),
        /// The selected configuration of the computation tree.
        node: Option<usize> = Node("node", Selection),
        /// The moves of a run by hand, by number.
        moves: Vec<usize> = Moves("moves", Selection),
        /// The state that is being edited, by name.
        state: Option<String> = State("state", Selection),
        /// If this is set too, the arrow from `state` to this state is being edited.
        to: Option<String> = To("to", Selection),
    }
}

impl ViewAssignment for Set {
    const ROUTE: Route = Route::Pda;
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
    #[strum(
        message = "one run",
        detailed_message = "a shortest accepting one, or the one that gets farthest"
    )]
    Run,
    #[strum(
        serialize = "tree",
        message = "all branches",
        detailed_message = "the computation tree, level by level"
    )]
    Branches,
    #[strum(
        serialize = "choose",
        message = "you choose",
        detailed_message = "pick each move yourself"
    )]
    ByHand,
    #[strum(message = "many words", detailed_message = "try a list at once")]
    Words,
    #[strum(message = "determinism", detailed_message = "each pair of moves that compete")]
    Conflicts,
    #[strum(serialize = "formal", message = "definition", detailed_message = "the tuple and δ")]
    Definition,
    #[strum(message = "as a table", detailed_message = "one run, in a table of state by stack top")]
    Table,
    Edit,
    #[strum(serialize = "acceptance")]
    ToOtherAcceptance,
    #[strum(
        serialize = "triples",
        message = "one state",
        detailed_message = "over stack symbols [p,Z,q]"
    )]
    ToOneState,
    #[strum(serialize = "grammar", message = "a grammar")]
    ToGrammar,
    #[strum(serialize = "one-state", message = "one state and empty stack")]
    FromGrammarOneState,
    #[strum(serialize = "three-states", message = "three states and a marker")]
    FromGrammarThreeStates,
    #[strum(
        serialize = "bottom-up",
        message = "shifts and reductions",
        detailed_message = "from the bottom up"
    )]
    FromGrammarBottomUp,
}

impl Choice for Show {}

impl Show {
    /// The ways to look at a machine without editing or converting it.
    pub const LOOKS: &[Show] = &[
        Show::Run,
        Show::Branches,
        Show::ByHand,
        Show::Words,
        Show::Conflicts,
        Show::Definition,
        Show::Table,
    ];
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
pub enum VariableNames {
    #[default]
    #[strum(message = "[p,Z,q]")]
    Triples,
    #[strum(message = "A, B, C")]
    Short,
}

impl Choice for VariableNames {}
