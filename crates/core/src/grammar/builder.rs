//! A grammar from names, without any notation.

use super::{Grammar, Rule, Symbol};
use crate::build_error::{BuildError, checked_name};
use crate::limit::{RULE_SYMBOLS, RULES};
use rustc_hash::FxHashSet;

/// Collects rules by the names of their symbols.
///
/// A name is a variable if it is the start, the head of some rule, or given to
/// [`GrammarBuilder::variable`]. Every other name is a terminal. Names are taken letter for letter:
/// `"ε"` is a symbol, and the empty body is `&[]`.
///
/// ```
/// use cflab_core::grammar::GrammarBuilder;
/// use cflab_core::notation::print_grammar;
///
/// let grammar = GrammarBuilder::new("S").rule("S", &["a", "S", "b"]).rule("S", &[]).build()?;
/// assert_eq!(print_grammar(&grammar), "S -> aSb | ε\n");
/// # Ok::<(), cflab_core::BuildError>(())
/// ```
#[derive(Clone, Debug)]
pub struct GrammarBuilder {
    start: String,
    variables: Vec<String>,
    rules: Vec<NamedRule>,
}

#[derive(Clone, Debug)]
struct NamedRule {
    head: String,
    body: Vec<String>,
}

impl GrammarBuilder {
    /// Begins with this start variable and no rules.
    pub fn new(start: &str) -> GrammarBuilder {
        GrammarBuilder { start: start.to_owned(), variables: Vec::new(), rules: Vec::new() }
    }

    /// Makes a name a variable even if it gets no rule.
    pub fn variable(&mut self, name: &str) -> &mut GrammarBuilder {
        self.variables.push(name.to_owned());
        self
    }

    /// Adds `head → body`. Rules are numbered in order of arrival, and a repeated one is left out.
    pub fn rule(&mut self, head: &str, body: &[&str]) -> &mut GrammarBuilder {
        let body = body.iter().map(|&name| name.to_owned()).collect();
        self.rules.push(NamedRule { head: head.to_owned(), body });
        self.variable(head)
    }

    /// The grammar so far. Its printed text reads back as the same grammar, if it is within the
    /// reader's 8 MB.
    ///
    /// # Errors
    ///
    /// If a name is empty or longer than 150 characters, or past 200,000 rules or 5,000,000 symbols
    /// in bodies.
    pub fn build(&self) -> Result<Grammar, BuildError> {
        let mut grammar = Grammar::new(checked_name(&self.start)?);
        for name in &self.variables {
            grammar.intern_variable(checked_name(name)?);
        }
        let mut seen = FxHashSet::default();
        let mut body_symbols = 0;
        for named_rule in &self.rules {
            let head = grammar.intern_variable(&named_rule.head);
            let mut body = Vec::with_capacity(named_rule.body.len());
            for name in &named_rule.body {
                body.push(symbol_named(&mut grammar, name)?);
            }
            let rule = Rule { head, body };
            if seen.insert(rule.clone()) {
                body_symbols += rule.body.len();
                grammar.rules.push(rule);
                RULES.check(grammar.rules.len())?;
                RULE_SYMBOLS.check(body_symbols)?;
            }
        }
        Ok(grammar)
    }
}

/// A name that is no variable becomes a terminal, so `grammar` must know all its variables already.
fn symbol_named(grammar: &mut Grammar, name: &str) -> Result<Symbol, BuildError> {
    match grammar.find_variable(name) {
        Some(variable) => Ok(variable.into()),
        None => Ok(grammar.intern_terminal(checked_name(name)?).into()),
    }
}
