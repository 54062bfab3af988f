//! Why a long word forces a long path: a tree of so many levels has only so many leaves.

use crate::frame::drawing::{Drawing, Point, Shape};
use crate::pictures::shapes::{caption, label, line};
use cflab_core::pumping::Bound;
use cflab_core::say;
use cflab_core::text::{Text, Tone};

const WIDTH: f32 = 240.0;
const PITCH: f32 = 62.0;
/// A level with more nodes is a row of dots, and more levels are left out.
const MOST_DRAWN: usize = 16;
const MOST_LEVELS: usize = 5;

pub fn draw(bound: Bound) -> Drawing {
    let leaves = Bound::power(bound.branching, bound.levels - usize::from(bound.ends_singly));
    let description =
        format!("A tree with {} levels of variables has at most {leaves} leaves.", bound.levels);
    let mut drawing = Drawing { description, ..Drawing::default() };
    let mut levels: Vec<usize> = (0..=bound.levels).collect();
    if levels.len() > MOST_LEVELS {
        levels.drain(MOST_LEVELS - 2..levels.len() - 2);
    }
    let mut above: Option<(usize, usize)> = None;
    for (row, level) in levels.into_iter().enumerate() {
        let is_last = level == bound.levels;
        let exponent = level - usize::from(is_last && bound.ends_singly);
        let count =
            bound.branching.checked_pow(exponent as u32).filter(|&count| count <= MOST_DRAWN);
        let y = row as f32 * PITCH;
        let place =
            |at: usize, count: usize, y: f32| Point((at as f32 + 0.5) * WIDTH / count as f32, y);
        let mut shapes = Vec::new();
        match (count, above.filter(|&(earlier, _)| earlier + 1 == level)) {
            (Some(count), Some((_, parents))) => {
                shapes.extend((0..count).map(|at| {
                    line(&[
                        place(at * parents / count, parents, y - PITCH + 6.0),
                        place(at, count, y - 6.0),
                    ])
                }));
            }
            _ if row > 0 => {
                shapes.push(label(Text::math("⋮"), Point(WIDTH / 2.0, y - PITCH / 2.0)))
            }
            _ => {}
        }
        drawing.add(format!("branches {level}"), Tone::Plain, shapes);
        let drawn = count.unwrap_or(2 * MOST_DRAWN);
        let radius = if count.is_some() { 6.0 } else { 2.5 };
        let mut shapes: Vec<Shape> = (0..drawn)
            .map(|at| Shape::Circle("handle".into(), place(at, drawn, y), radius))
            .collect();
        let most = Bound::power(bound.branching, exponent);
        let remark = if is_last {
            say!("≤ {} leaves", most)
        } else {
            say!("level {}: ≤ {}", level + 1, most)
        };
        shapes.push(caption(remark, Point(WIDTH + 16.0, y)));
        drawing.add(
            format!("level {level}"),
            if is_last { Tone::Accent } else { Tone::Plain },
            shapes,
        );
        above = count.map(|count| (level, count));
    }
    drawing
}
