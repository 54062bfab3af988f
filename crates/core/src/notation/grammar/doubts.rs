//! After a grammar has been read: every place where its author may have meant something else.

use super::chunks::is_letter_like;
use super::outline::Outline;
use super::symbols::Occurrence;
use crate::grammar::{Grammar, Rule, Symbol};
use crate::names::NameParts;
use crate::notation::diagnostic::{Report, Role, Symbols, cited};
use crate::notation::directives::{doubt_empty, listed, might_spell_empty};
use crate::notation::span::Span;
use crate::notation::token::{Token, begins_with, ends_with, span_of, trim};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

/// Greek and Cyrillic letters, each followed by the Latin letter that it passes for.
const TWINS: &str = "АAВBСCЕEНHКKМMОOРPТTХXЅSаaсcеeоoрpхxуyΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXοo";

/// A variable inside a terminal is looked for between its first so many character boundaries.
const MOST_BOUNDARIES: usize = 24;

/// Adds a doubt, which is a warning with fixes, for each symbol, head or comment that may be
/// misread.
pub(super) fn raise(
    outline: &Outline,
    grammar: &Grammar,
    occurrences: &[Occurrence],
    report: &mut Report,
) {
    let uses = first_uses(occurrences);
    let mut doubter = Doubter {
        outline,
        grammar,
        has_rules: grammar.rules_by_head().iter().map(|rules| !rules.is_empty()).collect(),
        uses: &uses,
        writes_empty: report.has_role(Role::Empty),
        report,
    };
    for &first in uses.values() {
        match first.symbol {
            Symbol::Variable(_) => doubter.check_variable(first),
            Symbol::Terminal(_) if first.is_bare => doubter.check_terminal(first),
            Symbol::Terminal(_) => {}
        }
    }
    doubter.check_heads();
    for (span, comment) in &outline.lexed.trailing_comments {
        doubter.check_comment(*span, comment);
    }
}

/// For each symbol its first occurrence. There, `is_alone` says that the symbol is a whole body
/// wherever it occurs.
type Uses = IndexMap<Symbol, Occurrence, FxBuildHasher>;

fn first_uses(occurrences: &[Occurrence]) -> Uses {
    let mut uses = Uses::default();
    for occurrence in occurrences {
        let first = uses.entry(occurrence.symbol).or_insert(*occurrence);
        first.is_alone &= occurrence.is_alone;
    }
    uses
}

/// The Latin letter that this one looks like, or else the letter itself.
fn as_latin(letter: char) -> char {
    if letter.is_ascii() {
        return letter;
    }
    TWINS.chars().skip_while(|&twin| twin != letter).nth(1).unwrap_or(letter)
}

struct Doubter<'a> {
    outline: &'a Outline,
    grammar: &'a Grammar,
    /// For each variable.
    has_rules: Vec<bool>,
    uses: &'a Uses,
    /// The text has ε somewhere, so no other symbol is likely to stand for it.
    writes_empty: bool,
    report: &'a mut Report,
}

