//! What Present has beside the player.

use super::Ui;
use crate::browser::keys::Key;
use crate::message::{Dialog, Message};
use yew::prelude::*;

/// Where a presentation stands, and what can be done there.
pub struct Presentation {
    /// In steps, or in the slides of a lesson.
    pub done: u64,
    pub count: u64,
    /// A slide of text has no inputs to change.
    pub has_inputs: bool,
    pub has_outline: bool,
}

impl Ui {
    pub fn presenter_tools(&self, presentation: &Presentation) -> Html {
        html! {
            <>
                <div class="ways-out">
                    if presentation.has_inputs {
                        {self.button("Change", "button", Message::Key(Key::Change))}
                    }
                    if presentation.has_outline {
                        {self.button("Outline", "button", Message::Key(Key::Outline))}
                    }
                    {self.button("Share", "button", Message::OpenDialog(Some(Dialog::Share)))}
                    {self.button("Leave", "button", Message::StopPresenting)}
                </div>
                {self.progress(presentation.done, presentation.count)}
            </>
        }
    }
}
