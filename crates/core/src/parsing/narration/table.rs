//! Why a table has its entries, and what it says of the grammar.

use super::show_state;
use crate::parsing::{Action, Columns, Fill, Item, Method, SetKind, Table};
use crate::say;
use crate::text::{Text, Tone, counted};

impl Table {
    /// What the step with this index in [`Table::fills`] writes into the table, and why.
    #[doc(hidden)]
    pub fn fill_sentence(&self, number: usize) -> Text {
        let &Fill { row, rule, ref columns } = &self.fills()[number];
        let mut text = match rule {
            None => self.transitions_sentence(row, columns),
            Some(rule) if self.method() == Method::Ll1 => {
                self.prediction_sentence(row, rule, columns)
            }
            Some(rule) => self.reduction_sentence(row, rule, columns),
        };
        let has_earlier_entry = |column: usize| self.cell(row, column)[0].fill < number;
        let taken = Columns::of(columns.iter().filter(|&column| has_earlier_entry(column)));
        if !taken.is_empty() {
            text.push(say!(
                " Under {} there is an entry already: {}.",
                self.analysis().show_list(&taken, "and"),
                say!("a conflict").toned(Tone::No)
            ));
        }
        text
    }

    /// `a, b and c`, in the colour of columns.
    fn show_columns(&self, columns: &Columns) -> Text {
        self.analysis().show_list(columns, "and").toned(Tone::Right)
    }

    /// LL: why a rule is entered under these columns.
    fn prediction_sentence(&self, row: usize, rule: usize, columns: &Columns) -> Text {
        let analysis = self.analysis();
        let listed = self.show_columns(columns);
        let first_of_body = &analysis.first_after_dot(Item::start_of(rule)).terminals;
        let reason = if columns.without(first_of_body).is_empty() {
            say!("can begin with {}", &listed)
        } else {
            let follow = analysis.set_name(SetKind::Follow, analysis.rule(rule).head);
            say!("can vanish, and {} is in {}", &listed, follow)
        };
        say!(
            "The body of {} {}. So it goes into row {}, under {}.",
            analysis.show_rule(rule).toned(Tone::Accent),
            reason,
            self.show_row(row).toned(Tone::Left),
            listed
        )
    }

    /// LR: the shifts and gotos of a state.
    fn transitions_sentence(&self, state: usize, columns: &Columns) -> Text {
        let terminals =
            Columns::of(columns.iter().filter(|&column| column < self.analysis().end()));
        let variables = columns.without(&terminals);
        let mut entries = Vec::new();
        if !terminals.is_empty() {
            entries.push(say!("a shift under {}", self.show_columns(&terminals)));
        }
        if !variables.is_empty() {
            entries.push(say!("a goto under {}", self.show_columns(&variables)));
        }
        say!(
            "Each way out of {} is an entry: {}.",
            show_state(state, Tone::Left),
            Text::join(entries, ", and ")
        )
    }

    /// LR: where a complete item is reduced or accepted.
    fn reduction_sentence(&self, state: usize, rule: usize, columns: &Columns) -> Text {
        let analysis = self.analysis();
        let complete_item = Item { rule, dot: analysis.rule(rule).body.len() };
        let item = analysis.show_item(complete_item).toned(Tone::Accent);
        let state = show_state(state, Tone::Left);
        if rule == analysis.start_rule() {
            let end_marker = self.show_columns(columns);
            say!(
                "In {}, {} is complete. If {} is next, the parser accepts.",
                state,
                item,
                end_marker
            )
        } else {
            say!("In {}, {} is complete. {}.", state, item, self.where_reduced(rule, columns))
        }
    }

    /// Under which columns the method puts a reduction, and why there.
    fn where_reduced(&self, rule: usize, columns: &Columns) -> Text {
        let analysis = self.analysis();
        let head = analysis.rule(rule).head;
        let code = Action::Reduce(rule).code();
        let listed = self.show_columns(columns);
        match self.method() {
            Method::Lr0 => say!("LR(0) does not look ahead, so {} goes under every terminal", code),
            Method::Slr1 => {
                let follow = analysis.set_name(SetKind::Follow, head);
                say!("So {} goes under {}: {}", code, follow, listed)
            }
            _ => {
                let following_elsewhere = analysis.set(SetKind::Follow, head).without(columns);
                let remark = if following_elsewhere.is_empty() {
                    Text::default()
                } else {
                    say!(
                        ". Only elsewhere can {} follow",
                        analysis.show_list(&following_elsewhere, "or")
                    )
                };
                say!(
                    "So {} goes under what can follow it in this state: {}{}",
                    code,
                    listed,
                    remark
                )
            }
        }
    }

    /// Whether the method takes the grammar.
    pub fn verdict_sentence(&self) -> Text {
        let name = self.method().name();
        match self.conflicts().len() {
            0 => say!(
                "No cell has two entries. So the grammar is {}, and that proves it unambiguous.",
                Text::from(name).toned(Tone::Yes)
            ),
            count => say!(
                "{} more than one entry. So the grammar is {}.",
                counted(count, "cell has", "cells have"),
                say!("not {}", name).toned(Tone::No)
            ),
        }
    }
}
