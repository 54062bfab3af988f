//! Ways to look at a machine without following one run: a list of words, its conflicts, its
//! definition.

use super::options::{Set, Show};
use crate::frame::interaction::{Interaction, Target};
use crate::frame::refusal::Outcome;
use crate::frame::{Card, Frame, Line, Look, Pane, Part, Picture};
use crate::inputs::action::Action;
use crate::inputs::texts::TextKey;
use crate::pictures::machine::Machine;
use crate::pictures::window;
use crate::views::interface::Context;
use cflab_core::Limit;
use cflab_core::notation::Word;
use cflab_core::pda::{Conflict, Pda, tally_sentence};
use cflab_core::say;
use cflab_core::text::{Phase, Text, Tone};

const MOST_WORDS: usize = 500;
const MOST_CONFLICTS: usize = 10_000;
const CONFLICTS_IN_VIEW: usize = 30;
const DELTA_LINES_IN_VIEW: usize = 24;

fn listed_words(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| !line.trim().is_empty())
}

/// The word's line in the list, and its verdict.
fn try_word(pda: &Pda, text: &str) -> Result<(Line, bool), Limit> {
    let word = Word::read(text, pda.inputs())?;
    let accepted = pda.accepts(&word)?;
    let mark = if accepted {
        say!("✓ accepted").toned(Tone::Yes)
    } else {
        say!("✗ rejected").toned(Tone::No)
    };
    let open = Action::restart()
        .with(Set::Show(Show::Run))
        .with_text(TextKey::Word, word.print(pda.inputs()))
        .at_end();
    Ok((Line::from(mark).and(Part::new(word.show(), Look::Link, open)), accepted))
}

pub fn words(cx: &Context) -> Outcome {
    let (pda, list) = (cx.pda()?, cx.text(TextKey::Words));
    let tried = cx.cache.keep((pda.clone(), list.to_owned()), |(pda, list)| {
        let (mut lines, mut verdicts) = (Vec::new(), Vec::new());
        for text in listed_words(list).take(MOST_WORDS) {
            let (line, verdict) = match try_word(pda, text) {
                Ok((line, accepted)) => (line, Ok(accepted)),
                Err(limit) => (Line::aside(limit.to_string()), Err(limit)),
            };
            lines.push(line);
            verdicts.push(verdict);
        }
        (lines, tally_sentence(&verdicts))
    });
    let (lines, tally) = &*tried;
    let sentence = match listed_words(list).count() {
        0 => say!("Type words, one on each line, and eps for the empty word."),
        1..=MOST_WORDS => say!("{} Click one to see its run.", tally),
        _ => say!("{} Only the first {} are tried. Click one to see its run.", tally, MOST_WORDS),
    };
    let panes = vec![Pane::new(Machine::new(&pda).picture(cx.cache))];
    Ok(Frame {
        sentence,
        panes,
        cards: vec![Card::new("Verdicts", lines.clone())],
        ..Frame::default()
    })
}

pub fn conflicts(cx: &Context) -> Outcome {
    let pda = cx.pda()?;
    let found = cx.cache.keep(pda.clone(), |pda| {
        (
            pda.conflicts().take(MOST_CONFLICTS).collect::<Vec<Conflict>>(),
            pda.determinism(MOST_CONFLICTS),
        )
    });
    let (conflicts, determinism) = &*found;
    let phases = Phase::runs(
        conflicts.iter().map(|conflict| pda.state_name(pda.moves()[conflict.moves[0]].from)),
    );
    let step = cx.step(&phases);
    let current = step.checked_sub(1).map(|at| conflicts[at]);

    let mut machine = Machine::new(&pda);
    // Backwards, so that a click on a move leads to the first of its conflicts.
    for (at, conflict) in conflicts.iter().enumerate().rev() {
        for (number, tone) in conflict.moves.into_iter().zip([Tone::Left, Tone::Right]) {
            let arrow = &mut machine.diagram.arrows[number];
            arrow.interaction = Interaction::click(Action::step(at + 1));
            if current.is_none() {
                arrow.tone = Tone::No;
            } else if current == Some(*conflict) {
                arrow.tone = tone;
            }
        }
    }
    let line = |at: usize| {
        let [first, second] = conflicts[at].moves.map(|number| &pda.moves()[number]);
        let text = say!(
            "{}: {} and {}",
            pda.show_state(first.from),
            pda.show_label(first),
            pda.show_label(second)
        );
        Line::clickable(text, Action::step(at + 1)).current_if(step == at + 1)
    };
    let mut lines: Vec<Line> = window(conflicts.len(), step, CONFLICTS_IN_VIEW).map(line).collect();
    if lines.is_empty() {
        lines.push(Line::aside("None."));
    }
    Ok(Frame {
        step: step as u64,
        phases,
        sentence: current
            .map_or_else(|| determinism.sentence(), |conflict| pda.conflict_sentence(conflict)),
        panes: vec![Pane::new(machine.picture(cx.cache))],
        cards: vec![Card::new("Conflicts", lines)],
        ..Frame::default()
    })
}

pub fn definition(cx: &Context) -> Outcome {
    let pda = cx.pda()?;
    let delta = cx.cache.keep(pda.clone(), |pda| pda.delta());
    let phases = vec![Phase::new("δ, line by line", delta.len() as u64)];
    let step = cx.step(&phases);
    let current = step.checked_sub(1);
    let lit = match cx.target {
        Some(Target::Line(pointed)) if pointed < delta.len() => Some(pointed),
        _ => current,
    };
    let moves_of = |line: usize| &delta[line].1;
    let mut machine = Machine::new(&pda);
    for &number in lit.into_iter().flat_map(moves_of) {
        machine.diagram.arrows[number].tone = Tone::Accent;
    }

    let mut lines: Vec<Line> = pda.tuple().into_iter().map(Line::from).collect();
    let shown = window(delta.len(), step, DELTA_LINES_IN_VIEW);
    let gap = || Line::from(Text::math("⋮"));
    if shown.start > 0 {
        lines.push(gap());
    }
    for at in shown.clone() {
        let text =
            delta[at].0.clone().toned(if lit == Some(at) { Tone::Accent } else { Tone::Plain });
        let interaction = Interaction::click(Action::step(at + 1)).pointing(Target::Line(at));
        lines.push(
            Line::of([Part { text, interaction, look: Look::Inline, digit: None }])
                .current_if(current == Some(at)),
        );
    }
    if shown.end < delta.len() {
        lines.push(gap());
    }
    lines.push(Line::aside("Everywhere else δ is ∅."));
    let sentence =
        current.map_or_else(|| pda.convention(), |line| pda.delta_sentence(moves_of(line)));
    let panes = vec![Pane::new(machine.picture(cx.cache)), Pane::new(Picture::Lines(lines))];
    Ok(Frame { step: step as u64, phases, sentence, panes, ..Frame::default() })
}
