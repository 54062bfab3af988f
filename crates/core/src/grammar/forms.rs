//! The special forms of a grammar, and the rules that break them.

use super::{Grammar, Rule, Symbol};
use crate::text::counted;

/// A restriction on the shape of all rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// `A → BC` and `A → a`; also `S → ε` if `S` is the start and occurs in no body.
    Chomsky,
    /// `A → aB…C`, and `S → ε` on the same terms.
    Greibach,
    /// A variable only at the right end of a body.
    RightLinear,
    /// A variable only at the left end of a body.
    LeftLinear,
}

/// One way in which a rule breaks a [`Form`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// `A → ε`, unless `A` is the start and occurs in no body.
    EmptyRule,
    /// `A → B`.
    UnitRule,
    /// As in `A → aB` or `A → ab`.
    TerminalBesideOthers,
    /// More than two symbols in the body.
    LongBody,
    /// The body begins with a variable.
    LeadingVariable,
    /// A terminal stands after the first symbol.
    LaterTerminal,
    /// A variable stands before the last symbol.
    VariableBeforeEnd,
    /// A variable stands after the first symbol.
    VariableAfterStart,
}

impl Fault {
    /// `2 unit rules`.
    #[doc(hidden)]
    pub fn counted(self, count: usize) -> String {
        let bodies = |what: &str| format!("{} {what}", counted(count, "body", "bodies"));
        match self {
            Fault::EmptyRule => counted(count, "ε-rule", "ε-rules"),
            Fault::UnitRule => counted(count, "unit rule", "unit rules"),
            Fault::TerminalBesideOthers => bodies("with a terminal beside other symbols"),
            Fault::LongBody => bodies("longer than two"),
            Fault::LeadingVariable => bodies("with a variable in front"),
            Fault::LaterTerminal => bodies("with a terminal after the first symbol"),
            Fault::VariableBeforeEnd => bodies("with a variable before the end"),
            Fault::VariableAfterStart => bodies("with a variable after the first symbol"),
        }
    }

    /// Whether the rule has this fault. The exception for the start's ε-rule is not made here.
    fn is_in(self, rule: &Rule) -> bool {
        let is_terminal = |symbol: &Symbol| symbol.is_terminal();
        let is_variable = |symbol: &Symbol| !symbol.is_terminal();
        let body = &rule.body;
        match self {
            Fault::EmptyRule => body.is_empty(),
            Fault::UnitRule => rule.unit().is_some(),
            Fault::TerminalBesideOthers => body.len() > 1 && body.iter().any(is_terminal),
            Fault::LongBody => body.len() > 2,
            Fault::LeadingVariable => body.first().is_some_and(is_variable),
            Fault::LaterTerminal => body.iter().skip(1).any(is_terminal),
            Fault::VariableBeforeEnd => body.iter().rev().skip(1).any(is_variable),
            Fault::VariableAfterStart => body.iter().skip(1).any(is_variable),
        }
    }
}

impl Form {
    /// As it is written in a sentence, like `right-linear form`.
    pub fn name(self) -> &'static str {
        match self {
            Form::Chomsky => "Chomsky normal form",
            Form::Greibach => "Greibach normal form",
            Form::RightLinear => "right-linear form",
            Form::LeftLinear => "left-linear form",
        }
    }

    fn possible_faults(self) -> &'static [Fault] {
        match self {
            Form::Chomsky => {
                &[Fault::EmptyRule, Fault::UnitRule, Fault::TerminalBesideOthers, Fault::LongBody]
            }
            Form::Greibach => &[Fault::EmptyRule, Fault::LeadingVariable, Fault::LaterTerminal],
            Form::RightLinear => &[Fault::VariableBeforeEnd],
            Form::LeftLinear => &[Fault::VariableAfterStart],
        }
    }

    /// Each fault that occurs, with the numbers of the rules that have it.
    pub fn faults(self, grammar: &Grammar) -> Vec<(Fault, Vec<usize>)> {
        let start_may_vanish = !grammar.start_occurs_in_body();
        let is_excused =
            |rule: &Rule| rule.body.is_empty() && rule.head == grammar.start && start_may_vanish;
        let mut faults = Vec::new();
        for &fault in self.possible_faults() {
            let mut faulty_rules = Vec::new();
            for (number, rule) in grammar.rules.iter().enumerate() {
                if fault.is_in(rule) && !is_excused(rule) {
                    faulty_rules.push(number);
                }
            }
            if !faulty_rules.is_empty() {
                faults.push((fault, faulty_rules));
            }
        }
        faults
    }

    /// Whether no rule of `grammar` breaks it.
    pub fn holds(self, grammar: &Grammar) -> bool {
        self.faults(grammar).is_empty()
    }
}
