//! The current [`Place`] (the page's whole state), the places that Undo returns to, and the shelf
//! of answers and texts that the user has left behind. Only here do they change.
//!
//! An action may have an errand: slow work, like reading a grammar, which the page leaves to its
//! worker thread before the action is applied.

use crate::cache::Cache;
use crate::inputs::action::{Action, Change, Errand};
use crate::inputs::options::{Entry, Scope, in_scopes};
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
    /// The newest comes last.
    undo: Vec<Place>,
    shelf: Shelf,
}

/// What an action means for the browser.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Effect {
    /// The Back button should return to the place before the action.
    pub is_milestone: bool,
    pub alters_text: bool,
    pub alters_answers: bool,
    /// The page shows another sequence of steps, and not just another step of the same.
    pub alters_trace: bool,
    pub alters_shelf: bool,
    /// The preferences that the user has just chosen.
    pub preferences: Vec<Entry>,
}

/// An action that has been carried out.
struct Transition {
    before: Place,
    effect: Effect,
}

impl State {
    /// The state for a place that a link describes, and any action that must follow at once.
    ///
    /// If the link has a seed and no texts, that action generates the random exercise. Otherwise,
    /// missing texts are taken from an example, and an action is needed only to renumber the step
    /// of a link in an old format.
    pub fn open(mut place: Place) -> (State, Option<Action>) {
        let errand = if let Some(seed) = place.settings.seed
            && !has_exercise_text(&place)
        {
            Some(Errand::DrawExercise(seed, place.settings.seed_format))
        } else {
            catalogue::complete(&mut place);
            if place.has_step_of_old_link { Some(Errand::Renumber) } else { None }
        };
        let first_action = errand.map(|errand| Action::default().after(errand));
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

    pub fn place(&self) -> &Place {
        &self.place
    }

    pub fn shelf(&self) -> &Shelf {
        &self.shelf
    }

    /// Takes over the shelf from before this place was opened, and adds this place's answers to it.
    pub fn inherit(&mut self, shelf: Shelf) {
        self.shelf = shelf;
        self.shelf.keep_answers(&self.place);
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    /// The action of typing into an editor. It starts the trace again, except that whoever is at
    /// its end stays there.
    pub fn typing(&self, key: TextKey, text: String) -> Action {
        let edit = Action::restart().with_text(key, text);
        let action = errand::as_last_edit(edit, key, &self.place);
        if self.place.settings.step == Step::End { action.at_end() } else { action }
    }

    /// Carries out the action, and records it for Undo if it has a notice or edits a text. Its
    /// errand must have been run: see [`errand::run`]. On failure nothing changes.
    pub fn apply(&mut self, action: &Action) -> Result<Effect, ActionError> {
        let Transition { before, effect } = self.carry_out(action)?;
        let is_undoable = action.notice.is_some() || (action.is_edit && effect.alters_text);
        if is_undoable {
            self.undo.push(before);
            let surplus = self.undo.len().saturating_sub(UNDO_DEPTH);
            self.undo.drain(..surplus);
        }
        Ok(effect)
    }

    /// As [`State::apply`], running the errand first.
    pub fn apply_now(&mut self, action: &Action) -> Result<Effect, ActionError> {
        let action = errand::run(action.clone(), &self.place, &Cache::default())?;
        self.apply(&action)
    }

    /// As [`State::apply`], but one Undo takes back this action and the one before it.
    pub fn amend(&mut self, action: &Action) -> Result<Effect, ActionError> {
        Ok(self.carry_out(action)?.effect)
    }

    /// Moves to the place that the action leads to, and keeps the shelf up to date.
    fn carry_out(&mut self, action: &Action) -> Result<Transition, ActionError> {
        debug_assert_eq!(action.errand, None);
        let next = if action.undoes() {
            self.undo.pop().ok_or(ActionError::NothingToUndo)?
        } else {
            self.place_after(action)?
        };
        let before = std::mem::replace(&mut self.place, next);
        let after = &self.place;
        let alters_shelf = self.shelf.follow(&before, action, after);
        let effect = Effect {
            is_milestone: after.route() != before.route() || action.notice.is_some(),
            alters_text: after.texts != before.texts,
            alters_answers: has_new_answers(&before, after),
            alters_trace: !after.is_same_trace(&before),
            alters_shelf,
            preferences: chosen_preferences(&before, action, after),
        };
        Ok(Transition { before, effect })
    }

    /// Where an action other than Undo leads.
    fn place_after(&self, action: &Action) -> Result<Place, ActionError> {
        let mut place = self.place.clone();
        for change in &action.changes {
            if let Change::Resume(position) = change {
                let work = self.shelf.get(*position).ok_or(ActionError::WorkIsGone)?;
                place.resume(work);
            }
            place.change(change)?;
        }
        let is_by_tab = matches!(action.changes[..], [Change::Go(_)]);
        if is_by_tab {
            self.arrive_by_tab(&mut place);
        } else {
            catalogue::complete(&mut place);
        }
        Ok(place)
    }

    /// Completes `place` after a click on a view's tab. A tab names nothing but the view, so the
    /// user gets back any answers that they left there on the same inputs.
    fn arrive_by_tab(&self, place: &mut Place) {
        place.view_mut().resume();
        catalogue::complete(place);
        if place.route() != self.place.route() {
            catalogue::follow_word(place);
        }
        if let Some(work) = self.shelf.waiting_at(place) {
            place.resume(work);
        }
    }
}

/// Whether the place already has a text that a random exercise for its view would fill in.
fn has_exercise_text(place: &Place) -> bool {
    let has_text = |key: TextKey| place.texts.get(key).is_some();
    if place.view().exercise_kind() == ExerciseKind::Proof {
        has_text(TextKey::Language)
    } else {
        has_text(TextKey::Grammar) || has_text(TextKey::Machine)
    }
}

/// Whether `after` has answers, submitted or only typed, and they differ from those of `before`.
fn has_new_answers(before: &Place, after: &Place) -> bool {
    let old = &before.settings;
    let new = &after.settings;
    new.has_answers() && (new.answers != old.answers || new.unsent != old.unsent)
}

/// The preferences, like ε or λ, that the user has changed by this action.
fn chosen_preferences(before: &Place, action: &Action, after: &Place) -> Vec<Entry> {
    // What an example or an undo brings along is not the user's choice.
    if action.notice.is_some() || action.undoes() {
        return Vec::new();
    }
    let old_entries = before.entries();
    let mut preferences = in_scopes(after.entries(), &[Scope::Preference]);
    preferences.retain(|preference| !old_entries.contains(preference));
    preferences
}
