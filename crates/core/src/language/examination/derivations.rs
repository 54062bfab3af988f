//! Random derivations of about a given length, and derivations that use a given rule.
//!
//! The *slack* of a variable in a derivation is the number of symbols that it may derive beyond its
//! shortest word.

use super::dice::Dice;
use super::findings::Spelling;
use crate::budget::Budget;
use crate::grammar::{Grammar, Symbol, Variable};
use crate::limit::{Limit, WORD_SYMBOLS};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Of a variable with more rules, only so many are looked at for one choice.
const MOST_CHOICES: usize = 24;
/// After so many rules for each symbol of the word, a derivation takes the shortest way to its end.
const RULES_PER_SYMBOL: usize = 12;

/// Where a variable stands in the body of a rule.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Place {
    rule: usize,
    position: usize,
}

/// The fewest terminals around a variable in a word, and its place in such a derivation.
#[derive(Clone, Copy)]
struct Context {
    length: u64,
    /// `None` for the start.
    place: Option<Place>,
}

pub(super) struct Derivations<'a> {
    grammar: &'a Grammar,
    /// For each variable, its rules that derive a word.
    rules_by_head: Vec<Vec<usize>>,
    /// For each rule, the length of its shortest word.
    rule_lengths: Vec<Option<u64>>,
    /// For each variable, the rule that begins the derivation of a shortest word.
    shortest_rules: Vec<Option<usize>>,
    /// For each variable, the least slack that it can use, if it has words of different lengths.
    least_growth: Vec<Option<u64>>,
    contexts: Vec<Option<Context>>,
}

/// A symbol that is still to be derived from.
struct Task {
    symbol: Symbol,
    slack: usize,
    /// Whether it is on the way to the rule that must be used.
    is_on_path: bool,
}

/// The habits of one derivation. A variable that keeps to one rule gives a pumped word.
struct Habits {
    favourites: FxHashMap<Variable, usize>,
    /// A variable changes its favourite rule once in so many times.
    patience: usize,
}

