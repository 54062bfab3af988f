//! Intersection and complement, under which the context-free languages are not closed.
//!
//! The short words of the result are listed, whatever the operands are. No list shows what the
//! whole result is, so that is claimed only where an argument covers every length.

use crate::device::Device;
use crate::grammar::{Form, Grammar, Rule, Size, Symbol};
use crate::language::{Comparison, Difference, Language, Level, SetNotation, show_names};
use crate::limit::{Limit, grouped};
use crate::notation::read_grammar;
use crate::say;
use crate::standing::{Bound, Conclusion};
use crate::text::{Phase, Text, Tone};
use num_bigint::BigUint;

/// Words are listed up to this length.
const LONGEST: usize = 12;

/// `aⁿbⁿcᵐ` and `aᵐbⁿcⁿ`, whose intersection is `aⁿbⁿcⁿ`.
pub const INTERSECTION_OPERANDS: [&str; 2] =
    ["S -> AC\nA -> aAb | ε\nC -> cC | ε", "S -> AB\nA -> aA | ε\nB -> bBc | ε"];

/// The same two, in set notation.
const INTERSECTION_SETS: [&str; 2] = ["a^n b^n c^m", "a^m b^n c^n"];

/// The complement of `aⁿbⁿcⁿ`: the words that are out of order, and those in which two neighbouring
/// counts differ.
pub const COMPLEMENT_OPERAND: &str = "\
S -> XbaX | XcaX | XcbX | PC | AQ
X -> aX | bX | cX | ε
P -> aPb | aA | bB
Q -> bQc | bB | cC
A -> aA | ε
B -> bB | ε
C -> cC | ε";

/// The language that both give, in set notation. It serves as the word `z` that cannot be pumped,
/// too.
pub const THREE_COUNTS: &str = "a^n b^n c^n";

