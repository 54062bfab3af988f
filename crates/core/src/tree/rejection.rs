//! Why a word has no tree, in the grammar's own rules.

use super::Parser;
use super::chart::Chart;
use crate::grammar::{Rule, Symbol, Variable};
use crate::limit::Limit;
use crate::say;
use crate::text::{Text, Tone};
use crate::word::Word;
use std::ops::Range;

/// A sentence has room for the reasons of this many rules.
const MOST_TOLD: usize = 3;
const MOST_RULES: usize = 40;

/// The place at which every derivation of a word fails.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rejection {
    /// The rules that a derivation would have to begin with, as no others fit the two ends of the
    /// word.
    pub forced: Vec<usize>,
    /// The variable that is left after them.
    pub variable: Variable,
    /// The positions of the part that it would have to derive, and does not.
    pub part: Range<usize>,
    /// Its first 40 rules, by number. Those that get furthest come first.
    pub rules: Vec<usize>,
    /// Why each of them fails.
    pub reasons: Vec<Text>,
    /// All that in a sentence or two.
    pub sentence: Text,
}

struct Inquiry<'a> {
    parser: &'a Parser,
    word: &'a Word,
    chart: Chart,
}

impl Parser {
    /// `None` if the word is in the language.
    pub fn rejection(&self, word: &Word) -> Result<Option<Rejection>, Limit> {
        let inquiry = Inquiry { parser: self, word, chart: self.chart(word)? };
        let grammar = self.grammar();
        if self.derives(&inquiry.chart, grammar.start().index(), 0, word.len()) {
            return Ok(None);
        }
        let by_head = grammar.rules_by_head();
        let (mut forced, mut variable, mut part) = (Vec::new(), grammar.start(), 0..word.len());
        let mut visited = vec![variable];
        while let Some((rule, inner, rest)) = inquiry.only_way(&by_head[variable.index()], &part) {
            if rest != part {
                visited.clear();
            } else if visited.contains(&inner) {
                break;
            }
            visited.push(inner);
            forced.push(rule);
            (variable, part) = (inner, rest);
        }
        let mut rules = by_head[variable.index()].clone();
        rules.sort_by_key(|&rule| inquiry.between_ends(&grammar.rules()[rule], &part).is_err());
        rules.truncate(MOST_RULES);
        let reasons =
            rules.iter().map(|&rule| inquiry.reason(&grammar.rules()[rule], &part)).collect();
        let mut rejection =
            Rejection { forced, variable, part, rules, reasons, sentence: Text::default() };
        rejection.sentence = inquiry.sentence(&rejection, rejection.rules.len());
        Ok(Some(rejection))
    }
}

