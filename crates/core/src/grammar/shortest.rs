//! For each rule, a shortest word whose derivation uses it.

use super::{Grammar, Rule, Symbol};

/// Longer words are not looked for. They can be exponentially long.
const LONGEST: usize = 300;

pub(crate) struct ShortestWords {
    /// What each variable derives.
    words: Vec<Option<Vec<Symbol>>>,
    /// What stands to the left and right of each variable, in a derivation from the start.
    contexts: Vec<Option<[Vec<Symbol>; 2]>>,
}

impl ShortestWords {
    pub fn new(grammar: &Grammar) -> ShortestWords {
        let count = grammar.variable_count();
        let mut shortest = ShortestWords { words: vec![None; count], contexts: vec![None; count] };
        while shortest.shorten_words(grammar) {}
        shortest.contexts[grammar.start.index()] = Some(Default::default());
        while shortest.shorten_contexts(grammar) {}
        shortest
    }

    fn shorten_words(&mut self, grammar: &Grammar) -> bool {
        let mut has_changed = false;
        for rule in &grammar.rules {
            if let Some(word) = self.of_form(&rule.body)
                && self.words[rule.head.index()]
                    .as_ref()
                    .is_none_or(|known| word.len() < known.len())
            {
                self.words[rule.head.index()] = Some(word);
                has_changed = true;
            }
        }
        has_changed
    }

    fn shorten_contexts(&mut self, grammar: &Grammar) -> bool {
        let length = |context: &[Vec<Symbol>; 2]| context[0].len() + context[1].len();
        let mut has_changed = false;
        for rule in grammar.rules.iter().filter(|rule| rule.body.len() <= LONGEST) {
            for (at, symbol) in rule.body.iter().enumerate() {
                if let Some(variable) = symbol.variable()
                    && let Some(context) = self.context_in(rule, at)
                    && length(&context)
                        < self.contexts[variable.index()].as_ref().map_or(LONGEST, length)
                {
                    self.contexts[variable.index()] = Some(context);
                    has_changed = true;
                }
            }
        }
        has_changed
    }

    fn context_in(&self, rule: &Rule, at: usize) -> Option<[Vec<Symbol>; 2]> {
        let [left, right] = self.contexts[rule.head.index()].as_ref()?;
        let (before, after) =
            (self.of_form(&rule.body[..at])?, self.of_form(&rule.body[at + 1..])?);
        Some([[&left[..], &before].concat(), [&after[..], right].concat()])
    }

    /// A shortest word that a sentential form derives.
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

    /// `None` for a useless rule.
    pub fn through(&self, rule: &Rule) -> Option<Vec<Symbol>> {
        let [left, right] = self.contexts[rule.head.index()].as_ref()?;
        Some([&left[..], &self.of_form(&rule.body)?, right].concat())
    }
}
