//! Reads a student's grammar or PDA with regard to the language that is asked for.

use super::guess::{Guess, Guessed};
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
            as_devices(pda::readings_of_file(&machine, alphabet), Device::Pda, alphabet)
        }
        (Some(Device::Pda(machine)), _) => {
            as_devices(pda::readings_of_text(text, &machine, alphabet), Device::Pda, alphabet)
        }
        (Some(Device::Grammar(plain)), TextKind::Jflap) => {
            as_devices(grammar::readings_of_file(&plain, alphabet), Device::Grammar, alphabet)
        }
        (Some(Device::Grammar(plain)), _) => as_devices(
            grammar::readings_of_text(text, Some(&plain), alphabet),
            Device::Grammar,
            alphabet,
        ),
        (None, TextKind::Grammar | TextKind::Unclear) => {
            as_devices(grammar::readings_of_text(text, None, alphabet), Device::Grammar, alphabet)
        }
        (None, _) => Vec::new(),
    };
    if readings.is_empty() {
        return Err(report.diagnostics.into_iter().next());
    }
    Ok(with_first_head_named(readings))
}

/// Taking the first head as the start needs no remark, unless another start is likelier.
fn with_first_head_named(mut readings: Vec<AnswerReading>) -> Vec<AnswerReading> {
    let start_of = |reading: &AnswerReading| match &reading.device {
        Device::Grammar(grammar) => Some(grammar.name(grammar.start()).to_owned()),
        Device::Pda(_) => None,
    };
    let likeliest_start = start_of(&readings[0]);
    for reading in &mut readings {
        if let Some(start) = start_of(reading)
            && Some(&start) != likeliest_start.as_ref()
            && reading.guess.is_none()
        {
            reading.guess = Some(Guess::StartByOrder(start).sentence());
        }
    }
    readings
}

fn as_devices<T>(
    readings: Vec<Guessed<T>>,
    device: fn(T) -> Device,
    alphabet: &Names,
) -> Vec<AnswerReading> {
    let mut devices = Vec::new();
    for Guessed { value, guesses } in readings {
        let mut reading = Guessed { value: device(value), guesses };
        reading.guesses.extend(terminal_in_letters(reading.value.alphabet(), alphabet));
        devices.push(AnswerReading { guess: reading.guess(), device: reading.value });
    }
    devices
}

/// Points out a terminal like `id` whose letters the answer has in different rules or moves. Its
/// wrong words would otherwise look just like the right ones.
fn terminal_in_letters(written: &Names, alphabet: &Names) -> Option<Guess> {
    let is_in_letters = |name: &&str| {
        let letters: Vec<String> = name.chars().map(String::from).collect();
        letters.iter().all(|letter| written.contains(letter))
            && letters.iter().any(|letter| !alphabet.contains(letter))
    };
    alphabet.iter().find(is_in_letters).map(|name| Guess::Letters(name.to_owned()))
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
