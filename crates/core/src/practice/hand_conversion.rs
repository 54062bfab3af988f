//! A whole conversion by hand. Each question goes on from the student's own last grammar.

use super::normal_form::passes_of;
use super::{Judgement, Question};
use crate::grammar::{Form, Grammar};
use crate::limit::Limit;
use crate::normal_form::{Convention, Conversion, EmptyWord, Pass, Stage};

/// The questions of a conversion, and the marks of the answers so far.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct HandConversion {
    /// In order. After a right answer the next question starts from the student's grammar, and
    /// after a missing or wrong one from the algorithm's own result.
    pub questions: Vec<Question>,
    /// For each question, the mark of its answer if it has one.
    pub judgements: Vec<Option<Judgement>>,
    /// The grammar after the last pass.
    pub result: Grammar,
}

impl HandConversion {
    /// Puts the questions and marks the answers. `conversion` is the algorithm's own, made by
    /// `convention`. `answer(k)` gives what was typed for question `k`.
    pub fn new<'a>(
        conversion: &Conversion,
        convention: &Convention,
        answer: impl Fn(usize) -> Option<&'a str>,
    ) -> HandConversion {
        let mut conversion = conversion.clone();
        let mut convention = convention.clone();
        let mut asked = Asked { whole_way: passes_of(&conversion), ..Asked::default() };
        let mut stages_done = 0;
        while let Some(stage) = conversion.stages().get(stages_done) {
            stages_done += 1;
            let Some(written) = asked.ask_about(&conversion, stage, &answer) else { continue };
            // The rest of the way is worked out anew from the student's grammar. Should that pass a
            // limit, the questions go on as before.
            let passes_done = asked.passes();
            let form = conversion.form();
            let rest = remaining_convention(&convention, form, stages_done, &passes_done);
            if let Ok(resumed) = resume(&written, form, &rest, &passes_done) {
                asked.whole_way.extend(passes_of(&resumed));
                conversion = resumed;
                convention = rest;
                stages_done = 0;
            }
        }
        let Asked { questions, judgements, .. } = asked;
        HandConversion { questions, judgements, result: conversion.result().clone() }
    }
}

/// The questions so far, and for each the mark of its answer if it has one.
#[derive(Default)]
struct Asked {
    /// The passes of the algorithm's own conversion, and of those that were worked out anew.
    whole_way: Vec<Pass>,
    questions: Vec<Question>,
    judgements: Vec<Option<Judgement>>,
}

impl Asked {
    /// Adds the questions on a stage. Returns the student's grammar, if that is right but differs
    /// from the stage's result.
    fn ask_about<'a>(
        &mut self,
        conversion: &Conversion,
        stage: &Stage,
        answer: impl Fn(usize) -> Option<&'a str>,
    ) -> Option<Grammar> {
        let mut different_grammar = None;
        for question in Question::on_stage(conversion, stage, &self.whole_way) {
            // When a conversion to Greibach normal form is worked out anew, it begins again with
            // passes that are done. One that was asked about and changes nothing is skipped.
            let is_repeated = conversion.form() == Form::Greibach
                && question.before.same_as(&question.after)
                && self.questions.iter().any(|earlier| earlier.topic == question.topic);
            if is_repeated {
                continue;
            }
            if let Some(text) = answer(self.questions.len()) {
                let (judgement, written) = question.judge_and_read(text);
                self.judgements.push(Some(judgement));
                different_grammar = written.filter(|written| !written.same_as(&question.after));
            } else {
                self.judgements.push(None);
            }
            self.questions.push(question);
        }
        different_grammar
    }

    fn passes(&self) -> Vec<Pass> {
        self.questions.iter().map(Question::pass).collect()
    }
}

/// What is left of a convention after so many of its stages. `passes_done` are all passes that were
/// asked about.
fn remaining_convention(
    convention: &Convention,
    form: Form,
    stages_done: usize,
    passes_done: &[Pass],
) -> Convention {
    let mut rest = convention.clone();
    // Once ε is provided for, it must neither get another new start nor be dropped again.
    let has_new_start =
        passes_done.contains(&Pass::NewStart) && rest.empty_word == EmptyWord::KeepOnNewStart;
    if has_new_start || passes_done.contains(&Pass::EmptyRules) {
        rest.empty_word = EmptyWord::Keep;
    }
    // Only towards Chomsky normal form is there one stage for each of the convention's passes.
    if form == Form::Chomsky {
        rest.passes.drain(..stages_done);
    }
    rest
}

/// The rest of the way from the student's grammar to the normal form. Left recursion is not removed
/// a second time.
fn resume(
    grammar: &Grammar,
    form: Form,
    convention: &Convention,
    passes_done: &[Pass],
) -> Result<Conversion, Limit> {
    if form == Form::Chomsky {
        Conversion::chomsky(grammar, convention)
    } else if passes_done.contains(&Pass::LeftRecursion) || passes_done.contains(&Pass::LeftCorners)
    {
        Conversion::greibach_by_substituting(grammar, convention)
    } else {
        Conversion::greibach(grammar, convention)
    }
}
