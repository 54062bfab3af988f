//! Lessons and sheets: Markdown in which a link alone on a line is a live scene. The format is
//! described in `docs/lessons.md`. Nothing here needs a browser.
//!
//! | Module | Holds |
//! |---|---|
//! | [`markdown`] | the reading of Markdown into blocks of HTML |
//! | [`lesson`] | a lesson with its scenes and points, and changes to its text |
//! | [`slides`], [`paper`] | a lesson as it is presented and printed |
//! | [`course`] | the lessons that come with CFLab |
//! | [`work`], [`link`], [`scheme`] | a student's answers, and the link that carries them |
//! | [`keeping`] | how answers are stored, merged between tabs and carried to a corrected sheet |
//! | [`hand_ins`] | the finding of such links in files and mails |
//! | [`marks`] | the marks of a class |

pub mod course;
pub mod hand_ins;
pub mod keeping;
pub mod lesson;
pub mod link;
pub mod markdown;
pub mod marks;
pub mod paper;
pub mod scheme;
pub mod slides;
pub mod work;

pub use lesson::{Lesson, Scene};
pub use markdown::{Block, Content, Doubt};
