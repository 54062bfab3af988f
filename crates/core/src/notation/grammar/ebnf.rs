//! EBNF: which signs of a rule are operators, and whether the text looks as if it means them so.

use super::outline::{Outline, RuleText};
use crate::notation::lex::{Item, Kind, trim};

/// Two brackets, by their places.
#[derive(Clone, Copy)]
struct Group {
    open: usize,
    close: usize,
    has_bar: bool,
}

/// The operators of one rule's right side.
struct Operators {
    groups: Vec<Group>,
    /// The places of `?`, `*` and `+`.
    suffixes: Vec<usize>,
}

fn is_suffix(item: &Item) -> bool {
    item.char().is_some_and(|c| "?*+".contains(c))
}

fn is_name(item: &Item) -> bool {
    matches!(item.kind, Kind::Quoted(_) | Kind::Angled(_))
        || item.char().is_some_and(|c| c.is_alphanumeric() || "_'".contains(c))
}

impl Operators {
    /// Where terminals are quoted, every bare sign that can be an operator is one. Elsewhere `( E
    /// )` and `E + T` stay.
    fn of(items: &[Item], outline: &Outline) -> Operators {
        let is_free = |item: &Item| {
            item.char().is_some_and(|c| !outline.directives.declares_terminal(&c.to_string()))
        };
        let is_quoting = outline.quotes_terminals;
        let (mut open, mut groups, mut name_ends): (Vec<Group>, Vec<Group>, Vec<usize>) =
            Default::default();
        for (at, item) in items.iter().enumerate() {
            match item.kind {
                Kind::Char('(' | '[' | '{') => {
                    open.push(Group { open: at, close: at, has_bar: false })
                }
                Kind::Bar => open.last_mut().into_iter().for_each(|group| group.has_bar = true),
                Kind::Char(closer @ (')' | ']' | '}')) => {
                    let opener = if closer == ')' {
                        '('
                    } else if closer == ']' {
                        '['
                    } else {
                        '{'
                    };
                    let Some(group) = open.pop_if(|group| items[group.open].is(opener)) else {
                        continue;
                    };
                    let inner = &items[group.open + 1..at];
                    let is_script = group.open > 0
                        && (items[group.open - 1].is('_') || items[group.open - 1].is('^'));
                    let is_triple = closer == ']'
                        && inner.len() < 200
                        && inner.iter().any(|own| own.is(','))
                        && inner.first().is_some_and(is_name)
                        && inner.iter().all(|own| own.char().is_some());
                    let is_probability = inner.len() < 30
                        && inner.iter().any(|own| own.is('.'))
                        && outline.lexed.spell(inner).trim().parse::<f64>().is_ok();
                    let is_filled =
                        inner.iter().any(|own| !own.is_space() && own.kind != Kind::Bar);
                    let is_grouping = is_quoting
                        || closer != ')'
                        || group.has_bar
                        || suffix_at(items, at + 1).is_some();
                    if is_script || is_triple {
                        name_ends.push(at);
                    } else if is_free(item)
                        && is_free(&items[group.open])
                        && is_filled
                        && is_grouping
                        && !is_probability
                    {
                        groups.push(Group { close: at, ..group });
                    }
                }
                _ => {}
            }
        }
        let ends_operand = |at: usize| {
            is_name(&items[at])
                || matches!(items[at].kind, Kind::Operator(')'))
                || name_ends.binary_search(&at).is_ok()
                || groups.binary_search_by_key(&at, |group| group.close).is_ok()
        };
        let mut suffixes = Vec::new();
        for at in (0..items.len()).filter(|&at| ends_operand(at)) {
            let gap = if is_quoting {
                items[at + 1..].iter().take_while(|item| item.is_space()).count()
            } else {
                0
            };
            let Some(sign) = suffix_at(items, at + 1 + gap).filter(|&sign| is_free(&items[sign]))
            else {
                continue;
            };
            let is_infix =
                !is_quoting && items[sign].is('+') && items.get(sign + 1).is_some_and(is_name);
            suffixes.extend((!is_infix).then_some(sign));
        }
        Operators { groups, suffixes }
    }
}

/// The place of a suffix that is written at `at`. Nearley puts a colon before it.
fn suffix_at(items: &[Item], at: usize) -> Option<usize> {
    let sign = at + usize::from(items.get(at)?.is(':'));
    is_suffix(items.get(sign)?).then_some(sign)
}

