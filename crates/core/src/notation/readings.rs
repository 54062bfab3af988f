//! Reads a student's grammar or PDA with regard to the language that is asked for.

use super::guess::Guessed;
use super::{Diagnostic, Reading, TextKind, grammar, pda, read_device, read_pda};
use crate::device::Device;
use crate::names::Names;
use crate::pda::Pda;
use crate::text::Text;

/// One way to read an answer.
#[derive(Clone, Debug)]
#[doc(hidden)]
pub struct AnswerReading {
    /// What the text means if it is read in this way.
    pub device: Device,
    /// Whole sentences on what this reading assumes, and why. `None` if it assumes nothing.
    pub guess: Option<Text>,
}

/// The readings of `text` as a grammar or PDA over this alphabet, the likeliest first. If there is
/// none, the error says why, unless the text is empty.
#[doc(hidden)]
pub fn readings_over(
    text: &str,
    alphabet: &Names,
) -> Result<Vec<AnswerReading>, Option<Diagnostic>> {
    let kind = TextKind::of(text);
    let Reading { value, report } = read_device(text);
    let readings = match (value, kind) {
        (Some(Device::Pda(machine)), TextKind::Jflap) => {
            as_devices(pda::readings_of_file(&machine, alphabet), Device::Pda)
        }
        (Some(Device::Pda(machine)), _) => {
            as_devices(pda::readings_of_text(text, &machine, alphabet), Device::Pda)
        }
        (Some(Device::Grammar(plain)), TextKind::Jflap) => {
            as_devices(grammar::readings_of_file(&plain, alphabet), Device::Grammar)
        }
        (Some(Device::Grammar(plain)), _) => {
            as_devices(grammar::readings_of_text(text, Some(&plain), alphabet), Device::Grammar)
        }
        (None, TextKind::Grammar | TextKind::Unclear) => {
            as_devices(grammar::readings_of_text(text, None, alphabet), Device::Grammar)
        }
        (None, _) => Vec::new(),
    };
    if readings.is_empty() { Err(report.diagnostics.into_iter().next()) } else { Ok(readings) }
}

fn as_devices<T>(readings: Vec<Guessed<T>>, device: fn(T) -> Device) -> Vec<AnswerReading> {
    let as_device = |reading: Guessed<T>| AnswerReading {
        guess: reading.guess(),
        device: device(reading.value),
    };
    readings.into_iter().map(as_device).collect()
}

/// Like [`readings_over`], where only a PDA will do.
pub(crate) fn read_pda_answer(
    text: &str,
    alphabet: &Names,
) -> Result<Vec<Guessed<Pda>>, Option<Diagnostic>> {
    let Reading { value, report } = read_pda(text);
    match value {
        Some(plain) => Ok(pda::readings_of_text(text, &plain, alphabet)),
        None => Err(report.diagnostics.into_iter().next()),
    }
}
