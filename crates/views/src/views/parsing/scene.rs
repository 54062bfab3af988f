//! What watching and practice share: the trace, and the rules with their numbers.

use super::options::Options;
use crate::cache::Kept;
use crate::frame::refusal::Refusal;
use crate::frame::{Card, Line};
use crate::pictures::window;
use crate::views::interface::Context;
use cflab_core::parsing::{Analysis, Table, Trace};
use cflab_core::text::{Text, Tone};

const MOST_RULES: usize = 24;

pub fn trace(cx: &Context, options: &Options) -> Result<Kept<Trace>, Refusal> {
    let grammar = cx.grammar()?;
    let word = cx.word(grammar.terminals())?;
    let table = cx.cache.try_keep((grammar, options.method.get()), |(grammar, method)| {
        Table::new(&Analysis::new(grammar)?, *method)
    })?;
    Ok(cx.cache.try_keep((table, word), |(table, word)| Trace::new((**table).clone(), word))?)
}

/// Tables and answers name a rule by its number. Of a large grammar, those around the lit one.
pub fn numbered_rules(analysis: &Analysis, lit: Option<usize>) -> Card {
    let count = analysis.start_rule();
    let shown = window(count, lit.filter(|&rule| rule < count).unwrap_or(0), MOST_RULES);
    let line = |rule: usize| {
        let number = Text::math(&format!("{}\u{2002}", rule + 1)).toned(Tone::Soft);
        let tone = if lit == Some(rule) { Tone::Accent } else { Tone::Plain };
        Line::from(Text::formula("{}{}", vec![number, analysis.show_rule(rule).toned(tone)]))
    };
    let rest = Line::rest(shown.len(), count);
    Card::new("Rules", shown.map(line).chain(rest))
}