/// `aⁿbⁿcⁿ` from `a^n b^n c^n`.
pub(super) fn powers(pattern: &str) -> Text {
    Text::join(pattern.split(' ').map(Text::variable), "")
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Operation {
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
    operation: Operation,
    /// One for each length that was looked at.
    levels: Vec<Level>,
    /// Why the result is context-free after all, where that is evident.
    evident: Option<Text>,
    /// The operands are the textbook's, for which the result is known at every length.
    is_textbook: bool,
    /// An operand is in set notation.
    has_sets: bool,
}

impl NonClosure {
    /// The words that both have.
    pub fn intersection(first: &Device, second: &Device) -> Result<NonClosure, Limit> {
        NonClosure::intersection_of(
            &Language::Device(first.clone()),
            &Language::Device(second.clone()),
        )
    }

    /// The same, where an operand may be in set notation, and so need not be context-free.
    pub fn intersection_of(first: &Language, second: &Language) -> Result<NonClosure, Limit> {
        let levels = levels(Comparison::new(first, second)?, |comparison, difference| Level {
            length: difference.length,
            count: comparison.common_count(),
            words: difference.common,
        })?;
        let has_sets = device_of(first).is_none() || device_of(second).is_none();
        let mut evident = None;
        for (language, which) in [(first, "first"), (second, "second")] {
            let Some(device) = device_of(language) else { continue };
            let size = Size::of(&device.to_grammar()?);
            if size != Size::Infinite {
                evident = Some(say!(
                    "The {} language is {}, so the intersection is too",
                    which,
                    size.name()
                ));
                break;
            }
            if is_evidently_regular(device) && !has_sets {
                evident = Some(say!(
                    "The {} language is regular, so one stack is enough for both",
                    which
                ));
            }
        }
        let ties = |language: &Language, which: usize| {
            is_grammar_of(language, INTERSECTION_OPERANDS[which])
                || is_set_of(language, INTERSECTION_SETS[which])
        };
        let is_textbook = ties(first, 0) && ties(second, 1) || ties(first, 1) && ties(second, 0);
        Ok(NonClosure {
            operation: Operation::Intersection,
            levels,
            evident,
            is_textbook,
            has_sets,
        })
    }

    /// The words over the operand's own alphabet that it lacks.
    pub fn complement(operand: &Device) -> Result<NonClosure, Limit> {
        NonClosure::complement_of(&Language::Device(operand.clone()))
    }

    /// The same, where the operand may be in set notation.
    pub fn complement_of(operand: &Language) -> Result<NonClosure, Limit> {
        let everything = Language::Device(Device::Grammar(all_words(operand)));
        let levels = levels(Comparison::new(&everything, operand)?, |_, difference| {
            let ([all, own], [first_lacking, _]) = (difference.counts, difference.only_in);
            Level {
                length: difference.length,
                count: all - own,
                words: Vec::from_iter(first_lacking),
            }
        })?;
        let mut evident = None;
        if let Some(device) = device_of(operand) {
            let size = Size::of(&device.to_grammar()?);
            if size != Size::Infinite {
                evident =
                    Some(say!("The language is {}, so its complement is regular", size.name()));
            } else if is_evidently_regular(device) {
                evident = Some(say!("The language is regular, so its complement is too"));
            } else if matches!(device, Device::Pda(pda) if pda.conflicts().next().is_none()) {
                evident = Some(say!(
                    "The automaton is deterministic, so the complement has a deterministic one too"
                ));
            }
        }
        let (is_textbook, has_sets) =
            (is_grammar_of(operand, COMPLEMENT_OPERAND), device_of(operand).is_none());
        Ok(NonClosure { operation: Operation::Complement, levels, evident, is_textbook, has_sets })
    }

    /// The lengths that have words, each with its count and its first few.
    pub fn levels(&self) -> Vec<&Level> {
        self.levels.iter().filter(|level| !level.words.is_empty()).collect()
    }

    /// What the listed words are.
    pub fn title(&self) -> &'static str {
        match self.operation {
            Operation::Intersection => "Common words",
            Operation::Complement => "Words that it lacks",
        }
    }

    /// The listing, and the conclusion.
    pub fn phases(&self) -> Vec<Phase> {
        vec![Phase::new(self.title(), self.levels().len() as u64), Phase::new("Conclusion", 1)]
    }

    /// The step with this number; past the end, the last one.
    pub fn step(&self, number: usize) -> NonClosureStep {
        match number.checked_sub(1) {
            None => NonClosureStep::Idea,
            Some(place) if place < self.levels().len() => NonClosureStep::Words(place),
            Some(_) => NonClosureStep::Conclusion,
        }
    }

    /// The first words of a level, and how many more it has.
    pub fn show_level(level: &Level) -> Text {
        let mut parts: Vec<Text> = level.words.iter().map(|names| show_names(names)).collect();
        let more = &level.count - level.words.len();
        if more > BigUint::ZERO {
            parts.push(format!("{} more", grouped(more)).into());
        }
        Text::list(parts, "and")
    }

    /// That there is no such word, as far as was looked; `None` if there is one.
    pub fn absence(&self) -> Option<Conclusion> {
        if self.levels().is_empty() {
            Some(Conclusion::checked("None", self.bound()))
        } else {
            None
        }
    }

    fn bound(&self) -> Bound {
        Bound::Length(self.levels.len() - 1)
    }

    /// Whether the result is [`THREE_COUNTS`], or looks like it as far as was looked with nothing
    /// to speak against it.
    pub fn suggests_three_counts(&self) -> bool {
        let is_three_counts = |level: &Level| {
            if !level.length.is_multiple_of(3) {
                return level.words.is_empty();
            }
            let word: Vec<&str> =
                ["a", "b", "c"].iter().flat_map(|&letter| vec![letter; level.length / 3]).collect();
            level.count == BigUint::from(1u8) && level.words[0] == word
        };
        // Books differ on whether n may be 0.
        self.evident.is_none()
            && self.levels.len() > LONGEST
            && self.levels[1..].iter().all(is_three_counts)
    }

    /// Whether the result is context-free, where that is known.
    pub fn conclusion(&self) -> Conclusion {
        let (result, an_instance) = match self.operation {
            Operation::Intersection => ("intersection", "an intersection"),
            Operation::Complement => ("complement", "a complement"),
        };
        if let Some(reason) = &self.evident {
            return Conclusion::proved(reason)
                .remarking(say!("This {} is context-free, though others are not.", result));
        }
        if self.is_textbook {
            let reason = match self.operation {
                Operation::Intersection => {
                    "One language ties a to b, and the other b to c, so they share just"
                }
                Operation::Complement => {
                    "The grammar derives all that is out of order or uneven, so it lacks just"
                }
            };
            return Conclusion::proved(say!(
                "{} the words {}, which cannot be pumped",
                reason,
                powers(THREE_COUNTS)
            ))
            .remarking(say!("So {} need not be context-free.", an_instance));
        }
        if self.suggests_three_counts() {
            return Conclusion::checked(
                say!("These are the words {}", powers(THREE_COUNTS)),
                self.bound(),
            )
            .remarking(say!(
                "If that goes on for ever, which no list can show, the {} is not context-free.",
                result
            ));
        }
        let listed =
            if self.levels().is_empty() { "It has no word" } else { "Its words were listed only" };
        Conclusion::unknown(say!("this {} is context-free", result)).remarking(say!(
            "{} up to length {}, and there is no general construction.",
            listed,
            self.levels.len() - 1
        ))
    }

    /// What `step` shows.
    pub fn sentence(&self, step: NonClosureStep) -> Text {
        match (step, self.operation) {
            (NonClosureStep::Idea, Operation::Intersection)
                if self.has_sets && !self.is_textbook =>
            {
                say!(
                    "Even if each language has an automaton, running both at once would take two \
                     stacks. Which words do they share?"
                )
            }
            (NonClosureStep::Idea, Operation::Intersection) => say!(
                "Both languages are context-free. Running both automata at once would take two \
                 stacks. Which words do they share?"
            ),
            (NonClosureStep::Idea, Operation::Complement) => say!(
                "Union is fine, so if complement were too, De Morgan's law would give \
                 intersection. Directly: which words does this language lack?"
            ),
            (NonClosureStep::Words(place), operation) => {
                let level = self.levels()[place];
                let verb =
                    if operation == Operation::Intersection { "both have" } else { "it lacks" };
                say!(
                    "Of length {}, {} {}.",
                    level.length,
                    verb,
                    NonClosure::show_level(level).toned(Tone::Accent)
                )
            }
            (NonClosureStep::Conclusion, _) => self.conclusion().sentence(),
        }
    }
}

