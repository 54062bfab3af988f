//! All branches at once: the computation tree.

use super::running::{self, Moment};
use crate::action::Action;
use crate::frame::{Frame, Hot, Line, Pane, Picture, Presence, Verdict};
use crate::pictures::tree::{self, Node};
use crate::views::{Context, Outcome};
use cflab_core::pda::{Branches, Fate};
use cflab_core::say;
use cflab_core::text::{Phase, Text, Tone};

const MOST_NODES: usize = 90;

pub fn frame(cx: &Context) -> Outcome {
    let pda = cx.pda()?;
    let word = cx.word(pda.inputs())?;
    let verdict = running::verdict(cx, &word)?;
    let branches = cx.memo("branches", &["m", "w"], || Ok(Branches::new(&pda, &word, MOST_NODES)))?;
    let all = branches.nodes();
    let phases = vec![Phase::new("Levels", branches.last_level() as u64), Phase::new("Verdict", 1)];
    let step = cx.step(&phases) as usize;
    let level = step.min(branches.last_level());
    let is_over = step > level;
    let notable = |at: &usize| {
        if is_over { all[*at].fate == Fate::Accepts } else { all[*at].level == level && all[*at].fate != Fate::DeadEnd }
    };
    let default = (0..all.len()).find(notable).or_else(|| all.iter().position(|node| node.level == level));
    let selected = cx
        .number("node")
        .filter(|&at: &usize| all.get(at).is_some_and(|node| node.level <= level))
        .or(default)
        .unwrap_or(0);

    let mut nodes: Vec<Node> = Vec::new();
    let mut pending = vec![(0, None)];
    while let Some((at, parent)) = pending.pop() {
        let branch = &all[at];
        let (note, tone) = match branch.fate {
            Fate::Accepts => ("✓ accepts", Tone::Yes),
            Fate::DeadEnd => ("✗ dead end", Tone::No),
            Fate::Repeated => ("↺ seen before", Tone::Soft),
            Fate::Cut => ("⋮", Tone::Plain),
            _ => ("", Tone::Plain),
        };
        pending.extend(
            (0..all.len())
                .rev()
                .filter(|&child| all[child].parent.is_some_and(|up| up.0 == at))
                .map(|child| (child, Some(nodes.len()))),
        );
        nodes.push(Node {
            key: at.to_string(),
            parent,
            label: pda.show_configuration(&branch.configuration, &word),
            note: Text::from(note).toned(tone),
            tone: if at == selected && tone == Tone::Plain { Tone::Accent } else { tone },
            presence: if branch.level > level {
                Presence::Coming
            } else if branch.level == step && step > 0 {
                Presence::Arriving
            } else {
                Presence::Here
            },
            is_current: at == selected,
            hot: Hot::click(Action::default().with("node", at)),
            ..Node::default()
        });
    }
    let moves = branches.moves_to(selected);
    let moment = Moment::new(&pda, &word, &moves);
    let is_cut = all.iter().any(|node| node.fate == Fate::Cut);
    let sentence = match (step, is_over, verdict.accepted) {
        (0, ..) => pda.opening_sentence(&word),
        (_, false, _) => branches.level_sentence(level),
        (_, _, true) if all.iter().any(|node| node.fate == Fate::Accepts) => {
            say!("One accepting branch is enough, so {} is accepted.", word.show().toned(Tone::Yes))
        }
        (_, _, true) => {
            say!("{} is accepted, by a branch that ends beyond this drawing.", word.show().toned(Tone::Yes))
        }
        _ if is_cut => {
            say!("No branch accepts, beyond this drawing either. So {} is rejected.", word.show().toned(Tone::No))
        }
        _ => say!(
            "Every branch ends or repeats itself without accepting, so {} is rejected.",
            word.show().toned(Tone::No)
        ),
    };
    let description =
        format!("Computation tree down to level {level}. Each configuration is a button that shows its stack.");
    Ok(Frame {
        step: step as u64,
        phases,
        sentence,
        verdict: Some(Verdict { accepted: verdict.accepted, is_due: is_over }),
        banner: is_cut.then(|| {
            Line::aside(format!(
                "The drawing stops after level {}. The verdict is exact all the same.",
                branches.last_level()
            ))
        }),
        panes: vec![
            Pane::new(Picture::Drawing(tree::draw(&nodes, false, description))).weighing(1.5),
            Pane::new(moment.machine().picture(cx.cache)).weighing(0.7),
            moment.stack(),
        ],
        strip: Some(moment.tape()),
        ..Frame::default()
    })
}
