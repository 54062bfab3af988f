//! Filling a CYK table by hand.

use super::{Judgement, Mark};
use crate::cyk::{Cell, Trace};
use crate::grammar::{Symbol, Variable};
use crate::say;
use crate::text::{Text, Tone};
use std::collections::BTreeSet;

type Entries = BTreeSet<Variable>;

fn part(trace: &Trace, cell: Cell) -> Text {
    trace.word().show_part(cell.start..cell.end)
}

fn split(trace: &Trace, cell: Cell, middle: usize) -> Text {
    let (left, right) = cell.split(middle);
    Text::formula(
        "{} · {}",
        vec![part(trace, left).toned(Tone::Left), part(trace, right).toned(Tone::Right)],
    )
}

fn pairs(cell: Cell, contents: &dyn Fn(Cell) -> Entries) -> Vec<Vec<Symbol>> {
    let of_split = |(left, right): (Cell, Cell)| {
        let rights = contents(right);
        contents(left)
            .into_iter()
            .flat_map(|first| rights.iter().map(move |&second| vec![first.into(), second.into()]))
            .collect::<Vec<_>>()
    };
    cell.middles()
        .flat_map(|middle| of_split(cell.split(middle)))
        .collect::<BTreeSet<_>>()
        .into_iter()
        .collect()
}

/// `written` gives the student's entries in a cell, where there are any.
pub fn judge_cell(
    trace: &Trace,
    cell: Cell,
    answer: &Entries,
    written: impl Fn(Cell) -> Option<Entries>,
) -> Judgement {
    let grammar = trace.grammar();
    let truth = |cell: Cell| trace.table().entries(cell).collect::<BTreeSet<_>>();
    let right = truth(cell);
    if *answer == right {
        let who = if right.is_empty() {
            say!("no variable")
        } else {
            say!("just {}", grammar.show_list(right.iter().copied()))
        };
        return Judgement::right(say!(
            "Right: {} {} {}.",
            who,
            if right.len() > 1 { "derive" } else { "derives" },
            part(trace, cell)
        ));
    }
    let own = |cell: Cell| written(cell).unwrap_or_else(|| truth(cell));
    let own_pairs = pairs(cell, &own);
    let follows: Entries = grammar
        .rules()
        .iter()
        .filter(|rule| own_pairs.contains(&rule.body))
        .map(|rule| rule.head)
        .collect::<BTreeSet<_>>();
    let sources = cell.middles().flat_map(|middle| <[Cell; 2]>::from(cell.split(middle)));
    let faulty: Vec<Text> = sources
        .filter(|&source| own(source) != truth(source))
        .map(|source| part(trace, source))
        .collect();
    if *answer == follows && !faulty.is_empty() {
        let reason = say!(
            "Your working for {} is sound. It comes out wrong only through your earlier entry for \
             {}.",
            part(trace, cell),
            Text::list(faulty, "and")
        );
        return Judgement { mark: Mark::Inherited, reason, is_try: true };
    }
    // What the student's own table gives is no new mistake, so that is looked at last.
    let mut mistakes: Vec<Variable> = answer.symmetric_difference(&right).copied().collect();
    mistakes.sort_by_key(|variable| {
        follows.contains(variable) == answer.contains(variable) && cell.length() > 1
    });
    let (variable, name) = (mistakes[0], grammar.show(mistakes[0]).toned(Tone::No));
    let reversed = || {
        grammar.rules().iter().find(|rule| {
            rule.head == variable && own_pairs.iter().any(|pair| pair.iter().rev().eq(&rule.body))
        })
    };
    Judgement::wrong(match (trace.reasons(variable, cell).next(), reversed()) {
        (Some(_), _) if cell.length() == 1 => {
            say!(
                "For {} you missed a rule that has just this terminal as its body.",
                part(trace, cell)
            )
        }
        (Some((_, middle)), _) => {
            say!(
                "For {} you missed something in the split {}.",
                part(trace, cell),
                split(trace, cell, middle)
            )
        }
        (None, _) if cell.length() == 1 => {
            say!("There is no rule {} → {}.", name, part(trace, cell))
        }
        (None, _) if follows.contains(&variable) => say!(
            "{} does not belong to {}: it comes in only through your earlier entry for {}.",
            name,
            part(trace, cell),
            Text::list(faulty, "and")
        ),
        (None, Some(rule)) => {
            let turned: Vec<Symbol> = rule.body.iter().rev().copied().collect();
            say!(
                "For {} the pair is reversed: the cells give {}, but the rule is {}.",
                part(trace, cell),
                grammar.show_form(&turned).toned(Tone::No),
                grammar.show_rule(rule)
            )
        }
        _ if own_pairs.is_empty() => {
            say!(
                "{} does not belong to {}: every split has an empty cell.",
                name,
                part(trace, cell)
            )
        }
        _ => say!(
            "{} does not belong to {}: no rule of {} has the body {}.",
            &name,
            part(trace, cell),
            grammar.show(variable),
            Text::list(own_pairs.iter().map(|pair| grammar.show_form(pair)), "or")
        ),
    })
}

/// From a nudge to the answer.
pub fn cell_hints(trace: &Trace, cell: Cell) -> Vec<Text> {
    let grammar = trace.grammar();
    let answer = say!(
        "The cell holds {}.",
        Text::set(trace.table().entries(cell).map(|variable| grammar.show(variable)))
    );
    if cell.length() == 1 {
        return vec![say!("Look for rules with the body {}.", part(trace, cell)), answer];
    }
    let pairs = pairs(cell, &|cell| trace.table().entries(cell).collect::<BTreeSet<_>>());
    let bodies = match pairs.len() {
        0 => say!("Each split has an empty cell, so there are no pairs."),
        _ => {
            say!(
                "Look for rules with the body {}.",
                Text::list(pairs.iter().map(|pair| grammar.show_form(pair)), "or")
            )
        }
    };
    vec![
        say!(
            "Split it as {}.",
            Text::list(cell.middles().map(|middle| split(trace, cell, middle)), "and")
        ),
        bodies,
        answer,
    ]
}
