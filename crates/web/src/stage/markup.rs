//! The stage's markup: givens, picture, working, sentence and player.

use super::model::Stage;
use crate::message::Message;
use crate::parts::Ui;
use crate::screen::{Medium, all_within, find, reveal_current};
use cflab_views::frame::{Card, Given, Picture};
use cflab_views::inputs::route::Route;
use std::borrow::Cow;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

/// A drawing under the panes that is higher than this has three rows.
const TALL_STRIP: f32 = 88.0;

/// What the user of the stage adds to it.
#[derive(Default)]
pub struct Additions {
    /// In Present, beside the player.
    pub presenter_tools: Option<Html>,
    /// In the toolbar.
    pub tool: Option<Html>,
}

impl Stage {
    /// For the element that holds the input and the stage: the whole page, or a scene in a lesson.
    pub fn layout_classes(&self, is_presenting: bool) -> Classes {
        let layout = if is_presenting {
            "present bare"
        } else if self.medium() == Medium::Bare {
            "embed bare"
        } else {
            "whole"
        };
        let is_exercise = !self.is_vacant() && self.place().view().is_exercise();
        classes!(
            layout,
            self.attention.is_input_open.then_some("is-input-open"),
            is_exercise.then_some("needs-editor")
        )
    }

    pub fn view(&self, ui: &Ui, additions: Additions) -> Html {
        let frame = self.frame();
        // On a slide the player has no ends: it leads on to the slides around it.
        let is_slide = self.is_in_lesson() && additions.presenter_tools.is_some();
        let ends =
            if is_slide { None } else { Some(self.steps_in_reach(frame.step, frame.last_step())) };
        html! {
            <section class="stage" aria-label="Picture">
                {self.toolbar(ui, additions.tool)}
                <div class="banner">
                    {frame.banner.as_ref().map(|line| ui.line(line))}
                    if self.medium() != Medium::Bare && !frame.principle.is_empty() {
                        <div class="line principle"><span>{ui.text(&frame.principle)}</span></div>
                    }
                </div>
                {self.scene(ui)}
                <div class="dock">
                    <div class={classes!("sentence", self.is_refused().then_some("is-problem"))}>
                        <p data-narration="" aria-live="polite" aria-atomic="true">
                            {self.sentence(ui)}
                        </p>
                    </div>
                    <div class="foot">
                        {ui.player(frame, ends, self.playback.is_playing(), self.playback.speed())}
                        {additions.presenter_tools}
                    </div>
                </div>
            </section>
        }
    }

    /// The worker is slow to answer. A search shows its own progress.
    fn is_working(&self) -> bool {
        self.client.is_slow() && self.frame().search.is_none()
    }

    fn sentence(&self, ui: &Ui) -> Html {
        if self.is_working() {
            return html! {
                <>
                    <progress aria-label="Working" />
                    {" Working… "}
                    {ui.button("Cancel", "button", Message::Cancel)}
                </>
            };
        }
        let Some(refusal) = &self.shown.refusal else {
            return ui.text(&self.frame().sentence);
        };
        let offers = refusal.offers.iter().flat_map(|offer| [" ".into(), ui.part(offer)]);
        html! { <>{ui.text(&refusal.message)}{for offers}</> }
    }

    /// The picture, and the rail of cards beside it.
    fn scene(&self, ui: &Ui) -> Html {
        let frame = self.frame();
        let givens = self.givens_in_rail();
        let cards = self.cards_in_rail();
        let class = classes!(
            "scene",
            (givens.is_empty() && cards.is_empty()).then_some("is-all-picture"),
            cards.iter().any(|card| card.has_controls()).then_some("has-controls"),
            (frame.panes.len() > 1).then_some("has-several"),
        );
        let inert = self.is_refused() || self.is_working();
        let is_only_title = frame.question == self.place().view().title().into();
        html! {
            <div id="scene" {class} {inert} key={self.shown.route.map_or("", Route::key)}>
                {self.figure(ui)}
                <div id="rail" class="rail">
                    <div class="givens follows">
                        if self.medium() == Medium::Phone && !is_only_title {
                            <div class="line"><span>{ui.text(&frame.question)}</span></div>
                        }
                        <>{ui.cards(givens)}</>
                    </div>
                    <div id="cards" class="cards">{ui.cards(cards.iter().map(Cow::as_ref))}</div>
                </div>
            </div>
        }
    }

