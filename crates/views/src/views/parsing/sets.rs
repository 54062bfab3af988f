//! The FIRST and FOLLOW sets, as far as they are known.

use super::grid::{Grid, PADDING};
use super::options::Set;
use crate::frame::drawing::{Point, Rect, Shape};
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
/// A set that would be wider shows only its newest members.
const WIDEST_SET: f32 = 420.0;
const MEMBER_HEIGHT: f32 = 29.0;

pub struct Sets<'a> {
    pub analysis: &'a Analysis,
    pub kinds: &'a [SetKind],
    /// Whether the addition at this place is made.
    pub is_made: &'a dyn Fn(SetKind, usize) -> bool,
    /// The set that is worked on.
    pub focus: Option<(SetKind, Variable)>,
    pub newest: Option<&'a Addition>,
    /// With the number of the step, a member can be asked for its derivation.
    pub step: Option<usize>,
}

fn key(kind: SetKind, variable: Variable, member: Column) -> String {
    format!("member {} {} {member}", kind as usize, variable.index())
}

fn ask(step: usize, kind: SetKind, variable: Variable, member: Column) -> Action {
    Action::set(Set::Why(vec![step, kind as usize, variable.index(), member]))
}

/// The set that an addition takes its members from, unless that is a terminal of the rule.
fn source(analysis: &Analysis, addition: &Addition) -> Option<(SetKind, Variable)> {
    let rule = &analysis.grammar().rules()[addition.rule?];
    match (addition.source.map(|at| rule.body[at]), addition.place) {
        (Some(Symbol::Variable(variable)), _) => Some((SetKind::First, variable)),
        (None, Some(_)) => Some((SetKind::Follow, rule.head)),
        _ => None,
    }
}

impl Sets<'_> {
    fn room(&self, member: Column) -> f32 {
        text_width(&self.analysis.show(member)) + 18.0
    }

    pub fn pane(&self) -> Pane {
        let (analysis, grammar) = (self.analysis, self.analysis.grammar());
        let mut variables = grammar.used_variables();
        let (count, focus) = (variables.len(), self.focus.map(|(_, variable)| variable));
        let place = variables.iter().position(|&own| Some(own) == focus).unwrap_or(0);
        variables = variables[window(count, place, MOST_ROWS)].to_vec();
        let column = |&kind: &SetKind| {
            let width = |&own: &Variable| {
                analysis.set(kind, own).iter().map(|member| self.room(member)).sum::<f32>()
            };
            let name = if kind == SetKind::First { "FIRST" } else { "FOLLOW" };
            (Text::math(name), variables.iter().map(width).fold(110.0, f32::max).min(WIDEST_SET))
        };
        let (rows, columns): (Vec<Text>, Vec<(Text, f32)>) = (
            variables.iter().map(|&own| grammar.show(own)).collect(),
            self.kinds.iter().map(column).collect(),
        );
        let mut grid = Grid::new(Subject::List, &rows, &columns, &[0, 1][..columns.len()]);
        let giver = self.newest.and_then(|addition| source(analysis, addition));
        for (column, &kind) in self.kinds.iter().enumerate() {
            for (row, &variable) in variables.iter().enumerate() {
                let cell = grid.cell(row, column);
                if self.focus == Some((kind, variable)) {
                    grid.light("lit set", Tone::Accent, cell);
                } else if giver == Some((kind, variable)) {
                    grid.light("giving set", Tone::Left, cell);
                }
                self.add_members(&mut grid, cell, kind, variable);
            }
        }
        let title = if count > MOST_ROWS {
            say!("{} of {} variables", MOST_ROWS, count)
        } else {
            Text::default()
        };
        Pane::new(Picture::Drawing(grid.drawing)).titled(title)
    }

    fn add_members(&self, grid: &mut Grid, cell: Rect, kind: SetKind, variable: Variable) {
        let additions = self.analysis.additions(kind).iter().enumerate();
        let made =
            additions.filter(|(at, own)| own.variable == variable && (self.is_made)(kind, *at));
        let mut members: Vec<Column> = made.flat_map(|(_, own)| own.members.iter()).collect();
        let shown = Text::set(members.iter().map(|&member| self.analysis.show(member)));
        grid.drawing.description +=
            &format!("{} = {shown}. ", self.analysis.set_name(kind, variable));
        let (mut left, middle) = (cell.min.0 + PADDING / 2.0, cell.centre().1);
        if members.iter().map(|&member| self.room(member)).sum::<f32>() > WIDEST_SET {
            let dots = label(Text::math("…"), Point(left + PADDING / 2.0, middle));
            grid.drawing.add(key(kind, variable, usize::MAX), Tone::Plain, vec![dots]);
            let mut taken = PADDING;
            let fitting = members.iter().rev().take_while(|&&member| {
                taken += self.room(member);
                taken <= WIDEST_SET
            });
            members = members[members.len() - fitting.count()..].to_vec();
            left += PADDING;
        }
        for member in members {
            let (room, text) = (self.room(member), self.analysis.show(member));
            let rect =
                Rect::around(Point(left + room / 2.0, middle), Point(room - 3.0, MEMBER_HEIGHT));
            let is_new = self.focus == Some((kind, variable))
                && self.newest.is_some_and(|own| own.members.contains(member));
            let shapes = vec![Shape::Box("tag".into(), rect), label(&text, rect.centre())];
            let tone = if is_new { Tone::Yes } else { Tone::Plain };
            let group = grid.drawing.add(key(kind, variable, member), tone, shapes);
            if let Some(step) = self.step {
                group.interaction = Interaction::click(ask(step, kind, variable, member));
                group.name =
                    format!("Why is {text} in {}?", self.analysis.set_name(kind, variable));
            }
            left += room;
        }
    }
}

