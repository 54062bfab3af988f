//! Reads the texts that a benchmark is given. A faulty one becomes an error in JavaScript.

use cflab_core::language::Language;
use wasm_bindgen::JsError;

/// The value that a reader found, if it found one.
pub fn readable<Value>(value: Option<Value>) -> Result<Value, JsError> {
    value.ok_or_else(|| JsError::new("The text could not be read."))
}

pub fn read_language(text: &str) -> Result<Language, JsError> {
    readable(Language::read(text).value)
}
