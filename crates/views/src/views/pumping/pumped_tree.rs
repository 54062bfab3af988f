//! The tree at each step of the proof: which nodes are lit, and where the copies come from as it is
//! pumped.
//!
//! The repeat is two nodes with the same variable on one path. It cuts the tree into an outer, a
//! middle and an inner piece, and pumping copies the middle one.

use super::pieces::{self, Pieces, node_key, piece_of, with_room_for_pieces};
use crate::frame::drawing::Drawing;
use crate::frame::interaction::Interaction;
use crate::pictures::tree::{MOST_NODES, parse_tree};
use cflab_core::Limit;
use cflab_core::grammar::Grammar;
use cflab_core::pumping::{Division, Piece, Proof, ProofStep, Zone};
use cflab_core::text::Tone;
use cflab_core::tree::{NodeId, Tree};
use std::ops::Range;

/// Room is kept for up to `planned_copies` middle pieces, so that pumping leaves the scale as it
/// is. Of a large tree, the part around `chosen_node` is drawn, or else that around the inner
/// piece. `click` says what a click on a copy of a node of the proof's own tree does.
pub fn draw(
    grammar: &Grammar,
    proof: &Proof,
    step: ProofStep,
    planned_copies: usize,
    chosen_node: Option<NodeId>,
    click: impl Fn(NodeId) -> Interaction,
) -> Result<Drawing, Limit> {
    let repeat = proof.repeat();
    let (tree, origins) = repeat.pump(proof.tree(), step.exponent().unwrap_or(1))?;
    let spans = proof.tree().spans();
    let is_lowest_repeat = proof.is_lowest_repeat();
    let inner_root = origins.iter().position(|(zone, _)| *zone == Zone::Inner);
    let focus = chosen_node.or(inner_root).unwrap_or(Tree::ROOT);
    let mut drawing = parse_tree(grammar, &tree, focus, |id, node| {
        let (zone, source) = origins[id];
        let role = Role {
            piece: piece_of(zone),
            is_upper: source == repeat.upper,
            is_repeated: source == repeat.upper || source == repeat.lower,
            is_on_path: proof.path().contains(&source),
            is_repeat_lowest: is_lowest_repeat,
            side_tone: side_tone(&spans[source], repeat.division),
        };
        node.tone = role.tone(step);
        node.key = node_key(zone, source);
        node.home = pieces::home(zone, |zone| node_key(zone, source));
        node.interaction = click(source);
    });
    // A tree that is drawn only in part has no outline to shade.
    if step >= ProofStep::Parts && tree.nodes().len() <= MOST_NODES {
        Pieces { tree: &tree, origins: &origins, proof, step }.shade(&mut drawing);
    }
    if step.exponent().is_some() {
        keep_room(&mut drawing, grammar, proof, planned_copies);
    }
    Ok(drawing)
}

/// Widens the drawing's bounds to hold the tree with any number of copies up to `planned_copies`.
fn keep_room(drawing: &mut Drawing, grammar: &Grammar, proof: &Proof, planned_copies: usize) {
    for copies in 1..=planned_copies {
        // Once a tree is past the limit, so are those with more copies.
        let Ok((tree, _)) = proof.repeat().pump(proof.tree(), copies) else { break };
        let planned = parse_tree(grammar, &tree, Tree::ROOT, |_, _| {});
        drawing.bounds = drawing.bounds.union(with_room_for_pieces(planned.bounds));
    }
}

/// For a node in the middle piece, by the positions that it yields: the colour of `v` if they lie
/// before `w`, and that of `x` if they lie after it.
fn side_tone(span: &Range<usize>, division: Division) -> Tone {
    let Division([_, w_begins, x_begins, _]) = division;
    if span.end <= w_begins {
        Tone::Left
    } else if span.start >= x_begins {
        Tone::Right
    } else {
        Tone::Plain
    }
}

/// What a node is to the proof.
struct Role {
    piece: Piece,
    /// It is the upper of the repeat's two nodes, or a copy of that.
    is_upper: bool,
    /// The same for either of the two.
    is_repeated: bool,
    /// It lies on the longest path.
    is_on_path: bool,
    /// The repeat is the lowest on the longest path, so the path stays lit while the repeat is
    /// shown.
    is_repeat_lowest: bool,
    /// Its colour if it is in the middle piece: that of `v`, that of `x`, or none.
    side_tone: Tone,
}

impl Role {
    fn tone(&self, step: ProofStep) -> Tone {
        match step {
            ProofStep::Path if self.is_on_path => Tone::Yes,
            ProofStep::Repeat if self.is_repeated => Tone::Accent,
            ProofStep::Repeat if self.is_on_path && self.is_repeat_lowest => Tone::Yes,
            ProofStep::Parts | ProofStep::Pump(_) => self.tone_of_part(),
            ProofStep::Derivation(piece) if piece == self.piece => self.tone_of_part(),
            ProofStep::Derivation(piece) if self.is_foot_of(piece) => Tone::Accent,
            ProofStep::Derivation(_) => Tone::Soft,
            _ => Tone::Plain,
        }
    }

    /// Whether this node is the variable that is left standing in what `piece` derives: the `A` of
    /// `S ⇒* uAy`, or the second `A` of `A ⇒* vAx`.
    fn is_foot_of(&self, piece: Piece) -> bool {
        match piece {
            Piece::Outer => self.is_upper,
            Piece::Middle => self.is_repeated && self.piece == Piece::Inner,
            Piece::Inner => false,
        }
    }

    fn tone_of_part(&self) -> Tone {
        match self.piece {
            Piece::Outer => Tone::Plain,
            Piece::Middle if !self.is_repeated => self.side_tone,
            Piece::Middle | Piece::Inner => Tone::Accent,
        }
    }
}
