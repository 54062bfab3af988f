//! The names of the views. With these, one view can lead to another without knowing it.

use crate::inputs::list::with_every_view;
use serde::{Deserialize, Serialize};

macro_rules! declare_routes {
    ($($name:ident, $folder:ident, $key:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum Route {
            $($name,)*
        }

        impl Route {
            /// In the order of the tabs.
            pub const ALL: &[Route] = &[$(Route::$name,)*];
            /// What links call them, in the same order.
            pub const KEYS: &[&str] = &[$($key,)*];
        }
    };
}

with_every_view!(declare_routes);

impl Route {
    /// What a first visit shows.
    pub const HOME: Route = Route::Cyk;

    pub fn key(self) -> &'static str {
        Route::KEYS[self as usize]
    }

    pub fn from_key(key: &str) -> Option<Route> {
        Route::ALL.iter().copied().find(|route| route.key() == key)
    }
}
