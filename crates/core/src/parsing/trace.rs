//! The whole of one method as steps: the sets, the states, the table, and then its conflicts or a
//! parse.

use super::{Method, Parse, SetKind, Table};
use crate::limit::Limit;
use crate::text::Phase;
use crate::word::Word;

/// What a step does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// The grammar is shown.
    Begin,
    /// The addition at this place is made.
    Add(SetKind, usize),
    /// A round adds nothing.
    Settled(SetKind),
    /// State 0 gets its first item.
    Start,
    /// This state gets the rest of its items.
    Closure(usize),
    /// From this state, the transition at this place is followed.
    Goto(usize, usize),
    /// The fill at this place is written.
    Fill(usize),
    /// Whether the table has conflicts.
    Verdict,
    /// The conflict at this place is explained.
    Conflict(usize),
    /// The move at this place is made.
    Move(usize),
}

/// A method on a grammar and a word.
#[derive(Clone, Debug)]
pub struct Trace {
    pub(super) table: Table,
    pub(super) parse: Option<Parse>,
    steps: Vec<Step>,
    phases: Vec<Phase>,
    /// For each state, the step that brings it.
    arrivals: Vec<usize>,
}

impl Trace {
    /// The word is parsed only if the table has no conflict.
    pub fn new(table: Table, word: &Word) -> Result<Trace, Limit> {
        let (mut steps, mut arrivals) = (vec![Step::Begin], Vec::new());
        for &kind in table.method().sets() {
            steps.extend((0..table.analysis().additions(kind).len()).map(|at| Step::Add(kind, at)));
            steps.push(Step::Settled(kind));
        }
        if let Some(automaton) = table.automaton() {
            let mut arrive = |steps: &mut Vec<Step>, state: usize| {
                if state == arrivals.len() {
                    arrivals.push(steps.len() - 1);
                    steps.extend(automaton.has_closure(state).then_some(Step::Closure(state)));
                }
            };
            steps.push(Step::Start);
            arrive(&mut steps, 0);
            for state in 0..automaton.state_count() {
                for (at, &(_, target)) in automaton.transitions(state).iter().enumerate() {
                    steps.push(Step::Goto(state, at));
                    arrive(&mut steps, target);
                }
            }
        }
        steps.extend((0..table.fills().len()).map(Step::Fill).chain([Step::Verdict]));
        steps.extend((0..table.conflicts().len()).map(Step::Conflict));
        let parse = Parse::new(&table, word)?;
        steps.extend((0..parse.as_ref().map_or(0, |parse| parse.moves().len())).map(Step::Move));
        let name = |step: &Step| match step {
            Step::Begin | Step::Add(SetKind::First, _) | Step::Settled(SetKind::First) => "FIRST",
            Step::Add(SetKind::Follow, _) | Step::Settled(SetKind::Follow) => "FOLLOW",
            Step::Start | Step::Closure(_) | Step::Goto(..) => "States",
            Step::Fill(_) | Step::Verdict => "Table",
            Step::Conflict(_) => "Conflicts",
            Step::Move(_) => "Parse",
        };
        Ok(Trace {
            phases: Phase::runs(steps[1..].iter().map(name)),
            table,
            parse,
            steps,
            arrivals,
        })
    }

    /// The finished table.
    pub fn table(&self) -> &Table {
        &self.table
    }

    /// `None` if the table has a conflict.
    pub fn parse(&self) -> Option<&Parse> {
        self.parse.as_ref()
    }

    /// Step 0 comes first.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The named stretches of the steps after that.
    pub fn phases(&self) -> &[Phase] {
        &self.phases
    }

    /// The place of a step; 0 if it has none such.
    pub fn number(&self, step: Step) -> usize {
        self.steps.iter().position(|&own| own == step).unwrap_or(0)
    }

    /// The number of the step that brings a state.
    pub fn arrival(&self, state: usize) -> usize {
        self.arrivals[state]
    }

    /// Whether items are shown with their lookaheads at this step. LALR(1) gets them only once all
    /// states are there.
    pub fn shows_lookaheads(&self, step: Step) -> bool {
        let is_building =
            matches!(step, Step::Begin | Step::Start | Step::Closure(_) | Step::Goto(..));
        self.table.method() == Method::Lr1 || self.table.method() == Method::Lalr1 && !is_building
    }
}
