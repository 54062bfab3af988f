//! A problem of any kind, and the rules by which an attempt at it counts.

use crate::answers::Answers;
use crate::attempt::Attempt;
use crate::error::CheckError;
use crate::identity::Identity;
use crate::kind::{AnyPosed, Questions};
use crate::mark::{Credit, Mark};
use crate::marks::Marks;
use crate::points::Points;
use crate::tally::Tally;
use cflab_core::text::Text;
use cflab_core::{Limit, say};
use std::rc::Rc;

#[derive(Clone)]
pub struct Problem {
    identity: Identity,
    posed: AnyPosed,
}

impl Problem {
    pub fn new(identity: Identity, posed: AnyPosed) -> Problem {
        Problem { identity, posed }
    }

    pub fn identity(&self) -> &Identity {
        &self.identity
    }

    /// As [`Kind::statement`](crate::Kind::statement).
    pub fn statement(&self) -> Vec<Text> {
        self.posed.0.statement()
    }

    /// As [`Kind::questions`](crate::Kind::questions).
    pub fn questions(&self, answers: &Answers) -> Result<Rc<dyn Questions>, Limit> {
        self.posed.0.questions(answers)
    }

    /// A right answer to each question. `None` if there is a question to which none is known.
    pub fn solution(&self) -> Result<Option<Answers>, Limit> {
        let mut answers = Answers::default();
        loop {
            let questions = self.questions(&answers)?;
            let open = answers.texts().len()..questions.marks().len();
            if open.is_empty() {
                return Ok(Some(answers));
            }
            // Right answers may bring further questions, as a word brings the cases of its proof.
            for question in open {
                let Some(answer) = questions.solution(question) else { return Ok(None) };
                answers.set(question, &answer);
            }
        }
    }

    /// The marks that the student sees: those of the answers that were checked.
    pub fn mark(&self, attempt: &Attempt) -> Result<Marks, Limit> {
        let questions = self.questions(&attempt.answers)?;
        let mut marks = questions.marks().to_vec();
        self.restore_last_right(&mut marks, attempt)?;
        if attempt.is_for_points {
            forfeit(&mut marks, &attempt.forfeited);
        }
        let unchecked = pending_answers(attempt, &*questions, &marks).len();
        let tally = Tally { unchecked, ..Tally::new(&marks, &attempt.missed) };
        Ok(Marks { questions: marks, tally })
    }

    /// The attempt as it counts when it is handed in. What the student has not had checked is
    /// entered too, unless that would lose points.
    pub fn handed_in(&self, attempt: &Attempt) -> Result<Attempt, Limit> {
        let checked = self.mark(attempt)?;
        let questions = self.questions(&attempt.answers)?;
        let mut completed = attempt.clone();
        completed.unchecked.clear();
        for (question, text) in pending_answers(attempt, &*questions, &checked.questions) {
            completed.answers.set(question, text);
        }
        let earned = |marks: &Marks| marks.tally.share_of(Points::MOST);
        let loses_nothing =
            self.mark(&completed).is_ok_and(|marks| earned(&marks) >= earned(&checked));
        Ok(if loses_nothing { completed } else { attempt.clone() })
    }

    /// The mark for an answer that the student submits, or why it is not to be entered.
    pub fn check(
        &self,
        attempt: &Attempt,
        question: usize,
        answer: &str,
    ) -> Result<Mark, CheckError> {
        let before = self.questions(&attempt.answers)?;
        let earlier_mark = before.marks().get(question).ok_or(CheckError::NoSuchQuestion)?;
        // A second click on Check lands on the next question, whose box is blank or as it began.
        if answer.trim().is_empty() {
            let is_set = before.asks_for_set(question);
            return Err(if is_set { CheckError::BlankSet } else { CheckError::Blank });
        }
        let after = self.questions(&attempt.answers.with(question, answer))?;
        let mark = after.marks().get(question).ok_or(CheckError::NoSuchQuestion)?.clone();
        if mark.is_right() {
            Ok(mark)
        } else if is_untouched(&*before, question, answer) {
            Err(CheckError::Untouched)
        } else if attempt.is_for_points
            && earlier_mark.is_right()
            && !attempt.forfeited.contains(&question)
        {
            Err(CheckError::EarlierAnswerCounts)
        } else {
            Ok(mark)
        }
    }

    /// The last question that may be opened, as any later one would show its answer. `None` if all
    /// may be.
    pub fn reach(&self, attempt: &Attempt, marks: &Marks) -> Option<usize> {
        if !attempt.is_for_points || self.posed.0.has_free_order() {
            return None;
        }
        let mut numbered = marks.questions.iter().enumerate();
        numbered.position(|(question, mark)| !is_settled(attempt, question, mark))
    }

    /// Where the student has typed on after a right answer, gives back that answer's mark. The
    /// earlier text is marked afresh, as a hand-in is not believed.
    fn restore_last_right(&self, marks: &mut [Mark], attempt: &Attempt) -> Result<(), Limit> {
        for (question, text) in attempt.last_right.iter() {
            if marks.get(question).is_none_or(Mark::is_right) {
                continue;
            }
            let earlier = self.questions(&attempt.answers.with(question, text))?;
            if let Some(mark) = earlier.marks().get(question)
                && mark.is_right()
            {
                let reason = say!(
                    "The text was changed after it was right, and the right answer counts. {}",
                    &mark.reason
                );
                marks[question] = Mark { reason, ..mark.clone() };
            }
        }
        Ok(())
    }
}

/// Takes the credit from these questions. A wrong answer stays a mistake.
fn forfeit(marks: &mut [Mark], questions: &[usize]) {
    for (question, mark) in marks.iter_mut().enumerate() {
        if questions.contains(&question) && mark.credit != Credit::Wrong {
            *mark = Mark::new(Credit::Forfeited, "Its answer was shown.");
        }
    }
}

/// Whether the question has no more points to give: it is right, or its answer was shown.
fn is_settled(attempt: &Attempt, question: usize, mark: &Mark) -> bool {
    mark.is_right() || attempt.forfeited.contains(&question)
}

fn is_untouched(questions: &dyn Questions, question: usize, text: &str) -> bool {
    text.trim() == questions.opening(question).trim()
}

/// The unchecked texts that are new answers to questions that may still earn points, each with the
/// number of its question.
fn pending_answers<'a>(
    attempt: &'a Attempt,
    questions: &dyn Questions,
    marks: &[Mark],
) -> Vec<(usize, &'a str)> {
    let mut pending = Vec::new();
    for (&question, text) in &attempt.unchecked {
        let Some(mark) = marks.get(question) else { continue };
        let is_new = !text.trim().is_empty()
            && !is_untouched(questions, question, text)
            && attempt.answers.get(question) != Some(text);
        if is_new && !is_settled(attempt, question, mark) {
            pending.push((question, text.as_str()));
        }
    }
    pending
}
