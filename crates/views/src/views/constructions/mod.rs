//! The constructions view.

mod bracket_tree;
mod brackets;
mod closures;
mod examples;
mod failures;
mod options;
mod passage;
mod regular;

pub use options::Options;

use crate::frame::refusal::{Outcome, Refusal, with_menus};
use crate::frame::{Item, Menu};
use crate::inputs::action::Action;
use crate::inputs::options::Choice;
use crate::inputs::settings::{FirstOperand, Setting, Settings, Step};
use crate::inputs::texts::{Input, Kind, TextKey, Texts};
use crate::views::interface::Context;
use crate::views::interface::Task;
use crate::views::interface::Topic;
use crate::views::interface::View;
use cflab_core::prose::typeset;
use cflab_core::say;
use options::{Group, Set, Show};
use strum::VariantArray;

const SECOND: Input =
    Input { key: TextKey::Second, label: "Second grammar or PDA", kind: Kind::Device };
const REGULAR: Input =
    Input { key: TextKey::Regular, label: "Regular language", kind: Kind::Regular };
const HOMOMORPHISM: Input =
    Input { key: TextKey::Homomorphism, label: "Homomorphism", kind: Kind::Homomorphism };
const REPLACED: Input =
    Input { key: TextKey::Replaced, label: "One or two terminals to replace", kind: Kind::Line };

impl View for Options {
    fn title(&self) -> &'static str {
        "Constructions"
    }

    fn idea(&self) -> &'static str {
        "Context-free languages are closed under union, concatenation, star, reversal, \
         substitution, homomorphisms both ways, and intersection and quotient with a regular \
         language. Each proof is a construction. Under intersection and complement they are not \
         closed."
    }

    fn examples(&self) -> Vec<Topic> {
        examples::topics()
    }

    fn inputs(&self, settings: &Settings, texts: &Texts) -> Vec<Input> {
        let first = self.first(settings).input();
        let mut inputs = match self.show {
            Show::Union | Show::Concatenation => vec![first, SECOND],
            Show::Intersection => {
                vec![
                    first,
                    Input { label: "Second: grammar, PDA or set", kind: Kind::Language, ..SECOND },
                ]
            }
            Show::Star | Show::Reversal | Show::Complement => vec![first],
            Show::Substitution => {
                let mut inputs =
                    vec![first, REPLACED, Input { label: "Language for the first", ..SECOND }];
                if closures::replaced_terminals(texts).len() > 1 {
                    inputs.push(Input {
                        key: TextKey::Third,
                        label: "Language for the second",
                        ..SECOND
                    });
                }
                inputs
            }
            Show::Image | Show::Preimage => vec![first, HOMOMORPHISM],
            Show::WithRegular | Show::Quotient => {
                vec![first, Input { kind: Kind::RegularOperand, ..REGULAR }]
            }
            Show::ToGrammar => vec![REGULAR, Input::WORD],
            Show::ToAutomaton => vec![Input::GRAMMAR, Input::WORD],
            Show::Brackets => vec![first, Input::WORD],
            Show::Determinism => Vec::new(),
        };
        let label = if self.show == Show::Image { "Word to map" } else { "Word to follow" };
        inputs.extend(self.show.closure().map(|_| Input { label, ..Input::WORD }));
        inputs
    }

    fn frame(&self, cx: &Context) -> Outcome {
        let outcome = match (self.show.closure(), self.show) {
            (Some(operation), _) => closures::frame(cx, operation),
            (_, Show::ToGrammar) => regular::to_grammar(cx),
            (_, Show::ToAutomaton) => regular::to_automaton(cx),
            (_, Show::Brackets) => brackets::frame(cx),
            (_, Show::Intersection) => failures::intersection(cx),
            (_, Show::Complement) => failures::complement(cx),
            _ => Ok(failures::determinism(cx)),
        };
        let mut menus = vec![operations_menu(self.show)];
        if self.show.takes_either() {
            menus.push(first_menu(self.first(cx.settings), self.show.takes_sets()));
        }
        with_menus(outcome, menus)
    }

    fn has_new_steps(&self) -> bool {
        self.show.closure().is_some()
    }

    /// The word was added at the end.
    fn released_step(&self, cx: &Context, step: Step) -> Action {
        let built = self.show.closure().and_then(|operation| closures::build(cx, operation).ok());
        built.map_or(Action::set(Setting::Step(step)), |built| {
            Action::seek(step.within(built.last_step() as u64))
        })
    }

    fn operation(&self) -> Option<String> {
        Some(operation(self.show))
    }

    fn task(&self, _: &Context) -> Result<Task, Refusal> {
        let question = match self.show {
            Show::ToGrammar => "Give a right-linear grammar for the regular language.".to_owned(),
            Show::ToAutomaton => {
                "Give a finite automaton for the language of the grammar.".to_owned()
            }
            Show::Brackets => "Write the language as a homomorphic image of a Dyck language \
                               intersected with a regular one. If the word is in the language, \
                               give a string of brackets that is mapped to it."
                .to_owned(),
            Show::Intersection => "Which words do the two languages have in common? What does \
                                   that say about closure under intersection?"
                .to_owned(),
            Show::Complement => "Which words are not in the language? What does that say about \
                                 closure under complement?"
                .to_owned(),
            Show::Determinism => {
                let language = r"\{a^n b^n \mid n \ge 0\} \cup \{a^n b^{2n} \mid n \ge 0\}";
                return Ok(Task::new(
                    typeset(&format!("Show that no deterministic PDA accepts ${language}$.")),
                    16,
                ));
            }
            closure => format!(
                "Give a grammar or a PDA for the result of this operation: {}.",
                closure.label()
            ),
        };
        let task = Task::new(question, 14);
        Ok(if self.show == Show::Brackets { task } else { task.hiding(TextKey::Word) })
    }

    fn has_practice(&self) -> bool {
        false
    }

    fn pictures(&self, key: TextKey, cx: &Context) -> bool {
        match key {
            TextKey::Word if self.show.closure().is_some() => true,
            TextKey::Word | TextKey::Homomorphism | TextKey::Replaced => false,
            // An expression is pictured only as the automaton that it becomes.
            TextKey::Regular => cx.text(key).trim().contains('\n'),
            // These picture a grammar only as what it is converted to.
            TextKey::Grammar => !matches!(
                self.show,
                Show::Brackets | Show::WithRegular | Show::Quotient | Show::Preimage
            ),
            _ => self.show != Show::Brackets,
        }
    }
}

