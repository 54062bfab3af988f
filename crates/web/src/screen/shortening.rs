//! Where nobody can scroll, text is made to fit. The question, the inputs (`.givens`) and the
//! sentence are only set smaller. In the working (`#cards`), which is the calculation beside the
//! picture, lines may also be replaced by ⋮.

use super::measure::{all_within, find};
use super::medium::Medium;
use web_sys::{Element, HtmlElement};

/// Text is set smaller in steps of this factor.
const SMALLER: f32 = 0.92;
/// The working is set down to this share of its size before more of it goes.
const READABLE: f32 = 0.7;
/// Nothing is set below this share of its size.
const SMALLEST: f32 = 0.2;

/// Fits all text for this medium. Returns whether the working and the controls are still of a
/// readable size.
pub fn apply(medium: Medium) -> bool {
    let kept_whole: &[&str] = match medium {
        Medium::Page => return true,
        Medium::Phone => &[".givens"],
        Medium::Bare => &[".question", ".givens", ".sentence"],
    };
    for selector in kept_whole {
        if let Some(element) = find(selector) {
            fit_whole(&element, medium);
        }
    }
    match find("#cards") {
        Some(cards) if medium == Medium::Bare => shorten(&cards),
        _ => true,
    }
}

/// A slide of text is set as large as fits.
pub fn fit_slide() {
    if let Some(slide) = find(".slide") {
        set_size(&slide, 1.0);
        squeeze(&slide, 1.0, SMALLEST);
    }
}

/// Shrinks text of which nothing may be left out, until it fits.
fn fit_whole(element: &HtmlElement, medium: Medium) {
    let is_phone = medium == Medium::Phone;
    set_size(element, 1.0);
    // With `data-flowed`, short rules share a line, which is better than getting small. It is taken
    // off first, to measure whether it is needed.
    let _ = element.remove_attribute("data-flowed");
    let _ = element.toggle_attribute_with_force("data-flowed", is_phone || overflows(element));
    squeeze(element, 1.0, if is_phone { READABLE } else { SMALLEST });
}

/// The sizes are rounded to whole pixels, so one pixel too many does not count.
fn is_too_tall(element: &Element) -> bool {
    element.scroll_height() > element.client_height() + 1
}

fn overflows(element: &Element) -> bool {
    is_too_tall(element) || element.scroll_width() > element.client_width() + 1
}

fn set_size(element: &HtmlElement, share: f32) {
    let _ = element.style().set_property("--squeeze", &share.to_string());
}

/// Sets text that has `share` of its size smaller until it fits, but not below `least_share`.
/// Returns the share that it is left at.
fn squeeze(element: &HtmlElement, mut share: f32, least_share: f32) -> f32 {
    while share * SMALLER >= least_share && overflows(element) {
        share *= SMALLER;
        set_size(element, share);
    }
    share
}

/// Fits the working by ever harsher means: leaves out lines around the current ones, shrinks to a
/// readable size, leaves out lines of the other cards, and shrinks further. Returns whether the
/// first two were enough.
fn shorten(cards: &HtmlElement) -> bool {
    set_size(cards, 1.0);
    for line in all_within(cards, "[data-elided]") {
        let _ = line.remove_attribute("data-elided");
    }
    if !overflows(cards) {
        return true;
    }
    let spare = SpareLines::of(cards);
    elide(cards, spare.around_current);
    let share = squeeze(cards, 1.0, READABLE);
    let is_readable = !overflows(cards);
    elide(cards, spare.last_resort);
    squeeze(cards, share, SMALLEST);
    is_readable
}

/// The lines that may be left out: a list for each card, in the order in which they go.
#[derive(Default)]
struct SpareLines {
    /// Of the cards that have a current line.
    around_current: Vec<Vec<Element>>,
    /// Of the other cards.
    last_resort: Vec<Vec<Element>>,
}

impl SpareLines {
    fn of(cards: &HtmlElement) -> SpareLines {
        let mut spare = SpareLines::default();
        for card in all_within(cards, ".card-body") {
            let lines = all_within(&card, ".line:not(:has(.button, .link))");
            match lines.iter().position(|line| line.class_list().contains("is-current")) {
                // What is still to come goes first, and then what is longest past. The line before
                // the current one stays.
                Some(current) => {
                    let coming = lines[current + 1..].iter().rev();
                    let past = &lines[..current.saturating_sub(1)];
                    spare.around_current.push(coming.chain(past).cloned().collect());
                }
                // They go from the end, and the first line stays.
                None => spare.last_resort.push(lines.into_iter().skip(1).rev().collect()),
            }
        }
        spare
    }
}

/// Leaves out lines until the cards fit, always from the card that has the most left to give.
fn elide(cards: &HtmlElement, mut lines_by_card: Vec<Vec<Element>>) {
    while is_too_tall(cards) {
        let Some(lines) = lines_by_card.iter_mut().max_by_key(|lines| lines.len()) else { return };
        if lines.is_empty() {
            return;
        }
        let _ = lines.remove(0).set_attribute("data-elided", "");
    }
}
