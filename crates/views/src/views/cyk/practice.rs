//! Filling in the table by hand.

use super::lights::Lights;
use super::options::{Options, Set};
use super::run::Run;
use super::scene::{Scene, work_on};
use super::{cards, menus, table};
use crate::cache::Kept;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Look, Part};
use crate::views::common::answer_box::AnswerBox;
use crate::views::common::practice;
use crate::views::common::quiz::Quiz;
use crate::views::interface::Context;
use cflab_core::cyk::{Cell, Grain, Step};
use cflab_core::say;
use cflab_core::text::{Phase, Text, Tone};
use cflab_problems::Posed;
use cflab_problems::kinds::{CykTable, typed_variables};

pub fn pose(cx: &Context) -> Result<Kept<Posed<CykTable>>, Refusal> {
    let key = (cx.normalised()?, cx.word(cx.grammar()?.terminals())?);
    let posed = cx.cache.try_keep(key, |(normalised, word)| {
        CykTable::new(normalised.grammar(), word).map(Posed::new)
    });
    posed.map_err(|error| Refusal::from(error).offering(practice::tools(cx)))
}

pub fn frame(cx: &Context, options: &Options, run: &Run) -> Outcome {
    let questions = pose(cx)?.questions(&cx.settings.answers)?;
    let quiz = Quiz::new(cx, &*questions);
    let trace = &run.trace;
    // The first phases are the rows of the table, one for each length.
    let rows = trace.phases(Grain::Cell).into_iter().take(trace.word().len());
    let phases: Vec<Phase> = rows.collect();
    let number = cx.step(&phases);
    let asked_cell = questions.cells.get(number).copied();
    let scene = Scene {
        options,
        run,
        trace,
        grain: Grain::Cell,
        step: Step::Begin,
        lights: asked_cell.map_or_else(Lights::default, |cell| Lights::of_cell(cell, Tone::Accent)),
        is_presented_or_embedded: false,
        written_table: Some(&questions),
    };

    let first_mistake = (0..quiz.count()).find(|&question| !quiz.mark(question).is_right());
    let mut frame = match asked_cell {
        Some(cell) => Frame {
            sentence: quiz.sentence_after_previous(number),
            cards: vec![question_card(cx, &scene, quiz, number, cell)],
            onward: quiz.reveal(number).map(|reveal| reveal.with(Set::Picked(Vec::new()))),
            ..Frame::default()
        },
        None => Frame {
            sentence: closing_sentence(cx, run, quiz),
            cards: vec![Card::new("Done", [Line::aside("Click any cell to work on it again.")])],
            ..Frame::default()
        },
    };
    if let Some(mistake) = first_mistake
        && mistake < number
    {
        let go_back = Part::new("Go back to the first mistake", Look::Link, work_on(mistake));
        frame.cards[0].lines.push(Line::aside("").and(go_back));
    }
    Ok(Frame {
        step: number as u64,
        phases,
        menus: vec![menus::layout(options)],
        tools: practice::tools(cx),
        banner: run.banner(cx.settings.style),
        panes: table::panes(&scene),
        question: trace.question(),
        givens: vec![cards::rules(&scene, "Rules")],
        ..frame
    })
}

/// The score, and the verdict on the word once the whole table is right.
fn closing_sentence(cx: &Context, run: &Run, quiz: Quiz) -> Text {
    if !quiz.is_all_right() {
        return quiz.score();
    }
    let verdict = say!("The whole table is right. {}", run.trace.sentence(Step::Verdict));
    // In Present, Next has filled in the cells, so nobody has earned a score.
    if cx.settings.is_presenting { verdict } else { say!("{} {}", verdict, quiz.score()) }
}

fn question_card(cx: &Context, scene: &Scene, quiz: Quiz, number: usize, cell: Cell) -> Card {
    let grammar = scene.trace.grammar();
    let picked =
        grammar.variables().filter(|variable| scene.options.picked.contains(&variable.index()));
    let mut lines =
        AnswerBox::new(cx, number, &typed_variables(grammar, picked)).variables(grammar);
    lines.extend(quiz.hints(number).lines);
    Card::new(say!("The cell of {}", scene.trace.word().show_part(cell.start..cell.end)), lines)
}
