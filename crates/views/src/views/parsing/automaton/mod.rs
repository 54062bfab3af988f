//! The LR automaton: a box of items for each state, in columns by distance from state 0.
//!
//! An arrow is drawn where a state is first reached. Every transition is also a number beside the
//! items that take it, since all arrows at once would hide the items.

mod arrows;
mod layout;
mod progress;

use super::items::{MOST_ITEMS, ShownItem};
use crate::frame::drawing::{Drawing, Group, Home, Point, Rect, Shape};
use crate::frame::interaction::Interaction;
use crate::frame::key::Subject;
use crate::frame::{Pane, Picture};
use crate::inputs::action::Action;
use crate::pictures::shapes::{caption, label, text_width};
use cflab_core::parsing::{Automaton, Item, Trace};
use cflab_core::say;
use cflab_core::text::{Text, Tone};
use layout::{ARROW_ROOM, Layout, MARGIN, StateBox, state_number_width};
use progress::{Progress, Transition};

/// Of a larger automaton, only one state and some of its targets are drawn.
const MOST_STATES: usize = 14;
const MOST_TARGETS: usize = 4;
/// Such an excerpt takes at least this room, so that its scale seldom changes.
const EXCERPT_SIZE: Point = Point(620.0, 380.0);

/// The automaton as far as it is built at this step, which must be one of those that build it.
pub fn pane(trace: &Trace, automaton: &Automaton, step_number: usize) -> Pane {
    let progress = Progress { trace, automaton, step_number };
    if automaton.state_count() <= MOST_STATES { whole(progress) } else { excerpt(progress) }
}

fn whole(progress: Progress) -> Pane {
    let drawing = draw(progress, &Layout::of_all_states(progress));
    let title = say!("Beside an item: the state that its next symbol leads to");
    Pane::new(Picture::Drawing(drawing)).titled(title)
}

/// Draws one state and some of its targets: the state that the latest transition leaves, or state 0
/// before there is any.
fn excerpt(progress: Progress) -> Pane {
    let latest = progress.latest_transition();
    let state = latest.map_or(0, |transition| transition.from);
    let targets = match latest {
        Some(transition) => targets_on_page(progress.automaton, transition),
        None => Vec::new(),
    };
    let mut drawing = draw(progress, &Layout::of_one_state(progress, state, &targets));
    drawing.bounds = drawing.bounds.union(Rect { min: Point::default(), max: EXCERPT_SIZE });
    let state_count = progress.automaton.state_count();
    let title = say!("State {} of {}, and where it leads", state.to_string(), state_count);
    Pane::new(Picture::Drawing(drawing)).titled(title)
}

/// A state's transitions are shown a page at a time. These are the other states that the page of
/// `latest` has led to so far.
fn targets_on_page(automaton: &Automaton, latest: Transition) -> Vec<usize> {
    let page_start = latest.place / MOST_TARGETS * MOST_TARGETS;
    let followed = &automaton.transitions(latest.from)[page_start..=latest.place];
    followed.iter().map(|&(_, target)| target).filter(|&target| target != latest.from).collect()
}

fn draw(progress: Progress, layout: &Layout) -> Drawing {
    let drawing = Drawing {
        subject: Subject::Machine,
        description: "The automaton.".to_owned(),
        ..Drawing::default()
    };
    let mut scene = Scene { progress, layout, drawing };
    for id in layout.ids() {
        scene.add_state(&layout[id]);
    }
    // The curve is there for one step only, so it must not change the bounds.
    let curve = scene.passing_arrow();
    let mut drawing = scene.drawing;
    drawing.groups.extend(curve);
    drawing.bounds.max.0 += ARROW_ROOM / 2.0;
    drawing
}

fn state_key(state: usize) -> String {
    format!("state {state}")
}

fn item_key(state: usize, item: Item) -> String {
    format!("item {state} {} {}", item.rule, item.dot)
}

struct Scene<'a> {
    progress: Progress<'a>,
    layout: &'a Layout<'a>,
    drawing: Drawing,
}

