//! A grammar as it is displayed: a line for each head, with its bodies.
//!
//! A `History` holds all rules that a changing grammar ever has, each with the steps that add and
//! remove it. A `stage` is a range of those steps during which the rules should stay in their
//! places. The grammar `symbols` is used only for its names and its start variable.

use super::window;
use crate::frame::{Body, Picture, Presence, RuleLine, Rules};
use cflab_core::grammar::{Grammar, Rule};
use cflab_core::history::{Entry, History};
use cflab_core::text::Tone;
use std::collections::HashMap;
use std::ops::RangeInclusive;

/// A larger grammar is drawn only around the rule in focus.
const MOST_BODIES: usize = 160;
/// If a stage has more rules than this, keeping room for those that are gone or to come would make
/// the rest tiny.
const MOST_RESERVED: usize = 48;
const MOST_STAND_INS: usize = 3;
/// A history with more rules than this is drawn only around its moving focus, so there is no one
/// size to keep room for.
const LONGEST_FORESEEN: usize = 4 * MOST_BODIES;

/// A rule on its way into the display.
struct Listed<'a> {
    /// The number of the line that its head has.
    line: usize,
    id: usize,
    rule: &'a Rule,
}

/// Sorts numbered rules into lines: the start variable's first, and the other heads in the order in
/// which they occur. Within a line, rules keep their order.
fn sorted_into_lines<'a>(
    symbols: &Grammar,
    rules: impl Iterator<Item = (usize, &'a Rule)>,
) -> Vec<Listed<'a>> {
    let mut line_of_head = HashMap::from([(symbols.start(), 0)]);
    let mut listed = Vec::new();
    for (id, rule) in rules {
        let next_line = line_of_head.len();
        let line = *line_of_head.entry(rule.head).or_insert(next_line);
        listed.push(Listed { line, id, rule });
    }
    listed.sort_by_key(|listed| listed.line);
    listed
}

/// `rules` are numbered and in display order, and `symbols` has their names. The other arguments
/// are those of [`of_grammar`].
fn display<'a>(
    symbols: &Grammar,
    rules: impl Iterator<Item = (usize, &'a Rule)>,
    focus: Option<usize>,
    dress: impl Fn(&mut Body, &mut Tone),
) -> Rules {
    let all = sorted_into_lines(symbols, rules);
    let place_of_focus = all.iter().position(|listed| Some(listed.id) == focus).unwrap_or(0);
    let shown = &all[window(all.len(), place_of_focus, MOST_BODIES)];
    let mut lines = Vec::new();
    for alternatives in shown.chunk_by(|listed, next| listed.line == next.line) {
        let mut head_tone = Tone::Plain;
        let mut bodies = Vec::new();
        for &Listed { id, rule, .. } in alternatives {
            let mut body = Body {
                id,
                text: symbols.show_form(&rule.body),
                is_current: Some(id) == focus,
                ..Body::default()
            };
            dress(&mut body, &mut head_tone);
            bodies.push(body);
        }
        // The room for bodies to come is kept at the end, so that it leaves no hole in the line.
        bodies.sort_by_key(|body| body.presence == Presence::Coming);
        let head = symbols.show(alternatives[0].rule.head).toned(head_tone);
        lines.push(RuleLine { head, bodies });
    }
    Rules { lines, left_out: all.len() - shown.len() }
}

/// Displays a grammar. `focus` is the number of the rule that the step is about. `dress` is called
/// on each body to colour it or make it clickable, and may set the tone of its head.
pub fn of_grammar(
    grammar: &Grammar,
    focus: Option<usize>,
    dress: impl Fn(&mut Body, &mut Tone),
) -> Rules {
    display(grammar, grammar.rules().iter().enumerate(), focus, dress)
}

pub fn plain(grammar: &Grammar) -> Rules {
    of_grammar(grammar, None, |_, _| {})
}

/// With these rules in one tone.
pub fn marked(grammar: &Grammar, rules: &[usize], tone: Tone) -> Rules {
    of_grammar(grammar, rules.first().copied(), |body, _| {
        if rules.contains(&body.id) {
            tint(body, Some(tone));
        }
    })
}

/// Colours those symbols of the body that have no colour yet, so the first tint wins.
pub fn tint(body: &mut Body, tone: Option<Tone>) {
    if let Some(tone) = tone {
        body.text = std::mem::take(&mut body.text).toned(tone);
    }
}

