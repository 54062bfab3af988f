//! States, moves and the machine that holds them.

use crate::grammar::Terminal;
use crate::names::{Names, primed_until_free, subscripted};
use rustc_hash::FxHashSet;
use std::collections::{BTreeMap, BTreeSet};

/// A state of one machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct State(pub(crate) u32);

/// A stack symbol of one machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StackSymbol(pub(crate) u32);

impl State {
    /// Its place in [`Pda::states`].
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl StackSymbol {
    /// Its place in [`Pda::stack_symbols`].
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A move may read, pop and push any number of symbols. The top of the stack comes first.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Move {
    /// The state that the machine must be in.
    pub from: State,
    /// What must come next in the word; empty for an ε-move.
    pub read: Vec<Terminal>,
    /// What must be on top of the stack, and is taken off.
    pub pop: Vec<StackSymbol>,
    /// The state afterwards.
    pub to: State,
    /// What is put on the stack after popping.
    pub push: Vec<StackSymbol>,
}

impl Move {
    /// A move that reads nothing.
    pub(crate) fn silent(
        from: State,
        pop: &[StackSymbol],
        to: State,
        push: &[StackSymbol],
    ) -> Move {
        Move { from, read: Vec::new(), pop: pop.to_vec(), to, push: push.to_vec() }
    }
}

/// When a machine that has read the whole word accepts it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Acceptance {
    /// If it is in an accepting state, whatever the stack holds.
    #[default]
    FinalState,
    /// If its stack is empty, whatever the state.
    EmptyStack,
}

impl Acceptance {
    /// `final state` or `empty stack`, to follow “by”.
    pub fn name(self) -> &'static str {
        match self {
            Acceptance::FinalState => "final state",
            Acceptance::EmptyStack => "empty stack",
        }
    }

    /// Empty stack for final state, and the reverse.
    #[must_use]
    pub fn other(self) -> Acceptance {
        match self {
            Acceptance::FinalState => Acceptance::EmptyStack,
            Acceptance::EmptyStack => Acceptance::FinalState,
        }
    }
}

/// How a machine begins and ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Header {
    pub start: State,
    /// Top first.
    pub stack: Vec<StackSymbol>,
    pub accepting: BTreeSet<State>,
    pub acceptance: Acceptance,
}

/// A pushdown automaton. Its moves are distinct, and are known by their place in [`Pda::moves`].
#[derive(Clone, Debug)]
pub struct Pda {
    states: Names,
    inputs: Names,
    stack_symbols: Names,
    pub(crate) header: Header,
    pub(crate) moves: Vec<Move>,
    /// Where the user has put states in the diagram.
    pub(crate) positions: BTreeMap<State, (i32, i32)>,
}

impl Pda {
    /// A machine with just a start state. Its stack is empty, and it accepts by final state.
    pub(crate) fn new(start: &str) -> Pda {
        let mut states = Names::default();
        let header = Header {
            start: State(states.intern(start) as u32),
            stack: Vec::new(),
            accepting: BTreeSet::new(),
            acceptance: Acceptance::FinalState,
        };
        Pda {
            states,
            inputs: Names::default(),
            stack_symbols: Names::default(),
            header,
            moves: Vec::new(),
            positions: BTreeMap::new(),
        }
    }

    /// The state with this name. It is added if it is new.
    pub(crate) fn intern_state(&mut self, name: &str) -> State {
        State(self.states.intern(name) as u32)
    }

    pub(crate) fn intern_input(&mut self, name: &str) -> Terminal {
        Terminal(self.inputs.intern(name) as u32)
    }

    pub(crate) fn intern_stack_symbol(&mut self, name: &str) -> StackSymbol {
        StackSymbol(self.stack_symbols.intern(name) as u32)
    }

    /// A new state, primed if `wanted` is taken.
    pub(crate) fn fresh_state(&mut self, wanted: &str) -> State {
        let name = free_name(wanted, &self.states);
        self.intern_state(&name)
    }

    /// A new stack symbol, primed if `wanted` is taken.
    pub(crate) fn fresh_stack_symbol(&mut self, wanted: &str) -> StackSymbol {
        let name = free_name(wanted, &self.stack_symbols);
        self.intern_stack_symbol(&name)
    }

    /// Keeps only the first of equal moves.
    pub(crate) fn dedup_moves(&mut self) {
        let mut seen = FxHashSet::default();
        self.moves.retain(|transition| seen.insert(transition.clone()));
    }

    /// All states in order of their numbers. The start need not be the first.
    pub fn states(&self) -> impl Iterator<Item = State> + use<> {
        (0..self.states.len() as u32).map(State)
    }

