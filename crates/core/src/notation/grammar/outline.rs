//! A grammar text cut into rules and alternatives.

use crate::notation::directives::Directives;
use crate::notation::lex::{Item, Lexed};
use crate::notation::span::Span;

pub(super) struct Alternative {
    /// Trimmed, and empty for an alternative with nothing in it.
    pub items: Vec<Item>,
}

/// A rule as written, before anyone has decided what its symbols are.
pub(super) struct RuleText {
    pub head: Vec<Item>,
    pub arrow: Span,
    /// All that follows the arrow, over however many lines.
    pub right: Vec<Item>,
    /// The next rule begins on the same line, so the mark between them is no terminal.
    pub is_closed: bool,
    pub alternatives: Vec<Alternative>,
}

pub(super) struct Outline {
    pub lexed: Lexed,
    pub directives: Directives,
    pub rules: Vec<RuleText>,
    /// A header claims to list all terminals.
    pub lists_terminals: bool,
    /// A colon serves as the arrow, as in yacc.
    pub uses_colon: bool,
    /// Some terminal with letters or digits is quoted, so one that is not may be something else.
    pub has_quoted_words: bool,
    /// The same, or a bracket is quoted, or the text is a tool's file. Then a bare sign is likely
    /// an operator.
    pub quotes_terminals: bool,
    /// The first arrow without a head. It continues the rule above, unless a variable is left
    /// without rules.
    pub headless_arrow: Option<Span>,
}

impl Outline {
    pub fn alternatives(&self) -> impl Iterator<Item = &[Item]> {
        self.rules
            .iter()
            .flat_map(|rule| &rule.alternatives)
            .map(|alternative| &alternative.items[..])
    }
}
