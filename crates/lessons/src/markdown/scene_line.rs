//! Tells the link of a scene from other lines.

use super::inline::split_link;
use crate::scheme::LESSON;
use cflab_views::inputs::route::Route;

/// The address, if it is all that is on the line and leads to a view. Any host will do, as only its
/// fragment is used.
pub fn scene_address(line: &str) -> Option<&str> {
    let line = line.trim();
    let address = match split_link(line) {
        Some((_, address, "")) => address,
        _ => line.strip_prefix('<').and_then(|inner| inner.strip_suffix('>')).unwrap_or(line),
    };
    let (site, fragment) = address.split_once("#/")?;
    let route = fragment.split(['?', '/']).next()?;
    // A mistyped route must be reported, but other sites have such fragments too.
    let is_view = Route::from_key(route).is_some() || site.is_empty() && route != LESSON;
    let is_alone = site.is_empty() || !site.contains([' ', '`', '[', '(', '<', '>']);
    (is_view && is_alone).then_some(address)
}
