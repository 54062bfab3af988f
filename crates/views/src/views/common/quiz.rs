//! The words and controls around the questions of any problem. A view adds the pictures.
//!
//! Question `k` is asked at step `k`, and the step after the last question gives the score.

use super::answer_box::AnswerBox;
use super::hints::Hints;
use super::practice::go_to;
use crate::frame::{Line, Look, Part};
use crate::inputs::action::{Action, Change};
use crate::views::interface::Context;
use cflab_core::practice::Score;
use cflab_core::say;
use cflab_core::text::{Text, Tone};
use cflab_problems::{Credit, Mark, Questions, Tally};

#[derive(Clone, Copy)]
pub struct Quiz<'a> {
    cx: &'a Context<'a>,
    questions: &'a dyn Questions,
}

impl<'a> Quiz<'a> {
    pub fn new(cx: &'a Context<'a>, questions: &'a dyn Questions) -> Quiz<'a> {
        Quiz { cx, questions }
    }

    /// The number of questions, which is also the step of the score.
    pub fn count(self) -> usize {
        self.questions.marks().len()
    }

    pub fn mark(self, question: usize) -> &'a Mark {
        &self.questions.marks()[question]
    }

    pub fn is_all_right(self) -> bool {
        self.questions.marks().iter().all(Mark::is_right)
    }

    pub fn prompt(self, question: usize) -> Text {
        self.questions.prompt(question)
    }

    pub fn answer_box(self, question: usize) -> AnswerBox {
        AnswerBox::new(self.cx, question, &self.questions.opening(question))
    }

    pub fn hints(self, question: usize) -> Hints {
        Hints::new(self.cx, question, self.mark(question), self.questions.hints(question))
    }

    /// For an answer that is pictured: the last hint is `pointer`, which says where.
    pub fn hints_ending_in(self, question: usize, pointer: &str) -> Hints {
        let mut all = self.questions.hints(question);
        all.push(pointer.into());
        Hints::new(self.cx, question, self.mark(question), all)
    }

    /// After a right answer, the button that goes on.
    pub fn onward(self, question: usize) -> Option<Line> {
        if !self.mark(question).is_right() {
            return None;
        }
        let label = if question + 1 < self.count() { "Next question" } else { "See the score" };
        Some(Line::of([Part::new(label, Look::Chosen, go_to(question + 1))]))
    }

    /// A lecturer asks the class, and has only Next to show the answer with. So in Present, this is
    /// the action that enters the solution of an open question and goes on.
    pub fn reveal(self, question: usize) -> Option<Action> {
        if !self.cx.settings.is_presenting || self.mark(question).is_answered() {
            return None;
        }
        let solution = self.questions.solution(question)?;
        Some(go_to(question + 1).with(Change::Answer(question, solution)))
    }

    /// The feedback on the question's answer, or without one its prompt.
    pub fn sentence(self, question: usize) -> Text {
        let mark = self.mark(question);
        match mark.credit {
            Credit::Unanswered => self.prompt(question),
            Credit::Wrong => say!("{} Try again.", feedback(mark)),
            _ => feedback(mark),
        }
    }

    /// The same where a right answer leads straight on, so that its feedback has to come with the
    /// next prompt.
    pub fn sentence_after_previous(self, question: usize) -> Text {
        if question > 0 && self.mark(question - 1).is_right() && !self.mark(question).is_answered()
        {
            return say!("{} {}", feedback(self.mark(question - 1)), self.prompt(question));
        }
        self.sentence(question)
    }

    /// The sentence after the last question.
    pub fn score(self) -> Text {
        let settings = self.cx.settings;
        // A class has not earned a score for the answers that Next has shown it.
        if settings.is_presenting && !settings.is_on_sheet {
            return say!("That was the last question.");
        }
        let Tally { questions, right, first_tries, .. } =
            Tally::new(self.questions.marks(), &settings.missed);
        Score { questions, right, first_tries }.sentence()
    }
}

pub fn tone(credit: Credit) -> Tone {
    match credit {
        Credit::Right => Tone::Yes,
        // Orange. The tone is named for the right side of a split, not for being correct.
        Credit::Inherited => Tone::Right,
        _ => Tone::No,
    }
}

pub fn sign(credit: Credit) -> Text {
    let sign = match credit {
        Credit::Right => "✓",
        Credit::Inherited => "≈",
        _ => "✗",
    };
    Text::math(sign).toned(tone(credit))
}

/// The mark's message, after its sign if the answer counts as a try.
pub fn feedback(mark: &Mark) -> Text {
    if mark.credit == Credit::NoTry {
        mark.message()
    } else {
        say!("{} {}", sign(mark.credit), mark.message())
    }
}
