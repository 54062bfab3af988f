//! The one frame for every view: input on the left, picture in the middle, sentence and player at
//! the bottom.

use super::lesson::lead_in;
use super::model::App;
use crate::browser::keys::Key;
use crate::browser::storage::{self, DraftKind};
use crate::message::{Dialog, LessonMessage, Message};
use crate::parts::Ui;
use crate::parts::editor::Editor;
use crate::parts::lessons::course_offer;
use crate::parts::opener::file_button;
use crate::screen::{Medium, all_within, find, reveal_current};
use cflab_core::link::{LESSON, Link};
use cflab_core::say;
use cflab_views::frame::{Card, Given};
use cflab_views::inputs::route::Route;
use cflab_views::inputs::texts::Input;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

impl App {
    pub(super) fn page(&self) -> Html {
        let settings = &self.place().settings;
        let ui = Ui {
            send: self.send.clone(),
            writes_lambda: settings.writes_lambda(),
            open_menu: self.open_menu,
        };
        let is_reading = self.visit.is_some() && !self.is_presenting();
        let class = if is_reading { classes!("lesson") } else { self.layout_classes() };
        let main = match (&self.refused_link, &self.visit) {
            (Some((message, remains)), _) => refused_link(&ui, message, remains.as_ref()),
            (None, Some(visit)) if is_reading => self.lesson_page(&ui, visit),
            (None, Some(visit)) if !self.has_stage() => self.text_slide(&ui, visit),
            _ => html! { <main key="main">{self.input_panel(&ui)}{self.stage(&ui)}</main> },
        };
        html! {
            <div class={classes!("app", class)}>
                {self.header(&ui)}
                <>{self.offers_course.then(|| course_offer(&ui))}</>
                <>{self.visit.as_ref().and_then(lead_in)}</>
                <>{main}</>
                <div class="toasts" role="status">{self.toast(&ui)}</div>
                <div class={self.is_blank.then_some("blank-screen")} onclick={ui.on(Message::Key(Key::Blank))} />
                <div>{self.dialog.map(|dialog| self.dialog(&ui, dialog))}</div>
            </div>
        }
    }

    /// For what holds the input and the stage: the whole page, or a scene in a lesson.
    pub(super) fn layout_classes(&self) -> Classes {
        let medium = match self.medium() {
            _ if self.is_presenting() => "present bare",
            Medium::Bare => "embed bare",
            _ => "whole",
        };
        let is_exercise = self.has_stage() && self.place().view().is_exercise();
        classes!(
            medium,
            self.is_input_open.then_some("is-input-open"),
            is_exercise.then_some("needs-editor")
        )
    }

    fn dialog(&self, ui: &Ui, dialog: Dialog) -> Html {
        match self.visit.as_ref().and_then(|visit| self.lesson_dialog(ui, visit, dialog)) {
            Some(own) => own,
            None => ui.dialog(dialog, self.place()),
        }
    }

    fn header(&self, ui: &Ui) -> Html {
        let tab = |key: &str, title: &str, is_current: bool, message: Message| {
            let is_current = is_current && self.refused_link.is_none();
            let onclick = ui.send.reform(move |event: MouseEvent| {
                event.prevent_default();
                message.clone()
            });
            html! { <a href={format!("#/{key}")} class={is_current.then_some("is-current")} aria-current={is_current.then_some("page")} {onclick}>{title}</a> }
        };
        let view_tab = |&route: &Route| {
            let is_current = route == self.place().route() && self.visit.is_none();
            tab(route.key(), self.place().view_of(route).title(), is_current, Message::Go(route))
        };
        let dialog = |label: &str, dialog: Dialog| {
            ui.button(label, "button", Message::OpenDialog(Some(dialog)))
        };
        let has_content = self.visit.as_ref().is_none_or(|visit| !visit.is_list);
        html! {
            <header>
                <h1>{"CFLab"}</h1>
                <nav aria-label="Views">
                    {for Route::ALL.iter().map(view_tab)}
                    {tab(LESSON, "Lessons", self.visit.is_some(), Message::Open(Link::new(LESSON)))}
                </nav>
                if self.refused_link.is_none() {
                    <div class="commands">
                        {self.visit.is_none().then(|| dialog("Examples", Dialog::Examples))}
                        {file_button(ui, "Open")}
                        {has_content.then(|| dialog("Export", Dialog::Export))}
                        {has_content.then(|| dialog("Share", Dialog::Share))}
                        {self.visit.is_none().then(|| ui.button("Add to lesson", "button wide-only", Message::Lesson(LessonMessage::Add)))}
                        {has_content.then(|| ui.button("Present", "button wide-only", Message::Key(Key::Present)))}
                        <button type="button" class="button" aria-label="Help" onclick={ui.on(Message::OpenDialog(Some(Dialog::Help)))}>{"?"}</button>
                    </div>
                }
            </header>
        }
    }

