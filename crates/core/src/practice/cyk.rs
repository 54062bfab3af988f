//! Filling a CYK table by hand.

use super::{Judgement, Mark};
use crate::cyk::{Cell, Trace};
use crate::grammar::{Rule, Symbol, Variable};
use crate::say;
use crate::text::{Text, Tone};
use std::collections::BTreeSet;

/// The variables in a cell.
type Entries = BTreeSet<Variable>;

/// Marks the student's `answer` for a cell. `written` gives the student's entries in the shorter
/// cells, where there are any, so that a mistake inherited from them can be told from a new one.
pub fn judge_cell(
    trace: &Trace,
    cell: Cell,
    answer: &Entries,
    written: impl Fn(Cell) -> Option<Entries>,
) -> Judgement {
    let expected = true_entries(trace, cell);
    if *answer == expected {
        return Judgement::right(praise(trace, cell, &expected));
    }
    let recomputed = Recomputed::new(trace, cell, written);
    if *answer == recomputed.outcome && !recomputed.wrong_cells.is_empty() {
        let reason = say!(
            "Your working for {} is sound. It comes out wrong only through your earlier entry for \
             {}.",
            show_part(trace, cell),
            recomputed.show_wrong_cells()
        );
        return Judgement::new(Mark::Inherited, reason);
    }

    // The first mistake is explained. One that follows from the student's shorter cells is no new
    // mistake, so it is sorted last.
    let is_inherited = |variable: &Variable| {
        cell.length() > 1 && recomputed.outcome.contains(variable) == answer.contains(variable)
    };
    let mut mistakes: Vec<Variable> = answer.symmetric_difference(&expected).copied().collect();
    mistakes.sort_by_key(is_inherited);
    let variable = mistakes[0];
    // If the variable does belong in the cell, the student has missed it, and else has added it.
    let reason = match trace.reasons(variable, cell).next() {
        Some((_, middle)) => where_missed(trace, cell, middle),
        None => recomputed.why_not(variable),
    };
    Judgement::wrong(reason)
}

fn praise(trace: &Trace, cell: Cell, entries: &Entries) -> Text {
    let subject = if entries.is_empty() {
        say!("no variable")
    } else {
        say!("just {}", trace.grammar().show_list(entries.iter().copied()))
    };
    let verb = if entries.len() > 1 { "derive" } else { "derives" };
    say!("Right: {} {} {}.", subject, verb, show_part(trace, cell))
}

/// Says where to look for a missing variable, without naming it. It comes from the split at
/// `middle`.
fn where_missed(trace: &Trace, cell: Cell, middle: usize) -> Text {
    let part = show_part(trace, cell);
    if cell.length() == 1 {
        say!("For {} you missed a rule that has just this terminal as its body.", part)
    } else {
        say!("For {} you missed something in the split {}.", part, show_split(trace, cell, middle))
    }
}

/// One cell, worked out correctly from the student's shorter cells. Where one of those has no
/// answer, its true entries are taken.
struct Recomputed<'a> {
    trace: &'a Trace,
    cell: Cell,
    /// The pairs of variables that the splits give.
    pairs: BTreeSet<Vec<Symbol>>,
    /// The heads of the rules that have such a pair as their body.
    outcome: Entries,
    /// The cells of the splits that the student has wrong.
    wrong_cells: Vec<Cell>,
}

