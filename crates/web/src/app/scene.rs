//! The stage's markup: toolbar, givens, picture, working, sentence and player.

use super::model::App;
use super::visit::Visit;
use crate::browser::address;
use crate::browser::keys::Key;
use crate::message::{Dialog, LessonMessage, MenuId, Message};
use crate::parts::Ui;
use crate::screen::Medium;
use cflab_lessons::Scene;
use cflab_views::frame::{Card, Given, Picture};
use cflab_views::inputs::route::Route;
use std::borrow::Cow;
use yew::prelude::*;

/// A drawing under the panes that is higher than this has three rows.
const TALL_STRIP: f32 = 88.0;

impl App {
    pub(super) fn stage(&self, ui: &Ui) -> Html {
        let frame = &self.frame;
        let leads_on = self.visit.is_some() && self.is_presenting();
        let ends = (!leads_on).then(|| self.bounds(frame.step, frame.last_step()));
        html! {
            <section class="stage" aria-label="Picture">
                {self.toolbar(ui)}
                <div class="banner">
                    {frame.banner.as_ref().map(|line| ui.line(line))}
                    if self.medium() != Medium::Bare && !frame.principle.is_empty() {
                        <div class="line principle"><span>{ui.text(&frame.principle)}</span></div>
                    }
                </div>
                {self.scene(ui)}
                <div class="dock">
                    <div class={classes!("sentence", self.refusal.as_ref().map(|_| "is-problem"))}>
                        <p data-narration="" aria-live="polite" aria-atomic="true">{self.sentence(ui)}</p>
                    </div>
                    <div class="foot">
                        {ui.player(frame, ends, self.playback.is_playing(), self.playback.speed())}
                        {self.is_presenting().then(|| self.presenter_tools(ui))}
                    </div>
                </div>
            </section>
        }
    }

    pub(super) fn presenter_tools(&self, ui: &Ui) -> Html {
        let progress = match &self.visit {
            Some(visit) => ui.progress(visit.slide as u64 + 1, visit.slides.len() as u64),
            None => ui.progress(self.frame.step, self.frame.last_step()),
        };
        html! {
            <>
                <div class="ways-out">
                    {self.has_stage().then(|| ui.button("Change", "button", Message::Key(Key::Change)))}
                    {self.visit.as_ref().map(|_| ui.button("Outline", "button", Message::Key(Key::Outline)))}
                    {ui.button("Share", "button", Message::OpenDialog(Some(Dialog::Share)))}
                    {ui.button("Leave", "button", Message::StopPresenting)}
                </div>
                {progress}
            </>
        }
    }

    fn is_working(&self) -> bool {
        self.client.is_slow() && self.frame.search.is_none()
    }

    fn sentence(&self, ui: &Ui) -> Html {
        match &self.refusal {
            _ if self.is_working() => html! {
                <><progress aria-label="Working" />{" Working… "}{ui.button("Cancel", "button", Message::Cancel)}</>
            },
            Some(refusal) => {
                let offers = refusal.offers.iter().flat_map(|offer| [" ".into(), ui.part(offer)]);
                html! { <>{ui.text(&refusal.message)}{for offers}</> }
            }
            None => ui.text(&self.frame.sentence),
        }
    }

    fn scene(&self, ui: &Ui) -> Html {
        let (frame, medium) = (&self.frame, self.medium());
        // A phone has room for the rules that the steps use, and the editor is a tap away.
        let has_own_givens = frame.givens.iter().any(|card| card.given == Given::Own);
        let is_shown = |card: &&Card| match medium {
            _ if card.given == Given::InQuestion => false,
            Medium::Page => false,
            Medium::Phone => !has_own_givens || card.given == Given::Own,
            Medium::Bare => true,
        };
        let givens: Vec<&Card> = frame.givens.iter().filter(is_shown).collect();
        let controls =
            frame.side.iter().filter(|card| medium == Medium::Bare && card.has_controls());
        let cards: Vec<Cow<Card>> =
            frame.cards.iter().chain(controls).map(|card| self.with_unsent(card)).collect();
        let mut panes = frame.shown();
        let strip = panes.split_off(frame.panes.len());
        let has_tall_strip =
            matches!(&frame.strip, Some(Picture::Drawing(own)) if own.bounds.size().1 > TALL_STRIP);
        let class = classes!(
            "scene",
            (givens.is_empty() && cards.is_empty()).then_some("is-all-picture"),
            cards.iter().any(|card| card.has_controls()).then_some("has-controls"),
            (panes.len() > 1).then_some("has-several"),
        );
        html! {
            <div id="scene" {class} inert={self.refusal.is_some() || self.is_working()} key={self.frame_route.map_or("", Route::key)}>
                <div class="figure" data-picture="">
                    <div id="panes" class="panes">{for panes.iter().map(|shown| ui.pane(shown))}</div>
                    <div id="strip" class={classes!("strip", has_tall_strip.then_some("is-tall"))}>{for strip.iter().map(|shown| ui.pane(shown))}</div>
                    <div id="ghosts" class="ghosts" aria-hidden="true" inert=true />
                </div>
                <div id="rail" class="rail">
                    <div class="givens follows">
                        if medium == Medium::Phone && frame.question != self.place().view().title().into() {
                            <div class="line"><span>{ui.text(&frame.question)}</span></div>
                        }
                        <>{ui.cards(givens)}</>
                    </div>
                    <div id="cards" class="cards">{ui.cards(cards.iter().map(|card| &**card))}</div>
                </div>
            </div>
        }
    }

