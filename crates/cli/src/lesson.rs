//! Lessons as the input of a command.

use crate::failure::Failure;
use crate::{input, progress};
use cflab_core::notation::read_device;
use cflab_lessons::Lesson;
use cflab_lessons::link::LessonLink;

/// A grammar may be kept in a Markdown file too, where `#` begins a comment.
pub fn is_lesson(path: &str, text: &str) -> bool {
    Lesson::is_evident(text) || Lesson::has_markdown_name(path) && read_device(text).value.is_none()
}

/// Doubts go to standard error; a broken scene is the failure.
pub fn read(name: &str, text: &str) -> Result<Lesson, Failure> {
    let lesson = Lesson::read(text);
    lesson.doubts.iter().for_each(|doubt| progress::warn(&format!("{name}: warning: {doubt}")));
    let errors: Vec<String> = lesson.errors().map(|error| format!("{name}: {error}")).collect();
    if errors.is_empty() { Ok(lesson) } else { Err(errors.join("\n").into()) }
}

/// The lesson that an address leads to. `None` if it leads elsewhere.
pub fn of_address(address: &str) -> Result<Option<Lesson>, Failure> {
    if !LessonLink::is_meant(address.trim()) {
        return Ok(None);
    }
    let fragment = address.split_once('#').map_or(address, |(_, fragment)| fragment);
    let text = LessonLink::parse(fragment.trim())?.text.ok_or("This link holds no lesson.")?;
    read("lesson", &text).map(Some)
}

/// From a file, or from a link.
pub fn load(source: &str) -> Result<Lesson, Failure> {
    match source.contains('#').then(|| of_address(source)).transpose()?.flatten() {
        Some(lesson) => Ok(lesson),
        None => read(source, &input::text(source)?),
    }
}
