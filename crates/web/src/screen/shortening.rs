//! Where nobody can scroll, text is made to fit: older lines of the working become ⋮, and the rest
//! is set smaller.

use super::measure::{all_within, find};
use super::medium::Medium;
use web_sys::{Element, HtmlElement};

/// Text is set smaller in steps of this factor: the working down to the one share of its size,
/// before more of it goes, and anything down to the other.
const SMALLER: f32 = 0.92;
const READABLE: f32 = 0.7;
const SMALLEST: f32 = 0.2;

/// Returns whether the working and the controls are still of a readable size.
pub fn apply(medium: Medium) -> bool {
    let whole: &[&str] = match medium {
        Medium::Page => return true,
        Medium::Phone => &[".givens"],
        Medium::Bare => &[".question", ".givens", ".sentence"],
    };
    for element in whole.iter().filter_map(|selector| find(selector)) {
        set_size(&element, 1.0);
        // Before rules get small, short ones share a line.
        let _ = element.remove_attribute("data-flowed");
        let _ = element.toggle_attribute_with_force(
            "data-flowed",
            medium == Medium::Phone || overflows(&element),
        );
        squeeze(&element, 1.0, if medium == Medium::Phone { READABLE } else { SMALLEST });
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

fn overflows(element: &Element) -> bool {
    element.scroll_height() > element.client_height() + 1
        || element.scroll_width() > element.client_width() + 1
}

fn set_size(element: &HtmlElement, share: f32) {
    let _ = element.style().set_property("--squeeze", &share.to_string());
}

/// Returns the share of its size that the text is left at.
fn squeeze(element: &HtmlElement, mut share: f32, least: f32) -> f32 {
    while share * SMALLER >= least && overflows(element) {
        share *= SMALLER;
        set_size(element, share);
    }
    share
}

/// Returns whether all that cannot be spared fits at a readable size.
fn shorten(cards: &HtmlElement) -> bool {
    set_size(cards, 1.0);
    for line in all_within(cards, "[data-elided]") {
        let _ = line.remove_attribute("data-elided");
    }
    if !overflows(cards) {
        return true;
    }
    let (mut distant, mut others) = (Vec::new(), Vec::new());
    for body in all_within(cards, ".card-body") {
        let lines = all_within(&body, ".line:not(:has(.button, .link))");
        match lines.iter().position(|line| line.class_list().contains("is-current")) {
            // What is still to come goes first, and then what is longest past. The line before the
            // current one stays.
            Some(current) => {
                let later = lines[current + 1..].iter().rev();
                distant.push(later.chain(&lines[..current.saturating_sub(1)]).cloned().collect());
            }
            None => others.push(lines.into_iter().skip(1).rev().collect()),
        }
    }
    elide(cards, distant);
    let share = squeeze(cards, 1.0, READABLE);
    let is_readable = !overflows(cards);
    elide(cards, others);
    squeeze(cards, share, SMALLEST);
    is_readable
}

/// Takes lines in their order, always from the card that has the most left to give.
fn elide(cards: &HtmlElement, mut by_card: Vec<Vec<Element>>) {
    while cards.scroll_height() > cards.client_height() + 1 {
        let Some(lines) =
            by_card.iter_mut().filter(|lines| !lines.is_empty()).max_by_key(|lines| lines.len())
        else {
            return;
        };
        let _ = lines.remove(0).set_attribute("data-elided", "");
    }
}
