//! The cards that list the missing words and the extra words.

use super::sides::{Findings, Side, Sides};
use crate::frame::{Card, Line, Look, Part};
use crate::inputs::action::Action;
use crate::inputs::route::Route;
use crate::inputs::texts::TextKey;
use crate::views::interface::Context;
use cflab_core::Device;
use cflab_core::language::{Departure, Difference, Language, show_names};
use cflab_core::notation::Word;
use cflab_core::text::Tone;

const MOST_WORDS: usize = 4;
/// Words that have gaps between their symbols need a line each, so fewer are listed.
const MOST_SPACED_WORDS: usize = 2;

/// The first missing words or the first extra words, as `departure` says.
pub fn card(cx: &Context, sides: &Sides, findings: &Findings, departure: Departure) -> Card {
    let title = match departure {
        Departure::Missing => "Missing words",
        Departure::Extra => "Extra words",
    };
    let Some(shortest) = findings.search.witness(departure) else {
        return Card::new(title, line_without_search_result(findings, departure));
    };
    let mut lines = word_lines(findings.search.findings(), departure, shortest);
    if !cx.settings.is_presented_or_embedded() {
        lines.extend(link_lines(cx, sides, departure, shortest));
    }
    Card::new(title, lines)
}

/// For when the search has found no such word: a longer one that is known all the same, or
/// else a remark that there is none.
fn line_without_search_result(findings: &Findings, departure: Departure) -> Option<Line> {
    match findings.longer_witness(departure) {
        Some(word) => Some(word.show().toned(Tone::No).into()),
        None => findings.absence(departure).map(|absence| Line::aside(absence.sentence())),
    }
}

fn word_lines(differences: &[Difference], departure: Departure, shortest: &[String]) -> Vec<Line> {
    let words = differences.iter().flat_map(|difference| departing_words(difference, departure));
    let texts = words.map(|word| {
        let tone = if word == shortest { Tone::No } else { Tone::Plain };
        show_names(word).toned(tone)
    });
    let is_spaced = shortest.iter().any(|name| name.chars().count() > 1);
    if is_spaced {
        texts.take(MOST_SPACED_WORDS).map(Line::from).collect()
    } else {
        vec![Line::of(texts.take(MOST_WORDS).map(Part::from))]
    }
}

fn departing_words(difference: &Difference, departure: Departure) -> &[Vec<String>] {
    let [only_in_answer, only_in_reference] = &difference.few_only_in;
    match departure {
        Departure::Missing => only_in_reference,
        Departure::Extra => only_in_answer,
    }
}

/// Links that open the word in other views, a line for each.
fn link_lines(cx: &Context, sides: &Sides, departure: Departure, word: &[String]) -> Vec<Line> {
    let mut lines = Vec::new();
    match departure {
        Departure::Missing => {
            lines.extend(link_line(cx, &sides.reference, word, Membership::HasWord));
            lines.extend(link_line(cx, &sides.answer, word, Membership::LacksWord));
        }
        Departure::Extra => lines.extend(link_line(cx, &sides.answer, word, Membership::HasWord)),
    }
    lines
}

#[derive(Clone, Copy)]
enum Membership {
    HasWord,
    LacksWord,
}

/// Opens the word's tree or run, or the account of why it has none. `None` for a language that is
/// hidden, or is neither a grammar nor a PDA.
fn link_line(cx: &Context, side: &Side, names: &[String], membership: Membership) -> Option<Line> {
    let Language::Device(device) = &*side.language else { return None };
    let text = side.text?;
    let (label, route) = match (device, membership) {
        (Device::Grammar(_), Membership::HasWord) => ("Its tree", Route::Trees),
        (Device::Grammar(_), Membership::LacksWord) => ("Its CYK table", Route::Cyk),
        (Device::Pda(_), Membership::HasWord) => ("Its run", Route::Pda),
        (Device::Pda(_), Membership::LacksWord) => ("Where your run sticks", Route::Pda),
    };
    let key = match device {
        Device::Grammar(_) => TextKey::Grammar,
        Device::Pda(_) => TextKey::Machine,
    };
    let alphabet = side.language.alphabet();
    let word = Word::from_names(names, alphabet).print(alphabet);
    let mut open = Action::go(route).with_text(key, text).with_text(TextKey::Word, word).at_end();
    let replaces_users_text = cx.text(key) != text;
    if replaces_users_text {
        open = open.announced("Opened from the comparison. Back returns to it.");
    }
    Some(Line { parts: vec![Part::new(label, Look::Link, open)], ..Line::aside("") })
}
