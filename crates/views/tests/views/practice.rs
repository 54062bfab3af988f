//! Practice as a student goes through it: checking, the score, and that nothing is lost.

use crate::{frame, state};
use cflab_views::cache::Cache;
use cflab_views::frame::{Frame, Part};
use cflab_views::inputs::action::{Action, Change};
use cflab_views::inputs::route::Route;
use cflab_views::inputs::settings::FirstOperand;
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::shelf::Shelf;
use cflab_views::session::state::State;

const CYK: &[(&str, &str)] = &[("g", "S -> AB; A -> a; B -> b"), ("w", "ab"), ("try", "1")];

fn shown(state: &State) -> Frame {
    state.place().settled_frame(&Cache::default()).unwrap()
}

fn press(state: &mut State, label: &str) {
    let frame = shown(state);
    let mut parts = frame
        .cards
        .iter()
        .flat_map(|card| &card.lines)
        .flat_map(|line| &line.parts)
        .chain(&frame.tools);
    let part: &Part = parts
        .find(|part| part.text.to_string() == label)
        .unwrap_or_else(|| panic!("no button {label}"));
    state.apply_now(part.interaction.action.as_ref().unwrap()).unwrap();
}

/// Presses Check, with `typed` in the box or with what is there.
fn check(state: &mut State, typed: Option<&str>) -> String {
    let frame = shown(state);
    let field = frame
        .cards
        .iter()
        .flat_map(|card| &card.lines)
        .find_map(|line| line.field.as_ref())
        .unwrap();
    let held =
        state.place().settings.unsent.get(field.name.as_ref().unwrap()).unwrap_or(&field.value);
    state.apply_now(&field.submit.action(typed.unwrap_or(held).to_owned())).unwrap();
    shown(state).sentence.to_string()
}

#[test]
fn chips_and_typing_are_one_answer_and_a_wrong_cell_waits() {
    let mut state = state("cyk", CYK);
    press(&mut state, "A");
    assert_eq!(check(&mut state, None), "✓ Right: just A derives a. Which variables derive b?");
    assert_eq!(check(&mut state, Some("X")), "X is not a variable of this grammar.");
    assert!(check(&mut state, Some("B")).starts_with('✓'));
    assert!(check(&mut state, Some("A")).ends_with("Try again.") && shown(&state).step == 2);
    press(&mut state, "A");
    press(&mut state, "S");
    assert!(
        check(&mut state, None).ends_with(
            "Right at the first try: 2 of 3. After a mistake or a look at the answer: 1."
        )
    );
}

#[test]
fn an_answer_that_was_shown_is_no_first_try() {
    let mut state = state("grammar", &[("g", "S -> a"), ("try", "1")]);
    press(&mut state, "Give me a hint");
    press(&mut state, "Show the answer");
    press(&mut state, "∅");
    check(&mut state, None);
    check(&mut state, Some("S"));
    assert!(check(&mut state, Some("S")).starts_with("Right at the first try: 2 of 3."));
}

#[test]
fn answers_wait_in_their_view_and_have_a_way_back_once_the_input_has_changed() {
    let mut state = state("cyk", CYK);
    check(&mut state, Some("A"));
    state.apply(&Action::set(Change::Unsent("1".into(), Some("B, ".into())))).unwrap();
    let at_work = state.place().clone();
    for route in [Route::Trees, Route::Cyk] {
        state.apply(&Action::go(route)).unwrap();
        assert_eq!(state.shelf().way_back(state.place()), None);
    }
    assert_eq!(state.place(), &at_work);

    state.apply(&state.typing(TextKey::Word, "ba".into())).unwrap();
    assert_eq!(&Shelf::read(&state.shelf().write()), state.shelf());
    let way_back = state.shelf().way_back(state.place()).unwrap();
    state.apply(&way_back.interaction.action.unwrap()).unwrap();
    assert_eq!(
        (way_back.text.to_string().as_str(), state.place()),
        ("Back to your answers", &at_work)
    );
}

#[test]
fn a_machine_that_back_has_replaced_can_be_had_again_from_any_view() {
    let drawn = state("pda", &[("m", "start: mine"), ("show", "edit")]);
    let mut opened = state("cyk", &[]);
    let mut shelf = Shelf::default();
    shelf.keep_texts(drawn.place(), opened.place());
    opened.inherit(shelf);
    opened.apply(&Action::go(Route::Pda)).unwrap();
    opened
        .apply(&opened.shelf().way_back(opened.place()).unwrap().interaction.action.unwrap())
        .unwrap();
    assert_eq!(
        (opened.place().texts.text(TextKey::Machine), opened.shelf().way_back(opened.place())),
        ("start: mine", None)
    );
}

