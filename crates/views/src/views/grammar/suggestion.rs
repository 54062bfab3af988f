//! The rule that the Next button applies in a derivation by hand.

use crate::views::interface::Context;
use cflab_core::grammar::Grammar;
use cflab_core::tree::{HandDerivation, NodeId, Prospect, Replacement};

/// Next chooses among this many rules.
const MOST_TRIED: usize = 20;
/// Each rule costs a parse of the target, so a longer target is not looked at.
const LONGEST_TARGET: usize = 80;

/// The replacements of the derivation, and then `next`.
pub fn extended(derivation: &HandDerivation, next: Replacement) -> Vec<Replacement> {
    [derivation.replacements(), &[next]].concat()
}

/// The best replacement for `node` that keeps the target in reach, or else the best of all.
pub fn next_replacement(
    cx: &Context,
    grammar: &Grammar,
    derivation: &HandDerivation,
    node: NodeId,
) -> Option<Replacement> {
    let candidates = ranked_candidates(grammar, derivation, node);
    let parser = cx.parser().ok()?;
    let target = cx.word(grammar.terminals()).ok()?;
    if target.len() <= LONGEST_TARGET {
        for &candidate in &candidates {
            let continued = HandDerivation::new(grammar, extended(derivation, candidate));
            let prospect = continued.prospect(&parser, &target);
            if matches!(prospect, Ok(Prospect::Reached | Prospect::Reachable)) {
                return Some(candidate);
            }
        }
    }
    candidates.first().copied()
}

/// The replacements for `node`, best first. Rules with few variables are preferred. But a rule with
/// variables drops back each time it is used without a new terminal appearing, so that Next does
/// not go round a cycle like `A → B`, `B → A` for ever.
fn ranked_candidates(
    grammar: &Grammar,
    derivation: &HandDerivation,
    node: NodeId,
) -> Vec<Replacement> {
    let recent_rules = rules_since_last_terminal(grammar, derivation);
    let mut candidates = derivation.options(grammar, node);
    candidates.truncate(MOST_TRIED);
    candidates.sort_by_key(|candidate| {
        let variable_count = grammar.rules()[candidate.rule].variables().count();
        let turns_taken = if variable_count == 0 {
            0
        } else {
            recent_rules.iter().filter(|&&rule| rule == candidate.rule).count()
        };
        (turns_taken, variable_count)
    });
    candidates
}

/// The rules that were applied after the last one whose body has a terminal.
fn rules_since_last_terminal(grammar: &Grammar, derivation: &HandDerivation) -> Vec<usize> {
    let mut rules = Vec::new();
    for replacement in derivation.replacements().iter().rev() {
        let body = &grammar.rules()[replacement.rule].body;
        if body.iter().any(|symbol| symbol.is_terminal()) {
            break;
        }
        rules.push(replacement.rule);
    }
    rules
}
