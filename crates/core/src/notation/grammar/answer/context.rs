//! What is known besides the rules: the problem's symbols, and what the student states.

use crate::grammar::{Grammar, Symbol};
use crate::names::Names;
use crate::notation::directives::Directives;
use crate::notation::grammar::outline::Outline;
use rustc_hash::FxHashSet;

pub(super) struct Context<'a> {
    /// The terminals of the problem.
    pub alphabet: &'a Names,
    /// The grammar whose variables the answer takes over, if the problem has one.
    pub question: Option<&'a Grammar>,
    pub stated: Stated,
}

/// What the text says in so many words. No reading departs from it.
#[derive(Default)]
pub(super) struct Stated {
    pub has_start: bool,
    directives: Directives,
    quoted: FxHashSet<String>,
}

impl Stated {
    pub fn of(outline: Outline) -> Stated {
        let tokens = outline.alternatives().flatten();
        let quotations = tokens.filter(|token| token.is_quoted());
        let quoted = quotations.map(|&token| outline.spell(&[token])).collect();
        let directives = outline.directives;
        Stated { has_start: directives.start.is_some(), directives, quoted }
    }

    /// A JFLAP file fixes its start, and has no way to declare anything else.
    pub fn in_file() -> Stated {
        Stated { has_start: true, ..Stated::default() }
    }

    /// Whether the name is declared or quoted.
    pub fn settles(&self, name: &str) -> bool {
        self.directives.settles(name) || self.quoted.contains(name)
    }

    pub fn declares_variable(&self, name: &str) -> bool {
        self.directives.declares_variable(name)
    }
}

impl Context<'_> {
    /// Whether the problem has a terminal or variable of this name.
    pub fn has_name(&self, name: &str) -> bool {
        self.alphabet.contains(name) || self.question.is_some_and(|given| given.has_name(name))
    }
}

/// The number of characters, in all bodies, of terminals that the alphabet does not have.
pub(super) fn foreign_characters(answer: &Grammar, alphabet: &Names) -> usize {
    let foreign = written_terminals(answer).filter(|name| !alphabet.contains(name));
    foreign.map(|name| name.chars().count()).sum()
}

/// The name of each terminal in each body.
pub(super) fn written_terminals(grammar: &Grammar) -> impl Iterator<Item = &str> {
    let symbols = grammar.rules.iter().flat_map(|rule| &rule.body);
    symbols.filter(|symbol| symbol.is_terminal()).map(|&symbol| grammar.name(symbol))
}

/// Tells the variables that have rules from all other symbols.
pub(super) struct Heads(Vec<bool>);

impl Heads {
    pub fn of(grammar: &Grammar) -> Heads {
        Heads(grammar.rules_by_head().iter().map(|rules| !rules.is_empty()).collect())
    }

    pub fn contains(&self, symbol: impl Into<Symbol>) -> bool {
        symbol.into().variable().is_some_and(|variable| self.0[variable.index()])
    }
}
