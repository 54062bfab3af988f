//! A whole conversion by hand. Each question goes on from the student's own last grammar.

use super::{Judgement, Question};
use crate::grammar::{Form, Grammar};
use crate::limit::Limit;
use crate::normal_form::{Convention, Conversion, EmptyWord, Pass};

/// The questions of a conversion, and the marks of the answers so far.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct HandConversion {
    /// After an answer that is missing or wrong, they go on from the pass's own result.
    pub questions: Vec<Question>,
    /// For each question, the mark of its answer if it has one.
    pub judgements: Vec<Option<Judgement>>,
    /// The grammar after the last pass.
    pub result: Grammar,
}

impl HandConversion {
    /// `conversion` was made by `convention`. `answer` gives what was typed for the question with a
    /// number.
    pub fn new<'a>(
        conversion: &Conversion,
        convention: &Convention,
        answer: impl Fn(usize) -> Option<&'a str>,
    ) -> HandConversion {
        let (mut questions, mut judgements) = (Vec::<Question>::new(), Vec::new());
        let (mut conversion, mut convention) = (conversion.clone(), convention.clone());
        let mut place = 0;
        while let Some(stage) = conversion.stages().get(place) {
            place += 1;
            let mut own = None;
            for question in Question::on_stage(&conversion, stage) {
                let is_repeated = conversion.form() == Form::Greibach
                    && question.before.same_as(&question.after)
                    && questions.iter().any(|earlier| earlier.topic == question.topic);
                if is_repeated {
                    continue;
                }
                let (judgement, written) =
                    answer(questions.len()).map(|text| question.judge_and_read(text)).unzip();
                own = written.flatten().filter(|written| !written.same_as(&question.after));
                questions.push(question);
                judgements.push(judgement);
            }
            let done: Vec<Pass> = questions.iter().map(Question::pass).collect();
            if let Some(own) = own
                && let Ok(resumed) = resume(&own, conversion.form(), &convention, place, &done)
            {
                (conversion, convention) = resumed;
                place = 0;
            }
        }
        HandConversion { questions, judgements, result: conversion.result().clone() }
    }
}

/// Converts `grammar` by what is left of a convention after so many stages. `done` are all passes
/// that were asked for.
fn resume(
    grammar: &Grammar,
    form: Form,
    convention: &Convention,
    stages: usize,
    done: &[Pass],
) -> Result<(Conversion, Convention), Limit> {
    let mut rest = convention.clone();
    let has_new_start =
        done.contains(&Pass::NewStart) && rest.empty_word == EmptyWord::KeepOnNewStart;
    if has_new_start || done.contains(&Pass::EmptyRules) {
        rest.empty_word = EmptyWord::Keep;
    }
    let conversion = if form == Form::Chomsky {
        rest.passes.drain(..stages);
        Conversion::chomsky(grammar, &rest)?
    } else if done.contains(&Pass::LeftRecursion) || done.contains(&Pass::LeftCorners) {
        Conversion::greibach_by_substituting(grammar, &rest)?
    } else {
        Conversion::greibach(grammar, &rest)?
    };
    Ok((conversion, rest))
}
