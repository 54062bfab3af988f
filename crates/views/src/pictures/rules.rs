//! The grammar display.

use super::window;
use crate::frame::{Body, Picture, Presence, RuleLine, Rules};
use cflab_core::grammar::{Grammar, Rule, Variable};
use cflab_core::history::{Entry, History};
use cflab_core::text::Tone;
use std::collections::HashMap;
use std::ops::RangeInclusive;

/// A larger grammar is drawn only around the rule in focus.
const MOST_BODIES: usize = 160;
/// With more entries than this, keeping room for rules that are gone or to come would make the rest
/// tiny.
const MOST_RESERVED: usize = 48;
const MOST_STAND_INS: usize = 3;
/// A longer history is drawn through a window that moves, so there is no one size to keep room for.
const LONGEST_FORESEEN: usize = 4 * MOST_BODIES;

/// `rules` are numbered and in display order. `dress` gives each body its look, and may give its
/// head a tone.
pub fn display<'a>(
    symbols: &Grammar,
    first_head: Variable,
    rules: impl Iterator<Item = (usize, &'a Rule)>,
    focus: Option<usize>,
    dress: impl Fn(&mut Body, &mut Tone),
) -> Rules {
    let mut line_numbers = HashMap::from([(first_head, 0)]);
    let line_of = |(id, rule): (usize, &'a Rule)| {
        let next = line_numbers.len();
        (*line_numbers.entry(rule.head).or_insert(next), id, rule)
    };
    let mut all: Vec<(usize, usize, &Rule)> = rules.map(line_of).collect();
    all.sort_by_key(|(line, ..)| *line);
    let shown = &all[window(
        all.len(),
        all.iter().position(|(_, id, _)| Some(*id) == focus).unwrap_or(0),
        MOST_BODIES,
    )];
    let lines = shown.chunk_by(|a, b| a.0 == b.0).map(|own| {
        let mut tone = Tone::Plain;
        let body = |&(_, id, rule): &(usize, usize, &Rule)| {
            let mut body = Body {
                id,
                text: symbols.show_form(&rule.body),
                is_current: Some(id) == focus,
                ..Body::default()
            };
            dress(&mut body, &mut tone);
            body
        };
        let mut bodies: Vec<Body> = own.iter().map(body).collect();
        bodies.sort_by_key(|body| body.presence == Presence::Coming);
        RuleLine { head: symbols.show(own[0].2.head).toned(tone), bodies }
    });
    Rules { lines: lines.collect(), left_out: all.len() - shown.len() }
}

pub fn of_grammar(
    grammar: &Grammar,
    focus: Option<usize>,
    dress: impl Fn(&mut Body, &mut Tone),
) -> Rules {
    display(grammar, grammar.start(), grammar.rules().iter().enumerate(), focus, dress)
}

pub fn plain(grammar: &Grammar) -> Rules {
    of_grammar(grammar, None, |_, _| {})
}

/// With these rules in one tone.
pub fn marked(grammar: &Grammar, rules: &[usize], tone: Tone) -> Rules {
    of_grammar(grammar, rules.first().copied(), |body, _| {
        tint(body, rules.contains(&body.id).then_some(tone))
    })
}

pub fn tint(body: &mut Body, tone: Option<Tone>) {
    body.text = std::mem::take(&mut body.text).toned(tone.unwrap_or_default());
}

pub fn presence<T>(entry: &Entry<T>, step: usize) -> Presence {
    match entry.removed {
        _ if entry.added > step => Presence::Coming,
        Some(removed) if removed < step => Presence::Gone,
        Some(removed) if removed == step => Presence::Leaving,
        _ if entry.added == step && step > 0 => Presence::Arriving,
        _ => Presence::Here,
    }
}

fn entries_during<T>(history: &History<T>, steps: RangeInclusive<usize>) -> Vec<usize> {
    let is_there = |entry: &Entry<T>| {
        entry.added <= *steps.end() && entry.removed.is_none_or(|at| at >= *steps.start())
    };
    history.order().filter(|&id| is_there(&history.entries()[id])).collect()
}

/// The entries to draw at `step`. Those that come or go during `stage` hold their place throughout
/// it.
fn drawn_entries<T>(history: &History<T>, step: usize, stage: RangeInclusive<usize>) -> Vec<usize> {
    let all = entries_during(history, stage);
    if all.len() <= MOST_RESERVED { all } else { entries_during(history, step..=step) }
}

/// The grammar at its fullest during `stage`, unless `shown` has room for all of that already.
pub fn stand_ins(
    symbols: &Grammar,
    history: &History<Rule>,
    stage: RangeInclusive<usize>,
    shown: &Rules,
) -> Vec<Picture> {
    if history.entries().len() > LONGEST_FORESEEN {
        return Vec::new();
    }
    let all = entries_during(history, stage.clone()).len();
    let steps = if all <= MOST_RESERVED {
        let drawn: usize = shown.lines.iter().map(|line| line.bodies.len()).sum();
        if drawn < all { vec![*stage.start()] } else { Vec::new() }
    } else {
        let count = |step: usize| entries_during(history, step..=step).len();
        // The grammar is at its fullest just before a rule goes, or at the end.
        let mut peaks: Vec<usize> =
            history.entries().iter().filter_map(|entry| entry.removed).collect();
        peaks.push(*stage.end());
        peaks.retain(|step| stage.contains(step));
        let mut counted: Vec<(usize, usize)> =
            peaks.into_iter().map(|step| (count(step), step)).collect();
        counted.sort_unstable();
        counted.dedup();
        counted.into_iter().rev().take(MOST_STAND_INS).map(|(_, step)| step).collect()
    };
    let picture = |step: usize| {
        of_history(symbols, history, (step, stage.clone()), None, |body, _| body.is_current = false)
    };
    steps.into_iter().map(picture).map(Picture::Rules).collect()
}

/// A grammar in the middle of a trace.
pub fn of_history(
    symbols: &Grammar,
    history: &History<Rule>,
    (step, stage): (usize, RangeInclusive<usize>),
    focus: Option<usize>,
    dress: impl Fn(&mut Body, &mut Tone),
) -> Rules {
    let ids = drawn_entries(history, step, stage);
    let is_changing = |id: &usize| {
        matches!(presence(&history.entries()[*id], step), Presence::Arriving | Presence::Leaving)
    };
    let focus = ids.iter().copied().find(is_changing).or(focus);
    display(
        symbols,
        symbols.start(),
        ids.iter().map(|&id| (id, history.value(id))),
        focus,
        |body, head| {
            body.presence = presence(&history.entries()[body.id], step);
            if body.presence == Presence::Leaving {
                tint(body, Some(Tone::Struck));
            }
            dress(body, head);
            tint(body, (body.presence == Presence::Arriving).then_some(Tone::Yes));
        },
    )
}
