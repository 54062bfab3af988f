//! The FIRST and FOLLOW sets, as far as they are known.
//!
//! They grow by *additions*, each of which brings the members that one rule gives to one set. A
//! member (a terminal, the end marker or ε) is named by its `Column` in the parser's table.

use super::grid::{Grid, GridColumn, PADDING};
use super::options::Set;
use crate::frame::drawing::{Drawing, Point, Rect, Shape};
use crate::frame::interaction::Interaction;
use crate::frame::key::{Name, Subject};
use crate::frame::{Card, Flight, Line, Look, Pane, Part, Picture};
use crate::inputs::action::Action;
use crate::pictures::shapes::{label, text_width};
use crate::pictures::window;
use cflab_core::grammar::{Symbol, Variable};
use cflab_core::parsing::{Addition, Analysis, Column, SetKind};
use cflab_core::say;
use cflab_core::text::{Text, Tone};

const MOST_ROWS: usize = 14;
const MOST_FLIGHTS: usize = 14;
const NARROWEST_SET: f32 = 110.0;
/// A set that would be wider shows only its newest members.
const WIDEST_SET: f32 = 420.0;
/// A made-up member, for the key of the dots that replace the older members.
const OLDER_MEMBERS: Column = Column::MAX;
const MEMBER_HEIGHT: f32 = 29.0;
const MEMBER_PADDING: f32 = 18.0;
const MEMBER_GAP: f32 = 3.0;

/// One set, like FIRST(A).
#[derive(Clone, Copy, PartialEq)]
pub struct SetId {
    pub kind: SetKind,
    pub variable: Variable,
}

impl SetId {
    /// The set that an addition takes its members from. `None` if they come from no set, as a
    /// terminal of the rule does.
    fn source_of(analysis: &Analysis, addition: &Addition) -> Option<SetId> {
        let rule = &analysis.grammar().rules()[addition.rule?];
        let giving_symbol = addition.source.map(|place| rule.body[place]);
        let adds_to_follow = addition.place.is_some();
        match giving_symbol {
            Some(Symbol::Variable(variable)) => Some(SetId { kind: SetKind::First, variable }),
            // The rest of the body can vanish, so what follows the head follows the variable.
            None if adds_to_follow => Some(SetId { kind: SetKind::Follow, variable: rule.head }),
            _ => None,
        }
    }

    fn name(self, analysis: &Analysis) -> Text {
        analysis.set_name(self.kind, self.variable)
    }

    fn member_key(self, member: Column) -> String {
        format!("member {} {} {member}", self.kind as usize, self.variable.index())
    }

    /// Asks for a derivation that shows a member. [`derivation_card`] reads the request.
    fn ask_why(self, member: Column, step_number: usize) -> Action {
        Action::set(Set::Why(vec![step_number, self.kind as usize, self.variable.index(), member]))
    }
}

/// A table with a row for each variable, and a column for each kind of set.
pub struct Sets<'a> {
    pub analysis: &'a Analysis,
    pub kinds: &'a [SetKind],
    /// Whether an addition has been made yet, given its kind of set and its number in that kind.
    pub is_made: &'a dyn Fn(SetKind, usize) -> bool,
    /// The set that is worked on.
    pub focus: Option<SetId>,
    /// The addition that this step makes to that set.
    pub newest: Option<&'a Addition>,
    /// The current step. If it is given, a click on a member asks for its derivation.
    pub step_number: Option<usize>,
}

