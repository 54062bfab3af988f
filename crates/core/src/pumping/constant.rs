//! A constant with which the lemma is sure to hold for a language, and that is small enough to play
//! with.

use crate::grammar::{Recursion, Rule, Size, Variable};
use crate::language::Language;
use rustc_hash::FxHashMap;

/// Every subset of a group of variables may have to be looked at.
const LARGEST_GROUP: usize = 12;
const MOST_RULES: usize = 2_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct SureConstant {
    pub n: u64,
    /// No word has `n` or more symbols from this `n` on.
    pub past_longest_word: Option<u64>,
}

/// The longest words of trees in which no path repeats a variable.
struct RepeatFree<'a> {
    recursion: &'a Recursion,
    /// By the variable at the top, and the variables of its group that are above it.
    known: FxHashMap<(Variable, u32), Option<u64>>,
}

impl RepeatFree<'_> {
    /// It recurses only within a group: the groups below are known already.
    fn of_variable(&mut self, variable: Variable, above: u32) -> Option<u64> {
        if let Some(&known) = self.known.get(&(variable, above)) {
            return known;
        }
        let recursion = self.recursion;
        let own = 1 << recursion.place_beside(variable, variable.into())?;
        let rules = recursion.rules_of(variable).filter(|_| above & own == 0);
        let longest = rules.filter_map(|rule| self.of_body(rule, above | own)).max();
        self.known.insert((variable, above), longest);
        longest
    }

    fn of_body(&mut self, rule: &Rule, above: u32) -> Option<u64> {
        let mut length = rule.body.iter().filter(|symbol| symbol.is_terminal()).count() as u64;
        for variable in rule.variables() {
            let leads_back = self.recursion.place_beside(rule.head, variable.into()).is_some();
            length = length
                .saturating_add(self.of_variable(variable, if leads_back { above } else { 0 })?);
        }
        Some(length)
    }
}

impl SureConstant {
    /// For a grammar, a machine or a finite set, unless it is large.
    pub fn of(language: &Language) -> Option<SureConstant> {
        let grammar = match language {
            Language::Device(device) => device.to_grammar().ok()?,
            Language::Sets(sets) => {
                let n = sets.length_bound()? as u64 + 1;
                return Some(SureConstant { n, past_longest_word: Some(n) });
            }
        };
        let recursion = Recursion::new(&grammar);
        if grammar.rules().len() > MOST_RULES
            || recursion.groups.iter().any(|group| group.len() > LARGEST_GROUP)
        {
            return None;
        }
        let mut free = RepeatFree { recursion: &recursion, known: FxHashMap::default() };
        for &variable in recursion.groups.iter().flatten() {
            free.of_variable(variable, 0);
        }
        // A longer word has a repeat. Under the lowest one, the subtrees of the upper node have
        // none.
        let forcing =
            free.of_variable(grammar.start(), 0).map_or(1, |longest| longest.saturating_add(1));
        let leads_back = |rule: &&Rule| {
            rule.body.iter().any(|&own| recursion.place_beside(rule.head, own).is_some())
        };
        let window = recursion
            .grammar
            .rules()
            .iter()
            .filter(leads_back)
            .filter_map(|rule| free.of_body(rule, 0))
            .max();
        let is_finite = Size::of(&grammar) != Size::Infinite;
        Some(SureConstant {
            n: forcing.max(window.unwrap_or(0)),
            past_longest_word: is_finite.then_some(forcing),
        })
    }
}
