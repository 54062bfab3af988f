//! Why a word is rejected, against brute force.

use crate::coverage::Coverage;
use crate::{grammar, oracle, random, word};
use cflab_core::tree::Parser;

#[test]
fn the_variable_that_is_blamed_does_not_derive_its_part_and_the_forced_rules_lead_to_it() {
    let mut coverage = Coverage::default();
    for seed in 0..150 {
        let given = grammar(&random::grammar_text(seed));
        let (parser, words) = (Parser::new(&given), oracle::tree_counts(&given, 4, usize::MAX, 1));
        for text in oracle::all_words("ab", 4) {
            let rejection = parser.rejection(&word(&text, &given)).unwrap();
            assert_eq!(rejection.is_none(), words[given.start().index()].contains_key(&text));
            let Some(rejection) = rejection else { continue };
            assert!(!words[rejection.variable.index()].contains_key(&text[rejection.part.clone()]));
            coverage.case("forced rules", !rejection.forced.is_empty());
            let mut form = vec![given.start().into()];
            for &rule in &rejection.forced {
                let at = form
                    .iter()
                    .position(|&symbol| symbol == given.rules()[rule].head.into())
                    .unwrap();
                form.splice(at..=at, given.rules()[rule].body.iter().copied());
            }
            let (before, after) = (&text[..rejection.part.start], &text[rejection.part.end..]);
            assert_eq!(
                oracle::spelled(&given, &form),
                format!("{before}{}{after}", given.name(rejection.variable))
            );
            assert_eq!(
                rejection.reasons.len(),
                given.rules_by_head()[rejection.variable.index()].len()
            );
        }
    }
    coverage.assert_complete();
}

#[test]
fn a_rejection_speaks_of_the_rules_as_they_were_written() {
    let told = |text: &str, rejected: &str| {
        let given = grammar(text);
        Parser::new(&given)
            .rejection(&word(rejected, &given))
            .unwrap()
            .unwrap()
            .sentence
            .to_string()
    };
    assert_eq!(
        told("S -> aSb | bSa | ε", "abba"),
        "No rule of S gives abba: S → aSb ends in b; S → bSa begins with b; S → ε gives only ε."
    );
    assert_eq!(
        told("S -> aSb | c", "aaccbb"),
        "Only S → aSb fits the word's ends. After 2 such steps, that leaves cc to S. No rule \
         gives that: S → aSb begins with a; S → c gives only c."
    );
    assert_eq!(
        told("S -> AB; A -> aA | a; B -> b", "aabb"),
        "No rule of S gives aabb: S → AB lets A take a or aa of aabb, but B cannot take the rest."
    );
    assert_eq!(
        told("S -> AB; A -> a; B -> b", "ba"),
        "No rule of S gives ba: S → AB fails as A derives no beginning of ba."
    );
}
