//! One run. The machine picks the moves, or the user does.

use super::options::{Options, Set, Show};
use super::table;
use crate::cache::Kept;
use crate::frame::interaction::Interaction;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture, Verdict};
use crate::inputs::action::Action;
use crate::inputs::settings::Setting;
use crate::views::common::practice;
use crate::views::common::run::{self, Moment, Trial};
use crate::views::interface::Context;
use cflab_core::pda::Pda;

const MOST_OFFERS: usize = 100;
/// The room that the stack has before it is known to need more.
const USUAL_STACK: usize = 4;

/// One run, in the diagram or in a table: an accepting one, or else the one that gets farthest.
pub fn one_run(cx: &Context, options: &Options) -> Outcome {
    let choose_run = |number| Action::step(0).with(Set::Run(number));
    let (trial, runs_menu) = Trial::new(cx, cx.pda()?)?.with_run(cx, options.run, choose_run);
    let phases = trial.phases();
    let step = cx.step(&phases);
    let mut frame = Frame {
        step: step as u64,
        phases,
        menus: Vec::from_iter(runs_menu),
        ..run::frame(cx, &trial, step, 0)
    };
    if options.show == Show::Table {
        let moves = &trial.verdict.run.moves;
        let current_move = step.checked_sub(1).and_then(|place| moves.get(place)).copied();
        // The table replaces the diagram, so the animations along its arrows go too.
        frame.panes[0] = Pane::new(Picture::Table(table::of(&trial.pda, current_move)?));
        frame.flights.clear();
    } else {
        frame.tools = practice::tools(cx);
    }
    Ok(frame)
}

/// Makes these moves the run by hand, and goes to its end.
fn make_moves(moves: &[usize]) -> Action {
    Action::restart().with(Set::Moves(moves.to_vec())).at_step(moves.len())
}

/// Goes on from `moment` with this move. Any moves that were chosen after it are dropped.
fn go_on_with(moment: &Moment, next_move: usize) -> Action {
    let mut moves = moment.moves.to_vec();
    moves.push(next_move);
    make_moves(&moves)
}

/// The moves that the user has chosen, and an offer of those that fit next.
pub fn by_hand(cx: &Context, options: &Options) -> Outcome {
    let pda = cx.pda()?;
    let word = cx.word(pda.inputs())?;
    let chosen = pda.legal_moves(&options.moves, &word);
    let phases = pda.run_phases(chosen);
    let step = cx.step(&phases);
    let tallest_stack = Some(run::tallest_stack(&pda, chosen).max(USUAL_STACK));
    let moment = Moment { tallest_stack, ..Moment::new(&pda, &word, &chosen[..step]) };
    let accepts = pda.accepts_at(&moment.configuration, &word);

    let fitting = pda.options(&moment.configuration, &word);
    let offered = &fitting[..fitting.len().min(MOST_OFFERS)];
    let mut machine = moment.machine();
    for &number in offered {
        machine.diagram.arrows[number].interaction =
            Interaction::click(go_on_with(&moment, number));
    }
    let mut lines = vec![offers_line(&moment, offered)];
    lines.extend(Line::rest(MOST_OFFERS, fitting.len()));
    if !accepts {
        lines.push(prospect_line(cx, &moment)?);
    }

    // Past the chosen moves, Next chooses one: towards acceptance if it can.
    let next_move = if accepts || step < chosen.len() {
        None
    } else {
        move_towards_acceptance(cx, &pda, &moment).or(fitting.first().copied())
    };
    let undo =
        moment.moves.split_last().map(|(_, earlier)| Part::button("Undo", make_moves(earlier)));
    Ok(Frame {
        step: step as u64,
        phases,
        onward: next_move.map(|number| go_on_with(&moment, number)),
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

fn offers_line(moment: &Moment, offered: &[usize]) -> Line {
    if offered.is_empty() {
        return Line::aside("No move fits.");
    }
    let pda = moment.pda;
    let button = |&number: &usize| {
        Part::button(pda.show_move(&pda.moves()[number]), go_on_with(moment, number))
    };
    Line::of(offered.iter().map(button))
}

/// A link that asks whether the run can still accept, or after a click the answer.
fn prospect_line(cx: &Context, moment: &Moment) -> Result<Line, Refusal> {
    if cx.settings.hints == 0 {
        let ask = Action::set(Setting::Hints(1));
        Ok(Line::of([Part::new("Can it still accept?", Look::Link, ask)]))
    } else {
        Ok(Line::aside(moment.pda.prospect_sentence(&moment.configuration, moment.word)?))
    }
}

/// The first move of a shortest accepting run from here, if one is found.
fn move_towards_acceptance(cx: &Context, pda: &Kept<Pda>, moment: &Moment) -> Option<usize> {
    let key = (pda.clone(), moment.configuration.clone(), moment.word.clone());
    *cx.cache.keep(key, |(pda, configuration, word)| match pda.completion(configuration, word) {
        Ok(Some(run)) => run.moves.first().copied(),
        Ok(None) | Err(_) => None,
    })
}
