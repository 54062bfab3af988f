//! The link to a lesson. With a student's name and work, it is a hand-in.

use crate::course;
use crate::keeping::{Millis, Unsaved};
use crate::lesson::file_stem;
use crate::scheme::{LESSON, LESSON_LINKS};
use crate::work::{self, Works, WorksError};
use cflab_core::link::{Link, LinkError};
use cflab_views::inputs::options::Value;
use cflab_views::inputs::settings::Step;

/// A student's name is cut to this many characters.
const LONGEST_NAME: usize = 100;

/// What the page lets the user do with a lesson.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Mode {
    #[default]
    Read,
    Edit,
    Mark,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LessonLink {
    /// Without a text, the page lists the lessons.
    pub text: Option<String>,
    pub mode: Mode,
    pub is_presenting: bool,
    /// From 0.
    pub slide: usize,
    /// The step of that slide's scene.
    pub step: Option<Step>,
    /// The id under which the writer's browser stores the newest version of the text.
    pub draft: Option<String>,
    /// When the text was last edited, if the browser could not store that in the draft.
    pub edited: Option<Millis>,
    /// It is empty unless the link is a hand-in.
    pub student: String,
    /// The student's answers to each problem.
    pub works: Works,
    /// Which of those the browser could not store.
    pub unsaved: Unsaved,
}

/// Why a link to a lesson cannot be read.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum LessonLinkError {
    #[error(transparent)]
    Link(#[from] LinkError),
    #[error("The course has no lesson “{key:.40}”.")]
    UnknownChapter { key: String },
    #[error(transparent)]
    Works(#[from] WorksError),
}

impl LessonLink {
    pub fn of(text: &str) -> LessonLink {
        LessonLink { text: Some(text.to_owned()), ..LessonLink::default() }
    }

    /// Whether this address or fragment is meant to lead to a lesson, however damaged it is.
    pub fn is_meant(address: &str) -> bool {
        let fragment = address.split_once('#').map_or(address, |(_site, fragment)| fragment);
        let route = fragment.trim_start_matches('/').split(['?', '/']).next();
        route == Some(LESSON)
    }

    pub fn parse(fragment: &str) -> Result<LessonLink, LessonLinkError> {
        LessonLink::read(&LESSON_LINKS.parse(fragment)?)
    }

    /// A mode, slide or step that cannot be read gets its default, as nothing is lost by that.
    pub fn read(link: &Link) -> Result<LessonLink, LessonLinkError> {
        let mode = match link.get("show") {
            Some("edit") => Mode::Edit,
            Some("mark") => Mode::Mark,
            _ => Mode::Read,
        };
        let slide_number: usize = link.get("slide").and_then(|text| text.parse().ok()).unwrap_or(1);
        Ok(LessonLink {
            text: lesson_text(link)?.map(str::to_owned),
            mode,
            is_presenting: link.get("present") == Some("1"),
            slide: slide_number.saturating_sub(1),
            step: link.get("step").and_then(|text| Step::read(text).ok()),
            draft: link.get("draft").map(str::to_owned),
            edited: link.get("edited").and_then(|text| text.parse().ok()),
            unsaved: Unsaved::read(link.get("unsaved").unwrap_or_default()),
            student: tidy_name(link.get("student").unwrap_or_default()),
            works: work::read_all(link.get("work").unwrap_or_default())?,
        })
    }

    /// The link that [`LessonLink::read`] reads. Defaults are left out.
    pub fn link(&self) -> Link {
        let mut link = Link::new(LESSON);
        let is_hand_in = !self.student.is_empty();
        if let Some(text) = &self.text {
            // The course may change from release to release, but a hand-in must keep its problems.
            match course::key_of(text) {
                Some(key) if !is_hand_in => link.set("course", key),
                _ => link.set("t", text),
            }
        }
        match self.mode {
            Mode::Read => {}
            Mode::Edit => link.set("show", "edit"),
            Mode::Mark => link.set("show", "mark"),
        }
        if self.is_presenting {
            link.set("present", "1");
        }
        if self.slide > 0 {
            link.set("slide", &(self.slide + 1).to_string());
        }
        if let Some(step) = self.step {
            link.set("step", &step.write());
        }
        if let Some(draft) = &self.draft {
            link.set("draft", draft);
        }
        if let Some(edited) = self.edited {
            link.set("edited", &edited.to_string());
        }
        if !self.unsaved.is_empty() {
            link.set("unsaved", &self.unsaved.write());
        }
        if is_hand_in {
            link.set("student", &self.student);
        }
        if !self.works.is_empty() {
            link.set("work", &work::write_all(&self.works));
        }
        link
    }

    /// The fragment as it is shared: compressed, if that makes a long link shorter.
    pub fn short_fragment(&self) -> String {
        LESSON_LINKS.short_fragment(&self.link())
    }

    /// The name and the content of the file that is handed in. `base` is the address of the page.
    pub fn as_hand_in_file(&self, sheet_stem: &str, base: &str) -> (String, String) {
        // The path of a page on a disk is of no use to the marker, and is private.
        let base = if base.starts_with("file:") { "" } else { base };
        let name = format!("{sheet_stem}-{}.txt", file_stem(&self.student));
        let content = format!(
            "A CFLab hand-in. Drop this file on CFLab, or open its link.\n\n{base}{}\n",
            self.short_fragment()
        );
        (name, content)
    }
}

/// The text that the link carries, or else that of the chapter which it names.
fn lesson_text(link: &Link) -> Result<Option<&str>, LessonLinkError> {
    if let Some(text) = link.get("t") {
        return Ok(Some(text));
    }
    let Some(key) = link.get("course") else { return Ok(None) };
    match course::text(key) {
        Some(text) => Ok(Some(text)),
        None => Err(LessonLinkError::UnknownChapter { key: key.to_owned() }),
    }
}

/// The name on one line, and of a length that fits a table.
pub fn tidy_name(name: &str) -> String {
    let is_gap = |c: char| c.is_whitespace() || c.is_control();
    let words: Vec<&str> = name.split(is_gap).filter(|word| !word.is_empty()).collect();
    let shortened: String = words.join(" ").chars().take(LONGEST_NAME).collect();
    shortened.trim_end().to_owned()
}
