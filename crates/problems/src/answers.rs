//! A text for each question of a problem.

use serde::{Deserialize, Serialize};

/// A student's answers as they were typed, by the number of their question. An empty string stands
/// for no answer.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answers(Vec<String>);

impl Answers {
    /// What is stored for the empty set if it is written as nothing. The space after it tells it
    /// from a ∅ that was typed.
    pub const BLANK: &str = "∅ ";

    pub fn get(&self, question: usize) -> Option<&str> {
        let answer = self.0.get(question)?;
        if answer.is_empty() { None } else { Some(answer) }
    }

    /// The questions that have an answer, each with that answer.
    pub fn iter(&self) -> impl Iterator<Item = (usize, &str)> {
        (0..self.0.len()).filter_map(|question| Some((question, self.get(question)?)))
    }

    /// A text for each question up to the last that has had an answer.
    pub fn texts(&self) -> &[String] {
        &self.0
    }

    /// Without the answers after this one.
    pub fn up_to(&self, question: usize) -> Answers {
        Answers(self.0.iter().take(question + 1).cloned().collect())
    }

    /// To write nothing is to answer with the empty set, which differs from giving no answer.
    pub fn set(&mut self, question: usize, answer: &str) {
        if self.0.len() <= question {
            self.0.resize(question + 1, String::new());
        }
        let is_blank = answer.trim().is_empty();
        self.0[question] = if is_blank { Answers::BLANK } else { answer }.to_owned();
    }

    /// The same answers, with this one in the place of any other to its question.
    pub fn with(&self, question: usize, answer: &str) -> Answers {
        let mut answers = self.clone();
        answers.set(question, answer);
        answers
    }
}

impl<Typed: Into<String>> FromIterator<Typed> for Answers {
    /// Takes the texts as [`Answers::texts`] gives them.
    fn from_iter<Texts: IntoIterator<Item = Typed>>(texts: Texts) -> Answers {
        Answers(texts.into_iter().map(Into::into).collect())
    }
}