    /// From the place and not from the frame, so that typing never waits for the worker.
    fn with_unsent<'a>(&self, card: &'a Card) -> Cow<'a, Card> {
        let mut typed = Cow::Borrowed(card);
        for (at, line) in card.lines.iter().enumerate() {
            let text = line
                .field
                .as_ref()
                .and_then(|field| self.place().settings.unsent.get(field.name.as_ref()?));
            if let Some(text) = text
                && let Some(field) = &mut typed.to_mut().lines[at].field
            {
                text.clone_into(&mut field.value);
            }
        }
        typed
    }

    fn toolbar(&self, ui: &Ui) -> Html {
        let (frame, settings) = (&self.frame, &self.place().settings);
        let verdict = frame
            .verdict
            .filter(|_| self.refusal.is_none() && !self.client.is_slow())
            .map(|verdict| match (verdict.is_due || self.shows_verdict, verdict.accepted) {
                (false, _) => ui.button("Show verdict", "link control", Message::RevealVerdict),
                (true, true) => {
                    html! { <span class="verdict yes" data-verdict="accept">{"✓ Accepted"}</span> }
                }
                (true, false) => {
                    html! { <span class="verdict no" data-verdict="reject">{"✗ Rejected"}</span> }
                }
            });
        let menus = self
            .refusal
            .as_ref()
            .map(|refusal| &refusal.menus)
            .filter(|own| !own.is_empty())
            .unwrap_or(&frame.menus);
        let (is_bare, is_in_lesson) = (self.medium() == Medium::Bare, self.visit.is_some());
        let is_task = settings.is_practice || self.place().view().is_hands_on();
        let has_tools = self.refusal.is_none() && (!is_bare && !is_in_lesson || is_task);
        let way_back =
            self.state.shelf().way_back(self.place()).filter(|_| !is_bare && !is_in_lesson);
        let altered =
            self.visit.as_ref().filter(|visit| !visit.is_as_set()).and_then(Visit::live_scene);
        let restore = |scene: &Scene| {
            let label = if scene.is_marked() {
                "Back to the problem that counts"
            } else {
                "Back to the lesson's example"
            };
            ui.button(label, "button chosen control", Message::Lesson(LessonMessage::Restore))
        };
        html! {
            <div class="toolbar">
                if is_bare {
                    <div class="question">
                        <span>{ui.text(&frame.question)}</span>
                        if settings.is_presenting && !settings.is_practice {
                            <span class="principle">{ui.text(&frame.principle)}</span>
                        }
                    </div>
                } else if !is_in_lesson {
                    <div class="menus">
                        {for menus.iter().enumerate().map(|(at, menu)| ui.menu(MenuId::Toolbar(at), menu, "button"))}
                    </div>
                }
                <div class="tools">
                    <span class={frame.verdict.map(|_| "verdict-place")}>{verdict}</span>
                    <span class="own-tools control">{for frame.tools.iter().filter(|_| has_tools).map(|tool| ui.part(tool))}</span>
                    {way_back.map(|button| ui.part(&button))}
                    {altered.map(restore)}
                    if (settings.is_embedded || is_in_lesson) && !settings.is_presenting && !settings.is_on_sheet {
                        <a href={self.full_page_address()} target="_blank" rel="noopener">{"Open in CFLab"}</a>
                    }
                </div>
            </div>
        }
    }

    fn full_page_address(&self) -> String {
        address::base() + &self.place().clone().in_full_page().link().fragment()
    }
}
