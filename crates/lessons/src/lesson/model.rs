//! A lesson as it was read.

use super::scene::Scene;
use super::version::{stated_version, version_line};
use crate::markdown::{Block, Content, Doubt, plain_text};
use cflab_problems::Points;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    pub text: String,
    pub blocks: Vec<Block>,
    /// Its links to views, which are shown as live pictures.
    pub scenes: Vec<Scene>,
    /// Warnings for the writer, about what is not shown as they may expect.
    pub doubts: Vec<Doubt>,
}

impl Lesson {
    /// Its first heading.
    pub fn title(&self) -> String {
        for block in &self.blocks {
            if let Content::Heading { html, .. } = &block.content {
                return plain_text(html);
            }
        }
        "Untitled lesson".to_owned()
    }

    /// The scenes that count for points, each with its index among all scenes.
    pub fn problems(&self) -> impl Iterator<Item = (usize, &Scene)> {
        self.scenes.iter().enumerate().filter(|(_, scene)| scene.has_points())
    }

    /// A sheet is a lesson with problems that count for points.
    pub fn is_sheet(&self) -> bool {
        self.problems().next().is_some()
    }

    pub fn total_points(&self) -> Points {
        Points::total(self.scenes.iter().map(|scene| scene.points))
    }

    /// The reasons why parts of it cannot be shown.
    pub fn errors(&self) -> impl Iterator<Item = &str> {
        self.blocks.iter().filter_map(|block| match &block.content {
            Content::Broken(reason) => Some(reason.as_str()),
            _ => None,
        })
    }

    /// Its text, with the version of the format.
    pub fn as_file(&self) -> String {
        let has_version = stated_version(&self.text).is_some();
        let first_line = if has_version { String::new() } else { version_line() };
        format!("{first_line}{}\n", self.text.trim_end())
    }

    /// Its title, as a part of a file name.
    pub fn file_stem(&self) -> String {
        file_stem(&self.title())
    }
}

/// The words of `name` in lower case, with hyphens between them, cut to a length that suits a file.
pub fn file_stem(name: &str) -> String {
    let words: Vec<&str> =
        name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.is_empty() {
        "lesson".to_owned()
    } else {
        format!("{:.60}", words.join("-").to_lowercase())
    }
}
