//! The root component: it holds the state, asks the worker for frames, and keeps address and draft
//! up to date.

mod acting;
mod lesson;
mod listeners;
mod model;
mod nearby;
mod opening;
mod playback;
mod presenting;
mod replies;
mod scene;
mod stepping;
mod update;
mod view;
mod visit;

pub use model::App;
