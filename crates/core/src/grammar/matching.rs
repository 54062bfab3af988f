//! Which variable of one grammar stands for which of another, whatever their names.
//!
//! Each variable of the *source* grammar gets at most one partner in the *target* grammar. A rule
//! of the source *fits* if it becomes a rule of the target when its variables are replaced by their
//! partners. Otherwise it is a *misfit*.

use super::{Grammar, Marking, Property, Rule, Symbol, Variable};
use crate::names::NameParts;
use rustc_hash::FxHashMap;

/// A search gives up after comparing this many pairs of rules.
const MOST_TRIES: usize = 1_000_000;
/// If either grammar has more rules, variables are paired by name alone.
const MOST_RULES: usize = 400;

/// For each variable of the source, its partner in the target.
pub(crate) type Partners = Vec<Option<Variable>>;

/// A rule of the source that should fit, or the start, which should get the target's start.
struct Goal {
    /// The head, and then the variables of the body.
    variables: Vec<Variable>,
    /// The same for each rule of the target that differs in nothing but variables.
    candidates: Vec<Vec<Variable>>,
}

impl Grammar {
    /// A renaming under which as many rules as possible are rules of `target`, and the start is its
    /// start. Equal names are preferred.
    pub(crate) fn partners_in(&self, target: &Grammar) -> Partners {
        let by_names = completed_by_names(self, target, vec![None; self.variable_count()]);
        if self.rules.len().max(target.rules.len()) > MOST_RULES {
            return by_names;
        }
        let goals = goals(self, target);
        let misfits_by_names = misfit_count(&goals, &by_names);
        let matcher = Matcher::new(self, target, &goals);
        let Some(found) = matcher.search(misfits_by_names) else { return by_names };
        let by_rules = completed_by_names(self, target, found);
        if misfit_count(&goals, &by_rules) < misfits_by_names { by_rules } else { by_names }
    }
}

/// Pairs the variables that have no partner yet if they have the same name (`A1` counts as `A_1`),
/// and then the two starts, if both are still free.
fn completed_by_names(source: &Grammar, target: &Grammar, mut partners: Partners) -> Partners {
    let mut unpaired: FxHashMap<NameParts, Variable> = FxHashMap::default();
    for variable in target.used_variables() {
        if !partners.contains(&Some(variable)) {
            unpaired.insert(NameParts::of(target.name(variable)), variable);
        }
    }
    for variable in source.used_variables() {
        if partners[variable.index()].is_none() {
            partners[variable.index()] = unpaired.remove(&NameParts::of(source.name(variable)));
        }
    }
    if partners[source.start.index()].is_none() && !partners.contains(&Some(target.start)) {
        partners[source.start.index()] = Some(target.start);
    }
    partners
}

/// A goal for the start, and then one for each rule, in the order in which the start reaches their
/// heads. So the partners chosen for one goal narrow the choice for the next.
fn goals(source: &Grammar, target: &Grammar) -> Vec<Goal> {
    let reachable = Marking::new(source, Property::Reachable);
    let rank = |head: Variable| {
        reachable.order().iter().position(|&(variable, _)| variable == head).unwrap_or(usize::MAX)
    };
    let mut rules: Vec<&Rule> = source.rules.iter().collect();
    rules.sort_by_key(|rule| rank(rule.head));

    let mut goals =
        vec![Goal { variables: vec![source.start], candidates: vec![vec![target.start]] }];
    goals.extend(rules.into_iter().map(|rule| Goal::of_rule(rule, source, target)));
    goals
}

fn misfit_count(goals: &[Goal], partners: &Partners) -> usize {
    goals.iter().filter(|goal| !goal.fits(partners)).count()
}

fn head_and_variables(rule: &Rule) -> Vec<Variable> {
    let mut variables = vec![rule.head];
    variables.extend(rule.variables());
    variables
}

