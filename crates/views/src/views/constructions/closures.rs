//! The closure constructions: each reads its operands, and has the core build the result.

use crate::action::Action;
use crate::cache::Kept;
use crate::common::construction;
use crate::context::{Context, value_of};
use crate::frame::{Frame, Part};
use crate::problem::{Outcome, Problem};
use crate::texts::{TextKey, Texts};
use cflab_core::Device;
use cflab_core::closure::{self, Homomorphism, Regular};
use cflab_core::construction::Construction;
use cflab_core::text::Text;

const MOST_OFFERS: usize = 12;

/// A construction's frame in this view, where its result can become an operand of the next one.
pub fn building(cx: &Context, built: &Kept<Construction>, step: usize) -> Frame {
    let mut frame = construction::frame(cx, built, step);
    frame.tools.extend(construction::operand_tools(cx, built));
    frame
}

fn frame(cx: &Context, built: Kept<Construction>) -> Outcome {
    Ok(building(cx, &built, cx.step(&built.phases())))
}

pub fn two_operands(cx: &Context) -> Result<(Kept<Device>, Kept<Device>), Problem> {
    Ok((cx.first_device()?, value_of(&cx.device_reading(TextKey::Second), "The second operand")?))
}

fn with_homomorphism(cx: &Context) -> Result<(Kept<Device>, Kept<Homomorphism>), Problem> {
    Ok((cx.first_device()?, value_of(&cx.homomorphism_reading(), "The homomorphism")?))
}

fn with_regular_operand(cx: &Context) -> Result<(Kept<Device>, Kept<Regular>), Problem> {
    let first = cx.first_device()?;
    Ok((first.clone(), value_of(&cx.regular_reading(Some(first)), "The regular operand")?))
}

pub fn union(cx: &Context) -> Outcome {
    frame(cx, cx.cache.try_keep(two_operands(cx)?, |(first, second)| closure::union(first, second))?)
}

pub fn concatenation(cx: &Context) -> Outcome {
    frame(cx, cx.cache.try_keep(two_operands(cx)?, |(first, second)| closure::concatenation(first, second))?)
}

pub fn star(cx: &Context) -> Outcome {
    frame(cx, cx.cache.try_keep(cx.first_device()?, |operand| closure::star(operand))?)
}

pub fn reversal(cx: &Context) -> Outcome {
    frame(cx, cx.cache.try_keep(cx.first_device()?, |operand| closure::reversal(operand))?)
}

pub fn image(cx: &Context) -> Outcome {
    frame(cx, cx.cache.try_keep(with_homomorphism(cx)?, |(operand, map)| closure::image(operand, map))?)
}

pub fn preimage(cx: &Context) -> Outcome {
    frame(cx, cx.cache.try_keep(with_homomorphism(cx)?, |(operand, map)| closure::preimage(operand, map))?)
}

pub fn with_regular(cx: &Context) -> Outcome {
    frame(
        cx,
        cx.cache.try_keep(with_regular_operand(cx)?, |(operand, regular)| closure::intersection(operand, regular))?,
    )
}

pub fn quotient(cx: &Context) -> Outcome {
    frame(cx, cx.cache.try_keep(with_regular_operand(cx)?, |(operand, regular)| closure::quotient(operand, regular))?)
}

/// They have gaps between them, and perhaps commas too. A comma alone is a terminal.
pub fn replaced_terminals(texts: &Texts) -> Vec<&str> {
    let names = texts.text(TextKey::Replaced).split_whitespace();
    names.map(|name| if name == "," { name } else { name.strip_suffix(',').unwrap_or(name) }).collect()
}

pub fn substitution(cx: &Context) -> Outcome {
    const LANGUAGE_KEYS: [TextKey; 2] = [TextKey::Second, TextKey::Third];
    let operand = cx.first_device()?;
    let terminals = replaced_terminals(cx.texts);
    let are_known = terminals.iter().all(|name| operand.alphabet().contains(name));
    if terminals.is_empty() || terminals.len() > LANGUAGE_KEYS.len() || !are_known {
        let offer =
            |name: &str| Part::button(Text::terminal(name), Action::restart().with_text(TextKey::Replaced, name));
        let problem = Problem::new("Name one terminal of the first operand, or two with a gap between them:");
        return Err(problem.offering(operand.alphabet().iter().take(MOST_OFFERS).map(offer)));
    }
    let mut languages = Vec::new();
    for (terminal, key) in terminals.into_iter().zip(LANGUAGE_KEYS) {
        languages.push((terminal.to_owned(), value_of(&cx.device_reading(key), "A language to put in")?));
    }
    let built = cx.cache.try_keep((operand, languages), |(operand, languages)| {
        let languages: Vec<(&str, &Device)> =
            languages.iter().map(|(name, device)| (name.as_str(), &**device)).collect();
        closure::substitution(operand, &languages)
    })?;
    frame(cx, built)
}
