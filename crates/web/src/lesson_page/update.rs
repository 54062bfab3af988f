//! What each message does to an open lesson.

use super::document::stored_text;
use super::model::{LessonPage, Reveal};
use crate::browser::storage::{self, DraftKind, DraftSlot};
use crate::message::LessonMessage;
use crate::recorder::Unwritten;
use crate::shell::Shell;
use crate::stage::Stage;
use crate::worker::{Job, Marks};
use cflab_lessons::hand_ins::Submission;
use cflab_lessons::lesson::writing::with_key;
use cflab_lessons::link::Mode;
use cflab_lessons::marks::marker::SheetError;

impl LessonPage {
    /// Returns what the address and the draft now lack.
    pub fn update(
        &mut self,
        message: LessonMessage,
        stage: &mut Stage,
        shell: &mut Shell,
    ) -> Option<Unwritten> {
        match message {
            LessonMessage::Write { text, caret_line } => {
                return Some(self.write(text, caret_line, stage));
            }
            LessonMessage::SetKey { scene, key, value } => {
                let number = self.catch_up_with_scene(scene)?;
                let scene = &self.lesson().scenes[number];
                let text = with_key(self.lesson(), scene, key, &value);
                let unwritten = self.write(text, scene.line, stage);
                // The field shows the lesson's value, so it must have the new one at once.
                self.catch_up();
                return Some(unwritten);
            }
            LessonMessage::Mode(Mode::Mark) => {
                // It may say that the last marking was cancelled.
                shell.dismiss_notice();
                return self.mark(Vec::new(), stage);
            }
            LessonMessage::Mode(mode) => return Some(self.set_mode(mode, stage)),
            LessonMessage::GoToSlide(slide) => {
                self.catch_up();
                self.go_to_slide(slide, stage);
                return Some(Unwritten::ADDRESS);
            }
            LessonMessage::Activate(scene) => {
                let number = self.catch_up_with_scene(scene)?;
                self.activate(number, stage);
            }
            LessonMessage::Restore => self.restore_scene(stage),
            LessonMessage::Student(name) => self.answers.rename(name),
            LessonMessage::AcceptOffer => {
                return self.change_answers(stage, |answers| answers.accept_offer());
            }
            LessonMessage::DeclineOffer => {
                return self.change_answers(stage, |answers| answers.decline_offer());
            }
            LessonMessage::Adopt(winner) => {
                self.change_answers(stage, |answers| answers.adopt(winner));
                return Some(Unwritten::MILESTONE);
            }
            LessonMessage::AdoptAlone => {
                let text = self.text().to_owned();
                self.change_answers(stage, |answers| answers.adopt_alone(&text));
                return Some(Unwritten::MILESTONE);
            }
            LessonMessage::RemoveSheet(text) => {
                return self.change_answers(stage, |answers| answers.remove_sheet(&text));
            }
            LessonMessage::ClearAll => {
                shell.notify("Your name and all your answers are deleted from this browser.");
                return self.change_answers(stage, |answers| answers.clear_all());
            }
            LessonMessage::Save(file) => {
                self.catch_up();
                let has_new_answers = self.follow_storage(stage);
                self.save(file, stage, shell);
                return has_new_answers.then_some(Unwritten::ADDRESS);
            }
            LessonMessage::ForgetHandIns => self.marking = Default::default(),
        }
        None
    }

    fn set_mode(&mut self, mode: Mode, stage: &mut Stage) -> Unwritten {
        self.catch_up();
        self.mode = mode;
        self.is_presenting = false;
        self.reveal = Some(Reveal::Top);
        self.close_scene(stage);
        // What is edited becomes the user's own, and the lesson that scenes are added to.
        Unwritten { is_milestone: true, alters_draft: mode == Mode::Edit }
    }

    /// The preview follows to this line.
    fn write(&mut self, text: String, line: usize, stage: &mut Stage) -> Unwritten {
        self.set_text(text, stage);
        self.reveal = Some(Reveal::Near(line));
        Unwritten::DRAFT
    }

    /// Takes up what another tab has stored: scenes may be added there while the editor is open
    /// here. Returns whether the text has changed.
    pub fn follow_draft(&mut self, stage: &mut Stage) -> bool {
        if self.is_presenting {
            return false;
        }
        let Some(draft) = self.draft.id().and_then(|id| storage::draft(DraftKind::Lesson, id))
        else {
            return false;
        };
        if self.unsaved_since >= Some(draft.saved) {
            return false;
        }
        self.unsaved_since = None;
        self.draft = DraftSlot::new(DraftKind::Lesson, Some(draft.id));
        match stored_text(&draft.link) {
            Some(text) if text != self.text() => {
                self.set_text(text.to_owned(), stage);
                true
            }
            _ => false,
        }
    }

    /// Whether files that are dropped now are for marking against this lesson. While a sheet is
    /// open, no file among the hand-ins may take its place.
    pub fn takes_for_marking(&mut self, has_hand_ins: bool) -> bool {
        self.catch_up();
        let is_markers_sheet = self.lesson().is_sheet() && !self.answers.is_copy();
        is_markers_sheet && (has_hand_ins || self.mode == Mode::Mark)
    }

    /// Marks these along with the earlier ones. Returns what the address now lacks.
    pub fn mark(&mut self, submissions: Vec<Submission>, stage: &mut Stage) -> Option<Unwritten> {
        self.catch_up();
        let mut unwritten = None;
        if self.mode != Mode::Mark {
            unwritten = Some(self.set_mode(Mode::Mark, stage));
        }
        self.marking.add(submissions);
        if let Some(job) = self.marking.job(self.text()) {
            stage.ask(job);
        }
        unwritten
    }

    /// `job` is what the marks answer. The sheet or the hand-ins may have changed since.
    pub fn take_marks(&mut self, marks: &Result<Marks, SheetError>, job: &Job) {
        if self.marking.job(self.text()).as_ref() == Some(job) {
            self.marking.marks = Some(marks.clone());
        }
    }
}
