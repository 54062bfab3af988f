//! The app as a component: what each message does.

use super::listeners;
use super::model::App;
use crate::message::{Dialog, LessonFile, LessonMessage, Message};
use crate::recorder::Unwritten;
use crate::stage::Origin;
use crate::worker::Job;
use yew::prelude::*;

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(cx: &Context<Self>) -> App {
        let send = cx.link().callback(|message| message);
        let mut app = App::new(send.clone(), listeners::attach(&send));
        app.open_first_address();
        app
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        if message.interrupts() {
            self.stage.playback.pause();
            self.stage.playback.waiting_steps = 0;
            self.shell.close_menu();
            self.shell.dialog = None;
        }
        let must_draw = self.handle(message);
        if let Some(lesson) = &mut self.lesson {
            lesson.follow_tally(&self.stage);
        }
        must_draw
    }

    fn view(&self, _: &Context<Self>) -> Html {
        self.page()
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        self.finish_drawing();
    }
}

impl App {
    /// Returns whether the page must be drawn again.
    fn handle(&mut self, message: Message) -> bool {
        match message {
            // The stage.
            Message::Act(action) | Message::Adjust(action) => self.act(action, Origin::User),
            Message::Continue(action) => self.act(action, Origin::Drag),
            Message::Type(key, text) => self.take_typed(key, text),
            Message::Point(target) => return self.stage.point_at(target),
            Message::Key(key) => return self.take_key(key),
            Message::Zoom(subject, factor) => {
                self.stage.screen.zoom(subject, factor);
                return false;
            }
            Message::Resized => self.follow_resize(),
            Message::Tick => {
                self.stage.tick();
                self.work_off();
            }
            Message::NextSpeed => self.stage.playback.next_speed(),
            Message::ToggleInput => {
                self.stage.attention.is_input_open = !self.stage.attention.is_input_open;
            }
            Message::RevealVerdict => self.stage.attention.shows_verdict = true,
            Message::StopPresenting if self.is_presenting() => self.set_presenting(false),
            Message::StopPresenting => return false,

            // The worker.
            Message::Worker(event) => return self.receive(&event),
            Message::Export(wanted) => {
                self.shell.dialog = None;
                self.stage.ask(Job::Export(wanted));
            }
            Message::Cancel => match self.stage.stop_of_search() {
                Some(stop) => self.act(stop, Origin::User),
                None => self.give_up("Cancelled."),
            },

            // The address, files and storage.
            Message::Navigate => self.follow_address(),
            Message::Open(link) => self.open(&link, Unwritten::MILESTONE),
            Message::Go(route) => self.go(route),
            Message::Import(opened) => self.import(&opened),
            Message::Stored => return self.follow_other_tabs(),
            Message::Flush => {
                let warning = self.shell.storage_warning;
                self.flush();
                return self.shell.storage_warning != warning;
            }

            // Lessons.
            Message::Lesson(message) => self.update_lesson(message),
            Message::LessonReader(event) => {
                return self.lesson.as_mut().is_some_and(|lesson| lesson.follow_reader(&event));
            }
            Message::AddToLesson => {
                self.shell.dialog = None;
                self.last_edited.add_scene(&self.stage, &mut self.shell);
            }
            Message::OpenLastEdited => {
                self.open_lesson(self.last_edited.link(), Unwritten::MILESTONE);
            }
            Message::DeclineCourse => {
                self.workbench.withdraw_course_offer();
                self.stage.screen.forget_sizes();
            }

            // The shell.
            Message::Notify(Some(notice)) => self.shell.notify(notice),
            Message::Notify(None) => self.shell.dismiss_notice(),
            Message::OpenMenu(menu) if menu == self.shell.open_menu => return false,
            Message::OpenMenu(menu) => self.shell.open_menu = menu,
            Message::OpenDialog(dialog) => {
                self.stage.playback.pause();
                // A dialog lists the slides and problems of the newest text.
                if let Some(lesson) = &mut self.lesson {
                    lesson.catch_up();
                }
                if dialog == Some(Dialog::HandIn) {
                    self.follow_other_tabs();
                }
                self.shell.dialog = dialog;
            }
        }
        true
    }

    fn update_lesson(&mut self, message: LessonMessage) {
        match &message {
            LessonMessage::ClearAll => self.left_unsaved.clear(),
            LessonMessage::RemoveSheet(text) => {
                self.left_unsaved.retain(|left| left.text.as_ref() != Some(text));
            }
            _ => {}
        }
        let is_within_dialog =
            matches!(message, LessonMessage::Student(_) | LessonMessage::Save(LessonFile::HandIn));
        if !is_within_dialog {
            self.shell.dialog = None;
            self.stage.playback.waiting_steps = 0;
        }
        // The entry that Back returns to must be up to date.
        if matches!(message, LessonMessage::Mode(_)) {
            self.flush();
        }
        let Some(lesson) = &mut self.lesson else { return };
        let unwritten = lesson.update(message, &mut self.stage, &mut self.shell);
        self.work_off();
        if let Some(change) = unwritten {
            self.record(change);
        }
    }

    fn follow_resize(&mut self) {
        let was_narrow = self.stage.is_narrow();
        self.stage.follow_resize();
        if let Some(lesson) = &self.lesson
            && self.stage.is_narrow() != was_narrow
            && !self.stage.is_vacant()
        {
            self.act(lesson.scene_layout(&self.stage), Origin::Lesson);
        }
    }

    /// Returns whether the page must be drawn again.
    fn follow_other_tabs(&mut self) -> bool {
        let Some(lesson) = &mut self.lesson else { return false };
        // What is typed here and not yet stored must not be replaced.
        let has_new_text =
            !self.recorder.has_unsaved_draft() && lesson.follow_draft(&mut self.stage);
        let has_new_answers = lesson.follow_storage(&mut self.stage);
        self.work_off();
        if has_new_text || has_new_answers {
            self.record(Unwritten::ADDRESS);
        }
        true
    }
}
