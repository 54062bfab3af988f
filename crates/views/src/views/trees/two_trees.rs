//! Two parse trees of one word side by side, with the places at which they differ.

use super::fork;
use super::options::{Set, TreeNumber};
use super::scene::{Scene, is_variable_leaf};
use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Given, Pane, Picture};
use crate::inputs::action::Action;
use crate::pictures::rules;
use crate::pictures::tree::parse_tree;
use cflab_core::text::{Phase, Tone};
use cflab_core::tree::{NodeId, Tree};
use cflab_core::{BigUint, grouped, say};

/// Step 0 lights all differences, and each further step one of them.
pub fn frame(scene: &Scene) -> Outcome {
    let grammar = &*scene.grammar;
    let left_number = scene.first_number();
    let right_number = scene.second_number();
    let trees = scene.numbered_trees(vec![left_number.clone(), right_number.clone()])?;
    let left = &trees[0];
    let right = &trees[1];
    // Each is a node of the left tree and a node of the right.
    let differences = left.differences(right);
    let phases = vec![Phase::new("Differences", differences.len() as u64)];
    let step = scene.cx.step(&phases);
    let current = if step == 0 { None } else { Some(differences[step - 1]) };

    let sentence = match current {
        Some(difference) => left.difference_sentence(right, grammar, difference),
        None if differences.is_empty() => {
            say!("Both sides show the same tree. Choose another number for one of them.")
        }
        None => scene.count_sentence(),
    };
    let lit = if step == 0 { &differences[..] } else { current.as_slice() };
    let (lit_left, lit_right): (Vec<NodeId>, Vec<NodeId>) = lit.iter().copied().unzip();
    let strip = differences.first().map(|&first| {
        Picture::Drawing(fork::draw(grammar, left, right, first, current.unwrap_or(first)))
    });
    // A restart forgets both numbers, and the side that is not changed must keep its own.
    let restart = Action::restart()
        .with(Set::Tree(Some(TreeNumber::new(&left_number))))
        .with(Set::Other(Some(TreeNumber::new(&right_number))));
    let rules_card = Card::of_rules("Rules", rules::plain(grammar));
    Ok(Frame {
        step: step as u64,
        phases,
        sentence,
        panes: vec![
            pane(scene, left, &left_number, &lit_left, Tone::Left),
            pane(scene, right, &right_number, &lit_right, Tone::Right),
        ],
        strip,
        givens: vec![Card { given: Given::AsRead, ..rules_card }],
        side: vec![
            scene.number_card("Left tree", &left_number, &restart, Set::Tree),
            scene.number_card("Right tree", &right_number, &restart, Set::Other),
        ],
        ..Frame::default()
    })
}

/// The tree, with the `lit` nodes and their children in the colour `tone`.
fn pane(scene: &Scene, tree: &Tree, number: &BigUint, lit: &[NodeId], tone: Tone) -> Pane {
    let parents = tree.parents();
    let focus = scene.cx.settings.top.or(lit.first().copied()).unwrap_or(Tree::ROOT);
    let drawing = parse_tree(&scene.grammar, tree, focus, |id, node| {
        node.is_in_word |= is_variable_leaf(tree, id);
        if lit.contains(&id) || parents[id].is_some_and(|parent| lit.contains(&parent)) {
            node.tone = tone;
        }
    });
    Pane::new(Picture::Drawing(drawing)).titled(format!("Tree {}", grouped(number)))
}
