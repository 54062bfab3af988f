//! Symbols, rules and the grammar that holds them.

use crate::names::{Names, primed_until_free};
use crate::text::{Text, Tone};
use std::collections::BTreeSet;

/// A variable of one grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Variable(pub(crate) u32);

/// A terminal of one grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Terminal(pub(crate) u32);

impl Variable {
    /// Its place in [`Grammar::variables`].
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Terminal {
    /// Its place in [`Grammar::terminals`].
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// What a body or sentential form is made of. [`Grammar::name`] gives its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Symbol {
    /// A symbol that rules replace.
    Variable(Variable),
    /// A symbol of the words.
    Terminal(Terminal),
}

impl Symbol {
    /// `None` for a terminal.
    pub fn variable(self) -> Option<Variable> {
        match self {
            Symbol::Variable(variable) => Some(variable),
            Symbol::Terminal(_) => None,
        }
    }

    /// Whether it can stand in a word.
    pub fn is_terminal(self) -> bool {
        self.variable().is_none()
    }
}

impl From<Variable> for Symbol {
    fn from(variable: Variable) -> Symbol {
        Symbol::Variable(variable)
    }
}

impl From<Terminal> for Symbol {
    fn from(terminal: Terminal) -> Symbol {
        Symbol::Terminal(terminal)
    }
}

/// `head → body`. An empty body is ε.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Rule {
    /// The variable that the rule replaces.
    pub head: Variable,
    /// What it is replaced by, from left to right.
    pub body: Vec<Symbol>,
}

impl Rule {
    /// The variable that is the whole body of a unit rule.
    pub fn unit(&self) -> Option<Variable> {
        match self.body[..] {
            [only] => only.variable(),
            _ => None,
        }
    }

    /// The variables of the body, from left to right.
    pub fn variables(&self) -> impl Iterator<Item = Variable> + '_ {
        self.body.iter().filter_map(|symbol| symbol.variable())
    }
}

