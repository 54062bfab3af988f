//! A run as its stack over time, with the stretch that one variable stands for. A *stretch* lasts
//! from the move that pops a symbol until all that came in its place is gone. Each symbol which
//! that move pushes has an *inner* stretch.
//!
//! Time is counted in moves. Column `t` shows the configuration after `t` moves, and the move and
//! the stretch that begin there have the number `t` too. The floor of the stack is at y = 0, and up
//! is negative.

use crate::frame::drawing::{Drawing, Home, Point, Rect, Shape};
use crate::frame::interaction::Interaction;
use crate::frame::key::Subject;
use crate::inputs::action::Action;
use crate::pictures::shapes::{arrow_head, label, line, overbrace, text_width};
use cflab_core::language::Stretches;
use cflab_core::pda::{Configuration, Pda};
use cflab_core::text::Tone;
use std::ops::Range;

const CELL_HEIGHT: f32 = 42.0;
const NARROWEST_CELL: f32 = 42.0;
const CELL_PADDING: f32 = 14.0;
const LARGEST_STATE_RADIUS: f32 = 22.0;
/// Under the floor of the stack: the states, and what is read between them.
const STATE_ROW: f32 = 34.0;
const INPUT_ROW: f32 = 66.0;
const ARROW_LENGTH: f32 = 26.0;
/// From the braces of the inner stretches up to that of the whole.
const BRACE_PITCH: f32 = 50.0;
/// From a brace up to the middle of its name, and how much further if a neighbour is in the way.
const NAME_RISE: f32 = 19.0;
const NAME_LIFT: f32 = BRACE_PITCH / 2.0 + 2.0;
const NAME_GAP: f32 = 6.0;

pub struct Timeline<'a> {
    pda: &'a Pda,
    run: &'a Stretches,
    /// One for each column.
    configurations: Vec<Configuration>,
    cell_width: f32,
    /// The step that explains stretch 0. The others follow it in order.
    first_stretch_step: usize,
}

fn cell_key(time: usize, level: usize) -> String {
    format!("cell {time} {level}")
}

