//! Links are parsed into places, and written from them, without loss.

use crate::{link, place};
use cflab_views::inputs::links::VIEW_LINKS;
use cflab_views::inputs::options::Scope;
use cflab_views::inputs::route::Route;
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::place::Place;

/// Every option of link format 1, with each value that it names: the route, the key, and the
/// values.
const RELEASED: &[(&str, &str, &str)] = &[
    ("cyk", "step", "7 end"),
    ("cyk", "empty", "lambda"),
    ("cyk", "present", "1"),
    ("cyk", "embed", "1"),
    ("cyk", "try", "1"),
    ("cyk", "seed", "7"),
    ("cyk", "grain", "cell row"),
    ("cyk", "layout", "triangle pyramid"),
    ("cyk", "labels", "indices lengths substrings"),
    ("cyk", "at", "3 3-12 3-12-24"),
    ("cyk", "top", "0 5"),
    ("cyk", "hint", "2"),
    ("cyk", "pick", "0 2-1"),
    ("cyk", "answers", "A\u{1e}\u{1e}∅"),
    ("grammar", "show", "derive emptiness finiteness"),
    ("grammar", "rules", "0-1-2-0"),
    ("grammar", "node", "0 3"),
    ("normal-forms", "form", "greibach"),
    ("normal-forms", "style", "compact sipser aalto chicago chapter slides"),
    ("normal-forms", "passes", "none unit start-empty-unit-generating-reachable-terminals-split"),
    ("normal-forms", "epsilon", "keep drop"),
    ("normal-forms", "nullable", "all single"),
    ("trees", "show", "two search"),
    ("trees", "order", "rightmost"),
    ("trees", "tree", "1 123456789012345678901234567890"),
    ("trees", "other", "3"),
    ("trees", "max", "0 20"),
    (
        "pda",
        "show",
        "tree choose words conflicts formal edit acceptance triples grammar one-state three-states",
    ),
    ("pda", "names", "short"),
    ("pda", "node", "0 3"),
    ("pda", "moves", "0 0-1-1"),
    ("pda", "state", "q0"),
    ("pda", "to", "q1"),
    ("pumping", "show", "game"),
    ("pumping", "in", "given"),
    ("pumping", "side", "defender"),
    ("pumping", "n", "4"),
    ("pumping", "z-pattern", "a^nb^n"),
    ("pumping", "i", "0 30"),
    ("pumping", "pair", "2"),
    ("pumping", "cuts", "0-1-1-2"),
    (
        "constructions",
        "show",
        "concat star reverse substitute map unmap intersect quotient to-grammar to-automaton \
         brackets common complement determinism",
    ),
    ("constructions", "first", "pda"),
    ("compare", "first", "pda set"),
    ("compare", "show", "make solve"),
    ("compare", "ref", "53202d3e2061"),
];

#[test]
fn every_released_value_survives_a_reload() {
    for &(route, key, values) in RELEASED {
        for value in values.split(' ') {
            assert_eq!(
                place(route, &[(key, value)]).link().get(key),
                Some(value),
                "{route}: {key}"
            );
        }
    }
}

#[test]
fn every_view_opens_its_own_link_as_the_released_writer_spells_it() {
    for route in Route::ALL {
        let link = place(route.key(), &[("step", "1")]).link();
        let fragment = VIEW_LINKS.fragment(&link);
        assert_eq!(fragment, link.fragment());
        assert_eq!(VIEW_LINKS.parse(&fragment), Ok(link));
    }
}

#[test]
fn the_stored_sample_links_open_whole() {
    let mut opened = 0;
    for line in include_str!("../../../../tests/formats/links-1.jsonl").lines() {
        opened += 1;
        let sample: serde_json::Value = serde_json::from_str(line).unwrap();
        let (place, unknown) =
            Place::read(&VIEW_LINKS.parse(sample["fragment"].as_str().unwrap()).unwrap());
        assert_eq!(unknown, []);
        for (key, value) in sample["keys"].as_object().unwrap() {
            assert_eq!(place.link().get(key), value.as_str(), "{key}");
        }
    }
    assert!(opened > 0, "{opened}");
}

