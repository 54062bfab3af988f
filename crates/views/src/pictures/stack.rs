//! The stack and the input tape.

use super::window;
use crate::drawing::{Drawing, Group, Point, Rect, Shape};
use crate::layout::width;
use cflab_core::pda::{Configuration, Move, Pda};
use cflab_core::text::{Text, Tone};

const FONT: f32 = 22.0;
const CELL: f32 = 46.0;
const SLOTS: usize = 7;
const TAPE_CELLS: usize = 24;

fn cell(text: Text, centre: Point, width: f32) -> Vec<Shape> {
    vec![
        Shape::Box("cell".into(), Rect::around(centre, Point(width - 4.0, CELL - 4.0))),
        Shape::Label(text, centre, FONT),
    ]
}

/// The top of the stack after `last`, the move that led here. What it pushed drops in; what it popped flies out.
pub fn stack(pda: &Pda, configuration: &Configuration, last: Option<&Move>, step: u64) -> Drawing {
    let cell_width = pda
        .stack_symbols()
        .take(200)
        .map(|symbol| width(&pda.show_stack_symbol(symbol)) * FONT + 20.0)
        .fold(CELL + 4.0, f32::max);
    let kept =
        last.map_or(0, |last| last.pop.iter().rev().zip(last.push.iter().rev()).take_while(|(a, b)| a == b).count());
    let pushed = last.map_or(0, |last| last.push.len() - kept);
    let height = configuration.stack.len();
    let hidden = if height > SLOTS { height - SLOTS + 1 } else { 0 };
    let slot = |level: usize| Point(0.0, -((level - hidden + usize::from(hidden > 0)) as f32) * CELL);
    let (side, floor, rim) = (cell_width / 2.0 + 4.0, CELL / 2.0 + 4.0, -(SLOTS as f32 - 0.5) * CELL);
    let walls = format!("M{}L{}L{}L{}", Point(-side, rim), Point(-side, floor), Point(side, floor), Point(side, rim));
    let caption = Shape::Label(Text::from("stack").toned(Tone::Soft), Point(0.0, floor + 18.0), 18.0);
    let mut groups = vec![Group::new("walls", Tone::Plain, vec![Shape::Path("arrow".into(), walls), caption])];
    if hidden > 0 {
        groups.push(Group::new(
            "hidden",
            Tone::Plain,
            vec![Shape::Label(format!("+{hidden}").into(), Point(0.0, 0.0), 17.0)],
        ));
    }
    for (level, &symbol) in configuration.stack.iter().enumerate().skip(hidden) {
        let is_new = level + pushed >= height;
        let shapes = cell(pda.show_stack_symbol(symbol), slot(level), cell_width);
        groups.push(match is_new {
            true => Group {
                arrives_from: Some(Point(0.0, -70.0)),
                ..Group::new(format!("{level}@{step}"), Tone::Yes, shapes)
            },
            false => Group::new(level, Tone::Plain, shapes),
        });
    }
    let above = Point(0.0, rim - CELL * 0.7);
    if let Some(popped) = last.map(|last| &last.pop[..last.pop.len() - kept]).filter(|popped| !popped.is_empty()) {
        let text = pda.show_stack(popped);
        let shapes = cell(text.clone(), above, cell_width.max(width(&text) * FONT + 16.0));
        let from = slot((height - pushed).max(hidden)) - above;
        groups.push(Group { arrives_from: Some(from), ..Group::new(format!("popped@{step}"), Tone::Struck, shapes) });
    }
    let top_first: Vec<_> = configuration.stack.iter().rev().copied().collect();
    Drawing {
        bounds: Rect { min: Point(-side - 14.0, above.1 - CELL / 2.0), max: Point(side + 14.0, floor + 32.0) },
        description: format!("The stack, from the top: {}.", pda.show_stack(&top_first)),
        groups,
        ..Drawing::default()
    }
}

/// Symbols in a row of cells, each with a tone. Of a long row, the part around `focus`.
pub fn tape(count: usize, focus: usize, symbol: impl Fn(usize) -> (Text, Tone)) -> Drawing {
    let shown = window(count, focus, TAPE_CELLS);
    let mut cells: Vec<(String, Text, Tone)> =
        shown.clone().map(|at| (at.to_string(), symbol(at).0, symbol(at).1)).collect();
    let description = format!("The word: {}.", Text::string(cells.iter().map(|cell| cell.1.clone()), true));
    cells.splice(..0, (shown.start > 0).then(|| ("before".to_owned(), format!("+{}", shown.start).into(), Tone::Soft)));
    cells.extend(
        (shown.end < count).then(|| ("after".to_owned(), format!("+{}", count - shown.end).into(), Tone::Soft)),
    );
    cells.extend((count == 0).then(|| ("empty".to_owned(), Text::epsilon(), Tone::Soft)));
    let mut left = 0.0;
    let group = |(key, text, tone): (String, Text, Tone)| {
        let cell_width = (width(&text) * FONT + 20.0).max(CELL);
        left += cell_width;
        Group::new(key, tone, cell(text, Point(left - cell_width / 2.0, 0.0), cell_width))
    };
    let groups = cells.into_iter().map(group).collect();
    Drawing {
        bounds: Rect { min: Point(-2.0, -CELL / 2.0 - 2.0), max: Point(left + 2.0, CELL / 2.0 + 2.0) },
        groups,
        description,
        ..Drawing::default()
    }
}
