//! The words for blocks, for what the divisions of a case share, and for its reason.

use super::case::{Case, Description};
use super::formula::{in_terms_of, in_words, plural, power, show_letter, typeset};
use super::law_wording::{LawWording, Naming};
use super::laws::Measure;
use super::reasons::{BrokenLaws, Direction, Reason};
use super::{BlockWord, Placement};
use crate::arithmetic::Linear;
use crate::pumping::Letters;
use crate::text::{Text, Tone};
use crate::{say, say_in};
use std::ops::Range;

/// A reason lists up to this many orders of letters. Of more, it gives one example.
const MOST_ORDERS: usize = 2;

/// What the phrases of one argument depend on.
#[derive(Clone, Copy)]
pub(super) struct Wording<'a> {
    pub z: &'a BlockWord,
    /// What `n`, `z` and its parts are called.
    pub letters: Letters,
    /// The name of the language that is pumped.
    pub language: &'a Text,
}

#[derive(Clone, Copy, PartialEq)]
enum Conjunction {
    And,
    Or,
}

/// `a⁺b⁺c⁺`.
fn show_shape(shape: &[char]) -> Text {
    let is_spaced = false;
    Text::string(shape.iter().map(|&letter| power(letter, "+")), is_spaced)
}

/// `a` if the count is 1, and else `a’s`.
fn singular_or_plural(letter: char, count: &Linear) -> Text {
    if count.value() == Some(1) { show_letter(letter) } else { plural(letter) }
}

