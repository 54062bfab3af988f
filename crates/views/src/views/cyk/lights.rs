//! What one step, or the pointer, lights up.

use super::run::Run;
use crate::frame::interaction::Target;
use cflab_core::cyk::{Cell, Step, Trace};
use cflab_core::grammar::Variable;
use cflab_core::text::Tone;

#[derive(Default)]
pub struct Lights {
    pub cells: Vec<(Cell, Tone)>,
    pub entries: Vec<(Cell, Variable)>,
    pub rules: Vec<usize>,
    /// Two cells are lit as the halves of a third.
    pub is_split: bool,
}

/// The entry that the pointer is on, or that the tree node under it stands for.
pub fn pointed_entry(trace: &Trace, target: Option<Target>) -> Option<(Variable, Cell)> {
    let (variable, cell) = match target? {
        Target::Entry { variable, cell } => (trace.grammar().variables().nth(variable)?, cell),
        Target::Node(node) => {
            entry_of_node(trace, trace.derivation().iter().position(|&(own, _)| own == node)?)?
        }
        _ => return None,
    };
    trace.table().has(variable, cell).then_some((variable, cell))
}

/// The entry of the node at this place in the derivation.
fn entry_of_node(trace: &Trace, place: usize) -> Option<(Variable, Cell)> {
    let (node, cell) = trace.derivation()[place];
    Some((trace.tree()?.nodes()[node].variable()?, cell))
}

impl Lights {
    pub fn of_cells(cells: Vec<(Cell, Tone)>) -> Lights {
        Lights { cells, ..Lights::default() }
    }

    pub fn of_step(run: &Run, step: Step) -> Lights {
        let trace = &run.trace;
        match step {
            Step::Split { cell, middle } => {
                Lights::of_split(trace, cell, middle, trace.matches(cell, middle))
            }
            Step::Cell(cell) => {
                let reasons = trace
                    .table()
                    .entries(cell)
                    .filter_map(|variable| trace.reasons(variable, cell).next());
                Lights {
                    rules: reasons.map(|(rule, _)| rule).collect(),
                    ..Lights::of_cells(vec![(cell, Tone::Accent)])
                }
            }
            Step::Row(length) => {
                let cells = (0..=trace.word().len() - length)
                    .map(|start| Cell { start, end: start + length });
                Lights::of_cells(cells.map(|cell| (cell, Tone::Accent)).collect())
            }
            Step::Verdict => Lights::of_cells(vec![(
                trace.whole(),
                if trace.accepts() { Tone::Yes } else { Tone::No },
            )]),
            Step::Derive(done) => match entry_of_node(trace, done - 1) {
                Some((variable, cell)) => Lights::of_entry(trace, variable, cell),
                None => Lights::default(),
            },
            Step::Account if run.is_converted() => {
                Lights::of_cells(vec![(trace.whole(), Tone::No)])
            }
            Step::Account => {
                let parts = run
                    .account()
                    .parts
                    .iter()
                    .copied()
                    .zip([Tone::Left, Tone::Right].into_iter().cycle());
                Lights::of_cells(parts.chain([(trace.whole(), Tone::No)]).collect())
            }
            _ => Lights::default(),
        }
    }

    /// The first reason why the entry is there.
    pub fn of_entry(trace: &Trace, variable: Variable, cell: Cell) -> Lights {
        match trace.reasons(variable, cell).next() {
            Some((rule, middle)) => Lights::of_split(trace, cell, middle, vec![rule]),
            None => Lights::default(),
        }
    }

    fn of_split(trace: &Trace, cell: Cell, middle: usize, rules: Vec<usize>) -> Lights {
        let (left, right) = cell.split(middle);
        let is_split = cell.length() > 1;
        let mut cells =
            if is_split { vec![(left, Tone::Left), (right, Tone::Right)] } else { Vec::new() };
        cells.push((cell, Tone::Accent));
        let mut entries = Vec::new();
        for &number in &rules {
            let rule = &trace.grammar().rules()[number];
            entries.extend([left, right].into_iter().zip(rule.variables()));
            entries.push((cell, rule.head));
        }
        Lights { cells, entries, rules, is_split }
    }

    pub fn tone(&self, cell: Cell) -> Tone {
        self.cells.iter().find(|(lit, _)| *lit == cell).map_or(Tone::Plain, |(_, tone)| *tone)
    }
}
