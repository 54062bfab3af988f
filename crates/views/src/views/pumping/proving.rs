//! A proof by the student. Question 0 asks for the word, and question `k + 1` for the `i` of case
//! `k`. The step after the last question gives the score.

use super::argument::argument;
use super::argument_scene::Scene;
use super::options::Options;
use crate::cache::Kept;
use crate::frame::marks::Marked;
use crate::frame::refusal::{Outcome, Refusal};
use crate::frame::{Card, Frame, Line, Pane};
use crate::inputs::action::Action;
use crate::inputs::settings::Setting;
use crate::views::common::practice::{self, AnswerBox, Hints};
use crate::views::interface::Context;
use cflab_core::practice::{Judgement, exponent_hints, judge_exponent, judge_word, word_hints};
use cflab_core::pumping::{Argument, ArgumentStep, Letters};
use cflab_core::text::{Phase, Text};
use cflab_core::{say, say_in};

const WORD_QUESTION: usize = 0;
const FIRST_CASE_QUESTION: usize = 1;

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let letters = options.letters();
    let attempt = Attempt::new(cx, model_proof(cx, letters)?, letters)?;
    let question_count = attempt.judgements.len();
    let mut phases = vec![Phase::new("Word", 1)];
    phases.extend((1..question_count).map(|case| Phase::new(format!("Case {case}"), 1)));
    let number = cx.step(&phases);

    let scene = Scene { argument: attempt.proof(), letters, step: attempt.pictured_step(number) };
    let frame = if number == question_count {
        attempt.score_frame(cx)
    } else {
        attempt.question_frame(cx, number)
    };
    Ok(Frame {
        step: number as u64,
        phases,
        marks: Marked::all(&attempt.judgements),
        panes: vec![Pane::new(scene.illustration(options).picture)],
        ..frame
    })
}

/// The proof on a word that the computer finds.
fn model_proof(cx: &Context, letters: Letters) -> Result<Kept<Argument>, Refusal> {
    match argument(cx, "")? {
        Ok(argument) if argument.is_proof() => Ok(argument),
        Ok(_) => Err(Refusal::new(
            "No pumping proof was found for this language, so there is none to practise.",
        )),
        Err(obstacle) => Err(Refusal::new(obstacle.conclusion(letters).sentence())),
    }
}

/// The student's answers so far, marked.
struct Attempt {
    /// The computer's own proof, on which the hints for the word are based.
    model: Kept<Argument>,
    /// The proof on the student's word, once that is right. Only then are there questions on cases.
    students_proof: Option<Kept<Argument>>,
    /// One for each question.
    judgements: Vec<Option<Judgement>>,
    letters: Letters,
}

/// What a question shows, besides the picture.
struct Question {
    title: &'static str,
    prompt: Text,
    /// The answer box, with any lines around it.
    lines: Vec<Line>,
    hints: Vec<Text>,
}

impl Attempt {
    fn new(cx: &Context, model: Kept<Argument>, letters: Letters) -> Result<Attempt, Refusal> {
        let Some(word) = cx.settings.answers.get(WORD_QUESTION) else {
            return Ok(Attempt { model, students_proof: None, judgements: vec![None], letters });
        };
        let key = (cx.language()?, model.clone(), word.to_owned(), letters);
        let marked_word = cx.cache.keep(key, |(language, model, word, letters)| {
            let (judgement, proof) = judge_word(language, model, word, *letters);
            (judgement, proof.map(Kept::new))
        });
        let (word_judgement, students_proof) = (*marked_word).clone();
        let mut judgements = vec![Some(word_judgement)];
        if let Some(proof) = &students_proof {
            judgements.extend_from_slice(&judge_cases(cx, proof, letters));
        }
        Ok(Attempt { model, students_proof, judgements, letters })
    }

    fn proof(&self) -> &Argument {
        self.students_proof.as_ref().unwrap_or(&self.model)
    }

