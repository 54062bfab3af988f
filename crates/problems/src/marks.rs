//! The marks of one attempt at a problem.

use crate::mark::{Assurance, Credit, Mark};
use crate::tally::Tally;
use cflab_core::say;
use cflab_core::text::{Text, counted};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Marks {
    /// One for each question.
    pub questions: Vec<Mark>,
    pub tally: Tally,
}

impl Marks {
    /// That of its least sure question.
    pub fn assurance(&self) -> Assurance {
        let assurances = self.questions.iter().map(|mark| mark.assurance);
        assurances.fold(Assurance::Proved, Assurance::weaker)
    }

    /// Whether some answer could be read in several ways.
    pub fn has_guess(&self) -> bool {
        self.questions.iter().any(|mark| mark.guess.is_some())
    }

    /// One message for the whole problem. It tells the first mistake, an answer that is not
    /// proved, and the first that was read with a guess.
    pub fn summary(&self) -> Text {
        if self.tally.answered == 0 {
            return say!("Not answered.");
        }
        // Even a right answer gives its reason, which says how far it was checked.
        if let [only_mark] = &self.questions[..] {
            return only_mark.message();
        }
        let is_fault =
            |mark: &Mark| matches!(mark.credit, Credit::Wrong | Credit::NoTry | Credit::Forfeited);
        let first_fault = self.questions.iter().position(is_fault);
        let is_unproved = |mark: &Mark| mark.assurance != Assurance::Proved;
        let first_flagged = self.questions.iter().position(|mark| mark.assurance.needs_a_look());
        let least_sure = first_flagged.or_else(|| self.questions.iter().position(is_unproved));
        let first_guess = self.questions.iter().position(|mark| mark.guess.is_some());

        let mut sentences = Vec::new();
        if first_fault.is_none() {
            sentences.push(self.progress());
        }
        let mut told = Vec::new();
        for question in [first_fault, least_sure, first_guess].into_iter().flatten() {
            if !told.contains(&question) {
                told.push(question);
                let message = self.questions[question].message();
                sentences.push(say!("Question {}: {}", question + 1, message));
            }
        }
        Text::join(sentences, " ")
    }

    /// For an attempt without a mistake.
    fn progress(&self) -> Text {
        match self.tally.questions - self.tally.answered {
            0 => say!("Every answer is right."),
            open => say!("No answer to {}.", counted(open, "question", "questions")),
        }
    }
}
