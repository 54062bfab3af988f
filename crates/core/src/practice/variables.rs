//! Reads an answer that is a set of variables.

use crate::grammar::{Grammar, Variable};
use crate::names::Names;
use crate::say;
use crate::text::Text;
use crate::word::Word;
use std::collections::BTreeSet;

/// Reads `S, A`, `SA`, `{S A}`, or for none `∅` or nothing. Subscripts need no underscore, and case
/// is forgiven.
pub fn read_variables(text: &str, grammar: &Grammar) -> Result<BTreeSet<Variable>, Text> {
    let used = grammar.used_variables();
    let mut names = Names::default();
    let mut meanings = Vec::new();
    let spellings: [fn(&str) -> String; 3] = [
        str::to_owned,
        |name| name.replace(['_', '{', '}', '^'], ""),
        |name| name.replace(['_', '{', '}', '^'], "").to_lowercase(),
    ];
    for (spell, &variable) in
        spellings.iter().flat_map(|spell| used.iter().map(move |variable| (spell, variable)))
    {
        if names.intern(&spell(grammar.name(variable))) == meanings.len() {
            meanings.push(Some(variable));
        }
    }
    for filler in [",", ";", "{", "}", "∅", "-", "none"] {
        if names.intern(filler) == meanings.len() {
            meanings.push(None);
        }
    }
    let mut found = BTreeSet::new();
    let has_blanks = used.iter().any(|&variable| grammar.name(variable).contains(' '));
    for chunk in text
        .split(|c: char| if has_blanks { c == ',' } else { c.is_whitespace() })
        .map(str::trim)
        .filter(|chunk| !chunk.is_empty())
    {
        let word = Word::read(chunk, &names).map_err(|limit| Text::from(limit.to_string()))?;
        if let Some(at) = word.first_foreign() {
            return Err(say!(
                "{} is not a variable of this grammar.",
                Text::terminal(&word.names()[at])
            ));
        }
        found.extend(
            word.terminals().iter().flatten().filter_map(|symbol| meanings[symbol.index()]),
        );
    }
    Ok(found)
}
