//! Compares two frames by their keys: what stays, what enters and what leaves.

use super::things::{Thing, of_slot, things};
use crate::frame::drawing::Home;
use crate::frame::key::{Key, Name, Subject};
use crate::frame::{Flight, Frame, Picture, Shown, Table};
use std::collections::HashMap;

/// More changes than this in one picture cannot be followed by eye, and would delay the step.
const MOST_IN_A_STEP: usize = 600;
const MOST_IN_A_JUMP: usize = 80;
/// A chain of homes is no longer than a tree that is drawn is deep.
const LONGEST_CHAIN: usize = 320;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PictureFate {
    /// It glides to its new place and scale.
    Stays,
    Enters,
    Leaves,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Fate {
    /// It may have moved, which only the screen can tell.
    Stays,
    /// From this place, or else where it stands.
    Enters(Option<Home>),
    /// To this place, or else where it stands.
    Leaves(Option<Home>),
    /// A line that takes another course.
    Bends { from: String, to: String },
}

/// What is not listed is where it was in its picture.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Changes {
    pub pictures: Vec<(Subject, PictureFate)>,
    pub things: Vec<(Key, Fate)>,
    pub flights: Vec<Flight>,
    /// The flights are those of the step that is taken back, and go the other way.
    pub is_backward: bool,
}

impl Changes {
    pub fn between(before: &Frame, after: &Frame) -> Changes {
        let is_backward = after.step + 1 == before.step;
        let is_forward = before.step + 1 == after.step;
        let mut changes = Changes { is_backward, ..Changes::default() };
        if is_forward || is_backward {
            changes.flights =
                if is_forward { after.flights.clone() } else { before.flights.clone() };
        }
        let most =
            if before.step.abs_diff(after.step) <= 1 { MOST_IN_A_STEP } else { MOST_IN_A_JUMP };
        let (old, new) = (before.shown(), after.shown());
        for picture in &old {
            let successor = new
                .iter()
                .find(|other| other.subject == picture.subject && is_alike(picture, other));
            changes.compare(Some(picture), successor, most);
        }
        for picture in &new {
            if !old.iter().any(|other| other.subject == picture.subject && is_alike(other, picture))
            {
                changes.compare(None, Some(picture), most);
            }
        }
        changes
    }

    fn compare(&mut self, before: Option<&Shown>, after: Option<&Shown>, most: usize) {
        let Some(either) = before.or(after) else { return };
        let subject = either.subject;
        let (mut old, mut new) =
            differing_things(before.map(|own| own.picture), after.map(|own| own.picture));
        let is_whole = before.is_none() || after.is_none();
        let comes_from_outside = |thing: &Thing| matches!(thing.home(), Some(Home::Elsewhere(_)));
        if is_whole && !old.iter().chain(&new).any(comes_from_outside) {
            return self.pictures.push((
                subject,
                if after.is_some() { PictureFate::Enters } else { PictureFate::Leaves },
            ));
        }
        self.pictures.push((subject, PictureFate::Stays));
        for (things, shown) in [(&mut old, before), (&mut new, after)] {
            if let Some(title) = shown.and_then(|shown| shown.title) {
                let tone = Default::default();
                things.push(Thing {
                    name: Name::Title,
                    text: Some(title),
                    group: None,
                    tone,
                    is_new: false,
                });
            }
        }
        let fates = fates(&old, &new);
        if fates.len() <= most {
            self.things.extend(fates.into_iter().map(|(name, fate)| (subject.key(name), fate)));
        }
    }
}

/// Whether one picture can become the other thing by thing. The slots of a table do not move.
fn is_alike(before: &Shown, after: &Shown) -> bool {
    fn shape(table: &Table) -> impl Iterator<Item = (usize, Option<&String>)> {
        table.rows.iter().map(|row| (row.slots.len(), row.slots.first().map(|slot| &slot.name)))
    }
    match (before.picture, after.picture) {
        (Picture::Table(old), Picture::Table(new)) => {
            old.cell_size == new.cell_size && shape(old).eq(shape(new))
        }
        (old, new) => std::mem::discriminant(old) == std::mem::discriminant(new),
    }
}

