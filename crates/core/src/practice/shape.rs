//! The shape that a grammar must have after a pass.
//!
//! A pass is one stage of a conversion to normal form, such as removing unit rules. Here a [`Pass`]
//! also stands for its aim, such as that there are no unit rules.

use crate::grammar::{Fault, Form, Grammar, Marking, Property, Rule, Symbol};
use crate::normal_form::Pass;
use crate::say;
use crate::text::{Text, Tone};

/// What a pass achieves, and what earlier ones had achieved.
#[derive(Clone, Debug)]
pub(super) struct Shape {
    /// The passes whose aims must hold, the one that is asked for first.
    goals: Vec<Pass>,
    form: Form,
    /// Whether the start variable may have an ε-rule and still be in a body. It may if the
    /// algorithm's own result is like that.
    excuses_empty_start: bool,
}

/// A rule that goes against the aim of a pass.
struct Breach {
    rule: usize,
    /// What is wrong with it, as the rest of a sentence that begins with the rule.
    complaint: &'static str,
}

impl Shape {
    /// The shape for an answer to `pass`, which turns `before` into `after`.
    pub fn new(pass: Pass, form: Form, before: &Grammar, after: &Grammar) -> Shape {
        let excuses_empty_start = first_with(Fault::EmptyRule, Form::Chomsky, after).is_some();
        let mut shape = Shape { goals: vec![pass], form, excuses_empty_start };
        for goal in goals_to_keep(pass, form) {
            if shape.breach_of(goal, before).is_none() && shape.breach_of(goal, after).is_none() {
                shape.goals.push(goal);
            }
        }
        shape
    }

    /// The first rule that does not have the shape, and a sentence on what is wrong with it.
    pub fn breach<'a>(&self, grammar: &'a Grammar) -> Option<(&'a Rule, Text)> {
        let breach = self.goals.iter().find_map(|&goal| self.breach_of(goal, grammar))?;
        let rule = &grammar.rules[breach.rule];
        Some((rule, say!("{} {}.", grammar.show_rule(rule).toned(Tone::No), breach.complaint)))
    }

    fn breach_of(&self, goal: Pass, grammar: &Grammar) -> Option<Breach> {
        let breach = match goal {
            Pass::NewStart => Breach {
                rule: first_with_start_in_body(grammar)?,
                complaint: "has the start variable in its body",
            },
            Pass::EmptyRules => self.empty_rule_breach(grammar)?,
            Pass::UnitRules => Breach {
                rule: first_with(Fault::UnitRule, Form::Chomsky, grammar)?,
                complaint: "is a unit rule",
            },
            Pass::NonGenerating => Breach {
                rule: first_lacking(Property::Generating, grammar)?,
                complaint: "holds a variable that derives no word",
            },
            Pass::Unreachable => Breach {
                rule: first_lacking(Property::Reachable, grammar)?,
                complaint: "cannot be reached",
            },
            Pass::Terminals if self.form == Form::Greibach => Breach {
                rule: first_with(Fault::LaterTerminal, self.form, grammar)?,
                complaint: "has a terminal after its first symbol",
            },
            Pass::Terminals => Breach {
                rule: first_with(Fault::TerminalBesideOthers, self.form, grammar)?,
                complaint: "has a terminal beside other symbols",
            },
            Pass::LongBodies => Breach {
                rule: first_with(Fault::LongBody, Form::Chomsky, grammar)?,
                complaint: "is longer than two",
            },
            Pass::LeftRecursion | Pass::LeftCorners => {
                Breach { rule: left_recursive_rule(grammar)?, complaint: "leads to left recursion" }
            }
            Pass::Substitution => Breach {
                rule: first_with(Fault::LeadingVariable, Form::Greibach, grammar)?,
                complaint: "begins with a variable",
            },
        };
        Some(breach)
    }

    /// Only the start variable may have an ε-rule, and then no body may hold it.
    fn empty_rule_breach(&self, grammar: &Grammar) -> Option<Breach> {
        let is_forbidden = |rule: &Rule| rule.body.is_empty() && rule.head != grammar.start;
        if let Some(rule) = grammar.rules.iter().position(is_forbidden) {
            return Some(Breach { rule, complaint: "is an ε-rule" });
        }
        if self.excuses_empty_start || !grammar.has_empty_rule() {
            return None;
        }
        Some(Breach {
            rule: first_with_start_in_body(grammar)?,
            complaint: "has the start variable in its body, so the start may have no ε-rule",
        })
    }
}

/// The aims that an answer to `pass` must keep, if they hold before it and in the usual answer.
fn goals_to_keep(pass: Pass, form: Form) -> Vec<Pass> {
    let mut goals = vec![Pass::EmptyRules];
    if !Pass::CHOMSKY.contains(&pass) {
        return goals;
    }
    goals.extend([Pass::UnitRules, Pass::NonGenerating, Pass::Unreachable, Pass::Terminals]);
    // Short bodies are the aim of one form only, and leading terminals of the other. A grammar that
    // has the other form's shape by chance need not keep it.
    match form {
        Form::Chomsky => goals.push(Pass::LongBodies),
        Form::Greibach => goals.push(Pass::Substitution),
        Form::RightLinear | Form::LeftLinear => {}
    }
    goals
}

/// The number of the first rule that breaks `form` by this fault.
fn first_with(fault: Fault, form: Form, grammar: &Grammar) -> Option<usize> {
    let (_, rules) = form.faults(grammar).into_iter().find(|(found, _)| *found == fault)?;
    rules.first().copied()
}

fn first_with_start_in_body(grammar: &Grammar) -> Option<usize> {
    grammar.rules.iter().position(|rule| rule.body.contains(&grammar.start.into()))
}

/// The number of the first rule that holds a variable without `property`.
fn first_lacking(property: Property, grammar: &Grammar) -> Option<usize> {
    let marking = Marking::new(grammar, property);
    grammar.rules.iter().position(|rule| {
        !marking.has(rule.head) || rule.variables().any(|variable| !marking.has(variable))
    })
}

/// The number of the first rule from which the first symbols of bodies lead into a cycle.
///
/// It strikes off, round by round, the variables whose bodies all begin with terminals or struck
/// variables. Each variable that remains has a body that begins with one that remains.
pub(super) fn left_recursive_rule(grammar: &Grammar) -> Option<usize> {
    let mut remains = vec![true; grammar.variable_count()];
    loop {
        let leads_on = |rule: &Rule| match rule.body.first() {
            Some(Symbol::Variable(first)) => remains[first.index()],
            _ => false,
        };
        let mut still_remains = vec![false; grammar.variable_count()];
        for rule in &grammar.rules {
            if leads_on(rule) {
                still_remains[rule.head.index()] = true;
            }
        }
        if still_remains == remains {
            return grammar.rules.iter().position(leads_on);
        }
        remains = still_remains;
    }
}
