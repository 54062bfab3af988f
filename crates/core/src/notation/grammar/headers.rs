//! What can stand around the rules and declare symbols: header lines like `Terminals: a b`, a title
//! like `G[S]:`, and the tuple `(V, T, P, S)`.

use super::outline::Outline;
use crate::notation::diagnostic::{Report, Role};
use crate::notation::lex::Lexed;
use crate::notation::span::Span;
use crate::notation::token::{Token, begins_with, front, has_bar, span_of, trim};
use crate::notation::tuple::Component;

/// The `:` or `=` of a header is among the first so many tokens of its line.
const LONGEST_KEY: usize = 40;
/// `G[S]:` is looked for on the first so many lines.
const TITLE_LINES: usize = 5;
/// In `G[S]:`, each bracket is looked for among so many tokens.
const LONGEST_TITLE: usize = 30;
const LONGEST_START: usize = 20;

/// What a header announces.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Section {
    Terminals,
    Variables,
    Start,
    Rules,
}

/// `Terminals: a b`, `V = {S, A}` and the like: the section, and the rest of the line.
pub(super) fn header<'a>(line: &'a [Token], lexed: &Lexed) -> Option<(Section, &'a [Token])> {
    let searched = front(line, LONGEST_KEY);
    let key_end = searched.iter().position(|token| token.is_one_of(":=")).unwrap_or(searched.len());
    let key = lexed.spell(trim(&line[..key_end]));
    let rest = trim(line.get(key_end + 1..).unwrap_or_default());
    // A single letter could be a variable, so it is a key only before a set.
    let is_set = begins_with(rest, '{') && line[key_end].is('=');
    // In lark, `start` is a rule like any other.
    let is_lark_rule = key == "start" && !rest.iter().all(is_in_start_name);
    let section = match &*key.to_lowercase().replace(['-', ' '], "") {
        "terminals" | "terminalsymbols" | "alphabet" => Section::Terminals,
        "variables" | "nonterminals" | "nonterminalsymbols" => Section::Variables,
        "startsymbol" | "startvariable" | "start" | "axiom" if !is_lark_rule && !has_bar(rest) => {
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

fn is_in_start_name(token: &Token) -> bool {
    token.is_angled() || token.is_alphanumeric() || token.is_one_of("_'{}-.;")
}

/// The names in `a b`, `a, b` or `{a, b}`. One mark may follow the closing brace.
pub(super) fn listed_names(tokens: &[Token], lexed: &Lexed) -> Vec<String> {
    let list = match tokens {
        [open, inner @ .., close] | [open, inner @ .., close, _]
            if open.is('{') && close.is('}') =>
        {
            inner
        }
        _ => tokens,
    };
    let names = list.split(|token| token.is_space() || token.is(','));
    names.filter(|name| !name.is_empty()).map(|name| lexed.spell(name)).collect()
}

/// Takes the `G[S]:` off the first line that has one, and returns the start that it names.
pub(super) fn take_title(lines: &mut Vec<Vec<Token>>, report: &mut Report) -> Option<Vec<Token>> {
    for line in lines.iter_mut().take(TITLE_LINES) {
        if let Some(Title { start, length }) = title(line) {
            report.role(span_of(&line[..length]), Role::Directive);
            line.drain(..length);
            lines.retain(|line| !line.is_empty());
            return Some(start);
        }
    }
    None
}

struct Title {
    start: Vec<Token>,
    /// The number of tokens before what else is on the line.
    length: usize,
}

/// `G[S]:`, `G_1(S) =` or the like at the front of the line.
fn title(line: &[Token]) -> Option<Title> {
    let mut before_arrow = front(line, LONGEST_TITLE).iter().take_while(|token| !token.is_arrow());
    let open = before_arrow.position(|token| token.is_one_of("[("))?;
    let is_in_subscript = |token: &Token| token.is_digit() || token.is_one_of("_'{}");
    let letter = line[..open].iter().rfind(|token| !is_in_subscript(token))?;
    let from_open = front(&line[open..], LONGEST_START);
    let close = open + from_open.iter().position(|token| token.is_one_of("])"))?;

    let start = trim(&line[open + 1..close]);
    let is_one_name =
        !start.is_empty() && !start.iter().any(|token| token.is(',') || token.is_space());
    if !letter.is('G') || !is_one_name {
        return None;
    }
    let rest = match trim(&line[close + 1..]) {
        [] => &[],
        [sign, rest @ ..] if sign.is_one_of(":=") => trim(rest),
        _ => return None,
    };
    Some(Title { start: start.to_vec(), length: line.len() - rest.len() })
}

/// Declares what the tuple says. Books order its four components differently, so each is known by
/// what it holds.
pub(super) fn obey_tuple(tuple: &[Component], outline: &mut Outline) {
    let heads: Vec<String> = outline.head_names().collect();
    let mut variables = Vec::new();
    for component in tuple {
        let Component::Set(members) = component else { continue };
        let mut names = listed_names(members, &outline.lexed);
        let has_ellipsis = names.iter().any(|name| name.contains(".."));
        names.retain(|name| !name.contains("..") && !outline.directives.means_empty(name));
        if names.iter().any(|name| heads.contains(name)) {
            variables.extend(names);
        } else if !has_ellipsis {
            outline.lists_terminals = true;
            outline.directives.terminals.extend(names);
        }
    }
    // Some books list all symbols in place of the variables.
    variables.retain(|name| !outline.directives.declares_terminal(name));
    if !outline.lists_terminals {
        // Then only a rule shows that a listed symbol is a variable.
        variables.retain(|name| heads.contains(name));
    }
    if outline.directives.start.is_none() {
        outline.directives.start = start_in_tuple(tuple, &heads, &variables, &outline.lexed);
    }
    outline.directives.variables.extend(variables);
}

/// The start variable and its place in the text. It is the fourth component, as in (V, T, P, S), or
/// the third, as in (V, T, S, P).
fn start_in_tuple(
    tuple: &[Component],
    heads: &[String],
    variables: &[String],
    lexed: &Lexed,
) -> Option<(String, Span)> {
    let mut candidates = Vec::new();
    for place in [3, 2] {
        if let Some(Component::Name(name)) = tuple.get(place) {
            candidates.push((lexed.spell(name), span_of(name)));
        }
    }
    let without_marks = |name: &str| name.replace(['_', '{', '}'], "");
    let is_variable = |name: &str| {
        heads.iter().chain(variables).any(|known| without_marks(known) == without_marks(name))
    };
    // A variable is preferred, and then a name other than P or R, which usually stand for the
    // rules. A start that is no variable is reported later.
    let unlikeliness = |name: &str| (!is_variable(name), matches!(name, "P" | "R"));
    let (name, span) = candidates.into_iter().min_by_key(|(name, _)| unlikeliness(name))?;
    if is_variable(&name) || !variables.is_empty() { Some((name, span)) } else { None }
}
