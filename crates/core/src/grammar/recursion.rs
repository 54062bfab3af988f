//! Which variables lead back to each other.

use super::{Finiteness, Grammar, Rule, Symbol, Variable};
use crate::graph::components;

/// A grammar without its useless rules, with its variables in *groups* that are mutually recursive:
/// the strongly connected components of “has a rule that holds”.
pub(crate) struct Recursion {
    /// The same symbols, with only the useful rules.
    pub grammar: Grammar,
    /// Each group comes after those that its rules use. Its variables are in ascending order.
    pub groups: Vec<Vec<Variable>>,
    /// For each variable, the place of its group.
    group_of: Vec<usize>,
    /// For each variable, the numbers of its rules.
    by_head: Vec<Vec<usize>>,
}

impl Recursion {
    pub fn new(whole: &Grammar) -> Recursion {
        let useful_rules = Finiteness::new(whole).rules;
        let rules = useful_rules.into_iter().map(|number| whole.rules[number].clone()).collect();
        let grammar = whole.with_rules(whole.start, rules);
        let mut arrows = vec![Vec::new(); grammar.variable_count()];
        for rule in &grammar.rules {
            arrows[rule.head.index()].extend(rule.variables().map(Variable::index));
        }
        let group_of = components(&arrows);
        let group_count = group_of.iter().max().map_or(0, |last| last + 1);
        let mut groups = vec![Vec::new(); group_count];
        for variable in grammar.variables() {
            groups[group_of[variable.index()]].push(variable);
        }
        Recursion { by_head: grammar.rules_by_head(), grammar, groups, group_of }
    }

    /// The group that the variable is in.
    pub fn group(&self, variable: Variable) -> &[Variable] {
        &self.groups[self.group_of[variable.index()]]
    }

    pub fn rules_of(&self, head: Variable) -> impl Iterator<Item = &Rule> {
        self.by_head[head.index()].iter().map(|&number| &self.grammar.rules[number])
    }

    /// The place of `symbol` in the group of `head`; `None` if it is not in that group.
    pub fn place_in_group_of(&self, head: Variable, symbol: Symbol) -> Option<usize> {
        let variable = symbol.variable()?;
        if self.group_of[variable.index()] != self.group_of[head.index()] {
            return None;
        }
        self.group(head).binary_search(&variable).ok()
    }
}