/// Where a rule or move of a history is in its life at this step.
pub fn presence<T>(entry: &Entry<T>, step: usize) -> Presence {
    if entry.added > step {
        Presence::Coming
    } else if entry.removed.is_some_and(|removed| removed < step) {
        Presence::Gone
    } else if entry.removed == Some(step) {
        Presence::Leaving
    } else if entry.added == step && step > 0 {
        Presence::Arriving
    } else {
        Presence::Here
    }
}

/// The numbers of the rules that are present in any of these steps, in display order.
fn rules_during(history: &History<Rule>, steps: RangeInclusive<usize>) -> Vec<usize> {
    let is_present = |entry: &Entry<Rule>| {
        entry.added <= *steps.end() && entry.removed.is_none_or(|removed| removed >= *steps.start())
    };
    history.order().filter(|&id| is_present(&history.entries()[id])).collect()
}

/// The rules to draw at `step`. Those that come or go during `stage` hold their place throughout
/// it, unless they are too many.
fn drawn_rules(history: &History<Rule>, step: usize, stage: RangeInclusive<usize>) -> Vec<usize> {
    let all = rules_during(history, stage);
    if all.len() <= MOST_RESERVED { all } else { rules_during(history, step..=step) }
}

/// Pictures of the grammar at its fullest during `stage`, which a pane lays out unseen to keep its
/// scale steady. There are none if `shown` has room for all rules already.
pub fn stand_ins(
    symbols: &Grammar,
    history: &History<Rule>,
    stage: RangeInclusive<usize>,
    shown: &Rules,
) -> Vec<Picture> {
    if history.entries().len() > LONGEST_FORESEEN {
        return Vec::new();
    }
    let picture_at = |step: usize| {
        let without_focus = |body: &mut Body, _: &mut Tone| body.is_current = false;
        Picture::Rules(of_history(symbols, history, step, stage.clone(), None, without_focus))
    };
    let rule_count = rules_during(history, stage.clone()).len();
    if rule_count > MOST_RESERVED {
        return fullest_steps(history, &stage).into_iter().map(picture_at).collect();
    }
    // Every rule of the stage holds its place, so any of its steps is as full as the others.
    let shown_count: usize = shown.lines.iter().map(|line| line.bodies.len()).sum();
    if shown_count < rule_count { vec![picture_at(*stage.start())] } else { Vec::new() }
}

/// The few steps of `stage` with the most rules, fullest first, and among equals latest first.
fn fullest_steps(history: &History<Rule>, stage: &RangeInclusive<usize>) -> Vec<usize> {
    // The count falls only after a step that removes a rule, so it peaks there or at the end.
    let mut peaks: Vec<usize> =
        history.entries().iter().filter_map(|entry| entry.removed).collect();
    peaks.push(*stage.end());
    peaks.retain(|step| stage.contains(step));
    peaks.sort_by_cached_key(|&step| (rules_during(history, step..=step).len(), step));
    peaks.dedup();
    peaks.into_iter().rev().take(MOST_STAND_INS).collect()
}

/// A grammar at one `step` of a trace, with room for the rules that come and go during the steps
/// of `stage`. The first rule that the step adds or removes is in focus, or else `focus`. `dress`
/// can change the tone of a new rule, but not of a struck one.
pub fn of_history(
    symbols: &Grammar,
    history: &History<Rule>,
    step: usize,
    stage: RangeInclusive<usize>,
    focus: Option<usize>,
    dress: impl Fn(&mut Body, &mut Tone),
) -> Rules {
    let ids = drawn_rules(history, step, stage);
    let presence_of = |id: usize| presence(&history.entries()[id], step);
    let is_changing =
        |id: &usize| matches!(presence_of(*id), Presence::Arriving | Presence::Leaving);
    let focus = ids.iter().copied().find(is_changing).or(focus);
    let rules = ids.iter().map(|&id| (id, history.value(id)));
    display(symbols, rules, focus, |body, head_tone| {
        body.presence = presence_of(body.id);
        if body.presence == Presence::Leaving {
            tint(body, Some(Tone::Struck));
        }
        dress(body, head_tone);
        if body.presence == Presence::Arriving {
            tint(body, Some(Tone::Yes));
        }
    })
}
