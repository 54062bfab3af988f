//! The sentence for each step of CYK.

use super::{Cell, Step, Trace};
use crate::grammar::Variable;
use crate::say;
use crate::text::{Text, Tone};

impl Trace {
    /// What the table decides.
    pub fn question(&self) -> Text {
        say!("Does {} derive {}?", self.grammar.show(self.grammar.start), self.word.show())
    }

    /// How a cell for two or more symbols follows from shorter ones, in the tones of a split.
    pub fn recurrence() -> Text {
        let [set, i, j, k, x, y, z] = ["N", "i", "j", "k", "X", "Y", "Z"].map(Text::variable);
        let cell = |from: Text, to: &Text, tone: Tone| {
            Text::formula("{}({}, {})", vec![set.clone(), from, to.clone()]).toned(tone)
        };
        let after_k = Text::formula("{} + 1", vec![k.clone()]);
        let rule = Text::formula("{} → {}{}", vec![x.clone(), y.clone(), z.clone()]);
        let (whole, left) = (cell(i.clone(), &j, Tone::Accent), cell(i, &k, Tone::Left));
        let right = cell(after_k, &j, Tone::Right);
        say!("{} = { {} : {}, {} ∈ {}, {} ∈ {} for some {} }", whole, x, rule, y, left, z, right, k)
    }

    /// The cell's part of the word. Long parts of a long word look alike, so they are named by
    /// position: `w₅…w₉₀`.
    pub fn show_cell(&self, cell: Cell) -> Text {
        if self.word.len() <= 30 || cell.length() <= 10 {
            return self.word.show_part(cell.start..cell.end);
        }
        let symbol = |position: usize| Text::variable(&crate::names::subscripted("w", position));
        Text::formula("{}…{}", vec![symbol(cell.start + 1), symbol(cell.end)])
    }

    fn listed(
        &self,
        variables: impl IntoIterator<Item = Variable>,
        tone: Tone,
    ) -> (Text, &'static str) {
        let names: Vec<Text> =
            variables.into_iter().map(|variable| self.grammar.show(variable).toned(tone)).collect();
        let verb = if names.len() == 1 { "derives" } else { "derive" };
        (Text::list(names, "and"), verb)
    }

    fn heads(&self, rules: &[usize]) -> Vec<Variable> {
        let mut heads: Vec<Variable> =
            rules.iter().map(|&rule| self.grammar.rules[rule].head).collect();
        heads.sort();
        heads.dedup();
        heads
    }

