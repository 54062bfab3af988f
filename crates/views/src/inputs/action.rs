//! What a user can do to the page's state. An action is data and not a closure, as it travels with
//! the buttons of a frame from the worker thread to the page.

use crate::inputs::options::Scope;
use crate::inputs::route::Route;
use crate::inputs::settings::{SeedFormat, Setting, Step};
use crate::inputs::texts::TextKey;
use cflab_core::notation::Edit;
use serde::{Deserialize, Serialize};

/// The enum of the assignments to one view's options.
pub trait ViewAssignment: Serialize {
    const ROUTE: Route;
}

/// An assignment to a view's option, as bytes. So a frame can hold one for any view, and yet know
/// none of the views.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Packed {
    pub(crate) route: Route,
    pub(crate) bytes: Vec<u8>,
}

impl Packed {
    pub fn new<Assignment: ViewAssignment>(assignment: Assignment) -> Packed {
        let bytes = postcard::to_allocvec(&assignment).expect("options are plain data");
        Packed { route: Assignment::ROUTE, bytes }
    }
}

/// One change to the state that the window can make at once.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Change {
    /// Opens a view afresh.
    Go(Route),
    /// Gives the options of this scope, and of the shorter ones, their defaults.
    Forget(Scope),
    Text(TextKey, String),
    RemoveText(TextKey),
    Setting(Setting),
    Option(Packed),
    /// Sets the option that is packed here to the value that the user has typed for it.
    TypedOption(Packed, String),
    /// The answer to the practice question with this number.
    Answer(usize, String),
    /// What stands in the field with this name. `None` once it is submitted or given up.
    Unsent(String, Option<String>),
    Undo,
    /// Returns to work that the user left earlier, by its index on the shelf that keeps such work.
    Resume(usize),
}

impl From<Setting> for Change {
    fn from(setting: Setting) -> Change {
        Change::Setting(setting)
    }
}

impl<Assignment: ViewAssignment> From<Assignment> for Change {
    fn from(assignment: Assignment) -> Change {
        Change::Option(Packed::new(assignment))
    }
}

/// A change that takes reading or making a grammar or machine. The window leaves it to the worker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Errand {
    EditMachine(Edit),
    /// Writes the line `%name value` into a text.
    Directive {
        key: TextKey,
        name: String,
        value: String,
    },
    OpenFile(Vec<u8>),
    /// The text under `key` has become XML. If it is a sound JFLAP file it is opened, and `before`
    /// is put back.
    OpenTyped {
        key: TextKey,
        before: String,
    },
    /// Generates the random exercise with this seed, and puts in its texts.
    DrawExercise(u32, SeedFormat),
    /// Goes to the step that a link in an old format means, as that counts the steps differently.
    Renumber,
    /// Enters and marks the answer to a question, which is asked at the step with its number.
    Check {
        question: usize,
        answer: String,
        /// A right answer leads to the next question at once.
        goes_on: bool,
    },
}

/// All that one click or key does.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Action {
    /// It is run first. The changes are made only if it succeeds.
    pub errand: Option<Errand>,
    pub changes: Vec<Change>,
    /// An action that replaces something of the user's is announced with this, and can be undone.
    pub notice: Option<String>,
    /// The notice says something that must be read, so it stays until it is dismissed.
    pub is_notice_lasting: bool,
    /// It edits a text for the user, so it can be undone though it is not announced.
    pub is_edit: bool,
}

impl Action {
    /// The action that makes just this change.
    pub fn set(change: impl Into<Change>) -> Action {
        Action::default().with(change)
    }

    pub fn step(number: usize) -> Action {
        Action::default().at_step(number)
    }

    /// As [`Action::step`], for traces with more steps than a 32-bit `usize` can count.
    pub fn seek(number: u64) -> Action {
        Action::set(Setting::Step(Step::At(number)))
    }

    /// Begins afresh in the view: at step 0, with nothing chosen or selected.
    pub fn restart() -> Action {
        Action::set(Change::Forget(Scope::Selection))
    }

    pub fn go(route: Route) -> Action {
        Action::set(Change::Go(route))
    }

    pub fn undo() -> Action {
        Action::set(Change::Undo)
    }

    /// Edits the text of the machine.
    pub fn edit(edit: Edit) -> Action {
        Action::default().after(Errand::EditMachine(edit))
    }

    /// The same action, with an errand that is run before its changes are made.
    pub fn after(self, errand: Errand) -> Action {
        Action { errand: Some(errand), ..self }
    }

    pub fn with(mut self, change: impl Into<Change>) -> Action {
        self.changes.push(change.into());
        self
    }

    pub fn with_text(self, key: TextKey, text: impl Into<String>) -> Action {
        self.with(Change::Text(key, text.into()))
    }

    pub fn at_step(self, number: usize) -> Action {
        self.with(Setting::Step(Step::At(number as u64)))
    }

    pub fn at_end(self) -> Action {
        self.with(Setting::Step(Step::End))
    }

    pub fn announced(self, notice: impl Into<String>) -> Action {
        Action { notice: Some(notice.into()), ..self }
    }

    pub fn undoes(&self) -> bool {
        self.changes.contains(&Change::Undo)
    }

    /// Whether it resets the options of some scope, as a restart does.
    pub(crate) fn forgets(&self) -> bool {
        self.changes.iter().any(|change| matches!(change, Change::Forget(_)))
    }

    pub fn leaves_view(&self) -> bool {
        self.changes.iter().any(|change| matches!(change, Change::Go(_) | Change::Resume(_)))
    }
}

/// What a field does with its text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Submit {
    /// Does the action, and sets this option to the text.
    Option(Action, Packed),
    /// As [`Errand::Check`].
    Answer { question: usize, goes_on: bool },
    /// Renames a state, and puts the new name into the option `selection`.
    Rename { state: String, selection: Packed },
    /// Makes the text the labels of the arrow between two states, and then does `then`.
    Labels { from: String, to: String, then: Action },
}

impl Submit {
    /// What submitting this text does.
    pub fn action(&self, text: String) -> Action {
        match self.clone() {
            Submit::Option(action, option) => action.with(Change::TypedOption(option, text)),
            Submit::Answer { question, goes_on } => {
                Action::default().after(Errand::Check { question, answer: text, goes_on })
            }
            Submit::Rename { state, selection } => {
                let select = Change::TypedOption(selection, text.trim().to_owned());
                Action::edit(Edit::Rename { state, name: text }).with(select)
            }
            Submit::Labels { from, to, then } => {
                then.after(Errand::EditMachine(Edit::SetLabels { from, to, labels: text }))
            }
        }
    }
}
