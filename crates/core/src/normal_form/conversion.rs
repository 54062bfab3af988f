//! A finished conversion: its result, and the trace that leads there.

use super::{Event, Origin, Pass, RuleId};
use crate::grammar::{Form, Grammar, Marking, Rule, Variable};
use crate::history::History;
use crate::text::Phase;
use std::ops::Range;

/// One run of one pass, such as the removal of unit rules.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Stage {
    /// The sweep that is made.
    pub pass: Pass,
    /// The numbers of its steps in the whole conversion; never empty.
    pub steps: Range<usize>,
    /// The grammar it starts from.
    pub before: Grammar,
    /// The number in the history of each rule of `before`.
    pub rule_ids: Vec<RuleId>,
    /// Which variables of `before` are nullable, generating or reachable, if its steps show how
    /// those are found.
    pub marking: Option<Marking>,
    /// For each nullable variable, a rule by which it vanishes.
    pub(super) vanishes_by: Vec<Option<RuleId>>,
}

impl Stage {
    /// For each variable of `before`, the numbers in the history of its rules.
    pub(super) fn rule_ids_by_head(&self) -> Vec<Vec<RuleId>> {
        let mut by_head = vec![Vec::new(); self.before.variable_count()];
        for (rule, &id) in self.before.rules.iter().zip(&self.rule_ids) {
            by_head[rule.head.index()].push(id);
        }
        by_head
    }
}

/// A variable that is the start for a part of a conversion.
#[derive(Clone, Copy, Debug)]
pub(super) struct Start {
    pub variable: Variable,
    pub since_step: usize,
}

/// The way by which a conversion reaches its form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Route {
    /// The convention's passes, towards Chomsky normal form.
    Passes,
    /// Every body begins with a terminal, so only the other terminals are replaced.
    TerminalsOnly,
    /// Greibach's method of substitutions.
    Substitution,
    /// The polynomial construction, because the textbook's method would make too many rules.
    LeftCorner,
}

/// A grammar's way to a normal form. Step 0 is the grammar as given; the last step sums up.
#[derive(Clone, Debug)]
pub struct Conversion {
    pub(super) form: Form,
    pub(super) route: Route,
    pub(super) history: History<Rule>,
    pub(super) origins: Vec<Origin>,
    /// The event of step `k` is at `k - 1`.
    pub(super) events: Vec<Event>,
    pub(super) stages: Vec<Stage>,
    /// The given start variable, and then each new one.
    pub(super) starts: Vec<Start>,
    pub(super) result: Grammar,
    pub(super) drops_empty_word: bool,
}

impl Conversion {
    /// The form that it aims at.
    pub fn form(&self) -> Form {
        self.form
    }

    /// The method that was chosen for this grammar.
    pub fn route(&self) -> Route {
        self.route
    }

    /// The converted grammar. Its symbols are a superset of the given grammar's, under the same
    /// numbers.
    pub fn result(&self) -> &Grammar {
        &self.result
    }

    /// Whether ε is in the given language and not in the result's.
    pub fn drops_empty_word(&self) -> bool {
        self.drops_empty_word
    }

    /// Every rule that the grammar ever has, with the steps that add and remove it.
    pub fn history(&self) -> &History<Rule> {
        &self.history
    }

    /// How the rule with this number came about.
    pub fn origin(&self, rule: RuleId) -> &Origin {
        &self.origins[rule]
    }

    /// The passes in the order in which they ran, even those that had nothing to do.
    pub fn stages(&self) -> &[Stage] {
        &self.stages
    }

    /// The number of the step that sums up.
    pub fn last_step(&self) -> usize {
        self.events.len()
    }

    /// What a step does. `None` for step 0 and past the last step.
    pub fn event(&self, step: usize) -> Option<&Event> {
        self.events.get(step.checked_sub(1)?)
    }

    /// The stage that a step belongs to. `None` for step 0 and from the last step on.
    pub fn stage_of(&self, step: usize) -> Option<&Stage> {
        self.stages.iter().find(|stage| stage.steps.contains(&step))
    }

    /// The form that a stage works towards. That is the conversion's own, except that the stages
    /// before the left-corner construction aim at Chomsky normal form.
    pub(crate) fn form_of(&self, stage: &Stage) -> Form {
        let mut stages = self.stages.iter();
        let prepares_left_corners = stages
            .any(|later| later.pass == Pass::LeftCorners && later.steps.start > stage.steps.start);
        if self.route == Route::LeftCorner && prepares_left_corners {
            Form::Chomsky
        } else {
            self.form
        }
    }

    /// The start variable once `step` is done.
    pub(crate) fn start_after(&self, step: usize) -> Variable {
        let latest = self.starts.iter().rfind(|start| start.since_step <= step);
        latest.map_or(self.result.start, |start| start.variable)
    }

    /// The rules once `step` is done, in display order.
    pub(super) fn rules_after(&self, step: usize) -> Vec<&Rule> {
        self.history.live_after(step).into_iter().map(|id| self.history.value(id)).collect()
    }

    /// The grammar once `step` is done. Its rules are those of [`History::live_after`], in that
    /// order.
    pub fn grammar_after(&self, step: usize) -> Grammar {
        let rules = self.rules_after(step).into_iter().cloned().collect();
        self.result.with_rules(self.start_after(step), rules)
    }

    /// The named stretches of steps 1 to [`Conversion::last_step`].
    #[doc(hidden)]
    pub fn phases(&self) -> Vec<Phase> {
        Phase::runs((1..=self.last_step()).map(|step| self.phase_name(step)))
    }

    fn phase_name(&self, step: usize) -> &'static str {
        let Some(stage) = self.stage_of(step) else { return "Result" };
        let is_marking = matches!(self.event(step), Some(Event::Mark(_) | Event::MarkingEnds));
        match stage.pass {
            Pass::EmptyRules if is_marking => "Nullable",
            Pass::NonGenerating | Pass::Unreachable => "Useless",
            pass => pass.title(),
        }
    }
}
