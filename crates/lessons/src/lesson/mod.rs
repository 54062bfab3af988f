//! A lesson with its scenes and their points.

mod identity;
mod model;
mod points;
mod reading;
mod scene;
mod version;
pub mod writing;

pub use model::Lesson;
pub(crate) use model::file_stem;
pub use scene::Scene;
