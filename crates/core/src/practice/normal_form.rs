//! The questions on a conversion. Any correct answer counts, whatever its names or order.

use super::marker::Marker;
use super::shape::{EmptyStart, Shape};
use super::variable_sets::Wanted;
use super::words::Compared;
use super::{Judgement, read_variables};
use crate::grammar::{Form, Grammar, Marking, Property, Variable};
use crate::normal_form::{Conversion, Event, Pass, Stage};
use crate::say;
use crate::text::{Text, Tone, counted};
use std::collections::BTreeSet;

/// For at most so many variables it is asked what they derive by unit rules alone.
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
    /// The form that the pass works towards.
    form: Form,
    may_drop_empty_word: bool,
    /// The passes that will not run after this one, so that an answer must not undo their work.
    finished: Vec<Pass>,
}

/// The passes whose aims the result of a conversion has.
pub(super) fn passes_of(conversion: &Conversion) -> Vec<Pass> {
    let mut passes: Vec<Pass> = conversion.stages().iter().map(|stage| stage.pass).collect();
    // The way to Greibach normal form leaves this out if the grammar has no need of it.
    if conversion.form() == Form::Greibach {
        passes.push(Pass::EmptyRules);
    }
    passes
}

impl Question {
    /// The questions on each pass that changes something.
    pub fn all(conversion: &Conversion) -> Vec<Question> {
        let passes = passes_of(conversion);
        let stages = conversion.stages().iter();
        stages.flat_map(|stage| Question::on_stage(conversion, stage, &passes)).collect()
    }

    /// Asks for the nullable, the generating and the reachable variables.
    pub fn on_variables(grammar: &Grammar) -> Vec<Question> {
        let question = |topic: Topic| Question {
            topic,
            before: grammar.clone(),
            after: grammar.clone(),
            form: Form::Chomsky,
            may_drop_empty_word: false,
            finished: Vec::new(),
        };
        [Topic::Nullable, Topic::Generating, Topic::Reachable].map(question).into()
    }

    /// The questions on one stage. The last, if there are any, asks for the grammar. `passes` are
    /// those of the whole way, of which `conversion` may be only the rest.
    pub(super) fn on_stage(
        conversion: &Conversion,
        stage: &Stage,
        passes: &[Pass],
    ) -> Vec<Question> {
        if conversion.event(stage.steps.start) == Some(&Event::NothingToDo) {
            return Vec::new();
        }
        let mut topics = match stage.pass {
            Pass::EmptyRules => vec![Topic::Nullable],
            Pass::NonGenerating | Pass::Unreachable => vec![Topic::Useless(stage.pass)],
            _ => Vec::new(),
        };
        // A stage finds its unit closures first, one a step.
        for step in stage.steps.clone().take(MOST_CLOSURES) {
            if let Some(Event::UnitClosure { variable, .. }) = conversion.event(step) {
                topics.push(Topic::UnitReachable(*variable));
            }
        }
        topics.push(Topic::Grammar(stage.pass));
        let after = conversion.grammar_after(stage.steps.end - 1);
        let mut finished = passes.to_vec();
        // Terminals come last in Greibach normal form, even where nothing had to be substituted.
        if stage.pass == Pass::Terminals {
            finished.push(Pass::Substitution);
        }
        for later in conversion.stages() {
            if later.steps.start >= stage.steps.start {
                finished.retain(|&pass| pass != later.pass);
            }
        }
        let question = |topic: Topic| Question {
            topic,
            before: stage.before.clone(),
            after: after.clone(),
            form: conversion.form_of(stage),
            may_drop_empty_word: conversion.drops_empty_word(),
            finished: finished.clone(),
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
            Topic::Grammar(pass) => say!("Write the grammar {}.", self.goal(pass)),
        }
    }

    /// What the pass is to achieve, to follow the words “Write the grammar”.
    fn goal(&self, pass: Pass) -> &'static str {
        match pass {
            Pass::NewStart => "with a start variable that is in no body",
            Pass::EmptyRules if self.may_drop_empty_word => {
                "without ε-rules, giving up the empty word"
            }
            Pass::EmptyRules if self.needs_new_start() => {
                "without ε-rules, except for a start variable that is in no body"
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
            Pass::LeftRecursion | Pass::LeftCorners => "without left recursion, adding no ε-rules",
            Pass::Substitution if self.after.has_empty_rule() => {
                "so that every body other than ε begins with a terminal"
            }
            Pass::Substitution => "so that every body begins with a terminal",
        }
    }

