//! The problem that a place poses, and the student's attempt at it.

use super::model::Place;
use crate::cache::Cache;
use crate::frame::refusal::Refusal;
use crate::inputs::options::{OptionSet, Scope};
use crate::inputs::settings::{Settings, Step};
use crate::inputs::texts::TextKey;
use cflab_problems::{Answers, Attempt, Identity, Problem};

/// The keys of a link that hold what a student does in practice.
const PRACTICE_KEYS: [&str; 5] = ["answers", "missed", "slips", "shown", "typed"];
/// The keys of the shared settings that have a bearing on what is asked.
const ASKING_KEYS: [&str; 3] = ["seed", "seeds", "style"];
/// This option of an exercise offers help, and does not change what is right.
const ADVICE_KEY: &str = "advice";

impl Place {
    /// Fails if the view asks nothing, or cannot ask it of these inputs.
    pub fn problem(&self, cache: &Cache) -> Result<Problem, Refusal> {
        if !self.is_problem() {
            return Err(Refusal::new("Nothing is asked here."));
        }
        let posed = self.view().pose(&self.context(None, cache))?;
        Ok(Problem::new(self.identity(), posed))
    }

    /// What tells its problem from any other. It reads no text, so the window may ask for it.
    pub fn identity(&self) -> Identity {
        let mut identity = Identity::new(self.route().key());
        if self.view().is_exercise() {
            identity = identity.worded(self.texts.text(TextKey::Task));
        } else {
            for (key, text) in self.texts.iter().filter(|&(key, _)| self.needs(key)) {
                identity = identity.given(key.key(), text);
            }
        }
        let mut entries = self.settings.entries();
        entries.retain(|entry| ASKING_KEYS.contains(&entry.key));
        entries.extend(self.view_options(Scope::OF_TASK));
        for entry in entries.iter().filter(|entry| entry.key != ADVICE_KEY) {
            identity = identity.given(entry.key, entry.value.as_deref().unwrap_or_default());
        }
        identity
    }

    /// The keys of a link that hold the student's attempt. An exercise is answered by one typed
    /// text, and any other problem question by question.
    pub fn attempt_keys(&self) -> Vec<&'static str> {
        if self.view().is_exercise() {
            return vec![TextKey::Compared.key(), TextKey::LastRight.key()];
        }
        let mut keys = Vec::from(PRACTICE_KEYS);
        keys.extend(self.view().built_answer().map(|built| built.key));
        keys
    }

    pub fn attempt(&self) -> Attempt {
        let settings = &self.settings;
        let is_for_points = settings.is_on_sheet;
        if self.view().is_exercise() {
            return Attempt {
                is_for_points,
                answers: self.texts.as_only_answer(TextKey::Compared),
                last_right: self.texts.as_only_answer(TextKey::LastRight),
                ..Attempt::default()
            };
        }
        let mut unchecked = settings.unsent.by_question();
        if let Some(text) = self.view().built_answer().and_then(|built| built.text) {
            unchecked.insert(0, text);
        }
        Attempt {
            is_for_points,
            answers: settings.answers.clone(),
            unchecked,
            last_right: Answers::default(),
            slips: settings.slips.clone(),
            missed: settings.missed.clone(),
            forfeited: settings.forfeited.clone(),
        }
    }

    /// The same problem as practice, open at `question`, with these answers and nothing else of the
    /// student's.
    pub fn showing(&self, answers: Answers, question: usize) -> Place {
        let mut place = self.clone();
        place.settings = Settings { is_on_sheet: false, ..place.settings.unanswered() };
        place.view_mut().forget(Scope::Selection);
        if place.view().is_exercise() {
            place.texts.set(TextKey::Compared, answers.get(0).unwrap_or_default());
            place.texts.remove(TextKey::LastRight);
        } else {
            place.settings.answers = answers;
            place.settings.step = Step::At(question as u64);
        }
        place
    }
}
