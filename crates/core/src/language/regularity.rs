//! Finite automata for languages that are finite or evidently regular.
//!
//! A *group* is a set of mutually recursive variables, as in [`Recursion`].

use super::SetNotation;
use crate::arithmetic::Solver;
use crate::budget::Budget;
use crate::grammar::{Recursion, Rule, Symbol, Variable};
use crate::limit::{AUTOMATON_STATES, Limit};
use crate::nfa::{Nfa, StateId};

/// A finite set for which no counting automaton can be built gets a path for each word, if no word
/// is longer than this.
const LONGEST_LISTED: usize = 100;
/// So many steps of listing words take about as long as one of arithmetic.
const LISTING_STEPS_PER_STEP: u64 = 20;
/// Paths can multiply without new states, so this many of them count as a state for the limit.
const PATHS_PER_STATE: usize = 4;

/// Where the rules of a group of variables lead back into the group.
#[derive(Clone, Copy)]
enum Linearity {
    /// Only at the ends of their bodies.
    Right,
    /// Only at the beginnings.
    Left,
}

impl Linearity {
    /// `None` if the group is neither right-linear nor left-linear.
    fn of_group(group: &[Variable], recursion: &Recursion) -> Option<Linearity> {
        let rules = || group.iter().flat_map(|&head| recursion.rules_of(head));
        [Linearity::Right, Linearity::Left]
            .into_iter()
            .find(|linearity| rules().all(|rule| linearity.allows(rule, recursion)))
    }

    /// Whether the variables of the head's group stand only at this end of the body.
    fn allows(self, rule: &Rule, recursion: &Recursion) -> bool {
        let other_symbols = match (self, &rule.body[..]) {
            (_, []) => return true,
            (Linearity::Right, [before @ .., _]) => before,
            (Linearity::Left, [_, after @ ..]) => after,
        };
        other_symbols.iter().all(|&symbol| recursion.place_in_group_of(rule.head, symbol).is_none())
    }
}

/// A demand on the automaton: the words of `form` must lead from one state to the other.
struct Path<'a> {
    from: StateId,
    form: &'a [Symbol],
    to: StateId,
}

/// Nederhof's construction. `None` unless each group of variables is right-linear or left-linear in
/// itself.
pub(super) fn of_grammar(recursion: &Recursion) -> Result<Option<Nfa>, Limit> {
    let grammar = &recursion.grammar;
    let mut linearities = vec![Linearity::Right; grammar.variable_count()];
    for group in &recursion.groups {
        let Some(linearity) = Linearity::of_group(group, recursion) else { return Ok(None) };
        for variable in group {
            linearities[variable.index()] = linearity;
        }
    }

    let mut nfa = Nfa::new();
    let start = [Symbol::from(grammar.start())];
    let mut pending = vec![Path { from: Nfa::START, form: &start, to: Nfa::END }];
    let mut path_count = 0;
    while let Some(Path { from, form, to }) = pending.pop() {
        path_count += 1;
        AUTOMATON_STATES.check(path_count / PATHS_PER_STATE)?;
        match *form {
            [] => nfa.add_arrow(from, None, to),
            [Symbol::Terminal(terminal)] => nfa.add_arrow(from, Some(grammar.name(terminal)), to),
            [Symbol::Variable(variable)] => {
                let copy = GroupCopy::new(variable, recursion, &mut nfa)?;
                pending.extend(match linearities[variable.index()] {
                    Linearity::Right => copy.right_linear_paths(from, to),
                    Linearity::Left => copy.left_linear_paths(from, to),
                });
            }
            _ => {
                let middle = nfa.add_state()?;
                let (first, rest) = form.split_at(1);
                pending.push(Path { from, form: first, to: middle });
                pending.push(Path { from: middle, form: rest, to });
            }
        }
    }
    Ok(Some(nfa))
}

/// New states for the group of one variable, made for one use of that variable. The forms of its
/// paths hold only variables of earlier groups, so the construction comes to an end.
struct GroupCopy<'a> {
    recursion: &'a Recursion,
    variable: Variable,
    /// One for each variable of the group.
    states: Vec<StateId>,
}

impl<'a> GroupCopy<'a> {
    fn new(
        variable: Variable,
        recursion: &'a Recursion,
        nfa: &mut Nfa,
    ) -> Result<GroupCopy<'a>, Limit> {
        let mut states = Vec::new();
        for _ in recursion.group(variable) {
            states.push(nfa.add_state()?);
        }
        Ok(GroupCopy { recursion, variable, states })
    }

    /// The state of a symbol, if it is a variable of the group.
    fn state_of(&self, symbol: Symbol) -> Option<StateId> {
        Some(self.states[self.recursion.place_in_group_of(self.variable, symbol)?])
    }

    /// Each variable of the group, with its state.
    fn members(&self) -> impl Iterator<Item = (Variable, StateId)> {
        self.recursion.group(self.variable).iter().copied().zip(self.states.iter().copied())
    }

    /// The paths by which the variable's words lead from `from` to `to`, in a right-linear group. A
    /// variable's state means that a word of that variable is still to be read.
    fn right_linear_paths(&self, from: StateId, to: StateId) -> Vec<Path<'a>> {
        let entry = self.state_of(self.variable.into()).unwrap_or(from);
        let mut paths = vec![Path { from, form: &[], to: entry }];
        for (head, head_state) in self.members() {
            for rule in self.recursion.rules_of(head) {
                if let [before @ .., last] = &rule.body[..]
                    && let Some(last_state) = self.state_of(*last)
                {
                    paths.push(Path { from: head_state, form: before, to: last_state });
                } else {
                    paths.push(Path { from: head_state, form: &rule.body, to });
                }
            }
        }
        paths
    }

    /// The same for a left-linear group. A variable's state means that a word of that variable has
    /// been read.
    fn left_linear_paths(&self, from: StateId, to: StateId) -> Vec<Path<'a>> {
        let exit = self.state_of(self.variable.into()).unwrap_or(from);
        let mut paths = vec![Path { from: exit, form: &[], to }];
        for (head, head_state) in self.members() {
            for rule in self.recursion.rules_of(head) {
                if let [first, after @ ..] = &rule.body[..]
                    && let Some(first_state) = self.state_of(*first)
                {
                    paths.push(Path { from: first_state, form: after, to: head_state });
                } else {
                    paths.push(Path { from, form: &rule.body, to: head_state });
                }
            }
        }
        paths
    }
}

/// An automaton whose states keep the counts that the condition needs, or else one with a path for
/// each word of a finite set. `None` if neither can be made.
pub(super) fn of_sets(sets: &SetNotation, solver: &Solver) -> Result<Option<Nfa>, Limit> {
    if let Ok(linear) = sets.linear()
        && let Some(nfa) = linear.automaton(solver)?
    {
        return Ok(Some(nfa));
    }
    let Some(longest) = sets.length_bound().filter(|&longest| longest <= LONGEST_LISTED) else {
        return Ok(None);
    };
    let mut nfa = Nfa::new();
    let mut budget = Budget::new(solver.steps_left() * LISTING_STEPS_PER_STEP);
    for length in 0..=longest {
        for word in sets.words(length, &mut budget)? {
            nfa.add_path(Nfa::START, word.into_iter().map(String::from), Nfa::END)?;
        }
    }
    Ok(Some(nfa))
}
