//! The tree at each step of the proof: which nodes are lit, and where the copies come from as it is
//! pumped.

use super::pieces::{CUT_OUT, Pieces, key, with_room_for_pieces};
use crate::frame::drawing::{Drawing, Home};
use crate::frame::interaction::Interaction;
use crate::pictures::tree::{MOST_NODES, parse_tree};
use cflab_core::Limit;
use cflab_core::grammar::Grammar;
use cflab_core::pumping::{Division, Piece, Proof, ProofStep, Zone};
use cflab_core::text::Tone;
use cflab_core::tree::{NodeId, Tree};
use std::ops::Range;

/// Room is kept for the trees with up to `largest` middle pieces, so that pumping leaves the scale
/// as it is. `click` says what a click on a copy of a node of the proof's own tree does.
pub fn draw(
    grammar: &Grammar,
    proof: &Proof,
    step: ProofStep,
    largest: usize,
    top: Option<NodeId>,
    click: impl Fn(NodeId) -> Interaction,
) -> Result<Drawing, Limit> {
    let (tree, origins) = proof.repeat().pump(proof.tree(), step.exponent().unwrap_or(1))?;
    let spans = proof.tree().spans();
    let is_lowest = proof.is_lowest_repeat();
    let lower = origins.iter().position(|(zone, _)| *zone == Zone::Inner).unwrap_or(Tree::ROOT);
    let mut drawing = parse_tree(grammar, &tree, top.unwrap_or(lower), |id, node| {
        let (zone, source) = origins[id];
        let repeat = proof.repeat();
        let role = Role {
            zone,
            is_upper: source == repeat.upper,
            is_repeated: source == repeat.upper || source == repeat.lower,
            is_on_path: proof.path().contains(&source),
            side: side(&spans[source], repeat.division),
        };
        node.tone = role.tone(step, is_lowest);
        node.key = key(zone, source);
        node.home = match zone {
            Zone::Copy(0) => Some(Home::Away(CUT_OUT)),
            Zone::Copy(copy) => Some(Home::Group(key(Zone::Copy(copy - 1), source))),
            Zone::Outer | Zone::Inner => None,
        };
        node.interaction = click(source);
    });
    // A tree that is drawn only in part has no outline to shade.
    if step >= ProofStep::Parts && tree.nodes().len() <= MOST_NODES {
        Pieces { tree: &tree, origins: &origins, proof, step }.shade(&mut drawing);
    }
    if step.exponent().is_some() {
        for (other, _) in
            (1..=largest).map_while(|times| proof.repeat().pump(proof.tree(), times).ok())
        {
            let reserved = parse_tree(grammar, &other, Tree::ROOT, |_, _| {});
            drawing.bounds = drawing.bounds.union(with_room_for_pieces(reserved.bounds));
        }
    }
    Ok(drawing)
}

/// The colour of a node in the middle piece that yields only part of `v`, or only part of `x`.
fn side(span: &Range<usize>, division: Division) -> Tone {
    let [_, w_begins, x_begins, _] = division.0;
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
    zone: Zone,
    is_upper: bool,
    is_repeated: bool,
    is_on_path: bool,
    side: Tone,
}

impl Role {
    fn tone(&self, step: ProofStep, is_lowest_repeat: bool) -> Tone {
        match step {
            ProofStep::Path if self.is_on_path => Tone::Yes,
            ProofStep::Repeat if self.is_repeated => Tone::Accent,
            ProofStep::Repeat if self.is_on_path && is_lowest_repeat => Tone::Yes,
            ProofStep::Parts | ProofStep::Pump(_) => self.tone_of_part(),
            ProofStep::Derivation(piece) if piece == self.piece() => self.tone_of_part(),
            ProofStep::Derivation(piece) if self.is_foot_of(piece) => Tone::Accent,
            ProofStep::Derivation(_) => Tone::Soft,
            _ => Tone::Plain,
        }
    }

    fn piece(&self) -> Piece {
        match self.zone {
            Zone::Outer => Piece::Outer,
            Zone::Copy(_) => Piece::Middle,
            Zone::Inner => Piece::Inner,
        }
    }

    /// Whether it is the variable that is left standing in what `piece` derives.
    fn is_foot_of(&self, piece: Piece) -> bool {
        match piece {
            Piece::Outer => self.is_upper,
            Piece::Middle => self.is_repeated && self.zone == Zone::Inner,
            Piece::Inner => false,
        }
    }

    fn tone_of_part(&self) -> Tone {
        match self.piece() {
            Piece::Outer => Tone::Plain,
            Piece::Middle if !self.is_repeated => self.side,
            Piece::Middle | Piece::Inner => Tone::Accent,
        }
    }
}