impl Inquiry<'_> {
    /// If just one of the rules fits the ends of the part, and has one variable: it, that variable,
    /// and what is left.
    fn only_way(
        &self,
        rules: &[usize],
        part: &Range<usize>,
    ) -> Option<(usize, Variable, Range<usize>)> {
        let all = self.parser.grammar().rules();
        let mut fitting = rules
            .iter()
            .filter_map(|&rule| Some((rule, self.between_ends(&all[rule], part).ok()?)));
        match (fitting.next()?, fitting.next()) {
            ((rule, (&[Symbol::Variable(inner)], rest)), None) => Some((rule, inner, rest)),
            _ => None,
        }
    }

    /// The body and the part without the terminals at their ends, or how those terminals rule the
    /// part out.
    fn between_ends<'r>(
        &self,
        rule: &'r Rule,
        part: &Range<usize>,
    ) -> Result<(&'r [Symbol], Range<usize>), Text> {
        let body = &rule.body[..];
        let show = |symbols: &[Symbol]| self.parser.grammar().show_form(symbols).toned(Tone::No);
        let front = body.iter().take_while(|symbol| symbol.is_terminal()).count();
        let back = body.iter().rev().take_while(|symbol| symbol.is_terminal()).count();
        if front == body.len() {
            return Err(say!("gives only {}", show(body)));
        }
        if body.iter().filter(|symbol| symbol.is_terminal()).count() > part.len() {
            return Err(say!("gives only longer words"));
        }
        let stand_at = |symbols: &[Symbol], start: usize| {
            symbols
                .iter()
                .zip(&self.word.terminals()[start..])
                .all(|(&own, read)| Some(own) == read.map(Symbol::from))
        };
        let (beginning, ending) = (&body[..front], &body[body.len() - back..]);
        if !stand_at(beginning, part.start) {
            return Err(say!("begins with {}", show(beginning)));
        }
        if !stand_at(ending, part.end - back) {
            return Err(say!("ends in {}", show(ending)));
        }
        Ok((&body[front..body.len() - back], part.start + front..part.end - back))
    }

    fn reason(&self, rule: &Rule, part: &Range<usize>) -> Text {
        let why = match self.between_ends(rule, part) {
            Ok((middle, rest)) => self.failure_within(middle, rest),
            Err(why) => why,
        };
        say!("{} {}", self.parser.grammar().show_rule(rule), why)
    }

    /// How far the symbols get from the left, in a part that they do not derive.
    fn failure_within(&self, symbols: &[Symbol], part: Range<usize>) -> Text {
        let grammar = self.parser.grammar();
        let whole = self.word.show_part(part.clone()).toned(Tone::No);
        if let [only] = symbols {
            return say!("leaves {} to {}, which does not derive it", whole, grammar.show(*only));
        }
        let mut ends = vec![part.start];
        for (at, &symbol) in symbols.iter().enumerate() {
            let further = self.parser.ends_after(&self.chart, symbol, &ends, part.end);
            if further.is_empty() && part.is_empty() {
                return say!("fails as {} does not derive {}", grammar.show(symbol), whole);
            }
            if at == 0 && further.is_empty() {
                return say!("fails as {} derives no beginning of {}", grammar.show(symbol), whole);
            }
            if further.is_empty() || at + 1 == symbols.len() {
                let taken =
                    ends.iter().map(|&end| self.word.show_part(part.start..end).toned(Tone::Left));
                let verb = if further.is_empty() {
                    "cannot go on from there"
                } else {
                    "cannot take the rest"
                };
                return say!(
                    "lets {} take {} of {}, but {} {}",
                    grammar.show_form(&symbols[..at]),
                    Text::list(taken, "or"),
                    whole,
                    grammar.show(symbol),
                    verb
                );
            }
            ends = further;
        }
        Text::default()
    }

    fn sentence(&self, rejection: &Rejection, rule_count: usize) -> Text {
        let grammar = self.parser.grammar();
        let name = grammar.show(rejection.variable).toned(Tone::Accent);
        let part = self.word.show_part(rejection.part.clone()).toned(Tone::No);
        let mut forced = rejection.forced.clone();
        forced.sort();
        forced.dedup();
        let verb = if forced.len() == 1 { "fits" } else { "fit" };
        let forced =
            Text::list(forced.iter().map(|&rule| grammar.show_rule(&grammar.rules()[rule])), "and");
        let opening = match (forced.is_empty(), rule_count) {
            (true, 0) => return say!("{} has no rule.", name),
            (true, _) => say!("No rule of {} gives {}", name, part),
            (false, 0) => {
                return say!("Only {} {} the word's ends, and {} has no rule.", forced, verb, name);
            }
            (false, _) => {
                let outcome = match rejection.forced.len() {
                    1 => say!(", which leaves"),
                    steps => say!(". After {} such steps, that leaves", steps),
                };
                say!(
                    "Only {} {} the word's ends{} {} to {}. No rule gives that",
                    forced,
                    verb,
                    outcome,
                    part,
                    name
                )
            }
        };
        let told = Text::join(rejection.reasons.iter().take(MOST_TOLD).cloned(), "; ");
        say!("{}: {}{}.", opening, told, if rule_count > MOST_TOLD { "; and so on" } else { "" })
    }
}
