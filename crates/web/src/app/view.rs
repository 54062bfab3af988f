//! The one frame for every view: input on the left, picture in the middle, sentence and player at the bottom.

use super::listeners::open_file;
use super::model::App;
use crate::browser::address;
use crate::message::{Dialog, MenuId, Message};
use crate::parts::editor::Editor;
use crate::parts::{Ui, reveal_current};
use cflab_core::link::Link;
use cflab_views::action::Action;
use cflab_views::frame::Pane;
use cflab_views::route::Route;
use cflab_views::settings::Setting;
use cflab_views::texts::Input;
use gloo::utils::{document, document_element};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

impl App {
    pub(super) fn page(&self) -> Html {
        let settings = &self.place().settings;
        let ui = Ui { send: self.send.clone(), writes_lambda: settings.writes_lambda(), open_menu: self.open_menu };
        let mode = if settings.is_presenting { Some("present") } else { settings.is_embedded.then_some("embed") };
        html! {
            <div class={classes!("app", mode, self.is_input_open.then_some("is-input-open"))}>
                {self.header(&ui)}
                if let Some((message, remains)) = &self.refusal {
                    {refusal(&ui, message, remains.as_ref())}
                } else {
                    <main key="main">{self.input_panel(&ui)}{self.stage(&ui)}</main>
                }
                <div class="toasts" role="status">{self.toast(&ui)}</div>
                <div>{self.dialog.map(|dialog| ui.dialog(dialog, self.place()))}</div>
            </div>
        }
    }

