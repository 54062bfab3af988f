//! Presenting a lesson: the way from slide to slide, and what a slide has besides its scene.

use super::model::{LessonPage, Reveal};
use crate::browser::keys::Key;
use crate::message::Message;
use crate::parts::Ui;
use crate::parts::lessons::typeset;
use crate::parts::presenter::Presentation;
use crate::stage::{Origin, Stage};
use cflab_lessons::link::Mode;
use cflab_views::inputs::settings::Step;
use yew::prelude::*;

/// What a key has done in a lesson that is presented.
#[derive(Clone, Copy, PartialEq)]
pub enum Turn {
    /// It has led to another slide.
    Turned,
    /// It waits for a frame, or there is no further slide.
    Held,
    /// It is not about slides, and is yet to be carried out.
    Passed,
}

impl LessonPage {
    /// Present begins at the slide that was last looked at, and the page returns to the one that it
    /// ends at.
    pub fn set_presenting(&mut self, is_presenting: bool, stage: &mut Stage) {
        self.catch_up();
        self.is_presenting = is_presenting;
        let slide = self.current_slide();
        let shows_scenes = is_presenting || self.mode != Mode::Mark;
        let scene = if shows_scenes { slide.scene } else { None };
        self.reveal = if is_presenting { None } else { Some(Reveal::Line(slide.line)) };
        // A problem is opened anew, as Present may not show the student's work on it.
        let goes_on = scene.is_some_and(|scene| self.is_live(scene)) && !stage.place().is_problem();
        if goes_on {
            stage.enqueue(self.scene_layout(stage), Origin::Lesson);
        } else {
            self.open_scene(scene, None, stage);
        }
    }

    /// Shows the slide with this number, or on a page scrolls to where it begins.
    pub(super) fn go_to_slide(&mut self, number: usize, stage: &mut Stage) {
        self.slide = number.min(self.document.slides.len() - 1);
        if self.is_presenting {
            self.open_scene(self.current_slide().scene, None, stage);
        } else {
            self.reveal = Some(Reveal::Line(self.current_slide().line));
        }
    }

    /// Coming from a later slide, a scene is at its end.
    fn go_back_to_slide(&mut self, number: usize, stage: &mut Stage) {
        self.slide = number;
        let scene = self.current_slide().scene;
        let end = scene.map(|scene| self.lesson().scenes[scene].until);
        self.open_scene(scene, end, stage);
    }

    /// In Present, the keys of the player turn the slide on text, and at either end of a scene.
    pub fn turn_slide(&mut self, key: Key, stage: &mut Stage) -> Turn {
        if !self.is_presenting {
            return Turn::Passed;
        }
        let is_text = stage.is_vacant();
        let is_busy = stage.client.is_busy();
        let is_loading = !is_text && !stage.is_frame_fresh() && is_busy;
        let has_no_steps = is_text || stage.is_refused();
        let runs_to_end = self.live_scene().is_some_and(|scene| scene.until == Step::End);
        let awaits_choice = runs_to_end && stage.frame().onward.is_some();
        let position = stage.position();
        let is_over = has_no_steps || (position.step == position.last && !awaits_choice);
        let is_at_start = has_no_steps || is_loading || position.step == position.first;
        let last_slide = self.document.slides.len() - 1;
        let next_slide = last_slide.min(self.slide + 1);
        let wanted = match key {
            // Only its frame tells whether the scene is over.
            Key::Forward if is_loading || (awaits_choice && is_busy) => {
                stage.playback.waiting_steps += 1;
                return Turn::Held;
            }
            Key::Forward | Key::NextPhase if is_over => next_slide,
            Key::Back | Key::PreviousPhase if is_at_start => self.slide.saturating_sub(1),
            Key::Play if is_text => next_slide,
            Key::First if is_text => 0,
            Key::Last if is_text => last_slide,
            _ => return Turn::Passed,
        };
        if wanted == self.slide {
            return Turn::Held;
        }
        match key {
            Key::Back | Key::PreviousPhase => self.go_back_to_slide(wanted, stage),
            _ => self.go_to_slide(wanted, stage),
        }
        Turn::Turned
    }

    pub fn presentation(&self) -> Presentation {
        Presentation {
            done: self.slide as u64 + 1,
            count: self.document.slides.len() as u64,
            has_inputs: self.live.is_some(),
            has_outline: true,
        }
    }

    /// A slide without a scene.
    pub fn text_slide(&self, ui: &Ui) -> Html {
        let slide = self.current_slide();
        let has_top_heading = slide.heading.as_ref().is_some_and(|(level, _)| *level == 1);
        let is_title = self.slide == 0 && slide.is_first && has_top_heading;
        let class = classes!("slide", "prose-page", is_title.then_some("is-title"));
        html! {
            <main key="slide" class="text-slide">
                <div {class} data-narration="" aria-live="polite">
                    <div>{typeset(&slide.html())}</div>
                </div>
                <div class="foot">
                    <div class="player">
                        {ui.button("← Back", "button", Message::Key(Key::Back))}
                        {ui.button("Next →", "button primary", Message::Key(Key::Forward))}
                    </div>
                    {ui.presenter_tools(&self.presentation())}
                </div>
            </main>
        }
    }

    /// In Present, the heading and the line of text over a scene.
    pub fn lead_in(&self) -> Option<Html> {
        let slide = self.current_slide();
        if !self.is_presenting || slide.scene.is_none() {
            return None;
        }
        Some(html! {
            <section class="lead-in prose-page" aria-label="Slide">
                {typeset(&slide.html())}
            </section>
        })
    }
}
