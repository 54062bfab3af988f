//! What a conversion records: what each step does, and where each rule came from.

use crate::grammar::Variable;

/// The number of a rule in a conversion's [`History`](crate::history::History). The given rules keep their numbers.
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

/// What a step does. The rules that it adds and removes are in the [`History`](crate::history::History).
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
