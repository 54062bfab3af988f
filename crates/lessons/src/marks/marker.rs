//! Marks hand-ins against the marker's own sheet. Of a hand-in, only the name and the answers are
//! believed.

use crate::hand_ins::{FileError, Submission};
use crate::lesson::Lesson;
use crate::lesson::Scene;
use crate::link::LessonLink;
use crate::marks::report::{Cell, Heading, Mistake, Report, Row};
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
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Why nothing can be marked against a sheet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
pub enum SheetError {
    #[error("{reason}")]
    Unreadable { reason: String },
    #[error("This lesson has no problems with points, so there is nothing to mark.")]
    NoProblems,
    #[error("Line {line}: This problem asks nothing.")]
    AsksNothing { line: usize },
    #[error("Line {line}: {reason}")]
    BrokenProblem { line: usize, reason: String },
}

/// What one student's work on one problem comes to.
#[derive(Clone)]
struct Finding {
    cell: Cell,
    mistakes: Vec<Mistake>,
}

struct Problem {
    scene: Scene,
    /// Its own, so that the problems do not push each other's work out.
    cache: Cache,
    /// By the work that they are of, as many students have the same answers.
    findings: BTreeMap<String, Finding>,
}

pub struct Marker {
    problems: Vec<Problem>,
    /// The text of the sheet in the last hand-in, and which of its scenes each problem is.
    last_sheet: Option<(String, Vec<Option<usize>>)>,
    report: Report,
}

impl Marker {
    /// Fails if the sheet itself has a fault, as then every mark would be in doubt.
    pub fn new(sheet: &Lesson) -> Result<Marker, SheetError> {
        if let Some(error) = sheet.errors().next() {
            return Err(SheetError::Unreadable { reason: error.to_owned() });
        }
        if !sheet.is_sheet() {
            return Err(SheetError::NoProblems);
        }
        let mut marker =
            Marker { problems: Vec::new(), last_sheet: None, report: Report::default() };
        for (_, scene) in sheet.problems() {
            let cache = Cache::default();
            match opened(scene, None).and_then(|place| marks(&place, &cache)) {
                Ok(marks) if marks.is_empty() => {
                    return Err(SheetError::AsksNothing { line: scene.line });
                }
                Ok(_) => {}
                Err(refusal) => {
                    return Err(SheetError::BrokenProblem {
                        line: scene.line,
                        reason: refusal.to_string(),
                    });
                }
            }
            marker
                .report
                .problems
                .push(Heading { title: scene.title.clone(), points: scene.points });
            marker.problems.push(Problem {
                scene: scene.clone(),
                cache,
                findings: BTreeMap::new(),
            });
        }
        Ok(marker)
    }

    /// A file without a hand-in gets a row that says so.
    pub fn add(&mut self, Submission { file: name, fragments, fault }: &Submission) {
        if fragments.is_empty() {
            let reason = fault.clone().unwrap_or(FileError::NoHandIn).to_string();
            self.report.rows.push(Row {
                file: name.to_owned(),
                student: String::new(),
                cells: Err(reason),
            });
        }
        for (number, fragment) in (1..).zip(fragments) {
            let file = if fragments.len() > 1 {
                format!("{name}, link {number}")
            } else {
                name.to_owned()
            };
            let hand_in = LessonLink::parse(fragment);
            let student = hand_in.as_ref().map(|own| own.student.clone()).unwrap_or_default();
            let cells = hand_in.and_then(|hand_in| self.mark(&hand_in));
            self.report.rows.push(Row { file, student, cells });
        }
    }

    pub fn finish(mut self) -> Report {
        self.report.mistakes.sort_by_key(|mistake| std::cmp::Reverse(mistake.count));
        self.report
    }

    fn mark(&mut self, hand_in: &LessonLink) -> Result<Vec<Cell>, String> {
        let text = hand_in.text.as_deref().unwrap_or_default();
        if hand_in.student.is_empty() && hand_in.works.is_empty() {
            return Err("It is the sheet itself, without a name or answers. Those come from \
                        “Hand in”."
                .to_owned());
        }
        let scenes = self.scenes_in(text);
        if scenes.iter().all(Option::is_none) {
            return Err(format!(
                "It has none of these problems, and is for another sheet called “{:.80}”.",
                Lesson::read(text).title()
            ));
        }
        let mut cells = Vec::new();
        let is_repeated = self.report.namesakes(&hand_in.student) > 0;
        for (number, (problem, scene)) in self.problems.iter_mut().zip(scenes).enumerate() {
            let mut finding =
                problem.find(number, scene.and_then(|scene| hand_in.works.get(&scene)));
            if scene.is_none() {
                finding.cell.message = "The student's sheet lacks this problem, or has another \
                                        version of it."
                    .to_owned();
                finding.cell.needs_attention = true;
            }
            // Whoever hands in twice has still made a mistake once.
            finding
                .mistakes
                .into_iter()
                .filter(|_| !is_repeated)
                .for_each(|mistake| self.report.count(mistake));
            cells.push(finding.cell);
        }
        Ok(cells)
    }

