//! Moving through the trace, by key and by clock.

use super::model::{App, Origin};
use super::presenting::drop_focus;
use super::visit::Visit;
use crate::browser::keys::Key;
use crate::message::Dialog;
use crate::worker::{Job, Request};
use cflab_views::frame::number_keys;
use cflab_views::inputs::action::Action;
use cflab_views::inputs::settings::{Setting, Step};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

impl App {
    /// The step, and the last one. From the state, not from the frame: keys may come faster than
    /// frames, and none may be lost.
    pub(super) fn position(&self) -> (u64, u64) {
        let is_known = !self.client.is_busy() || self.is_frame_fresh;
        let last = if is_known || self.place().settings.step == Step::End {
            self.frame.last_step()
        } else {
            u64::MAX
        };
        let step = self.place().settings.step.within(self.frame.reach.unwrap_or(last));
        (step, self.bounds(step, last).1)
    }

    /// The first and last step that the keys lead to, in a trace whose own last is `last`. A scene
    /// keeps them to its stretch, until the user leaves that by the track or changes its input.
    pub(super) fn bounds(&self, step: u64, last: u64) -> (u64, u64) {
        let stretch = self.visit.as_ref().and_then(|visit| visit.stretch(self.place(), last));
        stretch
            .filter(|(first, until)| (*first..=*until).contains(&step))
            .unwrap_or((0, self.frame.reach.unwrap_or(last)))
    }

    fn seek(&mut self, step: u64) {
        if step != self.position().0 {
            self.act(
                Action::seek(step).with(Setting::Top(None)).with(Setting::Hints(0)),
                Origin::User,
            );
        }
    }

    pub(super) fn tick(&mut self) {
        let (step, last) = self.position();
        if step + 1 >= last || self.refusal.is_some() {
            self.playback.pause();
        }
        self.seek(step.saturating_add(1).min(last));
    }

    pub(super) fn press(&mut self, key: Key) {
        if key != Key::Forward {
            self.waiting_keys = 0;
        }
        let was_playing = self.playback.is_playing();
        self.playback.pause();
        // The clicker goes on from the changed input, once that is sound.
        if self.is_presenting() && self.is_input_open && matches!(key, Key::Forward | Key::Back) {
            if self.refusal.is_some() {
                return;
            }
            self.toggle_editors();
        }
        if self.turn_slide(key) {
            return;
        }
        let (step, last) = self.position();
        let first = self.bounds(step, self.frame.last_step()).0;
        match key {
            Key::Undo if self.state.can_undo() || !self.pending.is_empty() => {
                self.act(Action::undo(), Origin::User)
            }
            Key::Undo => {}
            Key::Help => self.dialog = Some(Dialog::Help),
            Key::Escape => self.escape(),
            _ if self.refused_link.is_some() => {}
            Key::Present if self.visit.as_ref().is_some_and(|visit| visit.is_list) => {}
            Key::Present => self.present(),
            Key::Blank => self.is_blank = true,
            Key::Outline => self.dialog = self.visit.as_ref().map(|_| Dialog::Outline),
            _ if !self.has_stage() => {}
            Key::Change => self.toggle_editors(),
            Key::Digit(digit) => self.choose(number_keys::action(&self.frame, digit).cloned()),
            // The choice depends on the frame that is on its way, so the key waits for that.
            Key::Forward if self.frame.onward.is_some() && self.client.is_busy() => {
                self.waiting_keys += 1
            }
            Key::Forward if self.frame.onward.is_some() => self.choose(self.frame.onward.clone()),
            Key::Forward => self.seek(step.saturating_add(1).min(last)),
            Key::Back => self.seek(step.saturating_sub(1).max(first)),
            Key::NextPhase => self.seek(self.frame.phase_start_after(step).min(last)),
            Key::PreviousPhase => self.seek(self.frame.phase_start_before(step).max(first)),
            Key::First => self.seek(first),
            Key::Last if last < self.frame.last_step() => self.seek(last),
            Key::Last => self.act(Action::default().at_end(), Origin::User),
            Key::Play if was_playing || last == 0 => {}
            Key::Play => {
                self.seek(if step == last { first } else { step + 1 });
                self.playback.play(&self.send);
            }
        }
    }

    /// While the worker has nothing else to do, it makes the frames that the next key may want, and
    /// then the stills of a lesson.
    pub(super) fn look_ahead(&mut self) {
        if !self.client.is_idle() || self.frame.search.is_some() {
            return;
        }
        if let Some(place) = self.nearby.next_wanted(self.state.place()) {
            self.client.ask(Request { place, job: Job::Ahead });
        } else if let Some(place) = self.visit.as_ref().and_then(Visit::wanted_still) {
            self.client.ask(Request { place, job: Job::Still });
        }
    }

    /// Only from the frame of the present place: an earlier one offers other choices.
    fn choose(&mut self, choice: Option<Action>) {
        if let Some(action) = choice.filter(|_| self.refusal.is_none() && !self.client.is_busy()) {
            self.act(action, Origin::User);
        }
    }

    /// The focus goes back to the menu's button, as the item that had it is about to vanish.
    pub(super) fn close_menu(&mut self) {
        let opener =
            gloo::utils::document().query_selector(".menu:focus-within > button").ok().flatten();
        opener.inspect(|button| _ = button.unchecked_ref::<HtmlElement>().focus());
        self.open_menu = None;
    }

    fn escape(&mut self) {
        if self.open_menu.is_some() {
            self.close_menu();
        } else if self.is_presenting() && self.is_input_open {
            self.toggle_editors();
        } else if self.is_presenting() {
            self.set_presenting(false);
        } else {
            self.toast = None;
            drop_focus();
        }
    }
}
