//! The constructions view.

mod brackets;
mod closures;
mod examples;
mod failures;
mod options;
mod regular;

pub use options::Options;

use crate::action::Action;
use crate::context::Context;
use crate::example::Topic;
use crate::frame::{Item, Menu};
use crate::options::Choice;
use crate::problem::{Outcome, with_menus};
use crate::settings::{FirstOperand, Setting, Settings};
use crate::texts::{Input, Kind, TextKey, Texts};
use crate::view::View;
use cflab_core::say;
use options::{Group, Set, Show};
use strum::VariantArray;

const SECOND: Input = Input { key: TextKey::Second, label: "Second grammar or PDA", kind: Kind::Device };
const REGULAR: Input = Input { key: TextKey::Regular, label: "Regular language", kind: Kind::Regular };
const HOMOMORPHISM: Input = Input { key: TextKey::Homomorphism, label: "Homomorphism", kind: Kind::Homomorphism };
const REPLACED: Input = Input { key: TextKey::Replaced, label: "One or two terminals to replace", kind: Kind::Line };

impl View for Options {
    fn title(&self) -> &'static str {
        "Constructions"
    }

    fn idea(&self) -> &'static str {
        "Context-free languages are closed under union, concatenation, star, reversal, substitution, homomorphisms both ways, and intersection and quotient with a regular language. Each proof is a construction. Under intersection and complement they are not closed."
    }

    fn examples(&self) -> Vec<Topic> {
        examples::topics()
    }

    fn inputs(&self, settings: &Settings, texts: &Texts) -> Vec<Input> {
        let first = settings.first.device().input();
        match self.show {
            Show::Union | Show::Concatenation | Show::Intersection => vec![first, SECOND],
            Show::Star | Show::Reversal | Show::Complement => vec![first],
            Show::Substitution => {
                let mut inputs = vec![first, REPLACED, Input { label: "Language for the first", ..SECOND }];
                if closures::replaced_terminals(texts).len() > 1 {
                    inputs.push(Input { key: TextKey::Third, label: "Language for the second", ..SECOND });
                }
                inputs
            }
            Show::Image | Show::Preimage => vec![first, HOMOMORPHISM],
            Show::WithRegular | Show::Quotient => vec![first, Input { kind: Kind::RegularOperand, ..REGULAR }],
            Show::ToGrammar => vec![REGULAR, Input::WORD],
            Show::ToAutomaton => vec![Input::GRAMMAR, Input::WORD],
            Show::Brackets => vec![first, Input::WORD],
            Show::Determinism => Vec::new(),
        }
    }

    fn frame(&self, cx: &Context) -> Outcome {
        let outcome = match self.show {
            Show::Union => closures::union(cx),
            Show::Concatenation => closures::concatenation(cx),
            Show::Star => closures::star(cx),
            Show::Reversal => closures::reversal(cx),
            Show::Substitution => closures::substitution(cx),
            Show::Image => closures::image(cx),
            Show::Preimage => closures::preimage(cx),
            Show::WithRegular => closures::with_regular(cx),
            Show::Quotient => closures::quotient(cx),
            Show::ToGrammar => regular::to_grammar(cx),
            Show::ToAutomaton => regular::to_automaton(cx),
            Show::Brackets => brackets::frame(cx),
            Show::Intersection => failures::intersection(cx),
            Show::Complement => failures::complement(cx),
            Show::Determinism => Ok(failures::determinism(cx)),
        };
        let mut menus = vec![operations_menu(self.show)];
        if self.show.takes_either() {
            menus.push(first_menu(cx.settings.first.device()));
        }
        with_menus(outcome, menus)
    }

    fn operation(&self) -> Option<String> {
        Some(operation(self.show))
    }

    fn pictures(&self, key: TextKey, cx: &Context) -> bool {
        match key {
            TextKey::Word | TextKey::Homomorphism | TextKey::Replaced => false,
            // An expression is pictured only as the automaton that it becomes.
            TextKey::Regular => cx.text(key).trim().contains('\n'),
            // These picture a grammar only as what it is converted to.
            TextKey::Grammar => {
                !matches!(self.show, Show::Brackets | Show::WithRegular | Show::Quotient | Show::Preimage)
            }
            _ => self.show != Show::Brackets,
        }
    }
}

fn operations_menu(current: Show) -> Menu {
    let mut items = Vec::new();
    for shows in Show::VARIANTS.chunk_by(|show, next| show.group() == next.group()) {
        items.push(Item::heading(shows[0].group().title()));
        for &show in shows {
            // An argument about what fails needs its own operands.
            let example = if show.group() == Group::WhatFails { examples::opening(show) } else { None };
            let choose = example.unwrap_or_else(|| Action::restart().with(Set::Show(show)));
            items.push(Item::new(show.label(), show == current, choose));
        }
    }
    Menu { title: operation(current).into(), items }
}

fn operation(show: Show) -> String {
    let verb = if show.group() == Group::WhatFails { "Fails" } else { "Build" };
    format!("{verb}: {}", show.short_label())
}

fn first_menu(current: FirstOperand) -> Menu {
    let label = |operand: FirstOperand| if operand == FirstOperand::Pda { "PDA" } else { "grammar" };
    let item = |operand| Item::new(label(operand), operand == current, Action::restart().with(Setting::First(operand)));
    Menu {
        title: say!("First: {}", label(current)),
        items: [FirstOperand::Grammar, FirstOperand::Pda].map(item).into(),
    }
}
