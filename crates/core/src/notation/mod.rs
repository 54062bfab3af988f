//! Reading and printing grammars, machines and words, as text and as JFLAP files.
//!
//! Text is read in stages: decode, normalise, tell its kind, unwrap it, split it into rules, decide
//! the symbols, and judge that reading against the others that the text allows.
//!
//! ```
//! use cflab_core::notation::{Severity, print_grammar, read_grammar};
//!
//! let text = "S -> aSb | e";
//! let reading = read_grammar(text);
//! // The reader takes `e` for a terminal, says so, and offers to make it ε.
//! let doubt = &reading.report.diagnostics[0];
//! assert_eq!(doubt.severity, Severity::Doubt);
//! let mended = read_grammar(&doubt.fixes[0].apply(text)).value.unwrap();
//! assert_eq!(print_grammar(&mended), "S -> aSb | ε\n");
//! ```

mod comments;
mod decode;
mod device;
mod diagnostic;
mod directives;
mod equations;
mod foreign;
mod grammar;
mod guess;
mod jflap;
mod kind;
mod labels;
mod latex;
mod lex;
mod normalise;
mod pda;
mod quoting;
mod readings;
mod span;
mod spelling;
mod token;
mod tools;
mod tuple;
mod word;

pub use decode::{DecodeError, decode};
pub use device::{read_device, read_grammar, read_pda};
#[doc(hidden)]
pub use diagnostic::Role;
pub use diagnostic::{Diagnostic, Fix, Reading, Report, Severity, Symbols};
pub(crate) use directives::might_spell_empty;
#[doc(hidden)]
pub use directives::with_directive;
pub use grammar::print_grammar;
pub(crate) use grammar::read_answer;
pub(crate) use guess::Guessed;
pub use jflap::{JflapFile, is_jflap, write_jflap};
pub use kind::TextKind;
#[doc(hidden)]
pub use kind::is_pda_text;
pub(crate) use latex::{formula_glyphs, symbol as latex_symbol, typeset_glyphs};
pub(crate) use normalise::plain_spelling;
pub use pda::print_pda;
#[doc(hidden)]
pub use pda::{Edit, edit_pda, print_labels};
pub(crate) use readings::read_pda_answer;
#[doc(hidden)]
pub use readings::{AnswerReading, readings_over};
pub use span::Span;

#[doc(no_inline)]
pub use crate::word::Word;