impl Wording<'_> {
    /// `the a’s and the b’s`, or `blocks 1 and 2` if some letter has several blocks.
    fn blocks(self, numbers: &[usize], conjunction: Conjunction) -> Text {
        let is_and = conjunction == Conjunction::And;
        let joining_word = if is_and { "and" } else { "or" };
        if self.z.has_distinct_letters() {
            let blocks = numbers.iter().map(|&number| &self.z.blocks[number]);
            let names =
                blocks.map(|block| say!("the {}", singular_or_plural(block.letter, &block.length)));
            return Text::list(names, joining_word);
        }
        match numbers {
            [only] => say!("block {}", only + 1),
            [first, _, .., last] if is_and && last - first + 1 == numbers.len() => {
                say!("blocks {} to {}", first + 1, last + 1)
            }
            _ => {
                let noun = if is_and { "blocks" } else { "block" };
                let counted_from_1 = numbers.iter().map(|number| Text::from(number + 1));
                say!("{} {}", noun, Text::list(counted_from_1, joining_word))
            }
        }
    }

    fn block(self, number: usize) -> Text {
        self.blocks(&[number], Conjunction::And)
    }

    /// The name of some neighbouring blocks.
    pub fn stretch(self, blocks: &Range<usize>) -> Text {
        let numbers: Vec<usize> = blocks.clone().collect();
        self.blocks(&numbers, Conjunction::And)
    }

    /// Where `v` and `x` lie, in all the divisions of a placement.
    fn place(self, placement: &Placement) -> Text {
        let lies = |blocks: &Range<usize>| {
            let verb = if blocks.len() > 1 { "spans" } else { "lies in" };
            say!("{} {}", verb, self.stretch(blocks))
        };
        let Placement { v, x } = placement;
        if x.is_empty() {
            say_in!(self.letters, "one of $v$ and $x$ is empty, and the other {}", lies(v))
        } else {
            say_in!(self.letters, "$v$ {}, and $x$ {}", lies(v), lies(x))
        }
    }

    /// Where `v` and `x` lie in the one division that is drawn.
    pub fn place_in_picture(self, placement: &Placement) -> Text {
        let Placement { v, x } = placement;
        if !x.is_empty() {
            self.place(placement)
        } else if v.len() == 1 {
            say_in!(self.letters, "$v$ lies in {}, and $x$ is empty", self.stretch(v))
        } else {
            say_in!(self.letters, "$v$ spans {}, and $x$ is empty", self.stretch(v))
        }
    }

    /// What the divisions of a case have in common, to follow “Case 1:”.
    pub fn heading(self, case: &Case) -> Text {
        let letters = self.letters;
        let description = match &case.description {
            Description::WindowLacks(letter) => {
                say_in!(letters, "$vwx$ has no {}", show_letter(*letter))
            }
            Description::WindowWithin(blocks) => {
                say_in!(letters, "$vwx$ lies within {}", self.stretch(blocks))
            }
            Description::Holds(letter) => {
                say_in!(letters, "$vx$ has at least one {}", show_letter(*letter))
            }
            Description::Lacks(letter) => say_in!(letters, "$vx$ has no {}", show_letter(*letter)),
            Description::Mixed => say_in!(letters, "$v$ or $x$ mixes different letters"),
            Description::Within(blocks) => {
                say_in!(letters, "$vx$ takes letters only from {}", self.stretch(blocks))
            }
            Description::Touches(block) => {
                say_in!(letters, "$vx$ takes letters from {}", self.block(*block))
            }
            Description::Avoids(block) => {
                say_in!(letters, "$vx$ takes nothing from {}", self.block(*block))
            }
            Description::Any if case.is_remainder => say!("all other divisions"),
            Description::Any => say!("any division"),
            Description::Exactly(placement) => self.place(placement),
        };
        let needs_otherwise = case.is_remainder && case.description != Description::Any;
        if needs_otherwise { say!("otherwise, {}", description) } else { description }
    }

    /// Whole sentences on what the case's `i` gives, and why that is outside the language.
    pub fn reason(self, case: &Case) -> Text {
        match &case.reason {
            Reason::Order(shapes) if shapes.len() <= MOST_ORDERS => {
                let forms = Text::list(shapes.iter().map(|shape| show_shape(shape)), "or");
                say!("The result has the form {}, which no word of {} has.", forms, self.language)
            }
            Reason::Order(shapes) => say!(
                "The letters then come in an order that no word of {} has, such as {}.",
                self.language,
                show_shape(&shapes[0])
            ),
            Reason::Laws(broken) => {
                self.broken_laws(broken, Direction::of(case.exponents.first().constant))
            }
            Reason::Arithmetic => {
                let whose = if case.exponents.are_several() {
                    "of one of these words"
                } else {
                    "of the word"
                };
                say_in!(
                    self.letters,
                    "Whatever the lengths of $v$ and $x$, the exponents {} then fail the condition \
                     of {}.",
                    whose,
                    self.language
                )
            }
        }
    }

    /// One sentence on what pumping changes, and one on the laws that this breaks: relations like
    /// `#a = #b`, which the words of the language obey.
    fn broken_laws(self, broken: &BrokenLaws, direction: Direction) -> Text {
        let word = match broken.measure {
            Measure::Letters => say!("word of {}", self.language),
            Measure::Blocks => {
                say!("word of {} of the form {}", self.language, show_shape(&self.z.shape()))
            }
        };
        // If each letter has one block, the length of the block is the count of the letter.
        if broken.measure == Measure::Letters || self.z.has_distinct_letters() {
            let laws = LawWording { z: self.z, naming: Naming::ByLetter }.laws(&broken.laws);
            say!("{} A {} has {}.", self.change_of_counts(broken, direction), word, laws)
        } else {
            let laws = LawWording { z: self.z, naming: Naming::ByBlock }.laws(&broken.laws);
            say!("{} In a {}, {}.", self.change_of_lengths(broken, direction), word, laws)
        }
    }

    /// `There are still n c’s, but more a’s or more b’s.`
    fn change_of_counts(self, broken: &BrokenLaws, direction: Direction) -> Text {
        let alphabet = self.z.letters();
        let comparative = if direction == Direction::Up { "more" } else { "fewer" };
        let show_change =
            |&quantity: &usize| say!("{} {}", comparative, plural(alphabet[quantity]));
        let changes = Text::list(broken.changed.iter().map(show_change), "or").toned(Tone::No);
        if broken.kept.is_empty() {
            return say!("There are then {}.", changes);
        }
        let counts = broken.measure.values(self.z);
        let show_kept =
            |&quantity: &usize| self.letter_count(alphabet[quantity], &counts[quantity]);
        let kept = Text::list(broken.kept.iter().map(show_kept), "and");
        say!("There are still {}, but {}.", kept, changes)
    }

    /// `one a`, or `n + 1 b’s`.
    fn letter_count(self, letter: char, count: &Linear) -> Text {
        let number = match count.value() {
            Some(constant) => Text::from(in_words(constant)),
            None => typeset(&in_terms_of(self.letters.constant(), count)),
        };
        say!("{} {}", number, singular_or_plural(letter, count))
    }

    /// `Then block 1 gets longer, and block 3 stays as it is.`
    fn change_of_lengths(self, broken: &BrokenLaws, direction: Direction) -> Text {
        let comparative = if direction == Direction::Up { "longer" } else { "shorter" };
        let changed = self.blocks(&broken.changed, Conjunction::Or);
        let change = say!("{} gets {}", changed, comparative).toned(Tone::No);
        match &broken.kept[..] {
            [] => say!("Then {}.", change),
            [only] => say!("Then {}, and {} stays as it is.", change, self.block(*only)),
            kept => {
                say!(
                    "Then {}, and {} stay as they are.",
                    change,
                    self.blocks(kept, Conjunction::And)
                )
            }
        }
    }
}
