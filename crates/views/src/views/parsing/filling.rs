//! The table beside what its entries are read from: the sets for LL, and a state for LR.

use super::items::{self, Lookaheads};
use super::sets::Sets;
use super::table::TableScene;
use crate::frame::{Card, Frame, Line};
use cflab_core::parsing::{Item, Method, SetKind, Step, Trace};
use cflab_core::say;

/// What the card of a state points out as the cause of its entries.
#[derive(Clone, Copy)]
pub enum Cause {
    /// Nothing, as that would give away the answer to a question.
    Hidden,
    /// The items that have a symbol after the dot.
    Transitions,
    /// The completed item of this rule.
    Rule(usize),
}

impl Cause {
    /// For a step that fills in the table. It writes the entries of one rule, or without a rule the
    /// transitions of a state.
    pub fn of_fill(rule: Option<usize>) -> Cause {
        rule.map_or(Cause::Transitions, Cause::Rule)
    }
}

pub fn frame(scene: &TableScene, step_number: usize, cause: Cause) -> Frame {
    let table = scene.trace.table();
    let mut panes = Vec::new();
    if table.method() == Method::Ll1 {
        panes.push(Sets::finished(table.analysis(), table.method().sets()).pane());
    }
    panes.push(scene.pane());
    let card = scene.row.and_then(|state| state_card(scene.trace, state, cause));
    Frame {
        panes,
        banner: scene.banner(step_number),
        cards: Vec::from_iter(card),
        ..Frame::default()
    }
}

/// The items of a state, with those lit that cause the new entries. `None` for LL, whose rows are
/// not states.
fn state_card(trace: &Trace, state: usize, cause: Cause) -> Option<Card> {
    let table = trace.table();
    let analysis = table.analysis();
    let is_lit = |item: Item| match cause {
        Cause::Hidden => false,
        Cause::Transitions => analysis.next(item).is_some(),
        Cause::Rule(rule) => item.rule == rule && analysis.next(item).is_none(),
    };
    let lookaheads = match cause {
        Cause::Hidden => Lookaheads::Hidden,
        // As in the finished automaton.
        Cause::Transitions | Cause::Rule(_) => Lookaheads::at(trace, Step::Verdict),
    };
    let mut card = items::card(table, state, lookaheads, is_lit)?;
    // SLR(1) reduces on the FOLLOW set of the head. The new start rule is not among the grammar's
    // rules, and needs no such set.
    if table.method() == Method::Slr1
        && let Cause::Rule(number) = cause
        && let Some(rule) = analysis.grammar().rules().get(number)
    {
        let name = analysis.set_name(SetKind::Follow, rule.head);
        let members = analysis.show_set(analysis.set(SetKind::Follow, rule.head));
        card.lines.push(Line::aside(say!("{} = {}", name, members)));
    }
    Some(card)
}
