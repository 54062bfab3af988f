//! Takes in what the worker sends.

use super::model::App;
use crate::browser::keys::Key;
use crate::browser::saving;
use crate::message::Message;
use crate::worker::{Event, Job, Reply, Request};
use cflab_views::export::File;
use cflab_views::frame::refusal::Refusal;
use cflab_views::frame::{Frame, Part};
use cflab_views::inputs::action::Action;
use std::rc::Rc;

impl App {
    /// Returns whether the page must be drawn again.
    pub(super) fn receive(&mut self, event: &Event) -> bool {
        let request = self.client.handle(event);
        if let Some(request) = request.as_ref().filter(|request| request.job == Job::Ahead) {
            match event {
                Event::Reply(Reply::Frame(Ok(frame)))
                    if request.place.is_same_trace(self.place()) =>
                {
                    self.nearby.keep_wanted(request, frame);
                    self.look_ahead();
                    return false;
                }
                Event::Reply(_) => return false,
                Event::Slow | Event::Crashed | Event::NoWorker => {}
            }
        }
        if let Some(request) = request.as_ref().filter(|request| request.job == Job::Still)
            && !matches!(event, Event::NoWorker)
        {
            return self.take_still(event, &request.place);
        }
        match (event, request) {
            (Event::Reply(reply), Some(request)) => self.take_reply(reply, &request),
            (Event::Crashed, _) => self.give_up(
                "CFLab failed on this input, perhaps for lack of memory. Your text is safe: \
                 change it, or try again.",
            ),
            (Event::NoWorker, _) => self.give_up(
                "CFLab could not start its background worker. The network may be down, or the \
                 site or browser forbids workers.",
            ),
            _ => {}
        }
        if self.refusal.is_none() && self.frame.search.is_some() && !self.client.is_busy() {
            self.ask_for_frame();
        }
        while self.waiting_keys > 0 && !self.client.is_busy() {
            self.waiting_keys -= 1;
            self.press(Key::Forward);
        }
        true
    }

    fn take_reply(&mut self, reply: &Reply, request: &Rc<Request>) {
        match reply {
            Reply::Ready | Reply::Still(_) => {}
            Reply::Marks(marks) => self.take_marks(marks, &request.job),
            Reply::Read(reading_notes) => {
                for reading_note in reading_notes {
                    let text = request.place.texts.text(reading_note.key).to_owned();
                    self.readings.insert(reading_note.key, Rc::new((text, reading_note.clone())));
                }
            }
            Reply::Frame(outcome) => self.show(outcome, request),
            Reply::File(Ok(file)) => self.save(file.clone()),
            Reply::File(Err(refusal)) => self.notify(refusal.message.to_string()),
            Reply::Errand(outcome) => self.finish_errand(request, outcome),
        }
    }

    pub(super) fn show(&mut self, outcome: &Result<Rc<Frame>, Refusal>, request: &Rc<Request>) {
        // A scene that has been left must not show in the place of the next.
        if self.visit.is_some()
            && self.frame_route.is_none()
            && !request.place.is_same_task(self.place())
        {
            return;
        }
        let route = Some(request.place.route());
        if self.frame_route != route {
            (self.frame, self.frame_route, self.frame_request) = (Rc::default(), route, None);
            self.screen.reset_zoom();
        }
        self.is_frame_fresh = request.place.is_same_trace(self.place());
        let frame = match outcome {
            Ok(frame) => frame,
            Err(refusal) => return self.refusal = Some(refusal.clone()),
        };
        match self.frame_request.as_ref().map(|earlier| &earlier.place) {
            // Only the pointer has moved, or a search has gone on.
            Some(earlier) if *earlier == request.place => {}
            Some(earlier) if earlier.texts == request.place.texts => {
                self.screen.motion.prepare(&self.frame, frame)
            }
            _ => self.screen.motion.stop(),
        }
        if !self
            .frame_request
            .as_ref()
            .is_some_and(|earlier| earlier.place.is_same_trace(&request.place))
        {
            self.screen.forget_sizes();
        }
        if self.is_frame_fresh
            && frame.search.is_none()
            && !matches!(request.job, Job::Frame(Some(_)))
        {
            self.nearby.keep(request, frame);
        }
        self.nearby.plan(&self.frame, frame);
        (self.frame, self.frame_request, self.refusal) =
            (frame.clone(), Some(request.clone()), None);
        self.follow_tally();
    }

    fn save(&self, file: File) {
        let send = self.send.clone();
        wasm_bindgen_futures::spawn_local(async move {
            let note = match saving::save(&file).await {
                Ok(notes) if notes.is_empty() => None,
                Ok(notes) => Some(notes.join(" ")),
                Err(_) => Some("The browser could not make this file.".to_owned()),
            };
            send.emit(Message::Notify(note));
        });
    }

    pub(super) fn give_up(&mut self, message: &str) {
        self.client.stop();
        self.pending.clear();
        self.waiting_keys = 0;
        if !self.has_stage() {
            return self.notify(message.to_owned());
        }
        self.refusal =
            Some(Refusal::new(message).offering([Part::button("Try again", Action::default())]));
    }
}
