//! How several commands write symbols and verdicts.

use cflab_core::grammar::{Grammar, Symbol};
use cflab_core::names::Names;
use cflab_core::notation::Word;

/// JSON tells symbols apart by name alone, so a variable named like a terminal goes in angle
/// brackets.
pub fn json_name(grammar: &Grammar, symbol: impl Into<Symbol>) -> String {
    let symbol = symbol.into();
    let name = grammar.name(symbol);
    if !symbol.is_terminal() && grammar.terminals().contains(name) {
        format!("<{name}>")
    } else {
        name.to_owned()
    }
}

/// `accept` or `reject`, the word, and its first symbol that is not in the alphabet, if any.
pub fn verdict_line(is_accepted: bool, word: &Word, alphabet: &Names) -> String {
    let verdict = if is_accepted { "accept" } else { "reject" };
    let mut line = format!("{verdict} {}", word.print(alphabet));
    if let Some(position) = word.first_foreign() {
        line += &format!(" (the symbol “{}” is not in the alphabet)", word.names()[position]);
    }
    line
}
