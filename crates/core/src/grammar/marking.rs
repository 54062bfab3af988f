//! The three marking procedures: nullable, generating and reachable variables.

use super::{Grammar, Variable};
use crate::say;
use crate::text::{Text, Tone};

/// What a [`Marking`] finds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Property {
    /// Derives ε.
    Nullable,
    /// Derives some word.
    Generating,
    /// Occurs in some sentential form.
    Reachable,
}

/// The variables with a property, round by round. A round uses only the marks of earlier rounds.
#[derive(Clone, Debug)]
pub struct Marking {
    property: Property,
    /// Each marked variable with its round, counted from 1.
    order: Vec<(Variable, usize)>,
    marked: Vec<bool>,
    witnesses: Vec<Option<usize>>,
}

impl Marking {
    /// Runs in time linear in the grammar: each rule counts down the symbols that it still waits
    /// for.
    pub fn new(grammar: &Grammar, property: Property) -> Marking {
        let count = grammar.variable_count();
        let mut marking = Marking {
            property,
            order: Vec::new(),
            marked: vec![false; count],
            witnesses: vec![None; count],
        };
        if property == Property::Reachable {
            marking.mark_from_start(grammar);
        } else {
            marking.mark_from_bodies(grammar);
        }
        marking
    }

    fn mark(&mut self, variable: Variable, round: usize, witness: Option<usize>) {
        if !std::mem::replace(&mut self.marked[variable.index()], true) {
            self.order.push((variable, round));
            self.witnesses[variable.index()] = witness;
        }
    }

    fn mark_from_start(&mut self, grammar: &Grammar) {
        let by_head = grammar.rules_by_head();
        self.mark(grammar.start, 1, None);
        let mut next = 0;
        while let Some(&(head, round)) = self.order.get(next) {
            next += 1;
            for &rule in &by_head[head.index()] {
                grammar.rules[rule]
                    .variables()
                    .for_each(|variable| self.mark(variable, round + 1, Some(rule)));
            }
        }
    }

    fn mark_from_bodies(&mut self, grammar: &Grammar) {
        let mut uses = vec![Vec::new(); grammar.variable_count()];
        let mut waiting = Vec::new();
        for (number, rule) in grammar.rules.iter().enumerate() {
            rule.variables().for_each(|variable| uses[variable.index()].push(number));
            waiting.push(if self.property == Property::Nullable {
                rule.body.len()
            } else {
                rule.variables().count()
            });
        }
        let mut ready: Vec<usize> = (0..waiting.len()).filter(|&rule| waiting[rule] == 0).collect();
        let mut round = 0;
        while !ready.is_empty() {
            round += 1;
            let known = self.order.len();
            ready.sort();
            ready.drain(..).for_each(|rule| self.mark(grammar.rules[rule].head, round, Some(rule)));
            for &rule in
                self.order[known..].iter().flat_map(|(variable, _)| &uses[variable.index()])
            {
                waiting[rule] -= 1;
                if waiting[rule] == 0 {
                    ready.push(rule);
                }
            }
        }
    }

    /// What a mark means here.
    pub fn property(&self) -> Property {
        self.property
    }

    /// Whether the variable is marked in any round.
    pub fn has(&self, variable: Variable) -> bool {
        self.marked.get(variable.index()) == Some(&true)
    }

    /// The marked variables in order of marking, each with its round.
    pub fn order(&self) -> &[(Variable, usize)] {
        &self.order
    }

    /// The rule that caused the mark. The start variable is reachable without one.
    pub fn witness(&self, variable: Variable) -> Option<usize> {
        self.witnesses.get(variable.index()).copied().flatten()
    }

    /// Why the variable at this place in [`Marking::order`] is marked. `grammar` is the one that
    /// was marked.
    pub fn sentence(&self, grammar: &Grammar, place: usize) -> Text {
        let (variable, round) = self.order[place];
        let name = grammar.show(variable).toned(Tone::Accent);
        let Some(rule) = self.witness(variable).map(|rule| &grammar.rules[rule]) else {
            return say!("Every derivation begins with {}, so it is reachable.", name);
        };
        let shown = grammar.show_rule(rule);
        let mut needed: Vec<Variable> = rule.variables().collect();
        needed.sort();
        needed.dedup();
        let several = needed.len() > 1;
        let needed = grammar.show_list(needed);
        let reason = match self.property {
            Property::Nullable if round == 1 => {
                say!("the rule {} makes {} nullable: it can vanish.", shown, name)
            }
            Property::Nullable => {
                let verb = if several { "are" } else { "is" };
                say!("{} {} nullable, so by {}, {} is nullable too.", needed, verb, shown, name)
            }
            Property::Generating if round == 1 => {
                say!("the body of {} holds no variable, so {} generates a word.", shown, name)
            }
            Property::Generating => {
                let verb = if several { "generate words" } else { "generates a word" };
                say!("{} {}, so by {}, {} does too.", needed, verb, shown, name)
            }
            Property::Reachable => {
                say!(
                    "{} is reachable, and {} leads on to {}.",
                    grammar.show(rule.head),
                    shown,
                    name
                )
            }
        };
        say!("Round {}: {}", round, reason)
    }

    /// What is known once a round marks nothing new.
    pub fn conclusion(&self, grammar: &Grammar) -> Text {
        let round = self.order.last().map_or(1, |last| last.1 + 1);
        let left: Vec<Variable> =
            grammar.used_variables().into_iter().filter(|&v| !self.has(v)).collect();
        let (count, left) =
            (left.len(), Text::list(left.iter().map(|&v| grammar.show(v).toned(Tone::No)), "and"));
        let finding = match (self.property, count) {
            (Property::Nullable, _) => {
                let marked = self.order.iter().map(|&(variable, _)| grammar.show(variable));
                say!("The set of nullable variables is {}.", Text::set(marked))
            }
            (Property::Generating, 0) => say!("Every variable generates a word."),
            (Property::Generating, _) => say!("No word can be derived from {}.", left),
            (Property::Reachable, 0) => say!("Every variable is reachable."),
            (Property::Reachable, _) => {
                say!("No derivation from {} reaches {}.", grammar.show(grammar.start), left)
            }
        };
        say!("Round {} finds nothing new. {}", round, finding)
    }
}
