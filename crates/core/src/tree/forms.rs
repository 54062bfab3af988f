//! Parsing a sentential form like `aAb` in place of a word. Each variable `A` gets a stand-in, a
//! new terminal `Â`, and a rule `A → Â`. Then the form is parsed as the word `aÂb`.

use super::{Count, Forest, Parser, Tree};
use crate::BigUint;
use crate::grammar::{Grammar, Rule, Symbol, Terminal, Variable};
use crate::limit::{Limit, grouped};
use crate::names::primed_until_free;
use crate::say;
use crate::text::Text;
use crate::word::Word;

/// A grammar with one more rule for each variable, which leads to the variable's stand-in.
struct WithStandIns {
    grammar: Grammar,
    /// For each variable, a new terminal that is named like it.
    stand_ins: Vec<Terminal>,
}

impl WithStandIns {
    fn new(original: &Grammar, start: Variable) -> WithStandIns {
        let mut grammar = original.with_rules(start, original.rules.clone());
        let mut stand_ins = Vec::new();
        for head in original.variables() {
            let name =
                primed_until_free(original.name(head), |name| grammar.terminals().contains(name));
            let stand_in = grammar.intern_terminal(&name);
            stand_ins.push(stand_in);
            grammar.rules.push(Rule { head, body: vec![stand_in.into()] });
        }
        WithStandIns { grammar, stand_ins }
    }

    /// The variable for a stand-in, and any other terminal itself.
    fn meaning(&self, terminal: Terminal) -> Symbol {
        let mut variables = self.grammar.variables();
        match variables.find(|variable| self.stand_ins[variable.index()] == terminal) {
            Some(variable) => variable.into(),
            None => terminal.into(),
        }
    }
}

/// Tells whether a variable derives a form.
pub(crate) struct FormParser {
    parser: Parser,
    stand_ins: Vec<Terminal>,
}

impl FormParser {
    pub fn new(grammar: &Grammar) -> FormParser {
        let extended = WithStandIns::new(grammar, grammar.start);
        FormParser { parser: Parser::new(&extended.grammar), stand_ins: extended.stand_ins }
    }

    /// Whether `variable ⇒* form`. It is false too where the form is so long that a limit is
    /// reached.
    pub fn derives(&self, variable: Variable, form: &[Symbol]) -> bool {
        let grammar = self.parser.grammar();
        let name_in_word = |&symbol: &Symbol| match symbol {
            Symbol::Variable(variable) => grammar.name(self.stand_ins[variable.index()]),
            Symbol::Terminal(terminal) => grammar.name(terminal),
        };
        let word = Word::from_names(form.iter().map(name_in_word), grammar.terminals());
        self.parser.form_derives(&[variable.into()], &word) == Ok(true)
    }
}

/// The trees from any variable to a sentential form.
pub struct Goal {
    forest: Forest,
    /// The rules from this number on lead to stand-ins.
    first_stand_in_rule: usize,
    from: Text,
    form: Text,
}

impl Goal {
    /// `text` is read like a word, and may hold variables. `None` if it is a case for [`Forest`]
    /// itself: a word from the start variable, or a text with a foreign symbol.
    pub fn new(grammar: &Grammar, from: Variable, text: &str) -> Result<Option<Goal>, Limit> {
        let plain_word = Word::read(text, grammar.terminals())?;
        let has_only_terminals = plain_word.first_foreign().is_none();
        if from == grammar.start && has_only_terminals {
            return Ok(None);
        }
        let extended = WithStandIns::new(grammar, from);
        // With the stand-ins in the alphabet, a text may be cut into other symbols. So one that
        // reads as a plain word is not read again.
        let word = if has_only_terminals {
            Word::from_names(plain_word.names(), extended.grammar.terminals())
        } else {
            Word::read(text, extended.grammar.terminals())?
        };
        let mut form = Vec::new();
        for &terminal in word.terminals() {
            let Some(terminal) = terminal else { return Ok(None) };
            form.push(extended.meaning(terminal));
        }
        Ok(Some(Goal {
            forest: Forest::new(&Parser::new(&extended.grammar), &word)?,
            first_stand_in_rule: grammar.rules.len(),
            from: grammar.show(from),
            form: grammar.show_form(&form),
        }))
    }

    /// How many trees there are.
    pub fn count(&self) -> Count {
        self.forest.count()
    }

    /// As [`Forest::tree`]. The variables of the form are leaves.
    pub fn tree(&self, number: &BigUint) -> Result<Option<Tree>, Limit> {
        let Some(mut tree) = self.forest.tree(number)? else { return Ok(None) };
        for node in &mut tree.nodes {
            if node.rule.is_some_and(|rule| rule >= self.first_stand_in_rule) {
                node.rule = None;
                node.children.clear();
            }
        }
        // Renumbering drops the stand-ins, which no longer hang in the tree.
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
