//! Watching the algorithm: the table fills, the tree grows out of it, and is folded back into the user's grammar.

use super::lights::{Lights, pointed_entry};
use super::options::Options;
use super::run::Run;
use super::scene::{LONGEST_WHOLE, Scene};
use super::{cards, menus, overview, table};
use crate::common::practice;
use crate::context::Context;
use crate::frame::{Card, Frame, Pane, Picture, Presence, Verdict};
use crate::hot::Target;
use crate::pictures::rules;
use crate::pictures::tree::{Growth, parse_tree};
use crate::problem::Outcome;
use cflab_core::cyk::Step;
use cflab_core::grammar::Grammar;
use cflab_core::text::{Phase, Tone};
use cflab_core::tree::{NodeId, Tree};
use std::collections::HashSet;

pub fn frame(cx: &Context, options: &Options, run: &Run) -> Outcome {
    let (trace, grain) = (&run.trace, options.step_size.grain());
    let mut phases = trace.phases(grain);
    if !run.folds.is_empty() {
        phases.push(Phase::new("Your grammar", run.folds.len() as u64));
    }
    let number = cx.long_step(&phases);
    let step = trace.step(grain, number);
    let pointed = pointed_entry(trace, cx.target);
    let lights = match pointed {
        Some((variable, cell)) => Lights::of_entry(trace, variable, cell),
        None => Lights::of_step(run, step),
    };
    let scene = Scene { options, run, trace, grain, step, lights, sheet: None };

    let content = match number.checked_sub(trace.last_step(grain) + 1) {
        Some(undone) => folding(cx, run, undone as usize)?,
        None => parsing(cx, &scene),
    };
    Ok(Frame {
        step: number,
        phases,
        verdict: Some(Verdict { accepted: trace.accepts(), is_due: number >= trace.verdict_step(grain) }),
        menus: vec![menus::layout(options), menus::step_size(&scene)],
        tools: practice::tools(cx),
        banner: run.banner(cx.settings.style),
        ..content
    })
}

fn parsing(cx: &Context, scene: &Scene) -> Frame {
    let trace = scene.trace;
    let mut frame = Frame { sentence: trace.sentence(scene.step), panes: table::panes(scene), ..Frame::default() };
    let mut card = cards::working(scene);
    if let (Step::Derive(done), Some(tree)) = (scene.step, trace.tree()) {
        let order: Vec<NodeId> = trace.derivation().iter().map(|(node, _)| *node).collect();
        let first_step = trace.verdict_step(scene.grain);
        let growth = Growth { grammar: trace.grammar(), tree, order: &order, done, first_step };
        let newest = &tree.nodes()[order[done - 1]].children;
        let drawing = growth.draw(Presence::Coming, cx.settings.top, |id, node| match newest[..] {
            [left, _] if id == left => node.tone = Tone::Left,
            [_, right] if id == right => node.tone = Tone::Right,
            _ => {}
        });
        // The tree takes the room of a long word's map.
        frame.panes.drain(..frame.panes.len() - 1);
        frame.panes.push(Pane::new(Picture::Drawing(drawing)).weighing(0.66));
        card = growth.card("Leftmost derivation");
    }
    if let (Some(Target::Entry { .. }), Some((variable, cell))) = (cx.target, pointed_entry(trace, cx.target)) {
        card = cards::why(trace, variable, cell);
    }
    frame.cards.push(card);
    if trace.word().len() > LONGEST_WHOLE {
        frame.side.push(overview::controls(scene));
    }
    frame.side.push(cards::rules(scene, if scene.run.is_converted() { "Rules in normal form" } else { "Rules" }));
    frame
}

/// The tree before and after one more pass is undone.
fn folding(cx: &Context, run: &Run, undone: usize) -> Outcome {
    let (pass, after) = &run.folds[undone];
    let before = match undone.checked_sub(1) {
        Some(earlier) => &run.folds[earlier].1,
        None => run.trace.tree().unwrap_or(after),
    };
    let is_last = undone + 1 == run.folds.len();
    let title = if is_last { "In your grammar".to_owned() } else { format!("With “{}” undone", pass.title()) };
    let symbols = run.trace.grammar();
    Ok(Frame {
        sentence: pass.folding_sentence(is_last),
        panes: vec![
            contrasted(cx, symbols, before, after, Tone::Accent).titled("Before"),
            contrasted(cx, symbols, after, before, Tone::Yes).titled(title),
        ],
        side: vec![Card::of_rules("Your rules", rules::plain(&*cx.grammar()?))],
        ..Frame::default()
    })
}

/// `tree`, with `tone` on each node whose rule `other` does not use.
fn contrasted(cx: &Context, symbols: &Grammar, tree: &Tree, other: &Tree, tone: Tone) -> Pane {
    let rule_at = |tree: &Tree, node: NodeId| (tree.nodes()[node].symbol, tree.symbols(&tree.nodes()[node].children));
    let others_rules: HashSet<_> = (0..other.nodes().len()).map(|node| rule_at(other, node)).collect();
    let drawing = parse_tree(symbols, tree, cx.settings.top.unwrap_or(Tree::ROOT), |id, node| {
        if !tree.nodes()[id].children.is_empty() && !others_rules.contains(&rule_at(tree, id)) {
            node.tone = tone;
        }
    });
    Pane::new(Picture::Drawing(drawing))
}
