//! One parse tree, which grows with its leftmost or rightmost derivation.

use super::options::{Derivation, Set, Show};
use super::scene::{Scene, is_variable_leaf};
use crate::frame::drawing::Drawing;
use crate::frame::interaction::Target;
use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Line, Pane, Picture, Presence};
use crate::inputs::action::Action;
use crate::pictures::rules;
use crate::pictures::tree::Growth;
use crate::views::common::menus;
use cflab_core::text::{Phase, Tone};
use cflab_core::tree::NodeId;
use std::collections::HashSet;

/// Step 0 shows the whole tree, and step `k` the first `k` replacements.
pub fn frame(scene: &Scene) -> Outcome {
    let grammar = &*scene.grammar;
    let derivation = scene.options.derivation;
    let number = scene.first_number();
    let trees = scene.numbered_trees(vec![number.clone()])?;
    let tree = &trees[0];
    let order = tree.derivation(derivation.order());
    let phases = vec![Phase::new(derivation.title(), order.len() as u64)];
    let done = scene.cx.step(&phases);
    let replaced = &order[..done];
    let growth = Growth { grammar, tree, order: &order, done, first_step: 0 };

    let pointed = match scene.cx.target {
        Some(Target::Node(node)) if node < tree.nodes().len() => Some(node),
        _ => None,
    };
    let lit_node = pointed.or(replaced.last().copied());
    let lit_rule = lit_node.and_then(|node| tree.nodes()[node].rule);
    let rules = rules::marked(grammar, lit_rule.as_slice(), Tone::Accent);
    let sentence = if done == 0 {
        scene.count_sentence()
    } else {
        tree.derivation_sentence(grammar, Some(derivation.order()), replaced)
    };
    let choose_derivation = |chosen: Derivation| Action::set(Set::Derivation(chosen));

    let mut frame = Frame {
        step: done as u64,
        phases,
        sentence,
        menus: vec![menus::menu("Derivation", derivation, choose_derivation)],
        panes: vec![Pane::new(Picture::Drawing(draw(scene, &growth, pointed)))],
        cards: vec![growth.card(derivation.title())],
        givens: vec![Card::of_rules("Rules", rules)],
        ..Frame::default()
    };
    if scene.options.show == Show::TwoTrees {
        let remark = "This word has only one tree, so there is nothing to compare.";
        frame.banner = Some(Line::aside(remark));
    }
    if !scene.has_just_one_tree() {
        frame.side.push(scene.number_card("Tree", &number, &Action::restart().at_end(), Set::Tree));
    }
    Ok(frame)
}

/// The tree. Once the derivation has begun, the nodes still to come are faint, for which
/// `Presence::Gone` is used. The subtree under the `pointed` node is lit in any case.
fn draw(scene: &Scene, growth: &Growth, pointed: Option<NodeId>) -> Drawing {
    let mut subtree: HashSet<NodeId> = HashSet::new();
    if let Some(top) = pointed {
        subtree.extend(growth.tree.walk(top, scene.options.derivation.order(), |_| true));
    }
    let ahead = if growth.done == 0 { Presence::Here } else { Presence::Gone };
    growth.draw(ahead, scene.cx.settings.top, |id, node| {
        node.is_in_word |= is_variable_leaf(growth.tree, id);
        if subtree.contains(&id) {
            node.tone = Tone::Left;
            node.presence = Presence::Here;
        }
    })
}
