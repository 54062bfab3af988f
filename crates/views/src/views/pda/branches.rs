//! All branches at once: the computation tree.

use super::options::{Options, Set};
use crate::frame::interaction::Interaction;
use crate::frame::refusal::Outcome;
use crate::frame::{Frame, Line, Pane, Picture, Presence, Verdict};
use crate::inputs::action::Action;
use crate::pictures::tree::{self, Node, PreorderId};
use crate::views::common::run::{Moment, Trial};
use crate::views::interface::Context;
use cflab_core::pda::{Branch, Branches, Fate};
use cflab_core::text::{Phase, Text, Tone};

const MOST_NODES: usize = 90;
/// The number of the initial configuration among the branches.
const ROOT: usize = 0;

/// Step `k` brings in level `k`, and the step after the last level gives the verdict.
pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let trial = Trial::new(cx, cx.pda()?)?;
    let Trial { pda, word, verdict } = &trial;
    let branches = cx
        .cache
        .keep((pda.clone(), word.clone()), |(pda, word)| Branches::new(pda, word, MOST_NODES));
    let phases = vec![Phase::new("Levels", branches.last_level() as u64), Phase::new("Verdict", 1)];
    let step = cx.step(&phases);
    let level = step.min(branches.last_level());
    let is_verdict = step > level;

    let selected = selected_node(&branches, options.node, step);
    let moves = branches.moves_to(selected);
    let tallest_stack =
        branches.nodes().iter().map(|branch| branch.configuration.stack.len()).max();
    let moment = Moment { tallest_stack, ..Moment::new(pda, word, &moves) };

    let sentence = if is_verdict {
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
    let nodes = tree_nodes(&trial, branches.nodes(), step, selected);
    let drawing = tree::draw(&nodes, tree::Kind::Computation, description);
    Ok(Frame {
        step: step as u64,
        phases,
        sentence,
        verdict: Some(Verdict { accepted: verdict.accepted, is_due: is_verdict }),
        banner: banner(&branches),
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

/// Says so if the tree goes on beyond the drawing.
fn banner(branches: &Branches) -> Option<Line> {
    if !branches.is_cut() {
        return None;
    }
    Some(Line::aside(format!(
        "The drawing stops after level {}. The verdict is exact all the same.",
        branches.last_level()
    )))
}

/// The node whose configuration is shown. It is the first there is of these: the `chosen` one, if
/// it is drawn at this step; at the verdict one that accepts, and before it one of the newest level
/// that is no dead end; the first of the newest level.
fn selected_node(branches: &Branches, chosen: Option<usize>, step: usize) -> usize {
    let nodes = branches.nodes();
    let level = step.min(branches.last_level());
    if let Some(chosen) = chosen
        && nodes.get(chosen).is_some_and(|branch| branch.level <= level)
    {
        return chosen;
    }
    let is_verdict = step > level;
    let notable = if is_verdict {
        nodes.iter().position(|branch| branch.fate == Fate::Accepts)
    } else {
        nodes.iter().position(|branch| branch.level == level && branch.fate != Fate::DeadEnd)
    };
    notable.or_else(|| nodes.iter().position(|branch| branch.level == level)).unwrap_or(ROOT)
}

/// The nodes of the picture, in preorder.
fn tree_nodes(trial: &Trial, branches: &[Branch], step: usize, selected: usize) -> Vec<Node> {
    let mut nodes: Vec<Node> = Vec::new();
    // Each branch that is still to be drawn, with its parent in the picture.
    let mut pending = vec![(ROOT, None)];
    while let Some((number, parent)) = pending.pop() {
        let branch = &branches[number];
        let drawn = PreorderId(nodes.len());
        let (note, tone) = note_and_tone(branch.fate);
        let is_selected = number == selected;
        nodes.push(Node {
            key: number.to_string(),
            parent,
            label: trial.pda.show_configuration(&branch.configuration, &trial.word),
            note: Text::from(note).toned(tone),
            tone: if is_selected && tone == Tone::Plain { Tone::Accent } else { tone },
            presence: presence(branch.level, step),
            is_current: is_selected,
            interaction: Interaction::click(Action::set(Set::Node(Some(number)))),
            ..Node::default()
        });
        // Backwards, so that the first child is taken from the stack first.
        for child in (0..branches.len()).rev() {
            if branches[child].parent.is_some_and(|(above, _)| above == number) {
                pending.push((child, Some(drawn)));
            }
        }
    }
    nodes
}

fn note_and_tone(fate: Fate) -> (&'static str, Tone) {
    match fate {
        Fate::Accepts => ("✓ accepts", Tone::Yes),
        Fate::DeadEnd => ("✗ dead end", Tone::No),
        Fate::Repeated => ("↺ seen before", Tone::Soft),
        Fate::Cut => ("⋮", Tone::Plain),
        _ => ("", Tone::Plain),
    }
}

fn presence(level: usize, step: usize) -> Presence {
    if level > step {
        Presence::Coming
    } else if level == step && step > 0 {
        Presence::Arriving
    } else {
        Presence::Here
    }
}
