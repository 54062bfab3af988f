//! Splits the right side of each rule at its bars, and drops what is punctuation: final marks,
//! numbers, probabilities.

use super::outline::{Outline, RuleText};
use super::{ebnf, ranges};
use crate::notation::diagnostic::{Report, Role, cited};
use crate::notation::directives::{Directives, listed};
use crate::notation::lex::Lexed;
use crate::notation::span::Span;
use crate::notation::token::{Kind, Token, span_of, spells, trim};

/// Fills in the alternatives of every rule.
pub(super) fn split_alternatives(outline: &mut Outline, report: &mut Report) {
    for rule in &mut outline.rules {
        rule.right_side = trim(&rule.right_side).to_vec();
    }
    drop_rule_numbers(outline, report);
    let has_final_marks = drop_final_marks(outline, report);
    // In these styles, a blank alternative is the usual way to write ε.
    let expects_blanks = has_final_marks || outline.lexed.tool_file.is_some();
    for at in 0..outline.rules.len() {
        let right_side = std::mem::take(&mut outline.rules[at].right_side);
        outline.rules[at].right_side = with_directed_signs(right_side, outline);
    }

    let mut first_probability = None;
    for rule in &mut outline.rules {
        for (opener, mut tokens) in split_at_outer_bars(&rule.right_side, rule.arrow) {
            if let Some(before) = before_probability(tokens, &outline.lexed) {
                let span = span_of(trim(&tokens[before.len()..]));
                report.role(span, Role::Comment);
                first_probability.get_or_insert(span);
                tokens = before;
            }
            if tokens.is_empty() && !expects_blanks {
                let message = "Nothing follows, so this alternative is read as ε.";
                report.doubt(opener, message).fix("Write ε", Span::at(opener.end), " ε");
            }
            rule.alternatives.push(tokens.to_vec());
        }
    }
    if let Some(span) = first_probability {
        report.note(span, "The probabilities are dropped: they do not change the language.");
    }
}

/// Splits at the bars that are in no group of EBNF. Each part is trimmed, and comes with the place
/// of the arrow or bar before it.
fn split_at_outer_bars(right_side: &[Token], arrow: Span) -> Vec<(Span, &[Token])> {
    let mut parts = Vec::new();
    let mut opener = arrow;
    let mut start = 0;
    let mut depth = 0;
    for (at, token) in right_side.iter().enumerate() {
        match token.kind {
            Kind::Operator('(' | '[' | '{') => depth += 1,
            Kind::Operator(')' | ']' | '}') => depth -= 1,
            Kind::Bar if depth == 0 => {
                parts.push((opener, trim(&right_side[start..at])));
                opener = token.span;
                start = at + 1;
            }
            _ => {}
        }
    }
    parts.push((opener, trim(&right_side[start..])));
    parts
}

/// Makes bars, gaps and operators of the signs that directives name.
fn with_directed_signs(mut tokens: Vec<Token>, outline: &mut Outline) -> Vec<Token> {
    let directives = &outline.directives;
    for sign in &directives.bars {
        replace_sign(&mut tokens, sign, Kind::Bar);
    }
    for sign in &directives.separators {
        replace_sign(&mut tokens, sign, Kind::Space);
    }
    let is_ebnf = directives.is_ebnf == Some(true);
    if is_ebnf || directives.has_ranges {
        tokens = ranges::spelled_out(&tokens, outline);
    }
    if is_ebnf {
        ebnf::mark(&mut tokens, outline);
    }
    tokens
}

/// Turns each `sign` into a token of this kind, padded with spaces. A word like `or` counts only
/// between gaps.
fn replace_sign(tokens: &mut [Token], sign: &str, kind: Kind) {
    let length = sign.chars().count();
    if length == 0 || length > tokens.len() {
        return;
    }
    let needs_gaps = sign.starts_with(char::is_alphabetic);
    for start in 0..=tokens.len() - length {
        let end = start + length;
        let has_gaps = tokens[..start].last().is_none_or(Token::is_space)
            && tokens.get(end).is_none_or(Token::is_space);
        if spells(&tokens[start..end], sign) && (has_gaps || !needs_gaps) {
            tokens[start].kind = kind;
            for padding in &mut tokens[start + 1..end] {
                padding.kind = Kind::Space;
            }
        }
    }
}

/// If `tokens` end in a group between these brackets: what is before it, and what is in it.
fn final_group<'a>(
    tokens: &'a [Token],
    opener: char,
    closer: char,
    lexed: &Lexed,
) -> Option<(&'a [Token], String)> {
    let (last, rest) = tokens.split_last()?;
    if !last.is(closer) {
        return None;
    }
    let open = rest.iter().rposition(|token| token.is(opener))?;
    Some((trim(&rest[..open]), lexed.spell(&rest[open + 1..])))
}

