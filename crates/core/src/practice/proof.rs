//! A pumping proof by the student: a word, and then an `i` for each case.
//!
//! The word is `z = uvwxy`, and a case is one way in which `vwx` can lie in it. An `i` *pumps out*
//! a division if `uvⁱwxⁱy` is not in the language. `letters` are the names that sentences use for
//! these parts.

use super::Judgement;
use crate::arithmetic::Linear;
use crate::language::Language;
use crate::pumping::{
    Argument, ArgumentStep, Attempt, BlockWord, Division, Exponents, Letters, Part, prove,
};
use crate::text::{Text, Tone};
use crate::{say, say_in};

/// One answer may name so many values for `i`.
const MOST_EXPONENTS: usize = 4;
const LARGEST_EXPONENT: i64 = 1_000;

/// Marks the student's choice of a word, and returns the proof with that word if it is right.
/// `model` is our own proof. If that first restricts the language to a regular set, the student's
/// proof does so too.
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
            // An argument that is no proof shows a division that stays in the language.
            let division = argument.sentence(ArgumentStep::Division(0), letters);
            let pumped = argument.sentence(ArgumentStep::Pump(0), letters);
            Judgement::wrong(say!("It is in the language. {} {}", division, pumped))
        }
        Err(obstacle) if obstacle.is_illegal_word() => Judgement::wrong(obstacle.reason(letters)),
        Err(obstacle) => {
            Judgement::undecided(say!("This word cannot be marked. {}", obstacle.reason(letters)))
        }
    };
    (judgement, None)
}

/// Hints for choosing the word, from a nudge to the answer.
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

/// Reads `2`, `i = 0 or 2` or `n + 2`. A value that is named twice counts once.
fn read_exponents(answer: &str) -> Option<Exponents> {
    let answer = answer.replace(" or ", ",").replace(" and ", ",").replace('−', "-");
    let mut exponents = Vec::new();
    for alternative in answer.split([',', ';']) {
        let value = alternative.split_once('=').map_or(alternative, |(_, value)| value);
        let exponent = read_exponent(value.trim())?;
        if !exponents.contains(&exponent) {
            exponents.push(exponent);
        }
        if exponents.len() > MOST_EXPONENTS {
            return None;
        }
    }
    Some(Exponents::new(exponents))
}

/// Reads a number or a linear term in `n`, which may have any name.
fn read_exponent(written: &str) -> Option<Linear> {
    let (slope, constant) = match written.parse::<u32>() {
        Ok(constant) => (0, constant.into()),
        Err(_) => {
            // The reader of words knows such terms, as the lengths of blocks.
            let word = BlockWord::read(&format!("a^({written})")).ok()?;
            let [length] = word.lengths()[..] else { return None };
            length
        }
    };
    Some(Linear::new(vec![slope], constant))
}

/// Whether the value is small enough to pump with. A value that the proof takes always is.
fn is_in_range(times: &Linear, proofs_values: &Exponents) -> bool {
    let is_small = times.factor(0) <= LARGEST_EXPONENT && times.constant.abs() <= LARGEST_EXPONENT;
    is_small || proofs_values.values().contains(times)
}

/// The first of these values that pumps out every division of the case by itself.
fn sufficient_value(argument: &Argument, case: usize, exponents: &Exponents) -> Option<Exponents> {
    let mut singles = exponents.values().iter().map(|times| Exponents::new(vec![times.clone()]));
    singles.find(|single| argument.is_refuted_by(case, single))
}

/// Of several values, all but one that the case can do without. `None` if it needs each.
fn with_one_fewer(argument: &Argument, case: usize, exponents: &Exponents) -> Option<Exponents> {
    if !exponents.are_several() {
        return None;
    }
    for place in (0..exponents.values().len()).rev() {
        let mut values = exponents.values().to_vec();
        values.remove(place);
        let fewer = Exponents::new(values);
        if argument.is_refuted_by(case, &fewer) {
            return Some(fewer);
        }
    }
    None
}

/// The values that the proof takes for the case, without those that it does not need.
fn needed_values(argument: &Argument, case: usize) -> Exponents {
    let mut exponents = argument.exponents_of(case).clone();
    if !exponents.are_several() {
        return exponents;
    }
    if let Some(single) = sufficient_value(argument, case, &exponents) {
        return single;
    }
    while let Some(fewer) = with_one_fewer(argument, case, &exponents) {
        exponents = fewer;
    }
    exponents
}

