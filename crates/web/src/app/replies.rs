//! Takes in what the worker sends.

use super::model::App;
use crate::browser::saving;
use crate::message::Message;
use crate::worker::{Event, Reply, Request};
use cflab_views::action::Action;
use cflab_views::export::File;
use cflab_views::frame::Part;
use cflab_views::problem::{Outcome, Problem};
use std::rc::Rc;

impl App {
    pub(super) fn receive(&mut self, event: &Event) {
        let request = self.client.handle(event);
        match (event, request) {
            (Event::Reply(reply), Some(request)) => self.take_reply(reply, &request),
            (Event::Crashed, _) => self.give_up(
                "CFLab failed on this input, perhaps for lack of memory. Your text is safe: change it, or try again.",
            ),
            _ => {}
        }
        if self.problem.is_none() && self.frame.search.is_some() && !self.client.is_busy() {
            self.ask_for_frame();
        }
    }

    fn take_reply(&mut self, reply: &Reply, request: &Request) {
        match reply {
            Reply::Ready => {}
            Reply::Read(readouts) => {
                for readout in readouts {
                    let text = request.place.texts.text(readout.key).to_owned();
                    self.readings.insert(readout.key, Rc::new((text, readout.clone())));
                }
            }
            Reply::Frame(outcome) => self.show(outcome, request),
            Reply::File(Ok(file)) => self.save(file.clone()),
            Reply::File(Err(problem)) => self.notify(problem.message.to_string()),
            Reply::Errand(outcome) => self.finish_errand(request, outcome),
        }
    }

    fn show(&mut self, outcome: &Outcome, request: &Request) {
        let route = Some(request.place.route());
        if self.frame_route != route {
            (self.frame, self.frame_route) = (Rc::default(), route);
        }
        self.is_frame_fresh = request.place.is_same_trace(self.place());
        match outcome {
            Ok(frame) => (self.frame, self.problem) = (Rc::new(frame.clone()), None),
            Err(problem) => self.problem = Some(problem.clone()),
        }
    }

    fn save(&self, file: File) {
        let send = self.send.clone();
        wasm_bindgen_futures::spawn_local(async move {
            let note = match saving::save(&file).await {
                Ok(()) if file.notes.is_empty() => None,
                Ok(()) => Some(file.notes.join(" ")),
                Err(_) => Some("The browser could not make this file.".to_owned()),
            };
            send.emit(Message::Notify(note));
        });
    }

    pub(super) fn give_up(&mut self, message: &str) {
        self.client.stop();
        self.pending.clear();
        self.problem = Some(Problem::new(message).offering([Part::button("Try again", Action::default())]));
    }
}
