//! LaTeX pasted from lecture notes becomes what it would print.

mod commands;
mod markup;
mod typesetter;

pub(crate) use commands::symbol;
pub(crate) use typesetter::{formula_glyphs, typeset, typeset_glyphs};
