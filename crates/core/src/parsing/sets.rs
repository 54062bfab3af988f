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
    /// The round in which it is made, counted from 1.
    pub round: usize,
    /// The index of the rule. `None` for the end marker after the start variable.
    pub rule: Option<usize>,
    /// For FOLLOW, the place of the variable in the body.
    pub place: Option<usize>,
    /// The place in the body whose symbol begins with the members. `None` if they come because the
    /// body (for FIRST) or its rest after the variable (for FOLLOW) can vanish.
    pub source: Option<usize>,
}

/// One kind of set, for all variables.
#[derive(Clone, Debug)]
pub(super) struct Sets {
    pub by_variable: Vec<Columns>,
    pub additions: Vec<Addition>,
}

impl Sets {
    fn new(grammar: &Grammar) -> Sets {
        let by_variable = vec![Columns::default(); grammar.variable_count()];
        Sets { by_variable, additions: Vec::new() }
    }

    /// The FIRST sets. `empty` is the column that stands for ε.
    pub fn first(grammar: &Grammar, empty: Column) -> Result<Sets, Limit> {
        let mut sets = Sets::new(grammar);
        sets.run_rounds(grammar, |sets, round| sets.first_round(grammar, empty, round))?;
        Ok(sets)
    }

    /// Applies each rule once, to the FIRST sets as they were when the round began.
    fn first_round(&mut self, grammar: &Grammar, empty: Column, round: usize) {
        let first = self.by_variable.clone();
        for (number, rule) in grammar.rules.iter().enumerate() {
            let addition = |members: Columns, source: Option<usize>| Addition {
                variable: rule.head,
                members,
                round,
                rule: Some(number),
                place: None,
                source,
            };
            let body = Beginnings::of(&rule.body, 0, &first, empty);
            // The head begins with whatever its body begins with.
            for Source { place, terminals } in body.sources {
                self.add(addition(terminals, Some(place)));
            }
            // It vanishes if its body does.
            if body.can_vanish {
                self.add(addition(Columns::of([empty]), None));
            }
        }
    }

    /// The FOLLOW sets, from the finished FIRST sets. `end` is the column of the end marker.
    pub fn follow(
        grammar: &Grammar,
        first: &[Columns],
        end: Column,
        empty: Column,
    ) -> Result<Sets, Limit> {
        let mut sets = Sets::new(grammar);
        // The end marker follows the start variable.
        sets.add(Addition {
            variable: grammar.start,
            members: Columns::of([end]),
            round: 1,
            rule: None,
            place: None,
            source: None,
        });
        sets.run_rounds(grammar, |sets, round| sets.follow_round(grammar, first, empty, round))?;
        Ok(sets)
    }

    /// Applies each rule once, to the FOLLOW sets as they were when the round began.
    fn follow_round(&mut self, grammar: &Grammar, first: &[Columns], empty: Column, round: usize) {
        let follow = self.by_variable.clone();
        for (number, rule) in grammar.rules.iter().enumerate() {
            for (place, symbol) in rule.body.iter().enumerate() {
                let Some(variable) = symbol.variable() else { continue };
                let addition = |members: Columns, source: Option<usize>| Addition {
                    variable,
                    members,
                    round,
                    rule: Some(number),
                    place: Some(place),
                    source,
                };
                let rest = Beginnings::of(&rule.body, place + 1, first, empty);
                // The variable is followed by whatever the rest of the body begins with.
                for source in rest.sources {
                    self.add(addition(source.terminals, Some(source.place)));
                }
                // If the rest can vanish, it is also followed by whatever follows the head.
                if rest.can_vanish {
                    self.add(addition(follow[rule.head.index()].clone(), None));
                }
            }
        }
    }

    /// Runs rounds, counted from 1, until one adds nothing.
    fn run_rounds(
        &mut self,
        grammar: &Grammar,
        run: impl Fn(&mut Sets, usize),
    ) -> Result<(), Limit> {
        let steps_per_round = steps_per_round(grammar);
        for round in 1.. {
            PARSER_STEPS.check_wide(round as u64 * steps_per_round)?;
            let additions_before = self.additions.len();
            run(self, round);
            if self.additions.len() == additions_before {
                break;
            }
        }
        Ok(())
    }

    /// Adds the members that are new, and records the addition if there are any.
    fn add(&mut self, addition: Addition) {
        let set = &mut self.by_variable[addition.variable.index()];
        let new_members = addition.members.without(set);
        if set.unite(&new_members) {
            self.additions.push(Addition { members: new_members, ..addition });
        }
    }
}

/// An estimate of the work of one round. Long bodies and wide sets make each symbol cost more.
fn steps_per_round(grammar: &Grammar) -> u64 {
    const BODY_SYMBOLS_PER_STEP: usize = 16;
    const TERMINALS_PER_STEP: usize = 256;
    let longest_body = grammar.rules.iter().map(|rule| rule.body.len()).max().unwrap_or(0);
    let body_factor = 1 + longest_body / BODY_SYMBOLS_PER_STEP;
    let set_factor = 1 + grammar.terminals().len() / TERMINALS_PER_STEP;
    (grammar.size() * body_factor * set_factor) as u64
}

/// The FIRST set of a string of symbols, with ε kept apart.
#[derive(Clone, Debug)]
pub(crate) struct First {
    /// The terminals that its words can begin with.
    pub terminals: Columns,
    /// Whether it derives ε.
    pub can_vanish: bool,
}

impl First {
    /// `first` has the FIRST set of each variable, in which the column `empty` stands for ε.
    pub(super) fn of_symbol(symbol: Symbol, first: &[Columns], empty: Column) -> First {
        match symbol {
            Symbol::Terminal(terminal) => {
                First { terminals: Columns::of([terminal.index()]), can_vanish: false }
            }
            Symbol::Variable(variable) => {
                let set = &first[variable.index()];
                First {
                    terminals: set.without(&Columns::of([empty])),
                    can_vanish: set.contains(empty),
                }
            }
        }
    }
}

/// What a part of a body can begin with.
struct Beginnings {
    /// Its symbols up to the first that cannot vanish.
    sources: Vec<Source>,
    /// All of its symbols can vanish.
    can_vanish: bool,
}

/// A place in a body, and the terminals that its symbol can begin with.
struct Source {
    place: usize,
    terminals: Columns,
}

impl Beginnings {
    /// Of the part of `body` that starts at the place `from`.
    fn of(body: &[Symbol], from: usize, first: &[Columns], empty: Column) -> Beginnings {
        let mut sources = Vec::new();
        for (place, &symbol) in body.iter().enumerate().skip(from) {
            let First { terminals, can_vanish } = First::of_symbol(symbol, first, empty);
            sources.push(Source { place, terminals });
            if !can_vanish {
                return Beginnings { sources, can_vanish: false };
            }
        }
        Beginnings { sources, can_vanish: true }
    }
}
