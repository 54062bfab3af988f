//! Reads a grammar that a student gives as an answer. The problem helps to tell what the symbols
//! are.
//!
//! The text has several `cuts` into symbols. Each is made `fitting` for the problem's alphabet, and
//! is tried with its possible `starts`. The `context` holds what no reading may depart from.

mod context;
mod cuts;
mod fitting;
mod starts;

use super::attempt::Attempt;
use super::read::read;
use crate::grammar::{Grammar, Marking, Property};
use crate::limit::INPUT_BYTES;
use crate::names::Names;
use crate::notation::TextKind;
use crate::notation::diagnostic::Diagnostic;
use crate::notation::guess::{Guess, Guessed, MOST_READINGS};
use context::{Context, Heads, Stated, foreign_characters};
use cuts::Signs;

/// Why an answer cannot be read.
#[derive(Debug, thiserror::Error)]
pub(crate) enum AnswerError {
    #[error("This is not a grammar. Write rules like “S -> aSb | ε”.")]
    NotAGrammar,
    /// The first error of the text, when it is read without the question.
    #[error("{0}")]
    Faulty(Diagnostic),
}

impl From<AnswerError> for String {
    fn from(error: AnswerError) -> String {
        error.to_string()
    }
}

/// The grammars that `text` may mean beside the question's grammar, the likeliest first.
pub(crate) fn read_answer(
    text: &str,
    question: &Grammar,
) -> Result<Vec<Guessed<Grammar>>, AnswerError> {
    if matches!(TextKind::of(text), TextKind::Pda | TextKind::Set | TextKind::Foreign(_)) {
        return Err(AnswerError::NotAGrammar);
    }
    let plain = read(text);
    let readings = all_readings(text, plain.value.as_ref(), question.terminals(), Some(question));
    match plain.report.diagnostics.into_iter().next() {
        Some(first_error) if readings.is_empty() => Err(AnswerError::Faulty(first_error)),
        _ => Ok(readings),
    }
}

/// The few grammars over this alphabet that `text` may mean, the likeliest first. `plain` is what
/// it means without the alphabet, if it can be read so.
pub(crate) fn readings_of_text(
    text: &str,
    plain: Option<&Grammar>,
    alphabet: &Names,
) -> Vec<Guessed<Grammar>> {
    likeliest(all_readings(text, plain, alphabet, None), alphabet)
}

/// The same for the grammar of a JFLAP file.
pub(crate) fn readings_of_file(plain: &Grammar, alphabet: &Names) -> Vec<Guessed<Grammar>> {
    let context = Context { alphabet, question: None, stated: Stated::in_file() };
    let cut = Guessed::plain(fitting::fitted(plain, &context));
    likeliest(readings_of_cuts(vec![cut], &context), alphabet)
}

fn all_readings(
    text: &str,
    plain: Option<&Grammar>,
    alphabet: &Names,
    question: Option<&Grammar>,
) -> Vec<Guessed<Grammar>> {
    if INPUT_BYTES.check(text.len()).is_err() {
        return Vec::new();
    }
    let outline = Attempt::new(text, &[]).outline;
    let signs = Signs::of(text, &outline, alphabet);
    let context = Context { alphabet, question, stated: Stated::of(outline) };
    readings_of_cuts(cuts::cuts(text, plain, &signs, &context), &context)
}

/// Each cut with and without its signs for ε, and with each start. Those with the fewest foreign
/// symbols come first.
fn readings_of_cuts(cuts: Vec<Guessed<Grammar>>, context: &Context) -> Vec<Guessed<Grammar>> {
    let mut readings = Vec::new();
    for cut in distinct(cuts) {
        let with_empty = fitting::with_empty_word(&cut, context);
        for reading in with_empty.iter().chain([&cut]) {
            readings.extend(starts::with_each_start(reading, context));
        }
    }
    let mut readings = distinct(readings);
    readings.sort_by_cached_key(|reading| foreign_characters(&reading.value, context.alphabet));
    readings
}

/// Each grammar once, at its first place, and with the fewest guesses that lead to it.
fn distinct(readings: Vec<Guessed<Grammar>>) -> Vec<Guessed<Grammar>> {
    let mut kept: Vec<Guessed<Grammar>> = Vec::new();
    for reading in readings {
        match kept.iter_mut().find(|earlier| earlier.value.same_as(&reading.value)) {
            Some(earlier) if reading.guesses.len() < earlier.guesses.len() => *earlier = reading,
            Some(_) => {}
            None => kept.push(reading),
        }
    }
    kept
}

/// What speaks against a reading where only the alphabet is known, the gravest first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Oddities {
    foreign_characters: usize,
    ruleless_variables: usize,
    unused_terminals: usize,
    has_unusual_start: bool,
    unreachable_heads: usize,
    guesses: usize,
}

impl Oddities {
    fn of(reading: &Guessed<Grammar>, alphabet: &Names) -> Oddities {
        let grammar = &reading.value;
        let heads = Heads::of(grammar);
        let reachable = Marking::new(grammar, Property::Reachable);
        let (with_rules, ruleless): (Vec<_>, Vec<_>) =
            grammar.used_variables().into_iter().partition(|&variable| heads.contains(variable));
        let unused = alphabet.iter().filter(|name| !grammar.terminals().contains(name));
        Oddities {
            foreign_characters: foreign_characters(grammar, alphabet),
            ruleless_variables: ruleless.len(),
            unused_terminals: unused.count(),
            has_unusual_start: !starts::is_usual_start(grammar.name(grammar.start)),
            unreachable_heads: with_rules.into_iter().filter(|&head| !reachable.has(head)).count(),
            guesses: reading.guesses.len(),
        }
    }
}

/// The readings that are worth a comparison of words, the one that makes most sense first.
fn likeliest(mut readings: Vec<Guessed<Grammar>>, alphabet: &Names) -> Vec<Guessed<Grammar>> {
    readings.retain(|reading| !orphans_a_head(reading));
    readings.sort_by_cached_key(|reading| Oddities::of(reading, alphabet));
    let foreign = |reading: &Guessed<Grammar>| foreign_characters(&reading.value, alphabet);
    let fewest_foreign = readings.first().map_or(0, foreign);
    readings.retain(|reading| foreign(reading) == fewest_foreign);
    readings.truncate(MOST_READINGS);
    readings
}

/// Whether a head other than the start is taken apart in all bodies. Its rules would then have been
/// written for nothing.
fn orphans_a_head(reading: &Guessed<Grammar>) -> bool {
    let start = reading.value.name(reading.value.start);
    reading.guesses.iter().any(|guess| matches!(guess, Guess::Apart(head) if head != start))
}
