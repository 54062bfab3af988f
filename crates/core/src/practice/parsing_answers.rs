//! Reads the answers on a parser: sets of symbols, and moves.

use super::set_phrases::read_set;
use super::vocabulary::Vocabulary;
use crate::grammar::Grammar;
use crate::parsing::{Action, Analysis, Column, Columns, Method, Table};
use crate::say;
use crate::text::Text;
use crate::word::Word;

/// The target of a shift for which the answer names no state. It matches any expected shift.
pub(super) const ANY_STATE: usize = usize::MAX;
/// The target given to a shift that is not the expected one. It is the start state, to which no
/// shift leads, so it never matches.
const WRONG_STATE: usize = 0;

/// Reads a set of terminals, as the table's columns for them: `a, b`, `{ab}`, `a and b`, `∅` or
/// nothing. The end marker may also be `$`, `#` or `end`, unless that is a terminal.
pub fn read_columns(text: &str, analysis: &Analysis) -> Result<Columns, Text> {
    let vocabulary = vocabulary_of(analysis);
    read_set(text, &vocabulary, " ", |list| read_list(list, &vocabulary, analysis.grammar()))
}

fn read_list(
    text: &str,
    vocabulary: &Vocabulary<Column>,
    grammar: &Grammar,
) -> Result<Columns, Text> {
    let names = vocabulary.names();
    let mut found = Columns::default();
    for chunk in without_set_braces(text.trim(), grammar).split_whitespace() {
        let chunk = without_final_comma(chunk);
        let pieces = if names.contains(chunk) { vec![chunk] } else { split_at_commas(chunk) };
        for piece in pieces {
            let word = if names.contains(piece) {
                Word::from_names([piece], names)
            } else {
                Word::read(piece, names).map_err(|limit| limit.to_string())?
            };
            if let Some(at) = word.first_foreign() {
                let name = Text::terminal(&word.names()[at]);
                return Err(say!("{} is not a terminal of this grammar.", name));
            }
            for column in vocabulary.members(&word) {
                found.insert(column);
            }
        }
    }
    Ok(found)
}

/// All spellings of terminals, the end marker and ε. The columns' own names are added first, so
/// that no other spelling hides a terminal.
fn vocabulary_of(analysis: &Analysis) -> Vocabulary<Column> {
    let mut vocabulary = Vocabulary::new();
    for column in 0..=analysis.empty() {
        vocabulary.add(analysis.name(column), column);
    }
    for name in ["$", "#", "⊣", "-|", "end", "EOF", "eof"] {
        vocabulary.add(name, analysis.end());
    }
    for name in ["eps", "epsilon", "λ", "ϵ", "lambda", "Λ", "ɛ", "\\epsilon", "\\varepsilon"] {
        vocabulary.add(name, analysis.empty());
    }
    // Beside a terminal like `else`, an `e` may be a slip of the pen, or the start of a glued word.
    if !analysis.grammar().terminals().has_words() {
        vocabulary.add("e", analysis.empty());
    }
    vocabulary.add_fillers(&[",", ";", "&", "{", "}", "∅", "none"]);
    vocabulary
}

/// `a, b` from `{a, b}`. If `{` is a terminal and a blank or comma follows it, as in `{, }`, the
/// braces are members and stay.
fn without_set_braces<'a>(text: &'a str, grammar: &Grammar) -> &'a str {
    let Some(inner) = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) else {
        return text;
    };
    let are_terminals = grammar.terminals().contains("{") && inner.starts_with([' ', ',']);
    if are_terminals { text } else { inner }
}

/// `a` from `a,`. A comma by itself stays, as it may be a terminal.
fn without_final_comma(chunk: &str) -> &str {
    match chunk.strip_suffix(',') {
        Some(rest) if !rest.is_empty() => rest,
        _ => chunk,
    }
}

/// `a` and `b` from `a,b`. A comma that separates nothing, as in `a,,b`, may be a terminal, so then
/// `,` is added as a piece.
fn split_at_commas(chunk: &str) -> Vec<&str> {
    let mut pieces: Vec<&str> = chunk.split(',').collect();
    if pieces.contains(&"") {
        pieces.retain(|piece| !piece.is_empty());
        pieces.push(",");
    }
    pieces
}