    /// The step of the proof whose picture goes with the question `number`, or with the score after
    /// the last. Without a right word only the lemma is pictured, so that the model's word stays
    /// hidden.
    fn pictured_step(&self, number: usize) -> ArgumentStep {
        if self.students_proof.is_none() {
            ArgumentStep::Suppose
        } else if number == WORD_QUESTION {
            ArgumentStep::Word
        } else if number == self.judgements.len() {
            ArgumentStep::Window
        } else {
            ArgumentStep::Division(number - FIRST_CASE_QUESTION)
        }
    }

    fn word_question(&self, answer: &AnswerBox) -> Question {
        let letters = self.letters;
        let label = format!("{}, like a^{n} b^(2{n}+1)", letters.word(), n = letters.constant());
        let prompt = say_in!(
            letters,
            "Choose a word $z$ of {}, as a pattern in $n$, in which no division can be pumped.",
            self.model.language_name()
        );
        let hints = word_hints(&self.model, letters);
        Question { title: "Your word", prompt, lines: vec![answer.short_field(&label)], hints }
    }

    fn case_question(&self, case: usize, answer: &AnswerBox) -> Question {
        let letters = self.letters;
        let heading = self.proof().case_heading(case, letters);
        let prompt = say_in!(
            letters,
            "{} Which $i$ pumps every such division out of {}?",
            &heading,
            self.model.language_name()
        );
        let mut lines = vec![Line::from(heading), answer.short_field("i")];
        if self.proof().has_several_exponents(case) {
            lines.push(Line::aside("If no one value does, name several, like 0 or 2."));
        }
        let hints = exponent_hints(self.proof(), case, letters);
        Question { title: "Your exponent", prompt, lines, hints }
    }

    fn question_frame(&self, cx: &Context, number: usize) -> Frame {
        let answer = AnswerBox::new(cx, number, "");
        let question = if number == WORD_QUESTION {
            self.word_question(&answer)
        } else {
            self.case_question(number - FIRST_CASE_QUESTION, &answer)
        };
        let judgement = self.judgements[number].as_ref();
        let previous = number.checked_sub(1).and_then(|before| self.judgements[before].as_ref());

        let show_all_hints = Action::set(Setting::Hints(question.hints.len()));
        let hints = Hints::new(cx, number, judgement, question.hints);
        // A lecturer asks the class, and has only Next to show the answer with.
        let next_reveals = cx.settings.is_presenting && judgement.is_none() && !hints.shows_answer;
        let mut lines = question.lines;
        lines.extend(practice::onward(number, self.judgements.len(), judgement));
        lines.extend(hints.lines);
        Frame {
            sentence: practice::sentence(previous, judgement, question.prompt),
            onward: next_reveals.then_some(show_all_hints),
            is_answer_right: practice::is_answer_right(judgement),
            cards: vec![Card::new(question.title, lines)],
            ..Frame::default()
        }
    }

    fn score_frame(&self, cx: &Context) -> Frame {
        let judgements = || self.judgements.iter().map(Option::as_ref);
        let mut sentence = practice::score(cx, judgements());
        if judgements().all(|judgement| judgement.is_some_and(Judgement::is_right)) {
            sentence = say!("{} {}", self.proof().conclusion(self.letters).sentence(), sentence);
        }
        // A right last answer leads here at once, and its reason has not been seen.
        let mut cards = Vec::new();
        if let Some(Some(last)) = self.judgements.last()
            && last.is_right()
        {
            cards.push(Card::new("Your last answer", [Line::from(practice::feedback(last))]));
        }
        Frame { sentence, cards, ..Frame::default() }
    }
}

/// For each case of a proof, the mark of the student's `i`, if there is one.
fn judge_cases(
    cx: &Context,
    proof: &Kept<Argument>,
    letters: Letters,
) -> Kept<Vec<Option<Judgement>>> {
    let key = (proof.clone(), cx.settings.answers.clone(), letters);
    cx.cache.keep(key, |(proof, answers, letters)| {
        let judge = |case: usize| {
            let answer = answers.get(FIRST_CASE_QUESTION + case)?;
            Some(judge_exponent(proof, case, answer, *letters))
        };
        (0..proof.case_count()).map(judge).collect()
    })
}
