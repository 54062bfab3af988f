//! Finds hand-ins in whatever students send: files, mails, pages of a course site.

mod links;
mod submission;

pub use links::fragments_in;
pub use submission::{FileError, Submission, text_of};
