//! Reads a JFLAP grammar.

use super::alphabet::{Alphabet, doubt_symbols};
use super::file::{File, all_tagged, child, span, text_of};
use crate::grammar::{Grammar, Rule, Symbol};
use crate::limit::RULES;
use crate::notation::diagnostic::{Report, cited};
use crate::notation::span::Span;
use roxmltree::Node;
use rustc_hash::FxHashSet;

pub(super) fn read(file: &File, report: &mut Report) -> Option<Grammar> {
    let declared_start = file.declared("start_var").into_iter().next();
    let Some(grammar) = read_rules(file, declared_start.as_deref(), report) else {
        if !report.has_errors() {
            report.error(Span::default(), "This JFLAP grammar has no rule.");
        }
        return None;
    };
    if let Err(limit) = RULES.check(grammar.rules.len()) {
        report.error(Span::default(), limit.to_string());
    }
    // Older versions never name a start variable, so there its lack is no cause for doubt.
    if file.is_version_8() && declared_start.is_none() {
        let start = cited(grammar.name(grammar.start));
        report
            .doubt(Span::default(), format!("The file names no start variable, so it is {start}."));
    }
    doubt_symbols(grammar.terminals().iter(), " |λε", report);
    doubt_ruleless_variables(&grammar, report);
    Some(grammar)
}

/// Without a declared start, the first head is the start. `None` if there is neither.
fn read_rules(file: &File, declared_start: Option<&str>, report: &mut Report) -> Option<Grammar> {
    let declared = DeclaredSymbols::of(file);
    let mut grammar = declared_start.map(Grammar::new);
    let mut seen = FxHashSet::default();
    for production in all_tagged(file.root, "production") {
        let (left, right) = sides(production);
        let head = match declared.alphabet.cut(&left)[..] {
            [head] if declared.is_variable(head) => head,
            [] if right.is_empty() => continue,
            _ => {
                let message = format!(
                    "The head {} is not one variable, so the grammar is not context-free.",
                    cited(&left)
                );
                report.error(span(production), message);
                continue;
            }
        };
        let grammar = grammar.get_or_insert_with(|| Grammar::new(head));
        let mut rule = Rule { head: grammar.intern_variable(head), body: Vec::new() };
        for name in declared.alphabet.cut(&right) {
            rule.body.push(declared.intern(name, grammar));
        }
        if seen.insert(rule.clone()) {
            grammar.rules.push(rule);
        }
    }
    grammar
}

/// The head and the body of a production, under either pair of tags that JFLAP uses.
fn sides(production: Node) -> (String, String) {
    if child(production, "lhs").is_some() {
        (text_of(production, "lhs"), text_of(production, "rhs"))
    } else {
        (text_of(production, "left"), text_of(production, "right"))
    }
}

struct DeclaredSymbols {
    alphabet: Alphabet,
    variables: FxHashSet<String>,
    terminals: FxHashSet<String>,
}

impl DeclaredSymbols {
    fn of(file: &File) -> DeclaredSymbols {
        let variables = file.declared("variable_alph");
        let terminals = file.declared("terminal_alph");
        DeclaredSymbols {
            alphabet: Alphabet::new(&[&variables[..], &terminals[..]].concat()),
            variables: variables.into_iter().collect(),
            terminals: terminals.into_iter().collect(),
        }
    }

    /// A symbol that is not declared is a variable if it is a capital.
    fn is_variable(&self, name: &str) -> bool {
        self.variables.contains(name)
            || !self.terminals.contains(name) && name.starts_with(char::is_uppercase)
    }

    fn intern(&self, name: &str, grammar: &mut Grammar) -> Symbol {
        if self.is_variable(name) {
            grammar.intern_variable(name).into()
        } else {
            grammar.intern_terminal(name).into()
        }
    }
}

fn doubt_ruleless_variables(grammar: &Grammar, report: &mut Report) {
    for (variable, rules) in grammar.variables().zip(grammar.rules_by_head()) {
        if rules.is_empty() {
            let message = format!(
                "{} has no rule. It is read as a variable that derives nothing.",
                cited(grammar.name(variable))
            );
            report.doubt(Span::default(), message);
        }
    }
}