/// At least length 0. A limit at a later length only ends the list.
fn levels(
    mut comparison: Comparison,
    level: impl Fn(&Comparison, Difference) -> Level,
) -> Result<Vec<Level>, Limit> {
    let of_empty_word = comparison.next_length()?;
    let mut levels = vec![level(&comparison, of_empty_word)];
    while levels.len() <= LONGEST
        && let Ok(difference) = comparison.next_length()
    {
        levels.push(level(&comparison, difference));
    }
    Ok(levels)
}

/// `Σ*`, for the operand's alphabet.
fn all_words(operand: &Language) -> Grammar {
    let mut grammar = Grammar::new("S");
    let start = grammar.start();
    for name in operand.alphabet().iter() {
        let terminal = grammar.intern_terminal(name);
        grammar.rules.push(Rule {
            head: start,
            body: vec![Symbol::Terminal(terminal), Symbol::Variable(start)],
        });
    }
    grammar.rules.push(Rule { head: start, body: Vec::new() });
    grammar
}

fn is_evidently_regular(device: &Device) -> bool {
    match device {
        Device::Grammar(grammar) => {
            Form::RightLinear.holds(grammar) || Form::LeftLinear.holds(grammar)
        }
        Device::Pda(pda) => pda.is_finite_automaton(),
    }
}

fn device_of(language: &Language) -> Option<&Device> {
    if let Language::Device(device) = language { Some(device) } else { None }
}

/// Whether `language` is the set of `text`, up to the names of its unknowns.
fn is_set_of(language: &Language, text: &str) -> bool {
    let anonymous = |sets: &SetNotation| {
        let shown = sets.show().to_string();
        let mut unknowns: Vec<char> = Vec::new();
        let number = |letter: char| {
            if !letter.is_alphabetic() || sets.alphabet().contains(&letter.to_string()) {
                return letter.to_string();
            }
            unknowns.push(letter);
            format!("#{}", unknowns.iter().position(|&own| own == letter).unwrap_or(0))
        };
        shown.chars().map(number).collect::<String>()
    };
    let Language::Sets(own) = language else { return false };
    SetNotation::read(text).value.is_some_and(|known| anonymous(&known) == anonymous(own))
}

/// Whether `language` is the grammar of `text`, up to the names of variables and the order of
/// rules.
fn is_grammar_of(language: &Language, text: &str) -> bool {
    let Some(Device::Grammar(grammar)) = device_of(language) else { return false };
    read_grammar(text).value.is_some_and(|known| {
        known.is_renaming_of(grammar) && known.terminals().len() == grammar.terminals().len()
    })
}
