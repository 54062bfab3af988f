//! JFLAP files: versions 4 to 7 (`.jff`) and 8 (`.jflap`) in, version 7 out.

mod alphabet;
mod automaton;
mod file;
mod grammar;
mod read;
mod renaming;
mod write;

pub use read::is_jflap;
pub(super) use read::read_jflap;
pub use write::{JflapFile, write_jflap};
