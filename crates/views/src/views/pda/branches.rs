//! All branches at once: the computation tree.

use super::options::{Options, Set};
use crate::frame::interaction::Interaction;
use crate::frame::refusal::Outcome;
use crate::frame::{Frame, Line, Pane, Picture, Presence, Verdict};
use crate::inputs::action::Action;
use crate::pictures::tree::{self, Node};
use crate::views::common::run::{Moment, Trial};
use crate::views::interface::Context;
use cflab_core::pda::{Branch, Branches, Fate};
use cflab_core::text::{Phase, Text, Tone};

const MOST_NODES: usize = 90;

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let trial = Trial::new(cx, cx.pda()?)?;
    let Trial { pda, word, verdict } = &trial;
    let branches = cx
        .cache
        .keep((pda.clone(), word.clone()), |(pda, word)| Branches::new(pda, word, MOST_NODES));
    let phases = vec![Phase::new("Levels", branches.last_level() as u64), Phase::new("Verdict", 1)];
    let step = cx.step(&phases);
    let level = step.min(branches.last_level());
    let is_over = step > level;

    let is_drawn =
        |node: &usize| branches.nodes().get(*node).is_some_and(|branch| branch.level <= level);
    let selected = options
        .node
        .filter(is_drawn)
        .unwrap_or_else(|| most_notable(branches.nodes(), level, is_over));
    let moves = branches.moves_to(selected);
    let tallest_stack =
        branches.nodes().iter().map(|branch| branch.configuration.stack.len()).max();
    let moment = Moment { tallest_stack, ..Moment::new(pda, word, &moves) };
    let sentence = if is_over {
        branches.conclusion(verdict, word).sentence()
    } else if level == 0 {
        pda.opening_sentence(word)
    } else {
        branches.level_sentence(level)
    };
    let description = format!(
        "Computation tree down to level {level}. Each configuration is a button that shows its \
         stack."
    );
    let drawing = tree::draw(&nodes(&trial, branches.nodes(), step, selected), false, description);
    let cut = format!(
        "The drawing stops after level {}. The verdict is exact all the same.",
        branches.last_level()
    );
    Ok(Frame {
        step: step as u64,
        phases,
        sentence,
        verdict: Some(Verdict { accepted: verdict.accepted, is_due: is_over }),
        banner: branches.is_cut().then(|| Line::aside(cut)),
        panes: vec![
            Pane::new(Picture::Drawing(drawing)),
            Pane::new(moment.machine().picture(cx.cache)),
            Pane { is_below: true, ..moment.stack() },
        ],
        flights: moment.flights(cx.cache),
        strip: Some(moment.tape()),
        ..Frame::default()
    })
}

/// With the verdict, a configuration that accepts; before it, one of the level that is no dead end.
fn most_notable(all: &[Branch], level: usize, is_over: bool) -> usize {
    let is_notable = |branch: &Branch| {
        if is_over {
            branch.fate == Fate::Accepts
        } else {
            branch.level == level && branch.fate != Fate::DeadEnd
        }
    };
    all.iter()
        .position(is_notable)
        .or_else(|| all.iter().position(|branch| branch.level == level))
        .unwrap_or(0)
}

/// In preorder. Step `k` brings in level `k`.
fn nodes(trial: &Trial, all: &[Branch], step: usize, selected: usize) -> Vec<Node> {
    let mut nodes: Vec<Node> = Vec::new();
    let mut pending = vec![(0, None)];
    while let Some((number, parent)) = pending.pop() {
        let branch = &all[number];
        let (note, tone) = match branch.fate {
            Fate::Accepts => ("✓ accepts", Tone::Yes),
            Fate::DeadEnd => ("✗ dead end", Tone::No),
            Fate::Repeated => ("↺ seen before", Tone::Soft),
            Fate::Cut => ("⋮", Tone::Plain),
            _ => ("", Tone::Plain),
        };
        let presence = if branch.level > step {
            Presence::Coming
        } else if branch.level == step && step > 0 {
            Presence::Arriving
        } else {
            Presence::Here
        };
        for child in (0..all.len()).rev() {
            if all[child].parent.is_some_and(|(above, _)| above == number) {
                pending.push((child, Some(nodes.len())));
            }
        }
        nodes.push(Node {
            key: number.to_string(),
            parent,
            label: trial.pda.show_configuration(&branch.configuration, &trial.word),
            note: Text::from(note).toned(tone),
            tone: if number == selected && tone == Tone::Plain { Tone::Accent } else { tone },
            presence,
            is_current: number == selected,
            interaction: Interaction::click(Action::set(Set::Node(Some(number)))),
            ..Node::default()
        });
    }
    nodes
}
