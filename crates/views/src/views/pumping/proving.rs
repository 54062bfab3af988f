//! A proof by the student: the word, and then an `i` for each of its cases.

use super::argument::{Scene, argument};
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
use cflab_core::text::Phase;
use cflab_core::{say, say_in};

/// The mark of each answer so far. There are questions on cases only once the word is right.
struct Marks {
    own: Option<Kept<Argument>>,
    judgements: Vec<Option<Judgement>>,
}

fn marks(cx: &Context, model: &Kept<Argument>, letters: Letters) -> Result<Marks, Refusal> {
    let Some(answer) = cx.settings.answers.get(0) else {
        return Ok(Marks { own: None, judgements: vec![None] });
    };
    let marked = cx.cache.keep(
        (cx.language()?, model.clone(), answer.to_owned(), letters),
        |(language, model, answer, letters)| {
            let (judgement, own) = judge_word(language, model, answer, *letters);
            (judgement, own.map(Kept::new))
        },
    );
    let (mut judgements, own) = (vec![Some(marked.0.clone())], marked.1.clone());
    if let Some(own) = &own {
        let of_cases = cx.cache.keep(
            (own.clone(), cx.settings.answers.clone(), letters),
            |(own, answers, letters)| {
                let judge =
                    |case: usize| Some(judge_exponent(own, case, answers.get(case + 1)?, *letters));
                (0..own.case_count()).map(judge).collect::<Vec<Option<Judgement>>>()
            },
        );
        judgements.extend_from_slice(&of_cases);
    }
    Ok(Marks { own, judgements })
}

pub fn frame(cx: &Context, options: &Options) -> Outcome {
    let letters = options.letters();
    let model = argument(cx, "")?
        .map_err(|obstacle| Refusal::new(obstacle.conclusion(letters).sentence()))?;
    if !model.is_proof() {
        return Err(Refusal::new(
            "No pumping proof was found for this language, so there is none to practise.",
        ));
    }
    let Marks { own, judgements } = marks(cx, &model, letters)?;
    let mut phases = vec![Phase::new("Word", 1)];
    phases.extend((1..judgements.len()).map(|case| Phase::new(format!("Case {case}"), 1)));
    let question = cx.step(&phases);
    let judgement = judgements.get(question).and_then(Option::as_ref);
    let step = match question.checked_sub(1) {
        _ if own.is_none() => ArgumentStep::Suppose,
        None => ArgumentStep::Word,
        Some(_) if question == judgements.len() => ArgumentStep::Window,
        Some(case) => ArgumentStep::Division(case),
    };
    let argument = own.as_ref().unwrap_or(&model);
    let (picture, _) = Scene { argument, letters, step }.picture(options);
    let frame = Frame {
        step: question as u64,
        phases,
        marks: Marked::all(&judgements),
        panes: vec![Pane::new(picture)],
        ..Frame::default()
    };
    if question == judgements.len() {
        let is_done = judgements.iter().all(|own| own.as_ref().is_some_and(Judgement::is_right));
        let mut sentence = practice::score(cx, judgements.iter().map(Option::as_ref));
        if is_done {
            sentence = say!("{} {}", argument.conclusion(letters).sentence(), sentence);
        }
        // The last answer leads here at once, and its reason has not been seen.
        let last = judgements.last().and_then(Option::as_ref).filter(|own| own.is_right());
        let cards = Vec::from_iter(
            last.map(|own| Card::new("Your last answer", vec![practice::feedback(own).into()])),
        );
        return Ok(Frame { sentence, cards, ..frame });
    }
    let (label, prompt, hints) = match question.checked_sub(1) {
        None => (
            format!("{}, like a^{n} b^(2{n}+1)", letters.word(), n = letters.constant()),
            say_in!(
                letters,
                "Choose a word $z$ of {}, as a pattern in $n$, in which no division can be pumped.",
                model.language_name()
            ),
            word_hints(&model, letters),
        ),
        Some(case) => (
            "i".to_owned(),
            say_in!(
                letters,
                "{} Which $i$ pumps every such division out of {}?",
                argument.case_heading(case, letters),
                model.language_name()
            ),
            exponent_hints(argument, case, letters),
        ),
    };
    let mut lines = Vec::from_iter(
        question.checked_sub(1).map(|case| Line::from(argument.case_heading(case, letters))),
    );
    lines.push(AnswerBox::new(cx, question, "").line(&label));
    if question > 0 && argument.has_several_exponents(question - 1) {
        lines.push(Line::aside("If no one value does, name several, like 0 or 2."));
    }
    lines.extend(practice::onward(question, judgements.len(), judgement));
    let show_all = Action::set(Setting::Hints(hints.len()));
    let hints = Hints::new(cx, question, judgement, hints);
    // A lecturer asks the class, and has only Next to show the answer with.
    let reveals = cx.settings.is_presenting && judgement.is_none() && !hints.shows_answer;
    lines.extend(hints.lines);
    let previous = question.checked_sub(1).and_then(|before| judgements[before].as_ref());
    Ok(Frame {
        sentence: practice::sentence(previous, judgement, prompt),
        onward: reveals.then_some(show_all),
        is_answer_right: practice::outcome(judgement),
        cards: vec![Card::new(if question == 0 { "Your word" } else { "Your exponent" }, lines)],
        ..frame
    })
}
