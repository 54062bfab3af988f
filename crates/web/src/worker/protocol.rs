//! What the window and the worker say to each other.

use cflab_lessons::Lesson;
use cflab_lessons::hand_ins::Submission;
use cflab_lessons::marks::marker::SheetError;
use cflab_lessons::slides::still::Still;
use cflab_views::export::{Export, File};
use cflab_views::frame::Frame;
use cflab_views::frame::interaction::Target;
use cflab_views::frame::refusal::Refusal;
use cflab_views::inputs::action::Action;
use cflab_views::session::error::ActionError;
use cflab_views::session::place::Place;
use cflab_views::session::reading_note::ReadingNote;
use js_sys::Uint8Array;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::MessageEvent;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    /// The frame, with the pointer or the focus on this.
    Frame(Option<Target>),
    /// A frame that nobody waits for yet.
    Ahead,
    Export(Export),
    /// Run the errand of this action.
    Errand(Action),
    /// The place as a scene at rest.
    Still,
    /// Read this text as a lesson.
    ReadLesson(String),
    /// The lesson with this text, as a page to print.
    Print {
        text: String,
        has_solutions: bool,
    },
    /// Mark these against the sheet with this text.
    Mark {
        text: String,
        submissions: Vec<Submission>,
    },
}

impl Job {
    /// Nobody waits for it, so it gives way to any other.
    pub fn is_background(&self) -> bool {
        matches!(self, Job::Ahead | Job::Still)
    }
}

/// What the page shows and saves of the marks of a class.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Marks {
    /// How many of the files these marks are for. The others are still to be marked.
    pub files_done: usize,
    pub html: String,
    /// As CSV.
    pub by_problem: String,
    /// As CSV.
    pub totals: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Request {
    pub place: Place,
    pub job: Job,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    /// The worker has started, and takes requests.
    Ready,
    /// How the texts were read, if any has changed. It comes before a frame, as that may take long.
    Read(Vec<ReadingNote>),
    Frame(Result<Rc<Frame>, Refusal>),
    File(Result<File, Refusal>),
    /// The action without its errand.
    Errand(Result<Action, ActionError>),
    Still(Still),
    Lesson(Lesson),
    /// The marks of the first files. The rest are still to come.
    MarksSoFar(Marks),
    Marks(Result<Marks, SheetError>),
}

/// Messages cross as bytes: that takes far less time than building JavaScript objects.
pub fn packed(message: &impl Serialize) -> JsValue {
    let bytes = postcard::to_allocvec(message).unwrap_throw();
    Uint8Array::from(bytes.as_slice()).into()
}

pub fn unpacked<Message: DeserializeOwned>(event: &MessageEvent) -> Option<Message> {
    let bytes = event.data().dyn_ref::<Uint8Array>()?.to_vec();
    postcard::from_bytes(&bytes).ok()
}
