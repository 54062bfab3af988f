//! A finite automaton for set notation whose conditions need only bounded counts or remainders,
//! like `{ aⁱbʲ | i ≤ 3, j is even }`.
//!
//! The automaton goes through the parts of the pattern, and runs the loops of each part any number
//! of times. Its states keep as much of those numbers as the constraints on them need.

use super::linear::{LetterCount, LinearClause, LinearSets, Part};
use crate::arithmetic::{Constraint, Linear, Solver, System};
use crate::limit::Limit;
use crate::nfa::{Nfa, StateId};
use rustc_hash::FxHashMap;

/// Letters that a part of the pattern may add any number of times. In the constraints of this file,
/// unknown number `i` is how often loop number `i` is run.
struct Loop {
    /// The place of that part in the pattern.
    part: usize,
    letters: Vec<char>,
    /// How often it is run, in the unknowns of the clause.
    times: Linear,
}

/// The two sides of a constraint so far: the sum of its terms with a plus, and of those with a
/// minus. For `2i − j ≥ 0` they are `2i` and `j`. A congruence keeps the remainder of all its terms
/// in `plus`.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Sides {
    plus: i64,
    minus: i64,
}

/// Follows the [`Sides`] of a constraint as the loops are run.
struct Counter<'a> {
    constraint: &'a Constraint,
    /// The most that each side is in a solution of the whole system; `None` if it has no bound.
    most_plus: Option<i64>,
    most_minus: Option<i64>,
    /// A side without a bound that has come this far has outgrown the other for good, so it is
    /// counted no further. For a congruence, this is the modulus.
    cap: i64,
}

impl<'a> Counter<'a> {
    /// `None` if both sides can grow without bound.
    fn new(
        constraint: &'a Constraint,
        system: &System,
        solver: &Solver,
    ) -> Result<Option<Counter<'a>>, Limit> {
        if let Constraint::Multiple(_, modulus) = *constraint {
            return Ok(Some(Counter {
                constraint,
                most_plus: None,
                most_minus: None,
                cap: modulus,
            }));
        }
        let linear = constraint.linear();
        // The greatest sum of the terms whose factors have this sign.
        let most_of_side = |sign: i64| -> Result<Option<i64>, Limit> {
            let factors = linear.factors().iter().map(|factor| (sign * factor).max(0)).collect();
            let extent = solver.extent(std::slice::from_ref(system), &Linear::new(factors, 0))?;
            Ok(extent.and_then(|extent| extent.greatest))
        };
        let most_plus = most_of_side(1)?;
        let most_minus = most_of_side(-1)?;
        let bounds = [most_plus, most_minus].into_iter().flatten();
        let Some(greatest_bound) = bounds.max() else { return Ok(None) };
        let cap = greatest_bound + linear.constant.abs() + 1;
        Ok(Some(Counter { constraint, most_plus, most_minus, cap }))
    }

    /// The sides after one more run of the loop with this number.
    fn after_loop(&self, sides: Sides, loop_number: usize) -> Sides {
        let factor = self.constraint.linear().factor(loop_number);
        if let Constraint::Multiple(..) = self.constraint {
            Sides { plus: (sides.plus + factor).rem_euclid(self.cap), ..sides }
        } else if factor > 0 {
            Sides { plus: self.cap.min(sides.plus + factor), ..sides }
        } else {
            Sides { minus: self.cap.min(sides.minus - factor), ..sides }
        }
    }

    /// Whether a side has passed its bound. Sides only grow, so no solution lies ahead then.
    fn is_lost(&self, sides: Sides) -> bool {
        self.most_plus.is_some_and(|most| sides.plus > most)
            || self.most_minus.is_some_and(|most| sides.minus > most)
    }

    fn is_met(&self, sides: Sides) -> bool {
        self.constraint.allows(self.constraint.linear().constant + sides.plus - sides.minus)
    }
}

/// Whether it holds for all unknowns that are not negative, and so needs no counter.
fn always_holds(constraint: &Constraint) -> bool {
    let Constraint::NotNegative(linear) = constraint else { return false };
    linear.constant >= 0 && linear.factors().iter().all(|&factor| factor >= 0)
}

/// What a state of the automaton stands for.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Progress {
    /// The place of the current part; past the last one, the word is over.
    part: usize,
    /// One for each counter.
    sides: Vec<Sides>,
}

