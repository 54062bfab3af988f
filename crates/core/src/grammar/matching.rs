//! Which variable of one grammar stands for which of another, whatever their names.

use super::{Grammar, Marking, Property, Rule, Symbol, Variable};
use crate::names::NameParts;
use rustc_hash::FxHashMap;

/// The search tries this many rules against each other. Past that, or for a larger grammar, names
/// decide.
const MOST_TRIES: usize = 1_000_000;
const MOST_RULES: usize = 400;

/// For each variable of the first grammar, its partner in the second.
pub(crate) type Partners = Vec<Option<Variable>>;

/// The variables of a rule from left to right, and those of each rule of the other grammar that has
/// its shape.
struct Item {
    own: Vec<Variable>,
    candidates: Vec<Vec<Variable>>,
}

struct Matcher<'a> {
    items: &'a [Item],
    partners: Partners,
    is_taken: Vec<bool>,
    tries_left: usize,
}

impl Grammar {
    /// A renaming under which as many rules as possible are rules of `other`, and the start is its
    /// start. Equal names are preferred.
    pub(crate) fn partners_in(&self, other: &Grammar) -> Partners {
        let by_names = self.completed_by_names(other, vec![None; self.variable_count()]);
        if self.rules.len().max(other.rules.len()) > MOST_RULES {
            return by_names;
        }
        let items = self.items(other);
        let misfits = |partners: &Partners| {
            let fits = |item: &Item, candidate: &Vec<Variable>| {
                item.own
                    .iter()
                    .zip(candidate)
                    .all(|(own, &theirs)| partners[own.index()] == Some(theirs))
            };
            items
                .iter()
                .filter(|item| !item.candidates.iter().any(|candidate| fits(item, candidate)))
                .count()
        };
        let mut matcher = Matcher {
            items: &items,
            partners: vec![None; self.variable_count()],
            is_taken: vec![false; other.variable_count()],
            tries_left: MOST_TRIES,
        };
        if !(0..misfits(&by_names)).any(|allowed| matcher.extends(0, allowed)) {
            if matcher.tries_left > 0 {
                return by_names;
            }
            // With every misfit allowed, the first try succeeds.
            matcher.tries_left = MOST_TRIES;
            matcher.extends(0, items.len());
        }
        let by_rules = self.completed_by_names(other, matcher.partners);
        if misfits(&by_rules) < misfits(&by_names) { by_rules } else { by_names }
    }

    fn completed_by_names(&self, other: &Grammar, mut partners: Partners) -> Partners {
        let mut free: FxHashMap<NameParts, Variable> = FxHashMap::default();
        for theirs in
            other.used_variables().into_iter().filter(|&theirs| !partners.contains(&Some(theirs)))
        {
            free.insert(NameParts::of(other.name(theirs)), theirs);
        }
        for own in self.used_variables() {
            if partners[own.index()].is_none() {
                partners[own.index()] = free.remove(&NameParts::of(self.name(own)));
            }
        }
        if partners[self.start.index()].is_none() && !partners.contains(&Some(other.start)) {
            partners[self.start.index()] = Some(other.start);
        }
        partners
    }

    /// The start, and then the rules in the order in which it reaches them, so that each choice
    /// narrows the next.
    fn items(&self, other: &Grammar) -> Vec<Item> {
        let reachable = Marking::new(self, Property::Reachable);
        let mut rules: Vec<&Rule> = self.rules.iter().collect();
        rules.sort_by_key(|rule| {
            reachable
                .order()
                .iter()
                .position(|&(variable, _)| variable == rule.head)
                .unwrap_or(usize::MAX)
        });
        let variables = |rule: &Rule| {
            [rule.head].into_iter().chain(rule.variables()).collect::<Vec<Variable>>()
        };
        let is_alike = |(&own, &theirs): (&Symbol, &Symbol)| match own {
            Symbol::Variable(_) => !theirs.is_terminal(),
            Symbol::Terminal(_) => theirs.is_terminal() && self.name(own) == other.name(theirs),
        };
        let mut items = vec![Item { own: vec![self.start], candidates: vec![vec![other.start]] }];
        for rule in rules {
            let has_shape = |theirs: &&Rule| {
                theirs.body.len() == rule.body.len()
                    && rule.body.iter().zip(&theirs.body).all(is_alike)
            };
            let own = variables(rule);
            let mut candidates: Vec<Vec<Variable>> =
                other.rules.iter().filter(has_shape).map(variables).collect();
            candidates.sort_by_key(|candidate| {
                own.iter()
                    .zip(candidate)
                    .filter(|&(&own, &theirs)| self.name(own) != other.name(theirs))
                    .count()
            });
            items.push(Item { own, candidates });
        }
        items
    }
}

impl Matcher<'_> {
    /// Whether the items from `next` on can be matched, all but `misfits` of them. If not, nothing
    /// has changed.
    fn extends(&mut self, next: usize, misfits: usize) -> bool {
        let items = self.items;
        let Some(item) = items.get(next) else { return true };
        for candidate in &item.candidates {
            if self.tries_left == 0 {
                return false;
            }
            self.tries_left -= 1;
            let mut paired = Vec::new();
            let fits = item
                .own
                .iter()
                .zip(candidate)
                .all(|(&own, &theirs)| self.pair(own, theirs, &mut paired));
            if fits && self.extends(next + 1, misfits) {
                return true;
            }
            // A rule that fits without a new pair gains nothing by being left out.
            if fits && paired.is_empty() {
                return false;
            }
            for (own, theirs) in paired {
                (self.partners[own.index()], self.is_taken[theirs.index()]) = (None, false);
            }
        }
        misfits > 0 && self.extends(next + 1, misfits - 1)
    }

    fn pair(
        &mut self,
        own: Variable,
        theirs: Variable,
        paired: &mut Vec<(Variable, Variable)>,
    ) -> bool {
        match self.partners[own.index()] {
            Some(partner) => partner == theirs,
            None if self.is_taken[theirs.index()] => false,
            None => {
                (self.partners[own.index()], self.is_taken[theirs.index()]) = (Some(theirs), true);
                paired.push((own, theirs));
                true
            }
        }
    }
}
