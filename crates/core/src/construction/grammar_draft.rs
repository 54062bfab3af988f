//! A grammar under construction. Its rules change only through here, so the trace cannot miss a
//! change.
//!
//! Changes are made first, and then `GrammarDraft::step` ends the step that they belong to.

use super::step::tone_of_added;
use super::{Source, Step};
use crate::grammar::{Grammar, Marking, Property, Rule, Variable};
use crate::history::History;
use crate::limit::{Limit, RULE_SYMBOLS, RULES};
use crate::say;
use crate::text::{Text, Tone, counted};
use rustc_hash::FxHashSet;

/// A rule of an input, and what it has become in the draft.
#[derive(Clone, Debug)]
struct RuleCopy {
    source: Source,
    rule: Rule,
}

/// A grammar at every step of its construction.
#[derive(Clone, Debug)]
pub struct GrammarDraft {
    /// All symbols and the start. Its list of rules stays empty.
    pub(crate) symbols: Grammar,
    history: History<Rule>,
    /// For each entry of the history, the colour in which it is shown.
    tones: Vec<Tone>,
    /// The rules that are not to be added again: all that it has had, except those that were
    /// replaced.
    seen: FxHashSet<Rule>,
    /// The total length of the bodies that were to be added, repeats included.
    body_symbols: usize,
    copies: Vec<RuleCopy>,
    pub(super) steps: Vec<Step>,
}

impl GrammarDraft {
    /// Starts with the symbols of a grammar, and none of its rules.
    pub(crate) fn new(symbols: Grammar) -> GrammarDraft {
        GrammarDraft {
            symbols: symbols.with_rules(symbols.start, Vec::new()),
            history: History::default(),
            tones: Vec::new(),
            seen: FxHashSet::default(),
            body_symbols: 0,
            copies: Vec::new(),
            steps: Vec::new(),
        }
    }

    /// Starts from `grammar`, rules and all.
    pub(crate) fn of(grammar: &Grammar) -> Result<GrammarDraft, Limit> {
        RULES.check(grammar.rules.len())?;
        let mut draft = GrammarDraft::new(grammar.clone());
        for rule in &grammar.rules {
            draft.history.add(rule.clone(), 0, None);
            draft.tones.push(Tone::Plain);
            draft.seen.insert(rule.clone());
        }
        Ok(draft)
    }

    /// The step that changes belong to, until [`GrammarDraft::step`] ends it.
    fn coming_step(&self) -> usize {
        self.steps.len() + 1
    }

    /// The rules that a variable has at this point, each with its number in the history.
    pub(crate) fn rules_of(&self, head: Variable) -> Vec<(usize, Rule)> {
        let mut rules = Vec::new();
        for id in self.history.live_after(self.coming_step()) {
            let rule = self.history.value(id);
            if rule.head == head {
                rules.push((id, rule.clone()));
            }
        }
        rules
    }

    /// In the coming step, removes the rule with this number in the history, and adds those of
    /// `rules` that are new. Those with the old rule's head are shown in its place, and the others
    /// at the end.
    pub(crate) fn replace(&mut self, id: usize, rules: Vec<Rule>) -> Result<(), Limit> {
        let step = self.coming_step();
        let head = self.history.value(id).head;
        self.seen.remove(self.history.value(id));
        self.history.remove(id, step);
        let mut shown_after = id;
        for rule in rules {
            self.count_against_limits(&rule)?;
            let is_new = self.seen.insert(rule.clone());
            if !is_new {
                continue;
            }
            if rule.head == head {
                shown_after = self.history.add(rule, step, Some(shown_after));
            } else {
                self.history.add(rule, step, None);
            }
            self.tones.push(Tone::Plain);
        }
        Ok(())
    }

