//! The sentence for each step of CYK. A tone is a highlight colour: `Left` and `Right` mark the two
//! parts of a split, and `Accent` what is found.

use super::{Cell, Step, Trace};
use crate::grammar::{Symbol, Variable};
use crate::names::subscripted;
use crate::say;
use crate::text::{Text, Tone};
use std::collections::BTreeSet;

/// Every part of a word up to this length is spelled out.
const LONGEST_SPELLED_WORD: usize = 30;
/// Of a longer word, the parts up to this length are.
const LONGEST_SPELLED_PART: usize = 10;
/// A split that gives nothing names its pairs if there are no more than this.
const MOST_NAMED_PAIRS: usize = 6;
/// The sentence for a row tells of so many different parts.
const MOST_NAMED_PARTS: usize = 4;

/// Variables as the subject of a sentence.
struct Subject {
    /// Like `A and B`.
    names: Text,
    /// “derives” or “derive”, to agree with them.
    verb: &'static str,
}

impl Trace {
    /// What the table decides.
    #[doc(hidden)]
    pub fn question(&self) -> Text {
        say!("Does {} derive {}?", self.grammar.show(self.grammar.start), self.word.show())
    }

    /// The cell's part of the word. Long parts of a long word look alike, so they are named by
    /// position: `w₅…w₉₀`.
    #[doc(hidden)]
    pub fn show_cell(&self, cell: Cell) -> Text {
        if self.word.len() <= LONGEST_SPELLED_WORD || cell.length() <= LONGEST_SPELLED_PART {
            return self.word.show_part(cell.start..cell.end);
        }
        let symbol_at = |position: usize| Text::variable(&subscripted("w", position));
        Text::formula("{}…{}", vec![symbol_at(cell.start + 1), symbol_at(cell.end)])
    }

    /// What `step` finds, and why.
    pub fn sentence(&self, step: Step) -> Text {
        let start = self.grammar.show(self.grammar.start);
        match step {
            Step::Begin if self.word.is_empty() => {
                say!("The empty word needs no table: only a rule {} → ε can give it.", start)
            }
            Step::Begin => say!(
                "{} Each cell will hold the variables that derive one part of the word, short \
                 parts first.",
                self.question()
            ),
            Step::Split { cell, middle } => self.split_sentence(cell, middle),
            Step::Cell(cell) if cell.length() == 1 => self.letter_sentence(cell),
            Step::Cell(cell) => self.cell_sentence(cell),
            Step::Row(length) => self.row_sentence(length),
            Step::Verdict => self.verdict_sentence(),
            Step::Derive(applied) => self.derive_sentence(applied),
            Step::Account => self.account_sentence(),
        }
    }

    /// Why `variable` stands in `cell`.
    #[doc(hidden)]
    pub fn why(&self, variable: Variable, cell: Cell) -> Text {
        match self.reasons(variable, cell).next() {
            Some((rule, middle)) => self.match_sentence(cell, middle, &[rule]),
            None => {
                say!("{} does not derive {}.", self.grammar.show(variable), self.show_cell(cell))
            }
        }
    }

    fn subject(&self, variables: impl IntoIterator<Item = Variable>, tone: Tone) -> Subject {
        let show = |variable: Variable| self.grammar.show(variable).toned(tone);
        let names: Vec<Text> = variables.into_iter().map(show).collect();
        let verb = if names.len() == 1 { "derives" } else { "derive" };
        Subject { names: Text::list(names, "and"), verb }
    }

    /// Like `A and B derive ab`, with the variables in this tone.
    fn derive_clause(
        &self,
        variables: impl IntoIterator<Item = Variable>,
        tone: Tone,
        part: Text,
    ) -> Text {
        let Subject { names, verb } = self.subject(variables, tone);
        say!("{} {} {}", names, verb, part)
    }

    /// Like `the rule A → BC`.
    fn named_rules(&self, rules: &[usize]) -> Text {
        let noun = if rules.len() == 1 { "rule" } else { "rules" };
        let shown = rules.iter().map(|&rule| self.grammar.show_rule(&self.grammar.rules[rule]));
        say!("the {} {}", noun, Text::list(shown, "and"))
    }

