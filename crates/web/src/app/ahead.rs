//! The frames around the current one, so that the next key finds its step ready.

use super::model::App;
use crate::worker::{Job, Request};
use cflab_views::frame::Frame;
use cflab_views::place::Place;
use cflab_views::settings::Step;
use std::rc::Rc;

/// The step before, this one, the next, and one to turn round on.
const KEPT: usize = 4;

#[derive(Default)]
pub struct Nearby {
    frames: Vec<(Rc<Request>, Rc<Frame>)>,
    /// The way that the user last stepped.
    pub is_going_back: bool,
    /// The step after the one on the screen is yet to be asked for.
    pub is_due: bool,
}

impl Nearby {
    pub fn clear(&mut self) {
        *self = Nearby::default();
    }

    pub fn keep(&mut self, request: &Rc<Request>, frame: &Rc<Frame>) {
        self.frames.retain(|(earlier, _)| earlier.place != request.place);
        self.frames.drain(..self.frames.len().saturating_sub(KEPT - 1));
        self.frames.push((request.clone(), frame.clone()));
    }

    pub fn get(&self, place: &Place) -> Option<(Rc<Request>, Rc<Frame>)> {
        self.frames.iter().find(|(request, _)| request.place == *place).cloned()
    }
}

impl App {
    pub(super) fn look_ahead(&mut self) {
        if !std::mem::take(&mut self.nearby.is_due) || self.client.is_busy() || self.frame.search.is_some() {
            return;
        }
        let (step, last) = (self.frame.step, self.frame.last_step());
        let goes_back = step == last || self.nearby.is_going_back && step > 0;
        let Some(next) = (if goes_back { step.checked_sub(1) } else { Some(step + 1) }) else { return };
        let mut place = self.place().clone();
        (place.settings.step, place.settings.top, place.settings.hints) = (Step::At(next), None, 0);
        if self.nearby.get(&place).is_none() {
            self.client.ask(Request { place, job: Job::Ahead });
        }
    }
}
