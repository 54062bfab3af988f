//! For each rule, a shortest word whose derivation uses it.

use super::{Grammar, Rule, Symbol};

/// Longer words are not looked for. They can be exponentially long.
const LONGEST: usize = 300;

/// The terminals to the left and right of a variable, in a derivation from the start.
#[derive(Clone, Default)]
struct Context {
    left: Vec<Symbol>,
    right: Vec<Symbol>,
}

impl Context {
    fn len(&self) -> usize {
        self.left.len() + self.right.len()
    }
}

/// What it takes to build a shortest word around any rule. An entry is `None` if there is none
/// within `LONGEST`.
pub(crate) struct ShortestWords {
    /// A shortest word that each variable derives.
    words: Vec<Option<Vec<Symbol>>>,
    /// A shortest context of each variable.
    contexts: Vec<Option<Context>>,
}

impl ShortestWords {
    pub fn new(grammar: &Grammar) -> ShortestWords {
        let count = grammar.variable_count();
        let mut shortest = ShortestWords { words: vec![None; count], contexts: vec![None; count] };
        // Contexts are made of words, so the words are settled first.
        while shortest.shorten_words(grammar) {}
        shortest.contexts[grammar.start.index()] = Some(Context::default());
        while shortest.shorten_contexts(grammar) {}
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

    /// Tries each variable of each body once, and says whether a context got shorter.
    fn shorten_contexts(&mut self, grammar: &Grammar) -> bool {
        let mut has_changed = false;
        for rule in grammar.rules.iter().filter(|rule| rule.body.len() <= LONGEST) {
            for (position, symbol) in rule.body.iter().enumerate() {
                let Some(variable) = symbol.variable() else { continue };
                let Some(context) = self.context_in(rule, position) else { continue };
                let best = &mut self.contexts[variable.index()];
                if context.len() < best.as_ref().map_or(LONGEST, Context::len) {
                    *best = Some(context);
                    has_changed = true;
                }
            }
        }
        has_changed
    }

    /// The shortest context so far for this position of the rule's body.
    fn context_in(&self, rule: &Rule, position: usize) -> Option<Context> {
        let outer = self.contexts[rule.head.index()].as_ref()?;
        let before = self.of_form(&rule.body[..position])?;
        let after = self.of_form(&rule.body[position + 1..])?;
        Some(Context {
            left: [&outer.left[..], &before].concat(),
            right: [&after[..], &outer.right].concat(),
        })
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

    /// A shortest word whose derivation uses the rule. `None` if the rule is useless, or only long
    /// words use it.
    pub fn through(&self, rule: &Rule) -> Option<Vec<Symbol>> {
        let context = self.contexts[rule.head.index()].as_ref()?;
        let middle = self.of_form(&rule.body)?;
        Some([&context.left[..], &middle, &context.right].concat())
    }
}
