//! What a student sees of an exercise: the task, above the check of the answer.

use super::options::{Options, Set, Show};
use super::sides::{Side, Sides};
use super::{comparing, exercise};
use crate::cache::Kept;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Given, Line, Part};
use crate::inputs::action::{Action, Change};
use crate::inputs::settings::{FirstOperand, Setting};
use crate::inputs::texts::TextKey;
use crate::pictures::language::language_card;
use crate::views::common::quiz::{Quiz, feedback};
use crate::views::interface::Context;
use cflab_core::Device;
use cflab_core::language::Language;
use cflab_core::notation::is_pda_text;
use cflab_core::say;
use cflab_problems::kinds::{Design, DesignQuestion, Examined};
use cflab_problems::{Credit, Mark, Posed, Questions};
use std::rc::Rc;

/// The number of the only question.
const QUESTION: usize = 0;

/// The exercise with the answer in the editor.
fn question(cx: &Context, options: &Options) -> Result<Rc<DesignQuestion>, Refusal> {
    let answers = cx.texts.as_only_answer(TextKey::Compared);
    Ok(exercise::pose(cx, options)?.questions(&answers)?)
}

/// The exercise's reading of the answer, if that is not what the text means by itself.
pub fn other_reading(cx: &Context, options: &Options) -> Option<Device> {
    let question = question(cx, options).ok()?;
    let device = &question.answer.as_ref()?.device;
    let by_itself = cx.device_reading(TextKey::Compared);
    let is_same = by_itself.value.as_ref().is_some_and(|plain| plain.print() == device.print());
    if is_same { None } else { Some(device.clone()) }
}

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let posed = exercise::pose(cx, options)?;
    let question = question(cx, options)?;
    let quiz = Quiz::new(cx, &*question);
    let mark = quiz.mark(QUESTION);
    // The task must stay legible while the answer is half typed, so that is no `Refusal` here.
    let mut frame = match &question.answer {
        Some(answer) => answer_frame(cx, options, &posed, answer, mark),
        None => Frame { sentence: quiz.sentence(QUESTION), ..Frame::default() },
    };
    if let Some(first) = frame.panes.first_mut() {
        first.is_below = true;
    }
    frame.panes.insert(0, exercise::task_pane(cx, &options.demands));
    if !cx.settings.is_on_sheet {
        frame.tools.push(Part::button("Leave the exercise", leave(cx.text(TextKey::Compared))));
    } else if mark.is_right() {
        frame.record = record_as_right(cx);
    } else if let Some(card) = last_right_card(cx, &posed) {
        // On a phone the card may be out of sight.
        frame.sentence.push(" Your earlier right answer still counts.");
        frame.cards.insert(0, card);
    }
    Ok(frame)
}

/// Pictures how the answer's words compare with the reference's, and lists the demands.
fn answer_frame(
    cx: &Context,
    options: &Options,
    posed: &Kept<Posed<Design>>,
    answer: &Examined,
    mark: &Mark,
) -> Frame {
    // Other views know nothing of the exercise, so they get the answer as it was read here.
    let reprinted = other_reading(cx, options).map(|device| device.print());
    let text = reprinted.as_deref().unwrap_or(cx.text(TextKey::Compared));
    let answer_key = (posed.clone(), cx.text(TextKey::Compared).to_owned());
    let language =
        cx.cache.try_keep(answer_key, |(posed, text)| language_of(posed, text).ok_or(()));
    let Ok(language) = language else { return Frame::default() };
    let reference = cx.cache.keep(posed.clone(), |posed| posed.kind().reference().clone());
    let sides = Sides {
        answer: Side { language: language.clone(), text: Some(text) },
        reference: Side { language: reference, text: None },
    };
    // An answer that is too large to be pictured still has its mark.
    let pictured = comparing::frame(cx, options, &sides, Some(&answer.words));
    let mut frame = pictured.unwrap_or_default();

    let has_unmet_demand = answer.form.iter().any(|demand| demand.credit == Credit::Wrong);
    let explains_a_word = !frame.phases.is_empty();
    if has_unmet_demand || !explains_a_word {
        frame.sentence = feedback(mark);
    } else if frame.step == 0
        && let Some(guess) = &mark.guess
    {
        frame.sentence.push(say!(" {}", guess));
    }
    if !answer.form.is_empty() {
        let lines = answer.form.iter().map(|demand| feedback(demand).into());
        frame.cards.insert(0, Card::new("Form", lines));
    }
    if reprinted.is_some() && !cx.settings.is_presented_or_embedded() {
        let title = say!("Your answer");
        frame.givens.push(Card { title, given: Given::AsRead, ..language_card(&language) });
    }
    frame
}

/// What `text` means as an answer to this exercise.
fn language_of(posed: &Posed<Design>, text: &str) -> Option<Language> {
    let question = posed.questions(&[text].into_iter().collect()).ok()?;
    Some(Language::Device(question.answer.as_ref()?.device.clone()))
}

/// The action that keeps the answer as the last right one, unless it is that already.
fn record_as_right(cx: &Context) -> Option<Action> {
    let answer = cx.text(TextKey::Compared);
    if cx.text(TextKey::LastRight) == answer {
        return None;
    }
    Some(Action::default().with_text(TextKey::LastRight, answer))
}

/// For a student who has typed on after a right answer.
fn last_right_card(cx: &Context, posed: &Posed<Design>) -> Option<Card> {
    let earlier = posed.questions(&cx.texts.as_only_answer(TextKey::LastRight)).ok()?;
    if !earlier.marks()[QUESTION].is_right() {
        return None;
    }
    let restore = Action::restart()
        .with_text(TextKey::Compared, cx.text(TextKey::LastRight))
        .announced("Your right answer is back.");
    Some(Card::new("Your right answer", [Line::of([Part::button("Bring it back", restore)])]))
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
