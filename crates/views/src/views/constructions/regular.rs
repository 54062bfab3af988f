//! Finite automaton to right-linear grammar and back, and then a run beside its derivation.

use super::options::Show;
use super::{closures, examples};
use crate::cache::Kept;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Pane, Part, Picture, Verdict};
use crate::inputs::action::Action;
use crate::pictures::{rules, window};
use crate::views::common::run::{Moment, Trial};
use crate::views::interface::{Context, value_of};
use cflab_core::closure::{
    InStep, automaton_to_grammar, grammar_to_automaton, right_linear_objection,
};
use cflab_core::construction::Construction;
use cflab_core::grammar::Grammar;
use cflab_core::pda::Pda;
use cflab_core::text::{Text, Tone};

const MOST_FORMS: usize = 30;

pub fn to_grammar(cx: &Context) -> Outcome {
    let regular = value_of(&cx.regular_reading(None), "The finite automaton")?;
    let built = cx.cache.try_keep(regular.clone(), |regular| automaton_to_grammar(regular))?;
    let grammar = cx.cache.try_keep(built.clone(), |built| built.result().to_grammar())?;
    frame(cx, &built, &grammar, cx.cache.keep(regular, |regular| regular.automaton().clone()))
}

pub fn to_automaton(cx: &Context) -> Outcome {
    let grammar = cx.grammar()?;
    if let Some(objection) = right_linear_objection(&grammar) {
        let example =
            examples::opening(Show::ToAutomaton).map(|open| Part::button("Take an example", open));
        return Err(Refusal::new(objection).offering(example));
    }
    let built = cx.cache.try_keep(grammar.clone(), |grammar| grammar_to_automaton(grammar))?;
    frame(cx, &built, &grammar, cx.cache.try_keep(built.clone(), |built| built.result().to_pda())?)
}

fn frame(
    cx: &Context,
    built: &Kept<Construction>,
    grammar: &Grammar,
    automaton: Kept<Pda>,
) -> Outcome {
    let trial = Trial::new(cx, automaton)?;
    let phases = trial.phases_after(built);
    let step = cx.step(&phases);
    let building = closures::building(cx, built, step);
    let first_step = built.last_step() + 1;
    let Some(done) = step.checked_sub(first_step) else { return Ok(Frame { phases, ..building }) };

    let in_step =
        InStep { grammar, automaton: &trial.pda, word: &trial.word, verdict: &trial.verdict };
    let is_over = in_step.is_over(done);
    let moment =
        Moment { is_moving: !is_over, ..Moment::new(&trial.pda, &trial.word, in_step.moves(done)) };
    let rule = in_step.rule(done);
    let made = moment.moves.len();
    let derived = |done: usize| {
        Text::formula(if done == 0 { "{}" } else { "⇒ {}" }, vec![in_step.form(done)])
    };
    let line = |done: usize| {
        Line::clickable(derived(done), Action::step(first_step + done)).current_if(done == made)
    };
    let mut lines: Vec<Line> = window(made + 1, made, MOST_FORMS).map(line).collect();
    if is_over && rule.is_some() {
        lines.push(derived(done).into());
    }
    Ok(Frame {
        step: step as u64,
        phases,
        sentence: in_step.sentence(done),
        verdict: Some(Verdict { accepted: trial.verdict.accepted, is_due: is_over }),
        panes: vec![
            Pane::new(moment.machine().picture(cx.cache)),
            Pane::new(Picture::Rules(rules::marked(grammar, rule.as_slice(), Tone::Accent))),
        ],
        flights: moment.flights(cx.cache),
        strip: Some(moment.tape()),
        cards: vec![Card::new("Derivation", lines)],
        ..building
    })
}
