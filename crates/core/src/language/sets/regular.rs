//! A finite automaton for set notation that needs to count only so far.

use super::linear::{LinearClause, LinearSets, Part};
use crate::arithmetic::{Constraint, Linear, Solver, System};
use crate::limit::Limit;
use crate::nfa::Nfa;
use rustc_hash::FxHashMap;

/// Letters that a part of the pattern may add any number of times. The unknown with its place
/// counts those times.
struct Loop {
    part: usize,
    letters: Vec<char>,
}

/// Follows the two sides of a constraint as the unknowns grow: the terms with a plus, and those
/// with a minus.
struct Counter<'a> {
    constraint: &'a Constraint,
    /// The most that each side is in a solution of the whole system.
    bounds: [Option<i64>; 2],
    /// A side without a bound that has come this far has outgrown the other for good.
    cap: i64,
}

impl Counter<'_> {
    /// `None` if both sides can grow without bound.
    fn new<'a>(
        constraint: &'a Constraint,
        system: &System,
        solver: &Solver,
    ) -> Result<Option<Counter<'a>>, Limit> {
        if let Constraint::Multiple(_, modulus) = constraint {
            return Ok(Some(Counter { constraint, bounds: [None; 2], cap: *modulus }));
        }
        let linear = constraint.linear();
        let mut bounds = [None; 2];
        for (bound, sign) in bounds.iter_mut().zip([1, -1]) {
            let side = Linear::new(
                linear.factors().iter().map(|factor| (sign * factor).max(0)).collect(),
                0,
            );
            *bound = solver
                .extent(std::slice::from_ref(system), &side)?
                .and_then(|extent| extent.greatest);
        }
        let cap = bounds.into_iter().flatten().max().map(|bound| bound + linear.constant.abs() + 1);
        Ok(cap.map(|cap| Counter { constraint, bounds, cap }))
    }

    fn count(&self, sides: &mut [i64], unknown: usize) {
        let factor = self.constraint.linear().factor(unknown);
        match self.constraint {
            Constraint::Multiple(..) => sides[0] = (sides[0] + factor).rem_euclid(self.cap),
            _ if factor > 0 => sides[0] = self.cap.min(sides[0] + factor),
            _ => sides[1] = self.cap.min(sides[1] - factor),
        }
    }

    /// Whether a side has passed its bound, so that no solution lies ahead.
    fn is_lost(&self, sides: &[i64]) -> bool {
        sides.iter().zip(self.bounds).any(|(&side, bound)| bound.is_some_and(|bound| side > bound))
    }

    fn is_met(&self, sides: &[i64]) -> bool {
        self.constraint.allows(self.constraint.linear().constant + sides[0] - sides[1])
    }
}

fn always_holds(constraint: &Constraint) -> bool {
    matches!(constraint, Constraint::NotNegative(own) if own.constant >= 0 && own.factors().iter().all(|&own| own >= 0))
}

impl LinearClause {
    /// Adds the clause's words to the automaton. False if it is not evidently regular.
    fn add_to(&self, nfa: &mut Nfa, solver: &Solver) -> Result<bool, Limit> {
        let (mut loops, mut times) = (Vec::new(), Vec::new());
        for (part, own) in self.parts.iter().enumerate() {
            let counted = match own {
                Part::Power(letters, count) => vec![(letters.clone(), count.clone())],
                Part::Word(word, _) if self.occurrences(*word) > 1 => return Ok(false),
                Part::Word(word, _) => {
                    self.counts[*word].iter().map(|own| (vec![own.0], own.1.clone())).collect()
                }
            };
            for (letters, count) in counted {
                loops.push(Loop { part, letters });
                times.push(count);
            }
        }
        for system in solver.image(&self.systems(), &times)? {
            let mut counters = Vec::new();
            for constraint in system.constraints.iter().filter(|own| !always_holds(own)) {
                let Some(counter) = Counter::new(constraint, &system, solver)? else {
                    return Ok(false);
                };
                counters.push(counter);
            }
            add_counting(nfa, &loops, self.parts.len(), &counters)?;
        }
        Ok(true)
    }
}

/// A state is a part of the pattern, and what each counter holds.
fn add_counting(
    nfa: &mut Nfa,
    loops: &[Loop],
    parts: usize,
    counters: &[Counter],
) -> Result<(), Limit> {
    let (mut states, mut pending) =
        (FxHashMap::default(), vec![(Nfa::START, String::new(), 0, vec![0; 2 * counters.len()])]);
    while let Some((from, letters, part, held)) = pending.pop() {
        let key = [&held[..], &[part as i64]].concat();
        let is_new = !states.contains_key(&key);
        if is_new {
            states.insert(key.clone(), nfa.add_state()?);
        }
        let state = states[&key];
        nfa.add_path(from, letters.chars().map(String::from), state)?;
        if !is_new {
            continue;
        }
        if part < parts {
            pending.push((state, String::new(), part + 1, held.clone()));
        } else if counters.iter().zip(held.chunks(2)).all(|(counter, sides)| counter.is_met(sides))
        {
            nfa.add_arrow(state, None, Nfa::END);
        }
        for (unknown, own) in loops.iter().enumerate().filter(|(_, own)| own.part == part) {
            let mut more = held.clone();
            counters
                .iter()
                .zip(more.chunks_mut(2))
                .for_each(|(counter, sides)| counter.count(sides, unknown));
            let is_lost =
                counters.iter().zip(more.chunks(2)).any(|(counter, sides)| counter.is_lost(sides));
            if !is_lost {
                pending.push((state, own.letters.iter().collect(), part, more));
            }
        }
    }
    Ok(())
}

impl LinearSets {
    /// `None` unless no word variable is used twice, and no condition compares two quantities
    /// without a bound.
    pub fn automaton(&self, solver: &Solver) -> Result<Option<Nfa>, Limit> {
        let mut nfa = Nfa::new();
        for clause in &self.clauses {
            if self.compares_words() || !clause.add_to(&mut nfa, solver)? {
                return Ok(None);
            }
        }
        Ok(Some(nfa))
    }
}
