//! Text that may hold a grammar or a machine.

use super::jflap::read_jflap;
use super::{Reading, is_jflap, is_pda_text, print_grammar, print_pda, read_grammar, read_pda};
use crate::device::Device;

/// Reads a grammar or a machine, as text or from JFLAP, told by content.
pub fn read_device(text: &str) -> Reading<Device> {
    if is_jflap(text) {
        read_jflap(text)
    } else if is_pda_text(text) {
        read_pda(text).map(Device::Pda)
    } else {
        read_grammar(text).map(Device::Grammar)
    }
}

impl Device {
    /// Text that reads back as this device.
    pub fn print(&self) -> String {
        match self {
            Device::Grammar(grammar) => print_grammar(grammar),
            Device::Pda(pda) => print_pda(pda),
        }
    }
}
