//! Set notation as it was read, typeset. As plain text it reads back as the same language.

use super::syntax::{Clause, Condition, Number, Operator, Term};
use crate::say;
use crate::text::Text;

/// Sums bind loosest, then products, then powers.
const SUM: u8 = 0;
const PRODUCT: u8 = 1;
const POWER: u8 = 2;
const ATOM: u8 = 3;

struct Writer<'a> {
    clause: &'a Clause,
    /// For each unknown. One that was written as `*` and that no condition speaks of has none.
    names: Vec<Option<char>>,
}

pub(super) fn union(clauses: &[Clause]) -> Text {
    Text::join(
        clauses.iter().map(|clause| Writer::new(clause).set()),
        Text::formula("{}", vec![" ∪ ".into()]),
    )
}

fn letter_set(letters: &[char]) -> Text {
    let members = letters.iter().map(|letter| Text::terminal(&letter.to_string()));
    Text::formula("{{}}", vec![Text::join(members, Text::math(","))])
}

fn bracketed(text: Text) -> Text {
    Text::formula("({})", vec![text])
}

/// The claims that must all hold, with `a ≤ b` and `b ≤ a` kept together.
fn conjuncts(condition: &Condition) -> Vec<&Condition> {
    match condition {
        Condition::All(parts) if equation(condition).is_none() => {
            parts.iter().flat_map(conjuncts).collect()
        }
        Condition::Any(parts) if parts.len() == 1 => conjuncts(&parts[0]),
        _ => vec![condition],
    }
}

fn equation(condition: &Condition) -> Option<(&Number, &Number)> {
    match condition {
        Condition::All(parts) => match &parts[..] {
            [Condition::AtMost(a, b), Condition::AtMost(c, d)] if a == d && b == c => Some((a, b)),
            _ => None,
        },
        _ => None,
    }
}

impl<'a> Writer<'a> {
    fn new(clause: &'a Clause) -> Writer<'a> {
        let is_constrained = |unknown: usize| {
            let own = Number::Unknown(unknown);
            conjuncts(&clause.condition).into_iter().any(|claim| match claim {
                Condition::AtMost(_, number) => *number == own,
                _ => equation(claim).is_some_and(|(number, _)| *number == own),
            })
        };
        let letters: Vec<char> = clause.letters().into_iter().collect();
        let is_free = |name: &char| {
            !letters.contains(name) && clause.unknowns.iter().all(|unknown| unknown.name != *name)
        };
        let spare = |usual: &'static str| {
            usual.chars().chain('α'..='δ').chain('ζ'..='κ').chain('一'..='龥')
        };
        let mut names: Vec<Option<char>> = Vec::new();
        for (at, unknown) in clause.unknowns.iter().enumerate() {
            let mut unused =
                spare(if unknown.letters.is_some() { "xyzuv" } else { "klmpqrst" }).filter(is_free);
            names.push(match unknown.name {
                '*' if is_constrained(at) => unused.find(|name| !names.contains(&Some(*name))),
                '*' => None,
                name => Some(name),
            });
        }
        Writer { clause, names }
    }

    fn name(&self, unknown: usize) -> Text {
        Text::variable(&self.names[unknown].unwrap_or('*').to_string())
    }

    fn set(&self) -> Text {
        let mut claims = Vec::new();
        for (at, unknown) in
            self.clause.unknowns.iter().enumerate().filter(|&(at, _)| self.names[at].is_some())
        {
            let domain = |letters: &Vec<char>| {
                Text::formula(
                    "{} ∈ {}{}",
                    vec![self.name(at), letter_set(letters), Text::exponent("*")],
                )
            };
            claims.extend(unknown.letters.as_ref().map(domain));
        }
        let parts = conjuncts(&self.clause.condition);
        let is_alone = claims.len() + parts.len() == 1;
        claims.extend(parts.into_iter().map(|part| self.claim(part, is_alone)));
        let pattern = self.terms(&self.clause.pattern);
        if claims.is_empty() {
            return Text::formula("{{}}", vec![pattern]);
        }
        Text::formula(
            "{{}{}|{}{}}",
            vec![pattern, " ".into(), " ".into(), Text::join(claims, ", ")],
        )
    }

    fn terms(&self, terms: &[Term]) -> Text {
        let raised = |base: &[Term], exponent: &str| {
            let mut text = if matches!(base, [Term::Letter(_) | Term::Word(_)])
                && self.terms(base).pieces().len() == 1
            {
                self.terms(base)
            } else {
                bracketed(self.terms(base))
            };
            text.push(Text::exponent(exponent));
            text
        };
        let term = |term: &Term| match term {
            Term::Letter(letter) => Text::terminal(&letter.to_string()),
            Term::Word(word) => match (self.names[*word], &self.clause.unknowns[*word].letters) {
                (None, Some(letters)) => {
                    Text::formula("{}{}", vec![letter_set(letters), Text::exponent("*")])
                }
                _ => self.name(*word),
            },
            Term::Reversed(base) => raised(base, "R"),
            Term::Repeated(base, count) => raised(base, &self.flat(count)),
        };
        if terms.is_empty() {
            Text::epsilon()
        } else {
            Text::join(terms.iter().map(term), Text::math("\u{2009}"))
        }
    }