/// Reads a move as a table has it: `s4`, `shift`, `r2`, `reduce 2`, `2`, `match`, `acc`, `error`.
pub(super) fn read_coded_action(text: &str, table: &Table) -> Option<Action> {
    let text = text.trim().to_lowercase();
    let verb_length = text.find(|c: char| c.is_ascii_digit()).unwrap_or(text.len());
    let (verb, digits) = text.split_at(verb_length);
    let number = if digits.is_empty() { None } else { Some(digits.parse::<usize>().ok()?) };
    // Students count the rules from 1.
    let rule_count = table.analysis().grammar().rules().len();
    let rule = number.and_then(|number| number.checked_sub(1)).filter(|&rule| rule < rule_count);

    let is_top_down = table.method() == Method::Ll1;
    match verb.trim() {
        "acc" | "accept" => Some(Action::Accept),
        "error" | "reject" | "fail" => Some(Action::Fail),
        "match" | "m" | "pop" if is_top_down => Some(Action::Match),
        "" | "rule" | "r" | "predict" | "expand" if is_top_down => rule.map(Action::Predict),
        "s" | "shift" if !is_top_down => Some(Action::Shift(number.unwrap_or(ANY_STATE))),
        "r" | "reduce" if !is_top_down => rule.map(Action::Reduce),
        _ => None,
    }
}

/// Reads a move that is spelled out: `shift id`, `reduce by T -> F`, `T → F`, or for LL just the
/// body. Where the text fits several moves, `expected` is meant.
pub(super) fn read_spelled_action(text: &str, table: &Table, expected: Action) -> Option<Action> {
    let text = text.trim();
    let analysis = table.analysis();
    if let Some(automaton) = table.automaton()
        && let Some(name) = after_verb(text, "shift ")
    {
        let terminal = analysis.grammar().terminals().find(name.trim())?;
        // All transitions into a state are on one symbol, so the expected state tells the terminal.
        if let Action::Shift(state) = expected
            && let Some(shifted) = automaton.entry(state)
            && analysis.column(shifted) == terminal
        {
            return Some(expected);
        }
        return Some(Action::Shift(WRONG_STATE));
    }
    let rule = read_rule(text, table, expected)?;
    Some(if table.method() == Method::Ll1 { Action::Predict(rule) } else { Action::Reduce(rule) })
}

/// The number of the rule that `text` spells out, perhaps after a verb.
fn read_rule(text: &str, table: &Table, expected: Action) -> Option<usize> {
    const VERBS: [&str; 6] = ["reduce by ", "reduce ", "take ", "predict ", "expand ", "apply "];
    let without_verb = VERBS.into_iter().find_map(|verb| after_verb(text, verb)).unwrap_or(text);
    let written = loose_spelling(without_verb);

    let grammar = table.analysis().grammar();
    let is_written = |number: usize| {
        let rule = &grammar.rules[number];
        let head = loose_spelling(grammar.name(rule.head));
        let names: String = rule.body.iter().map(|&symbol| grammar.name(symbol)).collect();
        let mut body = loose_spelling(&names);
        if body.is_empty() {
            body.push('ε');
        }
        written == format!("{head}→{body}") || (table.method() == Method::Ll1 && written == body)
    };
    if let Action::Predict(rule) | Action::Reduce(rule) = expected
        && is_written(rule)
    {
        return Some(rule);
    }
    (0..grammar.rules.len()).find(|&rule| is_written(rule))
}

/// What follows `verb`, if `text` begins with it in capitals or small letters.
fn after_verb<'a>(text: &'a str, verb: &str) -> Option<&'a str> {
    let (beginning, rest) = text.split_at_checked(verb.len())?;
    if beginning.eq_ignore_ascii_case(verb) { Some(rest) } else { None }
}

/// The spelling in which rules are compared: no blanks, and one sign each for →, ′ and ε.
fn loose_spelling(text: &str) -> String {
    const USUAL_SIGNS: [(&str, &str); 7] = [
        ("->", "→"),
        ("::=", "→"),
        ("′", "'"),
        ("’", "'"),
        ("epsilon", "ε"),
        ("eps", "ε"),
        ("λ", "ε"),
    ];
    let mut text = text.to_owned();
    for (sign, usual) in USUAL_SIGNS {
        text = text.replace(sign, usual);
    }
    text.split_whitespace().collect()
}
