//! What is said of a grammar at a glance, and the trace that decides emptiness.

use crate::coverage::Coverage;
use crate::{grammar, oracle, random};
use cflab_core::grammar::{Emptiness, EmptinessStep, Size, Survey};

#[test]
fn size_and_emptiness_are_those_of_brute_force() {
    let mut coverage = Coverage::default();
    for seed in 0..400 {
        let given = grammar(&random::grammar_text(seed));
        let is_empty = oracle::longest_word(&given, given.variable_count()).is_none();
        coverage.case("an empty language", is_empty);
        let wanted = match (is_empty, oracle::is_infinite(&given)) {
            (true, _) => Size::Empty,
            (false, false) => Size::Finite,
            (false, true) => Size::Infinite,
        };
        assert_eq!(Survey::new(&given).size, wanted, "{seed}");

        let emptiness = Emptiness::new(&given);
        let last = emptiness.phases().iter().map(|phase| phase.steps as usize).sum();
        assert_eq!(
            [last - 1, last].map(|number| emptiness.step(number)),
            [EmptinessStep::MarkingEnds, EmptinessStep::Answer]
        );
        assert_eq!(
            emptiness.sentence(&given, EmptinessStep::Answer).to_string().ends_with("is empty."),
            is_empty
        );
    }
    coverage.assert_complete();
}

#[test]
fn the_nullable_variables_are_named() {
    for seed in 0..200 {
        let given = grammar(&random::grammar_text(seed));
        let nullable: Vec<_> = given
            .variables()
            .filter(|&variable| !oracle::words_of(&given, variable, 0).is_empty())
            .collect();
        let wanted = match nullable.len() {
            0 => "No variable".to_owned(),
            count if count == given.variable_count() => "Every variable".to_owned(),
            _ => format!("Only {}", given.show_list(nullable)),
        };
        assert!(
            Survey::new(&given).properties[0]
                .sentence
                .to_string()
                .starts_with(&format!("{wanted} can derive ε."))
        );
    }
}
