//! The frames that a key could ask for next, so that it finds its step ready.

use crate::worker::Request;
use cflab_views::frame::Frame;
use cflab_views::inputs::settings::Step;
use cflab_views::session::place::Place;
use std::rc::Rc;

/// The step on the screen, the six that `targets` names, and the one that was just left.
const KEPT: usize = 8;
/// A key waits for the frame that the worker is making, so seeks are made ahead only in a short
/// trace with quick frames.
const MOST_STEPS: u64 = 10_000;
const QUICK_MS: f64 = 150.0;

#[derive(Default)]
pub struct Nearby {
    /// The one used last comes last.
    frames: Vec<(Rc<Request>, Rc<Frame>)>,
    /// The steps that are yet to be asked for, the likeliest last.
    due: Vec<Step>,
    is_going_back: bool,
    /// When the last of them was asked for, in milliseconds.
    asked_at: f64,
    /// One of this trace's frames has taken longer than [`QUICK_MS`].
    is_slow: bool,
}

impl Nearby {
    pub fn clear(&mut self) {
        *self = Nearby::default();
    }

    /// The frame that was used longest ago makes room.
    pub fn keep(&mut self, request: &Rc<Request>, frame: &Rc<Frame>) {
        self.frames.retain(|(earlier, _)| earlier.place != request.place);
        self.frames.drain(..self.frames.len().saturating_sub(KEPT - 1));
        self.frames.push((request.clone(), frame.clone()));
    }

    /// For a frame that `next_wanted` has named.
    pub fn keep_wanted(&mut self, request: &Rc<Request>, frame: &Rc<Frame>) {
        self.is_slow |= js_sys::Date::now() - self.asked_at > QUICK_MS;
        self.keep(request, frame);
    }

    pub fn get(&self, place: &Place) -> Option<(Rc<Request>, Rc<Frame>)> {
        self.frames.iter().find(|(request, _)| request.place == *place).cloned()
    }

    /// To be called when `frame` takes the place of `earlier` on the screen.
    pub fn plan(&mut self, earlier: &Frame, frame: &Frame) {
        if frame.step != earlier.step {
            self.is_going_back = frame.step < earlier.step;
        }
        self.due = self.targets(frame);
        self.due.reverse();
    }

    /// Where the keys lead, the likeliest first.
    fn targets(&self, frame: &Frame) -> Vec<Step> {
        let mut neighbours = [frame.step + 1, frame.step.saturating_sub(1)];
        if self.is_going_back {
            neighbours.reverse();
        }
        let mut targets = neighbours.map(Step::At).to_vec();
        if !self.is_slow && frame.last_step() <= MOST_STEPS {
            let phases =
                [frame.phase_start_after(frame.step), frame.phase_start_before(frame.step)];
            targets.extend(phases.map(Step::At));
            targets.extend([Step::End, Step::At(0)]);
        }
        targets.retain(|target| target.within(frame.last_step()) != frame.step);
        targets
    }

    /// The likeliest step from `here` whose frame is not ready.
    pub fn next_wanted(&mut self, here: &Place) -> Option<Place> {
        while let Some(step) = self.due.pop() {
            let mut place = here.clone();
            // As a seek leaves it.
            place.settings.step = step;
            place.settings.top = None;
            place.settings.hints = 0;
            match self.get(&place) {
                // Kept anew, so that it is not the next to make room.
                Some((request, frame)) => self.keep(&request, &frame),
                None => {
                    self.asked_at = js_sys::Date::now();
                    return Some(place);
                }
            }
        }
        None
    }
}
