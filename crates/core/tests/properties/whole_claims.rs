//! No part of a claim in set notation is dropped: not its negation, and none of its subjects.

use cflab_core::closure::Regular;
use cflab_core::language::{Language, Listing};
use cflab_core::names::Names;

fn words_up_to_length_3(text: &str) -> Vec<String> {
    let mut listing = Listing::of(&Language::read(text).value.unwrap()).unwrap();
    let levels = (0..=3).flat_map(|_| listing.next_level(usize::MAX).unwrap().words);
    levels.map(|names| names.concat()).collect()
}

#[test]
fn a_list_of_values_keeps_its_negation() {
    assert_eq!(words_up_to_length_3("{a^n | n not = 1, 2}"), ["", "aaa"]);
    assert_eq!(words_up_to_length_3("{a^n | n not = 2, 3, ...}"), ["", "a"]);
    assert_eq!(words_up_to_length_3("{a^i b^j | i, j not = 0, 2}"), ["ab"]);
}

#[test]
fn a_difference_is_natural_only_if_it_is_not_negative() {
    assert_eq!(
        words_up_to_length_3("{a^i b^j | i-j in N}"),
        words_up_to_length_3("{a^i b^j | i >= j}")
    );
    assert_eq!(words_up_to_length_3("{a^i b^j | i, j in N}").len(), 10);
}

#[test]
fn a_claim_about_a_list_of_words_holds_of_each() {
    assert_eq!(words_up_to_length_3("{ucv | u, v in {a,b}*, u, v = a}"), ["aca"]);
    assert_eq!(words_up_to_length_3("{ucv | u, v in {a}*, u, v != a}"), ["c", "aac", "caa"]);
}

#[test]
fn a_plus_after_a_dot_is_not_taken_for_a_bracket() {
    for text in ["a·+", "(a·+)b"] {
        let reading = Regular::read(text, &Names::default());
        let message = &reading.report.diagnostics[0].message;
        assert!(message.starts_with("Nothing stands before this sign."), "{text}: {message}");
    }
}
