//! Reads Markdown into blocks of HTML. A link to a view that is alone on its line is a scene.
//!
//! `reader` divides the lines into blocks, which it recognises with the help of `lines`. `inline`
//! turns the text within a block into HTML.

mod addresses;
mod block;
mod doubt;
mod emphasis;
mod formula;
mod inline;
mod lines;
mod reader;
mod scene_line;
mod table;

pub use block::{Block, Content};
pub use doubt::Doubt;
pub(crate) use inline::plain_text;
pub(crate) use reader::{Document, read};
pub(crate) use scene_line::scene_address;
