//! Finite automaton to right-linear grammar and back, and then a run beside its derivation.

use super::KEYS;
use crate::action::Action;
use crate::frame::{Card, Frame, Line, Pane, Picture, Verdict};
use crate::pictures::{rules, window};
use crate::views::context::value_of;
use crate::views::pda::running::{Moment, run_phases};
use crate::views::{Context, Outcome, Problem, construction};
use cflab_core::Device;
use cflab_core::closure::{automaton_to_grammar, grammar_to_automaton};
use cflab_core::grammar::{Form, Grammar, Symbol};
use cflab_core::pda::{Move, Pda};
use cflab_core::say;
use cflab_core::text::{Phase, Text, Tone};

/// The rule that does what `step` does. A state past the variables is the one for being finished.
fn rule_of(grammar: &Grammar, pda: &Pda, step: &Move) -> Option<usize> {
    let read = step.read.iter().map(|symbol| pda.inputs().name(symbol.index()));
    let next = grammar.variables().nth(step.to.index());
    grammar.rules().iter().position(|rule| {
        let terminals = rule.body.iter().filter(|symbol| symbol.is_terminal()).map(|&symbol| grammar.name(symbol));
        rule.head.index() == step.from.index() && rule.variables().next() == next && terminals.eq(read.clone())
    })
}

pub fn frame(cx: &Context) -> Outcome {
    let built = cx.memo("construction", KEYS, || {
        if cx.get("show") == "to-grammar" {
            return Ok(automaton_to_grammar(&value_of(&cx.regular_reading(), "The finite automaton")?)?);
        }
        let grammar = cx.grammar()?;
        if let Some((_, faulty)) = Form::RightLinear.faults(&grammar).first() {
            let rule = grammar.show_rule(&grammar.rules()[faulty[0]]).toned(Tone::No);
            let problem =
                Problem::new(say!("This grammar is not right-linear: in {}, a variable stands before the end.", rule));
            let example = crate::examples::all().find(|example| example.keys.contains(&("show", "to-automaton")));
            return Err(example.into_iter().fold(problem, |problem, example| {
                problem.offering(crate::frame::Part::button("Take an example", example.action()))
            }));
        }
        Ok(grammar_to_automaton(&grammar)?)
    })?;
    let given = built.locate(0).0.inputs[0].1.clone();
    let ((Device::Grammar(grammar), Device::Pda(pda)) | (Device::Pda(pda), Device::Grammar(grammar))) =
        (given, built.result())
    else {
        return Err(Problem::new("One of the two should be a grammar, and the other an automaton."));
    };
    let word = cx.word(pda.inputs())?;
    let verdict = pda.verdict(&word)?;
    let phases = [built.phases(), vec![Phase::new("Run", 1)], run_phases(&pda, &verdict)].concat();
    let step = cx.step(&phases) as usize;
    let building = construction::frame(cx, &built, cx.signature(KEYS), step);
    let first_step = built.last_step() + 1;
    let Some(done) = step.checked_sub(first_step) else { return Ok(Frame { phases, ..building }) };

    let moves = &verdict.run.moves[..done.min(verdict.run.moves.len())];
    let is_over = done > moves.len();
    let moment = Moment { is_moving: !is_over, ..Moment::new(&pda, &word, moves) };
    let form = |done: usize, has_variable: bool| {
        let at = pda.configuration_after(&moves[..done]);
        let variable =
            grammar.variables().nth(at.state.index()).filter(|_| has_variable).map(|variable| grammar.show(variable));
        Text::string((0..at.position).map(|at| word.show_part(at..at + 1)).chain(variable), grammar.is_spaced())
    };
    let line = |done: usize| {
        Line::clickable(
            Text::formula(if done == 0 { "{}" } else { "⇒ {}" }, vec![form(done, true)]),
            Action::step(first_step + done),
        )
    };
    let mut lines: Vec<Line> =
        window(moves.len() + 1, moves.len(), 30).map(|done| line(done).current_if(done == moves.len())).collect();
    let is_ending = |rule: &cflab_core::grammar::Rule| {
        rule.head.index() == moment.configuration.state.index() && rule.body == Vec::<Symbol>::new()
    };
    let rule = if is_over {
        grammar.rules().iter().position(is_ending).filter(|_| verdict.accepted)
    } else {
        moves.last().and_then(|&last| rule_of(&grammar, &pda, &pda.moves()[last]))
    };
    lines.extend(rule.filter(|_| is_over).map(|_| Text::formula("⇒ {}", vec![form(moves.len(), false)]).into()));
    let state = pda.show_state(moment.configuration.state).toned(Tone::Accent);
    let sentence = match (is_over, moves.last().zip(rule)) {
        (true, _) => pda.verdict_sentence(&verdict, &word),
        (_, Some((&last, rule))) => say!(
            "The automaton reads {} and goes to {}, as the grammar applies {}.",
            pda.show_input(&pda.moves()[last].read),
            state,
            grammar.show_rule(&grammar.rules()[rule])
        ),
        _ => say!("The run on {} begins in {}, and the derivation with its variable.", word.show(), state),
    };
    Ok(Frame {
        step: step as u64,
        phases,
        sentence,
        verdict: Some(Verdict { accepted: verdict.accepted, is_due: is_over }),
        panes: vec![
            Pane::new(moment.machine().picture(cx.cache)),
            Pane::new(Picture::Rules(rules::marked(&grammar, rule.as_slice(), Tone::Accent))).weighing(0.7),
        ],
        strip: Some(moment.tape()),
        cards: vec![Card::new("Derivation", lines)],
        ..building
    })
}
