//! The size and the place of each state's box.

use super::progress::Progress;
use crate::frame::drawing::{Point, Rect};
use crate::pictures::shapes::text_width;
use crate::views::parsing::items::{self, Lookaheads, ShownItem};
use cflab_core::parsing::Automaton;
use cflab_core::text::Text;
use std::ops::Index;

pub const LINE_HEIGHT: f32 = 27.0;
pub const MARGIN: f32 = 5.0;
/// Left of the items, for the number of the state; and right of them, for that of a target.
pub const NUMBER_ROOM: f32 = 32.0;
/// Between two columns, besides the room for the labels of the arrows.
pub const ARROW_ROOM: f32 = 36.0;
const ROW_GAP: f32 = 12.0;
/// From this column on, a state with a single child has it underneath and not to its right, since a
/// screen is not wide enough for a long chain.
const FOLDED_COLUMN: usize = 2;
/// The further gap above a box of such a chain, for its arrow.
const DROP: f32 = 24.0;

/// The place of a box in its [`Layout`].
#[derive(Clone, Copy, PartialEq)]
pub struct BoxId(usize);

pub struct StateBox {
    pub state: usize,
    /// The box whose arrow leads here.
    pub parent: Option<BoxId>,
    pub column: usize,
    /// It stands under its parent, not beside it.
    pub is_below: bool,
    pub items: Vec<ShownItem>,
    /// The state has more items than are shown.
    pub is_cut: bool,
    pub rect: Rect,
}

impl StateBox {
    /// The y coordinate of the middle of a line.
    pub fn line_y(&self, line: usize) -> f32 {
        self.rect.min.1 + MARGIN + (line as f32 + 0.5) * LINE_HEIGHT
    }

    /// The height that it takes up in its column.
    fn height_with_gaps(&self) -> f32 {
        let drop = if self.is_below { DROP } else { 0.0 };
        self.rect.size().1 + ROW_GAP + drop
    }
}

/// The width that every box keeps for the number of its state.
pub fn state_number_width(automaton: &Automaton) -> f32 {
    let longest = Text::math(&automaton.state_count().to_string());
    NUMBER_ROOM.max(text_width(&longest) + 4.0 * MARGIN)
}

/// The boxes of the states that are drawn. A parent comes before its children.
pub struct Layout<'a> {
    progress: Progress<'a>,
    boxes: Vec<StateBox>,
}

impl Index<BoxId> for Layout<'_> {
    type Output = StateBox;

    fn index(&self, BoxId(place): BoxId) -> &StateBox {
        &self.boxes[place]
    }
}

