//! Reads files, and reports what the readers have to say about them.

use crate::arguments::Accept;
use crate::failure::Failure;
use crate::progress;
use cflab_core::Device;
use cflab_core::language::Language;
use cflab_core::notation::{Diagnostic, Reading, Report, Severity, decode, read_device};
use cflab_core::pda::Acceptance;
use std::fs::File;
use std::io::{self, Read};

/// Just past the core's limit, so that it refuses an endless input without our holding all of it.
const MOST_BYTES: u64 = 9_000_000;

pub fn bytes(path: &str) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = match path {
        "-" => progress::aside(|| io::stdin().take(MOST_BYTES).read_to_end(&mut bytes)),
        _ => File::open(path).and_then(|file| file.take(MOST_BYTES).read_to_end(&mut bytes)),
    };
    read.map(|_| bytes)
}

pub fn text(path: &str) -> Result<String, Failure> {
    let bytes = bytes(path).map_err(|error| format!("{path}: {error}"))?;
    Ok(decode(&bytes).map_err(|error| format!("{path}: {error}"))?)
}

pub fn load(path: &str, accept: Option<Accept>) -> Result<Device, Failure> {
    device(path, &text(path)?, accept)
}

pub fn language(path: &str, accept: Option<Accept>) -> Result<Language, Failure> {
    let text = text(path)?;
    // An empty file most likely lacks its rules.
    let reading = if text.trim().is_empty() {
        read_device(&text).map(Language::Device)
    } else {
        Language::read(&text)
    };
    Ok(match value(path, reading)? {
        Language::Device(device) => Language::Device(accepting(device, accept)),
        other => other,
    })
}

pub fn device(path: &str, text: &str, accept: Option<Accept>) -> Result<Device, Failure> {
    Ok(accepting(value(path, read_device(text))?, accept))
}

/// Warnings go to standard error; errors are the failure.
pub fn value<T>(name: &str, reading: Reading<T>) -> Result<T, Failure> {
    let errors = warn(name, &reading.report);
    Ok(reading.value.ok_or_else(|| errors.join("\n"))?)
}

/// Prints the warnings, and returns the errors.
pub fn warn(name: &str, report: &Report) -> Vec<String> {
    let (errors, warnings): (Vec<&Diagnostic>, Vec<&Diagnostic>) =
        report.diagnostics.iter().partition(|diagnostic| diagnostic.severity == Severity::Error);
    warnings.iter().for_each(|warning| {
        progress::warn(&format!("{name}: warning: {}", with_directives(warning)))
    });
    errors.iter().map(|error| format!("{name}: {}", with_directives(error))).collect()
}

pub fn accepting(device: Device, accept: Option<Accept>) -> Device {
    match (device, accept) {
        (Device::Pda(pda), Some(Accept::Final)) => {
            Device::Pda(pda.accepting_by(Acceptance::FinalState))
        }
        (Device::Pda(pda), Some(Accept::Empty)) => {
            Device::Pda(pda.accepting_by(Acceptance::EmptyStack))
        }
        (device, _) => device,
    }
}

/// There is no button to click here, so the lines that would settle it are spelled out.
fn with_directives(diagnostic: &Diagnostic) -> String {
    let lines =
        diagnostic.fixes.iter().filter(|fix| fix.span.end == 0 && fix.replacement.ends_with('\n'));
    lines.fold(diagnostic.to_string(), |text, fix| {
        format!("{text} [{}: add the line “{}”]", fix.label, fix.replacement.trim_end())
    })
}

/// The words given directly, then those of the list. An empty line is the empty word.
pub fn words(given: &[String], list: Option<&str>) -> Result<Vec<String>, Failure> {
    let listed = list.map(text).transpose()?.unwrap_or_default().replace("\r\n", "\n");
    Ok(given
        .iter()
        .cloned()
        .chain(listed.split_terminator(['\n', '\r']).map(str::to_owned))
        .collect())
}
