//! How links spell a student's answers, and what they have typed and not yet submitted.

use crate::inputs::options::{Expected, Value};
use cflab_problems::Answers;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// In a link, it stands between two answers or drafts. It is ASCII's record separator, which nobody
/// types.
const RECORD_SEPARATOR: &str = "\u{1e}";
/// In a link, it stands between the name of a field and its text.
const UNIT_SEPARATOR: &str = "\u{1f}";

impl Value for Answers {
    fn read(text: &str) -> Result<Answers, Expected> {
        Ok(text.split_terminator(RECORD_SEPARATOR).collect())
    }

    fn write(&self) -> String {
        let records = self.texts().iter().map(|answer| answer.replace(RECORD_SEPARATOR, " "));
        records.collect::<Vec<String>>().join(RECORD_SEPARATOR)
    }
}

/// What is typed into fields and not yet submitted.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Unsent(Vec<Draft>);

/// The text that stands in the field with this name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Draft {
    field: String,
    text: String,
}

impl Unsent {
    pub fn get(&self, field: &str) -> Option<&str> {
        let draft = self.0.iter().find(|draft| draft.field == without_separators(field))?;
        Some(&draft.text)
    }

    /// The name of each field, with its text.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|draft| (draft.field.as_str(), draft.text.as_str()))
    }

    /// What stands in the boxes for answers, which are named by the numbers of their questions.
    pub fn by_question(&self) -> BTreeMap<usize, String> {
        let mut texts = BTreeMap::new();
        for Draft { field, text } in &self.0 {
            if let Ok(question) = field.parse() {
                texts.insert(question, text.clone());
            }
        }
        texts
    }

    /// With `None`, the field has nothing unsent any more.
    pub fn set(&mut self, field: &str, text: Option<&str>) {
        let field = without_separators(field);
        self.0.retain(|draft| draft.field != field);
        if let Some(text) = text {
            self.0.push(Draft { field, text: without_separators(text) });
        }
    }
}

fn without_separators(text: &str) -> String {
    text.replace(RECORD_SEPARATOR, " ").replace(UNIT_SEPARATOR, " ")
}

impl Value for Unsent {
    fn read(written: &str) -> Result<Unsent, Expected> {
        let mut drafts = Vec::new();
        for record in written.split_terminator(RECORD_SEPARATOR) {
            let Some((field, text)) = record.split_once(UNIT_SEPARATOR) else {
                return Err(Expected("only what the page writes there".to_owned()));
            };
            drafts.push(Draft { field: field.to_owned(), text: text.to_owned() });
        }
        Ok(Unsent(drafts))
    }

    fn write(&self) -> String {
        let mut records = Vec::new();
        for Draft { field, text } in &self.0 {
            records.push([field, UNIT_SEPARATOR, text].concat());
        }
        records.join(RECORD_SEPARATOR)
    }
}
