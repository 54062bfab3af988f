//! Exercise links: a task, and a reference that the page checks against but does not display.

use super::comparing::{self, Side};
use super::options::{Options, Set, Show};
use crate::cache::Kept;
use crate::frame::marks::{Credit, Marked};
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Item, Line, Look, Menu, Pane, Part, Picture};
use crate::inputs::action::{Action, Change};
use crate::inputs::settings::{FirstOperand, Setting, Settings};
use crate::inputs::texts::{TextKey, Texts};
use crate::pictures::language::language_card;
use crate::views::common::{practice, words};
use crate::views::interface::Task;
use crate::views::interface::{Context, value_of};
use cflab_core::grammar::Grammar;
use cflab_core::language::Language;
use cflab_core::normal_form::{Convention, Conversion, Style};
use cflab_core::notation::is_pda_text;
use cflab_core::practice::{Demand, Judgement};
use cflab_core::prose::typeset;
use cflab_core::say;
use cflab_core::text::Text;
use cflab_core::{Device, Limit};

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

fn demands_sentence(demands: &[Demand]) -> Option<Text> {
    let titles = Text::list(demands.iter().map(|demand| demand.title().into()), "and");
    (!demands.is_empty()).then(|| say!("The answer must be {}.", titles))
}

/// `answer` is the key of the editor whose text would give the answer away.
pub fn task(cx: &Context, options: &Options, answer: TextKey, reference: &Language) -> Task {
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
        hidden: vec![TextKey::Task, answer],
        room: 12,
        answer: vec![solution],
        ..Task::default()
    }
}

/// The reference, or what a construction makes of it, if that meets the demands.
fn fitting_answer(reference: &Language, demands: &[Demand]) -> Option<Device> {
    let Language::Device(given) = reference else { return None };
    let normal_form = |convert: fn(&Grammar, &Convention) -> Result<Conversion, Limit>| {
        let conversion = convert(&given.to_grammar().ok()?, &Style::Standard.convention()).ok()?;
        Some(Device::Grammar(conversion.result().clone()))
    };
    let fits = |answer: &Device| demands.iter().all(|demand| demand.judge(answer).is_right());
    let as_given = Some(given.clone()).filter(fits);
    as_given
        .or_else(|| given.to_pda().ok().map(Device::Pda).filter(fits))
        .or_else(|| normal_form(Conversion::chomsky).filter(fits))
        .or_else(|| normal_form(Conversion::greibach).filter(fits))
}

fn task_pane(cx: &Context, demands: &[Demand]) -> Pane {
    let task = cx.text(TextKey::Task);
    let mut lines: Vec<Line> =
        task.lines().take(MOST_TASK_LINES).map(|line| typeset(line).into()).collect();
    lines.extend(Line::rest(MOST_TASK_LINES, task.lines().count()));
    if task.is_empty() {
        lines.push(Line::aside(if cx.settings.is_on_sheet {
            "As the sheet says."
        } else {
            "No task is written."
        }));
    }
    lines.extend(demands_sentence(demands).map(Line::from));
    // A sheet says this once for all its problems.
    if !cx.settings.is_on_sheet {
        lines.push(Line::aside(CAVEAT));
    }
    Pane::new(Picture::Lines(lines)).titled("Task")
}

/// Switching a demand on switches off those that do not go with it.
fn demands_menu(demands: &[Demand]) -> Menu {
    let item = |&demand: &Demand| {
        let is_on = demands.contains(&demand);
        let stays = |&other: &Demand| {
            if other == demand {
                !is_on
            } else {
                demands.contains(&other) && (is_on || other.goes_with(demand))
            }
        };
        Item::new(
            demand.title(),
            is_on,
            Action::set(Set::Demands(Demand::ALL.iter().copied().filter(stays).collect())),
        )
    };
    Menu { title: say!("The answer must be"), items: Demand::ALL.iter().map(item).collect() }
}

pub fn opening(settings: &Settings, texts: &Texts) -> Action {
    let key = settings.first.input().key;
    Action::restart()
        .with(Set::Show(Show::Solve))
        .with(Set::Reference(Some(veiled(texts.text(key)))))
        .with(Change::RemoveText(key))
        .with_text(TextKey::Compared, "")
}

pub fn make(cx: &Context, reference: &Kept<Language>, options: &Options) -> Outcome {
    let demands = &options.demands;
    let open = opening(cx.settings, cx.texts).announced("This is what students see. Share it now.");
    let steps = [
        Line::aside("Students get the task and counterexamples, but not the reference."),
        Line::of([Part::toggle(
            "They may ask for a rule",
            options.allows_advice,
            Action::set(Set::Advice(!options.allows_advice)),
        )]),
        Line::of([Part::new("Open the exercise", Look::Chosen, open)]),
    ];
    let sample = words::sample(cx, reference)?;
    Ok(Frame {
        sentence: say!(
            "Write the task and the reference on the left. Then open the exercise, and press \
             Share."
        ),
        menus: vec![demands_menu(demands)],
        panes: vec![task_pane(cx, demands)],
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

/// The first demand that is not met is the sentence, so that the right words do not pass for a
/// right answer.
fn with_demands(cx: &Context, mut frame: Frame, answer: Kept<Device>, demands: &[Demand]) -> Frame {
    let judgements = cx.cache.keep((answer, demands.to_vec()), |(answer, demands)| {
        let mut judgements: Vec<Judgement> =
            demands.iter().map(|demand| demand.judge(answer)).collect();
        judgements.dedup();
        judgements
    });
    if let Some(unmet) = judgements.iter().find(|judgement| !judgement.is_right()) {
        frame.sentence = practice::feedback(unmet);
        frame.marks = vec![Marked::of(Some(unmet))];
    }
    if !judgements.is_empty() {
        frame.cards.insert(
            0,
            Card::new(
                "Form",
                judgements.iter().map(|judgement| practice::feedback(judgement).into()),
            ),
        );
    }
    frame
}

pub fn reference(cx: &Context, options: &Options) -> Result<Kept<Language>, Refusal> {
    let text = options.reference.as_deref().and_then(unveiled);
    text.and_then(|text| cx.language_reading(&text).value.clone()).ok_or_else(|| {
        Refusal::new(
            "This exercise link is damaged: its reference cannot be read. Ask for the link again.",
        )
    })
}

pub fn solve(cx: &Context, options: &Options) -> Outcome {
    let (reference, demands) = (reference(cx, options)?, &options.demands);
    let text = cx.text(TextKey::Compared);
    // The task must stay legible while the answer is half typed, so that is no `Refusal` here.
    let mut frame = match value_of(&cx.device_reading(TextKey::Compared), "Your answer") {
        Ok(answer) => {
            let language =
                cx.cache.keep(answer.clone(), |answer| Language::Device(Device::clone(answer)));
            let (own, reference) =
                (Side { language, text: Some(text) }, Side { language: reference, text: None });
            with_demands(cx, comparing::frame(cx, options, &own, &reference)?, answer, demands)
        }
        Err(_) if text.trim().is_empty() => Frame {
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
    frame.panes.insert(0, task_pane(cx, demands));
    if !cx.settings.is_on_sheet {
        frame.tools.push(Part::button("Leave the exercise", leave(text)));
    }
    Ok(frame)
}
