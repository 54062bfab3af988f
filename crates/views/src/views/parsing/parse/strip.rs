//! The stack and the input in one row. The top of the stack is at the right, next to the input.

use super::scene::ParseScene;
use crate::frame::drawing::{Drawing, Home, Point, Rect, Shape};
use crate::frame::key::Subject;
use crate::pictures::shapes::{caption, label, text_width};
use crate::pictures::{tree, window};
use cflab_core::parsing::{Action, Stacked};
use cflab_core::text::{Text, Tone};
use std::cmp::Ordering;

/// Of the stack, and again of the input.
const MOST_CELLS: usize = 10;
/// The height of every cell, and the width of a square one.
const CELL_SIZE: f32 = 42.0;
const CELL_PADDING: f32 = 24.0;
const CELL_GAP: f32 = 5.0;
/// For the caption before the stack, and for that before the input.
const CAPTION_ROOM: f32 = 66.0;
const GAP_AFTER_STACK: f32 = 24.0;

pub fn draw(scene: &ParseScene) -> Drawing {
    let mut drawing =
        Drawing { subject: Subject::Strip, description: describe(scene), ..Drawing::default() };
    let cell_width = stack_cell_width(scene);
    add_stack(&mut drawing, scene, cell_width);
    // The input stays in its place however the stack grows.
    let most_stack_cells = scene.parse.highest_stack().min(MOST_CELLS);
    let input_left = stack_cell_left(most_stack_cells, cell_width) + GAP_AFTER_STACK;
    add_input(&mut drawing, scene, input_left);
    drawing
}

fn describe(scene: &ParseScene) -> String {
    let stack = scene.moment.stack.iter().map(|stacked| show_stacked(scene, stacked));
    let is_spaced = true;
    let stack = Text::string(stack, is_spaced);
    let unread = scene.moment.position..=scene.parse.word().len();
    let rest = Text::string(unread.map(|position| show_input(scene, position)), is_spaced);
    format!("The stack, with its top last: {stack}. Still to read: {rest}.")
}

fn cell(left: f32, width: f32, text: Text) -> Vec<Shape> {
    let rect = Rect::around(Point(left + width / 2.0, 0.0), Point(width - CELL_GAP, CELL_SIZE));
    vec![Shape::Box("cell".into(), rect), label(text, rect.centre())]
}

/// The symbol, and for LR its state.
fn show_stacked(scene: &ParseScene, stacked: &Stacked) -> Text {
    let state = match stacked.state {
        Some(state) => Text::math(&format!("\u{2009}{state}")).toned(Tone::Soft),
        None => Text::default(),
    };
    Text::formula("{}{}", vec![scene.grammar().show(stacked.symbol), state])
}

/// One width for the whole parse, taken from the symbols of its tree.
fn stack_cell_width(scene: &ParseScene) -> f32 {
    let nodes = scene.parse.tree().nodes();
    let symbols = nodes.iter().filter_map(|node| node.symbol).take(tree::MOST_NODES);
    let widest_symbol =
        symbols.map(|symbol| text_width(&scene.grammar().show(symbol))).fold(0.0, f32::max);
    let state_room = if scene.is_top_down() {
        0.0
    } else {
        let state_count = scene.table.rows().len();
        text_width(&Text::math(&state_count.to_string())) + CELL_GAP
    };
    widest_symbol + state_room + CELL_PADDING
}

/// Where the cell at this place begins. The caption and the square bottom come before place 0.
fn stack_cell_left(place: usize, cell_width: f32) -> f32 {
    CAPTION_ROOM + CELL_SIZE + place as f32 * cell_width
}

/// Draws the top cells of the stack, with the top and any handle lit. A shifted terminal flies in
/// from the input, and any other new cell from above.
fn add_stack(drawing: &mut Drawing, scene: &ParseScene, cell_width: f32) {
    let stack = &scene.moment.stack;
    let hidden = stack.len().saturating_sub(MOST_CELLS);
    drawing.add("stack", Tone::Soft, vec![caption("stack", Point::default())]);
    let bottom = if hidden > 0 { Text::math("…") } else { show_bottom(scene) };
    let bottom_tone = if stack.is_empty() { Tone::Left } else { Tone::Plain };
    drawing.add("bottom", bottom_tone, cell(CAPTION_ROOM, CELL_SIZE, bottom));

    let handle_start = stack.len().saturating_sub(handle_length(scene));
    for (height, stacked) in stack.iter().enumerate().skip(hidden) {
        let is_top = height + 1 == stack.len();
        let tone = if is_top {
            Tone::Left
        } else if height >= handle_start {
            Tone::Accent
        } else {
            Tone::Plain
        };
        let is_just_shifted = is_top && !scene.is_top_down() && stacked.symbol.is_terminal();
        let home = if is_just_shifted {
            Home::Group(input_key(scene.moment.position - 1))
        } else {
            Home::Away(Point(0.0, -CELL_SIZE / 2.0))
        };
        let left = stack_cell_left(height - hidden, cell_width);
        let shapes = cell(left, cell_width, show_stacked(scene, stacked));
        let group = drawing.add(format!("node {}", stacked.node), tone, shapes);
        group.home = Some(home);
    }
}

/// What lies under the stack: the end marker for LL, and state 0 for LR.
fn show_bottom(scene: &ParseScene) -> Text {
    let analysis = scene.table.analysis();
    if scene.is_top_down() { analysis.show(analysis.end()) } else { Text::math("0") }
}

/// How many symbols the shown move reduces.
fn handle_length(scene: &ParseScene) -> usize {
    match scene.shown_move() {
        Some(Action::Reduce(rule)) => scene.grammar().rules()[rule].body.len(),
        _ => 0,
    }
}

fn input_key(position: usize) -> String {
    format!("input {position}")
}

/// A symbol of the word, or after the last one the end marker.
fn show_input(scene: &ParseScene, position: usize) -> Text {
    let word = scene.parse.word();
    let analysis = scene.table.analysis();
    if position < word.len() {
        word.show_part(position..position + 1)
    } else {
        analysis.show(analysis.end())
    }
}

fn add_input(drawing: &mut Drawing, scene: &ParseScene, mut left: f32) {
    drawing.add("input", Tone::Soft, vec![caption("input", Point(left, 0.0))]);
    left += CAPTION_ROOM;
    let next = scene.moment.position;
    for position in window(scene.parse.word().len() + 1, next, MOST_CELLS) {
        let tone = match position.cmp(&next) {
            Ordering::Less => Tone::Soft,
            Ordering::Equal if scene.shown_move() == Some(Action::Fail) => Tone::No,
            Ordering::Equal => Tone::Right,
            Ordering::Greater => Tone::Plain,
        };
        let symbol = show_input(scene, position);
        let width = CELL_SIZE.max(text_width(&symbol) + CELL_PADDING);
        drawing.add(input_key(position), tone, cell(left, width, symbol));
        left += width;
    }
}
