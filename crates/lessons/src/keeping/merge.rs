//! Applies what one tab has changed in an attempt to what is stored, question by question.

use crate::work::{STEP, Work};
use cflab_core::link::Link;
use cflab_problems::Answers;
use cflab_views::inputs::options::Value;
use cflab_views::inputs::settings::Unsent;
use cflab_views::inputs::texts::TextKey;
use std::collections::{BTreeMap, BTreeSet};

const ANSWERS: &str = "answers";
const SLIPS: &str = "slips";
const MISSED: &str = "missed";
const SHOWN: &str = "shown";
const TYPED: &str = "typed";

/// The smallest thing in an attempt that can change by itself.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    /// What stands in the field with this name. It comes first, as merging an answer may set it.
    Typed(String),
    Answer(usize),
    Slip(usize),
    Missed(usize),
    Shown(usize),
    /// The whole value of this key, like the answer to an exercise.
    Whole(String),
}

impl Part {
    fn is_mark(&self) -> bool {
        matches!(self, Part::Slip(_) | Part::Missed(_) | Part::Shown(_))
    }
}

type Parts = BTreeMap<Part, String>;

/// Whose text stays where the stored attempt and a change to it disagree.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Winner {
    Stored,
    Change,
}

/// An attempt before and after the student has acted on it.
#[derive(Clone, Copy)]
pub(super) struct Change<'a> {
    pub before: Option<&'a Work>,
    pub after: Option<&'a Work>,
}

impl Change<'_> {
    /// `stored` with the parts that this change has altered. If the problem `has_points`, the change
    /// takes back no mark.
    pub fn applied_to(
        self,
        stored: Option<&Work>,
        winner: Winner,
        has_points: bool,
    ) -> Option<Work> {
        let before = parts_of(self.before);
        let after = parts_of(self.after);
        let theirs = parts_of(stored);
        let mut merged = theirs.clone();
        let touched: BTreeSet<&Part> = before.keys().chain(after.keys()).collect();
        for part in touched {
            if after.get(part) == before.get(part) || after.get(part) == theirs.get(part) {
                continue;
            }
            let is_contested = theirs.get(part) != before.get(part);
            let is_lasting = has_points && part.is_mark() && theirs.contains_key(part);
            // The stored one is known to be right for this very sheet.
            let is_last_right = matches!(part, Part::Whole(key) if key == TextKey::LastRight.key());
            let stored_wins =
                winner == Winner::Stored || (is_last_right && theirs.contains_key(part));
            if is_lasting || (is_contested && stored_wins) {
                continue;
            }
            match (part, after.get(part)) {
                // Nobody deletes what they have not seen.
                (_, None) if is_contested => None,
                (_, None) => merged.remove(part),
                // The answer that this tab has not seen may be right, and this one wrong. So this
                // one waits in the question's box, where it still counts if it is the better one.
                (Part::Answer(question), Some(text))
                    if is_contested && theirs.contains_key(part) =>
                {
                    merged.insert(Part::Typed(question.to_string()), text.clone())
                }
                (_, Some(text)) => merged.insert(part.clone(), text.clone()),
            };
        }
        spare_unaided_answers(&mut merged, &theirs, &after);
        spare_unaided_answers(&mut merged, &after, &theirs);
        let latest = match winner {
            Winner::Change => self.after.or(stored),
            Winner::Stored => stored.or(self.after),
        };
        work_of(&merged, latest?)
    }
}

/// An answer that one side has found unaided does not lose its points because another side, which
/// did not have that answer, has `looked` at the solution.
fn spare_unaided_answers(merged: &mut Parts, answered: &Parts, looked: &Parts) {
    for (part, text) in answered {
        if let Part::Answer(question) = *part
            && !answered.contains_key(&Part::Shown(question))
            && merged.get(part) == Some(text)
            && looked.get(part) != Some(text)
        {
            merged.remove(&Part::Shown(question));
        }
    }
}

/// Whether the two differ at most in the step that the student is at.
pub fn has_same_answers(first: Option<&Work>, second: Option<&Work>) -> bool {
    parts_of(first) == parts_of(second)
}

/// Whether the two answer some question differently.
pub(super) fn disagree(first: &Work, second: &Work) -> bool {
    let others = parts_of(Some(second));
    let differs = |(part, text): (&Part, &String)| {
        !part.is_mark() && others.get(part).is_some_and(|other| other != text)
    };
    parts_of(Some(first)).iter().any(differs)
}

fn parts_of(work: Option<&Work>) -> Parts {
    let mut parts = Parts::new();
    let Some(work) = work else { return parts };
    for (key, value) in work.link.keys() {
        match key {
            ANSWERS | SLIPS => {
                let part = if key == ANSWERS { Part::Answer } else { Part::Slip };
                for (question, text) in Answers::read(value).unwrap_or_default().iter() {
                    parts.insert(part(question), text.to_owned());
                }
            }
            MISSED | SHOWN => {
                let part = if key == MISSED { Part::Missed } else { Part::Shown };
                for question in <Vec<usize>>::read(value).unwrap_or_default() {
                    parts.insert(part(question), String::new());
                }
            }
            TYPED => {
                for (field, text) in Unsent::read(value).unwrap_or_default().iter() {
                    parts.insert(Part::Typed(field.to_owned()), text.to_owned());
                }
            }
            _ if key == STEP || value.is_empty() => {}
            _ => _ = parts.insert(Part::Whole(key.to_owned()), value.to_owned()),
        }
    }
    parts
}

/// It has the view and the step of `latest`.
fn work_of(parts: &Parts, latest: &Work) -> Option<Work> {
    if parts.is_empty() {
        return None;
    }
    let mut link = Link::new(latest.link.route());
    let mut answers = Answers::default();
    let mut slips = Answers::default();
    let mut missed = Vec::new();
    let mut shown = Vec::new();
    let mut typed = Unsent::default();
    for (part, text) in parts {
        match part {
            Part::Typed(field) => typed.set(field, Some(text)),
            Part::Answer(question) => answers.set(*question, text),
            Part::Slip(question) => slips.set(*question, text),
            Part::Missed(question) => missed.push(*question),
            Part::Shown(question) => shown.push(*question),
            Part::Whole(key) => link.set(key, text),
        }
    }
    let values = [
        (ANSWERS, answers.write()),
        (SLIPS, slips.write()),
        (MISSED, missed.write()),
        (SHOWN, shown.write()),
        (TYPED, typed.write()),
    ];
    for (key, value) in values {
        if !value.is_empty() {
            link.set(key, &value);
        }
    }
    link.set(STEP, latest.link.get(STEP).unwrap_or_default());
    Some(Work { link })
}
