//! The blocks that a Markdown text is read into.

use cflab_views::export::xml::escaped;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Block {
    /// The line on which it begins, from 1.
    pub line: usize,
    pub content: Content,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Content {
    /// The level counts from 1. The HTML has no tag around it.
    Heading { level: usize, html: String },
    /// The height is about how many lines of a slide it takes.
    Text { html: String, height: usize },
    /// A horizontal line, `---`. It begins a slide under the same heading.
    Rule,
    /// A link that is shown as a live picture, by its index among the lesson's scenes.
    Scene(usize),
    /// The reason why something cannot be shown.
    Broken(String),
}

impl Block {
    /// The HTML of a scene is empty, as each medium draws scenes in its own way.
    pub fn html(&self) -> String {
        match &self.content {
            Content::Heading { level, html } => format!("<h{level}>{html}</h{level}>"),
            Content::Text { html, .. } => html.clone(),
            Content::Rule => "<hr/>".to_owned(),
            Content::Scene(_) => String::new(),
            Content::Broken(reason) => format!("<p class=\"broken\">{}</p>", escaped(reason)),
        }
    }
}

/// The HTML of a part of a block, such as a formula or a list item.
#[derive(Default)]
pub(super) struct Typeset {
    pub html: String,
    /// About how many lines of a slide it takes.
    pub height: usize,
}
