//! The Dyck check, and Chomsky–Schützenberger on a word.

use crate::coverage::Coverage;
use crate::{grammar, oracle, random, word};
use cflab_core::closure::{Bracket, BracketStep, BracketTrace, Brackets, Nesting};
use cflab_core::grammar::CnfGrammar;
use cflab_core::normal_form::{Normalised, Style};

/// Cancels neighbouring partners until none are left.
fn cancels_out(mut string: Vec<Bracket>) -> bool {
    while let Some(at) =
        string.windows(2).position(|pair| pair[0].opens && pair[1] == pair[0].partner())
    {
        string.drain(at..at + 2);
    }
    string.is_empty()
}

#[test]
fn a_string_is_balanced_exactly_if_it_cancels_out() {
    let brackets: Vec<Bracket> =
        Brackets::of(&CnfGrammar::new(grammar("S -> a")).unwrap()).all().collect();
    for digits in oracle::all_words("0123", 6) {
        let string: Vec<Bracket> =
            digits.bytes().map(|digit| brackets[usize::from(digit - b'0')]).collect();
        assert_eq!(Nesting::of(&string).is_balanced(), cancels_out(string), "{digits}");
    }
}

#[test]
fn a_words_string_is_nested_meets_the_conditions_and_erases_to_it() {
    let mut coverage = Coverage::default();
    for seed in 0..100 {
        let given = grammar(&random::grammar_text(seed));
        let (normalised, words) =
            (Normalised::new(&given, Style::Compact).unwrap(), oracle::words(&given, 4));
        for text in oracle::all_words("ab", 4) {
            let trace =
                BracketTrace::new(normalised.grammar().clone(), word(&text, &given)).unwrap();
            assert_eq!(trace.tree().is_some(), words.contains(&text));
            assert_eq!(
                trace.phases().iter().map(|phase| phase.steps).sum::<u64>() + 1,
                trace.steps().len() as u64
            );
            if trace.tree().is_none() {
                continue;
            }
            assert!(cancels_out(trace.string().to_vec()));
            let image = |letter| {
                trace.brackets().image(trace.string()[trace.keeper(letter).unwrap()]).unwrap()
            };
            assert_eq!(
                (0..text.len()).map(|letter| given.name(image(letter))).collect::<String>(),
                text
            );
            assert_eq!(trace.keeper(text.len()), None);
            for position in 0..trace.string().len() {
                let said = trace.sentence(BracketStep::Check(position)).to_string();
                let opens = trace.string()[position].opens;
                coverage.assert_claim(&said, &[(" opens, ", &|| opens), (" closes ", &|| !opens)]);
                coverage.assert_claim(
                    &said,
                    &[
                        ("it may come first", &|| position == 0),
                        ("it may follow", &|| position > 0),
                    ],
                );
                assert!(!said.contains("not"), "{said}");
                assert_eq!(
                    said.contains("Nothing is left open"),
                    position + 1 == trace.string().len()
                );
            }
        }
    }
    coverage.assert_complete();
}
