//! A word on its way through the result of a construction, beside the operands.
//!
//! If the result is a grammar, the word has a tree, and a *part* is a piece of that tree which is a
//! tree of one operand. If it is a machine, the word has a run.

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
use cflab_core::pda::Pda;
use cflab_core::text::{Phase, Text, Tone};
use cflab_core::tree::{NodeId, Tree};

/// At most this many parts get a step.
const MOST_PARTS: usize = 6;
/// Where room is scarce, a machine with more moves goes without its tape.
const FEW_MOVES: usize = 10;
/// How far the images stand below their symbols, in pixels.
const IMAGE_ROW: f32 = 92.0;
/// The region from a symbol to its image keeps this far from the centres of both.
const LABEL_CLEARANCE: f32 = 20.0;
/// On each side: between a label and the corner of its region, and again outside the region.
const MARGIN: f32 = 6.0;
const HOMOMORPHISM_NAME_START: Point = Point(-36.0, IMAGE_ROW / 2.0);

/// The phase of the word: a step that names it, one for each part or move, and the conclusion.
pub fn phase(passage: &Passage) -> Phase {
    let inner_steps = match &passage.way {
        Way::Tree(way) => shown_parts(way).len(),
        Way::Run(way) => way.moves.len(),
    };
    Phase::new("A word", inner_steps as u64 + 2)
}

fn shown_parts(way: &TreePassage) -> &[OperandTree] {
    &way.parts[..way.parts.len().min(MOST_PARTS)]
}

/// The frame `done` steps into the word's [`phase`].
pub fn frame(cx: &Context, built: &Construction, passage: &Passage, done: usize) -> Frame {
    let (stage, _) = built.locate(built.last_step());
    let mut frame = match &passage.way {
        Way::Tree(way) => trees_frame(cx, stage, way, done),
        Way::Run(way) => machines_frame(cx, stage, passage, way, done),
    };
    if done == 0 {
        frame.sentence = passage.opening.clone();
        if !passage.images.is_empty() {
            frame.panes = vec![Pane::new(Picture::Drawing(homomorphism_drawing(passage)))];
            frame.strip = None;
        }
    }
    frame
}

/// Each symbol of the word above its image.
fn homomorphism_drawing(passage: &Passage) -> Drawing {
    let mut drawing = Drawing { description: passage.opening.to_string(), ..Drawing::default() };
    let name = Text::formula("{}", vec![Text::variable("h")]);
    drawing.add("h", Tone::Plain, vec![caption(name, HOMOMORPHISM_NAME_START)]);
    let top = LABEL_CLEARANCE;
    let bottom = IMAGE_ROW - LABEL_CLEARANCE;
    let mut left = 0.0;
    for (position, image) in passage.images.iter().enumerate() {
        let symbol = passage.word.show_part(position..position + 1);
        let image = image.show();
        let half_top = text_width(&symbol) / 2.0 + MARGIN;
        let half_bottom = text_width(&image) / 2.0 + MARGIN;
        let centre = left + half_top.max(half_bottom) + MARGIN;
        let corners = [
            Point(centre - half_top, top),
            Point(centre + half_top, top),
            Point(centre + half_bottom, bottom),
            Point(centre - half_bottom, bottom),
        ];
        let shapes = vec![
            region(&corners),
            label(symbol, Point(centre, 0.0)),
            label(image, Point(centre, IMAGE_ROW)),
        ];
        let tone = if position % 2 == 0 { Tone::Left } else { Tone::Right };
        drawing.add(position, tone, shapes);
        // The next column begins as far right of this centre as this one begins left of it.
        left = 2.0 * centre - left;
    }
    drawing
}

/// The operands, one part of the word's tree as a tree of its operand, and the whole tree.
fn trees_frame(cx: &Context, stage: &Stage, way: &TreePassage, done: usize) -> Frame {
    let parts = shown_parts(way);
    let current = if done == 0 { None } else { parts.get(done - 1) };
    let mut panes = input_panes(cx, stage, 0);
    for pane in &mut panes[1..] {
        pane.is_below = true;
    }
    // At the conclusion, the last part stays in sight.
    if done > 0
        && let Some(shown) = current.or(parts.last())
    {
        let mut drawing = Drawing { subject: Subject::Sketch, ..operand_tree(stage, shown) };
        // Room for every part, so that the scale stays as it is.
        for part in parts {
            drawing.bounds = drawing.bounds.union(operand_tree(stage, part).bounds);
        }
        panes.push(Pane::new(Picture::Drawing(drawing)).titled("Its tree"));
    }
    panes.push(Pane::new(Picture::Drawing(result_tree(way, current))).titled("In the result"));
    let sentence = current.map_or(&way.conclusion, |part| &part.sentence).clone();
    Frame { sentence, panes, ..Frame::default() }
}

