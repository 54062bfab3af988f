//! The app as a component: what each message does.

use super::listeners;
use super::model::{App, Origin, is_narrow};
use crate::browser::keys::Key;
use crate::message::Message;
use crate::worker::Job;
use yew::prelude::*;

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(cx: &Context<Self>) -> App {
        let send = cx.link().callback(|message| message);
        let mut app = App::new(send.clone(), listeners::attach(&send));
        app.navigate(true);
        app
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        if matches!(
            message,
            Message::Act(_)
                | Message::Go(_)
                | Message::Type(..)
                | Message::Navigate
                | Message::Open(_)
                | Message::Import(_)
        ) {
            self.playback.pause();
            self.waiting_keys = 0;
            self.close_menu();
            self.dialog = None;
        }
        match message {
            Message::Act(action) | Message::Adjust(action) => self.act(action, Origin::User),
            Message::Continue(action) => self.act(action, Origin::Drag),
            Message::Type(key, text) => self.typed(key, text),
            Message::Point(target) => {
                if std::mem::replace(&mut self.target, target) != target && self.refusal.is_none() {
                    self.ask_for_frame();
                    return !self.client.is_busy();
                }
                return false;
            }
            // The key that brings the picture back does nothing else.
            Message::Key(_) if self.is_blank => self.is_blank = false,
            Message::Key(key @ (Key::Undo | Key::Help | Key::Escape | Key::Play | Key::Blank)) => {
                self.press(key)
            }
            Message::Key(key @ (Key::Present | Key::Change | Key::Outline)) => self.press(key),
            Message::Key(key) => {
                let layout =
                    |app: &App| (app.is_input_open, app.visit.as_ref().map(|visit| visit.slide));
                let before = layout(self);
                self.press(key);
                // The worker's reply redraws the page. Drawing the old frame once more would only
                // delay that.
                self.mark_busy();
                return !self.client.is_busy() || layout(self) != before;
            }
            Message::Zoom(subject, factor) => {
                self.screen.zoom(subject, factor);
                return false;
            }
            Message::Resized => {
                let was_narrow = std::mem::replace(&mut self.is_narrow, is_narrow());
                if was_narrow != self.is_narrow && self.visit.is_some() && self.has_stage() {
                    self.act(self.scene_layout(), Origin::Lesson);
                }
                self.screen.motion.stop();
                self.screen.forget_sizes();
            }
            Message::Tick => self.tick(),
            Message::NextSpeed => self.playback.next_speed(&self.send),
            Message::Navigate => self.navigate(false),
            Message::Open(link) => self.open(&link, true),
            Message::Go(route) => self.go(route),
            Message::Import(opened) => self.import(&opened),
            Message::Lesson(message) => self.update_lesson(message),
            Message::StopPresenting if self.is_presenting() => self.set_presenting(false),
            Message::StopPresenting => return false,
            Message::Notify(Some(message)) => self.notify(message),
            Message::Export(wanted) => {
                self.dialog = None;
                self.ask(Job::Export(wanted));
            }
            Message::OpenMenu(menu) => return std::mem::replace(&mut self.open_menu, menu) != menu,
            Message::OpenDialog(dialog) => {
                self.playback.pause();
                self.dialog = dialog;
            }
            Message::ToggleInput => self.is_input_open = !self.is_input_open,
            Message::RevealVerdict => self.shows_verdict = true,
            Message::Notify(None) => self.toast = None,
            Message::Worker(event) => return self.receive(&event),
            Message::Cancel => match (&self.frame.search, &self.refusal) {
                (Some(stop), None) => self.act(stop.clone(), Origin::User),
                _ => self.give_up("Cancelled."),
            },
            Message::Flush => {
                let had_warned = self.has_warned_of_storage;
                self.flush();
                return self.has_warned_of_storage != had_warned;
            }
        }
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        self.page()
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        self.after_render();
    }
}
