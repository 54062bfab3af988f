//! The texts under whose hashes storage format 1 kept the answers to a scene. Each sums up what the
//! scene asks: its view, its inputs and the options that matter.
//!
//! They are needed only to find those answers, and must not change by a byte.

use super::scene::Scene;
use cflab_core::link::Link;
use cflab_views::inputs::options::Scope;
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::place::Place;

/// The keys of a scene's link that are a part of each of its identities.
const COMMON_KEYS: [&str; 3] = ["seed", "seeds", "style"];

/// A text or an option that says which problem is posed.
struct Given {
    key: &'static str,
    value: String,
}

impl Scene {
    /// Most scenes have one. An exercise has one for the wording of its task, and then one for its
    /// reference solution.
    pub(crate) fn identities(&self) -> Vec<String> {
        let mut texts = needed_texts(&self.place);
        let options = problem_options(&self.place);
        if !self.place.view().is_exercise() {
            let mut givens = texts;
            givens.extend(options);
            return vec![self.identity(&givens)];
        }
        // The task of an exercise is one of its texts, and the reference is among its options.
        texts.retain(|text| text.key == TextKey::Task.key() && !text.value.trim().is_empty());
        let mut identities = Vec::new();
        if !texts.is_empty() {
            identities.push(self.identity(&texts));
        }
        if !options.is_empty() {
            identities.push(self.identity(&options));
        }
        identities
    }

    /// The route, and then a line `key length value` for each key in alphabetical order, such as
    /// `w 4 aabb`. The length is there because a value may have several lines itself.
    fn identity(&self, givens: &[Given]) -> String {
        let mut link = Link::new(self.place.route().key());
        for given in givens {
            link.set(given.key, &given.value);
        }
        for key in COMMON_KEYS {
            link.set(key, self.link.get(key).unwrap_or_default());
        }
        let mut identity = link.route().to_owned();
        for (key, value) in link.keys() {
            // A default is left out, so that an option of a later release changes no identity.
            if !value.is_empty() {
                identity += &format!("\n{key} {} {value}", value.len());
            }
        }
        identity
    }
}

fn needed_texts(place: &Place) -> Vec<Given> {
    let needed = place.texts.iter().filter(|&(key, _)| place.needs(key));
    needed.map(|(key, text)| Given { key: key.key(), value: text.to_owned() }).collect()
}

/// The options of the view that bear on what is asked. One that has its default has an empty value.
fn problem_options(place: &Place) -> Vec<Given> {
    let mut options = Vec::new();
    for entry in place.view().entries() {
        if matches!(entry.scope, Scope::Visit | Scope::Problem) {
            options.push(Given { key: entry.key, value: entry.value.unwrap_or_default() });
        }
    }
    options
}
