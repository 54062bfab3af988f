//! The buttons and the progress bar of Present, the full-screen mode for lectures.

use super::Ui;
use crate::browser::keys::Key;
use crate::message::{Dialog, Message};
use cflab_core::grouped;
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
                {progress(presentation)}
            </>
        }
    }
}

/// A bar with a count like “3 / 12”. It stays in sight when the controls are hidden.
fn progress(&Presentation { done, count, .. }: &Presentation) -> Html {
    let percent = if count == 0 { 0.0 } else { 100.0 * done as f64 / count as f64 };
    html! {
        <div class="progress" aria-hidden="true" style={format!("--done: {percent}%")}>
            if count > 0 {
                <span>{format!("{} / {}", grouped(done), grouped(count))}</span>
            }
        </div>
    }
}
