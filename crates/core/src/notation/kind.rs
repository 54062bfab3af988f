//! Tells what kind of thing a text describes, by a vote of all its lines.

use super::diagnostic::Report;
use super::jflap::is_jflap;
use super::labels::without_label;
use super::lex::{Lexed, lex};
use super::pda::{Clue, clue_in};
use super::token::{Dialect, Token, begins_with, has_arrow, has_bar, is_directive, trim};
use super::tuple::{GRAMMAR_COMPONENTS, MOST_MACHINE_COMPONENTS};
use super::{foreign, tools, tuple};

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

/// A longer text is judged by its beginning.
const MOST_JUDGED_BYTES: usize = 50_000;
/// So many equations are compared, each with each.
const MOST_COMPARED_EQUATIONS: usize = 50;

impl TextKind {
    /// A text with errors has a kind too.
    pub fn of(text: &str) -> TextKind {
        let text = beginning(text);
        if is_jflap(text) {
            TextKind::Jflap
        } else if is_all_in_angles(text) {
            TextKind::Grammar
        } else if let Some(description) = foreign::describe(text) {
            TextKind::Foreign(description)
        } else if tools::is_tool_file(text) {
            TextKind::Grammar
        } else {
            kind_by_vote(text)
        }
    }
}

/// Whether this text, which is not a JFLAP file, describes a machine rather than a grammar.
#[doc(hidden)]
pub fn is_pda_text(text: &str) -> bool {
    TextKind::of(text) == TextKind::Pda
}

fn beginning(text: &str) -> &str {
    let mut end = text.len().min(MOST_JUDGED_BYTES);
    while !text.is_char_boundary(end) {
        end -= 1;
    }
    &text[..end]
}

/// Whether all lines but the directives are rules like `<head> -> …`. A grammar with awkward names
/// is printed so, and its names could pass for the marks of any other kind.
fn is_all_in_angles(text: &str) -> bool {
    let is_rule = |line: &str| line.starts_with('<') && line.contains("> -> ");
    text.lines().any(is_rule) && text.lines().all(|line| is_rule(line) || line.starts_with('%'))
}

/// Each line votes for the kind that it looks like, and so does a tuple like `(V, T, P, S)`.
fn kind_by_vote(text: &str) -> TextKind {
    let mut unused_report = Report::default();
    let mut lexed = lex(text, Dialect::Pda, &mut unused_report);
    let mut votes = Votes::default();
    let sizes = GRAMMAR_COMPONENTS..=MOST_MACHINE_COMPONENTS;
    match tuple::take_out(&mut lexed, sizes, &mut unused_report) {
        Some(tuple) if tuple.len() == GRAMMAR_COMPONENTS => votes.rules += 1,
        Some(_) => votes.machine_lines += 1,
        None => {}
    }
    for line in &lexed.lines {
        if !is_directive(line) {
            votes.count(line, &lexed);
        }
    }
    votes.outcome(&lexed.lines)
}

/// A line with a name and then a sign like `=` or `:`, which may be a rule or not.
struct Equation {
    head: String,
    /// From the sign on.
    body: String,
}

impl Equation {
    fn read(line: &[Token], lexed: &Lexed) -> Option<Equation> {
        let sign = line.iter().position(|token| token.is_one_of("=:>-←"))?;
        let head = trim(&line[..sign]);
        let name = without_label(head);
        if name.is_empty() || name.iter().any(|token| token.is_space() || token.is('^')) {
            return None;
        }
        Some(Equation { head: lexed.spell(head), body: lexed.spell(&line[sign..]) })
    }
}

/// How many lines of each kind a text has.
#[derive(Default)]
struct Votes {
    /// Moves, and headers that no grammar has.
    machine_lines: usize,
    rules: usize,
    /// Lines that are rules, unless the text is a machine.
    rules_or_moves: usize,
    /// What a table's rows look like, and some other lines too.
    rows: usize,
    start_headers: usize,
    /// Lines like `(p, Z, q) -> a`.
    triples: usize,
    equations: Vec<Equation>,
    /// Some line says when the machine accepts, or is a rule for a variable called `accept`.
    has_accept: bool,
}

impl Votes {
    fn count(&mut self, line: &[Token], lexed: &Lexed) {
        let clue = clue_in(line, lexed);
        // Of these headers, only `accept:` and its variants begin with an `a`.
        if matches!(clue, Some(Clue::Header | Clue::BarredHeader)) && begins_with(line, 'a') {
            self.has_accept = true;
        }
        match clue {
            Some(Clue::Move | Clue::Header) => self.machine_lines += 1,
            Some(Clue::StartHeader) => self.start_headers += 1,
            Some(Clue::Triple) => self.triples += 1,
            Some(Clue::RuleOrMove) => self.rules_or_moves += 1,
            Some(Clue::BarredHeader | Clue::Row) | None => {
                if has_arrow(line) {
                    self.rules += 1;
                } else if let Some(equation) = Equation::read(line, lexed) {
                    self.equations.push(equation);
                } else if clue == Some(Clue::Row) {
                    self.rows += 1;
                }
            }
        }
    }

    fn outcome(&self, lines: &[Vec<Token>]) -> TextKind {
        if self.is_clearly_machine(lines) {
            TextKind::Pda
        } else if self.rules + self.rules_or_moves > 0 || self.are_equations_rules() {
            TextKind::Grammar
        } else if self.is_set(lines) {
            TextKind::Set
        } else if self.is_table() {
            TextKind::Pda
        } else {
            TextKind::Unclear
        }
    }

    /// Equations are taken for rules if the head of one occurs in a body. The head `Σ` is no
    /// evidence, as set notation defines and uses it too.
    fn are_equations_rules(&self) -> bool {
        let compared = || self.equations.iter().take(MOST_COMPARED_EQUATIONS);
        let is_used = |head: &str| compared().any(|equation| equation.body.contains(head));
        compared().any(|equation| equation.head != "Σ" && is_used(&equation.head))
    }

    /// Whether the text is a machine, even if some of its lines look like rules.
    fn is_clearly_machine(&self, lines: &[Vec<Token>]) -> bool {
        // An equation has half a vote.
        let equation_votes = if self.are_equations_rules() { self.equations.len() / 2 } else { 0 };
        let rules = self.rules + equation_votes;
        let wins_vote = self.machine_lines > 0 && self.machine_lines >= rules;
        let has_only_broken_moves = self.triples > 0 && rules == 0;
        let is_lone_start = self.start_headers == 1
            && matches!(lines, [line] if !has_bar(line) && !has_any_of(lines, ";"));
        let has_start_and_accept = self.start_headers > 0 && self.has_accept;
        wins_vote || has_only_broken_moves || is_lone_start || has_start_and_accept
    }

    /// Whether the text looks like `{a^n | n ≥ 0}`.
    fn is_set(&self, lines: &[Vec<Token>]) -> bool {
        let has_set_signs =
            has_any_of(lines, "^≥≤∈") && (has_any_of(lines, "{") || self.equations.is_empty());
        let begins_with_brace = lines.first().is_some_and(|line| begins_with(line, '{'));
        has_set_signs || begins_with_brace && self.rows == 0
    }

    /// Whether the text is a table of moves. One row alone may be anything, so it takes a second
    /// row or a `start:` line.
    fn is_table(&self) -> bool {
        self.rows > 0 && self.rows + self.start_headers > 1 && self.equations.is_empty()
    }
}

fn has_any_of(lines: &[Vec<Token>], signs: &str) -> bool {
    lines.iter().flatten().any(|token| token.is_one_of(signs))
}
