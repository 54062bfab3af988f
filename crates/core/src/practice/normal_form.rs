//! Converting a grammar by hand. Any correct answer counts, whatever its names or order.

use super::{Judgement, Mark, read_variables};
use crate::grammar::{Fault, Form, Grammar, Marking, Property, Variable};
use crate::language::Comparison;
use crate::normal_form::{Conversion, Event, Pass};
use crate::notation::read_grammar;
use crate::order::IntoSet;
use crate::say;
use crate::text::{Text, Tone};
use crate::word::Word;
use std::collections::BTreeSet;

/// An answer's words are compared with the right ones up to this length.
const CHECKED_LENGTH: usize = 10;

/// What a question asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Topic {
    /// The variables that derive ε.
    Nullable,
    /// The other variables that this one derives by unit rules alone.
    UnitReachable(Variable),
    /// The variables that this pass finds useless.
    Useless(Pass),
    /// The whole grammar after this pass.
    Grammar(Pass),
}

/// A question on one pass of a conversion.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Question {
    /// What is asked for.
    pub topic: Topic,
    /// The grammar that it is about.
    pub before: Grammar,
    /// One right result of the pass.
    pub after: Grammar,
    variables: BTreeSet<Variable>,
    form: Form,
    may_drop_empty_word: bool,
}

impl Question {
    /// The questions on each pass that changes something.
    pub fn all(conversion: &Conversion) -> Vec<Question> {
        let mut questions = Vec::new();
        for stage in
            conversion.stages().iter().filter(|stage| conversion.event(stage.steps.start) != Some(&Event::NothingToDo))
        {
            let (before, after) = (&stage.before, conversion.grammar_after(stage.steps.end - 1));
            let mut ask = |topic: Topic, variables: BTreeSet<Variable>| {
                let (form, may_drop_empty_word) = (conversion.form_of(stage), conversion.drops_empty_word());
                questions.push(Question {
                    topic,
                    before: before.clone(),
                    after: after.clone(),
                    variables,
                    form,
                    may_drop_empty_word,
                });
            };
            let having = |property: Property, wanted: bool| {
                let marking = Marking::new(before, property);
                before.used_variables().into_iter().filter(|&variable| marking.has(variable) == wanted).into_set()
            };
            match stage.pass {
                Pass::EmptyRules => ask(Topic::Nullable, having(Property::Nullable, true)),
                Pass::NonGenerating => ask(Topic::Useless(stage.pass), having(Property::Generating, false)),
                Pass::Unreachable => ask(Topic::Useless(stage.pass), having(Property::Reachable, false)),
                _ => {}
            }
            for event in stage.steps.clone().filter_map(|step| conversion.event(step)).take(8) {
                if let Event::UnitClosure { variable, reaches } = event {
                    ask(Topic::UnitReachable(*variable), reaches.iter().copied().into_set());
                }
            }
            ask(Topic::Grammar(stage.pass), BTreeSet::new());
        }
        questions
    }

    /// The question, as it is put to the student.
    pub fn prompt(&self) -> Text {
        match self.topic {
            Topic::Nullable => say!("Which variables are nullable?"),
            Topic::UnitReachable(from) => say!(
                "Which other variables does {} derive by unit rules alone?",
                self.before.show(from).toned(Tone::Accent)
            ),
            Topic::Useless(Pass::Unreachable) => say!("Which variables cannot be reached from the start?"),
            Topic::Useless(_) => say!("Which variables derive no word?"),
            Topic::Grammar(pass) => {
                let goal = match pass {
                    Pass::NewStart => "with a start variable that is in no body",
                    Pass::EmptyRules => "without ε-rules, except perhaps for the start",
                    Pass::UnitRules => "without unit rules",
                    Pass::NonGenerating => "without the variables that derive no word",
                    Pass::Unreachable => "without the unreachable variables",
                    Pass::Terminals if self.form == Form::Greibach => "so that terminals stand only in front",
                    Pass::Terminals => "so that terminals stand only alone",
                    Pass::LongBodies => "with no body longer than two",
                    Pass::LeftRecursion | Pass::LeftCorners => "without left recursion, adding no ε-rules",
                    Pass::Substitution if self.after.has_empty_rule() => {
                        "so that every body other than ε begins with a terminal"
                    }
                    Pass::Substitution => "so that every body begins with a terminal",
                };
                say!("Write the grammar {}.", goal)
            }
        }
    }

