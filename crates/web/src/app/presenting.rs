//! Present: starting it, blanking the screen, and showing the controls only while the mouse moves.

use super::model::{App, Origin};
use cflab_views::inputs::action::Action;
use cflab_views::inputs::settings::Setting;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

/// How long the controls stay once the mouse is still.
const CONTROLS_MS: u32 = 2_500;

impl App {
    pub(super) fn present(&mut self) {
        let _ = document_element().request_fullscreen();
        // Space and Enter must drive the player, and not what had the focus.
        drop_focus();
        self.toast = None;
        self.set_presenting(true);
    }

    pub(super) fn set_presenting(&mut self, is_presenting: bool) {
        self.is_input_open = false;
        if self.visit.is_some() {
            self.present_lesson(is_presenting);
        } else {
            self.act(Action::set(Setting::Present(is_presenting)), Origin::User);
        }
    }

    /// The word is what a class asks about, so that is selected.
    pub(super) fn toggle_editors(&mut self) {
        self.is_input_open = !self.is_input_open && self.has_stage();
        self.screen.forget_sizes();
        drop_focus();
        self.focus_wanted =
            self.is_input_open.then_some("aside input, aside:not(:has(input)) textarea");
    }

    pub(super) fn follow_presenting(&mut self) {
        let is_presenting = self.is_presenting();
        let _ = document_element().class_list().toggle_with_force("presenting", is_presenting);
        if !is_presenting && document().fullscreen_element().is_some() {
            document().exit_fullscreen();
        }
        self.is_blank &= is_presenting;
    }
}

pub fn drop_focus() {
    document()
        .active_element()
        .inspect(|element| _ = element.unchecked_ref::<HtmlElement>().blur());
}

/// It marks the document, and leaves the app alone, so that moving the mouse redraws nothing.
pub fn watch_pointer() -> [EventListener; 2] {
    let timer = std::rc::Rc::new(std::cell::Cell::new(None));
    ["pointermove", "pointerdown"].map(|name| {
        let timer = timer.clone();
        EventListener::new(&window(), name, move |_| {
            let mark = |is_moving: bool| {
                _ = document_element().toggle_attribute_with_force("data-pointing", is_moving)
            };
            if document_element().class_list().contains("presenting") {
                mark(true);
                timer.set(Some(Timeout::new(CONTROLS_MS, move || mark(false))));
            }
        })
    })
}
