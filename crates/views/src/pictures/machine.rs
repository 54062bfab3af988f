//! An automaton: as a diagram, or as a list of moves where a diagram could not be read.

use super::diagram::{Arrow, Diagram, Node};
use super::window;
use crate::cache::Cache;
use crate::frame::drawing::Point;
use crate::frame::{Line, Look, Part, Picture, Presence};
use cflab_core::pda::{Acceptance, Move, Pda};
use cflab_core::say;
use cflab_core::text::{Text, Tone};

const MOST_STATES: usize = 80;
const MOST_MOVES: usize = 300;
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

    pub fn with_moves(pda: &'a Pda, moves: Vec<&'a Move>) -> Machine<'a> {
        let node = |state| Node {
            name: pda.state_name(state).to_owned(),
            label: pda.show_state(state),
            is_accepting: pda.is_accepting(state) && pda.acceptance() == Acceptance::FinalState,
            position: pda.position(state).map(|(x, y)| Point(x as f32, y as f32)),
            ..Node::default()
        };
        let arrows = moves
            .iter()
            .map(|transition| Arrow {
                from: transition.from.index(),
                to: transition.to.index(),
                ..Arrow::default()
            })
            .collect();
        let diagram = Diagram {
            nodes: pda.states().map(node).collect(),
            arrows,
            start: pda.start().index(),
            ..Diagram::default()
        };
        Machine { pda, moves, diagram }
    }

    pub fn fits_diagram(&self) -> bool {
        let has_triples = self
            .pda
            .stack_symbols()
            .any(|symbol| self.pda.stack_symbol_name(symbol).matches(',').count() > 1);
        let is_one_heap = self.pda.state_count() <= 3 && (self.moves.len() > 48 || has_triples);
        self.pda.state_count() <= MOST_STATES && self.moves.len() <= MOST_MOVES && !is_one_heap
    }

    pub fn labelled(mut self) -> Diagram {
        let ignores_stack = !self.diagram.is_editable
            && self
                .moves
                .iter()
                .all(|transition| transition.pop.is_empty() && transition.push.is_empty());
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

    fn list(&self) -> Vec<Line> {
        let all = self.diagram.arrows.iter().zip(&self.moves);
        let here: Vec<(&Arrow, &&Move)> = all
            .filter(|(arrow, _)| !matches!(arrow.presence, Presence::Coming | Presence::Gone))
            .collect();
        let is_lit = |arrow: &Arrow| arrow.tone == Tone::Accent || arrow.presence != Presence::Here;
        let focus = here.iter().position(|(arrow, _)| is_lit(arrow));
        let shown = window(here.len(), focus.unwrap_or(0), MOST_LISTED);
        let line = |at: usize| {
            let (arrow, transition) = here[at];
            let text: Text = self.pda.show_move(transition).toned(arrow.tone);
            Line::of([Part {
                text,
                interaction: arrow.interaction.clone(),
                look: Look::Inline,
                digit: None,
            }])
            .current_if(Some(at) == focus)
        };
        let mut lines = vec![Line::aside(self.pda.convention())];
        lines.extend(shown.clone().map(line));
        lines.extend((shown.len() < here.len()).then(|| {
            Line::aside(say!("Moves {} to {} of {}.", shown.start + 1, shown.end, here.len()))
        }));
        lines
    }
}
