//! What a user can do to the page's state. Views put these into frames, so they are data.

use cflab_core::notation::Edit;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Action {
    pub route: Option<String>,
    /// Begin afresh in the view: at step 0, with nothing chosen or selected.
    pub restarts: bool,
    /// An edit of the machine's text.
    pub edit: Option<Edit>,
    /// A `%` line for the text under a key: the key, the directive, and its value or none.
    pub directive: Option<(String, String, Option<String>)>,
    /// The answer to the practice question with this number.
    pub answer: Option<(usize, String)>,
    /// Keys to set, or to remove.
    pub changes: Vec<(String, Option<String>)>,
    /// It replaces something of the user's, so it is announced with this and can be undone.
    pub notice: Option<String>,
    pub undoes: bool,
}

impl Action {
    pub fn step(step: impl ToString) -> Action {
        Action::default().with("step", step)
    }

    pub fn restart() -> Action {
        Action { restarts: true, ..Action::default() }
    }

    pub fn go(route: &str) -> Action {
        Action { route: Some(route.to_owned()), ..Action::restart() }
    }

    pub fn edit(edit: Edit) -> Action {
        Action { edit: Some(edit), ..Action::default() }
    }

    pub fn with(mut self, key: &str, value: impl ToString) -> Action {
        self.changes.push((key.to_owned(), Some(value.to_string())));
        self
    }

    pub fn without(mut self, key: &str) -> Action {
        self.changes.push((key.to_owned(), None));
        self
    }

    /// An option's default is the empty value, which stays out of the link.
    pub fn option(self, key: &str, value: &str) -> Action {
        if value.is_empty() { self.without(key) } else { self.with(key, value) }
    }

    pub fn announced(self, notice: impl Into<String>) -> Action {
        Action { notice: Some(notice.into()), ..self }
    }
}

/// What a field does with its text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Submit {
    /// The action, with the text under this key.
    Key(Action, String),
    /// The action, with the text as the answer to this question.
    Answer(Action, usize),
    Rename(String),
    Labels(String, String),
}

impl Submit {
    pub fn action(&self, text: String) -> Action {
        match self.clone() {
            Submit::Key(action, key) => action.with(&key, text),
            Submit::Answer(action, number) => Action { answer: Some((number, text)), ..action },
            Submit::Rename(state) => {
                Action::edit(Edit::Rename { state, name: text.clone() }).with("state", text.trim())
            }
            Submit::Labels(from, to) => Action::edit(Edit::SetLabels { from, to, labels: text }).without("to"),
        }
    }
}
