//! What dragging in a drawing does, by pointer or by the arrow keys.

use crate::frame::drawing::{Cut, Drawing, Grip, Point};
use crate::inputs::action::Action;
use crate::views::{pda, pumping};
use cflab_core::notation::Edit;
use std::cmp::Ordering;

/// Dragged states snap to a grid this fine, so that arrows come out straight.
const GRID_PITCH: f32 = 10.0;
/// An arrow that is let go this near to the centre of a state ends there.
const CATCH_RADIUS: f32 = 45.0;

/// A state of a drawing that can be dragged.
struct DrawnState<'a> {
    name: &'a str,
    centre: Point,
}

fn states(drawing: &Drawing) -> impl Iterator<Item = DrawnState<'_>> {
    drawing.groups.iter().filter_map(|group| match &group.grip {
        Some(Grip::State(name, centre)) => Some(DrawnState { name, centre: *centre }),
        _ => None,
    })
}

/// The x and y of the nearest point of the grid.
fn snapped(point: Point) -> (i32, i32) {
    let snap = |coordinate: f32| ((coordinate / GRID_PITCH).round() * GRID_PITCH) as i32;
    (snap(point.x()), snap(point.y()))
}

/// Moves the state to `centre`, or adds it there, and selects it. The positions of all other states
/// are written down too, so that the automatic layout does not move them.
pub fn place_state(drawing: &Drawing, name: &str, centre: Point) -> Action {
    let mut places = Vec::new();
    for state in states(drawing) {
        places.push((state.name.to_owned(), snapped(state.centre)));
    }
    // If the state is listed already, this later entry overrides the earlier.
    places.push((name.to_owned(), snapped(centre)));
    Action::edit(Edit::Place(places))
        .with(pda::Set::State(Some(name.to_owned())))
        .with(pda::Set::To(None))
}

/// `None` in a drawing that takes no new states.
pub fn add_state(drawing: &Drawing, centre: Point) -> Option<Action> {
    let name = drawing.next_state.as_ref()?;
    Some(place_state(drawing, name, centre).with(pda::Set::Show(pda::Show::Edit)))
}

pub fn delete_state(name: &str) -> Action {
    Action::edit(Edit::Delete(name.to_owned()))
}

/// Selects the arrow from a state to the one at `end`, if there is one there.
pub fn draw_arrow(drawing: &Drawing, from: &str, end: Point) -> Option<Action> {
    let target = states(drawing).find(|state| (state.centre - end).length() < CATCH_RADIUS)?;
    let select_source = Action::set(pda::Set::State(Some(from.to_owned())));
    Some(select_source.with(pda::Set::To(Some(target.name.to_owned()))))
}

/// Moves one of the four cuts that divide a word into u v w x y. It pushes the others ahead of it,
/// so they stay in order.
pub fn move_cut(dragged: Cut, position: usize) -> Action {
    let position = position.min(dragged.length);
    let mut cuts = dragged.cuts;
    for (number, cut) in cuts.iter_mut().enumerate() {
        *cut = match number.cmp(&dragged.moved) {
            Ordering::Less => position.min(*cut),
            Ordering::Equal => position,
            Ordering::Greater => position.max(*cut),
        };
    }
    let set_cuts = Action::set(pumping::Set::Cuts(Some(pumping::Cuts(cuts))));
    set_cuts.with(pumping::Set::CutCase(dragged.case))
}
