//! The current [`Place`], those that Undo returns to, and the work that was left. Only here do they
//! change.

use crate::cache::Cache;
use crate::inputs::action::{Action, Change, Errand};
use crate::inputs::options::{Entry, Scope};
use crate::inputs::settings::Step;
use crate::inputs::texts::TextKey;
use crate::session::catalogue;
use crate::session::errand;
use crate::session::error::ActionError;
use crate::session::place::Place;
use crate::session::shelf::Shelf;
use cflab_core::practice::ExerciseKind;

const UNDO_DEPTH: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    place: Place,
    undo: Vec<Place>,
    shelf: Shelf,
}

/// What an action means for the browser.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Effect {
    /// The Back button should return to before it.
    pub is_milestone: bool,
    pub alters_text: bool,
    pub alters_answers: bool,
    pub alters_trace: bool,
    pub alters_shelf: bool,
    /// The preferences that the user has just chosen.
    pub preferences: Vec<Entry>,
}

impl State {
    /// Fills in what the view needs from its opening example. A place with a seed and no texts gets
    /// them from the action that is returned, instead. That is also how a step of a released
    /// link is renumbered.
    pub fn open(mut place: Place) -> (State, Option<Action>) {
        let is_set_needed = place.view().exercise_kind() == ExerciseKind::Proof;
        let drawn: &[TextKey] = if is_set_needed {
            &[TextKey::Language]
        } else {
            &[TextKey::Grammar, TextKey::Machine]
        };
        let has_text = drawn.iter().any(|&key| place.texts.get(key).is_some());
        let drawing = match place.settings.seed {
            Some(seed) if !has_text => Some(
                Action::default().after(Errand::DrawExercise(seed, place.settings.seed_format)),
            ),
            _ => None,
        };
        if drawing.is_none() {
            catalogue::complete(&mut place);
        }
        let first_action =
            drawing.or(place.has_released_step.then(|| Action::default().after(Errand::Renumber)));
        (State { place, undo: Vec::new(), shelf: Shelf::default() }, first_action)
    }

    /// As [`State::open`], where there is no worker to leave the errand to.
    pub fn open_now(place: Place) -> Result<State, ActionError> {
        let (mut state, first_action) = State::open(place);
        if let Some(action) = first_action {
            state.apply_now(&action)?;
        }
        Ok(state)
    }

    /// As [`State::apply`], running the errand first.
    pub fn apply_now(&mut self, action: &Action) -> Result<Effect, ActionError> {
        self.apply(&errand::run(action.clone(), &self.place, &Cache::default())?)
    }

    pub fn place(&self) -> &Place {
        &self.place
    }

    pub fn shelf(&self) -> &Shelf {
        &self.shelf
    }

    /// Takes over the work that was left before this place was opened.
    pub fn inherit(&mut self, shelf: Shelf) {
        self.shelf = shelf;
        self.shelf.note(&self.place);
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    /// Typing starts the trace again, except that whoever is at its end stays there.
    pub fn typing(&self, key: TextKey, text: String) -> Action {
        let action = errand::as_last_edit(Action::restart().with_text(key, text), key, &self.place);
        if self.place.settings.step == Step::End { action.at_end() } else { action }
    }

    /// The action's errand must have been run: see [`errand::run`]. On failure nothing changes.
    pub fn apply(&mut self, action: &Action) -> Result<Effect, ActionError> {
        let (effect, before) = self.replace(action)?;
        let is_undoable = action.notice.is_some() || action.is_edit && effect.alters_text;
        if is_undoable {
            self.undo.push(before);
            self.undo.drain(..self.undo.len().saturating_sub(UNDO_DEPTH));
        }
        Ok(effect)
    }

    /// As [`State::apply`], but one Undo takes back this action and the one before it.
    pub fn amend(&mut self, action: &Action) -> Result<Effect, ActionError> {
        Ok(self.replace(action)?.0)
    }

    /// Returns the place that was left, too.
    fn replace(&mut self, action: &Action) -> Result<(Effect, Place), ActionError> {
        debug_assert_eq!(action.errand, None);
        let next = if action.undoes() {
            self.undo.pop().ok_or(ActionError::NothingToUndo)?
        } else {
            self.after(action)?
        };
        let before = std::mem::replace(&mut self.place, next);
        // What an example or an undo brings along is not the user's choice.
        let is_chosen = action.notice.is_none() && !action.undoes();
        let effect = Effect {
            is_milestone: self.place.route() != before.route() || action.notice.is_some(),
            alters_text: self.place.texts != before.texts,
            alters_answers: self.place.settings.has_answers()
                && (&self.place.settings.answers, &self.place.settings.unsent)
                    != (&before.settings.answers, &before.settings.unsent),
            alters_shelf: self.shelf.follow(&before, action, &self.place),
            alters_trace: !self.place.is_same_trace(&before),
            preferences: if is_chosen {
                changed_preferences(&before, &self.place)
            } else {
                Vec::new()
            },
        };
        Ok((effect, before))
    }

    fn after(&self, action: &Action) -> Result<Place, ActionError> {
        let mut place = self.place.clone();
        for change in &action.changes {
            if let Change::Resume(at) = change {
                place.resume(self.shelf.get(*at).ok_or(ActionError::WorkIsGone)?);
            }
            place
                .change(change)
                .map_err(|expected| ActionError::BadValue { expected: expected.0 })?;
        }
        let is_by_tab = matches!(action.changes[..], [Change::Go(_)]);
        if is_by_tab {
            place.view_mut().resume();
        }
        catalogue::complete(&mut place);
        if is_by_tab && place.route() != self.place.route() {
            catalogue::follow_word(&mut place);
        }
        if is_by_tab && let Some(work) = self.shelf.waiting_at(&place) {
            place.resume(work);
        }
        Ok(place)
    }
}

fn changed_preferences(before: &Place, after: &Place) -> Vec<Entry> {
    let old = before.entries();
    let mut entries = after.entries();
    entries.retain(|entry| entry.scope == Scope::Preference && !old.contains(entry));
    entries
}
