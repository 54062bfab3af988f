//! A language's first words, as views show them.

use crate::action::Action;
use crate::frame::{Card, Line, Look, Part};
use cflab_core::language::{Level, Listing};
use cflab_core::names::Names;
use cflab_core::notation::Word;
use cflab_core::text::{Text, Tone};
use cflab_core::{BigUint, Limit};

/// A language, counted from length 0.
pub struct Sample {
    pub levels: Vec<Level>,
    pub limit: Option<Limit>,
}

impl Sample {
    /// Goes on until several lengths have words, or the words get long or very many.
    pub fn new(mut listing: Listing) -> Sample {
        let mut sample = Sample { levels: Vec::new(), limit: None };
        while sample.levels.len() <= 40 && (sample.levels.len() <= 8 || sample.inhabited().count() < 6) {
            match listing.next_level(4) {
                Ok(level) => sample.levels.push(level),
                Err(limit) => return Sample { limit: Some(limit), ..sample },
            }
            if sample.levels.last().is_some_and(|level| level.count > BigUint::from(2_000u32)) {
                break;
            }
        }
        sample
    }

    pub fn inhabited(&self) -> impl Iterator<Item = &Level> {
        self.levels.iter().filter(|level| !level.words.is_empty())
    }

    pub fn longest(&self) -> usize {
        self.levels.len().saturating_sub(1)
    }

    /// The first words in a row. With a `route`, each opens there.
    pub fn line(&self, alphabet: &Names, route: Option<&Action>) -> Line {
        let words: Vec<&Vec<String>> = self.inhabited().flat_map(|level| &level.words).take(9).collect();
        let parts = words.iter().take(8).map(|names| word_part(names, alphabet, route));
        match words.len() {
            0 => Line::aside(format!("None up to length {}.", self.longest())),
            count => Line::of(parts.chain((count > 8).then(|| Text::math("…").toned(Tone::Soft).into()))),
        }
    }

    pub fn card(&self, title: &str, alphabet: &Names) -> Card {
        Card::new(title, [self.line(alphabet, None)])
    }
}

pub fn word_part(names: &[String], alphabet: &Names, opens: Option<&Action>) -> Part {
    let word = Word::from_names(names, alphabet);
    match opens {
        Some(action) => Part::new(word.show(), Look::Link, action.clone().with("w", word.print(alphabet))),
        None => word.show().into(),
    }
}
