//! The items of an LR state, as text.

use crate::frame::{Card, Line};
use crate::pictures::window;
use cflab_core::parsing::{Analysis, Columns, Item, Step, Table, Trace};
use cflab_core::say;
use cflab_core::text::{Text, Tone};

pub const MOST_ITEMS: usize = 12;
const MOST_LOOKAHEADS: usize = 6;

/// Whether an item is followed by its lookaheads.
#[derive(Clone, Copy, PartialEq)]
pub enum Lookaheads {
    Shown,
    Hidden,
}

impl Lookaheads {
    pub fn at(trace: &Trace, step: Step) -> Lookaheads {
        if trace.shows_lookaheads(step) { Lookaheads::Shown } else { Lookaheads::Hidden }
    }
}

pub struct ShownItem {
    pub item: Item,
    pub text: Text,
}

/// At most [`MOST_ITEMS`] of a state's items, around the first one that `is_wanted`.
pub fn excerpt(
    analysis: &Analysis,
    items: &[(Item, Columns)],
    lookaheads: Lookaheads,
    is_wanted: impl Fn(Item) -> bool,
) -> Vec<ShownItem> {
    let focus = items.iter().position(|(item, _)| is_wanted(*item)).unwrap_or(0);
    let mut shown = Vec::new();
    for (item, columns) in &items[window(items.len(), focus, MOST_ITEMS)] {
        let mut text = analysis.show_item(*item);
        if lookaheads == Lookaheads::Shown {
            text.push(show_lookaheads(analysis, columns));
        }
        shown.push(ShownItem { item: *item, text });
    }
    shown
}

/// The text `, a b c` that follows an item. Its spaces are typographic: an en space after the
/// comma, and a thin one added between the members.
fn show_lookaheads(analysis: &Analysis, columns: &Columns) -> Text {
    let mut members: Vec<Text> =
        columns.iter().take(MOST_LOOKAHEADS + 1).map(|column| analysis.show(column)).collect();
    if members.len() > MOST_LOOKAHEADS {
        members[MOST_LOOKAHEADS] = Text::math("…");
    }
    Text::formula(",\u{2002}{}", vec![Text::join(members, Text::math("\u{2009} "))])
}

/// The items of one state, with those that `is_lit` picks in colour. `None` for an LL table, which
/// has no states.
pub fn card(
    table: &Table,
    state: usize,
    lookaheads: Lookaheads,
    is_lit: impl Fn(Item) -> bool,
) -> Option<Card> {
    let items = table.automaton()?.items(state);
    let mut lines = Vec::new();
    for ShownItem { item, text } in excerpt(table.analysis(), &items, lookaheads, &is_lit) {
        let tone = if is_lit(item) { Tone::Accent } else { Tone::Plain };
        lines.push(Line::from(text.toned(tone)));
    }
    lines.extend(Line::rest(lines.len(), items.len()));
    Some(Card::new(say!("State {}", state.to_string()), lines))
}