    /// The right variables, for a question that asks for some.
    pub fn solution(&self) -> Text {
        Text::set(self.variables.iter().map(|&variable| self.before.show(variable)))
    }

    /// Takes a list of variables or a grammar, as typed. A grammar's words are compared up to length 10 only.
    pub fn judge(&self, answer: &str) -> Judgement {
        let judged = if let Topic::Grammar(pass) = self.topic {
            self.judge_grammar(pass, answer)
        } else {
            self.judge_variables(answer)
        };
        judged.map_or_else(Judgement::wrong, Judgement::right)
    }

    /// The pass that it belongs to.
    pub fn pass(&self) -> Pass {
        match self.topic {
            Topic::Nullable => Pass::EmptyRules,
            Topic::UnitReachable(_) => Pass::UnitRules,
            Topic::Useless(pass) | Topic::Grammar(pass) => pass,
        }
    }

    /// What is said after the last question. `answer` gives what was typed for the question with a number.
    pub fn score<'a>(questions: &[Question], answer: impl Fn(usize) -> Option<&'a str>) -> Text {
        if questions.is_empty() {
            return say!("No pass changes this grammar, so there is nothing to ask. Take another one.");
        }
        let is_right =
            |&number: &usize| answer(number).is_some_and(|text| questions[number].judge(text).mark == Mark::Right);
        let right = (0..questions.len()).filter(is_right).count();
        say!("{} of your {} answers are right as they stand. Shown here is one correct result.", right, questions.len())
    }

    fn judge_variables(&self, answer: &str) -> Result<Text, Text> {
        let mut named = read_variables(answer, &self.before)?;
        // Books differ on whether a variable reaches itself.
        named.retain(|&variable| self.topic != Topic::UnitReachable(variable));
        let shown = |variable: &Variable| self.before.show(*variable).toned(Tone::No);
        let (why_not, why) = match self.topic {
            Topic::Nullable => {
                ("no body of it consists of nullable variables only", "look for a body of nullable variables only")
            }
            Topic::UnitReachable(_) => ("no chain of unit rules leads to it", "follow the unit rules further"),
            Topic::Useless(Pass::Unreachable) => (
                "it occurs in a body of a reachable variable",
                "follow the bodies from the start, and see what is left",
            ),
            _ => (
                "it has a body of terminals and generating variables",
                "mark those that do derive a word, and see what is left",
            ),
        };
        match (named.difference(&self.variables).next(), self.variables.difference(&named).count()) {
            (Some(extra), _) if self.topic == Topic::Useless(Pass::Unreachable) && *extra == self.before.start => {
                Err(say!("{} is not one of them: every derivation begins with it.", shown(extra)))
            }
            (Some(extra), _) => Err(say!("{} is not one of them: {}.", shown(extra), why_not)),
            (None, 0) => Ok(say!("Right: {}.", self.solution())),
            (None, missing) => {
                Err(say!("{} still missing: {}.", crate::text::counted(missing, "variable is", "variables are"), why))
            }
        }
    }

    fn judge_grammar(&self, pass: Pass, answer: &str) -> Result<Text, Text> {
        let reading = read_grammar(answer);
        let said = reading.report.diagnostics.first().map(ToString::to_string);
        let written = reading.value.ok_or_else(|| Text::from(said.clone().unwrap_or_default()))?;
        // What this pass achieves, and what earlier ones had achieved.
        let goals = Pass::CHOMSKY.into_iter().filter(|&goal| {
            goal == pass
                || goal != Pass::NewStart
                    && (goal == Pass::EmptyRules || Pass::CHOMSKY.contains(&pass))
                    && [&self.before, &self.after].iter().all(|own| self.breach(goal, own).is_none())
        });
        if let Some((rule, what)) = goals.chain([pass]).find_map(|goal| self.breach(goal, &written)) {
            return Err(say!("{} {}.", written.show_rule(&written.rules[rule]).toned(Tone::No), what));
        }
        let mut comparison = Comparison::of_grammars(&self.before, &written);
        let levels: Vec<_> = (0..=CHECKED_LENGTH).map_while(|_| comparison.next_length().ok()).collect();
        for level in levels.iter().filter(|level| level.length > 0 || !self.may_drop_empty_word) {
            let shown = |names: &Vec<String>| Word::from_names(names, written.terminals()).show().toned(Tone::No);
            let note = said.as_ref().map(|said| format!(" {said}")).unwrap_or_default();
            match &level.only_in {
                [Some(lost), _] => {
                    return Err(say!("The shape is right, but the word {} is lost.{}", shown(lost), note));
                }
                [_, Some(gained)] => {
                    return Err(say!("The shape is right, but the word {} is gained.{}", shown(gained), note));
                }
                _ => {}
            }
        }
        let differs_in_empty_word = levels.first().is_some_and(|level| !level.agrees());
        Ok(say!(
            "Right: the shape is as asked, and the words{} are the same up to length {}.",
            if differs_in_empty_word { " other than ε" } else { "" },
            levels.len().saturating_sub(1)
        ))
    }

    /// A rule of `grammar` that this pass would not have left, and what is wrong with it.
    fn breach(&self, pass: Pass, grammar: &Grammar) -> Option<(usize, &'static str)> {
        let faulty = |form: Form, fault: Fault| {
            form.faults(grammar).into_iter().find(|found| found.0 == fault).map(|found| found.1[0])
        };
        let first = |is_wrong: &dyn Fn(&crate::grammar::Rule) -> bool| grammar.rules.iter().position(is_wrong);
        let lacking = |property: Property| {
            let marking = Marking::new(grammar, property);
            first(&|rule| !rule.variables().chain([rule.head]).all(|variable| marking.has(variable)))
        };
        let (rule, what) = match pass {
            Pass::NewStart => {
                (first(&|rule| rule.body.contains(&grammar.start.into())), "has the start variable in its body")
            }
            Pass::EmptyRules => (first(&|rule| rule.body.is_empty() && rule.head != grammar.start), "is an ε-rule"),
            Pass::UnitRules => (faulty(Form::Chomsky, Fault::UnitRule), "is a unit rule"),
            Pass::NonGenerating => (lacking(Property::Generating), "holds a variable that derives no word"),
            Pass::Unreachable => (lacking(Property::Reachable), "cannot be reached"),
            Pass::Terminals if self.form == Form::Greibach => {
                (faulty(self.form, Fault::LaterTerminal), "has a terminal after its first symbol")
            }
            Pass::Terminals => (faulty(self.form, Fault::TerminalBesideOthers), "has a terminal beside other symbols"),
            Pass::LongBodies => (faulty(self.form, Fault::LongBody), "is longer than two"),
            Pass::LeftRecursion | Pass::LeftCorners => (left_recursive_rule(grammar), "leads to left recursion"),
            Pass::Substitution => (faulty(Form::Greibach, Fault::LeadingVariable), "begins with a variable"),
        };
        let rule = rule.or_else(|| {
            faulty(Form::Chomsky, Fault::EmptyRule)
                .filter(|_| pass == Pass::EmptyRules && faulty_start_is_avoidable(&self.after))
        });
        Some((rule?, what))
    }
}

/// Whether the right answer does without an ε-rule on a start variable that occurs in a body.
fn faulty_start_is_avoidable(right: &Grammar) -> bool {
    Form::Chomsky.faults(right).iter().all(|fault| fault.0 != Fault::EmptyRule)
}

/// Strikes off the variables whose bodies all begin with terminals or struck variables. What is left leads into a cycle.
fn left_recursive_rule(grammar: &Grammar) -> Option<usize> {
    let mut open: BTreeSet<Variable> = grammar.variables().into_set();
    loop {
        let leads_on = |rule: &crate::grammar::Rule| {
            rule.body.first().and_then(|first| first.variable()).is_some_and(|first| open.contains(&first))
        };
        let still: BTreeSet<Variable> =
            grammar.rules.iter().filter(|rule| leads_on(rule)).map(|rule| rule.head).into_set();
        if still == open {
            return grammar.rules.iter().position(leads_on);
        }
        open = still;
    }
}
