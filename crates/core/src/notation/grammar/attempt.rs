//! One reading of a text, and what speaks against it.

use super::outline::Outline;
use super::rules;
use super::symbols::{self, Occurrence};
use crate::grammar::{Grammar, Marking, Property, Variable};
use crate::notation::diagnostic::{Report, Severity};
use crate::notation::directives::Directive;
use crate::notation::lex::lex;
use crate::notation::token::Dialect;

pub(super) struct Attempt {
    pub outline: Outline,
    /// `None` if the text has neither a rule nor a start. There may be one despite errors.
    pub grammar: Option<Grammar>,
    pub occurrences: Vec<Occurrence>,
    pub report: Report,
    pub faults: Faults,
}

/// Counts of what an author is unlikely to have meant.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Faults {
    errors: usize,
    /// Useless variables, an empty language, and ε beside other symbols.
    waste: usize,
    /// Blank alternatives, and rules `A → A`. More of them rule a reading out, but fewer do not
    /// make it better.
    idle: usize,
}

impl Faults {
    /// Whether none of the three counts is higher than the rival's.
    pub fn are_no_worse_than(self, rival: Faults) -> bool {
        self.errors <= rival.errors && self.waste <= rival.waste && self.idle <= rival.idle
    }

    pub fn are_better_than(self, rival: Faults) -> bool {
        self.are_no_worse_than(rival) && self.serious() < rival.serious()
    }

    pub fn are_serious(self) -> bool {
        self.serious() > 0
    }

    fn serious(self) -> usize {
        self.errors + self.waste
    }
}

impl Attempt {
    /// Reads the text as if these directives stood above it.
    pub fn new(text: &str, directives: &[Directive]) -> Attempt {
        let mut report = Report::default();
        let lexed = lex(text, Dialect::Grammar, &mut report);
        let outline = rules::split(lexed, directives, &mut report);
        let decided = symbols::decide(&outline, &mut report);
        let severities = report.diagnostics.iter().map(|diagnostic| diagnostic.severity);
        let errors = severities.filter(|&severity| severity == Severity::Error).count();
        let Some(decided) = decided else {
            let faults = Faults { errors, ..Faults::default() };
            return Attempt { outline, grammar: None, occurrences: Vec::new(), report, faults };
        };
        let grammar = decided.grammar;
        let blanks = outline.alternatives().filter(|tokens| tokens.is_empty()).count();
        let loops = grammar.rules().iter().filter(|rule| rule.unit() == Some(rule.head)).count();
        let faults = Faults {
            errors,
            waste: uselessness(&grammar, decided.written_variables) + decided.stray_empties,
            idle: blanks + loops,
        };
        Attempt {
            outline,
            grammar: Some(grammar),
            occurrences: decided.occurrences,
            report,
            faults,
        }
    }
}

/// The number of useless variables among those that the user wrote, and one more if the language is
/// empty.
fn uselessness(grammar: &Grammar, written_variables: usize) -> usize {
    let generating = Marking::new(grammar, Property::Generating);
    let reachable = Marking::new(grammar, Property::Reachable);
    let is_useless = |&variable: &Variable| !generating.has(variable) || !reachable.has(variable);
    let useless = grammar.variables().take(written_variables).filter(is_useless).count();
    if generating.has(grammar.start()) { useless } else { useless + 1 }
}
