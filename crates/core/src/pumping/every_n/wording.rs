//! The words for blocks, for what the divisions of a case share, and for its reason.

use super::block_word::{in_terms_of, power, typeset};
use super::cases::{Case, Trait};
use super::reasons::{Measure, Reason};
use super::{BlockWord, Placement};
use crate::arithmetic::{Constraint, Linear};
use crate::pumping::Letters;
use crate::text::{Text, Tone};
use crate::{say, say_in};
use std::ops::Range;

/// No more orders of letters are listed.
const MOST_ORDERS: usize = 2;

#[derive(Clone, Copy)]
pub(super) struct Wording<'a> {
    pub z: &'a BlockWord,
    pub letters: Letters,
    /// The name of the language that is pumped.
    pub language: &'a Text,
}

fn letter(letter: char) -> Text {
    Text::terminal(&letter.to_string())
}

fn plural(own: char) -> Text {
    say!("{}’s", letter(own))
}

fn form(shape: &[char]) -> Text {
    Text::string(shape.iter().map(|&own| power(own, "+")), false)
}

/// `twice`, `3 times`, or nothing.
fn multiple(factor: i64) -> String {
    match factor {
        1 => String::new(),
        2 => "twice ".to_owned(),
        _ => format!("{} times ", in_words(factor)),
    }
}

/// A digit before a letter that is a digit too would be hard to read.
fn in_words(number: i64) -> String {
    let words = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    words.get(number as usize).map_or_else(|| number.to_string(), |&word| word.to_owned())
}

