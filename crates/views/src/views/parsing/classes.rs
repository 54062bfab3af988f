//! Which methods take the grammar, at a glance.

use super::options::{MethodChoice, Set, Show};
use crate::cache::Kept;
use crate::frame::{Card, Line, Look, Part};
use crate::inputs::action::Action;
use crate::views::interface::Context;
use cflab_core::grammar::Grammar;
use cflab_core::parsing::{Classes, Method};
use cflab_core::text::{Text, Tone};

const CHIPS_IN_A_LINE: usize = 3;

/// Which methods take the grammar. `None` for a very large one, where that would take too long.
pub fn of(cx: &Context, grammar: &Kept<Grammar>) -> Kept<Option<Classes>> {
    cx.cache.keep(grammar.clone(), |grammar| Classes::in_passing(grammar))
}

/// A button for each method, with a tick or a cross. A click does `open`, and then shows that
/// method.
pub fn card(cx: &Context, grammar: &Kept<Grammar>, open: &Action) -> Card {
    let mut lines = Vec::new();
    if let Some(classes) = &*of(cx, grammar) {
        for methods in Method::ALL.chunks(CHIPS_IN_A_LINE) {
            lines.push(Line::of(methods.iter().map(|&method| chip(classes, method, open))));
        }
        lines.push(Line::aside(classes.remark()));
    } else {
        lines.push(Line::aside("The grammar is too large to try every method unasked."));
    }
    Card::new("Parser classes", lines)
}

fn chip(classes: &Classes, method: Method, open: &Action) -> Part {
    let (sign, tone) = match classes.has(method) {
        Ok(true) => ('✓', Tone::Yes),
        Ok(false) => ('✗', Tone::No),
        Err(_) => ('?', Tone::Soft),
    };
    let text = Text::from(format!("{sign} {}", method.name())).toned(tone);
    let show_method =
        open.clone().with(Set::Method(MethodChoice::of(method))).with(Set::Show(Show::Parser));
    Part::new(text, Look::Inline, show_method)
}
