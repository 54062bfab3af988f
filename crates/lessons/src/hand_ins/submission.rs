//! A file that was handed in.

use super::links::fragments_in;
use cflab_core::notation::decode;
use serde::{Deserialize, Serialize};

/// The first bytes of a ZIP archive, which is what most office documents are too.
const ZIP_SIGNATURE: [u8; 4] = [b'P', b'K', 3, 4];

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
    /// The fragments of its links to lessons.
    pub fragments: Vec<String>,
    /// Why it cannot be read.
    pub(crate) fault: Option<FileError>,
}

impl Submission {
    /// `text` is what [`text_of`] gives for the file.
    pub fn new(file: &str, text: &Result<String, FileError>) -> Submission {
        let file = file.to_owned();
        match text {
            Ok(text) => Submission { file, fragments: fragments_in(text), fault: None },
            Err(error) => Submission { file, fragments: Vec::new(), fault: Some(error.clone()) },
        }
    }
}

/// The text of a file, or why it has none.
pub fn text_of(content: Result<&[u8], FileError>) -> Result<String, FileError> {
    let bytes = content?;
    if bytes.starts_with(&ZIP_SIGNATURE) {
        return Err(FileError::Archive);
    }
    if let Ok(text) = decode(bytes) {
        return Ok(text);
    }
    // A word processor's file is no text, but may still hold a link as it is.
    let text = String::from_utf8_lossy(bytes).into_owned();
    if fragments_in(&text).is_empty() { Err(FileError::NoText) } else { Ok(text) }
}
