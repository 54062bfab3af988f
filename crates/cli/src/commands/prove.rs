//! `cflab prove`: a proof that a language is not context-free.

use crate::arguments::{Accept, ProveOptions};
use crate::failure::{Failure, Outcome};
use crate::input;
use cflab_core::closure::Regular;
use cflab_core::language::Language;
use cflab_core::pumping::{self, BlockWord, Letters, Obstacle, Restriction};
use serde_json::json;
use std::io::Write;

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    Proved,
    /// The word can be pumped, so it proves nothing.
    Survives,
    Unknown,
}

impl Verdict {
    fn key(self) -> &'static str {
        match self {
            Verdict::Proved => "proved",
            Verdict::Survives => "survives",
            Verdict::Unknown => "unknown",
        }
    }
}

/// What came of trying to find a proof.
struct Attempt {
    verdict: Verdict,
    /// The word that was tried.
    word: Option<BlockWord>,
    /// The proof, or the reason why there is none.
    text: String,
}

pub fn run(options: &ProveOptions, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let language = input::load_language(&options.file, accept)?;
    let given_word = match &options.word {
        Some(text) => Some(BlockWord::read(text).map_err(|error| format!("--word: {error}"))?),
        None => None,
    };
    let restriction = match &options.intersect {
        Some(text) => Some(read_restriction(text, &language)?),
        None => None,
    };
    let Attempt { verdict, word, text } = attempt(&language, given_word, restriction.as_ref());
    if options.json {
        let word = word.map(|word| word.print("n"));
        let text_key = if verdict == Verdict::Proved { "proof" } else { "reason" };
        writeln!(out, "{}", json!({ "result": verdict.key(), "word": word, text_key: text }))?;
    } else {
        writeln!(out, "{}\n{text}", verdict.key())?;
    }
    Ok(())
}

/// Reads the regular expression of `--intersect`.
fn read_restriction(text: &str, language: &Language) -> Result<Restriction, Failure> {
    // In an expression that ends in a plus, like `a+b+`, each plus means “one or more”, not “or”.
    let text = Restriction::with_raised_pluses(text);
    let regular = input::value_of("--intersect", Regular::read(&text, language.alphabet()))?;
    Ok(Restriction::new(&regular, &text)?)
}

/// Tries the pumping argument with the given word, or else with one that it looks for.
fn attempt(
    language: &Language,
    given_word: Option<BlockWord>,
    restriction: Option<&Restriction>,
) -> Attempt {
    let letters = Letters::default();
    match pumping::prove(language, given_word.as_ref(), restriction) {
        Ok(argument) => {
            let verdict = if argument.is_proof() { Verdict::Proved } else { Verdict::Survives };
            let paragraphs = argument.paragraphs(letters);
            let lines: Vec<String> =
                paragraphs.iter().map(|paragraph| paragraph.text().to_string()).collect();
            Attempt { verdict, word: Some(argument.z().clone()), text: lines.join("\n") }
        }
        Err(obstacle) => {
            let word = match &obstacle {
                Obstacle::Undecided(tried) => Some(tried.clone()),
                _ => given_word,
            };
            let text = obstacle.conclusion(letters).sentence().to_string();
            Attempt { verdict: Verdict::Unknown, word, text }
        }
    }
}
