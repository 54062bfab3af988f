//! One reading of a text, and what speaks against it.

use super::outline::Outline;
use super::rules;
use super::symbols::{self, Occurrence};
use crate::grammar::{Grammar, Marking, Property};
use crate::notation::diagnostic::{Report, Severity};
use crate::notation::directives::Directive;
use crate::notation::lex::{Dialect, lex};

pub(super) struct Attempt {
    pub outline: Outline,
    pub grammar: Option<Grammar>,
    pub occurrences: Vec<Occurrence>,
    pub report: Report,
    pub faults: Faults,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Faults {
    errors: usize,
    /// Useless variables, an empty language, and ε beside other symbols.
    waste: usize,
    /// Alternatives that nobody would write: blank ones, and `A → A`.
    idle: usize,
}

impl Faults {
    pub fn are_within(self, other: Faults) -> bool {
        self.errors <= other.errors && self.waste <= other.waste && self.idle <= other.idle
    }

    pub fn are_below(self, other: Faults) -> bool {
        self.are_within(other) && self.errors + self.waste < other.errors + other.waste
    }

    pub fn is_any(self) -> bool {
        self.errors + self.waste > 0
    }
}

impl Attempt {
    /// As if these directives stood above the text.
    pub fn new(text: &str, directives: &[Directive]) -> Attempt {
        let mut report = Report::default();
        let lexed = lex(text, Dialect::Grammar, &mut report);
        let outline = rules::split(lexed, directives, &mut report);
        let decided = symbols::decide(&outline, &mut report);
        let errors =
            report.diagnostics.iter().filter(|found| found.severity == Severity::Error).count();
        let Some(symbols::Decided { grammar, occurrences, stray_empties, written_variables }) =
            decided
        else {
            let faults = Faults { errors, ..Faults::default() };
            return Attempt { outline, grammar: None, occurrences: Vec::new(), report, faults };
        };
        let blanks = outline.alternatives().filter(|items| items.is_empty()).count();
        let loops = grammar.rules().iter().filter(|rule| rule.unit() == Some(rule.head)).count();
        let faults = Faults {
            errors,
            waste: waste(&grammar, written_variables) + stray_empties,
            idle: blanks + loops,
        };
        Attempt { outline, grammar: Some(grammar), occurrences, report, faults }
    }
}

fn waste(grammar: &Grammar, written_variables: usize) -> usize {
    let markings =
        [Property::Generating, Property::Reachable].map(|property| Marking::new(grammar, property));
    let useless = grammar
        .variables()
        .take(written_variables)
        .filter(|&variable| !markings.iter().all(|marking| marking.has(variable)));
    useless.count() + usize::from(!markings[0].has(grammar.start()))
}