    fn header(&self, ui: &Ui) -> Html {
        let tab = |&route: &Route| {
            let is_current = route == self.place().route() && self.refusal.is_none();
            let message = if self.refusal.is_some() {
                Message::Open(Link::new(route.key()))
            } else {
                Message::Act(Action::go(route))
            };
            let onclick = ui.send.reform(move |event: MouseEvent| {
                event.prevent_default();
                message.clone()
            });
            html! { <a href={format!("#/{}", route.key())} class={is_current.then_some("is-current")} aria-current={is_current.then_some("page")} {onclick}>{self.place().view_of(route).title()}</a> }
        };
        let send = ui.send.clone();
        let onchange = Callback::from(move |event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            input.files().and_then(|files| files.get(0)).into_iter().for_each(|file| open_file(file, send.clone()));
            input.set_value("");
        });
        let present = ui.send.reform(|_| {
            let _ = document_element().request_fullscreen();
            // Space and Enter must drive the player, not this button again.
            document().active_element().inspect(|button| _ = button.unchecked_ref::<web_sys::HtmlElement>().blur());
            Message::Act(Action::set(Setting::Present(true)))
        });
        let dialog = |label: &str, dialog: Dialog| ui.button(label, "button", Message::OpenDialog(Some(dialog)));
        html! {
            <header>
                <h1>{"CFLab"}</h1>
                <nav class="follows" aria-label="Views">{for Route::ALL.iter().map(tab)}</nav>
                if self.refusal.is_none() {
                    <div class="commands">
                        {dialog("Examples", Dialog::Examples)}
                        <label class="button">{"Open"}<input type="file" class="unseen" {onchange} /></label>
                        {dialog("Export", Dialog::Export)}
                        {dialog("Share", Dialog::Share)}
                        <button type="button" class="button wide-only" onclick={present}>{"Present"}</button>
                        <button type="button" class="button" aria-label="Help" onclick={ui.on(Message::OpenDialog(Some(Dialog::Help)))}>{"?"}</button>
                    </div>
                }
            </header>
        }
    }

    fn input_panel(&self, ui: &Ui) -> Html {
        let inputs = self.place().inputs();
        let editor = |input: Input| {
            let text = self.place().texts.text(input.key).to_owned();
            html! { <Editor key={input.key.key()} ui={ui.clone()} {input} {text} reading={self.readings.get(&input.key).cloned()} /> }
        };
        let names: Vec<&str> = inputs.iter().map(|input| input.label).collect();
        let idea = self.place().view().idea();
        html! {
            <aside aria-label="Input">
                <button type="button" class="fold" aria-expanded={self.is_input_open.to_string()} onclick={ui.on(Message::ToggleInput)}>{names.join(" · ")}</button>
                <div class="panel">
                    <div>{for inputs.into_iter().map(editor)}</div>
                    <div class="side" inert={self.problem.is_some()}>{ui.cards(&self.frame.side)}</div>
                    <details><summary>{"The idea"}</summary><p>{idea}</p></details>
                </div>
            </aside>
        }
    }

    fn toolbar(&self, ui: &Ui) -> Html {
        let frame = &self.frame;
        let verdict =
            frame.verdict.filter(|_| self.problem.is_none() && !self.client.is_slow()).map(|verdict| {
                match (verdict.is_due || self.shows_verdict, verdict.accepted) {
                    (false, _) => ui.button("Show verdict", "link", Message::RevealVerdict),
                    (true, true) => html! { <span class="verdict yes" data-verdict="accept">{"✓ Accepted"}</span> },
                    (true, false) => html! { <span class="verdict no" data-verdict="reject">{"✗ Rejected"}</span> },
                }
            });
        let settings = &self.place().settings;
        let menus =
            self.problem.as_ref().map(|problem| &problem.menus).filter(|own| !own.is_empty()).unwrap_or(&frame.menus);
        html! {
            <div class="toolbar">
                <div class="menus">{for menus.iter().enumerate().map(|(at, menu)| ui.menu(MenuId::Toolbar(at), menu, "button"))}</div>
                <div class="tools">
                    <span>{verdict}</span>
                    <span class="own-tools">{for frame.tools.iter().filter(|_| self.problem.is_none()).map(|tool| ui.part(tool))}</span>
                    if settings.is_embedded {
                        <a href={address::base() + &self.place().clone().in_full_page().link().fragment()} target="_blank" rel="noopener">{"Open in CFLab"}</a>
                    } else if settings.is_presenting {
                        {ui.button("Share", "link", Message::OpenDialog(Some(Dialog::Share)))}
                        {ui.button("Leave", "link", Message::Act(Action::set(Setting::Present(false))))}
                    }
                </div>
            </div>
        }
    }

    fn stage(&self, ui: &Ui) -> Html {
        let frame = &self.frame;
        let pane = |pane: &Pane| {
            html! {
                <div class="pane">
                    {(!pane.title.is_empty()).then(|| html! { <h2>{ui.text(&pane.title)}</h2> })}
                    {ui.picture(&pane.picture, frame.step)}
                </div>
            }
        };
        let column = |(at, panes): (usize, &[Pane])| {
            let (class, style) = (
                classes!("column", (panes[0].weight < 0.3).then_some("narrow")),
                format!("--weight: {}", (panes[0].weight * 100.0) as i32),
            );
            html! { <div key={at} {class} {style}>{for panes.iter().map(pane)}</div> }
        };
        let is_slow = self.client.is_slow();
        let sentence = match &self.problem {
            _ if is_slow && frame.search.is_none() => {
                html! { <><progress aria-label="Working" />{" Working… "}{ui.button("Cancel", "button", Message::Cancel)}</> }
            }
            Some(problem) => {
                html! { <>{ui.text(&problem.message)}{for problem.offers.iter().flat_map(|offer| [" ".into(), ui.part(offer)])}</> }
            }
            None => ui.text(&frame.sentence),
        };
        let is_stale = self.problem.is_some() || is_slow && frame.search.is_none();
        // While presenting, the side panel is gone, and its rules are still needed.
        let is_bare = self.place().settings.is_bare();
        let rule_cards = frame.side.iter().filter(|card| is_bare && card.rules.is_some() && frame.panes.len() == 1);
        let cards: Vec<_> = rule_cards.chain(&frame.cards).cloned().collect();
        html! {
            <section class="stage" aria-label="Picture">
                {self.toolbar(ui)}
                <div class="banner">{frame.banner.as_ref().map(|line| ui.line(line))}</div>
                <div class="scene" inert={is_stale} key={self.frame_route.map_or("", Route::key)}>
                    <div class="figure">
                        <div class="panes">{for frame.panes.chunk_by(|_, next| next.is_below).enumerate().map(column)}</div>
                        <div class="strip">{frame.strip.as_ref().map(|strip| ui.picture(strip, frame.step))}</div>
                    </div>
                    <div class="cards">{ui.cards(&cards)}</div>
                </div>
                <div class={classes!("sentence", self.problem.as_ref().map(|_| "is-problem"))}>
                    <p data-narration="" aria-live="polite" aria-atomic="true">{sentence}</p>
                </div>
                {ui.player(frame, self.playback.is_playing(), self.playback.speed())}
            </section>
        }
    }

    fn toast(&self, ui: &Ui) -> Option<Html> {
        let toast = self.toast.as_ref()?;
        Some(html! {
            <div class="toast">
                <span>{&toast.text}</span>
                {toast.offers_undo.then(|| ui.button("Undo", "button", Message::Act(Action::undo())))}
                {ui.button("Dismiss", "button", Message::Notify(None))}
            </div>
        })
    }

    pub(super) fn mark_busy(&self) {
        let stage = document().query_selector(".stage").ok().flatten();
        stage.inspect(|stage| _ = stage.set_attribute("aria-busy", &self.client.is_busy().to_string()));
    }

    pub(super) fn after_render(&self) {
        self.mark_busy();
        let is_presenting = self.place().settings.is_presenting;
        let _ = document_element().class_list().toggle_with_force("presenting", is_presenting);
        if !is_presenting && document().fullscreen_element().is_some() {
            document().exit_fullscreen();
        }
        let title = self.place().view().title();
        document().set_title(&format!("{title} · CFLab"));
        let Ok(followers) = document().query_selector_all(".follows") else { return };
        for element in (0..followers.length()).filter_map(|at| followers.get(at)).map(JsCast::unchecked_into::<Element>)
        {
            // What is under the pointer must stay there.
            if self.target.is_none() {
                reveal_current(&element);
            }
            let scrolls = element.scroll_height() > element.client_height() + 1
                || element.scroll_width() > element.client_width() + 1;
            let _ = if scrolls { element.set_attribute("tabindex", "0") } else { element.remove_attribute("tabindex") };
        }
    }
}

fn refusal(ui: &Ui, message: &str, remains: Option<&Link>) -> Html {
    let draft = crate::browser::storage::drafts()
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
