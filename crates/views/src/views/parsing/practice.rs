//! The sets, the table and the moves of a parser, by hand.

use super::filling::{self, Cause};
use super::options::Options;
use super::parse::ParseScene;
use super::scene;
use super::sets::{SetId, Sets};
use super::table::{Corner, TableScene};
use crate::cache::Kept;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Part};
use crate::views::common::answer_box::AnswerBox;
use crate::views::common::quiz::Quiz;
use crate::views::interface::Context;
use cflab_core::parsing::{Analysis, Column, Columns, Method, Parse, SetKind, Table, Trace};
use cflab_core::practice::{ParsingQuestion, read_columns};
use cflab_core::text::Phase;
use cflab_problems::Posed;
use cflab_problems::kinds::Parser;

/// At most this many terminals get a button. Any further ones can be typed.
const MOST_CHIPS: usize = 16;

pub fn pose(cx: &Context, options: &Options) -> Result<Kept<Posed<Parser>>, Refusal> {
    let trace = scene::trace(cx, options)?;
    Ok(cx.cache.try_keep(trace, |trace| Parser::new(trace).map(Posed::new))?)
}

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let parser = pose(cx, options)?.questions(&cx.settings.answers)?;
    let quiz = Quiz::new(cx, &*parser);
    let trace = &parser.trace;
    let questions = &parser.asked;
    // Phases begin at step 1, so the first question is left out. The last is taken twice, which
    // puts the score's step into its phase.
    let later_steps = questions[1..].iter().chain(questions.last());
    let phases = Phase::runs(later_steps.map(|question| question.topic()));
    let number = cx.step(&phases);

    let corner = Corner::chosen_at(number, &options.corner);
    let table = TableScene { corner, ..TableScene::whole(trace) };
    let frame = if number < questions.len() {
        question_frame(cx, table, questions, quiz, number)
    } else {
        Frame {
            sentence: quiz.score(),
            panes: vec![table.pane()],
            banner: table.banner(number),
            ..Frame::default()
        }
    };
    Ok(Frame {
        step: number as u64,
        phases,
        givens: vec![scene::numbered_rules(trace.table().analysis(), None)],
        ..frame
    })
}

fn question_frame(
    cx: &Context,
    table: TableScene,
    questions: &[ParsingQuestion],
    quiz: Quiz,
    number: usize,
) -> Frame {
    let hints = quiz.hints(number);
    let shows_answer = hints.shows_answer || quiz.mark(number).is_right();
    let mut lines = answer_lines(table.trace.table(), questions[number], &quiz.answer_box(number));
    lines.extend(quiz.onward(number));
    lines.extend(hints.lines);

    let mut frame = QuestionScene { table, questions, number, shows_answer }.frame(cx);
    frame.cards.insert(0, Card::new(quiz.prompt(number), lines));
    Frame { sentence: quiz.sentence_after_previous(number), onward: quiz.reveal(number), ..frame }
}

/// The pictures for one question. They hold the answers to the questions before it.
struct QuestionScene<'a> {
    table: TableScene<'a>,
    questions: &'a [ParsingQuestion],
    number: usize,
    /// They hold the answer to this question too.
    shows_answer: bool,
}