#[test]
fn an_unknown_value_is_named_with_those_that_would_do() {
    let (place, unknown) =
        Place::read(&link("cyk", &[("layout", "piramid"), ("step", "-1"), ("grain", "row")]));
    let messages: Vec<String> = unknown.iter().map(ToString::to_string).collect();
    assert_eq!(
        messages,
        [
            "This link has “step=-1”, but step takes a whole number, or end.",
            "This link has “layout=piramid”, but layout takes one of by-length, triangle, pyramid."
        ]
    );
    assert!(place.link().keys().eq([("grain", "row"), ("step", "0")]));
}

#[test]
fn every_option_but_free_text_refuses_nonsense() {
    let free_texts = ["answers", "state", "to", "z-pattern", "ref"];
    for &(route, key, _) in RELEASED.iter().filter(|(_, key, _)| !free_texts.contains(key)) {
        assert_eq!(Place::read(&link(route, &[(key, "intersct")])).1.len(), 1, "{route}: {key}");
    }
}

/// Else one view would read another's value.
#[test]
fn only_options_that_end_with_their_view_share_a_key() {
    let blank = Place::new(Route::HOME);
    let all = blank.entries();
    assert!(!all.is_empty());
    for entry in &all {
        let namesakes: Vec<_> = all.iter().filter(|other| other.key == entry.key).collect();
        assert!(
            namesakes.len() == 1 || namesakes.iter().all(|other| other.scope <= Scope::Visit),
            "{}",
            entry.key
        );
        assert!(
            !["v", "sum", "z"].contains(&entry.key)
                && TextKey::ALL.iter().all(|key| key.key() != entry.key)
        );
    }
}

#[test]
fn a_shared_link_carries_nothing_that_its_sender_does_not_see() {
    let keys = [
        ("g", "S -> a"),
        ("m", "start: q"),
        ("task", "Do it."),
        ("c", "S -> b"),
        ("ref", "53"),
        ("present", "1"),
    ];
    let shared = |route, show| {
        let link = place(route, &[&keys[..], &[("show", show)]].concat()).for_sharing().link();
        link.keys().map(|(key, _)| key.to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(shared("grammar", ""), ["g", "step"]);
    assert_eq!(shared("compare", ""), ["c", "g", "step"]);
    assert_eq!(shared("compare", "solve"), ["c", "ref", "show", "step", "task"]);
}

#[test]
fn a_released_step_opens_at_the_step_that_corresponds() {
    let machine = "start: p\naccept: empty stack\nstack: Z\np, a, Z -> p, ZZ\np, b, Z -> q, ε\nq, \
                   b, Z -> q, ε";
    let told = |route: &str, keys: &[(&str, &str)]| crate::frame(route, keys).sentence.to_string();
    let to_grammar = |step: &str| {
        told("pda", &[("m", machine), ("w", "abb"), ("show", "grammar"), ("step", step)])
    };
    assert!(to_grammar("2").starts_with("A word is accepted when"));
    assert!(to_grammar("end").starts_with("This grammar generates"));
    let union = [("g", "S -> a"), ("b", "S -> b"), ("step", "end")];
    assert!(told("constructions", &union).starts_with("This grammar generates the union"));
    assert!(
        told("constructions", &[&union[..], &[("steps", "2")]].concat())
            .contains("a word of one of the two")
    );
    assert_eq!(told("grammar", &[("step", "2")]), told("grammar", &[("fact", "1")]));
    assert_ne!(told("grammar", &[("step", "2")]), told("grammar", &[]));
}

#[test]
fn a_renumbered_step_is_not_renumbered_again() {
    let once = place("pda", &[("show", "grammar"), ("step", "3")]).link();
    let keys: Vec<(&str, &str)> = once.keys().collect();
    assert_ne!(once.get("step"), Some("3"));
    assert_eq!(place("pda", &keys).link().get("step"), once.get("step"));
}
