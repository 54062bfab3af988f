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

/// The chosen method on the user's grammar and word.
pub fn trace(cx: &Context, options: &Options) -> Result<Kept<Trace>, Refusal> {
    let grammar = cx.grammar()?;
    let word = cx.word(grammar.terminals())?;
    let table = cx.cache.try_keep((grammar, options.method.method()), |(grammar, method)| {
        Table::new(&Analysis::new(grammar)?, *method)
    })?;
    Ok(cx.cache.try_keep((table, word), |(table, word)| Trace::new((**table).clone(), word))?)
}

/// The rules with the numbers by which tables and answers name them. Of a large grammar, only those
/// around the lit one.
pub fn numbered_rules(analysis: &Analysis, lit: Option<usize>) -> Card {
    let rule_count = analysis.grammar().rules().len();
    // The lit rule may be the new start rule, which is not listed.
    let focus = lit.filter(|&rule| rule < rule_count).unwrap_or(0);
    let mut lines = Vec::new();
    for rule in window(rule_count, focus, MOST_RULES) {
        let number = Text::math(&format!("{}\u{2002}", rule + 1)).toned(Tone::Soft);
        let tone = if lit == Some(rule) { Tone::Accent } else { Tone::Plain };
        let text = Text::formula("{}{}", vec![number, analysis.show_rule(rule).toned(tone)]);
        lines.push(Line::from(text));
    }
    lines.extend(Line::rest(lines.len(), rule_count));
    Card::new("Rules", lines)
}
