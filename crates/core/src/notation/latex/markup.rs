//! Which parts of a text are LaTeX. Only there are `$`, `&` and braces markup.

use super::commands::{command_name, group_length, is_font, symbol};
use crate::notation::normalise::{Glyph, spelled};

/// So many glyphs of a formula are searched for a command or a script.
const LONGEST_SEARCHED: usize = 200;

/// For each glyph, whether it is LaTeX.
pub(super) fn find(glyphs: &[Glyph]) -> Vec<bool> {
    if is_all_latex(glyphs) { vec![true; glyphs.len()] } else { find_formulas(glyphs) }
}

/// A whole text is LaTeX if it has an environment, or an arrow, δ or a font written as a command.
fn is_all_latex(glyphs: &[Glyph]) -> bool {
    let mut at = 0;
    while let Some(glyph) = glyphs.get(at) {
        if glyph.char != '\\' {
            at += 1;
            continue;
        }
        let name = command_name(&glyphs[at..]);
        let after_name = &glyphs[at + 1 + name.len()..];
        let sets_font = is_font(&name) && group_length(after_name).is_some();
        let is_sign_of_rule = matches!(symbol(&name), Some("→" | "⇒" | "::=" | "δ" | "⊢"));
        if name == "begin" || sets_font || is_sign_of_rule {
            return true;
        }
        // The second backslash of `\\` begins no command.
        at += 2;
    }
    false
}

/// For each glyph, whether it is between the `$` of a formula. To many a `$` is a symbol, so there
/// are formulas only if one holds a command or a script, or is the head of a rule.
fn find_formulas(glyphs: &[Glyph]) -> Vec<bool> {
    let mut is_in_formula = vec![false; glyphs.len()];
    let mut has_formulas = false;
    let mut line_start = 0;
    for line in glyphs.split(|glyph| glyph.char == '\n') {
        let dollars = dollar_places(line);
        // A line with an odd number of them has no formula.
        if let (pairs, []) = dollars.as_chunks::<2>() {
            for &[open, close] in pairs {
                let inner = &line[open + 1..close];
                let begins_with_letter =
                    inner.first().is_some_and(|first| first.char.is_alphabetic());
                let is_head = open == 0 && begins_with_letter;
                has_formulas |= is_head || has_command_or_script(inner);
                is_in_formula[line_start + open..=line_start + close].fill(true);
            }
        }
        line_start += line.len() + 1;
    }
    if !has_formulas {
        is_in_formula.fill(false);
    }
    is_in_formula
}

/// The places of the `$` that are not escaped, quoted or first in a `<name>`.
fn dollar_places(line: &[Glyph]) -> Vec<usize> {
    let mut places = Vec::new();
    let mut is_in_quotes = false;
    let mut previous = ' ';
    for (at, glyph) in line.iter().enumerate() {
        if glyph.char == '"' && previous != '\\' {
            is_in_quotes = !is_in_quotes;
        } else if glyph.char == '$' && !is_in_quotes {
            let next = line.get(at + 1).map(|glyph| glyph.char);
            let is_symbol = matches!((previous, next), ('\\' | '<', _) | ('\'', Some('\'')));
            if !is_symbol {
                places.push(at);
            }
        }
        previous = glyph.char;
    }
    places
}

fn has_command_or_script(formula: &[Glyph]) -> bool {
    // Between two `$` that are symbols of a move or rule, there is usually one of these signs.
    let spans_fields = || spelled(formula).contains([',', '|', '>']);
    formula.iter().enumerate().take(LONGEST_SEARCHED).any(|(at, glyph)| match glyph.char {
        '\\' => symbol(&command_name(&formula[at..])).is_some(),
        '_' | '^' => at > 0 && !spans_fields(),
        _ => false,
    })
}
