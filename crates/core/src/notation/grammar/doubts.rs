//! After a grammar has been read: every place where its author may have meant something else.

use super::outline::Outline;
use super::style::is_letter_like;
use super::symbols::Occurrence;
use crate::grammar::{Grammar, Symbol, Variable};
use crate::names::NameParts;
use crate::notation::diagnostic::{Report, Role, Symbols, cited};
use crate::notation::directives::{doubt_empty, listed, might_spell_empty};
use crate::notation::lex::{Kind, span_of};
use crate::notation::span::Span;
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

/// Greek and Cyrillic letters, each followed by the Latin letter that it passes for.
const TWINS: &str = "АAВBСCЕEНHКKМMОOРPТTХXЅSаaсcеeоoрpхxуyΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXοo";

struct Doubts<'a> {
    outline: &'a Outline,
    grammar: &'a Grammar,
    rules_by_head: Vec<Vec<usize>>,
    /// For each symbol its first occurrence; `is_alone` if it always is.
    firsts: IndexMap<Symbol, Occurrence, FxBuildHasher>,
    has_quoted_words: bool,
    writes_empty: bool,
    report: &'a mut Report,
}

pub(super) fn raise(
    outline: &Outline,
    grammar: &Grammar,
    occurrences: &[Occurrence],
    report: &mut Report,
) {
    let mut firsts: IndexMap<Symbol, Occurrence, FxBuildHasher> = IndexMap::default();
    for occurrence in occurrences {
        firsts.entry(occurrence.symbol).or_insert(*occurrence).is_alone &= occurrence.is_alone;
    }
    let has_quoted_words = outline.has_quoted_words;
    let writes_empty = report.roles.iter().any(|(_, role)| *role == Role::Empty);
    let rules_by_head = grammar.rules_by_head();
    let mut doubts =
        Doubts { outline, grammar, rules_by_head, firsts, has_quoted_words, writes_empty, report };
    for first in doubts.firsts.values().copied().collect::<Vec<_>>() {
        match first.symbol {
            Symbol::Variable(variable) => doubts.variable(variable, first),
            Symbol::Terminal(_) if first.is_bare => doubts.terminal(first),
            Symbol::Terminal(_) => {}
        }
    }
    doubts.heads();
    doubts.comments();
}

