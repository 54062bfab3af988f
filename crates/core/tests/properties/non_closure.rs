//! What is listed of an intersection or a complement, and what is claimed of it.

use crate::coverage::Coverage;
use crate::{grammar, machine, oracle, random};
use cflab_core::Device;
use cflab_core::closure::{
    COMPLEMENT_OPERAND, DeterminismStep, INTERSECTION_OPERANDS, NonClosure, THREE_COUNTS,
};
use cflab_core::grammar::Form;
use cflab_core::language::Language;
use cflab_core::pumping::{Role, Round};
use cflab_core::standing::{Bound, Standing};

const LONGEST: usize = 6;

fn device(text: &str) -> Device {
    Device::Grammar(grammar(text))
}

fn intersection(first: &str, second: &str) -> NonClosure {
    NonClosure::intersection(&device(first), &device(second)).unwrap()
}

/// Each length is listed with its first words, and with the number of those left out.
fn assert_lists(argument: &NonClosure, wanted: &oracle::Words, coverage: &mut Coverage) {
    for length in 0..=LONGEST {
        let of_length: Vec<&String> = wanted.iter().filter(|word| word.len() == length).collect();
        let Some(level) = argument.levels().into_iter().find(|level| level.length == length) else {
            assert!(of_length.is_empty());
            continue;
        };
        assert_eq!(level.count, of_length.len().into());
        assert!(level.words.iter().zip(&of_length).all(|(listed, word)| listed.concat() == **word));
        let more = of_length.len() - level.words.len();
        coverage.case("words are listed", !level.words.is_empty());
        coverage.case("words are left out", more > 0);
        assert_eq!(
            NonClosure::show_level(level).to_string().ends_with(&format!(" {more} more")),
            more > 0
        );
    }
}

#[test]
fn the_lists_are_those_of_brute_force_and_only_evident_results_are_proved() {
    let speaks_of_pumping =
        |argument: &NonClosure| argument.conclusion().sentence().to_string().contains("pumped");
    assert!(speaks_of_pumping(&intersection(INTERSECTION_OPERANDS[0], INTERSECTION_OPERANDS[1])));
    let mut coverage = Coverage::default();
    for seed in 0..150 {
        let texts = [seed, seed + 1_000].map(random::grammar_text);
        let [first, second] = [&texts[0], &texts[1]].map(|text| grammar(text));
        let is_evident = |grammar| {
            !oracle::is_infinite(grammar)
                || Form::RightLinear.holds(grammar)
                || Form::LeftLinear.holds(grammar)
        };

        let common = intersection(&texts[0], &texts[1]);
        assert_lists(
            &common,
            &(&oracle::words(&first, LONGEST) & &oracle::words(&second, LONGEST)),
            &mut coverage,
        );
        assert_eq!(
            common.conclusion().standing() == Standing::Proved,
            is_evident(&first) || is_evident(&second)
        );

        let lacking = NonClosure::complement(&device(&texts[0])).unwrap();
        let everything = oracle::all_words(&first.terminals().iter().collect::<String>(), LONGEST)
            .into_iter()
            .collect();
        assert_lists(&lacking, &(&everything - &oracle::words(&first, LONGEST)), &mut coverage);
        assert_eq!(lacking.conclusion().standing() == Standing::Proved, is_evident(&first));
        assert!(!speaks_of_pumping(&common) && !speaks_of_pumping(&lacking));
    }
    coverage.assert_complete();
}

#[test]
fn a_finite_operand_that_looks_like_three_counts_gives_a_context_free_result() {
    let finite = "S -> ε | abc | aabbcc | aaabbbccc | aaaabbbbcccc";
    for argument in [
        intersection(finite, INTERSECTION_OPERANDS[1]),
        intersection(INTERSECTION_OPERANDS[0], finite),
    ] {
        let said = argument.conclusion().sentence().to_string();
        assert!(
            said.contains(
                "is finite, so the intersection is too. This intersection is context-free"
            ),
            "{said}"
        );
        assert!(!argument.suggests_three_counts());
    }
}

#[test]
fn looking_like_three_counts_is_only_ever_checked() {
    // The common words end at n = 4 here, and yet neither operand is finite or linear.
    let argument = intersection(
        "S -> ε | abc | aabbcc | aaabbbccc | aaaabbbbcccc | D\nD -> dDd | d",
        INTERSECTION_OPERANDS[1],
    );
    assert_eq!(argument.conclusion().standing(), Standing::Checked(Bound::Length(12)));
}

#[test]
fn the_textbooks_operands_are_known_under_any_names_and_order() {
    let [first, second] = INTERSECTION_OPERANDS;
    let renamed = "T -> XY\nY -> ε | cY\nX -> ε | aXb";
    for argument in [intersection(first, second), intersection(second, renamed)] {
        assert!(
            argument
                .conclusion()
                .sentence()
                .to_string()
                .ends_with("So an intersection need not be context-free.")
        );
    }
    assert_eq!(
        intersection("T -> YX\nY -> ε | cY\nX -> ε | aXb", second).conclusion().standing(),
        Standing::Unknown
    );
    let complement = NonClosure::complement(&device(COMPLEMENT_OPERAND)).unwrap();
    assert!(
        complement.conclusion().standing() == Standing::Proved
            && complement.suggests_three_counts()
    );
    // With one more terminal it lacks all the words that hold it, too.
    let wider =
        NonClosure::complement(&device(&format!("%terminals d\n{COMPLEMENT_OPERAND}\nZ -> d")))
            .unwrap();
    assert_eq!(wider.conclusion().standing(), Standing::Unknown);
}

#[test]
fn the_textbooks_operands_give_three_counts() {
    let three_counts: oracle::Words =
        (0..=2).map(|n| ["a", "b", "c"].map(|letter| letter.repeat(n)).concat()).collect();
    let [first, second] = INTERSECTION_OPERANDS.map(|text| oracle::words(&grammar(text), LONGEST));
    assert_eq!(&first & &second, three_counts);
    let everything: oracle::Words = oracle::all_words("abc", LONGEST).into_iter().collect();
    assert_eq!(&everything - &oracle::words(&grammar(COMPLEMENT_OPERAND), LONGEST), three_counts);
}

#[test]
fn the_complement_of_a_deterministic_machine_is_context_free() {
    let pda = Device::Pda(machine("start: p\naccept: p\np, a, ε -> p, A\np, b, A -> p, ε"));
    assert!(
        NonClosure::complement(&pda)
            .unwrap()
            .conclusion()
            .sentence()
            .to_string()
            .contains("deterministic")
    );
}

#[test]
fn the_languages_that_are_said_not_to_pump_lose_the_game() {
    for text in [THREE_COUNTS, DeterminismStep::LANGUAGE] {
        let language = Language::read(text).value.unwrap();
        for n in 1..=5 {
            let round = Round::new(&language, Role::Challenger, n, THREE_COUNTS).unwrap();
            assert!(
                !round.cases().is_empty() && round.surviving_case().is_none(),
                "{text}, n = {n}"
            );
        }
    }
}
