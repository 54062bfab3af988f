//! Two languages side by side. The picture is the shortest word that tells them apart.

use super::extra::Extra;
use super::missing::Missing;
use super::options::{Options, Set};
use super::sides::{Findings, Sides};
use super::{advice, lengths, word_lists};
use crate::cache::Kept;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Part};
use crate::inputs::action::Action;
use crate::views::common::search;
use crate::views::interface::Context;
use cflab_core::language::{Comparison, Departure, Equality, Examination, Examiner, Language};
use cflab_core::search::Search;
use cflab_core::standing::Standing;
use cflab_core::text::Phase;
use cflab_core::{BigUint, Limit};
use std::cell::RefCell;

/// Unless the user sets a bound, dense languages are compared up to this length.
const DENSE_LENGTH: usize = 14;
/// The same for all other languages.
const SPARSE_LENGTH: usize = 40;
/// A language with this many words of one length is dense.
const MANY_WORDS: u32 = 256;
/// A longer word that tells the two apart is named, but gets no tree or run.
const LONGEST_EXPLAINED: u64 = 40;

/// Takes the search one length further, and shows what is known then. In an exercise, `marked` is
/// the examination that the answer's mark rests on.
pub fn frame(
    cx: &Context,
    options: &Options,
    sides: &Sides,
    marked: Option<&Examination>,
) -> Outcome {
    let search = cx.cache.try_keep_one(sides.key(), |(answer, reference)| {
        let comparison = Comparison::new(answer, reference)?;
        Ok::<_, Limit>(RefCell::new(Search::new(comparison)))
    })?;
    let mut search = search.borrow_mut();
    let progress = search::advance(cx, &mut search, |search| bound(search, marked));
    if search.reached().is_none()
        && let Some(limit) = search.limit()
    {
        return Err(limit.clone().into());
    }
    let decision =
        cx.cache.keep(sides.key(), |(answer, reference)| Equality::decide(answer, reference));
    let is_searching = progress.stop.is_some();
    let has_found_nothing = !is_searching && decision.is_none() && search.first_witness().is_none();
    let examined = (marked.is_none() && has_found_nothing).then(|| examine(cx, sides));
    let examination = marked.or(examined.as_deref());
    let findings =
        Findings { search: &search, is_searching, decision: decision.as_ref(), examination };

    let witnesses = Witnesses::explain(cx, sides, &findings)?;
    let phases = witnesses.phases();
    let step = cx.step(&phases);
    let mut frame = witnesses.frame(cx, step).unwrap_or_else(|| frame_without_steps(&findings));
    if step == 0 {
        let conclusion = findings.conclusion();
        frame.sentence =
            if findings.is_open() { conclusion.statement() } else { conclusion.sentence() };
    }
    if advice::is_offered(options, sides, &findings) {
        if options.wants_advice {
            let length = usual_bound(&search).max(search.reached().unwrap_or(0));
            frame.cards.insert(0, advice::card(cx, options, sides, length));
        } else {
            frame.tools.push(Part::button("Suggest a rule", Action::set(Set::Suggest(true))));
        }
    }

    // The mark of a right answer says all that two empty lists of words would.
    if marked.is_none_or(Examination::has_witness) || !phases.is_empty() {
        let word_cards = word_cards(cx, sides, &findings, &witnesses, progress.status);
        // Where there is little room, the picture and its reasons say the most.
        let is_crowded = cx.settings.is_presented_or_embedded()
            || witnesses.missing.as_ref().is_some_and(Missing::has_many_reasons);
        let cards = if is_crowded { &mut frame.side } else { &mut frame.cards };
        cards.extend(word_cards);
    }
    let strip = Some(lengths::strip(search.findings()));
    Ok(Frame { step: step as u64, phases, strip, search: progress.stop, ..frame })
}

/// The length at which the search ends unless the user sets another. In an exercise, that is where
/// the examination has ended: far enough for the row of lengths to show its difference, and not so
/// far that a large answer takes long.
fn bound(search: &Search<Comparison>, marked: Option<&Examination>) -> usize {
    let Some(examination) = marked else { return usual_bound(search) };
    let reached = examination.reached.unwrap_or(0);
    if examination.conclusion.standing() != Standing::Proved {
        usual_bound(search).min(reached)
    } else if examination.has_witness() {
        reached
    } else {
        usual_bound(search)
    }
}

