//! Exact reachability, however ε-moves grow the stack.
//!
//! Each move is cut into single reads, pops and pushes. A *frame* is a symbol pushed at some point
//! of the machine and the word; what can happen until it is popped does not depend on the stack
//! below it. So it is enough to find, for each frame, the points that it reaches with its symbol on
//! top, and there are polynomially many. They are settled cheapest first (Knuth's generalisation of
//! Dijkstra's algorithm), which gives shortest runs.

use super::edges::{Action, Edge, Graph, MoveId, Place};
use super::{Acceptance, Configuration, Pda, Run, StackSymbol};
use crate::budget::Budget;
use crate::ids::{Id, IdVec};
use crate::limit::{Limit, SUMMARIES};
use crate::word::Word;
use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;

/// Of a longer run, only this many moves are written out.
const KEPT_MOVES: usize = 20_000;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct FrameId(u32);

impl FrameId {
    /// The frame of the empty stack.
    const FLOOR: FrameId = FrameId(0);
}

impl Id for FrameId {
    fn from_index(index: usize) -> FrameId {
        FrameId(index as u32)
    }

    fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct ItemId(u32);

impl Id for ItemId {
    fn from_index(index: usize) -> ItemId {
        ItemId(index as u32)
    }

    fn index(self) -> usize {
        self.0 as usize
    }
}

/// A place in the machine, and the number of symbols read.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Point {
    place: Place,
    position: u32,
}

/// The fact that a frame reaches a point with its symbol on top.
struct Item {
    frame: FrameId,
    point: Point,
    /// The fewest moves since the frame began, as far as is known.
    cost: u64,
    proof: Proof,
    /// Whether its edges have been followed.
    is_settled: bool,
}

/// The end of the cheapest way to an item.
#[derive(Clone, Copy)]
enum Proof {
    /// The frame begins here.
    Entry,
    /// An edge that leaves the stack alone.
    Edge(Crossing),
    /// A symbol was pushed and, later, popped again.
    Return { call: Crossing, exit: Crossing },
}

/// An edge, taken from an item.
#[derive(Clone, Copy)]
struct Crossing {
    item: ItemId,
    completes: Option<MoveId>,
}

/// An edge that pops the symbol of a frame, and the point that it leads to.
#[derive(Clone, Copy)]
struct Exit {
    crossing: Crossing,
    point: Point,
}

/// A symbol that is pushed at one point. The push is like a call of a subroutine, and the pop like
/// its exit.
#[derive(Default)]
struct Frame {
    /// `None` for the floor.
    symbol: Option<StackSymbol>,
    /// The edges that push the symbol.
    calls: Vec<Crossing>,
    exits: Vec<Exit>,
}

/// The shortest way from the origin into a frame.
#[derive(Clone, Copy)]
struct WayIn {
    cost: u64,
    /// `None` for the floor, and for a frame to which no way is known yet.
    last_call: Option<Crossing>,
}

/// All that a machine can reach on a word from one configuration.
pub(super) struct Summaries<'a> {
    pda: &'a Pda,
    word: &'a Word,
    frames: IdVec<FrameId, Frame>,
    /// Each frame by its symbol and the point at which it begins.
    frame_ids: FxHashMap<(StackSymbol, Point), FrameId>,
    items: IdVec<ItemId, Item>,
    item_ids: FxHashMap<(FrameId, Point), ItemId>,
    /// The items to settle, by cost. One that gets cheaper is queued again.
    queue: BinaryHeap<Reverse<(u64, ItemId)>>,
    /// The ways to items that were offered and are not paid for yet.
    unpaid_offers: usize,
}

