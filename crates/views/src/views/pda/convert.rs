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

pub fn to_other_acceptance(cx: &Context) -> Outcome {
    let built = cx.cache.try_keep(cx.pda()?, |pda| change_acceptance(pda))?;
    Ok(construction::frame(cx, &built, cx.step(&built.phases()), 0))
}

pub fn to_one_state(cx: &Context) -> Outcome {
    let built = cx.cache.try_keep(cx.pda()?, |pda| pda_to_grammar(pda, PdaToGrammar::OneState))?;
    Ok(construction::frame(cx, &built, cx.step(&built.phases()), 0))
}

/// The construction, and then a run of its result beside the derivation that it simulates.
pub fn from_grammar(cx: &Context, shape: GrammarToPda, run: usize) -> Outcome {
    let grammar = cx.grammar()?;
    let built = cx
        .cache
        .try_keep((grammar.clone(), shape), |(grammar, shape)| grammar_to_pda(grammar, *shape))?;
    let trial = Trial::new(cx, cx.cache.try_keep(built.clone(), |built| built.result().to_pda())?)?;
    let first_step = built.last_step() + 1;
    let (trial, runs) =
        trial.with_run(cx, run, |number| Action::step(first_step).with(Set::Run(number)));
    let phases = trial.phases_after(&built);
    let step = cx.step(&phases);
    let building =
        Frame { menus: Vec::from_iter(runs), ..construction::frame(cx, &built, step, 0) };
    let Some(done) = step.checked_sub(first_step) else { return Ok(Frame { phases, ..building }) };

    let all_moves = &trial.verdict.run.moves;
    let made = &all_moves[..done.min(all_moves.len())];
    let (remark, derivation) = if shape == GrammarToPda::BottomUp {
        bottom_up(&grammar, &cx.word(grammar.terminals())?, made)
    } else {
        top_down(&grammar, shape, made)
    };
    let mut frame = run::frame(cx, &trial, done, first_step);
    if done <= all_moves.len() && !remark.is_empty() {
        frame.sentence = remark;
    }
    frame.cards.push(derivation);
    Ok(Frame { step: step as u64, phases, tools: building.tools, menus: building.menus, ..frame })
}

/// What the last of these moves means for the grammar, and the derivation so far.
fn top_down(grammar: &Grammar, shape: GrammarToPda, moves: &[usize]) -> (Text, Card) {
    let lockstep = Lockstep::new(grammar, shape, moves);
    let order = &lockstep.applied;
    let growth = Growth { grammar, tree: &lockstep.tree, order, done: order.len(), first_step: 0 };
    let mut derivation = growth.card("Leftmost derivation");
    // Its lines are numbered by rules, not by moves, so they lead to no step.
    for part in derivation.lines.iter_mut().flat_map(|line| &mut line.parts) {
        part.interaction.action = None;
    }
    (lockstep.remark.clone(), derivation)
}

/// The same for the machine that shifts and reduces.
fn bottom_up(grammar: &Grammar, word: &Word, moves: &[usize]) -> (Text, Card) {
    let Reductions { forms, remark, .. } = Reductions::new(grammar, word, moves);
    let line = |at: usize| {
        let text = Text::formula(if at == 0 { "{}" } else { "⇐ {}" }, vec![forms[at].clone()]);
        Line::from(text).current_if(at + 1 == forms.len())
    };
    let lines = window(forms.len(), forms.len() - 1, MOST_FORMS).map(line);
    (remark, Card { is_sequence: true, ..Card::new("Reductions", lines) })
}
