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
    #[doc(hidden)]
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
    /// The sentential form after this many rules of the cycle.
    fn show_form_after(&self, grammar: &Grammar, rule_count: usize) -> Text {
        let walked = &self.cycle[..rule_count];
        let mut before = Vec::new();
        let mut middle = Symbol::from(self.variable);
        for &(rule, position) in walked {
            let body = &grammar.rules[rule].body;
            before.extend(&body[..position]);
            middle = body[position];
        }
        let mut after = Vec::new();
        for &(rule, position) in walked.iter().rev() {
            after.extend(&grammar.rules[rule].body[position + 1..]);
        }
        show_with_accent(grammar, &before, middle, &after)
    }

    /// `vAx`.
    fn show_pumpable(&self, grammar: &Grammar) -> Text {
        show_with_accent(grammar, &self.v, self.variable.into(), &self.x)
    }

    /// What the arrow at this place in the cycle gives.
    fn cycle_sentence(&self, grammar: &Grammar, place: usize) -> Text {
        let (rule, _) = self.cycle[place];
        let rule = grammar.show_rule(&grammar.rules[rule]);
        let form = self.show_form_after(grammar, place + 1);
        let closes = if place + 1 == self.cycle.len() { " That closes a cycle." } else { "" };
        say!("Following the arrow of {} gives {}.{}", rule, form, closes)
    }

    fn terminals_sentence(&self, grammar: &Grammar) -> Text {
        let sides = vec![grammar.show(self.variable), self.show_pumpable(grammar)];
        let derivation = Text::formula("{} ⇒⁺ {}", sides);
        say!("So {}, and what stands beside the variable is not empty.", derivation)
    }
}

/// A sentential form with its `middle` in the accent colour.
fn show_with_accent(
    grammar: &Grammar,
    before: &[Symbol],
    middle: Symbol,
    after: &[Symbol],
) -> Text {
    let form = [before, &[middle], after].concat();
    let tone = |position| if position == before.len() { Tone::Accent } else { Tone::Plain };
    grammar.show_form_toned(&form, tone)
}

impl Finiteness {
    /// All steps of the decision, from step 0 on.
    pub fn steps(&self) -> Vec<FinitenessStep> {
        let mut steps = vec![FinitenessStep::Begin, FinitenessStep::DropUseless];
        steps.extend(self.useful.iter().map(|&variable| FinitenessStep::Arrows(variable)));
        if let Some(embedding) = &self.embedding {
            steps.extend((0..embedding.cycle.len()).map(FinitenessStep::Cycle));
            steps.push(FinitenessStep::Terminals);
        }
        steps.push(FinitenessStep::Answer);
        steps
    }

    /// The arrows of the dependency graph, in order.
    pub fn arrows(&self, grammar: &Grammar) -> BTreeSet<(Variable, Variable)> {
        let rules = self.rules.iter().map(|&rule| &grammar.rules[rule]);
        rules.flat_map(|rule| rule.variables().map(|to| (rule.head, to))).collect()
    }

    /// The part of [`SelfEmbedding::cycle`] that has been followed once `step` is done.
    #[doc(hidden)]
    pub fn walked(&self, step: FinitenessStep) -> &[(usize, usize)] {
        let Some(embedding) = &self.embedding else { return &[] };
        match step {
            FinitenessStep::Cycle(place) => &embedding.cycle[..=place],
            FinitenessStep::Terminals | FinitenessStep::Answer => &embedding.cycle,
            _ => &[],
        }
    }

    /// What [`Finiteness::walked`] gives, as arrows of the graph.
    #[doc(hidden)]
    pub fn walked_arrows(
        &self,
        grammar: &Grammar,
        step: FinitenessStep,
    ) -> Vec<(Variable, Variable)> {
        let arrow = |&(rule, position): &(usize, usize)| {
            let rule = &grammar.rules[rule];
            Some((rule.head, rule.body[position].variable()?))
        };
        self.walked(step).iter().filter_map(arrow).collect()
    }

    /// The rules that `step` speaks of.
    #[doc(hidden)]
    pub fn rules_of(&self, grammar: &Grammar, step: FinitenessStep) -> Vec<usize> {
        match step {
            FinitenessStep::Arrows(head) => self.useful_rules_of(grammar, head),
            _ => self.walked(step).iter().map(|&(rule, _)| rule).collect(),
        }
    }

    fn useful_rules_of(&self, grammar: &Grammar, head: Variable) -> Vec<usize> {
        self.rules.iter().copied().filter(|&rule| grammar.rules[rule].head == head).collect()
    }

    /// The derivation `A ⇒ … ⇒ αAβ` along the cycle, one form to a line. Line `i` is the form after
    /// `i` rules, and only those in `lines` are given. If `with_end` is set, `⇒* vAx` follows,
    /// unless that is `αAβ` itself.
    #[doc(hidden)]
    pub fn derivation(&self, grammar: &Grammar, lines: Range<usize>, with_end: bool) -> Vec<Text> {
        let Some(embedding) = &self.embedding else { return Vec::new() };
        let mut derivation = Vec::new();
        for rule_count in lines {
            let template = if rule_count == 0 { "{}" } else { "⇒ {}" };
            let form = embedding.show_form_after(grammar, rule_count);
            derivation.push(Text::formula(template, vec![form]));
        }
        if with_end {
            let pumpable = embedding.show_pumpable(grammar);
            if pumpable != embedding.show_form_after(grammar, embedding.cycle.len()) {
                derivation.push(Text::formula("⇒* {}", vec![pumpable]));
            }
        }
        derivation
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
            (FinitenessStep::Arrows(head), _) => self.arrows_sentence(grammar, head),
            (FinitenessStep::Cycle(place), Some(embedding)) => {
                embedding.cycle_sentence(grammar, place)
            }
            (FinitenessStep::Terminals, Some(embedding)) => embedding.terminals_sentence(grammar),
            _ => self.answer_sentence(),
        }
    }

    fn arrows_sentence(&self, grammar: &Grammar, head: Variable) -> Text {
        let name = grammar.show(head).toned(Tone::Accent);
        let mut targets = BTreeSet::new();
        for rule in self.useful_rules_of(grammar, head) {
            targets.extend(grammar.rules[rule].variables());
        }
        if !targets.is_empty() {
            let targets = grammar.show_list(targets);
            return say!("The bodies of {} hold {}, so its arrows go there.", name, targets);
        }
        let has_struck_variable =
            grammar.rules.iter().any(|rule| rule.head == head && rule.variables().next().is_some());
        if has_struck_variable {
            say!("The remaining bodies of {} hold no variable, so no arrow leaves it.", name)
        } else {
            say!("The bodies of {} hold no variable, so no arrow leaves it.", name)
        }
    }

    fn answer_sentence(&self) -> Text {
        if self.embedding.is_some() {
            say!(
                "The cycle can be run any number of times, and the word grows each time. The \
                 language is {}.",
                say!("infinite").toned(Tone::Yes)
            )
        } else if self.useful.is_empty() {
            say!("No variable is useful. The language is empty, and so it is finite.")
        } else if self.has_cycle {
            say!(
                "There are cycles, but nothing except ε comes out beside them. The language is {}.",
                say!("finite").toned(Tone::Yes)
            )
        } else {
            say!(
                "The graph has no cycle, so no tree is higher than the number of variables. The \
                 language is {}.",
                say!("finite").toned(Tone::Yes)
            )
        }
    }
}
