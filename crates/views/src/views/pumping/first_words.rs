//! The picture of a language for as long as no word of it is chosen.

use crate::cache::Kept;
use crate::frame::Line;
use crate::frame::refusal::Refusal;
use crate::views::common::words;
use crate::views::interface::Context;
use cflab_core::language::Language;

pub fn heading() -> Line {
    Line::heading("The first words of the language")
}

/// The heading, and a line for each word.
pub fn lines(cx: &Context, language: &Kept<Language>) -> Result<Vec<Line>, Refusal> {
    let sample = words::sample(cx, language)?;
    let mut lines = vec![heading()];
    for word in words::line(&sample, language.alphabet()).parts {
        lines.push(Line::of([word]));
    }
    Ok(lines)
}
