//! PDA text. The rules of reading are stated in `docs/notation.md`.

mod edit;
mod print;
mod read;
mod statements;
mod symbols;

pub use edit::{Edit, edit_pda};
pub use print::{print_labels, print_pda};
pub use read::{is_pda_text, read_pda};
