//! From a link to a frame, and from frames to files. Nothing here needs a browser, or decides
//! anything about a language. The parts and their duties are described in `docs/architecture.md`.

pub mod action;
pub mod cache;
pub mod catalogue;
pub mod choices;
mod common;
mod context;
pub mod drawing;
pub mod errand;
pub mod example;
pub mod export;
pub mod frame;
pub mod gesture;
mod givens;
pub mod hot;
pub mod key;
pub mod layout;
pub mod lesson;
mod list;
pub mod marks;
mod menus;
pub mod motion;
pub mod options;
mod pictures;
pub mod place;
pub mod problem;
pub mod readout;
pub mod route;
pub mod settings;
pub mod shelf;
pub mod state;
pub mod task;
pub mod texts;
pub mod transcript;
pub mod typeset;
pub mod view;
mod views;
