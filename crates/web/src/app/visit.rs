//! What the app holds while a lesson is open.

use crate::browser::storage::{self, DraftSlot};
use crate::worker::Marks;
use cflab_core::link::{LESSON, Link};
use cflab_lessons::hand_ins::Submission;
use cflab_lessons::link::{LessonLink, Mode, tidy_name};
use cflab_lessons::slides::still::Still;
use cflab_lessons::slides::{Slide, slides};
use cflab_lessons::work::{Work, Works};
use cflab_lessons::{Lesson, Scene};
use cflab_views::frame::marks::{Points, Tally};
use cflab_views::inputs::settings::Step;
use cflab_views::session::place::Place;
use cflab_views::session::state::State;
use std::rc::Rc;

/// A scene on the page.
#[derive(Clone)]
pub struct Resting {
    /// With the student's work.
    pub place: Place,
    pub still: Option<Rc<Still>>,
    /// Otherwise the still is of an earlier place, and stays until the new one has come.
    pub is_fresh: bool,
    pub tally: Tally,
}

pub struct Live {
    pub scene: usize,
    /// As the lesson sets it, once its texts are complete.
    pub origin: Place,
    /// Its input has been changed. It stays so even if that is changed back, as the answers are
    /// gone by then.
    pub is_altered: bool,
    /// Where it was left when its input was changed.
    pub step: Step,
}

/// What is to be scrolled to once it is drawn.
#[derive(Clone, Copy)]
pub enum Reveal {
    Top,
    /// The block with this line of the text, at the top of the window.
    Line(usize),
    /// The same, by as little as it takes.
    Near(usize),
}

pub struct Visit {
    /// No lesson is open, and the page lists them.
    pub is_list: bool,
    pub lesson: Lesson,
    pub title: String,
    pub slides: Vec<Slide>,
    pub scenes: Vec<Resting>,
    pub mode: Mode,
    pub is_presenting: bool,
    pub slide: usize,
    pub live: Option<Live>,
    pub reveal: Option<Reveal>,
    pub draft: DraftSlot,
    pub student: String,
    pub works: Works,
    /// The work came with the link, or the browser cannot store it.
    pub has_work_in_address: bool,
    /// The link was a hand-in. Its sheet is the student's copy, which must not be marked against.
    pub is_hand_in: bool,
    pub submissions: Vec<Submission>,
    pub marks: Option<Result<Marks, cflab_lessons::marks::marker::SheetError>>,
    /// The user's own work in the views, which waits for their return.
    pub outside: State,
}

/// How a lesson is stored. It has its text even if that is still a lesson of the course.
pub fn lesson_draft(text: &str) -> Link {
    let mut link = Link::new(LESSON);
    link.set("t", text);
    link
}

impl Visit {
    pub fn new(link: LessonLink, draft: DraftSlot, outside: State) -> Visit {
        let is_hand_in = !link.student.is_empty();
        let mut visit = Visit {
            is_list: link.text.is_none(),
            lesson: Lesson::default(),
            title: String::new(),
            slides: Vec::new(),
            scenes: Vec::new(),
            mode: if is_hand_in { Mode::Read } else { link.mode },
            is_presenting: link.is_presenting && link.text.is_some(),
            slide: link.slide,
            live: None,
            reveal: None,
            draft,
            student: if is_hand_in { link.student } else { storage::student() },
            has_work_in_address: is_hand_in || !link.works.is_empty(),
            works: link.works,
            is_hand_in,
            submissions: Vec::new(),
            marks: None,
            outside,
        };
        visit.set_text(link.text.as_deref().unwrap_or_default());
        visit
    }

    pub fn set_text(&mut self, text: &str) {
        self.lesson = Lesson::read(text);
        self.title = if self.is_list { "Lessons".to_owned() } else { self.lesson.title() };
        self.slides = slides(&self.lesson);
        self.slide = self.slide.min(self.slides.len() - 1);
        if !self.has_work_in_address {
            let problems =
                self.lesson.scenes.iter().enumerate().filter(|(_, scene)| scene.place.is_problem());
            self.works.clear();
            self.works.extend(problems.filter_map(|(at, scene)| Some((at, storage::work(scene)?))));
        }
        let earlier = std::mem::take(&mut self.scenes);
        for (at, scene) in self.lesson.scenes.iter().enumerate() {
            let place = scene.with_work(self.works.get(&at));
            let same = earlier.iter().find(|resting| resting.place == place).cloned();
            self.scenes.push(same.unwrap_or(Resting {
                place,
                still: None,
                is_fresh: false,
                tally: Tally::default(),
            }));
        }
        (self.live, self.marks) = (None, None);
    }

