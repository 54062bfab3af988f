//! Marks a student's work on one problem, with the very view that the student worked in.
//!
//! A view marks the answers itself whenever it makes a frame, which is what the page shows at one
//! step. So marking means opening the problem with the student's answers, and reading the marks off
//! a frame.

use super::report::{Cell, Mistake};
use crate::lesson::Scene;
use crate::work::Work;
use cflab_core::text::counted;
use cflab_views::cache::Cache;
use cflab_views::frame::marks::{Credit, Marked, Tally};
use cflab_views::frame::refusal::Refusal;
use cflab_views::inputs::links::VIEW_LINKS;
use cflab_views::inputs::settings::{Settings, Step};
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::place::Place;
use cflab_views::session::state::State;
use std::collections::BTreeMap;

/// What one student's work on one problem comes to.
#[derive(Clone)]
pub struct Finding {
    pub cell: Cell,
    pub mistakes: Vec<Mistake>,
}

impl Finding {
    fn unmarked(refusal: Refusal) -> Finding {
        let message = format!("It could not be marked. {refusal}");
        let cell = Cell { message, needs_attention: true, ..Cell::default() };
        Finding { cell, mistakes: Vec::new() }
    }
}

/// A problem of the teacher's sheet.
pub struct Problem {
    /// Its index among the problems of the sheet.
    index: usize,
    scene: Scene,
    /// Each problem has a cache, so that the problems do not push each other's results out.
    cache: Cache,
    /// The findings so far, by the fragment of the work, as many students have the same answers.
    findings: BTreeMap<String, Finding>,
}

impl Problem {
    pub fn new(index: usize, scene: Scene) -> Problem {
        Problem { index, scene, cache: Cache::default(), findings: BTreeMap::new() }
    }

    /// Fails if the problem cannot be posed.
    pub fn question_count(&self) -> Result<usize, Refusal> {
        let place = self.opened_with(None)?;
        Ok(self.marks_at(&place)?.len())
    }

    /// Marks the work, unless the same work has been marked before. `None` is no answer at all.
    pub fn finding_for(&mut self, work: Option<&Work>) -> Finding {
        let fragment = work.map(Work::write).unwrap_or_default();
        if let Some(known) = self.findings.get(&fragment) {
            return known.clone();
        }
        let finding = self.judge(work).unwrap_or_else(Finding::unmarked);
        self.findings.insert(fragment, finding.clone());
        finding
    }

    fn judge(&self, work: Option<&Work>) -> Result<Finding, Refusal> {
        let place = self.opened_with(work)?;
        let marks = self.marks_at(&place)?;
        let mistakes = self.mistakes(&place, &marks);
        let tally = Tally::new(&marks, &place.settings.missed);
        let cell = Cell {
            points: tally.share_of(self.scene.points),
            tally,
            message: summary(&marks, tally),
            needs_attention: false,
        };
        Ok(Finding { cell, mistakes })
    }

    /// The state of the page at step 0 of the problem, with the answers of `work` filled in.
    fn opened_with(&self, work: Option<&Work>) -> Result<Place, Refusal> {
        let mut place = State::open_now(self.scene.with_work(work))?.place().clone();
        // The frame of the first step already carries the mark of every question.
        place.settings.step = Step::At(0);
        Ok(place)
    }

    fn marks_at(&self, place: &Place) -> Result<Vec<Marked>, Refusal> {
        Ok(place.settled_frame(&self.cache)?.marks)
    }

    /// Up to two mistakes for each question: the last answer if that is wrong, and the first wrong
    /// answer.
    fn mistakes(&self, place: &Place, marks: &[Marked]) -> Vec<Mistake> {
        let mut mistakes = Vec::new();
        for (question, mark) in marks.iter().enumerate() {
            if mark.credit == Credit::Wrong {
                let last_answer = place.settings.answers.get(question);
                let moment = moment_of_answer(place, question, last_answer);
                mistakes.push(self.mistake(&moment, question, mark));
            }
            if let Some(first_mistake) = self.first_mistake(place, question, mark) {
                mistakes.push(first_mistake);
            }
        }
        mistakes
    }

    /// The first wrong answer to a question, unless it is the same mistake as the last answer.
    fn first_mistake(&self, place: &Place, question: usize, last_mark: &Marked) -> Option<Mistake> {
        let first_answer = place.settings.slips.get(question)?;
        if place.settings.answers.get(question) == Some(first_answer) {
            return None;
        }
        let moment = moment_of_answer(place, question, Some(first_answer));
        let marks = self.marks_at(&moment).ok()?;
        let first_mark = marks.get(question)?;
        if first_mark.credit == Credit::Wrong && first_mark != last_mark {
            Some(self.mistake(&moment, question, first_mark))
        } else {
            None
        }
    }

    /// Describes one wrong answer. `moment` is what [`moment_of_answer`] gives for it.
    fn mistake(&self, moment: &Place, question: usize, mark: &Marked) -> Mistake {
        // An exercise keeps its answer in an editor, and not in the list of answers.
        let exercise_answer = moment.texts.text(TextKey::Compared);
        let answer = moment.settings.answers.get(question).unwrap_or(exercise_answer);
        Mistake {
            problem: self.index,
            question,
            reason: mark.reason.clone(),
            answer: answer.trim().replace('\n', "; "),
            count: 1,
            fragment: VIEW_LINKS.short_fragment(&moment.link()),
        }
    }
}

/// The problem at the moment when `question` got this answer. It has the answers before that one,
/// and nothing else of the student's.
fn moment_of_answer(place: &Place, question: usize, answer: Option<&str>) -> Place {
    let mut answers = place.settings.answers.up_to(question);
    if let Some(answer) = answer {
        answers.set(question, answer);
    }
    let step = Step::At(question as u64);
    let mut moment = place.clone();
    let unanswered = moment.settings.unanswered();
    moment.settings = Settings { answers, step, is_on_sheet: false, ..unanswered };
    moment
}

/// One message for the whole problem.
fn summary(marks: &[Marked], tally: Tally) -> String {
    if tally.answered == 0 {
        return "Not answered.".to_owned();
    }
    // Even a right answer gives its reason: for an exercise, that says how far it was checked.
    if let [only_mark] = marks {
        return only_mark.reason.to_string();
    }
    for (number, mark) in (1..).zip(marks) {
        if matches!(mark.credit, Credit::Wrong | Credit::NoTry | Credit::Forfeited) {
            return format!("Question {number}: {}", mark.reason);
        }
    }
    match tally.questions - tally.answered {
        0 => "Every answer is right.".to_owned(),
        unanswered => format!("No answer to {}.", counted(unanswered, "question", "questions")),
    }
}
