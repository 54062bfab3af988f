//! Why a word has no tree, in the grammar's own rules.

use super::Parser;
use super::chart::Chart;
use crate::grammar::{Rule, Symbol, Variable};
use crate::limit::Limit;
use crate::say;
use crate::text::{Text, Tone};
use crate::word::Word;
use std::collections::BTreeSet;
use std::ops::Range;

/// A sentence has room for the reasons of this many rules.
const MOST_TOLD: usize = 3;
/// A rejection gives the reasons of this many rules.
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
    /// Up to 40 rules of that variable, by number. Those whose terminals fit the ends of the part
    /// come first.
    pub rules: Vec<usize>,
    /// Why each of them fails.
    pub reasons: Vec<Text>,
    /// All that in a sentence or two.
    pub sentence: Text,
}

/// A rejected word with its chart.
struct Inquiry<'a> {
    parser: &'a Parser,
    word: &'a Word,
    chart: Chart,
}

/// A variable, and the part of the word that it has to derive.
struct Task {
    variable: Variable,
    part: Range<usize>,
}

/// What is left of a body, and of a part of the word, without the terminals at the body's ends.
struct Middle<'a> {
    symbols: &'a [Symbol],
    part: Range<usize>,
}

impl Parser {
    /// Why the word has no tree; `None` if it is in the language.
    pub fn rejection(&self, word: &Word) -> Result<Option<Rejection>, Limit> {
        let grammar = self.grammar();
        let chart = self.chart(word)?;
        if self.derives(&chart, self.circuit.start, 0, word.len()) {
            return Ok(None);
        }
        let inquiry = Inquiry { parser: self, word, chart };
        let rules_by_head = grammar.rules_by_head();
        let (forced, Task { variable, part }) = inquiry.forced_rules(&rules_by_head);

        let mut rules = rules_by_head[variable.index()].clone();
        // The rules that fit the ends of the part come first.
        rules.sort_by_key(|&rule| inquiry.between_ends(&grammar.rules()[rule], &part).is_err());
        rules.truncate(MOST_RULES);
        let reasons =
            rules.iter().map(|&rule| inquiry.reason(&grammar.rules()[rule], &part)).collect();
        let mut rejection =
            Rejection { forced, variable, part, rules, reasons, sentence: Text::default() };
        rejection.sentence = inquiry.sentence(&rejection);
        Ok(Some(rejection))
    }
}

