//! What one step, or the pointer, lights up.

use super::run::Run;
use crate::frame::interaction::Target;
use cflab_core::cyk::{Cell, Step, Trace};
use cflab_core::grammar::Variable;
use cflab_core::text::Tone;

/// A variable in a cell of the table.
#[derive(Clone, Copy, PartialEq)]
pub struct Entry {
    pub variable: Variable,
    pub cell: Cell,
}

impl Entry {
    /// The entry that the pointer is on, or that the tree node under it stands for.
    pub fn pointed_at(trace: &Trace, target: Option<Target>) -> Option<Entry> {
        let entry = match target? {
            Target::Entry { variable: number, cell } => {
                Entry { variable: trace.grammar().variables().nth(number)?, cell }
            }
            Target::Node(pointed) => {
                let place = trace.derivation().iter().position(|&(node, _)| node == pointed)?;
                Entry::in_derivation(trace, place)?
            }
            _ => return None,
        };
        // The target may stem from the table of another grammar or word.
        if trace.table().has(entry.variable, entry.cell) { Some(entry) } else { None }
    }

    /// The entry of the node at this place in the derivation.
    fn in_derivation(trace: &Trace, place: usize) -> Option<Entry> {
        let (node, cell) = trace.derivation()[place];
        let variable = trace.tree()?.nodes()[node].variable()?;
        Some(Entry { variable, cell })
    }
}

#[derive(Clone, Copy)]
pub struct LitCell {
    pub cell: Cell,
    pub tone: Tone,
}

#[derive(Default)]
pub struct Lights {
    /// Where two lit cells cover the same letter of the word, the letter takes the first one's
    /// colour.
    pub cells: Vec<LitCell>,
    pub entries: Vec<Entry>,
    pub rules: Vec<usize>,
    /// Two cells are lit as the halves of a third.
    pub is_split: bool,
}

impl Lights {
    pub fn of_cell(cell: Cell, tone: Tone) -> Lights {
        Lights { cells: vec![LitCell { cell, tone }], ..Lights::default() }
    }

    pub fn of_step(run: &Run, step: Step) -> Lights {
        let trace = &run.trace;
        match step {
            Step::Split { cell, middle } => {
                Lights::of_split(trace, cell, middle, trace.matches(cell, middle))
            }
            Step::Cell(cell) => Lights::of_filled_cell(trace, cell),
            Step::Row(length) => Lights::of_row(trace, length),
            Step::Verdict => {
                let tone = if trace.accepts() { Tone::Yes } else { Tone::No };
                Lights::of_cell(trace.whole(), tone)
            }
            Step::Derive(done) => match Entry::in_derivation(trace, done - 1) {
                Some(entry) => Lights::of_entry(trace, entry),
                None => Lights::default(),
            },
            // This step shows which parts of a rejected word parse. After a conversion they may be
            // those of helper variables, which the user never wrote, so they are not lit.
            Step::Account if run.is_converted() => Lights::of_cell(trace.whole(), Tone::No),
            Step::Account => Lights::of_parts_that_parse(run),
            _ => Lights::default(),
        }
    }

    /// Lights the first rule and split that put the entry into its cell.
    pub fn of_entry(trace: &Trace, entry: Entry) -> Lights {
        match trace.reasons(entry.variable, entry.cell).next() {
            Some((rule, middle)) => Lights::of_split(trace, entry.cell, middle, vec![rule]),
            None => Lights::default(),
        }
    }

    /// The cell and its halves, with the entries that these rules take from the halves and give to
    /// the cell. A cell of length 1 has no halves, and its rules have no variables.
    fn of_split(trace: &Trace, cell: Cell, middle: usize, rules: Vec<usize>) -> Lights {
        let (left, right) = cell.split(middle);
        let is_split = cell.length() > 1;
        let mut cells = Vec::new();
        if is_split {
            cells.push(LitCell { cell: left, tone: Tone::Left });
            cells.push(LitCell { cell: right, tone: Tone::Right });
        }
        cells.push(LitCell { cell, tone: Tone::Accent });

        let mut entries = Vec::new();
        for &number in &rules {
            let rule = &trace.grammar().rules()[number];
            for (variable, half) in rule.variables().zip([left, right]) {
                entries.push(Entry { variable, cell: half });
            }
            entries.push(Entry { variable: rule.head, cell });
        }
        Lights { cells, entries, rules, is_split }
    }

    /// The cell, with the first rule that gives each of its entries.
    fn of_filled_cell(trace: &Trace, cell: Cell) -> Lights {
        let mut lights = Lights::of_cell(cell, Tone::Accent);
        for variable in trace.table().entries(cell) {
            if let Some((rule, _)) = trace.reasons(variable, cell).next() {
                lights.rules.push(rule);
            }
        }
        lights
    }

    fn of_row(trace: &Trace, length: usize) -> Lights {
        let mut lights = Lights::default();
        for start in 0..=trace.word().len() - length {
            let cell = Cell { start, end: start + length };
            lights.cells.push(LitCell { cell, tone: Tone::Accent });
        }
        lights
    }

    /// A rejected word, cut into the fewest parts that parse. They take two colours in turn.
    fn of_parts_that_parse(run: &Run) -> Lights {
        let mut lights = Lights::default();
        for (place, &cell) in run.account().parts.iter().enumerate() {
            let tone = if place % 2 == 0 { Tone::Left } else { Tone::Right };
            lights.cells.push(LitCell { cell, tone });
        }
        lights.cells.push(LitCell { cell: run.trace.whole(), tone: Tone::No });
        lights
    }

    pub fn tone(&self, cell: Cell) -> Tone {
        self.cells.iter().find(|lit| lit.cell == cell).map_or(Tone::Plain, |lit| lit.tone)
    }

    /// The tone of the first lit cell whose part of the word holds this position.
    pub fn tone_of_letter(&self, position: usize) -> Tone {
        let covering =
            self.cells.iter().find(|lit| (lit.cell.start..lit.cell.end).contains(&position));
        covering.map_or(Tone::Plain, |lit| lit.tone)
    }
}
