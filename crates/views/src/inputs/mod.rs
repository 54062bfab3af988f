//! What the user has typed and chosen, its spelling in links, and the actions that change it.

pub mod action;
mod answers;
pub mod links;
pub(crate) mod list;
pub mod options;
pub mod route;
pub mod settings;
mod step;
pub mod texts;