/// Turns the operators among `items` from characters into what they are.
pub(super) fn mark(items: &mut [Item], outline: &Outline) {
    let Operators { groups, suffixes } = Operators::of(items, outline);
    for &at in &suffixes {
        if items[at - 1].is(':') {
            items[at - 1].kind = Kind::Space;
        }
    }
    for at in groups.iter().flat_map(|group| [group.open, group.close]).chain(suffixes) {
        items[at].kind = items[at].char().map_or(items[at].kind, Kind::Operator);
    }
    // The standard's EBNF has commas between its symbols.
    let has_commas = outline.quotes_terminals && !outline.directives.declares_terminal(",");
    for comma in items.iter_mut().filter(|item| has_commas && item.is(',')) {
        comma.kind = Kind::Space;
    }
}

/// The first sign that looks like an operator, and whether the text leaves no doubt about it.
pub(super) fn sign_of_ebnf(outline: &Outline) -> Option<(Item, bool)> {
    let all: Vec<Operators> =
        outline.rules.iter().map(|rule| Operators::of(&rule.right, outline)).collect();
    // A sign that is no operator somewhere is a terminal there, and so most likely everywhere.
    let mut terminals = String::new();
    for (rule, own) in outline.rules.iter().zip(&all) {
        let mut is_operator = vec![false; rule.right.len()];
        for at in own
            .groups
            .iter()
            .flat_map(|group| [group.open, group.close])
            .chain(own.suffixes.iter().copied())
        {
            is_operator[at] = true;
        }
        for (item, _) in rule.right.iter().zip(is_operator).filter(|(_, is_operator)| !is_operator)
        {
            terminals
                .extend(item.char().filter(|&c| "?*+([{:".contains(c) && !terminals.contains(c)));
        }
    }
    let has_angles =
        outline.rules.first().is_some_and(|rule| matches!(rule.head[0].kind, Kind::Angled(_)));
    for (rule, own) in outline.rules.iter().zip(&all) {
        let items = &rule.right;
        let suffix = own.suffixes.iter().copied().find(|&at| {
            let is_elsewhere = items[at]
                .char()
                .is_some_and(|c| terminals.contains(c) || c == '?' && terminals.contains(':'));
            items[at - 1].is(':')
                || outline.quotes_terminals && !items[at - 1].is_space()
                || !is_elsewhere && looks_like_suffix(rule, at, outline)
        });
        let group = own.groups.iter().find(|group| {
            let is_round = items[group.open].is('(');
            group.has_bar
                || !is_round
                    && (outline.quotes_terminals
                        || has_angles
                        || looks_repeated(items, group, outline))
        });
        if let Some(at) = suffix.into_iter().chain(group.map(|group| group.open)).min() {
            let is_certain = outline.quotes_terminals && !terminals.contains(['?', '*', '+', '('])
                || suffix.is_some_and(|at| items[at - 1].is(':'));
            return Some((items[at], is_certain));
        }
    }
    None
}

/// It does not in `R → R*`, in `F → P* | P`, or in `E*T`.
fn looks_like_suffix(rule: &RuleText, at: usize, outline: &Outline) -> bool {
    let (items, lexed) = (&rule.right, &outline.lexed);
    let own = rule
        .alternatives
        .iter()
        .find(|own| own.items.iter().any(|item| item.span == items[at].span));
    let Some(own) = own.filter(|_| rule.alternatives.len() < 100) else { return false };
    let (head, text) = (lexed.spell(&rule.head), lexed.spell(&own.items));
    let is_same = |other: &RuleText| lexed.spell(&other.head) == head;
    let siblings = || {
        outline
            .rules
            .iter()
            .take(1_000)
            .filter(|other| is_same(other))
            .flat_map(|other| &other.alternatives)
    };
    let has_twin =
        siblings().any(|other| lexed.spell(&other.items) == text.replace(['*', '+', '?'], ""));
    let is_recursive = if head.chars().count() == 1 {
        text.contains(&head)
    } else {
        text.split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| word == head)
    };
    let is_infix = items.get(at + 1).is_some_and(|next| is_name(next) || next.is('('));
    // `S → bS*` is no rule of expressions, whose operands are all variables.
    let begins_with_letter = head.chars().count() == 1 && text.starts_with(char::is_lowercase);
    !has_twin && (!is_recursive || begins_with_letter) && !is_infix
}

/// As in `item { , item }` and `term { op term }`, and unlike `{ statements }`.
fn looks_repeated(items: &[Item], group: &Group, outline: &Outline) -> bool {
    let inner = trim(&items[group.open + 1..group.close]);
    let last_word = |items: &[Item]| {
        outline.lexed.spell(trim(items).rsplit(Item::is_space).next().unwrap_or_default())
    };
    let has_gap = inner.iter().any(Item::is_space);
    let begins_with_sign = inner[0].char().is_some_and(|c| ",;+-*/.".contains(c))
        || matches!(inner[0].kind, Kind::Quoted(_));
    begins_with_sign
        || has_gap
            && last_word(inner) == last_word(&items[group.open.saturating_sub(100)..group.open])
}
