//! A proof by the student: a word, and then an `i` for each case.

use super::argument::restriction;
use super::argument_scene::Scene;
use super::options::Options;
use crate::cache::Kept;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Pane};
use crate::inputs::action::Action;
use crate::inputs::settings::Setting;
use crate::views::common::quiz::{Quiz, feedback};
use crate::views::interface::Context;
use cflab_core::pumping::{ArgumentStep, Letters};
use cflab_core::say;
use cflab_core::text::Phase;
use cflab_problems::kinds::{ProofQuestions, PumpingProof};
use cflab_problems::{Posed, Questions};

pub fn pose(cx: &Context, options: &Options) -> Result<Kept<Posed<PumpingProof>>, Refusal> {
    let language = cx.language()?;
    let restriction = restriction(cx, &language)?;
    let key = (language, restriction, options.letters());
    Ok(cx.cache.try_keep(key, |(language, restriction, letters)| {
        PumpingProof::new(language, restriction.as_deref(), *letters).map(Posed::new)
    })?)
}

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let letters = options.letters();
    let questions = pose(cx, options)?.questions(&cx.settings.answers)?;
    let quiz = Quiz::new(cx, &*questions);
    let mut phases = vec![Phase::new("Word", 1)];
    phases.extend((1..quiz.count()).map(|case| Phase::new(format!("Case {case}"), 1)));
    let number = cx.step(&phases);

    let scene =
        Scene { argument: questions.proof(), letters, step: pictured_step(&questions, number) };
    let frame = if number < quiz.count() {
        question_frame(cx, &questions, number, letters)
    } else {
        score_frame(quiz, &questions, letters)
    };
    Ok(Frame {
        step: number as u64,
        phases,
        panes: vec![Pane::new(scene.illustration(options).picture)],
        ..frame
    })
}

/// The step of the proof whose picture goes with the question `number`, or with the score after the
/// last. Without a right word only the lemma is pictured, so that the computer's word stays hidden.
fn pictured_step(questions: &ProofQuestions, number: usize) -> ArgumentStep {
    if !questions.has_right_word() {
        return ArgumentStep::Suppose;
    }
    match ProofQuestions::case_of(number) {
        None => ArgumentStep::Word,
        Some(case) if case < questions.proof().case_count() => ArgumentStep::Division(case),
        Some(_) => ArgumentStep::Window,
    }
}

fn question_frame(
    cx: &Context,
    questions: &ProofQuestions,
    number: usize,
    letters: Letters,
) -> Frame {
    let quiz = Quiz::new(cx, questions);
    let mut card = answer_card(quiz, questions, number, letters);
    let hints = quiz.hints(number);
    // A lecturer asks the class, and has only Next to show the answer with.
    let mut onward = None;
    if cx.settings.is_presenting && !quiz.mark(number).is_answered() && !hints.shows_answer {
        onward = Some(Action::set(Setting::Hints(questions.hints(number).len())));
    }
    card.lines.extend(quiz.onward(number));
    card.lines.extend(hints.lines);
    let sentence = quiz.sentence_after_previous(number);
    Frame { sentence, onward, cards: vec![card], ..Frame::default() }
}

/// The box for the answer, with any lines around it.
fn answer_card(quiz: Quiz, questions: &ProofQuestions, number: usize, letters: Letters) -> Card {
    let answer = quiz.answer_box(number);
    let Some(case) = ProofQuestions::case_of(number) else {
        let label = format!("{}, like a^{n} b^(2{n}+1)", letters.word(), n = letters.constant());
        return Card::new("Your word", [answer.short_field(&label)]);
    };
    let proof = questions.proof();
    let mut lines = vec![Line::from(proof.case_heading(case, letters)), answer.short_field("i")];
    if proof.has_several_exponents(case) {
        lines.push(Line::aside("If no one value does, name several, like 0 or 2."));
    }
    Card::new("Your exponent", lines)
}

fn score_frame(quiz: Quiz, questions: &ProofQuestions, letters: Letters) -> Frame {
    let mut sentence = quiz.score();
    if quiz.is_all_right() {
        sentence = say!("{} {}", questions.proof().conclusion(letters).sentence(), sentence);
    }
    // A right last answer leads here at once, and its reason has not been seen.
    let mut cards = Vec::new();
    if let Some(last) = questions.marks().last()
        && last.is_right()
    {
        cards.push(Card::new("Your last answer", [Line::from(feedback(last))]));
    }
    Frame { sentence, cards, ..Frame::default() }
}
