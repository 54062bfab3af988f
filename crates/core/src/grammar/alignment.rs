//! Two grammars over one table of symbols, so that their rules can be compared.

use super::{Grammar, Rule, Symbol, Variable};
use crate::names::primed_until_free;
use rustc_hash::FxHashSet;

/// A grammar that was written, beside the one that was expected. Both use the written one's names.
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
        let partners = written.partners_in(expected);
        let mut names: Vec<Option<&str>> = vec![None; expected.variable_count()];
        for (own, partner) in written.variables().zip(&partners) {
            if let Some(partner) = partner {
                names[partner.index()] = Some(written.name(own));
            }
        }
        let name = |variable: Variable, table: Option<&Grammar>| match names[variable.index()] {
            Some(name) => name.to_owned(),
            None => primed_until_free(expected.name(variable), |name| {
                written
                    .find_variable(name)
                    .or(table.and_then(|table| table.find_variable(name)))
                    .is_some()
            }),
        };
        let mut table = Grammar::new(&name(Variable(0), None));
        for variable in expected.variables().skip(1) {
            table.intern_variable(&name(variable, Some(&table)));
        }
        for terminal in expected.terminals().iter() {
            table.intern_terminal(terminal);
        }
        let start = table.intern_variable(written.name(written.start));
        let mut rules = Vec::new();
        for rule in &written.rules {
            let head = table.intern_variable(written.name(rule.head));
            let symbol = |&symbol: &Symbol| match symbol {
                Symbol::Variable(_) => table.intern_variable(written.name(symbol)).into(),
                Symbol::Terminal(_) => table.intern_terminal(written.name(symbol)).into(),
            };
            rules.push(Rule { head, body: rule.body.iter().map(symbol).collect() });
        }
        Alignment {
            missing: outside(&expected.rules, &rules),
            extra: outside(&rules, &expected.rules),
            expected: table.with_rules(expected.start, expected.rules.clone()),
            written: table.with_rules(start, rules),
        }
    }

    /// Another grammar with the expected one's symbols, under the written names.
    pub fn renamed(&self, grammar: &Grammar) -> Grammar {
        self.expected.with_rules(grammar.start, grammar.rules.clone())
    }

    /// 0 if they differ only in names and order.
    pub fn distance(&self) -> usize {
        self.missing.len()
            + self.extra.len()
            + usize::from(self.expected.start != self.written.start)
    }
}

fn outside(rules: &[Rule], others: &[Rule]) -> Vec<Rule> {
    let others: FxHashSet<&Rule> = others.iter().collect();
    rules.iter().filter(|rule| !others.contains(rule)).cloned().collect()
}

impl Grammar {
    /// Whether they were found to differ only in the names of their variables and the order of
    /// their rules.
    pub(crate) fn is_renaming_of(&self, other: &Grammar) -> bool {
        self.rules.len() == other.rules.len() && Alignment::new(other, self).distance() == 0
    }
}
