//! The PDA view.

mod branches;
mod conflicts;
mod convert;
mod definition;
mod editing;
mod examples;
mod options;
mod practice;
mod running;
mod schemas;
mod table;
mod timeline;
mod to_grammar;
mod translating;
mod word_list;

pub use options::{Options, Set, Show};

use crate::frame::refusal::{Outcome, Refusal, with_menus};
use crate::frame::{Item, Menu, Part};
use crate::inputs::action::Action;
use crate::inputs::options::Choice;
use crate::inputs::settings::{Setting, Settings, Step};
use crate::inputs::texts::{Input, Kind, TextKey, Texts};
use crate::views::common::menus;
use crate::views::common::practice::with_tools;
use crate::views::interface::{Context, Task, Topic, View};
use cflab_core::construction::GrammarToPda;
use cflab_core::pda::Acceptance;
use cflab_core::practice::ExerciseKind;
use cflab_core::say;
use cflab_problems::AnyPosed;

const WORDS: Input =
    Input { key: TextKey::Words, label: "Words, one on each line", kind: Kind::Lines };

/// The lines of handwriting that a worksheet leaves for the answer.
const ROOM_FOR_VERDICTS: usize = 6;
const ROOM_FOR_CONFLICTS: usize = 7;
const ROOM_FOR_TUPLE: usize = 10;
const ROOM_FOR_RUN: usize = 12;
const ROOM_FOR_PDA: usize = 12;
const ROOM_FOR_TREE: usize = 14;
const ROOM_FOR_TRIPLES: usize = 14;

impl View for Options {
    fn title(&self) -> &'static str {
        "PDA"
    }

    fn idea(&self) -> &'static str {
        "A pushdown automaton is a finite automaton with a stack. The label a, X → YZ reads a, \
         pops X and pushes YZ, with Y on top. It accepts a word if at least one run does. These \
         machines accept exactly the languages that grammars generate."
    }

    fn examples(&self) -> Vec<Topic> {
        examples::topics()
    }

    fn inputs(&self, settings: &Settings, _: &Texts) -> Vec<Input> {
        match self.show {
            Show::ToGrammar if settings.is_practice => vec![Input::MACHINE],
            Show::Run
            | Show::Table
            | Show::Branches
            | Show::ByHand
            | Show::Edit
            | Show::ToGrammar => {
                vec![Input::MACHINE, Input::WORD]
            }
            Show::Words => vec![Input::MACHINE, WORDS],
            Show::Conflicts | Show::Definition | Show::ToOtherAcceptance | Show::ToOneState => {
                vec![Input::MACHINE]
            }
            Show::FromGrammarOneState | Show::FromGrammarThreeStates if settings.is_practice => {
                vec![Input::GRAMMAR]
            }
            Show::FromGrammarOneState
            | Show::FromGrammarThreeStates
            | Show::FromGrammarBottomUp => {
                vec![Input::GRAMMAR, Input::WORD]
            }
        }
    }

    fn frame(&self, cx: &Context) -> Outcome {
        let mut outcome = match self.show {
            Show::Run if cx.text(TextKey::Machine).trim().is_empty() => editing::frame(cx, self),
            Show::Run if cx.settings.is_practice => practice::frame(cx),
            Show::Run | Show::Table => running::one_run(cx, self),
            Show::Branches => branches::frame(cx, self),
            Show::ByHand => running::by_hand(cx, self),
            Show::Words => word_list::frame(cx),
            Show::Conflicts => conflicts::frame(cx),
            Show::Definition => definition::frame(cx),
            Show::Edit => editing::frame(cx, self),
            Show::ToOtherAcceptance => convert::to_other_acceptance(cx),
            Show::ToOneState => convert::to_one_state(cx),
            Show::ToGrammar if cx.settings.is_practice => {
                with_tools(cx, translating::to_grammar(cx))
            }
            Show::ToGrammar => with_tools(cx, to_grammar::frame(cx, self)),
            Show::FromGrammarOneState => from_grammar(cx, GrammarToPda::OneState, self.run),
            Show::FromGrammarThreeStates => from_grammar(cx, GrammarToPda::ThreeStates, self.run),
            Show::FromGrammarBottomUp => {
                convert::from_grammar(cx, GrammarToPda::BottomUp, self.run)
            }
        };
        if Show::LOOKS.contains(&self.show)
            && !cx.settings.is_on_sheet
            && let Ok(frame) = &mut outcome
        {
            frame.tools.insert(0, Part::button("Edit diagram", choose(Show::Edit)));
        }
        with_menus(outcome, vec![looks_menu(self.show), conversions_menu(cx, self.show)])
    }

    fn task(&self, cx: &Context) -> Result<Task, Refusal> {
        Ok(match self.show {
            Show::FromGrammarOneState if cx.settings.is_practice => {
                translating::task(cx, GrammarToPda::OneState)?
            }
            Show::FromGrammarThreeStates if cx.settings.is_practice => {
                translating::task(cx, GrammarToPda::ThreeStates)?
            }
            Show::Run | Show::Table | Show::ByHand | Show::Edit => Task::new(
                "Does the automaton accept the word? If so, write down the configurations of an \
                 accepting run. If not, say why.",
                ROOM_FOR_RUN,
            ),
            Show::Branches => Task::new(
                "Draw the tree of all computations on the word. Is the word accepted?",
                ROOM_FOR_TREE,
            ),
            Show::Words => {
                Task::new("Which of the words does the automaton accept?", ROOM_FOR_VERDICTS)
            }
            Show::Conflicts => Task::new(
                "Is the automaton deterministic? If not, name each pair of moves that compete.",
                ROOM_FOR_CONFLICTS,
            ),
            Show::Definition => {
                Task::new("Write the automaton as a tuple, with all of δ.", ROOM_FOR_TUPLE)
            }
            Show::ToOtherAcceptance => {
                let acceptance = cx.pda()?.acceptance().other().name();
                Task::new(
                    format!("Give a PDA that accepts the same words by {acceptance}."),
                    ROOM_FOR_PDA,
                )
            }
            Show::ToOneState => Task::new(
                "Give a PDA with one state that accepts the same words.",
                ROOM_FOR_TRIPLES,
            ),
            Show::ToGrammar => Task::new(
                "Give a grammar for the words that the automaton accepts.",
                ROOM_FOR_TRIPLES,
            )
            .hiding(TextKey::Word),
            Show::FromGrammarOneState => pda_task("with one state, that accepts by empty stack"),
            Show::FromGrammarThreeStates => pda_task("with three states and a bottom marker"),
            Show::FromGrammarBottomUp => pda_task("that shifts and reduces"),
        })
    }

    /// Links of format 1 number the steps of the conversion to a grammar in another way.
    fn steps_differ_from_old_links(&self) -> bool {
        self.show == Show::ToGrammar
    }

    /// This assumes the conversion to a grammar, the only mode whose steps differ. If that
    /// conversion fails, the step is kept as it is.
    fn step_from_old_link(&self, cx: &Context, step: Step) -> Action {
        match to_grammar::step_from_old_link(cx, self, step) {
            Some(number) => Action::step(number),
            None => Action::set(Setting::Step(step)),
        }
    }

    fn is_hands_on(&self) -> bool {
        matches!(self.show, Show::ByHand | Show::Edit)
    }

    fn pose(&self, cx: &Context) -> Result<AnyPosed, Refusal> {
        let translation = match self.show {
            Show::ToGrammar => translating::pose_to_grammar(cx)?,
            Show::FromGrammarOneState => translating::pose_to_pda(cx, GrammarToPda::OneState)?,
            Show::FromGrammarThreeStates => {
                translating::pose_to_pda(cx, GrammarToPda::ThreeStates)?
            }
            _ => return Ok(practice::pose(cx)?.into_rc().into()),
        };
        Ok(translation.into_rc().into())
    }

    fn has_practice(&self) -> bool {
        matches!(
            self.show,
            Show::Run | Show::ToGrammar | Show::FromGrammarOneState | Show::FromGrammarThreeStates
        )
    }

    /// The givens are cards that restate the inputs. An input gets none if the frames show it
    /// themselves, or if it would mislead.
    fn is_left_out_of_givens(&self, key: TextKey, cx: &Context) -> bool {
        match key {
            TextKey::Machine | TextKey::Words => true,
            // The conversion may run on another word than the typed one.
            TextKey::Word => self.show == Show::ToGrammar,
            // Practice shows the grammar in a pane. The bottom-up machine has no practice.
            TextKey::Grammar => cx.settings.is_practice && self.show != Show::FromGrammarBottomUp,
            _ => false,
        }
    }

    /// Which kind of random exercise suits the mode. The grammars of `Derivation` also serve for
    /// building a PDA. Modes without practice, like the bottom-up machine, get a run to follow.
    fn exercise_kind(&self) -> ExerciseKind {
        match self.show {
            Show::ToGrammar => ExerciseKind::ToGrammar,
            Show::FromGrammarOneState | Show::FromGrammarThreeStates => ExerciseKind::Derivation,
            _ => ExerciseKind::Pda,
        }
    }
}

