//! The tree picture, for parse trees and computation trees, and the derivation that goes beside it.

use super::window;
use crate::frame::drawing::{Drawing, Figure, Group, Home, Point, Rect, Shape};
use crate::frame::interaction::{Interaction, Target};
use crate::frame::key::Subject;
use crate::frame::{Card, Line, Presence};
use crate::inputs::action::Action;
use crate::inputs::settings::Setting;
use crate::pictures::layout::{self, tree::tidy};
use cflab_core::grammar::Grammar;
use cflab_core::text::{Text, Tone};
use cflab_core::tree::{NodeId, Order, Tree};
use std::collections::{HashMap, VecDeque};

const FONT: f32 = 24.0;
const NODE_HEIGHT: f32 = 34.0;
/// A larger tree is drawn only around the node in focus.
pub const MOST_NODES: usize = 320;

#[derive(Clone, Default)]
pub struct Node {
    pub key: String,
    pub parent: Option<usize>,
    pub label: Text,
    /// Small, under the label.
    pub note: Text,
    pub tone: Tone,
    /// `Gone` draws it faintly.
    pub presence: Presence,
    pub is_current: bool,
    pub interaction: Interaction,
    /// Without one, it grows out of its parent.
    pub home: Option<Home>,
    /// It is repeated in a row under the tree.
    pub is_in_word: bool,
}

/// `nodes` are in preorder.
pub fn draw(nodes: &[Node], is_parse_tree: bool, description: String) -> Drawing {
    let width = |node: &Node| {
        (layout::width(&node.label).max(layout::width(&node.note) * 0.75) * FONT + 14.0)
            .max(NODE_HEIGHT)
    };
    let places = tidy(
        &nodes.iter().map(|node| (width(node) + 10.0, node.parent)).collect::<Vec<_>>(),
        is_parse_tree,
    );
    let deepest = places.iter().map(|place| place.1).max().unwrap_or(0);
    let pitch = if deepest > 9 && is_parse_tree { 52.0 } else { 64.0 };
    let centre = |node: usize| Point(places[node].0, places[node].1 as f32 * pitch);
    let word_row = deepest as f32 * pitch + 54.0;
    let shown = nodes.iter().zip(&places).filter(|(node, _)| node.presence != Presence::Coming);
    let figure = Some(Figure::Tree(
        shown.map(|(node, place)| (place.1, node.label.clone().toned(node.tone))).collect(),
    ));
    let mut drawing = Drawing { subject: Subject::Tree, description, figure, ..Drawing::default() };
    for (at, node) in nodes.iter().enumerate() {
        let (here, rect) = (centre(at), Rect::around(centre(at), Point(width(node), NODE_HEIGHT)));
        let lowest = if node.is_in_word {
            word_row
        } else {
            here.1 + if node.note.is_empty() { 0.0 } else { 22.0 }
        };
        drawing.bounds = drawing
            .bounds
            .union(rect.grown(6.0))
            .union(Rect::around(Point(here.0, lowest), rect.size()));
        if node.presence == Presence::Coming {
            continue;
        }
        let is_placeholder = node.presence == Presence::Gone;
        let tone = if is_placeholder { Tone::Soft } else { node.tone };
        let group = |key: String, shapes: Vec<Shape>| Group {
            is_placeholder,
            ..Group::new(key, tone, shapes)
        };
        let half = Point(0.0, NODE_HEIGHT / 2.0);
        // A tree that grows from its leaves has nodes whose parent is still to come.
        let parent = node.parent.filter(|&parent| nodes[parent].presence != Presence::Coming);
        if let Some(parent) = parent {
            let branch =
                Shape::Path("branch".into(), format!("M{}L{}", centre(parent) + half, here - half));
            let home = match &node.home {
                Some(Home::Group(original)) => Some(Home::Group(branch_key(original))),
                Some(away @ Home::Away(_)) => Some(away.clone()),
                _ => None,
            };
            drawing.groups.push(Group { home, ..group(branch_key(&node.key), vec![branch]) });
        }
        if node.is_in_word {
            let letter = Point(here.0, word_row);
            let thread =
                Shape::Path("thread".into(), format!("M{}L{}", here + half, letter - half));
            drawing.groups.push(group(format!("thread {}", node.key), vec![thread]));
            let shapes = vec![
                Shape::Box("letter".into(), Rect::around(letter, rect.size())),
                Shape::Label(node.label.clone(), letter, FONT),
            ];
            drawing.groups.push(group(format!("letter {}", node.key), shapes));
        }
        let mut shapes =
            vec![Shape::Box("node".into(), rect), Shape::Label(node.label.clone(), here, FONT)];
        if !node.note.is_empty() {
            shapes.push(Shape::Label(node.note.clone(), here + Point(0.0, 28.0), FONT * 0.72));
        }
        let parent = parent.map(|parent| Home::Group(nodes[parent].key.clone()));
        drawing.groups.push(Group {
            is_current: node.is_current,
            home: if is_placeholder { None } else { node.home.clone().or(parent) },
            interaction: node.interaction.clone(),
            name: format!("{} {}", node.label, node.note),
            ..group(node.key.clone(), shapes)
        });
    }
    drawing
}

fn branch_key(child: &str) -> String {
    format!("branch {child}")
}

