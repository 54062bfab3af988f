//! All examples, and how they stand in for the texts that a link lacks.

use crate::inputs::options::{Entry, Scope};
use crate::inputs::route::Route;
use crate::inputs::texts::TextKey;
use crate::session::place::Place;
use crate::views::interface::{Example, Topic};
use std::sync::LazyLock;

static TOPICS: LazyLock<Vec<Topic>> = LazyLock::new(|| {
    let blank = Place::new(Route::HOME);
    let mut topics: Vec<Topic> =
        Route::ALL.iter().flat_map(|&route| blank.view_of(route).examples()).collect();
    topics.sort_by_key(|topic| topic.rank);
    topics
});

pub fn topics() -> &'static [Topic] {
    &TOPICS
}

pub fn examples() -> impl Iterator<Item = &'static Example> {
    topics().iter().flat_map(|topic| &topic.examples)
}

/// What the view is set to show.
fn mode(place: &Place) -> Vec<Entry> {
    let mut entries = place.view().entries();
    entries.retain(|entry| entry.scope == Scope::Visit);
    entries
}

fn has_same_mode(example: &Example, place: &Place) -> bool {
    let mut own = Place::new(example.route);
    example.changes.iter().all(|change| own.change(change).is_ok()) && mode(&own) == mode(place)
}

/// Of the examples with a text for `key`, the first that shows the same, or else is of the same
/// view, or else any.
fn nearest(place: &Place, key: TextKey) -> Option<&'static Example> {
    let having: Vec<&Example> = examples().filter(|example| example.get(key).is_some()).collect();
    let of_view: Vec<&Example> =
        having.iter().copied().filter(|example| example.route == place.route()).collect();
    let of_mode = of_view.iter().find(|example| has_same_mode(example, place));
    of_mode.or(of_view.first()).or(having.first()).copied()
}

/// The words of the examples that have the place's own text under `key`.
fn example_words(place: &Place, key: TextKey) -> Vec<&'static str> {
    let Some(text) = place.texts.get(key) else { return Vec::new() };
    let same = examples().filter(|example| example.get(key) == Some(text));
    same.filter_map(|example| example.get(TextKey::Word)).collect()
}

/// Whether the word merely came with an example's grammar or machine under `key`, and is not the
/// user's own.
fn is_word_borrowed(place: &Place, key: TextKey) -> bool {
    example_words(place, key).contains(&place.texts.text(TextKey::Word))
}

/// Gives the view each text that it needs and lacks.
pub(crate) fn complete(place: &mut Place) {
    for input in place.inputs() {
        if place.texts.get(input.key).is_some() {
            continue;
        }
        // A word, a task, an answer or a step of a proof means nothing apart from the rest of its
        // example.
        if place.view().is_exercise()
            || matches!(
                input.key,
                TextKey::Word | TextKey::Task | TextKey::Pumped | TextKey::Within
            )
        {
            place.texts.set(input.key, "");
            continue;
        }
        let example = nearest(place, input.key);
        place
            .texts
            .set(input.key, example.and_then(|example| example.get(input.key)).unwrap_or_default());
        // The word of another view's example would only be rejected here.
        let takes_word =
            place.texts.get(TextKey::Word).is_none() || is_word_borrowed(place, TextKey::Grammar);
        if takes_word && let Some(word) = example.and_then(|example| example.get(TextKey::Word)) {
            place.texts.set(TextKey::Word, word);
        }
    }
}

/// The grammar and the automaton share one word. Between two untouched examples, it follows the one
/// in view.
pub(crate) fn follow_word(place: &mut Place) {
    let (own, other) = if place.shows(TextKey::Machine) {
        (TextKey::Machine, TextKey::Grammar)
    } else {
        (TextKey::Grammar, TextKey::Machine)
    };
    let is_others = is_word_borrowed(place, other) && !is_word_borrowed(place, own);
    if is_others
        && place.shows(TextKey::Word)
        && let Some(word) = example_words(place, own).first()
    {
        place.texts.set(TextKey::Word, word);
    }
}
