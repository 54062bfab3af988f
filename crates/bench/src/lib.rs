//! What `scripts/bench` times in the browser. Each function returns its answer, to be compared with
//! the peers'.

pub mod cyk;
mod reading;

use cflab_core::language::{Comparison, Equality};
use cflab_core::notation::{Word, decode, read_grammar, read_pda};
use cflab_core::parsing::{Analysis, Method, Table};
use cflab_core::pumping::{BlockWord, prove};
use cflab_core::tree::{Forest, Parser};
use cflab_problems::kinds::Design;
use cflab_problems::{Answers, Credit, Kind, Questions};
use reading::{read_language, readable};
use wasm_bindgen::prelude::*;

/// Reads a grammar file and counts the trees of each line of `sentences`.
#[wasm_bindgen]
pub fn count_trees(file: &[u8], sentences: &str) -> Result<String, JsError> {
    let grammar = readable(read_grammar(&decode(file)?).value)?;
    let parser = Parser::new(&grammar);
    let mut counts = Vec::new();
    for sentence in sentences.lines() {
        let word = Word::read(sentence, grammar.terminals())?;
        let forest = Forest::new(&parser, &word)?;
        counts.push(forest.count().to_string());
    }
    Ok(counts.join(" "))
}

#[wasm_bindgen]
pub fn pda_accepts(machine: &str, word: &str) -> Result<bool, JsError> {
    let pda = readable(read_pda(machine).value)?;
    let word = Word::read(word, pda.inputs())?;
    Ok(pda.accepts(&word)?)
}

/// Whether both have the same words up to this length. It compares every length, also after a
/// difference.
#[wasm_bindgen]
pub fn languages_agree(first: &str, second: &str, length: usize) -> Result<bool, JsError> {
    let mut comparison = Comparison::new(&read_language(first)?, &read_language(second)?)?;
    let mut all_agree = true;
    for _ in 0..=length {
        if !comparison.next_length()?.agrees() {
            all_agree = false;
        }
    }
    Ok(all_agree)
}

/// Whether the set is proved not to be context-free, by `word` if that is not empty.
#[wasm_bindgen]
pub fn is_proved(set: &str, word: &str) -> Result<bool, JsError> {
    let z = BlockWord::read(word).ok();
    let language = read_language(set)?;
    Ok(prove(&language, z.as_ref(), None).is_ok_and(|argument| argument.is_proof()))
}

/// The length of a shortest word that tells the two apart, or `equal`, or `open`.
#[wasm_bindgen]
pub fn equality(first: &str, second: &str) -> Result<String, JsError> {
    let Some(equality) = Equality::decide(&read_language(first)?, &read_language(second)?) else {
        return Ok("open".to_owned());
    };
    match equality.first_witness() {
        Some((_side, witness)) => Ok(witness.length().to_string()),
        None => Ok("equal".to_owned()),
    }
}

/// Marks answers to one exercise, and counts the right ones. Form feeds stand between the answers.
#[wasm_bindgen]
pub fn right_answers(reference: &str, answers: &str) -> Result<usize, JsError> {
    let exercise = Design::new("", &read_language(reference)?, &[]);
    let mut right_count = 0;
    for answer in answers.split('\x0c') {
        let question = exercise.questions(&Answers::default().with(0, answer))?;
        match question.marks()[0].credit {
            Credit::Right => right_count += 1,
            Credit::Wrong => {}
            _ => return Err(JsError::new("An answer was not marked.")),
        }
    }
    Ok(right_count)
}

/// Reads the grammar, and counts the states and the conflicts of its LALR(1) table.
#[wasm_bindgen]
pub fn lalr_verdict(grammar: &str) -> Result<String, JsError> {
    let grammar = readable(read_grammar(grammar).value)?;
    let table = Table::new(&Analysis::new(&grammar)?, Method::Lalr1)?;
    let rule_count = grammar.rules().len();
    let state_count = table.rows().len();
    let conflict_count = table.conflicts().len();
    Ok(format!("{rule_count} rules, {state_count} states, {conflict_count} conflicts"))
}
