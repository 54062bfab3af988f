//! Plays the changes between two frames. Things are measured before and after the new frame is
//! drawn, and each then moves from where it was to where it is. So the document always holds the
//! new frame, and can be left at any time.

use super::animation::Animations;
use super::measure::find;
use super::script::{Cue, Script};
use super::snapshot::Snapshot;
use cflab_views::frame::Frame;
use cflab_views::frame::motion::Changes;
use gloo::events::EventListener;
use gloo::utils::window;

/// Steps that follow faster than this come from a held key, and are not animated.
const HELD_MS: f64 = 110.0;

#[derive(Default)]
pub struct Motion {
    /// Held from `prepare` to `play`.
    snapshot: Option<Snapshot>,
    running: Animations,
    /// Removes the ghosts, the temporary copies in the layer `#ghosts`, once the animations are
    /// over.
    at_end: Option<EventListener>,
    last_change_ms: f64,
}

impl Motion {
    /// Ends all animations at once, so that everything stands where the new frame has it.
    pub fn stop(&mut self) {
        self.snapshot = None;
        self.at_end = None;
        self.running.cancel();
        if let Some(layer) = find("#ghosts") {
            layer.set_text_content(None);
        }
    }

    /// Measures the old frame, unless this change is not to be animated. To be called while
    /// `before` is still on the screen.
    pub fn prepare(&mut self, before: &Frame, after: &Frame) {
        self.stop();
        let now_ms = js_sys::Date::now();
        let is_key_held = now_ms - self.last_change_ms < HELD_MS;
        self.last_change_ms = now_ms;
        if is_key_held || prefers_reduced_motion() || find("#dragged").is_some() {
            return;
        }
        self.snapshot = Some(Snapshot::take(Changes::between(before, after)));
    }

    /// Starts the animations from what `prepare` has measured. To be called once the new frame is
    /// laid out.
    pub fn play(&mut self) {
        let Some(snapshot) = self.snapshot.take() else { return };
        let Some(layer) = find("#ghosts") else { return };
        let script = Script::starting_from(snapshot);
        if script.cues.is_empty() {
            return;
        }
        // The document is changed only from here on, so that all the measuring took one layout.
        for ghost in &script.ghosts {
            ghost.show_in(&layer);
        }
        for (element, cue) in script.cues {
            match cue {
                Cue::Glide { property, values } => self.running.glide(&element, property, values),
                Cue::Fade(fade) => self.running.fade(&element, fade),
            }
        }
        let clock = self.running.clock(&layer);
        let remove_ghosts = move |_: &web_sys::Event| layer.set_text_content(None);
        self.at_end = Some(EventListener::once(clock, "finish", remove_ghosts));
    }
}

fn prefers_reduced_motion() -> bool {
    let query = window().match_media("(prefers-reduced-motion: reduce)");
    matches!(query, Ok(Some(query)) if query.matches())
}
