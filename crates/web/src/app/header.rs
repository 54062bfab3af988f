//! The header: a tab for each view and for the lessons, and the commands.

use super::model::App;
use crate::browser::keys::Key;
use crate::message::{Dialog, Message};
use crate::parts::Ui;
use crate::parts::opener::file_button;
use cflab_core::link::Link;
use cflab_lessons::scheme::LESSON;
use cflab_views::inputs::route::Route;
use yew::prelude::*;

impl App {
    pub(super) fn header(&self, ui: &Ui) -> Html {
        let view_tab = |&route: &Route| {
            let title = self.stage.place().view_of(route).title();
            self.tab(ui, route.key(), title, Message::Go(route))
        };
        html! {
            <header>
                <h1>{"CFLab"}</h1>
                <nav aria-label="Views">
                    {for Route::ALL.iter().map(view_tab)}
                    {self.tab(ui, LESSON, "Lessons", Message::Open(Link::new(LESSON)))}
                </nav>
                if self.refused_link.is_none() {
                    {self.commands(ui)}
                }
            </header>
        }
    }

    /// The route of what the page shows.
    fn current_route(&self) -> Option<&str> {
        if self.refused_link.is_some() {
            None
        } else if self.lesson.is_some() {
            Some(LESSON)
        } else {
            Some(self.stage.place().route().key())
        }
    }

    /// It is a link, so that it can be opened in a new tab. A plain click sends the message.
    fn tab(&self, ui: &Ui, route: &str, title: &str, message: Message) -> Html {
        let is_current = self.current_route() == Some(route);
        let onclick = ui.send.reform(move |event: MouseEvent| {
            event.prevent_default();
            message.clone()
        });
        html! {
            <a
                href={format!("#/{route}")}
                class={is_current.then_some("is-current")}
                aria-current={is_current.then_some("page")}
                {onclick}
            >
                {title}
            </a>
        }
    }

    fn commands(&self, ui: &Ui) -> Html {
        let is_workbench = self.lesson.is_none();
        let has_content = !self.is_lesson_list();
        let open = |dialog: Dialog| Message::OpenDialog(Some(dialog));
        let open_help = ui.on(open(Dialog::Help));
        html! {
            <div class="commands">
                if is_workbench {
                    {ui.button("Examples", "button", open(Dialog::Examples))}
                }
                {file_button(ui, "Open")}
                if has_content {
                    {ui.button("Export", "button", open(Dialog::Export))}
                    {ui.button("Share", "button", open(Dialog::Share))}
                }
                if is_workbench {
                    {ui.button("Add to lesson", "button wide-only", Message::AddToLesson)}
                }
                if has_content {
                    {ui.button("Present", "button wide-only", Message::Key(Key::Present))}
                }
                <button type="button" class="button" aria-label="Help" onclick={open_help}>
                    {"?"}
                </button>
            </div>
        }
    }
}
