//! A file that was handed in.

use super::links::fragments_in;
use cflab_core::notation::decode;
use serde::{Deserialize, Serialize};

/// What matters of a file that was handed in. It may hold any number of links.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Submission {
    pub file: String,
    pub fragments: Vec<String>,
    /// Why it cannot be read.
    pub(crate) fault: Option<String>,
}

impl Submission {
    /// `text` is that of [`text_of`].
    pub fn new(file: &str, text: &Result<String, String>) -> Submission {
        let fragments = text.as_deref().map(fragments_in).unwrap_or_default();
        Submission { file: file.to_owned(), fragments, fault: text.as_ref().err().cloned() }
    }
}

/// The text of a file, or why it has none.
pub fn text_of(content: Result<&[u8], String>) -> Result<String, String> {
    match content? {
        [b'P', b'K', 3, 4, ..] => {
            Err("It is an archive or an office document. Unpack it, or paste its link.".to_owned())
        }
        // A word processor's file may still hold a link as it is.
        bytes => decode(bytes).or_else(|_| {
            let text = String::from_utf8_lossy(bytes).into_owned();
            if fragments_in(&text).is_empty() {
                Err("It is no text file, and no link was found in it.".to_owned())
            } else {
                Ok(text)
            }
        }),
    }
}
