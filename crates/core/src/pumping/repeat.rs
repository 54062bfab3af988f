//! A variable that occurs twice on one path of a parse tree, and the trees that pumping it gives.

use super::Division;
use crate::grammar::Grammar;
use crate::limit::{Limit, TREE_NODES};
use crate::tree::{Node, NodeId, Tree};
use num_bigint::BigUint;
use std::ops::Range;

/// For a grammar in Chomsky normal form with `k` variables, `2ᵏ`: a tree in which no path repeats a
/// variable has at most `2ᵏ⁻¹` leaves.
pub fn pumping_constant(grammar: &Grammar) -> BigUint {
    BigUint::from(1u8) << grammar.used_variables().len()
}

/// The variables on a longest path, from the root down. Of several, it is the leftmost.
pub fn longest_path(tree: &Tree) -> Vec<NodeId> {
    let heights = heights(tree);
    let mut path = Vec::new();
    let mut next = Some(Tree::ROOT);
    while let Some(node) = next {
        if tree.nodes[node].variable().is_some() {
            path.push(node);
        }
        // `max_by_key` takes the last of equals, so going from the right gives the leftmost.
        let children = tree.nodes[node].children.iter().copied();
        next = children.rev().max_by_key(|&child| heights[child]);
    }
    path
}

/// For each node, the number of edges on the longest path down to a leaf.
fn heights(tree: &Tree) -> Vec<usize> {
    let mut heights = vec![0; tree.nodes.len()];
    // In reversed preorder, children come before their parent.
    for node in tree.preorder().into_iter().rev() {
        for &child in &tree.nodes[node].children {
            heights[node] = heights[node].max(heights[child] + 1);
        }
    }
    heights
}

/// Two nodes of one variable, the lower below the upper and with a shorter yield.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Repeat {
    /// The node that yields `vwx`.
    pub upper: NodeId,
    /// The node that yields `w`.
    pub lower: NodeId,
    /// How the two cut the tree's word.
    pub division: Division,
}

/// Where a node of a pumped tree comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zone {
    /// Outside the upper node: it gives `u` and `y`.
    Outer,
    /// In this copy, counted from 0, of the part between the two nodes: it gives `v` and `x`.
    Copy(usize),
    /// Under the lower node: it gives `w`.
    Inner,
}

/// A node that is still to be copied into a pumped tree.
struct PendingCopy {
    /// The zone of its parent.
    zone: Zone,
    /// The node in the original tree.
    source: NodeId,
    /// Its parent in the pumped tree.
    parent: Option<NodeId>,
}

impl Repeat {
    /// Up to `most` repeats. The one that the proof takes, the lowest on a longest path, comes
    /// first.
    pub fn all(tree: &Tree, most: usize) -> Vec<Repeat> {
        let spans = tree.spans();
        let parents = tree.parents();
        let lowest = Repeat::lowest_on_longest_path(tree, &spans);
        let mut repeats = Vec::from_iter(lowest);
        'search: for lower in tree.preorder() {
            let ancestors = std::iter::successors(parents[lower], |&node| parents[node]);
            for upper in ancestors {
                if repeats.len() >= most {
                    break 'search;
                }
                if let Some(repeat) = Repeat::between(upper, lower, tree, &spans)
                    && Some(repeat) != lowest
                {
                    repeats.push(repeat);
                }
            }
        }
        repeats.truncate(most);
        repeats
    }

    /// The first repeat that one meets on going up a longest path. `spans` has each node's
    /// positions in the word.
    fn lowest_on_longest_path(tree: &Tree, spans: &[Range<usize>]) -> Option<Repeat> {
        let path = longest_path(tree);
        for (depth, &upper) in path.iter().enumerate().rev() {
            for &lower in &path[depth + 1..] {
                if let Some(repeat) = Repeat::between(upper, lower, tree, spans) {
                    return Some(repeat);
                }
            }
        }
        None
    }

    /// The repeat that a node forms with one below it, if any. With equal yields they form none, as
    /// `v` and `x` would both be empty.
    fn between(
        upper: NodeId,
        lower: NodeId,
        tree: &Tree,
        spans: &[Range<usize>],
    ) -> Option<Repeat> {
        let vwx = &spans[upper];
        let w = &spans[lower];
        if tree.nodes[upper].symbol != tree.nodes[lower].symbol || vwx == w {
            return None;
        }
        Some(Repeat { upper, lower, division: Division([vwx.start, w.start, w.end, vwx.end]) })
    }

    /// The tree for `uvⁱwxⁱy`, in preorder, with each node's zone and the node of `tree` that it
    /// copies.
    pub fn pump(self, tree: &Tree, times: usize) -> Result<(Tree, Vec<(Zone, NodeId)>), Limit> {
        // The zone and the node to copy where the repeated variable comes, after so many copies of
        // the middle piece: the upper node for another copy, or the lower one once there are
        // enough.
        let after_copies = |copies: usize| {
            if copies < times {
                (Zone::Copy(copies), self.upper)
            } else {
                (Zone::Inner, self.lower)
            }
        };
        let mut nodes: Vec<Node> = Vec::new();
        let mut origins = Vec::new();
        let mut pending = vec![PendingCopy { zone: Zone::Outer, source: Tree::ROOT, parent: None }];
        while let Some(PendingCopy { zone, source, parent }) = pending.pop() {
            TREE_NODES.check(nodes.len())?;
            let (zone, source) = match zone {
                Zone::Outer if source == self.upper => after_copies(0),
                Zone::Copy(copy) if source == self.lower => after_copies(copy + 1),
                _ => (zone, source),
            };
            let new_node = nodes.len();
            if let Some(parent) = parent {
                nodes[parent].children.push(new_node);
            }
            nodes.push(Node { children: Vec::new(), ..tree.nodes[source] });
            origins.push((zone, source));
            for &child in tree.nodes[source].children.iter().rev() {
                pending.push(PendingCopy { zone, source: child, parent: Some(new_node) });
            }
        }
        Ok((Tree { nodes }, origins))
    }
}
