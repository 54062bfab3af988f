//! The line above the picture: the menus or the question, the verdict, and the tools.

use super::model::Stage;
use crate::browser::address;
use crate::message::{MenuId, Message};
use crate::parts::Ui;
use crate::screen::Medium;
use cflab_views::frame::Part;
use cflab_views::inputs::links::VIEW_LINKS;
use yew::prelude::*;

impl Stage {
    /// `added_tool` comes after the frame's own.
    pub(super) fn toolbar(&self, ui: &Ui, added_tool: Option<Html>) -> Html {
        let settings = &self.place().settings;
        let is_within_page = settings.is_embedded || self.is_in_lesson();
        let links_to_full_page = is_within_page && !settings.is_presenting && !settings.is_on_sheet;
        let way_back =
            if self.is_whole_page() { self.state.shelf().way_back(self.place()) } else { None };
        // It keeps the verdict's room free, so that the tools do not move when it comes.
        let verdict_class = self.frame().verdict.is_some().then_some("verdict-place");
        html! {
            <div class="toolbar">
                if self.medium() == Medium::Bare {
                    {self.question(ui)}
                } else if !self.is_in_lesson() {
                    {self.menus(ui)}
                }
                <div class="tools">
                    <span class={verdict_class}>{self.verdict(ui)}</span>
                    <span class="own-tools control">
                        {for self.tools().iter().map(|tool| ui.part(tool))}
                    </span>
                    {way_back.map(|button| ui.part(&button))}
                    {added_tool}
                    if links_to_full_page {
                        <a href={self.full_page_address()} target="_blank" rel="noopener">
                            {"Open in CFLab"}
                        </a>
                    }
                </div>
            </div>
        }
    }

    /// Neither presented, nor embedded, nor a scene.
    fn is_whole_page(&self) -> bool {
        self.medium() != Medium::Bare && !self.is_in_lesson()
    }

    fn question(&self, ui: &Ui) -> Html {
        let settings = &self.place().settings;
        html! {
            <div class="question">
                <span>{ui.text(&self.frame().question)}</span>
                if settings.is_presenting && !settings.is_practice {
                    <span class="principle">{ui.text(&self.frame().principle)}</span>
                }
            </div>
        }
    }

    fn menus(&self, ui: &Ui) -> Html {
        let menus = match &self.shown.refusal {
            Some(refusal) if !refusal.menus.is_empty() => &refusal.menus,
            _ => &self.frame().menus,
        };
        let draw = |(number, menu)| ui.menu(MenuId::Toolbar(number), menu, "button");
        html! { <div class="menus">{for menus.iter().enumerate().map(draw)}</div> }
    }

    fn verdict(&self, ui: &Ui) -> Option<Html> {
        // The frame is then of an earlier input.
        if self.is_refused() || self.client.is_slow() {
            return None;
        }
        let verdict = self.frame().verdict?;
        Some(if !verdict.is_due && !self.attention.shows_verdict {
            ui.button("Show verdict", "link control", Message::RevealVerdict)
        } else if verdict.accepted {
            html! { <span class="verdict yes" data-verdict="accept">{"✓ Accepted"}</span> }
        } else {
            html! { <span class="verdict no" data-verdict="reject">{"✗ Rejected"}</span> }
        })
    }

    /// Outside the whole page, there are tools only where the user takes the steps.
    fn tools(&self) -> &[Part] {
        let is_task = self.place().settings.is_practice || self.place().view().is_hands_on();
        let has_tools = !self.is_refused() && (self.is_whole_page() || is_task);
        if has_tools { &self.frame().tools } else { &[] }
    }

    fn full_page_address(&self) -> String {
        let link = self.place().clone().in_full_page().link();
        address::base() + &VIEW_LINKS.fragment(&link)
    }
}