impl Goal {
    /// The goal that `rule` should fit. The candidates that need the fewest changes of name come
    /// first.
    fn of_rule(rule: &Rule, source: &Grammar, target: &Grammar) -> Goal {
        let are_alike = |(&symbol, &counterpart): (&Symbol, &Symbol)| match symbol {
            Symbol::Variable(_) => !counterpart.is_terminal(),
            Symbol::Terminal(_) => {
                counterpart.is_terminal() && source.name(symbol) == target.name(counterpart)
            }
        };
        let has_same_shape = |candidate: &&Rule| {
            candidate.body.len() == rule.body.len()
                && rule.body.iter().zip(&candidate.body).all(are_alike)
        };
        let mut candidates: Vec<Vec<Variable>> =
            target.rules.iter().filter(has_same_shape).map(head_and_variables).collect();

        let variables = head_and_variables(rule);
        let is_renamed = |&(&variable, &partner): &(&Variable, &Variable)| {
            source.name(variable) != target.name(partner)
        };
        candidates
            .sort_by_key(|candidate| variables.iter().zip(candidate).filter(is_renamed).count());
        Goal { variables, candidates }
    }

    fn fits(&self, partners: &Partners) -> bool {
        self.candidates.iter().any(|candidate| {
            let mut pairs = self.variables.iter().zip(candidate);
            pairs.all(|(variable, &partner)| partners[variable.index()] == Some(partner))
        })
    }
}

/// A backtracking search for partners. It recurses once for each goal, and `MOST_RULES` keeps those
/// few.
struct Matcher<'a> {
    goals: &'a [Goal],
    partners: Partners,
    /// For each variable of the target, whether it is a partner already.
    is_taken: Vec<bool>,
    /// The variables that have a partner, in the order in which they got it.
    paired: Vec<Variable>,
    tries_left: usize,
}

impl<'a> Matcher<'a> {
    fn new(source: &Grammar, target: &Grammar, goals: &'a [Goal]) -> Matcher<'a> {
        Matcher {
            goals,
            partners: vec![None; source.variable_count()],
            is_taken: vec![false; target.variable_count()],
            paired: Vec::new(),
            tries_left: MOST_TRIES,
        }
    }

    /// Partners with as few misfits as can be; `None` if none have fewer than `misfits_to_beat`. If
    /// that takes too long to find out, they are a guess.
    fn search(mut self, misfits_to_beat: usize) -> Option<Partners> {
        for allowed_misfits in 0..misfits_to_beat {
            if self.match_from(0, allowed_misfits) {
                return Some(self.partners);
            }
        }
        // If tries are left, the search was complete, and there is nothing better.
        if self.tries_left > 0 {
            return None;
        }
        // With every misfit allowed, each goal takes the first candidate that fits, and no choice
        // is taken back.
        self.tries_left = MOST_TRIES;
        self.match_from(0, self.goals.len());
        Some(self.partners)
    }

    /// Makes the goals from `next` on fit, all but `allowed_misfits` of them. If it returns false,
    /// the partners are as before.
    fn match_from(&mut self, next: usize, allowed_misfits: usize) -> bool {
        let Some(goal) = self.goals.get(next) else { return true };
        let paired_before = self.paired.len();
        for candidate in &goal.candidates {
            if self.tries_left == 0 {
                return false;
            }
            self.tries_left -= 1;
            if self.pair_all(&goal.variables, candidate) {
                if self.match_from(next + 1, allowed_misfits) {
                    return true;
                }
                // The goal fits without a new pair. Any other choice would only add pairs or use
                // up a misfit, so the later goals would fail again.
                if self.paired.len() == paired_before {
                    return false;
                }
            }
            self.unpair_from(paired_before);
        }
        // No candidate works out, so this goal must be one of the misfits.
        allowed_misfits > 0 && self.match_from(next + 1, allowed_misfits - 1)
    }

    /// Pairs each variable with the partner at the same index. False if that contradicts an earlier
    /// pair; the caller must then take back the pairs made so far.
    fn pair_all(&mut self, variables: &[Variable], partners: &[Variable]) -> bool {
        for (&variable, &partner) in variables.iter().zip(partners) {
            match self.partners[variable.index()] {
                Some(known) if known == partner => {}
                None if !self.is_taken[partner.index()] => {
                    self.partners[variable.index()] = Some(partner);
                    self.is_taken[partner.index()] = true;
                    self.paired.push(variable);
                }
                _ => return false,
            }
        }
        true
    }

    /// Takes back all but the first `kept` pairs.
    fn unpair_from(&mut self, kept: usize) {
        for variable in self.paired.drain(kept..) {
            if let Some(partner) = self.partners[variable.index()].take() {
                self.is_taken[partner.index()] = false;
            }
        }
    }
}
