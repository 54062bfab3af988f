//! The LR automaton: a box of items for each state, in columns by distance from state 0.
//!
//! An arrow is drawn where a state is first reached. Every transition is also a number beside the
//! items that take it, since all arrows at once would hide the items.

use crate::frame::drawing::{Drawing, Group, Home, Point, Rect, Shape};
use crate::frame::interaction::Interaction;
use crate::frame::key::Subject;
use crate::frame::{Card, Line, Pane, Picture};
use crate::inputs::action::Action;
use crate::pictures::shapes::{FONT, arrow_head, caption, label, text_width};
use crate::pictures::window;
use cflab_core::parsing::{Analysis, Automaton, Columns, Item, Step, Trace};
use cflab_core::say;
use cflab_core::text::{Text, Tone};

const LINE: f32 = 27.0;
const MARGIN: f32 = 5.0;
/// Left of the items, for the number of the state; and right of them, for that of a target.
const NUMBER_ROOM: f32 = 32.0;
const ROW_GAP: f32 = 12.0;
const ARROW_ROOM: f32 = 36.0;
/// From this column on, a chain of states goes down, since a screen is not wide enough for it.
const FOLDED_COLUMN: usize = 2;
const DROP: f32 = 24.0;
/// Of a larger automaton, only one state and some of its targets are drawn.
const MOST_STATES: usize = 14;
const MOST_TARGETS: usize = 4;
const MOST_ITEMS: usize = 12;
const MOST_LOOKAHEADS: usize = 6;

fn item_text(analysis: &Analysis, (item, ahead): &(Item, Columns), has_lookaheads: bool) -> Text {
    let mut text = analysis.show_item(*item);
    if has_lookaheads {
        let mut members: Vec<Text> =
            ahead.iter().take(MOST_LOOKAHEADS + 1).map(|own| analysis.show(own)).collect();
        if members.len() > MOST_LOOKAHEADS {
            members[MOST_LOOKAHEADS] = Text::math("…");
        }
        text.push(Text::formula(",\u{2002}{}", vec![Text::join(members, Text::math("\u{2009} "))]));
    }
    text
}

/// The items of one state, those that `is_lit` picks in colour.
pub fn card(
    trace: &Trace,
    state: usize,
    has_lookaheads: bool,
    is_lit: impl Fn(Item) -> bool,
) -> Option<Card> {
    let (analysis, items) = (trace.table().analysis(), trace.table().automaton()?.items(state));
    let shown =
        window(items.len(), items.iter().position(|own| is_lit(own.0)).unwrap_or(0), MOST_ITEMS);
    let line = |own: &(Item, Columns)| {
        let tone = if is_lit(own.0) { Tone::Accent } else { Tone::Plain };
        Line::from(item_text(analysis, own, has_lookaheads).toned(tone))
    };
    let rest = Line::rest(shown.len(), items.len());
    Some(Card::new(say!("State {}", state.to_string()), items[shown].iter().map(line).chain(rest)))
}

struct StateBox {
    state: usize,
    /// The state whose arrow leads here, by its place among the boxes.
    parent: Option<usize>,
    column: usize,
    /// It stands under its parent, not beside it.
    is_below: bool,
    items: Vec<(Item, Text)>,
    is_cut: bool,
    rect: Rect,
}

struct Scene<'a> {
    trace: &'a Trace,
    automaton: &'a Automaton,
    number: usize,
    step: Step,
    boxes: Vec<StateBox>,
    drawing: Drawing,
}

