//! Reads a place from a link, and writes it as one.

use super::model::Place;
use crate::frame::typeset::abridged;
use crate::inputs::options::{Entry, Expected, OptionSet, Scope, Value};
use crate::inputs::route::Route;
use crate::inputs::settings::Step;
use crate::inputs::texts::TextKey;
use cflab_core::link::Link;
use std::fmt;

/// The key and value by which a link says that it counts the present steps, and not those of link
/// format 1.
pub const NEW_STEPS_KEY: &str = "steps";
pub const NEW_STEPS_VALUE: &str = "2";

/// A message cites this many characters of an unknown value.
const MOST_CITED: usize = 40;

/// A value in a link that its key does not take.
#[derive(Clone, Debug, PartialEq)]
pub struct UnknownValue {
    key: &'static str,
    value: String,
    expected: Expected,
}

impl fmt::Display for UnknownValue {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let UnknownValue { key, value, expected } = self;
        let cited = abridged(value, MOST_CITED);
        write!(out, "This link has “{key}={cited}”, but {key} takes {expected}.")
    }
}

impl Place {
    /// The place that a link describes, and the values in it that cannot be read. Their options
    /// keep their defaults. Unknown keys are ignored.
    pub fn read(link: &Link) -> (Place, Vec<UnknownValue>) {
        let mut place = Place::new(Route::from_key(link.route()).unwrap_or(Route::HOME));
        for &key in TextKey::ALL {
            if let Some(text) = link.get(key.key()) {
                place.texts.set(key, text);
            }
        }
        // `Viewpoint` is the shortest scope, so this reads all the settings.
        let mut unknown = read_options(&mut place.settings, link, Scope::Viewpoint);
        for &route in Route::ALL {
            // Views share the keys of their short-lived options, like `show`. So the open view
            // reads all its options, and the others only those that outlast a change of view.
            let shortest = if route == place.route { Scope::Viewpoint } else { Scope::Problem };
            unknown.extend(read_options(place.views.get_mut(route), link, shortest));
        }
        place.has_step_of_old_link = place.is_step_ambiguous() && link.get(NEW_STEPS_KEY).is_none();
        (place, unknown)
    }

    pub fn link(&self) -> Link {
        let mut link = Link::new(self.route.key());
        for (key, text) in self.texts.iter() {
            link.set(key.key(), text);
        }
        // Even step 0 is written, as the key that people most often change by hand.
        link.set("step", &self.settings.step.write());
        if self.is_step_ambiguous() && !self.has_step_of_old_link {
            link.set(NEW_STEPS_KEY, NEW_STEPS_VALUE);
        }
        for entry in self.entries() {
            if let Some(value) = entry.value {
                link.set(entry.key, &value);
            }
        }
        link
    }

    /// Whether link format 1 could mean another step by the same number.
    fn is_step_ambiguous(&self) -> bool {
        self.view().steps_differ_from_old_links()
            && !self.settings.is_practice
            && self.settings.step != Step::At(0)
    }

    /// The place as it goes into a shared link. It has only the texts that the view shows, as a
    /// link must not carry what its sender does not see, and each view drops what it must not give
    /// away.
    pub fn for_sharing(&self) -> Place {
        let mut shared = self.clone();
        for &key in TextKey::ALL {
            if !self.needs(key) {
                shared.texts.remove(key);
            }
        }
        for &route in Route::ALL {
            shared.views.get_mut(route).conceal();
        }
        shared.in_full_page()
    }
}

/// Reads the options that have the scope `shortest` or a longer one. Returns the values that they
/// do not take.
fn read_options(options: &mut dyn OptionSet, link: &Link, shortest: Scope) -> Vec<UnknownValue> {
    let mut unknown = Vec::new();
    for Entry { key, scope, .. } in options.entries() {
        if scope >= shortest
            && let Some(value) = link.get(key)
            && let Err(expected) = options.read(key, value)
        {
            unknown.push(UnknownValue { key, value: value.to_owned(), expected });
        }
    }
    unknown
}
