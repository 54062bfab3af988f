//! The conversions between machines and grammars.

use super::options::{Set, VariableNames};
use crate::common::construction;
use crate::common::run::{self, Trial};
use crate::context::Context;
use crate::frame::Frame;
use crate::menus;
use crate::pictures::tree::Growth;
use crate::problem::Outcome;
use cflab_core::construction::{
    GrammarToPda, Lockstep, PdaToGrammar, change_acceptance, grammar_to_pda, pda_to_grammar,
};

pub fn to_other_acceptance(cx: &Context) -> Outcome {
    let built = cx.cache.try_keep(cx.pda()?, |pda| change_acceptance(pda))?;
    Ok(construction::frame(cx, &built, cx.step(&built.phases())))
}

pub fn by_triples(cx: &Context, goal: PdaToGrammar) -> Outcome {
    let built = cx.cache.try_keep((cx.pda()?, goal), |(pda, goal)| pda_to_grammar(pda, *goal))?;
    Ok(construction::frame(cx, &built, cx.step(&built.phases())))
}

pub fn to_grammar(cx: &Context, names: VariableNames) -> Outcome {
    let goal = if names == VariableNames::Short { PdaToGrammar::ShortNames } else { PdaToGrammar::Triples };
    let mut frame = by_triples(cx, goal)?;
    frame.menus.push(menus::restarting("Variables", names, Set::Names));
    Ok(frame)
}

/// The construction, and then a run of its result beside the derivation that it simulates.
pub fn from_grammar(cx: &Context, shape: GrammarToPda) -> Outcome {
    let grammar = cx.grammar()?;
    let built = cx.cache.try_keep((grammar.clone(), shape), |(grammar, shape)| grammar_to_pda(grammar, *shape))?;
    let trial = Trial::new(cx, cx.cache.try_keep(built.clone(), |built| built.result().to_pda())?)?;
    let phases = trial.phases_after(&built);
    let step = cx.step(&phases);
    let building = construction::frame(cx, &built, step);
    let first_step = built.last_step() + 1;
    let Some(done) = step.checked_sub(first_step) else { return Ok(Frame { phases, ..building }) };

    let all_moves = &trial.verdict.run.moves;
    let lockstep = Lockstep::new(&grammar, shape, &all_moves[..done.min(all_moves.len())]);
    let mut frame = run::frame(cx, &trial, done, first_step);
    if done <= all_moves.len() && !lockstep.remark.is_empty() {
        frame.sentence = lockstep.remark.clone();
    }
    let order = &lockstep.applied;
    let growth = Growth { grammar: &grammar, tree: &lockstep.tree, order, done: order.len(), first_step: 0 };
    let mut derivation = growth.card("Leftmost derivation");
    // Its lines are numbered by rules, not by moves, so they lead to no step.
    for part in derivation.lines.iter_mut().flat_map(|line| &mut line.parts) {
        part.hot.action = None;
    }
    frame.cards.push(derivation);
    Ok(Frame { step: step as u64, phases, tools: building.tools, ..frame })
}
