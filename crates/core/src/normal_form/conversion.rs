//! Chomsky and Greibach normal form, one rule change a step.

mod bodies;
mod convention;
mod empty;
mod fold;
mod greibach;
mod left_corner;
mod narration;
mod unit;
mod useless;
mod workspace;

pub use convention::{Convention, EmptyWord, Pass, Style};

use crate::grammar::{Form, Grammar, Marking, Rule, Variable};
use crate::history::History;
use crate::limit::Limit;
use crate::text::Phase;
use std::ops::Range;
use workspace::Workspace;

/// The number of a rule in a conversion's [`History`]. The given rules keep their numbers.
pub type RuleId = usize;

/// Where a rule came from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    Given,
    /// `S₀ → S`.
    NewStart,
    /// The rule `of` without the nullable variables at these positions.
    Variant {
        of: RuleId,
        dropped: Vec<usize>,
    },
    /// The body of `of`, whose head is reached by unit rules. The first of them is `via`.
    Copy {
        of: RuleId,
        via: RuleId,
    },
    /// `Cₐ → a`.
    Proxy,
    /// The rule `of` with variables in place of terminals.
    WithProxies {
        of: RuleId,
    },
    /// The first symbol of `of`, and a new variable for the rest.
    Front {
        of: RuleId,
    },
    /// That rest.
    Tail {
        of: RuleId,
    },
    /// The rule `of` with the body of `by` in place of its first symbol.
    Substituted {
        of: RuleId,
        by: RuleId,
    },
    /// From `of`, in turning left recursion into right recursion or in the left-corner construction.
    Turned {
        of: RuleId,
    },
}

impl Origin {
    /// The rules that this one was made from.
    pub fn sources(&self) -> Vec<RuleId> {
        match *self {
            Origin::Given | Origin::NewStart | Origin::Proxy => Vec::new(),
            Origin::Variant { of, .. } | Origin::WithProxies { of } | Origin::Turned { of } => vec![of],
            Origin::Front { of } | Origin::Tail { of } => vec![of],
            Origin::Copy { of, via: other } | Origin::Substituted { of, by: other } => vec![of, other],
        }
    }
}

/// What a step does. The rules that it adds and removes are in the [`History`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    NothingToDo,
    NewStart {
        old: Variable,
        takes_over_empty_word: bool,
    },
    /// The variable at this place in the stage's marking is marked.
    Mark(usize),
    MarkingEnds,
    AddVariant,
    /// The variants for this variable come next, as when nullable variables go one at a time.
    TakeOn(RuleId),
    DropEmptyRule(RuleId),
    KeepEmptyRule(RuleId),
    UnitClosure {
        variable: Variable,
        reaches: Vec<Variable>,
    },
    CopyBody,
    DropUnitRule(RuleId),
    DropUselessRule {
        rule: RuleId,
        because: Variable,
    },
    AddProxy,
    UseProxies(RuleId),
    Split(RuleId),
    /// The order of the variables for Greibach's method.
    Order(Vec<Variable>),
    Substitute(RuleId),
    TurnRecursion {
        variable: Variable,
        helper: Variable,
    },
    LeftCorners(Variable),
    DropOldRules,
    /// A pass that changed something is over.
    PassEnds,
    Done,
}

/// One run of one pass.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Stage {
    pub pass: Pass,
    pub steps: Range<usize>,
    /// The grammar it starts from, and the number of each of its rules in the history.
    pub before: Grammar,
    pub rule_ids: Vec<RuleId>,
    pub marking: Option<Marking>,
    /// For each nullable variable, a rule by which it vanishes.
    vanishes_by: Vec<Option<RuleId>>,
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
    /// The polynomial construction, because substitutions would explode.
    LeftCorner,
}

/// A grammar's way to a normal form. Step 0 is the grammar as given; the last step sums up.
#[derive(Clone, Debug)]
pub struct Conversion {
    form: Form,
    route: Route,
    history: History<Rule>,
    origins: Vec<Origin>,
    /// The event of step `k` is at `k - 1`.
    events: Vec<Event>,
    stages: Vec<Stage>,
    /// Each start variable, with the step from which it is the start.
    starts: Vec<(usize, Variable)>,
    result: Grammar,
    drops_empty_word: bool,
}

impl Conversion {
    /// Runs the convention's passes. They need not reach the form: see [`Conversion::obstacles`].
    pub fn chomsky(grammar: &Grammar, convention: &Convention) -> Result<Conversion, Limit> {
        let mut workspace = Workspace::new(grammar, convention, Form::Chomsky);
        convention.passes.iter().try_for_each(|&pass| workspace.run(pass))?;
        Ok(workspace.finish(Route::Passes))
    }

    /// Takes the names and the treatment of ε from the convention, but not the order of passes.
    pub fn greibach(grammar: &Grammar, convention: &Convention) -> Result<Conversion, Limit> {
        greibach::by_substitution(grammar, convention).or_else(|_| left_corner::convert(grammar, convention))
    }

    /// By the given convention, or by the compact one where that would pass a limit. The flag says so.
    pub fn chomsky_or_compact(grammar: &Grammar, convention: &Convention) -> Result<(Conversion, bool), Limit> {
        match Conversion::chomsky(grammar, convention) {
            Ok(conversion) => Ok((conversion, false)),
            Err(_) => {
                let compact = Convention { empty_word: convention.empty_word, ..Style::Compact.convention() };
                Ok((Conversion::chomsky(grammar, &compact)?, true))
            }
        }
    }

    pub fn form(&self) -> Form {
        self.form
    }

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

    pub fn history(&self) -> &History<Rule> {
        &self.history
    }

    pub fn origin(&self, rule: RuleId) -> &Origin {
        &self.origins[rule]
    }

    pub fn stages(&self) -> &[Stage] {
        &self.stages
    }

    pub fn last_step(&self) -> usize {
        self.events.len()
    }

    pub fn event(&self, step: usize) -> Option<&Event> {
        self.events.get(step.checked_sub(1)?)
    }

    pub fn stage_of(&self, step: usize) -> Option<&Stage> {
        self.stages.iter().find(|stage| stage.steps.contains(&step))
    }

    pub(crate) fn start_after(&self, step: usize) -> Variable {
        self.starts.iter().rfind(|(from, _)| *from <= step).map_or(self.result.start, |(_, start)| *start)
    }

    /// The grammar once `step` is done. Its rules are those of [`History::live_after`], in that order.
    pub fn grammar_after(&self, step: usize) -> Grammar {
        let rules = self.history.live_after(step).into_iter().map(|id| self.history.value(id).clone());
        self.result.with_rules(self.start_after(step), rules.collect())
    }

    pub fn phases(&self) -> Vec<Phase> {
        let name = |step: usize| match (self.stage_of(step).map(|stage| stage.pass), self.event(step)) {
            (Some(Pass::EmptyRules), Some(Event::Mark(_) | Event::MarkingEnds)) => "Nullable",
            (Some(Pass::NonGenerating | Pass::Unreachable), _) => "Useless",
            (Some(pass), _) => pass.title(),
            (None, _) => "Result",
        };
        Phase::runs((1..=self.last_step()).map(name))
    }
}
