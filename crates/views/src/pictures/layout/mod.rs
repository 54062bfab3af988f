//! Geometry for trees, state diagrams and panes. It knows sizes and shapes, and nothing about
//! languages.

pub mod diagram;
pub mod graph;
pub mod panes;
mod placement;
mod routing;
pub mod tree;

use cflab_core::names::NameParts;
use cflab_core::text::{Face, Text};

/// The width of a text in ems, from the advance widths of the bundled fonts. The worker cannot
/// measure it.
pub fn width(text: &Text) -> f32 {
    let serif = |text: &str| -> f32 {
        let advance = |c: char| match c {
            ' ' | ',' | '.' | '\'' | '|' => 0.25,
            '(' | ')' | '[' | ']' | 'i' | 'j' | 'l' | 't' | 'f' | 'r' | '/' => 0.35,
            'M' | 'W' | 'm' | 'w' | '→' | '⇒' | '…' => 0.93,
            '\u{300}'..='\u{36f}' => 0.0,
            '\u{2e80}'.. => 1.0,
            _ if c.is_uppercase() || c > '\u{2000}' => 0.7,
            _ => 0.5,
        };
        text.chars().map(advance).sum()
    };
    let piece_width = |face: Face, text: &str| match (face, NameParts::of(text)) {
        (Face::Terminal, parts) if text.contains('_') => {
            (parts.base.chars().count() as f32 + parts.subscript.len() as f32 * 0.7) * 0.55
        }
        (Face::Terminal, _) => text.chars().map(|c| if c > '\u{2e80}' { 0.9 } else { 0.55 }).sum(),
        (Face::Variable, parts) => {
            serif(parts.base)
                + 0.7 * (serif(parts.subscript) + serif(parts.superscript))
                + 0.3 * parts.primes as f32
        }
        _ => serif(text),
    };
    text.pieces().iter().map(|piece| piece_width(piece.face, &piece.text)).sum()
}
