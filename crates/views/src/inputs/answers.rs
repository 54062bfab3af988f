//! What a student has answered, and what they have typed and not yet submitted.

use crate::inputs::options::{Expected, Value};
use serde::{Deserialize, Serialize};

/// In a link, it stands between two answers or drafts. It is ASCII's record separator, which nobody
/// types.
const RECORD_SEPARATOR: &str = "\u{1e}";
/// In a link, it stands between the name of a field and its text.
const UNIT_SEPARATOR: &str = "\u{1f}";

/// A student's answers, by the number of their question. An empty string stands for no answer.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Answers(Vec<String>);

impl Answers {
    /// What is stored when an empty field is submitted: the empty set. The space after it tells it
    /// from a ∅ that was typed.
    pub const BLANK: &str = "∅ ";

    pub fn get(&self, question: usize) -> Option<&str> {
        let answer = self.0.get(question)?;
        if answer.is_empty() { None } else { Some(answer) }
    }

    /// Without the answers after this one.
    pub fn up_to(&self, question: usize) -> Answers {
        Answers(self.0.iter().take(question + 1).cloned().collect())
    }

    /// To write nothing is to answer with the empty set, which differs from giving no answer.
    pub fn set(&mut self, question: usize, answer: &str) {
        if self.0.len() <= question {
            self.0.resize(question + 1, String::new());
        }
        self.0[question] = if answer.trim().is_empty() {
            Answers::BLANK.to_owned()
        } else {
            answer.replace(RECORD_SEPARATOR, " ")
        };
    }
}

impl Value for Answers {
    fn read(text: &str) -> Result<Answers, Expected> {
        Ok(Answers(text.split_terminator(RECORD_SEPARATOR).map(str::to_owned).collect()))
    }

    fn write(&self) -> String {
        self.0.join(RECORD_SEPARATOR)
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
