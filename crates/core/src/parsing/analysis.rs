//! What every method needs of a grammar: the new start rule, the end marker, FIRST and FOLLOW.
//!
//! A `Column` numbers what can head a column of a table or be in a set: first the terminals, then
//! the end marker, then ε, and then the variables.

use super::sets::{First, Sets};
use super::{Addition, Column, Columns, SetKind};
use crate::grammar::{Finiteness, Grammar, Rule, Symbol, Terminal, Variable};
use crate::limit::{Limit, PARSER_SYMBOLS};
use crate::names::primed_until_free;
use crate::say;
use crate::text::{Text, Tone};
use std::rc::Rc;

/// A rule, and how much of its body has been seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Item {
    /// Its place in the rules of [`Analysis::augmented`].
    pub rule: usize,
    /// How many symbols stand before the dot.
    pub dot: usize,
}

impl Item {
    /// The rule with its dot in front.
    pub(super) fn start_of(rule: usize) -> Item {
        Item { rule, dot: 0 }
    }

    /// With the dot moved over one symbol.
    pub(super) fn advanced(self) -> Item {
        Item { dot: self.dot + 1, ..self }
    }
}

/// What the clones of an [`Analysis`] share.
#[derive(Debug)]
struct Shared {
    grammar: Grammar,
    augmented: Grammar,
    rules_by_head: Vec<Vec<usize>>,
    end_marker: String,
    first: Sets,
    follow: Sets,
    /// For each rule and each place in it, the FIRST set of the symbols from there on.
    suffixes: Vec<Vec<First>>,
}

/// A grammar, as written, with its FIRST and FOLLOW sets. It is cheap to clone.
#[derive(Clone, Debug)]
pub struct Analysis {
    shared: Rc<Shared>,
}

/// The grammar with a new start variable, whose one rule derives the old one.
fn augment(grammar: &Grammar) -> Grammar {
    let mut augmented = grammar.clone();
    augmented.start = augmented.fresh_variable(grammar.name(grammar.start));
    augmented.rules.push(Rule { head: augmented.start, body: vec![grammar.start.into()] });
    augmented
}

/// For each place in a body, and for its end: the FIRST set of the symbols from there on. `first`
/// has the set of each variable, in which the column `empty` stands for ε.
fn first_of_suffixes(body: &[Symbol], first: &[Columns], empty: Column) -> Vec<First> {
    let of_no_symbols = First { terminals: Columns::default(), can_vanish: true };
    let mut suffixes = vec![of_no_symbols; body.len() + 1];
    for (place, &symbol) in body.iter().enumerate().rev() {
        let mut suffix = First::of_symbol(symbol, first, empty);
        if suffix.can_vanish {
            let later = &suffixes[place + 1];
            suffix.terminals.unite(&later.terminals);
            suffix.can_vanish = later.can_vanish;
        }
        suffixes[place] = suffix;
    }
    suffixes
}

/// A name for the end marker that no symbol of the grammar has.
fn end_marker(grammar: &Grammar) -> String {
    for marker in ["⊣", "$", "⊥"] {
        if !grammar.has_name(marker) {
            return marker.to_owned();
        }
    }
    primed_until_free("⊣", |name| grammar.has_name(name))
}

impl Analysis {
    /// Useless symbols are kept, as a textbook's algorithms would keep them.
    pub fn new(grammar: &Grammar) -> Result<Analysis, Limit> {
        PARSER_SYMBOLS.check_size(grammar.size() as u64)?;
        let end = grammar.terminals().len();
        let empty = end + 1;
        let first = Sets::first(grammar, empty)?;
        let follow = Sets::follow(grammar, &first.by_variable, end, empty)?;
        let augmented = augment(grammar);
        let mut suffixes = Vec::new();
        for rule in &augmented.rules {
            suffixes.push(first_of_suffixes(&rule.body, &first.by_variable, empty));
        }
        let shared = Shared {
            grammar: grammar.clone(),
            rules_by_head: augmented.rules_by_head(),
            augmented,
            end_marker: end_marker(grammar),
            first,
            follow,
            suffixes,
        };
        Ok(Analysis { shared: Rc::new(shared) })
    }

    /// The grammar as it was given.
    pub fn grammar(&self) -> &Grammar {
        &self.shared.grammar
    }

    /// The grammar with a new start variable, whose rule comes last. All other symbols and rules
    /// have the same numbers.
    pub fn augmented(&self) -> &Grammar {
        &self.shared.augmented
    }

    /// The place of the new start rule.
    pub fn start_rule(&self) -> usize {
        self.grammar().rules.len()
    }

    pub(super) fn rule(&self, number: usize) -> &Rule {
        &self.augmented().rules[number]
    }

    pub(super) fn rules_of(&self, head: Variable) -> &[usize] {
        &self.shared.rules_by_head[head.index()]
    }

    /// The column of the end marker.
    pub fn end(&self) -> Column {
        self.grammar().terminals().len()
    }

    /// The column that stands for ε in a FIRST set.
    pub fn empty(&self) -> Column {
        self.end() + 1
    }

