//! What is drawn at one step, as data. Views make frames in the worker, and the page draws them.

mod cards;
pub mod drawing;
mod geometry;
pub mod interaction;
pub mod key;
mod lines;
mod menus;
mod model;
pub mod motion;
pub mod number_keys;
mod panes;
pub mod refusal;
mod rules;
mod table;
pub mod typeset;

pub use cards::{Card, Given};
pub use lines::{Emphasis, Field, Line, Look, Part};
pub use menus::{Item, Menu};
pub use model::{Flight, Frame, Shown, Verdict};
pub use panes::{Pane, Picture};
pub use rules::{Body, Presence, RuleLine, Rules};
pub use table::{Row, Slot, Table};
