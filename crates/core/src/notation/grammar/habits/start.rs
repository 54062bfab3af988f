//! The habit of not putting the start variable first.

use super::baseline::Baseline;
use super::habit::{Evidence, Habit};
use crate::notation::diagnostic::cited;
use crate::notation::directives::Directive;
use crate::notation::grammar::outline::{RuleText, USUAL_START_NAMES};
use crate::notation::token::span_of;

/// Proposes a later head with a name like `S` as the start, if the present reading has faults.
pub(super) fn later_start(baseline: &Baseline) -> Option<Habit> {
    let Baseline { outline, grammar, .. } = baseline;
    if outline.directives.start.is_some() || !baseline.is_faulty {
        return None;
    }
    let has_usual_name =
        |rule: &&RuleText| USUAL_START_NAMES.contains(&&*outline.spell(&rule.head));
    let rule = outline.rules.iter().find(has_usual_name)?;
    let name = outline.spell(&rule.head);
    let present_start = grammar.name(grammar.start());
    if name == present_start {
        return None;
    }
    // Lark starts at `start`, wherever that is.
    let is_like_lark = outline.uses_colon && name == "start";
    Some(Habit {
        evidence: if is_like_lark { Evidence::Possible } else { Evidence::Remote },
        directive: Directive::new("start", [&*name]),
        veto: Directive::new("start", [present_start]),
        span: span_of(&rule.head),
        subject: cited(&name),
        meaning: "the start variable".to_owned(),
        plain_meaning: "an ordinary variable",
    })
}
