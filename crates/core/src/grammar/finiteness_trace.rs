//! The steps by which finiteness is decided, and their sentences.

use super::{Finiteness, Grammar, SelfEmbedding, Symbol, Variable};
use crate::say;
use crate::text::{Text, Tone};
use std::collections::BTreeSet;
use std::ops::Range;

/// One step of [`Finiteness::steps`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FinitenessStep {
    /// The question is put.
    Begin,
    /// The rules that no word uses are struck out.
    DropUseless,
    /// The arrows that leave this variable.
    Arrows(Variable),
    /// The arrow at this place in the cycle.
    Cycle(usize),
    /// What stands beside the variable is derived to terminals.
    Terminals,
    /// Finite or infinite, and why.
    Answer,
}

impl FinitenessStep {
    /// The name of the stretch of steps that it belongs to.
    pub fn phase(self) -> &'static str {
        match self {
            FinitenessStep::Begin | FinitenessStep::DropUseless => "Useless",
            FinitenessStep::Arrows(_) => "Graph",
            FinitenessStep::Cycle(_) | FinitenessStep::Terminals => "Cycle",
            FinitenessStep::Answer => "Answer",
        }
    }
}

impl SelfEmbedding {
    /// The form after this many rules of the cycle, with the variable that goes on in the accent
    /// colour.
    fn form(&self, grammar: &Grammar, done: usize) -> Text {
        let body = |&(rule, _): &(usize, usize)| &grammar.rules[rule].body;
        let before: Vec<Symbol> =
            self.cycle[..done].iter().flat_map(|place| &body(place)[..place.1]).copied().collect();
        let after: Vec<Symbol> = self.cycle[..done]
            .iter()
            .rev()
            .flat_map(|place| &body(place)[place.1 + 1..])
            .copied()
            .collect();
        let middle =
            self.cycle[..done].last().map_or(self.variable.into(), |place| body(place)[place.1]);
        SelfEmbedding::around(grammar, &before, middle, &after)
    }

    fn around(grammar: &Grammar, before: &[Symbol], middle: Symbol, after: &[Symbol]) -> Text {
        grammar.show_form_toned(&[before, &[middle], after].concat(), |at| {
            if at == before.len() { Tone::Accent } else { Tone::Plain }
        })
    }

    fn pumpable(&self, grammar: &Grammar) -> Text {
        SelfEmbedding::around(grammar, &self.v, self.variable.into(), &self.x)
    }
}

impl Finiteness {
    /// Step 0 comes first.
    pub fn steps(&self) -> Vec<FinitenessStep> {
        let mut steps = vec![FinitenessStep::Begin, FinitenessStep::DropUseless];
        steps.extend(self.useful.iter().map(|&variable| FinitenessStep::Arrows(variable)));
        if let Some(embedding) = &self.embedding {
            steps.extend(
                (0..embedding.cycle.len())
                    .map(FinitenessStep::Cycle)
                    .chain([FinitenessStep::Terminals]),
            );
        }
        steps.push(FinitenessStep::Answer);
        steps
    }

    /// The arrows of the dependency graph, in order.
    pub fn arrows(&self, grammar: &Grammar) -> BTreeSet<(Variable, Variable)> {
        let rules = self.rules.iter().map(|&rule| &grammar.rules[rule]);
        rules.flat_map(|rule| rule.variables().map(|to| (rule.head, to))).collect::<BTreeSet<_>>()
    }

    /// The part of [`SelfEmbedding::cycle`] that has been followed once `step` is done.
    pub fn walked(&self, step: FinitenessStep) -> &[(usize, usize)] {
        match (&self.embedding, step) {
            (Some(embedding), FinitenessStep::Cycle(place)) => &embedding.cycle[..=place],
            (Some(embedding), FinitenessStep::Terminals | FinitenessStep::Answer) => {
                &embedding.cycle
            }
            _ => &[],
        }
    }

    /// The same, as arrows of the graph.
    pub fn walked_arrows(
        &self,
        grammar: &Grammar,
        step: FinitenessStep,
    ) -> Vec<(Variable, Variable)> {
        let arrow = |&(rule, at): &(usize, usize)| {
            Some((grammar.rules[rule].head, grammar.rules[rule].body[at].variable()?))
        };
        self.walked(step).iter().filter_map(arrow).collect()
    }

