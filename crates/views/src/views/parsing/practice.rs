//! The sets, the table and the moves of a parser, by hand.

use super::options::Options;
use super::parse::ParseScene;
use super::sets::{self, Sets};
use super::table::{self, TableScene};
use super::{scene, watch};
use crate::frame::marks::Marked;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Part};
use crate::inputs::action::Change;
use crate::views::common::practice::{self, AnswerBox, Hints};
use crate::views::interface::Context;
use cflab_core::parsing::{Column, Columns, Method, SetKind, Trace};
use cflab_core::practice::{Judgement, ParsingQuestion, read_columns};
use cflab_core::text::Phase;

/// Any further symbols can be typed.
const MOST_CHIPS: usize = 16;

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let trace = scene::trace(cx, options)?;
    let questions = cx.cache.keep(trace.clone(), |trace| ParsingQuestion::all(trace));
    if questions.is_empty() {
        return Err(Refusal::new("This grammar leaves nothing to ask."));
    }
    let judge = |(number, question): (usize, &ParsingQuestion)| {
        Some(question.judge(&trace, cx.settings.answers.get(number)?))
    };
    let judgements: Vec<Option<Judgement>> = questions.iter().enumerate().map(judge).collect();
    let phases =
        Phase::runs(questions[1..].iter().chain(questions.last()).map(|question| question.topic()));
    let number = cx.step(&phases);
    let whole =
        TableScene { corner: table::corner(&options.corner, number), ..TableScene::whole(&trace) };
    let base =
        Frame { step: number as u64, phases, marks: Marked::all(&judgements), ..Frame::default() };
    let givens = vec![scene::numbered_rules(trace.table().analysis(), None)];
    let Some(&question) = questions.get(number) else {
        let sentence = practice::score(cx, judgements.iter().map(Option::as_ref));
        return Ok(Frame {
            sentence,
            givens,
            panes: vec![whole.pane()],
            banner: whole.banner(number),
            ..base
        });
    };
    let judgement = judgements[number].as_ref();
    let hints = Hints::new(cx, number, judgement, question.hints(&trace));
    let is_told = hints.shows_answer || judgement.is_some_and(Judgement::is_right);
    let mut picture = picture(cx, whole, &questions[..=number], is_told);
    let mut lines = answer_lines(&trace, question, &AnswerBox::new(cx, number, ""));
    lines.extend(practice::onward(number, questions.len(), judgement));
    lines.extend(hints.lines);
    picture.cards.insert(0, Card::new(question.prompt(&trace), lines));
    let previous = number.checked_sub(1).and_then(|before| judgements[before].as_ref());
    // A lecturer asks the class, and has only Next to show the answer with.
    let answer =
        || practice::go_to(number + 1).with(Change::Answer(number, question.answer(&trace)));
    Ok(Frame {
        step: base.step,
        phases: base.phases,
        marks: base.marks,
        sentence: practice::sentence(previous, judgement, question.prompt(&trace)),
        is_answer_right: practice::outcome(judgement),
        onward: (cx.settings.is_presenting && judgement.is_none()).then(answer),
        givens,
        ..picture
    })
}

/// For the last of the questions that are `asked`. The answers to the others are shown.
fn picture(cx: &Context, whole: TableScene, asked: &[ParsingQuestion], is_told: bool) -> Frame {
    let (trace, number) = (whole.trace, asked.len() - 1);
    let (table, analysis) = (trace.table(), trace.table().analysis());
    match (asked[number], trace.parse()) {
        (ParsingQuestion::Set(kind, variable), _) => {
            let answered = &asked[..number + usize::from(is_told)];
            let is_made = &|kind: SetKind, at: usize| {
                answered
                    .contains(&ParsingQuestion::Set(kind, analysis.additions(kind)[at].variable))
            };
            let (kinds, focus) = (table.method().sets(), Some((kind, variable)));
            let sets = Sets { analysis, kinds, is_made, focus, newest: None, step: None };
            Frame { panes: vec![sets.pane()], ..Frame::default() }
        }
        (ParsingQuestion::Entries(row, rule), _) => {
            let fills = asked[number].fills(trace);
            let filled =
                if is_told { fills.last().map(|last| last + 1) } else { fills.first().copied() };
            let scene = TableScene { filled: filled.unwrap_or(0), row: Some(row), ..whole };
            let mut frame = watch::filling(&scene, number, rule, is_told);
            if table.method() == Method::Slr1 {
                frame.panes.insert(0, sets::finished(analysis, &[SetKind::Follow]));
            }
            frame
        }
        (ParsingQuestion::Move(at), Some(parse)) => {
            let scene = ParseScene::new(table, parse, at, is_told);
            // Of a large table, the row is brought into view. The student finds the cell.
            let looked_up = TableScene { row: scene.moment.row(table), ..whole };
            let frame = scene.frame(looked_up.pane(), cx.settings.top);
            Frame { banner: looked_up.banner(number), ..frame }
        }
        _ => Frame::default(),
    }
}

fn answer_lines(trace: &Trace, question: ParsingQuestion, answer: &AnswerBox) -> Vec<Line> {
    let analysis = trace.table().analysis();
    if let ParsingQuestion::Move(_) = question {
        let is_top_down = trace.table().method() == Method::Ll1;
        return vec![answer.line(if is_top_down {
            "A rule or its number, match, accept or error"
        } else {
            "Like shift, r2, accept or error"
        })];
    }
    let named = read_columns(&answer.text, analysis).unwrap_or_default();
    let last = if let ParsingQuestion::Set(SetKind::First, _) = question {
        analysis.empty()
    } else {
        analysis.end()
    };
    let chip = |column: Column| {
        let switched = (0..=analysis.empty()).filter(|&own| named.contains(own) != (own == column));
        let names: Vec<&str> = Columns::of(switched).iter().map(|own| analysis.name(own)).collect();
        Part::toggle(analysis.show(column), named.contains(column), answer.write(names.join(", ")))
    };
    let chips = (0..analysis.end()).take(MOST_CHIPS).chain([last]).map(chip);
    vec![Line::of(chips), answer.line("Choose or type them, or none")]
}
