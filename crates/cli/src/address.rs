//! Addresses of the page as the input of a command.

use crate::arguments::Accept;
use crate::failure::Failure;
use crate::input;
use cflab_core::Device;
use cflab_core::notation::read_pda;
use cflab_views::cache::Cache;
use cflab_views::inputs::links::VIEW_LINKS;
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::place::Place;
use cflab_views::session::reading_note::Reader;
use cflab_views::session::state::State;

/// The part of an address before any `#`.
pub fn without_fragment(address: &str) -> &str {
    address.split_once('#').map_or(address, |(site, _fragment)| site)
}

/// The state that the page opens for `address`. Warnings about its grammar or PDA go to standard
/// error.
pub fn open(address: &str, accept: Option<Accept>, cache: &Cache) -> Result<Place, Failure> {
    let link = VIEW_LINKS.parse(fragment_of(address.trim())?)?;
    let (place, unknown_values) = Place::read(&link);
    // The page would show the default for such a value, with a notice. A script would miss that and
    // trust the output, so here it is an error.
    if !unknown_values.is_empty() {
        let messages: Vec<String> = unknown_values.iter().map(ToString::to_string).collect();
        return Err(messages.join("\n").into());
    }
    let mut place = State::open_now(place)?.place().clone();
    if accept.is_some()
        && let Some(pda) = read_pda(place.texts.text(TextKey::Machine)).value
    {
        let machine = input::with_acceptance(Device::Pda(pda), accept);
        place.texts.set(TextKey::Machine, machine.print().trim_end());
    }
    // Errors are left out here: if one matters, making the frame fails with it.
    for reading_note in Reader::default().new_notes(&place, cache) {
        input::print_warnings(reading_note.key.key(), &reading_note.report);
    }
    Ok(place)
}

/// A text that has neither `#` nor a scheme is taken for a fragment itself.
fn fragment_of(address: &str) -> Result<&str, Failure> {
    if let Some((_site, fragment)) = address.split_once('#') {
        Ok(fragment)
    } else if address.contains("://") {
        Err("This address has no part from # on, so it names no view.".into())
    } else {
        Ok(address)
    }
}