impl Doubts<'_> {
    fn is_head(&self, name: &str) -> bool {
        self.grammar
            .find_variable(name)
            .is_some_and(|variable| !self.rules_by_head[variable.index()].is_empty())
    }

    fn twin(&mut self, name: &str, span: Span) -> bool {
        let latin = |c: char| {
            TWINS.chars().skip_while(|&twin| twin != c || c.is_ascii()).nth(1).unwrap_or(c)
        };
        let twin: String =
            if name.is_ascii() { return false } else { name.chars().map(latin).collect() };
        let clashes = twin != name && self.grammar.has_name(&twin);
        if clashes {
            let message = format!(
                "This {} has a Greek or Cyrillic letter, so it is not {}.",
                cited(name),
                cited(&twin)
            );
            self.report.doubt(span, message).fix("Use the Latin letter", span, &twin);
        }
        clashes
    }

    fn variable(&mut self, variable: Variable, first: Occurrence) {
        let name = self.grammar.name(variable);
        if self.outline.directives.variables.iter().any(|declared| declared == name)
            || self.twin(name, first.span)
        {
            return;
        }
        let parts = NameParts::of(name);
        let has_digit_terminals =
            || self.grammar.terminals().iter().any(|t| t.bytes().all(|b| b.is_ascii_digit()));
        if !self.is_head(name) {
            let message = format!(
                "{} has no rule. It is read as a variable that derives nothing.",
                cited(name)
            );
            let doubt = self.report.doubt(first.span, message);
            if first.is_bare {
                doubt.directive("It is a terminal", &format!("%terminals {}", listed(name)));
            }
            if first.is_bare && first.is_alone && (name == "E" || might_spell_empty(name)) {
                doubt.directive("It is the empty word", &format!("%empty {name}"));
            }
        } else if self.report.symbols == Symbols::Letters
            && name == [parts.base, parts.subscript].concat()
            && name != parts.base
            && self.is_head(parts.base)
            && has_digit_terminals()
        {
            let apart = format!("{} {}", parts.base, parts.subscript);
            self.report
                .doubt(
                    first.span,
                    format!("{} is read as one variable, not as {}.", cited(name), cited(&apart)),
                )
                .fix("These are two symbols", first.span, &apart)
                .directive("They are in every body", &format!("%apart {name}"))
                .directive("It is one variable", &format!("%variables {name}"));
        }
    }

    fn terminal(&mut self, first: Occurrence) {
        let name = self.grammar.name(first.symbol);
        if self.outline.directives.declares_terminal(name) || self.twin(name, first.span) {
            return;
        }
        if first.is_alone
            && might_spell_empty(name)
            && !self.writes_empty
            && !self.outline.directives.settles(name)
        {
            return doubt_empty(name, first.span, self.report);
        }
        let Some(reason) = self.reason_against_terminal(name, first) else { return };
        self.report
            .doubt(first.span, format!("{} is read as a terminal{reason}", cited(name)))
            .directive("It is a terminal", &format!("%terminals {}", listed(name)));
    }

    fn reason_against_terminal(&self, name: &str, first: Occurrence) -> Option<String> {
        let is_word = self.report.symbols == Symbols::Words && !is_letter_like(name);
        let is_inner_head =
            |inner: &&str| inner.starts_with(char::is_uppercase) && self.is_head(inner);
        let ends = || name.char_indices().map(|(at, _)| at).chain([name.len()]).take(24);
        let mut inner = ends().flat_map(|from| ends().filter_map(move |to| name.get(from..to)));
        let has_capital_heads =
            self.grammar.name(self.grammar.start).starts_with(char::is_uppercase);
        Some(if self.is_head(name) {
            format!(", not as the variable <{name}>.")
        } else if self.is_regular_expression(name, first.span) {
            ". A regular expression between slashes is not read: name the token, or write rules \
             for it."
                .to_owned()
        } else if let Some(head) =
            inner.find(is_inner_head).filter(|head| is_word && name.len() <= 2 * head.len() + 2)
        {
            format!(", though it holds the variable {head}. Put gaps between symbols.")
        } else if name.starts_with(char::is_uppercase) && has_capital_heads {
            ", as it has no rule.".to_owned()
        } else if self.has_quoted_words && name.contains(char::is_lowercase) {
            ", as it has no rule, though other terminals are quoted.".to_owned()
        } else if self.outline.lists_terminals {
            ", though the list of terminals does not have it.".to_owned()
        } else if self.is_ellipsis(name, first.span) {
            ". “...” fills in only a range of single letters or digits: write every alternative."
                .to_owned()
        } else if name == "#" && self.has_gap_before(first.span) && !first.is_alone {
            ", not as the start of a comment. Begin comments with “//”.".to_owned()
        } else if ["'", "\"", "\u{fffd}"].contains(&name) || name.contains(char::is_control) {
            ". It may be an unclosed quote or a damaged character.".to_owned()
        } else {
            return None;
        })
    }

    fn written_around(&self, span: Span) -> Option<(&[crate::notation::lex::Item], usize)> {
        let mut rights = self.outline.rules.iter().map(|rule| &rule.right[..]);
        rights.find_map(|right| {
            Some((right, right.iter().position(|item| item.span.start == span.start)?))
        })
    }

    fn is_regular_expression(&self, name: &str, span: Span) -> bool {
        let is_between_slashes = |items: &[crate::notation::lex::Item]| {
            items.len() > 2 && items[0].span.start == span.start && items[items.len() - 1].is('/')
        };
        name.starts_with('/')
            && self.outline.uses_colon
            && self.outline.alternatives().any(is_between_slashes)
    }

    fn is_ellipsis(&self, name: &str, span: Span) -> bool {
        let is_dots = |(right, at): (&[crate::notation::lex::Item], usize)| {
            right.get(at + 1).is_some_and(|i| i.is('.'))
        };
        name.starts_with("..") || name == "." && self.written_around(span).is_some_and(is_dots)
    }

    fn has_gap_before(&self, span: Span) -> bool {
        let (right, at) = self.written_around(span).unwrap_or_default();
        let before = crate::notation::lex::trim(&right[..at]);
        before.len() < at && before.last().is_some_and(|last| last.kind != Kind::Bar)
    }

    /// In letters, a small head among capitals may be a terminal; and `S1` in a body is not the
    /// head `S_1`.
    fn heads(&mut self) {
        let start = self.grammar.name(self.grammar.start);
        if self.report.symbols == Symbols::Words || !start.starts_with(char::is_uppercase) {
            return;
        }
        for rule in &self.outline.rules {
            let name = self.outline.lexed.spell(&rule.head);
            let parts = NameParts::of(&name);
            let is_unused = || {
                self.grammar
                    .find_variable(&name)
                    .is_some_and(|v| !self.firsts.contains_key(&Symbol::from(v)))
            };
            let glued = [parts.base, parts.subscript];
            let is_glued = |rule: &crate::grammar::Rule| {
                rule.body
                    .windows(2)
                    .any(|pair| pair.iter().map(|&symbol| self.grammar.name(symbol)).eq(glued))
            };
            let message = if self.outline.directives.variables.contains(&name) {
                continue;
            } else if name.starts_with(char::is_lowercase) {
                format!(
                    "{} has a rule, so it is read as a variable. In a context-free grammar no \
                     terminal has one.",
                    cited(&name)
                )
            } else if name != start
                && self.grammar.terminals().contains(parts.subscript)
                && is_unused()
                && self.grammar.rules.iter().any(is_glued)
            {
                format!(
                    "{} occurs in no body: {} is read as two symbols.",
                    cited(&name),
                    cited(&glued.concat())
                )
            } else {
                continue;
            };
            self.report
                .doubt(span_of(&rule.head), message)
                .directive("That is right", &format!("%variables {name}"));
        }
    }

    /// A "comment" made only of this grammar's symbols may be the rest of a body.
    fn comments(&mut self) {
        for (span, comment) in &self.outline.lexed.trailing_comments {
            let remark = comment.trim_start_matches(['#', '/']);
            let mark = &comment[..comment.len() - remark.len()];
            let is_symbols = |word: &str| {
                self.grammar.has_name(word)
                    || word.chars().all(|c| c == '|' || self.grammar.has_name(&c.to_string()))
            };
            let has_alternatives =
                remark.contains('|') && remark.split_whitespace().next().is_some_and(is_symbols);
            if has_alternatives
                || !remark.trim().is_empty() && remark.split_whitespace().all(is_symbols)
            {
                let at = Span { end: span.start + mark.len() as u32, ..*span };
                let message = format!(
                    "What follows {} is read as a comment, not as part of the rule.",
                    cited(mark)
                );
                self.report.doubt(*span, message).fix(
                    "It is a terminal",
                    at,
                    &format!("\"{mark}\""),
                );
            }
        }
    }
}
