//! The words and signs that stand around the members of a set, as in `Nullable: S, X and Y.` None
//! of them is taken away if the problem has a symbol of that name.

use super::vocabulary::Vocabulary;
use crate::text::Text;

/// In small letters.
const EMPTY_SETS: [&str; 22] = [
    "∅",
    "ø",
    "⌀",
    "φ",
    "ϕ",
    "\\emptyset",
    "\\varnothing",
    "emptyset",
    "-",
    "--",
    "–",
    "—",
    "−",
    "none",
    "none of them",
    "nothing",
    "empty",
    "empty set",
    "the empty set",
    "no variables",
    "no terminals",
    "there are none",
];
const OPENINGS: [&str; 2] = ["only ", "just "];
const PROPERTIES: [&str; 5] = ["nullable", "generating", "productive", "reachable", "useless"];
/// How the names of a parser's sets begin, in small letters.
const SET_NAMES: [&str; 5] = ["first", "follow", "select", "predict", "lookahead"];

/// Reads a set, of which `read_list` reads the bare list of members. `gap` is what separates two
/// members in any such list.
pub(super) fn read_set<Member: Copy, Set: Default>(
    text: &str,
    vocabulary: &Vocabulary<Member>,
    gap: &str,
    read_list: impl Fn(&str) -> Result<Set, Text>,
) -> Result<Set, Text> {
    let read_phrase = |phrase: &str| {
        let phrase = without_sentence(phrase.trim(), vocabulary);
        if is_empty_set(phrase, vocabulary) {
            return Ok(Set::default());
        }
        read_list(&without_and(without_brackets(phrase, vocabulary), vocabulary, gap))
    };
    let whole = read_phrase(text);
    // A label is looked for only in a text that is no list, since `=` and `:` may be terminals.
    if whole.is_err()
        && let Some(sign_at) = text.find(['=', ':'])
    {
        let (label, rest) = text.split_at(sign_at);
        let (sign, members) = rest.split_at(1);
        let is_set_name =
            SET_NAMES.iter().any(|name| label.trim().to_lowercase().starts_with(name));
        let before_brackets = label.split(['(', '[', '{']).next().unwrap_or_default();
        let is_other_name = !vocabulary.has_member(sign)
            && !before_brackets.contains(',')
            && (members.trim_start().starts_with(['{', '∅']) || read_list(label).is_err());
        if is_set_name || is_other_name {
            return read_phrase(members);
        }
    }
    whole
}

/// `S` from `Only S is nullable.`
fn without_sentence<'a, Member: Copy>(
    mut text: &'a str,
    vocabulary: &Vocabulary<Member>,
) -> &'a str {
    let follows_set = text.ends_with("}.") && !vocabulary.has_member("}");
    if let Some(rest) = text.strip_suffix('.')
        && !rest.is_empty()
        && (follows_set || !vocabulary.names().iter().any(|name| name.ends_with('.')))
    {
        text = rest.trim_end();
    }
    for opening in OPENINGS {
        if let Some((beginning, rest)) = text.split_at_checked(opening.len())
            && beginning.eq_ignore_ascii_case(opening)
            && !vocabulary.has_member(beginning.trim_end())
        {
            text = rest.trim_start();
        }
    }
    if let Some((rest, property)) = text.rsplit_once(' ')
        && PROPERTIES.contains(&property)
        && !vocabulary.has_member(property)
        && let Some(subject) = rest.strip_suffix(" is").or(rest.strip_suffix(" are"))
    {
        text = subject;
    }
    text
}

/// `∅` by itself is the empty set in every problem. A terminal of that name is written `{∅}`.
fn is_empty_set<Member: Copy>(text: &str, vocabulary: &Vocabulary<Member>) -> bool {
    let is_symbols = text.split(' ').all(|word| vocabulary.has_member(word));
    text == "∅" || !is_symbols && EMPTY_SETS.contains(&text.to_lowercase().as_str())
}

/// Takes away brackets that stand for the braces of a set.
fn without_brackets<'a, Member: Copy>(text: &'a str, vocabulary: &Vocabulary<Member>) -> &'a str {
    for (open, close) in [("\\{", "\\}"), ("[", "]"), ("(", ")")] {
        let is_in_name = |name: &str| name.starts_with(open) || name.ends_with(close);
        if !vocabulary.names().iter().any(is_in_name)
            && let Some(inner) = text.strip_prefix(open).and_then(|rest| rest.strip_suffix(close))
        {
            return inner;
        }
    }
    text
}

/// Puts `gap` for each “and” between two members.
fn without_and<Member: Copy>(text: &str, vocabulary: &Vocabulary<Member>, gap: &str) -> String {
    let mut list = text.to_owned();
    for and in ["and", "And", "AND"] {
        if !vocabulary.has_member(and) {
            list = list.replace(&format!(" {and} "), gap);
        }
    }
    list
}
