//! What the worker has made of an editor's text.

use cflab_views::session::reading_note::ReadingNote;

/// A text, and how it was read. The editor may be a few keys ahead of it.
#[derive(PartialEq)]
pub struct Reading {
    pub text: String,
    pub note: ReadingNote,
}