    fn first_variable_column(&self) -> Column {
        self.empty() + 1
    }

    /// The column of a symbol. In a table, the variables come after all else.
    pub fn column(&self, symbol: impl Into<Symbol>) -> Column {
        match symbol.into() {
            Symbol::Terminal(terminal) => terminal.index(),
            Symbol::Variable(variable) => self.first_variable_column() + variable.index(),
        }
    }

    /// The symbol of a column; `None` for the end marker and ε.
    pub fn symbol(&self, column: Column) -> Option<Symbol> {
        if column < self.end() {
            return Some(Terminal(column as u32).into());
        }
        let variable = column.checked_sub(self.first_variable_column())?;
        Some(Variable(variable as u32).into())
    }

    /// The name of a column, as it is typed. The end marker has a name that no symbol of the
    /// grammar has.
    pub fn name(&self, column: Column) -> &str {
        match self.symbol(column) {
            Some(symbol) => self.grammar().name(symbol),
            None if column == self.end() => &self.shared.end_marker,
            None => "ε",
        }
    }

    /// The name of a column, typeset.
    #[doc(hidden)]
    pub fn show(&self, column: Column) -> Text {
        match self.symbol(column) {
            Some(symbol) => self.grammar().show(symbol),
            None => Text::math(self.name(column)),
        }
    }

    /// `{a, b, c}`.
    #[doc(hidden)]
    pub fn show_set(&self, columns: &Columns) -> Text {
        Text::set(columns.iter().map(|column| self.show(column)))
    }

    /// `a, b and c`.
    #[doc(hidden)]
    pub fn show_list(&self, columns: &Columns, conjunction: &str) -> Text {
        Text::list(columns.iter().map(|column| self.show(column)), conjunction)
    }

    /// A rule of [`Analysis::augmented`].
    #[doc(hidden)]
    pub fn show_rule(&self, number: usize) -> Text {
        self.augmented().show_rule(self.rule(number))
    }

    /// `A → a•B`.
    #[doc(hidden)]
    pub fn show_item(&self, item: Item) -> Text {
        let grammar = self.augmented();
        let rule = self.rule(item.rule);
        let mut symbols: Vec<Text> = rule.body.iter().map(|&symbol| grammar.show(symbol)).collect();
        symbols.insert(item.dot, Text::math("•"));
        let body = Text::string(symbols, grammar.is_spaced());
        Text::formula("{} → {}", vec![grammar.show(rule.head), body])
    }

    /// The symbol after the dot.
    pub fn next(&self, item: Item) -> Option<Symbol> {
        self.rule(item.rule).body.get(item.dot).copied()
    }

    /// What the part after the dot begins with, and whether it can vanish.
    pub(crate) fn first_after_dot(&self, item: Item) -> &First {
        &self.shared.suffixes[item.rule][item.dot]
    }

    fn sets(&self, kind: SetKind) -> &Sets {
        match kind {
            SetKind::First => &self.shared.first,
            SetKind::Follow => &self.shared.follow,
        }
    }

    /// A finished set.
    pub fn set(&self, kind: SetKind, variable: Variable) -> &Columns {
        &self.sets(kind).by_variable[variable.index()]
    }

    /// How the sets of one kind came about, in order.
    pub fn additions(&self, kind: SetKind) -> &[Addition] {
        &self.sets(kind).additions
    }

    /// The index in [`Analysis::additions`] of the one that put `member` into the variable's set.
    /// `None` if it is no member.
    pub fn origin(&self, kind: SetKind, variable: Variable, member: Column) -> Option<usize> {
        self.additions(kind)
            .iter()
            .position(|addition| addition.variable == variable && addition.members.contains(member))
    }

    /// `FIRST(A)`.
    #[doc(hidden)]
    pub fn set_name(&self, kind: SetKind, variable: Variable) -> Text {
        let template = match kind {
            SetKind::First => "FIRST({})",
            SetKind::Follow => "FOLLOW({})",
        };
        Text::formula(template, vec![self.grammar().show(variable)])
    }

    /// If some variables are in no derivation of a word: a sentence that says so, and the grammar
    /// without them.
    pub fn useless(&self) -> Option<(Text, Grammar)> {
        let grammar = self.grammar();
        let Finiteness { useful, rules: useful_rules, .. } = Finiteness::new(grammar);
        let mut useless = grammar.used_variables();
        useless.retain(|variable| useful.binary_search(variable).is_err());
        if useless.is_empty() {
            return None;
        }
        let verb = if useless.len() == 1 { "is" } else { "are" };
        let pronoun = if useless.len() == 1 { "it" } else { "them" };
        let names = grammar.show_list(useless.iter().copied()).toned(Tone::No);
        let sentence = say!(
            "{} {} useless: no derivation of a word holds {}. That can put entries into the \
             table, and conflicts too, that no word needs.",
            names,
            verb,
            pronoun
        );
        let kept = useful_rules.iter().map(|&rule| grammar.rules[rule].clone());
        Some((sentence, grammar.with_rules(grammar.start, kept.collect())))
    }
}
