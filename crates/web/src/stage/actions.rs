//! The queue of actions. They are carried out in the order in which they come, so one that has an
//! errand for the worker holds up those behind it.

use super::model::{Origin, Pending, Stage};
use crate::worker::{Job, Request};
use cflab_views::inputs::action::Action;
use cflab_views::session::error::ActionError;
use cflab_views::session::state::Effect;

impl Stage {
    pub fn enqueue(&mut self, action: Action, origin: Origin) {
        // Of a drag, only where the pointer is now matters.
        if origin == Origin::Drag {
            self.pending.retain(|pending| pending.origin != Origin::Drag || pending.is_with_worker);
        }
        self.pending.push_back(Pending { action, origin, is_with_worker: false });
    }

    /// The next action, if it can be applied now. If it has an errand, the worker is asked to run
    /// that first.
    pub fn next_action(&mut self) -> Option<(Action, Origin)> {
        let next = self.pending.front_mut()?;
        if next.action.errand.is_none() {
            return self.pending.pop_front().map(|next| (next.action, next.origin));
        }
        if !next.is_with_worker {
            next.is_with_worker = true;
            let job = Job::Errand(next.action.clone());
            self.ask(job);
        }
        None
    }

    /// Puts the worker's answer to `request` in the place of the action that waits for it. Returns
    /// the error if that action cannot be done.
    pub fn finish_errand(
        &mut self,
        request: &Request,
        outcome: &Result<Action, ActionError>,
    ) -> Result<(), ActionError> {
        let Job::Errand(asked) = &request.job else { return Ok(()) };
        // Opening another link drops all that was pending.
        let Some(waiting) = self.pending.front_mut().filter(|waiting| waiting.action == *asked)
        else {
            return Ok(());
        };
        // Typing does not wait. The errand is run again, so that it does not overwrite those keys.
        if request.place.texts != self.state.place().texts {
            waiting.is_with_worker = false;
            return Ok(());
        }
        match outcome {
            Ok(action) => waiting.action = action.clone(),
            Err(error) => {
                self.pending.pop_front();
                return Err(error.clone());
            }
        }
        Ok(())
    }

    /// Changes the place by an action without an errand. The caller then asks for its frame.
    pub fn apply(&mut self, action: &Action, origin: Origin) -> Result<Effect, ActionError> {
        let effect = match origin {
            Origin::Drag => self.state.amend(action)?,
            _ => self.state.apply(action)?,
        };
        self.attention.target = None;
        // A notice comes with a new input, whose verdict must not be given away.
        if action.notice.is_some() {
            self.attention.shows_verdict = false;
        }
        if effect.alters_trace {
            self.shown.is_fresh = false;
            self.nearby.clear();
        }
        Ok(effect)
    }

    pub fn undo(&mut self) {
        // A pending action will be there to undo by the time that this one's turn comes.
        let can_undo = self.state.can_undo() || !self.pending.is_empty();
        if can_undo && !self.is_vacant() {
            self.enqueue(Action::undo(), Origin::User);
        }
    }
}