/// The alternative without its final `[0.5]`, if it has one.
fn before_probability<'a>(alternative: &'a [Token], lexed: &Lexed) -> Option<&'a [Token]> {
    let (before, number) = final_group(alternative, '[', ']', lexed)?;
    if number.contains('.') && number.parse::<f64>().is_ok() { Some(before) } else { None }
}

/// `(1)`, `(2)`, … at the right margin count only if they number all of several rules in turn.
fn drop_rule_numbers(outline: &mut Outline, report: &mut Report) {
    if outline.rules.len() < 2 {
        return;
    }
    let mut kept_lengths = Vec::new();
    for (rule, number) in outline.rules.iter().zip(1..) {
        let Some(length) = length_before_number(rule, number, &outline.lexed) else { return };
        kept_lengths.push(length);
    }
    let first_number = span_of(trim(&outline.rules[0].right_side[kept_lengths[0]..]));
    let message = "The numbers at the ends of the lines are read as labels, not as terminals.";
    report.note(first_number, message);
    for (rule, length) in outline.rules.iter_mut().zip(kept_lengths) {
        let number = rule.right_side.split_off(length);
        report.role(span_of(&number), Role::Comment);
    }
}

/// If the right side ends in a gap and `(number)`, its length without them.
fn length_before_number(rule: &RuleText, number: usize, lexed: &Lexed) -> Option<usize> {
    let (before, written) = final_group(&rule.right_side, '(', ')', lexed)?;
    let is_set_off = !before.is_empty() && rule.right_side[before.len()].is_space();
    if is_set_off && written == number.to_string() { Some(before.len()) } else { None }
}

/// A `;`, `.` or `,` that ends a rule, and that no directive gives another meaning.
struct FinalMark {
    sign: String,
    span: Span,
    /// `%stop` names it.
    is_declared: bool,
}

impl FinalMark {
    fn of(rule: &RuleText, directives: &Directives) -> Option<FinalMark> {
        let last = rule.right_side.last().filter(|last| last.is_one_of(";.,"))?;
        let sign = last.char()?.to_string();
        let is_declared = directives.stops.contains(&sign);
        if !rule.is_closed && !is_declared && directives.settles(&sign) {
            return None;
        }
        Some(FinalMark { sign, span: last.span, is_declared })
    }

    /// Says that it is read as `reading`, and offers both readings.
    fn doubt(&self, reading: &str, report: &mut Report) {
        report
            .doubt(self.span, format!("This {} is read as {reading}.", cited(&self.sign)))
            .directive("It only ends the rule", &format!("%stop {}", listed(&self.sign)))
            .directive("It is a terminal", &format!("%terminals {}", listed(&self.sign)));
    }
}

/// Drops the `;`, `.` or `,` at the end of a rule where it is punctuation: if `%stop` names it, if
/// another rule follows on its line, or if it is the style of the text. Returns whether it is that
/// style, in which every rule has such a mark, except perhaps the last of several.
fn drop_final_marks(outline: &mut Outline, report: &mut Report) -> bool {
    let marks: Vec<Option<FinalMark>> =
        outline.rules.iter().map(|rule| FinalMark::of(rule, &outline.directives)).collect();
    let mark_count = marks.iter().flatten().count();
    let is_style = mark_count > 0 && marks[..marks.len() - 1].iter().all(Option::is_some);
    // With only one such mark in sight, it could as well be the last terminal of a statement.
    let is_certain = outline.uses_colon
        || outline.lists_terminals
        || mark_count > 1
        || outline.rules.iter().any(|rule| rule.is_closed);

    let mut first_doubt = None;
    for (rule, mark) in outline.rules.iter_mut().zip(&marks) {
        let Some(mark) = mark else { continue };
        if rule.is_closed || is_style || mark.is_declared {
            rule.right_side.pop();
            if !is_certain && !mark.is_declared {
                first_doubt.get_or_insert((mark, "the end of the rule"));
            }
        } else {
            let before_mark = trim(&rule.right_side[..rule.right_side.len() - 1]);
            let is_whole_alternative = before_mark.last().is_none_or(Token::is_bar);
            if !is_whole_alternative {
                first_doubt.get_or_insert((mark, "a terminal, as other rules do not end in it"));
            }
        }
    }
    if let Some((mark, reading)) = first_doubt {
        mark.doubt(reading, report);
    }
    is_style
}
