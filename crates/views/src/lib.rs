//! From a link to a frame, and from frames to files. Nothing here needs a browser, or decides
//! anything about a language. Each folder uses only those above it:
//!
//! | Folder | Holds |
//! |---|---|
//! | [`inputs`] | what the user has typed and chosen, and the actions that change it |
//! | [`frame`] | what is drawn at one step, as data |
//! | [`pictures`] | how rules, trees, machines and stacks become part of a frame |
//! | [`views`] | the tabs of the page, each of which makes frames from the inputs |
//! | [`session`] | where the user is, and what they have done |
//! | [`export`] | frames as files |

pub mod cache;
pub mod export;
pub mod frame;
pub mod inputs;
pub mod pictures;
pub mod session;
pub mod views;