impl<'a> Scene<'a> {
    fn parent(&self, state_box: &StateBox) -> Option<&'a StateBox> {
        state_box.parent.map(|parent| &self.layout[parent])
    }

    /// Where a line of a box begins, right of the state's number.
    fn line_start(&self, state_box: &StateBox, line: usize) -> Point {
        let left = state_box.rect.min.0 + state_number_width(self.progress.automaton);
        Point(left, state_box.line_y(line))
    }

    /// Draws a state with its arrow and its items so far. One that is still to come only has its
    /// room kept.
    fn add_state(&mut self, state_box: &StateBox) {
        self.drawing.reserve(&[Shape::Box(String::new(), state_box.rect.grown(MARGIN))]);
        if self.progress.trace.arrival(state_box.state) > self.progress.step_number {
            return;
        }
        if let Some(parent) = self.parent(state_box) {
            self.add_arrow(parent, state_box);
        }
        self.add_box(state_box);
        for (line, shown) in state_box.items.iter().enumerate() {
            if self.first_step_with(state_box.state, shown.item) <= self.progress.step_number {
                self.add_item(state_box, line, shown);
                self.add_target(state_box, line, shown.item);
            }
        }
    }

    /// The step at which an item of this state appears. The kernel arrives with its state, and the
    /// closure one step later.
    fn first_step_with(&self, state: usize, item: Item) -> usize {
        let arrival = self.progress.trace.arrival(state);
        let is_kernel = item.dot > 0 || item.rule == self.progress.analysis().start_rule();
        if is_kernel { arrival } else { arrival + 1 }
    }

    fn add_arrow(&mut self, from: &StateBox, to: &StateBox) {
        let symbol = self.progress.arrow_label(to.state);
        let shapes = if to.is_below {
            arrows::down(from.rect, to.rect, symbol)
        } else {
            arrows::across(from.rect, to.rect, symbol)
        };
        let current = self.progress.current_transition();
        let is_current =
            current.is_some_and(|current| current.from == from.state && current.to == to.state);
        let tone = if is_current { Tone::Accent } else { Tone::Plain };
        self.drawing.add(format!("arrow {} {}", from.state, to.state), tone, shapes);
    }

    /// The outline and the number. A click goes to the step that brings the state.
    fn add_box(&mut self, state_box: &StateBox) {
        let StateBox { state, rect, .. } = *state_box;
        let number_x = rect.min.0 + state_number_width(self.progress.automaton) / 2.0;
        let number = label(Text::math(&state.to_string()), Point(number_x, state_box.line_y(0)));
        let mut shapes = vec![Shape::Box("cell".into(), rect), number];
        if state_box.is_cut {
            shapes.push(caption("and other items", self.line_start(state_box, MOST_ITEMS)));
        }
        let home = self.parent(state_box).map(|parent| Home::Group(state_key(parent.state)));
        let group = self.drawing.add(state_key(state), self.progress.state_tone(state), shapes);
        group.home = home;
        group.interaction = Interaction::click(Action::step(self.progress.trace.arrival(state)));
        group.name = format!("State {state}");
        self.drawing.description += &format!(" State {state}:");
    }

    fn add_item(&mut self, state_box: &StateBox, line: usize, shown: &ShownItem) {
        let state = state_box.state;
        let item = shown.item;
        let tone = if self.progress.moves_dot(state, item) {
            Tone::Right
        } else if self.first_step_with(state, item) == self.progress.step_number {
            Tone::Yes
        } else {
            Tone::Plain
        };
        // In the animation, a kernel item flies in from the item whose dot has moved, and any other
        // from its own box.
        let origin = match self.parent(state_box) {
            Some(parent) if item.dot > 0 => {
                item_key(parent.state, Item { dot: item.dot - 1, ..item })
            }
            _ => state_key(state),
        };
        let shapes = vec![caption(&shown.text, self.line_start(state_box, line))];
        let group = self.drawing.add(item_key(state, item), tone, shapes);
        group.home = Some(Home::Group(origin));
        self.drawing.description += &format!(" {};", shown.text);
    }

    /// At the end of an item's line, the number of the state that its next symbol leads to.
    fn add_target(&mut self, state_box: &StateBox, line: usize, item: Item) {
        let state = state_box.state;
        let Some(target) = self.progress.known_target(state, item) else { return };
        let number = Text::math(&target.to_string());
        let x = state_box.rect.max.0 - MARGIN - text_width(&number) / 2.0;
        let shapes = vec![label(number, Point(x, state_box.line_y(line)))];
        let tone = if self.progress.moves_dot(state, item) { Tone::Accent } else { Tone::Soft };
        self.drawing.add(format!("target {}", item_key(state, item)), tone, shapes);
    }

    /// Only the first transition into a state has a lasting arrow. Any other gets this curve,
    /// during its own step.
    fn passing_arrow(&self) -> Option<Group> {
        let Transition { from, place, to, .. } = self.progress.current_transition()?;
        let source_id = self.layout.find(from)?;
        let target = &self.layout[self.layout.find(to)?];
        if target.parent == Some(source_id) {
            return None;
        }
        let source = &self.layout[source_id];
        let line =
            source.items.iter().position(|shown| self.progress.moves_dot(from, shown.item))?;
        let shapes = arrows::curve(source, line, target);
        Some(Group::new(format!("return {from} {place}"), Tone::Accent, shapes))
    }
}
