//! A finished conversion: its result, and the trace that leads there.

use super::{Event, Origin, Pass, RuleId};
use crate::grammar::{Form, Grammar, Marking, Rule, Variable};
use crate::history::History;
use crate::text::Phase;
use std::ops::Range;

/// One run of one pass.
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
    /// The marking of `before` that its steps show, if they show one.
    pub marking: Option<Marking>,
    /// For each nullable variable, a rule by which it vanishes.
    pub(super) vanishes_by: Vec<Option<RuleId>>,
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
    /// Each start variable, with the step from which it is the start.
    pub(super) starts: Vec<(usize, Variable)>,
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

    /// Its symbols are a superset of the given grammar's, under the same numbers.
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

    /// `None` for step 0 and past the last step.
    pub fn event(&self, step: usize) -> Option<&Event> {
        self.events.get(step.checked_sub(1)?)
    }

    /// `None` for step 0 and from the last step on.
    pub fn stage_of(&self, step: usize) -> Option<&Stage> {
        self.stages.iter().find(|stage| stage.steps.contains(&step))
    }

    /// The form that a stage works towards. The left-corner route goes by way of Chomsky normal
    /// form.
    pub(crate) fn form_of(&self, stage: &Stage) -> Form {
        let is_preparation = self.route == Route::LeftCorner
            && self.stages.iter().any(|later| {
                later.pass == Pass::LeftCorners && later.steps.start > stage.steps.start
            });
        if is_preparation { Form::Chomsky } else { self.form }
    }

    pub(crate) fn start_after(&self, step: usize) -> Variable {
        self.starts
            .iter()
            .rfind(|(from, _)| *from <= step)
            .map_or(self.result.start, |(_, start)| *start)
    }

    /// The grammar once `step` is done. Its rules are those of [`History::live_after`], in that
    /// order.
    pub fn grammar_after(&self, step: usize) -> Grammar {
        let rules =
            self.history.live_after(step).into_iter().map(|id| self.history.value(id).clone());
        self.result.with_rules(self.start_after(step), rules.collect())
    }

    /// The named stretches of steps 1 to [`Conversion::last_step`].
    pub fn phases(&self) -> Vec<Phase> {
        let name =
            |step: usize| match (self.stage_of(step).map(|stage| stage.pass), self.event(step)) {
                (Some(Pass::EmptyRules), Some(Event::Mark(_) | Event::MarkingEnds)) => "Nullable",
                (Some(Pass::NonGenerating | Pass::Unreachable), _) => "Useless",
                (Some(pass), _) => pass.title(),
                (None, _) => "Result",
            };
        Phase::runs((1..=self.last_step()).map(name))
    }
}