    /// For each problem, the scene of this text that poses it.
    fn scenes_in(&mut self, text: &str) -> Vec<Option<usize>> {
        if let Some((_, scenes)) = self.last_sheet.as_ref().filter(|(last, _)| last == text) {
            return scenes.clone();
        }
        let mut theirs: Vec<(usize, Vec<String>)> =
            Lesson::read(text).problems().map(|(at, own)| (at, own.identities())).collect();
        let mut scenes = vec![None; self.problems.len()];
        // Those that are alike in every way are paired first, and each of theirs is taken once.
        for is_exact in [true, false] {
            for (problem, scene) in
                self.problems.iter().zip(&mut scenes).filter(|(_, scene)| scene.is_none())
            {
                let own = problem.scene.identities();
                let is_same = |(_, other): &(usize, Vec<String>)| {
                    if is_exact {
                        *other == own
                    } else {
                        other.iter().any(|identity| own.contains(identity))
                    }
                };
                *scene = theirs.iter().position(is_same).map(|at| theirs.remove(at).0);
            }
        }
        self.last_sheet = Some((text.to_owned(), scenes.clone()));
        scenes
    }
}

fn opened(scene: &Scene, work: Option<&Work>) -> Result<Place, Refusal> {
    let mut place = State::open_now(scene.with_work(work))?.place().clone();
    place.settings.step = Step::At(0);
    Ok(place)
}

fn marks(place: &Place, cache: &Cache) -> Result<Vec<Marked>, Refusal> {
    place.settled_frame(cache).map(|frame| frame.marks)
}

impl Problem {
    /// `number` is its place among the problems.
    fn find(&mut self, number: usize, work: Option<&Work>) -> Finding {
        let key = work.map(Work::write).unwrap_or_default();
        if let Some(known) = self.findings.get(&key) {
            return known.clone();
        }
        let finding = self.judge(number, work).unwrap_or_else(|reason| Finding {
            cell: Cell {
                message: format!("It could not be marked. {reason}"),
                needs_attention: true,
                ..Cell::default()
            },
            mistakes: Vec::new(),
        });
        self.findings.insert(key, finding.clone());
        finding
    }

    fn judge(&self, number: usize, work: Option<&Work>) -> Result<Finding, Refusal> {
        let place = opened(&self.scene, work)?;
        let marks = marks(&place, &self.cache)?;
        let mut mistakes: Vec<Mistake> = Vec::new();
        for (question, marked) in marks.iter().enumerate() {
            let last = place.settings.answers.get(question);
            if marked.credit == Credit::Wrong {
                mistakes.push(mistake(number, question, marked, answered(&place, question, last)));
            }
            if let Some(slip) =
                place.settings.slips.get(question).filter(|&slip| Some(slip) != last)
            {
                let slipped = answered(&place, question, Some(slip));
                let then = self::marks(&slipped, &self.cache).unwrap_or_default();
                let is_new = |own: &&Marked| own.credit == Credit::Wrong && *own != marked;
                mistakes.extend(
                    then.get(question)
                        .filter(is_new)
                        .map(|own| mistake(number, question, own, slipped.clone())),
                );
            }
        }
        let tally = Tally::new(&marks, &place.settings.missed);
        let cell = Cell {
            points: tally.share_of(self.scene.points),
            tally,
            message: summary(&marks, tally),
            needs_attention: false,
        };
        Ok(Finding { cell, mistakes })
    }
}

/// The problem at the moment when `question` got this answer, and with nothing else of the
/// student's.
fn answered(place: &Place, question: usize, answer: Option<&str>) -> Place {
    let (mut place, step) = (place.clone(), Step::At(question as u64));
    let mut answers = place.settings.answers.up_to(question);
    answer.inspect(|answer| answers.set(question, answer));
    place.settings = Settings { answers, step, is_on_sheet: false, ..place.settings.unanswered() };
    place
}

fn mistake(problem: usize, question: usize, marked: &Marked, place: Place) -> Mistake {
    let answer =
        place.settings.answers.get(question).unwrap_or(place.texts.text(TextKey::Compared));
    let answer = answer.trim().replace('\n', "; ");
    Mistake {
        problem,
        question,
        reason: marked.reason.clone(),
        answer,
        count: 1,
        fragment: VIEW_LINKS.short_fragment(&place.link()),
    }
}

/// With one question, the reason for its mark: for an exercise that says how far it was checked.
fn summary(marks: &[Marked], tally: Tally) -> String {
    let first_fault = marks.iter().position(|marked| {
        matches!(marked.credit, Credit::Wrong | Credit::NoTry | Credit::Forfeited)
    });
    match (marks, first_fault) {
        _ if tally.answered == 0 => "Not answered.".to_owned(),
        ([only], _) => only.reason.to_string(),
        (_, Some(question)) => format!("Question {}: {}", question + 1, marks[question].reason),
        _ if tally.answered == tally.questions => "Every answer is right.".to_owned(),
        _ => format!(
            "No answer to {}.",
            counted(tally.questions - tally.answered, "question", "questions")
        ),
    }
}
