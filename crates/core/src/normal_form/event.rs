//! What a conversion records: what each step does, and where each rule came from.

use crate::grammar::Variable;

/// The number of a rule in a conversion's [`History`](crate::history::History). The given rules
/// keep their numbers.
pub type RuleId = usize;

/// Where a rule came from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// It is a rule of the grammar as given.
    Given,
    /// `S₀ → S`.
    NewStart,
    /// The rule `of` without the nullable variables at these positions.
    Variant {
        /// The rule that is shortened.
        of: RuleId,
        /// Positions in its body, from 0 and ascending.
        dropped: Vec<usize>,
    },
    /// The body of `of`, whose head is reached by unit rules. The first of them is `via`.
    Copy {
        /// The rule whose body is copied.
        of: RuleId,
        /// The unit rule that the copy stands in for.
        via: RuleId,
    },
    /// `Cₐ → a`, the rule of a proxy: a variable that stands for one terminal.
    Proxy,
    /// The rule `of` with variables in place of terminals.
    WithProxies {
        /// The rule that held the terminals.
        of: RuleId,
    },
    /// The first symbol of `of`, and a new variable for the rest.
    Front {
        /// The rule that was too long.
        of: RuleId,
    },
    /// The rule of the new variable that derives the rest of `of`.
    Tail {
        /// The rule that was too long.
        of: RuleId,
    },
    /// The rule `of` with the body of `by` in place of its first symbol.
    Substituted {
        /// The rule that began with a variable.
        of: RuleId,
        /// A rule of that variable.
        by: RuleId,
    },
    /// From `of`, in turning left recursion into right recursion or in the left-corner
    /// construction.
    Turned {
        /// The rule that is rewritten.
        of: RuleId,
    },
}

impl Origin {
    /// The rules that this one was made from.
    pub fn sources(&self) -> Vec<RuleId> {
        match *self {
            Origin::Given | Origin::NewStart | Origin::Proxy => Vec::new(),
            Origin::Variant { of, .. }
            | Origin::WithProxies { of }
            | Origin::Front { of }
            | Origin::Tail { of }
            | Origin::Turned { of } => vec![of],
            Origin::Copy { of, via } => vec![of, via],
            Origin::Substituted { of, by } => vec![of, by],
        }
    }
}

/// What a step does. The rules that it adds and removes are in the
/// [`History`](crate::history::History).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// The pass leaves the grammar as it is. This is its only step.
    NothingToDo,
    /// A new start variable gets the rule `S₀ → S`.
    NewStart {
        /// The start variable until now.
        old: Variable,
        /// Whether the new one also gets an ε-rule in this step.
        takes_over_empty_word: bool,
    },
    /// A variable is found to be nullable, generating or reachable: the one at this place in the
    /// order of the stage's marking.
    Mark(usize),
    /// A round marks nothing new.
    MarkingEnds,
    /// A rule gets a variant without some nullable variables.
    AddVariant,
    /// Where ε-rules go one at a time, it is this one's turn. The next steps add the variants
    /// without its head.
    TakeOn(RuleId),
    /// This ε-rule is removed.
    DropEmptyRule(RuleId),
    /// This ε-rule of the start variable stays.
    KeepEmptyRule(RuleId),
    /// The chains of unit rules from one variable are followed.
    UnitClosure {
        /// Where they begin.
        variable: Variable,
        /// The other variables that they lead to, nearest first.
        reaches: Vec<Variable>,
    },
    /// A variable gets a body of one that it reaches by unit rules.
    CopyBody,
    /// This unit rule is removed.
    DropUnitRule(RuleId),
    /// A rule that no word uses is removed.
    DropUselessRule {
        /// Its number in the history.
        rule: RuleId,
        /// A variable in it that derives no word, or that is never reached.
        because: Variable,
    },
    /// A terminal gets a variable that derives just it.
    AddProxy,
    /// This rule is replaced by one with such variables in place of terminals.
    UseProxies(RuleId),
    /// This rule is replaced by shorter ones.
    Split(RuleId),
    /// The order of the variables for Greibach's method.
    Order(Vec<Variable>),
    /// The first symbol of this rule is replaced by each of its bodies.
    Substitute(RuleId),
    /// `A → Aα | β` becomes `A → β | βZ` and `Z → α | αZ`.
    TurnRecursion {
        /// The left-recursive `A`.
        variable: Variable,
        /// The new `Z`.
        helper: Variable,
    },
    /// This variable gets rules that begin with its leftmost terminals.
    LeftCorners(Variable),
    /// The rules `A → BC` that the left corners replace are removed.
    DropOldRules,
    /// A pass that changed something is over.
    PassEnds,
    /// The last step, which sums up.
    Done,
}
