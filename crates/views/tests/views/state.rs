//! What actions do to the state.

use crate::{frame, place, state};
use cflab_core::notation::Edit;
use cflab_views::cache::Cache;
use cflab_views::inputs::action::{Action, Errand};
use cflab_views::inputs::route::Route;
use cflab_views::inputs::settings::{EmptySign, Setting};
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::catalogue;
use cflab_views::session::state::State;

const JFLAP_PDA: &str = include_str!("../../../../tests/formats/pda-1.jff");

#[test]
fn grammar_and_word_carry_over_and_the_step_does_not() {
    let mut state = state(
        "cyk",
        &[("g", "S->a"), ("w", "a"), ("step", "2"), ("layout", "pyramid"), ("unknown", "1")],
    );
    assert!(state.apply(&Action::go(Route::Trees)).unwrap().is_milestone);
    assert!(state.place().link().keys().eq([
        ("g", "S->a"),
        ("layout", "pyramid"),
        ("step", "0"),
        ("w", "a")
    ]));
}

#[test]
fn a_replaced_grammar_comes_back_on_undo() {
    let mut state = state("cyk", &[("g", "S->a"), ("w", "a"), ("step", "2")]);
    let before = state.place().clone();
    state
        .apply(&Action::restart().with_text(TextKey::Grammar, "S -> b").announced("Replaced."))
        .unwrap();
    state.apply(&Action::undo()).unwrap();
    assert_eq!(state.place(), &before);
}

#[test]
fn a_link_with_a_grammar_and_no_word_does_not_borrow_the_examples_word() {
    assert_eq!(place("cyk", &[("g", "S->a")]).texts.get(TextKey::Word), Some(""));
    assert_eq!(place("cyk", &[]).texts.get(TextKey::Word), Some("baaba"));
}

#[test]
fn only_what_the_user_chooses_becomes_a_preference() {
    let mut state = state("cyk", &[]);
    let chosen =
        state.apply(&Action::set(Setting::EmptyWord(EmptySign::Lambda))).unwrap().preferences;
    assert!(
        chosen
            .iter()
            .map(|entry| (entry.key, entry.value.as_deref()))
            .eq([("empty", Some("lambda"))])
    );
    for example in catalogue::examples() {
        assert_eq!(state.apply(&example.action()).unwrap().preferences, []);
    }
}

#[test]
fn opening_a_seed_leaves_the_drawing_to_an_errand() {
    let (seeded, _) =
        cflab_views::session::place::Place::read(&crate::link("pda", &[("seed", "7")]));
    let (mut state, action) = State::open(seeded);
    assert_eq!(state.place().texts.iter().count(), 0);
    state.apply_now(&action.unwrap()).unwrap();
    let drawn = format!(
        "{}\n{}\n",
        state.place().texts.text(TextKey::Machine),
        state.place().texts.text(TextKey::Word)
    );
    assert!(
        drawn.starts_with("start:")
            && include_str!("../../../../tests/formats/seed-7.txt").ends_with(&drawn)
    );
}

#[test]
fn one_undo_takes_back_a_whole_drag() {
    let mut state = state("pda", &[("m", "start: q"), ("show", "edit")]);
    let drag = |x| Action::edit(Edit::Place(vec![("q".to_owned(), (x, 0))]));
    state.apply_now(&drag(10)).unwrap();
    state
        .amend(
            &cflab_views::session::errand::run(drag(20), state.place(), &Cache::default()).unwrap(),
        )
        .unwrap();
    assert!(state.place().texts.text(TextKey::Machine).contains("20"));
    state.apply(&Action::undo()).unwrap();
    assert_eq!((state.place().texts.text(TextKey::Machine), state.can_undo()), ("start: q", false));
}

#[test]
fn a_jflap_machine_typed_over_a_grammar_opens_and_leaves_the_grammar_be() {
    let mut state = state("cyk", &[("g", "S -> a")]);
    let mut type_and_open = |text: &str| {
        let before = state.place().texts.text(TextKey::Grammar).to_owned();
        state.apply(&state.typing(TextKey::Grammar, text.to_owned())).unwrap();
        state
            .apply_now(
                &Action::default().after(Errand::OpenTyped { key: TextKey::Grammar, before }),
            )
            .unwrap();
        (state.place().route(), state.place().texts.text(TextKey::Grammar).to_owned())
    };
    assert_eq!(type_and_open(JFLAP_PDA), (Route::Pda, "S -> a".to_owned()));
    assert_eq!(type_and_open("<?xml broken").1, "<?xml broken");
}

#[test]
fn a_field_that_cannot_read_its_text_says_what_it_takes() {
    let keys = [("show", "game"), ("l", "a^n"), ("z-pattern", "a^n"), ("step", "4")];
    let cards = frame("pumping", &keys).cards;
    let field =
        cards.iter().flat_map(|card| &card.lines).find_map(|line| line.field.as_ref()).unwrap();
    let mut state = state("pumping", &keys);
    let refusal = state.apply(&field.submit.action("two".to_owned())).unwrap_err().to_string();
    assert!(refusal.starts_with("This field takes a whole number"), "{refusal}");
    state.apply(&field.submit.action(" 30 ".to_owned())).unwrap();
    assert_eq!(state.place().link().get("i"), Some("30"));
}
