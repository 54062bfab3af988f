//! Moving through the trace, by key and by clock.

use super::model::{Origin, Role, Stage};
use crate::browser::keys::Key;
use cflab_views::frame::number_keys;
use cflab_views::inputs::action::Action;
use cflab_views::inputs::settings::{Setting, Step};
use std::ops::RangeInclusive;

/// The present step, and the ends that the keys lead to.
#[derive(Clone, Copy)]
pub struct Position {
    pub first: u64,
    pub step: u64,
    pub last: u64,
}

impl Position {
    fn next(self) -> u64 {
        self.step.saturating_add(1).min(self.last)
    }

    fn previous(self) -> u64 {
        self.step.saturating_sub(1).max(self.first)
    }
}

impl Stage {
    /// The step comes from the place and not from the frame: keys may come faster than frames, and
    /// none may be lost.
    pub fn position(&self) -> Position {
        let frame = self.frame();
        let asked = self.place().settings.step;
        // Until the frame of a new trace has come, no step is known to be past its end.
        let is_end_known = self.shown.is_fresh || !self.client.is_busy();
        let end = if is_end_known || asked == Step::End { frame.last_step() } else { u64::MAX };
        let step = asked.within(frame.reach.unwrap_or(end));
        let first = *self.steps_in_reach(step, frame.last_step()).start();
        let last = *self.steps_in_reach(step, end).end();
        Position { first, step, last }
    }

    /// The steps that the keys lead to from `step`, in a trace that ends at `end`. A scene keeps
    /// them to its range, unless the user has left that by the track.
    pub(super) fn steps_in_reach(&self, step: u64, end: u64) -> RangeInclusive<u64> {
        if let Role::Scene(Some(range)) = self.role {
            let steps = range.within(end);
            if steps.contains(&step) {
                return steps;
            }
        }
        0..=self.frame().reach.unwrap_or(end)
    }

    /// One beat of Play.
    pub fn tick(&mut self) {
        let position = self.position();
        if position.next() == position.last || self.is_refused() {
            self.playback.pause();
        }
        self.seek(position.next());
    }

    /// Does what a key of the player does, other than Play.
    pub fn step_by(&mut self, key: Key) {
        let position = self.position();
        let Position { first, step, last } = position;
        let frame = self.shown.frame.clone();
        match key {
            Key::Digit(digit) => self.choose(number_keys::action(&frame, digit)),
            // The choice depends on the frame that is on its way, so the key waits for that.
            Key::Forward if frame.onward.is_some() && self.client.is_busy() => {
                self.playback.waiting_steps += 1;
            }
            Key::Forward if frame.onward.is_some() => self.choose(frame.onward.as_ref()),
            Key::Forward => self.seek(position.next()),
            Key::Back => self.seek(position.previous()),
            Key::NextPhase => self.seek(frame.phase_start_after(step).min(last)),
            Key::PreviousPhase => self.seek(frame.phase_start_before(step).max(first)),
            Key::First => self.seek(first),
            Key::Last if last < frame.last_step() => self.seek(last),
            Key::Last => self.enqueue(Action::default().at_end(), Origin::User),
            _ => {}
        }
    }

    /// From the last step, it starts again.
    pub fn play(&mut self) {
        let Position { first, step, last } = self.position();
        if last > 0 {
            self.seek(if step == last { first } else { step + 1 });
            self.playback.play();
        }
    }

    fn seek(&mut self, step: u64) {
        if step != self.position().step {
            let action = Action::seek(step).with(Setting::Top(None)).with(Setting::Hints(0));
            self.enqueue(action, Origin::User);
        }
    }

    /// Only from the frame of the present place: an earlier one offers other choices.
    fn choose(&mut self, choice: Option<&Action>) {
        let is_frame_current = !self.is_refused() && !self.client.is_busy();
        if is_frame_current && let Some(action) = choice {
            self.enqueue(action.clone(), Origin::User);
        }
    }
}
