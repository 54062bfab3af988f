//! Practice questions on a grammar. Each asks for a set of its variables, or for the grammar that
//! one pass of a conversion makes of it.

use super::quiz::Quiz;
use crate::frame::{Card, Frame, Pane, Picture};
use crate::pictures::rules;
use crate::views::interface::Context;
use cflab_core::grammar::Grammar;
use cflab_problems::Questions;
use cflab_problems::kinds::GrammarQuestions;

pub fn pane(grammar: &Grammar) -> Pane {
    Pane::new(Picture::Rules(rules::plain(grammar)))
}

/// Asks the question with this number.
pub fn frame(cx: &Context, questions: &GrammarQuestions, number: usize) -> Frame {
    let quiz = Quiz::new(cx, questions);
    let question = &questions.asked[number];
    let asks_for_set = questions.asks_for_set(number);

    let answer_box = quiz.answer_box(number);
    let mut panes = vec![pane(&question.before)];
    let mut lines;
    let hints;
    if asks_for_set {
        lines = answer_box.variables(&question.before);
        hints = quiz.hints(number);
    } else {
        lines = vec![answer_box.long_field("Change this copy")];
        hints = quiz.hints_ending_in(number, "It is shown beside the grammar.");
        if hints.shows_answer {
            panes = vec![
                pane(&question.before).titled("Given"),
                pane(&question.after).titled("The usual answer"),
            ];
        }
    }
    lines.extend(quiz.onward(number));
    lines.extend(hints.lines);

    // Only a right set of variables leads straight on.
    let sentence = if number > 0 && questions.asks_for_set(number - 1) {
        quiz.sentence_after_previous(number)
    } else {
        quiz.sentence(number)
    };
    Frame {
        sentence,
        panes,
        cards: vec![Card::new(quiz.prompt(number), lines)],
        onward: if asks_for_set { quiz.reveal(number) } else { None },
        ..Frame::default()
    }
}
