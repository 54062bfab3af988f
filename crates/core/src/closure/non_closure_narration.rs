//! What is said about an intersection or a complement.

use super::non_closure::SetOperation;
use super::textbook::{THREE_COUNTS, powers};
use super::{NonClosure, NonClosureStep};
use crate::language::{Level, show_names};
use crate::limit::grouped;
use crate::say;
use crate::standing::{Bound, Conclusion};
use crate::text::{Phase, Text, Tone};
use num_bigint::BigUint;

impl NonClosure {
    /// What the listed words are.
    #[doc(hidden)]
    pub fn title(&self) -> &'static str {
        match self.operation {
            SetOperation::Intersection => "Common words",
            SetOperation::Complement => "Words that it lacks",
        }
    }

    /// The headings of the steps: one step for each length that has words, and one for the
    /// conclusion.
    #[doc(hidden)]
    pub fn phases(&self) -> Vec<Phase> {
        vec![Phase::new(self.title(), self.levels().len() as u64), Phase::new("Conclusion", 1)]
    }

    /// The first few words of one length, and how many more there are.
    #[doc(hidden)]
    pub fn show_level(level: &Level) -> Text {
        let mut parts: Vec<Text> = level.words.iter().map(|names| show_names(names)).collect();
        let more = &level.count - level.words.len();
        if more > BigUint::ZERO {
            parts.push(format!("{} more", grouped(more)).into());
        }
        Text::list(parts, "and")
    }

    /// That the result has no word, as far as was looked; `None` if it has one.
    #[doc(hidden)]
    pub fn absence(&self) -> Option<Conclusion> {
        if self.levels().is_empty() {
            Some(Conclusion::checked("None", Bound::Length(self.last_length())))
        } else {
            None
        }
    }

    /// Whether the result is context-free, where that is known.
    pub fn conclusion(&self) -> Conclusion {
        let result = match self.operation {
            SetOperation::Intersection => "intersection",
            SetOperation::Complement => "complement",
        };
        if let Some(reason) = &self.evident_reason {
            let remark = say!("This {} is context-free, though others are not.", result);
            return Conclusion::proved(reason).remarking(remark);
        }
        if self.is_textbook {
            return self.textbook_conclusion();
        }
        if self.suggests_three_counts() {
            let claim = say!("These are the words {}", powers(THREE_COUNTS));
            let remark = say!(
                "If that goes on for ever, which no list can show, the {} is not context-free.",
                result
            );
            return Conclusion::checked(claim, Bound::Length(self.last_length())).remarking(remark);
        }
        let listing =
            if self.levels().is_empty() { "It has no word" } else { "Its words were listed only" };
        let remark = say!(
            "{} up to length {}, and there is no general construction.",
            listing,
            self.last_length()
        );
        Conclusion::unknown(say!("this {} is context-free", result)).remarking(remark)
    }

    /// For the textbook's own operands, whose result is known to be `aⁿbⁿcⁿ`.
    fn textbook_conclusion(&self) -> Conclusion {
        let reason = match self.operation {
            SetOperation::Intersection => {
                "One language ties a to b, and the other b to c, so they share just"
            }
            SetOperation::Complement => {
                "The grammar derives all that is out of order or uneven, so it lacks just"
            }
        };
        let any_result = match self.operation {
            SetOperation::Intersection => "an intersection",
            SetOperation::Complement => "a complement",
        };
        let claim = say!("{} the words {}, which cannot be pumped", reason, powers(THREE_COUNTS));
        Conclusion::proved(claim).remarking(say!("So {} need not be context-free.", any_result))
    }

    /// What `step` shows.
    pub fn sentence(&self, step: NonClosureStep) -> Text {
        match step {
            NonClosureStep::Idea => self.idea(),
            NonClosureStep::Words(place) => self.level_sentence(self.levels()[place]),
            NonClosureStep::Conclusion => self.conclusion().sentence(),
        }
    }

    /// The opening sentence, on why there is no construction.
    fn idea(&self) -> Text {
        let may_not_be_context_free = self.has_sets && !self.is_textbook;
        match self.operation {
            SetOperation::Intersection if may_not_be_context_free => say!(
                "Even if each language has an automaton, running both at once would take two \
                 stacks. Which words do they share?"
            ),
            SetOperation::Intersection => say!(
                "Both languages are context-free. Running both automata at once would take two \
                 stacks. Which words do they share?"
            ),
            SetOperation::Complement => say!(
                "Union is fine, so if complement were too, De Morgan's law would give \
                 intersection. Directly: which words does this language lack?"
            ),
        }
    }

    fn level_sentence(&self, level: &Level) -> Text {
        let relation = match self.operation {
            SetOperation::Intersection => "both have",
            SetOperation::Complement => "it lacks",
        };
        let words = NonClosure::show_level(level).toned(Tone::Accent);
        say!("Of length {}, {} {}.", level.length, relation, words)
    }
}
