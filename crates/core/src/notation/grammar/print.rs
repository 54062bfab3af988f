//! Prints a grammar in the plainest notation that reads back as the same grammar, without a
//! message.

use super::outline::USUAL_START_NAMES;
use super::read::read;
use crate::grammar::{Grammar, Symbol, Variable};
use crate::notation::kind::TextKind;
use crate::notation::quoting::{angle, quote};

/// From the plainest to the one that can write anything.
#[derive(Clone, Copy, PartialEq)]
enum Manner {
    /// `aSb`.
    Compact,
    /// `a S b`.
    Spaced,
    /// Terminals with unusual characters are quoted.
    QuotedSigns,
    /// All terminals are quoted.
    Quoted,
    /// All variables are in angle brackets too.
    Angled,
}

/// When the text gets a `%start` line.
#[derive(Clone, Copy, PartialEq)]
enum StartLine {
    IfStartHasNoRule,
    Always,
}

/// The plainest text that [`read_grammar`](crate::notation::read_grammar) takes for the same
/// grammar, with a line for each head.
pub fn print_grammar(grammar: &Grammar) -> String {
    let text = plainest_text(grammar);
    // A first head like `<?xml>` would make the text pass for a JFLAP file.
    if TextKind::of(&text) == TextKind::Jflap { format!("// A grammar\n{text}") } else { text }
}

/// Tries each manner in turn, and takes the first whose text reads back.
fn plainest_text(grammar: &Grammar) -> String {
    // A later variable called S would be taken for the start that was meant.
    let is_rival =
        |name: &str| grammar.find_variable(name).is_some_and(|rival| rival != grammar.start);
    let mut start_lines = vec![StartLine::IfStartHasNoRule];
    if USUAL_START_NAMES.into_iter().any(is_rival) {
        start_lines.push(StartLine::Always);
    }
    for manner in [Manner::Compact, Manner::Spaced, Manner::QuotedSigns, Manner::Quoted] {
        if manner == Manner::Compact && grammar.is_spaced() {
            continue;
        }
        for &start_line in &start_lines {
            let text = Printer { grammar, manner }.print(start_line);
            if reads_back(&text, grammar) {
                return text;
            }
        }
    }
    Printer { grammar, manner: Manner::Angled }.print(StartLine::IfStartHasNoRule)
}

fn reads_back(text: &str, grammar: &Grammar) -> bool {
    let reading = read(text);
    let is_same = reading.value.is_some_and(|reread| reread.same_as(grammar));
    is_same && reading.report.diagnostics.is_empty() && TextKind::of(text) == TextKind::Grammar
}

struct Printer<'a> {
    grammar: &'a Grammar,
    manner: Manner,
}

impl Printer<'_> {
    fn print(&self, start_line: StartLine) -> String {
        let grammar = self.grammar;
        let mut text = self.directives(start_line);
        for (head, rules) in grammar.lines() {
            let bodies: Vec<String> =
                rules.iter().map(|&rule| self.body(&grammar.rules[rule].body)).collect();
            text += &format!("{} -> {}\n", self.symbol(head.into()), bodies.join(" | "));
        }
        text
    }

    /// The lines for what the rules alone do not say.
    fn directives(&self, start_line: StartLine) -> String {
        let grammar = self.grammar;
        let rules_by_head = grammar.rules_by_head();
        let has_no_rule = |variable: &Variable| rules_by_head[variable.index()].is_empty();
        let mut text = String::new();
        if self.manner == Manner::Quoted && grammar.is_spaced() {
            text += "%symbols words\n";
        }
        if start_line == StartLine::Always || has_no_rule(&grammar.start) {
            text += &format!("%start {}\n", self.symbol(grammar.start.into()));
        }
        let ruleless = grammar.used_variables().into_iter().filter(has_no_rule);
        let names: Vec<String> = ruleless.map(|variable| self.symbol(variable.into())).collect();
        if !names.is_empty() {
            text += &format!("%variables {}\n", names.join(" "));
        }
        text
    }

    fn body(&self, body: &[Symbol]) -> String {
        if body.is_empty() {
            // Once ε is declared as a variable, a bare ε means that variable.
            let empty = if self.grammar.find_variable("ε").is_some() { "\"\"" } else { "ε" };
            return empty.to_owned();
        }
        let gap = if self.manner == Manner::Compact { "" } else { " " };
        let symbols: Vec<String> = body.iter().map(|&symbol| self.symbol(symbol)).collect();
        symbols.join(gap)
    }

    fn symbol(&self, symbol: Symbol) -> String {
        let name = self.grammar.name(symbol);
        let is_usual = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || "()+*".contains(c);
        match (symbol, self.manner) {
            (Symbol::Variable(_), Manner::Angled) => angle(name),
            (Symbol::Terminal(_), Manner::Quoted | Manner::Angled) => quote(name),
            (Symbol::Terminal(_), Manner::QuotedSigns) if !name.chars().all(is_usual) => {
                quote(name)
            }
            _ => name.to_owned(),
        }
    }
}
