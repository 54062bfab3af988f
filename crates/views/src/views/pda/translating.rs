//! Turning a grammar into a machine, or a machine into a grammar, by hand.

use crate::cache::Kept;
use crate::frame::marks::Marked;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Pane};
use crate::pictures::language::language_card;
use crate::pictures::machine::Machine;
use crate::views::common::practice::{self, AnswerBox, Hints};
use crate::views::common::questions;
use crate::views::interface::Context;
use crate::views::interface::Task;
use cflab_core::Device;
use cflab_core::construction::GrammarToPda;
use cflab_core::language::Language;
use cflab_core::notation::read_pda;
use cflab_core::pda::Pda;
use cflab_core::practice::{Judgement, Translation};
use cflab_core::say;
use cflab_core::text::Phase;

fn machine_pane(cx: &Context, pda: &Pda) -> Pane {
    Pane::new(Machine::new(pda).picture(cx.cache))
}

fn pane(cx: &Context, device: &Device) -> Pane {
    match device {
        Device::Grammar(grammar) => questions::pane(grammar),
        Device::Pda(pda) => machine_pane(cx, pda),
    }
}

pub fn to_pda(cx: &Context, shape: GrammarToPda) -> Outcome {
    let grammar = cx.grammar()?;
    let task = cx.cache.try_keep((grammar.clone(), shape), |(grammar, shape)| {
        Translation::to_pda(grammar, *shape)
    })?;
    let answer = AnswerBox::new(cx, 0, &task.opening());
    let own =
        read_pda(&answer.text).value.map(|pda| machine_pane(cx, &pda).titled("Your automaton"));
    frame(
        cx,
        &task,
        questions::pane(&grammar).titled("Grammar"),
        own,
        "Add moves, like q, a, Z -> q, AZ",
    )
}

/// Any machine with the right words will do, and there is no word to run it on.
pub fn task(cx: &Context, shape: GrammarToPda) -> Result<Task, Refusal> {
    let worked = Language::Device(Translation::to_pda(&*cx.grammar()?, shape)?.worked());
    let answer = Card { title: say!("One answer"), ..language_card(&worked) };
    Ok(Task {
        answer: vec![answer],
        ..Task::new("Give a PDA for the language of the grammar.", 12)
    })
}

pub fn to_grammar(cx: &Context) -> Outcome {
    let pda = cx.pda()?;
    let task = cx.cache.try_keep(pda.clone(), |pda| Translation::to_grammar(pda))?;
    let title = say!(
        "Stack at first {}, accepting by {}",
        pda.show_stack(pda.initial_stack()),
        pda.acceptance().name()
    );
    frame(cx, &task, machine_pane(cx, &pda).titled(title), None, "Your grammar, with any names")
}

/// `own` pictures what the student has typed.
fn frame(
    cx: &Context,
    task: &Kept<Translation>,
    given: Pane,
    own: Option<Pane>,
    label: &str,
) -> Outcome {
    let judge = |answer: &str| {
        cx.cache.keep((task.clone(), answer.to_owned()), |(task, answer)| task.judge(answer))
    };
    let judgement: Option<Kept<Judgement>> = cx.settings.answers.get(0).map(judge);
    let judgement = judgement.as_deref();
    let worked = || pane(cx, &task.worked()).titled("What the construction gives");
    let phases = vec![Phase::new("Your answer", 1)];
    let marks = vec![Marked::of(judgement)];
    if cx.step(&phases) == 1 {
        let sentence = practice::score(cx, [judgement].into_iter());
        return Ok(Frame {
            step: 1,
            phases,
            marks,
            sentence,
            panes: vec![given, worked()],
            ..Frame::default()
        });
    }
    let hints = Hints::new(
        cx,
        0,
        judgement,
        [task.hints(), vec![say!("It is shown in the picture.")]].concat(),
    );
    let mut lines = vec![AnswerBox::new(cx, 0, &task.opening()).lines(label)];
    lines.extend(practice::onward(0, 1, judgement));
    lines.extend(hints.lines);
    Ok(Frame {
        phases,
        marks,
        sentence: practice::sentence(None, judgement, task.prompt()),
        is_answer_right: practice::outcome(judgement),
        panes: [Some(given), if hints.shows_answer { Some(worked()) } else { own }]
            .into_iter()
            .flatten()
            .collect(),
        cards: vec![Card::new(task.prompt(), lines)],
        ..Frame::default()
    })
}
