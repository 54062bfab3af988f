//! Filling in the table by hand.

use super::lights::Lights;
use super::options::Options;
use super::run::Run;
use super::scene::{LONGEST_WHOLE, Scene, work_on};
use super::{cards, menus, table};
use crate::frame::marks::Marked;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Look, Part};
use crate::inputs::action::{Action, Change};
use crate::views::common::practice::{self, AnswerBox, Hints};
use crate::views::interface::Context;
use cflab_core::cyk::{Cell, Grain, Step, Trace};
use cflab_core::practice::{WrittenTable, cell_hints};
use cflab_core::say;
use cflab_core::text::{Phase, Text, Tone};

pub fn frame(cx: &Context, options: &Options, run: &Run) -> Outcome {
    let trace = &run.trace;
    let n = trace.word().len();
    if !(1..=LONGEST_WHOLE).contains(&n) {
        let refusal =
            Refusal::new(format!("To practise, type a word of 1 to {LONGEST_WHOLE} symbols."));
        return Err(refusal.offering(practice::tools(cx)));
    }
    let written_table = WrittenTable::new(trace, |number| cx.settings.answers.get(number));
    let phases: Vec<Phase> = trace.phases(Grain::Cell).into_iter().take(n).collect();
    let number = cx.step(&phases);
    let cell = written_table.cells().get(number);
    let lights = Lights::of_cells(Vec::from_iter(cell.map(|&cell| (cell, Tone::Accent))));
    let scene = Scene {
        options,
        run,
        trace,
        grain: Grain::Cell,
        step: Step::Begin,
        lights,
        is_bare: false,
        written_table: Some(&written_table),
    };

    // A lecturer asks the class, and has only Next to show the answer with.
    let reveals = cx.settings.is_presenting && cx.settings.answers.get(number).is_none();
    let mut card = match cell {
        Some(_) => question_card(cx, options, trace, &written_table, number),
        None => Card::new("Done", [Line::aside("Click any cell to work on it again.")]),
    };
    if let Some(mistake) = written_table.first_mistake()
        && mistake < number
    {
        card.lines.push(Line::aside("").and(Part::new(
            "Go back to the first mistake",
            Look::Link,
            work_on(mistake),
        )));
    }
    Ok(Frame {
        step: number as u64,
        phases,
        sentence: sentence(cx, &written_table, number),
        is_answer_right: practice::outcome(written_table.judgement(number)),
        marks: (0..written_table.cells().len())
            .map(|cell| Marked::of(written_table.judgement(cell)))
            .collect(),
        menus: vec![menus::layout(options)],
        tools: practice::tools(cx),
        banner: run.banner(cx.settings.style),
        panes: table::panes(&scene),
        cards: vec![card],
        onward: cell.filter(|_| reveals).map(|&cell| reveal(trace, cell, number)),
        question: trace.question(),
        givens: vec![cards::rules(&scene, "Rules")],
        ..Frame::default()
    })
}

fn reveal(trace: &Trace, cell: Cell, number: usize) -> Action {
    work_on(number + 1).with(Change::Answer(
        number,
        practice::listed(trace.grammar(), trace.table().entries(cell)),
    ))
}

fn sentence(cx: &Context, written_table: &WrittenTable, number: usize) -> Text {
    if number < written_table.cells().len() {
        let previous = number.checked_sub(1).and_then(|previous| written_table.judgement(previous));
        return practice::sentence(
            previous,
            written_table.judgement(number),
            written_table.prompt(number),
        );
    }
    // In Present, Next has filled in the cells.
    let score = practice::score(cx, (0..number).map(|cell| written_table.judgement(cell)));
    match written_table.first_mistake() {
        None if cx.settings.is_presenting => written_table.prompt(number),
        None => say!("{} {}", written_table.prompt(number), score),
        Some(_) => score,
    }
}

fn question_card(
    cx: &Context,
    options: &Options,
    trace: &Trace,
    written_table: &WrittenTable,
    number: usize,
) -> Card {
    let (grammar, cell) = (trace.grammar(), written_table.cells()[number]);
    let picked = grammar.variables().filter(|variable| options.picked.contains(&variable.index()));
    let mut lines =
        AnswerBox::new(cx, number, &practice::listed(grammar, picked)).variables(grammar);
    lines.extend(
        Hints::new(cx, number, written_table.judgement(number), cell_hints(trace, cell)).lines,
    );
    Card::new(say!("The cell of {}", trace.word().show_part(cell.start..cell.end)), lines)
}
