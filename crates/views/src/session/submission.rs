//! Enters an answer that the student has submitted with Check.

use crate::cache::Cache;
use crate::inputs::action::{Action, Change};
use crate::inputs::settings::{Setting, Settings};
use crate::session::error::ActionError;
use crate::session::place::Place;
use crate::views::common::practice;
use cflab_problems::Credit;

/// An answer on its way to being marked, as in
/// [`Errand::Check`](crate::inputs::action::Errand::Check).
pub(super) struct Submission {
    pub question: usize,
    pub answer: String,
    pub goes_on: bool,
}

impl Submission {
    /// Returns the action that enters the answer. A right answer may also lead to the next
    /// question, and a wrong one is recorded.
    pub fn check(&self, place: &Place, cache: &Cache) -> Result<Action, ActionError> {
        let question = self.question;
        let not_taken = |reason: String| ActionError::AnswerNotTaken { reason };
        let problem = place.problem(cache).map_err(|refusal| not_taken(refusal.to_string()))?;
        let mark = problem
            .check(&place.attempt(), question, &self.answer)
            .map_err(|error| not_taken(error.to_string()))?;

        let enter = Action::step(question)
            .with(Change::Answer(question, self.answer.clone()))
            .with(Change::Unsent(question.to_string(), None));
        Ok(match mark.credit {
            Credit::Right if self.goes_on => enter.at_step(question + 1).with(Setting::Hints(0)),
            Credit::Wrong => self.record_mistake(enter, &place.settings),
            _ => enter,
        })
    }

    /// Counts the question as missed. A sheet also keeps the first wrong answer to it.
    fn record_mistake(&self, action: Action, settings: &Settings) -> Action {
        let action = action.with(practice::miss(settings, self.question));
        if settings.is_on_sheet && settings.slips.get(self.question).is_none() {
            action.with(Setting::Slips(settings.slips.with(self.question, &self.answer)))
        } else {
            action
        }
    }
}
