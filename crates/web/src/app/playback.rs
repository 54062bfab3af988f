//! The clock that plays a trace.

use crate::message::Message;
use gloo::timers::callback::Interval;
use yew::Callback;

/// Each with the milliseconds that a step stays.
const SPEEDS: [(&str, u32); 4] = [("1×", 1_800), ("2×", 900), ("6×", 300), ("½×", 3_600)];

#[derive(Default)]
pub struct Playback {
    clock: Option<Interval>,
    speed: usize,
}

impl Playback {
    pub fn is_playing(&self) -> bool {
        self.clock.is_some()
    }

    pub fn speed(&self) -> &'static str {
        SPEEDS[self.speed].0
    }

    pub fn pause(&mut self) {
        self.clock = None;
    }

    pub fn play(&mut self, send: &Callback<Message>) {
        let send = send.clone();
        self.clock = Some(Interval::new(SPEEDS[self.speed].1, move || send.emit(Message::Tick)));
    }

    pub fn next_speed(&mut self, send: &Callback<Message>) {
        self.speed = (self.speed + 1) % SPEEDS.len();
        if self.is_playing() {
            self.play(send);
        }
    }
}