impl<'a> Recomputed<'a> {
    fn new(
        trace: &'a Trace,
        cell: Cell,
        written: impl Fn(Cell) -> Option<Entries>,
    ) -> Recomputed<'a> {
        let entries = |part: Cell| written(part).unwrap_or_else(|| true_entries(trace, part));
        let pairs = pairs(cell, entries);
        let matches = trace.grammar().rules().iter().filter(|rule| pairs.contains(&rule.body));
        let outcome = matches.map(|rule| rule.head).collect();
        let mut wrong_cells = Vec::new();
        for middle in cell.middles() {
            let (left, right) = cell.split(middle);
            for part in [left, right] {
                if entries(part) != true_entries(trace, part) {
                    wrong_cells.push(part);
                }
            }
        }
        Recomputed { trace, cell, pairs, outcome, wrong_cells }
    }

    fn show_wrong_cells(&self) -> Text {
        Text::list(self.wrong_cells.iter().map(|&cell| show_part(self.trace, cell)), "and")
    }

    /// Why `variable`, which the student has put in the cell, does not belong there.
    fn why_not(&self, variable: Variable) -> Text {
        let grammar = self.trace.grammar();
        let name = grammar.show(variable).toned(Tone::No);
        let part = show_part(self.trace, self.cell);
        if self.cell.length() == 1 {
            say!("There is no rule {} → {}.", name, part)
        } else if self.outcome.contains(&variable) {
            say!(
                "{} does not belong to {}: it comes in only through your earlier entry for {}.",
                name,
                part,
                self.show_wrong_cells()
            )
        } else if let Some(rule) = self.rule_with_reversed_pair(variable) {
            say!(
                "For {} the pair is reversed: the cells give {}, but the rule is {}.",
                part,
                grammar.show_form(&reversed(&rule.body)).toned(Tone::No),
                grammar.show_rule(rule)
            )
        } else if self.pairs.is_empty() {
            say!("{} does not belong to {}: every split has an empty cell.", name, part)
        } else {
            say!(
                "{} does not belong to {}: no rule of {} has the body {}.",
                name,
                part,
                grammar.show(variable),
                show_pairs(self.trace, &self.pairs)
            )
        }
    }

    /// A rule of `head` whose body is one of the pairs, read backwards.
    fn rule_with_reversed_pair(&self, head: Variable) -> Option<&Rule> {
        let mut rules = self.trace.grammar().rules().iter();
        rules.find(|rule| rule.head == head && self.pairs.contains(&reversed(&rule.body)))
    }
}

/// Hints for a cell, from a nudge to the answer.
pub fn cell_hints(trace: &Trace, cell: Cell) -> Vec<Text> {
    let entries = trace.table().entries(cell).map(|variable| trace.grammar().show(variable));
    let answer = say!("The cell holds {}.", Text::set(entries));
    if cell.length() == 1 {
        return vec![say!("Look for rules with the body {}.", show_part(trace, cell)), answer];
    }
    let splits = cell.middles().map(|middle| show_split(trace, cell, middle));
    let splits = say!("Split it as {}.", Text::list(splits, "and"));
    let pairs = pairs(cell, |part| true_entries(trace, part));
    let bodies = if pairs.is_empty() {
        say!("Each split has an empty cell, so there are no pairs.")
    } else {
        say!("Look for rules with the body {}.", show_pairs(trace, &pairs))
    };
    vec![splits, bodies, answer]
}

fn true_entries(trace: &Trace, cell: Cell) -> Entries {
    trace.table().entries(cell).collect()
}

/// For all splits of `cell`, each entry of the left part followed by each of the right.
fn pairs(cell: Cell, entries: impl Fn(Cell) -> Entries) -> BTreeSet<Vec<Symbol>> {
    let mut pairs = BTreeSet::new();
    for middle in cell.middles() {
        let (left, right) = cell.split(middle);
        let right_entries = entries(right);
        for first in entries(left) {
            for &second in &right_entries {
                pairs.insert(vec![first.into(), second.into()]);
            }
        }
    }
    pairs
}

fn reversed(body: &[Symbol]) -> Vec<Symbol> {
    body.iter().rev().copied().collect()
}

fn show_part(trace: &Trace, cell: Cell) -> Text {
    trace.word().show_part(cell.start..cell.end)
}

/// Like `a · bb`.
fn show_split(trace: &Trace, cell: Cell, middle: usize) -> Text {
    let (left, right) = cell.split(middle);
    let left = show_part(trace, left).toned(Tone::Left);
    let right = show_part(trace, right).toned(Tone::Right);
    Text::formula("{} · {}", vec![left, right])
}

/// Like `AB or BA`.
fn show_pairs(trace: &Trace, pairs: &BTreeSet<Vec<Symbol>>) -> Text {
    Text::list(pairs.iter().map(|pair| trace.grammar().show_form(pair)), "or")
}
