//! What each message about lessons does.

use crate::app::model::{App, Unwritten};
use crate::app::visit::Reveal;
use crate::browser::storage;
use crate::message::{LessonFile, LessonMessage};
use cflab_lessons::lesson::writing::{NEW, with_key};
use cflab_lessons::link::{LessonLink, Mode};

impl App {
    pub(in crate::app) fn update_lesson(&mut self, message: LessonMessage) {
        let keeps_dialog = matches!(
            message,
            LessonMessage::Student(_)
                | LessonMessage::Stored
                | LessonMessage::Save(LessonFile::HandIn)
        );
        if !keeps_dialog {
            (self.dialog, self.waiting_keys) = (None, 0);
        }
        match (message, &mut self.visit) {
            (LessonMessage::Add, _) => self.add_to_lesson(),
            (LessonMessage::OpenWritten, _) => self.open_lesson(self.written_lesson(), true),
            (LessonMessage::New, _) => {
                self.open_lesson(LessonLink { mode: Mode::Edit, ..LessonLink::of(NEW) }, true)
            }
            (LessonMessage::DeclineCourse, _) => {
                self.offers_course = false;
                self.screen.forget_sizes();
                storage::note_offered();
            }
            (_, None) => {}
            (LessonMessage::Mode(Mode::Mark), _) => self.mark(Vec::new()),
            (LessonMessage::Mode(mode), _) => self.set_mode(mode),
            (LessonMessage::Write(text, line), _) => self.write(&text, line),
            (LessonMessage::SetKey(at, key, value), Some(visit)) => {
                let Some(scene) = visit.lesson.scenes.get(at) else { return };
                let (text, line) = (with_key(&visit.lesson, scene, key, &value), scene.line);
                self.write(&text, line);
            }
            (LessonMessage::Activate(scene), _) => self.activate(scene),
            (LessonMessage::Restore, Some(visit)) => {
                let (scene, step) = visit.live.as_ref().map(|live| (live.scene, live.step)).unzip();
                self.open_scene(scene, step);
            }
            (LessonMessage::GoToSlide(slide), _) => self.go_to_slide(slide, false),
            (LessonMessage::Student(name), Some(visit)) => {
                if !visit.is_hand_in {
                    storage::save_student(&name);
                }
                visit.student = name;
            }
            (LessonMessage::Save(file), _) => self.save_lesson(file),
            (LessonMessage::ForgetHandIns, Some(visit)) => {
                (visit.submissions, visit.marks) = (Vec::new(), None)
            }
            (LessonMessage::Stored, _) => self.follow_draft(),
        }
    }

    pub(super) fn set_mode(&mut self, mode: Mode) {
        self.flush();
        let Some(visit) = &mut self.visit else { return };
        (visit.mode, visit.is_presenting, visit.reveal) = (mode, false, Some(Reveal::Top));
        self.open_scene(None, None);
        // What is edited becomes the user's own, and the lesson that scenes are added to.
        self.record(Unwritten { is_milestone: true, alters_draft: mode == Mode::Edit });
    }
}