impl Wording<'_> {
    /// `the a’s and the b’s`, or `blocks 1 and 2`.
    pub fn blocks(self, blocks: &[usize], conjunction: &str) -> Text {
        let named = |&at: &usize| {
            let block = &self.z.blocks[at];
            say!(
                "the {}",
                if block.length.value() == Some(1) {
                    letter(block.letter)
                } else {
                    plural(block.letter)
                }
            )
        };
        match blocks {
            _ if self.z.has_distinct_letters() => Text::list(blocks.iter().map(named), conjunction),
            [only] => say!("block {}", only + 1),
            [first, _, .., last] if last - first + 1 == blocks.len() && conjunction == "and" => {
                say!("blocks {} to {}", first + 1, last + 1)
            }
            _ => {
                let noun = if conjunction == "and" { "blocks" } else { "block" };
                say!(
                    "{} {}",
                    noun,
                    Text::list(blocks.iter().map(|at| (at + 1).into()), conjunction)
                )
            }
        }
    }

    pub fn stretch(self, blocks: &Range<usize>) -> Text {
        self.blocks(&blocks.clone().collect::<Vec<usize>>(), "and")
    }

    pub fn place(self, placement: &Placement) -> Text {
        let lies = |blocks: &Range<usize>| {
            say!("{} {}", if blocks.len() > 1 { "spans" } else { "lies in" }, self.stretch(blocks))
        };
        if placement.x.is_empty() {
            say_in!(
                self.letters,
                "one of $v$ and $x$ is empty, and the other {}",
                lies(&placement.v)
            )
        } else {
            say_in!(self.letters, "$v$ {}, and $x$ {}", lies(&placement.v), lies(&placement.x))
        }
    }

    /// As [`Wording::place`], for the one division that is drawn.
    pub fn picture(self, placement: &Placement) -> Text {
        match placement.v.len() {
            _ if !placement.x.is_empty() => self.place(placement),
            1 => say_in!(
                self.letters,
                "$v$ lies in {}, and $x$ is empty",
                self.stretch(&placement.v)
            ),
            _ => {
                say_in!(self.letters, "$v$ spans {}, and $x$ is empty", self.stretch(&placement.v))
            }
        }
    }

    /// To follow “Case 1:”.
    pub fn heading(self, case: &Case) -> Text {
        let letters = self.letters;
        let shared = match &case.shared {
            Trait::WindowLacks(own) => say_in!(letters, "$vwx$ has no {}", letter(*own)),
            Trait::WindowWithin(blocks) => {
                say_in!(letters, "$vwx$ lies within {}", self.stretch(blocks))
            }
            Trait::Holds(own) => say_in!(letters, "$vx$ has at least one {}", letter(*own)),
            Trait::Lacks(own) => say_in!(letters, "$vx$ has no {}", letter(*own)),
            Trait::Mixed => say_in!(letters, "$v$ or $x$ mixes different letters"),
            Trait::Within(blocks) => {
                say_in!(letters, "$vx$ takes letters only from {}", self.stretch(blocks))
            }
            Trait::Touches(block) => {
                say_in!(letters, "$vx$ takes letters from {}", self.blocks(&[*block], "and"))
            }
            Trait::Avoids(block) => {
                say_in!(letters, "$vx$ takes nothing from {}", self.blocks(&[*block], "and"))
            }
            Trait::Any if case.is_remainder => return say!("all other divisions"),
            Trait::Any => say!("any division"),
            Trait::Exactly(placement) => self.place(placement),
        };
        if case.is_remainder { say!("otherwise, {}", shared) } else { shared }
    }

    /// Whole sentences on what the case's `i` gives, and why that is outside the language.
    pub fn reason(self, case: &Case) -> Text {
        match &case.reason {
            Reason::Order(shapes) if shapes.len() <= MOST_ORDERS => {
                let forms = Text::list(shapes.iter().map(|shape| form(shape)), "or");
                say!("The result has the form {}, which no word of {} has.", forms, self.language)
            }
            Reason::Order(shapes) => {
                say!(
                    "The letters then come in an order that no word of {} has, such as {}.",
                    self.language,
                    form(&shapes[0])
                )
            }
            Reason::Laws { measure, changed, kept, laws } => {
                let by_letter = *measure == Measure::Letters || self.z.has_distinct_letters();
                let is_up = case.exponents.0[0].constant > 1;
                let mut clauses: Vec<Text> =
                    laws.iter().map(|law| self.law(law, by_letter)).collect();
                let last = clauses.pop().unwrap_or_default();
                let laws = if clauses.is_empty() {
                    last
                } else {
                    say!("{}, and {}", Text::join(clauses, ", "), last)
                };
                let word = match measure {
                    Measure::Letters => say!("word of {}", self.language),
                    Measure::Blocks => {
                        say!("word of {} of the form {}", self.language, form(&self.z.shape()))
                    }
                };
                if by_letter {
                    say!(
                        "{} A {} has {}.",
                        self.change_of_counts(*measure, changed, kept, is_up),
                        word,
                        laws
                    )
                } else {
                    say!(
                        "{} In a {}, {}.",
                        self.change_of_lengths(changed, kept, is_up),
                        word,
                        laws
                    )
                }
            }
            Reason::Arithmetic => say_in!(
                self.letters,
                "Whatever the lengths of $v$ and $x$, the exponents {} then fail the condition of \
                 {}.",
                if case.exponents.0.len() > 1 { "of one of these words" } else { "of the word" },
                self.language
            ),
        }
    }

    fn change_of_counts(
        self,
        measure: Measure,
        changed: &[usize],
        kept: &[usize],
        is_up: bool,
    ) -> Text {
        let (alphabet, values) = (self.z.letters(), measure.values(self.z));
        let change = |&own: &usize| {
            say!("{} {}", if is_up { "more" } else { "fewer" }, plural(alphabet[own]))
        };
        let changes = Text::list(changed.iter().map(change), "or").toned(Tone::No);
        let count = |&own: &usize| {
            let formula = typeset(&in_terms_of(self.letters.constant(), &values[own]));
            let number = values[own].value().map_or(formula, |constant| in_words(constant).into());
            say!(
                "{} {}",
                number,
                if values[own].value() == Some(1) {
                    letter(alphabet[own])
                } else {
                    plural(alphabet[own])
                }
            )
        };
        if kept.is_empty() {
            say!("There are then {}.", changes)
        } else {
            say!("There are still {}, but {}.", Text::list(kept.iter().map(count), "and"), changes)
        }
    }

    fn change_of_lengths(self, changed: &[usize], kept: &[usize], is_up: bool) -> Text {
        let change = say!(
            "{} gets {}",
            self.blocks(changed, "or"),
            if is_up { "longer" } else { "shorter" }
        )
        .toned(Tone::No);
        match kept {
            [] => say!("Then {}.", change),
            [_] => say!("Then {}, and {} stays as it is.", change, self.blocks(kept, "and")),
            _ => say!("Then {}, and {} stay as they are.", change, self.blocks(kept, "and")),
        }
    }

    /// To follow “has” if it speaks `by_letter`, and else a clause.
    fn law(self, law: &Constraint, by_letter: bool) -> Text {
        let is_equation = matches!(law, Constraint::Zero(_));
        let terms = |linear: &Linear, sign: i64| -> Vec<(usize, i64)> {
            let factors = linear.factors().iter().map(|factor| factor * sign).enumerate();
            factors.filter(|&(_, factor)| factor > 0).collect()
        };
        // An equation is turned so that its larger side comes first: twice as many, and not half as
        // many.
        let linear = law.linear();
        let is_turned = is_equation
            && match (&terms(linear, 1)[..], &terms(linear, -1)[..]) {
                ([(_, own)], [(_, other)]) => own > other || own == other && linear.constant > 0,
                (own, _) => own.is_empty(),
            };
        let linear = &linear.times(if is_turned { -1 } else { 1 });
        let name = |own: usize| {
            if by_letter { plural(self.z.letters()[own]) } else { say!("block {}", own + 1) }
        };
        let (bound, excess) = (if is_equation { "exactly" } else { "at least" }, -linear.constant);
        let (template, parts): (&str, Vec<Text>) =
            match (&terms(linear, 1)[..], &terms(linear, -1)[..]) {
                (&[(own, 1)], []) | ([], &[(own, 1)]) => {
                    let (bound, count) =
                        if linear.factor(own) > 0 { (bound, excess) } else { ("at most", -excess) };
                    let count = in_words(count);
                    return match (by_letter, &*count) {
                        (true, "one") => say!("{} one {}", bound, letter(self.z.letters()[own])),
                        (true, _) => say!("{} {} {}", bound, count, name(own)),
                        (false, _) => say!(
                            "{} has {} {} {}",
                            name(own),
                            bound,
                            &*count,
                            if count == "one" { "letter" } else { "letters" }
                        ),
                    };
                }
                (&[(own, 1)], &[(other, times)]) if excess == 0 => {
                    let degree = format!(
                        "{}{}",
                        if is_equation { "" } else { "at least " },
                        multiple(times)
                    );
                    if by_letter {
                        ("{}as many {} as {}", vec![degree.into(), name(own), name(other)])
                    } else {
                        ("{} is {}as long as {}", vec![name(own), degree.into(), name(other)])
                    }
                }
                (&[(own, 1)], &[(other, 1)]) if excess > 0 => {
                    let degree = if excess == 1 && !is_equation {
                        String::new()
                    } else {
                        format!("{bound} {} ", in_words(excess))
                    };
                    if by_letter {
                        ("{}more {} than {}", vec![degree.into(), name(own), name(other)])
                    } else {
                        ("{} is {}longer than {}", vec![name(own), degree.into(), name(other)])
                    }
                }
                (&[(own, first)], &[(other, second)]) if excess == 0 && by_letter => {
                    let [own_count, other_count] =
                        [second, first].map(|count| Text::from(in_words(count)));
                    let own_name =
                        if second == 1 { letter(self.z.letters()[own]) } else { name(own) };
                    (
                        "{} {} {} for every {} {}",
                        vec![bound.into(), own_count, own_name, other_count, name(other)],
                    )
                }
                (left, right) => {
                    let [left, right] =
                        [self.sum(left, -excess, by_letter), self.sum(right, excess, by_letter)];
                    ("{} {} {}", vec![left, Text::math(if is_equation { "=" } else { "≥" }), right])
                }
            };
        Text::fill(template, parts)
    }

    /// `2·#a + #b + 1`. A constant that is not positive is left out.
    fn sum(self, terms: &[(usize, i64)], constant: i64, by_letter: bool) -> Text {
        let term = |&(own, factor): &(usize, i64)| {
            let name = if by_letter {
                Text::formula("#{}", vec![letter(self.z.letters()[own])])
            } else {
                say!("|block {}|", own + 1)
            };
            say!(
                "{}{}",
                Text::math(&if factor == 1 { String::new() } else { format!("{factor}·") }),
                name
            )
        };
        let constant =
            (constant > 0 || terms.is_empty()).then(|| Text::math(&constant.max(0).to_string()));
        Text::join(terms.iter().map(term).chain(constant), " + ")
    }
}
