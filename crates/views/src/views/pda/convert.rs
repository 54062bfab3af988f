//! The conversions between machines and grammars.

use super::options::Set;
use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Line};
use crate::inputs::action::Action;
use crate::pictures::tree::Growth;
use crate::pictures::window;
use crate::views::common::construction;
use crate::views::common::run::{self, Trial};
use crate::views::interface::Context;
use cflab_core::construction::{
    GrammarToPda, Lockstep, PdaToGrammar, Reductions, change_acceptance, grammar_to_pda,
    pda_to_grammar,
};
use cflab_core::grammar::Grammar;
use cflab_core::notation::Word;
use cflab_core::text::Text;

const MOST_FORMS: usize = 40;
/// Each construction here comes first in its view, so its step numbers need no shift.
const NO_STEPS_BEFORE: usize = 0;

pub fn to_other_acceptance(cx: &Context) -> Outcome {
    let conversion = cx.cache.try_keep(cx.pda()?, |pda| change_acceptance(pda))?;
    Ok(construction::frame(cx, &conversion, cx.step(&conversion.phases()), NO_STEPS_BEFORE))
}

/// Converts the PDA to a PDA with one state. That is the first half of the conversion to a grammar,
/// so `pda_to_grammar` does it and is told to stop there.
pub fn to_one_state(cx: &Context) -> Outcome {
    let conversion =
        cx.cache.try_keep(cx.pda()?, |pda| pda_to_grammar(pda, PdaToGrammar::OneState))?;
    Ok(construction::frame(cx, &conversion, cx.step(&conversion.phases()), NO_STEPS_BEFORE))
}

/// The steps that build a PDA from the grammar, and then those of its run on the word. If the word
/// has several accepting runs, `run_number` chooses one, counted from 1.
pub fn from_grammar(cx: &Context, shape: GrammarToPda, run_number: usize) -> Outcome {
    let grammar = cx.grammar()?;
    let conversion = cx
        .cache
        .try_keep((grammar.clone(), shape), |(grammar, shape)| grammar_to_pda(grammar, *shape))?;
    let pda = cx.cache.try_keep(conversion.clone(), |conversion| conversion.result().to_pda())?;
    let run_start = conversion.last_step() + 1;
    let choose_run = |number| Action::step(run_start).with(Set::Run(number));
    let (trial, runs_menu) = Trial::new(cx, pda)?.with_run(cx, run_number, choose_run);
    let phases = trial.phases_after(&conversion);
    let menus = Vec::from_iter(runs_menu);
    let step = cx.step(&phases);

    let construction_frame = construction::frame(cx, &conversion, step, NO_STEPS_BEFORE);
    if step < run_start {
        return Ok(Frame { phases, menus, ..construction_frame });
    }

    let run_frame = simulation_frame(cx, &grammar, shape, &trial, step - run_start, run_start)?;
    // The buttons of the construction stay during the run.
    Ok(Frame { step: step as u64, phases, menus, tools: construction_frame.tools, ..run_frame })
}

/// The run after `steps_into_run` of its steps, beside the derivation that it simulates. In the
/// view, the run begins at the step `run_start`.
fn simulation_frame(
    cx: &Context,
    grammar: &Grammar,
    shape: GrammarToPda,
    trial: &Trial,
    steps_into_run: usize,
    run_start: usize,
) -> Outcome {
    let moves = &trial.verdict.run.moves;
    let is_verdict = steps_into_run > moves.len();
    let moves_made = if is_verdict { moves } else { &moves[..steps_into_run] };
    let simulation = if shape == GrammarToPda::BottomUp {
        Simulation::bottom_up(grammar, &cx.word(grammar.terminals())?, moves_made)
    } else {
        Simulation::top_down(grammar, shape, moves_made)
    };
    let mut frame = run::frame(cx, trial, steps_into_run, run_start);
    if !is_verdict && !simulation.remark.is_empty() {
        frame.sentence = simulation.remark;
    }
    frame.cards.push(simulation.derivation);
    Ok(frame)
}

/// What some moves of a grammar's machine mean for the grammar.
struct Simulation {
    /// A sentence about the last move. It may be empty.
    remark: Text,
    derivation: Card,
}

impl Simulation {
    fn top_down(grammar: &Grammar, shape: GrammarToPda, moves: &[usize]) -> Simulation {
        let lockstep = Lockstep::new(grammar, shape, moves);
        let order = &lockstep.applied;
        let growth =
            Growth { grammar, tree: &lockstep.tree, order, done: order.len(), first_step: 0 };
        let mut derivation = growth.card("Leftmost derivation");
        // Its lines are numbered by rules, not by moves, so they lead to no step.
        for part in derivation.lines.iter_mut().flat_map(|line| &mut line.parts) {
            part.interaction.action = None;
        }
        Simulation { remark: lockstep.remark, derivation }
    }

    /// For the machine that shifts and reduces.
    fn bottom_up(grammar: &Grammar, word: &Word, moves: &[usize]) -> Simulation {
        let Reductions { forms, remark, .. } = Reductions::new(grammar, word, moves);
        let latest = forms.len() - 1;
        let mut lines = Vec::new();
        for place in window(forms.len(), latest, MOST_FORMS) {
            let template = if place == 0 { "{}" } else { "⇐ {}" };
            let text = Text::formula(template, vec![forms[place].clone()]);
            lines.push(Line::from(text).current_if(place == latest));
        }
        let derivation = Card { is_sequence: true, ..Card::new("Reductions", lines) };
        Simulation { remark, derivation }
    }
}
