//! Carries out the stage's actions, and records what they change.

use super::model::App;
use crate::browser::address::Written;
use crate::browser::storage;
use crate::lesson_page::LessonPage;
use crate::message::Message;
use crate::recorder::Unwritten;
use crate::shell::Offer;
use crate::stage::Origin;
use cflab_core::link::Link;
use cflab_core::notation::is_jflap;
use cflab_views::inputs::action::{Action, Errand};
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::state::Effect;

impl App {
    /// At once, unless it or an action before it waits for the worker.
    pub(super) fn act(&mut self, action: Action, origin: Origin) {
        self.stage.enqueue(action, origin);
        self.work_off();
    }

    /// Applies the actions in the stage's queue, up to one that waits for the worker.
    pub(super) fn work_off(&mut self) {
        while let Some((action, origin)) = self.stage.next_action() {
            self.apply(&action, origin);
        }
    }

    /// Typing passes the queue, as the editor shows the text already.
    pub(super) fn take_typed(&mut self, key: TextKey, text: String) {
        // A JFLAP file that is pasted into an editor is opened as a file.
        let mut opening = None;
        if is_jflap(&text) && self.lesson.is_none() {
            let before = self.stage.place().texts.text(key).to_owned();
            opening = Some(Action::default().after(Errand::OpenTyped { key, before }));
        }
        let typing = self.stage.state().typing(key, text);
        self.apply(&typing, Origin::User);
        // A class should guess first.
        self.stage.attention.shows_verdict = !self.is_presenting();
        if let Some(opening) = opening {
            self.act(opening, Origin::File);
        }
    }

    fn apply(&mut self, action: &Action, origin: Origin) {
        // The entry that Back returns to must be up to date.
        if action.leaves_view() || action.notice.is_some() {
            self.flush();
        }
        let effect = match self.stage.apply(action, origin) {
            Ok(effect) => effect,
            Err(error) => return self.shell.notify(error),
        };
        self.update_notice(action, origin, &effect);
        storage::remember(&effect.preferences);
        if origin == Origin::File {
            self.refused_link = None;
        }
        let change = match &mut self.lesson {
            Some(lesson) => {
                lesson.follow_action(origin, &mut self.stage);
                Unwritten::ADDRESS
            }
            None => self.workbench.follow(action, origin, &effect, self.stage.state()),
        };
        self.record(change);
        self.stage.ask_for_frame();
    }

    /// Shows the action's notice, or takes away one that it has outdated.
    fn update_notice(&mut self, action: &Action, origin: Origin, effect: &Effect) {
        let Some(notice) = &action.notice else {
            if origin != Origin::Link && (action.undoes() || effect.alters_text) {
                self.shell.dismiss_outdated_notice();
            }
            return;
        };
        let undo = Offer { label: "Undo", message: Message::Act(Action::undo()) };
        if action.is_notice_lasting {
            self.shell.notify_offering(notice.clone(), undo);
        } else if !self.is_presenting() {
            self.shell.mention(notice.clone(), undo);
        }
    }

    /// Writes the address and the draft: at once if that is cheap, or else after a pause.
    pub(super) fn record(&mut self, change: Unwritten) {
        if self.recorder.note(change, &self.link()) {
            self.flush();
        }
    }

    /// Writes now what was put off.
    pub(super) fn flush(&mut self) {
        let Some(change) = self.recorder.take() else { return };
        // First, as the address of a lesson names its draft.
        let is_saved = !change.alters_draft || self.save_draft();
        let written = self.recorder.write_address(&self.link(), change.is_milestone);
        if !is_saved || self.lesson.as_ref().is_some_and(LessonPage::has_unsaved_answers) {
            self.shell.warn_of_storage(written != Written::TooLong);
        }
    }

    /// What the address should be.
    fn link(&self) -> Link {
        match &self.lesson {
            Some(lesson) => lesson.address(self.stage.place()).link(),
            None => self.stage.place().link(),
        }
    }

    /// Returns false if storage is full or denied.
    pub(super) fn save_draft(&mut self) -> bool {
        match &mut self.lesson {
            Some(lesson) => {
                let is_saved = lesson.save_draft();
                self.last_edited.unsaved = lesson.unsaved_text();
                is_saved
            }
            None => self.workbench.save_draft(self.stage.place()),
        }
    }
}
