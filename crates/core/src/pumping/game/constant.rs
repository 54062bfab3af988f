//! A constant with which the lemma is sure to hold for a language, and that is small enough to play
//! with.
//!
//! A *repeat* is a variable that occurs twice on one path of a parse tree. A *group* is a set of
//! variables that can all derive forms with each other in them.

use crate::grammar::{Grammar, Recursion, Rule, Size, Symbol, Variable};
use crate::language::Language;
use rustc_hash::FxHashMap;

/// No constant is computed for a grammar with a larger group, as every subset of a group may have
/// to be looked at.
const LARGEST_GROUP: usize = 12;
/// Nor is one computed for a grammar with more rules.
const MOST_RULES: usize = 2_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct SureConstant {
    pub n: u64,
    /// For a finite language, a length that no word reaches.
    pub past_longest_word: Option<u64>,
}

impl SureConstant {
    /// The constant of a grammar, a machine or a finite set. `None` for any other set, and for a
    /// grammar that is too large.
    pub fn of(language: &Language) -> Option<SureConstant> {
        match language {
            Language::Device(device) => SureConstant::of_grammar(&device.to_grammar().ok()?),
            Language::Sets(sets) => {
                let n = sets.length_bound()? as u64 + 1;
                Some(SureConstant { n, past_longest_word: Some(n) })
            }
        }
    }

    /// An `n` so large that every word of `n` symbols has a repeat, and that `vwx` fits into it.
    fn of_grammar(grammar: &Grammar) -> Option<SureConstant> {
        let recursion = Recursion::new(grammar);
        let has_large_group = recursion.groups.iter().any(|group| group.len() > LARGEST_GROUP);
        if grammar.rules().len() > MOST_RULES || has_large_group {
            return None;
        }
        let mut repeat_free = RepeatFree::new(&recursion);

        // Every tree of a word of this length or more has a repeat.
        let forcing_length = match repeat_free.longest_word(grammar.start(), Ancestors::NONE) {
            Some(longest) => longest.saturating_add(1),
            None => 1,
        };

        // The upper node of a lowest repeat yields `vwx`. Its rule is recursive, and the subtrees
        // of its children have no repeat.
        let mut longest_window = 0;
        for rule in recursion.grammar.rules() {
            let is_recursive = rule.body.iter().any(|&symbol| repeat_free.leads_back(rule, symbol));
            if is_recursive && let Some(length) = repeat_free.longest_of_body(rule, Ancestors::NONE)
            {
                longest_window = longest_window.max(length);
            }
        }

        let is_infinite = Size::of(grammar) == Size::Infinite;
        let past_longest_word = if is_infinite { None } else { Some(forcing_length) };
        Some(SureConstant { n: forcing_length.max(longest_window), past_longest_word })
    }
}

/// The variables that stand above a node and belong to its group, as a bit for each place in the
/// group. Those of other groups cannot come again below it, so they need not be remembered.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Ancestors(u32);

impl Ancestors {
    const NONE: Ancestors = Ancestors(0);

    fn contains(self, place: usize) -> bool {
        self.0 & (1 << place) != 0
    }

    fn with(self, place: usize) -> Ancestors {
        Ancestors(self.0 | (1 << place))
    }
}

/// The lengths of the longest words of trees in which no path repeats a variable.
struct RepeatFree<'a> {
    recursion: &'a Recursion,
    known: FxHashMap<(Variable, Ancestors), Option<u64>>,
}

impl<'a> RepeatFree<'a> {
    fn new(recursion: &'a Recursion) -> RepeatFree<'a> {
        let mut repeat_free = RepeatFree { recursion, known: FxHashMap::default() };
        // Each group comes after those that its rules use. In this order the calls of
        // `longest_word` nest only within one group, so they stay shallow.
        for &variable in recursion.groups.iter().flatten() {
            // Called only to fill `known`.
            repeat_free.longest_word(variable, Ancestors::NONE);
        }
        repeat_free
    }

    /// Whether this symbol of the body can derive a form that holds the head again.
    fn leads_back(&self, rule: &Rule, symbol: Symbol) -> bool {
        self.recursion.place_in_group_of(rule.head, symbol).is_some()
    }

    /// The length of the variable's longest word whose tree has no repeat and none of the
    /// `ancestors`. `None` if there is no such tree.
    fn longest_word(&mut self, variable: Variable, ancestors: Ancestors) -> Option<u64> {
        if let Some(&known) = self.known.get(&(variable, ancestors)) {
            return known;
        }
        let recursion = self.recursion;
        let place = recursion.place_in_group_of(variable, variable.into())?;
        let mut longest = None;
        if !ancestors.contains(place) {
            for rule in recursion.rules_of(variable) {
                longest = longest.max(self.longest_of_body(rule, ancestors.with(place)));
            }
        }
        self.known.insert((variable, ancestors), longest);
        longest
    }

    /// As [`RepeatFree::longest_word`], summed over the symbols of a body.
    fn longest_of_body(&mut self, rule: &Rule, ancestors: Ancestors) -> Option<u64> {
        let mut length = rule.body.iter().filter(|symbol| symbol.is_terminal()).count() as u64;
        for variable in rule.variables() {
            let is_in_group = self.leads_back(rule, variable.into());
            let above = if is_in_group { ancestors } else { Ancestors::NONE };
            length = length.saturating_add(self.longest_word(variable, above)?);
        }
        Some(length)
    }
}