impl Scene<'_> {
    fn add_box(&mut self, state: usize, parent: Option<usize>) {
        let (analysis, has_lookaheads) =
            (self.trace.table().analysis(), self.trace.shows_lookaheads(self.step));
        let all = self.automaton.items(state);
        let is_moved = |own: &(Item, Columns)| self.is_moved(state, own.0);
        let shown = window(all.len(), all.iter().position(is_moved).unwrap_or(0), MOST_ITEMS);
        let items: Vec<(Item, Text)> = all[shown]
            .iter()
            .map(|own| (own.0, item_text(analysis, own, has_lookaheads)))
            .collect();
        let is_cut = items.len() < all.len();
        let room = |(item, text): &(Item, Text)| {
            text_width(text) + if analysis.next(*item).is_some() { NUMBER_ROOM } else { 0.0 }
        };
        let width = items.iter().map(room).fold(0.0, f32::max) + self.number_room() + 2.0 * MARGIN;
        let size = Point(width, (items.len() + usize::from(is_cut)) as f32 * LINE + 2.0 * MARGIN);
        let is_below = parent.is_some_and(|parent| {
            let own = &self.boxes[parent];
            let leads_first =
                |&&(_, target): &&(_, usize)| self.automaton.parent(target) == Some(own.state);
            own.column >= FOLDED_COLUMN
                && self.automaton.transitions(own.state).iter().filter(leads_first).count() == 1
        });
        let column = parent.map_or(0, |parent| self.boxes[parent].column + usize::from(!is_below));
        self.boxes.push(StateBox {
            state,
            parent,
            column,
            is_below,
            items,
            is_cut,
            rect: Rect { min: Point::default(), max: size },
        });
    }

    fn number_room(&self) -> f32 {
        NUMBER_ROOM
            .max(text_width(&Text::math(&self.automaton.state_count().to_string())) + 4.0 * MARGIN)
    }

    /// Whether this step moves the dot of an item of this state.
    fn is_moved(&self, state: usize, item: Item) -> bool {
        let Step::Goto(from, at) = self.step else { return false };
        from == state
            && self.trace.table().analysis().next(item)
                == Some(self.automaton.transitions(from)[at].0)
    }

    fn entry_text(&self, state: usize) -> Text {
        self.automaton
            .entry(state)
            .map(|symbol| self.trace.table().analysis().grammar().show(symbol))
            .unwrap_or_default()
    }

    /// From the top: each box, and then the chain under it.
    fn members(&self, column: usize) -> Vec<usize> {
        let all = 0..self.boxes.len();
        let under = |&above: &usize| {
            all.clone().find(|&at| self.boxes[at].is_below && self.boxes[at].parent == Some(above))
        };
        let heads =
            all.clone().filter(|&at| self.boxes[at].column == column && !self.boxes[at].is_below);
        heads.flat_map(|head| std::iter::successors(Some(head), under)).collect()
    }

    /// Each box is as near to the height of its parent as those above it allow.
    fn lay_out(&mut self) {
        let (mut left, mut tallest) = (0.0_f32, 0.0_f32);
        let height =
            |own: &StateBox| own.rect.size().1 + ROW_GAP + if own.is_below { DROP } else { 0.0 };
        for column in 0..self.boxes.len() {
            let members = self.members(column);
            let labels =
                members.iter().map(|&at| text_width(&self.entry_text(self.boxes[at].state)));
            left += if column == 0 { 0.0 } else { labels.fold(0.0, f32::max) + ARROW_ROOM };
            let mut needed: f32 = members.iter().map(|&at| height(&self.boxes[at])).sum();
            tallest = tallest.max(needed);
            let (mut top, mut widest) = (0.0_f32, 0.0_f32);
            for at in members {
                let (own, size) = (&self.boxes[at], self.boxes[at].rect.size());
                let wanted = own.parent.map_or(0.0, |parent| self.boxes[parent].rect.min.1);
                top = if own.is_below { top + DROP } else { top.max(wanted.min(tallest - needed)) };
                needed -= height(own);
                self.boxes[at].rect = Rect { min: Point(left, top), max: Point(left, top) + size };
                (top, widest) = (top + size.1 + ROW_GAP, widest.max(size.0));
            }
            left += widest;
        }
    }

    /// Whether the transition at this place has been followed.
    fn is_followed(&self, state: usize, at: usize) -> bool {
        let latest = self.trace.steps()[..=self.number].iter().rev().find_map(|step| match step {
            Step::Goto(state, at) => Some((*state, *at)),
            _ => None,
        });
        latest.is_some_and(|latest| (state, at) <= latest)
    }

    fn tone(&self, state: usize) -> Tone {
        match self.step {
            Step::Goto(from, at) if self.automaton.transitions(from)[at].1 == state => Tone::Accent,
            Step::Goto(from, _) if from == state => Tone::Left,
            Step::Closure(own) if own == state => Tone::Accent,
            Step::Start => Tone::Accent,
            _ => Tone::Plain,
        }
    }

    fn draw_arrow(&mut self, place: usize) {
        let own = &self.boxes[place];
        let Some(parent) = own.parent.map(|parent| &self.boxes[parent]) else { return };
        let text = self.entry_text(own.state);
        let shapes = if own.is_below {
            let across = own.rect.min.0 + NUMBER_ROOM;
            let (start, tip) = (Point(across, parent.rect.max.1), Point(across, own.rect.min.1));
            let name = caption(text, (start + tip) * 0.5 + Point(2.0 * MARGIN, 0.0));
            vec![
                Shape::Path("arrow".into(), format!("M{start}L{tip}")),
                arrow_head(start, tip),
                name,
            ]
        } else {
            let tip = Point(own.rect.min.0, own.rect.min.1 + MARGIN + LINE * 0.85);
            let height = tip.1.clamp(parent.rect.min.1 + MARGIN, parent.rect.max.1 - MARGIN);
            let (start, bend) =
                (Point(parent.rect.max.0, height), tip.0 - text_width(&text) - ARROW_ROOM + 12.0);
            let path = format!("M{start}L{}L{}L{tip}", Point(bend, height), Point(bend, tip.1));
            let name = label(text, Point((bend + tip.0) / 2.0 - 3.0, tip.1 - FONT * 0.65));
            vec![Shape::Path("arrow".into(), path), arrow_head(Point(bend, tip.1), tip), name]
        };
        let is_current = matches!(self.step, Step::Goto(from, _) if from == parent.state)
            && self.tone(own.state) == Tone::Accent;
        let key = format!("arrow {} {}", parent.state, own.state);
        self.drawing.add(key, if is_current { Tone::Accent } else { Tone::Plain }, shapes);
    }

    /// The transition of this step, if it has no arrow of its own. It is drawn over the boxes, for
    /// this step only.
    fn draw_return(&mut self) -> Option<()> {
        let Step::Goto(from, at) = self.step else { return None };
        let target = self.automaton.transitions(from)[at].1;
        let source = self.boxes.iter().position(|own| own.state == from)?;
        let goal = self
            .boxes
            .iter()
            .find(|own| own.state == target)
            .filter(|own| own.parent != Some(source))?;
        let source = &self.boxes[source];
        let line = source.items.iter().position(|(item, _)| self.is_moved(from, *item))?;
        // It leaves and arrives on the sides that face each other; within a column, on the right.
        let end = |own: &StateBox, other: &StateBox, height: f32| {
            let (side, outward) = if own.column > other.column {
                (own.rect.min.0, -ARROW_ROOM)
            } else {
                (own.rect.max.0, ARROW_ROOM)
            };
            let point = Point(side, own.rect.min.1 + MARGIN + height);
            (point, point + Point(outward, 0.0))
        };
        let (start, out) = end(source, goal, (line as f32 + 0.5) * LINE);
        let (tip, back) = end(goal, source, if goal.state == from { 0.0 } else { LINE / 3.0 });
        let shapes = vec![
            Shape::Path("arrow".into(), format!("M{start}C{out} {back} {tip}")),
            arrow_head(back, tip),
        ];
        self.drawing.groups.push(Group::new(format!("return {from} {at}"), Tone::Accent, shapes));
        Some(())
    }

    fn draw_box(&mut self, place: usize) {
        let StateBox { state, rect, parent, is_cut, .. } = self.boxes[place];
        let (analysis, arrival) = (self.trace.table().analysis(), self.trace.arrival(state));
        self.drawing.reserve(&[Shape::Box(String::new(), rect.grown(MARGIN))]);
        if arrival > self.number {
            return;
        }
        self.draw_arrow(place);
        let line = |at: usize| rect.min.1 + MARGIN + (at as f32 + 0.5) * LINE;
        let (key, left, tone) =
            (format!("state {state}"), rect.min.0 + self.number_room(), self.tone(state));
        let name = label(
            Text::math(&state.to_string()),
            Point(rect.min.0 + self.number_room() / 2.0, line(0)),
        );
        let mut shapes = vec![Shape::Box("cell".into(), rect), name];
        shapes.extend(is_cut.then(|| caption("and other items", Point(left, line(MOST_ITEMS)))));
        let home = parent.map(|parent| Home::Group(format!("state {}", self.boxes[parent].state)));
        let group = self.drawing.add(&key, tone, shapes);
        (group.home, group.interaction, group.name) =
            (home, Interaction::click(Action::step(arrival)), format!("State {state}"));
        self.drawing.description += &format!(" State {state}:");
        for (at, (item, text)) in self.boxes[place].items.clone().into_iter().enumerate() {
            let is_kernel = item.dot > 0 || item.rule == analysis.start_rule();
            if !is_kernel && arrival == self.number {
                continue;
            }
            let tone = match self.step {
                _ if self.is_moved(state, item) => Tone::Right,
                _ if self.number == arrival + usize::from(!is_kernel) => Tone::Yes,
                _ => Tone::Plain,
            };
            self.drawing.description += &format!(" {text};");
            let item_key = |state: usize, dot: usize| format!("item {state} {} {dot}", item.rule);
            // An item of the kernel comes out of the one whose dot has moved.
            let origin = parent
                .filter(|_| item.dot > 0)
                .map(|parent| item_key(self.boxes[parent].state, item.dot - 1));
            let shapes = vec![caption(text, Point(left, line(at)))];
            self.drawing.add(item_key(state, item.dot), tone, shapes).home =
                Some(Home::Group(origin.unwrap_or(key.clone())));
            let transitions = self.automaton.transitions(state);
            let taken = transitions.iter().position(|own| Some(own.0) == analysis.next(item));
            if let Some(taken) = taken.filter(|&taken| self.is_followed(state, taken)) {
                let target = Text::math(&transitions[taken].1.to_string());
                let centre = Point(rect.max.0 - MARGIN - text_width(&target) / 2.0, line(at));
                let tone = if self.is_moved(state, item) { Tone::Accent } else { Tone::Soft };
                self.drawing.add(
                    format!("target {}", item_key(state, item.dot)),
                    tone,
                    vec![label(target, centre)],
                );
            }
        }
    }
}

