//! The last stage from a PDA to a grammar: variables like `[p,Z,q]` become `S`, `A`, `B`, ….

use super::step::ONLY_INPUT;
use super::{GrammarDraft, Stage};
use crate::device::Device;
use crate::grammar::{Grammar, Rule, Symbol};
use crate::limit::Limit;
use crate::names::subscripted;
use crate::say;
use crate::text::Tone;
use rustc_hash::FxHashMap;

/// Renames a variable in each step. `grammar` must be pruned, so that every variable in a body has
/// rules, and the first line, if there is any, is the start's.
pub(super) fn short_names(grammar: Grammar) -> Result<Stage, Limit> {
    let lines = grammar.lines();
    let mut names = names_in_order().filter(|name| !grammar.terminals().contains(name));
    let mut symbols = Grammar::new(&names.next().unwrap_or_default());
    for name in grammar.terminals().iter() {
        symbols.intern_terminal(name);
    }
    let mut new_variables = FxHashMap::from_iter([(grammar.start, symbols.start)]);
    for (&(head, _), name) in lines.iter().skip(1).zip(names) {
        new_variables.insert(head, symbols.intern_variable(&name));
    }
    let renamed = |&symbol: &Symbol| match symbol {
        Symbol::Variable(variable) => Symbol::Variable(new_variables[&variable]),
        Symbol::Terminal(_) => symbol,
    };

    let mut draft = GrammarDraft::new(symbols);
    for (old_head, rules) in lines {
        let head = new_variables[&old_head];
        let mut sources = Vec::new();
        for number in rules {
            let body = grammar.rules[number].body.iter().map(renamed).collect();
            draft.add(Rule { head, body }, Tone::Plain)?;
            sources.push((ONLY_INPUT, number));
        }
        let sentence = say!(
            "{} is called {} from now on.",
            grammar.show(old_head).toned(Tone::Accent),
            draft.symbols.show(head).toned(Tone::Yes)
        );
        draft.step("Short names", sentence, sources);
    }
    Ok(draft.into_stage(vec![("Long names".to_owned(), Device::Grammar(grammar))]))
}

/// `S`, the other capitals, and then `A_1`, `A_2` and so on for ever.
fn names_in_order() -> impl Iterator<Item = String> {
    let other_capitals = ('A'..='Z').filter(|&letter| letter != 'S').map(String::from);
    let numbered = (1..).map(|number| subscripted("A", number));
    std::iter::once("S".to_owned()).chain(other_capitals).chain(numbered)
}
