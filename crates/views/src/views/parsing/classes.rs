//! Which methods take the grammar, at a glance.

use super::options::{MethodChoice, Set, Show};
use crate::cache::Kept;
use crate::frame::{Card, Line, Look, Part};
use crate::inputs::action::Action;
use crate::views::interface::Context;
use cflab_core::grammar::Grammar;
use cflab_core::parsing::{Classes, Method};
use cflab_core::text::{Text, Tone};

/// `None` for a very large grammar.
pub fn of(cx: &Context, grammar: &Kept<Grammar>) -> Kept<Option<Classes>> {
    cx.cache.keep(grammar.clone(), |grammar| Classes::in_passing(grammar))
}

/// Each class leads to its method, by way of `open`.
pub fn card(cx: &Context, grammar: &Kept<Grammar>, open: &Action) -> Card {
    const TITLE: &str = "Parser classes";
    let classes = of(cx, grammar);
    let Some(classes) = &*classes else {
        return Card::new(
            TITLE,
            [Line::aside("The grammar is too large to try every method unasked.")],
        );
    };
    let chip = |method: Method| {
        let (sign, tone) = match classes.has(method) {
            Ok(true) => ('✓', Tone::Yes),
            Ok(false) => ('✗', Tone::No),
            Err(_) => ('?', Tone::Soft),
        };
        let action =
            open.clone().with(Set::Method(MethodChoice::of(method))).with(Set::Show(Show::Parser));
        Part::new(Text::from(format!("{sign} {}", method.name())).toned(tone), Look::Inline, action)
    };
    let mut lines: Vec<Line> =
        Method::ALL.chunks(3).map(|own| Line::of(own.iter().copied().map(chip))).collect();
    lines.push(Line::aside(classes.remark()));
    Card::new(TITLE, lines)
}
