//! A language as a card: its rules, its moves or its set.

use super::rules;
use crate::frame::{Card, Line};
use cflab_core::Device;
use cflab_core::language::Language;
use cflab_core::pda::{Acceptance, Pda};
use cflab_core::say;
use cflab_core::text::Text;

const MOST_MOVES: usize = 40;

/// The card has no title.
pub fn language_card(language: &Language) -> Card {
    match language {
        Language::Device(Device::Grammar(grammar)) => Card::of_rules("", rules::plain(grammar)),
        Language::Device(Device::Pda(pda)) => moves_card(pda),
        Language::Sets(sets) => Card::new("", [sets.show().into()]),
        _ => Card::default(),
    }
}

/// How a machine starts and accepts, and its first moves. The card has no title.
pub fn moves_card(pda: &Pda) -> Card {
    let accepting =
        pda.states().filter(|&state| pda.is_accepting(state)).map(|state| pda.show_state(state));
    let acceptance = match pda.acceptance() {
        Acceptance::EmptyStack => say!("accept by empty stack"),
        _ => say!("accept in {}", Text::set(accepting)),
    };
    let summary = say!(
        "Start in {} with the stack {}; {}.",
        pda.show_state(pda.start()),
        pda.show_stack(pda.initial_stack()),
        acceptance
    );
    let mut lines = vec![Line::aside(summary)];
    for transition in pda.moves().iter().take(MOST_MOVES) {
        lines.push(pda.show_move(transition).into());
    }
    lines.extend(Line::rest(MOST_MOVES, pda.moves().len()));
    Card::new("", lines)
}
