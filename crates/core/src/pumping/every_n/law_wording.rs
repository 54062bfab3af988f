//! A law in words, like “at least twice as many a’s as b’s”.
//!
//! A law is a linear relation that every word of the language obeys. Its *quantities* are the
//! counts of the letters, or the lengths of the blocks.

use super::BlockWord;
use super::formula::{in_words, plural, show_letter};
use crate::arithmetic::{Constraint, Linear};
use crate::say;
use crate::text::Text;

/// How the quantities of a law are named.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Naming {
    /// As `a’s`. The law is then worded to follow “has”.
    ByLetter,
    /// As `block 2`. The law is then a clause.
    ByBlock,
}

/// A quantity with a positive factor.
#[derive(Clone, Copy)]
struct Term {
    quantity: usize,
    factor: i64,
}

/// A law as `left = right + excess`, or as `left ≥ right + excess`.
struct Relation {
    left: Vec<Term>,
    right: Vec<Term>,
    excess: i64,
    is_equation: bool,
}

impl Relation {
    /// The law compares a sum with 0. Its negative terms and its constant move to the right.
    fn of(law: &Constraint) -> Relation {
        let sum = law.linear();
        let relation = Relation {
            left: positive_terms(sum),
            right: positive_terms(&sum.times(-1)),
            excess: -sum.constant,
            is_equation: matches!(law, Constraint::Zero(_)),
        };
        if relation.is_equation && relation.reads_better_turned() {
            let Relation { left, right, excess, is_equation } = relation;
            Relation { left: right, right: left, excess: -excess, is_equation }
        } else {
            relation
        }
    }

    /// Whether the sides of an equation should be swapped. The larger quantity should come first
    /// (twice as many, and not half as many), and the left side should not be empty.
    fn reads_better_turned(&self) -> bool {
        match (&self.left[..], &self.right[..]) {
            ([left], [right]) if left.factor == right.factor => self.excess < 0,
            ([left], [right]) => left.factor > right.factor,
            _ => self.left.is_empty(),
        }
    }

    /// The words that go before a number in this relation.
    fn bound(&self) -> &'static str {
        if self.is_equation { "exactly" } else { "at least" }
    }
}

fn positive_terms(sum: &Linear) -> Vec<Term> {
    let mut terms = Vec::new();
    for (quantity, &factor) in sum.factors().iter().enumerate() {
        if factor > 0 {
            terms.push(Term { quantity, factor });
        }
    }
    terms
}

/// `twice`, `three times`, or nothing.
fn multiple(factor: i64) -> String {
    match factor {
        1 => String::new(),
        2 => "twice ".to_owned(),
        _ => format!("{} times ", in_words(factor)),
    }
}

/// Puts into words the laws that were found for one word `z`.
#[derive(Clone, Copy)]
pub(super) struct LawWording<'a> {
    pub z: &'a BlockWord,
    pub naming: Naming,
}

