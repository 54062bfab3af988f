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
    let automaton = cx.cache.keep(regular, |regular| regular.automaton().clone());
    frame(cx, &built, &grammar, automaton)
}

pub fn to_automaton(cx: &Context) -> Outcome {
    let grammar = cx.grammar()?;
    if let Some(objection) = right_linear_objection(&grammar) {
        let example =
            examples::opening(Show::ToAutomaton).map(|open| Part::button("Take an example", open));
        return Err(Refusal::new(objection).offering(example));
    }
    let built = cx.cache.try_keep(grammar.clone(), |grammar| grammar_to_automaton(grammar))?;
    let automaton = cx.cache.try_keep(built.clone(), |built| built.result().to_pda())?;
    frame(cx, &built, &grammar, automaton)
}

/// The steps of the construction, and then those of the word in both the automaton and the grammar.
fn frame(
    cx: &Context,
    built: &Kept<Construction>,
    grammar: &Grammar,
    automaton: Kept<Pda>,
) -> Outcome {
    let trial = Trial::new(cx, automaton)?;
    let phases = trial.phases_after(built);
    let step = cx.step(&phases);
    let building = closures::building_frame(cx, built, step);
    let first_run_step = built.last_step() + 1;
    if step < first_run_step {
        return Ok(Frame { phases, ..building });
    }

    let done = step - first_run_step;
    let in_step =
        InStep { grammar, automaton: &trial.pda, word: &trial.word, verdict: &trial.verdict };
    let is_over = in_step.is_over(done);
    let moment =
        Moment { is_moving: !is_over, ..Moment::new(&trial.pda, &trial.word, in_step.moves(done)) };
    let current_rule = in_step.rule(done);
    let rules = rules::marked(grammar, current_rule.as_slice(), Tone::Accent);
    Ok(Frame {
        step: step as u64,
        phases,
        sentence: in_step.sentence(done),
        verdict: Some(Verdict { accepted: trial.verdict.accepted, is_due: is_over }),
        panes: vec![
            Pane::new(moment.machine().picture(cx.cache)),
            Pane::new(Picture::Rules(rules)),
        ],
        flights: moment.flights(cx.cache),
        strip: Some(moment.tape()),
        cards: vec![derivation_card(&in_step, done, first_run_step)],
        ..building
    })
}

/// The sentential forms once `done` steps of the run are done. A click on one goes to its step,
/// counted on from `first_run_step`.
fn derivation_card(in_step: &InStep, done: usize, first_run_step: usize) -> Card {
    let form_after = |steps: usize| {
        let template = if steps == 0 { "{}" } else { "⇒ {}" };
        Text::formula(template, vec![in_step.form(steps)])
    };
    let moves_made = in_step.moves(done).len();
    let mut lines = Vec::new();
    for steps in window(moves_made + 1, moves_made, MOST_FORMS) {
        let line = Line::clickable(form_after(steps), Action::step(first_run_step + steps));
        lines.push(line.current_if(steps == moves_made));
    }
    // The rule that ends the derivation belongs to no move.
    if in_step.is_over(done) && in_step.rule(done).is_some() {
        lines.push(form_after(done).into());
    }
    Card::new("Derivation", lines)
}