/// The conversion of the grammar to a PDA of this shape: by hand in practice, and else watched.
fn from_grammar(cx: &Context, shape: GrammarToPda, run_number: usize) -> Outcome {
    let outcome = if cx.settings.is_practice {
        translating::to_pda(cx, shape)
    } else {
        convert::from_grammar(cx, shape, run_number)
    };
    with_tools(cx, outcome)
}

/// The worksheet task to build a PDA. `shape` ends the question, as in “with three states”.
fn pda_task(shape: &str) -> Task {
    Task::new(format!("Give a PDA for the language of the grammar, {shape}."), ROOM_FOR_PDA)
        .hiding(TextKey::Word)
}

fn choose(show: Show) -> Action {
    Action::restart().with(Set::Show(show))
}

fn looks_menu(current: Show) -> Menu {
    let title = if Show::LOOKS.contains(&current) {
        say!("Show: {}", current.label())
    } else {
        say!("Show")
    };
    Menu { title, items: menus::items(Show::LOOKS, current, choose) }
}

fn conversions_menu(cx: &Context, current: Show) -> Menu {
    let new_acceptance = cx.pda().map_or(Acceptance::EmptyStack, |pda| pda.acceptance().other());
    let switch_acceptance = Item::new(
        format!("acceptance by {}", new_acceptance.name()),
        current == Show::ToOtherAcceptance,
        choose(Show::ToOtherAcceptance),
    );
    let from_machine = [Show::ToOneState, Show::ToGrammar];
    let from_grammar =
        [Show::FromGrammarOneState, Show::FromGrammarThreeStates, Show::FromGrammarBottomUp];

    let mut items = vec![Item::heading("This automaton to"), switch_acceptance];
    items.extend(menus::items(&from_machine, current, choose));
    items.push(Item::heading("The grammar to a PDA with"));
    items.extend(menus::items(&from_grammar, current, choose));
    Menu { title: say!("Convert"), items }
}