/// The top of the part of a large tree that is drawn, and which nodes that part holds.
fn visible_part(tree: &Tree, parents: &[Option<NodeId>], focus: NodeId) -> (NodeId, Vec<bool>) {
    if tree.nodes().len() <= MOST_NODES {
        return (Tree::ROOT, vec![true; tree.nodes().len()]);
    }
    let top =
        std::iter::successors(Some(focus), |&node| parents[node]).take(4).last().unwrap_or(focus);
    let mut is_open = vec![false; tree.nodes().len()];
    let (mut queue, mut count) = (VecDeque::from([(top, 0)]), 1);
    while let Some((node, depth)) = queue.pop_front() {
        let children = &tree.nodes()[node].children;
        if depth < 12 && count + children.len() <= MOST_NODES / 3 {
            (is_open[node], count) = (true, count + children.len());
            queue.extend(children.iter().map(|&child| (child, depth + 1)));
        }
    }
    (top, is_open)
}

/// A parse tree; `dress` gives each node its look. Of a large one, the part around `focus`; its cut
/// ends set `top`.
pub fn parse_tree(
    grammar: &Grammar,
    tree: &Tree,
    focus: NodeId,
    dress: impl Fn(NodeId, &mut Node),
) -> Drawing {
    let parents = tree.parents();
    let (top, is_open) = visible_part(tree, &parents, focus.min(tree.nodes().len() - 1));
    let ids = tree.walk(top, Order::Leftmost, |node| is_open[node]);
    let places: HashMap<NodeId, usize> = ids.iter().copied().zip(0..).collect();
    let node = |&id: &NodeId| {
        let own = &tree.nodes()[id];
        let mut node = Node {
            key: id.to_string(),
            parent: parents[id].and_then(|parent| places.get(&parent).copied()),
            label: own.symbol.map_or_else(Text::epsilon, |symbol| grammar.show(symbol)),
            is_in_word: own.symbol.is_some_and(|symbol| symbol.is_terminal()),
            ..Node::default()
        };
        dress(id, &mut node);
        if !is_open[id] && !own.children.is_empty() || id == top && top != Tree::ROOT {
            node.label.push(Text::math(if id == top { " ↑" } else { " ⋯" }));
            node.interaction = Interaction::click(Action::set(Setting::Top(Some(id))));
        }
        node
    };
    let nodes: Vec<Node> = ids.iter().map(node).collect();
    let has_child_shown = |&(at, &id): &(usize, &NodeId)| {
        nodes.get(at + 1).is_some_and(|next| next.presence != Presence::Coming)
            && is_open[id]
            && !tree.nodes()[id].children.is_empty()
    };
    let rules: Vec<String> = ids
        .iter()
        .enumerate()
        .filter(has_child_shown)
        .take(60)
        .map(|(_, &id)| tree.show_rule(grammar, id).to_string())
        .collect();
    draw(
        &nodes,
        true,
        format!(
            "Parse tree. Its rules from the top, left to right: {}.",
            if rules.is_empty() { "none yet".to_owned() } else { rules.join("; ") }
        ),
    )
}

/// A derivation under way: the nodes in the order of their replacement, and how many are done.
pub struct Growth<'a> {
    pub grammar: &'a Grammar,
    pub tree: &'a Tree,
    pub order: &'a [NodeId],
    pub done: usize,
    /// The step of the trace at which none is done.
    pub first_step: u64,
}

impl Growth<'_> {
    /// What is still to come has the presence `ahead`. Clicking a node goes to the step that
    /// replaces it.
    pub fn draw(
        &self,
        ahead: Presence,
        top: Option<NodeId>,
        dress: impl Fn(NodeId, &mut Node),
    ) -> Drawing {
        let turns: HashMap<NodeId, usize> = self.order.iter().copied().zip(1..).collect();
        let parents = self.tree.parents();
        let current = self.order[..self.done].last().copied();
        parse_tree(self.grammar, self.tree, top.or(current).unwrap_or(Tree::ROOT), |id, node| {
            let born = parents[id].map_or(0, |parent| turns[&parent]);
            node.presence = if born > self.done {
                ahead
            } else if born == self.done && born > 0 {
                Presence::Arriving
            } else {
                Presence::Here
            };
            node.is_current = Some(id) == current;
            node.tone = if node.is_current {
                Tone::Accent
            } else if node.presence == Presence::Arriving {
                Tone::Yes
            } else {
                Tone::Plain
            };
            if let Some(&turn) = turns.get(&id) {
                node.interaction = Interaction::click(
                    Action::seek(self.first_step + turn as u64).with(Setting::Top(None)),
                )
                .pointing(Target::Node(id));
            }
            dress(id, node);
        })
    }

    /// The forms so far, a line each, with the variable that is replaced next in the accent colour.
    pub fn card(&self, title: &str) -> Card {
        // Forms that wrap over several lines are hard to tell apart, so only the last few are
        // shown.
        let is_long = self.tree.frontier(&self.order[..self.done]).len() > 24;
        let lines = window(self.done + 1, self.done, if is_long { 2 } else { 40 }).map(|turn| {
            let frontier = self.tree.frontier(&self.order[..turn]);
            let is_next =
                |at: usize| turn + 1 == self.done && self.order.get(turn) == Some(&frontier[at]);
            let form = self.grammar.show_form_toned(&self.tree.symbols(&frontier), |at| {
                if is_next(at) { Tone::Accent } else { Tone::Plain }
            });
            let text = Text::formula(if turn == 0 { "{}" } else { "⇒ {}" }, vec![form]);
            Line::clickable(text, Action::seek(self.first_step + turn as u64))
                .current_if(turn == self.done)
        });
        Card { is_sequence: true, ..Card::new(title, lines) }
    }
}