impl<'a> Sets<'a> {
    /// With all members, and nothing lit.
    pub fn finished(analysis: &'a Analysis, kinds: &'a [SetKind]) -> Sets<'a> {
        let is_made = &|_, _| true;
        Sets { analysis, kinds, is_made, focus: None, newest: None, step_number: None }
    }

    pub fn pane(&self) -> Pane {
        let variables = self.analysis.grammar().used_variables();
        let focus = self.focus.map(|set| set.variable);
        let focus_row = variables.iter().position(|&variable| Some(variable) == focus);
        let shown = window(variables.len(), focus_row.unwrap_or(0), MOST_ROWS);
        let pane = Pane::new(Picture::Drawing(self.draw(&variables[shown])));
        if variables.len() > MOST_ROWS {
            pane.titled(say!("{} of {} variables", MOST_ROWS, variables.len()))
        } else {
            pane
        }
    }

    fn draw(&self, variables: &[Variable]) -> Drawing {
        let grammar = self.analysis.grammar();
        let names: Vec<Text> = variables.iter().map(|&variable| grammar.show(variable)).collect();
        let columns: Vec<GridColumn> =
            self.kinds.iter().map(|&kind| self.column(kind, variables)).collect();
        let every_column: Vec<usize> = (0..columns.len()).collect();
        let mut grid = Grid::new(Subject::List, &names, &columns, &every_column);

        let source = self.newest.and_then(|addition| SetId::source_of(self.analysis, addition));
        for (column, &kind) in self.kinds.iter().enumerate() {
            for (row, &variable) in variables.iter().enumerate() {
                let set = SetId { kind, variable };
                let cell = grid.cell(row, column);
                if self.focus == Some(set) {
                    grid.light("lit set", Tone::Accent, cell);
                } else if source == Some(set) {
                    grid.light("giving set", Tone::Left, cell);
                }
                self.add_set(&mut grid.drawing, cell, set);
            }
        }
        grid.drawing
    }

    /// The column is as wide as its finished sets, so that it stays the same while they grow.
    fn column(&self, kind: SetKind, variables: &[Variable]) -> GridColumn {
        let mut widest = NARROWEST_SET;
        for &variable in variables {
            widest = widest.max(self.total_width(self.analysis.set(kind, variable).iter()));
        }
        let name = if kind == SetKind::First { "FIRST" } else { "FOLLOW" };
        GridColumn { header: Text::math(name), content_width: widest.min(WIDEST_SET) }
    }

    fn member_width(&self, member: Column) -> f32 {
        text_width(&self.analysis.show(member)) + MEMBER_PADDING
    }

    fn total_width(&self, members: impl Iterator<Item = Column>) -> f32 {
        members.map(|member| self.member_width(member)).sum()
    }

    /// In the order in which they were added.
    fn known_members(&self, set: SetId) -> Vec<Column> {
        let mut members = Vec::new();
        for (place, addition) in self.analysis.additions(set.kind).iter().enumerate() {
            if addition.variable == set.variable && (self.is_made)(set.kind, place) {
                members.extend(addition.members.iter());
            }
        }
        members
    }

    /// As many of the last members as fit behind the dots.
    fn last_that_fit<'m>(&self, members: &'m [Column]) -> &'m [Column] {
        let mut width = PADDING;
        for (place, &member) in members.iter().enumerate().rev() {
            width += self.member_width(member);
            if width > WIDEST_SET {
                return &members[place + 1..];
            }
        }
        members
    }

    fn add_set(&self, drawing: &mut Drawing, cell: Rect, set: SetId) {
        let members = self.known_members(set);
        let in_braces = Text::set(members.iter().map(|&member| self.analysis.show(member)));
        drawing.description += &format!("{} = {in_braces}. ", set.name(self.analysis));

        let mut left = cell.min.0 + PADDING / 2.0;
        let y = cell.centre().1;
        let mut shown = &members[..];
        if self.total_width(members.iter().copied()) > WIDEST_SET {
            let dots = label(Text::math("…"), Point(left + PADDING / 2.0, y));
            drawing.add(set.member_key(OLDER_MEMBERS), Tone::Plain, vec![dots]);
            left += PADDING;
            shown = self.last_that_fit(&members);
        }
        for &member in shown {
            let width = self.member_width(member);
            let centre = Point(left + width / 2.0, y);
            let rect = Rect::around(centre, Point(width - MEMBER_GAP, MEMBER_HEIGHT));
            self.add_member(drawing, rect, set, member);
            left += width;
        }
    }

    fn add_member(&self, drawing: &mut Drawing, rect: Rect, set: SetId, member: Column) {
        let text = self.analysis.show(member);
        let is_new = self.focus == Some(set)
            && self.newest.is_some_and(|addition| addition.members.contains(member));
        let tone = if is_new { Tone::Yes } else { Tone::Plain };
        let shapes = vec![Shape::Box("tag".into(), rect), label(&text, rect.centre())];
        let group = drawing.add(set.member_key(member), tone, shapes);
        if let Some(step_number) = self.step_number {
            group.interaction = Interaction::click(set.ask_why(member, step_number));
            group.name = format!("Why is {text} in {}?", set.name(self.analysis));
        }
    }
}

/// The animation of an addition: its members fly to `target` from the set that gives them.
pub fn flights(analysis: &Analysis, target: SetId, addition: &Addition) -> Vec<Flight> {
    let Some(source) = SetId::source_of(analysis, addition) else { return Vec::new() };
    let key = |set: SetId, member: Column| Subject::List.key(Name::Group(set.member_key(member)));
    let flight = |member| Flight::Copy { from: key(source, member), to: key(target, member) };
    addition.members.iter().take(MOST_FLIGHTS).map(flight).collect()
}

/// The rule behind an addition to `target`, and a link to a derivation of its first member.
pub fn cause_card(
    analysis: &Analysis,
    step_number: usize,
    target: SetId,
    addition: &Addition,
) -> Card {
    let mut lines = Vec::new();
    if let Some(rule) = analysis.show_cause(addition) {
        lines.push(Line::from(rule));
    }
    if let Some(member) = addition.members.iter().next() {
        let link = Part::new("Show a derivation", Look::Link, target.ask_why(member, step_number));
        lines.push(Line::aside("").and(link));
    }
    Card::new(say!("Round {}", addition.round), lines)
}

/// For a step that adds nothing.
pub fn invitation_card() -> Card {
    Card::new("Why is it there?", [Line::aside("Click a member for a derivation that shows it.")])
}

/// A derivation that shows why a member is in its set. `why` holds the four numbers of
/// [`SetId::ask_why`], and counts only at the step at which it was asked. A link can hold any
/// numbers, so each is checked.
pub fn derivation_card(analysis: &Analysis, step_number: usize, why: &[usize]) -> Option<Card> {
    let &[asked_at, kind, variable, member] = why else { return None };
    if asked_at != step_number {
        return None;
    }
    let kind = *[SetKind::First, SetKind::Follow].get(kind)?;
    let variable = analysis.grammar().variables().nth(variable)?;
    let addition = &analysis.additions(kind)[analysis.origin(kind, variable, member)?];

    let mut lines = Vec::new();
    if let Some(rule) = analysis.show_cause(addition) {
        lines.push(Line::aside(say!("It came by {}.", rule)));
    }
    match analysis.show_derivation(kind, variable, member) {
        Some(forms) => lines.extend(forms.into_iter().map(Line::from)),
        None => lines.push(Line::aside("There is no short derivation that shows it.")),
    }
    let title = say!("{} ∈ {}", analysis.show(member), analysis.set_name(kind, variable));
    Some(Card::new(title, lines))
}
