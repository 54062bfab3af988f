//! Sentential forms as they are typed.

use crate::grammar::{Grammar, Symbol, Terminal};
use crate::names::{Names, primed_until_free};
use crate::notation::might_spell_empty;
use crate::say;
use crate::text::Text;
use crate::tree::HandDerivation;
use crate::word::Word;

/// A longer form is not read.
const LONGEST: usize = 300;
/// What may stand between two forms. They are tried in this order, so `==>` must come before `=>`.
const ARROWS: [&str; 14] = [
    "\\Rightarrow",
    "\\rightarrow",
    "\\implies",
    "\\to",
    "==>",
    "-->",
    "=>",
    "->",
    "|-",
    "⇒",
    "→",
    "⟹",
    "⟶",
    "⊢",
];
/// What may be glued to an arrow to name the order of the steps, as in `⇒lm`.
const ORDER_MARKS: [&str; 6] = ["_{lm}", "_{rm}", "_lm", "_rm", "lm", "rm"];

/// How the forms of one grammar are typed.
pub(super) struct Spelling {
    /// Terminals and variables as one alphabet. Where a name is taken, it gets a prime.
    names: Names,
    /// The symbol that each name stands for.
    symbols: Vec<Symbol>,
    /// The arrows that separate forms here. One that could also be read as symbols of the grammar
    /// is left out. A new line always separates.
    arrows: Vec<&'static str>,
}

impl Spelling {
    pub fn new(grammar: &Grammar) -> Spelling {
        let terminals = (0..grammar.terminals().len() as u32).map(Terminal);
        let mut symbols: Vec<Symbol> = terminals.map(Symbol::from).collect();
        symbols.extend(grammar.variables().map(Symbol::from));
        let mut names = Names::default();
        for &symbol in &symbols {
            let name = primed_until_free(grammar.name(symbol), |name| names.contains(name));
            names.intern(&name);
        }
        // `A₁` is typed as `A1`, unless that is a string of other symbols.
        for variable in grammar.variables() {
            let plain = grammar.name(variable).replace(['_', '{', '}'], "");
            if !plain.is_empty() && !can_spell(&names, &plain) {
                names.intern(&plain);
                symbols.push(variable.into());
            }
        }
        let arrows = ARROWS.into_iter().filter(|arrow| !can_spell(&names, arrow)).collect();
        Spelling { names, symbols, arrows }
    }

    /// Cuts the text of a derivation into the texts of its forms.
    pub fn split_forms(&self, text: &str) -> Vec<String> {
        let mut text = text.to_owned();
        for arrow in &self.arrows {
            text = text.replace(arrow, "\n");
        }
        if !text.trim().contains('\n') && !can_spell(&self.names, ",") {
            text = text.replace(',', "\n");
        }
        let forms = text.lines().map(|line| self.without_remarks(line));
        forms.filter(|form| !form.is_empty()).map(str::to_owned).collect()
    }

    /// The form without what is written around it: a number like `2.`, the `lm` of the arrow before
    /// it, a remark like `(rule 2)` and a final mark. What could be symbols of the grammar stays.
    fn without_remarks<'a>(&self, line: &'a str) -> &'a str {
        let is_foreign = |text: &str| !can_spell(&self.names, text);
        let mut form = line.trim_end();
        for mark in ORDER_MARKS {
            if let Some(rest) = form.strip_prefix(mark)
                && rest.starts_with(' ')
                && is_foreign(mark)
            {
                form = rest;
            }
        }
        form = form.trim_start();
        if let Some((label, rest)) = form.split_once(' ')
            && let Some(number) = label.strip_suffix(['.', ')', ':'])
            && number.parse::<u32>().is_ok()
            && is_foreign(label)
        {
            form = rest;
        }
        for mark in [".", ",", ";"] {
            if is_foreign(mark) {
                form = form.strip_suffix(mark).unwrap_or(form);
            }
        }
        if let Some((rest, remark)) = form.rsplit_once(" (")
            && remark.ends_with(')')
            && is_foreign("(")
        {
            form = rest;
        }
        form.trim()
    }

    /// The symbols of one form, or a sentence on why it cannot be read.
    pub fn read(&self, form: &str) -> Result<Vec<Symbol>, Text> {
        if might_spell_empty(form) && !can_spell(&self.names, form) {
            return Ok(Vec::new());
        }
        let word = Word::read(form, &self.names).map_err(|limit| limit.to_string())?;
        if word.len() > LONGEST {
            return Err(say!("A form can have up to {} symbols here.", LONGEST));
        }
        let mut symbols = Vec::new();
        for (name, known) in word.names().iter().zip(word.terminals()) {
            match known {
                Some(known) => symbols.push(self.symbols[known.index()]),
                // Many write the ε of an ε-rule into the form.
                None if ["ε", "λ", "ϵ", "Λ"].contains(&name.as_str()) => {}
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

    fn name(&self, symbol: Symbol) -> &str {
        let place = self.symbols.iter().position(|&known| known == symbol);
        self.names.name(place.unwrap_or_default())
    }

    /// A form as it would be typed.
    fn print(&self, form: &[Symbol]) -> String {
        let names = form.iter().map(|&symbol| self.name(symbol));
        let text = Word::from_names(names, &self.names).print(&self.names);
        if text.is_empty() { "λ".to_owned() } else { text }
    }
}

/// Whether `arrow` is a string of these names, or a part of one.
fn can_spell(names: &Names, arrow: &str) -> bool {
    let is_string = Word::read(arrow, names).is_ok_and(|word| word.first_foreign().is_none());
    is_string || names.iter().any(|name| name.contains(arrow))
}

/// The text that [`WrittenDerivation::read`](super::WrittenDerivation::read) takes for this
/// derivation.
pub fn print_derivation(grammar: &Grammar, derivation: &HandDerivation) -> String {
    let spelling = Spelling::new(grammar);
    let tree = derivation.tree();
    let replaced = derivation.replaced();
    let mut forms = Vec::new();
    for steps in 0..=replaced.len() {
        let form = tree.symbols(&tree.frontier(&replaced[..steps]));
        forms.push(spelling.print(&form));
    }
    let separator = if spelling.arrows.contains(&"⇒") { " ⇒ " } else { "\n" };
    forms.join(separator)
}
