//! The shape that a grammar must have after a pass.

use crate::grammar::{Fault, Form, Grammar, Marking, Property, Rule};
use crate::normal_form::Pass;
use crate::say;
use crate::text::{Text, Tone};

/// What a pass achieves, and what earlier ones had achieved.
#[derive(Clone, Debug)]
pub(super) struct Shape {
    goals: Vec<Pass>,
    form: Form,
    /// The pass's own result leaves an ε-rule on a start variable that is in a body.
    excuses_empty_start: bool,
}

impl Shape {
    pub fn new(pass: Pass, form: Form, before: &Grammar, after: &Grammar) -> Shape {
        let excuses_empty_start = first_with(Fault::EmptyRule, Form::Chomsky, after).is_some();
        let mut shape = Shape { goals: Vec::new(), form, excuses_empty_start };
        let mut lasting = vec![Pass::EmptyRules];
        if Pass::CHOMSKY.contains(&pass) {
            lasting.extend(&Pass::CHOMSKY[2..]);
            lasting.extend((form == Form::Greibach).then_some(Pass::Substitution));
        }
        // A grammar can have this shape by chance, but only Chomsky normal form needs it.
        lasting.retain(|&goal| goal != Pass::LongBodies || form == Form::Chomsky);
        lasting.retain(|&goal| {
            [before, after].iter().all(|grammar| shape.breach_of(goal, grammar).is_none())
        });
        shape.goals = [vec![pass], lasting].concat();
        shape
    }

    /// The first rule that does not have it, and what is wrong with that.
    pub fn breach<'a>(&self, grammar: &'a Grammar) -> Option<(&'a Rule, Text)> {
        let (rule, what) = self.goals.iter().find_map(|&goal| self.breach_of(goal, grammar))?;
        let rule = &grammar.rules[rule];
        Some((rule, say!("{} {}.", grammar.show_rule(rule).toned(Tone::No), what)))
    }

    fn breach_of(&self, pass: Pass, grammar: &Grammar) -> Option<(usize, &'static str)> {
        let first = |is_wrong: &dyn Fn(&Rule) -> bool| grammar.rules.iter().position(is_wrong);
        let holds_start = |rule: &Rule| rule.body.contains(&grammar.start.into());
        let lacking = |property: Property| {
            let marking = Marking::new(grammar, property);
            first(&|rule| {
                !rule.variables().chain([rule.head]).all(|variable| marking.has(variable))
            })
        };
        let (rule, what) = match pass {
            Pass::NewStart => (first(&holds_start), "has the start variable in its body"),
            Pass::EmptyRules => {
                match first(&|rule| rule.body.is_empty() && rule.head != grammar.start) {
                    None if !self.excuses_empty_start && grammar.has_empty_rule() => (
                        first(&holds_start),
                        "has the start variable in its body, so the start may have no ε-rule",
                    ),
                    rule => (rule, "is an ε-rule"),
                }
            }
            Pass::UnitRules => {
                (first_with(Fault::UnitRule, Form::Chomsky, grammar), "is a unit rule")
            }
            Pass::NonGenerating => {
                (lacking(Property::Generating), "holds a variable that derives no word")
            }
            Pass::Unreachable => (lacking(Property::Reachable), "cannot be reached"),
            Pass::Terminals if self.form == Form::Greibach => (
                first_with(Fault::LaterTerminal, self.form, grammar),
                "has a terminal after its first symbol",
            ),
            Pass::Terminals => (
                first_with(Fault::TerminalBesideOthers, self.form, grammar),
                "has a terminal beside other symbols",
            ),
            Pass::LongBodies => {
                (first_with(Fault::LongBody, Form::Chomsky, grammar), "is longer than two")
            }
            Pass::LeftRecursion | Pass::LeftCorners => {
                (left_recursive_rule(grammar), "leads to left recursion")
            }
            Pass::Substitution => (
                first_with(Fault::LeadingVariable, Form::Greibach, grammar),
                "begins with a variable",
            ),
        };
        Some((rule?, what))
    }
}

fn first_with(fault: Fault, form: Form, grammar: &Grammar) -> Option<usize> {
    form.faults(grammar).into_iter().find(|(found, _)| *found == fault).map(|(_, rules)| rules[0])
}

/// Strikes off the variables whose bodies all begin with terminals or struck variables. What is
/// left leads into a cycle.
pub(super) fn left_recursive_rule(grammar: &Grammar) -> Option<usize> {
    let mut is_open = vec![true; grammar.variable_count()];
    loop {
        let leads_on = |rule: &Rule| {
            rule.body
                .first()
                .and_then(|first| first.variable())
                .is_some_and(|first| is_open[first.index()])
        };
        let mut is_still_open = vec![false; grammar.variable_count()];
        for rule in grammar.rules.iter().filter(|rule| leads_on(rule)) {
            is_still_open[rule.head.index()] = true;
        }
        if is_still_open == is_open {
            return grammar.rules.iter().position(leads_on);
        }
        is_open = is_still_open;
    }
}
