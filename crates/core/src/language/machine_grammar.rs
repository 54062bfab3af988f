//! A grammar for a machine's words, made for comparing and not for reading.
//!
//! It is the triple construction without a trace. A *goal* is a state and some symbols on top of the
//! stack. There is a variable for each goal and each state in which these symbols can be gone. Goals
//! are opened only when a move leads to them, and moves that push the same symbols share them.

use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::limit::Limit;
use crate::pda::{Acceptance, Move, Pda};
use rustc_hash::FxHashMap;

/// From this number of states² × symbols in moves on, the triple construction can be slow.
const LARGE: u64 = 20_000;

pub(super) fn is_large(pda: &Pda) -> bool {
    let states = pda.state_count() as u64;
    let pieces = |step: &Move| step.read.len().max(step.pop.len()).max(step.push.len()).max(1);
    let symbols: u64 = pda.moves().iter().map(|step| pieces(step) as u64).sum();
    (states * states).saturating_mul(symbols) >= LARGE
}

pub(super) struct MachineGrammar {
    /// If there is a limit, it derives only some of the machine's words.
    pub grammar: Grammar,
    /// For each rule, the number of the move that it stands for, if any.
    pub moves: Vec<Option<usize>>,
    pub limit: Option<Limit>,
}

impl MachineGrammar {
    /// Stops after `most` steps, each of which makes at most one rule.
    pub fn new(pda: &Pda, most: u64) -> MachineGrammar {
        let machine = Machine::new(pda);
        let mut builder = Builder::new(pda, &machine);
        let mut stack: Vec<usize> = pda.initial_stack().iter().map(|top| top.index()).collect();
        stack.push(machine.bottom);
        let whole_run = builder.goal(pda.start().index(), &stack);
        builder.wait_for(whole_run, Use::Start);
        let limit = builder.run(&Limit::new("rules", most)).err();
        MachineGrammar { grammar: builder.grammar, moves: builder.moves, limit }
    }

    /// The grammar, if it has all of the machine's words.
    pub fn whole(self) -> Result<Grammar, Limit> {
        match self.limit {
            Some(limit) => Err(limit),
            None => Ok(self.grammar),
        }
    }
}

/// A move that pops at most one symbol.
#[derive(Default)]
struct Step {
    number: Option<usize>,
    read: Vec<Symbol>,
    to: usize,
    push: Vec<usize>,
}

/// The machine with a marker under its stack. It accepts by removing that marker.
struct Machine {
    /// By state, and by the symbol that they pop.
    steps: FxHashMap<(usize, Option<usize>), Vec<Step>>,
    bottom: usize,
    /// A new state, which pops whatever is left.
    drain: usize,
}

impl Machine {
    fn new(pda: &Pda) -> Machine {
        let bottom = pda.stack_symbols().count();
        let drain = pda.state_count();
        let mut steps: FxHashMap<_, Vec<Step>> = FxHashMap::default();
        let mut last_state = drain;
        for (number, transition) in pda.moves().iter().enumerate() {
            let mut from = transition.from.index();
            let mut pop = None;
            for symbol in &transition.pop {
                if pop.is_some() {
                    last_state += 1;
                    let step = Step { to: last_state, ..Step::default() };
                    steps.entry((from, pop)).or_default().push(step);
                    from = last_state;
                }
                pop = Some(symbol.index());
            }
            steps.entry((from, pop)).or_default().push(Step {
                number: Some(number),
                read: transition.read.iter().map(|&terminal| terminal.into()).collect(),
                to: transition.to.index(),
                push: transition.push.iter().map(|symbol| symbol.index()).collect(),
            });
        }
        for state in pda.states() {
            let pop = match pda.acceptance() {
                Acceptance::EmptyStack => Some(bottom),
                Acceptance::FinalState if pda.is_accepting(state) => None,
                Acceptance::FinalState => continue,
            };
            let step = Step { to: drain, ..Step::default() };
            steps.entry((state.index(), pop)).or_default().push(step);
        }
        Machine { steps, bottom, drain }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct GoalId(usize);

/// What must happen before a goal's last symbol is on top.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Beginning {
    /// Nothing: the machine is in this state.
    State(usize),
    /// The goal for the symbols above it must be met.
    After(GoalId),
}

/// A state in which a goal's symbols can be gone, and the variable for what is read until then.
#[derive(Clone, Copy)]
struct End {
    state: usize,
    variable: Variable,
}

/// What is to be done with each end of a goal.
#[derive(Clone, Copy)]
enum Use<'a> {
    /// The goal is a whole run.
    Start,
    /// The goal is what this step of `head` has pushed.
    Pushed { head: GoalId, step: &'a Step },
    /// The goal is all of `head` but its last symbol.
    Above { head: GoalId, last: usize },
    /// The goal is the last symbol of `head`, and `above` derives what was read before.
    Last { head: GoalId, above: Variable },
}

#[derive(Default)]
struct Goal<'a> {
    ends: Vec<End>,
    uses: Vec<Use<'a>>,
    /// Each of the first so many ends has been put to each of the first so many uses.
    joined_ends: usize,
    joined_uses: usize,
}

