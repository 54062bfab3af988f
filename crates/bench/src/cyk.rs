//! The core's CYK table, and the textbook's triple loop as a baseline for it.

use crate::reading::readable;
use cflab_core::cyk::{Cell, Table, Trace};
use cflab_core::grammar::{CnfGrammar, Grammar, Symbol, Variable};
use cflab_core::notation::{Word, read_grammar};
use wasm_bindgen::prelude::*;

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
        let word = Word::read(word, grammar.terminals())?;
        Ok(Cyk { grammar, word })
    }

    /// Whether the word is in the language, by the core's table.
    pub fn table(&self) -> Result<bool, JsError> {
        let table = Table::fill(&self.grammar, &self.word)?;
        Ok(table.has(self.grammar.start(), self.whole()))
    }

    /// Whether the word is in the language, by the baseline.
    pub fn triple_loop(&self) -> bool {
        let baseline = Baseline::fill(&self.grammar, &self.word);
        baseline.mask(self.whole()) & mask_of(self.grammar.start()) != 0
    }

    /// Whether the two ways agree on every entry of every cell.
    pub fn tables_agree(&self) -> Result<bool, JsError> {
        let table = Table::fill(&self.grammar, &self.word)?;
        let baseline = Baseline::fill(&self.grammar, &self.word);
        let length = self.word.len();
        for start in 0..length {
            for end in start + 1..=length {
                let cell = Cell { start, end };
                let mask: u32 = table.entries(cell).map(mask_of).sum();
                if mask != baseline.mask(cell) {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    /// The memory of the table, and of the tree and derivation that the trace adds to it. Steps
    /// take none, as they are worked out when asked for.
    pub fn trace_bytes(&self) -> Result<usize, JsError> {
        let trace = Trace::of(CnfGrammar::new(self.grammar.clone())?, self.word.clone())?;
        let mut bytes = trace.table().bytes() + size_of_val(trace.derivation());
        if let Some(tree) = trace.tree() {
            for node in tree.nodes() {
                bytes += size_of_val(node) + size_of_val(node.children.as_slice());
            }
        }
        Ok(bytes)
    }

    fn whole(&self) -> Cell {
        Cell { start: 0, end: self.word.len() }
    }
}

/// A mask is a set of variables, with a bit for each. This one holds a single variable.
fn mask_of(variable: Variable) -> u32 {
    1 << variable.index()
}

/// A rule `A → BC`, by the masks of its three variables.
struct BinaryRule {
    head: u32,
    left: u32,
    right: u32,
}

/// The textbook's table, with a mask for each cell.
struct Baseline {
    /// By start, and then by end.
    masks: Vec<u32>,
    /// The number of ends for each start.
    width: usize,
}

impl Baseline {
    fn fill(grammar: &Grammar, word: &Word) -> Baseline {
        let width = word.len() + 1;
        let mut masks = vec![0; width * width];
        let mut binary_rules = Vec::new();
        for rule in grammar.rules() {
            let head = mask_of(rule.head);
            match rule.body[..] {
                [Symbol::Variable(left), Symbol::Variable(right)] => {
                    binary_rules.push(BinaryRule {
                        head,
                        left: mask_of(left),
                        right: mask_of(right),
                    });
                }
                [Symbol::Terminal(terminal)] => {
                    for (start, &symbol) in word.terminals().iter().enumerate() {
                        if symbol == Some(terminal) {
                            masks[start * width + start + 1] |= head;
                        }
                    }
                }
                _ => {}
            }
        }
        triple_loop(&mut masks, word.len(), &binary_rules);
        Baseline { masks, width }
    }

    fn mask(&self, cell: Cell) -> u32 {
        self.masks[cell.start * self.width + cell.end]
    }
}

/// Fills the cells of two symbols and more, the shorter ones first.
///
/// It is written without iterators, which a build for size does not inline: the baseline must not
/// be slowed by that.
fn triple_loop(masks: &mut [u32], word_length: usize, rules: &[BinaryRule]) {
    let width = word_length + 1;
    let mut length = 2;
    while length <= word_length {
        let mut start = 0;
        while start + length <= word_length {
            let end = start + length;
            let mut heads = 0;
            let mut middle = start + 1;
            while middle < end {
                let left_cell = masks[start * width + middle];
                let right_cell = masks[middle * width + end];
                let mut untried = rules;
                while let [rule, rest @ ..] = untried {
                    if left_cell & rule.left != 0 && right_cell & rule.right != 0 {
                        heads |= rule.head;
                    }
                    untried = rest;
                }
                middle += 1;
            }
            masks[start * width + end] = heads;
            start += 1;
        }
        length += 1;
    }
}
