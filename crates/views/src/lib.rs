//! From a link to a frame, and from frames to files. Nothing here needs a browser.

pub mod action;
pub mod drawing;
pub mod examples;
pub mod export;
pub mod frame;
pub mod layout;
mod pictures;
pub mod routes;
pub mod state;
pub mod typeset;
pub mod views;
