//! The frames around the current one, so that the next key finds its step ready.

use crate::worker::Request;
use cflab_views::frame::Frame;
use cflab_views::place::Place;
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
