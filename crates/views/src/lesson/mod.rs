//! Lessons and sheets: Markdown in which a link alone on a line is a live scene. The format is
//! described in `docs/lessons.md`.

pub mod address;
mod blocks;
pub mod course;
mod inline;
pub mod marking;
mod model;
pub mod paper;
pub mod report;
mod scene;
pub mod slides;
pub mod still;
pub mod work;
pub mod writing;

pub use blocks::{Block, Content};
pub use inline::Doubt;
pub use model::Lesson;
pub use scene::Scene;
