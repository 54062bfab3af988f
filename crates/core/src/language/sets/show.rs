//! Set notation as it was read, typeset. As plain text it reads back as the same language.

use super::syntax::{Clause, Condition, Number, Operator, Term, Unknown, UnknownId};
use crate::say;
use crate::text::Text;

const THIN_SPACE: &str = "\u{2009}";

/// How tightly a number holds together, from the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Precedence {
    Sum,
    Product,
    Power,
    Atom,
}

impl Precedence {
    fn of(number: &Number) -> Precedence {
        match number {
            Number::Constant(_) | Number::Unknown(_) | Number::Count(..) => Precedence::Atom,
            Number::Factorial(_) | Number::Operation(Operator::Power, ..) => Precedence::Power,
            Number::Operation(Operator::Multiply | Operator::Remainder, ..) => Precedence::Product,
            Number::Operation(Operator::Add | Operator::Subtract, ..) => Precedence::Sum,
        }
    }
}

/// Whether other claims stand beside a claim. If so, an “or” in it needs brackets.
#[derive(Clone, Copy, PartialEq)]
enum Company {
    Alone,
    AmongOthers,
}

/// The clauses as sets, with `∪` between them.
pub(super) fn union(clauses: &[Clause]) -> Text {
    let sets = clauses.iter().map(|clause| Writer::new(clause).set());
    Text::join(sets, Text::formula("{}", vec![" ∪ ".into()]))
}

fn show_letter(letter: char) -> Text {
    Text::terminal(&letter.to_string())
}

/// `{a,b}`.
fn letter_set(letters: &[char]) -> Text {
    let members = letters.iter().copied().map(show_letter);
    Text::formula("{{}}", vec![Text::join(members, Text::math(","))])
}

fn bracketed(text: Text) -> Text {
    Text::formula("({})", vec![text])
}

/// The claims that must all hold, with nested “and”s flattened. An equation is stored as `a ≤ b`
/// and `b ≤ a`, and stays one claim.
fn conjuncts(condition: &Condition) -> Vec<&Condition> {
    match condition {
        Condition::All(parts) if as_equation(condition).is_none() => {
            parts.iter().flat_map(conjuncts).collect()
        }
        Condition::Any(parts) if parts.len() == 1 => conjuncts(&parts[0]),
        _ => vec![condition],
    }
}

/// The two sides, if the condition is `a ≤ b` and `b ≤ a`.
fn as_equation(condition: &Condition) -> Option<(&Number, &Number)> {
    if let Condition::All(parts) = condition
        && let [Condition::AtMost(left, right), Condition::AtMost(lower, upper)] = &parts[..]
        && lower == right
        && upper == left
    {
        return Some((left, right));
    }
    None
}

/// Whether an unnamed unknown has a claim about it. There can be only those that its superscript
/// implies: `1 ≤ unknown` and `unknown = exponent`.
fn is_constrained(clause: &Clause, unknown: UnknownId) -> bool {
    let subject = Number::Unknown(unknown);
    conjuncts(&clause.condition).into_iter().any(|claim| match claim {
        Condition::AtMost(_, right) => *right == subject,
        _ => as_equation(claim).is_some_and(|(left, _)| *left == subject),
    })
}

/// Names to give to an unnamed unknown, the usual ones first. The rest are so many that they never
/// run out.
fn spare_names(unknown: &Unknown) -> impl Iterator<Item = char> {
    let usual = if unknown.is_word() { "xyzuv" } else { "klmpqrst" };
    usual.chars().chain('α'..='δ').chain('ζ'..='κ').chain('一'..='龥')
}

/// Typesets one clause.
struct Writer<'a> {
    clause: &'a Clause,
    /// The name of each unknown. One that was written as `*` and that no claim is about has none.
    names: Vec<Option<char>>,
}

