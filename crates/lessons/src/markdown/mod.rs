//! Reads Markdown into blocks of HTML. A link to a view that is alone on its line is a scene.

mod blocks;
mod inline;
mod scene_line;

pub(crate) use blocks::Reader;
pub use blocks::{Block, Content};
pub use inline::Doubt;
pub(crate) use inline::plain_text;
pub(crate) use scene_line::scene_address;
