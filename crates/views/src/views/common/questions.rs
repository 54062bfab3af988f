//! Practice questions on a grammar. Each asks for a set of its variables, or for the grammar that
//! one pass of a conversion makes of it.

use super::practice::{self, AnswerBox, Hints};
use crate::frame::{Card, Frame, Line, Pane, Picture};
use crate::inputs::action::{Action, Change};
use crate::pictures::rules;
use crate::views::interface::Context;
use cflab_core::grammar::Grammar;
use cflab_core::notation::print_grammar;
use cflab_core::practice::{Judgement, Question, Topic};
use cflab_core::say;

pub fn pane(grammar: &Grammar) -> Pane {
    Pane::new(Picture::Rules(rules::plain(grammar)))
}

/// Asks the question with this number. `judgements` has an entry for each of the `questions`.
pub fn frame(
    cx: &Context,
    questions: &[Question],
    judgements: &[Option<Judgement>],
    number: usize,
) -> Frame {
    let question = &questions[number];
    let judgement = judgements[number].as_ref();

    let mut hint_texts = question.hints();
    if asks_for_grammar(question) {
        hint_texts.push(say!("It is shown beside the grammar."));
    }
    let hints = Hints::new(cx, number, judgement, hint_texts);
    let panes = if hints.shows_answer && asks_for_grammar(question) {
        vec![
            pane(&question.before).titled("Given"),
            pane(&question.after).titled("The usual answer"),
        ]
    } else {
        vec![pane(&question.before)]
    };
    let mut lines = answer_lines(cx, question, number);
    lines.extend(practice::onward(number, questions.len(), judgement));
    lines.extend(hints.lines);

    // A lecturer asks the class, and has only Next to show the answer with.
    let next_shows_answer =
        cx.settings.is_presenting && judgement.is_none() && !asks_for_grammar(question);
    // A right set of variables leads straight on, so its feedback comes with the next question.
    let follows_variables = number > 0 && !asks_for_grammar(&questions[number - 1]);
    let previous = if follows_variables { judgements[number - 1].as_ref() } else { None };
    Frame {
        sentence: practice::sentence(previous, judgement, question.prompt()),
        panes,
        cards: vec![Card::new(question.prompt(), lines)],
        onward: if next_shows_answer { Some(answer_and_go_on(question, number)) } else { None },
        is_answer_right: practice::is_answer_right(judgement),
        ..Frame::default()
    }
}

/// Any other question asks for a set of variables.
fn asks_for_grammar(question: &Question) -> bool {
    matches!(question.topic, Topic::Grammar(_))
}

/// The controls that the answer is given with.
fn answer_lines(cx: &Context, question: &Question, number: usize) -> Vec<Line> {
    if asks_for_grammar(question) {
        let copy = print_grammar(&question.before);
        vec![AnswerBox::new(cx, number, copy.trim_end()).long_field("Change this copy")]
    } else {
        AnswerBox::new(cx, number, "").variables(&question.before)
    }
}

/// Gives the right set of variables, and opens the next question.
fn answer_and_go_on(question: &Question, number: usize) -> Action {
    let answer = practice::listed(&question.before, question.variables().into_iter());
    practice::go_to(number + 1).with(Change::Answer(number, answer))
}
