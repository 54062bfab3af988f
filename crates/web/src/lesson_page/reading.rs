//! Reads a lesson while it is typed. A worker of its own does that, so that a key never waits for
//! a long lesson, and the preview never waits for a slow scene or an export.

use super::model::LessonPage;
use crate::stage::Stage;
use crate::worker::{Event, Job, Reply, Request};
use cflab_lessons::Lesson;
use cflab_views::inputs::route::Route;
use cflab_views::session::place::Place;

impl LessonPage {
    /// Until the worker answers, the page shows the lesson as it was last read.
    pub(super) fn set_text(&mut self, text: String, stage: &mut Stage) {
        self.close_scene(stage);
        self.document.unread_text = Some(text.clone());
        // Every request has a place, though this job does not use it.
        self.reader.ask(Request { place: Place::new(Route::HOME), job: Job::ReadLesson(text) });
    }

    /// Takes in what the reading worker sends. Returns whether the page must be drawn again.
    pub fn follow_reader(&mut self, event: &Event) -> bool {
        let request = self.reader.handle(event);
        match (event, request.as_ref().map(|request| &request.job)) {
            (Event::Reply(Reply::Lesson(lesson)), Some(Job::ReadLesson(text))) => {
                self.take_lesson(lesson.clone(), text);
            }
            (Event::Crashed | Event::NoWorker, _) => self.catch_up(),
            _ => return false,
        }
        true
    }

    /// `lesson` is what the worker made of `text`. The user may have typed on since.
    fn take_lesson(&mut self, lesson: Lesson, text: &str) {
        // If nothing is unread, the page has caught up by itself.
        let Some(newest_text) = self.document.unread_text.take() else { return };
        self.set_lesson(lesson);
        if newest_text != text {
            self.document.unread_text = Some(newest_text);
        }
    }

    /// Whether the preview is of an older text than the editor's.
    pub(super) fn is_behind(&self) -> bool {
        self.document.unread_text.is_some()
    }

    /// Reads the newest text here and now, if the worker's answer is still to come. Whatever acts
    /// on scenes or slides must not act on those of an older text.
    pub fn catch_up(&mut self) {
        if let Some(text) = self.document.unread_text.take() {
            self.set_lesson(Lesson::read(&text));
        }
    }

    /// Catches up, and gives the number that a scene of the preview has in the newest text. That is
    /// the nearest scene with the same link; `None` if the text has lost it.
    pub(super) fn catch_up_with_scene(&mut self, number: usize) -> Option<usize> {
        let link = self.lesson().scenes.get(number)?.link.clone();
        self.catch_up();
        let scenes = &self.lesson().scenes;
        let same = (0..scenes.len()).filter(|&candidate| scenes[candidate].link == link);
        same.min_by_key(|candidate| candidate.abs_diff(number))
    }
}
