//! One rule laid over a word that it does not derive.

use crate::frame::drawing::{Drawing, Point, Rect, Shape};
use crate::pictures::shapes::{label, line, region, text_width};
use cflab_core::grammar::{Grammar, Rule, Symbol};
use cflab_core::notation::Word;
use cflab_core::text::{Text, Tone};
use std::ops::Range;

const BODY_ROW: f32 = 76.0;
const WORD_ROW: f32 = 190.0;
const CELL_HEIGHT: f32 = 40.0;
/// Longer words and bodies are cut off.
const LONGEST: usize = 40;

/// The terminals at the ends of the body stand over the ends of `part`, and the other symbols share
/// what is between.
pub fn draw(grammar: &Grammar, rule: &Rule, word: &Word, part: &Range<usize>) -> Drawing {
    let body = &rule.body[..rule.body.len().min(LONGEST)];
    let letters = (0..word.len()).map(|at| word.show_part(at..at + 1));
    let pitch = letters
        .chain(body.iter().map(|&symbol| grammar.show(symbol)))
        .map(|own| text_width(&own) + 16.0)
        .fold(44.0, f32::max);
    let x = |position: f32| (position + 0.5) * pitch;
    let middle = (part.start + part.end) as f32 / 2.0 - 0.5;
    let front = body.iter().take_while(|symbol| symbol.is_terminal()).count();
    let back = body[front..].iter().rev().take_while(|symbol| symbol.is_terminal()).count();
    let between = body.len() - front - back;
    let is_aligned = front + back + between.min(1) <= part.len();
    let rest = part.start + front..part.end.saturating_sub(back);
    // The position in the word that a terminal of the body must have.
    let position = |at: usize| match at {
        _ if !is_aligned => None,
        _ if at < front => Some(part.start + at),
        _ if at >= front + between => Some(part.end + at - body.len()),
        _ => None,
    };
    let is_crowded = !is_aligned || between > rest.len();
    let place = |at: usize| match position(at) {
        _ if is_crowded => middle + at as f32 - (body.len() as f32 - 1.0) / 2.0,
        Some(position) => position as f32,
        None => {
            rest.start as f32 - 0.5
                + ((at - front) as f32 + 0.5) * rest.len() as f32 / between as f32
        }
    };

    let description = format!("The rule {} over {}.", grammar.show_rule(rule), word.show());
    let mut drawing = Drawing { description, ..Drawing::default() };
    let (head, id) = (Point(x(middle), 0.0), grammar.show_rule(rule).to_string());
    let node = |text: Text, at: Point| {
        vec![
            Shape::Box(
                "node".into(),
                Rect::around(at, Point(text_width(&text).max(22.0) + 12.0, 34.0)),
            ),
            label(text, at),
        ]
    };
    drawing.add("head", Tone::Accent, node(grammar.show(rule.head), head));
    let mut tones: Vec<Tone> = (0..word.len())
        .map(|at| if part.contains(&at) { Tone::Plain } else { Tone::Soft })
        .collect();
    let top_of_word = WORD_ROW - CELL_HEIGHT / 2.0 - 4.0;
    for at in 0..body.len().max(1) {
        let centre = Point(if body.is_empty() { head.0 } else { x(place(at)) }, BODY_ROW);
        let mut shapes =
            node(body.get(at).map_or_else(Text::epsilon, |&symbol| grammar.show(symbol)), centre);
        drawing.add(
            format!("branch {id} {at}"),
            Tone::Plain,
            vec![line(&[head + Point(0.0, 17.0), centre - Point(0.0, 17.0)])],
        );
        let mut tone = if is_aligned && !body.is_empty() { Tone::Plain } else { Tone::No };
        if let Some(position) = position(at).filter(|_| !body.is_empty()) {
            tone = if word.terminals()[position].map(Symbol::from) == Some(body[at]) {
                Tone::Yes
            } else {
                Tone::No
            };
            tones[position] = tone;
            shapes.push(line(&[centre + Point(0.0, 17.0), Point(x(position as f32), top_of_word)]));
        }
        drawing.add(format!("symbol {id} {at}"), tone, shapes);
    }
    if is_aligned && between > 0 {
        let (top, [left, right]) =
            (BODY_ROW + 22.0, [rest.start, rest.end].map(|edge| edge as f32 * pitch));
        let corners = [
            Point(x(place(front)), top),
            Point(x(place(front + between - 1)), top),
            Point(right - 3.0, top_of_word),
            Point(left + 3.0, top_of_word),
        ];
        drawing.add(
            format!("rest {id}"),
            Tone::Plain,
            vec![region(&corners), label("?", Point((left + right) / 2.0, top_of_word - 22.0))],
        );
    } else if is_aligned {
        tones[rest].fill(Tone::No);
    }
    for (at, tone) in tones.into_iter().enumerate() {
        let centre = Point(x(at as f32), WORD_ROW);
        let cell = Shape::Box("cell".into(), Rect::around(centre, Point(pitch - 4.0, CELL_HEIGHT)));
        drawing.add(
            format!("letter {at}"),
            tone,
            vec![cell, label(word.show_part(at..at + 1), centre)],
        );
    }
    drawing
}
