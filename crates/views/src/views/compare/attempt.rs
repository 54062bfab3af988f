//! A drawing of one rule above a word that it does not derive, to show where it fails.

use crate::frame::drawing::{Drawing, Point, Rect, Shape};
use crate::pictures::shapes::{label, line, region, text_width};
use cflab_core::grammar::{Grammar, Rule, Symbol};
use cflab_core::notation::Word;
use cflab_core::text::{Text, Tone};
use std::ops::Range;

/// In pixels below the head of the rule.
const BODY_ROW: f32 = 76.0;
const WORD_ROW: f32 = 190.0;
const NODE_HEIGHT: f32 = 34.0;
const NARROWEST_NODE_LABEL: f32 = 22.0;
const NODE_PADDING: f32 = 12.0;
/// From the centre of a node to its lower edge.
const HALF_NODE: Point = Point(0.0, NODE_HEIGHT / 2.0);
const NARROWEST_COLUMN: f32 = 44.0;
const COLUMN_PADDING: f32 = 16.0;
const CELL_HEIGHT: f32 = 40.0;
const CELL_GAP: f32 = 4.0;
/// Where the lines from the body end, just above the cells of the word.
const TOP_OF_WORD: f32 = WORD_ROW - CELL_HEIGHT / 2.0 - CELL_GAP;
/// A longer body is cut off.
const LONGEST_BODY: usize = 40;

/// Draws the rule above the word. The terminals at the ends of the body stand over the ends of
/// `part`, and the other symbols share what is between.
pub fn draw(grammar: &Grammar, rule: &Rule, word: &Word, part: &Range<usize>) -> Drawing {
    let body = &rule.body[..rule.body.len().min(LONGEST_BODY)];
    let attempt = Attempt {
        grammar,
        word,
        body,
        alignment: Alignment::new(body, part.clone()),
        column_width: column_width(grammar, body, word),
        rule_key: grammar.show_rule(rule).to_string(),
    };

    let description = format!("The rule {} over {}.", grammar.show_rule(rule), word.show());
    let mut drawing = Drawing { description, ..Drawing::default() };
    drawing.add("head", Tone::Accent, node(grammar.show(rule.head), attempt.head_centre()));
    if body.is_empty() {
        attempt.draw_empty_body(&mut drawing);
    }
    for index in 0..body.len() {
        attempt.draw_symbol(&mut drawing, index);
    }
    if attempt.alignment.fits() && !attempt.alignment.inner.is_empty() {
        attempt.draw_rest(&mut drawing);
    }
    attempt.draw_word(&mut drawing);
    drawing
}

/// Wide enough for every letter of the word and every symbol of the body.
fn column_width(grammar: &Grammar, body: &[Symbol], word: &Word) -> f32 {
    let letters = (0..word.len()).map(|position| word.show_part(position..position + 1));
    let symbols = body.iter().map(|&symbol| grammar.show(symbol));
    let widths = letters.chain(symbols).map(|text| text_width(&text) + COLUMN_PADDING);
    widths.fold(NARROWEST_COLUMN, f32::max)
}

fn node(text: Text, centre: Point) -> Vec<Shape> {
    let width = text_width(&text).max(NARROWEST_NODE_LABEL) + NODE_PADDING;
    let outline = Shape::Box("node".into(), Rect::around(centre, Point(width, NODE_HEIGHT)));
    vec![outline, label(text, centre)]
}

/// How the symbols of a body line up with a part of the word. For `aSTb` over `abaab`, the outer
/// `a` and `b` stand over the first and last letter, and the inner `ST` share the rest, `baa`.
///
/// An index counts symbols of the body, and a position letters of the word. A column is a position
/// that may lie between two letters.
struct Alignment {
    /// The positions that the body would have to derive.
    part: Range<usize>,
    body_length: usize,
    /// The indices between the leading terminals of the body and its trailing ones.
    inner: Range<usize>,
}

impl Alignment {
    fn new(body: &[Symbol], part: Range<usize>) -> Alignment {
        let leading = body.iter().take_while(|symbol| symbol.is_terminal()).count();
        let trailing =
            body[leading..].iter().rev().take_while(|symbol| symbol.is_terminal()).count();
        Alignment { part, body_length: body.len(), inner: leading..body.len() - trailing }
    }

    fn leading_terminals(&self) -> usize {
        self.inner.start
    }

    fn trailing_terminals(&self) -> usize {
        self.body_length - self.inner.end
    }

    /// Whether the part has a letter for each terminal at the ends, and one more if there are inner
    /// symbols.
    fn fits(&self) -> bool {
        let for_inner_symbols = self.inner.len().min(1);
        self.leading_terminals() + self.trailing_terminals() + for_inner_symbols <= self.part.len()
    }

    /// The positions that the terminals at the ends leave to the inner symbols.
    fn rest(&self) -> Range<usize> {
        let start = self.part.start + self.leading_terminals();
        let end = self.part.end.saturating_sub(self.trailing_terminals());
        start..end
    }

    /// The position of the letter that a terminal at an end of the body must match.
    fn position_of(&self, index: usize) -> Option<usize> {
        if !self.fits() || self.inner.contains(&index) {
            None
        } else if index < self.inner.start {
            Some(self.part.start + index)
        } else {
            Some(self.part.end + index - self.body_length)
        }
    }

    fn middle_column(&self) -> f32 {
        (self.part.start + self.part.end) as f32 / 2.0 - 0.5
    }

