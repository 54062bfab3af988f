//! Marks an answer that is a set of variables, and gives hints for it.

use crate::grammar::{Grammar, Marking, Property, Variable};
use crate::normal_form::unit_closure;
use crate::say;
use crate::text::{Text, Tone, counted};
use std::collections::BTreeSet;

/// A set of variables that is asked for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Wanted {
    /// The variables with this property, such as the nullable ones.
    Having(Property),
    /// The variables without it.
    Lacking(Property),
    /// The other variables that this one derives by unit rules alone.
    UnitReachable(Variable),
}

impl Wanted {
    /// The right answer.
    pub fn members(self, grammar: &Grammar) -> BTreeSet<Variable> {
        let variables = grammar.used_variables().into_iter();
        match self {
            Wanted::Having(property) => {
                let marking = Marking::new(grammar, property);
                variables.filter(|&variable| marking.has(variable)).collect()
            }
            Wanted::Lacking(property) => {
                let marking = Marking::new(grammar, property);
                variables.filter(|&variable| !marking.has(variable)).collect()
            }
            Wanted::UnitReachable(from) => unit_closure(grammar, from).into_iter().collect(),
        }
    }

    /// What is wrong with the answer `named`, if anything is.
    pub fn slip(self, grammar: &Grammar, named: &BTreeSet<Variable>) -> Option<Text> {
        let members = self.members(grammar);
        for &extra in named.difference(&members) {
            // Books differ on whether a variable reaches itself.
            let is_tolerated = matches!(self, Wanted::UnitReachable(from) if from == extra);
            if !is_tolerated {
                let name = grammar.show(extra).toned(Tone::No);
                return Some(say!(
                    "{} is not one of them: {}.",
                    name,
                    self.why_not(grammar, extra)
                ));
            }
        }
        let missing: Vec<Variable> = members.difference(named).copied().collect();
        if missing.is_empty() {
            return None;
        }
        let count = counted(missing.len(), "variable is", "variables are");
        Some(say!("{} still missing: {}.", count, self.where_to_look(grammar, &missing)))
    }

    /// A clause on why `variable` is no member.
    fn why_not(self, grammar: &Grammar, variable: Variable) -> Text {
        let has_rule = grammar.rules.iter().any(|rule| rule.head == variable);
        match self {
            Wanted::UnitReachable(_) => say!("no chain of unit rules leads to it"),
            Wanted::Having(Property::Reachable) => say!("no body of a reachable variable holds it"),
            Wanted::Having(_) if !has_rule => say!("it has no rule"),
            Wanted::Having(Property::Nullable) => {
                say!("each of its bodies holds a terminal, or a variable that is not nullable")
            }
            Wanted::Having(_) => say!("each of its bodies holds a variable that derives no word"),
            Wanted::Lacking(property) => match Marking::new(grammar, property).witness(variable) {
                None => say!("every derivation begins with it"),
                Some(rule) if property == Property::Reachable => {
                    say!("{} leads to it", grammar.show_rule(&grammar.rules[rule]))
                }
                Some(rule) => {
                    say!("it derives a word by way of {}", grammar.show_rule(&grammar.rules[rule]))
                }
            },
        }
    }

    /// A clause on where to look for a missing member.
    fn where_to_look(self, grammar: &Grammar, missing: &[Variable]) -> Text {
        match self {
            Wanted::Having(property) => {
                let marking = Marking::new(grammar, property);
                // The missing variable that the algorithm marks first depends on no other missing
                // one, so the student can find it from the rule that marks it.
                let first = marking.order().iter().find(|(variable, _)| missing.contains(variable));
                match first.and_then(|&(variable, _)| marking.witness(variable)) {
                    Some(rule) => say!("look again at {}", grammar.show_rule(&grammar.rules[rule])),
                    None => say!("think of where every derivation begins"),
                }
            }
            Wanted::Lacking(Property::Reachable) => {
                say!("follow the bodies from the start, and see what is left")
            }
            Wanted::Lacking(_) => say!("mark those that do derive a word, and see what is left"),
            Wanted::UnitReachable(_) => say!("follow the unit rules further"),
        }
    }

    /// Hints from a nudge to the answer: how to mark the variables, what the first round marks, and
    /// all rounds. For unit rules there is just a nudge and the answer.
    pub fn hints(self, grammar: &Grammar) -> Vec<Text> {
        let answer = show_set(grammar, self.members(grammar));
        let property = match self {
            Wanted::Having(property) | Wanted::Lacking(property) => property,
            Wanted::UnitReachable(from) => {
                let nudge = say!(
                    "Begin with the bodies of {} that are one variable, and go on from those.",
                    grammar.show(from)
                );
                return vec![nudge, say!("They are {}.", answer)];
            }
        };
        let method = match property {
            Property::Nullable => {
                "Mark the heads of ε-rules, and then any head with a body of marked variables only."
            }
            Property::Generating => {
                "Mark any head with a body of terminals and marked variables, until nothing \
                 changes."
            }
            _ => "Mark the start variable, and then every variable in a body of a marked one.",
        };
        let marking = Marking::new(grammar, property);
        let mut rounds = Vec::new();
        for marks in marking.order().chunk_by(|(_, round), (_, next_round)| round == next_round) {
            rounds.push(show_set(grammar, marks.iter().map(|&(variable, _)| variable)));
        }
        let Some(first) = rounds.first().cloned() else {
            return vec![method.into(), say!("Nothing gets a mark, so the answer is {}.", answer)];
        };
        let worked = say!(
            "The rounds mark {}. So the answer is {}.",
            Text::list(rounds, "and then"),
            answer
        );
        vec![method.into(), say!("The first round marks {}.", first), worked]
    }
}

fn show_set(grammar: &Grammar, variables: impl IntoIterator<Item = Variable>) -> Text {
    Text::set(variables.into_iter().map(|variable| grammar.show(variable)))
}
