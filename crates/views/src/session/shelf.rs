//! Work that the user has left: answers, and texts that the Back button has replaced.

use crate::frame::{Look, Part};
use crate::inputs::action::{Action, Change};
use crate::inputs::links::VIEW_LINKS;
use crate::inputs::options::{Entry, Scope};
use crate::inputs::texts::TextKey;
use crate::session::place::Place;

const MOST_KEPT: usize = 8;
/// In the written form, what stands in place of a text's key.
const ANSWERS: &str = "answers";

#[derive(Clone, Debug, PartialEq)]
struct Work {
    place: Place,
    /// The text that was replaced; `None` where the work is in the answers.
    text: Option<TextKey>,
}

/// The newest work comes last.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shelf(Vec<Work>);

fn options(place: &Place, is_wanted: fn(Scope) -> bool) -> Vec<Entry> {
    let mut entries = place.view().entries();
    entries.retain(|entry| is_wanted(entry.scope) && entry.value.is_some());
    entries
}

fn has_answers(place: &Place) -> bool {
    place.settings.has_answers()
        || place.settings.is_practice
            && !options(place, |scope| scope == Scope::Selection).is_empty()
}

fn has_inputs_of(place: &Place, work: &Place) -> bool {
    let is_same = |&key: &TextKey| !work.needs(key) || place.texts.get(key) == work.texts.get(key);
    place.route() == work.route() && TextKey::ALL.iter().all(is_same)
}

impl Work {
    fn is_task_of(&self, place: &Place) -> bool {
        let task =
            |place: &Place| options(place, |scope| matches!(scope, Scope::Visit | Scope::Problem));
        self.text.is_none() && has_inputs_of(place, &self.place) && task(place) == task(&self.place)
    }
}

impl Shelf {
    fn put(&mut self, work: Work) {
        self.0.push(work);
        self.0.drain(..self.0.len().saturating_sub(MOST_KEPT));
    }

    /// Follows the user from `before` to `place`. Returns whether the shelf has changed.
    pub(crate) fn follow(&mut self, before: &Place, action: &Action, place: &Place) -> bool {
        let forgets = action.changes.iter().any(|change| matches!(change, Change::Forget(_)));
        let goes_on = !forgets && !action.leaves_view() && !action.undoes();
        let is_own_edit = action.notice.is_none() && !action.leaves_view();
        let count = self.0.len();
        self.0.retain(|work| match work.text {
            Some(key) => {
                let is_back = place.texts.get(key) == work.place.texts.get(key);
                let is_superseded = is_own_edit && place.texts.get(key) != before.texts.get(key);
                !is_back && !is_superseded
            }
            None => !(goes_on && work.is_task_of(before)),
        });
        let has_shrunk = self.0.len() < count;
        self.note(place) || has_shrunk
    }

    /// Answers are replaced only by other answers, so merely opening their task again loses
    /// nothing.
    pub(crate) fn note(&mut self, place: &Place) -> bool {
        let has_more = self.0.iter().any(|work| work.is_task_of(place) && has_answers(&work.place));
        let is_kept = has_answers(place) || place.settings.is_practice && !has_more;
        if is_kept {
            self.0.retain(|work| !work.is_task_of(place));
            self.put(Work { place: place.clone().in_full_page(), text: None });
        }
        is_kept
    }

    /// `left` holds texts of the user's own, and the browser has gone from it to `opened`.
    pub fn keep_texts(&mut self, left: &Place, opened: &Place) {
        let is_replaced =
            |&key: &TextKey| key != TextKey::Word && left.texts.get(key) != opened.texts.get(key);
        if let Some(key) = left.inputs().into_iter().map(|input| input.key).find(is_replaced) {
            self.0.retain(|work| work.text != Some(key));
            self.put(Work { place: left.clone().in_full_page(), text: Some(key) });
        }
    }

    pub(crate) fn get(&self, at: usize) -> Option<&Place> {
        self.0.get(at).map(|work| &work.place)
    }

    /// What was left in this view on the same inputs.
    pub(crate) fn waiting_at(&self, place: &Place) -> Option<&Place> {
        let work =
            self.0.iter().rfind(|work| work.text.is_none() && has_inputs_of(place, &work.place))?;
        Some(&work.place)
    }

    /// A button that leads to the newest work that is not in sight.
    pub fn way_back(&self, place: &Place) -> Option<Part> {
        let is_out_of_sight = |work: &Work| match work.text {
            Some(key) => place.texts.get(key) != work.place.texts.get(key),
            None => {
                work.place.route() == place.route()
                    && has_answers(&work.place)
                    && !has_answers(place)
            }
        };
        let at = self.0.iter().rposition(is_out_of_sight)?;
        let work = &self.0[at];
        let name = match work.text {
            None if work.place.view().is_hands_on() => "drawing",
            None => "answers",
            Some(TextKey::Machine) => "automaton",
            Some(TextKey::Grammar) => "grammar",
            Some(_) => "text",
        };
        let action = Action::set(Change::Resume(at)).announced(format!("Back at your {name}."));
        Some(Part::new(format!("Back to your {name}"), Look::Chosen, action))
    }

    /// A line for each piece of work: what it is, a space, and a link's fragment.
    pub fn write(&self) -> String {
        let line = |work: &Work| {
            format!(
                "{} {}\n",
                work.text.map_or(ANSWERS, TextKey::key),
                VIEW_LINKS.fragment(&work.place.link())
            )
        };
        self.0.iter().map(line).collect()
    }

    /// Lines that cannot be read are left out.
    pub fn read(text: &str) -> Shelf {
        let work = |line: &str| {
            let (kind, fragment) = line.split_once(' ')?;
            let (place, _) = Place::read(&VIEW_LINKS.parse(fragment).ok()?);
            Some(Work { place, text: TextKey::ALL.iter().copied().find(|key| key.key() == kind) })
        };
        Shelf(text.lines().filter_map(work).collect())
    }
}
