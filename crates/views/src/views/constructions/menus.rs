//! The choice of a construction, and of its first operand.

use super::examples;
use super::options::{Group, Set, Show};
use crate::frame::{Item, Menu};
use crate::inputs::action::Action;
use crate::inputs::options::Choice;
use crate::inputs::settings::{FirstOperand, Setting};
use cflab_core::say;
use strum::VariantArray;

/// All that the view can show, by groups. The members of a group are neighbours in [`Show`].
pub fn operations(current: Show) -> Menu {
    let mut items = Vec::new();
    for members in Show::VARIANTS.chunk_by(|show, next| show.group() == next.group()) {
        items.push(Item::heading(members[0].group().title()));
        for &show in members {
            items.push(Item::new(show.label(), show == current, choose(show)));
        }
    }
    Menu { title: current.title().into(), items }
}

fn choose(show: Show) -> Action {
    // A counterexample to closure works only with the right operands, so it opens its example.
    if show.group() == Group::WhatFails
        && let Some(open_example) = examples::opening(show)
    {
        return open_example;
    }
    Action::restart().with(Set::Show(show))
}

/// The kinds of first operand that `show` takes.
pub fn first_operand(show: Show, current: FirstOperand) -> Menu {
    let mut items = Vec::new();
    for &operand in FirstOperand::VARIANTS {
        if operand != FirstOperand::Set || show.takes_sets() {
            let choose = Action::restart().with(Setting::First(operand));
            items.push(Item::new(operand_label(operand), operand == current, choose));
        }
    }
    Menu { title: say!("First: {}", operand_label(current)), items }
}

fn operand_label(operand: FirstOperand) -> &'static str {
    match operand {
        FirstOperand::Grammar => "grammar",
        FirstOperand::Pda => "PDA",
        FirstOperand::Set => "set",
    }
}
