//! Seeded property tests against brute force, and the cases that once went wrong.

#![allow(deprecated, reason = "released functions must keep working")]

mod brackets;
mod builders;
mod by_hand;
mod closure;
mod counterexamples;
mod coverage;
mod cyk;
mod drills;
mod equality;
mod examination;
mod exercises;
mod game;
mod jflap;
mod lectures;
mod lemma;
mod links;
mod marker;
mod non_closure;
mod normal_forms;
mod notation;
mod oracle;
mod parsing;
mod passages;
mod pda;
mod practice;
mod proof_answers;
mod proof_claims;
mod proofs;
mod prose;
mod pumping;
mod random;
mod rejection;
mod robustness;
mod searches;
mod sentences;
mod sets;
mod spellings;
mod survey;
mod textbook_passes;
mod trees;
mod triples;
mod unambiguity;
mod whole_claims;

use cflab_core::grammar::Grammar;
use cflab_core::notation::{Word, read_grammar, read_pda};
use cflab_core::pda::Pda;

fn grammar(text: &str) -> Grammar {
    let reading = read_grammar(text);
    reading.value.unwrap_or_else(|| panic!("{text:?}: {:?}", reading.report.diagnostics))
}

fn machine(text: &str) -> Pda {
    let reading = read_pda(text);
    reading.value.unwrap_or_else(|| panic!("{text:?}: {:?}", reading.report.diagnostics))
}

fn word(text: &str, grammar: &Grammar) -> Word {
    Word::read(text, grammar.terminals()).unwrap()
}
