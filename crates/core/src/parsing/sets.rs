//! FIRST and FOLLOW, round by round. A round uses only what the rounds before it have found.

use super::{Column, Columns};
use crate::grammar::{Grammar, Symbol, Variable};
use crate::limit::{Limit, PARSER_STEPS};

/// The two sets that each variable has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SetKind {
    /// What its forms can begin with, and ε if it can vanish.
    First,
    /// What can come right after it.
    Follow,
}

/// The members that one place in one rule brings to a set.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Addition {
    /// Whose set grows.
    pub variable: Variable,
    /// None of them was there before.
    pub members: Columns,
    /// Counted from 1.
    pub round: usize,
    /// `None` for the end marker after the start variable.
    pub rule: Option<usize>,
    /// For FOLLOW, the place of the variable in the body.
    pub place: Option<usize>,
    /// The place in the body whose symbol begins with the members. Without one, all that is looked
    /// at can vanish.
    pub source: Option<usize>,
}

/// One kind of set, for all variables.
#[derive(Clone, Debug)]
pub(super) struct Sets {
    pub of: Vec<Columns>,
    pub additions: Vec<Addition>,
}

impl Sets {
    fn add(&mut self, addition: Addition) {
        let members = addition.members.without(&self.of[addition.variable.index()]);
        if self.of[addition.variable.index()].unite(&members) {
            self.additions.push(Addition { members, ..addition });
        }
    }

    /// Runs rounds until one adds nothing. A round gets the sets as they were before it.
    fn grow(
        mut self,
        grammar: &Grammar,
        round: &dyn Fn(&mut Sets, &[Columns], usize),
    ) -> Result<Sets, Limit> {
        let longest = grammar.rules.iter().map(|rule| rule.body.len()).max().unwrap_or(0);
        let cost =
            (grammar.size() * (1 + longest / 16) * (1 + grammar.terminals().len() / 256)) as u64;
        for number in 1.. {
            PARSER_STEPS.check_wide(number as u64 * cost)?;
            let (before, count) = (self.of.clone(), self.additions.len());
            round(&mut self, &before, number);
            if self.additions.len() == count {
                break;
            }
        }
        Ok(self)
    }

    pub fn first(grammar: &Grammar, empty: Column) -> Result<Sets, Limit> {
        let sets =
            Sets { of: vec![Columns::default(); grammar.variable_count()], additions: Vec::new() };
        sets.grow(grammar, &|sets, before, round| {
            for (number, rule) in grammar.rules.iter().enumerate() {
                for (source, members) in beginnings(&rule.body, 0, before, empty) {
                    let members = if source.is_some() { members } else { Columns::of([empty]) };
                    sets.add(Addition {
                        variable: rule.head,
                        members,
                        round,
                        rule: Some(number),
                        place: None,
                        source,
                    });
                }
            }
        })
    }

    pub fn follow(
        grammar: &Grammar,
        first: &[Columns],
        end: Column,
        empty: Column,
    ) -> Result<Sets, Limit> {
        let mut sets =
            Sets { of: vec![Columns::default(); grammar.variable_count()], additions: Vec::new() };
        let members = Columns::of([end]);
        sets.add(Addition {
            variable: grammar.start,
            members,
            round: 1,
            rule: None,
            place: None,
            source: None,
        });
        sets.grow(grammar, &|sets, before, round| {
            for (number, rule) in grammar.rules.iter().enumerate() {
                for (place, variable) in
                    rule.body.iter().enumerate().filter_map(|(at, own)| Some((at, own.variable()?)))
                {
                    for (source, members) in beginnings(&rule.body, place + 1, first, empty) {
                        let members = if source.is_some() {
                            members
                        } else {
                            before[rule.head.index()].clone()
                        };
                        sets.add(Addition {
                            variable,
                            members,
                            round,
                            rule: Some(number),
                            place: Some(place),
                            source,
                        });
                    }
                }
            }
        })
    }
}

/// The places from `from` on that only vanishing symbols precede, each with the terminals that it
/// can begin with. If all can vanish, an entry without a place comes last.
pub(super) fn beginnings(
    body: &[Symbol],
    from: usize,
    first: &[Columns],
    empty: Column,
) -> Vec<(Option<usize>, Columns)> {
    let mut found = Vec::new();
    for (at, symbol) in body.iter().enumerate().skip(from) {
        let own = match symbol {
            Symbol::Terminal(terminal) => &Columns::of([terminal.index()]),
            Symbol::Variable(variable) => &first[variable.index()],
        };
        found.push((Some(at), own.without(&Columns::of([empty]))));
        if !own.contains(empty) {
            return found;
        }
    }
    found.push((None, Columns::default()));
    found
}
