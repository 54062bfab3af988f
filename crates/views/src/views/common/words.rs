//! A language's first words, as views show them.

use crate::cache::Kept;
use crate::frame::{Card, Line, Part};
use crate::views::interface::Context;
use cflab_core::Limit;
use cflab_core::language::{Language, Listing, Sample};
use cflab_core::names::Names;
use cflab_core::notation::Word;
use cflab_core::text::{Text, Tone};

pub fn sample(cx: &Context, language: &Kept<Language>) -> Result<Kept<Sample>, Limit> {
    cx.cache.try_keep(language.clone(), |language| Ok(Sample::new(Listing::of(language)?)))
}

/// The first words in a row. It ends in dots only if there are more.
pub fn line(sample: &Sample, alphabet: &Names) -> Line {
    let words = sample.first_words();
    let end = sample.end().map_or(Text::math("…"), |end| end.sentence());
    if words.is_empty() {
        return Line::aside(end);
    }
    let words = words.into_iter().map(|names| Word::from_names(names, alphabet));
    let parts = words.map(|word| Part::from(word.show()));
    Line::of(parts).and(end.toned(Tone::Soft))
}

pub fn card(title: &str, sample: &Sample, alphabet: &Names) -> Card {
    Card::new(title, [line(sample, alphabet)])
}
