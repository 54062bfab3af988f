//! A button that opens a list of choices.

use super::Ui;
use crate::message::{MenuId, Message};
use cflab_views::frame::{Item, Menu};
use cflab_views::inputs::action::Action;
use yew::prelude::*;

impl Ui {
    pub fn menu(&self, id: MenuId, menu: &Menu, class: &'static str) -> Html {
        let is_open = self.open_menu == Some(id);
        html! {
            <div class="menu" key={format!("{id:?}")}>
                <button type="button" {class} aria-expanded={is_open.to_string()} onclick={self.on(Message::OpenMenu((!is_open).then_some(id)))}>
                    {self.text(&menu.title)}
                </button>
                if is_open {
                    <div class="menu-list">{for menu.items.iter().map(|item| self.item(item))}</div>
                }
            </div>
        }
    }

    fn item(&self, item: &Item) -> Html {
        let key = format!("{} {}", item.label, item.action.is_some());
        let Some(action) = item.action.clone() else {
            return html! { <div {key} class="menu-heading">{self.text(&item.label)}</div> };
        };
        let message =
            if item.extras.is_empty() { Message::Act(action) } else { Message::Adjust(action) };
        let extra = |(sign, name, action): &(String, String, Action)| {
            html! { <button key={&**sign} type="button" class="button" aria-label={name.clone()} onclick={self.on(Message::Adjust(action.clone()))}>{sign}</button> }
        };
        html! {
            <div {key} class="menu-item">
                <button type="button" class="choice" aria-pressed={item.is_checked.to_string()} onclick={self.on(message)}>
                    {self.text(&item.label)}
                    {(!item.hint.is_empty()).then(|| html! { <small class="hint">{self.text(&item.hint)}</small> })}
                </button>
                {for item.extras.iter().map(extra)}
            </div>
        }
    }
}
