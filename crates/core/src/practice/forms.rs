//! Sentential forms as they are typed.

use crate::grammar::{Grammar, Symbol, Terminal};
use crate::names::{Names, primed_until_free};
use crate::say;
use crate::text::Text;
use crate::tree::HandDerivation;
use crate::word::Word;

/// A longer form is not read.
const LONGEST: usize = 300;
const ARROWS: [&str; 7] = ["\\Rightarrow", "==>", "-->", "=>", "->", "⇒", "→"];

/// A grammar's symbols as one alphabet.
pub(super) struct Spelling {
    names: Names,
    symbols: Vec<Symbol>,
    /// Those that no symbols can spell. A new line always ends a form.
    arrows: Vec<&'static str>,
}

impl Spelling {
    pub fn new(grammar: &Grammar) -> Spelling {
        let terminals =
            (0..grammar.terminals().len() as u32).map(|index| Symbol::from(Terminal(index)));
        let symbols: Vec<Symbol> = terminals.chain(grammar.variables().map(Symbol::from)).collect();
        let mut names = Names::default();
        for &symbol in &symbols {
            names.intern(&primed_until_free(grammar.name(symbol), |name| names.contains(name)));
        }
        let is_free = |arrow: &&str| {
            let is_spelled =
                Word::read(arrow, &names).is_ok_and(|word| word.first_foreign().is_none());
            !is_spelled && !names.iter().any(|name| name.contains(arrow))
        };
        let arrows = ARROWS.into_iter().filter(is_free).collect();
        Spelling { names, symbols, arrows }
    }

    pub fn forms(&self, text: &str) -> Vec<String> {
        let lines =
            self.arrows.iter().fold(text.to_owned(), |text, arrow| text.replace(arrow, "\n"));
        lines.lines().map(str::trim).filter(|form| !form.is_empty()).map(str::to_owned).collect()
    }

    pub fn read(&self, form: &str) -> Result<Vec<Symbol>, Text> {
        let word = Word::read(form, &self.names).map_err(|limit| limit.to_string())?;
        if word.len() > LONGEST {
            return Err(say!("A form can have up to {} symbols here.", LONGEST));
        }
        let mut symbols = Vec::new();
        for (name, known) in word.names().iter().zip(word.terminals()) {
            match known {
                Some(known) => symbols.push(self.symbols[known.index()]),
                // Many write the ε of an ε-rule into the form.
                None if ["ε", "λ"].contains(&name.as_str()) => {}
                None => {
                    return Err(say!(
                        "{}, in {}, is no symbol of this grammar.",
                        Text::terminal(name),
                        word.show()
                    ));
                }
            }
        }
        Ok(symbols)
    }

    fn print(&self, form: &[Symbol]) -> String {
        let place =
            |symbol: &Symbol| self.symbols.iter().position(|own| own == symbol).unwrap_or_default();
        let text =
            Word::from_names(form.iter().map(|symbol| self.names.name(place(symbol))), &self.names)
                .print(&self.names);
        if text.is_empty() { "λ".to_owned() } else { text }
    }
}

/// The text that [`WrittenDerivation::read`](super::WrittenDerivation::read) takes for this
/// derivation.
pub fn print_derivation(grammar: &Grammar, derivation: &HandDerivation) -> String {
    let (spelling, tree, replaced) =
        (Spelling::new(grammar), derivation.tree(), derivation.replaced());
    let forms = (0..=replaced.len())
        .map(|done| spelling.print(&tree.symbols(&tree.frontier(&replaced[..done]))));
    forms.collect::<Vec<String>>().join(if spelling.arrows.contains(&"⇒") {
        " ⇒ "
    } else {
        "\n"
    })
}
