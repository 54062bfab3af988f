//! The exercise of dividing a word into `uvwxy` so that it pumps.

use super::Judgement;
use crate::grammar::{Grammar, Symbol, Variable};
use crate::limit::Limit;
use crate::pumping::{Division, Lemma, Letters, Part};
use crate::say;
use crate::standing::{Bound, Standing};
use crate::text::{Text, Tone};
use crate::tree::{FormParser, Parser};
use crate::word::Word;

/// Where no repeating variable proves a division right, it is pumped up to this `i`.
const HIGHEST_EXPONENT: usize = 12;

/// As [`judge_division_in`], in the default letters.
#[deprecated = "use `judge_division_in`, with `Letters::default()`"]
pub fn judge_division(
    parser: &Parser,
    word: &Word,
    division: Division,
) -> Result<Judgement, Limit> {
    judge_division_in(parser, word, division, Letters::default())
}

/// Marks a division by whether `uvⁱwxⁱy` stays in the language. `word` must be in the language, and
/// the cuts within the word. `letters` are the names that messages use for the five parts.
pub fn judge_division_in(
    parser: &Parser,
    word: &Word,
    division: Division,
    letters: Letters,
) -> Result<Judgement, Limit> {
    if let Some(objection) = division.objection_in(word.len(), letters) {
        return Ok(Judgement::no_try(objection));
    }
    let grammar = parser.grammar();
    if let Some(variable) = repeating_variable(grammar, word, division) {
        return Ok(Judgement::right(proof_sentence(grammar, variable, word, division)));
    }
    let i = Text::variable("i");
    for times in 0..=HIGHEST_EXPONENT {
        let names = division.pumped(word.names(), times).into_iter().map(|(name, _)| name);
        let pumped = Word::from_names(names, grammar.terminals());
        if !parser.accepts(&pumped)? {
            return Ok(Judgement::wrong(say!(
                "With {} = {} it gives {}, which is not in the language.",
                i,
                times,
                division.show_pumped(word, times)
            )));
        }
    }
    let reason = say!(
        "Right for every {} up to {}. It is different from the proof's: no one variable repeats \
         in just this way.",
        i,
        HIGHEST_EXPONENT
    );
    Ok(Judgement::right(reason).resting_on(Standing::Checked(Bound::Exponent(HIGHEST_EXPONENT))))
}

/// An `A` with `S ⇒* uAy`, `A ⇒* vAx` and `A ⇒* w`. It proves that every `uvⁱwxⁱy` is derived.
fn repeating_variable(grammar: &Grammar, word: &Word, division: Division) -> Option<Variable> {
    let symbols: Vec<Symbol> =
        word.terminals().iter().flatten().map(|&terminal| terminal.into()).collect();
    let [u, v, w, x, y] =
        division.parts(word.len()).map(|range| symbols.get(range).unwrap_or_default());
    let parser = FormParser::new(grammar);
    grammar.used_variables().into_iter().find(|&variable| {
        let between =
            |left: &[Symbol], right: &[Symbol]| [left, &[variable.into()], right].concat();
        parser.derives(variable, w)
            && parser.derives(variable, &between(v, x))
            && parser.derives(grammar.start(), &between(u, y))
    })
}

/// Says how the repeating `variable` makes the division pump.
fn proof_sentence(grammar: &Grammar, variable: Variable, word: &Word, division: Division) -> Text {
    let name = grammar.show(variable).toned(Tone::Accent);
    let show_part =
        |part: Part| word.show_part(division.range(part, word.len())).toned(part.tone());
    // Beside the variable, an empty part needs no ε.
    let show_side = |part: Part| {
        let is_empty = division.range(part, word.len()).is_empty();
        if is_empty { Text::default() } else { show_part(part) }
    };
    let repeating = Text::formula(
        "{} ⇒* {}{}{}",
        vec![name.clone(), show_side(Part::V), name.clone(), show_side(Part::X)],
    );
    let ending = Text::formula("{} ⇒* {}", vec![name, show_part(Part::W)]);
    say!("Right, for every {}: here {}, and {}.", Text::variable("i"), repeating, ending)
}

/// As [`division_hints_in`], in the default letters.
#[deprecated = "use `division_hints_in`, with `Letters::default()`"]
pub fn division_hints(lemma: &Lemma) -> Vec<Text> {
    division_hints_in(lemma, Letters::default())
}

/// Hints from a nudge to the answer. There are none if no variable repeats on a path of the lemma's
/// tree.
pub fn division_hints_in(lemma: &Lemma, letters: Letters) -> Vec<Text> {
    let Some(tree) = lemma.tree() else { return Vec::new() };
    let Some(repeat) = lemma.repeats().first() else { return Vec::new() };
    let word = lemma.word();
    let variable = lemma.grammar().show_form(&tree.symbols(&[repeat.upper]));
    let Division([v_start, _, _, y_start]) = repeat.division;
    let equation = |part: Part| {
        let value = word.show_part(repeat.division.range(part, word.len())).toned(part.tone());
        Text::formula("{} = {}", vec![letters.show(part), value])
    };
    vec![
        say!("Draw a tree of the word, and find a variable that occurs twice on one path."),
        say!(
            "{} derives {}, and has another {} below it.",
            &variable,
            word.show_part(v_start..y_start),
            &variable
        ),
        say!("One answer is {}.", Text::list(Part::ALL.map(equation), "and")),
    ]
}
