//! The three marking procedures: nullable, generating and reachable variables.

use super::{Grammar, Rule, Variable};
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
    /// For each variable, the rule that caused its mark.
    witnesses: Vec<Option<usize>>,
}

impl Marking {
    /// Marks all variables that have the property, in time linear in the grammar.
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

    /// A variable that is marked already keeps its round and its witness.
    fn mark(&mut self, variable: Variable, round: usize, witness: Option<usize>) {
        if !self.marked[variable.index()] {
            self.marked[variable.index()] = true;
            self.order.push((variable, round));
            self.witnesses[variable.index()] = witness;
        }
    }

    /// A breadth-first search, with the order of marking as its queue.
    fn mark_from_start(&mut self, grammar: &Grammar) {
        let by_head = grammar.rules_by_head();
        self.mark(grammar.start, 1, None);
        let mut next = 0;
        while let Some(&(head, round)) = self.order.get(next) {
            next += 1;
            for &rule in &by_head[head.index()] {
                for variable in grammar.rules[rule].variables() {
                    self.mark(variable, round + 1, Some(rule));
                }
            }
        }
    }

    /// Marks the head of each rule whose body has the property. Each rule counts down the symbols
    /// of its body that it still waits for.
    fn mark_from_bodies(&mut self, grammar: &Grammar) {
        // For each variable, the rules that wait for it, once for each time that it occurs.
        let mut uses = vec![Vec::new(); grammar.variable_count()];
        // For each rule, how many symbols it still waits for.
        let mut waiting = Vec::new();
        for (number, rule) in grammar.rules.iter().enumerate() {
            for variable in rule.variables() {
                uses[variable.index()].push(number);
            }
            if self.property == Property::Nullable {
                // A terminal is never marked, so a rule that has one waits for ever.
                waiting.push(rule.body.len());
            } else {
                waiting.push(rule.variables().count());
            }
        }

        let mut ready: Vec<usize> = (0..waiting.len()).filter(|&rule| waiting[rule] == 0).collect();
        let mut round = 0;
        while !ready.is_empty() {
            round += 1;
            let marked_before = self.order.len();
            // Within a round, the rules take their turns as they are written.
            ready.sort();
            for rule in ready.drain(..) {
                self.mark(grammar.rules[rule].head, round, Some(rule));
            }
            for (variable, _) in &self.order[marked_before..] {
                for &rule in &uses[variable.index()] {
                    waiting[rule] -= 1;
                    if waiting[rule] == 0 {
                        ready.push(rule);
                    }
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
        let Some(rule) = self.witness(variable) else {
            return say!("Every derivation begins with {}, so it is reachable.", name);
        };
        let reason = self.reason(grammar, &grammar.rules[rule], round, name);
        say!("Round {}: {}", round, reason)
    }

    /// How `rule` gives the property to the variable with this `name`.
    fn reason(&self, grammar: &Grammar, rule: &Rule, round: usize, name: Text) -> Text {
        let shown = grammar.show_rule(rule);
        let mut needed: Vec<Variable> = rule.variables().collect();
        needed.sort();
        needed.dedup();
        let are_several = needed.len() > 1;
        let needed = grammar.show_list(needed);
        match self.property {
            Property::Nullable if round == 1 => {
                say!("the rule {} makes {} nullable: it can vanish.", shown, name)
            }
            Property::Nullable => {
                let verb = if are_several { "are" } else { "is" };
                say!("{} {} nullable, so by {}, {} is nullable too.", needed, verb, shown, name)
            }
            Property::Generating if round == 1 => {
                say!("the body of {} holds no variable, so {} generates a word.", shown, name)
            }
            Property::Generating => {
                let verb = if are_several { "generate words" } else { "generates a word" };
                say!("{} {}, so by {}, {} does too.", needed, verb, shown, name)
            }
            Property::Reachable => {
                let head = grammar.show(rule.head);
                say!("{} is reachable, and {} leads on to {}.", head, shown, name)
            }
        }
    }

    /// What is known once a round marks nothing new.
    pub fn conclusion(&self, grammar: &Grammar) -> Text {
        let last_round = self.order.last().map_or(0, |&(_, round)| round);
        let mut unmarked = grammar.used_variables();
        unmarked.retain(|&variable| !self.has(variable));
        let names = unmarked.iter().map(|&variable| grammar.show(variable).toned(Tone::No));
        let unmarked_list = Text::list(names, "and");
        let finding = match self.property {
            Property::Nullable => {
                let marked = self.order.iter().map(|&(variable, _)| grammar.show(variable));
                say!("The set of nullable variables is {}.", Text::set(marked))
            }
            Property::Generating if unmarked.is_empty() => say!("Every variable generates a word."),
            Property::Generating => say!("No word can be derived from {}.", unmarked_list),
            Property::Reachable if unmarked.is_empty() => say!("Every variable is reachable."),
            Property::Reachable => {
                let start = grammar.show(grammar.start);
                say!("No derivation from {} reaches {}.", start, unmarked_list)
            }
        };
        say!("Round {} finds nothing new. {}", last_round + 1, finding)
    }
}