/// Why the answer names a value too many, if it does. The sentence is the same whether or not a
/// right value is among those named, so a list of guesses finds nothing out.
fn surplus(
    argument: &Argument,
    case: usize,
    exponents: &Exponents,
    letters: Letters,
) -> Option<Text> {
    if exponents.values().iter().any(|times| times.value() == Some(1)) {
        return Some(say_in!(
            letters,
            "$i$ = 1 never helps: it gives $z$ itself, and $z$ is in the language."
        ));
    }
    if !exponents.are_several() {
        return None;
    }
    let is_one_enough = sufficient_value(argument, case, argument.exponents_of(case)).is_some()
        || sufficient_value(argument, case, exponents).is_some();
    if is_one_enough {
        return Some(say_in!(
            letters,
            "Give just one value of $i$. In this case, there is one value that pumps out every \
             division."
        ));
    }
    with_one_fewer(argument, case, exponents)?;
    Some(say_in!(
        letters,
        "This case can do without one of your values of $i$. Give only the values that it needs."
    ))
}

/// Marks the student's `i` for a case. It is right if it pumps out every division of the case, for
/// every large `n`. Several values are right only if the case needs each of them, and none of the
/// proof's own values is enough. Each division then needs only one of them.
pub fn judge_exponent(
    argument: &Argument,
    case: usize,
    answer: &str,
    letters: Letters,
) -> Judgement {
    let are_in_range = |exponents: &Exponents| {
        exponents.values().iter().all(|times| is_in_range(times, argument.exponents_of(case)))
    };
    let Some(exponents) = read_exponents(answer).filter(are_in_range) else {
        let advice =
            say_in!(letters, "Write $i$ as one number from 0 to {}.", LARGEST_EXPONENT as usize);
        return Judgement::no_try(advice);
    };
    if let Some(reason) = surplus(argument, case, &exponents, letters) {
        return Judgement::wrong(reason);
    }
    match argument.attempt(case, &exponents) {
        Ok(Attempt::Refutes) => {
            let why = argument.reason_for(case, &exponents, letters);
            let shown = exponents.show(letters);
            Judgement::right(say_in!(letters, "Right: $i$ = {} will do. {}", shown, why))
        }
        Ok(Attempt::Counterexample { n, division }) => {
            Judgement::wrong(counterexample(argument.z(), n, division, &exponents, letters))
        }
        Ok(Attempt::Undecided) | Err(_) => Judgement::undecided(say_in!(
            letters,
            "This $i$ cannot be marked for every $n$. Try a small number."
        )),
    }
}

/// Shows that this division of `z`, for this `n`, stays in the language with the first exponent.
fn counterexample(
    z: &BlockWord,
    n: usize,
    division: Division,
    exponents: &Exponents,
    letters: Letters,
) -> Text {
    let Some(word) = z.at(n) else {
        return say_in!(
            letters,
            "For $n$ = {}, some division of this case stays in the language.",
            n
        );
    };
    let word: Vec<char> = word.chars().collect();
    let show_part =
        |part: Part| BlockWord::spelling(&word[division.range(part, word.len())]).show(letters);
    let times = exponents.first().substitute(&[Linear::of(n as i64)]).constant as usize;
    let pumped: Vec<char> =
        division.pumped(&word, times).into_iter().map(|(letter, _)| letter).collect();
    let others = if exponents.are_several() { ", and so are the others" } else { "" };
    say_in!(
        letters,
        "For $n$ = {}, take $v$ = {} and $x$ = {}. Then {} = {} is still in the language{}.",
        n,
        show_part(Part::V),
        show_part(Part::X),
        letters.pumped(times),
        BlockWord::spelling(&pumped).show(letters).toned(Tone::No),
        others
    )
}

/// Hints for choosing `i` in this case, from a nudge to the answer.
pub fn exponent_hints(argument: &Argument, case: usize, letters: Letters) -> Vec<Text> {
    let mut answer = argument.sentence(ArgumentStep::Pump(case), letters);
    let needed = needed_values(argument, case);
    if needed != *argument.exponents_of(case) {
        answer.push(say_in!(letters, " It is enough to take $i$ = {}.", needed.show(letters)));
    }
    vec![
        say!(
            "Which blocks can change in this case, and which cannot? Would more of those letters \
             break the condition, or fewer?"
        ),
        answer,
    ]
}

/// A right `i` for this case, as it is typed.
#[doc(hidden)]
pub fn exponent_solution(argument: &Argument, case: usize, letters: Letters) -> String {
    needed_values(argument, case).print(letters)
}
