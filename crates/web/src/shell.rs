//! What lies over the page, whatever it shows: a notice, a menu, a dialog or the blank screen.

use crate::message::{Dialog, MenuId, Message};
use crate::parts::Ui;
use crate::screen::find;
use gloo::timers::callback::Timeout;
use yew::prelude::*;

/// A passing notice stays for this long, and a little longer for each character.
const LEAST_READING_MS: u32 = 6_000;
const READING_MS_PER_CHARACTER: u32 = 40;

const NOT_STORED: &str =
    "The browser's storage is full or switched off, so your changes are not stored.";

/// A button beside a notice.
pub struct Offer {
    pub label: &'static str,
    pub message: Message,
}

struct Toast {
    text: String,
    offer: Option<Offer>,
    /// Without one, it stays until it is dismissed.
    _timer: Option<Timeout>,
}

pub struct Shell {
    pub send: Callback<Message>,
    pub open_menu: Option<MenuId>,
    pub dialog: Option<Dialog>,
    /// In Present, the screen is blanked.
    pub is_blank: bool,
    /// What the user was last told when the browser stored nothing.
    pub storage_warning: Option<&'static str>,
    toast: Option<Toast>,
}

impl Shell {
    pub fn new(send: Callback<Message>) -> Shell {
        Shell {
            send,
            open_menu: None,
            dialog: None,
            is_blank: false,
            storage_warning: None,
            toast: None,
        }
    }

    /// The notice stays until it is dismissed.
    pub fn notify(&mut self, text: impl ToString) {
        self.toast = Some(Toast { text: text.to_string(), offer: None, _timer: None });
    }

    /// As [`Shell::notify`], with a button.
    pub fn notify_offering(&mut self, text: String, offer: Offer) {
        self.toast = Some(Toast { text, offer: Some(offer), _timer: None });
    }

    /// The notice goes away once there has been time to read it.
    pub fn mention(&mut self, text: String, offer: Offer) {
        let send = self.send.clone();
        let time_to_read = LEAST_READING_MS + READING_MS_PER_CHARACTER * text.len() as u32;
        let timer = Timeout::new(time_to_read, move || send.emit(Message::Notify(None)));
        self.toast = Some(Toast { text, offer: Some(offer), _timer: Some(timer) });
    }

    pub fn dismiss_notice(&mut self) {
        self.toast = None;
    }

    /// Takes away a notice that an edit has outdated. No edit makes room in the storage.
    pub fn dismiss_outdated_notice(&mut self) {
        self.toast.take_if(|toast| !toast.text.starts_with(NOT_STORED));
    }

    /// Says that the user's work could not be stored, unless they have been told just that.
    pub fn warn_of_storage(&mut self, is_in_address: bool) {
        let rescue = if is_in_address {
            "The address holds your work: bookmark it when you stop."
        } else {
            "Your work is too long for a link too, so export it to keep it."
        };
        if self.storage_warning.replace(rescue) != Some(rescue) {
            self.notify(format!("{NOT_STORED} {rescue}"));
        }
    }

    /// The focus goes back to the menu's button, as the item that had it is about to vanish.
    pub fn close_menu(&mut self) {
        if let Some(button) = find(".menu:focus-within > button") {
            let _ = button.focus();
        }
        self.open_menu = None;
    }

    pub fn notice(&self, ui: &Ui) -> Option<Html> {
        let toast = self.toast.as_ref()?;
        Some(html! {
            <div class="toast">
                <span>{&toast.text}</span>
                if let Some(offer) = &toast.offer {
                    {ui.button(offer.label, "button", offer.message.clone())}
                }
                {ui.button("Dismiss", "button", Message::Notify(None))}
            </div>
        })
    }
}
