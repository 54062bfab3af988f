//! Questions on a grammar: for a set of its variables, or for what a pass makes of it.

use super::practice::{self, AnswerBox, Hints};
use crate::frame::{Card, Frame, Pane, Picture};
use crate::inputs::action::Change;
use crate::pictures::rules;
use crate::views::interface::Context;
use cflab_core::grammar::Grammar;
use cflab_core::notation::print_grammar;
use cflab_core::practice::{Judgement, Question, Topic};
use cflab_core::say;

pub fn pane(grammar: &Grammar) -> Pane {
    Pane::new(Picture::Rules(rules::plain(grammar)))
}

/// Asks the question with this number. There is a place in `judgements` for each of the
/// `questions`.
pub fn frame(
    cx: &Context,
    questions: &[Question],
    judgements: &[Option<Judgement>],
    number: usize,
) -> Frame {
    let (question, judgement) = (&questions[number], judgements[number].as_ref());
    let is_short = |question: &Question| !matches!(question.topic, Topic::Grammar(_));
    let mut frame = Frame { is_answer_right: practice::outcome(judgement), ..Frame::default() };
    let mut hints = question.hints();
    let mut lines = if is_short(question) {
        // A lecturer asks the class, and has only Next to show the answer with.
        let answer = practice::listed(&question.before, question.variables().into_iter());
        if cx.settings.is_presenting && judgement.is_none() {
            frame.onward = Some(practice::go_to(number + 1).with(Change::Answer(number, answer)));
        }
        AnswerBox::new(cx, number, "").variables(&question.before)
    } else {
        hints.push(say!("It is shown beside the grammar."));
        vec![
            AnswerBox::new(cx, number, print_grammar(&question.before).trim_end())
                .lines("Change this copy"),
        ]
    };
    let hints = Hints::new(cx, number, judgement, hints);
    lines.extend(practice::onward(number, questions.len(), judgement));
    lines.extend(hints.lines);
    frame.panes = if hints.shows_answer && !is_short(question) {
        vec![
            pane(&question.before).titled("Given"),
            pane(&question.after).titled("The usual answer"),
        ]
    } else {
        vec![pane(&question.before)]
    };
    let previous = number.checked_sub(1).filter(|&previous| is_short(&questions[previous]));
    let sentence = practice::sentence(
        previous.and_then(|at| judgements[at].as_ref()),
        judgement,
        question.prompt(),
    );
    Frame { sentence, cards: vec![Card::new(question.prompt(), lines)], ..frame }
}
