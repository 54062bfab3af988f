//! `cflab words`: the words of a language up to a length, shortest first.

use crate::arguments::{Accept, WordsOptions};
use crate::failure::Outcome;
use crate::{input, progress};
use cflab_core::language::Listing;
use cflab_core::notation::Word;
use std::io::Write;

pub fn run(options: &WordsOptions, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let language = input::load_language(&options.file, accept)?;
    let mut listing = Listing::of(&language)?;
    // Nothing is written before all lengths are listed, so a limit leaves no partial list.
    let mut words = Vec::new();
    for length in 0..=options.max_length {
        progress::count(length, options.max_length.saturating_add(1), "lengths");
        let most_words = usize::MAX;
        words.extend(listing.next_level(most_words)?.words);
    }
    if options.json {
        writeln!(out, "{}", serde_json::to_string(&words)?)?;
    } else {
        let alphabet = language.alphabet();
        for names in &words {
            writeln!(out, "{}", Word::from_names(names, alphabet).print(alphabet))?;
        }
    }
    Ok(())
}
