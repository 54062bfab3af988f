//! Is the language empty? It is exactly if the start variable generates no word.

use super::{Grammar, Marking, Property, Variable};
use crate::say;
use crate::standing::Conclusion;
use crate::text::{Phase, Text, Tone};

/// One step of [`Emptiness`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EmptinessStep {
    /// Nothing is marked yet.
    Begin,
    /// The variable at this place in the marking is marked.
    Mark(usize),
    /// A round finds nothing new.
    MarkingEnds,
    /// The start variable is looked up.
    Answer,
}

/// Decides whether the language is empty, step by step.
///
/// Its methods take the grammar that it was made from.
#[derive(Clone, Debug)]
pub struct Emptiness {
    marking: Marking,
}

impl Emptiness {
    /// Marks the generating variables.
    pub fn new(grammar: &Grammar) -> Emptiness {
        Emptiness { marking: Marking::new(grammar, Property::Generating) }
    }

    /// The generating variables, round by round.
    pub fn marking(&self) -> &Marking {
        &self.marking
    }

    /// A phase for each round, and one for the answer.
    #[doc(hidden)]
    pub fn phases(&self) -> Vec<Phase> {
        // The steps `MarkingEnds` and `Answer`.
        const ANSWER_STEPS: u64 = 2;
        let rounds = self.marking.order().iter().map(|(_, round)| format!("Round {round}"));
        let mut phases = Phase::runs(rounds);
        phases.push(Phase::new("Answer", ANSWER_STEPS));
        phases
    }

    /// The step with this number; past the end, the last one.
    pub fn step(&self, number: usize) -> EmptinessStep {
        let marks = self.marking.order().len();
        match number.checked_sub(1) {
            None => EmptinessStep::Begin,
            Some(place) if place < marks => EmptinessStep::Mark(place),
            Some(place) if place == marks => EmptinessStep::MarkingEnds,
            Some(_) => EmptinessStep::Answer,
        }
    }

    /// The variables that are marked once `step` is done, each with its round.
    #[doc(hidden)]
    pub fn marked_after(&self, step: EmptinessStep) -> &[(Variable, usize)] {
        match step {
            EmptinessStep::Begin => &[],
            EmptinessStep::Mark(place) => &self.marking.order()[..=place],
            EmptinessStep::MarkingEnds | EmptinessStep::Answer => self.marking.order(),
        }
    }

    /// The rule by which `step` marks a variable.
    #[doc(hidden)]
    pub fn rule_of(&self, step: EmptinessStep) -> Option<usize> {
        let EmptinessStep::Mark(place) = step else { return None };
        let (variable, _) = self.marking.order()[place];
        self.marking.witness(variable)
    }

    /// Whether the language is empty, and why.
    pub fn conclusion(&self, grammar: &Grammar) -> Conclusion {
        let start = grammar.show(grammar.start());
        let claim = if self.marking.has(grammar.start()) {
            say!(
                "The start variable {} is marked, so the language is not empty",
                start.toned(Tone::Yes)
            )
        } else {
            say!(
                "The start variable {} is not marked, so the language is empty",
                start.toned(Tone::No)
            )
        };
        Conclusion::proved(claim)
    }

    /// What `step` does, and why.
    pub fn sentence(&self, grammar: &Grammar, step: EmptinessStep) -> Text {
        match step {
            EmptinessStep::Begin => say!(
                "Is the language empty? Mark each variable that has a body of terminals and \
                 marked variables, until nothing changes."
            ),
            EmptinessStep::Mark(place) => self.marking.sentence(grammar, place),
            EmptinessStep::MarkingEnds => self.marking.conclusion(grammar),
            EmptinessStep::Answer => self.conclusion(grammar).sentence(),
        }
    }
}
