use crate::coverage::Coverage;
use crate::{grammar, oracle, random, word};
use cflab_core::cyk::{Step, Trace};
use cflab_core::normal_form::{Convention, Conversion};

#[test]
fn the_account_of_a_rejected_word_is_true() {
    let mut coverage = Coverage::default();
    let mut ties = 0;
    for seed in 0..250 {
        let given = grammar(&random::grammar_text(seed));
        let normal = Conversion::chomsky(&given, &Convention::default()).unwrap().result().clone();
        let words = oracle::words(&given, 4);
        let parsing: oracle::Words =
            normal.variables().flat_map(|head| oracle::words_of(&normal, head, 4)).collect();
        for sample in
            oracle::all_words("ab", 4).iter().skip(1).filter(|sample| !words.contains(*sample))
        {
            let trace = Trace::new(normal.clone(), word(sample, &normal)).unwrap();
            let sentence = trace.sentence(Step::Account).to_string();
            let inside: Vec<&String> = words.iter().filter(|part| sample.contains(*part)).collect();
            let most = inside.iter().map(|part| part.len()).max();
            let longest: Vec<&&String> =
                inside.iter().filter(|part| Some(part.len()) == most).collect();
            coverage.case("no part", longest.is_empty());
            coverage.case("only ε", most == Some(0));
            coverage.case("one longest part", longest.len() == 1 && most > Some(0));
            let is_true = match longest[..] {
                [] => sentence.ends_with("derives no part of it."),
                [only] if only.is_empty() => sentence.ends_with("derives no non-empty part of it."),
                [only] => {
                    sentence.ends_with(&format!("Its longest part in the language is {only}."))
                }
                _ => {
                    ties += 1;
                    let claim =
                        |part| format!("One of its longest parts in the language is {part}.");
                    longest.iter().any(|part| sentence.ends_with(&claim(part)))
                }
            };
            assert!(is_true, "seed {seed}, {sample}: {sentence}");

            let parts = trace.account().parts;
            let parses = |start: usize, end: usize| parsing.contains(&sample[start..end]);
            let last_symbol_is_in_no_word = || {
                let (cause, _) = sentence.split_once('.').unwrap();
                let symbol = cause.chars().last().unwrap();
                sample.contains(symbol) && words.iter().all(|word| !word.contains(symbol))
            };
            let only_the_parts_parse = || {
                parts.iter().all(|part| parses(part.start, part.end))
                    && parts.windows(2).all(|pair| !parses(pair[0].start, pair[1].end))
            };
            let has_foreign_symbol = || word(sample, &normal).first_foreign().is_some();
            coverage.assert_claim(
                &sentence,
                &[
                    ("is not a terminal", &has_foreign_symbol),
                    ("No word of the language holds the symbol", &last_symbol_is_in_no_word),
                    ("the whole word, but the start variable", &|| parses(0, sample.len())),
                    ("no rule joins them", &only_the_parts_parse),
                ],
            );
        }
    }
    assert!(ties > 20);
    coverage.assert_complete();
}
