//! Draws a parse tree, or a part of one that is too large.

use super::drawing::{Kind, Node, draw};
use crate::frame::Presence;
use crate::frame::drawing::Drawing;
use crate::frame::interaction::Interaction;
use crate::inputs::action::Action;
use crate::inputs::settings::Setting;
use crate::pictures::layout::tree::PreorderId;
use cflab_core::grammar::Grammar;
use cflab_core::text::Text;
use cflab_core::tree::{NodeId, Order, Tree};
use std::collections::{HashMap, VecDeque};

/// A larger tree is drawn only around the node in focus.
pub const MOST_NODES: usize = 320;
/// The part that is drawn then begins this many levels above the focus, and has these bounds.
const LEVELS_ABOVE_FOCUS: usize = 3;
const MOST_NODES_IN_PART: usize = MOST_NODES / 3;
const DEEPEST_IN_PART: usize = 12;
const MOST_RULES_DESCRIBED: usize = 60;

/// The part of a tree that is drawn.
struct VisiblePart {
    top: NodeId,
    /// For each node of the tree, whether its children are drawn.
    is_open: Vec<bool>,
}

impl VisiblePart {
    /// All of a small tree. Of a large one, as much as fits under a node a few levels above
    /// `focus`.
    fn around(focus: NodeId, tree: &Tree, parents: &[Option<NodeId>]) -> VisiblePart {
        let node_count = tree.nodes().len();
        if node_count <= MOST_NODES {
            return VisiblePart { top: Tree::ROOT, is_open: vec![true; node_count] };
        }
        let mut top = focus;
        for _ in 0..LEVELS_ABOVE_FOCUS {
            top = parents[top].unwrap_or(top);
        }

        // Nodes are opened level by level, so that the room goes to those nearest to the top.
        let mut is_open = vec![false; node_count];
        let mut visible_count = 1;
        let mut queue = VecDeque::from([(top, 0)]);
        while let Some((node, depth)) = queue.pop_front() {
            let children = &tree.nodes()[node].children;
            if depth < DEEPEST_IN_PART && visible_count + children.len() <= MOST_NODES_IN_PART {
                is_open[node] = true;
                visible_count += children.len();
                queue.extend(children.iter().map(|&child| (child, depth + 1)));
            }
        }
        VisiblePart { top, is_open }
    }

    /// If the tree goes on unseen at this node, the sign that says so.
    fn sign_of_cut(&self, id: NodeId, tree: &Tree) -> Option<&'static str> {
        let hides_children = !self.is_open[id] && !tree.nodes()[id].children.is_empty();
        let hides_parent = id == self.top && id != Tree::ROOT;
        if !hides_children && !hides_parent {
            None
        } else if id == self.top {
            Some(" ↑")
        } else {
            Some(" ⋯")
        }
    }
}

/// A parse tree; `dress` gives each node its look. Of a large one, only the part around `focus` is
/// drawn, and a click on a node where it is cut off asks for the part around that node.
pub fn parse_tree(
    grammar: &Grammar,
    tree: &Tree,
    focus: NodeId,
    dress: impl Fn(NodeId, &mut Node),
) -> Drawing {
    let parents = tree.parents();
    let part = VisiblePart::around(focus.min(tree.nodes().len() - 1), tree, &parents);
    let ids = tree.walk(part.top, Order::Leftmost, |id| part.is_open[id]);
    let preorder_ids: HashMap<NodeId, PreorderId> =
        ids.iter().copied().zip((0..).map(PreorderId)).collect();

    let mut nodes = Vec::new();
    for &id in &ids {
        let symbol = tree.nodes()[id].symbol;
        let mut node = Node {
            key: id.to_string(),
            parent: parents[id].and_then(|parent| preorder_ids.get(&parent).copied()),
            label: symbol.map_or_else(Text::epsilon, |symbol| grammar.show(symbol)),
            is_in_word: symbol.is_some_and(|symbol| symbol.is_terminal()),
            ..Node::default()
        };
        dress(id, &mut node);
        if let Some(sign) = part.sign_of_cut(id, tree) {
            node.label.push(Text::math(sign));
            node.interaction = Interaction::click(Action::set(Setting::Top(Some(id))));
        }
        nodes.push(node);
    }

    let mut expanded = Vec::new();
    // In preorder, a node's first child comes right after it.
    for (&id, next) in ids.iter().zip(nodes.iter().skip(1)) {
        let has_children = part.is_open[id] && !tree.nodes()[id].children.is_empty();
        if has_children && next.presence != Presence::Coming {
            expanded.push(id);
        }
    }
    draw(&nodes, Kind::Parse, description(grammar, tree, &expanded))
}

/// The tree in words: the rules at the nodes whose children are drawn.
fn description(grammar: &Grammar, tree: &Tree, expanded: &[NodeId]) -> String {
    let described = expanded.iter().take(MOST_RULES_DESCRIBED);
    let rules: Vec<String> = described.map(|&id| tree.show_rule(grammar, id).to_string()).collect();
    let list = if rules.is_empty() { "none yet".to_owned() } else { rules.join("; ") };
    format!("Parse tree. Its rules from the top, left to right: {list}.")
}
