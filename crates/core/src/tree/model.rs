//! A parse tree as a flat list of nodes, and the derivations that can be read off it.

use crate::grammar::{Rule, Symbol, Variable};
use std::ops::Range;

/// The place of a node in [`Tree::nodes`].
pub type NodeId = usize;

/// One symbol in a parse tree.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Node {
    /// `None` for an ε leaf.
    pub symbol: Option<Symbol>,
    /// The number of the rule applied here, if one is.
    pub rule: Option<usize>,
    /// From left to right. A rule with an empty body has one child, the ε leaf.
    pub children: Vec<NodeId>,
}

impl Node {
    pub(crate) fn leaf(symbol: Option<Symbol>) -> Node {
        Node { symbol, rule: None, children: Vec::new() }
    }

    /// `None` for a terminal or an ε leaf.
    pub fn variable(&self) -> Option<Variable> {
        self.symbol?.variable()
    }
}

/// Which variable a derivation replaces next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    /// The first variable of the form.
    #[default]
    Leftmost,
    /// The last variable of the form.
    Rightmost,
}

/// A parse tree, perhaps with variables among its leaves. It is flat, so no depth can overflow the
/// stack.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Tree {
    pub(crate) nodes: Vec<Node>,
}

impl Tree {
    /// The node at the top of every tree.
    pub const ROOT: NodeId = 0;

    /// A tree of one node, to be grown by [`Tree::expand`].
    pub fn new(root: Variable) -> Tree {
        Tree { nodes: vec![Node::leaf(Some(root.into()))] }
    }

    /// Indexed by [`NodeId`]. Only the root has a fixed place.
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// Applies `rule`, which has this `number` in its grammar, at a leaf.
    pub fn expand(&mut self, node: NodeId, number: usize, rule: &Rule) {
        let first = self.nodes.len();
        self.nodes.extend(rule.body.iter().map(|&symbol| Node::leaf(Some(symbol))));
        if rule.body.is_empty() {
            self.nodes.push(Node::leaf(None));
        }
        self.nodes[node].rule = Some(number);
        self.nodes[node].children = (first..self.nodes.len()).collect();
    }

    /// Hangs a copy of `subtree` under `parent`, as its last child.
    pub(crate) fn graft(&mut self, parent: NodeId, subtree: &Tree) {
        let offset = self.nodes.len();
        self.nodes[parent].children.push(offset);
        let moved = |node: &Node| Node {
            children: node.children.iter().map(|child| child + offset).collect(),
            ..*node
        };
        self.nodes.extend(subtree.nodes.iter().map(moved));
    }

    /// The nodes from `top` down, parents first, not going below nodes that are not `open`.
    pub fn walk(&self, top: NodeId, order: Order, is_open: impl Fn(NodeId) -> bool) -> Vec<NodeId> {
        let mut visited = Vec::new();
        let mut pending = vec![top];
        while let Some(node) = pending.pop() {
            visited.push(node);
            let children = self.nodes[node].children.iter().filter(|_| is_open(node));
            if order == Order::Leftmost {
                pending.extend(children.rev())
            } else {
                pending.extend(children)
            }
        }
        visited
    }

    /// All nodes, parents before children and from left to right.
    pub fn preorder(&self) -> Vec<NodeId> {
        self.walk(Tree::ROOT, Order::Leftmost, |_| true)
    }

    /// The same tree with its nodes numbered in preorder, so that equal trees compare equal.
    #[must_use]
    pub(crate) fn in_preorder(&self) -> Tree {
        let order = self.preorder();
        let mut numbers = vec![0; self.nodes.len()];
        order.iter().enumerate().for_each(|(number, &node)| numbers[node] = number);
        let renumbered = |&node: &NodeId| {
            let children = self.nodes[node].children.iter().map(|&child| numbers[child]).collect();
            Node { children, ..self.nodes[node] }
        };
        Tree { nodes: order.iter().map(renumbered).collect() }
    }

    /// The inner nodes in the order in which the derivation replaces them.
    pub fn derivation(&self, order: Order) -> Vec<NodeId> {
        self.walk(Tree::ROOT, order, |_| true)
            .into_iter()
            .filter(|&node| !self.nodes[node].children.is_empty())
            .collect()
    }

    /// The nodes of the sentential form once the rules at `applied` are applied. ε leaves are left
    /// out.
    pub fn frontier(&self, applied: &[NodeId]) -> Vec<NodeId> {
        let mut is_open = vec![false; self.nodes.len()];
        applied.iter().for_each(|&node| is_open[node] = true);
        let visited = self.walk(Tree::ROOT, Order::Leftmost, |node| is_open[node]);
        visited
            .into_iter()
            .filter(|&node| !is_open[node] && self.nodes[node].symbol.is_some())
            .collect()
    }

    /// The symbols at these nodes. ε leaves are left out.
    pub fn symbols(&self, nodes: &[NodeId]) -> Vec<Symbol> {
        nodes.iter().filter_map(|&node| self.nodes[node].symbol).collect()
    }

    /// The leaves from left to right.
    pub fn yielded(&self) -> Vec<Symbol> {
        self.symbols(&self.frontier(&self.derivation(Order::Leftmost)))
    }

    /// For each node, the positions of its leaves in the yield.
    pub fn spans(&self) -> Vec<Range<usize>> {
        let order = self.preorder();
        let mut spans = vec![0..0; self.nodes.len()];
        let mut position = 0;
        for &node in &order {
            let width = usize::from(
                self.nodes[node].children.is_empty() && self.nodes[node].symbol.is_some(),
            );
            spans[node] = position..position + width;
            position += width;
        }
        for &node in order.iter().rev() {
            if let Some(&last) = self.nodes[node].children.last() {
                spans[node].end = spans[last].end;
            }
        }
        spans
    }

    /// For each node, its parent.
    pub fn parents(&self) -> Vec<Option<NodeId>> {
        let mut parents = vec![None; self.nodes.len()];
        for (parent, node) in self.nodes.iter().enumerate() {
            node.children.iter().for_each(|&child| parents[child] = Some(parent));
        }
        parents
    }

    /// The topmost places at which two trees of one word choose another rule or another split, as
    /// pairs of nodes.
    pub fn differences(&self, other: &Tree) -> Vec<(NodeId, NodeId)> {
        let (own_spans, other_spans) = (self.spans(), other.spans());
        let mut differences = Vec::new();
        let mut pending = vec![(Tree::ROOT, Tree::ROOT)];
        while let Some((own, theirs)) = pending.pop() {
            let pairs = self.nodes[own]
                .children
                .iter()
                .copied()
                .zip(other.nodes[theirs].children.iter().copied());
            let splits_alike =
                pairs.clone().all(|(own, theirs)| own_spans[own] == other_spans[theirs]);
            if self.nodes[own].rule == other.nodes[theirs].rule && splits_alike {
                pending.extend(pairs.rev());
            } else {
                differences.push((own, theirs));
            }
        }
        differences
    }
}
