//! What a frame offers to a lecturer who has only a clicker.

use cflab_core::link::Link;
use cflab_views::cache::Cache;
use cflab_views::frame::Frame;
use cflab_views::frame::number_keys;
use cflab_views::session::place::Place;
use cflab_views::session::state::State;

fn presented(route: &str, keys: &[(&str, &str)]) -> State {
    let mut link = Link::new(route);
    for (key, value) in keys.iter().chain(&[("present", "1")]) {
        link.set(key, value);
    }
    State::open_now(Place::read(&link).0).unwrap()
}

fn shown(state: &State) -> Frame {
    state.place().settled_frame(&Cache::default()).unwrap()
}

/// Presses Next for as long as it makes a choice.
fn by_next(mut state: State) -> Frame {
    for _ in 0..50 {
        let Some(choice) = shown(&state).onward else { return shown(&state) };
        state.apply_now(&choice).unwrap();
    }
    panic!("Next never comes to an end: {}", shown(&state).sentence);
}

#[test]
fn next_alone_derives_the_target_and_finds_an_accepting_run() {
    let derive = [("show", "derive"), ("g", "E -> E+E | E*E | (E) | a"), ("w", "(a+a)*a")];
    assert!(by_next(presented("grammar", &derive)).verdict.unwrap().accepted);
    let mirror = "start: p\naccept: f\nstack: Z\np, ε, ε -> q, ε\np, a, ε -> p, A\nq, a, A -> q, \
                  ε\nq, ε, Z -> f, Z";
    let run = [("show", "choose"), ("m", mirror), ("w", "aaaa")];
    assert!(by_next(presented("pda", &run)).verdict.unwrap().accepted);
}

#[test]
fn next_finds_its_way_out_of_a_cycle_of_unit_rules() {
    let derive = [("show", "derive"), ("g", "S -> A | SaS; A -> S | b"), ("w", "babab")];
    assert!(by_next(presented("grammar", &derive)).verdict.unwrap().accepted);
}

#[test]
fn next_chooses_a_word_in_the_game() {
    let game =
        by_next(presented("pumping", &[("show", "game"), ("l", "a^n b^n c^n"), ("step", "2")]));
    assert!(
        game.sentence.to_string().starts_with("You choose z = aaaabbbbcccc."),
        "{}",
        game.sentence
    );
}

#[test]
fn a_number_key_is_the_number_on_its_button_or_else_counts_the_buttons() {
    let mut pumping = presented("pumping", &[("g", "S -> aSb | ab"), ("w", "aaabbb")]);
    pumping.apply_now(&number_keys::action(&shown(&pumping), 0).unwrap().clone()).unwrap();
    assert!(shown(&pumping).sentence.to_string().contains("cut out"));
    assert_eq!(number_keys::action(&shown(&pumping), 4), None);

    let mut derive = presented("grammar", &[("show", "derive"), ("g", "S -> aS | b")]);
    derive.apply_now(&number_keys::action(&shown(&derive), 2).unwrap().clone()).unwrap();
    assert!(shown(&derive).sentence.to_string().contains("S → b"));
}

#[test]
fn what_was_typed_is_among_the_givens_unless_it_is_the_picture() {
    let question = |route, keys| shown(&presented(route, keys)).question.to_string();
    assert!(
        question("pumping", &[("show", "game"), ("l", "a^n b^n")]).contains("{a^{n}\u{2009}b^{n}}")
    );
    let product =
        question("constructions", &[("show", "intersect"), ("g", "S -> aSb | ε"), ("r", "a*b*")]);
    assert!(product.contains("S → aSb | ε") && product.contains("a*b*"), "{product}");
    let titles = |grammar| -> Vec<String> {
        shown(&presented("cyk", &[("g", grammar), ("w", "a")]))
            .givens
            .iter()
            .map(|card| card.title.to_string())
            .collect()
    };
    assert_eq!(titles("S -> SS | a"), ["Rules"]);
    assert_eq!(titles("S -> aS | a"), ["Grammar", "Rules in normal form"]);
}

#[test]
fn next_fills_in_the_cells_of_a_practice_table() {
    let done =
        by_next(presented("cyk", &[("try", "1"), ("g", "S -> AB; A -> a; B -> b"), ("w", "abb")]));
    assert_eq!(done.step, 6);
    // Next has filled in the cells, so there is no score.
    assert_eq!(
        done.sentence.to_string(),
        "The whole table is right. The start variable S is not in the cell of the whole word, so \
         abb is not in the language."
    );
}