pub fn finished(analysis: &Analysis, kinds: &[SetKind]) -> Pane {
    Sets { analysis, kinds, is_made: &|_, _| true, focus: None, newest: None, step: None }.pane()
}

/// The new members come out of the set that gives them.
pub fn flights(analysis: &Analysis, kind: SetKind, addition: &Addition) -> Vec<Flight> {
    let Some((from_kind, from)) = source(analysis, addition) else { return Vec::new() };
    let place = |kind: SetKind, own: Variable, member: Column| {
        Subject::List.key(Name::Group(key(kind, own, member)))
    };
    let flight = |member: Column| Flight::Copy {
        from: place(from_kind, from, member),
        to: place(kind, addition.variable, member),
    };
    addition.members.iter().take(MOST_ROWS).map(flight).collect()
}

/// The rule behind the newest addition, and the way to its derivation.
pub fn cause_card(analysis: &Analysis, step: usize, newest: Option<(SetKind, &Addition)>) -> Card {
    let Some((kind, addition)) = newest else {
        return Card::new(
            "Why is it there?",
            [Line::aside("Click a member for a derivation that shows it.")],
        );
    };
    let mut lines = Vec::from_iter(analysis.show_cause(addition).map(Line::from));
    let first = addition.members.iter().next();
    let link = |member: Column| {
        Part::new("Show a derivation", Look::Link, ask(step, kind, addition.variable, member))
    };
    lines.extend(first.map(|member| Line::aside("").and(link(member))));
    Card::new(say!("Round {}", addition.round), lines)
}

/// For the member that `why` names, if it was asked for at this step.
pub fn derivation_card(analysis: &Analysis, step: usize, why: &[usize]) -> Option<Card> {
    let &[asked_at, kind, variable, member] = why else { return None };
    let kind = *[SetKind::First, SetKind::Follow].get(kind).filter(|_| asked_at == step)?;
    let variable = analysis.grammar().variables().nth(variable)?;
    let origin = &analysis.additions(kind)[analysis.origin(kind, variable, member)?];
    let mut lines = Vec::from_iter(
        analysis.show_cause(origin).map(|rule| Line::aside(say!("It came by {}.", rule))),
    );
    match analysis.show_derivation(kind, variable, member) {
        Some(forms) => lines.extend(forms.into_iter().map(Line::from)),
        None => lines.push(Line::aside("There is no short derivation that shows it.")),
    }
    Some(Card::new(
        say!("{} ∈ {}", analysis.show(member), analysis.set_name(kind, variable)),
        lines,
    ))
}
