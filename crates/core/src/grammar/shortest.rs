//! For each variable, a shortest word that it derives.

use super::{Grammar, Symbol};

/// Longer words are not looked for. They can be exponentially long.
const LONGEST: usize = 300;

pub(crate) struct ShortestWords {
    /// For each variable; `None` if it has no word within `LONGEST`.
    words: Vec<Option<Vec<Symbol>>>,
}

impl ShortestWords {
    pub fn new(grammar: &Grammar) -> ShortestWords {
        let mut shortest = ShortestWords { words: vec![None; grammar.variable_count()] };
        while shortest.shorten_words(grammar) {}
        shortest
    }

    /// Tries each rule once, and says whether a word got shorter.
    fn shorten_words(&mut self, grammar: &Grammar) -> bool {
        let mut has_changed = false;
        for rule in &grammar.rules {
            let Some(word) = self.of_form(&rule.body) else { continue };
            let best = &mut self.words[rule.head.index()];
            if best.as_ref().is_none_or(|best| word.len() < best.len()) {
                *best = Some(word);
                has_changed = true;
            }
        }
        has_changed
    }

    /// A shortest word that a sentential form derives. `None` if it has none, or only long ones.
    pub fn of_form(&self, form: &[Symbol]) -> Option<Vec<Symbol>> {
        let mut word = Vec::new();
        for &symbol in form {
            match symbol.variable() {
                Some(variable) => word.extend(self.words[variable.index()].as_ref()?),
                None => word.push(symbol),
            }
            if word.len() > LONGEST {
                return None;
            }
        }
        Some(word)
    }
}
