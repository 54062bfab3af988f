//! The parts that draw a frame. They decide nothing about languages, and every view shares them.

mod canvas;
mod cards;
pub mod dialogs;
pub mod editor;
mod field;
mod fit;
mod menu;
mod picture;
mod player;
mod text;

use crate::message::{MenuId, Message};
use cflab_views::action::Action;
use cflab_views::hot::Hot;
use web_sys::{Element, FocusEvent, MouseEvent};
use yew::prelude::*;

/// What every part needs: a way to tell the app, and how to set text.
#[derive(Clone, PartialEq)]
pub struct Ui {
    pub send: Callback<Message>,
    pub writes_lambda: bool,
    pub open_menu: Option<MenuId>,
}

/// The listeners of something that can be clicked or pointed at.
struct Listeners {
    click: Option<Callback<MouseEvent>>,
    /// On real movement only: a picture that changes under a resting mouse must not take over from the step.
    moved: Option<Callback<MouseEvent>>,
    left: Option<Callback<MouseEvent>>,
    focus: Option<Callback<FocusEvent>>,
    blur: Option<Callback<FocusEvent>>,
}

impl Ui {
    pub fn on<E: 'static>(&self, message: Message) -> Callback<E> {
        self.send.reform(move |_| message.clone())
    }

    pub fn act(&self, action: Action) -> Callback<MouseEvent> {
        self.on(Message::Act(action))
    }

    pub fn button(&self, label: &str, class: &'static str, message: Message) -> Html {
        html! { <button type="button" {class} onclick={self.on(message)}>{label}</button> }
    }

    fn listeners(&self, hot: &Hot) -> Listeners {
        let points = hot.target.is_some();
        Listeners {
            click: hot.action.as_deref().map(|action| self.act(action.clone())),
            moved: points.then(|| self.on(Message::Point(hot.target))),
            left: points.then(|| self.on(Message::Point(None))),
            focus: points.then(|| self.on(Message::Point(hot.target))),
            blur: points.then(|| self.on(Message::Point(None))),
        }
    }
}

/// Scrolls `container`, and nothing around it, so that its `.is-current` is in view.
pub fn reveal_current(container: &Element) {
    let Ok(Some(current)) = container.query_selector(".is-current") else { return };
    let (outer, inner) = (container.get_bounding_client_rect(), current.get_bounding_client_rect());
    let excess = |start: f64, end: f64, least: f64, most: f64| {
        let margin = ((most - least - (end - start)) / 2.0).clamp(0.0, 36.0);
        if start < least {
            start - least - margin
        } else if end > most {
            (end - most + margin).min(start - least)
        } else {
            0.0
        }
    };
    let across = excess(inner.left(), inner.right(), outer.left(), outer.right());
    container.scroll_by_with_x_and_y(across, excess(inner.top(), inner.bottom(), outer.top(), outer.bottom()));
}
