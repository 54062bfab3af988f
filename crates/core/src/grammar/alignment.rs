//! Two grammars over one table of symbols, so that their rules can be compared.

use super::{Grammar, Rule, Symbol, Variable};
use crate::names::primed_until_free;
use rustc_hash::FxHashSet;

/// A grammar that the user wrote, beside the one that was expected. Variables that play the same
/// part in both (*partners*) are one symbol, which has the user's name.
pub(crate) struct Alignment {
    /// Its symbols and rules have the numbers that they had.
    pub expected: Grammar,
    pub written: Grammar,
    /// The rules that only the expected grammar has.
    pub missing: Vec<Rule>,
    /// The rules that only the written grammar has.
    pub extra: Vec<Rule>,
}

impl Alignment {
    pub fn new(expected: &Grammar, written: &Grammar) -> Alignment {
        let mut table = symbols_with_written_names(expected, written);
        let written_start = table.intern_variable(written.name(written.start));
        let mut written_rules = Vec::new();
        for rule in &written.rules {
            written_rules.push(intern_rule(&mut table, written, rule));
        }
        Alignment {
            missing: rules_outside(&expected.rules, &written_rules),
            extra: rules_outside(&written_rules, &expected.rules),
            expected: table.with_rules(expected.start, expected.rules.clone()),
            written: table.with_rules(written_start, written_rules),
        }
    }

    /// `grammar`, whose symbols are numbered as the expected grammar's, with the user's names.
    pub fn renamed(&self, grammar: &Grammar) -> Grammar {
        self.expected.with_rules(grammar.start, grammar.rules.clone())
    }

    /// The number of differences: 0 if the grammars differ only in names and order.
    pub fn distance(&self) -> usize {
        let wrong_starts = usize::from(self.expected.start != self.written.start);
        self.missing.len() + self.extra.len() + wrong_starts
    }
}

/// A grammar without rules that has the symbols of `expected` under their numbers. Each variable
/// has the name of its partner in `written`, or else a name that no other variable has.
fn symbols_with_written_names(expected: &Grammar, written: &Grammar) -> Grammar {
    let mut partner_names: Vec<Option<&str>> = vec![None; expected.variable_count()];
    for (variable, partner) in written.variables().zip(written.partners_in(expected)) {
        if let Some(partner) = partner {
            partner_names[partner.index()] = Some(written.name(variable));
        }
    }
    let new_name = |variable: Variable, table_so_far: Option<&Grammar>| {
        if let Some(name) = partner_names[variable.index()] {
            return name.to_owned();
        }
        let is_taken = |name: &str| {
            written.find_variable(name).is_some()
                || table_so_far.is_some_and(|table| table.find_variable(name).is_some())
        };
        primed_until_free(expected.name(variable), is_taken)
    };

    // A new grammar comes with its first variable.
    let mut table = Grammar::new(&new_name(Variable(0), None));
    for variable in expected.variables().skip(1) {
        table.intern_variable(&new_name(variable, Some(&table)));
    }
    for terminal in expected.terminals().iter() {
        table.intern_terminal(terminal);
    }
    table
}

/// A rule of `source`, made of the symbols of `table` that have the same names.
fn intern_rule(table: &mut Grammar, source: &Grammar, rule: &Rule) -> Rule {
    let head = table.intern_variable(source.name(rule.head));
    let mut body = Vec::with_capacity(rule.body.len());
    for &symbol in &rule.body {
        let name = source.name(symbol);
        body.push(match symbol {
            Symbol::Variable(_) => table.intern_variable(name).into(),
            Symbol::Terminal(_) => table.intern_terminal(name).into(),
        });
    }
    Rule { head, body }
}

fn rules_outside(rules: &[Rule], excluded: &[Rule]) -> Vec<Rule> {
    let excluded: FxHashSet<&Rule> = excluded.iter().collect();
    rules.iter().filter(|rule| !excluded.contains(rule)).cloned().collect()
}

impl Grammar {
    /// Whether they were found to differ only in the names of their variables and the order of
    /// their rules.
    pub(crate) fn is_renaming_of(&self, original: &Grammar) -> bool {
        self.rules.len() == original.rules.len() && Alignment::new(original, self).distance() == 0
    }
}
