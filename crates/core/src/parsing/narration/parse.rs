//! What each move of a parser does, and why a word is rejected.

use super::show_state;
use crate::parsing::{Action, Column, Method, Moment, Parse, Table};
use crate::say;
use crate::text::{Text, Tone, counted};

fn prediction_sentence(table: &Table, moment: &Moment, rule: usize, next: Text) -> Text {
    let analysis = table.analysis();
    let top = table.show_row(moment.row(table).unwrap_or(0)).toned(Tone::Left);
    let outcome =
        if analysis.rule(rule).body.is_empty() { "vanishes" } else { "is replaced by the body" };
    say!(
        "With {} on top and {} next, the table says {}. So {} {}.",
        &top,
        next,
        analysis.show_rule(rule).toned(Tone::Accent),
        top,
        outcome
    )
}

fn shift_sentence(moment: &Moment, target: usize, next: Text) -> Text {
    say!(
        "In {} with {} next, the table says s{}: {} goes onto the stack, with state {}.",
        show_state(moment.state(), Tone::Left),
        &next,
        target.to_string(),
        next,
        target.to_string()
    )
}

fn reduction_sentence(table: &Table, moment: &Moment, number: usize, next: Text) -> Text {
    let analysis = table.analysis();
    let rule = analysis.rule(number);
    let uncovered = moment.state_below(rule.body.len());
    let target =
        table.automaton().and_then(|automaton| automaton.goto(uncovered, rule.head.into()));
    say!(
        "In {} with {} next, the table says {}: reduce by {}. From state {}, {} then leads to \
         state {}.",
        show_state(moment.state(), Tone::Left),
        next,
        Action::Reduce(number).code(),
        analysis.show_rule(number).toned(Tone::Accent),
        uncovered.to_string(),
        analysis.grammar().show(rule.head),
        target.unwrap_or(0).to_string()
    )
}

impl Parse {
    /// What the move at this place does, and why. `table` is the one that it was run with.
    pub fn sentence(&self, table: &Table, number: usize) -> Text {
        let moment = self.moment(table, number);
        let next = match self.next(&moment) {
            Some(column) => table.analysis().show(column).toned(Tone::Right),
            None => Text::default(),
        };
        match self.moves()[number] {
            Action::Predict(rule) => prediction_sentence(table, &moment, rule, next),
            Action::Match => say!("{} is on top, and next in the input too. Both go.", next),
            Action::Shift(target) => shift_sentence(&moment, target, next),
            Action::Reduce(rule) => reduction_sentence(table, &moment, rule, next),
            Action::Accept => self.acceptance_sentence(table),
            // A goto is part of a reduction, and never a move by itself.
            Action::Goto(_) | Action::Fail => say!(
                "{} So {} is {}.",
                self.failure_sentence(table, &moment),
                self.word().show(),
                say!("rejected").toned(Tone::No)
            ),
        }
    }

    fn acceptance_sentence(&self, table: &Table) -> Text {
        let grammar = table.analysis().grammar();
        let stack = if table.method() == Method::Ll1 {
            say!("only the end marker is left on the stack")
        } else {
            say!("the stack holds just {}", grammar.show(grammar.start))
        };
        let accepted = say!("accepted").toned(Tone::Yes);
        say!("All is read, and {}. So {} is {}.", stack, self.word().show(), accepted)
    }

    /// Where it failed, and what was expected there. `None` if the word is accepted.
    pub fn rejection(&self, table: &Table) -> Option<Text> {
        if self.accepts() {
            return None;
        }
        let last_moment = self.moment(table, self.moves().len());
        Some(self.failure_sentence(table, &last_moment))
    }

    fn failure_sentence(&self, table: &Table, moment: &Moment) -> Text {
        let position = moment.position;
        let expectation = self.expectation(table);
        if self.word().is_empty() {
            return say!("The word is empty, and {}.", expectation);
        }
        if position == self.word().len() {
            let symbols = counted(position, "symbol", "symbols");
            return say!("The word ends after {}, where {}.", symbols, expectation);
        }
        let remark =
            if self.next(moment).is_none() { ", which is no terminal of this grammar" } else { "" };
        say!(
            "At position {} {}, but there is {}{}.",
            position + 1,
            expectation,
            self.word().show_part(position..position + 1).toned(Tone::No),
            remark
        )
    }

    /// `the parser expected a, b or the end`.
    fn expectation(&self, table: &Table) -> Text {
        if self.expected().is_empty() {
            return say!("the parser can take nothing");
        }
        let analysis = table.analysis();
        let name = |column: Column| {
            if column == analysis.end() { say!("the end") } else { analysis.show(column) }
        };
        say!("the parser expected {}", Text::list(self.expected().iter().map(name), "or"))
    }
}