impl<'a> Writer<'a> {
    /// Gives a name to each unnamed unknown that a claim must mention: `a+` is shown as `aᵏ` with
    /// `k ≥ 1`.
    fn new(clause: &'a Clause) -> Writer<'a> {
        let letters = clause.letters();
        let mut names: Vec<Option<char>> =
            clause.unknowns.iter().map(|unknown| unknown.name).collect();
        for (place, unknown) in clause.unknowns.iter().enumerate() {
            if unknown.name.is_none() && is_constrained(clause, UnknownId(place)) {
                let is_free =
                    |name: &char| !letters.contains(name) && !names.contains(&Some(*name));
                names[place] = spare_names(unknown).find(is_free);
            }
        }
        Writer { clause, names }
    }

    /// An unknown without a name is the exponent of `a*`, and so is shown as `*`.
    fn name(&self, unknown: UnknownId) -> Text {
        Text::variable(&self.names[unknown.index()].unwrap_or('*').to_string())
    }

    /// `{pattern | claims}`, or `{pattern}` if there are no claims.
    fn set(&self) -> Text {
        let mut claims = self.declarations();
        let conditions = conjuncts(&self.clause.condition);
        let claim_count = claims.len() + conditions.len();
        let company = if claim_count == 1 { Company::Alone } else { Company::AmongOthers };
        claims.extend(conditions.into_iter().map(|condition| self.claim(condition, company)));

        let pattern = self.terms(&self.clause.pattern);
        if claims.is_empty() {
            return Text::formula("{{}}", vec![pattern]);
        }
        let claims = Text::join(claims, ", ");
        // The outer braces are literal. The spaces are passed as prose, where a line may break.
        Text::formula("{{}{}|{}{}}", vec![pattern, " ".into(), " ".into(), claims])
    }

    /// `w ∈ {a,b}*`, for each word variable that has a name.
    fn declarations(&self) -> Vec<Text> {
        let mut declarations = Vec::new();
        for (place, unknown) in self.clause.unknowns.iter().enumerate() {
            if self.names[place].is_some()
                && let Some(letters) = &unknown.letters
            {
                let name = self.name(UnknownId(place));
                let parts = vec![name, letter_set(letters), Text::exponent("*")];
                declarations.push(Text::formula("{} ∈ {}{}", parts));
            }
        }
        declarations
    }

    fn terms(&self, terms: &[Term]) -> Text {
        if terms.is_empty() {
            return Text::epsilon();
        }
        Text::join(terms.iter().map(|term| self.term(term)), Text::math(THIN_SPACE))
    }

    fn term(&self, term: &Term) -> Text {
        match term {
            Term::Letter(letter) => show_letter(*letter),
            Term::Word(word) if self.names[word.index()].is_some() => self.name(*word),
            Term::Word(word) => {
                let letters = self.clause.unknowns[word.index()].alphabet();
                Text::formula("{}{}", vec![letter_set(letters), Text::exponent("*")])
            }
            Term::Reversed(base) => self.raised(base, "R"),
            Term::Repeated(base, exponent) => self.raised(base, &self.exponent(exponent)),
        }
    }

    /// The base gets brackets unless it is shown as a single symbol.
    fn raised(&self, base: &[Term], superscript: &str) -> Text {
        let shown = self.terms(base);
        let is_one_symbol =
            matches!(base, [Term::Letter(_) | Term::Word(_)]) && shown.pieces().len() == 1;
        let mut text = if is_one_symbol { shown } else { bracketed(shown) };
        text.push(Text::exponent(superscript));
        text
    }

    /// A number as plain text, to be raised. Exponents cannot be nested, so an inner 2 or 3 becomes
    /// `²` or `³`, and any other stays as `^{…}`.
    fn exponent(&self, number: &Number) -> String {
        let text = self.number(number).to_string();
        let narrow = text.replace(" + ", "+").replace(" − ", "−");
        narrow.replace("^{2}", "²").replace("^{3}", "³")
    }

    fn number(&self, number: &Number) -> Text {
        match number {
            Number::Constant(constant) => Text::math(&constant.to_string()),
            Number::Unknown(word) if self.clause.unknowns[word.index()].is_word() => {
                Text::formula("|{}|", vec![self.name(*word)])
            }
            Number::Unknown(unknown) => self.name(*unknown),
            Number::Count(letter, word) => {
                Text::formula("#{}({})", vec![show_letter(*letter), self.name(*word)])
            }
            Number::Factorial(inner) => {
                Text::formula("{}!", vec![self.operand(inner, Precedence::Atom)])
            }
            Number::Operation(operator, left, right) => self.operation(*operator, left, right),
        }
    }

    /// In brackets, if it binds more loosely than `needed`.
    fn operand(&self, number: &Number, needed: Precedence) -> Text {
        let text = self.number(number);
        if Precedence::of(number) < needed { bracketed(text) } else { text }
    }

    /// Sums and products group to the left, so their right operand must bind more tightly.
    fn operation(&self, operator: Operator, left: &Number, right: &Number) -> Text {
        let sum = |template: &str| {
            let right = self.operand(right, Precedence::Product);
            Text::formula(template, vec![self.number(left), right])
        };
        let product = |template: &str| {
            let left = self.operand(left, Precedence::Product);
            let right = self.operand(right, Precedence::Power);
            Text::formula(template, vec![left, right])
        };
        let is_coefficient = matches!(left, Number::Constant(_))
            && matches!(right, Number::Unknown(_) | Number::Count(..));
        match operator {
            Operator::Add => sum("{} + {}"),
            Operator::Subtract => sum("{} − {}"),
            Operator::Remainder => product("{} mod {}"),
            Operator::Multiply if is_coefficient => product("{}{}"),
            Operator::Multiply => product("{}·{}"),
            Operator::Power => {
                let base = self.operand(left, Precedence::Atom);
                Text::formula("{}{}", vec![base, Text::exponent(&self.exponent(right))])
            }
        }
    }

    /// `left sign right`, turned round if that puts a constant on the right: `1 ≤ n` becomes
    /// `n ≥ 1`.
    fn comparison(&self, left: &Number, sign: &str, right: &Number) -> Text {
        let mirrored = match sign {
            "≤" => "≥",
            "<" => ">",
            symmetric => symmetric,
        };
        let parts = if matches!(left, Number::Constant(_)) {
            vec![self.number(right), Text::math(mirrored), self.number(left)]
        } else {
            vec![self.number(left), Text::math(sign), self.number(right)]
        };
        Text::formula("{} {} {}", parts)
    }

    fn claim(&self, condition: &Condition, company: Company) -> Text {
        if let Some((left, right)) = as_equation(condition) {
            return self.comparison(left, "=", right);
        }
        match condition {
            Condition::AtMost(left, right) => self.comparison(left, "≤", right),
            Condition::Prime(number) => say!("{} is prime", self.number(number)),
            Condition::Square(number) => say!("{} is a square", self.number(number)),
            Condition::SameWord(left, right) => {
                Text::formula("{} = {}", vec![self.terms(left), self.terms(right)])
            }
            Condition::Not(inner) => self.negation(inner),
            Condition::Any(options) if options.len() > 1 => self.disjunction(options, company),
            Condition::Any(_) | Condition::All(_) => self.conjunction(condition, company),
        }
    }

    /// That `denied` does not hold, with a sign of its own where there is one.
    fn negation(&self, denied: &Condition) -> Text {
        if let Some((left, right)) = as_equation(denied) {
            return self.comparison(left, "≠", right);
        }
        match denied {
            Condition::AtMost(left, right) => self.comparison(right, "<", left),
            Condition::SameWord(left, right) => {
                Text::formula("{} ≠ {}", vec![self.terms(left), self.terms(right)])
            }
            _ => say!("not {}", bracketed(self.claim(denied, Company::Alone))),
        }
    }

    fn disjunction(&self, options: &[Condition], company: Company) -> Text {
        let show_option = |option: &Condition| {
            let text = self.claim(option, Company::AmongOthers);
            if conjuncts(option).len() > 1 { bracketed(text) } else { text }
        };
        let text = Text::join(options.iter().map(show_option), " or ");
        if company == Company::Alone { text } else { bracketed(text) }
    }

    fn conjunction(&self, condition: &Condition, company: Company) -> Text {
        match conjuncts(condition).as_slice() {
            // The notation has no word for “true”.
            [] => Text::math("0 = 0"),
            [only] => self.claim(only, company),
            parts => {
                let claims = parts.iter().map(|part| self.claim(part, Company::AmongOthers));
                Text::join(claims, " and ")
            }
        }
    }
}
