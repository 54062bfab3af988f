//! Marks the work of each student on one problem of the teacher's sheet.

use super::report::{Cell, Mistake};
use crate::lesson::Scene;
use crate::work::Work;
use cflab_core::Limit;
use cflab_problems::{Answers, Assurance, Attempt, Credit, Mark, Marks, Problem};
use cflab_views::cache::Cache;
use cflab_views::frame::refusal::Refusal;
use cflab_views::inputs::links::VIEW_LINKS;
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
    fn unmarked(limit: Limit) -> Finding {
        let message = format!("It could not be marked. {limit}");
        let assurance = Assurance::Manual;
        let cell = Cell { message, assurance, needs_attention: true, ..Cell::default() };
        Finding { cell, mistakes: Vec::new() }
    }
}

pub struct SheetProblem {
    /// Its index among the problems of the sheet.
    index: usize,
    scene: Scene,
    /// The scene with all its texts filled in. The links that show mistakes are made from it.
    place: Place,
    problem: Problem,
    /// The findings so far, by the fragment of the work, as many students have the same answers.
    findings: BTreeMap<String, Finding>,
}

impl SheetProblem {
    /// Fails if the scene's inputs make no problem.
    pub fn new(index: usize, scene: &Scene) -> Result<SheetProblem, Refusal> {
        let place = State::open_now(scene.with_work(None))?.place().clone();
        let problem = place.problem(&Cache::default())?;
        Ok(SheetProblem { index, scene: scene.clone(), place, problem, findings: BTreeMap::new() })
    }

    /// How many questions a student gets before any is answered.
    pub fn question_count(&self) -> Result<usize, Limit> {
        Ok(self.problem.questions(&Answers::default())?.marks().len())
    }

    /// Marks the work, unless the same work has been marked before. `None` is no answer at all.
    pub fn finding_for(&mut self, work: Option<&Work>) -> Finding {
        let fragment = work.map(Work::write).unwrap_or_default();
        if let Some(known) = self.findings.get(&fragment) {
            return known.clone();
        }
        let attempt = self.scene.with_work(work).attempt();
        let finding = self.mark(&attempt).unwrap_or_else(Finding::unmarked);
        self.findings.insert(fragment, finding.clone());
        finding
    }

    fn mark(&self, attempt: &Attempt) -> Result<Finding, Limit> {
        let attempt = self.problem.handed_in(attempt)?;
        let marks = self.problem.mark(&attempt)?;
        let assurance = marks.assurance();
        let cell = Cell {
            points: marks.tally.share_of(self.scene.points),
            tally: marks.tally,
            message: marks.summary().to_string(),
            assurance,
            is_read_with_guess: marks.has_guess(),
            needs_attention: assurance.needs_a_look(),
        };
        Ok(Finding { cell, mistakes: self.mistakes(&attempt, &marks) })
    }

    /// Up to two mistakes for each question: the last answer if that is wrong, and the first wrong
    /// answer.
    fn mistakes(&self, attempt: &Attempt, marks: &Marks) -> Vec<Mistake> {
        let mut mistakes = Vec::new();
        for (question, mark) in marks.questions.iter().enumerate() {
            if mark.credit == Credit::Wrong {
                mistakes.push(self.mistake(attempt.answers.up_to(question), question, mark));
            }
            mistakes.extend(self.first_mistake(attempt, question, mark));
        }
        mistakes
    }

    /// The first wrong answer to a question, unless it is the same mistake as the last answer.
    fn first_mistake(&self, attempt: &Attempt, question: usize, last: &Mark) -> Option<Mistake> {
        let first_answer = attempt.slips.get(question)?;
        if attempt.answers.get(question) == Some(first_answer) {
            return None;
        }
        let answers = attempt.answers.up_to(question).with(question, first_answer);
        let questions = self.problem.questions(&answers).ok()?;
        let first = questions.marks().get(question)?;
        if first.credit == Credit::Wrong && first != last {
            Some(self.mistake(answers, question, first))
        } else {
            None
        }
    }

    /// Describes one wrong answer. It is the last of `answers`.
    fn mistake(&self, answers: Answers, question: usize, mark: &Mark) -> Mistake {
        let answer = answers.get(question).unwrap_or_default().trim().replace('\n', "; ");
        Mistake {
            problem: self.index,
            question,
            reason: mark.reason.clone(),
            answer,
            count: 1,
            fragment: VIEW_LINKS.short_fragment(&self.place.showing(answers, question).link()),
        }
    }
}
