//! What `scripts/bench` times in the browser. Each function returns its answer, to be compared with
//! the peers'.

use cflab_core::cyk::{Cell, Table, Trace};
use cflab_core::grammar::{Grammar, Symbol};
use cflab_core::language::{Comparison, Equality, Language};
use cflab_core::notation::{Word, decode, read_grammar, read_pda};
use cflab_core::parsing::{self, Analysis, Method};
use cflab_core::pumping::{BlockWord, prove};
use cflab_core::tree::{Forest, Parser};
use wasm_bindgen::prelude::*;

fn readable<Value>(value: Option<Value>) -> Result<Value, JsError> {
    value.ok_or_else(|| JsError::new("The text could not be read."))
}

/// A grammar in Chomsky normal form with at most 32 variables, and a word.
#[wasm_bindgen]
pub struct Cyk {
    grammar: Grammar,
    word: Word,
}

#[wasm_bindgen]
impl Cyk {
    #[wasm_bindgen(constructor)]
    pub fn new(grammar: &str, word: &str) -> Result<Cyk, JsError> {
        let grammar = readable(read_grammar(grammar).value)?;
        Ok(Cyk { word: Word::read(word, grammar.terminals())?, grammar })
    }

    pub fn table(&self) -> Result<bool, JsError> {
        let whole = Cell { start: 0, end: self.word.len() };
        Ok(Table::fill(&self.grammar, &self.word)?.has(self.grammar.start(), whole))
    }

    pub fn triple_loop(&self) -> bool {
        self.masks()[self.word.len()] >> self.grammar.start().index() & 1 == 1
    }

    /// Whether the two ways agree on every entry of every cell.
    pub fn tables_agree(&self) -> Result<bool, JsError> {
        let (table, masks, length) =
            (Table::fill(&self.grammar, &self.word)?, self.masks(), self.word.len());
        let mut cells =
            (0..length).flat_map(|start| (start + 1..=length).map(move |end| Cell { start, end }));
        let mask =
            |cell: Cell| table.entries(cell).map(|variable| 1 << variable.index()).sum::<u32>();
        Ok(cells.all(|cell| mask(cell) == masks[cell.start * (length + 1) + cell.end]))
    }

    /// The table, and the tree and derivation that the trace adds to it. Steps are worked out when
    /// asked for.
    pub fn trace_bytes(&self) -> Result<usize, JsError> {
        let trace = Trace::new(self.grammar.clone(), self.word.clone())?;
        let nodes = trace.tree().map_or(&[][..], |tree| tree.nodes());
        let children: usize = nodes.iter().map(|node| size_of_val(&node.children[..])).sum();
        Ok(trace.table().bytes() + size_of_val(nodes) + children + size_of_val(trace.derivation()))
    }

    /// The textbook's loops, with the variables of a cell as the bits of one number.
    fn masks(&self) -> Vec<u32> {
        let (length, width) = (self.word.len(), self.word.len() + 1);
        let mut masks = vec![0_u32; width * width];
        let mut pairs: Vec<[u32; 3]> = Vec::new();
        for rule in self.grammar.rules() {
            let head = 1 << rule.head.index();
            match rule.body[..] {
                [Symbol::Variable(left), Symbol::Variable(right)] => {
                    pairs.push([head, 1 << left.index(), 1 << right.index()]);
                }
                [Symbol::Terminal(terminal)] => (0..length)
                    .filter(|&at| self.word.terminals()[at] == Some(terminal))
                    .for_each(|at| masks[at * width + at + 1] |= head),
                _ => {}
            }
        }
        triple_loop(&mut masks, length, &pairs);
        masks
    }
}

/// Written without iterators, which a build for size does not inline: the baseline must not be
/// slowed by that.
fn triple_loop(masks: &mut [u32], length: usize, pairs: &[[u32; 3]]) {
    let (width, mut span) = (length + 1, 2);
    while span <= length {
        let mut start = 0;
        while start + span <= length {
            let (end, mut middle, mut found) = (start + span, start + 1, 0);
            while middle < end {
                let (first, second, mut rules) =
                    (masks[start * width + middle], masks[middle * width + end], pairs);
                while let [[head, left, right], rest @ ..] = rules {
                    if first & left != 0 && second & right != 0 {
                        found |= head;
                    }
                    rules = rest;
                }
                middle += 1;
            }
            masks[start * width + end] = found;
            start += 1;
        }
        span += 1;
    }
}

/// Reads a grammar file and counts the trees of each line of `sentences`.
#[wasm_bindgen]
pub fn count_trees(file: &[u8], sentences: &str) -> Result<String, JsError> {
    let parser = Parser::new(&readable(read_grammar(&decode(file)?).value)?);
    let mut counts = Vec::new();
    for sentence in sentences.lines() {
        counts.push(
            Forest::new(&parser, &Word::read(sentence, parser.grammar().terminals())?)?
                .count()
                .to_string(),
        );
    }
    Ok(counts.join(" "))
}

#[wasm_bindgen]
pub fn pda_accepts(machine: &str, word: &str) -> Result<bool, JsError> {
    let pda = readable(read_pda(machine).value)?;
    Ok(pda.accepts(&Word::read(word, pda.inputs())?)?)
}

#[wasm_bindgen]
pub fn languages_agree(first: &str, second: &str, length: usize) -> Result<bool, JsError> {
    let mut comparison = Comparison::new(
        &readable(Language::read(first).value)?,
        &readable(Language::read(second).value)?,
    )?;
    (0..=length).try_fold(true, |agree, _| Ok(comparison.next_length()?.agrees() && agree))
}

/// Whether the set is proved not to be context-free, by `word` if that is not empty.
#[wasm_bindgen]
pub fn is_proved(set: &str, word: &str) -> Result<bool, JsError> {
    let z = BlockWord::read(word).ok();
    Ok(prove(&readable(Language::read(set).value)?, z.as_ref(), None)
        .is_ok_and(|argument| argument.is_proof()))
}

/// The length of a shortest word that tells the two apart, or `equal`, or `open`.
#[wasm_bindgen]
pub fn equality(first: &str, second: &str) -> Result<String, JsError> {
    let equality = Equality::decide(
        &readable(Language::read(first).value)?,
        &readable(Language::read(second).value)?,
    );
    Ok(match equality.as_ref().map(Equality::first_witness) {
        Some(Some((_, witness))) => witness.length().to_string(),
        Some(None) => "equal".to_owned(),
        None => "open".to_owned(),
    })
}

/// Reads the grammar, and counts the states and the conflicts of its LALR(1) table.
#[wasm_bindgen]
pub fn lalr_verdict(grammar: &str) -> Result<String, JsError> {
    let table = parsing::Table::new(
        &Analysis::new(&readable(read_grammar(grammar).value)?)?,
        Method::Lalr1,
    )?;
    Ok(format!(
        "{} rules, {} states, {} conflicts",
        table.analysis().start_rule(),
        table.rows().len(),
        table.conflicts().len()
    ))
}
