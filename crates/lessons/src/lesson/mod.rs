//! A lesson with its scenes and their points.

mod identity;
mod model;
mod points;
mod reading;
mod scene;
mod stated_points;
mod version;
pub mod writing;

pub use model::Lesson;
pub(crate) use model::file_stem;
pub use scene::{PointsSource, Scene};
