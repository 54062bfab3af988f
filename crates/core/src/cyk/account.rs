//! For a rejected word: which of its parts some variable does derive.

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
        Account { parts: self.fewest_parts(), longest_word: self.longest_word() }
    }

    fn fewest_parts(&self) -> Vec<Cell> {
        let word_length = self.word.len();
        // For each position, the best way to cut up the rest of the word, found from the right.
        let mut best = vec![Cutting { part_count: 0, first_end: word_length }; word_length + 1];
        for start in (0..word_length).rev() {
            // One symbol is a part even if no variable derives it.
            best[start] =
                Cutting { part_count: best[start + 1].part_count + 1, first_end: start + 1 };
            for end in start + 2..=word_length {
                let part_count = best[end].part_count + 1;
                // Of equally good ways, the one with the longer first part wins.
                if part_count <= best[start].part_count && self.table.has_entry(Cell { start, end })
                {
                    best[start] = Cutting { part_count, first_end: end };
                }
            }
        }

        let mut parts = Vec::new();
        let mut start = 0;
        while start < word_length {
            let end = best[start].first_end;
            parts.push(Cell { start, end });
            start = end;
        }
        parts
    }

    fn longest_word(&self) -> Option<Cell> {
        let word_length = self.word.len();
        let lengths = (1..=word_length).rev();
        let mut cells = lengths.flat_map(|length| Cell::row(length, word_length));
        cells.find(|&cell| self.table.has(self.grammar.start, cell))
    }
}

/// A way to cut the word into parts, from some position on.
#[derive(Clone, Copy)]
struct Cutting {
    part_count: usize,
    /// Where the first part ends.
    first_end: usize,
}
