//! Filling in the table by hand. A wrong cell stays, so that what follows from it can be told from new mistakes.

use super::table::LONGEST_WHOLE;
use super::{Lights, Scene};
use crate::action::{Action, Submit};
use crate::frame::{Card, Frame, Hot, Line, Look, Part, Slot};
use crate::views::context::joined;
use crate::views::{Context, Outcome, Problem, practice};
use cflab_core::cyk::{Cell, Grain, Step, Trace};
use cflab_core::grammar::Variable;
use cflab_core::practice::{Judgement, Mark, cell_hints, judge_cell, read_variables};
use cflab_core::say;
use cflab_core::text::{Phase, Text, Tone};
use std::collections::BTreeSet;

type Entries = BTreeSet<Variable>;

/// The student's table. Cells are numbered in the order in which they are filled.
pub struct Sheet<'a> {
    trace: &'a Trace,
    cells: Vec<Cell>,
    answers: Vec<Option<Result<Entries, Text>>>,
    judgements: Vec<Option<Judgement>>,
}

impl<'a> Sheet<'a> {
    fn new(cx: &Context, trace: &'a Trace) -> Sheet<'a> {
        let n = trace.word().len();
        let cells: Vec<Cell> =
            (1..=n).flat_map(|length| (0..=n - length).map(move |start| Cell { start, end: start + length })).collect();
        let answers = (0..cells.len())
            .map(|number| Some(read_variables(practice::answer(cx, number)?, trace.grammar())))
            .collect();
        let mut sheet = Sheet { trace, cells, answers, judgements: Vec::new() };
        let judge = |&cell: &Cell| Some(judge_cell(trace, cell, &sheet.written(cell)?, |other| sheet.written(other)));
        sheet.judgements = sheet.cells.iter().map(judge).collect();
        sheet
    }

    fn number(&self, cell: Cell) -> usize {
        self.trace.step_of(Grain::Cell, cell, cell.end) as usize - 1
    }

    fn written(&self, cell: Cell) -> Option<Entries> {
        self.answers[self.number(cell)].clone()?.ok()
    }

    pub fn slot(&self, cell: Cell, lit: Tone, mut label: Text) -> Slot {
        let number = self.number(cell);
        let entries = self.written(cell).map(|entries| {
            let names = entries.iter().map(|&variable| self.trace.grammar().show(variable));
            names.chain(entries.is_empty().then(|| Text::math("∅"))).map(Part::from).collect()
        });
        let (sign, tone) =
            self.judgements[number].as_ref().map_or(("", Tone::Plain), |judgement| practice::sign(judgement.mark));
        label.push(Text::math(sign).toned(tone));
        let tone = if lit == Tone::Plain && tone != Tone::Yes { tone } else { lit };
        Slot { label, entries, tone, hot: Hot::click(practice::go_to(number)), ..Slot::default() }
    }

    fn feedback(&self, number: usize) -> Option<Text> {
        match (&self.answers[number], &self.judgements[number]) {
            (Some(Err(unreadable)), _) => Some(practice::told(Mark::Wrong, unreadable)),
            (_, judgement) => judgement.as_ref().map(|judgement| practice::told(judgement.mark, &judgement.reason)),
        }
    }

    fn is_unreadable(&self, number: usize) -> bool {
        matches!(self.answers[number], Some(Err(_)))
    }

    fn is_right(&self, number: usize) -> bool {
        self.judgements[number].as_ref().is_some_and(|judgement| judgement.mark == Mark::Right)
    }

    fn card(&self, cx: &Context, number: usize) -> Card {
        let (grammar, cell) = (self.trace.grammar(), self.cells[number]);
        let variables: Vec<Variable> = grammar.used_variables().into_iter().take(24).collect();
        let picked = cx.numbers("pick");
        let toggle = |&variable: &Variable| {
            let is_on = picked.contains(&variable.index());
            let others = picked.iter().copied().filter(|&other| other != variable.index());
            Part::toggle(
                grammar.show(variable),
                is_on,
                Action::default().with("pick", joined(others.chain((!is_on).then_some(variable.index())))),
            )
        };
        let names: Vec<&str> = variables
            .iter()
            .filter(|variable| picked.contains(&variable.index()))
            .map(|&variable| grammar.name(variable))
            .collect();
        let enter = Submit::Answer(practice::go_to(number + 1), number).action(names.join(", "));
        let typo = practice::answer(cx, number).filter(|_| self.is_unreadable(number));
        let mut lines = vec![
            Line::of(variables.iter().map(toggle)).and(Part::new(
                if names.is_empty() { "Empty" } else { "Enter" },
                Look::Chosen,
                enter,
            )),
            Line::field(practice::field("Or type them", typo.unwrap_or_default(), number, number + 1)),
        ];
        lines.extend(practice::hints(cx, cell_hints(self.trace, cell)));
        Card::new(say!("The cell of {}", self.trace.word().show_part(cell.start..cell.end)), lines)
    }
}

pub fn frame(cx: &Context, trace: &Trace, banner: Option<Line>) -> Outcome {
    let n = trace.word().len();
    if !(1..=LONGEST_WHOLE).contains(&n) {
        let problem = Problem::new(format!("To practise, type a word of 1 to {LONGEST_WHOLE} symbols."));
        return Err(practice::tools(cx).into_iter().fold(problem, Problem::offering));
    }
    let sheet = Sheet::new(cx, trace);
    let phases: Vec<Phase> = trace.phases(Grain::Cell).into_iter().take(n).collect();
    let asked = cx.step(&phases) as usize;
    // A typo is no answer, so its cell is asked again.
    let step = asked.checked_sub(1).filter(|&last| sheet.is_unreadable(last)).unwrap_or(asked);
    let lights = Lights {
        cells: sheet.cells.get(step).map(|&cell| (cell, Tone::Accent)).into_iter().collect(),
        ..Lights::default()
    };
    let scene = Scene { cx, trace, grain: Grain::Cell, step: Step::Begin, lights, sheet: Some(&sheet) };
    let previous = step.checked_sub(1);
    let own_feedback =
        (step < sheet.cells.len()).then(|| sheet.feedback(step)).flatten().filter(|_| !sheet.is_right(step));
    let feedback = own_feedback.clone().or_else(|| sheet.feedback(previous?)).unwrap_or_default();
    let first_wrong = (0..sheet.cells.len()).find(|&number| !sheet.is_right(number));
    let prompt = match (sheet.cells.get(step), first_wrong) {
        (Some(_), _) if own_feedback.is_some() => say!("Try again."),
        (Some(cell), _) => {
            say!("Which variables derive {}?", trace.word().show_part(cell.start..cell.end).toned(Tone::Accent))
        }
        (None, None) => say!("The whole table is right. {}", trace.sentence(Step::Verdict)),
        (None, Some(_)) => {
            say!("{} of {} cells are right.", (0..step).filter(|&number| sheet.is_right(number)).count(), step)
        }
    };
    let mut card = if step < sheet.cells.len() {
        sheet.card(cx, step)
    } else {
        Card::new("Done", [Line::aside("Click any cell to work on it again.")])
    };
    let redo = first_wrong
        .filter(|&number| number < step)
        .map(|number| Part::new("Go back to the first mistake", Look::Link, practice::go_to(number)));
    card.lines.extend(redo.map(|part| Line::aside("").and(part)));
    Ok(Frame {
        step: step as u64,
        phases,
        sentence: say!("{}{}{}", &feedback, if feedback.is_empty() { "" } else { " " }, prompt),
        menus: scene.menus().into_iter().take(1).collect(),
        tools: practice::tools(cx),
        banner,
        panes: scene.table_panes(),
        cards: vec![card],
        side: vec![Card { rules: Some(scene.rules()), ..Card::new("Rules", []) }],
        ..Frame::default()
    })
}
