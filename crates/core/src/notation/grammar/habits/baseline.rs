//! The present reading of a text. It is searched for signs of further habits: ways of writing, like
//! `/` for `|`, that would give the text another reading.

use crate::grammar::Grammar;
use crate::notation::diagnostic::Symbols;
use crate::notation::grammar::attempt::Attempt;
use crate::notation::grammar::outline::Outline;
use crate::notation::grammar::symbols::Occurrence;

pub(super) struct Baseline<'a> {
    pub outline: &'a Outline,
    pub grammar: &'a Grammar,
    pub occurrences: &'a [Occurrence],
    pub symbols: Symbols,
    /// The reading has errors, useless variables or the like. The unlikelier habits are tried only
    /// then.
    pub is_faulty: bool,
}

impl Baseline<'_> {
    /// `None` if the attempt gave no grammar.
    pub fn of(attempt: &Attempt) -> Option<Baseline<'_>> {
        Some(Baseline {
            outline: &attempt.outline,
            grammar: attempt.grammar.as_ref()?,
            occurrences: &attempt.occurrences,
            symbols: attempt.report.symbols,
            is_faulty: attempt.faults.are_serious(),
        })
    }

    /// Where a symbol of this name stands in a body, without quotes or angle brackets.
    pub fn bare_occurrences(&self, name: &str) -> impl Iterator<Item = &Occurrence> {
        self.occurrences.iter().filter(move |occurrence| {
            occurrence.is_bare && self.grammar.name(occurrence.symbol) == name
        })
    }

    pub fn has_terminal(&self, name: &str) -> bool {
        self.grammar.terminals().contains(name)
    }

    pub fn has_rule_for(&self, name: &str) -> bool {
        let Some(variable) = self.grammar.find_variable(name) else { return false };
        self.grammar.rules().iter().any(|rule| rule.head == variable)
    }
}