    fn figure(&self, ui: &Ui) -> Html {
        let frame = self.frame();
        let mut panes = frame.shown();
        let strip = panes.split_off(frame.panes.len());
        let has_tall_strip = match &frame.strip {
            Some(Picture::Drawing(drawing)) => drawing.bounds.size().1 > TALL_STRIP,
            _ => false,
        };
        html! {
            <div class="figure" data-picture="">
                <div id="panes" class="panes">{for panes.iter().map(|pane| ui.pane(pane))}</div>
                <div id="strip" class={classes!("strip", has_tall_strip.then_some("is-tall"))}>
                    {for strip.iter().map(|pane| ui.pane(pane))}
                </div>
                <div id="ghosts" class="ghosts" aria-hidden="true" inert=true />
            </div>
        }
    }

    fn givens_in_rail(&self) -> Vec<&Card> {
        let givens = &self.frame().givens;
        let has_working_givens = givens.iter().any(|card| card.given == Given::WorkedWith);
        let is_in_rail = |card: &&Card| match self.medium() {
            // The input panel has them.
            Medium::Page => false,
            // A phone has room for the rules that the steps use, and the editor is a tap away.
            Medium::Phone if has_working_givens => card.given == Given::WorkedWith,
            Medium::Phone | Medium::Bare => card.given != Given::InQuestion,
        };
        givens.iter().filter(is_in_rail).collect()
    }

    /// The working. Where the input panel is out of sight, its controls come here too.
    fn cards_in_rail(&self) -> Vec<Cow<'_, Card>> {
        let frame = self.frame();
        let mut cards: Vec<&Card> = frame.cards.iter().collect();
        if self.medium() == Medium::Bare {
            cards.extend(frame.side.iter().filter(|card| card.has_controls()));
        }
        cards.into_iter().map(|card| self.with_unsent_text(card)).collect()
    }

    /// The card with what the user has typed into its fields. That comes from the place and not
    /// from the frame, so that typing never waits for the worker.
    fn with_unsent_text<'a>(&self, card: &'a Card) -> Cow<'a, Card> {
        let mut filled_in = Cow::Borrowed(card);
        for (number, line) in card.lines.iter().enumerate() {
            if let Some(name) = line.field.as_ref().and_then(|field| field.name.as_ref())
                && let Some(typed) = self.place().settings.unsent.get(name)
                && let Some(field) = &mut filled_in.to_mut().lines[number].field
            {
                field.value = typed.to_owned();
            }
        }
        filled_in
    }

    /// It sets the attribute directly, as a key that asks for a frame draws nothing yet.
    pub fn mark_busy(&self) {
        let is_busy = self.client.is_busy().to_string();
        if let Some(stage) = find(".stage")
            && stage.get_attribute("aria-busy").as_ref() != Some(&is_busy)
        {
            let _ = stage.set_attribute("aria-busy", &is_busy);
        }
    }

    /// To be called once the frame is in the document: fits it, and sets it in motion.
    pub fn finish_drawing(&mut self) {
        self.mark_busy();
        // There is nothing to fit, and measuring would lay out the page once more than needed.
        if self.awaits_first_frame() {
            return;
        }
        let medium = self.medium();
        self.screen.finish(&self.shown.frame, medium);
        for column in ["aside", "#rail"].into_iter().filter_map(find) {
            for list in all_within(&column, ".follows") {
                // What is under the pointer must stay there.
                if self.attention.target.is_none() {
                    reveal_current(&list);
                }
                make_focusable_if_it_scrolls(&list);
            }
        }
    }

    /// To be called last after drawing, as taking the focus may scroll.
    pub fn give_focus(&mut self) {
        if let Some(element) = self.attention.focus_wanted.take().and_then(find) {
            let _ = element.focus();
            if let Some(field) = element.dyn_ref::<HtmlInputElement>() {
                field.select();
            }
        }
    }
}

/// So that it can be scrolled by the keyboard.
fn make_focusable_if_it_scrolls(list: &Element) {
    let scrolls = list.scroll_height() > list.client_height() + 1
        || list.scroll_width() > list.client_width() + 1;
    let is_focusable = list.has_attribute("tabindex");
    if scrolls && !is_focusable {
        let _ = list.set_attribute("tabindex", "0");
    } else if !scrolls && is_focusable {
        let _ = list.remove_attribute("tabindex");
    }
}
