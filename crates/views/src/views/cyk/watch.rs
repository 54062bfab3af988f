//! Watching the algorithm: the table fills, the tree grows out of it, and is folded back into the
//! user's grammar.

use super::lights::{Entry, Lights};
use super::options::Options;
use super::run::Run;
use super::scene::{LONGEST_WHOLE, Scene};
use super::{cards, flights, menus, overview, table, trees};
use crate::frame::interaction::Target;
use crate::frame::{Frame, Pane, Picture, Verdict};
use crate::pictures::tree::Growth;
use crate::views::common::{practice, rejection};
use crate::views::interface::Context;
use cflab_core::cyk::Step;
use cflab_core::say;
use cflab_core::text::{Phase, Text};
use cflab_core::tree::NodeId;

pub fn frame(cx: &Context, options: &Options, run: &Run) -> Frame {
    let trace = &run.trace;
    let grain = options.step_size.grain();
    let mut phases = trace.phases(grain);
    if !run.folds.is_empty() {
        phases.push(Phase::new("Your grammar", run.folds.len() as u64));
    }
    let number = cx.long_step(&phases);
    let step = trace.step(grain, number);
    let lights = match Entry::pointed_at(trace, cx.target) {
        Some(entry) => Lights::of_entry(trace, entry),
        None => Lights::of_step(run, step),
    };
    let is_presented_or_embedded = cx.settings.is_presented_or_embedded();
    let scene = Scene {
        options,
        run,
        trace,
        grain,
        step,
        lights,
        is_presented_or_embedded,
        written_table: None,
    };

    let first_folding_step = trace.last_step(grain) + 1;
    let content = if number < first_folding_step {
        parsing_frame(cx, &scene)
    } else {
        trees::folding_frame(cx, run, (number - first_folding_step) as usize)
    };
    let rules_title = if run.is_converted() { "Rules in normal form" } else { "Rules" };
    Frame {
        step: number,
        phases,
        verdict: Some(Verdict {
            accepted: trace.accepts(),
            is_due: number >= trace.verdict_step(grain),
        }),
        menus: vec![menus::layout(options), menus::step_size(&scene)],
        tools: practice::tools(cx),
        question: trace.question(),
        principle: principle(&scene),
        givens: vec![cards::rules(&scene, rules_title)],
        banner: run.banner(cx.settings.style),
        ..content
    }
}

/// The recurrence, with the values of its letters at this step. In a presentation or an embed this
/// line must not change from step to step, so there the values are on the card of splits.
fn principle(scene: &Scene) -> Text {
    let recurrence = scene.options.naming().recurrence();
    match cards::recurrence_values(scene) {
        Some(values) if !scene.is_presented_or_embedded => {
            say!("{},\u{2003}here with {}", recurrence, values)
        }
        _ => recurrence,
    }
}

/// A step of the algorithm itself. There is one card beside the table, and of those that apply the
/// last one wins.
fn parsing_frame(cx: &Context, scene: &Scene) -> Frame {
    let trace = scene.trace;
    let mut frame = Frame {
        sentence: trace.sentence(scene.step),
        panes: table::panes(scene),
        flights: flights::of_step(trace, scene.step),
        ..Frame::default()
    };
    let mut card = cards::step_details(scene);

    if let Step::Derive(done) = scene.step
        && let Some(tree) = trace.tree()
    {
        let order: Vec<NodeId> = trace.derivation().iter().map(|(node, _)| *node).collect();
        let first_step = trace.verdict_step(scene.grain);
        let growth = Growth { grammar: trace.grammar(), tree, order: &order, done, first_step };
        // The table is the last pane. A long word has a map before it, which gives way to the tree.
        frame.panes.drain(..frame.panes.len() - 1);
        frame.panes.push(Pane::new(Picture::Drawing(trees::growing(cx, trace, &growth))));
        card = growth.card("Leftmost derivation");
    }
    if matches!(cx.target, Some(Target::Entry { .. }))
        && let Some(entry) = Entry::pointed_at(trace, cx.target)
    {
        card = cards::why(trace, entry);
    }
    if scene.step == Step::Account
        && let Some(rejection) = rejection::by_users_grammar(cx, trace.word())
    {
        // The usual sentence names the parts that parse. After a conversion they may be those of
        // helper variables, which the user never wrote.
        if scene.run.is_converted() {
            frame.sentence = rejection.sentence.clone();
        }
        if cx.target.is_none() {
            card = rejection::card(cx, trace.word(), &rejection).unwrap_or(card);
        }
    }

    frame.cards.push(card);
    if trace.word().len() > LONGEST_WHOLE {
        frame.side.push(overview::controls(scene));
    }
    frame
}
