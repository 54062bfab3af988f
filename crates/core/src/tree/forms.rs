//! Sentential forms as goals. They are parsed in a grammar in which each variable also derives a
//! stand-in for itself.

use super::{Count, Forest, Parser, Tree};
use crate::BigUint;
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::limit::{Limit, grouped};
use crate::names::primed_until_free;
use crate::say;
use crate::text::Text;
use crate::word::Word;

/// The grammar with one more rule for each variable, and the stand-ins, which are named like their
/// variables.
fn with_stand_ins(grammar: &Grammar, start: Variable) -> (Grammar, Vec<Symbol>) {
    let mut extended = grammar.with_rules(start, grammar.rules.clone());
    let mut stand_ins = Vec::new();
    for head in grammar.variables() {
        let name =
            primed_until_free(grammar.name(head), |name| extended.terminals().contains(name));
        stand_ins.push(extended.intern_terminal(&name).into());
        extended.rules.push(Rule { head, body: vec![stand_ins[head.index()]] });
    }
    (extended, stand_ins)
}

/// Tells whether a variable derives a form.
pub(crate) struct FormParser {
    parser: Parser,
    stand_ins: Vec<Symbol>,
}

impl FormParser {
    pub fn new(grammar: &Grammar) -> FormParser {
        let (extended, stand_ins) = with_stand_ins(grammar, grammar.start);
        FormParser { parser: Parser::new(&extended), stand_ins }
    }

    /// False too where the form is so long that a limit is reached.
    pub fn derives(&self, variable: Variable, form: &[Symbol]) -> bool {
        let grammar = self.parser.grammar();
        let terminal =
            |symbol: Symbol| symbol.variable().map_or(symbol, |own| self.stand_ins[own.index()]);
        let word = Word::from_names(
            form.iter().map(|&symbol| grammar.name(terminal(symbol))),
            grammar.terminals(),
        );
        self.parser.form_derives(&[variable.into()], &word) == Ok(true)
    }
}

/// The trees from any variable to a sentential form.
pub struct Goal {
    forest: Forest,
    /// The rules from this number on lead to stand-ins.
    own_rules: usize,
    from: Text,
    form: Text,
}

impl Goal {
    /// `text` is read like a word, and may hold variables. `None` if it is a case for [`Forest`]
    /// itself: a word from the start variable, or a text with a foreign symbol.
    pub fn new(grammar: &Grammar, from: Variable, text: &str) -> Result<Option<Goal>, Limit> {
        let plain = Word::read(text, grammar.terminals())?;
        if from == grammar.start && plain.first_foreign().is_none() {
            return Ok(None);
        }
        let (extended, stand_ins) = with_stand_ins(grammar, from);
        let word = match plain.first_foreign() {
            None => Word::from_names(plain.names(), extended.terminals()),
            Some(_) => Word::read(text, extended.terminals())?,
        };
        let Some(terminals) = word.terminals().iter().copied().collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };
        let symbol = |terminal| {
            let variable = grammar
                .variables()
                .find(|own| stand_ins[own.index()] == Symbol::Terminal(terminal));
            variable.map_or(Symbol::Terminal(terminal), Symbol::Variable)
        };
        Ok(Some(Goal {
            forest: Forest::new(&Parser::new(&extended), &word)?,
            own_rules: grammar.rules.len(),
            from: grammar.show(from),
            form: grammar.show_form(&terminals.into_iter().map(symbol).collect::<Vec<Symbol>>()),
        }))
    }

    /// How many trees there are.
    pub fn count(&self) -> Count {
        self.forest.count()
    }

    /// As [`Forest::tree`]. The variables of the form are leaves.
    pub fn tree(&self, number: &BigUint) -> Result<Option<Tree>, Limit> {
        let Some(mut tree) = self.forest.tree(number)? else { return Ok(None) };
        for node in tree.nodes.iter_mut().filter(|node| node.rule >= Some(self.own_rules)) {
            (node.rule, node.children) = (None, Vec::new());
        }
        Ok(Some(tree.in_preorder()))
    }

    /// Whether the variable derives the form, and with how many trees.
    pub fn sentence(&self) -> Text {
        let trees = match self.count() {
            Count::Finite(count) if count == BigUint::ZERO => {
                return say!("{} does not derive {}.", &self.from, &self.form);
            }
            Count::Finite(count) if count == BigUint::from(1u8) => "exactly one tree".to_owned(),
            Count::Finite(count) => format!("{} trees", grouped(count)),
            Count::Infinite => "infinitely many trees".to_owned(),
        };
        say!("{} derives {}, with {}.", &self.from, &self.form, trees)
    }
}
