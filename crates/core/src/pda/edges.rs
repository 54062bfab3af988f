//! A machine as a graph in which each edge reads, pops or pushes at most one symbol.

use super::{Configuration, Pda, StackSymbol, State};
use crate::grammar::Terminal;
use crate::ids::{Id, IdVec};

/// A vertex: a state, under the state's own number, or a point in the middle of a move.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Place(u32);

impl Place {
    fn of(state: State) -> Place {
        Place(state.0)
    }

    /// `None` in the middle of a move.
    pub fn state(self, pda: &Pda) -> Option<State> {
        if self.index() < pda.state_count() { Some(State(self.0)) } else { None }
    }
}

impl Id for Place {
    fn from_index(index: usize) -> Place {
        Place(index as u32)
    }

    fn index(self) -> usize {
        self.0 as usize
    }
}

/// The place of a move in [`Pda::moves`].
#[derive(Clone, Copy)]
pub(super) struct MoveId(u32);

impl MoveId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy)]
pub(super) enum Action {
    Read(Terminal),
    Pop(StackSymbol),
    Push(StackSymbol),
    Nothing,
}

#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub action: Action,
    pub to: Place,
    /// The move that ends with this edge. Only such edges count towards the length of a run.
    pub completes: Option<MoveId>,
}

pub(super) struct Graph {
    /// Where every path begins, with an empty stack.
    pub origin: Place,
    /// For each place, the edges that leave it.
    edges: IdVec<Place, Vec<Edge>>,
}

impl Graph {
    /// A path for each move, and one from the origin that sets up the stack and state of `from`.
    pub fn new(pda: &Pda, from: &Configuration) -> Graph {
        let mut edges = IdVec::filled(Vec::new(), pda.state_count());
        let origin = edges.push(Vec::new());
        let mut graph = Graph { origin, edges };

        let setup: Vec<Action> = from.stack.iter().map(|&symbol| Action::Push(symbol)).collect();
        graph.add_path(origin, &setup, Place::of(from.state), None);

        for (number, transition) in pda.moves.iter().enumerate() {
            let reads = transition.read.iter().map(|&symbol| Action::Read(symbol));
            let pops = transition.pop.iter().map(|&symbol| Action::Pop(symbol));
            let pushes = transition.push.iter().rev().map(|&symbol| Action::Push(symbol));
            let actions: Vec<Action> = reads.chain(pops).chain(pushes).collect();
            let completes = Some(MoveId(number as u32));
            graph.add_path(
                Place::of(transition.from),
                &actions,
                Place::of(transition.to),
                completes,
            );
        }
        graph
    }

    pub fn edge_count(&self) -> usize {
        self.edges.entries().map(|(_, leaving)| leaving.len()).sum()
    }

    pub fn edges_from(&self, place: Place) -> &[Edge] {
        &self.edges[place]
    }

    /// Adds an edge for each action, with new places between them. Without any action it adds one
    /// edge that does nothing.
    fn add_path(&mut self, from: Place, actions: &[Action], to: Place, completes: Option<MoveId>) {
        let (&last, earlier) = actions.split_last().unwrap_or((&Action::Nothing, &[]));
        let mut place = from;
        for &action in earlier {
            let next = self.edges.push(Vec::new());
            self.edges[place].push(Edge { action, to: next, completes: None });
            place = next;
        }
        self.edges[place].push(Edge { action: last, to, completes });
    }
}