    pub fn live_scene(&self) -> Option<&Scene> {
        Some(&self.lesson.scenes[self.live.as_ref()?.scene])
    }

    pub fn slide_of(&self, scene: usize) -> usize {
        self.slides.iter().position(|slide| slide.scene == Some(scene)).unwrap_or(0)
    }

    /// Whether the live scene still has the inputs that the lesson gave it.
    pub fn is_as_set(&self) -> bool {
        self.live.as_ref().is_none_or(|live| !live.is_altered)
    }

    /// The first and last step of the live scene, in a trace whose last is `last`. A problem has
    /// all of its steps.
    pub fn stretch(&self, place: &Place, last: u64) -> Option<(u64, u64)> {
        let first = self.live.as_ref()?.origin.settings.step;
        (self.is_as_set() && !place.is_problem()).then_some(self.live_scene()?.steps(first, last))
    }

    /// In Present, a problem without points is for the class, so it begins afresh and nothing of it
    /// is kept.
    pub fn keeps_work(&self, scene: &Scene) -> bool {
        scene.place.is_problem() && (scene.is_marked() || !self.is_presenting)
    }

    /// Returns false if the browser could not store it.
    pub fn keep_work(&mut self, at: usize, work: Option<Work>) -> bool {
        if self.works.get(&at) == work.as_ref() {
            return true;
        }
        let scene = &self.lesson.scenes[at];
        (self.scenes[at].place, self.scenes[at].is_fresh) = (scene.with_work(work.as_ref()), false);
        // A hand-in may be somebody else's, and must not replace the answers of whoever looks at
        // it.
        let is_saved = self.is_hand_in || storage::save_work(scene, work.as_ref());
        self.has_work_in_address |= !is_saved;
        match work {
            Some(work) => self.works.insert(at, work),
            None => self.works.remove(&at),
        };
        is_saved
    }

    pub fn points_of(&self, scene: usize) -> Points {
        self.scenes[scene].tally.share_of(self.lesson.scenes[scene].points)
    }

    pub fn points(&self) -> Points {
        Points::total(self.lesson.problems().map(|(at, _)| self.points_of(at)))
    }

    /// The place of the first scene whose still is in sight and out of date.
    pub fn wanted_still(&self) -> Option<Place> {
        let live = self.live.as_ref().map(|live| live.scene);
        let mut resting = self
            .scenes
            .iter()
            .enumerate()
            .filter(|(at, resting)| !resting.is_fresh && Some(*at) != live);
        let (_, wanted) =
            resting.next().filter(|_| !self.is_presenting && self.mode != Mode::Mark)?;
        Some(wanted.place.clone())
    }

    /// For the address bar. `place` is that of the live scene.
    pub fn address(&self, place: &Place) -> LessonLink {
        let is_at_scene = self
            .live
            .as_ref()
            .is_some_and(|live| self.slides[self.slide].scene == Some(live.scene));
        LessonLink {
            text: (!self.is_list).then(|| self.lesson.text.clone()),
            mode: self.mode,
            is_presenting: self.is_presenting,
            slide: self.slide,
            step: (is_at_scene && self.is_as_set()).then_some(place.settings.step),
            draft: self.draft.id().map(str::to_owned),
            student: if self.is_hand_in { self.student.clone() } else { String::new() },
            works: if self.has_work_in_address { self.works.clone() } else { Works::new() },
        }
    }

    pub fn hand_in(&self) -> LessonLink {
        let mut works = self.works.clone();
        works.retain(|&at, _| self.lesson.scenes.get(at).is_some_and(Scene::is_marked));
        LessonLink { student: tidy_name(&self.student), works, ..LessonLink::of(&self.lesson.text) }
    }
}
