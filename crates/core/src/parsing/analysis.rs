//! What every method needs of a grammar: the new start rule, the end marker, FIRST and FOLLOW.

use super::sets::{Sets, beginnings};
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
    pub(super) fn advanced(self) -> Item {
        Item { dot: self.dot + 1, ..self }
    }
}

#[derive(Debug)]
struct Shared {
    grammar: Grammar,
    augmented: Grammar,
    by_head: Vec<Vec<usize>>,
    end_marker: String,
    first: Sets,
    follow: Sets,
    /// For each rule and each place in it, what the rest begins with, and whether it can vanish.
    rests: Vec<Vec<(Columns, bool)>>,
}

/// A grammar, as written, with its FIRST and FOLLOW sets. It is cheap to clone.
#[derive(Clone, Debug)]
pub struct Analysis(Rc<Shared>);

impl Analysis {
    /// Useless symbols are kept, as a textbook's algorithms would keep them.
    pub fn new(grammar: &Grammar) -> Result<Analysis, Limit> {
        PARSER_SYMBOLS.check_size(grammar.size() as u64)?;
        let end = grammar.terminals().len();
        let first = Sets::first(grammar, end + 1)?;
        let follow = Sets::follow(grammar, &first.of, end, end + 1)?;
        let mut augmented = grammar.clone();
        augmented.start = augmented.fresh_variable(grammar.name(grammar.start));
        augmented.rules.push(Rule { head: augmented.start, body: vec![grammar.start.into()] });
        let mut rests = Vec::new();
        for Rule { body, .. } in &augmented.rules {
            let mut own = vec![(Columns::default(), true); body.len() + 1];
            for at in (0..body.len()).rev() {
                let found = beginnings(&body[at..=at], 0, &first.of, end + 1);
                own[at] =
                    if found.len() > 1 { own[at + 1].clone() } else { (Columns::default(), false) };
                own[at].0.unite(&found[0].1);
            }
            rests.push(own);
        }
        let usual = ["⊣", "$", "⊥"].into_iter().find(|marker| !grammar.has_name(marker));
        let end_marker = usual
            .map_or_else(|| primed_until_free("⊣", |name| grammar.has_name(name)), str::to_owned);
        let by_head = augmented.rules_by_head();
        Ok(Analysis(Rc::new(Shared {
            grammar: grammar.clone(),
            augmented,
            by_head,
            end_marker,
            first,
            follow,
            rests,
        })))
    }

    /// As it was given.
    pub fn grammar(&self) -> &Grammar {
        &self.0.grammar
    }

    /// With a new start variable, whose rule comes last. All other symbols and rules have the same
    /// numbers.
    pub fn augmented(&self) -> &Grammar {
        &self.0.augmented
    }

    /// The place of the new start rule.
    pub fn start_rule(&self) -> usize {
        self.grammar().rules.len()
    }

    pub(super) fn rule(&self, number: usize) -> &Rule {
        &self.augmented().rules[number]
    }

    pub(super) fn rules_of(&self, head: Variable) -> &[usize] {
        &self.0.by_head[head.index()]
    }

    /// The column of the end marker.
    pub fn end(&self) -> Column {
        self.grammar().terminals().len()
    }

    /// What stands for ε in a FIRST set.
    pub fn empty(&self) -> Column {
        self.end() + 1
    }

    /// In a table, the variables come after all else.
    pub fn column(&self, symbol: impl Into<Symbol>) -> Column {
        match symbol.into() {
            Symbol::Terminal(terminal) => terminal.index(),
            Symbol::Variable(variable) => self.empty() + 1 + variable.index(),
        }
    }

    /// `None` for the end marker and ε.
    pub fn symbol(&self, column: Column) -> Option<Symbol> {
        match column.checked_sub(self.empty() + 1) {
            Some(variable) => Some(Variable(variable as u32).into()),
            None => (column < self.end()).then(|| Terminal(column as u32).into()),
        }
    }

