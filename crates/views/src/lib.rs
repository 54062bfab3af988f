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
//!
//! # Words
//!
//! Where the user is:
//!
//! - **view**: one tab of the page, like CYK or Pumping.
//! - **place**: the open view, and all that the user has typed and chosen. A link spells a place.
//! - **scope**: how long an option lasts before it is reset.
//! - **action**: what a click does, as a list of changes to the place.
//! - **errand**: the part of an action that needs the worker, like reading a file.
//! - **worker**: the thread that makes frames, so that the page never waits for an algorithm.
//! - **shelf**: keeps the answers and texts that the user has left, so that they can go back.
//! - **Present**: the mode for a lecture. An **embed** is a view inside another page.
//! - **practice**: the mode that asks for the steps. On a **sheet**, the answers count for points.
//!
//! What is shown:
//!
//! - **trace**: the steps of an algorithm, from step 0 on. A **phase** is a named run of them.
//! - **frame**: all that one step shows, as data. A **refusal** says why there is none.
//! - **pane**: a picture with its title. The **strip** is a picture under all panes.
//! - **card**: a titled list of lines, beside the pictures.
//! - **givens**: the cards that state the problem, like its grammar.
//! - **working**: the cards that show the work so far, like a derivation.
//! - **tone**: a colour by its meaning, like "added". What has one is **lit**.
//! - **stand-in**: a larger picture from another step, laid out unseen to keep the scale steady.
//!
//! What moves between steps:
//!
//! - **thing**: the smallest part of a picture that moves as one. In a drawing it is a **group**.
//! - **key**: the name that a thing keeps from step to step. (Options, texts and cached results
//!   have keys of their own.)
//! - **home**: where a thing glides in from when it appears, and goes to when it leaves.
//! - **flight**: a copy or token that is seen only on its way between two steps.

pub mod cache;
pub mod export;
pub mod frame;
pub mod inputs;
pub mod pictures;
pub mod session;
pub mod views;
