//! Asks the worker for frames, and takes them in.

use super::model::{Origin, Stage};
use crate::parts::editor::Reading;
use crate::worker::{Job, Request};
use cflab_views::frame::interaction::Target;
use cflab_views::frame::refusal::Refusal;
use cflab_views::frame::{Frame, Part};
use cflab_views::inputs::action::Action;
use cflab_views::session::reading_note::ReadingNote;
use std::rc::Rc;

impl Stage {
    /// Shows the frame of the present place: at once if it was made ahead, or else when it comes.
    pub fn ask_for_frame(&mut self) {
        // A reply that is still to come would replace a frame that is shown at once.
        if self.attention.target.is_none()
            && !self.client.is_busy()
            && let Some((request, frame)) = self.nearby.get(self.place())
        {
            return self.show(&Ok(frame), &request);
        }
        let lacks_texts = self.pending.front().is_some_and(|next| next.origin == Origin::Link);
        if !lacks_texts && !self.is_vacant() {
            self.ask(Job::Frame(self.attention.target));
        }
    }

    /// The pointer or the focus is now on `target`. Returns whether the page must be drawn again.
    pub fn point_at(&mut self, target: Option<Target>) -> bool {
        let has_moved = self.attention.target != target;
        self.attention.target = target;
        if !has_moved || self.is_refused() {
            return false;
        }
        self.ask_for_frame();
        !self.client.is_busy()
    }

    /// A search does one length for each frame, so the next frame is asked for at once.
    pub fn continue_search(&mut self) {
        if !self.is_refused() && self.frame().search.is_some() && !self.client.is_busy() {
            self.ask_for_frame();
        }
    }

    /// The action that stops the search, if one is going on.
    pub fn stop_of_search(&self) -> Option<Action> {
        if self.is_refused() { None } else { self.frame().search.clone() }
    }

    /// Whether the worker may be given a job that nobody waits for.
    pub fn has_spare_time(&self) -> bool {
        self.client.is_idle() && self.frame().search.is_none()
    }

    /// In spare time, has a frame made that the next key may want.
    pub fn look_ahead(&mut self) {
        if self.has_spare_time()
            && let Some(place) = self.nearby.next_wanted(self.state.place())
        {
            self.client.ask(Request { place, job: Job::Ahead });
        }
    }

    /// Keeps a frame that was made ahead. Returns false if the input has changed since.
    pub fn take_frame_ahead(&mut self, frame: &Rc<Frame>, request: &Rc<Request>) -> bool {
        let is_of_use = request.place.is_same_trace(self.place());
        if is_of_use {
            self.nearby.keep_wanted(request, frame);
        }
        is_of_use
    }

    pub fn take_reading_notes(&mut self, notes: &[ReadingNote], request: &Request) {
        for note in notes {
            let text = request.place.texts.text(note.key).to_owned();
            self.readings.insert(note.key, Rc::new(Reading { text, note: note.clone() }));
        }
    }

    /// `outcome` is what the worker made of `request`. After a refusal the last frame stays.
    pub fn show(&mut self, outcome: &Result<Rc<Frame>, Refusal>, request: &Rc<Request>) {
        // A scene that has been left must not show in the place of the next.
        let awaits_scene = self.is_in_lesson() && self.shown.route.is_none();
        if awaits_scene && !request.place.is_same_task(self.place()) {
            return;
        }
        let route = Some(request.place.route());
        if self.shown.route != route {
            self.shown.route = route;
            self.shown.frame = Rc::default();
            self.shown.request = None;
            self.screen.reset_zoom();
        }
        self.shown.is_fresh = request.place.is_same_trace(self.place());
        match outcome {
            Ok(frame) => self.replace_frame(frame, request),
            Err(refusal) => self.shown.refusal = Some(refusal.clone()),
        }
    }

    fn replace_frame(&mut self, frame: &Rc<Frame>, request: &Rc<Request>) {
        let earlier_place = self.shown.request.as_ref().map(|earlier| &earlier.place);
        match earlier_place {
            // Only the pointer has moved, or a search has gone on.
            Some(earlier) if *earlier == request.place => {}
            Some(earlier) if earlier.texts == request.place.texts => {
                self.screen.motion.prepare(&self.shown.frame, frame);
            }
            _ => self.screen.motion.stop(),
        }
        if !earlier_place.is_some_and(|earlier| earlier.is_same_trace(&request.place)) {
            self.screen.forget_sizes();
        }
        // Only a frame that depends on its place alone can be shown again later.
        let is_pointed_at = matches!(request.job, Job::Frame(Some(_)));
        if self.shown.is_fresh && frame.search.is_none() && !is_pointed_at {
            self.nearby.keep(request, frame);
        }
        self.nearby.plan(&self.shown.frame, frame);
        self.shown.frame = frame.clone();
        self.shown.request = Some(request.clone());
        self.shown.refusal = None;
    }

    /// Ends the worker and drops all that waits for it. The message stands in for the frame.
    pub fn give_up(&mut self, message: &str) {
        self.client.stop();
        self.pending.clear();
        self.playback.waiting_steps = 0;
        if !self.is_vacant() {
            let retry = Part::button("Try again", Action::default());
            self.shown.refusal = Some(Refusal::new(message).offering([retry]));
        }
    }
}
