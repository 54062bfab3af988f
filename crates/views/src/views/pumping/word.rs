//! A word in its five parts.

use crate::drawing::{Drawing, Grip, Group, Point, Rect, Shape};
use crate::layout::width;
use cflab_core::notation::Word;
use cflab_core::pumping::Division;
use cflab_core::text::{Text, Tone};

const FONT: f32 = 24.0;
const HEIGHT: f32 = 44.0;
const MOST_DRAWN: usize = 140;

pub fn part_name(part: usize) -> Text {
    Text::variable(Division::NAMES[part]).toned(Division::TONES[part])
}

/// `uv²wx²y`.
pub fn pumped_name(times: impl ToString) -> Text {
    let times = times.to_string();
    let raised =
        |part: usize| Text::variable(&format!("{}^{{{times}}}", Division::NAMES[part])).toned(Division::TONES[part]);
    Text::join([part_name(0), raised(1), part_name(2), raised(3), part_name(4)], "")
}

pub fn pumped_text(word: &Word, division: Division, times: usize) -> Text {
    let symbols = division
        .pumped(word.names(), times)
        .into_iter()
        .map(|(name, part)| Text::terminal(&name).toned(Division::TONES[part]));
    Text::string(symbols, word.is_spaced())
}

fn cell_width(word: &Word) -> f32 {
    word.names().iter().map(|name| width(&Text::terminal(name)) * FONT + 14.0).fold(34.0, f32::max)
}

/// Adds a row at this height: `uvⁱwxⁱy`, or without a division the plain word. Each part is named underneath.
pub fn add_row(drawing: &mut Drawing, word: &Word, division: Option<Division>, times: usize, y: f32) {
    let cell = cell_width(word);
    let parts = division.unwrap_or(Division([word.len(); 4])).parts(word.len());
    let mut left = 0.0;
    for (part, range) in parts.into_iter().enumerate().filter(|(_, range)| !range.is_empty()) {
        let span = cell * range.len() as f32;
        for copy in (0..if part % 2 == 1 { times } else { 1 })
            .take_while(move |copy| left + span * (*copy as f32) < cell * MOST_DRAWN as f32)
        {
            let symbols = range.clone().take(MOST_DRAWN).enumerate().flat_map(|(at, position)| {
                let centre = Point(left + (at as f32 + 0.5) * cell, y);
                [
                    Shape::Box("cell".into(), Rect::around(centre, Point(cell - 3.0, HEIGHT))),
                    Shape::Label(word.show_part(position..position + 1), centre, FONT),
                ]
            });
            let name = division.map(|_| {
                Shape::Label(
                    Text::variable(Division::NAMES[part]),
                    Point(left + span / 2.0, y + HEIGHT / 2.0 + 15.0),
                    FONT,
                )
            });
            let group = Group::new(format!("{y} {part} {copy}"), Division::TONES[part], symbols.chain(name).collect());
            drawing.groups.push(Group { arrives_from: (copy > 0).then_some(Point(-span, 0.0)), ..group });
            left += span;
        }
    }
    drawing.groups.extend((left == 0.0).then(|| {
        Group::new(format!("{y} empty"), Tone::Plain, vec![Shape::Label(Text::epsilon(), Point(cell / 2.0, y), FONT)])
    }));
    drawing.bounds = drawing.bounds.union(Rect {
        min: Point(-16.0, y - HEIGHT / 2.0 - 3.0),
        max: Point(left.max(cell) + 16.0, y + HEIGHT / 2.0 + 32.0),
    });
    let told = division.map_or_else(|| word.show(), |division| pumped_text(word, division, times));
    drawing.description += &format!("{told}. ");
}

/// Handles for the four cuts of the row at height 0, each at its own height so that none hides another.
pub fn add_handles(drawing: &mut Drawing, word: &Word, division: Division) {
    let cell = cell_width(word);
    for (cut, position) in division.0.into_iter().enumerate() {
        let top = Point(position as f32 * cell, -HEIGHT - 31.0 * (3 - cut) as f32);
        let name = Division::NAMES[cut + 1];
        let line = Shape::Path("arrow".into(), format!("M{top}L{}", Point(top.0, HEIGHT / 2.0 + 4.0)));
        drawing.groups.push(Group {
            name: format!("Where {name} begins: after {position} symbols. Arrow keys move it."),
            grip: Some(Grip::Cut(cut, division.0, word.len(), cell)),
            ..Group::new(
                format!("cut {cut}"),
                Division::TONES[cut + 1],
                vec![line, Shape::Circle("handle".into(), top, 15.0), Shape::Label(Text::variable(name), top, 20.0)],
            )
        });
        drawing.bounds = drawing.bounds.union(Rect::around(top, Point(36.0, 36.0)));
    }
}
