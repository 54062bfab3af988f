//! Exercise links: a task, and a reference that the page checks against but does not display.

use super::comparing::{self, Side};
use super::options::{Set, Show};
use crate::action::{Action, Change};
use crate::cache::Kept;
use crate::common::words;
use crate::context::{Context, value_of};
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture};
use crate::problem::{Outcome, Problem};
use crate::settings::{FirstOperand, Setting};
use crate::texts::TextKey;
use cflab_core::Device;
use cflab_core::language::Language;
use cflab_core::notation::is_pda_text;
use cflab_core::say;
use cflab_core::text::Text;

const CAVEAT: &str = "The link holds the answer, so it is for practice and not for exams.";
const MOST_TASK_LINES: usize = 200;

/// Hexadecimal keeps the answer from being read in the address bar by accident. It is no secret.
fn veiled(text: &str) -> String {
    text.bytes().map(|byte| format!("{byte:02x}")).collect()
}

fn unveiled(hex: &str) -> Option<String> {
    let byte = |pair: &[u8]| u8::from_str_radix(std::str::from_utf8(pair).ok()?, 16).ok();
    String::from_utf8(hex.as_bytes().chunks(2).map(byte).collect::<Option<_>>()?).ok()
}

fn task_pane(cx: &Context) -> Pane {
    let task = cx.text(TextKey::Task);
    let mut lines: Vec<Line> = task.lines().take(MOST_TASK_LINES).map(|line| Text::from(line).into()).collect();
    lines.extend(Line::rest(MOST_TASK_LINES, task.lines().count()));
    if task.is_empty() {
        lines.push(Line::aside("No task is written."));
    }
    lines.push(Line::aside(CAVEAT));
    Pane::new(Picture::Lines(lines)).titled("Task")
}

pub fn make(cx: &Context, reference: &Kept<Language>) -> Outcome {
    let key = cx.settings.first.input().key;
    let open = Action::restart()
        .with(Set::Show(Show::Solve))
        .with(Set::Reference(Some(veiled(cx.text(key)))))
        .with(Change::RemoveText(key))
        .with_text(TextKey::Compared, "")
        .announced("This is what students see. Share it now.");
    let steps = [
        Line::aside("Students get the task and counterexamples, but not the reference."),
        Line::of([Part::new("Open the exercise", Look::Chosen, open)]),
    ];
    let sample = words::sample(cx, reference)?;
    Ok(Frame {
        sentence: say!("Write the task and the reference on the left. Then open the exercise, and press Share."),
        panes: vec![task_pane(cx)],
        cards: vec![
            words::card("Words of the reference", &sample, reference.alphabet()),
            Card::new("Exercise link", steps),
        ],
        ..Frame::default()
    })
}

/// The answer becomes the current grammar or automaton.
fn leave(answer: &str) -> Action {
    let mut action = Action::restart()
        .with(Set::Show(Show::Two))
        .with(Set::Reference(None))
        .with(Change::RemoveText(TextKey::Task))
        .with(Change::RemoveText(TextKey::Compared));
    if !answer.trim().is_empty() {
        let operand = if is_pda_text(answer) { FirstOperand::Pda } else { FirstOperand::Grammar };
        action = action.with(Setting::First(operand)).with_text(operand.input().key, answer);
    }
    action.announced("You have left the exercise.")
}

pub fn solve(cx: &Context, veiled_reference: Option<&str>) -> Outcome {
    let reference = veiled_reference.and_then(unveiled).and_then(|text| cx.language_reading(&text).value.clone());
    let reference = reference.ok_or_else(|| {
        Problem::new("This exercise link is damaged: its reference cannot be read. Ask for the link again.")
    })?;
    let text = cx.text(TextKey::Compared);
    // The task must stay legible while the answer is half typed, so that is no `Problem` here.
    let mut frame = match value_of(&cx.device_reading(TextKey::Compared), "Your answer") {
        Ok(answer) => {
            let language = cx.cache.keep(answer, |answer| Language::Device(Device::clone(answer)));
            comparing::frame(cx, &Side { language, text: Some(text) }, &Side { language: reference, text: None })?
        }
        Err(_) if text.trim().is_empty() => Frame {
            sentence: say!("Write a grammar or a PDA for the task. It is checked as you type."),
            ..Frame::default()
        },
        Err(problem) => Frame { sentence: problem.message, ..Frame::default() },
    };
    for pane in &mut frame.panes {
        pane.is_below = true;
    }
    frame.panes.insert(0, task_pane(cx));
    frame.tools.push(Part::button("Leave the exercise", leave(text)));
    Ok(frame)
}