    /// Adds a rule in the coming step, unless it is there, and returns it typeset. `tone` is the
    /// colour of the operand that it comes from, or `Plain` if there is none.
    pub(crate) fn add(&mut self, rule: Rule, tone: Tone) -> Result<Text, Limit> {
        self.count_against_limits(&rule)?;
        let shown = self.symbols.show_rule(&rule).toned(tone_of_added(tone));
        if self.seen.insert(rule.clone()) {
            self.history.add(rule, self.coming_step(), None);
            self.tones.push(tone);
        }
        Ok(shown)
    }

    /// As [`GrammarDraft::add`], for a rule that is made from one rule of an input.
    pub(crate) fn add_copy(
        &mut self,
        source: Source,
        rule: Rule,
        tone: Tone,
    ) -> Result<Text, Limit> {
        self.copies.push(RuleCopy { source, rule: rule.clone() });
        self.add(rule, tone)
    }

    /// The first rule of an input that became this one.
    pub(crate) fn source_of(&self, rule: &Rule) -> Option<Source> {
        let copy = self.copies.iter().find(|copy| copy.rule == *rule)?;
        Some(copy.source)
    }

    /// What a rule of an input became.
    pub(crate) fn copy_of(&self, source: Source) -> Option<&Rule> {
        let copy = self.copies.iter().find(|copy| copy.source == source)?;
        Some(&copy.rule)
    }

    fn count_against_limits(&mut self, rule: &Rule) -> Result<(), Limit> {
        self.body_symbols += rule.body.len();
        RULES.check(self.history.entries().len())?;
        RULE_SYMBOLS.check(self.body_symbols)
    }

    /// Ends the coming step. `phase` is the heading under which it is listed, and `sources` are the
    /// inputs' rules or moves that it has worked from.
    pub(crate) fn step(&mut self, phase: &'static str, sentence: Text, sources: Vec<Source>) {
        self.steps.push(Step { phase, sentence, sources });
    }

    /// Removes useless rules, in a step for each of the two kinds that occurs.
    pub(crate) fn prune(&mut self) {
        // In this order, as the first removal can leave variables unreachable.
        self.remove_rules_without(Property::Generating);
        self.remove_rules_without(Property::Reachable);
    }

    /// Removes the rules in which some variable lacks the property, in a step if there are any.
    fn remove_rules_without(&mut self, property: Property) {
        let step = self.coming_step();
        let grammar = self.grammar_after(step);
        let marking = Marking::new(&grammar, property);
        let lacks_property = |variable: Variable| !marking.has(variable);
        let is_useless =
            |rule: &Rule| lacks_property(rule.head) || rule.variables().any(lacks_property);
        let mut useless = self.history.live_after(step);
        useless.retain(|&id| is_useless(self.history.value(id)));
        if useless.is_empty() {
            return;
        }
        for &id in &useless {
            self.history.remove(id, step);
        }

        let mut variables = grammar.used_variables();
        variables.retain(|&variable| lacks_property(variable));
        let variables = grammar.show_list(variables);
        let finding = match property {
            Property::Generating => say!("No word can be derived from {}", variables),
            _ => say!("The start variable never leads to {}", variables),
        };
        let rules_go = counted(useless.len(), "rule goes", "rules go");
        self.step("Prune", say!("{}, so {}.", finding, rules_go), Vec::new());
    }

    /// The grammar after the last step so far.
    pub(crate) fn grammar(&self) -> Grammar {
        self.grammar_after(self.steps.len())
    }

    /// Every rule that it ever has, with the steps that add and remove it.
    pub fn history(&self) -> &History<Rule> {
        &self.history
    }

    /// The colour of the operand that a rule comes from.
    #[doc(hidden)]
    pub fn tone(&self, id: usize) -> Tone {
        self.tones[id]
    }

    /// The grammar once `step` is done. Its rules are those of [`History::live_after`], in that
    /// order.
    pub fn grammar_after(&self, step: usize) -> Grammar {
        let live = self.history.live_after(step);
        let rules = live.into_iter().map(|id| self.history.value(id).clone()).collect();
        self.symbols.with_rules(self.symbols.start, rules)
    }
}
