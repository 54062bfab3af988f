//! A lesson with its scenes and their points.

mod model;
mod scene;
pub mod writing;

pub use model::Lesson;
pub(crate) use model::file_stem;
pub use scene::Scene;
