//! Turning a grammar into a machine, or a machine into a grammar, by hand.

use crate::cache::Kept;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Pane};
use crate::pictures::language::language_card;
use crate::pictures::machine::Machine;
use crate::views::common::questions;
use crate::views::common::quiz::Quiz;
use crate::views::interface::{Context, Task};
use cflab_core::Device;
use cflab_core::construction::GrammarToPda;
use cflab_core::language::Language;
use cflab_core::notation::read_pda;
use cflab_core::pda::Pda;
use cflab_core::say;
use cflab_core::text::Phase;
use cflab_problems::Posed;
use cflab_problems::kinds::Translation;

/// The number of the only question, and of its step. The next step gives the score.
const QUESTION: usize = 0;
/// The lines of handwriting that a worksheet leaves for the answer.
const ROOM_FOR_PDA: usize = 12;

pub fn pose_to_pda(cx: &Context, shape: GrammarToPda) -> Result<Kept<Posed<Translation>>, Refusal> {
    Ok(cx.cache.try_keep((cx.grammar()?, shape), |(grammar, shape)| {
        Translation::to_pda(grammar, *shape).map(Posed::new)
    })?)
}

pub fn pose_to_grammar(cx: &Context) -> Result<Kept<Posed<Translation>>, Refusal> {
    Ok(cx.cache.try_keep(cx.pda()?, |pda| Translation::to_grammar(pda).map(Posed::new))?)
}

pub fn to_pda(cx: &Context, shape: GrammarToPda) -> Outcome {
    let exercise = Exercise {
        posed: pose_to_pda(cx, shape)?,
        given: questions::pane(&*cx.grammar()?).titled("Grammar"),
        answer_label: "Add moves, like q, a, Z -> q, AZ",
        draws_answer: true,
    };
    exercise.frame(cx)
}

/// The task of [`to_pda`] on paper. Any machine with the right words will do, and there is no word
/// to run it on.
pub fn task(cx: &Context, shape: GrammarToPda) -> Result<Task, Refusal> {
    let solution = Language::Device(pose_to_pda(cx, shape)?.kind().worked());
    let answer = Card { title: say!("One answer"), ..language_card(&solution) };
    Ok(Task { answer: vec![answer], room: ROOM_FOR_PDA, ..Task::default() })
}

pub fn to_grammar(cx: &Context) -> Outcome {
    let pda = cx.pda()?;
    let title = say!(
        "Stack at first {}, accepting by {}",
        pda.show_stack(pda.initial_stack()),
        pda.acceptance().name()
    );
    let exercise = Exercise {
        posed: pose_to_grammar(cx)?,
        given: machine_pane(cx, &pda).titled(title),
        answer_label: "Your grammar, with any names",
        draws_answer: false,
    };
    exercise.frame(cx)
}

fn machine_pane(cx: &Context, pda: &Pda) -> Pane {
    Pane::new(Machine::new(pda).picture(cx.cache))
}

struct Exercise {
    posed: Kept<Posed<Translation>>,
    given: Pane,
    answer_label: &'static str,
    /// The answer is a machine, which is drawn as it is typed.
    draws_answer: bool,
}

impl Exercise {
    fn frame(&self, cx: &Context) -> Outcome {
        let question = self.posed.questions(&cx.settings.answers)?;
        let quiz = Quiz::new(cx, &*question);
        let phases = vec![Phase::new("Your answer", 1)];
        let step = cx.step(&phases);
        let frame = if step == QUESTION {
            self.question_frame(cx, quiz)
        } else {
            let panes = vec![self.given.clone(), self.solution_pane(cx)];
            Frame { sentence: quiz.score(), panes, ..Frame::default() }
        };
        Ok(Frame { step: step as u64, phases, ..frame })
    }

    fn question_frame(&self, cx: &Context, quiz: Quiz) -> Frame {
        let answer = quiz.answer_box(QUESTION);
        let hints = quiz.hints_ending_in(QUESTION, "It is shown in the picture.");
        let mut panes = vec![self.given.clone()];
        if hints.shows_answer {
            panes.push(self.solution_pane(cx));
        } else if self.draws_answer
            && let Some(pda) = read_pda(&answer.text).value
        {
            panes.push(machine_pane(cx, &pda).titled("Your automaton"));
        }
        let mut lines = vec![answer.long_field(self.answer_label)];
        lines.extend(quiz.onward(QUESTION));
        lines.extend(hints.lines);
        Frame {
            sentence: quiz.sentence(QUESTION),
            panes,
            cards: vec![Card::new(quiz.prompt(QUESTION), lines)],
            ..Frame::default()
        }
    }

    fn solution_pane(&self, cx: &Context) -> Pane {
        let pane = match self.posed.kind().worked() {
            Device::Grammar(grammar) => questions::pane(&grammar),
            Device::Pda(pda) => machine_pane(cx, &pda),
        };
        pane.titled("What the construction gives")
    }
}