    /// What follows from `rules`, which all apply at this split.
    fn match_sentence(&self, cell: Cell, middle: usize, rules: &[usize]) -> Text {
        let mut heads = BTreeSet::new();
        let mut left_variables = BTreeSet::new();
        let mut right_variables = BTreeSet::new();
        for &number in rules {
            let rule = &self.grammar.rules[number];
            heads.insert(rule.head);
            if let [Symbol::Variable(left), Symbol::Variable(right)] = rule.body[..] {
                left_variables.insert(left);
                right_variables.insert(right);
            }
        }
        let conclusion = self.derive_clause(heads, Tone::Accent, self.show_cell(cell));
        if cell.length() <= 1 {
            return say!("By {}, {}.", self.named_rules(rules), conclusion);
        }

        let (left_cell, right_cell) = cell.split(middle);
        let left_part = self.show_cell(left_cell).toned(Tone::Left);
        let right_part = self.show_cell(right_cell).toned(Tone::Right);
        let left = self.derive_clause(left_variables, Tone::Left, left_part);
        let right = self.derive_clause(right_variables, Tone::Right, right_part);
        let and = if rules.len() == 1 { " and" } else { ", and" };
        say!("{}{} {}, so by {}, {}.", left, and, right, self.named_rules(rules), conclusion)
    }

    /// The sentence for a cell of one symbol.
    fn letter_sentence(&self, cell: Cell) -> Text {
        let rules = self.matches(cell, cell.end);
        if !rules.is_empty() {
            return self.match_sentence(cell, cell.end, &rules);
        }
        let letter = self.show_cell(cell).toned(Tone::Accent);
        let is_foreign = self.word.terminals()[cell.start].is_none();
        if is_foreign {
            say!("{} is not a terminal of this grammar, so no variable derives it.", letter)
        } else {
            say!("No rule has the body {}, so its cell stays empty.", letter)
        }
    }

    /// What the split at `middle` adds to the cell, or why it adds nothing.
    fn split_sentence(&self, cell: Cell, middle: usize) -> Text {
        let rules = self.matches(cell, middle);
        if !rules.is_empty() {
            return self.match_sentence(cell, middle, &rules);
        }
        let (left, right) = cell.split(middle);
        let left_part = self.show_cell(left).toned(Tone::Left);
        let right_part = self.show_cell(right).toned(Tone::Right);
        let reason = if !self.table.has_entry(right) {
            say!("no variable derives {}", &right_part)
        } else if !self.table.has_entry(left) {
            say!("no variable derives {}", &left_part)
        } else if self.pair_count(cell, middle) <= MOST_NAMED_PAIRS {
            let pairs = self.all_pairs(cell, middle);
            let shown = pairs.iter().map(|pair| self.grammar.show_form(pair));
            say!("no rule has the body {}", Text::list(shown, "or"))
        } else {
            say!("no pair from the two cells is the body of a rule")
        };

        let mut sentence =
            say!("The split {} · {} gives nothing: {}.", left_part, right_part, reason);
        let is_last_split = middle + 1 == cell.end;
        if is_last_split && !self.table.has_entry(cell) {
            sentence.push(say!(" So no variable derives {}.", self.show_cell(cell)));
        }
        sentence
    }

    /// The variables of a cell of several symbols, each with its first rule and split.
    fn cell_sentence(&self, cell: Cell) -> Text {
        let mut reasons = Vec::new();
        for variable in self.table.entries(cell) {
            if let Some((rule, middle)) = self.reasons(variable, cell).next() {
                let (left, right) = cell.split(middle);
                let rule = self.grammar.show_rule(&self.grammar.rules[rule]);
                reasons.push(say!(
                    "{} on {} · {}",
                    rule,
                    self.show_cell(left),
                    self.show_cell(right)
                ));
            }
        }
        let part = self.show_cell(cell);
        if reasons.is_empty() {
            return say!(
                "No split of {} gives the body of a rule, so no variable derives it.",
                part.toned(Tone::Accent)
            );
        }
        let finding = self.derive_clause(self.table.entries(cell), Tone::Accent, part);
        say!("{}, by {}.", finding, Text::list(reasons, "and"))
    }

    /// The first few different parts of this length that have variables, with those variables.
    fn row_sentence(&self, length: usize) -> Text {
        let mut named_parts = BTreeSet::new();
        let mut findings = Vec::new();
        let mut ending = "";
        for cell in Cell::row(length, self.word.len()) {
            let part = self.symbol_names(cell);
            if !self.table.has_entry(cell) || named_parts.contains(part) {
                continue;
            }
            if findings.len() == MOST_NAMED_PARTS {
                ending = "; and so on";
                break;
            }
            named_parts.insert(part);
            let entries = self.table.entries(cell);
            findings.push(self.derive_clause(entries, Tone::Accent, self.show_cell(cell)));
        }
        if findings.is_empty() {
            return say!("No variable derives a part of length {}.", length);
        }
        say!("Length {}: {}{}.", length, Text::join(findings, "; "), ending)
    }

