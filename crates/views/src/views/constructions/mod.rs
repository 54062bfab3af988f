//! The constructions view.

mod bracket_tree;
mod brackets;
mod closures;
mod examples;
mod failures;
mod menus;
mod options;
mod passage;
mod regular;

pub use options::Options;

use crate::frame::refusal::{Outcome, Refusal, with_menus};
use crate::inputs::action::Action;
use crate::inputs::options::Choice;
use crate::inputs::settings::{FirstOperand, Setting, Settings, Step};
use crate::inputs::texts::{Input, Kind, TextKey, Texts};
use crate::views::interface::{Context, Task, Topic, View};
use cflab_core::prose::typeset;
use options::Show;

const SECOND: Input =
    Input { key: TextKey::Second, label: "Second grammar or PDA", kind: Kind::Device };
const SECOND_LANGUAGE: Input =
    Input { label: "Second: grammar, PDA or set", kind: Kind::Language, ..SECOND };
const REGULAR: Input =
    Input { key: TextKey::Regular, label: "Regular language", kind: Kind::Regular };
const HOMOMORPHISM: Input =
    Input { key: TextKey::Homomorphism, label: "Homomorphism", kind: Kind::Homomorphism };
const REPLACED: Input =
    Input { key: TextKey::Replaced, label: "One or two terminals to replace", kind: Kind::Line };
const FIRST_SUBSTITUTE: Input = Input { label: "Language for the first", ..SECOND };
const SECOND_SUBSTITUTE: Input =
    Input { key: TextKey::Third, label: "Language for the second", ..SECOND };

/// The lines of handwriting that a worksheet leaves for the answer.
const ROOM_FOR_CONSTRUCTION: usize = 14;
const ROOM_FOR_PROOF: usize = 16;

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
        let first = self.first_operand(settings).input();
        let mut inputs = match self.show {
            Show::Union | Show::Concatenation => vec![first, SECOND],
            Show::Intersection => vec![first, SECOND_LANGUAGE],
            Show::Star | Show::Reversal | Show::Complement => vec![first],
            Show::Substitution if closures::replaced_terminals(texts).len() > 1 => {
                vec![first, REPLACED, FIRST_SUBSTITUTE, SECOND_SUBSTITUTE]
            }
            Show::Substitution => vec![first, REPLACED, FIRST_SUBSTITUTE],
            Show::Image | Show::Preimage => vec![first, HOMOMORPHISM],
            Show::WithRegular | Show::Quotient => {
                vec![first, Input { kind: Kind::RegularOperand, ..REGULAR }]
            }
            Show::ToGrammar => vec![REGULAR, Input::WORD],
            Show::ToAutomaton => vec![Input::GRAMMAR, Input::WORD],
            Show::Brackets => vec![first, Input::WORD],
            Show::Determinism => Vec::new(),
        };
        if self.show.closure().is_some() {
            let label = if self.show == Show::Image { "Word to map" } else { "Word to follow" };
            inputs.push(Input { label, ..Input::WORD });
        }
        inputs
    }

    fn frame(&self, cx: &Context) -> Outcome {
        let outcome = if let Some(operation) = self.show.closure() {
            closures::frame(cx, operation)
        } else {
            match self.show {
                Show::ToGrammar => regular::to_grammar(cx),
                Show::ToAutomaton => regular::to_automaton(cx),
                Show::Brackets => brackets::frame(cx),
                Show::Intersection => failures::intersection(cx),
                Show::Complement => failures::complement(cx),
                _ => Ok(failures::determinism(cx)),
            }
        };
        let mut menus = vec![menus::operations(self.show)];
        if self.show.has_choice_of_operand() {
            menus.push(menus::first_operand(self.show, self.first_operand(cx.settings)));
        }
        with_menus(outcome, menus)
    }

    fn steps_differ_from_old_links(&self) -> bool {
        self.show.closure().is_some()
    }

    /// Links of format 1 know only the steps of the construction. So their last step is the
    /// construction's last, and not that of the word which follows.
    fn step_from_old_link(&self, cx: &Context, step: Step) -> Action {
        if let Some(operation) = self.show.closure()
            && let Ok(construction) = closures::build(cx, operation)
        {
            return Action::seek(step.within(construction.last_step() as u64));
        }
        Action::set(Setting::Step(step))
    }

    fn operation(&self) -> Option<String> {
        Some(self.show.title())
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
                let question = format!("Show that no deterministic PDA accepts ${language}$.");
                return Ok(Task::new(typeset(&question), ROOM_FOR_PROOF));
            }
            closure => format!(
                "Give a grammar or a PDA for the result of this operation: {}.",
                closure.label()
            ),
        };
        let task = Task::new(question, ROOM_FOR_CONSTRUCTION);
        Ok(if self.show == Show::Brackets { task } else { task.hiding(TextKey::Word) })
    }

    fn has_practice(&self) -> bool {
        false
    }

    /// The givens are cards that restate the inputs. An input needs none if the steps show it.
    fn is_left_out_of_givens(&self, key: TextKey, cx: &Context) -> bool {
        match key {
            TextKey::Word if self.show.closure().is_some() => true,
            TextKey::Word | TextKey::Homomorphism | TextKey::Replaced => false,
            // Several lines are an automaton, which is drawn. One line is a regular expression,
            // which would be seen only as its automaton.
            TextKey::Regular => cx.text(key).trim().contains('\n'),
            // These four show a grammar only after converting it, so it needs a card.
            TextKey::Grammar => !matches!(
                self.show,
                Show::Brackets | Show::WithRegular | Show::Quotient | Show::Preimage
            ),
            _ => self.show != Show::Brackets,
        }
    }
}

impl Options {
    /// The kind of first operand that the user has chosen. If that is a set and the construction
    /// takes none, the grammar is used instead.
    fn first_operand(&self, settings: &Settings) -> FirstOperand {
        if self.show.takes_sets() { settings.first } else { settings.first.device() }
    }
}
