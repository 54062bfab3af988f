//! What is said of each step: of the sets, the table, a parse, and the trace that holds them all.

mod parse;
mod sets;
mod table;
mod trace;

use crate::text::{Text, Tone};

/// `state 4`.
fn show_state(number: usize, tone: Tone) -> Text {
    Text::from(format!("state {number}")).toned(tone)
}
