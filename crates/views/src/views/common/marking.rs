//! The rounds of a marking procedure.

use crate::frame::{Card, Line};
use crate::pictures::window;
use cflab_core::grammar::{Grammar, Marking, Property};
use cflab_core::say;
use cflab_core::text::{Text, Tone};

const MOST_ROUNDS: usize = 12;
const MOST_IN_ROUND: usize = 16;

/// The first `shown` marks by round, and the last of them in the accent colour unless the marking
/// `has_ended`.
pub fn card(grammar: &Grammar, marking: &Marking, shown: usize, has_ended: bool) -> Card {
    let marks = &marking.order()[..shown];
    let rounds: Vec<_> = marks.chunk_by(|(_, round), (_, next)| round == next).collect();
    let mut lines = Vec::new();
    for round in &rounds[window(rounds.len(), rounds.len(), MOST_ROUNDS)] {
        let left_out = round.len().saturating_sub(MOST_IN_ROUND);
        let names = round[left_out..].iter().map(|mark| {
            let is_newest = !has_ended && marks.last() == Some(mark);
            grammar.show(mark.0).toned(if is_newest { Tone::Accent } else { Tone::Plain })
        });
        let (_, number) = round[0];
        let earlier = if left_out > 0 { "…, " } else { "" };
        lines.push(Line::from(say!("Round {}: {}{}", number, earlier, Text::join(names, ", "))));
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
