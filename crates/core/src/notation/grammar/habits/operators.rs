//! Whether a text looks as if it has the habit of writing ranges like `[a-z]`, or EBNF like
//! `item*`. Without the habit, such signs are terminals.

use super::baseline::Baseline;
use super::habit::{Evidence, Habit};
use crate::notation::diagnostic::cited;
use crate::notation::directives::Directive;
use crate::notation::grammar::ebnf::{Group, Operators, is_in_name};
use crate::notation::grammar::outline::{Outline, RuleText};
use crate::notation::grammar::ranges;
use crate::notation::token::{Token, back, has_space, span_of, trim};

// A suffix is judged by comparing alternatives. These bounds keep that fast.
const TOO_MANY_ALTERNATIVES: usize = 100;
const MOST_COMPARED_RULES: usize = 1_000;
/// So many tokens before a group are searched for the word that it repeats.
const LONGEST_WORD: usize = 100;

/// Proposes `%ranges` if some body has a range, and no directive has decided the matter.
pub(super) fn ranges(baseline: &Baseline) -> Option<Habit> {
    let outline = baseline.outline;
    if outline.directives.has_ranges || outline.directives.is_ebnf.is_some() {
        return None;
    }
    let first_range = outline.rules.iter().find_map(|rule| {
        let range = ranges::find(&rule.right_side, outline).into_iter().next()?;
        Some(&rule.right_side[range.place])
    })?;
    Some(habit(Evidence::Strong, "ranges", first_range, "a range of terminals", outline))
}

/// Proposes `%ebnf` if some sign looks like an operator. The message points at the first such sign.
pub(super) fn ebnf(baseline: &Baseline) -> Option<Habit> {
    let outline = baseline.outline;
    if outline.directives.is_ebnf.is_some() {
        return None;
    }
    let operators_by_rule: Vec<Operators> =
        outline.rules.iter().map(|rule| Operators::of(&rule.right_side, outline)).collect();
    let terminal_signs = terminal_signs(outline, &operators_by_rule);
    for (rule, operators) in outline.rules.iter().zip(&operators_by_rule) {
        let tokens = &rule.right_side;
        let mut suffixes = operators.suffixes.iter().copied();
        let suffix = suffixes.find(|&at| is_likely_suffix(rule, at, &terminal_signs, outline));
        let group = operators.groups.iter().find(|group| is_likely_group(tokens, group, outline));
        let first = match (suffix, group) {
            (Some(suffix), Some(group)) => suffix.min(group.open),
            (Some(suffix), None) => suffix,
            (None, Some(group)) => group.open,
            (None, None) => continue,
        };
        let quotes_all_signs =
            outline.quotes_terminals && !terminal_signs.contains(['?', '*', '+', '(']);
        let is_certain = quotes_all_signs || suffix.is_some_and(|at| is_nearley_suffix(tokens, at));
        let evidence = if is_certain { Evidence::Strong } else { Evidence::Open };
        return Some(habit(evidence, "ebnf", &[tokens[first]], "an operator of EBNF", outline));
    }
    None
}

/// The habit that `%directive` turns on and `%bnf` rules out. Its message quotes `example`.
fn habit(
    evidence: Evidence,
    directive: &'static str,
    example: &[Token],
    meaning: &str,
    outline: &Outline,
) -> Habit {
    Habit {
        evidence,
        directive: Directive::new(directive, []),
        veto: Directive::new("bnf", []),
        span: span_of(example),
        subject: cited(&outline.spell(example)),
        meaning: meaning.to_owned(),
        plain_meaning: if example.len() == 1 { "a terminal" } else { "a string of terminals" },
    }
}

/// The signs that somewhere cannot be an operator. Such a sign is a terminal there, and so most
/// likely everywhere.
fn terminal_signs(outline: &Outline, operators_by_rule: &[Operators]) -> String {
    let mut signs = String::new();
    for (rule, operators) in outline.rules.iter().zip(operators_by_rule) {
        let mut is_operator = vec![false; rule.right_side.len()];
        for at in operators.places() {
            is_operator[at] = true;
        }
        for (at, token) in rule.right_side.iter().enumerate() {
            if !is_operator[at] && token.is_one_of("?*+([{:") && !token.is_one_of(&signs) {
                signs.extend(token.char());
            }
        }
    }
    signs
}

