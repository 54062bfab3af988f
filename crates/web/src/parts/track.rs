//! The player's track, which is its progress bar. It has a labelled stretch for each phase of the
//! algorithm.

use super::{MAIN_BUTTON, Ui};
use crate::message::Message;
use cflab_core::text::Phase;
use cflab_views::frame::Frame;
use cflab_views::inputs::action::Action;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// More phases than this share their stretches of the track.
const MOST_STRETCHES: usize = 12;
/// A width in characters that no track has.
const TOO_WIDE: usize = 9_999;

/// Either every phase is named in full, or only the current one. The style sheet decides, by
/// whether the track has the width `--needed`.
pub fn track(ui: &Ui, frame: &Frame) -> Html {
    let phases: Vec<&Phase> = frame.phases.iter().filter(|phase| phase.steps > 0).collect();
    let needed_width = if phases.len() > MOST_STRETCHES {
        TOO_WIDE
    } else {
        phases.iter().map(|phase| name_width(&phase.name)).sum()
    };
    let current = if frame.step > 0 { frame.phases.get(frame.phase()) } else { None };
    let buttons: Html = stretches(&phases)
        .iter()
        .enumerate()
        .map(|(index, stretch)| stretch.button(ui, index, frame.step))
        .collect();
    html! {
        <div class="track" style={format!("--needed: {needed_width}")}>
            <div class="phases">{buttons}</div>
            <div class="current-phase" aria-hidden="true">
                {current.map(|phase| phase.name.clone())}
            </div>
        </div>
    }
}

/// One or more phases in a row, none of which is without steps.
struct Stretch<'a> {
    phases: &'a [&'a Phase],
    steps_before: u64,
    steps: u64,
}

fn stretches<'a>(phases: &'a [&'a Phase]) -> Vec<Stretch<'a>> {
    let phases_per_stretch = phases.len().div_ceil(MOST_STRETCHES).max(1);
    let mut stretches = Vec::new();
    let mut steps_before = 0;
    for phases in phases.chunks(phases_per_stretch) {
        let steps = phases.iter().map(|phase| phase.steps).sum();
        stretches.push(Stretch { phases, steps_before, steps });
        steps_before += steps;
    }
    stretches
}

impl Stretch<'_> {
    /// The phase that has this step, if it is one of the stretch.
    fn phase_of(&self, step: u64) -> Option<&Phase> {
        if step <= self.steps_before {
            return None;
        }
        let mut last_step = self.steps_before;
        for phase in self.phases {
            last_step += phase.steps;
            if step <= last_step {
                return Some(phase);
            }
        }
        None
    }

    fn button(&self, ui: &Ui, index: usize, current_step: u64) -> Html {
        let current_phase = self.phase_of(current_step);
        let name = &current_phase.unwrap_or(self.phases[0]).name;
        // The width grows with the square root of the steps, so that a long phase leaves room for
        // the short ones.
        let weight = ((self.steps as f64).sqrt() * 10.0) as i32;
        let least_width = name_width(name);
        let steps_done = current_step.saturating_sub(self.steps_before).min(self.steps);
        let percent_done = steps_done * 100 / self.steps;
        let seek = self.seek_listener(ui);
        html! {
            <button
                key={index}
                type="button"
                class="phase"
                aria-label={name.clone()}
                aria-current={current_phase.is_some().then_some("step")}
                style={format!("--grow: {weight}; --least: {least_width}; --done: {percent_done}%")}
                onclick={seek.clone()}
                onmousemove={seek}
            >
                <span class="bar" />
                <span class="name">{unbroken(name)}</span>
            </button>
        }
    }

    /// A click or a drag on the bar seeks within the stretch. A click on its name, or from the
    /// keyboard, goes to its beginning.
    fn seek_listener(&self, ui: &Ui) -> Callback<MouseEvent> {
        let first_step = self.steps_before + 1;
        let steps = self.steps;
        let send = ui.send.clone();
        Callback::from(move |event: MouseEvent| {
            let share = share_of_bar(&event);
            let is_drag = event.buttons() == MAIN_BUTTON && share.is_some();
            if event.type_() == "click" || is_drag {
                let steps_in = (share.unwrap_or(0.0) * steps as f64) as u64;
                let step = first_step + steps_in.min(steps - 1);
                send.emit(Message::Act(Action::seek(step)));
            }
        })
    }
}

/// How far along the bar the pointer is, from 0 to 1. `None` if it is not on a bar.
fn share_of_bar(event: &MouseEvent) -> Option<f64> {
    let target: Element = event.target()?.unchecked_into();
    if target.class_name() != "bar" {
        return None;
    }
    let bar = target.get_bounding_client_rect();
    Some((f64::from(event.client_x()) - bar.left()) / bar.width())
}

/// The name with no line break before a number at its end.
fn unbroken(name: &str) -> String {
    match name.rsplit_once(' ') {
        Some((word, number)) if number.parse::<u64>().is_ok() => format!("{word}\u{a0}{number}"),
        _ => name.to_owned(),
    }
}

/// The fewest characters that a name is wide if it may take two lines, with a gap after it.
fn name_width(name: &str) -> usize {
    let name = unbroken(name);
    let length = name.chars().count();
    let mut narrowest = length;
    for (before, character) in name.chars().enumerate() {
        if character == ' ' {
            let after = length - before - 1;
            narrowest = narrowest.min(before.max(after));
        }
    }
    narrowest + 1
}
