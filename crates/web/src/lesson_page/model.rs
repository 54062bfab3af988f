//! What the page holds while a lesson is open.

use super::answers::Answers;
use super::document::{Document, save_text, stored_text};
use super::marking::Marking;
use crate::browser::storage::{self, DraftKind, DraftSlot};
use crate::message::Message;
use crate::stage::Stage;
use crate::worker::Client;
use cflab_lessons::keeping::Millis;
use cflab_lessons::link::{LessonLink, Mode};
use cflab_lessons::slides::Slide;
use cflab_lessons::slides::still::Still;
use cflab_lessons::work::Work;
use cflab_lessons::{Lesson, Scene};
use cflab_problems::{Points, Tally};
use cflab_views::inputs::settings::Step;
use cflab_views::session::place::Place;
use std::rc::Rc;
use yew::Callback;

/// A scene as it stands on the page.
#[derive(Clone)]
pub struct Resting {
    /// With the student's work.
    pub place: Place,
    pub still: Option<Rc<Still>>,
    /// Otherwise the still is of an earlier place, and stays until the new one has come.
    pub is_fresh: bool,
    pub tally: Tally,
}

/// The scene that is on the stage.
pub struct Live {
    pub scene: usize,
    /// Its place as the lesson sets it, once its texts are complete.
    pub as_set: Place,
    /// Its input has been changed. It stays so even if that is changed back, as the answers are
    /// gone by then.
    pub is_altered: bool,
    /// Where it was left when its input was changed.
    pub step: Step,
    /// The answers on the stage after the last action. The next one is compared with them.
    pub work: Option<Work>,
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

pub struct LessonPage {
    /// No lesson is open, and the page lists them.
    pub is_list: bool,
    pub is_presenting: bool,
    pub(super) mode: Mode,
    pub(super) document: Document,
    /// The worker that reads the text as it is typed. It starts with the first key.
    pub(super) reader: Client,
    pub(super) draft: DraftSlot,
    /// When the text was last edited, if the draft could not take that.
    pub(super) unsaved_since: Option<Millis>,
    /// One for each scene of the lesson.
    pub(super) resting: Vec<Resting>,
    pub(super) live: Option<Live>,
    /// The number of the slide that is shown, or was last looked at.
    pub(super) slide: usize,
    pub(super) reveal: Option<Reveal>,
    pub(super) answers: Answers,
    pub(super) marking: Marking,
}

impl LessonPage {
    /// Opens the lesson where its link says, and takes the stage for it.
    pub fn open(link: LessonLink, stage: &mut Stage, send: &Callback<Message>) -> LessonPage {
        // The Back button returns to an address from before a scene was added, so the draft's text
        // comes first, unless the address holds a later change that could not be stored.
        let draft = link.draft.as_ref().and_then(|id| storage::draft(DraftKind::Lesson, id));
        let saved = draft.as_ref().map(|draft| draft.saved);
        let unsaved_since = link.edited.filter(|&edited| Some(edited) >= saved);
        let drafts_text = draft.as_ref().and_then(|draft| stored_text(&draft.link));
        let text = match unsaved_since {
            Some(_) => link.text.as_deref(),
            None => drafts_text.or(link.text.as_deref()),
        };
        let lesson = Lesson::read(text.unwrap_or_default());
        let answers = Answers::open(&link, &lesson, draft.as_ref().map(|draft| draft.id.as_str()));
        let mut page = LessonPage {
            is_list: text.is_none(),
            is_presenting: link.is_presenting && text.is_some(),
            mode: if answers.is_copy() { Mode::Read } else { link.mode },
            document: Document::new(Lesson::default()),
            draft: DraftSlot::new(DraftKind::Lesson, draft.map(|draft| draft.id)),
            reader: Client::new(send.reform(|event| Message::LessonReader(Rc::new(event)))),
            unsaved_since,
            resting: Vec::new(),
            live: None,
            slide: link.slide,
            reveal: None,
            answers,
            marking: Marking::default(),
        };
        page.show_lesson(lesson);
        let slide = page.current_slide();
        let step = if slide.scene.is_some() { link.step } else { None };
        page.reveal = Some(if page.slide == 0 { Reveal::Top } else { Reveal::Line(slide.line) });
        page.open_scene(page.first_live_scene(step), step, stage);
        page
    }

