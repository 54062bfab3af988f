//! Exercises on a pushdown automaton.
//!
//! Each function `for_…` draws one random candidate, and returns `None` unless it is as the
//! function's comment describes.

use super::Exercise;
use super::random::{pick, strings, without_doubts};
use crate::device::Device;
use crate::grammar::Size;
use crate::notation::read_pda;
use crate::word::Word;
use fastrand::Rng;
use std::ops::RangeInclusive;

/// A deterministic machine, and a word whose accepting run passes all its states and piles up the
/// stack.
pub fn for_pda(rng: &mut Rng) -> Option<Exercise> {
    const WORDS_PER_MACHINE: usize = 40;
    let letters = ["a", "b", "c"];
    let arrows = [("q0", "q0"), ("q0", "q0"), ("q0", "q1"), ("q1", "q1"), ("q1", "q1")];
    let mut text = "start: q0\naccept: q2\nstack: Z".to_owned();
    for (from, to) in arrows {
        // The stack grows in q0, and is taken down in q1.
        let is_growing = to == "q0";
        let pop = if is_growing { "ε" } else { pick(rng, &["A", "B"]) };
        let pushes: &[&str] =
            if is_growing { &["A", "B", "AB", "AA", "BA"] } else { &["ε", "ε", "ε", "B"] };
        let push = pick(rng, pushes);
        let read = pick(rng, &letters);
        text += &format!("\n{from}, {read}, {pop} -> {to}, {push}");
    }
    text += "\nq1, ε, Z -> q2, Z";

    let pda = without_doubts(read_pda(&text))?;
    // There should be a move for each arrow, and the one that accepts. The reader drops repeats.
    let has_repeated_move = pda.moves().len() != arrows.len() + 1;
    if has_repeated_move || pda.conflicts().next().is_some() {
        return None;
    }
    let words = strings(rng, WORDS_PER_MACHINE, &letters, 5..=6);
    let is_accepted = |word: &String| {
        Word::read(word, pda.inputs()).and_then(|word| pda.accepts(&word)) == Ok(true)
    };
    let word = words.into_iter().find(is_accepted)?;
    Some(Exercise { text, word })
}

/// A move for which it is still open what it reads, and which of some strings it pushes.
struct OpenMove {
    from: &'static str,
    pop: &'static str,
    to: &'static str,
    pushes: [&'static str; 3],
}

/// A machine for the triple construction: it has two states, moves that pop one symbol each, and an
/// infinite language with a small grammar.
pub fn for_triples(rng: &mut Rng) -> Option<Exercise> {
    const RULES_IN_RESULT: RangeInclusive<usize> = 6..=9;
    let moves = [
        OpenMove { from: "p", pop: "Z", to: "p", pushes: ["AZ", "AZ", "A"] },
        OpenMove { from: "p", pop: "A", to: "p", pushes: ["AA", "AA", "A"] },
        OpenMove {
            from: "p", pop: pick(rng, &["A", "A", "Z"]), to: "q", pushes: ["ε", "ε", "A"]
        },
        OpenMove {
            from: "q", pop: "A", to: pick(rng, &["q", "q", "p"]), pushes: ["ε", "ε", "ε"]
        },
        OpenMove {
            from: "q", pop: "Z", to: pick(rng, &["q", "q", "p"]), pushes: ["ε", "ε", "Z"]
        },
    ];
    let mut text = "start: p\naccept: empty stack\nstack: Z".to_owned();
    for OpenMove { from, pop, to, pushes } in moves {
        let reads: &[&str] =
            if from == "p" && to == "p" { &["a", "b"] } else { &["a", "b", "c", "ε"] };
        let read = pick(rng, reads);
        let push = pick(rng, &pushes);
        text += &format!("\n{from}, {read}, {pop} -> {to}, {push}");
    }

    let pda = read_pda(&text).value?;
    let grammar = Device::Pda(pda).to_grammar().ok()?;
    if !RULES_IN_RESULT.contains(&grammar.rules().len()) || Size::of(&grammar) != Size::Infinite {
        return None;
    }
    Some(Exercise::without_word(text))
}
