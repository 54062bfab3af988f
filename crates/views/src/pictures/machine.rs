//! An automaton: as a diagram, or as a list of moves where a diagram could not be read.

use super::diagram::{Arrow, Diagram, Node};
use super::window;
use crate::cache::Cache;
use crate::frame::drawing::Point;
use crate::frame::{Line, Part, Picture, Presence};
use cflab_core::pda::{Acceptance, Move, Pda};
use cflab_core::say;
use cflab_core::text::Tone;

/// A diagram has at most this many states and moves.
const MOST_STATES: usize = 80;
const MOST_MOVES: usize = 300;
/// With so few states, the labels pile up on a few arrows, so fewer moves fit.
const FEW_STATES: usize = 3;
const MOST_MOVES_OF_FEW_STATES: usize = 48;
const MOST_LISTED: usize = 40;

pub struct Machine<'a> {
    pda: &'a Pda,
    moves: Vec<&'a Move>,
    /// Has a node for each state and an arrow for each move. Labels are filled in last, for what
    /// is drawn.
    pub diagram: Diagram,
}

impl<'a> Machine<'a> {
    pub fn new(pda: &'a Pda) -> Machine<'a> {
        Machine::with_moves(pda, pda.moves().iter().collect())
    }

    /// The automaton's states with other moves than its own, like those of all steps of a
    /// construction.
    pub fn with_moves(pda: &'a Pda, moves: Vec<&'a Move>) -> Machine<'a> {
        let node = |state| Node {
            name: pda.state_name(state).to_owned(),
            label: pda.show_state(state),
            is_accepting: pda.is_accepting(state) && pda.acceptance() == Acceptance::FinalState,
            position: pda.position(state).map(|(x, y)| Point(x as f32, y as f32)),
            ..Node::default()
        };
        let arrow = |transition: &&Move| Arrow {
            from: transition.from.index(),
            to: transition.to.index(),
            ..Arrow::default()
        };
        let diagram = Diagram {
            nodes: pda.states().map(node).collect(),
            arrows: moves.iter().map(arrow).collect(),
            start: pda.start().index(),
            ..Diagram::default()
        };
        Machine { pda, moves, diagram }
    }

    /// Whether it is small enough to be readable as a diagram.
    pub fn fits_diagram(&self) -> bool {
        let states = self.pda.state_count();
        let moves = self.moves.len();
        let labels_pile_up =
            states <= FEW_STATES && (moves > MOST_MOVES_OF_FEW_STATES || self.has_triples());
        states <= MOST_STATES && moves <= MOST_MOVES && !labels_pile_up
    }

    /// Whether it has stack symbols like `[p,A,q]`, which make for long labels.
    fn has_triples(&self) -> bool {
        let mut names = self.pda.stack_symbols().map(|symbol| self.pda.stack_symbol_name(symbol));
        names.any(|name| name.matches(',').count() > 1)
    }

    /// The diagram with its labels. If no move uses the stack, they show only what is read, unless
    /// the diagram is being edited.
    pub fn labelled(mut self) -> Diagram {
        let uses_stack =
            |transition: &&Move| !transition.pop.is_empty() || !transition.push.is_empty();
        let ignores_stack = !self.diagram.is_editable && !self.moves.iter().any(uses_stack);
        for (arrow, transition) in self.diagram.arrows.iter_mut().zip(self.moves) {
            arrow.label = if ignores_stack {
                self.pda.show_input(&transition.read)
            } else {
                self.pda.show_label(transition)
            };
        }
        self.diagram
    }

    pub fn picture(self, cache: &Cache) -> Picture {
        if self.fits_diagram() {
            Picture::Drawing(self.labelled().draw(cache))
        } else {
            Picture::Lines(self.list())
        }
    }

    /// A line for each move. Of many, those around the first that this step lights or changes.
    fn list(&self) -> Vec<Line> {
        let all = self.diagram.arrows.iter().zip(self.moves.iter().copied());
        let present: Vec<(&Arrow, &Move)> =
            all.filter(|(arrow, _)| arrow.presence.is_present()).collect();
        let is_lit = |arrow: &Arrow| arrow.tone == Tone::Accent || arrow.presence != Presence::Here;
        let focus = present.iter().position(|(arrow, _)| is_lit(arrow));
        let shown = window(present.len(), focus.unwrap_or(0), MOST_LISTED);

        let mut lines = vec![Line::aside(self.pda.convention())];
        for place in shown.clone() {
            let (arrow, transition) = present[place];
            let text = self.pda.show_move(transition).toned(arrow.tone);
            let part = Part { interaction: arrow.interaction.clone(), ..Part::from(text) };
            lines.push(Line::of([part]).current_if(Some(place) == focus));
        }
        if shown.len() < present.len() {
            let extent = say!("Moves {} to {} of {}.", shown.start + 1, shown.end, present.len());
            lines.push(Line::aside(extent));
        }
        lines
    }
}
