//! The stage shows one place at a time: it carries out actions on it, asks the worker for its
//! frames, steps through them and draws them. It knows nothing of lessons, drafts or the address.

mod actions;
mod frames;
mod input_panel;
mod markup;
mod model;
mod nearby;
mod playback;
mod stepping;
mod toolbar;

pub use markup::Additions;
pub use model::{Origin, Role, Stage};
