use crate::{grammar, oracle, random, word};
use cflab_core::cyk::{Step, Trace};
use cflab_core::normal_form::{Convention, Conversion};

#[test]
fn the_account_of_a_rejected_word_is_true() {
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
            if let Some(rest) = sentence.strip_prefix("No word of the language holds the symbol ") {
                assert!(words.iter().all(|word| !word.contains(&rest[..1])));
            }
            if sentence.contains("no rule joins them") {
                let parts = trace.account().parts;
                assert!(parts.iter().all(|part| parsing.contains(&sample[part.start..part.end])));
                assert!(
                    parts
                        .windows(2)
                        .all(|pair| !parsing.contains(&sample[pair[0].start..pair[1].end]))
                );
            }
        }
    }
    assert!(ties > 20);
}
