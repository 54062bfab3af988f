//! Reads an answer that is a set of variables.

use super::set_phrases::read_set;
use super::vocabulary::Vocabulary;
use crate::grammar::{Grammar, Variable};
use crate::say;
use crate::text::Text;
use crate::word::Word;
use std::collections::BTreeSet;

/// Reads `S, A`, `SA`, `{S A}`, `S and A`, or for none `∅` or nothing. Subscripts need no
/// underscore, and case is forgiven.
pub fn read_variables(text: &str, grammar: &Grammar) -> Result<BTreeSet<Variable>, Text> {
    let used = grammar.used_variables();
    let vocabulary = vocabulary_of(&used, grammar);
    let names_have_blanks = used.iter().any(|&variable| grammar.name(variable).contains(' '));
    read_set(text, &vocabulary, ",", |list| read_list(list, &vocabulary, names_have_blanks))
}

fn read_list(
    text: &str,
    vocabulary: &Vocabulary<Variable>,
    names_have_blanks: bool,
) -> Result<BTreeSet<Variable>, Text> {
    let is_separator = |c: char| if names_have_blanks { c == ',' } else { c.is_whitespace() };

    let mut found = BTreeSet::new();
    for chunk in text.split(is_separator).map(str::trim) {
        if chunk.is_empty() {
            continue;
        }
        let word = Word::read(chunk, vocabulary.names()).map_err(|limit| limit.to_string())?;
        if let Some(at) = word.first_foreign() {
            let name = Text::terminal(&word.names()[at]);
            return Err(say!("{} is not a variable of this grammar.", name));
        }
        found.extend(vocabulary.members(&word));
    }
    Ok(found)
}

/// The spellings of each variable, like `A_1`, `A1` and `a1`. The exact names are added first, so
/// that no loose spelling of one variable hides another.
fn vocabulary_of(variables: &[Variable], grammar: &Grammar) -> Vocabulary<Variable> {
    let without_marks =
        |variable: Variable| grammar.name(variable).replace(['_', '{', '}', '^'], "");
    let mut vocabulary = Vocabulary::new();
    for &variable in variables {
        vocabulary.add(grammar.name(variable), variable);
    }
    for &variable in variables {
        vocabulary.add(&without_marks(variable), variable);
    }
    for &variable in variables {
        vocabulary.add(&without_marks(variable).to_lowercase(), variable);
    }
    vocabulary.add_fillers(&[",", ";", "&", "{", "}", "∅", "-", "none"]);
    vocabulary
}
