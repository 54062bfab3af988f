//! The compare view: is my grammar right?

mod exercise;

use super::context::{Choice, value_of};
use super::search::Search;
use super::{Context, Outcome, Problem};
use crate::action::Action;
use crate::frame::{Card, Frame, Line, Pane, Part, Picture, Row, Slot, Table};
use crate::pictures::window;
use crate::routes::first_input;
use cflab_core::language::{Comparison, Difference, Language};
use cflab_core::notation::Word;
use cflab_core::text::{Text, Tone};
use cflab_core::{Device, grouped, say};
use std::rc::Rc;

const SHOWS: &[Choice] =
    &[("", "two languages", ""), ("make", "make an exercise", "a link that checks students' answers")];
const FIRSTS: &[Choice] =
    &[("", "the grammar", ""), ("pda", "the automaton", ""), ("set", "a language", "in set notation or any other way")];
/// Without a bound in the link, dense languages are compared this far, and sparse ones further.
const USUAL_LENGTH: usize = 14;

pub fn frame(cx: &Context) -> Outcome {
    if cx.get("show") == "solve" {
        return exercise::solve(cx);
    }
    super::with_menus(chosen(cx), vec![cx.menu("Show", "show", SHOWS), cx.menu("Take", "first", FIRSTS)])
}

fn chosen(cx: &Context) -> Outcome {
    let own = first_language(cx)?;
    match cx.get("show") {
        "make" => exercise::make(cx, &own),
        _ => {
            let reference = value_of(&cx.language_reading(cx.get("c")), "The reference")?;
            comparing(
                cx,
                &[first_input(cx.link).key, "c"],
                [(&own, Some(cx.get(first_input(cx.link).key))), (&reference, Some(cx.get("c")))],
            )
        }
    }
}

fn first_language(cx: &Context) -> Result<Rc<Language>, Problem> {
    match cx.get("first") {
        "set" => value_of(&cx.language_reading(cx.get("l")), "The language"),
        _ => Ok(Rc::new(Language::Device(cx.first_device()?))),
    }
}

/// A language, and its text unless that is hidden.
type Side<'a> = (&'a Language, Option<&'a str>);

/// Opens a word's tree or run, or the account of why it has none.
fn opener(cx: &Context, (language, text): Side, word: &[String], is_member: bool) -> Option<Part> {
    let (label, route, key) = match (language, is_member) {
        (Language::Device(Device::Grammar(_)), true) => ("See its tree", "trees", "g"),
        (Language::Device(Device::Grammar(_)), false) => ("See why it has no tree", "cyk", "g"),
        (Language::Device(Device::Pda(_)), true) => ("See its run", "pda", "m"),
        (Language::Device(Device::Pda(_)), false) => ("See where the run sticks", "pda", "m"),
        _ => return None,
    };
    let word = Word::from_names(word, language.alphabet()).print(language.alphabet());
    let open = Action::go(route).with(key, text?).with("w", word).with("step", "end");
    Some(Part::button(
        label,
        if cx.get(key) == text? { open } else { open.announced("Opened from the comparison. Back returns to it.") },
    ))
}

fn counts_table(results: &[Difference], focus: usize) -> Table {
    let inhabited: Vec<&Difference> = results
        .iter()
        .filter(|level| level.counts.iter().any(|count| count.bits() > 0) || level.length + 1 == results.len())
        .collect();
    let slot = |text: Text, tone: Tone| Slot { entries: Some(vec![text.into()]), tone, ..Slot::default() };
    let shown = &inhabited[window(inhabited.len(), inhabited.partition_point(|level| level.length < focus), 9)];
    let row = |level: &&Difference| {
        let (sign, tone) = if level.agrees() { ("✓ same", Tone::Plain) } else { ("✗ differ", Tone::No) };
        let slots =
            level.counts.iter().map(|count| slot(grouped(count).into(), Tone::Plain)).chain([slot(sign.into(), tone)]);
        Row { header: format!("length {}", level.length), slots: slots.collect(), ..Row::default() }
    };
    let head = Row {
        slots: ["Yours", "Reference", "Words"].map(|title| slot(title.into(), Tone::Plain)).into(),
        is_word: true,
        ..Row::default()
    };
    let digits = shown.iter().flat_map(|level| &level.counts).map(|count| grouped(count).len()).max().unwrap_or(0);
    Table {
        caption: "Number of words of each length".to_owned(),
        rows: [head].into_iter().chain(shown.iter().map(row)).collect(),
        cell_size: ((digits as f32 * 0.5 + 1.0).max(5.6), 1.6),
    }
}

/// The first side is the one under test.
fn comparing(cx: &Context, keys: &[&str], sides: [Side; 2]) -> Outcome {
    let witness = |results: &[Difference], side: usize| results.iter().find_map(|level| level.only_in[side].clone());
    let is_bounded = !cx.get("max").is_empty();
    let is_settled = |results: &[Difference]| {
        let is_dense = results.len() > USUAL_LENGTH
            && results.iter().any(|level| level.counts.iter().any(|count| count.bits() > 8));
        (0..2).all(|side| witness(results, side).is_some()) || is_dense && !is_bounded
    };
    let next = |comparison: &mut Result<Comparison, cflab_core::Limit>| {
        comparison.as_mut().map_err(|limit| limit.clone())?.next_length()
    };
    let search = Search::advance(cx, (keys, 40), || Comparison::new(sides[0].0, sides[1].0), next, is_settled);
    let search = search.borrow();
    if let Some(limit) = search.limit.clone().filter(|_| search.results.is_empty()) {
        return Err(limit.into());
    }
    let [extra, missing] = [0, 1].map(|side| witness(&search.results, side));
    let shown = |names: &Vec<String>| Word::from_names(names, sides[0].0.alphabet()).show();
    let card = |title: &str, names: &Option<Vec<String>>, owner: usize| match names {
        Some(names) => {
            let openers =
                [(owner, true), (0, false)].into_iter().filter(|&(side, is_member)| is_member || side != owner);
            Card::new(
                title,
                [
                    shown(names).toned(Tone::No).into(),
                    Line::of(openers.filter_map(|(side, is_member)| opener(cx, sides[side], names, is_member))),
                ],
            )
        }
        None => Card::new(title, [Line::aside(say!("None up to length {}.", search.reached()))]),
    };
    let mut cards = vec![card("Shortest missing word", &missing, 1), card("Shortest extra word", &extra, 0)];
    cards.extend((missing.is_none() || extra.is_none()).then(|| Card::new("Search", [search.status()])));
    let faults = [(&missing, "is missing"), (&extra, "should not be there")]
        .into_iter()
        .filter_map(|(names, fault)| Some(say!("{} {}", shown(names.as_ref()?).toned(Tone::No), fault)));
    let sentence = match Text::list(faults, "and") {
        faults if faults.is_empty() && search.is_running => {
            say!("So far they agree on all words up to length {}…", search.reached())
        }
        faults if faults.is_empty() => {
            say!("They agree on all words up to length {}. Longer words have not been compared.", search.reached())
        }
        faults => say!("The languages differ: {}.", faults),
    };
    let focus = search.results.iter().position(|level| !level.agrees()).unwrap_or(search.reached());
    Ok(Frame {
        sentence,
        panes: vec![Pane::new(Picture::Table(counts_table(&search.results, focus)))],
        cards,
        search: search.cancel(),
        ..Frame::default()
    })
}