    /// The length of a table that is indexed by [`State::index`].
    pub fn state_count(&self) -> usize {
        self.states.len()
    }

    /// The state with exactly this name.
    pub fn find_state(&self, name: &str) -> Option<State> {
        self.states.find(name).map(|index| State(index as u32))
    }

    /// The name of a state of this machine, like `q_0`, without quotes.
    pub fn state_name(&self, state: State) -> &str {
        self.states.name(state.index())
    }

    /// The input alphabet, against which words for this machine are read.
    pub fn inputs(&self) -> &Names {
        &self.inputs
    }

    /// The stack alphabet, in order of first mention.
    pub fn stack_symbols(&self) -> impl Iterator<Item = StackSymbol> + use<> {
        (0..self.stack_symbols.len() as u32).map(StackSymbol)
    }

    pub(super) fn stack_alphabet(&self) -> &Names {
        &self.stack_symbols
    }

    /// The name of a stack symbol of this machine, without quotes.
    pub fn stack_symbol_name(&self, symbol: StackSymbol) -> &str {
        self.stack_symbols.name(symbol.index())
    }

    /// A move's place in this list is its number everywhere else.
    pub fn moves(&self) -> &[Move] {
        &self.moves
    }

    /// The state in which every run begins.
    pub fn start(&self) -> State {
        self.header.start
    }

    /// Top first.
    pub fn initial_stack(&self) -> &[StackSymbol] {
        &self.header.stack
    }

    /// Whether it is marked as accepting. The mark matters only for acceptance by final state.
    pub fn is_accepting(&self, state: State) -> bool {
        self.header.accepting.contains(&state)
    }

    /// What must hold at the end of the word for a run to accept.
    pub fn acceptance(&self) -> Acceptance {
        self.header.acceptance
    }

    /// The same moves under this mode, which may change the language.
    /// [`change_acceptance`](crate::construction::change_acceptance) keeps it.
    #[must_use]
    pub fn accepting_by(mut self, acceptance: Acceptance) -> Pda {
        self.header.acceptance = acceptance;
        self
    }

    /// Where the state was put in the diagram; `None` leaves it to the automatic layout.
    #[doc(hidden)]
    pub fn position(&self, state: State) -> Option<(i32, i32)> {
        self.positions.get(&state).copied()
    }

    /// Puts a state at `(x, y)` in the diagram. The language does not depend on it.
    #[doc(hidden)]
    pub fn place(&mut self, state: State, position: (i32, i32)) {
        self.positions.insert(state, position);
    }

    /// Whether it never touches a stack, and so is a finite automaton.
    pub(crate) fn is_finite_automaton(&self) -> bool {
        let ignores_stack =
            |transition: &Move| transition.pop.is_empty() && transition.push.is_empty();
        self.acceptance() == Acceptance::FinalState && self.moves.iter().all(ignores_stack)
    }

    /// Whether it fits the books in which the stack starts with one symbol, and each move pops
    /// exactly one and reads at most one.
    pub(crate) fn always_pops_one(&self) -> bool {
        let is_simple = |transition: &Move| transition.pop.len() == 1 && transition.read.len() <= 1;
        self.initial_stack().len() == 1 && self.moves.iter().all(is_simple)
    }

    /// The same machine with each move reading at most one symbol. It must accept by final state:
    /// by empty stack, it could accept in the middle of a move that was cut up.
    pub(crate) fn reading_singly(&self) -> Pda {
        let mut pda = self.clone();
        for mut transition in std::mem::take(&mut pda.moves) {
            while transition.read.len() > 1 {
                let read = vec![transition.read.remove(0)];
                let between = pda.fresh_state(&subscripted("t", pda.state_count()));
                pda.moves.push(Move { read, ..Move::silent(transition.from, &[], between, &[]) });
                transition.from = between;
            }
            pda.moves.push(transition);
        }
        pda
    }

    pub(crate) fn input_names(&self, symbols: &[Terminal]) -> Vec<&str> {
        symbols.iter().map(|symbol| self.inputs.name(symbol.index())).collect()
    }

    pub(crate) fn stack_names(&self, symbols: &[StackSymbol]) -> Vec<&str> {
        symbols.iter().map(|&symbol| self.stack_symbol_name(symbol)).collect()
    }
}

/// `wanted`, primed until it is not among `names`. A name `q0` there rules out `q_0` too, as both
/// are typeset alike.
fn free_name(wanted: &str, names: &Names) -> String {
    primed_until_free(wanted, |name| names.contains(name) || names.contains(&name.replace('_', "")))
}
