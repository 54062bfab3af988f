//! A run as its stack over time, with the stretch that one variable stands for.

use crate::frame::drawing::{Drawing, Home, Point, Rect, Shape};
use crate::frame::interaction::Interaction;
use crate::frame::key::Subject;
use crate::inputs::action::Action;
use crate::pictures::shapes::{arrow_head, brace, label, line, text_width};
use cflab_core::language::Stretches;
use cflab_core::pda::{Configuration, Pda};
use cflab_core::text::{Text, Tone};

const CELL_HEIGHT: f32 = 42.0;
/// Under the floor of the stack: the states, and what is read between them.
const STATE_ROW: f32 = 34.0;
const INPUT_ROW: f32 = 66.0;
const ARROW_LENGTH: f32 = 26.0;
const BRACE_PITCH: f32 = 50.0;

struct Timeline<'a> {
    pda: &'a Pda,
    run: &'a Stretches,
    configurations: Vec<Configuration>,
    cell_width: f32,
    drawing: Drawing,
}

/// After `done` moves. `focus` is the stretch that is explained, and the first is explained at the
/// step `first_step`.
pub fn draw(
    pda: &Pda,
    run: &Stretches,
    done: usize,
    focus: Option<usize>,
    first_step: usize,
) -> Drawing {
    let configurations: Vec<Configuration> =
        (0..=run.moves.len()).map(|made| pda.configuration_after(&run.moves[..made])).collect();
    let names = pda
        .stack_symbols()
        .map(|own| pda.show_stack_symbol(own))
        .chain(pda.states().map(|own| pda.show_state(own)));
    let cell_width = names.map(|name| text_width(&name) + 14.0).fold(42.0, f32::max);
    let computation = configurations[..=done]
        .iter()
        .map(|own| pda.show_configuration(own, &run.word).to_string());
    let description =
        format!("The stack over time: {}.", computation.collect::<Vec<String>>().join(" ⊢ "));
    let drawing = Drawing { subject: Subject::Stack, description, ..Drawing::default() };
    let mut timeline = Timeline { pda, run, configurations, cell_width, drawing };
    // Room for every step, so that nothing shifts.
    for at in 0..run.moves.len() {
        timeline.stretch(at);
        timeline.column(at + 1, None, first_step);
    }
    timeline.drawing.groups.clear();
    if let Some(at) = focus {
        timeline.stretch(at);
    }
    for made in 0..=done {
        timeline.column(made, focus, first_step);
    }
    timeline.drawing
}

