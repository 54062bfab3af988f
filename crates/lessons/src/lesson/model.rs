//! A lesson as it was read.

use super::scene::{Scene, points_in};
use crate::markdown::scene_address;
use crate::markdown::{Block, Content, Reader};
use crate::markdown::{Doubt, plain_text};
use cflab_core::grouped;
use cflab_views::frame::marks::Points;
use serde::{Deserialize, Serialize};

/// A file begins with this, the version and ` -->`. Other Markdown programs do not show it. Without
/// it, a text is of version 1.
const VERSION_MARK: &str = "<!-- CFLab lesson ";
const VERSION: &str = "1";
/// The window reads a lesson when it opens one, so these keep it from freezing.
const MOST_BYTES: usize = 500_000;
const MOST_LINES: usize = 5_000;
const MOST_SCENES: usize = 200;
const MOST_HTML_BYTES: usize = 2_000_000;
const MOST_UNPACKED_BYTES: usize = 8_000_000;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    pub text: String,
    pub blocks: Vec<Block>,
    pub scenes: Vec<Scene>,
    /// What is shown otherwise than its writer may expect.
    pub doubts: Vec<Doubt>,
}

impl Lesson {
    /// What cannot be read becomes a block that says why, and stops nothing else.
    pub fn read(text: &str) -> Lesson {
        let text = Lesson::tidy_text(text);
        let lesson = Lesson::parse(&text).unwrap_or_else(|reason| Lesson {
            blocks: vec![Block { line: 1, content: Content::Broken(reason) }],
            ..Lesson::default()
        });
        Lesson { text, ..lesson }
    }

    /// Without a byte order mark, and with plain line ends.
    pub fn tidy_text(text: &str) -> String {
        text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n")
    }

    fn parse(text: &str) -> Result<Lesson, String> {
        if let Some(version) = version(text).filter(|version| *version != VERSION) {
            return Err(format!(
                "This lesson has format version {version:.20}, which needs a newer CFLab."
            ));
        }
        let too_long = |most: usize, what: &str| {
            format!("Limit reached: a lesson takes up to {} {what}.", grouped(most))
        };
        if text.len() > MOST_BYTES {
            return Err(too_long(MOST_BYTES, "bytes"));
        }
        let lines: Vec<(usize, &str)> = (1..).zip(text.lines()).collect();
        if lines.len() > MOST_LINES {
            return Err(too_long(MOST_LINES, "lines"));
        }
        let mut reader = Reader::default();
        let mut blocks = reader.blocks(&lines);
        if reader.scenes.len() > MOST_SCENES {
            return Err(too_long(MOST_SCENES, "scenes"));
        }
        if blocks.iter().map(|block| block.html().len()).sum::<usize>() > MOST_HTML_BYTES {
            return Err(too_long(MOST_HTML_BYTES, "bytes once it is typeset"));
        }
        let (mut scenes, mut title, mut unpacked) = (Vec::new(), String::new(), 0);
        for block in &mut blocks {
            match &block.content {
                Content::Heading(_, html) => title = plain_text(html),
                &Content::Scene(at) => match Scene::read(reader.scenes[at], block.line, &title) {
                    Ok(scene) => {
                        unpacked += scene.link.keys().map(|(_, value)| value.len()).sum::<usize>();
                        block.content = Content::Scene(scenes.len());
                        scenes.push(scene);
                    }
                    Err(message) => {
                        block.content =
                            Content::Broken(Doubt { line: block.line, message }.to_string())
                    }
                },
                _ => {}
            }
            if unpacked > MOST_UNPACKED_BYTES {
                return Err(too_long(
                    MOST_UNPACKED_BYTES,
                    "bytes in its links once they are unpacked",
                ));
            }
        }
        let mut lesson = Lesson { text: String::new(), blocks, scenes, doubts: reader.doubts };
        lesson.give_points();
        Ok(lesson)
    }

