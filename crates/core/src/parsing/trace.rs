//! The whole of one method as steps: the sets, the states, the table, and then its conflicts or a
//! parse.

use super::{Automaton, Method, Parse, SetKind, Table};
use crate::limit::Limit;
use crate::text::Phase;
use crate::word::Word;

/// What one step of a [`Trace`] does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// The grammar is shown.
    Begin,
    /// A set grows, by the addition with this index in
    /// [`Analysis::additions`](super::Analysis::additions).
    Add(SetKind, usize),
    /// A round adds nothing, so the sets of this kind are complete.
    Settled(SetKind),
    /// State 0 gets its first item.
    Start,
    /// This state gets the rest of its items.
    Closure(usize),
    /// From this state, the transition at this place is followed.
    Goto(usize, usize),
    /// The entries with this index in [`Table::fills`] are written.
    Fill(usize),
    /// Whether the table has conflicts.
    Verdict,
    /// The conflict at this place is explained.
    Conflict(usize),
    /// The move at this place is made.
    Move(usize),
}

impl Step {
    fn phase_name(self) -> &'static str {
        match self {
            Step::Begin | Step::Add(SetKind::First, _) | Step::Settled(SetKind::First) => "FIRST",
            Step::Add(SetKind::Follow, _) | Step::Settled(SetKind::Follow) => "FOLLOW",
            Step::Start | Step::Closure(_) | Step::Goto(..) => "States",
            Step::Fill(_) | Step::Verdict => "Table",
            Step::Conflict(_) => "Conflicts",
            Step::Move(_) => "Parse",
        }
    }
}

/// Adds the steps that build the automaton. Returns for each state the step that brings it.
fn add_automaton_steps(steps: &mut Vec<Step>, automaton: &Automaton) -> Vec<usize> {
    let mut arrivals = vec![steps.len()];
    steps.push(Step::Start);
    if automaton.has_closure(0) {
        steps.push(Step::Closure(0));
    }
    for state in 0..automaton.state_count() {
        for (transition, &(_, target)) in automaton.transitions(state).iter().enumerate() {
            steps.push(Step::Goto(state, transition));
            // The states are numbered in the order in which they are found.
            let is_new = target == arrivals.len();
            if is_new {
                arrivals.push(steps.len() - 1);
                if automaton.has_closure(target) {
                    steps.push(Step::Closure(target));
                }
            }
        }
    }
    arrivals
}

/// All steps of one [`Method`] on a grammar and a word: its sets, states, table and parse.
#[derive(Clone, Debug)]
pub struct Trace {
    table: Table,
    parse: Option<Parse>,
    steps: Vec<Step>,
    phases: Vec<Phase>,
    /// For each state, the step that brings it.
    arrivals: Vec<usize>,
}

impl Trace {
    /// The word is parsed only if the table has no conflict.
    pub fn new(table: Table, word: &Word) -> Result<Trace, Limit> {
        let mut steps = vec![Step::Begin];
        for &kind in table.method().sets() {
            let addition_count = table.analysis().additions(kind).len();
            steps.extend((0..addition_count).map(|addition| Step::Add(kind, addition)));
            steps.push(Step::Settled(kind));
        }
        let arrivals = match table.automaton() {
            Some(automaton) => add_automaton_steps(&mut steps, automaton),
            None => Vec::new(),
        };
        steps.extend((0..table.fills().len()).map(Step::Fill));
        steps.push(Step::Verdict);
        steps.extend((0..table.conflicts().len()).map(Step::Conflict));
        let parse = Parse::new(&table, word)?;
        if let Some(parse) = &parse {
            steps.extend((0..parse.moves().len()).map(Step::Move));
        }
        let phases = Phase::runs(steps[1..].iter().map(|step| step.phase_name()));
        Ok(Trace { table, parse, steps, phases, arrivals })
    }

    /// The finished table.
    pub fn table(&self) -> &Table {
        &self.table
    }

    /// The parse of the word; `None` if the table has a conflict.
    pub fn parse(&self) -> Option<&Parse> {
        self.parse.as_ref()
    }

    /// All its steps. Step 0 comes first.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The named stretches of the steps after step 0.
    #[doc(hidden)]
    pub fn phases(&self) -> &[Phase] {
        &self.phases
    }

    /// The index of a step in [`Trace::steps`]; 0 if the trace has no such step.
    #[doc(hidden)]
    pub fn number(&self, step: Step) -> usize {
        self.steps.iter().position(|&listed| listed == step).unwrap_or(0)
    }

    /// The number of the step that brings a state.
    #[doc(hidden)]
    pub fn arrival(&self, state: usize) -> usize {
        self.arrivals[state]
    }

    /// Whether items are shown with their lookaheads at this step. LALR(1) gets them only once all
    /// states are there.
    #[doc(hidden)]
    pub fn shows_lookaheads(&self, step: Step) -> bool {
        let is_building =
            matches!(step, Step::Begin | Step::Start | Step::Closure(_) | Step::Goto(..));
        match self.table.method() {
            Method::Lr1 => true,
            Method::Lalr1 => !is_building,
            Method::Ll1 | Method::Lr0 | Method::Slr1 => false,
        }
    }
}
