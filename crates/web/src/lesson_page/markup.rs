//! A lesson as a page: its bar, and its text with the scenes in it.

use super::editor::editor;
use super::model::{LessonPage, Reveal};
use crate::browser::page;
use crate::message::{Dialog, LessonMessage, Message};
use crate::parts::Ui;
use crate::parts::lessons::{Lessons, lesson_button, open_chapter, typeset};
use crate::screen::{all_within, find, fit_slide};
use crate::stage::Stage;
use cflab_lessons::course::CHAPTERS;
use cflab_lessons::link::Mode;
use cflab_lessons::{Block, Content};
use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

impl LessonPage {
    /// The lesson while it is not presented.
    pub fn view(&self, ui: &Ui, stage: &Stage) -> Html {
        if self.is_list {
            return html! { <main key="lessons"><Lessons ui={ui.clone()} begun={self.answers.begun.clone()} /></main> };
        }
        let is_busy =
            stage.client.is_busy() || self.is_behind() || self.wanted_still(false).is_some();
        let class = classes!("lesson-page", self.is_edited().then_some("is-edited"));
        let content = match self.mode {
            Mode::Mark => self.marking.view(ui, self.title(), stage.client.is_busy()),
            Mode::Read | Mode::Edit => self.article(ui, stage),
        };
        html! {
            <main key="lesson" {class} aria-busy={is_busy.to_string()}>
                {self.bar(ui, stage)}
                if self.is_edited() {
                    {editor(ui, &self.document)}
                }
                {content}
            </main>
        }
    }

    fn bar(&self, ui: &Ui, stage: &Stage) -> Html {
        let is_sheet = self.lesson().is_sheet();
        let is_being_solved = is_sheet && self.mode == Mode::Read;
        let is_hand_in = self.answers.is_copy();
        // A live scene says so itself.
        let is_working = stage.client.is_slow() && stage.is_vacant();
        let back_label = if self.mode == Mode::Edit { "Done" } else { "Back to the sheet" };
        let open = |dialog: Dialog| Message::OpenDialog(Some(dialog));
        // One list, so that the button with the focus stays when its label changes.
        let mut buttons = Vec::new();
        if self.mode != Mode::Mark {
            buttons.push(ui.button("Outline", "button", open(Dialog::Outline)));
        }
        if self.mode != Mode::Read {
            buttons.push(lesson_button(ui, back_label, LessonMessage::Mode(Mode::Read)));
        }
        if self.mode != Mode::Edit && !is_hand_in {
            buttons.push(lesson_button(ui, "Edit", LessonMessage::Mode(Mode::Edit)));
        }
        if self.mode != Mode::Mark && !is_hand_in && is_sheet {
            buttons.push(lesson_button(ui, "Mark", LessonMessage::Mode(Mode::Mark)));
        }
        html! {
            <div class="lesson-bar">
                {for buttons}
                <span class="state">
                    if is_working {
                        <progress aria-label="Working" />
                        {" "}
                        {ui.button("Cancel", "button", Message::Cancel)}
                    } else if is_being_solved {
                        {format!("{} of {}", self.points(), self.lesson().total_points().counted())}
                    }
                </span>
                if is_being_solved {
                    {ui.button("Hand in", "button primary", open(Dialog::HandIn))}
                }
            </div>
        }
    }

    fn article(&self, ui: &Ui, stage: &Stage) -> Html {
        let blocks = self.lesson().blocks.iter().map(|block| self.block(ui, block, stage));
        let next_chapter = CHAPTERS.iter().skip_while(|chapter| chapter.text != self.text()).nth(1);
        let onward = next_chapter.map(|chapter| {
            ui.button(&format!("Next lesson: {}", chapter.title), "button", open_chapter(chapter))
        });
        html! {
            <article tabindex="0" aria-label="Lesson">
                {self.notes_on_answers(ui)}
                <>{for blocks}</>
                <p>{onward}</p>
            </article>
        }
    }

    fn block(&self, ui: &Ui, block: &Block, stage: &Stage) -> Html {
        let (class, content) = match block.content {
            Content::Scene(number) => (None, self.scene_box(ui, number, stage)),
            _ => (Some("prose-page"), typeset(&block.html())),
        };
        html! { <div {class} data-line={block.line.to_string()}>{content}</div> }
    }

    /// To be called once the page is drawn: fits a slide, and scrolls to what is to be revealed.
    pub fn finish_drawing(&mut self, stage: &Stage) {
        fit_slide();
        match self.reveal {
            None => return,
            Some(Reveal::Top) => {
                self.reveal = None;
                return page::scroll_to_top();
            }
            Some(Reveal::Line(line)) => scroll_to_line(line, ScrollLogicalPosition::Start),
            Some(Reveal::Near(line)) => scroll_to_line(line, ScrollLogicalPosition::Nearest),
        }
        // What the workers are still making may move the line: the text as it is now, or a scene,
        // which on a phone gets its height from its frame.
        if !stage.client.is_busy() && !self.is_behind() {
            self.reveal = None;
        }
    }
}

/// Scrolls to the last block that begins at or before this line of the text.
fn scroll_to_line(line: usize, position: ScrollLogicalPosition) {
    let Some(article) = find("article") else { return };
    let first_line = |block: &Element| block.get_attribute("data-line")?.parse::<usize>().ok();
    let blocks = all_within(&article, "[data-line]");
    if let Some(block) = blocks.into_iter().rfind(|block| first_line(block) <= Some(line)) {
        let options = ScrollIntoViewOptions::new();
        options.set_block(position);
        block.scroll_into_view_with_scroll_into_view_options(&options);
    }
}
