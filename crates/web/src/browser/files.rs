//! Reading files, and the clipboard.

use cflab_lessons::Lesson;
use cflab_lessons::hand_ins::{FileError, Submission, text_of};
use js_sys::Uint8Array;
use wasm_bindgen_futures::JsFuture;
use web_sys::File;

/// Just past the core's limit, so that it refuses a huge file without our reading all of it.
const MOST_BYTES: i32 = 9_000_000;

/// A larger file is no lesson and no hand-in, so the window does not look into it.
const LONGEST_LESSON_FILE: usize = 4_000_000;

/// Files that were opened or dropped together, or text that was pasted.
#[derive(Clone, Default)]
pub struct Opened {
    /// The bytes of the first, or why there are none.
    pub first: Option<Result<Vec<u8>, FileError>>,
    /// The text of the first that is a lesson, and its place among the submissions.
    pub lesson: Option<(String, usize)>,
    /// One for each. Their bytes are not kept, as a folder of hand-ins may be full of photographs.
    pub submissions: Vec<Submission>,
}

impl Opened {
    pub fn add(&mut self, name: &str, content: Result<Vec<u8>, FileError>) {
        let text = match &content {
            Ok(bytes) if bytes.len() > LONGEST_LESSON_FILE => Err(FileError::TooLarge),
            _ => text_of(content.as_deref().map_err(FileError::clone)),
        };
        self.submissions.push(Submission::new(name, &text));
        if self.lesson.is_none()
            && let Ok(text) = text
            && (Lesson::is_evident(&text)
                || Lesson::has_markdown_name(name) && text.trim_start().starts_with("# "))
        {
            self.lesson = Some((text, self.submissions.len() - 1));
        }
        self.first.get_or_insert(content);
    }

    pub async fn read(files: Vec<File>) -> Opened {
        let mut opened = Opened::default();
        for file in files {
            opened.add(&file.name(), read(&file).await);
        }
        opened
    }
}

async fn read(file: &File) -> Result<Vec<u8>, FileError> {
    let unreadable =
        |_| FileError::Unreadable { reason: format!("{} could not be read.", file.name()) };
    let beginning = file.slice_with_i32_and_i32(0, MOST_BYTES).map_err(unreadable)?;
    let buffer = JsFuture::from(beginning.array_buffer()).await.map_err(unreadable)?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

/// Returns false where there is no clipboard, as on a page served without HTTPS.
pub async fn copy(text: &str) -> bool {
    let clipboard = gloo::utils::window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}
