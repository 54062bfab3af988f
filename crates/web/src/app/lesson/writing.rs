//! Writing a lesson: in the editor, and from the views.

use crate::app::model::{App, Unwritten};
use crate::app::visit::{Reveal, lesson_draft};
use crate::browser::storage::{self, DraftKind, DraftSlot};
use crate::message::{LessonMessage, Message};
use cflab_lessons::Lesson;
use cflab_lessons::lesson::writing::{NEW, with_scene};
use cflab_lessons::link::{LessonLink, Mode};

impl App {
    /// The lesson that was edited last, in the editor.
    pub(super) fn written_lesson(&self) -> LessonLink {
        let latest = storage::drafts(DraftKind::Lesson)
            .into_iter()
            .next()
            .filter(|_| !self.has_warned_of_storage);
        let text = match &latest {
            Some(draft) => draft.link.get("t"),
            None => self.written.as_deref().filter(|_| self.has_warned_of_storage),
        };
        let link = LessonLink::of(text.unwrap_or(NEW));
        LessonLink { mode: Mode::Edit, draft: latest.map(|draft| draft.id), ..link }
    }

    pub(super) fn add_to_lesson(&mut self) {
        if self.refusal.is_some() {
            return self
                .notify("This shows nothing yet, so it is not added. Mend it first.".to_owned());
        }
        let link = self.written_lesson();
        let lesson = Lesson::read(&with_scene(&link.text.unwrap_or_default(), self.place()));
        let is_saved =
            DraftSlot::new(DraftKind::Lesson, link.draft).save_link(&lesson_draft(&lesson.text));
        self.has_warned_of_storage |= !is_saved;
        let mut notice =
            format!("Added to “{}”, as scene {}.", lesson.title(), lesson.scenes.len());
        if !self.place().is_problem()
            && self.frame.step > 0
            && self.frame.step == self.frame.last_step()
        {
            notice += " It shows only this last step, unless you change “From step” in the lesson.";
        }
        if !is_saved {
            notice +=
                " The browser stores nothing, so export the lesson before you close this tab.";
        }
        self.announce(
            &notice,
            !is_saved,
            ("Open the lesson", Message::Lesson(LessonMessage::OpenWritten)),
        );
        self.written = Some(lesson.text);
    }

    /// The preview follows to this line.
    pub(super) fn write(&mut self, text: &str, line: usize) {
        self.clear_stage();
        let Some(visit) = &mut self.visit else { return };
        visit.set_text(text);
        visit.reveal = Some(Reveal::Near(line));
        self.record(Unwritten { is_milestone: false, alters_draft: true });
    }

    /// Scenes may be added in one tab while the editor is open in another.
    pub(super) fn follow_draft(&mut self) {
        let is_saved = self.unwritten.as_ref().is_none_or(|(unwritten, _)| !unwritten.alters_draft);
        let Some(visit) = self.visit.as_mut().filter(|visit| is_saved && !visit.is_presenting)
        else {
            return;
        };
        let Some(draft) = visit.draft.id().and_then(|id| storage::draft(DraftKind::Lesson, id))
        else {
            return;
        };
        visit.draft = DraftSlot::new(DraftKind::Lesson, Some(draft.id));
        if let Some(text) = draft.link.get("t").filter(|text| *text != visit.lesson.text) {
            visit.set_text(text);
            self.clear_stage();
            self.record(Unwritten::default());
        }
    }
}
