//! Hands what the worker sends to the part that has asked for it.

use super::model::App;
use crate::browser::saving;
use crate::message::{Dialog, Message};
use crate::stage::Origin;
use crate::worker::{Event, Job, Reply, Request};
use cflab_lessons::slides::still::Still;
use cflab_views::export::File;
use std::rc::Rc;

impl App {
    /// Returns whether the page must be drawn again.
    pub(super) fn receive(&mut self, event: &Event) -> bool {
        let request = self.stage.client.handle(event);
        if let Some(request) = &request {
            match (&request.job, event) {
                (_, Event::Reply(Reply::Ready)) => return false,
                // They are drawn with that frame, or once it turns out to be slow.
                (_, Event::Reply(Reply::Read(notes))) if self.stage.awaits_first_frame() => {
                    self.stage.take_reading_notes(notes, request);
                    return self.stage.client.is_slow();
                }
                // Nobody waits for these two jobs, so the page says nothing of how they go.
                (Job::Ahead, Event::Reply(reply)) => {
                    self.take_frame_ahead(reply, request);
                    return false;
                }
                (Job::Still, Event::Reply(_) | Event::Slow | Event::Crashed) => {
                    return self.take_still(event, request);
                }
                (_, Event::Reply(reply)) => self.take_reply(reply, request),
                _ => {}
            }
        }
        match event {
            Event::Crashed => self.give_up(
                "CFLab failed on this input, perhaps for lack of memory. Your text is safe: \
                 change it, or try again.",
            ),
            Event::NoWorker => self.give_up(
                "CFLab could not start its background worker. The network may be down, or the \
                 site or browser forbids workers.",
            ),
            Event::Reply(_) | Event::Slow => {}
        }
        self.stage.continue_search();
        self.press_waiting_keys();
        true
    }

    fn take_reply(&mut self, reply: &Reply, request: &Rc<Request>) {
        match reply {
            Reply::Ready | Reply::Still(_) | Reply::Lesson(_) => {}
            Reply::Read(notes) => self.stage.take_reading_notes(notes, request),
            Reply::Frame(outcome) => {
                self.stage.show(outcome, request);
                // Before a key that has waited for this frame leaves its scene.
                if let Some(lesson) = &mut self.lesson {
                    lesson.follow_tally(&self.stage);
                }
                // Also if the student has typed on meanwhile, as they have been told it is right.
                if let Ok(frame) = outcome
                    && let Some(record) = &frame.record
                    && request.place.is_same_task(self.stage.place())
                {
                    self.act(record.clone(), Origin::User);
                }
            }
            Reply::Errand(outcome) => {
                if let Err(error) = self.stage.finish_errand(request, outcome) {
                    self.shell.notify(error);
                }
                self.work_off();
            }
            Reply::File(Ok(file)) => self.save(file.clone()),
            Reply::File(Err(refusal)) => self.shell.notify(refusal),
            Reply::MarksSoFar(marks) => {
                if let Some(lesson) = &mut self.lesson {
                    lesson.take_marks(&Ok(marks.clone()), &request.job);
                }
            }
            Reply::Marks(marks) => {
                if let Some(lesson) = &mut self.lesson {
                    lesson.take_marks(marks, &request.job);
                }
            }
        }
    }

    fn take_frame_ahead(&mut self, reply: &Reply, request: &Rc<Request>) {
        if let Reply::Frame(Ok(frame)) = reply
            && self.stage.take_frame_ahead(frame, request)
        {
            self.use_spare_time();
        }
    }

    /// Returns whether the page must be drawn again.
    fn take_still(&mut self, event: &Event, request: &Request) -> bool {
        let still = match event {
            Event::Reply(Reply::Still(still)) => still.clone(),
            Event::Crashed => {
                // A request for the live scene's frame may have gone down with the worker.
                self.stage.ask_for_frame();
                Still::failed("CFLab failed on this input, perhaps for lack of memory.".to_owned())
            }
            _ => return false,
        };
        if let Some(lesson) = &mut self.lesson {
            lesson.take_still(still, &request.place);
        }
        true
    }

    /// While the worker has nothing else to do, it makes the frames that the next key may want, and
    /// then the stills of a lesson.
    pub(super) fn use_spare_time(&mut self) {
        self.stage.look_ahead();
        let is_handing_in = self.shell.dialog == Some(Dialog::HandIn);
        if self.stage.has_spare_time()
            && let Some(lesson) = &self.lesson
            && let Some(place) = lesson.wanted_still(is_handing_in)
        {
            self.stage.client.ask(Request { place: place.clone(), job: Job::Still });
        }
    }

    /// Ends the worker, and says why: on the stage if that is in use, or else in a notice.
    pub(super) fn give_up(&mut self, message: &str) {
        self.stage.give_up(message);
        if self.stage.is_vacant() {
            self.shell.notify(message);
        }
    }

    fn save(&self, file: File) {
        let send = self.shell.send.clone();
        wasm_bindgen_futures::spawn_local(async move {
            let notice = match saving::save(&file).await {
                Ok(notes) if notes.is_empty() => None,
                Ok(notes) => Some(notes.join(" ")),
                Err(_) => Some(saving::FAILED.to_owned()),
            };
            send.emit(Message::Notify(notice));
        });
    }
}
