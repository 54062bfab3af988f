//! How far the construction of the automaton has come.

use cflab_core::grammar::Symbol;
use cflab_core::parsing::{Analysis, Automaton, Item, Step, Trace};
use cflab_core::text::{Text, Tone};

/// The finished automaton, and one of the steps that build it.
#[derive(Clone, Copy)]
pub struct Progress<'a> {
    pub trace: &'a Trace,
    pub automaton: &'a Automaton,
    pub step_number: usize,
}

#[derive(Clone, Copy)]
pub struct Transition {
    pub from: usize,
    /// Its place among the transitions of `from`.
    pub place: usize,
    pub symbol: Symbol,
    pub to: usize,
}

impl Progress<'_> {
    pub fn analysis(&self) -> &Analysis {
        self.trace.table().analysis()
    }

    pub fn step(&self) -> Step {
        self.trace.steps()[self.step_number]
    }

    /// The transition that `step` follows, if it follows one.
    fn transition_of(&self, step: Step) -> Option<Transition> {
        let Step::Goto(from, place) = step else { return None };
        let (symbol, to) = self.automaton.transitions(from)[place];
        Some(Transition { from, place, symbol, to })
    }

    /// The transition that this very step follows.
    pub fn current_transition(&self) -> Option<Transition> {
        self.transition_of(self.step())
    }

    /// The transition that this step or an earlier one followed last.
    pub fn latest_transition(&self) -> Option<Transition> {
        let steps_so_far = &self.trace.steps()[..=self.step_number];
        steps_so_far.iter().rev().find_map(|&step| self.transition_of(step))
    }

    /// Whether this step moves the dot of an item of this state.
    pub fn moves_dot(&self, state: usize, item: Item) -> bool {
        self.current_transition().is_some_and(|transition| {
            transition.from == state && self.analysis().next(item) == Some(transition.symbol)
        })
    }

    /// The state that the item's next symbol leads to, once that transition has been followed.
    pub fn known_target(&self, state: usize, item: Item) -> Option<usize> {
        let next = self.analysis().next(item)?;
        let transitions = self.automaton.transitions(state);
        let place = transitions.iter().position(|&(symbol, _)| symbol == next)?;
        let (_, target) = transitions[place];
        let latest = self.latest_transition()?;
        // Transitions are followed in the order of their states, and then of their places.
        let is_followed = (state, place) <= (latest.from, latest.place);
        is_followed.then_some(target)
    }

    /// The symbol on the arrow into a state. State 0 has none.
    pub fn arrow_label(&self, state: usize) -> Text {
        match self.automaton.entry(state) {
            Some(symbol) => self.analysis().grammar().show(symbol),
            None => Text::default(),
        }
    }

    pub fn state_tone(&self, state: usize) -> Tone {
        match (self.current_transition(), self.step()) {
            (Some(transition), _) if transition.to == state => Tone::Accent,
            (Some(transition), _) if transition.from == state => Tone::Left,
            (_, Step::Closure(closed)) if closed == state => Tone::Accent,
            (_, Step::Start) => Tone::Accent,
            _ => Tone::Plain,
        }
    }
}
