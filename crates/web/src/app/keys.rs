//! What each key does, and the way into and out of Present.

use super::model::App;
use crate::browser::keys::Key;
use crate::browser::page;
use crate::lesson_page::Turn;
use crate::message::Dialog;
use crate::recorder::Unwritten;
use crate::stage::Origin;
use cflab_views::inputs::action::Action;
use cflab_views::inputs::settings::Setting;

impl App {
    /// Returns whether the page must be drawn again.
    pub(super) fn take_key(&mut self, key: Key) -> bool {
        // The key that brings the picture back does nothing else.
        if self.shell.is_blank {
            self.shell.is_blank = false;
            return true;
        }
        let was_input_open = self.stage.attention.is_input_open;
        let turn = self.press(key);
        if !key.is_step() {
            return true;
        }
        // The worker's reply redraws the page. Drawing the old frame once more would only delay
        // that.
        self.stage.mark_busy();
        let has_new_layout =
            turn == Turn::Turned || self.stage.attention.is_input_open != was_input_open;
        has_new_layout || !self.stage.client.is_busy()
    }

    /// Carries out the presses of Next that have waited for a frame.
    pub(super) fn press_waiting_keys(&mut self) {
        while self.stage.playback.waiting_steps > 0 && !self.stage.client.is_busy() {
            self.stage.playback.waiting_steps -= 1;
            self.press(Key::Forward);
        }
    }

    fn press(&mut self, key: Key) -> Turn {
        if key != Key::Forward {
            self.stage.playback.waiting_steps = 0;
        }
        let was_playing = self.stage.playback.is_playing();
        self.stage.playback.pause();
        // The clicker goes on from the changed input, once that is sound.
        if self.is_changing_in_present() && matches!(key, Key::Forward | Key::Back) {
            if self.stage.is_refused() {
                return Turn::Held;
            }
            self.stage.toggle_editors();
        }
        let turn = match &mut self.lesson {
            Some(lesson) => lesson.turn_slide(key, &mut self.stage),
            None => Turn::Passed,
        };
        let is_pause = key == Key::Play && was_playing;
        if turn == Turn::Passed && !is_pause {
            self.carry_out(key);
        }
        self.work_off();
        if turn == Turn::Turned {
            self.record(Unwritten::ADDRESS);
        }
        turn
    }

    fn carry_out(&mut self, key: Key) {
        match key {
            Key::Undo => self.stage.undo(),
            Key::Help => self.shell.dialog = Some(Dialog::Help),
            Key::Escape => self.escape(),
            _ if self.refused_link.is_some() => {}
            Key::Present if self.is_lesson_list() => {}
            Key::Present => self.present(),
            Key::Blank => self.shell.is_blank = true,
            Key::Outline if self.lesson.is_some() => self.shell.dialog = Some(Dialog::Outline),
            Key::Outline => {}
            _ if self.stage.is_vacant() => {}
            Key::Change => self.stage.toggle_editors(),
            Key::Play => self.stage.play(),
            _ => self.stage.step_by(key),
        }
    }

    fn is_changing_in_present(&self) -> bool {
        self.is_presenting() && self.stage.attention.is_input_open
    }

    /// Closes the innermost thing that is open.
    fn escape(&mut self) {
        if self.shell.open_menu.is_some() {
            self.shell.close_menu();
        } else if self.is_changing_in_present() {
            self.stage.toggle_editors();
        } else if self.is_presenting() {
            self.set_presenting(false);
        } else {
            self.shell.dismiss_notice();
            page::drop_focus();
        }
    }

    fn present(&mut self) {
        page::request_full_screen();
        // Space and Enter must drive the player, and not what had the focus.
        page::drop_focus();
        self.shell.dismiss_notice();
        self.set_presenting(true);
    }

    pub(super) fn set_presenting(&mut self, is_presenting: bool) {
        self.stage.attention.is_input_open = false;
        let Some(lesson) = &mut self.lesson else {
            return self.act(Action::set(Setting::Present(is_presenting)), Origin::User);
        };
        lesson.set_presenting(is_presenting, &mut self.stage);
        self.work_off();
        self.record(Unwritten::ADDRESS);
    }
}
