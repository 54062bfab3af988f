//! The one player: buttons, and a track with the phases named on it.

use super::Ui;
use crate::browser::keys::Key;
use crate::message::Message;
use cflab_core::grouped;
use cflab_views::frame::Frame;
use cflab_views::inputs::action::Action;
use std::ops::RangeInclusive;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// More phases than this share their stretches of the track.
const MOST_STRETCHES: usize = 12;

/// A number stays with the word before it.
fn unbroken(name: &str) -> String {
    match name.rsplit_once(' ') {
        Some((word, number)) if number.parse::<u64>().is_ok() => format!("{word}\u{a0}{number}"),
        _ => name.to_owned(),
    }
}

/// In characters, of a name that may take two lines, with a gap after it.
fn name_width(name: &str) -> usize {
    let name = unbroken(name);
    let length = name.chars().count();
    let blanks = name.chars().enumerate().filter(|(_, character)| *character == ' ');
    blanks.map(|(at, _)| at.max(length - at - 1)).min().unwrap_or(length) + 1
}

impl Ui {
    /// Its buttons are spent at the two `ends`. Without those, they lead on to other slides.
    pub fn player(
        &self,
        frame: &Frame,
        ends: Option<RangeInclusive<u64>>,
        is_playing: bool,
        speed: &str,
    ) -> Html {
        let (step, last) = (frame.step, frame.last_step());
        let is_first = ends.as_ref().is_some_and(|ends| step == *ends.start());
        let is_last = ends.as_ref().is_some_and(|ends| step == *ends.end());
        // A scene of a lesson may end before its trace.
        let count = match &ends {
            Some(ends) if frame.reach.is_none() => *ends.end(),
            _ => last,
        };
        // Not `disabled`: a button that has the focus when its end is reached must keep it, or keys
        // would go nowhere.
        let control = |label: &str, class: &'static str, key: Key, is_spent: bool| {
            html! { <button type="button" {class} aria-disabled={is_spent.then_some("true")} onclick={self.on(Message::Key(key))}>{label}</button> }
        };
        html! {
            <div class="player" role="group" aria-label="Player" hidden={last == 0 && frame.onward.is_none() && ends.is_some()}>
                {control("Start", "button", Key::First, is_first)}
                {control("← Back", "button", Key::Back, is_first)}
                {control("Next →", "button primary", Key::Forward, is_last && frame.onward.is_none())}
                {control("End", "button", Key::Last, is_last)}
                {control(if is_playing { "Pause" } else { "Play" }, "button play", Key::Play, last == 0)}
                <button type="button" class="button speed" aria-label={format!("Speed {speed}")} onclick={self.on(Message::NextSpeed)}>{speed}</button>
                {self.track(frame)}
                <span class="position">{if last == 0 { "No steps".to_owned() } else { format!("Step {} of {}", grouped(step), grouped(count)) }}</span>
            </div>
        }
    }

    /// All that Present shows of the player while the mouse is still: `done` of `count` steps or
    /// slides.
    pub(super) fn progress(&self, done: u64, count: u64) -> Html {
        let share = if count == 0 { 0.0 } else { 100.0 * done as f64 / count as f64 };
        html! {
            <div class="progress" aria-hidden="true" style={format!("--done: {share}%")}>
                if count > 0 { <span>{format!("{} / {}", grouped(done), grouped(count))}</span> }
            </div>
        }
    }

    /// Either every phase is named in full, or only the current one. The style sheet decides, by
    /// the width needed.
    fn track(&self, frame: &Frame) -> Html {
        let named = frame.phases.iter().filter(|phase| phase.steps > 0);
        let needed: usize = named.clone().map(|phase| name_width(&phase.name)).sum();
        let is_crowded = named.count() > MOST_STRETCHES;
        let current = frame.phases.get(frame.phase()).filter(|_| frame.step > 0);
        html! {
            <div class="track" style={format!("--needed: {}", if is_crowded { 9_999 } else { needed })}>
                <div class="phases">{self.stretches(frame)}</div>
                <div class="current-phase" aria-hidden="true">
                    {current.map(|phase| phase.name.clone())}
                </div>
            </div>
        }
    }

    fn stretches(&self, frame: &Frame) -> Html {
        let phases: Vec<_> = frame.phases.iter().filter(|phase| phase.steps > 0).collect();
        let mut before = 0;
        let stretch = |(at, own): (usize, &[&cflab_core::text::Phase])| {
            let steps: u64 = own.iter().map(|phase| phase.steps).sum();
            let first = before + 1;
            before += steps;
            let mut end = first - 1;
            let current = own.iter().find(|phase| {
                end += phase.steps;
                (first..=end).contains(&frame.step)
            });
            let done = frame.step.saturating_sub(first - 1).min(steps);
            // A press on the bar seeks within the phase; one on its name, or from the keyboard,
            // goes to its beginning.
            let send = self.send.clone();
            let seek = Callback::from(move |event: MouseEvent| {
                let bar = event
                    .target()
                    .map(|target| target.unchecked_into::<Element>())
                    .filter(|target| target.class_name() == "bar");
                let bar = bar.map(|bar| bar.get_bounding_client_rect());
                let share = bar
                    .as_ref()
                    .map_or(0.0, |bar| (f64::from(event.client_x()) - bar.left()) / bar.width());
                if event.type_() == "click" || event.buttons() == 1 && bar.is_some() {
                    send.emit(Message::Act(Action::seek(
                        first + ((share * steps as f64) as u64).min(steps - 1),
                    )));
                }
            });
            let name = current.unwrap_or(&own[0]).name.as_str();
            let (grow, least) = (((steps as f64).sqrt() * 10.0) as i32, name_width(name));
            let style =
                format!("--grow: {grow}; --least: {least}; --done: {}%", done * 100 / steps);
            html! {
                <button key={at} type="button" class="phase" aria-label={name.to_owned()} aria-current={current.map(|_| "step")} {style} onclick={seek.clone()} onmousemove={seek}>
                    <span class="bar" />
                    <span class="name">{unbroken(name)}</span>
                </button>
            }
        };
        phases
            .chunks(phases.len().div_ceil(MOST_STRETCHES).max(1))
            .enumerate()
            .map(stretch)
            .collect()
    }
}
