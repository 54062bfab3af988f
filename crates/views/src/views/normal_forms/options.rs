//! The options of the normal forms view. A style is one book's way to convert. It is a setting of
//! all views and not an option here, as other views convert too.

use crate::inputs::action::ViewAssignment;
use crate::inputs::options::{Choice, options};
use crate::inputs::route::Route;
use cflab_core::normal_form::{Convention, EmptyWord, Pass, Style};
use serde::{Deserialize, Serialize};
use strum::{EnumMessage, IntoStaticStr, VariantArray};

options! {
    pub struct Options, enum Set {
        form: NormalForm = Form("form", Problem),
        /// The user's own order of passes, in place of the style's.
        passes: Option<Vec<Pass>> = Passes("passes", Problem),
        epsilon: Epsilon = Epsilon("epsilon", Problem),
        nullable: Nullable = Nullable("nullable", Problem),
    }
}

impl ViewAssignment for Set {
    const ROUTE: Route = Route::NormalForms;
}

impl Options {
    /// The style's convention, with what the user has changed in it.
    pub fn convention(&self, style: Style) -> Convention {
        let mut convention = style.convention();
        if let Some(passes) = &self.passes {
            convention.passes.clone_from(passes);
        }
        convention.empty_word = match (self.epsilon, convention.empty_word) {
            (Epsilon::Drop, _) => EmptyWord::Drop,
            (Epsilon::Keep, EmptyWord::Drop) => EmptyWord::KeepOnNewStart,
            // A style that keeps ε anyway does so in its own way.
            (_, of_style) => of_style,
        };
        if self.nullable != Nullable::Style {
            convention.one_at_a_time = self.nullable == Nullable::Single;
        }
        convention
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
pub enum NormalForm {
    #[default]
    #[strum(message = "Chomsky", detailed_message = "A → BC or A → a")]
    Chomsky,
    #[strum(message = "Greibach", detailed_message = "A → aB…C")]
    Greibach,
}

impl Choice for NormalForm {}

/// Whether ε stays in the language.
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
pub enum Epsilon {
    /// As the style has it.
    #[default]
    Style,
    Keep,
    Drop,
}

impl Choice for Epsilon {}

/// Whether ε-rules go all at once, or a single one at a time.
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
pub enum Nullable {
    /// As the style has it.
    #[default]
    Style,
    All,
    Single,
}

impl Choice for Nullable {}
