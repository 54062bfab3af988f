//! The rounds in which variables are marked as nullable, generating or reachable.

use crate::frame::{Card, Line};
use crate::pictures::window;
use cflab_core::grammar::{Grammar, Marking, Property, Variable};
use cflab_core::say;
use cflab_core::text::{Text, Tone};

const MOST_ROUNDS: usize = 12;
const MOST_IN_ROUND: usize = 16;

/// How far a marking has got.
#[derive(Clone, Copy, PartialEq)]
pub enum Progress {
    /// This many variables are marked. The last of them is the newest.
    Marked(usize),
    /// All are marked, and a further round has found nothing new.
    Ended,
}

/// The marks so far by round, with the newest in the accent colour.
pub fn card(grammar: &Grammar, marking: &Marking, progress: Progress) -> Card {
    let has_ended = progress == Progress::Ended;
    let marks = match progress {
        Progress::Marked(count) => &marking.order()[..count],
        Progress::Ended => marking.order(),
    };
    let rounds: Vec<_> = marks.chunk_by(|(_, round), (_, next)| round == next).collect();
    let newest = if has_ended { None } else { marks.last() };
    let mut lines = Vec::new();
    for round in &rounds[window(rounds.len(), rounds.len(), MOST_ROUNDS)] {
        lines.push(round_line(grammar, round, newest));
    }
    if has_ended {
        lines.push(say!("Round {}: nothing new", rounds.len() + 1).toned(Tone::Soft).into());
    }
    let title = match marking.property() {
        Property::Nullable => "Nullable variables",
        Property::Generating => "Generating variables",
        _ => "Reachable variables",
    };
    Card::new(title, lines)
}

/// A variable, and the number of the round that marks it.
type Mark = (Variable, usize);

/// The marks of one round, or the last of them if they are many.
fn round_line(grammar: &Grammar, round: &[Mark], newest: Option<&Mark>) -> Line {
    let left_out = round.len().saturating_sub(MOST_IN_ROUND);
    let mut names = Vec::new();
    for mark in &round[left_out..] {
        let (variable, _) = *mark;
        let tone = if Some(mark) == newest { Tone::Accent } else { Tone::Plain };
        names.push(grammar.show(variable).toned(tone));
    }
    let (_, number) = round[0];
    let earlier = if left_out > 0 { "…, " } else { "" };
    say!("Round {}: {}{}", number, earlier, Text::join(names, ", ")).into()
}
