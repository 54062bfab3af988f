//! What can only be tested in a browser, or with a 32-bit `usize`.

use super::storage::{DraftKind, DraftSlot, Local, drafts, preferences};
use cflab_core::cyk::{Grain, Step, Trace};
use cflab_core::grammar::CnfGrammar;
use cflab_core::notation::{Word, read_grammar};
use cflab_core::practice::{Exercise, ExerciseKind};
use cflab_lessons::Lesson;
use cflab_lessons::keeping::{Notebook, student};
use cflab_views::inputs::route::Route;
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::place::Place;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_browser);

fn fresh_storage() -> web_sys::Storage {
    let storage = gloo::utils::window().local_storage().unwrap().unwrap();
    storage.clear().unwrap();
    storage
}

fn store_all(sample: &str) {
    let storage = fresh_storage();
    for line in sample.lines() {
        let (key, value) = line.split_once('\t').unwrap();
        storage.set_item(key, value).unwrap();
    }
}

fn with_grammar(text: &str) -> Place {
    let mut place = Place::new(Route::Cyk);
    place.texts.set(TextKey::Grammar, text);
    place
}

#[wasm_bindgen_test]
fn two_tabs_on_one_draft_part_ways() {
    fresh_storage();
    assert!(DraftSlot::default().save(&with_grammar("S -> a")));
    for (mut tab, text) in
        ["S -> ab", "S -> ac"].map(|text| (DraftSlot::for_place(&with_grammar("S -> a")), text))
    {
        assert!(tab.save(&with_grammar(text)));
    }
    let mut texts: Vec<String> = drafts(DraftKind::Place)
        .iter()
        .map(|draft| draft.link.get("g").unwrap().to_owned())
        .collect();
    texts.sort();
    assert_eq!(texts, ["S -> ab", "S -> ac"]);
}

#[wasm_bindgen_test]
fn what_version_1_stored_still_opens() {
    store_all(include_str!("../../../../tests/formats/storage-1.txt"));
    assert_eq!(drafts(DraftKind::Place)[0].link.get("g"), Some("S -> aSb | eps # mine"));
    assert_eq!(preferences().get("layout"), Some("pyramid"));
}

#[wasm_bindgen_test]
fn steps_past_two_to_the_32_can_be_reached() {
    let grammar = read_grammar("S -> AS | a; A -> a").value.unwrap();
    let word = Word::read(&"a".repeat(3_000), grammar.terminals()).unwrap();
    let trace = Trace::of(CnfGrammar::new(grammar).unwrap(), word).unwrap();
    let last_split = trace.verdict_step(Grain::Split) - 1;
    assert!(last_split > u64::from(u32::MAX) && trace.accepts());
    assert_eq!(
        trace.step(Grain::Split, last_split),
        Step::Split { cell: trace.whole(), middle: 2_999 }
    );
}

#[wasm_bindgen_test]
fn a_seed_gives_the_same_exercise_with_32_bits() {
    let exercises = [ExerciseKind::Cyk, ExerciseKind::NormalForm, ExerciseKind::Pda]
        .map(|kind| Exercise::draw(kind, 7).unwrap());
    let texts: String = exercises
        .iter()
        .map(|exercise| format!("{}\n{}\n", exercise.text, exercise.word))
        .collect();
    assert_eq!(texts, include_str!("../../../../tests/formats/seed-7.txt"));
}

#[wasm_bindgen_test]
fn a_seed_of_format_2_gives_the_same_exercise_with_32_bits() {
    use ExerciseKind::{Derivation, Division, Greibach, ToGrammar, TwoTrees, Variables};
    let exercises = [Variables, Derivation, TwoTrees, Greibach, ToGrammar, Division]
        .map(|kind| Exercise::draw(kind, 7).unwrap());
    let texts: String = exercises
        .iter()
        .map(|exercise| format!("{}\n{}\n", exercise.text, exercise.word))
        .collect();
    assert_eq!(texts, include_str!("../../../../tests/formats/seed-7-format-2.txt"));
}

#[wasm_bindgen_test]
fn the_lesson_and_the_answers_that_version_1_stored_still_open() {
    store_all(include_str!("../../../../tests/formats/storage-1-lessons.txt"));
    let sheet = Lesson::read(drafts(DraftKind::Lesson)[0].link.get("t").unwrap());
    assert_eq!(sheet.as_file(), include_str!("../../../../tests/formats/sheet-1.md"));
    let notebook = Notebook::open(&mut Local, &sheet, None);
    let [table, exercise] = [0, 1].map(|at| sheet.scenes[at].with_work(notebook.works().get(&at)));
    assert_eq!(table.settings.answers.get(2), Some("S"));
    assert_eq!(
        (exercise.texts.text(TextKey::Compared), student(&Local)),
        ("S -> ab", "Student 1".to_owned())
    );
}