impl Inquiry<'_> {
    /// The rules that every derivation would have to begin with, and the task that they leave.
    fn forced_rules(&self, rules_by_head: &[Vec<usize>]) -> (Vec<usize>, Task) {
        let mut forced = Vec::new();
        let mut task = Task { variable: self.parser.grammar().start(), part: 0..self.word.len() };
        // The variables that were given the current part to derive. Unit rules can lead back to one
        // of them, which would go on for ever.
        let mut visited = vec![task.variable];
        while let Some((rule, next)) =
            self.only_way(&rules_by_head[task.variable.index()], &task.part)
        {
            if next.part != task.part {
                visited.clear();
            } else if visited.contains(&next.variable) {
                break;
            }
            visited.push(next.variable);
            forced.push(rule);
            task = next;
        }
        (forced, task)
    }

    /// If just one of the rules fits the ends of the part, and only a single variable stands
    /// between its outer terminals, as in `aSb`: that rule, and the task that it leaves.
    fn only_way(&self, rules: &[usize], part: &Range<usize>) -> Option<(usize, Task)> {
        let grammar = self.parser.grammar();
        let mut fitting = rules.iter().filter_map(|&rule| {
            let middle = self.between_ends(&grammar.rules()[rule], part).ok()?;
            Some((rule, middle))
        });
        let (rule, middle) = fitting.next()?;
        if fitting.next().is_some() {
            return None;
        }
        match *middle.symbols {
            [Symbol::Variable(variable)] => Some((rule, Task { variable, part: middle.part })),
            _ => None,
        }
    }

    /// Matches the terminals at the ends of the body with the part, or says how the body's
    /// terminals rule the part out. The rule's head must not derive the part.
    fn between_ends<'r>(&self, rule: &'r Rule, part: &Range<usize>) -> Result<Middle<'r>, Text> {
        let body = rule.body.as_slice();
        let show = |symbols: &[Symbol]| self.parser.grammar().show_form(symbols).toned(Tone::No);
        let leading = body.iter().take_while(|symbol| symbol.is_terminal()).count();
        let trailing = body.iter().rev().take_while(|symbol| symbol.is_terminal()).count();
        if leading == body.len() {
            // The body is a word, and it cannot be the part, which the head does not derive.
            return Err(say!("gives only {}", show(body)));
        }
        let terminal_count = body.iter().filter(|symbol| symbol.is_terminal()).count();
        if terminal_count > part.len() {
            return Err(say!("gives only longer words"));
        }
        let (beginning, rest) = body.split_at(leading);
        let (middle, ending) = rest.split_at(rest.len() - trailing);
        if !self.word_has_at(beginning, part.start) {
            return Err(say!("begins with {}", show(beginning)));
        }
        if !self.word_has_at(ending, part.end - trailing) {
            return Err(say!("ends in {}", show(ending)));
        }
        Ok(Middle { symbols: middle, part: part.start + leading..part.end - trailing })
    }

    /// Whether these terminals stand in the word from `start` on. There must be room for them.
    fn word_has_at(&self, terminals: &[Symbol], start: usize) -> bool {
        let mut pairs = terminals.iter().zip(&self.word.terminals()[start..]);
        pairs.all(|(&wanted, found)| found.map(Symbol::Terminal) == Some(wanted))
    }

    /// The rule, and why it does not give the part.
    fn reason(&self, rule: &Rule, part: &Range<usize>) -> Text {
        let failure = match self.between_ends(rule, part) {
            Ok(middle) => self.failure_within(middle),
            Err(failure) => failure,
        };
        say!("{} {}", self.parser.grammar().show_rule(rule), failure)
    }

    /// A clause on where the symbols fail to derive the part. They are matched from the left, and
    /// the first that cannot go on is blamed, or else the last, which cannot take all the rest.
    fn failure_within(&self, Middle { symbols, part }: Middle) -> Text {
        let grammar = self.parser.grammar();
        let whole = self.word.show_part(part.clone()).toned(Tone::No);
        if let [only] = symbols {
            return say!("leaves {} to {}, which does not derive it", whole, grammar.show(*only));
        }
        // Where the symbols before the current one can end.
        let mut ends = vec![part.start];
        for (place, &symbol) in symbols.iter().enumerate() {
            let next_ends = self.parser.ends_after(&self.chart, symbol, &ends, part.end);
            let is_stuck = next_ends.is_empty();
            let is_last = place + 1 == symbols.len();
            if !is_stuck && !is_last {
                ends = next_ends;
                continue;
            }
            let culprit = grammar.show(symbol);
            if is_stuck && part.is_empty() {
                return say!("fails as {} does not derive {}", culprit, whole);
            }
            if is_stuck && place == 0 {
                return say!("fails as {} derives no beginning of {}", culprit, whole);
            }
            let beginnings =
                ends.iter().map(|&end| self.word.show_part(part.start..end).toned(Tone::Left));
            let failure = if is_stuck { "cannot go on from there" } else { "cannot take the rest" };
            return say!(
                "lets {} take {} of {}, but {} {}",
                grammar.show_form(&symbols[..place]),
                Text::list(beginnings, "or"),
                whole,
                culprit,
                failure
            );
        }
        Text::default()
    }

    /// Tells the forced rules, what they leave, and why the first few rules for that fail.
    fn sentence(&self, rejection: &Rejection) -> Text {
        let variable = self.parser.grammar().show(rejection.variable).toned(Tone::Accent);
        let part = self.word.show_part(rejection.part.clone()).toned(Tone::No);
        let (forced_rules, fit) = self.forced_rules_and_verb(&rejection.forced);
        if rejection.rules.is_empty() {
            return if rejection.forced.is_empty() {
                say!("{} has no rule.", variable)
            } else {
                say!("Only {} {} the word's ends, and {} has no rule.", forced_rules, fit, variable)
            };
        }
        let opening = if rejection.forced.is_empty() {
            say!("No rule of {} gives {}", variable, part)
        } else {
            let which_leaves = match rejection.forced.len() {
                1 => say!(", which leaves"),
                steps => say!(". After {} such steps, that leaves", steps),
            };
            say!(
                "Only {} {} the word's ends{} {} to {}. No rule gives that",
                forced_rules,
                fit,
                which_leaves,
                part,
                variable
            )
        };
        let reasons = Text::join(rejection.reasons.iter().take(MOST_TOLD).cloned(), "; ");
        let and_so_on = if rejection.rules.len() > MOST_TOLD { "; and so on" } else { "" };
        say!("{}: {}{}.", opening, reasons, and_so_on)
    }

    /// A list with each forced rule once, and the form of “to fit” that goes with it.
    fn forced_rules_and_verb(&self, forced: &[usize]) -> (Text, &'static str) {
        let grammar = self.parser.grammar();
        let distinct: BTreeSet<usize> = forced.iter().copied().collect();
        let rules = distinct.iter().map(|&rule| grammar.show_rule(&grammar.rules()[rule]));
        let verb = if distinct.len() == 1 { "fits" } else { "fit" };
        (Text::list(rules, "and"), verb)
    }
}
