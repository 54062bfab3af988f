//! The computation tree, level by level. Only this drawing is bounded; verdicts do not come from
//! it.

use super::{Configuration, Pda};
use crate::word::Word;
use rustc_hash::FxHashSet;

/// What becomes of a node of the computation tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[doc(hidden)]
pub enum Fate {
    /// Its children are on the next level.
    GoesOn,
    /// It accepts, and is not followed further.
    Accepts,
    /// It does not accept, and no move fits.
    DeadEnd,
    /// The same configuration stands earlier in the tree.
    Repeated,
    /// It goes on, beyond the bound of the drawing.
    Cut,
}

/// A node of the computation tree.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[doc(hidden)]
pub struct Branch {
    /// Where the machine stands here.
    pub configuration: Configuration,
    /// The node above, and the number of the move from it.
    pub parent: Option<(usize, usize)>,
    /// The number of moves from the root.
    pub level: usize,
    /// Whether it has children, and if not, why.
    pub fate: Fate,
}

/// The nodes of the tree, level by level.
#[derive(Clone, Debug)]
#[doc(hidden)]
pub struct Branches(Vec<Branch>);

impl Branches {
    /// Grows the tree by whole levels, for as long as it has at most `most` nodes in all.
    pub fn new(pda: &Pda, word: &Word, most: usize) -> Branches {
        let mut nodes: Vec<Branch> = Vec::new();
        let mut seen = FxHashSet::default();
        // The configurations of the coming level, each with its parent.
        let mut next_level = vec![(pda.initial_configuration(), None)];
        for level in 0.. {
            let level_start = nodes.len();
            for (configuration, parent) in std::mem::take(&mut next_level) {
                let options = pda.options(&configuration, word);
                let is_new = seen.insert(configuration.clone());
                let fate = if !is_new {
                    Fate::Repeated
                } else if pda.accepts_at(&configuration, word) {
                    Fate::Accepts
                } else if options.is_empty() {
                    Fate::DeadEnd
                } else {
                    Fate::GoesOn
                };
                if fate == Fate::GoesOn {
                    // With more than `most` children the next level is left out anyway.
                    for number in options.into_iter().take(most + 1) {
                        let child = configuration.after(&pda.moves[number]);
                        next_level.push((child, Some((nodes.len(), number))));
                    }
                }
                nodes.push(Branch { configuration, parent, level, fate });
            }
            if next_level.is_empty() || nodes.len() + next_level.len() > most {
                cut_off(&mut nodes[level_start..]);
                break;
            }
        }
        Branches(nodes)
    }

    /// The root comes first. A node is known by its place here.
    pub fn nodes(&self) -> &[Branch] {
        &self.0
    }

    /// The level of the deepest nodes.
    pub fn last_level(&self) -> usize {
        self.nodes().last().map_or(0, |node| node.level)
    }

    /// Whether some branch goes on beyond the last level.
    pub fn is_cut(&self) -> bool {
        self.nodes().iter().any(|node| node.fate == Fate::Cut)
    }

    /// The moves that lead to a node.
    pub fn moves_to(&self, mut node: usize) -> Vec<usize> {
        let mut moves = Vec::new();
        while let Some((parent, number)) = self.nodes()[node].parent {
            moves.push(number);
            node = parent;
        }
        moves.reverse();
        moves
    }
}

/// Marks the nodes of the last level whose children are left out.
fn cut_off(last_level: &mut [Branch]) {
    for node in last_level {
        if node.fate == Fate::GoesOn {
            node.fate = Fate::Cut;
        }
    }
}
