//! LaTeX that people can edit: grammars in `array`, tables in `tabular`, trees in `forest`, and
//! machines in TikZ.

mod article;
mod beamer;
mod figures;
mod parts;
mod preamble;
mod table;
mod text;
mod tikz;

pub use article::article;
pub use beamer::slides;
