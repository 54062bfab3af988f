//! The closure constructions: each reads its operands, and has the core build the result.

use super::passage;
use crate::cache::Kept;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Frame, Part};
use crate::inputs::action::Action;
use crate::inputs::texts::{TextKey, Texts};
use crate::views::common::construction;
use crate::views::interface::{Context, value_of};
use cflab_core::Device;
use cflab_core::closure::{self, Homomorphism, Operation, Passage, Regular};
use cflab_core::construction::Construction;
use cflab_core::text::Text;

const MOST_OFFERS: usize = 12;
/// The texts of the languages that replace the first terminal and the second.
const SUBSTITUTE_KEYS: [TextKey; 2] = [TextKey::Second, TextKey::Third];

/// The frame of one step of a construction, with buttons that make its result an operand of the
/// next construction.
pub fn building_frame(cx: &Context, built: &Kept<Construction>, step: usize) -> Frame {
    let mut frame = construction::frame(cx, built, step, 0);
    frame.tools.extend(construction::operand_tools(cx, built));
    frame
}

/// The construction, and then a word on its way through the result.
pub fn frame(cx: &Context, operation: Operation) -> Outcome {
    let built = build(cx, operation)?;
    let passage = follow_word(cx, &built, operation);
    let mut phases = built.phases();
    phases.extend(passage.as_ref().map(passage::phase));
    let step = cx.step(&phases);

    let mut frame = building_frame(cx, &built, step);
    let first_word_step = built.last_step() + 1;
    if step >= first_word_step
        && let Some(passage) = &*passage
    {
        let word_frame = passage::frame(cx, &built, passage, step - first_word_step);
        frame = Frame { tools: frame.tools, side: frame.side, ..word_frame };
    }
    Ok(Frame { step: step as u64, phases, ..frame })
}

/// The typed word's tree or run in the result, or another word's if that one will not do. Reaching
/// a limit gives `None` and no error, as the construction is worth showing without a word.
fn follow_word(
    cx: &Context,
    built: &Kept<Construction>,
    operation: Operation,
) -> Kept<Option<Passage>> {
    let homomorphism = match operation {
        Operation::Image | Operation::Preimage => cx.homomorphism_reading().value.clone(),
        _ => None,
    };
    let key = (built.clone(), operation, homomorphism, cx.text(TextKey::Word).to_owned());
    cx.cache.keep(key, |(built, operation, homomorphism, word)| {
        Passage::new(built, *operation, homomorphism.as_deref(), word).unwrap_or(None)
    })
}

fn two_operands(cx: &Context) -> Result<(Kept<Device>, Kept<Device>), Refusal> {
    let first = cx.first_device()?;
    let second = value_of(&cx.device_reading(TextKey::Second), "The second operand")?;
    Ok((first, second))
}

fn operand_and_homomorphism(cx: &Context) -> Result<(Kept<Device>, Kept<Homomorphism>), Refusal> {
    let operand = cx.first_device()?;
    let homomorphism = value_of(&cx.homomorphism_reading(), "The homomorphism")?;
    Ok((operand, homomorphism))
}

fn operand_and_regular(cx: &Context) -> Result<(Kept<Device>, Kept<Regular>), Refusal> {
    let operand = cx.first_device()?;
    let regular = value_of(&cx.regular_reading(Some(operand.clone())), "The regular operand")?;
    Ok((operand, regular))
}

/// Reads the operands that the operation takes, and builds its result.
pub fn build(cx: &Context, operation: Operation) -> Result<Kept<Construction>, Refusal> {
    let built = match operation {
        Operation::Union => {
            let key = two_operands(cx)?;
            cx.cache.try_keep(key, |(first, second)| closure::union(first, second))
        }
        Operation::Concatenation => {
            let key = two_operands(cx)?;
            cx.cache.try_keep(key, |(first, second)| closure::concatenation(first, second))
        }
        Operation::Star => cx.cache.try_keep(cx.first_device()?, |operand| closure::star(operand)),
        Operation::Reversal => {
            cx.cache.try_keep(cx.first_device()?, |operand| closure::reversal(operand))
        }
        Operation::Image => {
            let key = operand_and_homomorphism(cx)?;
            cx.cache.try_keep(key, |(operand, map)| closure::image(operand, map))
        }
        Operation::Preimage => {
            let key = operand_and_homomorphism(cx)?;
            cx.cache.try_keep(key, |(operand, map)| closure::preimage(operand, map))
        }
        Operation::Intersection => {
            let key = operand_and_regular(cx)?;
            cx.cache.try_keep(key, |(operand, regular)| closure::intersection(operand, regular))
        }
        Operation::Quotient => {
            let key = operand_and_regular(cx)?;
            cx.cache.try_keep(key, |(operand, regular)| closure::quotient(operand, regular))
        }
        _ => return substitution(cx),
    };
    Ok(built?)
}

/// The terminals that a substitution replaces. They are typed with gaps between them, and perhaps
/// commas too. A comma alone is a terminal.
pub fn replaced_terminals(texts: &Texts) -> Vec<&str> {
    texts.text(TextKey::Replaced).split_whitespace().map(without_trailing_comma).collect()
}

fn without_trailing_comma(name: &str) -> &str {
    if name == "," { name } else { name.strip_suffix(',').unwrap_or(name) }
}

fn substitution(cx: &Context) -> Result<Kept<Construction>, Refusal> {
    let operand = cx.first_device()?;
    let terminals = replaced_terminals(cx.texts);
    let are_known = terminals.iter().all(|name| operand.alphabet().contains(name));
    if terminals.is_empty() || terminals.len() > SUBSTITUTE_KEYS.len() || !are_known {
        return Err(ask_for_terminals(&operand));
    }
    let mut substitutes = Vec::new();
    for (terminal, key) in terminals.into_iter().zip(SUBSTITUTE_KEYS) {
        let device = value_of(&cx.device_reading(key), "A language to put in")?;
        substitutes.push((terminal.to_owned(), device));
    }
    let built = cx.cache.try_keep((operand, substitutes), |(operand, substitutes)| {
        let substitutes: Vec<(&str, &Device)> =
            substitutes.iter().map(|(terminal, device)| (terminal.as_str(), &**device)).collect();
        closure::substitution(operand, &substitutes)
    })?;
    Ok(built)
}

/// The message that asks which terminals to replace, with a button for each of the operand's.
fn ask_for_terminals(operand: &Device) -> Refusal {
    let offer = |name: &str| {
        Part::button(Text::terminal(name), Action::restart().with_text(TextKey::Replaced, name))
    };
    Refusal::new("Name one terminal of the first operand, or two with a gap between them:")
        .offering(operand.alphabet().iter().take(MOST_OFFERS).map(offer))
}
