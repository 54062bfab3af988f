//! The input tape: the symbols of a word in a row of cells, with the head under one of them.

use super::cells::{CELL, CELL_PADDING, cell, text_width};
use super::window;
use crate::frame::drawing::{Drawing, Group, Point, Rect, Shape};
use cflab_core::text::{Text, Tone};

/// Of a longer word, only the part around the head is drawn.
const MOST_SYMBOLS: usize = 24;
const HEAD_HALF_WIDTH: f32 = 9.0;
const HEAD_HEIGHT: f32 = 15.0;
/// Above the cells, and under the head.
const MARGIN: f32 = 2.0;

struct TapeCell {
    key: String,
    text: Text,
    tone: Tone,
}

impl TapeCell {
    /// A cell that holds no symbol of the word.
    fn note(key: &str, text: impl Into<Text>) -> TapeCell {
        TapeCell { key: key.to_owned(), text: text.into(), tone: Tone::Soft }
    }
}

/// A word of this `length`, with the head at the position `head`. `symbol` gives the text and tone
/// at a position.
pub fn tape(length: usize, head: usize, symbol: impl Fn(usize) -> (Text, Tone)) -> Drawing {
    let shown = window(length, head, MOST_SYMBOLS);
    let mut cells = Vec::new();
    for position in shown.clone() {
        let (text, tone) = symbol(position);
        cells.push(TapeCell { key: position.to_string(), text, tone });
    }
    let is_spaced = true;
    let word = Text::string(cells.iter().map(|cell| cell.text.clone()), is_spaced);

    if shown.start > 0 {
        cells.insert(0, TapeCell::note("before", format!("+{}", shown.start)));
    }
    if shown.end < length {
        cells.push(TapeCell::note("after", format!("+{}", length - shown.end)));
    }
    if length == 0 {
        cells.push(TapeCell::note("empty", Text::epsilon()));
    }
    Drawing { description: format!("The word: {word}."), ..row(cells, &head.to_string()) }
}

/// The cells from left to right, and the head under the one that has `head_key`.
fn row(cells: Vec<TapeCell>, head_key: &str) -> Drawing {
    let mut groups = Vec::new();
    let mut end = 0.0;
    let mut head_x = None;
    for TapeCell { key, text, tone } in cells {
        let width = (text_width(&text) + CELL_PADDING).max(CELL);
        let x = end + width / 2.0;
        if key == head_key {
            head_x = Some(x);
        }
        groups.push(Group::new(key, tone, cell(text, Point(x, 0.0), width)));
        end += width;
    }
    // Once the word is read, the head stands past its end.
    groups.push(head(head_x.unwrap_or(end + CELL / 2.0)));
    let bounds = Rect {
        min: Point(-CELL, -CELL / 2.0 - MARGIN),
        max: Point(end + CELL, CELL / 2.0 + HEAD_HEIGHT + MARGIN),
    };
    Drawing { bounds, groups, ..Drawing::default() }
}

/// A triangle that points up at the cells.
fn head(x: f32) -> Group {
    let tip = Point(x, CELL / 2.0);
    let right = tip + Point(HEAD_HALF_WIDTH, HEAD_HEIGHT);
    let left = tip + Point(-HEAD_HALF_WIDTH, HEAD_HEIGHT);
    let triangle = Shape::Path("head".into(), format!("M{tip}L{right}L{left}Z"));
    Group::new("head", Tone::Accent, vec![triangle])
}
