//! A file that was handed in.

use super::links::fragments_in;
use cflab_core::notation::decode;
use serde::{Deserialize, Serialize};

/// Why a file gives no hand-in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
pub enum FileError {
    /// The browser or the system could not read it.
    #[error("{reason}")]
    Unreadable { reason: String },
    #[error("It is too large to be a hand-in.")]
    TooLarge,
    #[error("It is an archive or an office document. Unpack it, or paste its link.")]
    Archive,
    #[error("It is no text file, and no link was found in it.")]
    NoText,
    #[error("It holds no hand-in.")]
    NoHandIn,
}

/// What matters of a file that was handed in. It may hold any number of links.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Submission {
    pub file: String,
    pub fragments: Vec<String>,
    /// Why it cannot be read.
    pub(crate) fault: Option<FileError>,
}

impl Submission {
    /// `text` is that of [`text_of`].
    pub fn new(file: &str, text: &Result<String, FileError>) -> Submission {
        let fragments = text.as_deref().map(fragments_in).unwrap_or_default();
        Submission { file: file.to_owned(), fragments, fault: text.as_ref().err().cloned() }
    }
}

/// The text of a file, or why it has none.
pub fn text_of(content: Result<&[u8], FileError>) -> Result<String, FileError> {
    match content? {
        [b'P', b'K', 3, 4, ..] => Err(FileError::Archive),
        // A word processor's file may still hold a link as it is.
        bytes => decode(bytes).or_else(|_| {
            let text = String::from_utf8_lossy(bytes).into_owned();
            if fragments_in(&text).is_empty() { Err(FileError::NoText) } else { Ok(text) }
        }),
    }
}
