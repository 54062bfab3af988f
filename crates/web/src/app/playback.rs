//! Moving through the trace, by key and by clock.

use super::{App, Dialog, Message};
use crate::browser::keys::Key;
use cflab_views::action::Action;
use cflab_views::state::step_in;
use gloo::timers::callback::Interval;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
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

    fn play(&mut self, send: &Callback<Message>) {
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

impl App {
    /// From the state, not from the frame: keys may come faster than frames, and none may be lost.
    fn position(&self) -> (u64, u64) {
        let is_known = !self.client.is_busy() || self.is_frame_fresh;
        let last =
            if is_known || self.state.link().get("step") == Some("end") { self.frame.last_step() } else { u64::MAX };
        (step_in(self.state.link(), last), last)
    }

    fn seek(&mut self, step: u64) {
        if step != self.position().0 {
            self.act(&Action::step(step).without("top").without("hint"), true);
        }
    }

    pub(super) fn tick(&mut self) {
        let (step, last) = self.position();
        if step + 1 >= last || self.problem.is_some() {
            self.playback.pause();
        }
        self.seek(step.saturating_add(1).min(last));
    }

    pub(super) fn press(&mut self, key: Key) {
        let was_playing = self.playback.is_playing();
        self.playback.pause();
        let (step, last) = self.position();
        let starts = self.frame.phases.iter().scan(1, |next, phase| Some(std::mem::replace(next, *next + phase.steps)));
        let starts: Vec<u64> = starts.collect();
        match key {
            Key::Undo => {
                _ = self.state.can_undo().then(|| self.act(&Action { undoes: true, ..Action::default() }, true))
            }
            Key::Help => self.dialog = Some(Dialog::Help),
            Key::Escape => self.escape(),
            _ if self.refusal.is_some() => {}
            Key::Forward => self.seek(step.saturating_add(1).min(last)),
            Key::Back => self.seek(step.saturating_sub(1)),
            Key::NextPhase => {
                self.seek(starts.into_iter().find(|&start| start > step).unwrap_or(self.frame.last_step()))
            }
            Key::PreviousPhase => self.seek(starts.into_iter().rfind(|&start| start < step).unwrap_or(0)),
            Key::First => self.seek(0),
            Key::Last => _ = self.act(&Action::step("end"), true),
            Key::Play if was_playing || last == 0 => {}
            Key::Play => {
                self.seek(if step == last { 0 } else { step + 1 });
                self.playback.play(&self.send);
            }
        }
    }

    /// The focus goes back to the menu's button, as the item that had it is about to vanish.
    pub(super) fn close_menu(&mut self) {
        let opener = gloo::utils::document().query_selector(".menu:focus-within > button").ok().flatten();
        opener.inspect(|button| _ = button.unchecked_ref::<HtmlElement>().focus());
        self.open_menu = None;
    }

    fn escape(&mut self) {
        if self.open_menu.is_some() {
            self.close_menu();
        } else if self.state.link().get("present").is_some() {
            self.act(&Action::default().without("present"), true);
        } else {
            self.toast = None;
            gloo::utils::document()
                .active_element()
                .inspect(|element| _ = element.unchecked_ref::<HtmlElement>().blur());
        }
    }
}
