//! The stack and the input tape.

use super::window;
use crate::frame::drawing::{Drawing, Group, Home, Point, Rect, Shape};
use crate::frame::key::Subject;
use crate::pictures::layout::width;
use cflab_core::pda::{Configuration, Move, Pda};
use cflab_core::text::{Text, Tone};

const FONT: f32 = 22.0;
const CELL: f32 = 46.0;
/// The stack is drawn with room for this many symbols.
const FEWEST_SLOTS: usize = 3;
const MOST_SLOTS: usize = 7;
const HEAD_HEIGHT: f32 = 17.0;
const TAPE_CELLS: usize = 24;

fn cell(text: Text, centre: Point, width: f32) -> Vec<Shape> {
    vec![
        Shape::Box("cell".into(), Rect::around(centre, Point(width - 4.0, CELL - 4.0))),
        Shape::Label(text, centre, FONT),
    ]
}

/// The top of the stack after `last`, the move that led here. What it pushed drops in; what it
/// popped lifts off. `tallest` is the height that it will reach, if that is known.
pub fn stack(
    pda: &Pda,
    configuration: &Configuration,
    last: Option<&Move>,
    tallest: Option<usize>,
) -> Drawing {
    let slots = tallest.unwrap_or(MOST_SLOTS).clamp(FEWEST_SLOTS, MOST_SLOTS);
    let cell_width = pda
        .stack_symbols()
        .take(200)
        .map(|symbol| width(&pda.show_stack_symbol(symbol)) * FONT + 20.0)
        .fold(CELL + 4.0, f32::max);
    let kept = last.map_or(0, |last| {
        last.pop.iter().rev().zip(last.push.iter().rev()).take_while(|(a, b)| a == b).count()
    });
    let pushed = last.map_or(0, |last| last.push.len() - kept);
    let height = configuration.stack.len();
    let hidden = if height > slots { height - slots + 1 } else { 0 };
    let slot =
        |level: usize| Point(0.0, -((level - hidden + usize::from(hidden > 0)) as f32) * CELL);
    let (side, floor, rim) =
        (cell_width / 2.0 + 4.0, CELL / 2.0 + 4.0, -(slots as f32 - 0.5) * CELL);
    let walls = format!(
        "M{}L{}L{}L{}",
        Point(-side, rim),
        Point(-side, floor),
        Point(side, floor),
        Point(side, rim)
    );
    let caption =
        Shape::Label(Text::from("stack").toned(Tone::Soft), Point(0.0, floor + 18.0), 18.0);
    let mut groups =
        vec![Group::new("walls", Tone::Plain, vec![Shape::Path("arrow".into(), walls), caption])];
    if hidden > 0 {
        groups.push(Group::new(
            "hidden",
            Tone::Plain,
            vec![Shape::Label(format!("+{hidden}").into(), Point(0.0, 0.0), 17.0)],
        ));
    }
    let above = Point(0.0, rim - CELL * 0.7);
    for (level, &symbol) in configuration.stack.iter().enumerate().skip(hidden) {
        let text = pda.show_stack_symbol(symbol);
        let tone = if level + pushed >= height { Tone::Yes } else { Tone::Plain };
        let way =
            if level == hidden && hidden > 0 { Point(0.0, CELL) } else { above - slot(level) };
        let group =
            Group::new(format!("{level} {text}"), tone, cell(text, slot(level), cell_width));
        groups.push(Group { home: Some(Home::Away(way)), ..group });
    }
    if let Some(popped) =
        last.map(|last| &last.pop[..last.pop.len() - kept]).filter(|popped| !popped.is_empty())
    {
        let text = pda.show_stack(popped);
        // One symbol is the very cell that was on the stack, unless an equal one has taken its
        // place.
        let own_key = format!("{} {text}", height - pushed);
        let key = if groups.iter().any(|group| group.key == own_key) {
            "popped".to_owned()
        } else {
            own_key
        };
        let shapes = cell(text.clone(), above, cell_width.max(width(&text) * FONT + 16.0));
        groups.push(Group {
            home: Some(Home::Away(Point(0.0, -CELL / 2.0))),
            ..Group::new(key, Tone::Struck, shapes)
        });
    }
    let top_first: Vec<_> = configuration.stack.iter().rev().copied().collect();
    Drawing {
        subject: Subject::Stack,
        bounds: Rect {
            min: Point(-side - 14.0, above.1 - CELL / 2.0),
            max: Point(side + 14.0, floor + 32.0),
        },
        description: format!("The stack, from the top: {}.", pda.show_stack(&top_first)),
        groups,
        ..Drawing::default()
    }
}

/// Symbols in a row of cells, each with a tone. The head points at the one at `head`.
/// Of a long row, only the part around it is drawn.
pub fn tape(count: usize, head: usize, symbol: impl Fn(usize) -> (Text, Tone)) -> Drawing {
    let shown = window(count, head, TAPE_CELLS);
    let mut cells: Vec<(String, Text, Tone)> =
        shown.clone().map(|at| (at.to_string(), symbol(at).0, symbol(at).1)).collect();
    let description =
        format!("The word: {}.", Text::string(cells.iter().map(|cell| cell.1.clone()), true));
    cells.splice(
        ..0,
        (shown.start > 0)
            .then(|| ("before".to_owned(), format!("+{}", shown.start).into(), Tone::Soft)),
    );
    cells.extend(
        (shown.end < count)
            .then(|| ("after".to_owned(), format!("+{}", count - shown.end).into(), Tone::Soft)),
    );
    cells.extend((count == 0).then(|| ("empty".to_owned(), Text::epsilon(), Tone::Soft)));
    let (mut left, mut head_at, mut groups) = (0.0, None, Vec::new());
    for (key, text, tone) in cells {
        let cell_width = (width(&text) * FONT + 20.0).max(CELL);
        if key == head.to_string() {
            head_at = Some(left + cell_width / 2.0);
        }
        groups.push(Group::new(
            key,
            tone,
            cell(text, Point(left + cell_width / 2.0, 0.0), cell_width),
        ));
        left += cell_width;
    }
    // Once the word is read, the head stands past its end.
    let tip = Point(head_at.unwrap_or(left + CELL / 2.0), CELL / 2.0);
    let head = format!("M{tip}L{}L{}Z", tip + Point(9.0, 15.0), tip + Point(-9.0, 15.0));
    groups.push(Group::new("head", Tone::Accent, vec![Shape::Path("head".into(), head)]));
    Drawing {
        bounds: Rect {
            min: Point(-CELL, -CELL / 2.0 - 2.0),
            max: Point(left + CELL, CELL / 2.0 + HEAD_HEIGHT),
        },
        groups,
        description,
        ..Drawing::default()
    }
}
