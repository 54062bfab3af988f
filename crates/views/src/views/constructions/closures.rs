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
use cflab_core::closure::{self, Homomorphism, Operation, Regular};
use cflab_core::construction::Construction;
use cflab_core::text::Text;

const MOST_OFFERS: usize = 12;

/// A construction's frame in this view, where its result can become an operand of the next one.
pub fn building(cx: &Context, built: &Kept<Construction>, step: usize) -> Frame {
    let mut frame = construction::frame(cx, built, step, 0);
    frame.tools.extend(construction::operand_tools(cx, built));
    frame
}

/// The construction, and then a word on its way through the result.
pub fn frame(cx: &Context, operation: Operation) -> Outcome {
    let built = build(cx, operation)?;
    let is_mapped = matches!(operation, Operation::Image | Operation::Preimage);
    let homomorphism = cx.homomorphism_reading().value.clone().filter(|_| is_mapped);
    let key = (built.clone(), operation, homomorphism, cx.text(TextKey::Word).to_owned());
    // The construction is worth showing even if a limit leaves no word to follow.
    let followed = cx.cache.keep(key, |(built, operation, homomorphism, word)| {
        closure::Passage::new(built, *operation, homomorphism.as_deref(), word).ok().flatten()
    });
    let mut phases = built.phases();
    phases.extend(followed.as_ref().map(passage::phase));
    let step = cx.step(&phases);
    let frame = building(cx, &built, step);
    let frame = match (step.checked_sub(built.last_step() + 1), &*followed) {
        (Some(done), Some(followed)) => passage::frame(cx, &built, followed, done, frame),
        _ => frame,
    };
    Ok(Frame { step: step as u64, phases, ..frame })
}

fn two_operands(cx: &Context) -> Result<(Kept<Device>, Kept<Device>), Refusal> {
    Ok((cx.first_device()?, value_of(&cx.device_reading(TextKey::Second), "The second operand")?))
}

fn with_homomorphism(cx: &Context) -> Result<(Kept<Device>, Kept<Homomorphism>), Refusal> {
    Ok((cx.first_device()?, value_of(&cx.homomorphism_reading(), "The homomorphism")?))
}

fn with_regular_operand(cx: &Context) -> Result<(Kept<Device>, Kept<Regular>), Refusal> {
    let first = cx.first_device()?;
    Ok((first.clone(), value_of(&cx.regular_reading(Some(first)), "The regular operand")?))
}

pub fn build(cx: &Context, operation: Operation) -> Result<Kept<Construction>, Refusal> {
    let cache = cx.cache;
    Ok(match operation {
        Operation::Union => {
            cache.try_keep(two_operands(cx)?, |(first, second)| closure::union(first, second))?
        }
        Operation::Concatenation => cache
            .try_keep(two_operands(cx)?, |(first, second)| closure::concatenation(first, second))?,
        Operation::Star => cache.try_keep(cx.first_device()?, |operand| closure::star(operand))?,
        Operation::Reversal => {
            cache.try_keep(cx.first_device()?, |operand| closure::reversal(operand))?
        }
        Operation::Image => {
            cache.try_keep(with_homomorphism(cx)?, |(operand, map)| closure::image(operand, map))?
        }
        Operation::Preimage => cache
            .try_keep(with_homomorphism(cx)?, |(operand, map)| closure::preimage(operand, map))?,
        Operation::Intersection => cache
            .try_keep(with_regular_operand(cx)?, |(operand, regular)| {
                closure::intersection(operand, regular)
            })?,
        Operation::Quotient => cache
            .try_keep(with_regular_operand(cx)?, |(operand, regular)| {
                closure::quotient(operand, regular)
            })?,
        _ => substitution(cx)?,
    })
}

/// They have gaps between them, and perhaps commas too. A comma alone is a terminal.
pub fn replaced_terminals(texts: &Texts) -> Vec<&str> {
    let names = texts.text(TextKey::Replaced).split_whitespace();
    names
        .map(|name| if name == "," { name } else { name.strip_suffix(',').unwrap_or(name) })
        .collect()
}

fn substitution(cx: &Context) -> Result<Kept<Construction>, Refusal> {
    const LANGUAGE_KEYS: [TextKey; 2] = [TextKey::Second, TextKey::Third];
    let operand = cx.first_device()?;
    let terminals = replaced_terminals(cx.texts);
    let are_known = terminals.iter().all(|name| operand.alphabet().contains(name));
    if terminals.is_empty() || terminals.len() > LANGUAGE_KEYS.len() || !are_known {
        let offer = |name: &str| {
            Part::button(Text::terminal(name), Action::restart().with_text(TextKey::Replaced, name))
        };
        let refusal =
            Refusal::new("Name one terminal of the first operand, or two with a gap between them:");
        return Err(refusal.offering(operand.alphabet().iter().take(MOST_OFFERS).map(offer)));
    }
    let mut languages = Vec::new();
    for (terminal, key) in terminals.into_iter().zip(LANGUAGE_KEYS) {
        languages.push((
            terminal.to_owned(),
            value_of(&cx.device_reading(key), "A language to put in")?,
        ));
    }
    let built = cx.cache.try_keep((operand, languages), |(operand, languages)| {
        let languages: Vec<(&str, &Device)> =
            languages.iter().map(|(name, device)| (name.as_str(), &**device)).collect();
        closure::substitution(operand, &languages)
    })?;
    Ok(built)
}
