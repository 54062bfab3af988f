//! Lessons as the input of a command.

use crate::failure::Failure;
use crate::{input, progress};
use cflab_core::notation::read_device;
use cflab_lessons::Lesson;
use cflab_lessons::link::LessonLink;

/// Whether the file is a lesson. The ending `.md` counts only if the text is no grammar or PDA:
/// those may be kept in a Markdown file too, as `#` begins a comment in them.
pub fn is_lesson(path: &str, text: &str) -> bool {
    if Lesson::is_evident(text) {
        return true;
    }
    Lesson::has_markdown_name(path) && read_device(text).value.is_none()
}

/// Reads a lesson and prints its warnings. Fails if any part of it cannot be shown.
pub fn read(name: &str, text: &str) -> Result<Lesson, Failure> {
    let lesson = Lesson::read(text);
    for doubt in &lesson.doubts {
        progress::warn(&format!("{name}: warning: {doubt}"));
    }
    let errors: Vec<String> = lesson.errors().map(|error| format!("{name}: {error}")).collect();
    if errors.is_empty() { Ok(lesson) } else { Err(errors.join("\n").into()) }
}

/// The lesson that an address leads to. `None` if it leads elsewhere.
pub fn of_address(address: &str) -> Result<Option<Lesson>, Failure> {
    if !LessonLink::is_meant(address.trim()) {
        return Ok(None);
    }
    let fragment = address.split_once('#').map_or(address, |(_site, fragment)| fragment);
    let link = LessonLink::parse(fragment.trim())?;
    let text = link.text.ok_or("This link holds no lesson.")?;
    Ok(Some(read("lesson", &text)?))
}

/// `source` is a link to a lesson, or else the path of a file.
pub fn load(source: &str) -> Result<Lesson, Failure> {
    // Without this test, a file called `lesson` would be taken for a link.
    if source.contains('#')
        && let Some(lesson) = of_address(source)?
    {
        return Ok(lesson);
    }
    read(source, &input::load_text(source)?)
}
