//! Reading and printing grammars, machines and words, as text and as JFLAP files.
//!
//! Text is read in four stages: decode, normalise, split into rules, decide the symbols.

mod decode;
mod device;
mod diagnostic;
mod directives;
mod grammar;
mod jflap;
mod labels;
mod latex;
mod lex;
mod normalise;
mod pda;
mod span;
mod spelling;
mod word;

pub use decode::{DecodeError, decode};
pub use device::read_device;
pub use diagnostic::{Diagnostic, Fix, Reading, Report, Role, Severity, Symbols};
pub use directives::with_directive;
pub use grammar::{print_grammar, read_grammar};
pub use jflap::{JflapFile, is_jflap, write_jflap};
pub(crate) use latex::typeset_glyphs;
pub(crate) use normalise::plain_spelling;
pub use pda::{Edit, edit_pda, is_pda_text, print_labels, print_pda, read_pda};
pub use span::Span;

pub use crate::word::Word;
