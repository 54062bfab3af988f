//! The questions on a conversion. Any correct answer counts, whatever its names or order.

use super::marker::Marker;
use super::shape::Shape;
use super::variable_sets::Wanted;
use super::{Judgement, Mark, read_variables};
use crate::grammar::{Form, Grammar, Property, Rule, Variable};
use crate::normal_form::{Conversion, Event, Pass, Stage};
use crate::say;
use crate::text::{Text, Tone, counted};

/// The unit closures of so many variables are asked for.
const MOST_CLOSURES: usize = 8;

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
    /// The variables that derive some word.
    Generating,
    /// The variables that occur in some sentential form.
    Reachable,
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
    form: Form,
    may_drop_empty_word: bool,
}

impl Question {
    /// The questions on each pass that changes something.
    pub fn all(conversion: &Conversion) -> Vec<Question> {
        conversion.stages().iter().flat_map(|stage| Question::on_stage(conversion, stage)).collect()
    }

    /// Asks for the nullable, the generating and the reachable variables.
    pub fn on_variables(grammar: &Grammar) -> Vec<Question> {
        let question = |topic: Topic| Question {
            topic,
            before: grammar.clone(),
            after: grammar.clone(),
            form: Form::Chomsky,
            may_drop_empty_word: false,
        };
        [Topic::Nullable, Topic::Generating, Topic::Reachable].map(question).into()
    }

    /// The last of them, if there are any, asks for the grammar.
    pub(super) fn on_stage(conversion: &Conversion, stage: &Stage) -> Vec<Question> {
        if conversion.event(stage.steps.start) == Some(&Event::NothingToDo) {
            return Vec::new();
        }
        let mut topics = match stage.pass {
            Pass::EmptyRules => vec![Topic::Nullable],
            Pass::NonGenerating | Pass::Unreachable => vec![Topic::Useless(stage.pass)],
            _ => Vec::new(),
        };
        for event in
            stage.steps.clone().filter_map(|step| conversion.event(step)).take(MOST_CLOSURES)
        {
            if let Event::UnitClosure { variable, .. } = event {
                topics.push(Topic::UnitReachable(*variable));
            }
        }
        topics.push(Topic::Grammar(stage.pass));
        let after = conversion.grammar_after(stage.steps.end - 1);
        let question = |topic: Topic| Question {
            topic,
            before: stage.before.clone(),
            after: after.clone(),
            form: conversion.form_of(stage),
            may_drop_empty_word: conversion.drops_empty_word(),
        };
        topics.into_iter().map(question).collect()
    }

    /// The question, as it is put to the student.
    pub fn prompt(&self) -> Text {
        match self.topic {
            Topic::Nullable => say!("Which variables are nullable?"),
            Topic::Generating => say!("Which variables derive a word?"),
            Topic::Reachable => say!("Which variables can be reached from the start?"),
            Topic::UnitReachable(from) => say!(
                "Which other variables does {} derive by unit rules alone?",
                self.before.show(from).toned(Tone::Accent)
            ),
            Topic::Useless(Pass::Unreachable) => {
                say!("Which variables cannot be reached from the start?")
            }
            Topic::Useless(_) => say!("Which variables derive no word?"),
            Topic::Grammar(pass) => {
                let goal = match pass {
                    Pass::NewStart => "with a start variable that is in no body",
                    Pass::EmptyRules if self.may_drop_empty_word => {
                        "without ε-rules, giving up the empty word"
                    }
                    Pass::EmptyRules => "without ε-rules, except perhaps for the start",
                    Pass::UnitRules => "without unit rules",
                    Pass::NonGenerating => "without the variables that derive no word",
                    Pass::Unreachable => "without the unreachable variables",
                    Pass::Terminals if self.form == Form::Greibach => {
                        "so that terminals stand only in front"
                    }
                    Pass::Terminals => "so that terminals stand only alone",
                    Pass::LongBodies => "with no body longer than two",
                    Pass::LeftRecursion | Pass::LeftCorners => {
                        "without left recursion, adding no ε-rules"
                    }
                    Pass::Substitution if self.after.has_empty_rule() => {
                        "so that every body other than ε begins with a terminal"
                    }
                    Pass::Substitution => "so that every body begins with a terminal",
                };
                say!("Write the grammar {}.", goal)
            }
        }
    }

    fn wanted(&self) -> Option<Wanted> {
        match self.topic {
            Topic::Nullable => Some(Wanted::Having(Property::Nullable)),
            Topic::Generating => Some(Wanted::Having(Property::Generating)),
            Topic::Reachable => Some(Wanted::Having(Property::Reachable)),
            Topic::UnitReachable(from) => Some(Wanted::UnitReachable(from)),
            Topic::Useless(Pass::Unreachable) => Some(Wanted::Lacking(Property::Reachable)),
            Topic::Useless(_) => Some(Wanted::Lacking(Property::Generating)),
            Topic::Grammar(_) => None,
        }
    }