fn examine(cx: &Context, sides: &Sides) -> Kept<Examination> {
    cx.cache.keep(sides.key(), |(answer, reference)| {
        Examiner::new(Language::clone(reference)).examine(answer)
    })
}

fn usual_bound(search: &Search<Comparison>) -> usize {
    let mut counts = search.findings().iter().flat_map(|difference| &difference.counts);
    let is_dense = counts.any(|count| *count >= BigUint::from(MANY_WORDS));
    if is_dense { DENSE_LENGTH } else { SPARSE_LENGTH }
}

/// A shortest missing word and a shortest extra word. After step 0 come the steps that explain the
/// missing word, and then those for the extra word.
struct Witnesses {
    missing: Option<Missing>,
    extra: Option<Extra>,
    /// There are both, and the extra word is the shorter.
    is_extra_shorter: bool,
}

impl Witnesses {
    fn explain(cx: &Context, sides: &Sides, findings: &Findings) -> Result<Witnesses, Refusal> {
        let answer = &sides.answer.language;
        let reference = &sides.reference.language;
        let missing_word = word_to_explain(findings, Departure::Missing);
        let extra_word = word_to_explain(findings, Departure::Extra);
        let missing = match &missing_word {
            Some(word) => Some(Missing::new(cx, answer, word)?),
            None => None,
        };
        let extra = match &extra_word {
            Some(word) => Some(Extra::new(cx, answer, reference, word)?),
            None => None,
        };
        let is_extra_shorter = match (missing_word, extra_word) {
            (Some(missing_word), Some(extra_word)) => extra_word.len() < missing_word.len(),
            _ => false,
        };
        Ok(Witnesses { missing, extra, is_extra_shorter })
    }

    fn phases(&self) -> Vec<Phase> {
        let mut names = self.missing.as_ref().map(Missing::step_names).unwrap_or_default();
        names.extend(self.extra.as_ref().map(Extra::step_names).unwrap_or_default());
        Phase::runs(names)
    }

    /// The frame of the word that this step explains. Step 0 shows the shorter of the two. `None`
    /// if there is no word to explain.
    fn frame(&self, cx: &Context, step: usize) -> Option<Frame> {
        let missing_steps = self.missing.as_ref().map_or(0, |missing| missing.step_names().len());
        let first_extra_step = missing_steps + 1;
        let shows_extra = if step == 0 { self.is_extra_shorter } else { step >= first_extra_step };
        if let Some(extra) = &self.extra
            && (shows_extra || self.missing.is_none())
        {
            return Some(extra.frame(cx, step.checked_sub(first_extra_step)));
        }
        let missing = self.missing.as_ref()?;
        Some(missing.frame(cx, step.checked_sub(1)))
    }
}

/// A missing or extra word, as the names of its symbols. Once the search has ended without one, a
/// longer one may be known.
fn word_to_explain(findings: &Findings, departure: Departure) -> Option<Vec<String>> {
    if let Some(word) = findings.search.witness(departure) {
        return Some(word.to_vec());
    }
    if findings.is_searching {
        return None;
    }
    let word = findings.longer_witness(departure)?;
    if word.length() <= LONGEST_EXPLAINED { word.names().ok() } else { None }
}

/// For when no word is explained: names a differing word that is too long for that, or else lists
/// the common words.
fn frame_without_steps(findings: &Findings) -> Frame {
    let witnesses = Departure::BOTH.map(|departure| findings.longer_witness(departure));
    let pane = match witnesses.into_iter().flatten().min_by_key(|word| word.length()) {
        Some(word) if findings.decision.is_some() => lengths::first_witness_pane(word),
        Some(word) => lengths::long_witness_pane(word),
        None => lengths::common_words_pane(findings.search.findings()),
    };
    Frame { panes: vec![pane], ..Frame::default() }
}

/// The missing words and the extra words. Without a decision, a longer search may still fill an
/// empty list, so the last such list gets the status of the search.
fn word_cards(
    cx: &Context,
    sides: &Sides,
    findings: &Findings,
    witnesses: &Witnesses,
    search_status: Line,
) -> [Card; 2] {
    let mut missing_card = word_lists::card(cx, sides, findings, Departure::Missing);
    let mut extra_card = word_lists::card(cx, sides, findings, Departure::Extra);
    if findings.decision.is_none() {
        if witnesses.extra.is_none() {
            extra_card.lines.push(search_status);
        } else if witnesses.missing.is_none() {
            missing_card.lines.push(search_status);
        }
    }
    [missing_card, extra_card]
}
