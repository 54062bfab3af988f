//! A word on its way through the result of a construction, beside the operands.

use crate::frame::drawing::{Drawing, Point};
use crate::frame::key::Subject;
use crate::frame::{Frame, Pane, Picture};
use crate::pictures::machine::Machine;
use crate::pictures::shapes::{caption, label, region, text_width};
use crate::pictures::tree::parse_tree;
use crate::views::common::construction::input_panes;
use crate::views::common::run::Moment;
use crate::views::interface::Context;
use cflab_core::Device;
use cflab_core::closure::{OperandTree, Passage, RunPassage, TreePassage, Way};
use cflab_core::construction::{Construction, Stage};
use cflab_core::text::{Phase, Text, Tone};
use cflab_core::tree::{NodeId, Tree};

/// So many of the operands' trees get a step.
const MOST_PARTS: usize = 6;
const FEW_MOVES: usize = 10;
/// How far the images stand below their symbols.
const IMAGE_ROW: f32 = 92.0;

/// The word, a step for each part or move, and the conclusion.
pub fn phase(passage: &Passage) -> Phase {
    let between = match &passage.way {
        Way::Tree(way) => way.parts.len().min(MOST_PARTS),
        Way::Run(way) => way.moves.len(),
    };
    Phase::new("A word", between as u64 + 2)
}

/// `done` steps into that phase. `building` is the construction's last frame.
pub fn frame(
    cx: &Context,
    built: &Construction,
    passage: &Passage,
    done: usize,
    building: Frame,
) -> Frame {
    let (stage, _) = built.locate(built.last_step());
    let mut frame = match &passage.way {
        Way::Tree(way) => in_trees(cx, stage, way, done),
        Way::Run(way) => in_machines(cx, stage, passage, way, done),
    };
    if done == 0 {
        frame.sentence = passage.opening.clone();
        if !passage.images.is_empty() {
            (frame.panes, frame.strip) =
                (vec![Pane::new(Picture::Drawing(mapping(passage)))], None);
        }
    }
    Frame { tools: building.tools, side: building.side, ..frame }
}

/// Each symbol above its image.
fn mapping(passage: &Passage) -> Drawing {
    let mut drawing = Drawing { description: passage.opening.to_string(), ..Drawing::default() };
    let name = Text::formula("{}", vec![Text::variable("h")]);
    drawing.add("h", Tone::Plain, vec![caption(name, Point(-36.0, IMAGE_ROW / 2.0))]);
    let mut left = 0.0;
    for ((at, image), tone) in
        passage.images.iter().enumerate().zip([Tone::Left, Tone::Right].into_iter().cycle())
    {
        let (symbol, image) = (passage.word.show_part(at..at + 1), image.show());
        let (above, below) = (text_width(&symbol) / 2.0 + 6.0, text_width(&image) / 2.0 + 6.0);
        let centre = left + above.max(below) + 6.0;
        let (top, bottom) = (20.0, IMAGE_ROW - 20.0);
        let corners = [
            Point(centre - above, top),
            Point(centre + above, top),
            Point(centre + below, bottom),
            Point(centre - below, bottom),
        ];
        drawing.add(
            at,
            tone,
            vec![
                region(&corners),
                label(symbol, Point(centre, 0.0)),
                label(image, Point(centre, IMAGE_ROW)),
            ],
        );
        left = 2.0 * centre - left;
    }
    drawing
}

fn in_trees(cx: &Context, stage: &Stage, way: &TreePassage, done: usize) -> Frame {
    let parts = &way.parts[..way.parts.len().min(MOST_PARTS)];
    let current = done.checked_sub(1).and_then(|place| parts.get(place));
    let parents = way.tree.parents();
    // A leaf belongs to the rule above it.
    let owner = |node: NodeId| {
        let inner = if way.tree.nodes()[node].children.is_empty() { parents[node]? } else { node };
        way.parts.iter().find(|part| part.nodes.contains(&inner))
    };
    let result = parse_tree(&way.grammar, &way.tree, Tree::ROOT, |id, node| {
        let is_lit =
            |part: &&OperandTree| current.is_none_or(|current| current.nodes == part.nodes);
        node.tone = owner(id).filter(is_lit).map_or(Tone::Plain, |part| part.tone);
    });
    let own_tree = |part: &OperandTree| match &stage.inputs[part.operand].1 {
        Device::Grammar(grammar) => parse_tree(grammar, &part.tree, Tree::ROOT, |_, node| {
            node.key = format!("{} {}", part.nodes[0], node.key);
            node.tone = part.tone;
        }),
        Device::Pda(_) => Drawing::default(),
    };
    let mut panes = input_panes(cx, stage, 0);
    for pane in &mut panes[1..] {
        pane.is_below = true;
    }
    if let Some(shown) = parts.get(done.saturating_sub(1)).or(parts.last()) {
        let mut drawing = Drawing { subject: Subject::Sketch, ..own_tree(shown) };
        drawing.bounds =
            parts.iter().fold(drawing.bounds, |bounds, part| bounds.union(own_tree(part).bounds));
        if done > 0 {
            panes.push(Pane::new(Picture::Drawing(drawing)).titled("Its tree"));
        }
    }
    panes.push(Pane::new(Picture::Drawing(result)).titled("In the result"));
    Frame {
        sentence: current.map_or(&way.conclusion, |part| &part.sentence).clone(),
        panes,
        ..Frame::default()
    }
}

fn in_machines(
    cx: &Context,
    stage: &Stage,
    passage: &Passage,
    way: &RunPassage,
    done: usize,
) -> Frame {
    let made = done.min(way.moves.len());
    let is_over = done > made;
    let moment = Moment {
        is_moving: !is_over,
        ..Moment::new(&way.machine, &passage.word, &way.moves[..made])
    };
    let mut panes = input_panes(cx, stage, 0);
    for (operand, (pane, (_, device))) in panes.iter_mut().zip(&stage.inputs).enumerate() {
        let Device::Pda(pda) = device else { continue };
        let own_move = |sources: &Vec<(usize, usize)>| {
            sources.iter().find(|(input, _)| *input == operand).map(|&(_, number)| number)
        };
        let state = way.sources[..made]
            .iter()
            .rev()
            .find_map(own_move)
            .map_or(pda.start(), |last| pda.moves()[last].to);
        let tone = if operand == 0 { Tone::Left } else { Tone::Right };
        let mut machine = Machine::new(pda);
        machine.diagram.nodes[state.index()].tone = tone;
        if let Some(number) = way.sources[..made].last().and_then(own_move).filter(|_| !is_over) {
            machine.diagram.arrows[number].tone = tone;
        }
        pane.picture = machine.picture(cx.cache);
    }
    panes.push(Pane::new(moment.machine().picture(cx.cache)).titled("Result"));
    Frame {
        sentence: done
            .checked_sub(1)
            .and_then(|last| way.sentences.get(last))
            .unwrap_or(&way.conclusion)
            .clone(),
        panes,
        // The sentence names the rest of the word too, so a large diagram may have the room.
        strip: (!cx.settings.is_bare() || way.machine.moves().len() <= FEW_MOVES)
            .then(|| moment.tape()),
        flights: moment.flights(cx.cache),
        ..Frame::default()
    }
}
