//! The options of all views, side by side.

use crate::inputs::list::with_every_view;
use crate::inputs::route::Route;
use crate::views::interface::View;
use serde::{Deserialize, Serialize};

macro_rules! declare_views {
    ($($name:ident, $folder:ident, $key:literal;)*) => {
        /// The options of every view, as those of a view that is left wait for the user's return.
        #[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
        pub(super) struct Views {
            $($folder: crate::views::$folder::Options,)*
        }

        impl Views {
            pub fn get(&self, route: Route) -> &dyn View {
                match route {
                    $(Route::$name => &self.$folder,)*
                }
            }

            pub fn get_mut(&mut self, route: Route) -> &mut dyn View {
                match route {
                    $(Route::$name => &mut self.$folder,)*
                }
            }

            /// Gives one view the options that it has in `source`.
            pub fn copy_options(&mut self, route: Route, source: &Views) {
                match route {
                    $(Route::$name => self.$folder = source.$folder.clone(),)*
                }
            }
        }
    };
}

with_every_view!(declare_views);
