//! Links: a route and keys in a URL fragment, with a version and a checksum. The format is
//! described in `docs/links.md`. Which routes and keys there are is for the caller to say, by a
//! [`Scheme`].
//!
//! ```
//! use cflab_core::link::{Link, LinkError};
//!
//! let mut link = Link::new("cyk");
//! link.set("g", "S -> SS | a");
//! let fragment = link.fragment();
//! assert_eq!(Link::parse_among(&fragment, &["cyk"]), Ok(link));
//! let cut_off = &fragment[..fragment.len() - 2];
//! assert_eq!(Link::parse_among(cut_off, &["cyk"]), Err(LinkError::CutOff));
//! ```

mod model;
mod query;
mod released;
mod scheme;

pub use model::{Link, LinkError};
#[expect(deprecated, reason = "it is released")]
pub use released::{LESSON, ROUTES};
#[doc(hidden)]
pub use scheme::{Scheme, route_of};