impl<'a> Summaries<'a> {
    /// Finds all items, cheapest first.
    pub fn new(pda: &'a Pda, word: &'a Word, from: &Configuration) -> Result<Summaries<'a>, Limit> {
        Summaries::within(pda, word, from, &mut Budget::default())
    }

    /// As [`Summaries::new`], with the work counted.
    pub fn within(
        pda: &'a Pda,
        word: &'a Word,
        from: &Configuration,
        budget: &mut Budget,
    ) -> Result<Summaries<'a>, Limit> {
        const STEPS_PER_EDGE: usize = 4;
        const STEPS_PER_ITEM: usize = 10;
        const STEPS_PER_OFFER: usize = 2;
        let graph = Graph::new(pda, from);
        budget.spend(graph.edge_count() * STEPS_PER_EDGE)?;
        let mut frames = IdVec::new();
        let floor = frames.push(Frame::default());
        let mut summaries = Summaries {
            pda,
            word,
            frames,
            frame_ids: FxHashMap::default(),
            items: IdVec::new(),
            item_ids: FxHashMap::default(),
            queue: BinaryHeap::new(),
            unpaid_offers: 0,
        };
        let origin = Point { place: graph.origin, position: from.position as u32 };
        summaries.offer(floor, origin, 0, Proof::Entry);
        while let Some(Reverse((_, id))) = summaries.queue.pop() {
            SUMMARIES.check(summaries.items.len())?;
            let item = &mut summaries.items[id];
            if item.is_settled {
                continue;
            }
            item.is_settled = true;
            budget.spend(STEPS_PER_ITEM)?;
            for &edge in graph.edges_from(item.point.place) {
                summaries.follow(id, edge);
                budget.spend(1 + std::mem::take(&mut summaries.unpaid_offers) * STEPS_PER_OFFER)?;
            }
        }
        Ok(summaries)
    }

    /// The moves from the beginning of the item's frame to the far side of the edge.
    fn cost_across(&self, crossing: Crossing) -> u64 {
        let cost = self.items[crossing.item].cost;
        if crossing.completes.is_some() { cost.saturating_add(1) } else { cost }
    }

    /// Notes a way to an item, unless one is known that costs no more.
    fn offer(&mut self, frame: FrameId, point: Point, cost: u64, proof: Proof) {
        self.unpaid_offers += 1;
        let item = Item { frame, point, cost, proof, is_settled: false };
        let id = match self.item_ids.entry((frame, point)) {
            Entry::Occupied(known) => {
                let id = *known.get();
                if self.items[id].cost <= cost {
                    return;
                }
                self.items[id] = item;
                id
            }
            Entry::Vacant(vacancy) => *vacancy.insert(self.items.push(item)),
        };
        self.queue.push(Reverse((cost, id)));
    }

    /// Takes an edge from an item, if the word and the stack allow it.
    fn follow(&mut self, id: ItemId, edge: Edge) {
        let Item { frame, point, .. } = self.items[id];
        let crossing = Crossing { item: id, completes: edge.completes };
        let cost = self.cost_across(crossing);
        let next = Point { place: edge.to, position: point.position };
        match edge.action {
            Action::Nothing => self.offer(frame, next, cost, Proof::Edge(crossing)),
            Action::Read(symbol) => {
                if self.word.terminals().get(point.position as usize) == Some(&Some(symbol)) {
                    let after_symbol = Point { position: point.position + 1, ..next };
                    self.offer(frame, after_symbol, cost, Proof::Edge(crossing));
                }
            }
            Action::Pop(symbol) => {
                if self.frames[frame].symbol == Some(symbol) {
                    self.add_exit(frame, Exit { crossing, point: next });
                }
            }
            Action::Push(symbol) => {
                let inner = self.open_frame(symbol, next);
                self.add_call(inner, crossing);
            }
        }
    }

    /// The frame that begins at `point` with `symbol` on top. It is made if it is new.
    fn open_frame(&mut self, symbol: StackSymbol, point: Point) -> FrameId {
        match self.frame_ids.entry((symbol, point)) {
            Entry::Occupied(known) => *known.get(),
            Entry::Vacant(vacancy) => {
                let frame = self.frames.push(Frame { symbol: Some(symbol), ..Frame::default() });
                vacancy.insert(frame);
                self.offer(frame, point, 0, Proof::Entry);
                frame
            }
        }
    }

    /// Notes an edge that pushes the frame's symbol, and joins it with each exit known so far.
    fn add_call(&mut self, frame: FrameId, call: Crossing) {
        self.frames[frame].calls.push(call);
        for number in 0..self.frames[frame].exits.len() {
            let exit = self.frames[frame].exits[number];
            self.join(call, exit);
        }
    }

    /// Notes an edge that pops the frame's symbol, and joins it with each call known so far.
    fn add_exit(&mut self, frame: FrameId, exit: Exit) {
        self.frames[frame].exits.push(exit);
        for number in 0..self.frames[frame].calls.len() {
            let call = self.frames[frame].calls[number];
            self.join(call, exit);
        }
    }

    /// Any call of a frame goes with any of its exits: the caller gets to where the exit leads.
    fn join(&mut self, call: Crossing, exit: Exit) {
        let caller = self.items[call.item].frame;
        let cost = self.cost_across(call).saturating_add(self.cost_across(exit.crossing));
        self.offer(caller, exit.point, cost, Proof::Return { call, exit: exit.crossing });
    }

    /// The items that are at a state, and not in the middle of a move.
    fn between_moves(&self) -> impl Iterator<Item = ItemId> {
        self.items.ids().filter(|&id| self.items[id].point.place.state(self.pda).is_some())
    }

    fn accepting(&self, acceptance: Acceptance) -> impl Iterator<Item = ItemId> {
        self.between_moves().filter(move |&id| self.is_accepting(&self.items[id], acceptance))
    }

    fn is_accepting(&self, item: &Item, acceptance: Acceptance) -> bool {
        if item.point.position as usize != self.word.len() {
            return false;
        }
        match acceptance {
            Acceptance::FinalState => {
                item.point.place.state(self.pda).is_some_and(|state| self.pda.is_accepting(state))
            }
            Acceptance::EmptyStack => item.frame == FrameId::FLOOR,
        }
    }

    pub fn accepts(&self, acceptance: Acceptance) -> bool {
        self.accepting(acceptance).next().is_some()
    }

    pub fn shortest_accepting_run(&self, acceptance: Acceptance) -> Option<Run> {
        let ways_in = self.ways_in();
        let last = self.accepting(acceptance).min_by_key(|&id| self.run_length(id, &ways_in))?;
        Some(self.run_to(last, &ways_in))
    }

    /// The most symbols of the word that any run has read.
    pub fn farthest_position(&self) -> usize {
        let positions = self.between_moves().map(|id| self.items[id].point.position);
        positions.max().unwrap_or(0) as usize
    }

    /// Of the runs that read farthest, one that also goes on longest without repeating itself.
    pub fn farthest_run(&self) -> Run {
        let ways_in = self.ways_in();
        let progress =
            |&id: &ItemId| (self.items[id].point.position, self.run_length(id, &ways_in));
        match self.between_moves().max_by_key(progress) {
            Some(last) => self.run_to(last, &ways_in),
            None => Run::default(),
        }
    }

    /// The shortest way into each frame, by Dijkstra's algorithm on the calls.
    fn ways_in(&self) -> IdVec<FrameId, WayIn> {
        let mut calls_from = IdVec::filled(Vec::new(), self.frames.len());
        for (inner, frame) in self.frames.entries() {
            for &call in &frame.calls {
                let caller = self.items[call.item].frame;
                calls_from[caller].push((inner, call));
            }
        }
        let mut ways_in = IdVec::filled(WayIn { cost: 0, last_call: None }, self.frames.len());
        let mut queue = BinaryHeap::from([Reverse((0u64, FrameId::FLOOR))]);
        while let Some(Reverse((outer_cost, outer))) = queue.pop() {
            // A frame leaves the queue at its least cost first, so its calls are needed only once.
            for (inner, call) in std::mem::take(&mut calls_from[outer]) {
                let cost = outer_cost.saturating_add(self.cost_across(call));
                let known = &mut ways_in[inner];
                if known.last_call.is_none() || cost < known.cost {
                    *known = WayIn { cost, last_call: Some(call) };
                    queue.push(Reverse((cost, inner)));
                }
            }
        }
        ways_in
    }

    /// The number of moves in a shortest run to an item.
    fn run_length(&self, last: ItemId, ways_in: &IdVec<FrameId, WayIn>) -> u64 {
        let item = &self.items[last];
        ways_in[item.frame].cost.saturating_add(item.cost)
    }

    /// Writes out a shortest run to an item, by unfolding proofs.
    fn run_to(&self, last: ItemId, ways_in: &IdVec<FrameId, WayIn>) -> Run {
        // The run passes the calls that are still open at its end. The outermost comes on top.
        let mut pending = vec![Unwritten::WayTo(last)];
        let mut frame = self.items[last].frame;
        while let Some(call) = ways_in[frame].last_call {
            push_way_across(&mut pending, call);
            frame = self.items[call.item].frame;
        }

        let mut moves = Vec::new();
        while moves.len() < KEPT_MOVES
            && let Some(unwritten) = pending.pop()
        {
            match unwritten {
                Unwritten::Move(id) => moves.push(id.index()),
                Unwritten::WayTo(id) => match self.items[id].proof {
                    Proof::Entry => {}
                    Proof::Edge(crossing) => push_way_across(&mut pending, crossing),
                    Proof::Return { call, exit } => {
                        push_way_across(&mut pending, exit);
                        push_way_across(&mut pending, call);
                    }
                },
            }
        }
        Run { moves, length: self.run_length(last, ways_in) }
    }
}

/// A part of a run that is still to be written out. They wait on a stack, the earliest on top.
enum Unwritten {
    /// The moves from the beginning of the item's frame to the item.
    WayTo(ItemId),
    Move(MoveId),
}

/// Puts the way to the crossing's item on top, and under it the move that the edge completes.
fn push_way_across(pending: &mut Vec<Unwritten>, crossing: Crossing) {
    if let Some(id) = crossing.completes {
        pending.push(Unwritten::Move(id));
    }
    pending.push(Unwritten::WayTo(crossing.item));
}
