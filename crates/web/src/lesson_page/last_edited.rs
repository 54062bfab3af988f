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
    /// Its text, for where the browser stores nothing. Otherwise the latest draft counts.
    pub text: Option<String>,
}

impl LastEdited {
    /// The link that opens it in the editor. If there is none, that is a new lesson.
    pub fn link(&self, shell: &Shell) -> LessonLink {
        let mut link = LessonLink { mode: Mode::Edit, ..LessonLink::of(NEW) };
        if shell.has_warned_of_storage {
            link.text = self.text.clone().or(link.text);
        } else if let Some(latest) = storage::drafts(DraftKind::Lesson).into_iter().next() {
            link.text = stored_text(&latest.link).map(str::to_owned).or(link.text);
            link.draft = Some(latest.id);
        }
        link
    }

    /// Appends the place on the stage as a scene, and says so.
    pub fn add_scene(&mut self, stage: &Stage, shell: &mut Shell) {
        if stage.is_refused() {
            return shell.notify("This shows nothing yet, so it is not added. Mend it first.");
        }
        let link = self.link(shell);
        let lesson = Lesson::read(&with_scene(&link.text.unwrap_or_default(), stage.place()));
        let is_saved = save_text(&mut DraftSlot::new(DraftKind::Lesson, link.draft), &lesson.text);

        let mut notice =
            format!("Added to “{}”, as scene {}.", lesson.title(), lesson.scenes.len());
        let frame = stage.frame();
        let is_at_end = frame.step > 0 && frame.step == frame.last_step();
        if is_at_end && !stage.place().is_problem() {
            notice += " It shows only this last step, unless you change “From step” in the lesson.";
        }
        let offer = Offer { label: "Open the lesson", message: Message::OpenLastEdited };
        if !is_saved {
            shell.has_warned_of_storage = true;
            notice +=
                " The browser stores nothing, so export the lesson before you close this tab.";
            shell.notify_offering(notice, offer);
        } else if !stage.place().settings.is_presenting {
            shell.mention(notice, offer);
        }
        self.text = Some(lesson.text);
    }
}

/// The link to a lesson that was opened as a file. If a draft has the same text, it goes on.
pub fn link_to_file(content: &str) -> LessonLink {
    let text = Lesson::tidy_text(content);
    let drafts = storage::drafts(DraftKind::Lesson);
    let same = drafts.into_iter().find(|draft| stored_text(&draft.link) == Some(&text));
    LessonLink { draft: same.map(|draft| draft.id), ..LessonLink::of(&text) }
}
