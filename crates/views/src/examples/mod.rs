//! The Examples menu, and the example that each view opens on.

mod grammars;
mod languages;
mod machines;
pub mod random;

use crate::action::Action;
use crate::routes::{OPTION_KEYS, inputs};
use cflab_core::link::Link;

pub struct Example {
    pub title: &'static str,
    /// What it shows.
    pub line: &'static str,
    pub route: &'static str,
    pub keys: &'static [(&'static str, &'static str)],
}

pub const TOPICS: &[(&str, &[Example])] = &[
    ("CYK", grammars::CYK),
    ("Normal forms", grammars::NORMAL_FORMS),
    ("Trees and ambiguity", grammars::TREES),
    ("Grammars", grammars::GRAMMARS),
    ("Pushdown automata", machines::MACHINES),
    ("PDA conversions", machines::CONVERSIONS),
    ("Pumping", languages::PUMPING),
    ("Constructions", languages::CONSTRUCTIONS),
    ("Comparing", languages::COMPARING),
];

pub fn all() -> impl Iterator<Item = &'static Example> {
    TOPICS.iter().flat_map(|topic| topic.1)
}

impl Example {
    fn get(&self, key: &str) -> Option<&'static str> {
        self.keys.iter().find(|pair| pair.0 == key).map(|pair| pair.1)
    }

    pub fn action(&self) -> Action {
        let stale = OPTION_KEYS.iter().filter(|key| !["present", "embed", "grain"].contains(key));
        let action = stale.fold(Action::go(self.route), |action, key| action.without(key));
        self.keys
            .iter()
            .fold(
                action,
                |action, (key, value)| if *key == "w" { action.with(key, value) } else { action.option(key, value) },
            )
            .announced(format!("Opened “{}”.", self.title))
    }
}

/// The grammar and the automaton share one word. Between two untouched examples, it follows the one in view.
pub fn follow_word(link: &mut Link) {
    let shown = inputs(link);
    let [own, other] = if shown.iter().any(|input| input.key == "m") { ["m", "g"] } else { ["g", "m"] };
    let words_for = |key: &'static str| {
        let has_text = |example: &&Example| example.get(key).is_some_and(|text| Some(text) == link.get(key));
        all().filter(has_text).filter_map(|example| example.get("w")).collect::<Vec<_>>()
    };
    let (own_words, word) = (words_for(own), link.get("w").unwrap_or_default());
    if shown.iter().any(|input| input.key == "w")
        && words_for(other).contains(&word)
        && !own_words.contains(&word)
        && let Some(word) = own_words.first()
    {
        link.set("w", word);
    }
}

/// Gives the view each text that it needs and the link lacks, from the view's first example that has it.
pub fn complete(link: &mut Link) {
    if let Some(seed) =
        link.get("seed").and_then(|seed| seed.parse().ok()).filter(|_| link.get("g").or(link.get("m")).is_none())
    {
        random::exercise(link.route(), seed).iter().for_each(|(key, text)| link.set(key, text));
    }
    for key in inputs(link).into_iter().map(|input| input.key) {
        if link.get(key).is_some() {
            continue;
        }
        let having = || all().filter(|example| key != "w" && key != "task" && example.get(key).is_some());
        let of_view = || having().filter(|example| example.route == link.route());
        let example = of_view()
            .find(|example| example.get("show") == link.get("show"))
            .or_else(|| of_view().next())
            .or_else(|| having().next());
        link.set(key, example.and_then(|example| example.get(key)).unwrap_or_default());
        // The word of another view's example would only be rejected here. The user's own word stays.
        let is_borrowed = |word: &str| {
            all().any(|other| {
                other.get("w") == Some(word) && other.get("g").is_some() && other.get("g") == link.get("g")
            })
        };
        if let Some(word) =
            example.and_then(|example| example.get("w")).filter(|_| link.get("w").is_none_or(is_borrowed))
        {
            link.set("w", word);
        }
    }
    if link.get("step").is_none() {
        link.set("step", "0");
    }
}
