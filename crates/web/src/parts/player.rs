//! The one player: its buttons, the track, and the number of the step.

use super::Ui;
use super::track::track;
use crate::browser::keys::Key;
use crate::message::Message;
use cflab_core::grouped;
use cflab_views::frame::Frame;
use std::ops::RangeInclusive;
use yew::prelude::*;

impl Ui {
    /// `ends` are the first and the last step that can be reached, where the buttons that would go
    /// further are greyed out. It is `None` on a slide, where they lead on to other slides.
    pub fn player(
        &self,
        frame: &Frame,
        ends: Option<RangeInclusive<u64>>,
        is_playing: bool,
        speed: &str,
    ) -> Html {
        let has_steps = frame.last_step() > 0;
        let is_first = ends.as_ref().is_some_and(|ends| frame.step == *ends.start());
        let is_last = ends.as_ref().is_some_and(|ends| frame.step == *ends.end());
        // At a step that waits for a choice, Next makes one, and so works even at the last step.
        let leads_onward = frame.onward.is_some();
        let hidden = !has_steps && !leads_onward && ends.is_some();
        let play_label = if is_playing { "Pause" } else { "Play" };
        // Not `disabled`: a button that has the focus when its end is reached must keep it, or keys
        // would go nowhere.
        let button = |label: &str, class: &'static str, key: Key, is_greyed: bool| {
            let onclick = self.on(Message::Key(key));
            html! {
                <button type="button" {class} aria-disabled={is_greyed.then_some("true")} {onclick}>
                    {label}
                </button>
            }
        };
        html! {
            <div class="player" role="group" aria-label="Player" {hidden}>
                {button("Start", "button", Key::First, is_first)}
                {button("← Back", "button", Key::Back, is_first)}
                {button("Next →", "button primary", Key::Forward, is_last && !leads_onward)}
                {button("End", "button", Key::Last, is_last)}
                {button(play_label, "button play", Key::Play, !has_steps)}
                <button
                    type="button"
                    class="button speed"
                    aria-label={format!("Speed {speed}")}
                    onclick={self.on(Message::NextSpeed)}
                >
                    {speed}
                </button>
                {track(self, frame)}
                <span class="position">{position(frame, ends)}</span>
            </div>
        }
    }
}

/// A text like “Step 3 of 12”.
fn position(frame: &Frame, ends: Option<RangeInclusive<u64>>) -> String {
    if frame.last_step() == 0 {
        return "No steps".to_owned();
    }
    // A scene of a lesson may end before the last step, and then counts only to its own end. With a
    // `reach`, later steps are merely locked until a question is answered, and so count.
    let count = match ends {
        Some(ends) if frame.reach.is_none() => *ends.end(),
        _ => frame.last_step(),
    };
    format!("Step {} of {}", grouped(frame.step), grouped(count))
}
