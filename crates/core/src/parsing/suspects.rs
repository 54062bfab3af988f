//! Where a grammar can be ambiguous. Two trees of one word part at a conflict of the LR parser, so
//! the rules of the conflicts are the first to be suspected.

use super::{Action, Analysis, Method, Table};
use crate::budget::Budget;
use crate::grammar::Grammar;

/// The work that the FIRST and FOLLOW sets may take, and that one table may take.
const SET_STEPS: u64 = 500_000;
const TABLE_STEPS: u64 = 1_000_000;
/// So many conflicts are looked at, in the order of their states.
const MOST_CONFLICTS: usize = 2_000;
/// So many sets of rules are suspected.
const MOST_SETS: usize = 40;

/// What the LR parsers say about a grammar.
pub(crate) enum Suspects {
    /// One of them has no conflict.
    Nothing,
    /// The sorted numbers of the rules that compete, for some of the conflicts. There are none if
    /// the table takes too much work.
    Rules(Vec<Vec<usize>>),
}

impl Suspects {
    pub fn new(grammar: &Grammar) -> Suspects {
        if most_steps_of_sets(grammar) > SET_STEPS {
            return Suspects::Rules(Vec::new());
        }
        let Ok(analysis) = Analysis::new(grammar) else { return Suspects::Rules(Vec::new()) };
        // Each table has fewer conflicts than the one before, and costs more.
        let mut rules = Vec::new();
        for method in [Method::Slr1, Method::Lalr1, Method::Lr1] {
            let Ok(table) = Table::within(&analysis, method, &mut Budget::new(TABLE_STEPS)) else {
                break;
            };
            if table.conflicts().is_empty() {
                return Suspects::Nothing;
            }
            rules = competing_rules(&table);
            // LR(1) has every shift/reduce conflict of LALR(1).
            if method == Method::Lalr1 && has_conflict_with_shift(&table) {
                break;
            }
        }
        Suspects::Rules(rules)
    }
}

/// An estimate from above. The FIRST and FOLLOW sets can take a round for each variable, and long
/// bodies make a round dearer.
fn most_steps_of_sets(grammar: &Grammar) -> u64 {
    const BODY_SYMBOLS_PER_STEP: usize = 4;
    let longest_body = grammar.rules.iter().map(|rule| rule.body.len()).max().unwrap_or(0);
    let steps_per_round = grammar.size() as u64 * (1 + longest_body / BODY_SYMBOLS_PER_STEP) as u64;
    steps_per_round * grammar.used_variables().len() as u64
}

/// A shift is always the first entry of its cell.
fn has_conflict_with_shift(table: &Table) -> bool {
    let mut cells = table.conflicts().iter().map(|&(row, column)| table.cell(row, column));
    cells.any(|cell| matches!(cell[0].action, Action::Shift(_)))
}

/// For each conflict, the rules that it can reduce by and those that go on with its terminal.
fn competing_rules(table: &Table) -> Vec<Vec<usize>> {
    let mut sets = Vec::new();
    let Some(automaton) = table.automaton() else { return sets };
    for &(state, column) in table.conflicts().iter().take(MOST_CONFLICTS) {
        let mut rules = Vec::new();
        for entry in table.cell(state, column) {
            match entry.action {
                Action::Reduce(rule) => rules.push(rule),
                Action::Shift(target) => rules.extend(automaton.kernel(target).map(|at| at.rule)),
                _ => {}
            }
        }
        rules.sort_unstable();
        rules.dedup();
        if !sets.contains(&rules) {
            sets.push(rules);
        }
        if sets.len() == MOST_SETS {
            break;
        }
    }
    sets
}
