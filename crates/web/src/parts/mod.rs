//! The parts that draw a frame, which is all that the page shows at one step. They decide nothing
//! about languages, and every view shares them.

mod canvas;
mod cards;
pub mod dialogs;
pub mod editor;
mod field;
mod group;
pub mod lessons;
mod menu;
pub mod opener;
mod picture;
mod player;
pub mod presenter;
mod rules;
mod shape;
mod table;
mod text;
mod track;

use crate::message::{MenuId, Message};
use cflab_views::frame::interaction::Interaction;
use cflab_views::inputs::action::Action;
use web_sys::{FocusEvent, MouseEvent};
use yew::prelude::*;

/// The value of `MouseEvent::buttons` while the main button alone is down.
const MAIN_BUTTON: u16 = 1;

/// What every part needs: a way to tell the app, and how to set text.
#[derive(Clone, PartialEq)]
pub struct Ui {
    pub send: Callback<Message>,
    /// The empty word is written λ, not ε.
    pub writes_lambda: bool,
    pub open_menu: Option<MenuId>,
}

/// The listeners of something that can be clicked or pointed at.
#[derive(Default)]
struct Listeners {
    click: Option<Callback<MouseEvent>>,
    /// For `mousemove` and not `mouseover`: when a step changes the picture under a resting mouse,
    /// what happens to lie there must not be highlighted in place of the step.
    moved: Option<Callback<MouseEvent>>,
    left: Option<Callback<MouseEvent>>,
    focus: Option<Callback<FocusEvent>>,
    blur: Option<Callback<FocusEvent>>,
}

impl Ui {
    /// A listener that sends this message, whatever the event.
    pub fn on<E: 'static>(&self, message: Message) -> Callback<E> {
        self.send.reform(move |_| message.clone())
    }

    pub fn act(&self, action: Action) -> Callback<MouseEvent> {
        self.on(Message::Act(action))
    }

    pub fn button(&self, label: &str, class: &'static str, message: Message) -> Html {
        html! { <button type="button" {class} onclick={self.on(message)}>{label}</button> }
    }

    fn listeners(&self, interaction: &Interaction) -> Listeners {
        let mut listeners = Listeners::default();
        if let Some(action) = interaction.action.as_deref() {
            listeners.click = Some(self.act(action.clone()));
        }
        if interaction.target.is_some() {
            listeners.moved = Some(self.on(Message::Point(interaction.target)));
            listeners.left = Some(self.on(Message::Point(None)));
            listeners.focus = Some(self.on(Message::Point(interaction.target)));
            listeners.blur = Some(self.on(Message::Point(None)));
        }
        listeners
    }
}
