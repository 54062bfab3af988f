//! The textbook's examples of an intersection and a complement that are not context-free, and how
//! to recognise them.

use crate::device::Device;
use crate::language::{Language, SetNotation};
use crate::notation::read_grammar;
use crate::text::Text;

/// `aⁿbⁿcᵐ` and `aᵐbⁿcⁿ`, whose intersection is `aⁿbⁿcⁿ`.
#[doc(hidden)]
pub const INTERSECTION_OPERANDS: [&str; 2] =
    ["S -> AC\nA -> aAb | ε\nC -> cC | ε", "S -> AB\nA -> aA | ε\nB -> bBc | ε"];

/// The same two, in set notation.
const INTERSECTION_SETS: [&str; 2] = ["a^n b^n c^m", "a^m b^n c^n"];

/// The complement of `aⁿbⁿcⁿ`: the words that are out of order, and those in which two neighbouring
/// counts differ.
#[doc(hidden)]
pub const COMPLEMENT_OPERAND: &str = "\
S -> XbaX | XcaX | XcbX | PC | AQ
X -> aX | bX | cX | ε
P -> aPb | aA | bB
Q -> bQc | bB | cC
A -> aA | ε
B -> bB | ε
C -> cC | ε";

/// The result of both examples, in set notation. The same text also serves as the word `z` in the
/// proof that this language cannot be pumped.
#[doc(hidden)]
pub const THREE_COUNTS: &str = "a^n b^n c^n";

/// `aⁿbⁿcⁿ` from `a^n b^n c^n`.
pub(super) fn powers(pattern: &str) -> Text {
    Text::join(pattern.split(' ').map(Text::variable), "")
}

/// Whether these are the [`INTERSECTION_OPERANDS`], in either order and either notation.
pub(super) fn is_textbook_intersection(first: &Language, second: &Language) -> bool {
    let is_operand = |language: &Language, place: usize| {
        is_grammar_of(language, INTERSECTION_OPERANDS[place])
            || is_set_of(language, INTERSECTION_SETS[place])
    };
    let are_in_order = |first, second| is_operand(first, 0) && is_operand(second, 1);
    are_in_order(first, second) || are_in_order(second, first)
}

pub(super) fn is_textbook_complement(operand: &Language) -> bool {
    is_grammar_of(operand, COMPLEMENT_OPERAND)
}

/// Whether `language` is the grammar of `text`, up to the names of variables and the order of
/// rules.
fn is_grammar_of(language: &Language, text: &str) -> bool {
    let Language::Device(Device::Grammar(grammar)) = language else { return false };
    let Some(known) = read_grammar(text).value else { return false };
    known.is_renaming_of(grammar) && known.terminals().len() == grammar.terminals().len()
}

/// Whether `language` is the set of `text`, up to the names of its unknowns.
fn is_set_of(language: &Language, text: &str) -> bool {
    let Language::Sets(sets) = language else { return false };
    let Some(known) = SetNotation::read(text).value else { return false };
    with_numbered_unknowns(&known) == with_numbered_unknowns(sets)
}

/// The text of a set, with each unknown replaced by the number of its first occurrence among all
/// occurrences of unknowns: `n, n, m` become `#0, #0, #2`.
fn with_numbered_unknowns(sets: &SetNotation) -> String {
    let mut text = String::new();
    let mut occurrences: Vec<char> = Vec::new();
    for character in sets.show().to_string().chars() {
        let is_unknown =
            character.is_alphabetic() && !sets.alphabet().contains(&character.to_string());
        if is_unknown {
            let earlier = occurrences.iter().position(|&unknown| unknown == character);
            text.push_str(&format!("#{}", earlier.unwrap_or(occurrences.len())));
            occurrences.push(character);
        } else {
            text.push(character);
        }
    }
    text
}
