//! Turning a grammar into a machine, or a machine into a grammar, by hand.

use crate::cache::Kept;
use crate::frame::marks::Marked;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Pane};
use crate::pictures::language::language_card;
use crate::pictures::machine::Machine;
use crate::views::common::practice::{self, AnswerBox, Hints};
use crate::views::common::questions;
use crate::views::interface::{Context, Task};
use cflab_core::Device;
use cflab_core::construction::GrammarToPda;
use cflab_core::language::Language;
use cflab_core::notation::read_pda;
use cflab_core::pda::Pda;
use cflab_core::practice::{Judgement, Translation};
use cflab_core::say;
use cflab_core::text::Phase;

/// The number of the only question, and of its step. The next step gives the score.
const QUESTION: usize = 0;
const QUESTION_COUNT: usize = 1;
/// The lines of handwriting that a worksheet leaves for the answer.
const ROOM_FOR_PDA: usize = 12;

pub fn to_pda(cx: &Context, shape: GrammarToPda) -> Outcome {
    let grammar = cx.grammar()?;
    let translation = cx.cache.try_keep((grammar.clone(), shape), |(grammar, shape)| {
        Translation::to_pda(grammar, *shape)
    })?;
    let answer = AnswerBox::new(cx, QUESTION, &translation.opening());
    let typed_pda = read_pda(&answer.text).value;
    let exercise = Exercise {
        translation,
        given: questions::pane(&grammar).titled("Grammar"),
        attempt: typed_pda.map(|pda| machine_pane(cx, &pda).titled("Your automaton")),
        answer_label: "Add moves, like q, a, Z -> q, AZ",
    };
    Ok(exercise.frame(cx))
}

/// The task of [`to_pda`] on paper. Any machine with the right words will do, and there is no word
/// to run it on.
pub fn task(cx: &Context, shape: GrammarToPda) -> Result<Task, Refusal> {
    let grammar = cx.grammar()?;
    let solution = Language::Device(Translation::to_pda(&grammar, shape)?.worked());
    let answer = Card { title: say!("One answer"), ..language_card(&solution) };
    Ok(Task {
        answer: vec![answer],
        ..Task::new("Give a PDA for the language of the grammar.", ROOM_FOR_PDA)
    })
}

pub fn to_grammar(cx: &Context) -> Outcome {
    let pda = cx.pda()?;
    let translation = cx.cache.try_keep(pda.clone(), |pda| Translation::to_grammar(pda))?;
    let title = say!(
        "Stack at first {}, accepting by {}",
        pda.show_stack(pda.initial_stack()),
        pda.acceptance().name()
    );
    let exercise = Exercise {
        translation,
        given: machine_pane(cx, &pda).titled(title),
        attempt: None,
        answer_label: "Your grammar, with any names",
    };
    Ok(exercise.frame(cx))
}

fn machine_pane(cx: &Context, pda: &Pda) -> Pane {
    Pane::new(Machine::new(pda).picture(cx.cache))
}

fn solution_pane(cx: &Context, translation: &Translation) -> Pane {
    let pane = match translation.worked() {
        Device::Grammar(grammar) => questions::pane(&grammar),
        Device::Pda(pda) => machine_pane(cx, &pda),
    };
    pane.titled("What the construction gives")
}

struct Exercise {
    translation: Kept<Translation>,
    given: Pane,
    /// A picture of what the student has typed.
    attempt: Option<Pane>,
    answer_label: &'static str,
}

impl Exercise {
    fn frame(self, cx: &Context) -> Frame {
        let judgement = self.judgement(cx);
        let judgement = judgement.as_deref();
        let phases = vec![Phase::new("Your answer", 1)];
        let step = cx.step(&phases);
        let frame = if step == QUESTION {
            self.question_frame(cx, judgement)
        } else {
            Frame {
                sentence: practice::score(cx, [judgement].into_iter()),
                panes: vec![self.given, solution_pane(cx, &self.translation)],
                ..Frame::default()
            }
        };
        Frame { step: step as u64, phases, marks: vec![Marked::of(judgement)], ..frame }
    }

    /// `None` until there is an answer.
    fn judgement(&self, cx: &Context) -> Option<Kept<Judgement>> {
        let answer = cx.settings.answers.get(QUESTION)?;
        let key = (self.translation.clone(), answer.to_owned());
        Some(cx.cache.keep(key, |(translation, answer)| translation.judge(answer)))
    }

    fn question_frame(self, cx: &Context, judgement: Option<&Judgement>) -> Frame {
        let translation = &self.translation;
        let mut hint_texts = translation.hints();
        hint_texts.push(say!("It is shown in the picture."));
        let hints = Hints::new(cx, QUESTION, judgement, hint_texts);

        let mut panes = vec![self.given];
        if hints.shows_answer {
            panes.push(solution_pane(cx, translation));
        } else if let Some(attempt) = self.attempt {
            panes.push(attempt);
        }
        let answer = AnswerBox::new(cx, QUESTION, &translation.opening());
        let mut lines = vec![answer.long_field(self.answer_label)];
        lines.extend(practice::onward(QUESTION, QUESTION_COUNT, judgement));
        lines.extend(hints.lines);
        Frame {
            sentence: practice::sentence(None, judgement, translation.prompt()),
            is_answer_right: practice::is_answer_right(judgement),
            panes,
            cards: vec![Card::new(translation.prompt(), lines)],
            ..Frame::default()
        }
    }
}
