//! What was read as part of a body, but looks like something else: a remark, a power, a lost bar or
//! an optional part.

use super::outline::Outline;
use crate::grammar::Grammar;
use crate::notation::diagnostic::{Report, Symbols, cited};
use crate::notation::span::Span;
use crate::notation::token::{Token, is_bare, span_of, trim, words};

/// A longer body is not looked at.
const LONGEST_BODY: usize = 200;
/// In bytes. Bodies that stand in columns have gaps as wide.
const WIDE_GAP: usize = 3;

/// Raises at most one doubt for each body. With a `%symbols` line none is raised, so adding that
/// line is how the user says that the bodies are meant as written.
pub(super) fn raise(outline: &Outline, grammar: &Grammar, report: &mut Report) {
    if outline.directives.symbols.is_some() {
        return;
    }
    let finder = Finder { outline, grammar, symbols: report.symbols };
    let confirmation = match report.symbols {
        Symbols::Words => "%symbols words",
        Symbols::Letters => "%symbols letters",
    };
    for body in outline.alternatives().map(trim) {
        if (2..=LONGEST_BODY).contains(&body.len())
            && let Some(stray) = finder.stray_in(body)
        {
            report
                .doubt(stray.span, stray.message)
                .fix(stray.fix_label, stray.replaced, &stray.replacement)
                .directive("It is meant so", confirmation);
        }
    }
}

/// A doubt with its fix.
struct Stray {
    span: Span,
    message: String,
    fix_label: &'static str,
    replaced: Span,
    replacement: String,
}

struct Finder<'a> {
    outline: &'a Outline,
    grammar: &'a Grammar,
    symbols: Symbols,
}

impl Finder<'_> {
    fn stray_in(&self, body: &[Token]) -> Option<Stray> {
        self.remark(body)
            .or_else(|| self.power(body))
            .or_else(|| self.lost_bar(body))
            .or_else(|| self.optional_part(body))
    }

    /// A label or some prose at the end of the body, after a gap.
    fn remark(&self, body: &[Token]) -> Option<Stray> {
        let after_gaps = (1..body.len()).filter(|&at| body[at - 1].is_space());
        let remark = after_gaps.map(|at| &body[at..]).find(|tail| self.is_remark(tail))?;
        let span = span_of(remark);
        let message = format!(
            "{} is read as part of the body, but may be a remark.",
            cited(&self.outline.spell(remark))
        );
        let replacement = String::new();
        Some(Stray { span, message, fix_label: "Take it out", replaced: span, replacement })
    }

    fn is_remark(&self, tail: &[Token]) -> bool {
        let text = self.outline.spell(tail);
        is_plain_text(tail) && (is_annotation(&text) || self.is_prose(&text))
    }

    /// Whether the text begins with `--` or “where”, and goes on with at least two words that are
    /// no variables.
    fn is_prose(&self, text: &str) -> bool {
        let is_word = |word: &&str| word.len() > 1 && self.grammar.find_variable(word).is_none();
        let has_opening = text.starts_with("-- ") || text.starts_with("where ");
        has_opening && text.split(' ').skip(1).filter(is_word).count() > 1
    }

    /// A power like `a^2`, which is read as three terminals.
    fn power(&self, body: &[Token]) -> Option<Stray> {
        if !self.grammar.terminals().contains("^") {
            return None;
        }
        let power = body.windows(3).find(|tokens| written_out(tokens).is_some())?;
        let span = span_of(power);
        let replacement = written_out(power)?;
        let message =
            "“^” and the number after it are read as terminals. A rule has no powers.".to_owned();
        Some(Stray { span, message, fix_label: "Write it out", replaced: span, replacement })
    }

    /// A wide gap in a body, which is what copying from a PDF leaves of a bar.
    fn lost_bar(&self, body: &[Token]) -> Option<Stray> {
        let runs = body.chunk_by(|left, right| left.is_space() && right.is_space());
        let mut gaps = runs.filter(|run| run[0].is_space()).map(span_of);
        let gap = gaps.find(|gap| gap.range().len() >= WIDE_GAP)?;
        // Someone who glues symbols together has no other use for a gap.
        let has_glued_symbols = body.windows(2).any(is_bare);
        if self.symbols != Symbols::Letters || !has_glued_symbols || self.outline.has_bars() {
            return None;
        }
        let message = "This wide gap is read as nothing, but may have been a bar.".to_owned();
        let replacement = " | ".to_owned();
        Some(Stray { span: gap, message, fix_label: "It is a bar", replaced: gap, replacement })
    }

    /// A variable in brackets, which linguists write for an optional part: `VP → V (NP)`. The
    /// grammar of a programming language is not doubted: it has other signs, or a keyword before
    /// the bracket.
    fn optional_part(&self, body: &[Token]) -> Option<Stray> {
        let words: Vec<&[Token]> = words(body).collect();
        let is_bracketed =
            |word: &&[Token]| matches!(word, [open, _, .., close] if open.is('(') && close.is(')'));
        let at = words.iter().position(is_bracketed)?;
        let mut names: Vec<String> = words.iter().map(|word| self.outline.spell(word)).collect();
        let is_variable =
            |name: &String| self.grammar.find_variable(name.trim_matches(['(', ')'])).is_some();
        let is_phrase = is_plain_text(body) && names.len() > 1 && names.iter().all(is_variable);
        if !is_phrase || !self.has_only_words_and_brackets() {
            return None;
        }
        let message = format!(
            "The brackets of {} are read as terminals, but may mark it as optional.",
            cited(&names[at])
        );
        let bracketed = words[at];
        names[at] = self.outline.spell(&bracketed[1..bracketed.len() - 1]);
        let with_part = names.join(" ");
        names.remove(at);
        let without_part = names.join(" ");
        Some(Stray {
            span: span_of(bracketed),
            message,
            fix_label: "It is optional",
            replaced: span_of(body),
            replacement: format!("{with_part} | {without_part}"),
        })
    }

    fn has_only_words_and_brackets(&self) -> bool {
        let is_word_or_bracket =
            |name: &str| name.starts_with(char::is_alphabetic) || name == "(" || name == ")";
        self.symbols == Symbols::Words && self.grammar.terminals().iter().all(is_word_or_bracket)
    }
}

/// It has no quotes, names in angles, or operators.
fn is_plain_text(tokens: &[Token]) -> bool {
    tokens.iter().all(|token| token.is_char() || token.is_space())
}

/// Like `[3]`, `(rule 2)` or `{E.val = T.val}`.
fn is_annotation(text: &str) -> bool {
    let Some(opened) = text.strip_prefix(['[', '(', '{']) else { return false };
    let Some(inner) = opened.strip_suffix([']', ')', '}']) else { return false };
    let inner = inner.trim();
    let is_number = text.starts_with('[') && inner.parse::<u32>().is_ok();
    let is_action = inner.contains('.') && inner.contains('=');
    is_number || is_action || inner.to_lowercase().starts_with("rule ")
}

/// `aa` for `a^2`.
fn written_out(power: &[Token]) -> Option<String> {
    let [base, caret, exponent] = power else { return None };
    if !base.is_alphanumeric() || !caret.is('^') {
        return None;
    }
    let times = exponent.char()?.to_digit(10)?;
    Some(base.char()?.to_string().repeat(times as usize))
}
