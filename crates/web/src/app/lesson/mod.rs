//! Lessons and sheets in the page.

mod dialogs;
mod markup;
mod opening;
mod scenes;
mod sheets;
mod update;
mod writing;

pub use markup::lead_in;
