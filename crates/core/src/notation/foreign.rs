//! Recognises the files of other programs, so that they can be refused by name.

use super::normalise::trim_blank_start;

/// Kinds of file, each after the marks that must all occur in it.
const MARKED_FILES: [(&[&str], &str); 6] = [
    (&[":", "-> skip", ";"], "an ANTLR file with lexer commands"),
    (&["digraph", "{", "label"], "a Graphviz drawing"),
    (&["\\node", "[state"], "a TikZ drawing"),
    (&["stateDiagram", "-->"], "a Mermaid diagram"),
    (&["PDA(", "transitions=", "initial_state="], "Python code for automata-lib"),
    (&["#states", "#initial", "#transitions"], "a file of the FSM simulator"),
];

/// What the text is, like “a Prolog grammar”, if it is another program's.
pub(super) fn describe(text: &str) -> Option<&'static str> {
    let text = trim_blank_start(text);
    if is_json(text) {
        if text.contains("\"projectType\"") {
            return Some("a JSON save file, like Automatarium's");
        }
        return Some("a JSON save file of another tool");
    }
    if is_abnf(text) {
        return Some("ABNF, with repetitions written in front");
    }
    if text.lines().any(is_prolog_clause) {
        return Some("a Prolog grammar");
    }
    for (marks, description) in MARKED_FILES {
        if marks.iter().all(|mark| text.contains(mark)) {
            return Some(description);
        }
    }
    None
}

/// It begins like `{"key":` or `[{"key":`.
fn is_json(text: &str) -> bool {
    let Some(inside) = text.strip_prefix(['{', '[']) else { return false };
    let inside = inside.trim_start_matches(|c: char| c.is_whitespace() || c == '{');
    let Some(key_and_rest) = inside.strip_prefix('"') else { return false };
    let Some((_key, rest)) = key_and_rest.split_once('"') else { return false };
    rest.trim_start().starts_with(':')
}

/// Whether some rule is like `name = 1*item` or `name = %x41`, and the text has none of the signs
/// of a textbook's grammar or set.
fn is_abnf(text: &str) -> bool {
    let signs = [" *(", " 1*", " *\"", " %x"];
    let is_rule = |line: &str| line.contains(" = ") && signs.iter().any(|sign| line.contains(sign));
    text.lines().any(is_rule) && !text.contains(['|', '→', '^']) && !text.contains("->")
}

/// Like `noun --> [dog].`
fn is_prolog_clause(line: &str) -> bool {
    line.starts_with(char::is_lowercase)
        && line.contains(" --> ")
        && line.trim_end().ends_with("].")
}
