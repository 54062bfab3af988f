//! Exercise links: a task, and a reference that the page checks against but does not display.

use super::comparing;
use crate::action::Action;
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture};
use crate::routes::first_input;
use crate::views::context::value_of;
use crate::views::words::Sample;
use crate::views::{Context, Outcome, Problem};
use cflab_core::language::{Language, Listing};
use cflab_core::notation::is_pda_text;
use cflab_core::say;
use cflab_core::text::Text;

const CAVEAT: &str = "The link holds the answer, so it is for practice and not for exams.";

/// Hexadecimal keeps the answer from being read in the address bar by accident. It is no secret.
fn veiled(text: &str) -> String {
    text.bytes().map(|byte| format!("{byte:02x}")).collect()
}

fn unveiled(hex: &str) -> Option<String> {
    let byte = |pair: &[u8]| u8::from_str_radix(std::str::from_utf8(pair).ok()?, 16).ok();
    String::from_utf8(hex.as_bytes().chunks(2).map(byte).collect::<Option<_>>()?).ok()
}

fn task_pane(cx: &Context) -> Pane {
    let lines = cx.get("task").lines().take(40).map(|line| Text::from(line).into());
    Pane::new(Picture::Lines(
        lines
            .chain(cx.get("task").is_empty().then(|| Line::aside("No task is written.")))
            .chain([Line::aside(CAVEAT)])
            .collect(),
    ))
    .titled("Task")
}

pub fn make(cx: &Context, reference: &Language) -> Outcome {
    let key = first_input(cx.link).key;
    let sample = cx.memo("reference sample", &[key], || Ok(Sample::new(Listing::of(reference)?)))?;
    let open = Action::restart()
        .with("show", "solve")
        .with("ref", veiled(cx.get(key)))
        .without(key)
        .with("c", "")
        .announced("This is what students see. Share it now.");
    let steps = [
        Line::aside("Students get the task and counterexamples, but not the reference."),
        Line::of([Part::new("Open the exercise", Look::Chosen, open)]),
    ];
    Ok(Frame {
        sentence: say!("Write the task and the reference on the left. Then open the exercise, and press Share."),
        panes: vec![task_pane(cx)],
        cards: vec![sample.card("Words of the reference", reference.alphabet()), Card::new("Exercise link", steps)],
        ..Frame::default()
    })
}

/// The answer becomes the current grammar or automaton.
fn leave(cx: &Context) -> Action {
    let answer = cx.get("c");
    let action = ["ref", "show", "task", "c"].into_iter().fold(Action::restart(), Action::without);
    let action = match answer.trim() {
        "" => action,
        _ if is_pda_text(answer) => action.with("m", answer).with("first", "pda"),
        _ => action.with("g", answer).without("first"),
    };
    action.announced("You have left the exercise.")
}

pub fn solve(cx: &Context) -> Outcome {
    let reference = unveiled(cx.get("ref")).and_then(|text| cx.language_reading(&text).value.clone());
    let reference = reference.ok_or_else(|| {
        Problem::new("This exercise link is damaged: its reference cannot be read. Ask for the link again.")
    })?;
    // The task must stay legible while the answer is half typed, so that is no `Problem` here.
    let mut frame = match value_of(&cx.device_reading("c"), "Your answer") {
        Ok(answer) => comparing(
            cx,
            &["c", "ref"],
            [(&Language::Device((*answer).clone()), Some(cx.get("c"))), (&reference, None)],
        )?,
        Err(_) if cx.get("c").trim().is_empty() => Frame {
            sentence: say!("Write a grammar or a PDA for the task. It is checked as you type."),
            ..Frame::default()
        },
        Err(problem) => Frame { sentence: problem.message, ..Frame::default() },
    };
    frame.panes.iter_mut().for_each(|pane| pane.is_below = true);
    frame.panes.insert(0, task_pane(cx));
    frame.tools.push(Part::button("Leave the exercise", leave(cx)));
    Ok(frame)
}
