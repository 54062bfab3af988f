//! `cflab member`: whether each of some words is in a language.

use crate::arguments::{Accept, MemberOptions};
use crate::failure::{Failure, Outcome};
use crate::spelling::verdict_line;
use crate::{input, progress};
use cflab_core::grammar::Grammar;
use cflab_core::language::Language;
use cflab_core::notation::Word;
use cflab_core::tree::Parser;
use cflab_core::{Device, Limit};
use std::io::Write;

pub fn run(options: &MemberOptions, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let language = input::load_language(&options.file, accept)?;
    let words = asked_words(options)?;
    let recogniser = language.recogniser();
    for (index, text) in words.iter().enumerate() {
        let word = Word::read(text, language.alphabet())?;
        let is_accepted = match &language {
            // For a single word, “0 of 1 words” would show no progress, so symbols are counted.
            Language::Device(Device::Grammar(grammar)) if words.len() == 1 => {
                accepts_with_progress(grammar, &word)?
            }
            _ => recogniser(&word)?,
        };
        progress::count(index + 1, words.len(), "words");
        writeln!(out, "{}", verdict_line(is_accepted, &word, language.alphabet()))?;
    }
    Ok(())
}

/// The words given directly, then those of the list. An empty line is the empty word.
fn asked_words(options: &MemberOptions) -> Result<Vec<String>, Failure> {
    let mut words = options.word.clone();
    if let Some(path) = &options.words {
        let list = input::load_text(path)?.replace("\r\n", "\n");
        words.extend(list.split_terminator(['\n', '\r']).map(str::to_owned));
    }
    Ok(words)
}

fn accepts_with_progress(grammar: &Grammar, word: &Word) -> Result<bool, Limit> {
    let mut report = |done: usize| progress::count(done, word.len(), "symbols, the quickest first");
    Parser::new(grammar).accepts_with_progress(word, &mut report)
}