    fn column_of(&self, index: usize) -> f32 {
        let rest = self.rest();
        let is_crowded = !self.fits() || self.inner.len() > rest.len();
        if is_crowded {
            // Each symbol gets a whole column, and the body is centred over the part.
            return self.middle_column() + index as f32 - (self.body_length as f32 - 1.0) / 2.0;
        }
        if let Some(position) = self.position_of(index) {
            return position as f32;
        }
        // An inner symbol stands in the middle of its equal share of the rest.
        let left_edge = rest.start as f32 - 0.5;
        let shares_to_the_left = (index - self.inner.start) as f32 + 0.5;
        left_edge + shares_to_the_left * rest.len() as f32 / self.inner.len() as f32
    }
}

struct Attempt<'a> {
    grammar: &'a Grammar,
    word: &'a Word,
    body: &'a [Symbol],
    alignment: Alignment,
    column_width: f32,
    /// The rule as text. The page animates shapes that keep their key between steps, so this goes
    /// into the keys, and no symbol glides from one rule into the next.
    rule_key: String,
}

impl Attempt<'_> {
    fn column_x(&self, column: f32) -> f32 {
        (column + 0.5) * self.column_width
    }

    fn symbol_x(&self, index: usize) -> f32 {
        self.column_x(self.alignment.column_of(index))
    }

    fn head_centre(&self) -> Point {
        Point(self.column_x(self.alignment.middle_column()), 0.0)
    }

    /// The colour that says whether the terminal at `index` is the letter at `position`.
    fn tone_of_match(&self, index: usize, position: usize) -> Tone {
        let letter = self.word.terminals()[position].map(Symbol::from);
        if letter == Some(self.body[index]) { Tone::Yes } else { Tone::No }
    }

    fn draw_empty_body(&self, drawing: &mut Drawing) {
        let centre = Point(self.column_x(self.alignment.middle_column()), BODY_ROW);
        self.draw_child(drawing, 0, centre, Tone::No, node(Text::epsilon(), centre));
    }

    /// Draws a symbol of the body, with a line to the letter that it must match.
    fn draw_symbol(&self, drawing: &mut Drawing, index: usize) {
        let centre = Point(self.symbol_x(index), BODY_ROW);
        let mut shapes = node(self.grammar.show(self.body[index]), centre);
        let mut tone = if self.alignment.fits() { Tone::Plain } else { Tone::No };
        if let Some(position) = self.alignment.position_of(index) {
            tone = self.tone_of_match(index, position);
            let above_letter = Point(self.column_x(position as f32), TOP_OF_WORD);
            shapes.push(line(&[centre + HALF_NODE, above_letter]));
        }
        self.draw_child(drawing, index, centre, tone, shapes);
    }

    /// Draws the shapes of a node under the head, and the branch that leads to it.
    fn draw_child(
        &self,
        drawing: &mut Drawing,
        index: usize,
        centre: Point,
        tone: Tone,
        shapes: Vec<Shape>,
    ) {
        let branch = line(&[self.head_centre() + HALF_NODE, centre - HALF_NODE]);
        drawing.add(format!("branch {} {index}", self.rule_key), Tone::Plain, vec![branch]);
        drawing.add(format!("symbol {} {index}", self.rule_key), tone, shapes);
    }

    /// Draws a region with a question mark, from the inner symbols to the letters left to them.
    fn draw_rest(&self, drawing: &mut Drawing) {
        /// From the body down to the region, and from its lower edge up to the question mark.
        const CLEARANCE: f32 = 22.0;
        const INSET: f32 = 3.0;
        let inner = &self.alignment.inner;
        let rest = self.alignment.rest();
        let top = BODY_ROW + CLEARANCE;
        let left = rest.start as f32 * self.column_width;
        let right = rest.end as f32 * self.column_width;
        let corners = [
            Point(self.symbol_x(inner.start), top),
            Point(self.symbol_x(inner.end - 1), top),
            Point(right - INSET, TOP_OF_WORD),
            Point(left + INSET, TOP_OF_WORD),
        ];
        let question_mark = label("?", Point((left + right) / 2.0, TOP_OF_WORD - CLEARANCE));
        let shapes = vec![region(&corners), question_mark];
        drawing.add(format!("rest {}", self.rule_key), Tone::Plain, shapes);
    }

    fn draw_word(&self, drawing: &mut Drawing) {
        let cell_size = Point(self.column_width - CELL_GAP, CELL_HEIGHT);
        for (position, tone) in self.letter_tones().into_iter().enumerate() {
            let centre = Point(self.column_x(position as f32), WORD_ROW);
            let cell = Shape::Box("cell".into(), Rect::around(centre, cell_size));
            let letter = label(self.word.show_part(position..position + 1), centre);
            drawing.add(format!("letter {position}"), tone, vec![cell, letter]);
        }
    }

    /// The colour of each letter of the word: faint outside the part, and marked as right or wrong
    /// where a terminal must match it.
    fn letter_tones(&self) -> Vec<Tone> {
        let alignment = &self.alignment;
        let mut tones = vec![Tone::Soft; self.word.len()];
        tones[alignment.part.clone()].fill(Tone::Plain);
        for index in 0..self.body.len() {
            if let Some(position) = alignment.position_of(index) {
                tones[position] = self.tone_of_match(index, position);
            }
        }
        if alignment.fits() && alignment.inner.is_empty() {
            // No symbol is left to derive these letters.
            tones[alignment.rest()].fill(Tone::No);
        }
        tones
    }
}
