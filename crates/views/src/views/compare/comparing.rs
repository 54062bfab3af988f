//! Two languages side by side: their counts by length, and the shortest words that tell them apart.

use crate::action::Action;
use crate::cache::Kept;
use crate::common::search;
use crate::context::Context;
use crate::frame::{Card, Frame, Line, Pane, Part, Picture, Row, Slot, Table};
use crate::pictures::window;
use crate::problem::Outcome;
use crate::route::Route;
use crate::texts::TextKey;
use cflab_core::language::{Comparison, Departure, Difference, Language, show_names};
use cflab_core::notation::Word;
use cflab_core::search::Search;
use cflab_core::text::{Text, Tone};
use cflab_core::{BigUint, Device, Limit, grouped};
use std::cell::RefCell;
use std::rc::Rc;

/// Unless the user sets a bound, dense languages are compared up to the one length, and sparse ones up to the other.
const DENSE_LENGTH: usize = 14;
const SPARSE_LENGTH: usize = 40;
/// A language with this many words of one length is dense.
const MANY_WORDS: u32 = 256;
const LENGTHS_IN_VIEW: usize = 9;

pub struct Side<'a> {
    pub language: Kept<Language>,
    /// `None` if it is hidden.
    pub text: Option<&'a str>,
}

fn usual_bound(search: &Search<Comparison>) -> usize {
    let mut counts = search.findings().iter().flat_map(|difference| &difference.counts);
    if counts.any(|count| *count >= BigUint::from(MANY_WORDS)) { DENSE_LENGTH } else { SPARSE_LENGTH }
}

pub fn frame(cx: &Context, own: &Side, reference: &Side) -> Outcome {
    let search = cx.cache.try_keep_one((own.language.clone(), reference.language.clone()), |(own, reference)| {
        Ok::<_, Limit>(RefCell::new(Search::new(Comparison::new(own, reference)?)))
    })?;
    let mut search = search.borrow_mut();
    let progress = search::advance(cx, &mut search, usual_bound);
    if let (None, Some(limit)) = (search.reached(), search.limit()) {
        return Err(limit.clone().into());
    }

    let mut cards = Vec::new();
    for (departure, title) in Departure::BOTH.into_iter().zip(["Shortest missing word", "Shortest extra word"]) {
        let mut lines = Vec::from_iter(search.absence(departure).map(|absence| Line::aside(absence.sentence())));
        if let Some(word) = search.witness(departure) {
            let openers = match departure {
                Departure::Missing => [opener(cx, reference, word, true), opener(cx, own, word, false)],
                Departure::Extra => [opener(cx, own, word, true), None],
            };
            lines.extend([show_names(word).toned(Tone::No).into(), Line::of(openers.into_iter().flatten())]);
        }
        cards.push(Card::new(title, lines));
    }
    if Departure::BOTH.into_iter().any(|departure| search.witness(departure).is_none()) {
        cards.push(Card::new("Search", [progress.status]));
    }
    let conclusion = search.conclusion();
    Ok(Frame {
        sentence: if progress.stop.is_some() { conclusion.statement() } else { conclusion.sentence() },
        panes: vec![Pane::new(Picture::Table(counts_table(search.findings())))],
        cards,
        search: progress.stop,
        ..Frame::default()
    })
}

/// Opens a word's tree or run, or the account of why it has none.
fn opener(cx: &Context, side: &Side, word: &[String], is_member: bool) -> Option<Part> {
    let (label, route, key) = match (&*side.language, is_member) {
        (Language::Device(Device::Grammar(_)), true) => ("See its tree", Route::Trees, TextKey::Grammar),
        (Language::Device(Device::Grammar(_)), false) => ("See why it has no tree", Route::Cyk, TextKey::Grammar),
        (Language::Device(Device::Pda(_)), true) => ("See its run", Route::Pda, TextKey::Machine),
        (Language::Device(Device::Pda(_)), false) => ("See where the run sticks", Route::Pda, TextKey::Machine),
        _ => return None,
    };
    let (text, alphabet) = (side.text?, side.language.alphabet());
    let word = Word::from_names(word, alphabet).print(alphabet);
    let mut open = Action::go(route).with_text(key, text).with_text(TextKey::Word, word).at_end();
    if cx.text(key) != text {
        open = open.announced("Opened from the comparison. Back returns to it.");
    }
    Some(Part::button(label, open))
}

/// The lengths that have words, and the last, around the first at which the two differ.
fn counts_table(differences: &[Difference]) -> Table {
    let is_listed = |difference: &&Difference| {
        difference.counts.iter().any(|count| *count > BigUint::ZERO) || difference.length + 1 == differences.len()
    };
    let listed: Vec<&Difference> = differences.iter().filter(is_listed).collect();
    let focus = listed.iter().position(|difference| !difference.agrees()).unwrap_or(listed.len().saturating_sub(1));
    let shown = &listed[window(listed.len(), focus, LENGTHS_IN_VIEW)];

    let titles = ["Yours", "Reference", "Words"].map(|title| (title.to_owned(), Tone::Plain));
    let mut rows = vec![Rc::new(Row { is_word: true, ..row(String::new(), titles) })];
    let mut most_digits = 0;
    for difference in shown {
        let [own, reference] = [&difference.counts[0], &difference.counts[1]].map(grouped);
        most_digits = most_digits.max(own.len()).max(reference.len());
        let (mark, tone) = if difference.agrees() { ("✓ same", Tone::Plain) } else { ("✗ differ", Tone::No) };
        let cells = [(own, Tone::Plain), (reference, Tone::Plain), (mark.to_owned(), tone)];
        rows.push(Rc::new(row(format!("length {}", difference.length), cells)));
    }
    let cell_size = ((most_digits as f32 * 0.5 + 1.0).max(5.6), 1.6);
    Table { caption: "Number of words of each length".to_owned(), rows, cell_size, ..Table::default() }
}

fn row(header: String, cells: [(String, Tone); 3]) -> Row {
    let slot = |(column, (text, tone)): (usize, (String, Tone))| Slot {
        name: format!("{header} {column}"),
        entries: Some(vec![Text::from(text).into()]),
        tone,
        ..Slot::default()
    };
    let slots = cells.into_iter().enumerate().map(slot).collect();
    Row { header, slots, ..Row::default() }
}
