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
    /// The pass that is asked for.
    pass: Pass,
    /// The earlier passes whose aims must still hold.
    kept: Vec<Pass>,
    form: Form,
    empty_start: EmptyStart,
}

/// Whether the start variable may have an ε-rule.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum EmptyStart {
    /// So it is even where the empty word may be lost: keeping it is no mistake.
    IfInNoBody,
    /// Even if it is in a body, as the algorithm's own result is like that.
    Allowed,
}

impl EmptyStart {
    /// For a pass whose usual answer is `after`.
    pub fn new(after: &Grammar) -> EmptyStart {
        if first_with(Fault::EmptyRule, Form::Chomsky, after).is_some() {
            EmptyStart::Allowed
        } else {
            EmptyStart::IfInNoBody
        }
    }
}

/// A rule that goes against the aim of a pass.
struct Breach {
    rule: usize,
    /// What is wrong with it, as the rest of a sentence that begins with the rule.
    complaint: &'static str,
}

impl Shape {
    /// The shape that has just the aim of `pass`.
    pub fn new(pass: Pass, form: Form, empty_start: EmptyStart) -> Shape {
        Shape { pass, kept: Vec::new(), form, empty_start }
    }

    /// Adds the aims of the `finished` passes, which will not run again, as far as the normal form
    /// depends on them and they hold both `before` the pass and `after` it.
    pub fn keeping(mut self, finished: &[Pass], before: &Grammar, after: &Grammar) -> Shape {
        for &goal in finished {
            if self.kept.contains(&goal) {
                continue;
            }
            let holds =
                self.breach_of(goal, before).is_none() && self.breach_of(goal, after).is_none();
            if holds && self.must_keep(goal, after) {
                self.kept.push(goal);
            }
        }
        self
    }

    fn must_keep(&self, goal: Pass, after: &Grammar) -> bool {
        match goal {
            Pass::EmptyRules => true,
            // The passes of Greibach normal form are followed by all that they need.
            _ if !Pass::CHOMSKY.contains(&self.pass) => false,
            // A start in a body does harm only if it is to get an ε-rule.
            Pass::NewStart => {
                let is_nullable = Marking::new(after, Property::Nullable).has(after.start);
                is_nullable && self.pass != Pass::EmptyRules
            }
            // In these two passes, many books add the unit rule S₀ → S.
            Pass::UnitRules => !matches!(self.pass, Pass::NewStart | Pass::EmptyRules),
            Pass::Terminals => true,
            Pass::LongBodies => self.form == Form::Chomsky,
            Pass::Substitution => self.form == Form::Greibach,
            // Useless rules break no normal form, and some books make them: a variable for every
            // terminal, needed or not.
            _ => false,
        }
    }

    /// The first rule that does not have the shape, and a sentence on what is wrong with it.
    pub fn breach<'a>(&self, grammar: &'a Grammar) -> Option<(&'a Rule, Text)> {
        for &goal in [self.pass].iter().chain(&self.kept) {
            let Some(breach) = self.breach_of(goal, grammar) else { continue };
            let rule = &grammar.rules[breach.rule];
            let shown = grammar.show_rule(rule).toned(Tone::No);
            let mut sentence = say!("{} {}.", shown, breach.complaint);
            // The start's own ε-rule has a reason of its own.
            let is_on_start =
                goal == Pass::EmptyRules && (rule.head == grammar.start || !rule.body.is_empty());
            if goal != self.pass && !is_on_start {
                sentence.push(say!(" This step must not bring in such a rule."));
            }
            return Some((rule, sentence));
        }
        None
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

    /// Only the start variable may have an ε-rule, and only as [`EmptyStart`] says.
    fn empty_rule_breach(&self, grammar: &Grammar) -> Option<Breach> {
        let is_forbidden = |rule: &Rule| rule.body.is_empty() && rule.head != grammar.start;
        if let Some(rule) = grammar.rules.iter().position(is_forbidden) {
            return Some(Breach { rule, complaint: "is an ε-rule" });
        }
        if self.empty_start == EmptyStart::Allowed || !grammar.has_empty_rule() {
            return None;
        }
        Some(Breach {
            rule: first_with_start_in_body(grammar)?,
            complaint: "has the start variable in its body, so the start may have no ε-rule",
        })
    }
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
