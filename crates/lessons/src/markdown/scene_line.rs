//! Recognises a scene: a link to one of CFLab's views, like `#/cyk?g=…`, alone on its line.

use super::addresses::leading_link;
use crate::scheme::LESSON;
use cflab_views::inputs::route::Route;

/// The address, if it is all that is on the line and leads to a view. Any host will do, as only its
/// fragment is used.
pub fn scene_address(line: &str) -> Option<&str> {
    let address = without_link_markup(line.trim());
    let (site, fragment) = address.split_once("#/")?;
    let route = fragment.split(['?', '/']).next()?;
    let is_known_view = Route::from_key(route).is_some();
    // A bare `#/ckk` counts as a scene, so that the typo is reported. With a site before it, an
    // unknown route may belong to another site, and is left as text.
    let is_meant_as_view = site.is_empty() && route != LESSON;
    let is_alone = !site.contains([' ', '`', '[', '(', '<', '>']);
    if (is_known_view || is_meant_as_view) && is_alone { Some(address) } else { None }
}

/// The address of a line that is just `[label](address)` or `<address>`, or else the whole line.
fn without_link_markup(line: &str) -> &str {
    if let Some(link) = leading_link(line)
        && link.rest.is_empty()
    {
        return link.address;
    }
    line.strip_prefix('<').and_then(|inner| inner.strip_suffix('>')).unwrap_or(line)
}
