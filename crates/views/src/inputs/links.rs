//! The routes and keys of the links to views.

use super::route::Route;
use cflab_core::link::{LinkError, Scheme};

/// Reads and writes the link to any view.
pub const VIEW_LINKS: Scheme = Scheme {
    routes: Route::KEYS,
    // The grammars, automata and other languages. Link format 1 fixes this list: with one more key,
    // every released link would have a wrong sum.
    summed_keys: &["g", "m", "l", "b", "b2", "c", "r", "h", "ref"],
    first_keys: &["g", "m", "w"],
    last_key: "step",
    altered: LinkError::Altered,
};
