//! What dragging in a drawing does, by pointer or by the arrow keys.

use crate::frame::drawing::{Cut, Drawing, Grip, Point};
use crate::inputs::action::Action;
use crate::views::{pda, pumping};
use cflab_core::notation::Edit;

/// Dragged states snap to a grid this fine, so that arrows come out straight.
const SNAP: f32 = 10.0;
/// An arrow that is let go this near to the centre of a state ends there.
const CATCH: f32 = 45.0;

fn states(drawing: &Drawing) -> impl Iterator<Item = (&String, Point)> {
    drawing.groups.iter().filter_map(|group| match &group.grip {
        Some(Grip::State(name, at)) => Some((name, *at)),
        _ => None,
    })
}

fn snapped(at: Point) -> (i32, i32) {
    (((at.0 / SNAP).round() * SNAP) as i32, ((at.1 / SNAP).round() * SNAP) as i32)
}

/// Placing one state pins all the others where they are.
pub fn place_state(drawing: &Drawing, name: &str, at: Point) -> Action {
    let mut places: Vec<(String, (i32, i32))> =
        states(drawing).map(|(other, centre)| (other.clone(), snapped(centre))).collect();
    places.push((name.to_owned(), snapped(at)));
    Action::edit(Edit::Place(places))
        .with(pda::Set::State(Some(name.to_owned())))
        .with(pda::Set::To(None))
}

/// `None` in a drawing that takes no new states.
pub fn add_state(drawing: &Drawing, at: Point) -> Option<Action> {
    let name = drawing.next_state.as_ref()?;
    Some(place_state(drawing, name, at).with(pda::Set::Show(pda::Show::Edit)))
}

pub fn delete_state(name: &str) -> Action {
    Action::edit(Edit::Delete(name.to_owned()))
}

/// Selects the arrow from a state to the one at `end`, if there is one there.
pub fn draw_arrow(drawing: &Drawing, from: &str, end: Point) -> Option<Action> {
    let (to, _) = states(drawing).find(|(_, centre)| (*centre - end).length() < CATCH)?;
    Some(Action::set(pda::Set::State(Some(from.to_owned()))).with(pda::Set::To(Some(to.clone()))))
}

/// A cut pushes the others ahead of it, so they stay in order.
pub fn move_cut(Cut { moved, mut cuts, length, case, .. }: Cut, to: usize) -> Action {
    let to = to.min(length);
    for (number, cut) in cuts.iter_mut().enumerate() {
        *cut = match number.cmp(&moved) {
            std::cmp::Ordering::Less => to.min(*cut),
            std::cmp::Ordering::Equal => to,
            std::cmp::Ordering::Greater => to.max(*cut),
        };
    }
    Action::set(pumping::Set::Cuts(Some(pumping::Cuts(cuts)))).with(pumping::Set::CutCase(case))
}
