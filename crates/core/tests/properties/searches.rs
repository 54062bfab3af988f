//! Searches by length: what they find is proved, and what they do not find is only checked.

use crate::coverage::Coverage;
use crate::{grammar, oracle, random};
use cflab_core::language::{Comparison, Departure, Listing, Sample};
use cflab_core::normal_form::{Conversion, Style};
use cflab_core::search::Search;
use cflab_core::standing::{Bound, Standing};
use cflab_core::tree::AmbiguitySearch;

const LONGEST: usize = 5;

#[test]
fn a_comparison_is_proved_exactly_if_it_has_a_witness() {
    for seed in 0..300 {
        let [answer, reference] = [seed, seed % 7].map(|seed| grammar(&random::grammar_text(seed)));
        let [answer_words, reference_words] =
            [&answer, &reference].map(|grammar| oracle::words(grammar, LONGEST));
        let mut search = Search::new(Comparison::of_grammars(&answer, &reference));
        assert_eq!(search.conclusion().standing(), Standing::Unknown);
        search.run_to(LONGEST);
        let departures = [&reference_words - &answer_words, &answer_words - &reference_words];
        for (departure, words) in Departure::BOTH.into_iter().zip(departures) {
            assert_eq!(
                search.witness(departure).map(<[String]>::concat),
                words.into_iter().min_by_key(String::len)
            );
            assert_eq!(search.absence(departure).is_some(), search.witness(departure).is_none());
        }
        let wanted = if answer_words == reference_words {
            Standing::Checked(Bound::Length(LONGEST))
        } else {
            Standing::Proved
        };
        assert_eq!(search.conclusion().standing(), wanted);
    }
}

#[test]
fn ambiguity_is_proved_exactly_if_a_word_has_two_trees() {
    for seed in 0..200 {
        let given = grammar(&random::grammar_text(seed));
        let counts = &oracle::tree_counts(&given, 3, 24, 2)[given.start().index()];
        let mut search = Search::new(AmbiguitySearch::new(&given));
        search.run_to(3);
        let wanted = if counts.values().any(|&count| count > 1) {
            Standing::Proved
        } else {
            Standing::Checked(Bound::Length(3))
        };
        assert_eq!(search.conclusion(&given).standing(), wanted, "{seed}");
    }
}

#[test]
fn the_check_of_a_conversion_counts_the_words_that_it_compared() {
    for seed in 0..60 {
        let given = grammar(&random::grammar_text(seed));
        let conversion =
            Conversion::chomsky(&given, &Style::ALL[seed as usize % Style::ALL.len()].convention())
                .unwrap();
        let count = oracle::words(&given, 8).len() - usize::from(conversion.drops_empty_word());
        let check = conversion.check();
        assert_eq!(check.standing(), Standing::Checked(Bound::Length(8)));
        assert!(check.sentence().to_string().ends_with(&format!("That is {count} in all.")));
    }
}

#[test]
fn a_sample_skips_no_word_and_ends_only_where_the_words_do() {
    let mut coverage = Coverage::default();
    for seed in 0..200 {
        let given = grammar(&random::grammar_text(seed));
        let mut words = Vec::from_iter(oracle::words(&given, 7));
        words.sort_by_key(String::len);
        let sample = Sample::new(Listing::new(&given));
        let first: Vec<String> = sample.first_words().into_iter().map(<[String]>::concat).collect();
        let short: Vec<&String> = first.iter().filter(|word| word.len() <= 7).collect();
        assert_eq!(short, Vec::from_iter(words.iter().take(Sample::WORDS)));
        coverage.case("the words end", sample.end().is_some());
        coverage.case("the words go on", sample.end().is_none());
        if let Some(end) = sample.end() {
            assert_eq!(end.standing(), Standing::Checked(Bound::Length(40)));
            let mut listing = Listing::new(&given);
            assert_eq!(
                (0..=40).map(|_| listing.next_level(9).unwrap().words.len()).sum::<usize>(),
                first.len()
            );
        } else {
            assert!(
                oracle::is_infinite(&given) || oracle::words(&given, 64).len() > first.len(),
                "{seed}"
            );
        }
    }
    coverage.assert_complete();
}
