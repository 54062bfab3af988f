//! Intersection and complement, under which the context-free languages are not closed.
//!
//! The short words of the result are listed, whatever the operands are. No list shows what the
//! whole result is, so that is claimed only where an argument covers every length.

use super::textbook::{is_textbook_complement, is_textbook_intersection};
use crate::device::Device;
use crate::grammar::{Form, Grammar, Rule, Size, Symbol};
use crate::language::{Comparison, Difference, Language, Level};
use crate::limit::Limit;
use crate::say;
use crate::text::Text;
use num_bigint::BigUint;

/// Words are listed up to this length.
const LONGEST: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum SetOperation {
    Intersection,
    Complement,
}

/// One step of a [`NonClosure`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NonClosureStep {
    /// Why there is no construction.
    Idea,
    /// The words of the level at this place in [`NonClosure::levels`].
    Words(usize),
    /// What is known of the whole result.
    Conclusion,
}

/// The short words of an intersection or a complement, and what is known of all of them.
#[derive(Clone, Debug)]
pub struct NonClosure {
    pub(super) operation: SetOperation,
    /// A level holds the count and the first few of the words of one length. There is one for each
    /// length that was looked at, from 0.
    all_levels: Vec<Level>,
    /// Why the result is context-free after all, where that is evident.
    pub(super) evident_reason: Option<Text>,
    /// The operands are the textbook's, for which the result is known at every length.
    pub(super) is_textbook: bool,
    /// An operand is in set notation.
    pub(super) has_sets: bool,
}

impl NonClosure {
    /// As [`NonClosure::intersection_of`], for grammars and PDAs only.
    #[deprecated = "use `NonClosure::intersection_of`, with `Language::Device`"]
    pub fn intersection(first: &Device, second: &Device) -> Result<NonClosure, Limit> {
        let first = Language::Device(first.clone());
        let second = Language::Device(second.clone());
        NonClosure::intersection_of(&first, &second)
    }

    /// The words that both have. An operand in set notation need not be context-free.
    pub fn intersection_of(first: &Language, second: &Language) -> Result<NonClosure, Limit> {
        Ok(NonClosure {
            operation: SetOperation::Intersection,
            all_levels: list_levels(Comparison::new(first, second)?, words_in_both)?,
            evident_reason: why_intersection_is_context_free(first, second)?,
            is_textbook: is_textbook_intersection(first, second),
            has_sets: is_in_set_notation(first) || is_in_set_notation(second),
        })
    }

    /// As [`NonClosure::complement_of`], for a grammar or PDA only.
    #[deprecated = "use `NonClosure::complement_of`, with `Language::Device`"]
    pub fn complement(operand: &Device) -> Result<NonClosure, Limit> {
        NonClosure::complement_of(&Language::Device(operand.clone()))
    }

    /// The words over the operand's own alphabet that it lacks.
    pub fn complement_of(operand: &Language) -> Result<NonClosure, Limit> {
        let everything = Language::Device(Device::Grammar(all_words(operand)));
        Ok(NonClosure {
            operation: SetOperation::Complement,
            all_levels: list_levels(Comparison::new(&everything, operand)?, words_lacking)?,
            evident_reason: why_complement_is_context_free(operand)?,
            is_textbook: is_textbook_complement(operand),
            has_sets: is_in_set_notation(operand),
        })
    }

    /// The lengths that have words, each with its count and its first few.
    pub fn levels(&self) -> Vec<&Level> {
        self.all_levels.iter().filter(|level| !level.words.is_empty()).collect()
    }

    /// The greatest length that was looked at.
    pub(super) fn last_length(&self) -> usize {
        self.all_levels.len() - 1
    }

    /// The step with this number; past the end, the last one.
    pub fn step(&self, number: usize) -> NonClosureStep {
        match number.checked_sub(1) {
            None => NonClosureStep::Idea,
            Some(place) if place < self.levels().len() => NonClosureStep::Words(place),
            Some(_) => NonClosureStep::Conclusion,
        }
    }

    /// Whether the listing suggests that the result is [`THREE_COUNTS`](super::THREE_COUNTS), that
    /// is `aⁿbⁿcⁿ`: the two agree at every length that is to be listed, and there is no evident
    /// reason for the result to be context-free.
    #[doc(hidden)]
    pub fn suggests_three_counts(&self) -> bool {
        // Length 0 is skipped, as books differ on whether n may be 0.
        self.evident_reason.is_none()
            && self.last_length() == LONGEST
            && self.all_levels[1..].iter().all(is_level_of_three_counts)
    }
}

