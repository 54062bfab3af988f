//! What moves between two frames. Views describe no animation: they name things, and say where new
//! ones come from.

mod changes;
mod things;

pub use changes::{Changes, Fate, PictureFate};
pub use things::part_names;
pub(crate) use things::{Thing, things};
