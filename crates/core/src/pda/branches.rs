//! The computation tree, level by level. Only this drawing is bounded; verdicts do not come from
//! it.

use super::{Configuration, Pda};
use crate::word::Word;
use rustc_hash::FxHashSet;

/// What becomes of a node of the computation tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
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
pub struct Branches(Vec<Branch>);

impl Branches {
    /// Whole levels only, with at most `most` nodes in all.
    pub fn new(pda: &Pda, word: &Word, most: usize) -> Branches {
        let mut nodes: Vec<Branch> = Vec::new();
        let mut seen = FxHashSet::default();
        let mut next = vec![(pda.initial_configuration(), None)];
        for level in 0.. {
            let first = nodes.len();
            for (configuration, parent) in std::mem::take(&mut next) {
                let options = pda.options(&configuration, word);
                let fate = match seen.insert(configuration.clone()) {
                    false => Fate::Repeated,
                    true if pda.accepts_at(&configuration, word) => Fate::Accepts,
                    true if options.is_empty() => Fate::DeadEnd,
                    true => Fate::GoesOn,
                };
                for number in options.into_iter().filter(|_| fate == Fate::GoesOn).take(most + 1) {
                    let mut after = configuration.clone();
                    after.apply(&pda.moves[number]);
                    next.push((after, Some((nodes.len(), number))));
                }
                nodes.push(Branch { configuration, parent, level, fate });
            }
            if next.is_empty() || nodes.len() + next.len() > most {
                nodes[first..]
                    .iter_mut()
                    .filter(|node| node.fate == Fate::GoesOn)
                    .for_each(|node| node.fate = Fate::Cut);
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
        self.0.last().map_or(0, |node| node.level)
    }

    /// The moves that lead to a node.
    pub fn moves_to(&self, node: usize) -> Vec<usize> {
        let upwards =
            std::iter::successors(self.0[node].parent, |&(above, _)| self.0[above].parent);
        let mut moves: Vec<usize> = upwards.map(|(_, number)| number).collect();
        moves.reverse();
        moves
    }
}
