//! Reads a configuration that a student has typed, like `(q1, abb, AZ)`.

use crate::notation::{might_spell_empty, plain_spelling};
use crate::pda::{Configuration, Pda};
use crate::word::Word;

const SPELLINGS_OF_EMPTY: [&str; 5] = ["ε", "λ", "eps", "epsilon", "lambda"];

/// The spelling in which answers are compared: without gaps and the marks of subscripts, and with
/// nothing for ε.
pub(super) fn loose_spelling(text: &str) -> String {
    let is_kept = |&c: &char| !c.is_whitespace() && !"_{}".contains(c);
    let text: String = plain_spelling(text).chars().filter(is_kept).collect();
    if SPELLINGS_OF_EMPTY.contains(&text.as_str()) { String::new() } else { text }
}

/// The three parts of a configuration, in loose spelling.
pub(super) struct Fields {
    pub state: String,
    /// What is left of the word.
    pub rest: String,
    /// With its top on the left.
    pub stack: String,
}

impl Fields {
    pub fn of(pda: &Pda, configuration: &Configuration, word: &Word) -> Fields {
        let top_first = configuration.stack.iter().rev();
        let stack: String = top_first.map(|&symbol| pda.stack_symbol_name(symbol)).collect();
        Fields {
            state: loose_spelling(pda.state_name(configuration.state)),
            rest: loose_spelling(&word.names()[configuration.position..].concat()),
            stack: loose_spelling(&stack),
        }
    }

    /// In how many of the three parts they agree.
    pub fn agreement(&self, other: &Fields) -> usize {
        let agrees =
            [self.state == other.state, self.rest == other.rest, self.stack == other.stack];
        agrees.into_iter().filter(|&agrees| agrees).count()
    }

    fn joined(&self) -> String {
        [self.state.as_str(), &self.rest, &self.stack].join(",")
    }

    /// Takes `Q1` for the state `q1`, and `e` for ε, where they can mean nothing else.
    fn forgive_slips(&mut self, pda: &Pda) {
        let alike: Vec<String> =
            state_names(pda).filter(|name| name.eq_ignore_ascii_case(&self.state)).collect();
        if let [only] = &alike[..] {
            self.state.clone_from(only);
        }
        let stack_names = pda.stack_symbols().map(|symbol| pda.stack_symbol_name(symbol));
        let symbols: Vec<&str> = pda.inputs().iter().chain(stack_names).collect();
        for field in [&mut self.rest, &mut self.stack] {
            if might_spell_empty(field) && !symbols.contains(&field.as_str()) {
                field.clear();
            }
        }
    }
}

/// The names of all states, in loose spelling.
pub(super) fn state_names(pda: &Pda) -> impl Iterator<Item = String> {
    pda.states().map(|state| loose_spelling(pda.state_name(state)))
}

/// A configuration as the student has typed it.
pub(super) struct WrittenConfiguration {
    /// All of it in loose spelling, without brackets.
    text: String,
    /// `None` unless its commas cut it into three parts.
    pub fields: Option<Fields>,
}

impl WrittenConfiguration {
    pub fn read(pda: &Pda, answer: &str) -> WrittenConfiguration {
        let written = answer.trim().trim_start_matches(['⊢', ' ']);
        let in_brackets = written.strip_prefix('(').and_then(|inner| inner.strip_suffix(')'));
        let parts: Vec<String> =
            in_brackets.unwrap_or(written).split(',').map(loose_spelling).collect();
        match <[String; 3]>::try_from(parts) {
            Ok([state, rest, stack]) => {
                let mut fields = Fields { state, rest, stack };
                fields.forgive_slips(pda);
                WrittenConfiguration { text: fields.joined(), fields: Some(fields) }
            }
            Err(parts) => WrittenConfiguration { text: parts.join(","), fields: None },
        }
    }

    /// Whether the student has written this configuration. A name may hold commas, so the whole
    /// texts are compared, and not their parts.
    pub fn spells(&self, fields: &Fields) -> bool {
        self.text == fields.joined()
    }
}
