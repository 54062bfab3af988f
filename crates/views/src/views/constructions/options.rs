//! The options of the constructions view.

use crate::inputs::action::ViewAssignment;
use crate::inputs::options::{Choice, options};
use crate::inputs::route::Route;
use cflab_core::closure::Operation;
use serde::{Deserialize, Serialize};
use strum::{EnumMessage, IntoStaticStr, VariantArray};

options! {
    pub struct Options, enum Set {
        show: Show = Show("show", Visit),
    }
}

impl ViewAssignment for Set {
    const ROUTE: Route = Route::Constructions;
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
    #[strum(message = "union")]
    Union,
    #[strum(serialize = "concat", message = "concatenation")]
    Concatenation,
    #[strum(message = "star")]
    Star,
    #[strum(serialize = "reverse", message = "reversal")]
    Reversal,
    #[strum(serialize = "substitute", message = "substitution")]
    Substitution,
    #[strum(serialize = "map", message = "homomorphism")]
    Image,
    #[strum(serialize = "unmap", message = "inverse homomorphism")]
    Preimage,
    #[strum(serialize = "intersect", message = "intersection with a regular language")]
    WithRegular,
    #[strum(message = "quotient by a regular language")]
    Quotient,
    #[strum(message = "finite automaton to grammar")]
    ToGrammar,
    #[strum(message = "right-linear grammar to automaton")]
    ToAutomaton,
    #[strum(message = "Chomsky–Schützenberger")]
    Brackets,
    #[strum(serialize = "common", message = "intersection")]
    Intersection,
    #[strum(message = "complement")]
    Complement,
    #[strum(message = "determinism")]
    Determinism,
}

impl Choice for Show {}

/// The headings of the menu.
#[derive(Clone, Copy, PartialEq)]
pub enum Group {
    OnGrammars,
    OnAutomata,
    OtherDescriptions,
    WhatFails,
}

impl Group {
    pub fn title(self) -> &'static str {
        match self {
            Group::OnGrammars => "On grammars",
            Group::OnAutomata => "On automata",
            Group::OtherDescriptions => "Other descriptions",
            Group::WhatFails => "What fails",
        }
    }
}

impl Show {
    pub fn group(self) -> Group {
        match self {
            Show::Union
            | Show::Concatenation
            | Show::Star
            | Show::Reversal
            | Show::Substitution
            | Show::Image => Group::OnGrammars,
            Show::Preimage | Show::WithRegular | Show::Quotient => Group::OnAutomata,
            Show::ToGrammar | Show::ToAutomaton | Show::Brackets => Group::OtherDescriptions,
            Show::Intersection | Show::Complement | Show::Determinism => Group::WhatFails,
        }
    }

    /// The closure construction that this shows, if it shows one.
    pub fn closure(self) -> Option<Operation> {
        Some(match self {
            Show::Union => Operation::Union,
            Show::Concatenation => Operation::Concatenation,
            Show::Star => Operation::Star,
            Show::Reversal => Operation::Reversal,
            Show::Substitution => Operation::Substitution,
            Show::Image => Operation::Image,
            Show::Preimage => Operation::Preimage,
            Show::WithRegular => Operation::Intersection,
            Show::Quotient => Operation::Quotient,
            _ => return None,
        })
    }

    /// Whether an operand may be a language in set notation. That is so where only its words are
    /// listed, and nothing is built from it.
    pub fn takes_sets(self) -> bool {
        matches!(self, Show::Intersection | Show::Complement)
    }

    /// For the menu's button, and the start of the question.
    pub fn title(self) -> String {
        let prefix = if self == Show::Brackets {
            "Theorem"
        } else if self.group() == Group::WhatFails {
            "Fails"
        } else {
            "Build"
        };
        format!("{prefix}: {}", self.short_label())
    }

    fn short_label(self) -> &'static str {
        match self {
            Show::WithRegular => "intersection",
            Show::Quotient => "quotient",
            _ => self.label(),
        }
    }

    /// Whether it starts from a grammar or a PDA, as the user chooses.
    pub fn has_choice_of_operand(self) -> bool {
        !matches!(self, Show::ToGrammar | Show::ToAutomaton | Show::Determinism)
    }
}
