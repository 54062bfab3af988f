//! What a text is, by the weight of all its lines. Nothing reads it as anything else.

use super::diagnostic::Report;
use super::jflap::is_jflap;
use super::labels::without_label;
use super::lex::{Dialect, Item, Kind as ItemKind, Lexed, lex, trim};
use super::pda::{Sign, sign_of};
use super::{tools, tuple};

/// What a text describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TextKind {
    /// A grammar as text.
    Grammar,
    /// A pushdown automaton or a finite automaton as text.
    Pda,
    /// A language in set notation.
    Set,
    /// XML, which is read as JFLAP's.
    Jflap,
    /// Another program's file, which is not read. It holds what that is, like `a Graphviz drawing`.
    Foreign(&'static str),
    /// Too little speaks for any kind.
    Unclear,
}

/// In bytes. A longer text is judged by its beginning.
const WEIGHED: usize = 50_000;

impl TextKind {
    /// A text with errors has a kind too.
    pub fn of(text: &str) -> TextKind {
        let text =
            (0..=text.len().min(WEIGHED)).rev().find_map(|end| text.get(..end)).unwrap_or_default();
        if is_jflap(text) {
            return TextKind::Jflap;
        } else if is_all_in_angles(text) {
            return TextKind::Grammar;
        } else if let Some(name) = foreign_file(text) {
            return TextKind::Foreign(name);
        } else if tools::is_tool_file(text) {
            return TextKind::Grammar;
        }
        let report = &mut Report::default();
        let mut lexed = lex(text, Dialect::Pda, report);
        let mut votes = Votes::default();
        match tuple::take(&mut lexed, 4..=7, report).map(|fields| fields.len()) {
            Some(4) => votes.rules += 1,
            Some(_) => votes.machine += 1,
            None => {}
        }
        for line in lexed.lines.iter().filter(|line| !line[0].is('%')) {
            votes.count(line, &lexed);
        }
        votes.outcome(&lexed)
    }
}

/// This is how a grammar with awkward names is printed, and they may look like anything.
fn is_all_in_angles(text: &str) -> bool {
    let is_rule = |line: &str| line.starts_with('<') && line.contains("> -> ");
    text.lines().any(is_rule) && text.lines().all(|line| is_rule(line) || line.starts_with('%'))
}

fn foreign_file(text: &str) -> Option<&'static str> {
    let has = |words: &[&str]| words.iter().all(|word| text.contains(word));
    let text = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    let first_key = text
        .strip_prefix(['{', '['])
        .map(|rest| rest.trim_start_matches(|c: char| c.is_whitespace() || c == '{'));
    let after_key = first_key.and_then(|key| key.strip_prefix('"')?.split_once('"'));
    if after_key.is_some_and(|(_, rest)| rest.trim_start().starts_with(':')) {
        return Some(if has(&["\"projectType\""]) {
            "a JSON save file, like Automatarium's"
        } else {
            "a JSON save file of another tool"
        });
    }
    let is_abnf = |line: &str| {
        line.contains(" = ") && [" *(", " 1*", " *\"", " %x"].iter().any(|sign| line.contains(sign))
    };
    if text.lines().any(is_abnf) && !text.contains(['|', '→', '^']) && !text.contains("->") {
        return Some("ABNF, with repetitions written in front");
    }
    let is_clause = |line: &str| {
        line.starts_with(char::is_lowercase)
            && line.contains(" --> ")
            && line.trim_end().ends_with("].")
    };
    if text.lines().any(is_clause) {
        return Some("a Prolog grammar");
    }
    let files: [(&[&str], &str); 6] = [
        (&[":", "-> skip", ";"], "an ANTLR file with lexer commands"),
        (&["digraph", "{", "label"], "a Graphviz drawing"),
        (&["\\node", "[state"], "a TikZ drawing"),
        (&["stateDiagram", "-->"], "a Mermaid diagram"),
        (&["PDA(", "transitions=", "initial_state="], "Python code for automata-lib"),
        (&["#states", "#initial", "#transitions"], "a file of the FSM simulator"),
    ];
    files.into_iter().find(|(marks, _)| has(marks)).map(|(_, name)| name)
}

#[derive(Default)]
struct Votes {
    /// Moves, and headers that no grammar has.
    machine: usize,
    /// Whether a line says when the machine accepts, or could be a rule for a variable called
    /// `accept`.
    has_accept: bool,
    /// Lines that are rules, unless the text is a machine.
    either: usize,
    /// What a table's rows look like, and some other lines too.
    rows: usize,
    starts: usize,
    triples: usize,
    rules: usize,
    /// The heads and bodies of lines with a sign like `=` or `:`, which may be rules or not.
    equations: Vec<(String, String)>,
}

impl Votes {
    fn count(&mut self, line: &[Item], lexed: &Lexed) {
        let is_name = |head: &[Item]| {
            !head.is_empty() && !head.iter().any(|item| item.is_space() || item.is('^'))
        };
        let sign = line.iter().position(|item| item.char().is_some_and(|c| "=:>-←".contains(c)));
        let found = sign_of(line, lexed);
        self.has_accept |=
            matches!(found, Some(Sign::Header | Sign::BarredHeader)) && line[0].is('a');
        match found {
            Some(Sign::Move | Sign::Header) => self.machine += 1,
            Some(Sign::Start) => self.starts += 1,
            Some(Sign::Triple) => self.triples += 1,
            Some(Sign::Either) => self.either += 1,
            _ if line.iter().any(Item::is_arrow) => self.rules += 1,
            _ => match sign.filter(|&sign| is_name(without_label(trim(&line[..sign])))) {
                Some(sign) => self
                    .equations
                    .push((lexed.spell(trim(&line[..sign])), lexed.spell(&line[sign..]))),
                None => self.rows += usize::from(found == Some(Sign::Row)),
            },
        }
    }

    fn outcome(&self, lexed: &Lexed) -> TextKind {
        let occurs = |head: &str| {
            head != "Σ" && self.equations.iter().take(50).any(|(_, body)| body.contains(head))
        };
        let is_recursive = self.equations.iter().take(50).any(|(head, _)| occurs(head));
        let rules = self.rules + if is_recursive { self.equations.len() / 2 } else { 0 };
        let has = |marks: &str| {
            lexed.lines.iter().flatten().any(|item| item.char().is_some_and(|c| marks.contains(c)))
        };
        let has_bar = lexed.lines.iter().flatten().any(|item| item.kind == ItemKind::Bar);
        let is_only_start = self.starts == 1 && lexed.lines.len() == 1 && !has(";") && !has_bar;
        if self.machine > 0 && self.machine >= rules
            || self.triples > 0 && rules == 0
            || is_only_start
            || self.starts > 0 && self.has_accept
        {
            TextKind::Pda
        } else if self.rules + self.either > 0 || is_recursive {
            TextKind::Grammar
        } else if has("^≥≤∈") && (has("{") || self.equations.is_empty())
            || lexed.lines.first().is_some_and(|line| line[0].is('{')) && self.rows == 0
        {
            TextKind::Set
        } else if self.rows + self.starts > 1 && self.rows > 0 && self.equations.is_empty() {
            TextKind::Pda
        } else {
            TextKind::Unclear
        }
    }
}

/// Whether this text, which is not a JFLAP file, describes a machine rather than a grammar.
pub fn is_pda_text(text: &str) -> bool {
    TextKind::of(text) == TextKind::Pda
}