#[test]
fn compare_opens_on_what_was_edited_last() {
    let mut state = state("pda", &[]);
    for (route, key, operand) in [
        (Route::Pda, TextKey::Machine, FirstOperand::Pda),
        (Route::Cyk, TextKey::Grammar, FirstOperand::Grammar),
    ] {
        state.apply(&Action::go(route)).unwrap();
        state.apply(&state.typing(key, format!("{}\n", state.place().texts.text(key)))).unwrap();
        state.apply(&Action::go(Route::Compare)).unwrap();
        assert_eq!(state.place().settings.first, operand);
    }
}

#[test]
fn every_practice_has_another_one_with_hints_in_stages_and_a_score() {
    for (route, key, value) in [
        ("grammar", "show", ""),
        ("normal-forms", "form", "chomsky"),
        ("normal-forms", "form", "greibach"),
        ("cyk", "show", ""),
        ("trees", "show", "one"),
        ("trees", "show", "two"),
        ("pda", "show", "run"),
        ("pda", "show", "grammar"),
        ("pda", "show", "one-state"),
        ("pda", "show", "three-states"),
        ("pumping", "show", "lemma"),
    ] {
        let mut state = state(route, &[(key, value), ("seed", "1"), ("seeds", "2")]);
        press(&mut state, "Try it yourself");
        press(&mut state, "Another one");
        assert_eq!(
            state.place().texts,
            crate::place(route, &[(key, value), ("seed", "2"), ("seeds", "2")]).texts
        );
        press(&mut state, "Give me a hint");
        state.apply(&Action::default().at_end()).unwrap();
        assert!(
            shown(&state).sentence.to_string().contains("Right at the first try: 0 of"),
            "{route} {value}"
        );
    }
}

#[test]
fn a_released_seed_keeps_its_exercise_in_greibach_form() {
    let text = |keys: &[(&str, &str)]| {
        crate::place("normal-forms", keys).texts.text(TextKey::Grammar).to_owned()
    };
    let released = text(&[("seed", "7"), ("form", "greibach"), ("try", "1")]);
    assert!(!released.is_empty());
    assert!(include_str!("../../../../tests/formats/seed-7.txt").contains(&released));
    assert_ne!(text(&[("seed", "7"), ("form", "greibach"), ("seeds", "2")]), released);
}

#[test]
fn a_tree_is_built_by_its_buttons() {
    let mut state =
        state("trees", &[("g", "S -> SS | a"), ("w", "aaa"), ("show", "two"), ("try", "1")]);
    for (rules, told) in [
        ("SS SS a a a", "✓ Right: that is a leftmost"),
        ("SS a SS a a", "✓ Right: aaa has two trees"),
    ] {
        for body in rules.split(' ') {
            press(&mut state, &format!("S → {body}"));
        }
        assert!(check(&mut state, None).starts_with(told));
        state.apply(&Action::step(1)).unwrap();
    }
}

#[test]
fn a_rejected_word_is_explained_without_helper_variables() {
    for route in ["cyk", "trees"] {
        let sentence = frame(route, &[("g", "S -> aSb | bSa | ε"), ("w", "abba"), ("step", "end")])
            .sentence
            .to_string();
        assert!(sentence.ends_with(
            "No rule of S gives abba: S → aSb ends in b; S → bSa begins with b; S → ε gives only \
             ε."
        ));
    }
}

#[test]
fn the_right_words_in_the_wrong_form_are_no_right_answer() {
    let told = |answer: &str| {
        let keys = [
            ("show", "solve"),
            ("ref", "615e2b"),
            ("task", "$a^n$"),
            ("demand", "cnf"),
            ("c", answer),
        ];
        frame("compare", &keys).sentence.to_string()
    };
    assert!(
        told("S -> aS | a").starts_with(
            "✗ It is not in Chomsky normal form: it has 1 body with a terminal beside"
        )
    );
    assert!(told("S -> SS | a").starts_with("✓ The languages are equal"));
}

#[test]
fn a_second_press_of_check_does_not_answer_the_next_question() {
    let cases = [
        ("cyk", CYK, "A"),
        ("normal-forms", &[("g", "S -> aA; A -> a | ε"), ("passes", "empty"), ("try", "1")], "A"),
    ];
    for (route, keys, right) in cases {
        let mut state = state(route, keys);
        check(&mut state, Some(right));
        let before = state.clone();
        let frame = shown(&state);
        let field = frame.cards[0].lines.iter().find_map(|line| line.field.as_ref()).unwrap();
        assert!(state.apply_now(&field.submit.action(field.value.clone())).is_err(), "{route}");
        assert_eq!((frame.step, &state), (1, &before), "{route}");
    }
}

#[test]
fn practice_in_trees_starts_from_the_chosen_variable() {
    let keys = [("g", "S -> cA; A -> aA | b"), ("w", "ab"), ("from", "A"), ("try", "1")];
    let mut state = state("trees", &keys);
    assert_eq!(shown(&state).sentence.to_string(), "Derive ab from A.");
    assert!(check(&mut state, Some("A => aA => ab")).starts_with('✓'));
}