    /// As it is typed. The end marker's is that of no symbol of the grammar.
    pub fn name(&self, column: Column) -> &str {
        match self.symbol(column) {
            Some(symbol) => self.grammar().name(symbol),
            None if column == self.end() => &self.0.end_marker,
            None => "ε",
        }
    }

    /// Typeset.
    pub fn show(&self, column: Column) -> Text {
        self.symbol(column)
            .map_or_else(|| Text::math(self.name(column)), |symbol| self.grammar().show(symbol))
    }

    /// In braces.
    pub fn show_set(&self, columns: &Columns) -> Text {
        Text::set(columns.iter().map(|column| self.show(column)))
    }

    /// `a, b and c`.
    pub fn show_list(&self, columns: &Columns, conjunction: &str) -> Text {
        Text::list(columns.iter().map(|column| self.show(column)), conjunction)
    }

    /// A rule of [`Analysis::augmented`].
    pub fn show_rule(&self, number: usize) -> Text {
        self.augmented().show_rule(self.rule(number))
    }

    /// `A → a•B`.
    pub fn show_item(&self, item: Item) -> Text {
        let (grammar, rule) = (self.augmented(), self.rule(item.rule));
        let mut symbols: Vec<Text> = rule.body.iter().map(|&symbol| grammar.show(symbol)).collect();
        symbols.insert(item.dot, Text::math("•"));
        Text::formula(
            "{} → {}",
            vec![grammar.show(rule.head), Text::string(symbols, grammar.is_spaced())],
        )
    }

    /// The symbol after the dot.
    pub fn next(&self, item: Item) -> Option<Symbol> {
        self.rule(item.rule).body.get(item.dot).copied()
    }

    /// What the part after the dot begins with, and whether it can vanish.
    pub(crate) fn rest(&self, item: Item) -> &(Columns, bool) {
        &self.0.rests[item.rule][item.dot]
    }

    fn sets(&self, kind: SetKind) -> &Sets {
        if kind == SetKind::First { &self.0.first } else { &self.0.follow }
    }

    /// A finished set.
    pub fn set(&self, kind: SetKind, variable: Variable) -> &Columns {
        &self.sets(kind).of[variable.index()]
    }

    /// How the sets of one kind came about, in order.
    pub fn additions(&self, kind: SetKind) -> &[Addition] {
        &self.sets(kind).additions
    }

    /// The place of the addition that brought a member.
    pub fn origin(&self, kind: SetKind, variable: Variable, member: Column) -> Option<usize> {
        self.additions(kind)
            .iter()
            .position(|own| own.variable == variable && own.members.contains(member))
    }

    /// `FIRST(A)`.
    pub fn set_name(&self, kind: SetKind, variable: Variable) -> Text {
        Text::formula(
            if kind == SetKind::First { "FIRST({})" } else { "FOLLOW({})" },
            vec![self.grammar().show(variable)],
        )
    }

    /// If some variables are in no derivation of a word: a sentence that says so, and the grammar
    /// without them.
    pub fn useless(&self) -> Option<(Text, Grammar)> {
        let (grammar, Finiteness { useful, rules, .. }) =
            (self.grammar(), Finiteness::new(self.grammar()));
        let mut useless = grammar.used_variables();
        useless.retain(|variable| useful.binary_search(variable).is_err());
        let (verb, pronoun) = if useless.len() == 1 { ("is", "it") } else { ("are", "them") };
        let names = grammar.show_list(useless.iter().copied()).toned(Tone::No);
        let sentence = say!(
            "{} {} useless: no derivation of a word holds {}. That can put entries into the \
             table, and conflicts too, that no word needs.",
            names,
            verb,
            pronoun
        );
        let kept = rules.iter().map(|&rule| grammar.rules[rule].clone());
        (!useless.is_empty()).then(|| (sentence, grammar.with_rules(grammar.start, kept.collect())))
    }
}
