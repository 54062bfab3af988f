//! Exercises from a seed. Candidates are drawn until one is worth doing.
//!
//! A link may hold just a seed, so each must keep its exercise: neither the draws nor their order may change.

use crate::cyk::{Cell, Trace};
use crate::grammar::{CnfGrammar, Form, Marking, Property};
use crate::normal_form::{Convention, Conversion};
use crate::notation::{Reading, read_grammar, read_pda};
use crate::word::Word;
use fastrand::Rng;
use std::ops::RangeInclusive;

const MOST_CANDIDATES: usize = 20_000;

/// What an exercise practises.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExerciseKind {
    /// Filling a table, for a grammar in Chomsky normal form and a word.
    Cyk,
    /// Converting a grammar to that form.
    NormalForm,
    /// Following the run of a PDA on a word.
    Pda,
}

/// An exercise, as a student would type it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exercise {
    /// The grammar or the automaton.
    pub text: String,
    /// Empty where the exercise needs no word.
    pub word: String,
}

impl Exercise {
    /// The same on every machine and in every release. `None` if no candidate was worth doing.
    pub fn draw(kind: ExerciseKind, seed: u32) -> Option<Exercise> {
        let mut rng = Rng::with_seed(seed.into());
        let candidate = match kind {
            ExerciseKind::Cyk => for_cyk,
            ExerciseKind::NormalForm => for_normal_form,
            ExerciseKind::Pda => for_pda,
        };
        (0..MOST_CANDIDATES).find_map(|_| candidate(&mut rng))
    }
}

/// By `u32`, since `usize` would give other numbers in WebAssembly than elsewhere.
fn pick<'a>(rng: &mut Rng, options: &[&'a str]) -> &'a str {
    options[rng.u32(..options.len() as u32) as usize]
}

fn string(rng: &mut Rng, symbols: &[&str], lengths: RangeInclusive<u32>) -> String {
    (0..rng.u32(lengths)).map(|_| pick(rng, symbols)).collect()
}

fn without_doubts<T>(reading: Reading<T>) -> Option<T> {
    if reading.report.diagnostics.is_empty() { reading.value } else { None }
}

/// A table that is neither nearly empty nor nearly full.
fn for_cyk(rng: &mut Rng) -> Option<Exercise> {
    let variables = ["S", "A", "B", "C"];
    let last_bodies =
        [string(rng, &variables, 2..=2), "a".to_owned(), "b".to_owned(), pick(rng, &["a", "b"]).to_owned()];
    let mut lines = Vec::new();
    for (head, last_body) in variables.iter().zip(last_bodies) {
        lines.push(format!("{head} -> {} | {last_body}", string(rng, &variables, 2..=2)));
    }
    let (text, word) = (lines.join("\n"), string(rng, &["a", "b"], 5..=5));

    let grammar = CnfGrammar::new(without_doubts(read_grammar(&text))?).ok()?;
    let is_connected = Marking::new(&grammar, Property::Reachable).order().len() == variables.len();
    let symbols = Word::read(&word, grammar.terminals()).ok()?;
    let trace = Trace::of(grammar, symbols).ok()?;
    let mut cell_sizes = Vec::new();
    for start in 0..word.len() {
        for end in start + 2..=word.len() {
            cell_sizes.push(trace.table().entries(Cell { start, end }).count());
        }
    }
    let empty_cells = cell_sizes.iter().filter(|&&size| size == 0).count();
    let is_varied = (1..=3).contains(&empty_cells) && cell_sizes.contains(&2) && !cell_sizes.contains(&variables.len());
    if !is_connected || !is_varied || !word.contains("ab") {
        return None;
    }
    // Most words should be accepted, but not all.
    if trace.accepts() || rng.u32(..4) == 0 { Some(Exercise { text, word }) } else { None }
}

/// Every kind of fault occurs, and the result is small enough for paper.
fn for_normal_form(rng: &mut Rng) -> Option<Exercise> {
    const KINDS_OF_FAULT: usize = 4;
    let symbols = ["S", "A", "B", "A", "B", "a", "b", "a", "b"];
    let [s_1, s_2, a_1, b_1, b_2] = [2..=3, 1..=2, 2..=3, 1..=2, 1..=1].map(|lengths| string(rng, &symbols, lengths));
    let text = format!("S -> {s_1} | {s_2}\nA -> {a_1} | ε\nB -> {b_1} | {b_2}");

    let grammar = without_doubts(read_grammar(&text))?;
    let result_size = Conversion::chomsky(&grammar, &Convention::default()).ok()?.result().rules().len();
    let has_loop = grammar.rules().iter().any(|rule| rule.unit() == Some(rule.head));
    let has_every_fault = Form::Chomsky.faults(&grammar).len() == KINDS_OF_FAULT;
    if has_every_fault && !has_loop && (10..=18).contains(&result_size) {
        Some(Exercise { text, word: String::new() })
    } else {
        None
    }
}

/// A deterministic machine, and a word whose accepting run passes all its states and piles up the stack.
fn for_pda(rng: &mut Rng) -> Option<Exercise> {
    let letters = ["a", "b", "c"];
    let arrows = [("q0", "q0"), ("q0", "q0"), ("q0", "q1"), ("q1", "q1"), ("q1", "q1")];
    let mut text = "start: q0\naccept: q2\nstack: Z".to_owned();
    for (from, to) in arrows {
        let (pop, push) = if to == "q0" {
            ("ε", pick(rng, &["A", "B", "AB", "AA", "BA"]))
        } else {
            (pick(rng, &["A", "B"]), pick(rng, &["ε", "ε", "ε", "B"]))
        };
        text += &format!("\n{from}, {}, {pop} -> {to}, {push}", pick(rng, &letters));
    }
    text += "\nq1, ε, Z -> q2, Z";

    let pda = without_doubts(read_pda(&text))?;
    let has_repeated_move = pda.moves().len() != arrows.len() + 1;
    if has_repeated_move || pda.conflicts().next().is_some() {
        return None;
    }
    let words: Vec<String> = (0..40).map(|_| string(rng, &letters, 5..=6)).collect();
    let is_accepted = |word: &String| Word::read(word, pda.inputs()).and_then(|word| pda.accepts(&word)) == Ok(true);
    let word = words.into_iter().find(is_accepted)?;
    Some(Exercise { text, word })
}
