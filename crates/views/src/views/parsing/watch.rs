//! A method, step by step.

use super::filling::{self, Cause};
use super::options::Options;
use super::parse::ParseScene;
use super::sets::{self, SetId, Sets};
use super::table::{Corner, TableScene};
use super::{automaton, classes, conflict, scene};
use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Line, Pane, Part, Picture, Verdict};
use crate::inputs::action::Action;
use crate::inputs::texts::TextKey;
use crate::pictures::rules;
use crate::views::interface::Context;
use cflab_core::notation::print_grammar;
use cflab_core::parsing::{self, Analysis, Method, Parse, SetKind, Step, Table, Trace};
use cflab_core::say;

const LISTED_CONFLICTS: usize = 8;

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let trace = scene::trace(cx, options)?;
    let analysis = trace.table().analysis();
    let number = cx.step(trace.phases());
    let step = trace.steps()[number];
    let corner = Corner::chosen_at(number, &options.corner);
    let table = TableScene { corner, is_clickable: true, ..TableScene::whole(&trace) };

    let mut frame = match (step, trace.table().automaton(), trace.parse()) {
        (Step::Add(..) | Step::Settled(_), ..) => sets_frame(&trace, number, &options.why),
        (Step::Start | Step::Closure(_) | Step::Goto(..), Some(automaton), _) => {
            Frame { panes: vec![automaton::pane(&trace, automaton, number)], ..Frame::default() }
        }
        (Step::Fill(place), ..) => fill_frame(table, number, place),
        (Step::Verdict, ..) => verdict_frame(table, number),
        (Step::Conflict(place), ..) => conflict::frame(cx, &trace, place)?,
        (Step::Move(place), _, Some(parse)) => move_frame(cx, table, number, parse, place),
        _ => opening_frame(analysis),
    };
    // A conflict's frame has its sentence already. Asking the trace for it would repeat the search
    // for the two trees.
    if frame.sentence.is_empty() {
        frame.sentence = trace.sentence(number);
    }
    let is_due = number + 1 == trace.steps().len();
    Ok(Frame {
        step: number as u64,
        phases: trace.phases().to_vec(),
        verdict: trace.parse().map(|parse| Verdict { accepted: parse.accepts(), is_due }),
        givens: vec![scene::numbered_rules(analysis, rule_of(&trace, step))],
        side: vec![classes::card(cx, &cx.grammar()?, &Action::restart())],
        ..frame
    })
}

/// The rule that a step goes by.
fn rule_of(trace: &Trace, step: Step) -> Option<usize> {
    let table = trace.table();
    match step {
        Step::Add(kind, place) => table.analysis().additions(kind)[place].rule,
        Step::Fill(place) => table.fills()[place].rule,
        Step::Move(place) => match trace.parse()?.moves()[place] {
            parsing::Action::Predict(rule) | parsing::Action::Reduce(rule) => Some(rule),
            _ => None,
        },
        _ => None,
    }
}

/// The grammar, with an offer to remove its useless symbols if any rule would be left.
fn opening_frame(analysis: &Analysis) -> Frame {
    let mut cards = Vec::new();
    if let Some((_, useful)) = analysis.useless()
        && !useful.rules().is_empty()
    {
        let remove = Action::restart()
            .with_text(TextKey::Grammar, print_grammar(&useful).trim_end())
            .announced("They are removed.");
        cards.push(Card::new("Useless symbols", [Line::of([Part::button("Remove them", remove)])]));
    }
    let pane = Pane::new(Picture::Rules(rules::plain(analysis.grammar())));
    Frame { panes: vec![pane], cards, ..Frame::default() }
}

/// Whether addition number `place` to the sets of this kind is made by `step` or before it. All
/// FIRST sets are finished before any FOLLOW set is begun.
fn is_added_by(step: Step, kind: SetKind, place: usize) -> bool {
    match step {
        Step::Add(current_kind, current) if current_kind == kind => place <= current,
        Step::Add(..) | Step::Settled(SetKind::First) => kind == SetKind::First,
        _ => true,
    }
}

/// The FIRST and FOLLOW sets at step `number`. `why` may name a member that the user has asked
/// about, whose derivation then replaces the usual card.
fn sets_frame(trace: &Trace, number: usize, why: &[usize]) -> Frame {
    let analysis = trace.table().analysis();
    let step = trace.steps()[number];
    let mut sets = Sets {
        is_made: &|kind, place| is_added_by(step, kind, place),
        step_number: Some(number),
        ..Sets::finished(analysis, trace.table().method().sets())
    };
    let mut flights = Vec::new();
    let usual_card = if let Step::Add(kind, place) = step {
        let addition = &analysis.additions(kind)[place];
        let target = SetId { kind, variable: addition.variable };
        sets.focus = Some(target);
        sets.newest = Some(addition);
        flights = sets::flights(analysis, target, addition);
        sets::cause_card(analysis, number, target, addition)
    } else {
        sets::invitation_card()
    };
    let card = sets::derivation_card(analysis, number, why).unwrap_or(usual_card);
    Frame { panes: vec![sets.pane()], flights, cards: vec![card], ..Frame::default() }
}

/// The table just after fill number `place`. A fill writes some entries into one row.
fn fill_frame(whole: TableScene, number: usize, place: usize) -> Frame {
    let table = whole.trace.table();
    let fill = &table.fills()[place];
    let column = if table.method() == Method::Ll1 { fill.columns.iter().next() } else { None };
    let scene = TableScene {
        fills_made: place + 1,
        is_filling: true,
        row: Some(fill.row),
        column,
        ..whole
    };
    filling::frame(&scene, number, Cause::of_fill(fill.rule))
}

/// The finished table with its first conflict lit, beside the list of conflicts.
fn verdict_frame(whole: TableScene, number: usize) -> Frame {
    let table = whole.trace.table();
    let (row, column) = table.conflicts().first().copied().unzip();
    let frame = filling::frame(&TableScene { row, column, ..whole }, number, Cause::Hidden);
    Frame { cards: vec![conflicts_card(table, number + 1)], ..frame }
}

/// The list of conflicts. A click on one goes to its step, and the first has the step `first_step`.
fn conflicts_card(table: &Table, first_step: usize) -> Card {
    let conflicts = table.conflicts();
    let mut lines = Vec::new();
    for (place, &(row, column)) in conflicts.iter().enumerate().take(LISTED_CONFLICTS) {
        let text = say!("Row {}, under {}", table.show_row(row), table.analysis().show(column));
        lines.push(Line::clickable(text, Action::step(first_step + place)));
    }
    lines.extend(Line::rest(LISTED_CONFLICTS, conflicts.len()));
    let closing = if conflicts.is_empty() { "None." } else { "So the word is not parsed." };
    lines.push(Line::aside(closing));
    Card::new("Conflicts", lines)
}

/// For the move at this place, with the cell that it looks up lit.
fn move_frame(
    cx: &Context,
    whole: TableScene,
    number: usize,
    parse: &Parse,
    place: usize,
) -> Frame {
    let table = whole.trace.table();
    let scene = ParseScene::new(table, parse, place);
    let looked_up =
        TableScene { row: scene.moment.row(table), column: parse.next(&scene.moment), ..whole };
    Frame {
        banner: looked_up.banner(number),
        cards: vec![scene.derivation()],
        ..scene.frame(looked_up.pane(), cx.settings.top)
    }
}
