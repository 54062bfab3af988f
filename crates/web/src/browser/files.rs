//! Reading the files that the user opens or drops.

use cflab_lessons::Lesson;
use cflab_lessons::hand_ins::{FileError, Submission, text_of};
use js_sys::Uint8Array;
use wasm_bindgen_futures::JsFuture;
use web_sys::File;

/// Reading stops here. That is just past the largest text that the core takes, so a huge file is
/// refused as too large.
const MOST_BYTES: i32 = 9_000_000;

/// A larger file is no lesson and no hand-in, so the window does not look into it.
const LONGEST_LESSON_FILE: usize = 4_000_000;

#[derive(Clone)]
pub struct OpenedLesson {
    pub text: String,
    /// Its index in [`Opened::submissions`].
    pub file_number: usize,
}

/// Files that were opened or dropped together, or text that was pasted.
#[derive(Clone, Default)]
pub struct Opened {
    /// The bytes of the first file, or why there are none.
    pub first: Option<Result<Vec<u8>, FileError>>,
    /// The first file that is a lesson.
    pub lesson: Option<OpenedLesson>,
    /// The hand-ins found in each file. The bytes are not kept, as a folder of hand-ins may be full
    /// of photographs.
    pub submissions: Vec<Submission>,
}

impl Opened {
    /// `content` is the bytes of a file, or why there are none.
    pub fn add(&mut self, name: &str, content: Result<Vec<u8>, FileError>) {
        let text = match &content {
            Ok(bytes) if bytes.len() > LONGEST_LESSON_FILE => Err(FileError::TooLarge),
            Ok(bytes) => text_of(Ok(bytes)),
            Err(error) => text_of(Err(error.clone())),
        };
        let file_number = self.submissions.len();
        self.submissions.push(Submission::new(name, &text));
        if self.lesson.is_none()
            && let Ok(text) = text
            && is_lesson(name, &text)
        {
            self.lesson = Some(OpenedLesson { text, file_number });
        }
        if self.first.is_none() {
            self.first = Some(content);
        }
    }

    pub async fn read(files: Vec<File>) -> Opened {
        let mut opened = Opened::default();
        for file in files {
            opened.add(&file.name(), bytes_of(&file).await);
        }
        opened
    }
}

fn is_lesson(file_name: &str, text: &str) -> bool {
    let begins_with_title = text.trim_start().starts_with("# ");
    Lesson::is_evident(text) || (Lesson::has_markdown_name(file_name) && begins_with_title)
}

/// No more than [`MOST_BYTES`] of them.
async fn bytes_of(file: &File) -> Result<Vec<u8>, FileError> {
    let unreadable =
        |_| FileError::Unreadable { reason: format!("{} could not be read.", file.name()) };
    let beginning = file.slice_with_i32_and_i32(0, MOST_BYTES).map_err(unreadable)?;
    let buffer = JsFuture::from(beginning.array_buffer()).await.map_err(unreadable)?;
    Ok(Uint8Array::new(&buffer).to_vec())
}
