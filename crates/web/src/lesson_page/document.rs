//! A lesson's text, and what was last read of it.

use crate::browser::storage::DraftSlot;
use cflab_core::link::Link;
use cflab_lessons::Lesson;
use cflab_lessons::scheme::LESSON;
use cflab_lessons::slides::{Slide, slides};

pub struct Document {
    pub lesson: Lesson,
    pub title: String,
    /// There is at least one.
    pub slides: Vec<Slide>,
    /// A newer text than the lesson's, which the worker is reading.
    pub unread_text: Option<String>,
}

impl Document {
    pub fn new(lesson: Lesson) -> Document {
        Document { title: lesson.title(), slides: slides(&lesson), lesson, unread_text: None }
    }

    /// The newest text, read or not. This is the one to store, share and show in the editor.
    pub fn text(&self) -> &str {
        self.unread_text.as_deref().unwrap_or(&self.lesson.text)
    }

    /// The number of the slide that shows this scene.
    pub fn slide_of(&self, scene: usize) -> usize {
        self.slides.iter().position(|slide| slide.scene == Some(scene)).unwrap_or(0)
    }
}

/// The key of a lesson's text in its draft.
const TEXT: &str = "t";

/// A draft has its text even if that is still a lesson of the course. Returns false if storage is
/// full or denied.
pub fn save_text(draft: &mut DraftSlot, text: &str) -> bool {
    let mut link = Link::new(LESSON);
    link.set(TEXT, text);
    draft.save_link(&link)
}

/// The text in the link of a lesson's draft.
pub fn stored_text(link: &Link) -> Option<&str> {
    link.get(TEXT)
}
