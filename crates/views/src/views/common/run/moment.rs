//! The pictures of a machine at one moment of a run.

use crate::cache::Cache;
use crate::frame::key::Subject;
use crate::frame::{Card, Flight, Line, Pane, Picture};
use crate::inputs::action::Action;
use crate::pictures::machine::Machine;
use crate::pictures::{stack, tape, window};
use cflab_core::notation::Word;
use cflab_core::pda::{Configuration, Move, Pda};
use cflab_core::text::{Text, Tone};

const MOST_CONFIGURATIONS: usize = 30;

/// A machine after some moves on a word.
pub struct Moment<'a> {
    pub pda: &'a Pda,
    pub word: &'a Word,
    /// The numbers of the moves that have been made.
    pub moves: &'a [usize],
    pub configuration: Configuration,
    /// False once the machine has stopped. Until then, this step is about the last of `moves`.
    pub is_moving: bool,
    /// The height that the stack will reach, if that is known.
    pub tallest_stack: Option<usize>,
}

impl<'a> Moment<'a> {
    pub fn new(pda: &'a Pda, word: &'a Word, moves: &'a [usize]) -> Moment<'a> {
        Moment {
            pda,
            word,
            moves,
            configuration: pda.configuration_after(moves),
            is_moving: true,
            tallest_stack: None,
        }
    }

    /// The number of the move that this step makes.
    fn current_move(&self) -> Option<usize> {
        if self.is_moving { self.moves.last().copied() } else { None }
    }

    fn transition(&self) -> Option<&Move> {
        self.current_move().map(|number| &self.pda.moves()[number])
    }

    /// The machine with its state and the current move lit.
    pub fn machine(&self) -> Machine<'a> {
        let mut machine = Machine::new(self.pda);
        machine.diagram.nodes[self.configuration.state.index()].tone = Tone::Accent;
        if let Some(number) = self.current_move() {
            machine.diagram.arrows[number].tone = Tone::Accent;
        }
        machine
    }

    /// A token runs along the arrow of the move.
    pub fn flights(&self, cache: &Cache) -> Vec<Flight> {
        let machine = Machine::new(self.pda);
        match self.current_move() {
            Some(number) if machine.fits_diagram() => {
                vec![Flight::Token(Subject::Machine, machine.labelled().course(number, cache))]
            }
            _ => Vec::new(),
        }
    }

    pub fn stack(&self) -> Pane {
        let drawing =
            stack::stack(self.pda, &self.configuration, self.transition(), self.tallest_stack);
        Pane::new(Picture::Drawing(drawing))
    }

    /// The word on its tape. What the current move has read is lit, and what was read before is
    /// faint. If the machine has stopped before a symbol, that is red.
    pub fn tape(&self) -> Picture {
        let head = self.configuration.position;
        let just_read = self.transition().map_or(0, |transition| transition.read.len());
        let symbol = |position: usize| {
            let tone = if position + just_read < head {
                Tone::Soft
            } else if position < head {
                Tone::Accent
            } else if position == head && !self.is_moving {
                Tone::No
            } else {
                Tone::Plain
            };
            (self.word.show_part(position..position + 1), tone)
        };
        Picture::Drawing(tape::tape(self.word.len(), head, symbol))
    }

    /// The configurations so far, a line each, which link to their steps. `first_step` is the step
    /// of the view that shows the initial configuration.
    pub fn computation(&self, first_step: usize) -> Card {
        let shown = window(self.moves.len() + 1, self.moves.len(), MOST_CONFIGURATIONS);
        let mut configuration = self.pda.configuration_after(&self.moves[..shown.start]);
        let mut lines = Vec::new();
        for done in shown {
            let is_current = done == self.moves.len();
            let tone = if is_current { Tone::Accent } else { Tone::Plain };
            let text = self.pda.show_configuration(&configuration, self.word).toned(tone);
            let template = if done == 0 { "{}" } else { "⊢ {}" };
            let go_there = Action::step(first_step + done);
            let line = Line::clickable(Text::formula(template, vec![text]), go_there);
            lines.push(line.current_if(is_current));
            if let Some(&number) = self.moves.get(done) {
                configuration.apply(&self.pda.moves()[number]);
            }
        }
        Card { is_sequence: true, ..Card::new("Computation", lines) }
    }
}

/// The greatest height that the stack has during these moves.
pub fn tallest_stack(pda: &Pda, moves: &[usize]) -> usize {
    let mut height = pda.initial_configuration().stack.len();
    let mut tallest = height;
    for transition in moves.iter().map(|&number| &pda.moves()[number]) {
        height = height - transition.pop.len() + transition.push.len();
        tallest = tallest.max(height);
    }
    tallest
}