/// A rule that can be compared with those of another grammar.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct NamedRule<'a> {
    head: &'a str,
    body: Vec<NamedSymbol<'a>>,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum NamedSymbol<'a> {
    Variable(&'a str),
    Terminal(&'a str),
}

/// A context-free grammar. Its rules are distinct, and are known by their place in
/// [`Grammar::rules`].
#[derive(Clone, Debug)]
pub struct Grammar {
    variables: Names,
    terminals: Names,
    pub(crate) rules: Vec<Rule>,
    pub(crate) start: Variable,
}

impl Grammar {
    /// A grammar with a start variable and no rules.
    pub(crate) fn new(start: &str) -> Grammar {
        let mut variables = Names::default();
        variables.intern(start);
        Grammar { variables, terminals: Names::default(), rules: Vec::new(), start: Variable(0) }
    }

    /// The same grammar with another start variable.
    #[doc(hidden)]
    pub fn starting_at(&self, start: Variable) -> Grammar {
        self.with_rules(start, self.rules.clone())
    }

    /// The same symbols, under the same numbers, with other rules.
    pub(crate) fn with_rules(&self, start: Variable, rules: Vec<Rule>) -> Grammar {
        Grammar {
            variables: self.variables.clone(),
            terminals: self.terminals.clone(),
            rules,
            start,
        }
    }

    /// The variable with this name, which is added if it is new.
    pub(crate) fn intern_variable(&mut self, name: &str) -> Variable {
        Variable(self.variables.intern(name) as u32)
    }

    /// The terminal with this name, which is added if it is new.
    pub(crate) fn intern_terminal(&mut self, name: &str) -> Terminal {
        Terminal(self.terminals.intern(name) as u32)
    }

    pub(crate) fn has_name(&self, name: &str) -> bool {
        self.variables.contains(name) || self.terminals.contains(name)
    }

    /// A new variable, primed if `wanted` is the name of any symbol.
    pub(crate) fn fresh_variable(&mut self, wanted: &str) -> Variable {
        let name = primed_until_free(wanted, |name| self.has_name(name));
        self.intern_variable(&name)
    }

    /// The variable with which every derivation begins.
    pub fn start(&self) -> Variable {
        self.start
    }

    /// A rule's place in this list is its number everywhere else.
    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    /// All variables in order of their numbers, even those that no rule holds: see
    /// [`Grammar::used_variables`].
    pub fn variables(&self) -> impl Iterator<Item = Variable> + Clone + use<> {
        (0..self.variables.len() as u32).map(Variable)
    }

    /// The length of a table that is indexed by [`Variable::index`].
    pub fn variable_count(&self) -> usize {
        self.variables.len()
    }

    /// The alphabet, against which words for this grammar are read.
    pub fn terminals(&self) -> &Names {
        &self.terminals
    }

    /// The variable with exactly this name.
    pub fn find_variable(&self, name: &str) -> Option<Variable> {
        self.variables.find(name).map(|index| Variable(index as u32))
    }

    /// The name of a symbol of this grammar, like `S_0`, without quotes or angle brackets.
    pub fn name(&self, symbol: impl Into<Symbol>) -> &str {
        match symbol.into() {
            Symbol::Variable(variable) => self.variables.name(variable.index()),
            Symbol::Terminal(terminal) => self.terminals.name(terminal.index()),
        }
    }

    /// The start variable and those that occur in a rule. These can be fewer than all variables,
    /// since a conversion keeps the numbers of those that it removes.
    pub fn used_variables(&self) -> Vec<Variable> {
        let mut is_used = vec![false; self.variable_count()];
        is_used[self.start.index()] = true;
        for rule in &self.rules {
            is_used[rule.head.index()] = true;
            for variable in rule.variables() {
                is_used[variable.index()] = true;
            }
        }
        self.variables().filter(|variable| is_used[variable.index()]).collect()
    }

    /// For each variable, the numbers of its rules.
    pub fn rules_by_head(&self) -> Vec<Vec<usize>> {
        let mut by_head = vec![Vec::new(); self.variable_count()];
        for (number, rule) in self.rules.iter().enumerate() {
            by_head[rule.head.index()].push(number);
        }
        by_head
    }

    /// The rules as a book prints them: a line for each head, with the numbers of its rules. The
    /// start variable comes first, and the others in the order of their first rules.
    pub fn lines(&self) -> Vec<(Variable, Vec<usize>)> {
        let mut lines: Vec<_> = self.variables().zip(self.rules_by_head()).collect();
        lines.retain(|(_, rules)| !rules.is_empty());
        lines.sort_by_key(|(head, rules)| (*head != self.start, rules[0]));
        lines
    }

    /// The number of symbols it takes to write the rules, heads included.
    pub fn size(&self) -> usize {
        self.rules.iter().map(|rule| 1 + rule.body.len()).sum()
    }

    /// Whether some body holds the start variable. The normal forms then allow it no ε-rule.
    pub fn start_occurs_in_body(&self) -> bool {
        self.rules.iter().any(|rule| rule.body.contains(&self.start.into()))
    }

    pub(crate) fn has_empty_rule(&self) -> bool {
        self.rules.iter().any(|rule| rule.body.is_empty())
    }

    /// Whether both have the same start and rules by name, in whatever order.
    pub fn same_as(&self, other: &Grammar) -> bool {
        self.name(self.start) == other.name(other.start)
            && self.named_rules() == other.named_rules()
    }

    fn named_rules(&self) -> BTreeSet<NamedRule<'_>> {
        let named_symbol = |&symbol: &Symbol| match symbol {
            Symbol::Variable(_) => NamedSymbol::Variable(self.name(symbol)),
            Symbol::Terminal(_) => NamedSymbol::Terminal(self.name(symbol)),
        };
        let named_rule = |rule: &Rule| NamedRule {
            head: self.name(rule.head),
            body: rule.body.iter().map(named_symbol).collect(),
        };
        self.rules.iter().map(named_rule).collect()
    }

    /// Whether bodies need gaps between their symbols to be legible.
    #[doc(hidden)]
    pub fn is_spaced(&self) -> bool {
        self.variables.has_words() || self.terminals.has_words()
    }

    /// A symbol, typeset.
    pub fn show(&self, symbol: impl Into<Symbol>) -> Text {
        let symbol = symbol.into();
        if symbol.is_terminal() {
            Text::terminal(self.name(symbol))
        } else {
            Text::variable(self.name(symbol))
        }
    }

    /// A body or sentential form, typeset.
    pub fn show_form(&self, form: &[Symbol]) -> Text {
        self.show_form_toned(form, |_| Tone::Plain)
    }

    /// A body or sentential form, with each position coloured by `tone`.
    #[doc(hidden)]
    pub fn show_form_toned(&self, form: &[Symbol], tone: impl Fn(usize) -> Tone) -> Text {
        let symbols = form.iter().enumerate();
        let shown = symbols.map(|(position, &symbol)| self.show(symbol).toned(tone(position)));
        Text::string(shown, self.is_spaced())
    }

    /// `A → aB`, typeset.
    pub fn show_rule(&self, rule: &Rule) -> Text {
        Text::formula("{} → {}", vec![self.show(rule.head), self.show_form(&rule.body)])
    }

    /// `A, B and C`.
    #[doc(hidden)]
    pub fn show_list(&self, variables: impl IntoIterator<Item = Variable>) -> Text {
        Text::list(variables.into_iter().map(|variable| self.show(variable)), "and")
    }
}