impl LawWording<'_> {
    /// All the laws, joined by commas and a last “and”.
    pub fn laws(self, laws: &[Constraint]) -> Text {
        let mut clauses: Vec<Text> = laws.iter().map(|law| self.law(law)).collect();
        let last = clauses.pop().unwrap_or_default();
        if clauses.is_empty() { last } else { say!("{}, and {}", Text::join(clauses, ", "), last) }
    }

    /// A simple law gets a phrase, and any other a formula.
    fn law(self, law: &Constraint) -> Text {
        let relation = Relation::of(law);
        let excess = relation.excess;
        match (&relation.left[..], &relation.right[..]) {
            (&[left], []) if left.factor == 1 => self.amount(left, relation.bound(), excess),
            ([], &[right]) if right.factor == 1 => self.amount(right, "at most", -excess),
            (&[left], &[right]) if left.factor == 1 && excess == 0 => {
                self.as_many(left, right, &relation)
            }
            (&[left], &[right]) if left.factor == 1 && right.factor == 1 && excess > 0 => {
                self.more_than(left, right, &relation)
            }
            (&[left], &[right]) if excess == 0 && self.naming == Naming::ByLetter => {
                self.ratio(left, right, &relation)
            }
            _ => self.formula(&relation),
        }
    }

    /// `a`, for a term that counts a letter.
    fn letter(self, term: Term) -> Text {
        show_letter(self.z.letters()[term.quantity])
    }

    /// `a’s`, or `block 2`.
    fn name(self, term: Term) -> Text {
        match self.naming {
            Naming::ByLetter => plural(self.z.letters()[term.quantity]),
            Naming::ByBlock => say!("block {}", term.quantity + 1),
        }
    }

    /// `exactly two a’s`, or `block 1 has exactly two letters`.
    fn amount(self, term: Term, bound: &str, count: i64) -> Text {
        let count = in_words(count);
        let is_one = count == "one";
        match self.naming {
            Naming::ByLetter if is_one => say!("{} one {}", bound, self.letter(term)),
            Naming::ByLetter => say!("{} {} {}", bound, count, self.name(term)),
            Naming::ByBlock => {
                let noun = if is_one { "letter" } else { "letters" };
                say!("{} has {} {} {}", self.name(term), bound, count, noun)
            }
        }
    }

    /// `twice as many a’s as b’s`, or `block 1 is twice as long as block 2`.
    fn as_many(self, left: Term, right: Term, relation: &Relation) -> Text {
        let bound = if relation.is_equation { "" } else { "at least " };
        let degree = format!("{}{}", bound, multiple(right.factor));
        match self.naming {
            Naming::ByLetter => {
                say!("{}as many {} as {}", degree, self.name(left), self.name(right))
            }
            Naming::ByBlock => {
                say!("{} is {}as long as {}", self.name(left), degree, self.name(right))
            }
        }
    }

    /// `exactly two more a’s than b’s`, or `block 1 is longer than block 2`.
    fn more_than(self, left: Term, right: Term, relation: &Relation) -> Text {
        // “At least one more” is just “more”.
        let degree = if relation.excess == 1 && !relation.is_equation {
            String::new()
        } else {
            format!("{} {} ", relation.bound(), in_words(relation.excess))
        };
        match self.naming {
            Naming::ByLetter => {
                say!("{}more {} than {}", degree, self.name(left), self.name(right))
            }
            Naming::ByBlock => {
                say!("{} is {}longer than {}", self.name(left), degree, self.name(right))
            }
        }
    }

    /// `exactly three a’s for every two b’s`, which is `2·#a = 3·#b`.
    fn ratio(self, left: Term, right: Term, relation: &Relation) -> Text {
        let left_count = right.factor;
        let right_count = left.factor;
        let left_name = if left_count == 1 { self.letter(left) } else { self.name(left) };
        say!(
            "{} {} {} for every {} {}",
            relation.bound(),
            in_words(left_count),
            left_name,
            in_words(right_count),
            self.name(right)
        )
    }

    /// `#a + #b ≥ #c + 1`. The constant stands on the side where it is positive.
    fn formula(self, relation: &Relation) -> Text {
        let left = self.sum(&relation.left, -relation.excess);
        let right = self.sum(&relation.right, relation.excess);
        let sign = Text::math(if relation.is_equation { "=" } else { "≥" });
        say!("{} {} {}", left, sign, right)
    }

    /// `2·#a + #b + 1`. A constant that is not positive is left out.
    fn sum(self, terms: &[Term], constant: i64) -> Text {
        let mut summands: Vec<Text> = terms.iter().map(|&term| self.summand(term)).collect();
        if constant > 0 || terms.is_empty() {
            summands.push(Text::math(&constant.max(0).to_string()));
        }
        Text::join(summands, " + ")
    }

    /// `2·#a`, or `|block 1|`.
    fn summand(self, term: Term) -> Text {
        let name = match self.naming {
            Naming::ByLetter => Text::formula("#{}", vec![self.letter(term)]),
            Naming::ByBlock => say!("|block {}|", term.quantity + 1),
        };
        if term.factor == 1 {
            name
        } else {
            say!("{}{}", Text::math(&format!("{}·", term.factor)), name)
        }
    }
}
