//! The parse tree. It grows out of the table, and is then folded back into the user's grammar: each
//! fold undoes one pass of the conversion to normal form.

use super::keys::{entry_key, letter_key};
use super::run::Run;
use crate::frame::drawing::{Drawing, Home};
use crate::frame::{Frame, Pane, Picture, Presence};
use crate::pictures::tree::{Growth, parse_tree};
use crate::views::interface::Context;
use cflab_core::cyk::{Cell, Trace};
use cflab_core::grammar::Symbol;
use cflab_core::text::Tone;
use cflab_core::tree::{NodeId, Tree};
use std::collections::{HashMap, HashSet};

/// The tree so far, after at least one rule. Each node flies in from its entry or letter in the
/// table, and the two newest have the colours of the left and right half of the split.
pub fn growing(cx: &Context, trace: &Trace, growth: &Growth) -> Drawing {
    let tree = growth.tree;
    let just_replaced = growth.order[growth.done - 1];
    let newest = &tree.nodes()[just_replaced].children;
    let keys = node_keys(tree);
    let spans = tree.spans();
    growth.draw(Presence::Coming, cx.settings.top, |id, node| {
        node.key = keys[id].clone();
        let cell = Cell { start: spans[id].start, end: spans[id].end };
        if let Some(variable) = tree.nodes()[id].variable() {
            node.home = Some(Home::Elsewhere(entry_key(trace, variable, cell)));
        } else if !trace.word().is_empty() {
            node.home = Some(Home::Elsewhere(letter_key(trace, cell.start)));
        }
        match newest[..] {
            [left, _] if id == left => node.tone = Tone::Left,
            [_, right] if id == right => node.tone = Tone::Right,
            _ => {}
        }
    })
}

/// The tree of the fold at this place, with each node lit whose rule the tree before it lacks.
pub fn folding_frame(cx: &Context, run: &Run, place: usize) -> Frame {
    let fold = &run.folds[place];
    let tree = &fold.tree;
    let tree_before =
        if place == 0 { run.trace.tree().unwrap_or(tree) } else { &run.folds[place - 1].tree };
    let rules_before: HashSet<_> =
        (0..tree_before.nodes().len()).map(|node| head_and_body(tree_before, node)).collect();

    let grammar = run.trace.grammar();
    let focus = cx.settings.top.unwrap_or(Tree::ROOT);
    let keys = node_keys(tree);
    let mut drawing = parse_tree(grammar, tree, focus, |id, node| {
        node.key = keys[id].clone();
        let is_leaf = tree.nodes()[id].children.is_empty();
        if !is_leaf && !rules_before.contains(&head_and_body(tree, id)) {
            node.tone = Tone::Yes;
        }
    });
    // Room for every fold, so that the scale stays as it is.
    for any_fold in &run.folds {
        let bounds = parse_tree(grammar, &any_fold.tree, focus, |_, _| {}).bounds;
        drawing.bounds = drawing.bounds.union(bounds);
    }

    let is_last = place + 1 == run.folds.len();
    let title = if is_last {
        "In your grammar".to_owned()
    } else {
        format!("With “{}” undone", fold.pass.title())
    };
    Frame {
        sentence: fold.pass.folding_sentence(is_last),
        panes: vec![Pane::new(Picture::Drawing(drawing)).titled(title)],
        ..Frame::default()
    }
}

/// The rule at a node, by its symbols, as rules have other numbers in each grammar.
fn head_and_body(tree: &Tree, id: NodeId) -> (Option<Symbol>, Vec<Symbol>) {
    let node = &tree.nodes()[id];
    (node.symbol, tree.symbols(&node.children))
}

/// A key for each node, by which the page follows it from one fold to the next: its symbol and its
/// part of the word. Nodes that agree in both are numbered in preorder.
fn node_keys(tree: &Tree) -> Vec<String> {
    let spans = tree.spans();
    let mut keys = vec![String::new(); tree.nodes().len()];
    let mut times_seen: HashMap<String, usize> = HashMap::new();
    for node in tree.preorder() {
        let symbol = match tree.nodes()[node].symbol {
            Some(Symbol::Variable(variable)) => format!("variable {}", variable.index()),
            Some(Symbol::Terminal(_)) => "terminal".to_owned(),
            None => "empty".to_owned(),
        };
        let key = format!("{symbol} {}-{}", spans[node].start, spans[node].end);
        let count = times_seen.entry(key.clone()).or_default();
        keys[node] = format!("{key} {count}");
        *count += 1;
    }
    keys
}