impl<'a> Layout<'a> {
    pub fn of_all_states(progress: Progress<'a>) -> Layout<'a> {
        let mut layout = Layout { progress, boxes: Vec::new() };
        for state in 0..progress.automaton.state_count() {
            // The states are added in order, so the box of a state has the state's number.
            layout.add_box(state, progress.automaton.parent(state).map(BoxId));
        }
        layout.place_boxes();
        layout
    }

    /// One state, with an arrow to each of `targets`.
    pub fn of_one_state(progress: Progress<'a>, state: usize, targets: &[usize]) -> Layout<'a> {
        let mut layout = Layout { progress, boxes: Vec::new() };
        let source = layout.add_box(state, None);
        for &target in targets {
            layout.add_box(target, Some(source));
        }
        layout.place_boxes();
        layout
    }

    pub fn ids(&self) -> impl Iterator<Item = BoxId> {
        (0..self.boxes.len()).map(BoxId)
    }

    /// The box of a state, if that is drawn.
    pub fn find(&self, state: usize) -> Option<BoxId> {
        self.ids().find(|&id| self[id].state == state)
    }

    /// The box gets its size and its column. It stands at the origin until it is placed.
    fn add_box(&mut self, state: usize, parent: Option<BoxId>) -> BoxId {
        let progress = self.progress;
        let all_items = progress.automaton.items(state);
        let lookaheads = Lookaheads::at(progress.trace, progress.step());
        let is_moved = |item| progress.moves_dot(state, item);
        let items = items::excerpt(progress.analysis(), &all_items, lookaheads, is_moved);
        let is_cut = items.len() < all_items.len();

        let line_count = if is_cut { items.len() + 1 } else { items.len() };
        let height = line_count as f32 * LINE_HEIGHT + 2.0 * MARGIN;
        let rect = Rect { min: Point::default(), max: Point(self.box_width(&items), height) };

        let is_below = parent.is_some_and(|parent| self.has_child_below(parent));
        let column = match parent {
            None => 0,
            Some(parent) if is_below => self[parent].column,
            Some(parent) => self[parent].column + 1,
        };
        self.boxes.push(StateBox { state, parent, column, is_below, items, is_cut, rect });
        BoxId(self.boxes.len() - 1)
    }

    /// Room for the state's number and its widest item, with that item's target state.
    fn box_width(&self, items: &[ShownItem]) -> f32 {
        let line_width = |shown: &ShownItem| {
            let has_target = self.progress.analysis().next(shown.item).is_some();
            let target_room = if has_target { NUMBER_ROOM } else { 0.0 };
            text_width(&shown.text) + target_room
        };
        let widest_line = items.iter().map(line_width).fold(0.0, f32::max);
        widest_line + state_number_width(self.progress.automaton) + 2.0 * MARGIN
    }

    /// Far enough to the right, an only child stands under its parent.
    fn has_child_below(&self, parent: BoxId) -> bool {
        let StateBox { state, column, .. } = self[parent];
        let automaton = self.progress.automaton;
        let targets = automaton.transitions(state).iter().map(|&(_, target)| target);
        let children = targets.filter(|&target| automaton.parent(target) == Some(state));
        column >= FOLDED_COLUMN && children.count() == 1
    }

    fn box_below(&self, above: BoxId) -> Option<BoxId> {
        self.ids().find(|&id| self[id].is_below && self[id].parent == Some(above))
    }

    /// The boxes of a column from the top: each box, and then the chain under it.
    fn column(&self, column: usize) -> Vec<BoxId> {
        let heads = self.ids().filter(|&id| self[id].column == column && !self[id].is_below);
        let chain = |head| std::iter::successors(Some(head), |&above| self.box_below(above));
        heads.flat_map(chain).collect()
    }

    /// Goes from left to right, so that a parent is placed before its children.
    fn place_boxes(&mut self) {
        let mut left = 0.0_f32;
        let mut tallest_column = 0.0_f32;
        // There are at most as many columns as boxes.
        for column in 0..self.boxes.len() {
            let members = self.column(column);
            if column > 0 {
                left += self.widest_arrow_label(&members) + ARROW_ROOM;
            }
            tallest_column = tallest_column.max(self.total_height(&members));
            let width = self.place_column(&members, left, tallest_column);
            left += width;
        }
    }

    fn widest_arrow_label(&self, members: &[BoxId]) -> f32 {
        let labels = members.iter().map(|&id| self.progress.arrow_label(self[id].state));
        labels.map(|label| text_width(&label)).fold(0.0, f32::max)
    }

    fn total_height(&self, members: &[BoxId]) -> f32 {
        members.iter().map(|&id| self[id].height_with_gaps()).sum()
    }

    /// Puts each box as near to the height of its parent as the boxes above it allow, while the
    /// rest still fit above `bottom`. Returns the width of the column.
    fn place_column(&mut self, members: &[BoxId], left: f32, bottom: f32) -> f32 {
        let mut height_to_place = self.total_height(members);
        let mut top = 0.0_f32;
        let mut width = 0.0_f32;
        for &id in members {
            let state_box = &self[id];
            if state_box.is_below {
                top += DROP;
            } else {
                let parent_top = state_box.parent.map_or(0.0, |parent| self[parent].rect.min.1);
                top = top.max(parent_top.min(bottom - height_to_place));
            }
            height_to_place -= state_box.height_with_gaps();

            let size = state_box.rect.size();
            let corner = Point(left, top);
            let BoxId(place) = id;
            self.boxes[place].rect = Rect { min: corner, max: corner + size };
            top = top + size.1 + ROW_GAP;
            width = width.max(size.0);
        }
        width
    }
}
