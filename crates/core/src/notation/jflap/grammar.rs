//! A JFLAP grammar.

use super::file::{Alphabet, File, child, doubt_symbols, span, text_of};
use crate::grammar::{Grammar, Rule, Symbol};
use crate::limit::RULES;
use crate::notation::diagnostic::{Report, cited};
use crate::notation::span::Span;
use rustc_hash::FxHashSet;

pub(super) fn read(file: &File, report: &mut Report) -> Option<Grammar> {
    let (variables, terminals) = (file.declared("variable_alph"), file.declared("terminal_alph"));
    let alphabet = Alphabet::new(variables.iter().chain(&terminals));
    let (variables, terminals): (FxHashSet<&str>, FxHashSet<&str>) = (
        variables.iter().map(String::as_str).collect(),
        terminals.iter().map(String::as_str).collect(),
    );
    let is_variable = |name: &str| {
        variables.contains(name)
            || !terminals.contains(name) && name.starts_with(char::is_uppercase)
    };
    let mut grammar: Option<Grammar> =
        file.declared("start_var").first().map(|start| Grammar::new(start));
    let lacks_start = file.sections.is_some() && grammar.is_none();
    let mut seen = FxHashSet::default();
    for production in file.root.descendants().filter(|node| node.has_tag_name("production")) {
        let [left, right] =
            if child(production, "lhs").is_some() { ["lhs", "rhs"] } else { ["left", "right"] };
        let (left, right) = (text_of(production, left), text_of(production, right));
        let head = match alphabet.cut(&left)[..] {
            [head] if is_variable(head) => head,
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
        let head = grammar.intern_variable(head);
        let symbol = |name: &str| -> Symbol {
            if is_variable(name) {
                grammar.intern_variable(name).into()
            } else {
                grammar.intern_terminal(name).into()
            }
        };
        let rule = Rule { head, body: alphabet.cut(&right).into_iter().map(symbol).collect() };
        if seen.insert(rule.clone()) {
            grammar.rules.push(rule);
        }
    }
    let Some(grammar) = grammar else {
        if !report.has_errors() {
            report.error(Span::default(), "This JFLAP grammar has no rule.");
        }
        return None;
    };
    if let Err(limit) = RULES.check(grammar.rules.len()) {
        report.error(Span::default(), limit.to_string());
    }
    if lacks_start {
        report.doubt(
            Span::default(),
            format!(
                "The file names no start variable, so it is {}.",
                cited(grammar.name(grammar.start))
            ),
        );
    }
    doubt_symbols(grammar.terminals().iter(), " |λε", report);
    for (variable, _) in
        grammar.variables().zip(grammar.rules_by_head()).filter(|(_, rules)| rules.is_empty())
    {
        let message = format!(
            "{} has no rule. It is read as a variable that derives nothing.",
            cited(grammar.name(variable))
        );
        report.doubt(Span::default(), message);
    }
    Some(grammar)
}
