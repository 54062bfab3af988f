//! A scene within the page of a lesson: live or still, with a bar under it.

use super::editor::scene_settings;
use super::model::LessonPage;
use crate::message::{LessonMessage, Message};
use crate::parts::Ui;
use crate::parts::lessons::typeset;
use crate::stage::{Additions, Stage};
use cflab_core::text::counted;
use yew::prelude::*;

impl LessonPage {
    pub(super) fn scene_box(&self, ui: &Ui, number: usize, stage: &Stage) -> Html {
        let scene = &self.lesson().scenes[number];
        let resting = &self.resting[number];
        let is_live = self.is_live(number);
        let is_problem = scene.place.is_problem();
        let tally = resting.tally;
        let is_solved = is_problem && tally.questions > 0 && tally.right == tally.questions;
        let invitation = if is_problem { "Work on it" } else { "Step through it" };
        let last_step = resting.still.as_ref().map(|still| still.last_step);
        let body = if is_live { self.live_view(ui, stage) } else { self.still_view(ui, number) };
        html! {
            <section class="scene-box" aria-label={format!("Scene {}", number + 1)}>
                <>{body}</>
                <div class="scene-bar">
                    if !is_live {
                        {ui.button(invitation, "button chosen", activate(number))}
                    }
                    <span class={is_solved.then_some("is-solved")}>{self.status(number)}</span>
                    if self.is_edited() {
                        {scene_settings(ui, scene, number, last_step)}
                    }
                </div>
            </section>
        }
    }

    fn live_view(&self, ui: &Ui, stage: &Stage) -> Html {
        let class = classes!("live", stage.layout_classes(self.is_presenting));
        let additions = Additions { tool: self.restore_button(ui), presenter_tools: None };
        html! {
            <div key="live" {class} tabindex="-1">
                {stage.input_panel(ui)}
                {stage.view(ui, additions)}
            </div>
        }
    }

    fn still_view(&self, ui: &Ui, number: usize) -> Html {
        let still = self.resting[number].still.as_deref();
        html! {
            <div key="still" class="prose-page still" onclick={ui.on(activate(number))}>
                <>{still.map(|still| typeset(&still.html))}</>
                <p class="broken">{still.and_then(|still| still.fault.clone())}</p>
            </div>
        }
    }

    /// Like “2 of 3 points · 4 of 6 questions answered”.
    fn status(&self, number: usize) -> String {
        let scene = &self.lesson().scenes[number];
        let tally = self.resting[number].tally;
        let mut parts = Vec::new();
        if scene.has_points() {
            parts.push(format!("{} of {}", self.points_of(number), scene.points.counted()));
        }
        if scene.place.is_problem() && tally.questions > 1 {
            let questions = counted(tally.questions, "question", "questions");
            parts.push(format!("{} of {questions} answered", tally.answered));
        }
        parts.join(" · ")
    }

    /// Once the user has changed the live scene's input, the way back to the lesson's.
    pub fn restore_button(&self, ui: &Ui) -> Option<Html> {
        if !self.is_scene_altered() {
            return None;
        }
        let label = if self.live_scene()?.has_points() {
            "Back to the problem that counts"
        } else {
            "Back to the lesson's example"
        };
        Some(ui.button(label, "button chosen control", Message::Lesson(LessonMessage::Restore)))
    }
}

fn activate(scene: usize) -> Message {
    Message::Lesson(LessonMessage::Activate(scene))
}
