//! The link to a lesson. With a student's name and work, it is a hand-in.

use crate::course;
use crate::lesson::file_stem;
use crate::scheme::{LESSON, LESSON_LINKS};
use crate::work::{self, Works};
use cflab_core::link::Link;
use cflab_views::inputs::options::Value;
use cflab_views::inputs::settings::Step;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Mode {
    #[default]
    Read,
    Edit,
    Mark,
}

const MODES: [(Mode, &str); 2] = [(Mode::Edit, "edit"), (Mode::Mark, "mark")];
const LONGEST_NAME: usize = 100;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LessonLink {
    /// Without one, the page lists the lessons.
    pub text: Option<String>,
    pub mode: Mode,
    pub is_presenting: bool,
    /// From 0.
    pub slide: usize,
    /// Of that slide's scene.
    pub step: Option<Step>,
    /// The draft in the writer's browser that has its newest text.
    pub draft: Option<String>,
    pub student: String,
    pub works: Works,
}

impl LessonLink {
    pub fn of(text: &str) -> LessonLink {
        LessonLink { text: Some(text.to_owned()), ..LessonLink::default() }
    }

    /// Whether this address or fragment is meant to lead to a lesson, however damaged it is.
    pub fn is_meant(address: &str) -> bool {
        let fragment = address.split_once('#').map_or(address, |(_, fragment)| fragment);
        fragment.trim_start_matches('/').split(['?', '/']).next() == Some(LESSON)
    }

    pub fn parse(fragment: &str) -> Result<LessonLink, String> {
        LessonLink::read(&LESSON_LINKS.parse(fragment).map_err(|error| error.to_string())?)
    }

    pub fn read(link: &Link) -> Result<LessonLink, String> {
        let text = match (link.get("t"), link.get("course")) {
            (None, Some(key)) => Some(
                course::text(key)
                    .ok_or_else(|| format!("The course has no lesson “{key:.40}”."))?,
            ),
            (text, _) => text,
        };
        Ok(LessonLink {
            text: text.map(str::to_owned),
            mode: MODES
                .iter()
                .find(|own| link.get("show") == Some(own.1))
                .map_or(Mode::Read, |own| own.0),
            is_presenting: link.get("present") == Some("1"),
            slide: link
                .get("slide")
                .and_then(|number| number.parse().ok())
                .unwrap_or(1_usize)
                .saturating_sub(1),
            step: link.get("step").and_then(|step| Step::read(step).ok()),
            draft: link.get("draft").map(str::to_owned),
            student: tidy_name(link.get("student").unwrap_or_default()),
            works: work::read_all(link.get("work").unwrap_or_default())?,
        })
    }

    pub fn link(&self) -> Link {
        let mut link = Link::new(LESSON);
        let is_hand_in = !self.student.is_empty();
        match self.text.as_deref().map(|text| (text, course::key_of(text))) {
            // The course may change from release to release, but a hand-in must keep its problems.
            Some((_, Some(key))) if !is_hand_in => link.set("course", key),
            Some((text, _)) => link.set("t", text),
            None => {}
        }
        let keys = [
            ("show", MODES.iter().find(|own| own.0 == self.mode).map(|own| own.1.to_owned())),
            ("present", self.is_presenting.then(|| "1".to_owned())),
            ("slide", (self.slide > 0).then(|| (self.slide + 1).to_string())),
            ("step", self.step.map(|step| step.write())),
            ("draft", self.draft.clone()),
            ("student", is_hand_in.then(|| self.student.clone())),
            ("work", (!self.works.is_empty()).then(|| work::write_all(&self.works))),
        ];
        for (key, value) in keys {
            value.inspect(|value| link.set(key, value));
        }
        link
    }

    /// As it is shared: compressed, if that makes a long link shorter.
    pub fn short_fragment(&self) -> String {
        LESSON_LINKS.short_fragment(&self.link())
    }

    /// The name and the content of the file that is handed in. `base` is the address of the page.
    pub fn as_hand_in_file(&self, sheet_stem: &str, base: &str) -> (String, String) {
        // The path of a page on a disk is of no use to the marker, and is private.
        let base = if base.starts_with("file:") { "" } else { base };
        let content = format!(
            "A CFLab hand-in. Drop this file on CFLab, or open its link.\n\n{base}{}\n",
            self.short_fragment()
        );
        (format!("{sheet_stem}-{}.txt", file_stem(&self.student)), content)
    }
}

/// One line, of a length that fits a table.
pub fn tidy_name(name: &str) -> String {
    let words: Vec<&str> = name
        .split(|c: char| c.is_whitespace() || c.is_control())
        .filter(|word| !word.is_empty())
        .collect();
    words.join(" ").chars().take(LONGEST_NAME).collect::<String>().trim_end().to_owned()
}
