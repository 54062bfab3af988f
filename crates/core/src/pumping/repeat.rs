//! A variable that occurs twice on one path of a parse tree, and the trees that pumping it gives.

use super::Division;
use crate::grammar::Grammar;
use crate::limit::{Limit, TREE_NODES};
use crate::tree::{Node, NodeId, Tree};
use num_bigint::BigUint;

/// For a grammar in Chomsky normal form with `k` variables, `2ᵏ`: a tree in which no path repeats a
/// variable has at most `2ᵏ⁻¹` leaves.
pub fn pumping_constant(grammar: &Grammar) -> BigUint {
    BigUint::from(1u8) << grammar.used_variables().len()
}

/// The variables on a longest path, from the root down.
pub fn longest_path(tree: &Tree) -> Vec<NodeId> {
    let mut heights = vec![0; tree.nodes.len()];
    for node in tree.preorder().into_iter().rev() {
        heights[node] =
            tree.nodes[node].children.iter().map(|&child| heights[child] + 1).max().unwrap_or(0);
    }
    let deepest_child = |&node: &NodeId| {
        tree.nodes[node].children.iter().copied().rev().max_by_key(|&child| heights[child])
    };
    std::iter::successors(Some(Tree::ROOT), deepest_child)
        .filter(|&node| tree.nodes[node].variable().is_some())
        .collect()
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

impl Repeat {
    /// Up to `most` repeats. The one that the proof takes, the lowest on a longest path, comes
    /// first.
    pub fn all(tree: &Tree, most: usize) -> Vec<Repeat> {
        let (spans, parents, path) = (tree.spans(), tree.parents(), longest_path(tree));
        let pair = |upper: NodeId, lower: NodeId| {
            let is_repeat = tree.nodes[upper].symbol == tree.nodes[lower].symbol
                && spans[upper] != spans[lower];
            is_repeat.then(|| Repeat {
                upper,
                lower,
                division: Division([
                    spans[upper].start,
                    spans[lower].start,
                    spans[lower].end,
                    spans[upper].end,
                ]),
            })
        };
        let lowest = (0..path.len())
            .rev()
            .find_map(|at| path[at + 1..].iter().find_map(|&lower| pair(path[at], lower)));
        let above = |lower: NodeId| {
            std::iter::successors(parents[lower], |&node| parents[node])
                .filter_map(move |upper| pair(upper, lower))
        };
        let others =
            tree.preorder().into_iter().flat_map(above).filter(|&repeat| Some(repeat) != lowest);
        lowest.into_iter().chain(others).take(most).collect()
    }

    /// The tree for `uvⁱwxⁱy`, in preorder, with each node's zone and the node of `tree` that it
    /// copies.
    pub fn pump(self, tree: &Tree, times: usize) -> Result<(Tree, Vec<(Zone, NodeId)>), Limit> {
        let (mut nodes, mut origins): (Vec<Node>, Vec<(Zone, NodeId)>) = Default::default();
        let enter = |copy: usize| {
            if copy < times { (Zone::Copy(copy), self.upper) } else { (Zone::Inner, self.lower) }
        };
        let mut pending: Vec<(Zone, NodeId, Option<NodeId>)> =
            vec![(Zone::Outer, Tree::ROOT, None)];
        while let Some((zone, source, parent)) = pending.pop() {
            TREE_NODES.check(nodes.len())?;
            let (zone, source) = match zone {
                Zone::Outer if source == self.upper => enter(0),
                Zone::Copy(copy) if source == self.lower => enter(copy + 1),
                _ => (zone, source),
            };
            let id = nodes.len();
            parent.into_iter().for_each(|parent| nodes[parent].children.push(id));
            nodes.push(Node { children: Vec::new(), ..tree.nodes[source] });
            origins.push((zone, source));
            pending.extend(
                tree.nodes[source].children.iter().rev().map(|&child| (zone, child, Some(id))),
            );
        }
        Ok((Tree { nodes }, origins))
    }
}