    fn verdict_sentence(&self) -> Text {
        let start = self.grammar.show(self.grammar.start);
        let tone = if self.accepts() { Tone::Yes } else { Tone::No };
        let word = self.word.show().toned(tone);
        if self.word.is_empty() && self.accepts() {
            say!("{} → ε is a rule, so {} is in the language.", start, word)
        } else if self.word.is_empty() {
            say!("There is no rule {} → ε, so {} is not in the language.", start, word)
        } else if self.accepts() {
            say!(
                "The start variable {} is in the cell of the whole word, so {} is in the language.",
                start,
                word
            )
        } else if let Some(at) = self.word.first_foreign() {
            say!("{} is not in the language: {}", word, self.foreign_symbol_clause(at))
        } else {
            say!(
                "The start variable {} is not in the cell of the whole word, so {} is not in the \
                 language.",
                start,
                word
            )
        }
    }

    fn foreign_symbol_clause(&self, at: usize) -> Text {
        let symbol = self.word.show_part(at..at + 1).toned(Tone::No);
        say!("{}, at position {}, is not a terminal of this grammar.", symbol, at + 1)
    }

    /// The sentence for step number `applied` of the derivation, counted from 1. Empty if there is
    /// no such step.
    fn derive_sentence(&self, applied: usize) -> Text {
        let Some(&(node, cell)) = self.derivation().get(applied - 1) else {
            return Text::default();
        };
        let Some(number) = self.tree().and_then(|tree| tree.nodes[node].rule) else {
            return Text::default();
        };
        let rule = &self.grammar.rules[number];
        let shown_rule = self.grammar.show_rule(rule);
        let how = if let [left, right] = rule.body[..] {
            // The tree was read out of the table by this same first reason.
            let first_reason = self.reasons(rule.head, cell).next();
            let middle = first_reason.map_or(cell.end, |(_, middle)| middle);
            let (left_cell, right_cell) = cell.split(middle);
            let left = self.child_clause(left, left_cell, Tone::Left);
            let right = self.child_clause(right, right_cell, Tone::Right);
            say!("by {}, with {} and {}.", shown_rule, left, right)
        } else {
            say!("directly, by {}.", shown_rule)
        };

        let head = self.grammar.show(rule.head).toned(Tone::Accent);
        let mut sentence = say!("{} derives {} {}", head, self.show_cell(cell), how);
        let length = self.word.len();
        if applied == self.derivation().len() && length > 1 {
            sentence.push(say!(
                " The tree is complete, after 2 · {} − 1 = {} steps.",
                length,
                applied
            ));
        }
        sentence
    }

    /// Like `B for ab`.
    fn child_clause(&self, symbol: Symbol, cell: Cell, tone: Tone) -> Text {
        say!("{} for {}", self.grammar.show(symbol).toned(tone), self.show_cell(cell).toned(tone))
    }

    /// Why the word is rejected, and the longest part of it that is in the language.
    fn account_sentence(&self) -> Text {
        let account = self.account();
        let cause = self.cause_of_rejection(&account.parts);
        let Some(longest) = account.longest_word else {
            let start = self.grammar.show(self.grammar.start);
            let part = if self.grammar.has_empty_rule() { "non-empty part" } else { "part" };
            return say!("{} {} derives no {} of it.", cause, start, part);
        };
        let shown = self.show_cell(longest).toned(Tone::Yes);
        if self.has_other_word_as_long_as(longest) {
            say!("{} One of its longest parts in the language is {}.", cause, shown)
        } else {
            say!("{} Its longest part in the language is {}.", cause, shown)
        }
    }

    /// `parts` cut the word into as few pieces as possible that each have a variable, or are one
    /// symbol without any.
    fn cause_of_rejection(&self, parts: &[Cell]) -> Text {
        if let Some(at) = self.word.first_foreign() {
            return say!("The word is rejected because {}", self.foreign_symbol_clause(at));
        }
        if let Some(&underived) = parts.iter().find(|&&part| !self.table.has_entry(part)) {
            let symbol = self.show_cell(underived).toned(Tone::No);
            return say!("No word of the language holds the symbol {}.", symbol);
        }
        if parts.len() == 1 {
            let Subject { names, verb } =
                self.subject(self.table.entries(self.whole()), Tone::Left);
            let start = self.grammar.show(self.grammar.start);
            return say!(
                "{} {} the whole word, but the start variable {} does not.",
                names,
                verb,
                start
            );
        }
        let tones = [Tone::Left, Tone::Right].into_iter().cycle();
        let shown = parts.iter().zip(tones).map(|(&part, tone)| self.show_cell(part).toned(tone));
        let shown = Text::list(shown, "and");
        say!("The word falls into {}, which each parse, but no rule joins them.", shown)
    }

    /// Whether a different part of the same length is in the language.
    fn has_other_word_as_long_as(&self, part: Cell) -> bool {
        Cell::row(part.length(), self.word.len()).any(|cell| {
            self.table.has(self.grammar.start, cell)
                && self.symbol_names(cell) != self.symbol_names(part)
        })
    }

    fn symbol_names(&self, cell: Cell) -> &[String] {
        &self.word.names()[cell.start..cell.end]
    }
}