impl<'a> Derivations<'a> {
    pub fn new(grammar: &'a Grammar) -> Derivations<'a> {
        let count = grammar.variable_count();
        let mut derivations = Derivations {
            grammar,
            rules_by_head: vec![Vec::new(); count],
            rule_lengths: vec![None; grammar.rules.len()],
            shortest_rules: vec![None; count],
            least_growth: vec![None; count],
            contexts: vec![None; count],
        };
        let mut occurrences = vec![Vec::new(); count];
        for (number, rule) in grammar.rules.iter().enumerate() {
            for variable in rule.variables() {
                occurrences[variable.index()].push(number);
            }
        }
        derivations.find_shortest(&occurrences);
        derivations.find_growing(&occurrences);
        derivations.find_contexts();
        derivations
    }

    /// Knuth's generalisation of Dijkstra's algorithm.
    fn find_shortest(&mut self, occurrences: &[Vec<usize>]) {
        let rules = &self.grammar.rules;
        let mut unsettled: Vec<usize> = rules.iter().map(|rule| rule.variables().count()).collect();
        let mut queue = BinaryHeap::new();
        for (number, rule) in rules.iter().enumerate() {
            if unsettled[number] == 0 {
                queue.push(Reverse((rule.body.len() as u64, number)));
            }
        }
        while let Some(Reverse((length, number))) = queue.pop() {
            let head = rules[number].head.index();
            self.rule_lengths[number] = Some(length);
            self.rules_by_head[head].push(number);
            if self.shortest_rules[head].is_some() {
                continue;
            }
            self.shortest_rules[head] = Some(number);
            for &user in &occurrences[head] {
                unsettled[user] -= 1;
                if unsettled[user] == 0 {
                    let lengths = rules[user].body.iter().map(|&symbol| self.shortest(symbol));
                    queue.push(Reverse((lengths.fold(0, u64::saturating_add), user)));
                }
            }
        }
    }

    fn find_growing(&mut self, occurrences: &[Vec<usize>]) {
        let rules = self.rules_by_head.iter().flatten();
        let mut pending: Vec<(u64, usize)> = rules.map(|&rule| (self.excess(rule), rule)).collect();
        pending.retain(|&(growth, _)| growth > 0);
        // The least growth comes on top, and reaches all that it can before the next one.
        pending.sort_unstable_by_key(|&entry| Reverse(entry));
        while let Some((growth, rule)) = pending.pop() {
            let head = self.grammar.rules[rule].head.index();
            if self.least_growth[head].is_none() {
                self.least_growth[head] = Some(growth);
                let users = occurrences[head].iter().filter(|&&user| self.is_shortest(user));
                pending.extend(users.map(|&user| (growth, user)));
            }
        }
    }

    fn is_shortest(&self, rule: usize) -> bool {
        self.rule_lengths[rule].is_some() && self.excess(rule) == 0
    }

    /// Dijkstra's algorithm, from the start.
    fn find_contexts(&mut self) {
        let mut queue = BinaryHeap::from([Reverse((0_u64, self.grammar.start, None))]);
        while let Some(Reverse((length, head, place))) = queue.pop() {
            if self.contexts[head.index()].is_some() {
                continue;
            }
            self.contexts[head.index()] = Some(Context { length, place });
            for &rule in &self.rules_by_head[head.index()] {
                let whole = length.saturating_add(self.rule_lengths[rule].unwrap_or(0));
                for (position, &symbol) in self.grammar.rules[rule].body.iter().enumerate() {
                    if let Some(variable) = symbol.variable()
                        && self.contexts[variable.index()].is_none()
                    {
                        let around = whole - self.shortest(symbol);
                        queue.push(Reverse((around, variable, Some(Place { rule, position }))));
                    }
                }
            }
        }
    }

    /// The length of the symbol's shortest word, and the greatest number if it has none.
    fn shortest(&self, symbol: Symbol) -> u64 {
        let Some(variable) = symbol.variable() else { return 1 };
        let rule = self.shortest_rules[variable.index()];
        rule.and_then(|rule| self.rule_lengths[rule]).unwrap_or(u64::MAX)
    }

    /// How much slack the rule uses up.
    fn excess(&self, rule: usize) -> u64 {
        let head = self.grammar.rules[rule].head;
        self.rule_lengths[rule].unwrap_or(u64::MAX) - self.shortest(head.into())
    }

    /// Whether the symbol can use some of this slack.
    fn grows(&self, symbol: Symbol, slack: usize) -> bool {
        let growth = symbol.variable().and_then(|variable| self.least_growth[variable.index()]);
        growth.is_some_and(|growth| growth <= slack as u64)
    }

    /// The length of a shortest word whose derivation uses the rule. `None` if the rule is useless.
    pub fn length_through(&self, rule: usize) -> Option<u64> {
        let context = self.contexts[self.grammar.rules[rule].head.index()]?;
        Some(context.length.saturating_add(self.rule_lengths[rule]?))
    }

    /// A word whose derivation uses `rule`, which must be useful. It has up to `length` symbols if
    /// there is such a word, and else as few as can be.
    pub fn word_through(
        &self,
        rule: usize,
        length: usize,
        dice: &mut Dice,
        budget: &mut Budget,
    ) -> Result<Spelling, Limit> {
        let least = self.length_through(rule).unwrap_or(u64::MAX);
        WORD_SYMBOLS.check_wide(least)?;
        let slack = length.saturating_sub(least as usize);
        let mut path = self.path_to(rule);
        let favourites = FxHashMap::from_iter([(self.grammar.rules[rule].head, rule)]);
        let mut habits =
            Habits { favourites, patience: dice.pick(&[1, 1, 4, 16, 200]).unwrap_or(1) };
        let mut free_choices = RULES_PER_SYMBOL * (least as usize + slack);

        let mut word = Vec::new();
        let mut tasks = vec![Task { symbol: self.grammar.start.into(), slack, is_on_path: true }];
        // The slack that the symbols so far have not used.
        let mut spare = 0;
        while let Some(task) = tasks.pop() {
            budget.spend(4)?;
            let Some(variable) = task.symbol.variable() else {
                word.push(self.grammar.name(task.symbol).to_owned());
                continue;
            };
            let mut slack = task.slack + std::mem::take(&mut spare);
            let mut next_on_path = None;
            let chosen = if task.is_on_path {
                let place = path.pop();
                next_on_path = place.map(|place| place.position);
                place.map_or(rule, |place| place.rule)
            } else if self.shortest(task.symbol) == 0
                && (free_choices == 0 || !self.grows(task.symbol, slack))
            {
                // The derivation of ε may be exponentially long, and it adds nothing.
                spare = slack;
                continue;
            } else {
                let choices = &self.rules_by_head[variable.index()];
                budget.spend(2 * choices.len().min(MOST_CHOICES))?;
                free_choices = free_choices.saturating_sub(1);
                let free_choice = self.choose(variable, slack, &mut habits, dice);
                // The rules of a variable are sorted by length, and the first leads to no cycle.
                let chosen =
                    if free_choices > 0 { free_choice } else { None }.unwrap_or(choices[0]);
                slack -= self.excess(chosen) as usize;
                chosen
            };
            budget.spend(self.grammar.rules[chosen].body.len())?;
            spare = self.push_body(chosen, slack, next_on_path, &mut tasks, dice);
        }
        Ok(word)
    }

    /// The places that lead from the start to the rule's head, the first one last.
    fn path_to(&self, rule: usize) -> Vec<Place> {
        let mut path = Vec::new();
        let mut head = self.grammar.rules[rule].head;
        while let Some(Context { place: Some(place), .. }) = self.contexts[head.index()] {
            path.push(place);
            head = self.grammar.rules[place.rule].head;
        }
        path
    }

    /// A rule that can use up all the slack, or else any that fits into it.
    fn choose(
        &self,
        head: Variable,
        slack: usize,
        habits: &mut Habits,
        dice: &mut Dice,
    ) -> Option<usize> {
        let fits = |rule: usize| self.excess(rule) <= slack as u64;
        let uses_slack = |rule: usize| {
            let mut body = self.grammar.rules[rule].body.iter().take(MOST_CHOICES);
            let rest = slack - self.excess(rule) as usize;
            rest == 0 || body.any(|&symbol| self.grows(symbol, rest))
        };
        if let Some(&favourite) = habits.favourites.get(&head)
            && self.excess(favourite) > 0
            && fits(favourite)
            && uses_slack(favourite)
            && !dice.one_in(habits.patience)
        {
            return Some(favourite);
        }
        let rules = &self.rules_by_head[head.index()];
        let mut choices = Vec::new();
        if rules.len() <= MOST_CHOICES {
            choices.extend(rules);
        } else {
            choices.extend((0..MOST_CHOICES).filter_map(|_| dice.pick(rules)));
        }
        choices.retain(|&rule| fits(rule));
        if choices.iter().any(|&rule| uses_slack(rule)) {
            choices.retain(|&rule| uses_slack(rule));
        }
        let chosen = dice.pick(&choices)?;
        habits.favourites.insert(head, chosen);
        Some(chosen)
    }

    /// Adds a task for each symbol of the body, and shares out the slack. Returns the slack if no
    /// symbol can take it.
    fn push_body(
        &self,
        rule: usize,
        mut slack: usize,
        next_on_path: Option<usize>,
        tasks: &mut Vec<Task>,
        dice: &mut Dice,
    ) -> usize {
        let mut growing = Vec::new();
        for (position, &symbol) in self.grammar.rules[rule].body.iter().enumerate().rev() {
            if self.grows(symbol, slack) {
                growing.push(tasks.len());
            }
            tasks.push(Task { symbol, slack: 0, is_on_path: next_on_path == Some(position) });
        }
        while !growing.is_empty() {
            let place = growing.swap_remove(dice.below(growing.len()));
            let takes_all = growing.is_empty() || dice.one_in(3);
            tasks[place].slack = if takes_all { slack } else { dice.below(slack + 1) };
            slack -= tasks[place].slack;
        }
        slack
    }
}
