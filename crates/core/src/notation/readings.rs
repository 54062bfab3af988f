//! Reads a student's grammar or PDA with regard to the language that is asked for.

use super::{Diagnostic, read_device};
use crate::device::Device;
use crate::names::Names;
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
    _alphabet: &Names,
) -> Result<Vec<AnswerReading>, Option<Diagnostic>> {
    let reading = read_device(text);
    match reading.value {
        Some(device) => Ok(vec![AnswerReading { device, guess: None }]),
        None => Err(reading.report.diagnostics.into_iter().next()),
    }
}
