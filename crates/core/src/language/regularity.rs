//! Finite automata for languages that are finite or evidently regular, and a shortest word that
//! tells two apart.

use super::SetNotation;
use crate::arithmetic::Solver;
use crate::grammar::{Recursion, Rule, Symbol, Variable};
use crate::limit::{AUTOMATON_STATES, Limit};
use crate::nfa::{Nfa, States};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::collections::BTreeSet;

/// A finite set that no automaton follows from is listed, up to this length.
const LONGEST_LISTED: usize = 100;

/// Whether the rules of a group lead back into it only at their ends, or only at their beginnings.
#[derive(Clone, Copy, PartialEq)]
enum Side {
    Right,
    Left,
}

fn side(recursion: &Recursion, group: &[Variable]) -> Option<Side> {
    let fits = |side: Side, rule: &Rule| {
        let own_place = if side == Side::Left { 0 } else { rule.body.len().saturating_sub(1) };
        let leads_back = |at: &usize| recursion.place_beside(rule.head, rule.body[*at]).is_some();
        (0..rule.body.len()).filter(leads_back).all(|at| at == own_place)
    };
    let holds = |&side: &Side| {
        group.iter().flat_map(|&head| recursion.rules_of(head)).all(|rule| fits(side, rule))
    };
    [Side::Right, Side::Left].into_iter().find(holds)
}

/// Nederhof's construction. `None` unless each group of variables is right-linear or left-linear in
/// itself.
pub(super) fn of_grammar(recursion: &Recursion) -> Result<Option<Nfa>, Limit> {
    let grammar = &recursion.grammar;
    let mut sides = vec![Side::Right; grammar.variable_count()];
    for group in &recursion.groups {
        let Some(own) = side(recursion, group) else { return Ok(None) };
        group.iter().for_each(|variable| sides[variable.index()] = own);
    }
    let (mut nfa, start) = (Nfa::new(), [Symbol::from(grammar.start())]);
    let mut pending: Vec<(usize, &[Symbol], usize)> = vec![(Nfa::START, &start, Nfa::END)];
    let mut paths = 0;
    while let Some((from, form, to)) = pending.pop() {
        paths += 1;
        AUTOMATON_STATES.check(paths / 4)?;
        match *form {
            [] => nfa.add_arrow(from, None, to),
            [only @ Symbol::Terminal(_)] => nfa.add_arrow(from, Some(grammar.name(only)), to),
            [only @ Symbol::Variable(variable)] => {
                let (group, side) = (recursion.group(variable), sides[variable.index()]);
                let states: Vec<usize> =
                    group.iter().map(|_| nfa.add_state()).collect::<Result<_, _>>()?;
                let state = |symbol: Option<&Symbol>| {
                    Some(states[recursion.place_beside(variable, *symbol?)?])
                };
                let own = state(Some(&only)).unwrap_or(from);
                pending.push(if side == Side::Right { (from, &[], own) } else { (own, &[], to) });
                for (&head, &head_state) in group.iter().zip(&states) {
                    for Rule { body, .. } in recursion.rules_of(head) {
                        pending.push(match (side, state(body.first()), state(body.last())) {
                            (Side::Right, _, Some(next)) => {
                                (head_state, &body[..body.len() - 1], next)
                            }
                            (Side::Right, ..) => (head_state, body, to),
                            (Side::Left, Some(earlier), _) => (earlier, &body[1..], head_state),
                            (Side::Left, ..) => (from, body, head_state),
                        });
                    }
                }
            }
            _ => {
                let middle = nfa.add_state()?;
                pending.extend([(from, &form[..1], middle), (middle, &form[1..], to)]);
            }
        }
    }
    Ok(Some(nfa))
}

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
    for length in 0..=longest {
        for word in sets.words(length)? {
            nfa.add_path(Nfa::START, word.chars().map(String::from), Nfa::END)?;
        }
    }
    Ok(Some(nfa))
}

/// For each of the two, a shortest word that only it accepts. Both are made deterministic as far as
/// they are reached.
pub(super) fn differences(
    automata: [&Nfa; 2],
    solver: &Solver,
) -> Result<[Option<Vec<String>>; 2], Limit> {
    let letters = automata.iter().flat_map(|nfa| nfa.alphabet.iter()).collect::<BTreeSet<_>>();
    let mut pairs: IndexSet<[States; 2], FxBuildHasher> = IndexSet::default();
    pairs.insert(automata.map(Nfa::start));
    // For each pair but the first, the pair and the letter by which it was first reached.
    let mut ways: Vec<(usize, &str)> = vec![(0, "")];
    let (mut only_in, mut next) = ([None, None], 0);
    while let Some(pair) = pairs.get_index(next).cloned().filter(|_| only_in.contains(&None)) {
        let accepts = pair.each_ref().map(Nfa::accepts);
        if accepts[0] != accepts[1] {
            only_in[usize::from(accepts[1])].get_or_insert(next);
        }
        for &letter in &letters {
            solver.spend(1 + (pair[0].len() + pair[1].len()) as u64 / 4)?;
            if pairs.insert([0, 1].map(|side| automata[side].after(&pair[side], letter))) {
                ways.push((next, letter));
            }
        }
        next += 1;
    }
    let word = |mut pair: usize| {
        let mut backwards = Vec::new();
        while pair > 0 {
            backwards.push(ways[pair].1.to_owned());
            pair = ways[pair].0;
        }
        backwards.into_iter().rev().collect()
    };
    Ok(only_in.map(|pair| pair.map(word)))
}
