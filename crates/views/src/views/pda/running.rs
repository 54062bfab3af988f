//! One run. The machine picks the moves, or the user does.

use super::options::{Options, Set, Show};
use super::table;
use crate::frame::interaction::Interaction;
use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture, Verdict};
use crate::inputs::action::Action;
use crate::inputs::settings::Setting;
use crate::views::common::practice;
use crate::views::common::run::{self, Moment, Trial};
use crate::views::interface::Context;

const MOST_OFFERS: usize = 100;
/// The room that the stack has before it is known to need more.
const USUAL_STACK: usize = 4;

pub fn one_run(cx: &Context, options: &Options) -> Outcome {
    let (trial, runs) = Trial::new(cx, cx.pda()?)?
        .with_run(cx, options.run, |number| Action::step(0).with(Set::Run(number)));
    let phases = trial.phases();
    let step = cx.step(&phases);
    let mut frame = Frame {
        step: step as u64,
        phases,
        menus: Vec::from_iter(runs),
        ..run::frame(cx, &trial, step, 0)
    };
    if options.show == Show::Table {
        let moves = &trial.verdict.run.moves;
        let current = step.checked_sub(1).and_then(|last| moves.get(last)).copied();
        frame.panes[0] = Pane::new(Picture::Table(table::of(&trial.pda, current)?));
        frame.flights.clear();
    } else {
        frame.tools = practice::tools(cx);
    }
    Ok(frame)
}

fn make_moves(moves: &[usize]) -> Action {
    Action::restart().with(Set::Moves(moves.to_vec())).at_step(moves.len())
}

pub fn by_hand(cx: &Context, options: &Options) -> Outcome {
    let pda = cx.pda()?;
    let word = cx.word(pda.inputs())?;
    let chosen = pda.legal_moves(&options.moves, &word);
    let phases = pda.run_phases(chosen);
    let step = cx.step(&phases);
    let tallest_stack = Some(run::tallest_stack(&pda, chosen).max(USUAL_STACK));
    let moment = Moment { tallest_stack, ..Moment::new(&pda, &word, &chosen[..step]) };

    let fitting = pda.options(&moment.configuration, &word);
    let mut machine = moment.machine();
    let mut offers = Vec::new();
    for &number in fitting.iter().take(MOST_OFFERS) {
        let choose = make_moves(&[moment.moves, &[number]].concat());
        machine.diagram.arrows[number].interaction = Interaction::click(choose.clone());
        offers.push(Part::button(pda.show_move(&pda.moves()[number]), choose));
    }
    let mut lines =
        vec![if offers.is_empty() { Line::aside("No move fits.") } else { Line::of(offers) }];
    lines.extend(Line::rest(MOST_OFFERS, fitting.len()));
    let accepts = pda.accepts_at(&moment.configuration, &word);
    if !accepts {
        lines.push(if cx.settings.hints == 0 {
            Line::of([Part::new(
                "Can it still accept?",
                Look::Link,
                Action::set(Setting::Hints(1)),
            )])
        } else {
            Line::aside(pda.prospect_sentence(&moment.configuration, &word)?)
        });
    }
    let undo =
        moment.moves.split_last().map(|(_, earlier)| Part::button("Undo", make_moves(earlier)));
    // Next takes a move of a shortest accepting run, if there is one from here.
    let best = || {
        *cx.cache.keep(
            (pda.clone(), moment.configuration.clone(), word.clone()),
            |(pda, configuration, word)| {
                pda.completion(configuration, word)
                    .ok()
                    .flatten()
                    .and_then(|run| run.moves.first().copied())
            },
        )
    };
    let next =
        if accepts || step < chosen.len() { None } else { best().or(fitting.first().copied()) };
    Ok(Frame {
        step: step as u64,
        phases,
        onward: next.map(|number| make_moves(&[moment.moves, &[number]].concat())),
        flights: moment.flights(cx.cache),
        sentence: pda.chosen_run_sentence(moment.moves, &word),
        verdict: accepts.then_some(Verdict { accepted: true, is_due: true }),
        tools: Vec::from_iter(undo),
        panes: vec![Pane::new(machine.picture(cx.cache)), moment.stack()],
        strip: Some(moment.tape()),
        cards: vec![Card::new("Your move", lines), moment.computation(0)],
        ..Frame::default()
    })
}
