//! The change of one rule that makes the user's grammar agree with the reference.

use super::options::{Options, Show};
use super::sides::{Findings, Sides};
use crate::frame::{Card, Line, Part};
use crate::inputs::action::Action;
use crate::inputs::texts::TextKey;
use crate::views::interface::Context;
use cflab_core::Device;
use cflab_core::language::{Language, Repair};
use cflab_core::notation::print_grammar;

const TITLE: &str = "What to change";

/// Advice is for a grammar in which a finished search has found a mistake.
pub fn is_offered(options: &Options, sides: &Sides, findings: &Findings) -> bool {
    let is_allowed = options.show != Show::Solve || options.allows_advice;
    let is_grammar = matches!(*sides.answer.language, Language::Device(Device::Grammar(_)));
    is_allowed && is_grammar && findings.search.first_witness().is_some() && !findings.is_searching
}

/// Offers one rule that makes the two agree up to this length.
pub fn card(cx: &Context, options: &Options, sides: &Sides, length: usize) -> Card {
    let repair = cx.cache.keep((sides.key(), length), |((answer, reference), length)| {
        let Language::Device(Device::Grammar(grammar)) = &**answer else { return None };
        Repair::find(grammar, reference, *length).unwrap_or(None)
    });
    let Some(repair) = &*repair else {
        let remark = Line::aside("No one rule was found that removes all the differences.");
        return Card::new(TITLE, [remark]);
    };
    let answer_key =
        if options.show == Show::Solve { TextKey::Compared } else { cx.settings.first.input().key };
    let change = Action::restart()
        .with_text(answer_key, print_grammar(&repair.grammar).trim_end())
        .announced("The rule is changed.");
    let lines = [repair.conclusion.sentence().into(), Line::of([Part::button("Do that", change)])];
    Card::new(TITLE, lines)
}
