//! The root component. It hands each message to the stage, the workbench or the lesson page, and
//! keeps the address and the draft up to date.

mod acting;
mod header;
mod keys;
mod listeners;
mod model;
mod opening;
mod replies;
mod update;
mod view;

pub use model::App;
