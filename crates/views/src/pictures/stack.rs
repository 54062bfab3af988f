//! The stack of a machine, as cells in a container that is open at the top.

use super::cells::{CELL, CELL_GAP, CELL_PADDING, cell, text_width};
use crate::frame::drawing::{Drawing, Group, Home, Point, Rect, Shape};
use crate::frame::key::Subject;
use cflab_core::pda::{Configuration, Move, Pda};
use cflab_core::text::{Text, Tone};

/// The stack is drawn with room for this many symbols.
const FEWEST_SLOTS: usize = 3;
const MOST_SLOTS: usize = 7;
/// Of a larger stack alphabet, only the first symbols decide the width of a cell.
const MOST_MEASURED_SYMBOLS: usize = 200;
/// What the cell of the popped symbols is wider than they are.
const POPPED_PADDING: f32 = 16.0;
/// How far the popped symbols hover above the rim, in cells.
const HOVER_HEIGHT: f32 = 0.7;
const CAPTION_FONT: f32 = 18.0;
const COUNT_FONT: f32 = 17.0;
const SIDE_MARGIN: f32 = 14.0;
const BOTTOM_MARGIN: f32 = 32.0;

/// Draws the top of the stack after `last`, the move that led here. What the move pushed drops in,
/// and what it popped lifts off. `tallest` is the greatest height of the stack in the run, if that
/// is known.
pub fn stack(
    pda: &Pda,
    configuration: &Configuration,
    last: Option<&Move>,
    tallest: Option<usize>,
) -> Drawing {
    let height = configuration.stack.len();
    let container = Container::new(pda, height, tallest);
    let restored = last.map_or(0, count_restored);
    let pushed = last.map_or(0, |last| last.push.len() - restored);
    let first_new_level = height - pushed;

    let mut groups = vec![container.walls()];
    if container.hidden > 0 {
        groups.push(container.count_of_hidden());
    }
    for (level, &symbol) in configuration.stack.iter().enumerate().skip(container.hidden) {
        let tone = if level >= first_new_level { Tone::Yes } else { Tone::Plain };
        groups.push(container.symbol(level, pda.show_stack_symbol(symbol), tone));
    }
    if let Some(last) = last
        && last.pop.len() > restored
    {
        let popped = pda.show_stack(&last.pop[..last.pop.len() - restored]);
        // What keeps its key between steps is animated. So a single popped symbol keeps the key
        // that it had on the stack, unless an equal symbol now lies there and has that key.
        let mut key = cell_key(first_new_level, &popped);
        if groups.iter().any(|group| group.key == key) {
            key = "popped".to_owned();
        }
        groups.push(container.popped(key, popped));
    }

    let top_first: Vec<_> = configuration.stack.iter().rev().copied().collect();
    Drawing {
        subject: Subject::Stack,
        bounds: container.bounds(),
        description: format!("The stack, from the top: {}.", pda.show_stack(&top_first)),
        groups,
        ..Drawing::default()
    }
}

/// How many of the lowest symbols that a move pops it pushes straight back, like the `Z` when `Z`
/// is replaced by `AZ`. Those are drawn as if they had stayed.
fn count_restored(transition: &Move) -> usize {
    let from_below = transition.pop.iter().rev().zip(transition.push.iter().rev());
    from_below.take_while(|(popped, pushed)| popped == pushed).count()
}

/// Levels count from 0 at the bottom of the stack.
fn cell_key(level: usize, text: &Text) -> String {
    format!("{level} {text}")
}

/// The geometry of the stack. The centre of its lowest slot is at the origin.
struct Container {
    cell_width: f32,
    /// How many symbols at the bottom are not drawn. If any, the lowest slot holds their count.
    hidden: usize,
    /// The x of the right wall.
    side: f32,
    /// The y of the lower and the upper end of the walls.
    floor: f32,
    rim: f32,
}

impl Container {
    fn new(pda: &Pda, height: usize, tallest: Option<usize>) -> Container {
        let slots = tallest.unwrap_or(MOST_SLOTS).clamp(FEWEST_SLOTS, MOST_SLOTS);
        let measured = pda.stack_symbols().take(MOST_MEASURED_SYMBOLS);
        let widths =
            measured.map(|symbol| text_width(&pda.show_stack_symbol(symbol)) + CELL_PADDING);
        let cell_width = widths.fold(CELL + CELL_GAP, f32::max);
        Container {
            cell_width,
            hidden: if height > slots { height - slots + 1 } else { 0 },
            side: cell_width / 2.0 + CELL_GAP,
            floor: CELL / 2.0 + CELL_GAP,
            rim: -(slots as f32 - 0.5) * CELL,
        }
    }

    /// Where pushed symbols come from, and popped ones hover.
    fn above(&self) -> Point {
        Point(0.0, self.rim - CELL * HOVER_HEIGHT)
    }

    fn bounds(&self) -> Rect {
        Rect {
            min: Point(-self.side - SIDE_MARGIN, self.above().y() - CELL / 2.0),
            max: Point(self.side + SIDE_MARGIN, self.floor + BOTTOM_MARGIN),
        }
    }

    fn walls(&self) -> Group {
        let &Container { side, floor, rim, .. } = self;
        let course = format!(
            "M{}L{}L{}L{}",
            Point(-side, rim),
            Point(-side, floor),
            Point(side, floor),
            Point(side, rim)
        );
        let name = Text::from("stack").toned(Tone::Soft);
        let caption = Shape::Label(name, Point(0.0, floor + CAPTION_FONT), CAPTION_FONT);
        Group::new("walls", Tone::Plain, vec![Shape::Path("arrow".into(), course), caption])
    }

    fn count_of_hidden(&self) -> Group {
        let label = Shape::Label(format!("+{}", self.hidden).into(), Point(0.0, 0.0), COUNT_FONT);
        Group::new("hidden", Tone::Plain, vec![label])
    }

    /// The cell of the symbol at this level, with the way that it comes when pushed and goes when
    /// popped.
    fn symbol(&self, level: usize, text: Text, tone: Tone) -> Group {
        let slot = if self.hidden > 0 { level - self.hidden + 1 } else { level };
        let centre = Point(0.0, -(slot as f32) * CELL);
        // The lowest symbol that is drawn comes from the hidden ones, and goes back to them.
        let borders_on_hidden = self.hidden > 0 && level == self.hidden;
        let way_home = if borders_on_hidden { Point(0.0, CELL) } else { self.above() - centre };
        let group = Group::new(cell_key(level, &text), tone, cell(text, centre, self.cell_width));
        Group { home: Some(Home::Away(way_home)), ..group }
    }

    fn popped(&self, key: String, text: Text) -> Group {
        let width = self.cell_width.max(text_width(&text) + POPPED_PADDING);
        let group = Group::new(key, Tone::Struck, cell(text, self.above(), width));
        Group { home: Some(Home::Away(Point(0.0, -CELL / 2.0))), ..group }
    }
}
