//! A whole trace, step by step, for those who want all of it: exports, the command line and the
//! tests.

use crate::cache::Cache;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::typeset;
use crate::inputs::settings::Step;
use crate::session::place::Place;

/// A place's trace from step 0 to its end, whatever step the place is at.
pub struct Transcript<'a> {
    place: Place,
    cache: &'a Cache,
    last_step: u64,
}

impl<'a> Transcript<'a> {
    pub fn new(place: &Place, cache: &'a Cache) -> Result<Transcript<'a>, Refusal> {
        let mut place = place.clone();
        // Neither the part of a large tree that the user has moved to nor their hints belong in it.
        place.settings.top = None;
        place.settings.hints = 0;
        let last_step = place.settled_frame(cache)?.last_step();
        Ok(Transcript { place, cache, last_step })
    }

    pub fn last_step(&self) -> u64 {
        self.last_step
    }

    /// Each is made when it is asked for, as a trace can have billions of steps.
    pub fn frames(mut self) -> impl Iterator<Item = Outcome> {
        (0..=self.last_step).map(move |step| self.frame_at(step))
    }

    fn frame_at(&mut self, step: u64) -> Outcome {
        self.place.settings.step = Step::At(step);
        self.place.settled_frame(self.cache)
    }

    /// The sentence of each step, as one line of plain text.
    pub fn sentences(self) -> impl Iterator<Item = Result<String, Refusal>> {
        let writes_lambda = self.place.settings.writes_lambda();
        self.frames().map(move |frame| Ok(typeset::plain_line(&frame?.sentence, writes_lambda)))
    }
}
