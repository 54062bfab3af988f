//! A machine under construction. Its moves change only through here, so the trace cannot miss a
//! change.

use super::step::tone_of_added;
use super::{Source, Step};
use crate::history::History;
use crate::limit::{Limit, MOVES};
use crate::pda::{Header, Move, Pda, State};
use crate::text::{Text, Tone};
use rustc_hash::FxHashSet;

/// A move of the draft, and the moves of the given machines that it simulates.
#[derive(Clone, Debug)]
struct MoveSources {
    transition: Move,
    sources: Vec<Source>,
}

/// A header (start state, initial stack and acceptance), and the step from which it holds.
#[derive(Clone, Debug)]
struct HeaderChange {
    step: usize,
    header: Header,
}

/// A machine at every step of its construction.
#[derive(Clone, Debug)]
pub struct MachineDraft {
    /// All states and symbols, and the current header. Its list of moves stays empty.
    pub(crate) symbols: Pda,
    history: History<Move>,
    /// For each entry of the history, the colour in which it is shown.
    tones: Vec<Tone>,
    /// Every move that it has ever had.
    seen: FxHashSet<Move>,
    header_changes: Vec<HeaderChange>,
    /// How many states there are after each step.
    state_counts: Vec<usize>,
    move_sources: Vec<MoveSources>,
    pub(super) steps: Vec<Step>,
}

impl MachineDraft {
    /// Starts from `pda`, moves and all.
    pub(crate) fn new(pda: &Pda) -> MachineDraft {
        let mut symbols = pda.clone();
        let mut history = History::default();
        for transition in std::mem::take(&mut symbols.moves) {
            history.add(transition, 0, None);
        }
        // New states need room, so the diagram is laid out afresh.
        symbols.positions.clear();
        MachineDraft {
            symbols,
            history,
            tones: vec![Tone::Plain; pda.moves.len()],
            seen: pda.moves.iter().cloned().collect(),
            header_changes: vec![HeaderChange { step: 0, header: pda.header.clone() }],
            state_counts: vec![pda.state_count()],
            move_sources: Vec::new(),
            steps: Vec::new(),
        }
    }

    /// The step that changes belong to, until [`MachineDraft::step`] ends it.
    fn coming_step(&self) -> usize {
        self.steps.len() + 1
    }

    /// Adds a move in the coming step, unless the draft has ever had it, and returns it typeset.
    /// `tone` is the colour of the operand that it comes from, or `Plain` if there is none.
    pub(crate) fn add(&mut self, transition: Move, tone: Tone) -> Result<Text, Limit> {
        MOVES.check(self.history.entries().len())?;
        let shown = self.symbols.show_move(&transition).toned(tone_of_added(tone));
        if self.seen.insert(transition.clone()) {
            self.history.add(transition, self.coming_step(), None);
            self.tones.push(tone);
        }
        Ok(shown)
    }

    /// Whether this move was ever added, in which case adding it again does nothing.
    pub(crate) fn has_had(&self, transition: &Move) -> bool {
        self.seen.contains(transition)
    }

    /// Notes which moves of the given machines a move of the draft simulates, so that a run of the
    /// result can be told in their terms. What a step works from is noted apart, with that step.
    pub(crate) fn note_sources(&mut self, transition: Move, sources: Vec<Source>) {
        self.move_sources.push(MoveSources { transition, sources });
    }

    /// The sources that were first noted for a move.
    pub(crate) fn sources_of(&self, transition: &Move) -> &[Source] {
        match self.move_sources.iter().find(|noted| noted.transition == *transition) {
            Some(noted) => &noted.sources,
            None => &[],
        }
    }

    /// Removes a move in the coming step, and returns it typeset.
    pub(crate) fn remove(&mut self, id: usize) -> Text {
        self.history.remove(id, self.coming_step());
        self.symbols.show_move(self.history.value(id)).toned(Tone::Struck)
    }

    /// The moves that it has at this point, each with its number in the history.
    pub(crate) fn live_moves(&self) -> Vec<(usize, Move)> {
        let live = self.history.live_after(self.coming_step());
        live.into_iter().map(|id| (id, self.history.value(id).clone())).collect()
    }

    /// Ends the coming step. New states and a changed header count as its work too. `phase` is the
    /// heading under which it is listed, and `sources` are the inputs' rules or moves that it has
    /// worked from.
    pub(crate) fn step(&mut self, phase: &'static str, sentence: Text, sources: Vec<Source>) {
        let step = self.coming_step();
        self.steps.push(Step { phase, sentence, sources });
        self.state_counts.push(self.symbols.state_count());
        let header = &self.symbols.header;
        if self.header_changes.last().is_none_or(|change| change.header != *header) {
            self.header_changes.push(HeaderChange { step, header: header.clone() });
        }
    }

    /// The machine after the last step so far.
    pub(crate) fn machine(&self) -> Pda {
        self.machine_after(self.steps.len())
    }

    /// Every move that it ever has, with the steps that add and remove it.
    pub fn history(&self) -> &History<Move> {
        &self.history
    }

    /// The colour of the operand that a move comes from.
    #[doc(hidden)]
    pub fn tone(&self, id: usize) -> Tone {
        self.tones[id]
    }

    /// The step that brings in a state.
    #[doc(hidden)]
    pub fn arrival(&self, state: State) -> usize {
        // States are numbered in order of arrival, and never removed.
        self.state_counts.partition_point(|&count| count <= state.index())
    }

    /// The machine once `step` is done. It knows the states that are still to come, but no move
    /// leads to them.
    pub fn machine_after(&self, step: usize) -> Pda {
        let mut machine = self.symbols.clone();
        let live = self.history.live_after(step);
        machine.moves = live.into_iter().map(|id| self.history.value(id).clone()).collect();
        if let Some(change) = self.header_changes.iter().rfind(|change| change.step <= step) {
            machine.header = change.header.clone();
        }
        machine
    }
}