/// At the step with this number, which builds the automaton.
pub fn pane(trace: &Trace, automaton: &Automaton, number: usize) -> Pane {
    let (step, count) = (trace.steps()[number], automaton.state_count());
    let drawing = Drawing {
        subject: Subject::Machine,
        description: "The automaton.".to_owned(),
        ..Drawing::default()
    };
    let mut scene = Scene { trace, automaton, number, step, boxes: Vec::new(), drawing };
    let title = if count <= MOST_STATES {
        (0..count).for_each(|state| scene.add_box(state, automaton.parent(state)));
        say!("Beside an item: the state that its next symbol leads to")
    } else {
        // A closure follows the transition that brought its state.
        let leading = if let Step::Closure(state) = step {
            trace.steps()[trace.arrival(state)]
        } else {
            step
        };
        let (from, at) =
            if let Step::Goto(from, at) = leading { (from, Some(at)) } else { (0, None) };
        scene.add_box(from, None);
        let page = at.map_or(0..0, |at| at / MOST_TARGETS * MOST_TARGETS..at + 1);
        for &(_, target) in automaton.transitions(from)[page].iter().filter(|own| own.1 != from) {
            scene.add_box(target, Some(0));
        }
        say!("State {} of {}, and where it leads", from.to_string(), count)
    };
    scene.lay_out();
    (0..scene.boxes.len()).for_each(|place| scene.draw_box(place));
    scene.draw_return();
    scene.drawing.bounds.max.0 += ARROW_ROOM / 2.0;
    if count > MOST_STATES {
        scene.drawing.bounds =
            scene.drawing.bounds.union(Rect { min: Point::default(), max: Point(620.0, 380.0) });
    }
    Pane::new(Picture::Drawing(scene.drawing)).titled(title)
}