    fn empty_start(&self) -> EmptyStart {
        EmptyStart::new(&self.after)
    }

    /// Whether the start derives ε, but cannot have the ε-rule because it is in a body.
    fn needs_new_start(&self) -> bool {
        self.empty_start() == EmptyStart::IfInNoBody
            && self.before.start_occurs_in_body()
            && Marking::new(&self.before, Property::Nullable).has(self.before.start)
    }

    /// The set of variables that is asked for; `None` if a grammar is.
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
        match self.wanted() {
            Some(wanted) => Vec::from_iter(wanted.members(&self.before)),
            None => Vec::new(),
        }
    }

    /// The set of those [variables](Question::variables), typeset.
    pub fn solution(&self) -> Text {
        Text::set(self.variables().into_iter().map(|variable| self.before.show(variable)))
    }

    /// Marks a list of variables or a grammar, as typed. A grammar is read with the symbols of the
    /// question, and its rules are compared with those of the pass. Where they differ, the words
    /// are compared up to a length that the judgement names.
    pub fn judge(&self, answer: &str) -> Judgement {
        let (judgement, _) = self.judge_and_read(answer);
        judgement
    }

    /// As [`Question::judge`], and also returns the student's grammar, if one is asked for and it
    /// is right.
    pub(super) fn judge_and_read(&self, answer: &str) -> (Judgement, Option<Grammar>) {
        match self.wanted() {
            Some(wanted) => (self.judge_variables(wanted, answer), None),
            None => self.marker().mark(answer),
        }
    }

    fn judge_variables(&self, wanted: Wanted, answer: &str) -> Judgement {
        let named = match read_variables(answer, &self.before) {
            Ok(named) => named,
            Err(unreadable) => return Judgement::no_try(unreadable),
        };
        match wanted.slip(&self.before, &named) {
            Some(slip) => Judgement::wrong(slip),
            None => Judgement::right(say!("Right: {}.", self.solution())),
        }
    }

    fn marker(&self) -> Marker<'_> {
        let pass = self.pass();
        let shape = Shape::new(pass, self.form, self.empty_start()).keeping(
            &self.finished,
            &self.before,
            &self.after,
        );
        let compared =
            if self.may_drop_empty_word { Compared::NonEmptyWords } else { Compared::AllWords };
        Marker { pass, before: &self.before, after: &self.after, shape, compared }
    }

    /// Hints from a nudge to the answer. Where a grammar is asked for, they stop short of the
    /// answer, which is [`Question::after`].
    pub fn hints(&self) -> Vec<Text> {
        match self.wanted() {
            Some(wanted) => wanted.hints(&self.before),
            None => vec![self.method_hint().into(), self.size_hint()],
        }
    }

    fn method_hint(&self) -> &'static str {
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

    /// How many rules the usual answer has, and whose rules it changes.
    fn size_hint(&self) -> Text {
        let Question { before, after, .. } = self;
        let removed = before.rules.iter().filter(|rule| !after.rules.contains(rule));
        let added = after.rules.iter().filter(|rule| !before.rules.contains(rule));
        let changed: BTreeSet<Variable> = removed.chain(added).map(|rule| rule.head).collect();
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

    /// Says how many answers are right as they stand; [`Score`](super::Score) counts first tries.
    /// `answer(k)` gives what was typed for question `k`.
    pub fn score<'a>(questions: &[Question], answer: impl Fn(usize) -> Option<&'a str>) -> Text {
        if questions.is_empty() {
            return say!(
                "No pass changes this grammar, so there is nothing to ask. Take another one."
            );
        }
        let is_right = |&number: &usize| {
            answer(number).is_some_and(|text| questions[number].judge(text).is_right())
        };
        let right = (0..questions.len()).filter(is_right).count();
        say!(
            "{} of your {} answers are right as they stand. Shown here is one correct result.",
            right,
            questions.len()
        )
    }
}
