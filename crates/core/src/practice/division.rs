//! Finding a division that pumps.

use super::Judgement;
use crate::grammar::{Grammar, Symbol, Variable};
use crate::limit::Limit;
use crate::pumping::{Division, Lemma, Letters, Part};
use crate::say;
use crate::text::{Text, Tone};
use crate::tree::{FormParser, Parser};
use crate::word::Word;

/// Where no variable vouches for a division, it is pumped up to this i.
const HIGHEST_EXPONENT: usize = 12;

/// Whether `uvⁱwxⁱy` stays in the language. `word` must be in it, and the cuts within the word.
pub fn judge_division(
    parser: &Parser,
    word: &Word,
    division: Division,
) -> Result<Judgement, Limit> {
    judge_division_in(parser, word, division, Letters::default())
}

/// The same, in a course's letters.
pub fn judge_division_in(
    parser: &Parser,
    word: &Word,
    division: Division,
    letters: Letters,
) -> Result<Judgement, Limit> {
    if let Some(objection) = division.objection_in(word.len(), letters) {
        return Ok(Judgement::no_try(objection));
    }
    let (grammar, i) = (parser.grammar(), Text::variable("i"));
    if let Some(variable) = repeating_variable(grammar, word, division) {
        let name = grammar.show(variable).toned(Tone::Accent);
        let part = |part: Part| match division.range(part, word.len()) {
            range if range.is_empty() && part != Part::W => Text::default(),
            range => word.show_part(range).toned(part.tone()),
        };
        let around = Text::formula(
            "{} ⇒* {}{}{}",
            vec![name.clone(), part(Part::V), name.clone(), part(Part::X)],
        );
        let inner = Text::formula("{} ⇒* {}", vec![name, part(Part::W)]);
        return Ok(Judgement::right(say!(
            "Right, for every {}: here {}, and {}.",
            i,
            around,
            inner
        )));
    }
    for times in 0..=HIGHEST_EXPONENT {
        let names = division.pumped(word.names(), times).into_iter().map(|(name, _)| name);
        if !parser.accepts(&Word::from_names(names, grammar.terminals()))? {
            let pumped = division.show_pumped(word, times);
            return Ok(Judgement::wrong(say!(
                "With {} = {} it gives {}, which is not in the language.",
                i,
                times,
                pumped
            )));
        }
    }
    Ok(Judgement::right(say!(
        "Right for every {} up to {}. It is different from the proof's: no one variable repeats \
         in just this way.",
        i,
        HIGHEST_EXPONENT
    )))
}

/// An `A` with `S ⇒* uAy`, `A ⇒* vAx` and `A ⇒* w`.
fn repeating_variable(grammar: &Grammar, word: &Word, division: Division) -> Option<Variable> {
    let symbols: Vec<Symbol> =
        word.terminals().iter().flatten().map(|&terminal| terminal.into()).collect();
    let [u, v, w, x, y] =
        division.parts(word.len()).map(|range| symbols.get(range).unwrap_or_default());
    let parser = FormParser::new(grammar);
    grammar.used_variables().into_iter().find(|&variable| {
        parser.derives(variable, w)
            && parser.derives(variable, &[v, &[variable.into()], x].concat())
            && parser.derives(grammar.start(), &[u, &[variable.into()], y].concat())
    })
}

/// From a nudge to the answer. There are none if the lemma's tree has no repeat.
pub fn division_hints(lemma: &Lemma) -> Vec<Text> {
    division_hints_in(lemma, Letters::default())
}

/// The same, in a course's letters.
pub fn division_hints_in(lemma: &Lemma, letters: Letters) -> Vec<Text> {
    let (Some(tree), Some(repeat)) = (lemma.tree(), lemma.repeats().first()) else {
        return Vec::new();
    };
    let (word, variable) =
        (lemma.word(), lemma.grammar().show_form(&tree.symbols(&[repeat.upper])));
    let [v, _, _, y] = repeat.division.0;
    let equation = |part: Part| {
        let value = word.show_part(repeat.division.range(part, word.len())).toned(part.tone());
        Text::formula("{} = {}", vec![letters.show(part), value])
    };
    vec![
        say!("Draw a tree of the word, and find a variable that occurs twice on one path."),
        say!(
            "{} derives {}, and has another {} below it.",
            &variable,
            word.show_part(v..y),
            &variable
        ),
        say!("One answer is {}.", Text::list(Part::ALL.map(equation), "and")),
    ]
}
