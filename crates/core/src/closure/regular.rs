//! A regular operand: a regular expression, or a finite automaton.

use super::regex::read_expression;
use crate::device::Device;
use crate::names::Names;
use crate::notation::{Reading, Report, Span, is_jflap, is_pda_text, read_device};
use crate::pda::Pda;

/// The parser recurses, and the automaton can be quadratic, so an expression is kept short.
const LONGEST: usize = 1_000;

/// A regular language, held as a finite automaton.
#[derive(Clone, Debug)]
pub struct Regular {
    automaton: Pda,
}

impl Regular {
    /// Reads a regular expression or a finite automaton. Where `alphabet` has symbols of several
    /// letters, the expression may use them.
    pub fn read(text: &str, alphabet: &Names) -> Reading<Regular> {
        if is_jflap(text) || is_pda_text(text) {
            return Regular::read_automaton(text);
        }
        if text.trim().is_empty() || text.len() > LONGEST {
            return Reading::refusal(format!(
                "Write a regular expression like “(ab|ba)*”, of up to {LONGEST} characters, or a \
                 finite automaton."
            ));
        }
        let mut report = Report::default();
        match read_expression(text, alphabet, &mut report) {
            Ok(automaton) => report.finish(text, Some(Regular { automaton })),
            Err(error) => {
                report.error(error.span, error.to_string());
                report.finish(text, None)
            }
        }
    }

    fn read_automaton(text: &str) -> Reading<Regular> {
        let Reading { value, mut report } = read_device(text);
        let regular = match value {
            Some(Device::Pda(automaton)) if automaton.is_finite_automaton() => {
                Some(Regular { automaton })
            }
            Some(_) => {
                report.error(
                    Span::default(),
                    "This is not a finite automaton: it must accept by final state, and neither \
                     pop nor push.",
                );
                None
            }
            None => None,
        };
        report.finish(text, regular)
    }

    /// The automaton, as a PDA that neither pops nor pushes. It need not be deterministic.
    pub fn automaton(&self) -> &Pda {
        &self.automaton
    }
}