impl<'a> Timeline<'a> {
    pub fn new(pda: &'a Pda, run: &'a Stretches, first_stretch_step: usize) -> Timeline<'a> {
        let configurations =
            (0..=run.moves.len()).map(|time| pda.configuration_after(&run.moves[..time])).collect();
        let symbols = pda.stack_symbols().map(|symbol| pda.show_stack_symbol(symbol));
        let states = pda.states().map(|state| pda.show_state(state));
        let widths = symbols.chain(states).map(|name| text_width(&name) + CELL_PADDING);
        let cell_width = widths.fold(NARROWEST_CELL, f32::max);
        Timeline { pda, run, configurations, cell_width, first_stretch_step }
    }

    /// The columns up to `now`. `focus` is the stretch that is explained.
    pub fn draw(&self, now: usize, focus: Option<usize>) -> Drawing {
        let mut drawing = Drawing {
            subject: Subject::Stack,
            description: self.describe(now),
            bounds: self.room_for_all_steps(),
            ..Drawing::default()
        };
        if let Some(stretch) = focus {
            self.add_stretch(&mut drawing, stretch);
        }
        for time in 0..=now {
            self.add_column(&mut drawing, time, focus);
        }
        drawing
    }

    fn describe(&self, now: usize) -> String {
        let mut computation = Vec::new();
        for configuration in &self.configurations[..=now] {
            computation
                .push(self.pda.show_configuration(configuration, &self.run.word).to_string());
        }
        format!("The stack over time: {}.", computation.join(" ⊢ "))
    }

    /// The bounds of all stretches and of every column after the first, so that nothing shifts when
    /// later steps draw them.
    fn room_for_all_steps(&self) -> Rect {
        let mut scratch = Drawing::default();
        for time in 0..self.run.moves.len() {
            self.add_stretch(&mut scratch, time);
            self.add_column(&mut scratch, time + 1, None);
        }
        scratch.bounds
    }

    /// The middle of a column.
    fn x(&self, time: usize) -> f32 {
        time as f32 * (self.cell_width + ARROW_LENGTH)
    }

    fn stack_height(&self, time: usize) -> usize {
        self.configurations[time].stack.len()
    }

    /// The times of the moves that belong to a stretch.
    fn span(&self, stretch: usize) -> Range<usize> {
        stretch..self.run.stretches[stretch].end
    }

    /// The first move of the stretch in `focus` has the accent, and each of its other moves has the
    /// colour of the inner stretch that it belongs to.
    fn move_tone(&self, time: usize, focus: Option<usize>) -> Tone {
        let Some(focus) = focus else { return Tone::Plain };
        let inner = &self.run.stretches[focus].inner;
        match inner.iter().position(|&stretch| self.span(stretch).contains(&time)) {
            Some(place) => Stretches::tone(place),
            None if time == focus => Tone::Accent,
            None => Tone::Plain,
        }
    }

    /// When the symbol at this level of a column is popped. Every move pops just one symbol, so
    /// that is the next time that the symbol is on top.
    fn popping_time(&self, time: usize, level: usize) -> usize {
        let is_on_top = |later: &usize| self.stack_height(*later) == level + 1;
        (time..self.run.moves.len()).find(is_on_top).unwrap_or(time)
    }

    fn add_column(&self, drawing: &mut Drawing, time: usize, focus: Option<usize>) {
        self.add_stack(drawing, time, focus);
        self.add_state(drawing, time);
        if time > 0 {
            self.add_move(drawing, time - 1, focus);
        }
    }

    /// Draws the stack of a column. A symbol slides in from the column before, or drops in from
    /// above if it was just pushed. A click on it goes to the stretch that begins by popping it.
    fn add_stack(&self, drawing: &mut Drawing, time: usize, focus: Option<usize>) {
        let is_in_focus = focus.is_some_and(|focus| self.span(focus).contains(&time));
        for (level, &symbol) in self.configurations[time].stack.iter().enumerate() {
            let centre = Point(self.x(time), -(level as f32 + 0.5) * CELL_HEIGHT - 4.0);
            let rect = Rect::around(centre, Point(self.cell_width, CELL_HEIGHT - 3.0));
            let name = label(self.pda.show_stack_symbol(symbol), centre);
            let shapes = vec![Shape::Box("cell".into(), rect), name];

            let popped = self.popping_time(time, level);
            let tone = if is_in_focus { self.move_tone(popped, focus) } else { Tone::Plain };
            let was_there_before = time > 0 && level + 1 < self.stack_height(time - 1);
            let home = if was_there_before {
                Home::Group(cell_key(time - 1, level))
            } else {
                Home::Away(Point(0.0, -CELL_HEIGHT))
            };
            let group = drawing.add(cell_key(time, level), tone, shapes);
            group.home = Some(home);
            group.interaction = Interaction::click(Action::step(self.first_stretch_step + popped));
        }
    }

    /// The floor of a column, and its state under that.
    fn add_state(&self, drawing: &mut Drawing, time: usize) {
        let x = self.x(time);
        let half_cell = self.cell_width / 2.0;
        let centre = Point(x, STATE_ROW);
        let shapes = vec![
            line(&[Point(x - half_cell - 4.0, 0.0), Point(x + half_cell + 4.0, 0.0)]),
            Shape::Circle("state".into(), centre, half_cell.min(LARGEST_STATE_RADIUS)),
            label(self.pda.show_state(self.configurations[time].state), centre),
        ];
        drawing.add(format!("state {time}"), Tone::Plain, shapes);
    }

    /// An arrow to the next column, over what the move reads.
    fn add_move(&self, drawing: &mut Drawing, time: usize, focus: Option<usize>) {
        let half_cell = self.cell_width / 2.0;
        let from = Point(self.x(time) + half_cell + 2.0, STATE_ROW);
        let to = Point(self.x(time + 1) - half_cell - 2.0, STATE_ROW);
        let transition = &self.pda.moves()[self.run.moves[time]];
        let shapes = vec![
            line(&[from, to]),
            arrow_head(from, to),
            label(self.pda.show_input(&transition.read), Point((from.0 + to.0) / 2.0, INPUT_ROW)),
        ];
        drawing.add(format!("move {time}"), self.move_tone(time, focus), shapes);
    }

    /// A shade, then a brace for each symbol that the first move pushes, and on top a brace with
    /// the stretch's variable.
    fn add_stretch(&self, drawing: &mut Drawing, stretch: usize) {
        let shade = self.shade(stretch);
        let shapes = vec![Shape::Box("shade".into(), shade)];
        drawing.add(format!("shade {stretch}"), Tone::Accent, shapes);
        let above_shade = shade.min.1 - 16.0;
        let above_inner = self.add_inner_braces(drawing, stretch, above_shade);
        self.add_brace(drawing, stretch, above_inner, 0.0, Tone::Accent);
    }

    /// The area of the symbol that a stretch pops first, and of all that comes in its place.
    fn shade(&self, stretch: usize) -> Rect {
        let span = self.span(stretch);
        let tallest = span.clone().map(|time| self.stack_height(time)).max().unwrap_or(1);
        let symbols_below = self.stack_height(stretch) as f32 - 1.0;
        let top = -(tallest as f32) * CELL_HEIGHT - 12.0;
        let bottom = -symbols_below * CELL_HEIGHT - 3.0;
        let margin = self.cell_width / 2.0 + 8.0;
        Rect {
            min: Point(self.x(span.start) - margin, top),
            max: Point(self.x(span.end) + margin, bottom),
        }
    }

    /// Draws a brace at `y` for each inner stretch. Returns the y for the brace above them.
    fn add_inner_braces(&self, drawing: &mut Drawing, stretch: usize, y: f32) -> f32 {
        let mut next_y = y;
        let mut end_of_last_name = f32::MIN;
        for (place, &inner) in self.run.stretches[stretch].inner.iter().enumerate() {
            let span = self.span(inner);
            let centre = (self.x(span.start) + self.x(span.end)) / 2.0;
            let half_name = text_width(&self.run.variable(inner)) / 2.0;
            // A name can be wider than its brace, and then meets the one before it.
            let lift = if centre - half_name < end_of_last_name { NAME_LIFT } else { 0.0 };
            self.add_brace(drawing, inner, y, lift, Stretches::tone(place));
            end_of_last_name = centre + half_name + NAME_GAP;
            next_y = y - (BRACE_PITCH + lift);
        }
        next_y
    }

    /// Draws a brace over a stretch, and above it the stretch's variable, raised further by `lift`.
    fn add_brace(&self, drawing: &mut Drawing, stretch: usize, y: f32, lift: f32, tone: Tone) {
        let span = self.span(stretch);
        let left = self.x(span.start) + 3.0;
        let right = self.x(span.end) - 3.0;
        let above_middle = Point((left + right) / 2.0, y - NAME_RISE - lift);
        let shapes =
            vec![overbrace(left, right, y), label(self.run.variable(stretch), above_middle)];
        drawing.add(format!("brace {stretch} {tone:?}"), tone, shapes);
    }
}