    pub(super) fn input_panel(&self, ui: &Ui) -> Html {
        let inputs = self.place().inputs();
        let editor = |input: Input| {
            let text = self.place().texts.text(input.key).to_owned();
            html! { <Editor key={input.key.key()} ui={ui.clone()} {input} {text} reading={self.readings.get(&input.key).cloned()} /> }
        };
        let names: Vec<&str> = inputs.iter().map(|input| input.label).collect();
        let as_shown = |card: &Card| match card.given {
            _ if self.medium() != Medium::Page => None,
            Given::Own => Some(card.clone()),
            Given::AsRead | Given::InQuestion => {
                Some(Card { title: say!("{}, as read", &card.title), ..card.clone() })
            }
            Given::AsTyped => None,
        };
        // What the steps work with comes first, as it must be in sight.
        let (own, read): (Vec<Card>, Vec<Card>) = self
            .frame
            .givens
            .iter()
            .filter_map(as_shown)
            .partition(|card| card.given == Given::Own);
        let idea = self.place().view().idea();
        html! {
            <aside aria-label="Input">
                <button type="button" class="fold" aria-expanded={self.is_input_open.to_string()} onclick={ui.on(Message::ToggleInput)}>{names.join(" · ")}</button>
                <div class="panel">
                    <div>{for inputs.into_iter().map(editor)}</div>
                    <div class="side" inert={self.refusal.is_some()}>{ui.cards(self.frame.side.iter().chain(&own).chain(&read))}</div>
                    <details><summary>{"The idea"}</summary><p>{idea}</p></details>
                </div>
            </aside>
        }
    }

    fn toast(&self, ui: &Ui) -> Option<Html> {
        let toast = self.toast.as_ref()?;
        Some(html! {
            <div class="toast">
                <span>{&toast.text}</span>
                {toast.offer.as_ref().map(|(label, message)| ui.button(label, "button", message.clone()))}
                {ui.button("Dismiss", "button", Message::Notify(None))}
            </div>
        })
    }

    pub(super) fn mark_busy(&self) {
        let is_busy = self.client.is_busy().to_string();
        if let Some(stage) = find(".stage")
            .filter(|stage| stage.get_attribute("aria-busy").as_ref() != Some(&is_busy))
        {
            let _ = stage.set_attribute("aria-busy", &is_busy);
        }
    }

    pub(super) fn after_render(&mut self) {
        self.mark_busy();
        self.follow_presenting();
        let title = format!(
            "{} · CFLab",
            self.visit.as_ref().map_or(self.place().view().title(), |visit| &visit.title)
        );
        if document().title() != title {
            document().set_title(&title);
        }
        let medium = self.medium();
        self.screen.finish(&self.frame, medium);
        self.follow_current();
        self.follow_lesson();
        if let Some(element) = self.focus_wanted.take().and_then(find) {
            let _ = element.focus();
            element.dyn_ref::<HtmlInputElement>().inspect(|input| input.select());
        }
        self.look_ahead();
    }

    /// Keeps the current line of each list that scrolls in view.
    fn follow_current(&self) {
        for element in ["aside", "#rail"]
            .into_iter()
            .filter_map(find)
            .flat_map(|part| all_within(&part, ".follows"))
        {
            // What is under the pointer must stay there.
            if self.target.is_none() {
                reveal_current(&element);
            }
            let scrolls = element.scroll_height() > element.client_height() + 1
                || element.scroll_width() > element.client_width() + 1;
            if scrolls != element.has_attribute("tabindex") {
                let _ = if scrolls {
                    element.set_attribute("tabindex", "0")
                } else {
                    element.remove_attribute("tabindex")
                };
            }
        }
    }
}

fn refused_link(ui: &Ui, message: &str, remains: Option<&Link>) -> Html {
    let draft = storage::drafts(DraftKind::Place)
        .into_iter()
        .next()
        .map(|draft| ui.button("Open my draft", "button", Message::Open(draft.link)));
    html! {
        <main key="refusal" class="refusal">
            <p role="alert" data-narration="">{message}</p>
            <div>
                {remains.map(|link| ui.button("Open what is there anyway", "button", Message::Open(link.clone())))}
                {draft}
                {ui.button("Open an example", "button", Message::Open(Link::new(Route::HOME.key())))}
            </div>
        </main>
    }
}
