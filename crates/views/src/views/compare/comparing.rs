//! Two languages side by side. The picture is the shortest word that tells them apart.

use super::extra::Extra;
use super::lengths;
use super::missing::Missing;
use super::options::{Options, Set, Show};
use crate::cache::Kept;
use crate::frame::marks::{Credit, Marked};
use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Line, Look, Part};
use crate::inputs::action::Action;
use crate::inputs::route::Route;
use crate::inputs::texts::TextKey;
use crate::views::common::search;
use crate::views::interface::Context;
use cflab_core::language::{Comparison, Departure, Equality, Language, Repair, show_names};
use cflab_core::notation::{Word, print_grammar};
use cflab_core::search::Search;
use cflab_core::text::{Phase, Tone};
use cflab_core::{BigUint, Device, Limit};
use std::cell::RefCell;

/// Unless the user sets a bound, dense languages are compared up to the one length, and sparse ones
/// up to the other.
const DENSE_LENGTH: usize = 14;
const SPARSE_LENGTH: usize = 40;
/// A language with this many words of one length is dense.
const MANY_WORDS: u32 = 256;
/// A longer word that tells the two apart is named, but gets no tree or run.
const LONGEST_EXPLAINED: u64 = 40;
const MOST_WORDS: usize = 4;

pub struct Side<'a> {
    pub language: Kept<Language>,
    /// `None` if it is hidden.
    pub text: Option<&'a str>,
}

fn usual_bound(search: &Search<Comparison>) -> usize {
    let mut counts = search.findings().iter().flat_map(|difference| &difference.counts);
    if counts.any(|count| *count >= BigUint::from(MANY_WORDS)) {
        DENSE_LENGTH
    } else {
        SPARSE_LENGTH
    }
}

pub fn frame(cx: &Context, options: &Options, own: &Side, reference: &Side) -> Outcome {
    let search = cx.cache.try_keep_one(
        (own.language.clone(), reference.language.clone()),
        |(own, reference)| {
            Ok::<_, Limit>(RefCell::new(Search::new(Comparison::new(own, reference)?)))
        },
    )?;
    let mut search = search.borrow_mut();
    let progress = search::advance(cx, &mut search, usual_bound);
    if let (None, Some(limit)) = (search.reached(), search.limit()) {
        return Err(limit.clone().into());
    }

    let equality =
        cx.cache.keep((own.language.clone(), reference.language.clone()), |(own, reference)| {
            Equality::decide(own, reference)
        });
    let equality = equality.as_ref();
    // The search shows the words of each length in any case. A decision reaches further.
    let witnesses = Departure::BOTH.map(|departure| {
        let far = || {
            equality?
                .witness(departure)
                .filter(|word| word.length() <= LONGEST_EXPLAINED)?
                .names()
                .ok()
        };
        search
            .witness(departure)
            .map(<[String]>::to_vec)
            .or_else(|| far().filter(|_| progress.stop.is_none()))
    });
    let missing =
        witnesses[0].as_ref().map(|word| Missing::new(cx, &own.language, word)).transpose()?;
    let extra = witnesses[1]
        .as_ref()
        .map(|word| Extra::new(cx, &own.language, &reference.language, word))
        .transpose()?;
    let mut names = missing.as_ref().map(Missing::step_names).unwrap_or_default();
    let first_extra = names.len() + 1;
    names.extend(extra.as_ref().map(Extra::step_names).unwrap_or_default());
    let phases = Phase::runs(names);
    let step = cx.step(&phases);

    let shows_extra = step >= first_extra
        || step == 0
            && matches!(&witnesses, [Some(missing), Some(extra)] if extra.len() < missing.len())
        || missing.is_none();
    let mut frame = match (&missing, &extra) {
        (_, Some(extra)) if shows_extra => extra.frame(cx, step.checked_sub(first_extra)),
        (Some(missing), _) => missing.frame(cx, step.checked_sub(1)),
        _ => {
            let far =
                equality.and_then(Equality::first_witness).map(|(_, word)| lengths::far_word(word));
            Frame {
                panes: vec![far.unwrap_or_else(|| lengths::common_words(search.findings()))],
                ..Frame::default()
            }
        }
    };
    let conclusion = equality.map_or_else(|| search.conclusion(), Equality::conclusion);
    let is_open = progress.stop.is_some() && equality.is_none();
    if step == 0 {
        frame.sentence = if is_open { conclusion.statement() } else { conclusion.sentence() };
    }
    if options.show == Show::Solve {
        let differs = search.first_witness().is_some()
            || equality.and_then(Equality::first_witness).is_some();
        let credit = match (differs, is_open) {
            (true, _) => Credit::Wrong,
            (false, true) => Credit::NoTry,
            (false, false) => Credit::Right,
        };
        frame.marks = vec![Marked { credit, reason: conclusion.sentence() }];
    }
    let is_advice_allowed = options.show != Show::Solve || options.allows_advice;
    let is_grammar = matches!(*own.language, Language::Device(Device::Grammar(_)));
    if is_advice_allowed
        && is_grammar
        && search.first_witness().is_some()
        && progress.stop.is_none()
    {
        if options.wants_advice {
            let length = usual_bound(&search).max(search.reached().unwrap_or(0));
            frame.cards.insert(0, advice(cx, options, own, reference, length));
        } else {
            frame.tools.push(Part::button("Suggest a rule", Action::set(Set::Suggest(true))));
        }
    }
    let mut words = Departure::BOTH
        .map(|departure| words_card(cx, &search, equality, departure, own, reference));
    if equality.is_none() && (missing.is_none() || extra.is_none()) {
        words[usize::from(extra.is_none())].lines.push(progress.status);
    }
    // Where there is little room, the picture and its reasons say the most.
    let is_crowded =
        cx.settings.is_bare() || missing.as_ref().is_some_and(Missing::has_many_reasons);
    if is_crowded { &mut frame.side } else { &mut frame.cards }.extend(words);
    Ok(Frame {
        step: step as u64,
        phases,
        strip: Some(lengths::strip(search.findings())),
        search: progress.stop,
        ..frame
    })
}