/// Whether a level holds just the word `aⁿbⁿcⁿ` of its length, or nothing if there is none.
fn is_level_of_three_counts(level: &Level) -> bool {
    if !level.length.is_multiple_of(3) {
        return level.words.is_empty();
    }
    let n = level.length / 3;
    let word = [vec!["a"; n], vec!["b"; n], vec!["c"; n]].concat();
    level.count == BigUint::from(1u8) && level.words[0] == word
}

/// A level for each length up to [`LONGEST`]. If the comparison hits a resource limit at length 0,
/// that is an error; at a later length it only ends the list.
fn list_levels(
    mut comparison: Comparison,
    level_of: fn(&Comparison, Difference) -> Level,
) -> Result<Vec<Level>, Limit> {
    let of_empty_word = comparison.next_length()?;
    let mut levels = vec![level_of(&comparison, of_empty_word)];
    while levels.len() <= LONGEST
        && let Ok(difference) = comparison.next_length()
    {
        levels.push(level_of(&comparison, difference));
    }
    Ok(levels)
}

fn words_in_both(comparison: &Comparison, difference: Difference) -> Level {
    Level { length: difference.length, count: comparison.common_count(), words: difference.common }
}

/// The words of one length that the operand lacks, from a comparison of `Σ*` with it. All are
/// counted, but only the first is listed.
fn words_lacking(_: &Comparison, difference: Difference) -> Level {
    let [count_of_all, count_in_operand] = difference.counts;
    let [first_lacking, _] = difference.only_in;
    Level {
        length: difference.length,
        count: count_of_all - count_in_operand,
        words: Vec::from_iter(first_lacking),
    }
}

/// `Σ*`, for the operand's alphabet.
fn all_words(operand: &Language) -> Grammar {
    let mut grammar = Grammar::new("S");
    let start = grammar.start();
    for name in operand.alphabet().iter() {
        let terminal = grammar.intern_terminal(name);
        let body = vec![Symbol::Terminal(terminal), Symbol::Variable(start)];
        grammar.rules.push(Rule { head: start, body });
    }
    grammar.rules.push(Rule { head: start, body: Vec::new() });
    grammar
}

/// The reason, if there is an evident one: an operand is finite or, failing that, regular.
fn why_intersection_is_context_free(
    first: &Language,
    second: &Language,
) -> Result<Option<Text>, Limit> {
    // A regular operand helps only if the other is context-free, which a set need not be.
    let are_context_free = !is_in_set_notation(first) && !is_in_set_notation(second);
    let mut regular_reason = None;
    for (language, which) in [(first, "first"), (second, "second")] {
        let Language::Device(device) = language else { continue };
        let size = Size::of(&device.to_grammar()?);
        if size != Size::Infinite {
            let reason =
                say!("The {} language is {}, so the intersection is too", which, size.name());
            return Ok(Some(reason));
        }
        if are_context_free && is_evidently_regular(device) {
            regular_reason =
                Some(say!("The {} language is regular, so one stack is enough for both", which));
        }
    }
    Ok(regular_reason)
}

/// The reason, if there is an evident one.
fn why_complement_is_context_free(operand: &Language) -> Result<Option<Text>, Limit> {
    let Language::Device(device) = operand else { return Ok(None) };
    let size = Size::of(&device.to_grammar()?);
    let reason = if size != Size::Infinite {
        say!("The language is {}, so its complement is regular", size.name())
    } else if is_evidently_regular(device) {
        say!("The language is regular, so its complement is too")
    } else if let Device::Pda(pda) = device
        && pda.conflicts().next().is_none()
    {
        say!("The automaton is deterministic, so the complement has a deterministic one too")
    } else {
        return Ok(None);
    };
    Ok(Some(reason))
}

fn is_evidently_regular(device: &Device) -> bool {
    match device {
        Device::Grammar(grammar) => {
            Form::RightLinear.holds(grammar) || Form::LeftLinear.holds(grammar)
        }
        Device::Pda(pda) => pda.is_finite_automaton(),
    }
}

fn is_in_set_notation(language: &Language) -> bool {
    !matches!(language, Language::Device(_))
}
