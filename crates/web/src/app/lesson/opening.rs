//! Into a lesson, and out of it.

use crate::app::model::{App, Unwritten};
use crate::app::visit::{Reveal, Visit};
use crate::browser::files::Opened;
use crate::browser::storage::{self, DraftKind, DraftSlot};
use cflab_lessons::Lesson;
use cflab_lessons::link::{LessonLink, Mode};
use cflab_lessons::scheme::scheme_of;

impl App {
    pub(in crate::app) fn open_lesson(&mut self, mut link: LessonLink, is_milestone: bool) {
        self.flush();
        self.unwritten = None;
        self.leave_lesson();
        // The Back button returns to an address from before a scene was added.
        let draft = link.draft.as_ref().and_then(|id| storage::draft(DraftKind::Lesson, id));
        if let Some(text) = draft.as_ref().and_then(|draft| draft.link.get("t")) {
            link.text = Some(text.to_owned());
        }
        let step = link.step;
        let mut visit = Visit::new(
            link,
            DraftSlot::new(DraftKind::Lesson, draft.map(|own| own.id)),
            self.state.clone(),
        );
        let slide = &visit.slides[visit.slide];
        visit.reveal = Some(if visit.slide == 0 { Reveal::Top } else { Reveal::Line(slide.line) });
        // One scene that moves shows what the others can do.
        let opens_live = visit.lesson.scenes.first().is_some_and(|first| !first.place.is_problem());
        let live = match visit.mode {
            _ if visit.is_presenting => slide.scene,
            Mode::Read => slide.scene.filter(|_| step.is_some()).or(opens_live.then_some(0)),
            Mode::Edit | Mode::Mark => None,
        };
        let (step, is_written) =
            (step.filter(|_| slide.scene.is_some()), visit.mode == Mode::Edit && !visit.is_list);
        (self.visit, self.refused_link, self.toast) = (Some(visit), None, None);
        if std::mem::take(&mut self.offers_course) {
            storage::note_offered();
        }
        self.open_scene(live, step);
        self.record(Unwritten { is_milestone, alters_draft: is_written });
    }

    /// Returns to the user's own work. False if no lesson was open.
    pub(in crate::app) fn leave_lesson(&mut self) -> bool {
        if self.visit.is_none() {
            return false;
        }
        self.flush();
        self.clear_stage();
        if let Some(visit) = self.visit.take() {
            self.state = visit.outside;
        }
        gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
        true
    }

    /// Returns false if the files have nothing to do with lessons.
    pub(in crate::app) fn import_lesson(&mut self, opened: &Opened) -> bool {
        let mut submissions = opened.submissions.clone();
        let links: Vec<&String> =
            opened.submissions.iter().flat_map(|file| &file.fragments).collect();
        let is_hand_in = |fragment: &&String| {
            LessonLink::parse(fragment).map_or(true, |own| !own.student.is_empty())
        };
        let has_hand_ins = links.iter().any(is_hand_in);
        let own_sheet =
            self.visit.as_ref().filter(|visit| visit.lesson.is_sheet() && !visit.is_hand_in);
        // While a sheet is open, no file among the hand-ins may take its place.
        if own_sheet.is_some_and(|visit| has_hand_ins || visit.mode == Mode::Mark) {
            self.mark(submissions);
        } else if let Some((text, at)) = &opened.lesson {
            self.open_file(text);
            if has_hand_ins {
                submissions.remove(*at);
                self.mark(submissions);
            }
        } else if let [only] = links[..] {
            match scheme_of(only).parse(only) {
                Ok(link) => self.open(&link, true),
                Err(error) => self.notify(error.to_string()),
            }
        } else if !links.is_empty() {
            self.notify(
                "To mark these, open your own copy of the sheet first, and drop them on that."
                    .to_owned(),
            );
        } else {
            return false;
        }
        true
    }

    /// It becomes one of the user's lessons, so that scenes can be added to it.
    fn open_file(&mut self, text: &str) {
        let text = Lesson::read(text).text;
        let same = storage::drafts(DraftKind::Lesson)
            .into_iter()
            .find(|draft| draft.link.get("t") == Some(&text));
        self.open_lesson(
            LessonLink { draft: same.map(|draft| draft.id), ..LessonLink::of(&text) },
            true,
        );
        self.record(Unwritten { is_milestone: false, alters_draft: true });
    }
}