    /// For an exponent, in which nothing can be raised further but digits.
    fn flat(&self, number: &Number) -> String {
        let text = self.number(number, SUM).to_string().replace(" + ", "+").replace(" − ", "−");
        text.replace("^{2}", "²").replace("^{3}", "³")
    }

    /// In brackets, if it binds more loosely than `needed`.
    fn number(&self, number: &Number, needed: u8) -> Text {
        let (text, binding) = match number {
            Number::Constant(constant) => (Text::math(&constant.to_string()), ATOM),
            Number::Unknown(at) if self.clause.unknowns[*at].letters.is_some() => {
                (Text::formula("|{}|", vec![self.name(*at)]), ATOM)
            }
            Number::Unknown(at) => (self.name(*at), ATOM),
            Number::Count(letter, word) => (
                Text::formula(
                    "#{}({})",
                    vec![Text::terminal(&letter.to_string()), self.name(*word)],
                ),
                ATOM,
            ),
            Number::Factorial(inner) => {
                (Text::formula("{}!", vec![self.number(inner, ATOM)]), POWER)
            }
            Number::Operation(Operator::Power, parts) => (
                Text::formula(
                    "{}{}",
                    vec![self.number(&parts[0], ATOM), Text::exponent(&self.flat(&parts[1]))],
                ),
                POWER,
            ),
            Number::Operation(operator, parts) => {
                let (template, binding) = match (operator, &**parts) {
                    (Operator::Add, _) => ("{} + {}", SUM),
                    (Operator::Subtract, _) => ("{} − {}", SUM),
                    (Operator::Remainder, _) => ("{} mod {}", PRODUCT),
                    (_, [Number::Constant(_), Number::Unknown(_) | Number::Count(..)]) => {
                        ("{}{}", PRODUCT)
                    }
                    _ => ("{}·{}", PRODUCT),
                };
                (
                    Text::formula(
                        template,
                        vec![self.number(&parts[0], binding), self.number(&parts[1], binding + 1)],
                    ),
                    binding,
                )
            }
        };
        if binding < needed { bracketed(text) } else { text }
    }

    /// The unknown goes first, as in `n ≥ 1`.
    fn comparison(&self, left: &Number, [sign, turned]: [&str; 2], right: &Number) -> Text {
        let (left, sign, right) = if matches!(left, Number::Constant(_)) {
            (right, turned, left)
        } else {
            (left, sign, right)
        };
        Text::formula(
            "{} {} {}",
            vec![self.number(left, SUM), Text::math(sign), self.number(right, SUM)],
        )
    }

    /// Unless it stands alone, a choice gets brackets.
    fn claim(&self, condition: &Condition, is_alone: bool) -> Text {
        let words = |template: &str, left: &[Term], right: &[Term]| {
            Text::formula(template, vec![self.terms(left), self.terms(right)])
        };
        if let Some((left, right)) = equation(condition) {
            return self.comparison(left, ["=", "="], right);
        }
        match condition {
            Condition::AtMost(left, right) => self.comparison(left, ["≤", "≥"], right),
            Condition::Prime(number) => say!("{} is prime", self.number(number, SUM)),
            Condition::Square(number) => say!("{} is a square", self.number(number, SUM)),
            Condition::SameWord(left, right) => words("{} = {}", left, right),
            Condition::Not(inner) => match (&**inner, equation(inner)) {
                (_, Some((left, right))) => self.comparison(left, ["≠", "≠"], right),
                (Condition::AtMost(left, right), _) => self.comparison(right, ["<", ">"], left),
                (Condition::SameWord(left, right), _) => words("{} ≠ {}", left, right),
                _ => say!("not {}", bracketed(self.claim(inner, true))),
            },
            Condition::Any(parts) if parts.len() > 1 => {
                let option = |part: &Condition| {
                    if conjuncts(part).len() > 1 {
                        bracketed(self.claim(part, false))
                    } else {
                        self.claim(part, false)
                    }
                };
                let choice = Text::join(parts.iter().map(option), " or ");
                if is_alone { choice } else { bracketed(choice) }
            }
            _ => match conjuncts(condition)[..] {
                [] => Text::math("0 = 0"),
                [only] => self.claim(only, is_alone),
                ref parts => Text::join(parts.iter().map(|part| self.claim(part, false)), " and "),
            },
        }
    }
}
