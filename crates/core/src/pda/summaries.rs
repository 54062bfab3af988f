//! Exact reachability, however ε-moves grow the stack.
//!
//! Each move is cut into single reads, pops and pushes. A *frame* is a symbol pushed at some point
//! of the machine and the word; what can happen until it is popped does not depend on the stack
//! below it. So it is enough to find, for each frame, the points that it reaches with its symbol on
//! top, and there are polynomially many. They are settled cheapest first (Knuth's generalisation of
//! Dijkstra's algorithm), which gives shortest runs.

use super::{Acceptance, Configuration, Pda, Run, StackSymbol, State};
use crate::grammar::Terminal;
use crate::limit::{Limit, SUMMARIES};
use crate::word::Word;
use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;

const KEPT_MOVES: usize = 20_000;
/// The frame of the empty stack.
const FLOOR: u32 = 0;

#[derive(Clone, Copy)]
enum Action {
    Read(Terminal),
    Pop(StackSymbol),
    Push(StackSymbol),
    Nothing,
}

/// Places are the states, followed by the points inside moves.
#[derive(Clone, Copy)]
struct Edge {
    action: Action,
    to: u32,
    /// The move that ends with this edge. Only such edges cost anything.
    completes: Option<u32>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Point {
    place: u32,
    position: u32,
}

#[derive(Clone, Copy)]
enum Proof {
    /// The frame begins here.
    Entry,
    Edge {
        before: u32,
        completes: Option<u32>,
    },
    /// A symbol was pushed and, later, popped again.
    Return {
        call: Crossing,
        exit: Crossing,
    },
}

/// An edge into or out of a frame, taken from an item.
#[derive(Clone, Copy)]
struct Crossing {
    item: u32,
    completes: Option<u32>,
}

struct Item {
    frame: u32,
    point: Point,
    /// Moves since the frame began.
    cost: u64,
    proof: Proof,
    is_settled: bool,
}

#[derive(Default)]
struct Frame {
    symbol: Option<StackSymbol>,
    calls: Vec<Crossing>,
    exits: Vec<(Crossing, Point)>,
}

pub(super) struct Summaries<'a> {
    pda: &'a Pda,
    word: &'a Word,
    frames: Vec<Frame>,
    frame_numbers: FxHashMap<(StackSymbol, Point), u32>,
    items: Vec<Item>,
    item_numbers: FxHashMap<(u32, Point), u32>,
    queue: BinaryHeap<Reverse<(u64, u32)>>,
}

/// Adds a chain of edges from `from` to `to`.
fn chain(
    edges: &mut Vec<Vec<Edge>>,
    mut from: usize,
    actions: Vec<Action>,
    to: State,
    completes: Option<u32>,
) {
    let (last, before) = actions.split_last().unwrap_or((&Action::Nothing, &[]));
    for &action in before {
        edges.push(Vec::new());
        let inner = edges.len() - 1;
        edges[from].push(Edge { action, to: inner as u32, completes: None });
        from = inner;
    }
    edges[from].push(Edge { action: *last, to: to.0, completes });
}

