//! What can stand around the rules and declare symbols: header lines, `G[S]:` and the tuple.

use super::outline::Outline;
use crate::notation::diagnostic::{Report, Role};
use crate::notation::lex::{Item, Kind, Lexed, span_of, trim};
use crate::notation::tuple::Field;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Section {
    Terminals,
    Variables,
    Start,
    Rules,
}

/// `Terminals: a b`, `V = {S, A}` and the like: the section, and the rest of the line.
pub(super) fn header<'a>(line: &'a [Item], lexed: &Lexed) -> Option<(Section, &'a [Item])> {
    let end = line
        .iter()
        .take(40)
        .position(|item| item.is(':') || item.is('='))
        .unwrap_or(line.len().min(40));
    let rest = trim(line.get(end + 1..).unwrap_or_default());
    let is_set = rest.first().is_some_and(|item| item.is('{')) && line[end].is('=');
    let written = lexed.spell(trim(&line[..end]));
    // In lark, `start` is a rule like any other.
    let is_rule = written == "start"
        && rest.iter().any(|item| {
            !matches!(item.kind, Kind::Angled(_))
                && !item.char().is_some_and(|c| c.is_alphanumeric() || "_'{}-.;".contains(c))
        });
    let section = match &*written.to_lowercase().replace(['-', ' '], "") {
        "terminals" | "terminalsymbols" | "alphabet" => Section::Terminals,
        "variables" | "nonterminals" | "nonterminalsymbols" => Section::Variables,
        "startsymbol" | "startvariable" | "start" | "axiom"
            if !is_rule && !rest.iter().any(|item| item.kind == Kind::Bar) =>
        {
            Section::Start
        }
        "productions" | "rules" | "productionrules" => Section::Rules,
        "t" | "σ" | "sigma" | "v_t" | "vt" if is_set => Section::Terminals,
        "v" | "n" | "v_n" | "vn" if is_set => Section::Variables,
        "p" | "r" | "g" if is_set => Section::Rules,
        _ => return None,
    };
    Some((section, rest))
}

/// The names in `a b`, `a, b` or `{a, b}`.
pub(super) fn list(items: &[Item], lexed: &Lexed) -> Vec<String> {
    let items = match items {
        [open, inner @ .., close] | [open, inner @ .., close, _]
            if open.is('{') && close.is('}') =>
        {
            inner
        }
        _ => items,
    };
    let names = items.split(|item| item.is_space() || item.is(','));
    names.filter(|name| !name.is_empty()).map(|name| lexed.spell(name)).collect()
}

/// Takes the `G[S]:` off the first line that has one, and returns the start that it names.
pub(super) fn take_title(lines: &mut Vec<Vec<Item>>, report: &mut Report) -> Option<Vec<Item>> {
    let title = |line: &[Item]| {
        let open = line
            .iter()
            .take(30)
            .take_while(|item| !item.is_arrow())
            .position(|item| item.is('[') || item.is('('))?;
        let name = line[..open]
            .iter()
            .rev()
            .find(|item| !item.char().is_some_and(|c| c.is_ascii_digit() || "_'{}".contains(c)))?;
        let close =
            open + line[open..].iter().take(20).position(|item| item.is(']') || item.is(')'))?;
        let rest = trim(&line[close + 1..]);
        let ends_title = rest.first().is_none_or(|item| item.is(':') || item.is('='));
        let start = trim(&line[open + 1..close]);
        let is_start =
            !start.is_empty() && !start.iter().any(|item| item.is(',') || item.is_space());
        (name.is('G') && ends_title && is_start)
            .then(|| (start.to_vec(), trim(rest.get(1..).unwrap_or_default()).len()))
    };
    let (at, (start, kept)) =
        lines.iter().take(5).enumerate().find_map(|(at, line)| Some((at, title(line)?)))?;
    let end = lines[at].len() - kept;
    report.role(span_of(&lines[at].drain(..end).collect::<Vec<_>>()), Role::Directive);
    lines.retain(|line| !line.is_empty());
    Some(start)
}

/// Books order the four places differently, and some count the terminals among the variables.
pub(super) fn obey_tuple(tuple: &[Field], outline: &mut Outline) {
    let Outline { lexed, directives, rules, lists_terminals, .. } = outline;
    let heads: Vec<String> = rules.iter().map(|rule| lexed.spell(&rule.head)).collect();
    let mut variables = Vec::new();
    for field in tuple {
        let Field::Set(members) = field else { continue };
        let mut names = list(members, lexed);
        let is_complete = !names.iter().any(|name| name.contains(".."));
        names.retain(|name| !name.contains("..") && !directives.means_empty(name));
        if names.iter().any(|name| heads.contains(name)) {
            variables.extend(names);
        } else if is_complete {
            *lists_terminals = true;
            directives.terminals.extend(names);
        }
    }
    // Without the list of terminals, a list of all symbols cannot be told from one of variables.
    variables.retain(|name| {
        !directives.terminals.contains(name) && (*lists_terminals || heads.contains(name))
    });
    let named = |place: usize| match tuple.get(place)? {
        Field::Name(name) => Some((lexed.spell(name), span_of(name))),
        _ => None,
    };
    let is_variable = |(name, _): &(String, _)| {
        heads
            .iter()
            .chain(&variables)
            .any(|own| own.replace(['_', '{', '}'], "") == name.replace(['_', '{', '}'], ""))
    };
    let mut starts: Vec<_> = [3, 2].into_iter().filter_map(named).collect();
    // In (V, T, S, P), a variable called P is not the start. If neither has a rule, the other one
    // is reported.
    starts.sort_by_key(|start| (!is_variable(start), ["P", "R"].contains(&&*start.0)));
    let start =
        starts.into_iter().next().filter(|start| is_variable(start) || !variables.is_empty());
    directives.start = directives.start.take().or(start);
    directives.variables.extend(variables);
}