impl Timeline<'_> {
    fn x(&self, made: usize) -> f32 {
        made as f32 * (self.cell_width + ARROW_LENGTH)
    }

    fn height(&self, made: usize) -> usize {
        self.configurations[made].stack.len()
    }

    /// The colour of the move at this place, and of what stands above the focus's floor before it.
    fn tone(&self, at: usize, focus: Option<usize>) -> Tone {
        let Some(focus) = focus else { return Tone::Plain };
        let mut inner = self.run.stretches[focus].inner.iter();
        match inner.position(|&own| (own..self.run.stretches[own].end).contains(&at)) {
            Some(place) => Stretches::tone(place),
            None if at == focus => Tone::Accent,
            None => Tone::Plain,
        }
    }

    /// The move that pops the symbol at this level of a column.
    fn popper(&self, made: usize, level: usize) -> usize {
        (made..self.run.moves.len()).find(|&at| self.height(at) == level + 1).unwrap_or(made)
    }

    fn column(&mut self, made: usize, focus: Option<usize>, first_step: usize) {
        let (pda, x, half) = (self.pda, self.x(made), self.cell_width / 2.0);
        let configuration = self.configurations[made].clone();
        let is_within =
            focus.is_some_and(|focus| (focus..self.run.stretches[focus].end).contains(&made));
        for (level, &symbol) in configuration.stack.iter().enumerate() {
            let popper = self.popper(made, level);
            let centre = Point(x, -(level as f32 + 0.5) * CELL_HEIGHT - 4.0);
            let cell = Shape::Box(
                "cell".into(),
                Rect::around(centre, Point(self.cell_width, CELL_HEIGHT - 3.0)),
            );
            let tone = if is_within { self.tone(popper, focus) } else { Tone::Plain };
            let is_old = made > 0 && level + 1 < self.height(made - 1);
            let group = self.drawing.add(
                format!("cell {made} {level}"),
                tone,
                vec![cell, label(pda.show_stack_symbol(symbol), centre)],
            );
            group.home = Some(if is_old {
                Home::Group(format!("cell {} {level}", made - 1))
            } else {
                Home::Away(Point(0.0, -CELL_HEIGHT))
            });
            group.interaction = Interaction::click(Action::step(first_step + popper));
        }
        let state = Point(x, STATE_ROW);
        let shapes = vec![
            line(&[Point(x - half - 4.0, 0.0), Point(x + half + 4.0, 0.0)]),
            Shape::Circle("state".into(), state, half.min(22.0)),
            label(pda.show_state(configuration.state), state),
        ];
        self.drawing.add(format!("state {made}"), Tone::Plain, shapes);
        if let Some(last) = made.checked_sub(1) {
            let (from, to) =
                (Point(self.x(last) + half + 2.0, STATE_ROW), Point(x - half - 2.0, STATE_ROW));
            let read = pda.show_input(&pda.moves()[self.run.moves[last]].read);
            let shapes = vec![
                line(&[from, to]),
                arrow_head(from, to),
                label(read, Point((from.0 + to.0) / 2.0, INPUT_ROW)),
            ];
            self.drawing.add(format!("move {last}"), self.tone(last, focus), shapes);
        }
    }

    /// A shade over all that stands in the symbol's place, a brace with its variable, and one for
    /// each symbol it pushes.
    fn stretch(&mut self, at: usize) {
        let stretch = &self.run.stretches[at];
        let tallest = (at..stretch.end).map(|made| self.height(made)).max().unwrap_or(1);
        let (top, floor) = (
            -(tallest as f32) * CELL_HEIGHT - 12.0,
            -(self.height(at) as f32 - 1.0) * CELL_HEIGHT - 3.0,
        );
        let margin = self.cell_width / 2.0 + 8.0;
        let shade = Rect {
            min: Point(self.x(at) - margin, top),
            max: Point(self.x(stretch.end) + margin, floor),
        };
        self.drawing.add(
            format!("shade {at}"),
            Tone::Accent,
            vec![Shape::Box("shade".into(), shade)],
        );
        let mut y = top - 16.0;
        let mut free_from = f32::MIN;
        for (place, &own) in stretch.inner.iter().enumerate() {
            let name = self.run.variable(own);
            let (centre, half) = (
                (self.x(own) + self.x(self.run.stretches[own].end)) / 2.0,
                text_width(&name) / 2.0,
            );
            // A name can be wider than its brace.
            let lift = if centre - half < free_from { BRACE_PITCH / 2.0 + 2.0 } else { 0.0 };
            free_from = centre + half + 6.0;
            self.brace(own, name, y, lift, Stretches::tone(place));
            if place + 1 == stretch.inner.len() {
                y -= BRACE_PITCH + lift;
            }
        }
        self.brace(at, self.run.variable(at), y, 0.0, Tone::Accent);
    }

    fn brace(&mut self, at: usize, name: Text, y: f32, lift: f32, tone: Tone) {
        let (left, right) = (self.x(at) + 3.0, self.x(self.run.stretches[at].end) - 3.0);
        let shapes = vec![
            brace(left, right, y, false),
            label(name, Point((left + right) / 2.0, y - 19.0 - lift)),
        ];
        self.drawing.add(format!("brace {at} {tone:?}"), tone, shapes);
    }
}