    fn by_rules(&self, rules: &[usize]) -> Text {
        let shown = rules.iter().map(|&rule| self.grammar.show_rule(&self.grammar.rules[rule]));
        say!("the {} {}", if rules.len() == 1 { "rule" } else { "rules" }, Text::list(shown, "and"))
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
    pub fn why(&self, variable: Variable, cell: Cell) -> Text {
        match self.reasons(variable, cell).next() {
            Some((rule, middle)) => self.derivable(cell, middle, &[rule]),
            None => {
                say!("{} does not derive {}.", self.grammar.show(variable), self.show_cell(cell))
            }
        }
    }

    /// What follows from `rules`, which all apply at this split.
    fn derivable(&self, cell: Cell, middle: usize, rules: &[usize]) -> Text {
        let (heads, verb) = self.listed(self.heads(rules), Tone::Accent);
        if cell.length() <= 1 {
            return say!(
                "By {}, {} {} {}.",
                self.by_rules(rules),
                heads,
                verb,
                self.show_cell(cell)
            );
        }
        let side = |at: usize, part: Cell, tone: Tone| {
            let mut variables: Vec<Variable> =
                rules.iter().filter_map(|&r| self.grammar.rules[r].body[at].variable()).collect();
            variables.sort();
            variables.dedup();
            let (names, verb) = self.listed(variables, tone);
            say!("{} {} {}", names, verb, self.show_cell(part).toned(tone))
        };
        let (left, right) = cell.split(middle);
        let (left, right) = (side(0, left, Tone::Left), side(1, right, Tone::Right));
        let and = if rules.len() == 1 { " and" } else { ", and" };
        say!(
            "{}{} {}, so by {}, {} {} {}.",
            left,
            and,
            right,
            self.by_rules(rules),
            heads,
            verb,
            self.show_cell(cell)
        )
    }

    fn letter_sentence(&self, cell: Cell) -> Text {
        let letter = self.show_cell(cell).toned(Tone::Accent);
        match &self.matches(cell, cell.end)[..] {
            [] if self.word.terminals()[cell.start].is_none() => {
                say!("{} is not a terminal of this grammar, so no variable derives it.", letter)
            }
            [] => say!("No rule has the body {}, so its cell stays empty.", letter),
            rules => self.derivable(cell, cell.end, rules),
        }
    }

    fn split_sentence(&self, cell: Cell, middle: usize) -> Text {
        let rules = self.matches(cell, middle);
        if !rules.is_empty() {
            return self.derivable(cell, middle, &rules);
        }
        let (left, right) = cell.split(middle);
        let parts =
            [self.show_cell(left).toned(Tone::Left), self.show_cell(right).toned(Tone::Right)];
        let rights: Vec<Variable> = self.table.entries(right).collect();
        let pairs = self
            .table
            .entries(left)
            .flat_map(|left| rights.iter().map(move |&right| [left.into(), right.into()]));
        let pairs: Vec<Text> =
            pairs.take(10_000).map(|pair| self.grammar.show_form(&pair)).collect();
        let reason = match (pairs.len(), rights.is_empty()) {
            (0, true) => say!("no variable derives {}", &parts[1]),
            (0, false) => say!("no variable derives {}", &parts[0]),
            (1..=6, _) => say!("no rule has the body {}", Text::list(pairs, "or")),
            _ => say!("no pair from the two cells is the body of a rule"),
        };
        let is_empty = middle + 1 == cell.end && self.table.entries(cell).next().is_none();
        let end = if is_empty {
            say!(" So no variable derives {}.", self.show_cell(cell))
        } else {
            Text::default()
        };
        say!("The split {} · {} gives nothing: {}.{}", &parts[0], &parts[1], reason, end)
    }

    fn cell_sentence(&self, cell: Cell) -> Text {
        let found = self.table.entries(cell).filter_map(|variable| {
            let (rule, middle) = self.reasons(variable, cell).next()?;
            let (left, right) = cell.split(middle);
            let rule = self.grammar.show_rule(&self.grammar.rules[rule]);
            Some(say!("{} on {} · {}", rule, self.show_cell(left), self.show_cell(right)))
        });
        let found = Text::list(found, "and");
        let (heads, verb) = self.listed(self.table.entries(cell), Tone::Accent);
        if found.is_empty() {
            say!(
                "No split of {} gives the body of a rule, so no variable derives it.",
                self.show_cell(cell).toned(Tone::Accent)
            )
        } else {
            say!("{} {} {}, by {}.", heads, verb, self.show_cell(cell), found)
        }
    }

    fn row_sentence(&self, length: usize) -> Text {
        let mut seen = std::collections::BTreeSet::new();
        let cells = (0..=self.word.len() - length).map(|start| Cell { start, end: start + length });
        let filled = cells.filter(|&cell| self.table.entries(cell).next().is_some());
        let distinct: Vec<Cell> = filled
            .filter(|cell| seen.insert(&self.word.names()[cell.start..cell.end]))
            .take(5)
            .collect();
        let told = distinct.iter().take(4).map(|&cell| {
            let (names, verb) = self.listed(self.table.entries(cell), Tone::Accent);
            say!("{} {} {}", names, verb, self.show_cell(cell))
        });
        match distinct.len() {
            0 => say!("No variable derives a part of length {}.", length),
            count => {
                say!(
                    "Length {}: {}{}.",
                    length,
                    Text::join(told, "; "),
                    if count > 4 { "; and so on" } else { "" }
                )
            }
        }
    }

    fn verdict_sentence(&self) -> Text {
        let start = self.grammar.show(self.grammar.start);
        let word = self.word.show().toned(if self.accepts() { Tone::Yes } else { Tone::No });
        match (self.accepts(), self.word.is_empty(), self.word.first_foreign()) {
            (true, true, _) => say!("{} → ε is a rule, so {} is in the language.", start, word),
            (false, true, _) => {
                say!("There is no rule {} → ε, so {} is not in the language.", start, word)
            }
            (true, false, _) => {
                say!(
                    "The start variable {} is in the cell of the whole word, so {} is in the \
                     language.",
                    start,
                    word
                )
            }
            (false, false, Some(at)) => {
                say!("{} is not in the language: {}", word, self.foreign(at))
            }
            (false, false, None) => {
                say!(
                    "The start variable {} is not in the cell of the whole word, so {} is not in \
                     the language.",
                    start,
                    word
                )
            }
        }
    }

    fn foreign(&self, at: usize) -> Text {
        let symbol = self.word.show_part(at..at + 1).toned(Tone::No);
        say!("{}, at position {}, is not a terminal of this grammar.", symbol, at + 1)
    }

    fn derive_sentence(&self, applied: usize) -> Text {
        let (Some(tree), Some(&(node, cell))) = (self.tree(), self.derivation().get(applied - 1))
        else {
            return Text::default();
        };
        let Some(rule) = tree.nodes[node].rule.map(|rule| &self.grammar.rules[rule]) else {
            return Text::default();
        };
        let (head, shown) =
            (self.grammar.show(rule.head).toned(Tone::Accent), self.grammar.show_rule(rule));
        let middle = self.reasons(rule.head, cell).next().map_or(cell.end, |(_, middle)| middle);
        let (left, right) = cell.split(middle);
        let how = match rule.body[..] {
            [first, second] => {
                let side = |symbol, part, tone| {
                    say!(
                        "{} for {}",
                        self.grammar.show(symbol).toned(tone),
                        self.show_cell(part).toned(tone)
                    )
                };
                say!(
                    "by {}, with {} and {}.",
                    shown,
                    side(first, left, Tone::Left),
                    side(second, right, Tone::Right)
                )
            }
            _ => say!("directly, by {}.", shown),
        };
        let n = self.word.len();
        let is_last = applied == self.derivation().len() && n > 1;
        let end = if is_last {
            say!(" The tree is complete, after 2 · {} − 1 = {} steps.", n, applied)
        } else {
            Text::default()
        };
        say!("{} derives {} {}{}", head, self.show_cell(cell), how, end)
    }

    fn account_sentence(&self) -> Text {
        let account = self.account();
        let start = self.grammar.show(self.grammar.start);
        let tones = [Tone::Left, Tone::Right].into_iter().cycle();
        let parts = Text::list(
            account.parts.iter().zip(tones).map(|(&part, tone)| self.show_cell(part).toned(tone)),
            "and",
        );
        let is_underived = |part: &&Cell| self.table.entries(**part).next().is_none();
        let finding = match (
            self.word.first_foreign(),
            account.parts.iter().find(is_underived),
            account.parts.len(),
        ) {
            (Some(at), _, _) => say!("The word is rejected because {}", self.foreign(at)),
            (_, Some(&part), _) => {
                say!(
                    "No word of the language holds the symbol {}.",
                    self.show_cell(part).toned(Tone::No)
                )
            }
            (_, _, 1) => {
                let (names, verb) = self.listed(self.table.entries(self.whole()), Tone::Left);
                say!(
                    "{} {} the whole word, but the start variable {} does not.",
                    names,
                    verb,
                    &start
                )
            }
            _ => say!("The word falls into {}, which each parse, but no rule joins them.", parts),
        };
        let Some(longest) = account.longest_word else {
            let part = if self.grammar.has_empty_rule() { "non-empty part" } else { "part" };
            return say!("{} {} derives no {} of it.", finding, start, part);
        };
        let shown = self.show_cell(longest).toned(Tone::Yes);
        if self.has_rival(longest) {
            say!("{} One of its longest parts in the language is {}.", finding, shown)
        } else {
            say!("{} Its longest part in the language is {}.", finding, shown)
        }
    }

    /// Whether a different part of the same length is in the language.
    fn has_rival(&self, part: Cell) -> bool {
        let names = |cell: Cell| &self.word.names()[cell.start..cell.end];
        let mut row = (0..=self.word.len() - part.length())
            .map(|start| Cell { start, end: start + part.length() });
        row.any(|other| self.table.has(self.grammar.start, other) && names(other) != names(part))
    }
}
