//! The conversions between machines and grammars.

use super::running::{run_frame, run_phases};
use crate::frame::Frame;
use crate::pictures::tree::Growth;
use crate::views::context::Choice;
use crate::views::{Context, Outcome, construction};
use cflab_core::construction::{
    GrammarToPda, Lockstep, PdaToGrammar, change_acceptance, grammar_to_pda, pda_to_grammar,
};

const NAMES: &[Choice] = &[("", "[p,Z,q]", ""), ("short", "A, B, C", "")];

pub fn from_machine(cx: &Context) -> Outcome {
    const KEYS: &[&str] = &["m", "show", "names"];
    let built = cx.memo("from machine", KEYS, || {
        let pda = cx.pda()?;
        Ok(match (cx.get("show"), cx.get("names")) {
            ("acceptance", _) => change_acceptance(&pda),
            ("triples", _) => pda_to_grammar(&pda, PdaToGrammar::OneState),
            (_, "short") => pda_to_grammar(&pda, PdaToGrammar::ShortNames),
            _ => pda_to_grammar(&pda, PdaToGrammar::Triples),
        }?)
    })?;
    let mut frame = construction::frame(cx, &built, cx.signature(KEYS), cx.step(&built.phases()) as usize);
    frame.menus.extend((cx.get("show") == "grammar").then(|| cx.menu("Variables", "names", NAMES)));
    Ok(frame)
}

/// The construction, and then a run of its result beside the derivation that it simulates.
pub fn from_grammar(cx: &Context) -> Outcome {
    const KEYS: &[&str] = &["g", "show"];
    let grammar = cx.grammar()?;
    let shape = if cx.get("show") == "one-state" { GrammarToPda::OneState } else { GrammarToPda::ThreeStates };
    let built = cx.memo("from grammar", KEYS, || Ok(grammar_to_pda(&grammar, shape)?))?;
    let pda = built.result().to_pda()?;
    let word = cx.word(pda.inputs())?;
    let verdict = cx.memo("lockstep", &["g", "show", "w"], || Ok(pda.verdict(&word)?))?;
    let phases = [built.phases(), vec![cflab_core::text::Phase::new("Run", 1)], run_phases(&pda, &verdict)].concat();
    let step = cx.step(&phases) as usize;
    let building = construction::frame(cx, &built, cx.signature(KEYS), step);
    let first_step = built.last_step() + 1;
    let Some(done) = step.checked_sub(first_step) else { return Ok(Frame { phases, ..building }) };

    let moves = &verdict.run.moves[..done.min(verdict.run.moves.len())];
    let lockstep = Lockstep::new(&grammar, shape, moves);
    let mut frame = run_frame(cx, &pda, &word, &verdict, done, first_step);
    if done == moves.len() && !lockstep.remark.is_empty() {
        frame.sentence = lockstep.remark.clone();
    }
    let growth = Growth {
        grammar: &grammar,
        tree: &lockstep.tree,
        order: &lockstep.applied,
        done: lockstep.applied.len(),
        first_step: 0,
    };
    let mut derivation = growth.card("Leftmost derivation");
    // Its lines are numbered by rules, not by moves.
    derivation.lines.iter_mut().flat_map(|line| &mut line.parts).for_each(|part| part.hot.action = None);
    frame.cards.push(derivation);
    Ok(Frame { step: step as u64, phases, tools: building.tools, ..frame })
}