fn words_card(
    cx: &Context,
    search: &Search<Comparison>,
    equality: Option<&Equality>,
    departure: Departure,
    own: &Side,
    reference: &Side,
) -> Card {
    let (title, side) =
        if departure == Departure::Missing { ("Missing words", 1) } else { ("Extra words", 0) };
    let Some(first) = search.witness(departure) else {
        let absence = equality
            .map_or_else(|| search.absence(departure), |equality| equality.absence(departure));
        let far = equality
            .and_then(|equality| equality.witness(departure))
            .map(|word| Line::from(word.show().toned(Tone::No)));
        return Card::new(title, far.or(absence.map(|absence| Line::aside(absence.sentence()))));
    };
    let words = search
        .findings()
        .iter()
        .flat_map(|difference| &difference.few_only_in[side])
        .take(MOST_WORDS);
    let words = words
        .map(|word| show_names(word).toned(if word == first { Tone::No } else { Tone::Plain }));
    // Words that have gaps of their own need a line each.
    let has_gaps = first.iter().any(|name| name.chars().count() > 1);
    let mut lines = if has_gaps {
        words.take(2).map(Line::from).collect()
    } else {
        vec![Line::of(words.map(Part::from))]
    };
    let openers = match departure {
        Departure::Missing => [opener(cx, reference, first, true), opener(cx, own, first, false)],
        Departure::Extra => [opener(cx, own, first, true), None],
    };
    if !cx.settings.is_bare() {
        lines.extend(
            openers.into_iter().flatten().map(|link| Line { parts: vec![link], ..Line::aside("") }),
        );
    }
    Card::new(title, lines)
}

/// One rule that makes the two agree up to this length.
fn advice(cx: &Context, options: &Options, own: &Side, reference: &Side, length: usize) -> Card {
    let key = (own.language.clone(), reference.language.clone(), length);
    let repair = cx.cache.keep(key, |(own, reference, length)| match &**own {
        Language::Device(Device::Grammar(grammar)) => {
            Repair::find(grammar, reference, *length).ok().flatten()
        }
        _ => None,
    });
    let Some(repair) = &*repair else {
        return Card::new(
            "What to change",
            [Line::aside("No one rule was found that removes all the differences.")],
        );
    };
    let key =
        if options.show == Show::Solve { TextKey::Compared } else { cx.settings.first.input().key };
    let change = Action::restart()
        .with_text(key, print_grammar(&repair.grammar).trim_end())
        .announced("The rule is changed.");
    Card::new(
        "What to change",
        [repair.conclusion.sentence().into(), Line::of([Part::button("Do that", change)])],
    )
}

/// Opens a word's tree or run, or the account of why it has none.
fn opener(cx: &Context, side: &Side, word: &[String], is_member: bool) -> Option<Part> {
    let (label, route, key) = match (&*side.language, is_member) {
        (Language::Device(Device::Grammar(_)), true) => {
            ("Its tree", Route::Trees, TextKey::Grammar)
        }
        (Language::Device(Device::Grammar(_)), false) => {
            ("Its CYK table", Route::Cyk, TextKey::Grammar)
        }
        (Language::Device(Device::Pda(_)), true) => ("Its run", Route::Pda, TextKey::Machine),
        (Language::Device(Device::Pda(_)), false) => {
            ("Where your run sticks", Route::Pda, TextKey::Machine)
        }
        _ => return None,
    };
    let (text, alphabet) = (side.text?, side.language.alphabet());
    let word = Word::from_names(word, alphabet).print(alphabet);
    let mut open = Action::go(route).with_text(key, text).with_text(TextKey::Word, word).at_end();
    if cx.text(key) != text {
        open = open.announced("Opened from the comparison. Back returns to it.");
    }
    Some(Part::new(label, Look::Link, open))
}