/// The things of both pictures, less those of equal rows, so that a large table costs only what has
/// changed.
fn differing_things<'a>(
    before: Option<&'a Picture>,
    after: Option<&'a Picture>,
) -> (Vec<Thing<'a>>, Vec<Thing<'a>>) {
    match (before, after) {
        (Some(Picture::Table(old)), Some(Picture::Table(new))) => {
            let (mut old_things, mut new_things) = (Vec::new(), Vec::new());
            for (old_row, new_row) in old.rows.iter().zip(&new.rows).filter(|(old, new)| old != new)
            {
                for (old_slot, new_slot) in old_row.slots.iter().zip(&new_row.slots) {
                    if old_slot.entries != new_slot.entries {
                        old_things.extend(of_slot(old_slot));
                        new_things.extend(of_slot(new_slot));
                    }
                }
            }
            (old_things, new_things)
        }
        // A table that comes or goes does so as a whole.
        (Some(Picture::Table(_)), None) | (None, Some(Picture::Table(_))) => Default::default(),
        _ => (before.map(things).unwrap_or_default(), after.map(things).unwrap_or_default()),
    }
}

type ByName<'a> = HashMap<&'a Name, &'a Thing<'a>>;

fn fates(old: &[Thing], new: &[Thing]) -> Vec<(Name, Fate)> {
    let old_by_name: ByName = old.iter().map(|thing| (&thing.name, thing)).collect();
    let new_by_name: ByName = new.iter().map(|thing| (&thing.name, thing)).collect();
    let mut fates = Vec::new();
    for thing in old {
        if !new_by_name.get(&thing.name).is_some_and(|successor| is_same(thing, successor)) {
            fates.push((
                thing.name.clone(),
                Fate::Leaves(lasting_home(thing, &old_by_name, &new_by_name)),
            ));
        }
    }
    for thing in new {
        let mut add = |fate: Fate| fates.push((thing.name.clone(), fate));
        let earlier = old_by_name.get(&thing.name).filter(|earlier| is_same(earlier, thing));
        match (earlier, thing.line()) {
            (Some(earlier), _) if is_unmoved(earlier, thing) => {}
            (Some(earlier), Some(to)) => add(bend(earlier.line().unwrap_or(to), to)),
            (Some(_), None) => add(Fate::Stays),
            (None, None) => add(Fate::Enters(lasting_home(thing, &new_by_name, &old_by_name))),
            (None, Some(to)) => {
                add(Fate::Enters(None));
                add(bend(&first_course(thing, to, &old_by_name), to));
            }
        }
    }
    fates
}

fn bend(from: &str, to: &str) -> Fate {
    Fate::Bends { from: from.to_owned(), to: to.to_owned() }
}

/// A figure of several lines, like an arrow with its head, cannot be bent, so it is drawn anew.
fn is_same(old: &Thing, new: &Thing) -> bool {
    let is_figure = new.text.is_none() && new.group.is_some_and(|group| group.shapes.len() > 1);
    old.looks_like(new) && (!is_figure || is_unmoved(old, new))
}

/// A drawing has its own coordinates. Text flows, so any of it may have moved.
fn is_unmoved(old: &Thing, new: &Thing) -> bool {
    old.group.zip(new.group).is_some_and(|(old, new)| old.shapes == new.shapes)
}

/// A new line starts as the one that it is a copy of, or grows from its first point.
fn first_course(thing: &Thing, course: &str, old: &ByName) -> String {
    if let Some(Home::Group(key)) = thing.home()
        && let Some(original) =
            old.get(&Name::Group(key.clone())).and_then(|original| original.line())
    {
        return original.to_owned();
    }
    match course.strip_prefix('M').and_then(|points| points.split_once('L')) {
        Some((first, _)) => format!("M{first}L{first}"),
        None => course.to_owned(),
    }
}

/// The nearest home that is in the `other` frame too: a whole subtree grows out of its top.
fn lasting_home(thing: &Thing, own: &ByName, other: &ByName) -> Option<Home> {
    let mut home = thing.home()?;
    for _ in 0..LONGEST_CHAIN {
        let Home::Group(key) = home else { return Some(home.clone()) };
        let name = Name::Group(key.clone());
        if other.contains_key(&name) {
            return Some(home.clone());
        }
        home = own.get(&name)?.home()?;
    }
    None
}
