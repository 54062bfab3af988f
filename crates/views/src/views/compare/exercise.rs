//! Exercise links: a task, and a reference that the page checks against but does not display.

use super::comparing;
use super::options::{Options, Set, Show};
use super::sides::{Side, Sides};
use crate::cache::Kept;
use crate::frame::marks::{Credit, Marked};
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Item, Line, Look, Menu, Pane, Part, Picture};
use crate::inputs::action::{Action, Change};
use crate::inputs::settings::{FirstOperand, Setting, Settings};
use crate::inputs::texts::{TextKey, Texts};
use crate::pictures::language::language_card;
use crate::views::common::{practice, words};
use crate::views::interface::{Context, Task, value_of};
use cflab_core::Device;
use cflab_core::language::Language;
use cflab_core::normal_form::{Conversion, Style};
use cflab_core::notation::is_pda_text;
use cflab_core::practice::{Demand, Judgement};
use cflab_core::prose::typeset;
use cflab_core::say;
use cflab_core::text::Text;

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

fn demands_sentence(demands: &[Demand]) -> Option<Text> {
    if demands.is_empty() {
        return None;
    }
    let titles = Text::list(demands.iter().map(|demand| demand.title().into()), "and");
    Some(say!("The answer must be {}.", titles))
}

/// The exercise on paper. `answer_key` names the editor whose text would give the answer away.
pub fn task(cx: &Context, options: &Options, answer_key: TextKey, reference: &Language) -> Task {
    let mut question: Vec<Text> = cx.text(TextKey::Task).lines().map(typeset).collect();
    if question.is_empty() {
        question.push(say!("Give a grammar or a PDA for the language."));
    }
    question.extend(demands_sentence(&options.demands));
    let solution = match fitting_answer(reference, &options.demands) {
        Some(device) => {
            Card { title: say!("One answer"), ..language_card(&Language::Device(device)) }
        }
        None => Card {
            title: say!("No answer itself, but any answer has the words of this reference"),
            ..language_card(reference)
        },
    };
    Task {
        question,
        hidden: vec![TextKey::Task, answer_key],
        room: ROOM_FOR_DEVICE,
        answer: vec![solution],
        ..Task::default()
    }
}

/// A model answer: the first that meets the demands among the reference itself, its PDA and its two
/// normal forms.
fn fitting_answer(reference: &Language, demands: &[Demand]) -> Option<Device> {
    let Language::Device(given) = reference else { return None };
    let meets_demands =
        |answer: &Device| demands.iter().all(|demand| demand.judge(answer).is_right());
    if meets_demands(given) {
        return Some(given.clone());
    }
    if let Ok(pda) = given.to_pda().map(Device::Pda)
        && meets_demands(&pda)
    {
        return Some(pda);
    }
    let grammar = given.to_grammar().ok()?;
    for convert in [Conversion::chomsky, Conversion::greibach] {
        let Ok(conversion) = convert(&grammar, &Style::Standard.convention()) else { continue };
        let normal_form = Device::Grammar(conversion.result().clone());
        if meets_demands(&normal_form) {
            return Some(normal_form);
        }
    }
    None
}

fn task_pane(cx: &Context, demands: &[Demand]) -> Pane {
    let task = cx.text(TextKey::Task);
    let mut lines: Vec<Line> =
        task.lines().take(MOST_TASK_LINES).map(|line| typeset(line).into()).collect();
    lines.extend(Line::rest(MOST_TASK_LINES, task.lines().count()));
    if task.is_empty() {
        let remark =
            if cx.settings.is_on_sheet { "As the sheet says." } else { "No task is written." };
        lines.push(Line::aside(remark));
    }
    lines.extend(demands_sentence(demands).map(Line::from));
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

/// The hidden reference that the link holds.
pub fn reference(cx: &Context, options: &Options) -> Result<Kept<Language>, Refusal> {
    let text = options.reference.as_deref().and_then(from_hex);
    let language = text.and_then(|text| cx.language_reading(&text).value.clone());
    language.ok_or_else(|| {
        Refusal::new(
            "This exercise link is damaged: its reference cannot be read. Ask for the link again.",
        )
    })
}

/// What a student sees: the task, above the check of the answer.
pub fn solving_frame(cx: &Context, options: &Options) -> Outcome {
    let reference = reference(cx, options)?;
    let answer_text = cx.text(TextKey::Compared);
    // The task must stay legible while the answer is half typed, so that is no `Refusal` here.
    let mut frame = match value_of(&cx.device_reading(TextKey::Compared), "Your answer") {
        Ok(answer) => check_answer(cx, options, answer, reference)?,
        Err(_) if answer_text.trim().is_empty() => Frame {
            sentence: say!("Write a grammar or a PDA for the task. It is checked as you type."),
            marks: vec![Marked::default()],
            ..Frame::default()
        },
        Err(Refusal { message, .. }) => {
            let marks = vec![Marked { credit: Credit::NoTry, reason: message.clone() }];
            Frame { sentence: message, marks, ..Frame::default() }
        }
    };
    if let Some(first) = frame.panes.first_mut() {
        first.is_below = true;
    }
    frame.panes.insert(0, task_pane(cx, &options.demands));
    if !cx.settings.is_on_sheet {
        frame.tools.push(Part::button("Leave the exercise", leave(answer_text)));
    }
    Ok(frame)
}

/// Compares the answer's words with the reference's, and its form with the demands.
fn check_answer(
    cx: &Context,
    options: &Options,
    answer: Kept<Device>,
    reference: Kept<Language>,
) -> Outcome {
    let language = cx.cache.keep(answer.clone(), |answer| Language::Device(Device::clone(answer)));
    let sides = Sides {
        answer: Side { language, text: Some(cx.text(TextKey::Compared)) },
        reference: Side { language: reference, text: None },
    };
    let mut frame = comparing::frame(cx, options, &sides)?;

    let judgements = judge_demands(cx, answer, &options.demands);
    // The sentence and the mark name the first unmet demand, so that an answer with the right words
    // but the wrong form does not look right.
    if let Some(unmet) = judgements.iter().find(|judgement| !judgement.is_right()) {
        frame.sentence = practice::feedback(unmet);
        frame.marks = vec![Marked::of(Some(unmet))];
    }
    if !judgements.is_empty() {
        let lines = judgements.iter().map(|judgement| practice::feedback(judgement).into());
        frame.cards.insert(0, Card::new("Form", lines));
    }
    Ok(frame)
}

fn judge_demands(cx: &Context, answer: Kept<Device>, demands: &[Demand]) -> Kept<Vec<Judgement>> {
    cx.cache.keep((answer, demands.to_vec()), |(answer, demands)| {
        let mut judgements: Vec<Judgement> =
            demands.iter().map(|demand| demand.judge(answer)).collect();
        judgements.dedup();
        judgements
    })
}

/// Ends the exercise. The answer becomes the current grammar or automaton.
fn leave(answer: &str) -> Action {
    let mut action = Action::restart()
        .with(Set::Show(Show::Two))
        .with(Set::Reference(None))
        .with(Set::Demands(Vec::new()))
        .with(Set::Advice(false))
        .with(Change::RemoveText(TextKey::Task))
        .with(Change::RemoveText(TextKey::Compared));
    if !answer.trim().is_empty() {
        let operand = if is_pda_text(answer) { FirstOperand::Pda } else { FirstOperand::Grammar };
        action = action.with(Setting::First(operand)).with_text(operand.input().key, answer);
    }
    action.announced("You have left the exercise.")
}