impl<'a> Summaries<'a> {
    pub fn new(pda: &'a Pda, word: &'a Word, from: &Configuration) -> Result<Summaries<'a>, Limit> {
        let origin = pda.state_count();
        let mut edges = vec![Vec::new(); origin + 1];
        chain(
            &mut edges,
            origin,
            from.stack.iter().map(|&symbol| Action::Push(symbol)).collect(),
            from.state,
            None,
        );
        for (number, transition) in (0..).zip(&pda.moves) {
            let reads = transition.read.iter().map(|&symbol| Action::Read(symbol));
            let pops = transition.pop.iter().map(|&symbol| Action::Pop(symbol));
            let pushes = transition.push.iter().rev().map(|&symbol| Action::Push(symbol));
            chain(
                &mut edges,
                transition.from.index(),
                reads.chain(pops).chain(pushes).collect(),
                transition.to,
                Some(number),
            );
        }
        let (frame_numbers, items, item_numbers, queue) = Default::default();
        let mut summaries = Summaries {
            pda,
            word,
            frames: vec![Frame::default()],
            frame_numbers,
            items,
            item_numbers,
            queue,
        };
        summaries.offer(
            FLOOR,
            Point { place: origin as u32, position: from.position as u32 },
            0,
            Proof::Entry,
        );
        while let Some(Reverse((_, number))) = summaries.queue.pop() {
            SUMMARIES.check(summaries.items.len())?;
            let item = &mut summaries.items[number as usize];
            if !std::mem::replace(&mut item.is_settled, true) {
                edges[item.point.place as usize]
                    .iter()
                    .for_each(|&edge| summaries.follow(number, edge));
            }
        }
        Ok(summaries)
    }

    fn item(&self, number: u32) -> &Item {
        &self.items[number as usize]
    }

    fn cost_across(&self, crossing: Crossing) -> u64 {
        self.item(crossing.item).cost.saturating_add(crossing.completes.is_some().into())
    }

    fn offer(&mut self, frame: u32, point: Point, cost: u64, proof: Proof) {
        let item = Item { frame, point, cost, proof, is_settled: false };
        let number = match self.item_numbers.entry((frame, point)) {
            Entry::Occupied(known) if self.items[*known.get() as usize].cost <= cost => return,
            Entry::Occupied(known) => {
                self.items[*known.get() as usize] = item;
                *known.get()
            }
            Entry::Vacant(new) => {
                self.items.push(item);
                *new.insert(self.items.len() as u32 - 1)
            }
        };
        self.queue.push(Reverse((cost, number)));
    }

    fn follow(&mut self, number: u32, edge: Edge) {
        let &Item { frame, point, .. } = self.item(number);
        let crossing = Crossing { item: number, completes: edge.completes };
        let next = Point { place: edge.to, ..point };
        let (cost, proof) =
            (self.cost_across(crossing), Proof::Edge { before: number, completes: edge.completes });
        match edge.action {
            Action::Nothing => self.offer(frame, next, cost, proof),
            Action::Read(symbol)
                if self.word.terminals().get(point.position as usize) == Some(&Some(symbol)) =>
            {
                self.offer(frame, Point { position: point.position + 1, ..next }, cost, proof);
            }
            Action::Pop(symbol) if self.frames[frame as usize].symbol == Some(symbol) => {
                self.frames[frame as usize].exits.push((crossing, next));
                for at in 0..self.frames[frame as usize].calls.len() {
                    self.join(self.frames[frame as usize].calls[at], (crossing, next));
                }
            }
            Action::Push(symbol) => {
                let inner =
                    *self.frame_numbers.entry((symbol, next)).or_insert(self.frames.len() as u32);
                if inner as usize == self.frames.len() {
                    self.frames.push(Frame { symbol: Some(symbol), ..Frame::default() });
                    self.offer(inner, next, 0, Proof::Entry);
                }
                self.frames[inner as usize].calls.push(crossing);
                for at in 0..self.frames[inner as usize].exits.len() {
                    self.join(crossing, self.frames[inner as usize].exits[at]);
                }
            }
            Action::Read(_) | Action::Pop(_) => {}
        }
    }

    fn join(&mut self, call: Crossing, (exit, point): (Crossing, Point)) {
        let cost = self.cost_across(call).saturating_add(self.cost_across(exit));
        self.offer(self.item(call.item).frame, point, cost, Proof::Return { call, exit });
    }

    /// The items that are between moves.
    fn at_states(&self) -> impl Iterator<Item = (u32, &Item)> {
        (0..)
            .zip(&self.items)
            .filter(|(_, item)| (item.point.place as usize) < self.pda.state_count())
    }

    fn accepting(&self, acceptance: Acceptance) -> impl Iterator<Item = (u32, &Item)> {
        let at_end =
            self.at_states().filter(|(_, item)| item.point.position as usize == self.word.len());
        at_end.filter(move |(_, item)| match acceptance {
            Acceptance::FinalState => self.pda.is_accepting(State(item.point.place)),
            Acceptance::EmptyStack => item.frame == FLOOR,
        })
    }

    pub fn accepts(&self, acceptance: Acceptance) -> bool {
        self.accepting(acceptance).next().is_some()
    }

    pub fn shortest_accepting_run(&self, acceptance: Acceptance) -> Option<Run> {
        let entries = self.cheapest_entries();
        let length = |item: &Item| entries[item.frame as usize].0.saturating_add(item.cost);
        let (number, item) = self.accepting(acceptance).min_by_key(|(_, item)| length(item))?;
        Some(self.run_to(number, length(item), &entries))
    }

    /// The most symbols of the word that any run has read.
    pub fn farthest_position(&self) -> usize {
        self.at_states().map(|(_, item)| item.point.position as usize).max().unwrap_or(0)
    }

    /// Of the runs that read farthest, one that also goes on longest without repeating itself.
    pub fn farthest_run(&self) -> Run {
        let entries = self.cheapest_entries();
        let length = |item: &Item| entries[item.frame as usize].0.saturating_add(item.cost);
        let best = self.at_states().max_by_key(|(_, item)| (item.point.position, length(item)));
        best.map(|(number, item)| self.run_to(number, length(item), &entries)).unwrap_or_default()
    }

    /// For each frame, the fewest moves that lead into it, and the last call on that way.
    fn cheapest_entries(&self) -> Vec<(u64, Option<Crossing>)> {
        let mut calls_from = vec![Vec::new(); self.frames.len()];
        for (inner, frame) in self.frames.iter().enumerate() {
            frame.calls.iter().for_each(|&call| {
                calls_from[self.item(call.item).frame as usize].push((inner, call))
            });
        }
        let mut entries: Vec<(u64, Option<Crossing>)> = vec![(0, None); self.frames.len()];
        let mut queue = BinaryHeap::from([Reverse((0u64, FLOOR as usize))]);
        while let Some(Reverse((cost, outer))) = queue.pop() {
            for (inner, call) in std::mem::take(&mut calls_from[outer]) {
                let cost = cost.saturating_add(self.cost_across(call));
                if entries[inner].1.is_none() || cost < entries[inner].0 {
                    entries[inner] = (cost, Some(call));
                    queue.push(Reverse((cost, inner)));
                }
            }
        }
        entries
    }

    fn run_to(&self, last: u32, length: u64, entries: &[(u64, Option<Crossing>)]) -> Run {
        let outward = |inner: &Crossing| entries[self.item(inner.item).frame as usize].1;
        // Each entry stands for the moves that lead to its item, then its own move. `None` is an
        // item already done.
        let crossings =
            std::iter::successors(Some(Crossing { item: last, completes: None }), outward);
        let mut pending: Vec<(Option<u32>, Option<u32>)> =
            crossings.map(|at| (Some(at.item), at.completes)).collect();
        let mut moves = Vec::new();
        while let Some((item, completes)) = pending.pop().filter(|_| moves.len() < KEPT_MOVES) {
            let Some(item) = item else {
                moves.extend(completes.map(|number| number as usize));
                continue;
            };
            pending.push((None, completes));
            match self.item(item).proof {
                Proof::Entry => {}
                Proof::Edge { before, completes } => pending.push((Some(before), completes)),
                Proof::Return { call, exit } => {
                    pending.extend([exit, call].map(|at| (Some(at.item), at.completes)))
                }
            }
        }
        Run { moves, length }
    }
}
