//! How wide a text is, estimated from the advance widths of the bundled fonts. The worker cannot
//! measure it. All widths are in ems.

use cflab_core::names::NameParts;
use cflab_core::text::{Face, Piece, Text};

const MONOSPACE_WIDTH: f32 = 0.55;
/// Of an East Asian character among monospace ones.
const WIDE_MONOSPACE_WIDTH: f32 = 0.9;
const PRIME_WIDTH: f32 = 0.3;
/// The size of a subscript or superscript, as a share of the size of its line.
const SCRIPT_SCALE: f32 = 0.7;
/// Where dashes, arrows and mathematical signs begin in Unicode, and where East Asian scripts do.
const FIRST_SIGN: char = '\u{2000}';
const FIRST_EAST_ASIAN: char = '\u{2e80}';

/// The width of a text in ems.
pub fn width(text: &Text) -> f32 {
    text.pieces().iter().map(piece_width).sum()
}

fn piece_width(piece: &Piece) -> f32 {
    match piece.face {
        Face::Terminal => terminal_width(&piece.text),
        Face::Variable => variable_width(&piece.text),
        _ => serif_width(&piece.text),
    }
}

fn terminal_width(name: &str) -> f32 {
    if name.contains('_') {
        let parts = NameParts::of(name);
        let length =
            parts.base.chars().count() as f32 + parts.subscript.len() as f32 * SCRIPT_SCALE;
        return length * MONOSPACE_WIDTH;
    }
    name.chars().map(monospace_advance).sum()
}

fn variable_width(name: &str) -> f32 {
    let parts = NameParts::of(name);
    let scripts = serif_width(parts.subscript) + serif_width(parts.superscript);
    serif_width(parts.base) + SCRIPT_SCALE * scripts + PRIME_WIDTH * parts.primes as f32
}

fn serif_width(text: &str) -> f32 {
    text.chars().map(serif_advance).sum()
}

fn monospace_advance(character: char) -> f32 {
    if character > FIRST_EAST_ASIAN { WIDE_MONOSPACE_WIDTH } else { MONOSPACE_WIDTH }
}

fn serif_advance(character: char) -> f32 {
    match character {
        ' ' | ',' | '.' | '\'' | '|' => 0.25,
        '(' | ')' | '[' | ']' | 'i' | 'j' | 'l' | 't' | 'f' | 'r' | '/' => 0.35,
        'M' | 'W' | 'm' | 'w' | '→' | '⇒' | '…' => 0.93,
        // Combining accents.
        '\u{300}'..='\u{36f}' => 0.0,
        FIRST_EAST_ASIAN.. => 1.0,
        _ if character.is_uppercase() || character > FIRST_SIGN => 0.7,
        _ => 0.5,
    }
}
