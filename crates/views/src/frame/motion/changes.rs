//! Compares two frames by their keys: what stays, what enters and what leaves.
//!
//! A thing is a part of a picture that moves as one. Its home is where it glides in from when it
//! enters, and goes to when it leaves. The course of a line is its SVG path data.

use super::things::{Thing, of_slot, things};
use crate::frame::drawing::Home;
use crate::frame::key::{Key, Name, Subject};
use crate::frame::{Flight, Frame, Picture, Row, Shown, Table};
use std::collections::HashMap;

/// More changes than this in one picture cannot be followed by eye, and would delay the step.
const MOST_IN_A_STEP: usize = 600;
/// The same for a jump over several steps.
const MOST_IN_A_JUMP: usize = 80;
/// A chain of homes leads up a tree, and no tree that is drawn is deeper than this.
const LONGEST_CHAIN: usize = 320;

/// What happens to a picture as a whole.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PictureFate {
    /// It glides to its new place and scale.
    Stays,
    Enters,
    Leaves,
}

/// What happens to a thing in a picture.
#[derive(Clone, Debug, PartialEq)]
pub enum Fate {
    /// It may have moved, which only the screen can tell.
    Stays,
    /// It comes from this home, or else appears where it stands.
    Enters(Option<Home>),
    /// It goes to this home, or else vanishes where it stands.
    Leaves(Option<Home>),
    /// A line that takes another course.
    Bends { from: String, to: String },
}

/// What is to be animated between two frames. A thing that is not listed gets no motion of its own.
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
        let flights = if is_forward {
            after.flights.clone()
        } else if is_backward {
            before.flights.clone()
        } else {
            Vec::new()
        };
        let mut changes = Changes { flights, is_backward, ..Changes::default() };

        let is_jump = before.step.abs_diff(after.step) > 1;
        let most_fates = if is_jump { MOST_IN_A_JUMP } else { MOST_IN_A_STEP };
        let old_pictures = before.shown();
        let new_pictures = after.shown();
        for old in &old_pictures {
            let successor = new_pictures.iter().find(|new| can_become(old, new));
            changes.compare(Some(old), successor, most_fates);
        }
        for new in &new_pictures {
            if !old_pictures.iter().any(|old| can_become(old, new)) {
                changes.compare(None, Some(new), most_fates);
            }
        }
        changes
    }

    /// Adds the fate of one picture, which may be missing from either frame, and the fates of its
    /// things unless they are more than `most_fates`.
    fn compare(&mut self, before: Option<&Shown>, after: Option<&Shown>, most_fates: usize) {
        let Some(either) = before.or(after) else { return };
        let subject = either.subject;
        let mut candidates = Candidates::of(before, after);

        // A picture comes or goes as a whole, unless its things travel from or to another picture.
        let comes_or_goes = before.is_none() || after.is_none();
        if comes_or_goes && !candidates.have_home_elsewhere() {
            let fate = if after.is_some() { PictureFate::Enters } else { PictureFate::Leaves };
            self.pictures.push((subject, fate));
            return;
        }

        self.pictures.push((subject, PictureFate::Stays));
        if let Some(title) = before.and_then(|shown| shown.title) {
            candidates.old.push(Thing::title(title));
        }
        if let Some(title) = after.and_then(|shown| shown.title) {
            candidates.new.push(Thing::title(title));
        }
        let fates = fates(&candidates.old, &candidates.new);
        if fates.len() <= most_fates {
            self.things.extend(fates.into_iter().map(|(name, fate)| (subject.key(name), fate)));
        }
    }
}

/// Whether `before` can turn into `after` by moving single things. Otherwise the one picture leaves
/// as a whole and the other enters.
fn can_become(before: &Shown, after: &Shown) -> bool {
    if before.subject != after.subject {
        return false;
    }
    match (before.picture, after.picture) {
        // Cells are not animated, only their entries, so both tables must have the same cells.
        (Picture::Table(old), Picture::Table(new)) => have_same_slots(old, new),
        (old, new) => std::mem::discriminant(old) == std::mem::discriminant(new),
    }
}

/// Whether two tables have the same cells. Of each row, only the length and the first name are
/// compared.
fn have_same_slots(old: &Table, new: &Table) -> bool {
    old.cell_size == new.cell_size
        && old.rows.len() == new.rows.len()
        && old.rows.iter().zip(&new.rows).all(|(old_row, new_row)| {
            old_row.slots.len() == new_row.slots.len()
                && first_slot_name(old_row) == first_slot_name(new_row)
        })
}

fn first_slot_name(row: &Row) -> Option<&String> {
    row.slots.first().map(|slot| &slot.name)
}

/// The things of a picture that may have changed, in the old frame and in the new.
#[derive(Default)]
struct Candidates<'a> {
    old: Vec<Thing<'a>>,
    new: Vec<Thing<'a>>,
}

