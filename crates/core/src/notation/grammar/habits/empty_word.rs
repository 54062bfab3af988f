//! Habits (ways of writing that a text may follow) by which a word or sign that fills a whole body
//! is the empty word.

use super::baseline::Baseline;
use super::habit::{Evidence, Habit};
use crate::notation::diagnostic::{Symbols, cited};
use crate::notation::directives::Directive;
use crate::notation::grammar::outline::RuleText;
use crate::notation::token::{Token, is_bare, span_of};

/// No spelling of the empty word has more tokens.
const LONGEST_SPELLING: usize = 9;

/// One habit for each spelling that the text has.
pub(super) fn spellings(baseline: &Baseline) -> Vec<Habit> {
    let has_empty_rule = baseline.grammar.has_empty_rule();
    let mut habits: Vec<Habit> = Vec::new();
    for rule in &baseline.outline.rules {
        for body in &rule.alternatives {
            if body.is_empty() || body.len() > LONGEST_SPELLING || !is_bare(body) {
                continue;
            }
            let name = baseline.outline.spell(body);
            let evidence = match &*name.to_lowercase() {
                "empty" | "∈" => Evidence::Strong,
                "e" | "^" | "_" | "&" | "€"
                    if baseline.outline.lists_terminals && !has_empty_rule =>
                {
                    Evidence::Strong
                }
                // Where symbols are words, these may be keywords of the language.
                "null" | "nil" | "none" | "nothing" | "leer" | "vide" | "vacío" | "vacio"
                | "vazio" | "vuoto"
                    if baseline.symbols == Symbols::Letters =>
                {
                    Evidence::Fair
                }
                "." if !has_empty_rule
                    && rule.alternatives.len() > 1
                    && !lists_punctuation(rule) =>
                {
                    Evidence::Fair
                }
                _ => continue,
            };
            let is_new = !habits.iter().any(|habit| habit.subject == cited(&name));
            if is_new && has_no_other_use(&name, baseline) {
                habits.push(habit(evidence, &name, body, baseline));
            }
        }
    }
    habits
}

/// As in `P → . | , | !`, where the dot is a terminal like the others.
fn lists_punctuation(rule: &RuleText) -> bool {
    rule.alternatives.iter().any(|body| matches!(&body[..], [only] if only.is_one_of(",;!?:")))
}

/// It is not declared, has no rule, and never stands beside other symbols.
fn has_no_other_use(name: &str, baseline: &Baseline) -> bool {
    !baseline.outline.directives.settles(name)
        && !baseline.outline.has_head(name)
        && baseline.bare_occurrences(name).all(|occurrence| occurrence.is_alone)
}

/// The habit by which `name`, the text of `body`, is the empty word.
fn habit(evidence: Evidence, name: &str, body: &[Token], baseline: &Baseline) -> Habit {
    let mut habit = Habit::of_sign(evidence, "empty", name, span_of(body), "the empty word");
    if baseline.symbols == Symbols::Letters && body.len() > 1 {
        habit.plain_meaning = "its letters";
        habit.veto = Directive::new("apart", [name]);
    }
    habit
}
