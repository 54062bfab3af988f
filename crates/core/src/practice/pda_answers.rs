//! Reads a configuration that a student has typed, like `(q1, abb, AZ)`.

use crate::notation::{might_spell_empty, plain_spelling};
use crate::pda::{Configuration, Pda};
use crate::word::Word;

const SPELLINGS_OF_EMPTY: [&str; 5] = ["ε", "λ", "eps", "epsilon", "lambda"];
/// What may stand before a configuration.
const TURNSTILES: [&str; 8] = ["⊢", "├", "|--", "|-", "->", "=>", "→", "⇒"];
const BRACKETS: [(char, char); 4] = [('(', ')'), ('[', ']'), ('<', '>'), ('⟨', '⟩')];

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
            let is_empty_sign =
                might_spell_empty(field) || ["-", "nothing"].contains(&field.as_str());
            if is_empty_sign && !symbols.contains(&field.as_str()) {
                field.clear();
            }
        }
    }
}

/// The names of all states, in loose spelling.
pub(super) fn state_names(pda: &Pda) -> impl Iterator<Item = String> {
    pda.states().map(|state| loose_spelling(pda.state_name(state)))
}

/// The configuration after the turnstile in `⊢ (q, b, Z).` or `(p, ab, Z) ⊢ (q, b, Z)`.
fn last_configuration(answer: &str) -> &str {
    let mut text = answer.trim();
    for turnstile in TURNSTILES {
        if let Some((before, after)) = text.rsplit_once(turnstile)
            && (before.is_empty()
                || before.trim_end().ends_with(')') && after.trim_start().starts_with('('))
        {
            text = after.trim_start();
        }
    }
    let closes = |rest: &&str| {
        BRACKETS.iter().any(|&(open, close)| rest.starts_with(open) && rest.ends_with(close))
    };
    text.strip_suffix('.').filter(closes).unwrap_or(text)
}

/// Round brackets always go. Others stay if they may belong to the name of a state, as in `[p,q]`.
fn without_brackets<'a>(text: &'a str, pda: &Pda) -> &'a str {
    for (open, close) in BRACKETS {
        let may_be_in_name = open != '(' && state_names(pda).any(|name| name.starts_with(open));
        let inner = text.strip_prefix(open).and_then(|inner| inner.strip_suffix(close));
        if !may_be_in_name && let Some(inner) = inner {
            return inner;
        }
    }
    text
}

/// Cuts at commas. A text without any may have semicolons or gaps between its three parts.
fn split_fields(text: &str) -> Vec<&str> {
    if !text.contains(',') {
        let cuts: [Vec<&str>; 2] = [text.split(';').collect(), text.split_whitespace().collect()];
        if let Some(parts) = cuts.into_iter().find(|parts| parts.len() == 3) {
            return parts;
        }
    }
    text.split(',').collect()
}

/// A configuration as the student has typed it.
pub(super) struct WrittenConfiguration {
    /// All of it in loose spelling, without brackets.
    text: String,
    /// `None` unless it has three parts.
    pub fields: Option<Fields>,
}

impl WrittenConfiguration {
    pub fn read(pda: &Pda, answer: &str) -> WrittenConfiguration {
        let written = without_brackets(last_configuration(answer), pda);
        let parts: Vec<String> = split_fields(written).into_iter().map(loose_spelling).collect();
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