/// A path of the automaton that is still to be added.
struct Path<'a> {
    from: StateId,
    letters: &'a [char],
    to: Progress,
}

/// The words of one pattern whose loops meet one system of constraints.
struct CountingMachine<'a> {
    part_count: usize,
    loops: &'a [Loop],
    counters: Vec<Counter<'a>>,
}

impl CountingMachine<'_> {
    /// Adds a state for each progress that can be reached.
    fn add_to(&self, nfa: &mut Nfa) -> Result<(), Limit> {
        let start = Progress { part: 0, sides: vec![Sides::default(); self.counters.len()] };
        let mut states = FxHashMap::default();
        let mut pending = vec![Path { from: Nfa::START, letters: &[], to: start }];
        while let Some(Path { from, letters, to: progress }) = pending.pop() {
            let names = letters.iter().map(char::to_string);
            if let Some(&known) = states.get(&progress) {
                nfa.add_path(from, names, known)?;
                continue;
            }
            let state = nfa.add_state()?;
            nfa.add_path(from, names, state)?;

            if progress.part < self.part_count {
                let next_part = Progress { part: progress.part + 1, sides: progress.sides.clone() };
                pending.push(Path { from: state, letters: &[], to: next_part });
            } else if self.accepts(&progress) {
                nfa.add_arrow(state, None, Nfa::END);
            }
            for (number, Loop { part, letters, .. }) in self.loops.iter().enumerate() {
                if *part == progress.part
                    && let Some(to) = self.after_loop(&progress, number)
                {
                    pending.push(Path { from: state, letters, to });
                }
            }
            states.insert(progress, state);
        }
        Ok(())
    }

    fn accepts(&self, progress: &Progress) -> bool {
        self.counters.iter().zip(&progress.sides).all(|(counter, &sides)| counter.is_met(sides))
    }

    /// `None` if no solution lies ahead once the loop has been run again.
    fn after_loop(&self, progress: &Progress, loop_number: usize) -> Option<Progress> {
        let mut next = progress.clone();
        for (counter, sides) in self.counters.iter().zip(&mut next.sides) {
            *sides = counter.after_loop(*sides, loop_number);
            if counter.is_lost(*sides) {
                return None;
            }
        }
        Some(next)
    }
}

impl LinearClause {
    /// One for each power, and one for each letter of each word variable. `None` if a word variable
    /// is used twice, as an automaton cannot remember its value.
    fn loops(&self) -> Option<Vec<Loop>> {
        let mut loops = Vec::new();
        for (place, part) in self.parts.iter().enumerate() {
            match part {
                Part::Power { letters, times } => {
                    loops.push(Loop {
                        part: place,
                        letters: letters.clone(),
                        times: times.clone(),
                    });
                }
                Part::Word { word, .. } if self.occurrences(*word) > 1 => return None,
                Part::Word { word, .. } => {
                    for LetterCount { letter, count } in &self.counts[word.index()] {
                        let letters = vec![*letter];
                        loops.push(Loop { part: place, letters, times: count.clone() });
                    }
                }
            }
        }
        Some(loops)
    }

    /// Adds the clause's words to the automaton. False if it is not evidently regular.
    fn add_to(&self, nfa: &mut Nfa, solver: &Solver) -> Result<bool, Limit> {
        let Some(loops) = self.loops() else { return Ok(false) };
        let times: Vec<Linear> = loops.iter().map(|Loop { times, .. }| times.clone()).collect();
        for system in solver.image(&self.systems(), &times)? {
            let mut counters = Vec::new();
            for constraint in &system.constraints {
                if always_holds(constraint) {
                    continue;
                }
                let Some(counter) = Counter::new(constraint, &system, solver)? else {
                    return Ok(false);
                };
                counters.push(counter);
            }
            let machine = CountingMachine { part_count: self.parts.len(), loops: &loops, counters };
            machine.add_to(nfa)?;
        }
        Ok(true)
    }
}

impl LinearSets {
    /// `None` if a word variable is used twice, or a condition compares words, or two quantities
    /// without a bound.
    pub fn automaton(&self, solver: &Solver) -> Result<Option<Nfa>, Limit> {
        if self.compares_words() {
            return Ok(None);
        }
        let mut nfa = Nfa::new();
        for clause in &self.clauses {
            if !clause.add_to(&mut nfa, solver)? {
                return Ok(None);
            }
        }
        Ok(Some(nfa))
    }
}
