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

    fn is_leaf(&self) -> bool {
        self.children.is_empty()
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
        let first_child = self.nodes.len();
        self.nodes.extend(rule.body.iter().map(|&symbol| Node::leaf(Some(symbol))));
        if rule.body.is_empty() {
            self.nodes.push(Node::leaf(None));
        }
        self.nodes[node].rule = Some(number);
        self.nodes[node].children = (first_child..self.nodes.len()).collect();
    }

    /// Hangs a copy of `subtree` under `parent`, as its last child.
    pub(crate) fn graft(&mut self, parent: NodeId, subtree: &Tree) {
        let offset = self.nodes.len();
        self.nodes[parent].children.push(offset);
        for node in &subtree.nodes {
            let children = node.children.iter().map(|child| child + offset).collect();
            self.nodes.push(Node { children, ..*node });
        }
    }

    /// The children of a node that are variables, from left to right.
    pub(crate) fn variable_children(
        &self,
        node: NodeId,
    ) -> impl DoubleEndedIterator<Item = NodeId> {
        let children = self.nodes[node].children.iter().copied();
        children.filter(|&child| self.nodes[child].variable().is_some())
    }

    /// The nodes from `top` down, parents first, and children from the side that `order` names. It
    /// goes below a node only if `is_open` holds for that node.
    pub fn walk(&self, top: NodeId, order: Order, is_open: impl Fn(NodeId) -> bool) -> Vec<NodeId> {
        let mut visited = Vec::new();
        let mut pending = vec![top];
        while let Some(node) = pending.pop() {
            visited.push(node);
            if self.nodes[node].is_leaf() || !is_open(node) {
                continue;
            }
            // The child that is pushed last is visited first.
            let children = self.nodes[node].children.iter();
            match order {
                Order::Leftmost => pending.extend(children.rev()),
                Order::Rightmost => pending.extend(children),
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
        let preorder = self.preorder();
        let mut new_ids = vec![0; self.nodes.len()];
        for (new_id, &node) in preorder.iter().enumerate() {
            new_ids[node] = new_id;
        }
        let renumbered = |&node: &NodeId| {
            let children = self.nodes[node].children.iter().map(|&child| new_ids[child]).collect();
            Node { children, ..self.nodes[node] }
        };
        Tree { nodes: preorder.iter().map(renumbered).collect() }
    }

    /// The inner nodes in the order in which the derivation replaces them.
    pub fn derivation(&self, order: Order) -> Vec<NodeId> {
        let mut nodes = self.walk(Tree::ROOT, order, |_| true);
        nodes.retain(|&node| !self.nodes[node].is_leaf());
        nodes
    }

    /// The nodes of the sentential form once the rules at `applied` are applied. ε leaves are left
    /// out.
    pub fn frontier(&self, applied: &[NodeId]) -> Vec<NodeId> {
        let mut is_applied = vec![false; self.nodes.len()];
        for &node in applied {
            is_applied[node] = true;
        }
        let mut nodes = self.walk(Tree::ROOT, Order::Leftmost, |node| is_applied[node]);
        nodes.retain(|&node| !is_applied[node] && self.nodes[node].symbol.is_some());
        nodes
    }

    /// The symbols at these nodes. ε leaves are left out.
    pub fn symbols(&self, nodes: &[NodeId]) -> Vec<Symbol> {
        nodes.iter().filter_map(|&node| self.nodes[node].symbol).collect()
    }

    /// The leaves from left to right.
    pub fn yielded(&self) -> Vec<Symbol> {
        let inner_nodes = self.derivation(Order::Leftmost);
        self.symbols(&self.frontier(&inner_nodes))
    }

    /// For each node, the positions of its leaves in the yield.
    pub fn spans(&self) -> Vec<Range<usize>> {
        let preorder = self.preorder();
        let mut spans = vec![0..0; self.nodes.len()];
        let mut position = 0;
        for &node in &preorder {
            let start = position;
            if self.nodes[node].is_leaf() && self.nodes[node].symbol.is_some() {
                position += 1;
            }
            spans[node] = start..position;
        }
        // An inner node ends where its last child does. In this order, children come first.
        for &node in preorder.iter().rev() {
            if let Some(&last_child) = self.nodes[node].children.last() {
                spans[node].end = spans[last_child].end;
            }
        }
        spans
    }

    /// For each node, its parent.
    pub fn parents(&self) -> Vec<Option<NodeId>> {
        let mut parents = vec![None; self.nodes.len()];
        for (parent, node) in self.nodes.iter().enumerate() {
            for &child in &node.children {
                parents[child] = Some(parent);
            }
        }
        parents
    }

    /// The topmost places at which two trees of one word choose another rule or another split, as
    /// pairs of nodes.
    pub fn differences(&self, other: &Tree) -> Vec<(NodeId, NodeId)> {
        let our_spans = self.spans();
        let their_spans = other.spans();
        let span_the_same =
            |(ours, theirs): (NodeId, NodeId)| our_spans[ours] == their_spans[theirs];
        let mut differences = Vec::new();
        let mut pending = vec![(Tree::ROOT, Tree::ROOT)];
        while let Some((ours, theirs)) = pending.pop() {
            let our_children = self.nodes[ours].children.iter().copied();
            let their_children = other.nodes[theirs].children.iter().copied();
            let child_pairs = our_children.zip(their_children);
            let is_same_rule = self.nodes[ours].rule == other.nodes[theirs].rule;
            if is_same_rule && child_pairs.clone().all(span_the_same) {
                pending.extend(child_pairs.rev());
            } else {
                differences.push((ours, theirs));
            }
        }
        differences
    }
}
