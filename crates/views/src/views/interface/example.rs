//! A worked example, as the Examples dialog offers it.

use crate::inputs::action::{Action, Change};
use crate::inputs::options::Scope;
use crate::inputs::route::Route;
use crate::inputs::texts::TextKey;

pub struct Example {
    pub title: &'static str,
    /// One line on what it shows.
    pub line: &'static str,
    pub route: Route,
    /// The courses that work it through.
    pub courses: Vec<Course>,
    /// Its texts and options.
    pub(crate) changes: Vec<Change>,
}

/// The lecture notes that examples follow. Each has the name of the style of normal form that it
/// teaches.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Course {
    Aalto,
    Chicago,
    Chapter,
    Slides,
    Tutorial,
}

impl Course {
    pub const ALL: [Course; 5] =
        [Course::Aalto, Course::Chicago, Course::Chapter, Course::Slides, Course::Tutorial];

    pub fn title(self) -> &'static str {
        match self {
            Course::Aalto => "Aalto",
            Course::Chicago => "Chicago",
            Course::Chapter => "Textbook chapter",
            Course::Slides => "Slides with λ",
            Course::Tutorial => "CYK tutorial",
        }
    }
}

/// The examples under one heading.
pub struct Topic {
    pub name: &'static str,
    /// The dialog lists the topics by this number.
    pub rank: u8,
    pub examples: Vec<Example>,
}

impl Example {
    pub(crate) fn new(route: Route, title: &'static str, line: &'static str) -> Example {
        Example { title, line, route, courses: Vec::new(), changes: Vec::new() }
    }

    /// Adds a course that works it through.
    pub(crate) fn in_course(mut self, course: Course) -> Example {
        self.courses.push(course);
        self
    }

    pub(crate) fn with(mut self, change: impl Into<Change>) -> Example {
        self.changes.push(change.into());
        self
    }

    pub(crate) fn text(self, key: TextKey, text: &str) -> Example {
        self.with(Change::Text(key, text.to_owned()))
    }

    pub(crate) fn grammar(self, text: &str) -> Example {
        self.text(TextKey::Grammar, text)
    }

    pub(crate) fn machine(self, text: &str) -> Example {
        self.text(TextKey::Machine, text)
    }

    pub(crate) fn word(self, text: &str) -> Example {
        self.text(TextKey::Word, text)
    }

    pub fn texts(&self) -> impl Iterator<Item = (TextKey, &str)> {
        self.changes.iter().filter_map(|change| match change {
            Change::Text(key, text) => Some((*key, text.as_str())),
            _ => None,
        })
    }

    /// Its text for this input, if it sets one.
    pub(crate) fn text_of(&self, wanted: TextKey) -> Option<&str> {
        self.texts().find(|(key, _)| *key == wanted).map(|(_, text)| text)
    }

    /// Whether opening it makes this change.
    pub(crate) fn sets(&self, change: impl Into<Change>) -> bool {
        self.changes.contains(&change.into())
    }

    /// What opens it, in place of the current problem.
    pub fn action(&self) -> Action {
        let mut action = Action::go(self.route).with(Change::Forget(Scope::Problem));
        action.changes.extend_from_slice(&self.changes);
        action.announced(format!("Opened “{}”.", self.title))
    }
}
