//! A method, step by step.

use super::options::Options;
use super::parse::ParseScene;
use super::sets::{self, Sets};
use super::table::{self, TableScene};
use super::{automaton, classes, conflict, scene};
use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Line, Pane, Part, Picture, Verdict};
use crate::inputs::action::Action;
use crate::inputs::texts::TextKey;
use crate::pictures::rules;
use crate::views::interface::Context;
use cflab_core::notation::print_grammar;
use cflab_core::parsing::{Item, Method, SetKind, Step, Trace};
use cflab_core::say;
use cflab_core::text::Text;

const LISTED_CONFLICTS: usize = 8;

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let trace = scene::trace(cx, options)?;
    let (table, analysis) = (trace.table(), trace.table().analysis());
    let number = cx.step(trace.phases());
    let corner = table::corner(&options.corner, number);
    let whole = TableScene { corner, is_clickable: true, ..TableScene::whole(&trace) };
    let (mut frame, rule) = match (trace.steps()[number], table.automaton(), trace.parse()) {
        (Step::Add(..) | Step::Settled(_), ..) => sets_frame(&trace, number, options),
        (Step::Start | Step::Closure(_) | Step::Goto(..), Some(states), _) => (
            Frame { panes: vec![automaton::pane(&trace, states, number)], ..Frame::default() },
            None,
        ),
        (Step::Fill(at), ..) => {
            let (fill, is_top_down) = (&table.fills()[at], table.method() == Method::Ll1);
            let column = fill.columns.iter().next().filter(|_| is_top_down);
            let scene = TableScene {
                filled: at + 1,
                is_filling: true,
                row: Some(fill.row),
                column,
                ..whole
            };
            (filling(&scene, number, fill.rule, true), fill.rule)
        }
        (Step::Verdict, ..) => {
            let (row, column) = table.conflicts().first().copied().unzip();
            let frame = filling(&TableScene { row, column, ..whole }, number, None, true);
            (Frame { cards: vec![conflicts_card(&trace, number)], ..frame }, None)
        }
        (Step::Conflict(at), ..) => (conflict::frame(cx, &trace, at)?, None),
        (Step::Move(at), _, Some(parse)) => {
            let scene = ParseScene::new(table, parse, at, true);
            let looked_up = TableScene {
                row: scene.moment.row(table),
                column: parse.next(&scene.moment),
                ..whole
            };
            let (banner, cards) = (looked_up.banner(number), vec![scene.derivation()]);
            (
                Frame { banner, cards, ..scene.frame(looked_up.pane(), cx.settings.top) },
                scene.rule(),
            )
        }
        _ => (beginning(&trace), None),
    };
    if frame.sentence.is_empty() {
        frame.sentence = trace.sentence(number);
    }
    let is_due = number + 1 == trace.steps().len();
    Ok(Frame {
        step: number as u64,
        phases: trace.phases().to_vec(),
        verdict: trace.parse().map(|parse| Verdict { accepted: parse.accepts(), is_due }),
        givens: vec![scene::numbered_rules(analysis, rule)],
        side: vec![classes::card(cx, &cx.grammar()?, &Action::restart())],
        ..frame
    })
}

fn beginning(trace: &Trace) -> Frame {
    let analysis = trace.table().analysis();
    let offer =
        analysis.useless().filter(|(_, useful)| !useful.rules().is_empty()).map(|(_, useful)| {
            let remove =
                Action::restart().with_text(TextKey::Grammar, print_grammar(&useful).trim_end());
            Card::new(
                "Useless symbols",
                [Line::of([Part::button("Remove them", remove.announced("They are removed."))])],
            )
        });
    let pane = Pane::new(Picture::Rules(rules::plain(analysis.grammar())));
    Frame { panes: vec![pane], cards: Vec::from_iter(offer), ..Frame::default() }
}

/// With the rule that the step goes by.
fn sets_frame(trace: &Trace, number: usize, options: &Options) -> (Frame, Option<usize>) {
    let (analysis, step) = (trace.table().analysis(), trace.steps()[number]);
    let (latest, newest) = match step {
        Step::Add(kind, at) => ((kind as usize, at), Some((kind, &analysis.additions(kind)[at]))),
        Step::Settled(SetKind::First) => ((SetKind::First as usize, usize::MAX), None),
        _ => ((usize::MAX, 0), None),
    };
    let sets = Sets {
        analysis,
        kinds: trace.table().method().sets(),
        is_made: &|kind, at| (kind as usize, at) <= latest,
        focus: newest.map(|(kind, addition)| (kind, addition.variable)),
        newest: newest.map(|(_, addition)| addition),
        step: Some(number),
    };
    let card = sets::derivation_card(analysis, number, &options.why);
    let frame = Frame {
        panes: vec![sets.pane()],
        flights: newest
            .map(|(kind, addition)| sets::flights(analysis, kind, addition))
            .unwrap_or_default(),
        cards: vec![card.unwrap_or_else(|| sets::cause_card(analysis, number, newest))],
        ..Frame::default()
    };
    (frame, newest.and_then(|(_, addition)| addition.rule))
}

/// The table beside what its entries are read from: the sets for LL, and a state for LR. `rule` is
/// as in a `Fill`.
pub fn filling(scene: &TableScene, step: usize, rule: Option<usize>, is_told: bool) -> Frame {
    let (table, analysis) = (scene.trace.table(), scene.trace.table().analysis());
    let mut frame =
        Frame { panes: vec![scene.pane()], banner: scene.banner(step), ..Frame::default() };
    if table.method() == Method::Ll1 {
        frame.panes.insert(0, sets::finished(analysis, table.method().sets()));
    }
    let is_lit = |item: Item| is_told && rule == analysis.next(item).is_none().then_some(item.rule);
    let has_lookaheads = is_told && scene.trace.shows_lookaheads(Step::Verdict);
    frame.cards.extend(
        scene.row.and_then(|state| automaton::card(scene.trace, state, has_lookaheads, is_lit)),
    );
    if let (Method::Slr1, Some(card)) = (table.method(), frame.cards.last_mut())
        && let Some(rule) =
            rule.and_then(|rule| analysis.grammar().rules().get(rule)).filter(|_| is_told)
    {
        let follow = analysis.show_set(analysis.set(SetKind::Follow, rule.head));
        card.lines.push(Line::aside(say!(
            "{} = {}",
            analysis.set_name(SetKind::Follow, rule.head),
            follow
        )));
    }
    frame
}

/// At the verdict, whose step has this number.
fn conflicts_card(trace: &Trace, number: usize) -> Card {
    let (table, conflicts) = (trace.table(), trace.table().conflicts());
    let line = |(at, &(row, column)): (usize, &(usize, usize))| {
        let text: Text =
            say!("Row {}, under {}", table.show_row(row), table.analysis().show(column));
        Line::clickable(text, Action::step(number + 1 + at))
    };
    let mut lines: Vec<Line> =
        conflicts.iter().enumerate().take(LISTED_CONFLICTS).map(line).collect();
    lines.extend(Line::rest(LISTED_CONFLICTS, conflicts.len()));
    lines.push(Line::aside(if conflicts.is_empty() {
        "None."
    } else {
        "So the word is not parsed."
    }));
    Card::new("Conflicts", lines)
}