impl<'a> Candidates<'a> {
    fn of(before: Option<&Shown<'a>>, after: Option<&Shown<'a>>) -> Candidates<'a> {
        let before = before.map(|shown| shown.picture);
        let after = after.map(|shown| shown.picture);
        match (before, after) {
            (Some(Picture::Table(old)), Some(Picture::Table(new))) => {
                Candidates::of_tables(old, new)
            }
            // A table that comes or goes does so as a whole.
            (Some(Picture::Table(_)), None) | (None, Some(Picture::Table(_))) => {
                Candidates::default()
            }
            _ => Candidates {
                old: before.map(things).unwrap_or_default(),
                new: after.map(things).unwrap_or_default(),
            },
        }
    }

    /// The things in the cells whose entries differ. Cells stay put, so nothing has moved in the
    /// others, and leaving them out makes a large table cost only what has changed.
    fn of_tables(old: &'a Table, new: &'a Table) -> Candidates<'a> {
        let mut candidates = Candidates::default();
        for (old_row, new_row) in old.rows.iter().zip(&new.rows) {
            if old_row == new_row {
                continue;
            }
            for (old_slot, new_slot) in old_row.slots.iter().zip(&new_row.slots) {
                if old_slot.entries != new_slot.entries {
                    candidates.old.extend(of_slot(old_slot));
                    candidates.new.extend(of_slot(new_slot));
                }
            }
        }
        candidates
    }

    fn have_home_elsewhere(&self) -> bool {
        let mut things = self.old.iter().chain(&self.new);
        things.any(|thing| matches!(thing.home(), Some(Home::Elsewhere(_))))
    }
}

type ByName<'a> = HashMap<&'a Name, &'a Thing<'a>>;

/// The fate of each thing: first what leaves, and then what enters or may have moved.
fn fates(old: &[Thing], new: &[Thing]) -> Vec<(Name, Fate)> {
    let old_by_name: ByName = old.iter().map(|thing| (&thing.name, thing)).collect();
    let new_by_name: ByName = new.iter().map(|thing| (&thing.name, thing)).collect();
    let mut fates = Vec::new();
    for thing in old {
        let stays = new_by_name.get(&thing.name).is_some_and(|later| is_same(thing, later));
        if !stays {
            let home = lasting_home(thing, &old_by_name, &new_by_name);
            fates.push((thing.name.clone(), Fate::Leaves(home)));
        }
    }
    for thing in new {
        let mut add = |fate: Fate| fates.push((thing.name.clone(), fate));
        let earlier = old_by_name.get(&thing.name).filter(|earlier| is_same(earlier, thing));
        match (earlier, thing.line()) {
            (Some(earlier), _) if is_unmoved(earlier, thing) => {}
            (Some(earlier), Some(course)) => add(bend(earlier.line().unwrap_or(course), course)),
            (Some(_), None) => add(Fate::Stays),
            (None, None) => add(Fate::Enters(lasting_home(thing, &new_by_name, &old_by_name))),
            // A new line enters in its first shape, and bends from there into its real one.
            (None, Some(course)) => {
                add(Fate::Enters(None));
                add(bend(&first_course(thing, course, &old_by_name), course));
            }
        }
    }
    fates
}

fn bend(from: &str, to: &str) -> Fate {
    Fate::Bends { from: from.to_owned(), to: to.to_owned() }
}

/// Whether two things of one name are one thing that stays. A figure of several lines, like an
/// arrow with its head, cannot be bent, so if it has moved it is drawn anew.
fn is_same(old: &Thing, new: &Thing) -> bool {
    let is_figure = new.text.is_none() && new.group.is_some_and(|group| group.shapes.len() > 1);
    old.looks_like(new) && (!is_figure || is_unmoved(old, new))
}

/// Whether a thing is known to stand where it stood. Only a drawing has coordinates to tell that
/// by. Text is laid out by the browser, so any of it may have moved.
fn is_unmoved(old: &Thing, new: &Thing) -> bool {
    match (old.group, new.group) {
        (Some(old), Some(new)) => old.shapes == new.shapes,
        _ => false,
    }
}

/// The course that a new line is animated from: that of the line which is its home, or else one of
/// length 0 at its first point. A curve without such a home starts with its final `course`.
fn first_course(thing: &Thing, course: &str, old: &ByName) -> String {
    if let Some(Home::Group(key)) = thing.home()
        && let Some(original) = old.get(&Name::Group(key.clone()))
        && let Some(original_course) = original.line()
    {
        return original_course.to_owned();
    }
    match course.strip_prefix('M').and_then(|points| points.split_once('L')) {
        Some((first, _)) => format!("M{first}L{first}"),
        None => course.to_owned(),
    }
}

/// Follows the thing's home, that one's home and so on, to the first that is in the other frame
/// too. So a whole subtree grows out of its top.
fn lasting_home(thing: &Thing, its_frame: &ByName, other_frame: &ByName) -> Option<Home> {
    let mut home = thing.home()?;
    for _ in 0..LONGEST_CHAIN {
        let Home::Group(key) = home else { return Some(home.clone()) };
        let name = Name::Group(key.clone());
        if other_frame.contains_key(&name) {
            return Some(home.clone());
        }
        home = its_frame.get(&name)?.home()?;
    }
    None
}