impl Doubter<'_> {
    fn is_head(&self, name: &str) -> bool {
        self.grammar.find_variable(name).is_some_and(|variable| self.has_rules[variable.index()])
    }

    fn has_capital_start(&self) -> bool {
        self.grammar.name(self.grammar.start).starts_with(char::is_uppercase)
    }

    /// Another symbol of the grammar that looks the same, but has Latin letters.
    fn latin_twin(&self, name: &str) -> Option<String> {
        let twin: String = name.chars().map(as_latin).collect();
        if twin != name && self.grammar.has_name(&twin) { Some(twin) } else { None }
    }

    fn doubt_twin(&mut self, name: &str, twin: &str, span: Span) {
        let message = format!(
            "This {} has a Greek or Cyrillic letter, so it is not {}.",
            cited(name),
            cited(twin)
        );
        self.report.doubt(span, message).fix("Use the Latin letter", span, twin);
    }

    /// Doubts a variable that looks like another, has no rule, or may be two symbols.
    fn check_variable(&mut self, first: Occurrence) {
        let name = self.grammar.name(first.symbol);
        if self.outline.directives.declares_variable(name) {
            return;
        }
        if let Some(twin) = self.latin_twin(name) {
            self.doubt_twin(name, &twin, first.span);
        } else if !self.is_head(name) {
            self.doubt_ruleless(name, first);
        } else if self.may_be_head_and_digits(name) {
            self.doubt_glued_digits(name, first.span);
        }
    }

    fn doubt_ruleless(&mut self, name: &str, first: Occurrence) {
        let message =
            format!("{} has no rule. It is read as a variable that derives nothing.", cited(name));
        let doubt = self.report.doubt(first.span, message);
        if first.is_bare {
            doubt.directive("It is a terminal", &format!("%terminals {}", listed(name)));
            if first.is_alone && (name == "E" || might_spell_empty(name)) {
                doubt.directive("It is the empty word", &format!("%empty {name}"));
            }
        }
    }

    /// Whether the name may be two symbols, as `S0` may where `S` has rules and digits are
    /// terminals.
    fn may_be_head_and_digits(&self, name: &str) -> bool {
        let NameParts { base, subscript, .. } = NameParts::of(name);
        let is_number = |terminal: &str| terminal.bytes().all(|byte| byte.is_ascii_digit());
        self.report.symbols == Symbols::Letters
            && name != base
            && name == [base, subscript].concat()
            && self.is_head(base)
            && self.grammar.terminals().iter().any(is_number)
    }

    fn doubt_glued_digits(&mut self, name: &str, span: Span) {
        let NameParts { base, subscript, .. } = NameParts::of(name);
        let apart = format!("{base} {subscript}");
        let message = format!("{} is read as one variable, not as {}.", cited(name), cited(&apart));
        self.report
            .doubt(span, message)
            .fix("These are two symbols", span, &apart)
            .directive("They are in every body", &format!("%apart {name}"))
            .directive("It is one variable", &format!("%variables {name}"));
    }

    /// Doubts an unquoted terminal that looks like another symbol, or may be ε or no terminal at
    /// all.
    fn check_terminal(&mut self, first: Occurrence) {
        let name = self.grammar.name(first.symbol);
        let directives = &self.outline.directives;
        if directives.declares_terminal(name) {
            return;
        }
        let may_be_empty = first.is_alone && might_spell_empty(name) && !self.writes_empty;
        if let Some(twin) = self.latin_twin(name) {
            self.doubt_twin(name, &twin, first.span);
        } else if may_be_empty && !directives.settles(name) {
            doubt_empty(name, first.span, self.report);
        } else if let Some(reason) = self.reason_against_terminal(name, first) {
            self.report
                .doubt(first.span, format!("{} is read as a terminal{reason}", cited(name)))
                .directive("It is a terminal", &format!("%terminals {}", listed(name)));
        }
    }

    /// Why this may be no terminal, worded as the end of the sentence “It is read as a terminal…”.
    fn reason_against_terminal(&self, name: &str, first: Occurrence) -> Option<String> {
        let reason: &str = if self.is_head(name) {
            &format!(", not as the variable <{name}>.")
        } else if self.begins_regular_expression(name, first.span) {
            ". A regular expression between slashes is not read: name the token, or write rules \
             for it."
        } else if let Some(head) = self.head_inside(name) {
            &format!(", though it holds the variable {head}. Put gaps between symbols.")
        } else if name.starts_with(char::is_uppercase) && self.has_capital_start() {
            ", as it has no rule."
        } else if self.outline.has_quoted_words && name.contains(char::is_lowercase) {
            ", as it has no rule, though other terminals are quoted."
        } else if self.outline.lists_terminals {
            ", though the list of terminals does not have it."
        } else if self.begins_ellipsis(name, first.span) {
            ". “...” fills in only a range of single letters or digits: write every alternative."
        } else if name == "#" && !first.is_alone && self.follows_symbol_and_gap(first.span) {
            ", not as the start of a comment. Begin comments with “//”."
        } else if ["'", "\"", "\u{fffd}"].contains(&name) || name.contains(char::is_control) {
            ". It may be an unclosed quote or a damaged character."
        } else {
            return None;
        };
        Some(reason.to_owned())
    }

    /// The first capitalised head inside a word, if the word is not much more than that head, as
    /// with `S` in `aSb`.
    fn head_inside<'n>(&self, word: &'n str) -> Option<&'n str> {
        if self.report.symbols != Symbols::Words || is_letter_like(word) {
            return None;
        }
        let mut boundaries: Vec<usize> =
            word.char_indices().map(|(at, _)| at).take(MOST_BOUNDARIES).collect();
        if boundaries.len() < MOST_BOUNDARIES {
            boundaries.push(word.len());
        }
        for (number, &start) in boundaries.iter().enumerate() {
            for &end in &boundaries[number + 1..] {
                let inner = &word[start..end];
                if inner.starts_with(char::is_uppercase) && self.is_head(inner) {
                    let is_mostly_head = word.len() <= 2 * inner.len() + 2;
                    return if is_mostly_head { Some(inner) } else { None };
                }
            }
        }
        None
    }

    /// The right side that `span` begins in, split just before it.
    fn right_side_split_at(&self, span: Span) -> Option<(&[Token], &[Token])> {
        self.outline.rules.iter().find_map(|rule| {
            let at = rule.right_side.iter().position(|token| token.span.start == span.start)?;
            Some(rule.right_side.split_at(at))
        })
    }

    /// Whether the terminal at `span` opens a body like `/[a-z]+/`, as the parser generator Lark
    /// writes them.
    fn begins_regular_expression(&self, name: &str, span: Span) -> bool {
        let is_between_slashes = |body: &[Token]| {
            body.len() > 2 && body[0].span.start == span.start && ends_with(body, '/')
        };
        name.starts_with('/')
            && self.outline.uses_colon
            && self.outline.alternatives().any(is_between_slashes)
    }

    /// Whether the terminal at `span` is the beginning of `..` or `...`.
    fn begins_ellipsis(&self, name: &str, span: Span) -> bool {
        if name != "." {
            return name.starts_with("..");
        }
        let Some((_, from_dot)) = self.right_side_split_at(span) else { return false };
        begins_with(&from_dot[1..], '.')
    }

    fn follows_symbol_and_gap(&self, span: Span) -> bool {
        let Some((before, _)) = self.right_side_split_at(span) else { return false };
        let trimmed = trim(before);
        trimmed.len() < before.len() && trimmed.last().is_some_and(|last| !last.is_bar())
    }

    /// Doubts the heads that may not be meant as variables. This is done only where symbols are
    /// letters and the start is a capital.
    fn check_heads(&mut self) {
        if self.report.symbols == Symbols::Words || !self.has_capital_start() {
            return;
        }
        for rule in &self.outline.rules {
            let name = self.outline.spell(&rule.head);
            if !self.outline.directives.declares_variable(&name)
                && let Some(message) = self.reason_against_head(&name)
            {
                self.report
                    .doubt(span_of(&rule.head), message)
                    .directive("That is right", &format!("%variables {name}"));
            }
        }
    }

    /// The message for a doubtful head. Either it is a small letter, and so may be meant as a
    /// terminal; or it is like `S_1` and unused, while a body has `S1`, which is read as two
    /// symbols.
    fn reason_against_head(&self, name: &str) -> Option<String> {
        if name.starts_with(char::is_lowercase) {
            return Some(format!(
                "{} has a rule, so it is read as a variable. In a context-free grammar no \
                 terminal has one.",
                cited(name)
            ));
        }
        let grammar = self.grammar;
        let variable = grammar.find_variable(name)?;
        let is_used = variable == grammar.start || self.uses.contains_key(&Symbol::from(variable));
        let NameParts { base, subscript, .. } = NameParts::of(name);
        if is_used || !grammar.terminals().contains(subscript) {
            return None;
        }
        let spells_head =
            |pair: &[Symbol]| pair.iter().map(|&symbol| grammar.name(symbol)).eq([base, subscript]);
        let has_two_symbols = |rule: &Rule| rule.body.windows(2).any(spells_head);
        if !grammar.rules.iter().any(has_two_symbols) {
            return None;
        }
        let glued = [base, subscript].concat();
        Some(format!(
            "{} occurs in no body: {} is read as two symbols.",
            cited(name),
            cited(&glued)
        ))
    }

    /// A comment made only of this grammar's symbols may be the rest of a body.
    fn check_comment(&mut self, span: Span, comment: &str) {
        let remark = comment.trim_start_matches(['#', '/']);
        let mark = &comment[..comment.len() - remark.len()];
        let is_symbols = |word: &str| {
            self.grammar.has_name(word)
                || word.chars().all(|c| c == '|' || self.grammar.has_name(&c.to_string()))
        };
        let mut words = remark.split_whitespace();
        let begins_with_symbols = words.next().is_some_and(is_symbols);
        let is_like_body = begins_with_symbols && (remark.contains('|') || words.all(is_symbols));
        if !is_like_body {
            return;
        }
        let message =
            format!("What follows {} is read as a comment, not as part of the rule.", cited(mark));
        let mark_span = Span { start: span.start, end: span.start + mark.len() as u32 };
        let quoted_mark = format!("\"{mark}\"");
        self.report.doubt(span, message).fix("It is a terminal", mark_span, &quoted_mark);
    }
}
