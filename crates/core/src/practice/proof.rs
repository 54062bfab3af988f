//! A pumping proof by the student: a word, and then an `i` for each case.

use super::Judgement;
use crate::arithmetic::Linear;
use crate::language::Language;
use crate::pumping::{Argument, ArgumentStep, Attempt, BlockWord, Exponents, Letters, Part, prove};
use crate::text::{Text, Tone};
use crate::{say, say_in};

const MOST_EXPONENTS: usize = 4;
const LARGEST_EXPONENT: i64 = 1_000;

/// Marks a word for the proof that `model` gives with its own. A right one comes with its proof.
pub fn judge_word(
    language: &Language,
    model: &Argument,
    answer: &str,
    letters: Letters,
) -> (Judgement, Option<Argument>) {
    let z = match BlockWord::read(answer) {
        Ok(z) => z,
        Err(unreadable) => return (Judgement::no_try(unreadable), None),
    };
    let judgement = match prove(language, Some(&z), model.restriction()) {
        Ok(argument) if argument.is_proof() => {
            let praise =
                say_in!(letters, "Right: every division of {} can be pumped out.", z.show(letters));
            return (Judgement::right(praise), Some(argument));
        }
        Ok(argument) => {
            let [division, pumped] = [ArgumentStep::Division(0), ArgumentStep::Pump(0)]
                .map(|step| argument.sentence(step, letters));
            Judgement::wrong(say!("It is in the language. {} {}", division, pumped))
        }
        Err(obstacle) if obstacle.is_illegal_word() => Judgement::wrong(obstacle.reason(letters)),
        Err(obstacle) => {
            Judgement::no_try(say!("This word cannot be marked. {}", obstacle.reason(letters)))
        }
    };
    (judgement, None)
}

/// From a nudge to the answer.
pub fn word_hints(model: &Argument, letters: Letters) -> Vec<Text> {
    let shape = model.z().shape().into_iter().map(|letter| Text::terminal(&letter.to_string()));
    vec![
        say_in!(
            letters,
            "Take a word that only just meets the condition, with blocks so long that $vwx$ \
             cannot reach all that must change together."
        ),
        say!("Try blocks of these letters, in this order: {}.", Text::join(shape, ", ")),
        say!("One answer is {}.", model.z().show(letters)),
    ]
}

/// `2`, `i = 0 or 2`, `n + 2`.
fn read_exponents(answer: &str) -> Option<Exponents> {
    let answer = answer.replace(" or ", ",").replace('−', "-");
    let mut exponents = Vec::new();
    for written in answer.split(',').map(|own| own.rsplit('=').next().unwrap_or(own).trim()) {
        let (slope, constant) = match written.parse::<u32>() {
            Ok(constant) => (0, constant.into()),
            Err(_) => match BlockWord::read(&format!("a^({written})")).ok()?.lengths()[..] {
                [only] => only,
                _ => return None,
            },
        };
        exponents.push(
            (slope.max(constant.abs()) <= LARGEST_EXPONENT)
                .then(|| Linear::new(vec![slope], constant))?,
        );
    }
    (exponents.len() <= MOST_EXPONENTS).then_some(Exponents(exponents))
}

/// Right if the `i` pumps out every division of the case, for every large `n`. Of several, one must
/// do so.
pub fn judge_exponent(
    argument: &Argument,
    case: usize,
    answer: &str,
    letters: Letters,
) -> Judgement {
    let Some(exponents) = read_exponents(answer) else {
        let advice = say_in!(
            letters,
            "Write $i$ as a number, like 0 or 2, and at most {}.",
            LARGEST_EXPONENT as usize
        );
        return Judgement::no_try(advice);
    };
    let (n, division) = match argument.attempt(case, &exponents) {
        Ok(Attempt::Refutes) => {
            let why = argument.reason_for(case, &exponents, letters);
            return Judgement::right(say_in!(
                letters,
                "Right: $i$ = {} will do. {}",
                exponents.show(letters),
                why
            ));
        }
        Ok(Attempt::Stays(n, division)) => (n, division),
        Ok(Attempt::Undecided) | Err(_) => {
            return Judgement::no_try(say_in!(
                letters,
                "This $i$ cannot be marked for every $n$. Try a small number."
            ));
        }
    };
    let Some(z) = argument.z().at(n).map(|word| word.chars().collect::<Vec<char>>()) else {
        return Judgement::wrong(say_in!(
            letters,
            "For $n$ = {}, some division of this case stays in the language.",
            n
        ));
    };
    let [v, x] = [Part::V, Part::X]
        .map(|part| BlockWord::spelling(&z[division.range(part, z.len())]).show(letters));
    let times = exponents.0[0].at(&[Linear::of(n as i64)]).constant as usize;
    let pumped: Vec<char> =
        division.pumped(&z, times).into_iter().map(|(letter, _)| letter).collect();
    Judgement::wrong(say_in!(
        letters,
        "For $n$ = {}, take $v$ = {} and $x$ = {}. Then {} = {} is still in the language{}.",
        n,
        v,
        x,
        letters.pumped(times),
        BlockWord::spelling(&pumped).show(letters).toned(Tone::No),
        if exponents.0.len() > 1 { ", and so are the others" } else { "" }
    ))
}

/// From a nudge to the answer.
pub fn exponent_hints(argument: &Argument, case: usize, letters: Letters) -> Vec<Text> {
    vec![
        say!(
            "Which blocks can change in this case, and which cannot? Would more of those letters \
             break the condition, or fewer?"
        ),
        argument.sentence(ArgumentStep::Pump(case), letters),
    ]
}
