//! The header lines that can stand around the rules and list symbols.

use crate::notation::lex::{Item, Kind, Lexed, trim};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Section {
    Terminals,
    Variables,
    Start,
    Rules,
}

/// `Terminals: a b`, `V = {S, A}` and the like: the section, and the rest of the line.
pub(super) fn header<'a>(line: &'a [Item], lexed: &Lexed) -> Option<(Section, &'a [Item])> {
    let end = line.iter().take(40).position(|item| item.is(':') || item.is('=')).unwrap_or(line.len().min(40));
    let rest = trim(line.get(end + 1..).unwrap_or_default());
    let is_set = rest.first().is_some_and(|item| item.is('{')) && line[end].is('=');
    let written = lexed.spell(trim(&line[..end]));
    let section = match &*written.to_lowercase().replace(['-', ' '], "") {
        "terminals" | "terminalsymbols" | "alphabet" => Section::Terminals,
        "variables" | "nonterminals" | "nonterminalsymbols" => Section::Variables,
        "startsymbol" | "startvariable" | "start" | "axiom" if !rest.iter().any(|item| item.kind == Kind::Bar) => {
            Section::Start
        }
        "productions" | "rules" | "productionrules" => Section::Rules,
        "t" | "σ" | "sigma" | "v_t" | "vt" if is_set => Section::Terminals,
        "v" | "n" | "v_n" | "vn" if is_set => Section::Variables,
        "p" | "r" if is_set => Section::Rules,
        _ => return None,
    };
    Some((section, rest))
}

/// The names in `a b`, `a, b` or `{a, b}`.
pub(super) fn list(items: &[Item], lexed: &Lexed) -> Vec<String> {
    let items = match items {
        [open, inner @ .., close] | [open, inner @ .., close, _] if open.is('{') && close.is('}') => inner,
        _ => items,
    };
    let names = items.split(|item| item.is_space() || item.is(','));
    names.filter(|name| !name.is_empty()).map(|name| lexed.spell(name)).collect()
}
