//! A machine that keeps something finite in its state, beside the state of a PDA: the state of a
//! second machine, or a buffer.

use crate::construction::{Construction, MachineDraft, Source};
use crate::device::Device;
use crate::limit::Limit;
use crate::pda::{Move, Pda, State};
use crate::say;
use crate::text::{Text, Tone};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use std::hash::Hash;

/// The place of the PDA among the inputs of the construction.
pub(super) const PDA_INPUT: usize = 0;
/// The place of the finite automaton, where there is one.
pub(super) const AUTOMATON_INPUT: usize = 1;

/// What is kept beside the PDA's state.
pub(super) trait Memory {
    type Content: Clone + Eq + Hash;

    /// The second half of a pair's name.
    fn name(&self, content: &Self::Content) -> String;

    /// Whether the memory lets a run end. A pair accepts if this holds and its state of the PDA
    /// accepts.
    fn accepts(&self, content: &Self::Content) -> bool;
}

/// A state of the new machine, and what it stands for.
pub(super) struct Pair<Content> {
    pub state: State,
    pub pda_state: State,
    pub content: Content,
}

/// A move of the new machine.
pub(super) struct PairedMove<'a, Content> {
    pub from: State,
    /// The name of the symbol that the new move reads. What `pda_move` reads is ignored.
    pub read: Option<&'a str>,
    /// The new move pops and pushes as this one does, and the PDA's half of the pair goes to its
    /// target.
    pub pda_move: &'a Move,
    /// What the memory holds afterwards.
    pub content: Content,
    /// The colour in which the move is shown.
    pub tone: Tone,
    /// The moves of the given machines that it simulates.
    pub sources: &'a [Source],
}

/// The new machine, under construction. Only pairs that are reached are made.
pub(super) struct Pairing<'a, M: Memory> {
    pda: &'a Pda,
    memory: M,
    pub draft: MachineDraft,
    /// In the order in which they are reached.
    pairs: IndexMap<(State, M::Content), State, FxBuildHasher>,
    /// How many of the pairs [`Pairing::next_pair`] has handed out.
    visited_pairs: usize,
}

impl<'a, M: Memory> Pairing<'a, M> {
    /// Begins with one state: the start of `pda`, paired with `content`.
    pub fn starting_with(pda: &'a Pda, memory: M, content: M::Content) -> Self {
        let mut machine = Pda::new(&pair_name(pda, pda.start(), &memory.name(&content)));
        for symbol in pda.stack_symbols() {
            machine.intern_stack_symbol(pda.stack_symbol_name(symbol));
        }
        machine.header.stack.clone_from(&pda.header.stack);
        if pda.is_accepting(pda.start()) && memory.accepts(&content) {
            machine.header.accepting.insert(machine.start());
        }
        let pairs = IndexMap::from_iter([((pda.start(), content), machine.start())]);
        Pairing { pda, memory, draft: MachineDraft::new(&machine), pairs, visited_pairs: 0 }
    }

    /// Begins with a copy of `pda` that accepts nothing, and with no pair.
    pub fn after_copy_of(pda: &'a Pda, memory: M) -> Self {
        let mut machine = pda.clone();
        machine.header.accepting.clear();
        let mut draft = MachineDraft::new(&machine);
        for (number, transition) in pda.moves.iter().enumerate() {
            draft.note_sources(transition.clone(), vec![(PDA_INPUT, number)]);
        }
        Pairing { pda, memory, draft, pairs: IndexMap::default(), visited_pairs: 0 }
    }

    /// The state for a pair. It is made if it is new.
    fn state(&mut self, pda_state: State, content: M::Content) -> State {
        let key = (pda_state, content);
        if let Some(&state) = self.pairs.get(&key) {
            return state;
        }
        let (_, content) = &key;
        let name = pair_name(self.pda, pda_state, &self.memory.name(content));
        let state = self.draft.symbols.fresh_state(&name);
        if self.pda.is_accepting(pda_state) && self.memory.accepts(content) {
            self.draft.symbols.header.accepting.insert(state);
        }
        self.pairs.insert(key, state);
        state
    }

    /// Adds a move, and says whether it is new.
    pub fn add(&mut self, paired: PairedMove<M::Content>) -> Result<bool, Limit> {
        let read = match paired.read {
            Some(name) => vec![self.draft.symbols.intern_input(name)],
            None => Vec::new(),
        };
        let transition = Move {
            from: paired.from,
            read,
            pop: paired.pda_move.pop.clone(),
            to: self.state(paired.pda_move.to, paired.content),
            push: paired.pda_move.push.clone(),
        };
        let is_new = !self.draft.has_had(&transition);
        self.draft.note_sources(transition.clone(), paired.sources.to_vec());
        self.draft.add(transition, paired.tone)?;
        Ok(is_new)
    }

    /// The next pair that has been reached and has no moves yet.
    pub fn next_pair(&mut self) -> Option<Pair<M::Content>> {
        let ((pda_state, content), state) = self.pairs.get_index(self.visited_pairs)?;
        self.visited_pairs += 1;
        Some(Pair { state: *state, pda_state: *pda_state, content: content.clone() })
    }

    /// Ends the step that gives a pair its moves. Its sentence is “In q, ” and then `account`, and
    /// `sources` are the given machines' moves that it has used.
    pub fn end_visit(&mut self, pair: &Pair<M::Content>, account: Text, sources: Vec<Source>) {
        let state = self.draft.symbols.show_state(pair.state).toned(Tone::Accent);
        self.draft.step("States", say!("In {}, {}", state, account), sources);
    }

    /// Adds a last step, whose sentence is `result`. `idea` introduces the whole construction, and
    /// `inputs` are the given machines with their captions.
    pub fn finish(
        mut self,
        idea: Text,
        result: &str,
        inputs: Vec<(String, Device)>,
    ) -> Construction {
        self.draft.step("Result", result.into(), Vec::new());
        Construction::new(idea, Vec::new(), self.draft.into_stage(inputs))
    }
}

fn pair_name(pda: &Pda, pda_state: State, content: &str) -> String {
    format!("[{},{}]", pda.state_name(pda_state), content)
}

/// The moves that leave a state, with their numbers.
pub(super) fn moves_from(pda: &Pda, state: State) -> impl Iterator<Item = (usize, &Move)> {
    pda.moves.iter().enumerate().filter(move |(_, transition)| transition.from == state)
}
