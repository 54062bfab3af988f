//! The parsing view: what it draws of large grammars, and that practice takes its own answers.

use crate::{frame, state};
use cflab_views::cache::Cache;
use cflab_views::frame::{Frame, Picture};

const SUMS: &str = "E -> E+T | T; T -> (E) | a";
const METHODS: [&str; 5] = ["ll1", "lr0", "slr1", "lalr1", "lr1"];

fn description(frame: &Frame, pane: usize) -> &str {
    let Picture::Drawing(drawing) = &frame.panes[pane].picture else { panic!("no drawing") };
    &drawing.description
}

#[test]
fn every_step_of_awkward_grammars_has_a_picture_and_a_sentence() {
    for grammar in [
        "S -> S",
        "S -> SS | ε",
        "S -> a | A; A -> Ab; B -> b",
        "S -> ⊣S | $",
        "S -> AAa; A -> ε | A",
    ] {
        for (method, practice) in
            METHODS.into_iter().flat_map(|method| [(method, "0"), (method, "1")])
        {
            let keys = [("g", grammar), ("w", "ax"), ("method", method), ("try", practice)];
            let (mut place, cache) = (state("parsing", &keys).place().clone(), Cache::default());
            for step in 0..=place.settled_frame(&cache).unwrap().last_step() {
                place.settings.step = cflab_views::inputs::settings::Step::At(step);
                let frame = place.settled_frame(&cache).unwrap();
                assert!(
                    !frame.panes.is_empty() && !frame.sentence.is_empty(),
                    "{grammar} {method} {step}"
                );
            }
        }
    }
}

#[test]
fn a_set_shows_only_what_is_known_and_a_member_has_its_derivation() {
    let shown = frame("parsing", &[("g", SUMS), ("w", "a"), ("step", "6"), ("why", "6-0-0-1")]);
    assert_eq!(
        description(&shown, 0),
        "FIRST(E) = {(, a}. FIRST(T) = {(, a}. FOLLOW(E) = {⊣, +}. FOLLOW(T) = ∅. "
    );
    assert_eq!(shown.cards[0].title.to_string(), "( ∈ FIRST(E)");
    assert_eq!(shown.cards[0].lines.last().unwrap().parts[0].text.to_string(), "⇒ (E)");
}

#[test]
fn of_a_large_table_a_part_is_drawn_and_the_rest_can_be_reached() {
    let rules: Vec<String> =
        (0..40).map(|number| format!("S -> t{number} S u{number} | v{number}")).collect();
    let mut state = state("parsing", &[("g", &rules.join("\n")), ("w", "v39"), ("step", "end")]);
    let shown = state.place().settled_frame(&Cache::default()).unwrap();
    assert!(
        description(&shown, 0).contains("1 under ⊣: acc")
            && !description(&shown, 0).contains("20 under")
    );
    let down =
        shown.banner.unwrap().parts.into_iter().find(|part| part.text.to_string() == "↓").unwrap();
    state.apply_now(&down.interaction.action.unwrap()).unwrap();
    assert!(
        description(&state.place().settled_frame(&Cache::default()).unwrap(), 0)
            .contains("21 under ⊣: r")
    );
}

#[test]
fn in_present_next_gives_each_answer_and_each_is_right() {
    for method in METHODS {
        let keys = [
            ("g", "S -> aSb | cA; A -> d | ε"),
            ("w", "acb"),
            ("method", method),
            ("try", "1"),
            ("present", "1"),
        ];
        let mut state = state("parsing", &keys);
        while let Some(onward) = state.place().settled_frame(&Cache::default()).unwrap().onward {
            state.apply_now(&onward).unwrap();
        }
        let end = state.place().settled_frame(&Cache::default()).unwrap();
        assert!(end.step > 5 && end.tally.right as u64 == end.step, "{:?}", end.tally);
        assert_eq!(end.sentence.to_string(), "That was the last question.");
    }
}
