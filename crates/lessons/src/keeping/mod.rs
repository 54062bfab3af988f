//! Keeps a student's answers in a browser whose tabs share one storage.
//!
//! An attempt belongs to one problem of one sheet, and a sheet is known by its whole text. What is
//! stored is the truth. A tab's [`Notebook`] shows it, and writes to it only what the student has
//! just changed. `docs/links.md` lists the keys.

mod begun;
mod inheritance;
mod merge;
mod notebook;
mod records;
mod released;
mod store;
mod unsaved;
mod versions;

pub use begun::{BegunSheet, begun_sheets, clear_all, has_anything_to_clear, remove_sheet};
pub use inheritance::Offer;
pub use merge::{Winner, has_same_answers};
pub use notebook::Notebook;
pub use records::{cleared_at, save_student, student};
pub use store::{Millis, Store, StoreError};
pub use unsaved::Unsaved;
