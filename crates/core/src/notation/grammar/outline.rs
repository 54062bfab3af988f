//! A grammar text cut into rules and alternatives.

use crate::notation::directives::Directives;
use crate::notation::lex::Lexed;
use crate::notation::span::Span;
use crate::notation::token::Token;

/// A head with one of these names is likely meant as the start, even if it is not the first.
pub(super) const USUAL_START_NAMES: [&str; 3] = ["S", "start", "Start"];

/// A rule as written, before anyone has decided what its symbols are.
pub(super) struct RuleText {
    /// Never empty.
    pub head: Vec<Token>,
    pub arrow: Span,
    /// All that follows the arrow, over however many lines.
    pub right_side: Vec<Token>,
    /// The next rule begins on the same line, so the mark between them is no terminal.
    pub is_closed: bool,
    /// The right side, split at its bars. Each is trimmed, and may be empty.
    pub alternatives: Vec<Vec<Token>>,
}

pub(super) struct Outline {
    /// Kept to turn tokens back into text. Its lines have been taken out.
    pub lexed: Lexed,
    pub directives: Directives,
    pub rules: Vec<RuleText>,
    /// A header claims to list all terminals.
    pub lists_terminals: bool,
    /// A colon serves as the arrow, as in yacc.
    pub uses_colon: bool,
    /// Some terminal with letters or digits is quoted, so one that is not may be something else.
    pub has_quoted_words: bool,
    /// A word or a bracket is quoted, or the text is a tool's file. Then a bare sign is likely an
    /// operator.
    pub quotes_terminals: bool,
    /// The first arrow without a head. It continues the rule above, unless a variable is left
    /// without rules.
    pub headless_arrow: Option<Span>,
}

impl Outline {
    /// The alternatives of all rules, in order.
    pub fn alternatives(&self) -> impl Iterator<Item = &[Token]> {
        self.rules.iter().flat_map(|rule| &rule.alternatives).map(Vec::as_slice)
    }

    pub fn spell(&self, tokens: &[Token]) -> String {
        self.lexed.spell(tokens)
    }

    /// The head of each rule, as it is written.
    pub fn head_names(&self) -> impl Iterator<Item = String> {
        self.rules.iter().map(|rule| self.spell(&rule.head))
    }

    pub fn has_head(&self, name: &str) -> bool {
        self.head_names().any(|head| head == name)
    }

    pub fn has_bars(&self) -> bool {
        self.rules.iter().any(|rule| rule.alternatives.len() > 1)
    }
}
