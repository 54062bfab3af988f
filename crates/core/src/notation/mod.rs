//! Reading and printing grammars, machines and words, as text and as JFLAP files.
//!
//! Text is read in four stages: decode, normalise, split into rules, decide the symbols.

mod decode;
mod device;
mod diagnostic;
mod directives;
mod grammar;
mod jflap;
mod latex;
mod lex;
mod normalise;
mod pda;
mod spelling;
mod word;

pub use decode::{DecodeError, decode};
pub use device::read_device;
pub use diagnostic::{Diagnostic, Fix, Reading, Report, Role, Severity, Span, Symbols};
pub use directives::with_directive;
pub use grammar::{print_grammar, read_grammar};
pub use jflap::{JflapFile, is_jflap, write_jflap};
pub use pda::{Edit, edit_pda, print_labels, print_pda, read_pda};

pub use crate::word::Word;

/// Whether this text, which is not a JFLAP file, describes a machine rather than a grammar.
pub fn is_pda_text(text: &str) -> bool {
    pda::looks_like_pda(text)
}

/// The characters of `text` after the second stage of reading, each with its place.
pub(crate) fn typeset_glyphs(text: &str, report: &mut Report) -> Vec<(char, Span)> {
    latex::typeset(normalise::normalise(text), report).into_iter().map(|glyph| (glyph.char, glyph.span)).collect()
}

pub(crate) fn plain_spelling(text: &str) -> String {
    normalise::spelled(&normalise::normalise(text))
}