    /// `step` is that of the current slide's scene, if the link gives one.
    fn first_live_scene(&self, step: Option<Step>) -> Option<usize> {
        if self.is_presenting || (self.mode == Mode::Read && step.is_some()) {
            return self.current_slide().scene;
        }
        // One scene that moves shows what the others can do.
        let first = self.lesson().scenes.first()?;
        if self.mode == Mode::Read && !first.place.is_problem() { Some(0) } else { None }
    }

    /// Shows a lesson that has been read. A scene that is unchanged keeps its still. No scene may
    /// be live.
    pub(super) fn set_lesson(&mut self, lesson: Lesson) {
        self.answers.revise(&lesson, self.draft.id());
        self.show_lesson(lesson);
    }

    fn show_lesson(&mut self, lesson: Lesson) {
        let earlier = std::mem::take(&mut self.resting);
        for (number, scene) in lesson.scenes.iter().enumerate() {
            let place = scene.with_work(self.answers.works().get(&number));
            self.resting.push(match earlier.iter().find(|resting| resting.place == place) {
                Some(unchanged) => unchanged.clone(),
                None => Resting { place, still: None, is_fresh: false, tally: Tally::default() },
            });
        }
        self.document = Document::new(lesson);
        self.slide = self.slide.min(self.document.slides.len() - 1);
        self.marking.marks = None;
    }

    pub(super) fn lesson(&self) -> &Lesson {
        &self.document.lesson
    }

    pub fn text(&self) -> &str {
        self.document.text()
    }

    pub fn title(&self) -> &str {
        if self.is_list { "Lessons" } else { &self.document.title }
    }

    pub fn is_edited(&self) -> bool {
        self.mode == Mode::Edit && !self.is_list
    }

    pub(super) fn current_slide(&self) -> &Slide {
        &self.document.slides[self.slide]
    }

    pub(super) fn is_live(&self, scene: usize) -> bool {
        self.live.as_ref().is_some_and(|live| live.scene == scene)
    }

    pub(super) fn live_scene(&self) -> Option<&Scene> {
        let live = self.live.as_ref()?;
        Some(&self.lesson().scenes[live.scene])
    }

    /// Whether the user has changed the inputs that the lesson gave the live scene.
    pub(super) fn is_scene_altered(&self) -> bool {
        self.live.as_ref().is_some_and(|live| live.is_altered)
    }

    pub(super) fn points_of(&self, scene: usize) -> Points {
        self.resting[scene].tally.share_of(self.lesson().scenes[scene].points)
    }

    pub(super) fn points(&self) -> Points {
        Points::total(self.lesson().problems().map(|(scene, _)| self.points_of(scene)))
    }

    /// Returns false if storage is full or denied.
    pub fn save_draft(&mut self) -> bool {
        let is_saved = save_text(&mut self.draft, self.document.text());
        self.unsaved_since = if is_saved { None } else { Some(storage::now()) };
        self.answers.notebook.set_draft(self.draft.id());
        is_saved
    }

    pub fn has_unsaved_text(&self) -> bool {
        self.unsaved_since.is_some()
    }

    /// The link to the text, if that is newer than its draft.
    pub fn unsaved_text(&self) -> Option<LessonLink> {
        Some(LessonLink {
            edited: Some(self.unsaved_since?),
            draft: self.draft.id().map(str::to_owned),
            ..LessonLink::of(self.text())
        })
    }

    /// For the address bar. `place` is the one on the stage.
    pub fn address(&self, place: &Place) -> LessonLink {
        let mut link = LessonLink {
            mode: self.mode,
            is_presenting: self.is_presenting,
            slide: self.slide,
            draft: self.draft.id().map(str::to_owned),
            edited: self.unsaved_since,
            ..self.answers.in_address()
        };
        if !self.is_list {
            link.text = Some(self.text().to_owned());
        }
        let is_slide_live = self.current_slide().scene.is_some_and(|scene| self.is_live(scene));
        if is_slide_live && !self.is_scene_altered() {
            link.step = Some(place.settings.step);
        }
        link
    }
}
