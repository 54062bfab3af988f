//! What a [`Forest`](super::Forest) is made of: items, and the ways to derive one from others.

use crate::grammar::circuit::GateId;

/// The claim that a gate, which is a symbol or a prefix of a body, derives the part `start..end` of
/// the word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Item {
    pub gate: GateId,
    pub start: usize,
    pub end: usize,
}

impl Item {
    pub fn length(self) -> usize {
        self.end - self.start
    }
}

/// One way to derive an item from others, which are its parts.
#[derive(Clone, Copy, Debug)]
pub(super) enum Way {
    /// A terminal, or ε.
    Leaf,
    /// A variable is replaced by the rule with this number.
    Rule { number: usize, body: Item },
    /// A prefix of a body divides its stretch of the word between its last symbol, on the right,
    /// and all before that.
    Split { left: Item, right: Item },
}

impl Way {
    /// Its part at this place, counted from the left.
    pub fn part(self, place: usize) -> Option<Item> {
        match (self, place) {
            (Way::Rule { body, .. }, 0) => Some(body),
            (Way::Split { left, .. }, 0) => Some(left),
            (Way::Split { right, .. }, 1) => Some(right),
            _ => None,
        }
    }

    pub fn rule(self) -> Option<usize> {
        match self {
            Way::Rule { number, .. } => Some(number),
            Way::Leaf | Way::Split { .. } => None,
        }
    }
}

/// One step of a path down the forest: a way, and the place of the part that the path goes on to.
#[derive(Clone, Copy)]
pub(super) struct Turn {
    pub way: Way,
    pub place: usize,
}

/// An item on the path of a depth-first search, and how far the search is among its parts.
pub(super) struct Visit {
    pub item: Item,
    ways: Vec<Way>,
    current_way: usize,
    /// How many parts of the current way have been handed out.
    parts_taken: usize,
}

impl Visit {
    pub fn new(item: Item, ways: Vec<Way>) -> Visit {
        Visit { item, ways, current_way: 0, parts_taken: 0 }
    }

    /// Hands out each part of each way in turn.
    pub fn next_part(&mut self) -> Option<Item> {
        while let Some(way) = self.ways.get(self.current_way) {
            if let Some(part) = way.part(self.parts_taken) {
                self.parts_taken += 1;
                return Some(part);
            }
            self.current_way += 1;
            self.parts_taken = 0;
        }
        None
    }

    /// The turn to the part that was handed out last.
    pub fn last_turn(&self) -> Turn {
        Turn { way: self.ways[self.current_way], place: self.parts_taken - 1 }
    }
}
