//! The clock that plays a trace.

use crate::message::Message;
use gloo::timers::callback::Interval;
use yew::Callback;

struct Speed {
    label: &'static str,
    /// How long each step stays.
    step_ms: u32,
}

const SPEEDS: [Speed; 4] = [
    Speed { label: "1×", step_ms: 1_800 },
    Speed { label: "2×", step_ms: 900 },
    Speed { label: "6×", step_ms: 300 },
    Speed { label: "½×", step_ms: 3_600 },
];

pub struct Playback {
    send: Callback<Message>,
    clock: Option<Interval>,
    /// Its place in [`SPEEDS`].
    speed: usize,
    /// Presses of Next that wait for a frame to tell what they do.
    pub waiting_steps: u32,
}

impl Playback {
    pub fn new(send: Callback<Message>) -> Playback {
        Playback { send, clock: None, speed: 0, waiting_steps: 0 }
    }

    pub fn is_playing(&self) -> bool {
        self.clock.is_some()
    }

    pub fn speed(&self) -> &'static str {
        SPEEDS[self.speed].label
    }

    pub fn pause(&mut self) {
        self.clock = None;
    }

    pub fn play(&mut self) {
        let send = self.send.clone();
        let tick = move || send.emit(Message::Tick);
        self.clock = Some(Interval::new(SPEEDS[self.speed].step_ms, tick));
    }

    pub fn next_speed(&mut self) {
        self.speed = (self.speed + 1) % SPEEDS.len();
        if self.is_playing() {
            self.play();
        }
    }
}
