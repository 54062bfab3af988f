//! All examples, and how they supply the texts (grammar, automaton, word …) that a link lacks.

use crate::inputs::options::Scope;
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

/// In the order of the Examples dialog.
pub fn topics() -> &'static [Topic] {
    &TOPICS
}

pub fn examples() -> impl Iterator<Item = &'static Example> {
    topics().iter().flat_map(|topic| &topic.examples)
}

/// Gives the view each text that it needs and lacks.
pub(crate) fn complete(place: &mut Place) {
    for input in place.inputs() {
        if place.texts.get(input.key).is_some() {
            continue;
        }
        // A word, a task, an answer or a step of a proof means nothing apart from the rest of its
        // example.
        let opens_empty = place.view().is_exercise()
            || matches!(
                input.key,
                TextKey::Word | TextKey::Task | TextKey::Pumped | TextKey::Within
            );
        if opens_empty {
            place.texts.set(input.key, "");
        } else {
            borrow_text(place, input.key);
        }
    }
}

/// Takes the text under `key` from the nearest example. Its word comes along, unless the user has
/// one of their own.
fn borrow_text(place: &mut Place, key: TextKey) {
    let Some(example) = nearest_example(place, key) else {
        place.texts.set(key, "");
        return;
    };
    place.texts.set(key, example.text_of(key).unwrap_or_default());
    // A word that only came with an example grammar would most likely be rejected here, so it is
    // replaced too.
    let takes_word =
        place.texts.get(TextKey::Word).is_none() || is_word_borrowed(place, TextKey::Grammar);
    if takes_word && let Some(word) = example.text_of(TextKey::Word) {
        place.texts.set(TextKey::Word, word);
    }
}

/// Of the examples with a text for `key`, the first that has the place's view and mode, or else
/// just its view, or else the first of all.
fn nearest_example(place: &Place, key: TextKey) -> Option<&'static Example> {
    let with_text: Vec<&Example> =
        examples().filter(|example| example.text_of(key).is_some()).collect();
    let of_view: Vec<&Example> =
        with_text.iter().copied().filter(|example| example.route == place.route()).collect();
    let of_mode = of_view.iter().find(|example| has_same_mode(example, place));
    of_mode.or(of_view.first()).or(with_text.first()).copied()
}

/// A view's mode is what it is set to show: the options that last for a visit.
fn has_same_mode(example: &Example, place: &Place) -> bool {
    let mut opened = Place::new(example.route);
    for change in &example.changes {
        if opened.change(change).is_err() {
            return false;
        }
    }
    opened.view_options(&[Scope::Visit]) == place.view_options(&[Scope::Visit])
}

/// The grammar and the automaton share one word. After a change from, say, an example grammar to an
/// example automaton, this replaces the grammar's example word by the automaton's. A word of the
/// user's own stays.
pub(crate) fn follow_word(place: &mut Place) {
    let shows_machine = place.has_editor(TextKey::Machine);
    let in_view = if shows_machine { TextKey::Machine } else { TextKey::Grammar };
    let out_of_view = if shows_machine { TextKey::Grammar } else { TextKey::Machine };
    let is_word_left_over =
        is_word_borrowed(place, out_of_view) && !is_word_borrowed(place, in_view);
    if is_word_left_over
        && place.has_editor(TextKey::Word)
        && let Some(word) = example_words(place, in_view).first()
    {
        place.texts.set(TextKey::Word, word);
    }
}

/// Whether the word merely came with an example's grammar or machine under `key`, and is not the
/// user's own.
fn is_word_borrowed(place: &Place, key: TextKey) -> bool {
    example_words(place, key).contains(&place.texts.text(TextKey::Word))
}

/// The words of the examples that have the same text under `key` as the place.
fn example_words(place: &Place, key: TextKey) -> Vec<&'static str> {
    let Some(text) = place.texts.get(key) else { return Vec::new() };
    let with_same_text = examples().filter(|example| example.text_of(key) == Some(text));
    with_same_text.filter_map(|example| example.text_of(TextKey::Word)).collect()
}
