//! The lesson that was edited last, which “Add to lesson” appends to.

use super::document::{save_text, stored_text};
use crate::browser::storage::{self, DraftKind, DraftSlot};
use crate::message::Message;
use crate::shell::{Offer, Shell};
use crate::stage::Stage;
use cflab_lessons::Lesson;
use cflab_lessons::lesson::writing::{NEW, with_scene};
use cflab_lessons::link::{LessonLink, Mode};

#[derive(Default)]
pub struct LastEdited {
    /// Its text and draft, if the browser could not store its last change.
    pub unsaved: Option<LessonLink>,
}

impl LastEdited {
    /// The link that opens it in the editor. If there is none, that is a new lesson.
    pub fn link(&self) -> LessonLink {
        let latest = storage::drafts(DraftKind::Lesson).into_iter().next();
        if let Some(unsaved) = &self.unsaved
            && unsaved.edited >= latest.as_ref().map(|draft| draft.saved)
        {
            return LessonLink { mode: Mode::Edit, ..unsaved.clone() };
        }
        let text = latest.as_ref().and_then(|draft| stored_text(&draft.link));
        let link = LessonLink::of(text.unwrap_or(NEW));
        LessonLink { mode: Mode::Edit, draft: latest.map(|draft| draft.id), ..link }
    }

    /// Appends the place on the stage as a scene, and says so.
    pub fn add_scene(&mut self, stage: &Stage, shell: &mut Shell) {
        if stage.is_refused() {
            return shell.notify("This shows nothing yet, so it is not added. Mend it first.");
        }
        let link = self.link();
        let lesson = Lesson::read(&with_scene(&link.text.unwrap_or_default(), stage.place()));
        let mut draft = DraftSlot::new(DraftKind::Lesson, link.draft);
        let is_saved = save_text(&mut draft, &lesson.text);

        let mut notice =
            format!("Added to “{}”, as scene {}.", lesson.title(), lesson.scenes.len());
        let frame = stage.frame();
        let is_at_end = frame.step > 0 && frame.step == frame.last_step();
        if is_at_end && !stage.place().is_problem() {
            notice += " It shows only this last step, unless you change “From step” in the lesson.";
        }
        let offer = Offer { label: "Open the lesson", message: Message::OpenLastEdited };
        if !is_saved {
            notice +=
                " The browser could not store it, so export the lesson before you close this tab.";
            shell.notify_offering(notice, offer);
        } else if !stage.place().settings.is_presenting {
            shell.mention(notice, offer);
        }
        self.unsaved = (!is_saved).then(|| LessonLink {
            draft: draft.id().map(str::to_owned),
            edited: Some(storage::now()),
            ..LessonLink::of(&lesson.text)
        });
    }
}

/// The link to a lesson that was opened as a file. If a draft has the same text, it goes on.
pub fn link_to_file(content: &str) -> LessonLink {
    let text = Lesson::tidy_text(content);
    let drafts = storage::drafts(DraftKind::Lesson);
    let same = drafts.into_iter().find(|draft| stored_text(&draft.link) == Some(&text));
    LessonLink { draft: same.map(|draft| draft.id), ..LessonLink::of(&text) }
}
