//! What was read as part of a body, but looks like something else: a remark, a power, a lost bar or
//! an optional part.

use super::outline::Outline;
use crate::grammar::Grammar;
use crate::notation::diagnostic::{Report, Symbols, cited};
use crate::notation::lex::{Item, Kind, span_of, trim};
use crate::notation::span::Span;

/// A longer body is not looked at.
const LONGEST: usize = 200;
/// In bytes. Bodies that stand in columns have gaps as wide.
const WIDE_GAP: usize = 3;

struct Strays<'a> {
    outline: &'a Outline,
    grammar: &'a Grammar,
    report: &'a mut Report,
}

/// Saying how symbols are cut settles all of these.
pub(super) fn raise(outline: &Outline, grammar: &Grammar, report: &mut Report) {
    if outline.directives.symbols.is_some() {
        return;
    }
    let mut strays = Strays { outline, grammar, report };
    for body in outline.alternatives().map(trim).filter(|body| (2..=LONGEST).contains(&body.len()))
    {
        let _ = strays.remark(body)
            || strays.power(body)
            || strays.lost_bar(body)
            || strays.optional_part(body);
    }
}

impl Strays<'_> {
    /// The fix with this label writes `replacement` over `place`.
    fn doubt(
        &mut self,
        span: Span,
        message: String,
        (label, place, replacement): (&str, Span, &str),
    ) -> bool {
        let veto = if self.report.symbols == Symbols::Words {
            "%symbols words"
        } else {
            "%symbols letters"
        };
        self.report
            .doubt(span, message)
            .fix(label, place, replacement)
            .directive("It is meant so", veto);
        true
    }

    fn remark(&mut self, body: &[Item]) -> bool {
        let is_remark = |tail: &&[Item]| {
            let text = self.outline.lexed.spell(tail);
            let inner = text
                .strip_prefix(['[', '(', '{'])
                .and_then(|rest| rest.strip_suffix([']', ')', '}']))
                .map(str::trim);
            let is_label = inner.is_some_and(|inner| {
                let is_number = text.starts_with('[') && inner.parse::<u32>().is_ok();
                is_number
                    || inner.to_lowercase().starts_with("rule ")
                    || inner.contains('.') && inner.contains('=')
            });
            let is_prose = ["-- ", "where "].iter().any(|opening| text.starts_with(opening))
                && text
                    .split(' ')
                    .skip(1)
                    .filter(|word| word.len() > 1 && self.grammar.find_variable(word).is_none())
                    .count()
                    > 1;
            tail.iter().all(|item| item.char().is_some() || item.is_space())
                && (is_label || is_prose)
        };
        let mut tails = (1..body.len()).filter(|&at| body[at - 1].is_space()).map(|at| &body[at..]);
        let Some(tail) = tails.find(is_remark) else { return false };
        let span = span_of(tail);
        let message = format!(
            "{} is read as part of the body, but may be a remark.",
            cited(&self.outline.lexed.spell(tail))
        );
        self.doubt(span, message, ("Take it out", span, ""))
    }

    /// `a^2`.
    fn power(&mut self, body: &[Item]) -> bool {
        let power = |items: &[Item]| {
            let (base, times) = (
                items[0].char().filter(|base| base.is_alphanumeric())?,
                items[2].char()?.to_digit(10)?,
            );
            items[1].is('^').then(|| (span_of(items), base.to_string().repeat(times as usize)))
        };
        let is_terminal = self.grammar.terminals().contains("^");
        let Some((span, spelled_out)) = body.windows(3).find_map(power).filter(|_| is_terminal)
        else {
            return false;
        };
        let message =
            "“^” and the number after it are read as terminals. A rule has no powers.".to_owned();
        self.doubt(span, message, ("Write it out", span, &spelled_out))
    }

    /// Copying from a PDF leaves a wide gap for the bar.
    fn lost_bar(&mut self, body: &[Item]) -> bool {
        let is_glued = body.windows(2).any(|pair| pair.iter().all(|item| item.char().is_some()));
        let has_bars = || self.outline.rules.iter().any(|rule| rule.alternatives.len() > 1);
        let gaps =
            body.chunk_by(|a, b| a.is_space() && b.is_space()).filter(|items| items[0].is_space());
        let Some(gap) = gaps.map(span_of).find(|gap| gap.range().len() >= WIDE_GAP) else {
            return false;
        };
        let message = "This wide gap is read as nothing, but may have been a bar.".to_owned();
        self.report.symbols == Symbols::Letters
            && is_glued
            && !has_bars()
            && self.doubt(gap, message, ("It is a bar", gap, " | "))
    }

    /// Linguists write `VP → V (NP)`. A programming language has other signs, or a keyword before
    /// the bracket.
    fn optional_part(&mut self, body: &[Item]) -> bool {
        let spell = |items: &[Item]| self.outline.lexed.spell(items);
        let words: Vec<&[Item]> =
            body.split(Item::is_space).filter(|word| !word.is_empty()).collect();
        let is_variable =
            |name: &str| self.grammar.find_variable(name.trim_matches(['(', ')'])).is_some();
        let is_optional =
            |word: &&[Item]| word[0].is('(') && word[word.len() - 1].is(')') && word.len() > 2;
        let Some(at) = words.iter().position(is_optional) else { return false };
        let mut signs =
            self.grammar.terminals().iter().filter(|name| !name.starts_with(char::is_alphabetic));
        let is_bare = body.iter().all(|item| matches!(item.kind, Kind::Char(_) | Kind::Space));
        let is_linguists =
            self.report.symbols == Symbols::Words && signs.all(|sign| sign == "(" || sign == ")");
        if !is_bare
            || !is_linguists
            || words.len() == 1
            || !words.iter().all(|word| is_variable(&spell(word)))
        {
            return false;
        }
        let mut with: Vec<String> = words.iter().map(|word| spell(word)).collect();
        let message = format!(
            "The brackets of {} are read as terminals, but may mark it as optional.",
            cited(&with[at])
        );
        with[at] = spell(&words[at][1..words[at].len() - 1]);
        let without = [&with[..at], &with[at + 1..]].concat();
        let both = format!("{} | {}", with.join(" "), without.join(" "));
        self.doubt(span_of(words[at]), message, ("It is optional", span_of(body), &both))
    }
}
