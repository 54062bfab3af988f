//! The views that draw an idea say what they should, and offer what they may.

use crate::frame;

fn told(route: &str, keys: &[(&str, &str)]) -> String {
    frame(route, keys).sentence.to_string()
}

#[test]
fn an_exercise_suggests_a_rule_only_if_its_author_allows_it() {
    // “S -> a”, veiled.
    let reference = "53202d3e2061";
    let suggests = |advice: &str| {
        let keys = [
            ("show", "solve"),
            ("ref", reference),
            ("c", "S -> b"),
            ("suggest", "1"),
            ("advice", advice),
        ];
        let keys: Vec<_> = keys.into_iter().filter(|(_, value)| !value.is_empty()).collect();
        frame("compare", &keys).cards.iter().any(|card| card.title.to_string() == "What to change")
    };
    assert!(suggests("1") && !suggests(""));
}

#[test]
fn pumping_begins_in_the_users_grammar_where_its_tree_has_a_repeat() {
    let keys = [("g", "S -> aSb | ab"), ("w", "aabb"), ("step", "1")];
    assert!(told("pumping", &keys).contains("No body is longer than 3"));
}

#[test]
fn the_grammar_at_a_glance_has_no_steps() {
    assert_eq!(frame("grammar", &[("g", "S -> aSb | ε")]).last_step(), 0);
}

#[test]
fn a_tree_can_begin_at_any_variable() {
    let keys = [("g", "A -> AbA | B\nB -> aBa | b"), ("w", "aaBaa"), ("from", "B")];
    assert_eq!(told("trees", &keys), "B derives aaBaa, with exactly one tree.");
}
