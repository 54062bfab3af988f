//! The public readers. Each finds out what kind of text it has, and refuses one of another kind by
//! name.

use super::jflap::read_jflap;
use super::{Reading, TextKind, grammar, pda};
use crate::device::Device;
use crate::grammar::Grammar;
use crate::pda::Pda;

/// Reads a grammar or a machine, as text or from JFLAP, told by content.
pub fn read_device(text: &str) -> Reading<Device> {
    match TextKind::of(text) {
        TextKind::Jflap => read_jflap(text),
        TextKind::Pda => pda::read(text).map(Device::Pda),
        TextKind::Grammar | TextKind::Unclear => grammar::read(text).map(Device::Grammar),
        kind => refusal(kind, "a grammar or an automaton"),
    }
}

/// Reads a grammar in any of the usual notations.
pub fn read_grammar(text: &str) -> Reading<Grammar> {
    match TextKind::of(text) {
        TextKind::Grammar | TextKind::Unclear | TextKind::Jflap => grammar::read(text),
        kind => refusal(kind, "a grammar"),
    }
}

/// Reads headers like `start: q0`, and moves like `q0, a, Z -> q1, AZ` or
/// `δ(q0, a, Z) = {(q1, AZ)}`.
pub fn read_pda(text: &str) -> Reading<Pda> {
    let reading = pda::read(text);
    match TextKind::of(text) {
        TextKind::Pda | TextKind::Unclear | TextKind::Jflap => reading,
        // What reads as a machine without any message is one, whatever it looks like.
        _ if reading.report.diagnostics.is_empty() => reading,
        kind => refusal(kind, "an automaton"),
    }
}

/// The error for a text of this `kind`, where something else is `wanted`, like “a grammar”.
fn refusal<T>(kind: TextKind, wanted: &str) -> Reading<T> {
    Reading::refusal(match kind {
        TextKind::Foreign(name) => {
            format!(
                "This is {name}, which is not read. Type the rules or moves, or open a JFLAP file."
            )
        }
        TextKind::Set => format!("This is set notation, and here {wanted} is needed."),
        TextKind::Pda => format!("This is an automaton, and here {wanted} is needed."),
        _ => format!("This is a grammar, and here {wanted} is needed."),
    })
}

impl Device {
    /// Text that reads back as this device.
    pub fn print(&self) -> String {
        match self {
            Device::Grammar(grammar) => grammar::print_grammar(grammar),
            Device::Pda(pda) => pda::print_pda(pda),
        }
    }
}
