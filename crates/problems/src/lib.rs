//! What is asked of a student, what they answered, and what that earns. Practice, sheets,
//! worksheets and `cflab mark` all use the one value, [`Problem`]. Nothing here draws a picture.
//!
//! ```
//! use cflab_core::notation::read_grammar;
//! use cflab_problems::kinds::VariableSets;
//! use cflab_problems::{Attempt, Credit, Identity, Points, Posed, Problem};
//!
//! let text = "S -> AB; A -> a | ε; B -> b";
//! let grammar = read_grammar(text).value.unwrap();
//! let identity = Identity::new("grammar").given("g", text);
//! let problem = Problem::new(identity, Posed::new(VariableSets::new(&grammar)).into());
//!
//! let mut attempt = Attempt::default();
//! attempt.answers.set(0, "A");
//! let marks = problem.mark(&attempt)?;
//! assert_eq!(marks.questions[0].credit, Credit::Right);
//! assert_eq!(marks.tally.share_of(Points(300)), Points::ONE);
//! # Ok::<(), cflab_core::Limit>(())
//! ```
//!
//! To add a kind of problem, write a file in [`kinds`] that implements [`Kind`] and [`Questions`].

mod answers;
mod attempt;
mod error;
mod identity;
mod kind;
pub mod kinds;
mod mark;
mod marks;
mod points;
mod problem;
mod recent;
mod tally;

pub use answers::Answers;
pub use attempt::Attempt;
pub use error::{CheckError, Unposable};
pub use identity::{Identity, Likeness};
pub use kind::{AnyPosed, Kind, Posed, Questions};
pub use mark::{Assurance, Credit, Mark};
pub use marks::Marks;
pub use points::Points;
pub use problem::Problem;
pub use tally::Tally;