impl QuestionScene<'_> {
    fn trace(&self) -> &Trace {
        self.table.trace
    }

    fn frame(&self, cx: &Context) -> Frame {
        match (self.questions[self.number], self.trace().parse()) {
            (ParsingQuestion::Set(kind, variable), _) => self.set_frame(SetId { kind, variable }),
            (ParsingQuestion::Entries(row, rule), _) => self.entries_frame(row, rule),
            (ParsingQuestion::Move(place), Some(parse)) => self.move_frame(cx, parse, place),
            _ => Frame::default(),
        }
    }

    /// The FIRST and FOLLOW sets, of which only those that were asked for before are filled in.
    fn set_frame(&self, asked: SetId) -> Frame {
        let table = self.trace().table();
        let analysis = table.analysis();
        let answered_count = if self.shows_answer { self.number + 1 } else { self.number };
        let answered = &self.questions[..answered_count];
        let is_made = |kind: SetKind, place: usize| {
            let variable = analysis.additions(kind)[place].variable;
            answered.contains(&ParsingQuestion::Set(kind, variable))
        };
        let sets = Sets {
            is_made: &is_made,
            focus: Some(asked),
            ..Sets::finished(analysis, table.method().sets())
        };
        Frame { panes: vec![sets.pane()], ..Frame::default() }
    }

    /// The table, filled up to the entries that are asked for: those of `rule` in this row, or
    /// without a rule the row's transitions.
    fn entries_frame(&self, row: usize, rule: Option<usize>) -> Frame {
        let table = self.trace().table();
        let asked_fills = self.questions[self.number].fills(self.trace());
        let fills_made = if self.shows_answer {
            asked_fills.last().map_or(0, |last| last + 1)
        } else {
            asked_fills.first().copied().unwrap_or(0)
        };
        let scene = TableScene { fills_made, row: Some(row), ..self.table };
        let cause = if self.shows_answer { Cause::of_fill(rule) } else { Cause::Hidden };
        let mut frame = filling::frame(&scene, self.number, cause);
        if table.method() == Method::Slr1 {
            frame.panes.insert(0, Sets::finished(table.analysis(), &[SetKind::Follow]).pane());
        }
        frame
    }

    fn move_frame(&self, cx: &Context, parse: &Parse, place: usize) -> Frame {
        let table = self.trace().table();
        let scene =
            ParseScene { shows_move: self.shows_answer, ..ParseScene::new(table, parse, place) };
        // Of a large table, the row is brought into view. The student finds the cell.
        let looked_up = TableScene { row: scene.moment.row(table), ..self.table };
        let frame = scene.frame(looked_up.pane(), cx.settings.top);
        Frame { banner: looked_up.banner(self.number), ..frame }
    }
}

fn answer_lines(table: &Table, question: ParsingQuestion, answer: &AnswerBox) -> Vec<Line> {
    let analysis = table.analysis();
    match question {
        ParsingQuestion::Move(_) if table.method() == Method::Ll1 => {
            vec![answer.short_field("A rule or its number, match, accept or error")]
        }
        ParsingQuestion::Move(_) => vec![answer.short_field("Like shift, r2, accept or error")],
        ParsingQuestion::Set(SetKind::First, _) => set_lines(analysis, analysis.empty(), answer),
        _ => set_lines(analysis, analysis.end(), answer),
    }
}

/// For an answer that is a set of terminals and perhaps `marker`, which is ε or the end marker: a
/// switch for each, and the line to type in.
fn set_lines(analysis: &Analysis, marker: Column, answer: &AnswerBox) -> Vec<Line> {
    let reading = read_columns(&answer.text, analysis);
    let names_no_member = reading.as_ref().is_ok_and(|chosen| chosen.iter().next().is_none());
    let chosen = reading.unwrap_or_default();
    let chip = |column: Column| {
        let switch = answer.write(typed_after_switch(analysis, &chosen, column));
        Part::toggle(analysis.show(column), chosen.contains(column), switch)
    };
    let terminals = 0..analysis.end();
    let offered = terminals.take(MOST_CHIPS).chain([marker]);
    answer.set_controls(offered.map(chip).collect(), names_no_member)
}

/// The `chosen` set as it is typed, once `switched` is added to it or taken out of it.
fn typed_after_switch(analysis: &Analysis, chosen: &Columns, switched: Column) -> String {
    let mut names = Vec::new();
    for column in 0..=analysis.empty() {
        let was_member = chosen.contains(column);
        let is_member = if column == switched { !was_member } else { was_member };
        if is_member {
            names.push(analysis.name(column));
        }
    }
    names.join(", ")
}
