//! The shelf keeps work that the user has left, so that they can return to it: answers, and texts
//! that the Back button has replaced.

use crate::frame::{Look, Part};
use crate::inputs::action::{Action, Change};
use crate::inputs::links::VIEW_LINKS;
use crate::inputs::options::Scope;
use crate::inputs::texts::TextKey;
use crate::session::place::Place;

const MOST_KEPT: usize = 8;

/// What a piece of work is kept for.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Content {
    Answers,
    /// The text under this key, which was replaced.
    Text(TextKey),
}

impl Content {
    /// What the written shelf calls it.
    fn key(self) -> &'static str {
        match self {
            Content::Answers => "answers",
            Content::Text(key) => key.key(),
        }
    }

    fn from_key(written: &str) -> Content {
        match TextKey::ALL.iter().find(|key| key.key() == written) {
            Some(&key) => Content::Text(key),
            None => Content::Answers,
        }
    }
}

/// The whole state of the page when the work was left, and which part of it matters.
#[derive(Clone, Debug, PartialEq)]
struct Work {
    place: Place,
    content: Content,
}

impl Work {
    /// Whether it holds answers for the view of `place`, on the texts that `place` has.
    fn is_on_inputs_of(&self, place: &Place) -> bool {
        let agrees_on =
            |key: TextKey| !self.place.needs(key) || place.has_same_text(&self.place, key);
        self.content == Content::Answers
            && place.route() == self.place.route()
            && TextKey::ALL.iter().copied().all(agrees_on)
    }

    /// As [`Work::is_on_inputs_of`], and the view's options also ask the same of those texts.
    fn is_on_task_of(&self, place: &Place) -> bool {
        self.is_on_inputs_of(place)
            && place.view_options(Scope::OF_TASK) == self.place.view_options(Scope::OF_TASK)
    }

    /// Whether the user would miss it at `place`: its text is not there, or its view is open
    /// without any answers.
    fn is_missing_from(&self, place: &Place) -> bool {
        match self.content {
            Content::Text(key) => !place.has_same_text(&self.place, key),
            Content::Answers => {
                self.place.route() == place.route()
                    && has_answers(&self.place)
                    && !has_answers(place)
            }
        }
    }

    /// What the user would call it.
    fn name(&self) -> &'static str {
        match self.content {
            Content::Answers if self.place.view().is_hands_on() => "drawing",
            Content::Answers => "answers",
            Content::Text(TextKey::Machine) => "automaton",
            Content::Text(TextKey::Grammar) => "grammar",
            Content::Text(_) => "text",
        }
    }

    /// One line: the key of its content, a space, and a link's fragment.
    fn write(&self) -> String {
        format!("{} {}\n", self.content.key(), VIEW_LINKS.fragment(&self.place.link()))
    }

    fn read(line: &str) -> Option<Work> {
        let (content_key, fragment) = line.split_once(' ')?;
        let link = VIEW_LINKS.parse(fragment).ok()?;
        let (place, _unknown_values) = Place::read(&link);
        Some(Work { place, content: Content::from_key(content_key) })
    }
}

/// In practice, whatever is selected in the view counts as an answer too.
fn has_answers(place: &Place) -> bool {
    place.settings.has_answers() || (place.settings.is_practice && has_selection(place))
}

fn has_selection(place: &Place) -> bool {
    place.view_options(&[Scope::Selection]).iter().any(|option| option.value.is_some())
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shelf {
    /// The newest comes last.
    works: Vec<Work>,
}

impl Shelf {
    /// On a full shelf, the oldest work makes room.
    fn put(&mut self, place: &Place, content: Content) {
        self.works.push(Work { place: place.clone().in_full_page(), content });
        let surplus = self.works.len().saturating_sub(MOST_KEPT);
        self.works.drain(..surplus);
    }

    /// Updates the shelf for an action that has led from `before` to `after`: drops outdated work,
    /// and keeps the new answers. Returns whether the shelf has changed.
    pub(crate) fn follow(&mut self, before: &Place, action: &Action, after: &Place) -> bool {
        let old_count = self.works.len();
        self.works.retain(|work| !is_outdated(work, before, action, after));
        let has_dropped = self.works.len() < old_count;
        let has_kept = self.keep_answers(after);
        has_dropped || has_kept
    }

    /// Keeps the place if it has answers, or is in practice, and returns whether it did. Answers
    /// are replaced only by other answers, so merely opening their task again loses nothing.
    pub(crate) fn keep_answers(&mut self, place: &Place) -> bool {
        let has_earlier_answers =
            self.works.iter().any(|work| work.is_on_task_of(place) && has_answers(&work.place));
        let is_kept = has_answers(place) || (place.settings.is_practice && !has_earlier_answers);
        if is_kept {
            self.works.retain(|work| !work.is_on_task_of(place));
            self.put(place, Content::Answers);
        }
        is_kept
    }

    /// Called when the browser's history has led from `left`, whose texts are the user's own, to
    /// `opened`. Keeps `left` if one of its inputs, other than the word, is different in `opened`.
    pub fn keep_texts(&mut self, left: &Place, opened: &Place) {
        let is_replaced = |&key: &TextKey| key != TextKey::Word && !left.has_same_text(opened, key);
        let mut keys = left.inputs().into_iter().map(|input| input.key);
        if let Some(key) = keys.find(is_replaced) {
            self.works.retain(|work| work.content != Content::Text(key));
            self.put(left, Content::Text(key));
        }
    }

    /// The work that a [`Change::Resume`] names.
    pub(crate) fn get(&self, position: usize) -> Option<&Place> {
        self.works.get(position).map(|work| &work.place)
    }

    /// The newest answers that were left in this view on the same inputs.
    pub(crate) fn waiting_at(&self, place: &Place) -> Option<&Place> {
        let work = self.works.iter().rfind(|work| work.is_on_inputs_of(place))?;
        Some(&work.place)
    }

    /// A button that leads to the newest work that is not in sight.
    pub fn way_back(&self, place: &Place) -> Option<Part> {
        let position = self.works.iter().rposition(|work| work.is_missing_from(place))?;
        let name = self.works[position].name();
        let resume =
            Action::set(Change::Resume(position)).announced(format!("Back at your {name}."));
        Some(Part::new(format!("Back to your {name}"), Look::Chosen, resume))
    }

    /// A line for each piece of work.
    pub fn write(&self) -> String {
        self.works.iter().map(Work::write).collect()
    }

    /// Lines that cannot be read are left out.
    pub fn read(text: &str) -> Shelf {
        Shelf { works: text.lines().filter_map(Work::read).collect() }
    }
}

/// Whether the action, which has led from `before` to `after`, ends the need to keep this work.
fn is_outdated(work: &Work, before: &Place, action: &Action, after: &Place) -> bool {
    match work.content {
        Content::Text(key) => {
            let is_back = after.has_same_text(&work.place, key);
            let is_users_edit = action.notice.is_none() && !action.leaves_view();
            let is_superseded = is_users_edit && !after.has_same_text(before, key);
            is_back || is_superseded
        }
        Content::Answers => {
            // While the user goes on with the same task, `after` has their newest answers, and
            // `Shelf::follow` keeps that instead.
            let goes_on = !action.forgets() && !action.leaves_view() && !action.undoes();
            goes_on && work.is_on_task_of(before)
        }
    }
}
