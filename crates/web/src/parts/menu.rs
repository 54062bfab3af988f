//! A button that opens a list of choices.

use super::Ui;
use crate::message::{MenuId, Message};
use cflab_views::frame::{Item, Menu};
use cflab_views::inputs::action::Action;
use yew::prelude::*;

impl Ui {
    pub fn menu(&self, id: MenuId, menu: &Menu, class: &'static str) -> Html {
        let is_open = self.open_menu == Some(id);
        let open_after_click = if is_open { None } else { Some(id) };
        let onclick = self.on(Message::OpenMenu(open_after_click));
        let items = menu.items.iter().map(|item| self.menu_item(item));
        html! {
            <div class="menu" key={format!("{id:?}")}>
                <button type="button" {class} aria-expanded={is_open.to_string()} {onclick}>
                    {self.text(&menu.title)}
                </button>
                if is_open {
                    <div class="menu-list">{for items}</div>
                }
            </div>
        }
    }

    fn menu_item(&self, item: &Item) -> Html {
        let key = format!("{} {}", item.label, item.action.is_some());
        let Some(action) = item.action.clone() else {
            return html! { <div {key} class="menu-heading">{self.text(&item.label)}</div> };
        };
        // An item with small buttons beside it leaves the menu open.
        let message =
            if item.extras.is_empty() { Message::Act(action) } else { Message::Adjust(action) };
        let hint = if item.hint.is_empty() {
            None
        } else {
            Some(html! { <small class="hint">{self.text(&item.hint)}</small> })
        };
        let extras = item.extras.iter().map(|(sign, name, action)| self.extra(sign, name, action));
        html! {
            <div {key} class="menu-item">
                <button
                    type="button"
                    class="choice"
                    aria-pressed={item.is_checked.to_string()}
                    onclick={self.on(message)}
                >
                    {self.text(&item.label)}
                    {hint}
                </button>
                {for extras}
            </div>
        }
    }

    /// A small button beside an item, which leaves the menu open.
    fn extra(&self, sign: &str, name: &str, action: &Action) -> Html {
        let onclick = self.on(Message::Adjust(action.clone()));
        html! {
            <button key={sign} type="button" class="button" aria-label={name.to_owned()} {onclick}>
                {sign}
            </button>
        }
    }
}
