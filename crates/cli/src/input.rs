//! Reads the grammars, PDAs and languages in files, and prints the warnings about them.
//!
//! `accept` is the flag `--accept`, which overrides how a PDA accepts.

use crate::arguments::Accept;
use crate::failure::Failure;
use crate::progress;
use cflab_core::Device;
use cflab_core::language::Language;
use cflab_core::notation::{Diagnostic, Reading, Report, Severity, decode, read_device};
use cflab_core::pda::Acceptance;
use std::fs::File;
use std::io::{self, Read};

/// Reading stops here. That is just past the largest text that the core takes, so an endless input
/// is refused as too large.
const MOST_BYTES: u64 = 9_000_000;

/// The path `-` stands for standard input.
pub fn load_bytes(path: &str) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if path == "-" {
        progress::aside(|| io::stdin().take(MOST_BYTES).read_to_end(&mut bytes))?;
    } else {
        File::open(path)?.take(MOST_BYTES).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}

pub fn load_text(path: &str) -> Result<String, Failure> {
    let bytes = load_bytes(path).map_err(|error| format!("{path}: {error}"))?;
    let text = decode(&bytes).map_err(|error| format!("{path}: {error}"))?;
    Ok(text)
}

/// The grammar or PDA in a file.
pub fn load_device(path: &str, accept: Option<Accept>) -> Result<Device, Failure> {
    device_in(path, &load_text(path)?, accept)
}

/// The grammar, PDA or set notation in a file.
pub fn load_language(path: &str, accept: Option<Accept>) -> Result<Language, Failure> {
    let text = load_text(path)?;
    // An empty file is read as a grammar or PDA, for the error that it has no rules.
    let reading = if text.trim().is_empty() {
        read_device(&text).map(Language::Device)
    } else {
        Language::read(&text)
    };
    match value_of(path, reading)? {
        Language::Device(device) => Ok(Language::Device(with_acceptance(device, accept))),
        language => Ok(language),
    }
}

/// The grammar or PDA in a text. Messages call the text `name`.
pub fn device_in(name: &str, text: &str, accept: Option<Accept>) -> Result<Device, Failure> {
    let device = value_of(name, read_device(text))?;
    Ok(with_acceptance(device, accept))
}

/// Applies `--accept` to a PDA. A grammar stays as it is.
pub fn with_acceptance(device: Device, accept: Option<Accept>) -> Device {
    let acceptance = match accept {
        Some(Accept::Final) => Acceptance::FinalState,
        Some(Accept::Empty) => Acceptance::EmptyStack,
        None => return device,
    };
    match device {
        Device::Pda(pda) => Device::Pda(pda.accepting_by(acceptance)),
        grammar => grammar,
    }
}

/// What was read. Warnings go to standard error; errors are the failure.
pub fn value_of<T>(name: &str, reading: Reading<T>) -> Result<T, Failure> {
    print_warnings(name, &reading.report);
    if let Some(value) = reading.value {
        return Ok(value);
    }
    let mut errors = Vec::new();
    for diagnostic in &reading.report.diagnostics {
        if diagnostic.severity == Severity::Error {
            errors.push(format!("{name}: {}", with_directives(diagnostic)));
        }
    }
    Err(errors.join("\n").into())
}

/// Prints all that the report has, except for its errors.
pub fn print_warnings(name: &str, report: &Report) {
    for diagnostic in &report.diagnostics {
        if diagnostic.severity != Severity::Error {
            progress::warn(&format!("{name}: warning: {}", with_directives(diagnostic)));
        }
    }
}

/// The message of a diagnostic. The page offers its fixes as buttons. Here, those that add a first
/// line to the file, like `%start E`, are spelled out.
fn with_directives(diagnostic: &Diagnostic) -> String {
    let mut message = diagnostic.to_string();
    for fix in &diagnostic.fixes {
        let adds_first_line = fix.span.end == 0 && fix.replacement.ends_with('\n');
        if adds_first_line {
            message += &format!(" [{}: add the line “{}”]", fix.label, fix.replacement.trim_end());
        }
    }
    message
}