    /// The right variables, for a question that asks for some.
    pub fn variables(&self) -> Vec<Variable> {
        self.wanted().into_iter().flat_map(|wanted| wanted.members(&self.before)).collect()
    }

    /// The same, typeset.
    pub fn solution(&self) -> Text {
        Text::set(self.variables().into_iter().map(|variable| self.before.show(variable)))
    }

    /// Takes a list of variables or a grammar, as typed. A grammar is read with the symbols of the
    /// question, and its rules are compared with those of the pass. Where they differ, its
    /// words are compared up to a length that it names.
    pub fn judge(&self, answer: &str) -> Judgement {
        self.judge_and_read(answer).0
    }

    /// With the student's grammar, if one is asked for and it is right.
    pub(super) fn judge_and_read(&self, answer: &str) -> (Judgement, Option<Grammar>) {
        let Some(wanted) = self.wanted() else {
            let (pass, before, after) = (self.pass(), &self.before, &self.after);
            let shape = &Shape::new(pass, self.form, before, after);
            return Marker {
                pass,
                before,
                after,
                shape,
                may_drop_empty_word: self.may_drop_empty_word,
            }
            .mark(answer);
        };
        let judgement = match read_variables(answer, &self.before)
            .map(|named| wanted.slip(&self.before, &named))
        {
            Ok(None) => Judgement::right(say!("Right: {}.", self.solution())),
            Ok(Some(slip)) => Judgement::wrong(slip),
            Err(unreadable) => Judgement::no_try(unreadable),
        };
        (judgement, None)
    }

    /// From a nudge to the answer. Where a grammar is asked for, that answer is [`Question::after`]
    /// and not among them.
    pub fn hints(&self) -> Vec<Text> {
        match self.wanted() {
            Some(wanted) => wanted.hints(&self.before),
            None => vec![self.method().into(), self.extent()],
        }
    }

    fn method(&self) -> &'static str {
        match self.pass() {
            Pass::NewStart => "Add a new variable, whose one body is the old start variable.",
            Pass::EmptyRules => {
                "Add each body with every choice of its nullable variables left out. Then drop \
                 ε-rules."
            }
            Pass::UnitRules => {
                "Give each variable the other bodies of all that it derives by unit rules."
            }
            Pass::NonGenerating => {
                "Drop every rule that holds such a variable, as its head or in its body."
            }
            Pass::Unreachable => "Drop the rules of the variables that cannot be reached.",
            Pass::Terminals => {
                "Give a terminal a new variable that derives just it, and put that in its place."
            }
            Pass::LongBodies => {
                "Keep the first symbol of a long body, and give the rest to a new variable."
            }
            Pass::LeftRecursion | Pass::LeftCorners => {
                "Substitute until the recursion is direct. Then A → Aα | β becomes A → β | βZ and \
                 Z → α | αZ."
            }
            Pass::Substitution => {
                "Where a body begins with a variable, put each body of that variable in its place."
            }
        }
    }

    fn extent(&self) -> Text {
        let (before, after) = (&self.before, &self.after);
        let is_changed = |rule: &&Rule| !before.rules.contains(rule) || !after.rules.contains(rule);
        let changed: Vec<Variable> = before
            .rules
            .iter()
            .chain(&after.rules)
            .filter(is_changed)
            .map(|rule| rule.head)
            .collect();
        let mut heads = before.used_variables();
        heads.retain(|head| changed.contains(head));
        let size = counted(after.rules.len(), "rule", "rules");
        if heads.is_empty() {
            return say!(
                "The usual answer has {}, and leaves the old variables as they are.",
                size
            );
        }
        say!("The usual answer has {}, and changes those of {}.", size, before.show_list(heads))
    }

    /// The pass that it belongs to.
    pub fn pass(&self) -> Pass {
        match self.topic {
            Topic::Nullable => Pass::EmptyRules,
            Topic::Generating => Pass::NonGenerating,
            Topic::Reachable => Pass::Unreachable,
            Topic::UnitReachable(_) => Pass::UnitRules,
            Topic::Useless(pass) | Topic::Grammar(pass) => pass,
        }
    }

    /// How many answers are right as they stand; [`Score`](super::Score) counts first tries.
    /// `answer` gives what was typed for the question with a number.
    pub fn score<'a>(questions: &[Question], answer: impl Fn(usize) -> Option<&'a str>) -> Text {
        if questions.is_empty() {
            return say!(
                "No pass changes this grammar, so there is nothing to ask. Take another one."
            );
        }
        let is_right = |&number: &usize| {
            answer(number).is_some_and(|text| questions[number].judge(text).mark == Mark::Right)
        };
        let right = (0..questions.len()).filter(is_right).count();
        say!(
            "{} of your {} answers are right as they stand. Shown here is one correct result.",
            right,
            questions.len()
        )
    }
}
