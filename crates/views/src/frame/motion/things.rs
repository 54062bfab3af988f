//! The things that a picture is made of.

use crate::frame::drawing::{Drawing, Group, Home, Shape};
use crate::frame::key::Name;
use crate::frame::{Line, Picture, Presence, Rules, Slot};
use cflab_core::text::{Text, Tone};
use std::collections::HashMap;

pub struct Thing<'a> {
    pub name: Name,
    /// What is written on it. If that changes, it is another thing in the same place.
    pub text: Option<&'a Text>,
    /// Of a thing in a drawing.
    pub group: Option<&'a Group>,
    pub tone: Tone,
    /// This step brings it in.
    pub is_new: bool,
}

impl<'a> Thing<'a> {
    fn written(name: Name, text: Option<&'a Text>) -> Thing<'a> {
        let tone =
            text.and_then(|text| text.pieces().first()).map_or(Tone::Plain, |piece| piece.tone);
        Thing { name, text, group: None, tone, is_new: tone == Tone::Yes }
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

    /// Whether it can be moved onto `other`, colours aside.
    pub fn looks_like(&self, other: &Thing) -> bool {
        let spelled = |thing: &Thing| thing.text.map(Text::to_string);
        let is_placeholder = |thing: &Thing| thing.group.is_some_and(|group| group.is_placeholder);
        (self.text == other.text || spelled(self) == spelled(other))
            && is_placeholder(self) == is_placeholder(other)
    }
}

pub fn things(picture: &Picture) -> Vec<Thing<'_>> {
    match picture {
        Picture::Rules(rules) => of_rules(rules),
        Picture::Table(table) => {
            table.rows.iter().flat_map(|row| &row.slots).flat_map(of_slot).collect()
        }
        Picture::Drawing(drawing) => of_drawing(drawing),
        Picture::Lines(lines) => of_lines(lines),
    }
}

fn of_rules(rules: &Rules) -> Vec<Thing<'_>> {
    let mut things = Vec::new();
    for line in &rules.lines {
        let drawn = line.bodies.iter().filter(|body| body.presence != Presence::Coming);
        for (place, body) in drawn.enumerate() {
            if place == 0 {
                things.push(Thing::written(Name::Head(line.head.to_string()), None));
                things.push(Thing::written(Name::Arrow(line.head.to_string()), None));
            } else {
                things.push(Thing::written(Name::Bar(body.id), None));
            }
            let is_new = body.presence == Presence::Arriving;
            things.push(Thing { is_new, ..Thing::written(Name::Body(body.id), Some(&body.text)) });
        }
    }
    things
}

pub fn of_slot(slot: &Slot) -> Vec<Thing<'_>> {
    let mut things = Vec::new();
    for (place, entry) in slot.entries.iter().flatten().enumerate() {
        if place > 0 {
            things.push(Thing::written(Name::Comma(slot.name.clone(), place - 1), None));
        }
        things.push(Thing::written(Name::entry(&slot.name, &entry.text), None));
    }
    things
}

fn of_drawing(drawing: &Drawing) -> Vec<Thing<'_>> {
    let mut things = Vec::new();
    for group in &drawing.groups {
        let text = group.shapes.iter().find_map(|shape| match shape {
            Shape::Label(text, ..) | Shape::Caption(text, ..) => Some(text),
            _ => None,
        });
        let name = Name::Group(group.key.clone());
        things.push(Thing {
            name,
            text,
            group: Some(group),
            tone: group.tone,
            is_new: group.tone == Tone::Yes,
        });
    }
    things
}

fn of_lines(lines: &[Line]) -> Vec<Thing<'_>> {
    let parts = lines.iter().flat_map(|line| &line.parts);
    let names = part_names(lines).into_iter().flatten();
    names.zip(parts).map(|(name, part)| Thing::written(name, Some(&part.text))).collect()
}

/// For each line, the names of its parts.
pub fn part_names(lines: &[Line]) -> Vec<Vec<Name>> {
    let mut counts: HashMap<String, usize> = HashMap::new();
    let mut names = Vec::new();
    for line in lines {
        let mut own = Vec::new();
        for part in &line.parts {
            let text = part.text.to_string();
            let twins = counts.entry(text.clone()).or_default();
            own.push(Name::Part(text, *twins));
            *twins += 1;
        }
        names.push(own);
    }
    names
}
