//! Random strings and grammars, and the tests that several kinds of exercise put them to.

use crate::grammar::{Grammar, GrammarBuilder, Marking, Property};
use crate::notation::Reading;
use fastrand::Rng;
use std::ops::RangeInclusive;

/// One of the options. An option that is listed twice is twice as likely.
pub fn pick<'a>(rng: &mut Rng, options: &[&'a str]) -> &'a str {
    // A `usize` would be drawn differently in WebAssembly than elsewhere.
    let index = rng.u32(..options.len() as u32);
    options[index as usize]
}

/// Draws a length, and then so many symbols.
pub fn string(rng: &mut Rng, symbols: &[&str], lengths: RangeInclusive<u32>) -> String {
    let mut string = String::new();
    for _ in 0..rng.u32(lengths) {
        string += pick(rng, symbols);
    }
    string
}

/// Draws `count` strings, one after the other.
pub fn strings(
    rng: &mut Rng,
    count: usize,
    symbols: &[&str],
    lengths: RangeInclusive<u32>,
) -> Vec<String> {
    let mut strings = Vec::new();
    for _ in 0..count {
        strings.push(string(rng, symbols, lengths.clone()));
    }
    strings
}

/// A grammar with the start `S`, and its text. The grammar is built directly and not read from the
/// text, so that a change in the reader cannot change the exercise of a seed.
pub struct Candidate {
    pub grammar: Grammar,
    pub text: String,
}

/// The two rules of one variable. Each letter of a body is a symbol.
pub struct Line<'a> {
    pub head: &'a str,
    pub bodies: [String; 2],
}

impl Candidate {
    pub fn of(lines: &[Line]) -> Option<Candidate> {
        let mut builder = GrammarBuilder::new("S");
        let mut printed = Vec::new();
        for Line { head, bodies } in lines {
            for body in bodies {
                let letters: Vec<&str> = (0..body.len()).map(|at| &body[at..=at]).collect();
                builder.rule(head, &letters);
            }
            let [first, second] =
                bodies.each_ref().map(|body| if body.is_empty() { "ε" } else { body });
            printed.push(format!("{head} -> {first} | {second}"));
        }
        Some(Candidate { grammar: builder.build().ok()?, text: printed.join("\n") })
    }
}

/// A grammar over a and b in which each head has a body of two or three symbols, and a second of
/// one of these lengths. `None` as soon as a head gets a body twice, or itself as a body.
pub fn two_bodies_each(
    rng: &mut Rng,
    heads: &[&str],
    second_lengths: RangeInclusive<u32>,
) -> Option<Candidate> {
    let symbols = [heads, &["a", "b", "a", "b"]].concat();
    let mut lines = Vec::new();
    for &head in heads {
        let first = string(rng, &symbols, 2..=3);
        let second = string(rng, &symbols, second_lengths.clone());
        if first == second || second == head {
            return None;
        }
        lines.push(Line { head, bodies: [first, second] });
    }
    Candidate::of(&lines)
}

/// The value that was read from a text; `None` if the reader had any error or warning.
pub fn without_doubts<T>(reading: Reading<T>) -> Option<T> {
    if reading.report.diagnostics.is_empty() { reading.value } else { None }
}

pub fn has_no_useless_variable(grammar: &Grammar) -> bool {
    let all_have =
        |property| Marking::new(grammar, property).order().len() == grammar.variable_count();
    all_have(Property::Generating) && all_have(Property::Reachable)
}