    /// It is a sheet if any problem has points, or if all its scenes are problems. A problem then
    /// counts one point unless its link or its heading says otherwise.
    fn give_points(&mut self) {
        let mut stated: Vec<Option<Points>> = Vec::new();
        for scene in &self.scenes {
            let shares_heading = self.scenes.iter().any(|other| {
                other.title == scene.title && other.line != scene.line && other.place.is_problem()
            });
            let in_heading = points_in(&scene.title).filter(|_| !shares_heading);
            let mut doubt = |message: String| self.doubts.push(Doubt { line: scene.line, message });
            match (scene.place.is_problem(), scene.stated_points, in_heading) {
                (false, Some(_), _) => doubt(
                    "This scene asks nothing, so it has no points. Add it from “Try it yourself”."
                        .to_owned(),
                ),
                (true, Some(own), Some(other)) if own != other => doubt(format!(
                    "The link gives {}, and that counts. Its heading says {other}.",
                    own.counted()
                )),
                (true, None, None) if points_in(&scene.title).is_some() => doubt(
                    "Several problems share this heading, so its points count for none of them."
                        .to_owned(),
                ),
                _ => {}
            }
            stated.push(scene.stated_points.or(in_heading).filter(|_| scene.place.is_problem()));
        }
        let has_points = stated.iter().flatten().any(|&points| points > Points::NONE);
        if has_points || self.scenes.iter().all(|scene| scene.place.is_problem()) {
            for (scene, stated) in
                self.scenes.iter_mut().zip(stated).filter(|(scene, _)| scene.place.is_problem())
            {
                scene.points = stated.unwrap_or(Points::ONE);
            }
        }
    }

    /// Whether a file that is opened is meant as a lesson, whatever its name.
    pub fn is_evident(text: &str) -> bool {
        let is_whole_link = |line: &str| {
            scene_address(line)
                .is_some_and(|address| !address.starts_with('#') || address.contains('?'))
        };
        version(text).is_some() || text.lines().take(MOST_LINES).any(is_whole_link)
    }

    pub fn has_markdown_name(file: &str) -> bool {
        [".md", ".markdown"].iter().any(|ending| file.to_lowercase().ends_with(ending))
    }

    /// Its first heading.
    pub fn title(&self) -> String {
        let heading = |block: &Block| {
            if let Content::Heading(_, html) = &block.content {
                Some(plain_text(html))
            } else {
                None
            }
        };
        self.blocks.iter().find_map(heading).unwrap_or_else(|| "Untitled lesson".to_owned())
    }

    /// The scenes that count for points, each with its place among all scenes.
    pub fn problems(&self) -> impl Iterator<Item = (usize, &Scene)> {
        self.scenes.iter().enumerate().filter(|(_, scene)| scene.is_marked())
    }

    pub fn is_sheet(&self) -> bool {
        self.problems().next().is_some()
    }

    pub fn total_points(&self) -> Points {
        Points::total(self.scenes.iter().map(|scene| scene.points))
    }

    /// Why parts of it cannot be shown.
    pub fn errors(&self) -> impl Iterator<Item = &str> {
        self.blocks.iter().filter_map(|block| {
            if let Content::Broken(reason) = &block.content { Some(&**reason) } else { None }
        })
    }

    /// Its text, with the version of the format.
    pub fn as_file(&self) -> String {
        let mark = if version(&self.text).is_some() {
            String::new()
        } else {
            format!("{VERSION_MARK}{VERSION} -->\n")
        };
        format!("{mark}{}\n", self.text.trim_end())
    }

    /// For the names of files.
    pub fn file_stem(&self) -> String {
        file_stem(&self.title())
    }
}

fn version(text: &str) -> Option<&str> {
    let first_line = text.trim_start_matches('\u{feff}').trim_start().lines().next()?;
    Some(first_line.strip_prefix(VERSION_MARK)?.split("-->").next()?.trim())
}

/// Its words, with hyphens between them.
pub fn file_stem(name: &str) -> String {
    let words: Vec<&str> =
        name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.is_empty() {
        "lesson".to_owned()
    } else {
        format!("{:.60}", words.join("-").to_lowercase())
    }
}
