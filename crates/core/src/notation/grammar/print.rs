//! Prints a grammar in the plainest notation that reads back as the same grammar, without a
//! message.

use super::read::read;
use crate::grammar::{Grammar, Symbol};
use crate::notation::kind::TextKind;
use crate::notation::lex::{angle, quote};

/// From the plainest to the one that can write anything.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Manner {
    Compact,
    Spaced,
    QuotedSigns,
    Quoted,
    Angled,
}

/// The plainest text that [`read_grammar`](crate::notation::read_grammar) takes for the same
/// grammar, with a line for each head.
pub fn print_grammar(grammar: &Grammar) -> String {
    let reads_back = |text: &String| {
        let reading = read(text);
        let is_same = reading.value.is_some_and(|again| again.same_as(grammar));
        is_same && reading.report.diagnostics.is_empty() && TextKind::of(text) == TextKind::Grammar
    };
    let manners = [Manner::Compact, Manner::Spaced, Manner::QuotedSigns, Manner::Quoted];
    let manners = manners.into_iter().skip(usize::from(grammar.is_spaced()));
    // A later variable called S would be taken for the start that was meant.
    let has_rival = ["S", "start", "Start"]
        .iter()
        .any(|name| grammar.find_variable(name).is_some_and(|own| own != grammar.start));
    let start_lines = [false, true].into_iter().take(1 + usize::from(has_rival));
    let mut texts = manners.flat_map(|manner| {
        start_lines.clone().map(move |names_start| print(grammar, manner, names_start))
    });
    let text = texts.find(reads_back).unwrap_or_else(|| print(grammar, Manner::Angled, false));
    // A first head like `<?xml>` would make the text pass for a JFLAP file.
    if TextKind::of(&text) == TextKind::Jflap { format!("// A grammar\n{text}") } else { text }
}

fn print(grammar: &Grammar, manner: Manner, names_start: bool) -> String {
    let spell = |symbol: Symbol| {
        let name = grammar.name(symbol);
        let is_sign = !name
            .chars()
            .all(|c| c.is_ascii_lowercase() || c.is_ascii_digit() || "()+*".contains(c));
        match symbol {
            Symbol::Variable(_) if manner == Manner::Angled => angle(name),
            Symbol::Terminal(_)
                if manner >= Manner::Quoted || manner == Manner::QuotedSigns && is_sign =>
            {
                quote(name)
            }
            _ => name.to_owned(),
        }
    };
    let lines = grammar.lines();
    let by_head = grammar.rules_by_head();
    let ruleless = grammar
        .used_variables()
        .into_iter()
        .filter(|variable| by_head[variable.index()].is_empty());
    let ruleless: Vec<String> = ruleless.map(|variable| spell(variable.into())).collect();
    let mut text = String::new();
    if manner == Manner::Quoted && grammar.is_spaced() {
        text += "%symbols words\n";
    }
    if names_start || by_head[grammar.start.index()].is_empty() {
        text += &format!("%start {}\n", spell(grammar.start.into()));
    }
    if !ruleless.is_empty() {
        text += &format!("%variables {}\n", ruleless.join(" "));
    }
    let gap = if manner == Manner::Compact { "" } else { " " };
    // Once ε is declared as a variable, a bare ε means that variable.
    let empty = if grammar.find_variable("ε").is_some() { "\"\"" } else { "ε" };
    for (head, rules) in lines {
        let body = |&rule: &usize| match &grammar.rules[rule].body[..] {
            [] => empty.to_owned(),
            body => body.iter().map(|&symbol| spell(symbol)).collect::<Vec<_>>().join(gap),
        };
        text += &format!(
            "{} -> {}\n",
            spell(head.into()),
            rules.iter().map(body).collect::<Vec<_>>().join(" | ")
        );
    }
    text
}
