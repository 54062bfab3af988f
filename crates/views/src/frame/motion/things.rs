//! The things that a picture is made of.

use crate::frame::drawing::{Group, Home, Shape};
use crate::frame::key::Name;
use crate::frame::{Line, Picture, Presence, Rules, Slot};
use cflab_core::text::{Text, Tone};
use std::collections::HashMap;

/// The smallest part of a picture that moves as one.
pub struct Thing<'a> {
    pub name: Name,
    /// What is written on it. If that changes, it is another thing in the same place.
    pub text: Option<&'a Text>,
    /// Its group, if it is in a drawing.
    pub group: Option<&'a Group>,
    pub tone: Tone,
    /// This step brings it in.
    pub is_new: bool,
}

impl<'a> Thing<'a> {
    /// A thing outside a drawing. It has the tone that its text begins with.
    fn written(name: Name, text: &'a Text) -> Thing<'a> {
        let tone = text.pieces().first().map_or(Tone::Plain, |piece| piece.tone);
        Thing { name, text: Some(text), group: None, tone, is_new: tone == Tone::Yes }
    }

    /// A thing whose name tells all that is written on it, like a head or a comma.
    fn named(name: Name) -> Thing<'a> {
        Thing { name, text: None, group: None, tone: Tone::Plain, is_new: false }
    }

    fn drawn(group: &'a Group) -> Thing<'a> {
        Thing {
            name: Name::Group(group.key.clone()),
            text: group.shapes.iter().find_map(Shape::text),
            group: Some(group),
            tone: group.tone,
            is_new: group.tone == Tone::Yes,
        }
    }

    pub fn title(title: &'a Text) -> Thing<'a> {
        Thing { text: Some(title), ..Thing::named(Name::Title) }
    }

    pub fn home(&self) -> Option<&'a Home> {
        self.group?.home.as_ref()
    }

    /// Its path, if it is nothing but one line.
    pub fn line(&self) -> Option<&'a str> {
        match &self.group?.shapes[..] {
            [Shape::Path(_, path)] => Some(path),
            _ => None,
        }
    }

    /// Whether the two have the same text, colours aside, and are both placeholders or both not.
    /// Then one can glide into the other.
    pub fn looks_like(&self, other: &Thing) -> bool {
        // Equal texts are the usual case, and need not be spelled out.
        let reads_the_same = self.text == other.text
            || self.text.map(Text::to_string) == other.text.map(Text::to_string);
        reads_the_same && self.is_placeholder() == other.is_placeholder()
    }

    fn is_placeholder(&self) -> bool {
        self.group.is_some_and(|group| group.is_placeholder)
    }
}

/// All parts of the picture that can move, with the names that they keep from step to step.
pub fn things(picture: &Picture) -> Vec<Thing<'_>> {
    match picture {
        Picture::Rules(rules) => of_rules(rules),
        Picture::Table(table) => {
            let slots = table.rows.iter().flat_map(|row| &row.slots);
            slots.flat_map(of_slot).collect()
        }
        Picture::Drawing(drawing) => drawing.groups.iter().map(Thing::drawn).collect(),
        Picture::Lines(lines) => of_lines(lines),
    }
}

fn of_rules(rules: &Rules) -> Vec<Thing<'_>> {
    let mut things = Vec::new();
    for line in &rules.lines {
        let drawn = line.bodies.iter().filter(|body| body.presence != Presence::Coming);
        for (place, body) in drawn.enumerate() {
            if place == 0 {
                things.push(Thing::named(Name::Head(line.head.to_string())));
                things.push(Thing::named(Name::Arrow(line.head.to_string())));
            } else {
                things.push(Thing::named(Name::Bar(body.id)));
            }
            let is_new = body.presence == Presence::Arriving;
            things.push(Thing { is_new, ..Thing::written(Name::Body(body.id), &body.text) });
        }
    }
    things
}

pub fn of_slot(slot: &Slot) -> Vec<Thing<'_>> {
    let mut things = Vec::new();
    for (place, entry) in slot.entries.iter().flatten().enumerate() {
        if place > 0 {
            things.push(Thing::named(Name::Comma(slot.name.clone(), place - 1)));
        }
        things.push(Thing::named(Name::entry(&slot.name, &entry.text)));
    }
    things
}

fn of_lines(lines: &[Line]) -> Vec<Thing<'_>> {
    let parts = lines.iter().flat_map(|line| &line.parts);
    let names = part_names(lines).into_iter().flatten();
    names.zip(parts).map(|(name, part)| Thing::written(name, &part.text)).collect()
}

/// For each line, the names of its parts. A name is the part's text with the number of equal texts
/// before it, so `a b a` gives `(a, 0) (b, 0) (a, 1)`.
pub fn part_names(lines: &[Line]) -> Vec<Vec<Name>> {
    let mut counts: HashMap<String, usize> = HashMap::new();
    let mut names = Vec::new();
    for line in lines {
        let mut names_in_line = Vec::new();
        for part in &line.parts {
            let text = part.text.to_string();
            let equals_before = counts.entry(text.clone()).or_default();
            names_in_line.push(Name::Part(text, *equals_before));
            *equals_before += 1;
        }
        names.push(names_in_line);
    }
    names
}
