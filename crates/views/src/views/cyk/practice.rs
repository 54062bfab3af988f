//! Filling in the table by hand.

use super::lights::Lights;
use super::options::{Options, Set};
use super::run::Run;
use super::scene::{LONGEST_WHOLE, Scene, work_on};
use super::{cards, menus, table};
use crate::action::{Action, Change};
use crate::common::practice;
use crate::context::Context;
use crate::frame::{Card, Frame, Line, Look, Part};
use crate::problem::{Outcome, Problem};
use cflab_core::cyk::{Cell, Grain, Step, Trace};
use cflab_core::grammar::{Grammar, Variable};
use cflab_core::practice::{Sheet, cell_hints};
use cflab_core::say;
use cflab_core::text::{Phase, Text, Tone};

/// Any further variables can be typed.
const MOST_CHIPS: usize = 24;

pub fn frame(cx: &Context, options: &Options, run: &Run) -> Outcome {
    let trace = &run.trace;
    let n = trace.word().len();
    if !(1..=LONGEST_WHOLE).contains(&n) {
        let problem = Problem::new(format!("To practise, type a word of 1 to {LONGEST_WHOLE} symbols."));
        return Err(problem.offering(practice::tools(cx)));
    }
    let sheet = Sheet::new(trace, |number| cx.settings.answers.get(number));
    let phases: Vec<Phase> = trace.phases(Grain::Cell).into_iter().take(n).collect();
    let mut number = cx.step(&phases);
    // A typo is no answer, so its cell is asked again.
    if number > 0 && sheet.is_unreadable(number - 1) {
        number -= 1;
    }
    let cell = sheet.cells().get(number);
    let lights = Lights::of_cells(Vec::from_iter(cell.map(|&cell| (cell, Tone::Accent))));
    let scene = Scene {
        options,
        run,
        trace,
        grain: Grain::Cell,
        step: Step::Begin,
        lights,
        is_bare: false,
        sheet: Some(&sheet),
    };

    // A lecturer asks the class, and has only Next to show the answer with.
    let reveals = cx.settings.is_presenting && cx.settings.answers.get(number).is_none();
    let mut card = match cell {
        Some(_) => question_card(cx, options, trace, &sheet, number),
        None => Card::new("Done", [Line::aside("Click any cell to work on it again.")]),
    };
    if let Some(mistake) = sheet.first_mistake()
        && mistake < number
    {
        card.lines.push(Line::aside("").and(Part::new("Go back to the first mistake", Look::Link, work_on(mistake))));
    }
    Ok(Frame {
        step: number as u64,
        phases,
        sentence: sentence(&sheet, number),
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
    let names: Vec<&str> = trace.table().entries(cell).map(|variable| trace.grammar().name(variable)).collect();
    work_on(number + 1).with(Change::Answer(number, names.join(", ")))
}

/// What is wrong with the cell's own answer; or else the mark for the one before, and the next question.
fn sentence(sheet: &Sheet, number: usize) -> Text {
    if let Some(judgement) = sheet.judgement(number)
        && !sheet.is_right(number)
    {
        return say!("{} Try again.", practice::feedback(judgement));
    }
    match number.checked_sub(1).and_then(|previous| sheet.judgement(previous)) {
        Some(judgement) => say!("{} {}", practice::feedback(judgement), sheet.prompt(number)),
        None => sheet.prompt(number),
    }
}

fn question_card(cx: &Context, options: &Options, trace: &Trace, sheet: &Sheet, number: usize) -> Card {
    let cell = sheet.cells()[number];
    let typo = if sheet.is_unreadable(number) { cx.settings.answers.get(number) } else { None };
    let mut lines = vec![
        chips(trace.grammar(), &options.picked, number),
        Line::field(practice::field("Or type them", typo.unwrap_or_default(), number, work_on(number + 1))),
    ];
    lines.extend(practice::hints(cx, cell_hints(trace, cell)));
    Card::new(say!("The cell of {}", trace.word().show_part(cell.start..cell.end)), lines)
}

/// A switch for each variable, and a button that enters those that are on.
fn chips(grammar: &Grammar, picked: &[usize], number: usize) -> Line {
    let variables: Vec<Variable> = grammar.used_variables().into_iter().take(MOST_CHIPS).collect();
    let mut line = Line::default();
    let mut names = Vec::new();
    for variable in variables {
        let is_on = picked.contains(&variable.index());
        let mut switched = picked.to_vec();
        if is_on {
            switched.retain(|&other| other != variable.index());
            names.push(grammar.name(variable));
        } else {
            switched.push(variable.index());
        }
        line = line.and(Part::toggle(grammar.show(variable), is_on, Action::set(Set::Picked(switched))));
    }
    let enter = work_on(number + 1).with(Change::Answer(number, names.join(", ")));
    line.and(Part::new(if names.is_empty() { "Empty" } else { "Enter" }, Look::Chosen, enter))
}
