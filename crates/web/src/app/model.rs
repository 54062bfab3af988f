//! What the app holds.

use crate::lesson_page::{LastEdited, LessonPage};
use crate::message::Message;
use crate::recorder::Recorder;
use crate::shell::Shell;
use crate::stage::Stage;
use crate::workbench::Workbench;
use cflab_core::link::Link;
use cflab_lessons::link::LessonLink;
use gloo::events::EventListener;
use yew::Callback;

/// An address that cannot be trusted.
pub struct RefusedLink {
    pub reason: String,
    /// What can be opened anyway.
    pub remains: Option<Link>,
}

pub struct App {
    pub(super) stage: Stage,
    pub(super) workbench: Workbench,
    /// While a lesson is open, it has the stage.
    pub(super) lesson: Option<LessonPage>,
    pub(super) last_edited: LastEdited,
    /// The addresses of sheets that were left with answers which the storage would not take.
    pub(super) left_unsaved: Vec<LessonLink>,
    /// It is shown in place of everything else.
    pub(super) refused_link: Option<RefusedLink>,
    pub(super) shell: Shell,
    pub(super) recorder: Recorder,
    _listeners: Vec<EventListener>,
}

impl App {
    pub(super) fn new(send: Callback<Message>, listeners: Vec<EventListener>) -> App {
        App {
            stage: Stage::new(Workbench::initial_state(), &send),
            workbench: Workbench::default(),
            lesson: None,
            last_edited: LastEdited::default(),
            left_unsaved: Vec::new(),
            refused_link: None,
            recorder: Recorder::new(send.clone()),
            shell: Shell::new(send),
            _listeners: listeners,
        }
    }

    pub(super) fn is_presenting(&self) -> bool {
        match &self.lesson {
            Some(lesson) => lesson.is_presenting,
            None => self.stage.place().settings.is_presenting,
        }
    }

    /// Whether the page shows the list of lessons, which cannot be presented, shared or exported.
    pub(super) fn is_lesson_list(&self) -> bool {
        self.lesson.as_ref().is_some_and(|lesson| lesson.is_list)
    }
}