    /// The rules that `step` speaks of.
    pub fn rules_of(&self, grammar: &Grammar, step: FinitenessStep) -> Vec<usize> {
        match step {
            FinitenessStep::Arrows(head) => self
                .rules
                .iter()
                .copied()
                .filter(|&rule| grammar.rules[rule].head == head)
                .collect(),
            _ => self.walked(step).iter().map(|&(rule, _)| rule).collect(),
        }
    }

    /// The lines of `A ⇒ … ⇒ αAβ` with these numbers, and at the `end` also `⇒* vAx`.
    pub fn derivation(&self, grammar: &Grammar, lines: Range<usize>, end: bool) -> Vec<Text> {
        let Some(embedding) = &self.embedding else { return Vec::new() };
        let line = |done: usize| {
            Text::formula(
                if done == 0 { "{}" } else { "⇒ {}" },
                vec![embedding.form(grammar, done)],
            )
        };
        let last = Some(embedding.pumpable(grammar))
            .filter(|last| end && *last != embedding.form(grammar, embedding.cycle.len()));
        lines.map(line).chain(last.map(|last| Text::formula("⇒* {}", vec![last]))).collect()
    }

    /// What `step` finds. `grammar` is the one that was examined.
    pub fn sentence(&self, grammar: &Grammar, step: FinitenessStep) -> Text {
        match (step, &self.embedding) {
            (FinitenessStep::Begin, _) => say!(
                "Is the language finite? It is infinite exactly if a useful variable derives \
                 itself with something beside it."
            ),
            (FinitenessStep::DropUseless, _) if self.rules.len() == grammar.rules.len() => {
                say!("Every rule is used for some word, so all of them count.")
            }
            (FinitenessStep::DropUseless, _) => say!(
                "The struck rules are used for no word, so they are left out: a cycle among them \
                 would mean nothing."
            ),
            (FinitenessStep::Arrows(head), _) => {
                let own = self
                    .rules
                    .iter()
                    .map(|&rule| &grammar.rules[rule])
                    .filter(|rule| rule.head == head);
                let targets: BTreeSet<Variable> =
                    own.flat_map(|rule| rule.variables()).collect::<BTreeSet<_>>();
                let name = grammar.show(head).toned(Tone::Accent);
                let some_body_has_variable = grammar
                    .rules
                    .iter()
                    .any(|rule| rule.head == head && rule.variables().next().is_some());
                match targets.len() {
                    0 if some_body_has_variable => {
                        say!(
                            "The remaining bodies of {} hold no variable, so no arrow leaves it.",
                            name
                        )
                    }
                    0 => say!("The bodies of {} hold no variable, so no arrow leaves it.", name),
                    _ => say!(
                        "The bodies of {} hold {}, so its arrows go there.",
                        name,
                        grammar.show_list(targets)
                    ),
                }
            }
            (FinitenessStep::Cycle(place), Some(embedding)) => {
                let rule = grammar.show_rule(&grammar.rules[embedding.cycle[place].0]);
                let closes =
                    if place + 1 == embedding.cycle.len() { " That closes a cycle." } else { "" };
                say!(
                    "Following the arrow of {} gives {}.{}",
                    rule,
                    embedding.form(grammar, place + 1),
                    closes
                )
            }
            (FinitenessStep::Terminals, Some(embedding)) => {
                let derivation = Text::formula(
                    "{} ⇒⁺ {}",
                    vec![grammar.show(embedding.variable), embedding.pumpable(grammar)],
                );
                say!("So {}, and what stands beside the variable is not empty.", derivation)
            }
            (_, Some(_)) => say!(
                "The cycle can be run any number of times, and the word grows each time. The \
                 language is {}.",
                say!("infinite").toned(Tone::Yes)
            ),
            _ if self.useful.is_empty() => {
                say!("No variable is useful. The language is empty, and so it is finite.")
            }
            _ if self.has_cycle => say!(
                "There are cycles, but nothing except ε comes out beside them. The language is {}.",
                say!("finite").toned(Tone::Yes)
            ),
            _ => say!(
                "The graph has no cycle, so no tree is higher than the number of variables. The \
                 language is {}.",
                say!("finite").toned(Tone::Yes)
            ),
        }
    }
}
