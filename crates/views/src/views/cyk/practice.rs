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
use cflab_core::practice::{Judgement, WrittenTable, cell_hints};
use cflab_core::say;
use cflab_core::text::{Phase, Text, Tone};

/// Step `k` asks for the cell with the number `k`, and one more step gives the score.
pub fn frame(cx: &Context, options: &Options, run: &Run) -> Outcome {
    let trace = &run.trace;
    let word_length = trace.word().len();
    if !(1..=LONGEST_WHOLE).contains(&word_length) {
        let refusal =
            Refusal::new(format!("To practise, type a word of 1 to {LONGEST_WHOLE} symbols."));
        return Err(refusal.offering(practice::tools(cx)));
    }
    let written_table = WrittenTable::new(trace, |number| cx.settings.answers.get(number));
    // The first phases are the rows of the table, one for each length.
    let phases: Vec<Phase> = trace.phases(Grain::Cell).into_iter().take(word_length).collect();
    let number = cx.step(&phases);
    let asked_cell = written_table.cells().get(number).copied();
    let scene = Scene {
        options,
        run,
        trace,
        grain: Grain::Cell,
        step: Step::Begin,
        lights: asked_cell.map_or_else(Lights::default, |cell| Lights::of_cell(cell, Tone::Accent)),
        is_presented_or_embedded: false,
        written_table: Some(&written_table),
    };

    // In a presentation the class answers aloud, so the Next button fills in the answer.
    let next_reveals = cx.settings.is_presenting && cx.settings.answers.get(number).is_none();
    let onward = match asked_cell {
        Some(cell) if next_reveals => Some(reveal(trace, cell, number)),
        _ => None,
    };
    Ok(Frame {
        step: number as u64,
        phases,
        sentence: sentence(cx, &written_table, number),
        is_answer_right: practice::is_answer_right(written_table.judgement(number)),
        marks: judgements(&written_table).map(Marked::of).collect(),
        menus: vec![menus::layout(options)],
        tools: practice::tools(cx),
        banner: run.banner(cx.settings.style),
        panes: table::panes(&scene),
        cards: vec![card(cx, &scene, &written_table, number)],
        onward,
        question: trace.question(),
        givens: vec![cards::rules(&scene, "Rules")],
        ..Frame::default()
    })
}

fn judgements<'a>(written_table: &'a WrittenTable) -> impl Iterator<Item = Option<&'a Judgement>> {
    (0..written_table.cells().len()).map(|number| written_table.judgement(number))
}

/// Enters the right answer for the cell, and turns to the next.
fn reveal(trace: &Trace, cell: Cell, number: usize) -> Action {
    let answer = practice::listed(trace.grammar(), trace.table().entries(cell));
    work_on(number + 1).with(Change::Answer(number, answer))
}

/// The question for this cell with feedback on the last answer, or after the last cell the score.
fn sentence(cx: &Context, written_table: &WrittenTable, number: usize) -> Text {
    let prompt = written_table.prompt(number);
    if number < written_table.cells().len() {
        let previous = if number == 0 { None } else { written_table.judgement(number - 1) };
        return practice::sentence(previous, written_table.judgement(number), prompt);
    }
    let score = practice::score(cx, judgements(written_table));
    if written_table.first_mistake().is_some() {
        score
    } else if cx.settings.is_presenting {
        // Next has filled in the cells, so nobody has earned a score.
        prompt
    } else {
        say!("{} {}", prompt, score)
    }
}

/// The question, if one is left, and the way back to an earlier mistake.
fn card(cx: &Context, scene: &Scene, written_table: &WrittenTable, number: usize) -> Card {
    let mut card = if number < written_table.cells().len() {
        question_card(cx, scene, written_table, number)
    } else {
        Card::new("Done", [Line::aside("Click any cell to work on it again.")])
    };
    if let Some(mistake) = written_table.first_mistake()
        && mistake < number
    {
        let go_back = Part::new("Go back to the first mistake", Look::Link, work_on(mistake));
        card.lines.push(Line::aside("").and(go_back));
    }
    card
}

fn question_card(cx: &Context, scene: &Scene, written_table: &WrittenTable, number: usize) -> Card {
    let trace = scene.trace;
    let grammar = trace.grammar();
    let cell = written_table.cells()[number];
    let picked =
        grammar.variables().filter(|variable| scene.options.picked.contains(&variable.index()));
    let answer_box = AnswerBox::new(cx, number, &practice::listed(grammar, picked));
    let hints = Hints::new(cx, number, written_table.judgement(number), cell_hints(trace, cell));
    let mut lines = answer_box.variables(grammar);
    lines.extend(hints.lines);
    Card::new(say!("The cell of {}", trace.word().show_part(cell.start..cell.end)), lines)
}
