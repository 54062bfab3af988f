//! Makes a lesson of a text, within limits.

use super::model::Lesson;
use super::points::give_points;
use super::scene::Scene;
use super::version::{VERSION, stated_version};
use crate::markdown::{self, Block, Content, Document, Doubt, plain_text, scene_address};
use cflab_core::grouped;

// A lesson is read on the page's main thread, so these limits keep the page from freezing.
const BYTES: Limit = Limit { most: 500_000, unit: "bytes" };
const LINES: Limit = Limit { most: 5_000, unit: "lines" };
const SCENES: Limit = Limit { most: 200, unit: "scenes" };
const HTML_BYTES: Limit = Limit { most: 2_000_000, unit: "bytes once it is typeset" };
const UNPACKED_BYTES: Limit =
    Limit { most: 8_000_000, unit: "bytes in its links once they are unpacked" };

#[derive(Debug)]
struct Limit {
    most: usize,
    unit: &'static str,
}

impl Limit {
    fn check(self, amount: usize) -> Result<(), LessonError> {
        if amount > self.most { Err(LessonError::TooLarge { limit: self }) } else { Ok(()) }
    }
}

/// Why no part of a lesson can be shown.
#[derive(Debug, thiserror::Error)]
enum LessonError {
    #[error("This lesson has format version {version:.20}, which needs a newer CFLab.")]
    UnknownVersion { version: String },
    #[error("Limit reached: a lesson takes up to {} {}.", grouped(limit.most), limit.unit)]
    TooLarge { limit: Limit },
}

impl Lesson {
    /// What cannot be read becomes a block that says why. The text is kept in any case.
    pub fn read(text: &str) -> Lesson {
        let text = Lesson::tidy_text(text);
        match parse(&text) {
            Ok(lesson) => Lesson { text, ..lesson },
            Err(error) => {
                let notice = Block { line: 1, content: Content::Broken(error.to_string()) };
                Lesson { text, blocks: vec![notice], ..Lesson::default() }
            }
        }
    }

    /// The text without a byte order mark, and with plain line ends.
    pub fn tidy_text(text: &str) -> String {
        text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n")
    }

    /// Whether the text alone shows that it is a lesson: it states the version of the format, or
    /// has a line that can only be a scene (a link to a view).
    pub fn is_evident(text: &str) -> bool {
        stated_version(text).is_some() || text.lines().take(LINES.most).any(is_evident_scene)
    }

    pub fn has_markdown_name(file: &str) -> bool {
        [".md", ".markdown"].iter().any(|ending| file.to_lowercase().ends_with(ending))
    }
}

/// A line like `#/cyk` could be a comment in a grammar, so the link must have a site or a query.
fn is_evident_scene(line: &str) -> bool {
    scene_address(line).is_some_and(|address| !address.starts_with('#') || address.contains('?'))
}

/// All of the lesson but its `text`, which is left empty.
fn parse(text: &str) -> Result<Lesson, LessonError> {
    if let Some(version) = stated_version(text)
        && version != VERSION
    {
        return Err(LessonError::UnknownVersion { version: version.to_owned() });
    }
    BYTES.check(text.len())?;
    LINES.check(text.lines().count())?;

    let Document { mut blocks, scene_addresses, mut doubts } = markdown::read(text);
    SCENES.check(scene_addresses.len())?;
    HTML_BYTES.check(blocks.iter().map(|block| block.html().len()).sum())?;

    let mut scenes = read_scenes(&mut blocks, &scene_addresses)?;
    give_points(&blocks, &mut scenes, &mut doubts);
    Ok(Lesson { text: String::new(), blocks, scenes, doubts })
}

/// Reads the scene at each address. A scene's block comes with an index into `addresses`, and is
/// left with one into the result. If the address cannot be read, the block becomes a notice of why.
fn read_scenes(blocks: &mut [Block], addresses: &[&str]) -> Result<Vec<Scene>, LessonError> {
    let mut scenes = Vec::new();
    let mut heading = String::new();
    let mut unpacked_bytes = 0;
    for block in blocks {
        if let Content::Heading { html, .. } = &block.content {
            heading = plain_text(html);
        }
        let Content::Scene(index) = block.content else { continue };
        match Scene::read(addresses[index], block.line, &heading) {
            Ok(scene) => {
                unpacked_bytes += scene.link.keys().map(|(_, value)| value.len()).sum::<usize>();
                UNPACKED_BYTES.check(unpacked_bytes)?;
                block.content = Content::Scene(scenes.len());
                scenes.push(scene);
            }
            Err(error) => {
                let reason = Doubt { line: block.line, message: error.to_string() };
                block.content = Content::Broken(reason.to_string());
            }
        }
    }
    Ok(scenes)
}