/// Nearley writes `item:*`.
fn is_nearley_suffix(tokens: &[Token], at: usize) -> bool {
    tokens[at - 1].is(':')
}

/// Whether the `?`, `*` or `+` at `at` in the rule's right side is meant as an operator.
fn is_likely_suffix(rule: &RuleText, at: usize, terminal_signs: &str, outline: &Outline) -> bool {
    let tokens = &rule.right_side;
    let is_glued = !tokens[at - 1].is_space();
    if is_nearley_suffix(tokens, at) || outline.quotes_terminals && is_glued {
        return true;
    }
    // As in `a ? b : c`.
    let may_be_conditional = tokens[at].is('?') && terminal_signs.contains(':');
    let is_terminal = tokens[at].is_one_of(terminal_signs) || may_be_conditional;
    !is_terminal && is_used_like_suffix(rule, at, outline)
}

/// False where the sign is more likely a terminal: between operands as in `E*T`, on the rule's own
/// head as in `R → R*`, or where the body is also there without it, as in `F → P* | P`.
fn is_used_like_suffix(rule: &RuleText, at: usize, outline: &Outline) -> bool {
    let sign = rule.right_side[at];
    let next = rule.right_side.get(at + 1);
    let is_infix = next.is_some_and(|next| is_in_name(next) || next.is('('));
    if is_infix || rule.alternatives.len() >= TOO_MANY_ALTERNATIVES {
        return false;
    }
    let holds_sign = |body: &&Vec<Token>| body.iter().any(|token| token.span == sign.span);
    let Some(body) = rule.alternatives.iter().find(holds_sign) else { return false };
    let head = outline.spell(&rule.head);
    let body = outline.spell(body);
    let without_signs = body.replace(['*', '+', '?'], "");
    !is_rule_of_expressions(&head, &body) && !has_alternative(&head, &without_signs, outline)
}

/// Whether the body applies a sign to its own head, as `R → R*` does.
fn is_rule_of_expressions(head: &str, body: &str) -> bool {
    if head.chars().count() == 1 {
        // `S → bS*` is none, as the operands of an expression are all variables.
        body.contains(head) && !body.starts_with(char::is_lowercase)
    } else {
        body.split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| word == head)
    }
}

fn has_alternative(head: &str, body: &str, outline: &Outline) -> bool {
    let compared = outline.rules.iter().take(MOST_COMPARED_RULES);
    let with_head = compared.filter(|rule| outline.spell(&rule.head) == head);
    with_head.flat_map(|rule| &rule.alternatives).any(|tokens| outline.spell(tokens) == body)
}

/// Whether the brackets are meant as operators. Round ones are only if they hold a bar.
fn is_likely_group(tokens: &[Token], group: &Group, outline: &Outline) -> bool {
    if group.has_bar {
        return true;
    }
    let is_round = tokens[group.open].is('(');
    let has_angles = outline.rules.first().is_some_and(|rule| rule.head[0].is_angled());
    !is_round && (outline.quotes_terminals || has_angles || looks_repeated(tokens, group, outline))
}

/// Whether the group looks like the tail of a list, as in `item { , item }` and `term { op term }`,
/// and unlike `{ statements }`.
fn looks_repeated(tokens: &[Token], group: &Group, outline: &Outline) -> bool {
    let inner = trim(&tokens[group.open + 1..group.close]);
    let before = back(&tokens[..group.open], LONGEST_WORD);
    let last_word = |tokens: &[Token]| {
        outline.spell(trim(tokens).rsplit(Token::is_space).next().unwrap_or_default())
    };
    let begins_with_sign = inner[0].is_one_of(",;+-*/.") || inner[0].is_quoted();
    begins_with_sign || has_space(inner) && last_word(inner) == last_word(before)
}