struct Builder<'a> {
    machine: &'a Machine,
    grammar: Grammar,
    moves: Vec<Option<usize>>,
    goals: Vec<Goal<'a>>,
    goal_ids: FxHashMap<(Beginning, usize), GoalId>,
    variables: FxHashMap<(GoalId, usize), Variable>,
    /// The goals of one symbol whose steps are not followed yet, with their state and symbol.
    unopened: Vec<(GoalId, usize, usize)>,
    /// A goal is listed once for each end and each use that is not joined yet.
    changed: Vec<GoalId>,
    work: usize,
}

impl<'a> Builder<'a> {
    fn new(pda: &Pda, machine: &'a Machine) -> Builder<'a> {
        let mut grammar = Grammar::new("S");
        for name in pda.inputs().iter() {
            grammar.intern_terminal(name);
        }
        Builder {
            machine,
            grammar,
            moves: Vec::new(),
            goals: Vec::new(),
            goal_ids: FxHashMap::default(),
            variables: FxHashMap::default(),
            unopened: Vec::new(),
            changed: Vec::new(),
            work: 0,
        }
    }

    fn run(&mut self, limit: &Limit) -> Result<(), Limit> {
        loop {
            limit.check(self.work)?;
            if let Some(goal) = self.changed.pop() {
                self.join_next(goal);
            } else if let Some((goal, state, top)) = self.unopened.pop() {
                self.open(goal, state, top);
            } else {
                return Ok(());
            }
        }
    }

    /// The goal of removing `symbols`, of which there must be at least one.
    fn goal(&mut self, state: usize, symbols: &[usize]) -> GoalId {
        let mut goal = self.goal_with_last(Beginning::State(state), symbols[0]);
        for &symbol in &symbols[1..] {
            self.work += 1;
            goal = self.goal_with_last(Beginning::After(goal), symbol);
        }
        goal
    }

    fn goal_with_last(&mut self, beginning: Beginning, last: usize) -> GoalId {
        if let Some(&known) = self.goal_ids.get(&(beginning, last)) {
            return known;
        }
        let goal = GoalId(self.goals.len());
        self.goals.push(Goal::default());
        self.goal_ids.insert((beginning, last), goal);
        match beginning {
            Beginning::State(state) => self.unopened.push((goal, state, last)),
            Beginning::After(above) => self.wait_for(above, Use::Above { head: goal, last }),
        }
        goal
    }

    fn wait_for(&mut self, goal: GoalId, purpose: Use<'a>) {
        self.goals[goal.0].uses.push(purpose);
        self.changed.push(goal);
    }

    /// Follows each step that can be taken in this state with this symbol on top.
    fn open(&mut self, head: GoalId, state: usize, top: usize) {
        let machine = self.machine;
        if state == machine.drain {
            self.add_rule(head, state, Vec::new(), None);
        }
        for pop in [Some(top), None] {
            for step in machine.steps.get(&(state, pop)).into_iter().flatten() {
                self.work += 1;
                let mut push = step.push.clone();
                if pop.is_none() {
                    push.push(top);
                }
                if push.is_empty() {
                    self.add_rule(head, step.to, step.read.clone(), step.number);
                } else {
                    let pushed = self.goal(step.to, &push);
                    self.wait_for(pushed, Use::Pushed { head, step });
                }
            }
        }
    }

    /// Joins one new end with the uses so far, or one new use with the ends so far.
    fn join_next(&mut self, id: GoalId) {
        let goal = &mut self.goals[id.0];
        if let Some(&end) = goal.ends.get(goal.joined_ends) {
            goal.joined_ends += 1;
            for place in 0..goal.joined_uses {
                self.join(self.goals[id.0].uses[place], end);
            }
        } else {
            let purpose = goal.uses[goal.joined_uses];
            goal.joined_uses += 1;
            for place in 0..goal.joined_ends {
                self.join(purpose, self.goals[id.0].ends[place]);
            }
        }
    }

    fn join(&mut self, purpose: Use<'a>, end: End) {
        self.work += 1;
        let rest = Symbol::from(end.variable);
        match purpose {
            Use::Start => {
                self.grammar.rules.push(Rule { head: self.grammar.start, body: vec![rest] });
                self.moves.push(None);
            }
            Use::Pushed { head, step } => {
                self.add_rule(head, end.state, [&step.read[..], &[rest]].concat(), step.number);
            }
            Use::Above { head, last } => {
                let below = self.goal(end.state, &[last]);
                self.wait_for(below, Use::Last { head, above: end.variable });
            }
            Use::Last { head, above } => {
                self.add_rule(head, end.state, vec![above.into(), rest], None);
            }
        }
    }

    fn add_rule(&mut self, goal: GoalId, state: usize, body: Vec<Symbol>, step: Option<usize>) {
        // A move that reads a long word counts like several.
        self.work += body.len().saturating_sub(2);
        let head = *self.variables.entry((goal, state)).or_insert_with(|| {
            let name = format!("V{}", self.grammar.variable_count());
            let variable = self.grammar.intern_variable(&name);
            self.goals[goal.0].ends.push(End { state, variable });
            self.changed.push(goal);
            variable
        });
        self.grammar.rules.push(Rule { head, body });
        self.moves.push(step);
    }
}
