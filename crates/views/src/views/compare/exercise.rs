//! Exercise links: a task, and a reference that the page checks against but does not display.

use super::options::{Options, Set, Show};
use crate::cache::Kept;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Item, Line, Look, Menu, Pane, Part, Picture};
use crate::inputs::action::{Action, Change};
use crate::inputs::settings::Settings;
use crate::inputs::texts::{TextKey, Texts};
use crate::pictures::language::language_card;
use crate::views::common::words;
use crate::views::interface::{Context, Task};
use cflab_core::language::Language;
use cflab_core::practice::Demand;
use cflab_core::prose::typeset;
use cflab_core::say;
use cflab_problems::kinds::Design;
use cflab_problems::{Kind, Posed};

const CAVEAT: &str = "The link holds the answer, so it is for practice and not for exams.";
const MOST_TASK_LINES: usize = 200;
/// The lines of handwriting that a worksheet leaves for the answer.
const ROOM_FOR_DEVICE: usize = 12;

/// Hexadecimal keeps the answer from being read in the address bar by accident. It is no secret.
fn to_hex(text: &str) -> String {
    text.bytes().map(|byte| format!("{byte:02x}")).collect()
}

fn from_hex(hex: &str) -> Option<String> {
    let mut bytes = Vec::new();
    for digits in hex.as_bytes().chunks(2) {
        let digits = std::str::from_utf8(digits).ok()?;
        bytes.push(u8::from_str_radix(digits, 16).ok()?);
    }
    String::from_utf8(bytes).ok()
}

/// The exercise on paper. `answer_key` names the editor whose text would give the answer away.
pub fn task(design: &Design, answer_key: TextKey) -> Task {
    let solution = match design.model_answer() {
        Some(device) => {
            Card { title: say!("One answer"), ..language_card(&Language::Device(device)) }
        }
        None => Card {
            title: say!("A right answer has the words of this language"),
            ..language_card(design.reference())
        },
    };
    Task {
        question: design.statement(),
        hidden: vec![TextKey::Task, answer_key],
        room: ROOM_FOR_DEVICE,
        answer: vec![solution],
        ..Task::default()
    }
}

pub fn task_pane(cx: &Context, demands: &[Demand]) -> Pane {
    let task = cx.text(TextKey::Task);
    let mut lines: Vec<Line> =
        task.lines().take(MOST_TASK_LINES).map(|line| typeset(line).into()).collect();
    lines.extend(Line::rest(MOST_TASK_LINES, task.lines().count()));
    if task.is_empty() {
        let remark =
            if cx.settings.is_on_sheet { "As the sheet says." } else { "No task is written." };
        lines.push(Line::aside(remark));
    }
    lines.extend(Design::demands_sentence(demands).map(Line::from));
    // A sheet says this once for all its problems.
    if !cx.settings.is_on_sheet {
        lines.push(Line::aside(CAVEAT));
    }
    Pane::new(Picture::Lines(lines)).titled("Task")
}

fn demands_menu(demands: &[Demand]) -> Menu {
    let item = |&demand: &Demand| {
        let switch = Action::set(Set::Demands(with_switched(demands, demand)));
        Item::new(demand.title(), demands.contains(&demand), switch)
    };
    Menu { title: say!("The answer must be"), items: Demand::ALL.iter().map(item).collect() }
}

/// The demands once one is switched on or off, in the order of the menu. Switching a demand on
/// switches off those that do not go with it.
fn with_switched(demands: &[Demand], switched: Demand) -> Vec<Demand> {
    let was_on = demands.contains(&switched);
    let is_on = |&demand: &Demand| {
        if demand == switched {
            !was_on
        } else {
            demands.contains(&demand) && (was_on || demand.goes_with(switched))
        }
    };
    Demand::ALL.iter().copied().filter(is_on).collect()
}

/// Turns the author's grammar, PDA or set into the hidden reference, and opens the exercise with an
/// empty answer.
pub fn opening(settings: &Settings, texts: &Texts) -> Action {
    let key = settings.first.input().key;
    Action::restart()
        .with(Set::Show(Show::Solve))
        .with(Set::Reference(Some(to_hex(texts.text(key)))))
        .with(Change::RemoveText(key))
        .with(Change::RemoveText(TextKey::LastRight))
        .with_text(TextKey::Compared, "")
}

/// What the author of an exercise sees.
pub fn making_frame(cx: &Context, options: &Options) -> Outcome {
    let reference = cx.first_language()?;
    let sample = words::sample(cx, &reference)?;
    Ok(Frame {
        sentence: say!(
            "Write the task and the reference on the left. Then open the exercise, and press \
             Share."
        ),
        menus: vec![demands_menu(&options.demands)],
        panes: vec![task_pane(cx, &options.demands)],
        cards: vec![
            words::card("Words of the reference", &sample, reference.alphabet()),
            link_card(cx, options),
        ],
        ..Frame::default()
    })
}

fn link_card(cx: &Context, options: &Options) -> Card {
    let switch_advice = Action::set(Set::Advice(!options.allows_advice));
    let open = opening(cx.settings, cx.texts).announced("This is what students see. Share it now.");
    let lines = [
        Line::aside("Students get the task and counterexamples, but not the reference."),
        Line::of([Part::toggle("They may ask for a rule", options.allows_advice, switch_advice)]),
        Line::of([Part::new("Open the exercise", Look::Chosen, open)]),
    ];
    Card::new("Exercise link", lines)
}

/// The exercise that a link holds, with its hidden reference.
pub fn pose(cx: &Context, options: &Options) -> Result<Kept<Posed<Design>>, Refusal> {
    let text = options.reference.as_deref().and_then(from_hex);
    let reference = text.and_then(|text| cx.language_reading(&text).value.clone());
    let Some(reference) = reference else {
        return Err(Refusal::new(
            "This exercise link is damaged: its reference cannot be read. Ask for the link again.",
        ));
    };
    Ok(pose_for(cx, options, reference))
}

pub fn pose_for(cx: &Context, options: &Options, reference: Kept<Language>) -> Kept<Posed<Design>> {
    let key = (cx.text(TextKey::Task).to_owned(), reference, options.demands.clone());
    cx.cache
        .keep(key, |(task, reference, demands)| Posed::new(Design::new(task, reference, demands)))
}
