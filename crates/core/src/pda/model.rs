//! States, moves and the machine that holds them.

use crate::grammar::Terminal;
use crate::names::{Names, primed_until_free};
use crate::text::Text;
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
        if self == Acceptance::FinalState { "final state" } else { "empty stack" }
    }

    /// Empty stack for final state, and the reverse.
    #[must_use]
    pub fn other(self) -> Acceptance {
        if self == Acceptance::FinalState { Acceptance::EmptyStack } else { Acceptance::FinalState }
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
    pub(crate) fn new(start: &str) -> Pda {
        let mut states = Names::default();
        states.intern(start);
        let (accepting, acceptance) = Default::default();
        let header = Header { start: State(0), stack: Vec::new(), accepting, acceptance };
        let (inputs, stack_symbols, moves, positions) = Default::default();
        Pda { states, inputs, stack_symbols, header, moves, positions }
    }

    pub(crate) fn intern_state(&mut self, name: &str) -> State {
        State(self.states.intern(name) as u32)
    }

    pub(crate) fn intern_input(&mut self, name: &str) -> Terminal {
        Terminal(self.inputs.intern(name) as u32)
    }

    pub(crate) fn intern_stack_symbol(&mut self, name: &str) -> StackSymbol {
        StackSymbol(self.stack_symbols.intern(name) as u32)
    }

    /// `q0` and `q_0` are typeset alike, so either blocks the other.
    pub(crate) fn fresh_state(&mut self, wanted: &str) -> State {
        let is_taken =
            |name: &str| self.states.contains(name) || self.states.contains(&name.replace('_', ""));
        self.intern_state(&primed_until_free(wanted, is_taken))
    }

    pub(crate) fn fresh_stack_symbol(&mut self, wanted: &str) -> StackSymbol {
        let is_taken = |name: &str| {
            self.stack_symbols.contains(name) || self.stack_symbols.contains(&name.replace('_', ""))
        };
        self.intern_stack_symbol(&primed_until_free(wanted, is_taken))
    }

    /// Drops repeated moves.
    pub(crate) fn dedup_moves(&mut self) {
        let mut seen = rustc_hash::FxHashSet::default();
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

    /// The name of a stack symbol of this machine, without quotes.
    pub fn stack_symbol_name(&self, symbol: StackSymbol) -> &str {
        self.stack_symbols.name(symbol.0 as usize)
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
    pub fn position(&self, state: State) -> Option<(i32, i32)> {
        self.positions.get(&state).copied()
    }

    /// Puts a state at `(x, y)` in the diagram. The language does not depend on it.
    pub fn place(&mut self, state: State, position: (i32, i32)) {
        self.positions.insert(state, position);
    }

    /// Whether it never touches a stack, and so is a finite automaton.
    pub(crate) fn is_finite_automaton(&self) -> bool {
        self.acceptance() == Acceptance::FinalState
            && self.moves.iter().all(|m| m.pop.is_empty() && m.push.is_empty())
    }

    /// The same machine with each move reading at most one symbol. It must accept by final state.
    pub(crate) fn reading_singly(&self) -> Pda {
        let mut pda = self.clone();
        for mut transition in std::mem::take(&mut pda.moves) {
            while transition.read.len() > 1 {
                let inner = pda.fresh_state(&crate::names::subscripted("t", pda.state_count()));
                pda.moves.push(Move {
                    read: vec![transition.read.remove(0)],
                    ..Move::silent(transition.from, &[], inner, &[])
                });
                transition.from = inner;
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

    /// A move by its names, to compare it with one of another machine.
    pub(crate) fn named(&self, transition: &Move) -> [Vec<&str>; 4] {
        let states = vec![self.state_name(transition.from), self.state_name(transition.to)];
        [
            states,
            self.input_names(&transition.read),
            self.stack_names(&transition.pop),
            self.stack_names(&transition.push),
        ]
    }

    /// Whether both are the same machine by name, drawn the same way.
    pub fn same_as(&self, other: &Pda) -> bool {
        fn named(pda: &Pda) -> impl PartialEq + '_ {
            let states: BTreeSet<_> = pda
                .states()
                .map(|q| (pda.state_name(q), pda.is_accepting(q), pda.position(q)))
                .collect::<BTreeSet<_>>();
            let moves: BTreeSet<_> =
                pda.moves.iter().map(|transition| pda.named(transition)).collect::<BTreeSet<_>>();
            (
                pda.state_name(pda.start()),
                pda.stack_names(pda.initial_stack()),
                pda.acceptance(),
                states,
                moves,
            )
        }
        named(self) == named(other)
    }

    /// A copy with other names. A state that gets no name is left out, with its moves; `None` if
    /// none is left.
    pub(crate) fn renamed(
        &self,
        state: impl Fn(&str) -> Option<String>,
        input: impl Fn(&str) -> String,
        stack: impl Fn(&str) -> String,
    ) -> Option<Pda> {
        let mut copy = Pda::new(&self.states.iter().find_map(&state)?);
        let states: Vec<Option<State>> =
            self.states.iter().map(|name| state(name).map(|new| copy.intern_state(&new))).collect();
        let pile = |copy: &mut Pda, old: &[StackSymbol]| {
            self.stack_names(old)
                .into_iter()
                .map(|name| copy.intern_stack_symbol(&stack(name)))
                .collect()
        };
        copy.header = Header {
            start: states[self.start().index()].unwrap_or(State(0)),
            stack: pile(&mut copy, self.initial_stack()),
            accepting: self.header.accepting.iter().filter_map(|old| states[old.index()]).collect(),
            acceptance: self.acceptance(),
        };
        copy.positions = self
            .positions
            .iter()
            .filter_map(|(old, &at)| Some((states[old.index()]?, at)))
            .collect();
        for old in &self.moves {
            let Some((from, to)) = states[old.from.index()].zip(states[old.to.index()]) else {
                continue;
            };
            let read = self
                .input_names(&old.read)
                .into_iter()
                .map(|name| copy.intern_input(&input(name)))
                .collect();
            let (pop, push) = (pile(&mut copy, &old.pop), pile(&mut copy, &old.push));
            copy.moves.push(Move { from, read, pop, to, push });
        }
        Some(copy)
    }

    /// Its name, typeset like a variable.
    pub fn show_state(&self, state: State) -> Text {
        Text::variable(self.state_name(state))
    }

    /// A stack symbol that is an input symbol too is set like one.
    pub fn show_stack_symbol(&self, symbol: StackSymbol) -> Text {
        let name = self.stack_symbol_name(symbol);
        if self.inputs.contains(name) { Text::terminal(name) } else { Text::variable(name) }
    }

    /// Top first.
    pub fn show_stack(&self, symbols: &[StackSymbol]) -> Text {
        Text::string(
            symbols.iter().map(|&symbol| self.show_stack_symbol(symbol)),
            self.stack_symbols.has_words(),
        )
    }

    /// A string of input symbols, typeset; ε if it is empty.
    pub fn show_input(&self, symbols: &[Terminal]) -> Text {
        Text::string(
            self.input_names(symbols).into_iter().map(Text::terminal),
            self.inputs.has_words(),
        )
    }

    /// `a, Z → AZ`, as on an arrow of the diagram.
    pub fn show_label(&self, transition: &Move) -> Text {
        Text::formula(
            "{}, {} → {}",
            vec![
                self.show_input(&transition.read),
                self.show_stack(&transition.pop),
                self.show_stack(&transition.push),
            ],
        )
    }

    /// `q, a, Z → p, AZ`.
    pub fn show_move(&self, transition: &Move) -> Text {
        let (from, to) = (self.show_state(transition.from), self.show_state(transition.to));
        let parts = vec![
            from,
            self.show_input(&transition.read),
            self.show_stack(&transition.pop),
            to,
            self.show_stack(&transition.push),
        ];
        Text::formula("{}, {}, {} → {}, {}", parts)
    }
}
