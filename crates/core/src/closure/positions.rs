//! The position (Glushkov) automaton of a regular expression: a state for each occurrence of a
//! symbol. States with equal futures are then merged.

use crate::pda::{Move, Pda, State};
use std::collections::{BTreeMap, BTreeSet};

/// An occurrence of a symbol in the expression, counted from 1.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Position(usize);

impl Position {
    /// Where the automaton is before it has read anything.
    const START: Position = Position(0);

    fn index(self) -> usize {
        self.0
    }
}

/// A set of positions that have not been told apart.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Class(usize);

/// What matters of a subexpression: whether it matches ε, and the positions that can begin and end
/// a match.
pub(super) struct Ends {
    is_nullable: bool,
    first: BTreeSet<Position>,
    last: BTreeSet<Position>,
}

impl Ends {
    pub fn empty_word() -> Ends {
        Ends { is_nullable: true, first: BTreeSet::new(), last: BTreeSet::new() }
    }

    pub fn empty_set() -> Ends {
        Ends { is_nullable: false, first: BTreeSet::new(), last: BTreeSet::new() }
    }

    pub fn union(self, other: Ends) -> Ends {
        Ends {
            is_nullable: self.is_nullable || other.is_nullable,
            first: &self.first | &other.first,
            last: &self.last | &other.last,
        }
    }

    pub fn optional(self) -> Ends {
        Ends { is_nullable: true, ..self }
    }
}

/// The positions of the expression so far.
pub(super) struct Positions {
    /// The symbol at each position. The start has none, and holds an empty name.
    symbols: Vec<String>,
    /// The positions that can follow each position in a match.
    follows: Vec<BTreeSet<Position>>,
}

impl Positions {
    pub fn new() -> Positions {
        Positions { symbols: vec![String::new()], follows: vec![BTreeSet::new()] }
    }

    pub fn has_symbol(&self, name: &str) -> bool {
        self.symbols.iter().any(|symbol| symbol == name)
    }

    /// Adds a position, and returns the subexpression that is just this symbol.
    pub fn symbol(&mut self, name: String) -> Ends {
        let position = Position(self.symbols.len());
        self.symbols.push(name);
        self.follows.push(BTreeSet::new());
        Ends { is_nullable: false, first: [position].into(), last: [position].into() }
    }

    pub fn concatenation(&mut self, left: Ends, right: Ends) -> Ends {
        self.link(&left.last, &right.first);
        Ends {
            is_nullable: left.is_nullable && right.is_nullable,
            first: if left.is_nullable { &left.first | &right.first } else { left.first },
            last: if right.is_nullable { &left.last | &right.last } else { right.last },
        }
    }

    pub fn one_or_more(&mut self, repeated: Ends) -> Ends {
        self.link(&repeated.last, &repeated.first);
        repeated
    }

    /// Lets each position of `to` follow each of `from`.
    fn link(&mut self, from: &BTreeSet<Position>, to: &BTreeSet<Position>) {
        for position in from {
            self.follows[position.index()].extend(to);
        }
    }

    fn all(&self) -> impl Iterator<Item = Position> + use<> {
        (0..self.symbols.len()).map(Position)
    }

    /// The automaton for the `whole` expression, with a state for each class of positions.
    pub fn into_automaton(mut self, whole: Ends) -> Pda {
        self.follows[Position::START.index()] = whole.first;
        let mut accepting = whole.last;
        if whole.is_nullable {
            accepting.insert(Position::START);
        }
        let classes = self.classes(&accepting);

        // Classes are numbered in order of their first positions, so each gets the state with its
        // own number.
        let mut pda = Pda::new("r0");
        for Class(number) in &classes {
            pda.intern_state(&format!("r{number}"));
        }
        let state_of = |Class(number): Class| State(number as u32);
        for position in self.all() {
            let from = state_of(classes[position.index()]);
            if accepting.contains(&position) {
                pda.header.accepting.insert(from);
            }
            for (symbol, target) in self.arrows(position, &classes) {
                let read = vec![pda.intern_input(symbol)];
                pda.moves.push(Move { read, ..Move::silent(from, &[], state_of(target), &[]) });
            }
        }
        pda.dedup_moves();
        pda
    }

    /// The class of each position. One class is split until the positions in each agree on whether
    /// they accept, and have the same arrows into classes. Such positions accept the same words.
    fn classes(&self, accepting: &BTreeSet<Position>) -> Vec<Class> {
        let mut classes = vec![Class(0); self.symbols.len()];
        loop {
            let mut class_by_behaviour = BTreeMap::new();
            let mut refined = Vec::new();
            for position in self.all() {
                let arrows = self.arrows(position, &classes);
                let behaviour = (classes[position.index()], accepting.contains(&position), arrows);
                let unused = Class(class_by_behaviour.len());
                refined.push(*class_by_behaviour.entry(behaviour).or_insert(unused));
            }
            if refined == classes {
                return classes;
            }
            classes = refined;
        }
    }

    /// The symbols that can follow a position, each with a class that it leads into.
    fn arrows(&self, position: Position, classes: &[Class]) -> BTreeSet<(&str, Class)> {
        let followers = self.follows[position.index()].iter();
        followers.map(|next| (self.symbols[next.index()].as_str(), classes[next.index()])).collect()
    }
}