/// A part as a tree in the grammar of its operand.
fn operand_tree(stage: &Stage, part: &OperandTree) -> Drawing {
    let (_, operand) = &stage.inputs[part.operand];
    let Device::Grammar(grammar) = operand else { return Drawing::default() };
    parse_tree(grammar, &part.tree, Tree::ROOT, |_, node| {
        // Keys begin with the part's top node, so that no node glides from one part into the next.
        node.key = format!("{} {}", part.nodes[0], node.key);
        node.tone = part.tone;
    })
}

/// The whole tree, with the `current` part in its colour. Without one, every part is coloured.
fn result_tree(way: &TreePassage, current: Option<&OperandTree>) -> Drawing {
    let parents = way.tree.parents();
    let part_of = |node: NodeId| {
        // A leaf belongs to the rule above it.
        let inner = if way.tree.nodes()[node].children.is_empty() { parents[node]? } else { node };
        way.parts.iter().find(|part| part.nodes.contains(&inner))
    };
    parse_tree(&way.grammar, &way.tree, Tree::ROOT, |id, node| {
        if let Some(part) = part_of(id)
            && current.is_none_or(|current| current.nodes == part.nodes)
        {
            node.tone = part.tone;
        }
    })
}

/// The result's run, with each operand that is a machine in the state that it has reached.
fn machines_frame(
    cx: &Context,
    stage: &Stage,
    passage: &Passage,
    way: &RunPassage,
    done: usize,
) -> Frame {
    let moves_made = done.min(way.moves.len());
    let is_over = done > moves_made;
    let moment = Moment {
        is_moving: !is_over,
        ..Moment::new(&way.machine, &passage.word, &way.moves[..moves_made])
    };
    let mut panes = input_panes(cx, stage, 0);
    for (operand, (pane, (_, device))) in panes.iter_mut().zip(&stage.inputs).enumerate() {
        if let Device::Pda(pda) = device {
            pane.picture = operand_machine(pda, operand, way, &moment).picture(cx.cache);
        }
    }
    panes.push(Pane::new(moment.machine().picture(cx.cache)).titled("Result"));

    let move_sentence = if done == 0 { None } else { way.sentences.get(done - 1) };
    // The sentence names the rest of the word too, so a large diagram may have the tape's room.
    let has_tape =
        !cx.settings.is_presented_or_embedded() || way.machine.moves().len() <= FEW_MOVES;
    Frame {
        sentence: move_sentence.unwrap_or(&way.conclusion).clone(),
        panes,
        strip: if has_tape { Some(moment.tape()) } else { None },
        flights: moment.flights(cx.cache),
        ..Frame::default()
    }
}

/// The diagram of `pda`, which is input number `operand`, at a `moment` of the result's run. Its
/// state is lit, and so is the move that it makes at this step, if any.
fn operand_machine<'a>(
    pda: &'a Pda,
    operand: usize,
    way: &RunPassage,
    moment: &Moment,
) -> Machine<'a> {
    // Each move of the result is made of moves of the operands, its sources. A source is the number
    // of an input and the number of its move.
    let move_among = |sources: &[(usize, usize)]| {
        let (_, number) = sources.iter().find(|(input, _)| *input == operand)?;
        Some(*number)
    };
    let sources_so_far = &way.sources[..moment.moves.len()];
    let current_move = sources_so_far.last().and_then(|sources| move_among(sources));
    let latest_move = sources_so_far.iter().rev().find_map(|sources| move_among(sources));
    let state = latest_move.map_or(pda.start(), |number| pda.moves()[number].to);

    let tone = if operand == 0 { Tone::Left } else { Tone::Right };
    let mut machine = Machine::new(pda);
    machine.diagram.nodes[state.index()].tone = tone;
    if moment.is_moving
        && let Some(number) = current_move
    {
        machine.diagram.arrows[number].tone = tone;
    }
    machine
}
