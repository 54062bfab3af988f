//! Watching the algorithm: the table fills, the tree grows out of it, and is folded back into the
//! user's grammar.

use super::lights::{Lights, pointed_entry};
use super::options::Options;
use super::run::Run;
use super::scene::{LONGEST_WHOLE, Scene, entry_key, letter_key};
use super::{cards, menus, overview, table};
use crate::frame::drawing::Home;
use crate::frame::interaction::Target;
use crate::frame::refusal::Outcome;
use crate::frame::{Frame, Pane, Picture, Presence, Verdict};
use crate::pictures::tree::{Growth, parse_tree};
use crate::views::common::{practice, rejection};
use crate::views::interface::Context;
use cflab_core::cyk::{Cell, Step};
use cflab_core::grammar::Symbol;
use cflab_core::say;
use cflab_core::text::{Phase, Text, Tone};
use cflab_core::tree::{NodeId, Tree};
use std::collections::{HashMap, HashSet};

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
    let scene = Scene {
        options,
        run,
        trace,
        grain,
        step,
        lights,
        is_bare: cx.settings.is_bare(),
        written_table: None,
    };

    let content = match number.checked_sub(trace.last_step(grain) + 1) {
        Some(undone) => folding(cx, run, undone as usize)?,
        None => parsing(cx, &scene),
    };
    Ok(Frame {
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
        givens: vec![cards::rules(
            &scene,
            if run.is_converted() { "Rules in normal form" } else { "Rules" },
        )],
        banner: run.banner(cx.settings.style),
        ..content
    })
}

/// In Present it must stay as it is, so there the values of its letters are in the working.
fn principle(scene: &Scene) -> Text {
    let recurrence = scene.options.naming().recurrence();
    match cards::values(scene).filter(|_| !scene.is_bare) {
        Some(values) => say!("{},\u{2003}here with {}", recurrence, values),
        None => recurrence,
    }
}

fn parsing(cx: &Context, scene: &Scene) -> Frame {
    let trace = scene.trace;
    let mut frame = Frame {
        sentence: trace.sentence(scene.step),
        panes: table::panes(scene),
        flights: scene.flights(),
        ..Frame::default()
    };
    let mut card = cards::working(scene);
    if let (Step::Derive(done), Some(tree)) = (scene.step, trace.tree()) {
        let order: Vec<NodeId> = trace.derivation().iter().map(|(node, _)| *node).collect();
        let first_step = trace.verdict_step(scene.grain);
        let growth = Growth { grammar: trace.grammar(), tree, order: &order, done, first_step };
        let newest = &tree.nodes()[order[done - 1]].children;
        let (keys, spans) = (node_keys(tree), tree.spans());
        let drawing = growth.draw(Presence::Coming, cx.settings.top, |id, node| {
            node.key = keys[id].clone();
            let cell = Cell { start: spans[id].start, end: spans[id].end };
            node.home = Some(Home::Elsewhere(match tree.nodes()[id].variable() {
                Some(variable) => entry_key(trace, variable, cell),
                None if trace.word().is_empty() => return,
                None => letter_key(trace, cell.start),
            }));
            match newest[..] {
                [left, _] if id == left => node.tone = Tone::Left,
                [_, right] if id == right => node.tone = Tone::Right,
                _ => {}
            }
        });
        // The tree takes the room of a long word's map.
        frame.panes.drain(..frame.panes.len() - 1);
        frame.panes.push(Pane::new(Picture::Drawing(drawing)));
        card = growth.card("Leftmost derivation");
    }
    if let (Some(Target::Entry { .. }), Some((variable, cell))) =
        (cx.target, pointed_entry(trace, cx.target))
    {
        card = cards::why(trace, variable, cell);
    }
    if scene.step == Step::Account
        && let Some(rejection) = rejection::of(cx, trace.word())
    {
        // The parts that parse may be those of helper variables, which the user never wrote.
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

/// A node is known by its symbol and its part of the word, so it stays itself while the tree is
/// folded back.
fn node_keys(tree: &Tree) -> Vec<String> {
    let spans = tree.spans();
    let mut keys = vec![String::new(); tree.nodes().len()];
    let mut twins: HashMap<String, usize> = HashMap::new();
    for node in tree.preorder() {
        let symbol = match tree.nodes()[node].symbol {
            Some(Symbol::Variable(variable)) => format!("variable {}", variable.index()),
            Some(Symbol::Terminal(_)) => "terminal".to_owned(),
            None => "empty".to_owned(),
        };
        let key = format!("{symbol} {}-{}", spans[node].start, spans[node].end);
        let count = twins.entry(key.clone()).or_default();
        keys[node] = format!("{key} {count}");
        *count += 1;
    }
    keys
}

/// The tree once one more pass is undone, with each node lit whose rule is new.
fn folding(cx: &Context, run: &Run, undone: usize) -> Outcome {
    let (pass, tree) = &run.folds[undone];
    let before = match undone.checked_sub(1) {
        Some(earlier) => &run.folds[earlier].1,
        None => run.trace.tree().unwrap_or(tree),
    };
    let rule_at = |tree: &Tree, node: NodeId| {
        (tree.nodes()[node].symbol, tree.symbols(&tree.nodes()[node].children))
    };
    let earlier_rules: HashSet<_> =
        (0..before.nodes().len()).map(|node| rule_at(before, node)).collect();
    let (symbols, focus) = (run.trace.grammar(), cx.settings.top.unwrap_or(Tree::ROOT));
    let keys = node_keys(tree);
    let mut drawing = parse_tree(symbols, tree, focus, |id, node| {
        node.key = keys[id].clone();
        if !tree.nodes()[id].children.is_empty() && !earlier_rules.contains(&rule_at(tree, id)) {
            node.tone = Tone::Yes;
        }
    });
    // Room for every fold, so that the scale stays as it is.
    for (_, other) in &run.folds {
        drawing.bounds = drawing.bounds.union(parse_tree(symbols, other, focus, |_, _| {}).bounds);
    }
    let is_last = undone + 1 == run.folds.len();
    let title = if is_last {
        "In your grammar".to_owned()
    } else {
        format!("With “{}” undone", pass.title())
    };
    Ok(Frame {
        sentence: pass.folding_sentence(is_last),
        panes: vec![Pane::new(Picture::Drawing(drawing)).titled(title)],
        ..Frame::default()
    })
}
