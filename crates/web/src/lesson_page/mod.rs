//! A lesson or sheet in the page: read, edited, presented or marked. One of its scenes at a time
//! is live on the stage, and the others are stills.

mod answers;
mod dialogs;
mod document;
mod editor;
mod files;
mod hand_in;
mod keeping;
mod last_edited;
mod marking;
mod markup;
mod model;
mod notes;
mod reading;
mod scene_box;
mod scenes;
mod slides;
mod update;

pub use last_edited::{LastEdited, link_to_file};
pub use model::LessonPage;
pub use slides::Turn;
