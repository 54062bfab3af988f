//! What does parse of a word that is rejected.

use super::{Cell, Trace};

/// How near a rejected word comes to being in the language.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Account {
    /// The word cut into as few parts as possible that each have a variable, or are one symbol
    /// without any.
    pub parts: Vec<Cell>,
    /// The first of the longest non-empty parts that are themselves words of the language.
    pub longest_word: Option<Cell>,
}

impl Trace {
    /// Works out which parts of the word do parse.
    pub fn account(&self) -> Account {
        Account::new(self)
    }
}

impl Account {
    fn new(trace: &Trace) -> Account {
        let length = trace.word.len();
        // For each position: the fewest parts that cover the rest, and where the first of them
        // ends.
        let mut best = vec![(0, length); length + 1];
        for start in (0..length).rev() {
            best[start] = (best[start + 1].0 + 1, start + 1);
            for end in start + 2..=length {
                if best[end].0 < best[start].0
                    && trace.table.entries(Cell { start, end }).next().is_some()
                {
                    best[start] = (best[end].0 + 1, end);
                }
            }
        }
        let part_from = |start: usize| (start < length).then(|| Cell { start, end: best[start].1 });
        let parts = std::iter::successors(part_from(0), |part| part_from(part.end)).collect();
        let mut cells = (1..=length).rev().flat_map(|size| {
            (0..=length - size).map(move |start| Cell { start, end: start + size })
        });
        Account {
            parts,
            longest_word: cells.find(|&cell| trace.table.has(trace.grammar.start, cell)),
        }
    }
}
