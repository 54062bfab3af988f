//! A parser between two moves: its stack and input, its tree, and its derivation.

use crate::frame::drawing::{Drawing, Home, Point, Rect, Shape};
use crate::frame::key::Subject;
use crate::frame::{Card, Frame, Line, Pane, Picture, Presence};
use crate::pictures::shapes::{caption, label, text_width};
use crate::pictures::{tree, window};
use cflab_core::parsing::{Action, Method, Moment, Parse, Stacked, Table};
use cflab_core::text::{Text, Tone};
use cflab_core::tree::{NodeId, Tree};

const MOST_CELLS: usize = 10;
const CELL_HEIGHT: f32 = 42.0;
const GAP: f32 = 5.0;
const NAME_ROOM: f32 = 66.0;
const MOST_FORMS: usize = 10;

pub struct ParseScene<'a> {
    table: &'a Table,
    parse: &'a Parse,
    /// The place of the move that is next.
    at: usize,
    pub moment: Moment,
    /// In practice, what that move does is not shown.
    is_told: bool,
}

impl<'a> ParseScene<'a> {
    pub fn new(table: &'a Table, parse: &'a Parse, at: usize, is_told: bool) -> ParseScene<'a> {
        ParseScene { table, parse, at, moment: parse.moment(table, at), is_told }
    }

    fn is_top_down(&self) -> bool {
        self.table.method() == Method::Ll1
    }

    fn action(&self) -> Option<Action> {
        self.is_told.then(|| self.parse.moves()[self.at])
    }

    /// The rule that the move applies.
    pub fn rule(&self) -> Option<usize> {
        if let Action::Predict(rule) | Action::Reduce(rule) = self.action()? {
            Some(rule)
        } else {
            None
        }
    }

    /// The tree stands beside `table`.
    pub fn frame(&self, table: Pane, top: Option<NodeId>) -> Frame {
        let (panes, strip) =
            (vec![table, Pane::new(Picture::Drawing(self.tree(top)))], Some(self.strip()));
        Frame { panes, strip, ..Frame::default() }
    }

    fn tree(&self, top: Option<NodeId>) -> Drawing {
        let (parse, made) = (self.parse, self.at + usize::from(self.is_told));
        let on_top = self.moment.stack.last().map(|own| own.node);
        let is_new = |node: NodeId| self.is_told && parse.birth(node) == Some(self.at);
        let newest = (0..parse.tree().nodes().len()).rfind(|&node| is_new(node));
        let focus = top.or(newest).or(on_top).unwrap_or(Tree::ROOT);
        let mut drawing =
            tree::parse_tree(self.table.analysis().grammar(), parse.tree(), focus, |id, node| {
                let is_there = parse.birth(id).map_or(self.is_top_down(), |birth| birth < made);
                node.presence = if is_there { Presence::Here } else { Presence::Coming };
                // The word is in the strip.
                node.is_in_word = false;
                node.is_current = id == focus;
                if is_new(id) {
                    node.tone = Tone::Yes;
                } else if self.is_top_down() && Some(id) == on_top {
                    node.tone = Tone::Left;
                }
                if !self.is_top_down() {
                    node.home = parse.tree().nodes()[id]
                        .children
                        .first()
                        .map(|child| Home::Group(child.to_string()));
                }
            });
        if !self.is_top_down() {
            let roots = self
                .moment
                .stack
                .iter()
                .map(|own| self.table.analysis().grammar().show(own.symbol));
            drawing.description =
                format!("A tree for each symbol on the stack: {}.", Text::list(roots, "and"));
            // Formats that have trees of their own have no forests.
            drawing.figure = None;
        }
        drawing
    }

    fn stacked(&self, own: &Stacked) -> Text {
        let symbol = self.table.analysis().grammar().show(own.symbol);
        let state =
            own.state.map(|state| Text::math(&format!("\u{2009}{state}")).toned(Tone::Soft));
        Text::formula("{}{}", vec![symbol, state.unwrap_or_default()])
    }

    /// The top of the stack is at the right, next to the input.
    fn strip(&self) -> Picture {
        let (analysis, word, stack) =
            (self.table.analysis(), self.parse.word(), &self.moment.stack);
        let mut drawing = Drawing { subject: Subject::Strip, ..Drawing::default() };
        let cell = |left: f32, width: f32, text: Text| {
            let rect =
                Rect::around(Point(left + width / 2.0, 0.0), Point(width - GAP, CELL_HEIGHT));
            vec![Shape::Box("cell".into(), rect), label(text, rect.centre())]
        };
        let symbols =
            self.parse.tree().nodes().iter().filter_map(|node| node.symbol).take(tree::MOST_NODES);
        let widest =
            symbols.map(|symbol| text_width(&analysis.grammar().show(symbol))).fold(0.0, f32::max);
        let numbers = if self.is_top_down() {
            0.0
        } else {
            text_width(&Text::math(&self.table.rows().len().to_string())) + GAP
        };
        let (width, room) = (widest + numbers + 24.0, self.parse.highest_stack().min(MOST_CELLS));
        let hidden = stack.len().saturating_sub(MOST_CELLS);
        let bottom = match (hidden, self.is_top_down()) {
            (0, true) => analysis.show(analysis.end()),
            (0, false) => Text::math("0"),
            _ => Text::math("…"),
        };
        drawing.add("stack", Tone::Soft, vec![caption("stack", Point::default())]);
        let top_tone = |is_top: bool| if is_top { Tone::Left } else { Tone::Plain };
        drawing.add("bottom", top_tone(stack.is_empty()), cell(NAME_ROOM, CELL_HEIGHT, bottom));
        let reduced = self
            .rule()
            .filter(|_| !self.is_top_down())
            .map_or(0, |rule| analysis.grammar().rules()[rule].body.len());
        for (height, own) in stack.iter().enumerate().skip(hidden) {
            let is_handle = height + reduced >= stack.len();
            let tone = if is_handle && height + 1 < stack.len() {
                Tone::Accent
            } else {
                top_tone(height + 1 == stack.len())
            };
            let left = NAME_ROOM + CELL_HEIGHT + (height - hidden) as f32 * width;
            let is_shifted =
                !self.is_top_down() && own.symbol.is_terminal() && height + 1 == stack.len();
            let home = if is_shifted {
                Home::Group(format!("input {}", self.moment.position - 1))
            } else {
                Home::Away(Point(0.0, -CELL_HEIGHT / 2.0))
            };
            drawing
                .add(format!("node {}", own.node), tone, cell(left, width, self.stacked(own)))
                .home = Some(home);
        }
        let mut left = NAME_ROOM + CELL_HEIGHT + room as f32 * width + 24.0;
        drawing.add("input", Tone::Soft, vec![caption("input", Point(left, 0.0))]);
        left += NAME_ROOM;
        let input = |at: usize| {
            if at < word.len() { word.show_part(at..at + 1) } else { analysis.show(analysis.end()) }
        };
        for at in window(word.len() + 1, self.moment.position, MOST_CELLS) {
            let tone = match at.cmp(&self.moment.position) {
                std::cmp::Ordering::Less => Tone::Soft,
                std::cmp::Ordering::Equal if self.action() == Some(Action::Fail) => Tone::No,
                std::cmp::Ordering::Equal => Tone::Right,
                std::cmp::Ordering::Greater => Tone::Plain,
            };
            let width = CELL_HEIGHT.max(text_width(&input(at)) + 24.0);
            drawing.add(format!("input {at}"), tone, cell(left, width, input(at)));
            left += width;
        }
        let [stack, rest] = [
            stack.iter().map(|own| self.stacked(own)).collect::<Vec<Text>>(),
            (self.moment.position..=word.len()).map(input).collect(),
        ]
        .map(|symbols| Text::string(symbols, true));
        drawing.description =
            format!("The stack, with its top last: {stack}. Still to read: {rest}.");
        Picture::Drawing(drawing)
    }

    /// The last forms, one for each rule that is applied, by this move too.
    pub fn derivation(&self) -> Card {
        let moves = self.parse.moves()[..=self.at].iter().zip(1..);
        let applying =
            moves.filter(|(action, _)| matches!(action, Action::Predict(_) | Action::Reduce(_)));
        let moments: Vec<usize> = [0].into_iter().chain(applying.map(|(_, done)| done)).collect();
        let line = |&done: &usize| {
            let template = match (done, self.is_top_down()) {
                (0, _) => "{}",
                (_, true) => "⇒ {}",
                (_, false) => "⇐ {}",
            };
            let form = self.parse.form(self.table, &self.parse.moment(self.table, done));
            Line::from(Text::formula(template, vec![form]))
                .current_if(Some(&done) == moments.last())
        };
        let title = if self.is_top_down() {
            "Leftmost derivation"
        } else {
            "Rightmost derivation, in reverse"
        };
        let lines = moments[moments.len().saturating_sub(MOST_FORMS)..].iter().map(line);
        Card { is_sequence: true, ..Card::new(title, lines) }
    }
}