impl Options {
    fn first(&self, settings: &Settings) -> FirstOperand {
        if self.show.takes_sets() { settings.first } else { settings.first.device() }
    }
}

fn operations_menu(current: Show) -> Menu {
    let mut items = Vec::new();
    for shows in Show::VARIANTS.chunk_by(|show, next| show.group() == next.group()) {
        items.push(Item::heading(shows[0].group().title()));
        for &show in shows {
            // An argument about what fails needs its own operands.
            let example =
                if show.group() == Group::WhatFails { examples::opening(show) } else { None };
            let choose = example.unwrap_or_else(|| Action::restart().with(Set::Show(show)));
            items.push(Item::new(show.label(), show == current, choose));
        }
    }
    Menu { title: operation(current).into(), items }
}

fn operation(show: Show) -> String {
    let verb = match show {
        Show::Brackets => "Theorem",
        _ if show.group() == Group::WhatFails => "Fails",
        _ => "Build",
    };
    format!("{verb}: {}", show.short_label())
}

fn first_menu(current: FirstOperand, takes_sets: bool) -> Menu {
    let label = |operand: FirstOperand| match operand {
        FirstOperand::Grammar => "grammar",
        FirstOperand::Pda => "PDA",
        FirstOperand::Set => "set",
    };
    let item = |&operand: &FirstOperand| {
        Item::new(
            label(operand),
            operand == current,
            Action::restart().with(Setting::First(operand)),
        )
    };
    let offered = FirstOperand::VARIANTS
        .iter()
        .filter(|&&operand| takes_sets || operand != FirstOperand::Set);
    Menu { title: say!("First: {}", label(current)), items: offered.map(item).collect() }
}
