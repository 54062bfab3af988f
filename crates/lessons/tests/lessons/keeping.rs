//! Where answers are stored, and which sheets get them.

use crate::link;
use cflab_lessons::Lesson;
use cflab_lessons::keeping::{self, Notebook, Store, StoreError, Winner};
use cflab_lessons::link::LessonLink;
use cflab_lessons::work::{Work, Works};
use cflab_views::inputs::links::VIEW_LINKS;
use std::collections::BTreeMap;

pub const TABLE: &str = "#/cyk?g=S -> AB; A -> a; B -> b&w=ab&try=1";
const OTHER_TABLE: &str = "#/cyk?g=S -> SS | a&w=aa&try=1";
const SHEET_1: &str = include_str!("../../../../tests/formats/sheet-1.md");

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Memory {
    pub values: BTreeMap<String, String>,
    /// How many more writes it takes. `None` stands for any number.
    pub room: Option<usize>,
}

impl Store for Memory {
    fn get(&self, key: &str) -> Option<String> {
        self.values.get(key).cloned()
    }

    fn set(&mut self, key: &str, value: &str) -> Result<(), StoreError> {
        if let Some(room) = &mut self.room {
            *room = room.checked_sub(1).ok_or(StoreError)?;
        }
        self.values.insert(key.to_owned(), value.to_owned());
        Ok(())
    }

    fn remove(&mut self, key: &str) {
        self.values.remove(key);
    }

    fn keys(&self) -> Vec<String> {
        self.values.keys().cloned().collect()
    }
}

fn sample(text: &str) -> Memory {
    let pairs = text.lines().map(|line| line.split_once('\t').unwrap());
    Memory { values: pairs.map(|(key, value)| (key.into(), value.into())).collect(), room: None }
}

fn hex(text: &str) -> String {
    text.bytes().map(|byte| format!("{byte:02x}")).collect()
}

pub fn exercise(task: &str, reference: &str) -> String {
    format!("#/compare?show=solve&task={task}&ref={}", hex(reference))
}

fn sheet(title: &str, parts: &[&str]) -> Lesson {
    Lesson::read(&format!("# {title}\n\n{}\n", parts.join("\n\n")))
}

pub fn work(route: &str, keys: &[(&str, &str)]) -> Work {
    Work::read(&VIEW_LINKS.fragment(&link(route, keys))).unwrap()
}

pub fn value(work: Option<&Work>, key: &str) -> String {
    let link = work.map(|work| VIEW_LINKS.parse(&work.write()).unwrap());
    link.as_ref().and_then(|link| link.get(key)).unwrap_or_default().to_owned()
}

/// Gives one text as the whole answer to a problem.
fn answer(store: &mut Memory, lesson: &Lesson, draft: Option<&str>, scene: usize, text: &str) {
    let route = lesson.scenes[scene].place.route().key();
    let key = if route == "compare" { "c" } else { "answers" };
    let times = store.values.values().filter_map(|value| value.split(' ').next()?.parse().ok());
    let now = times.max().unwrap_or(0_u64) + 1;
    let mut notebook = Notebook::open(store, lesson, draft);
    let before = notebook.works().get(&scene).cloned();
    notebook.record(store, scene, before.as_ref(), Some(&work(route, &[(key, text)])), now);
}

fn texts(works: &Works, lesson: &Lesson) -> Vec<String> {
    let text = |scene| value(works.get(&scene), "c") + &value(works.get(&scene), "answers");
    (0..lesson.scenes.len()).map(text).collect()
}

fn shown(store: &mut Memory, lesson: &Lesson) -> Vec<String> {
    texts(Notebook::open(store, lesson, None).works(), lesson)
}

fn offered(store: &mut Memory, lesson: &Lesson) -> Option<Vec<String>> {
    Notebook::open(store, lesson, None).offer().map(|offer| texts(&offer.works, lesson))
}

/// A storage in which the problems of this sheet have the answers 1, 2 and so on.
fn answered(lesson: &Lesson) -> Memory {
    let mut store = Memory::default();
    for scene in 0..lesson.scenes.len() {
        answer(&mut store, lesson, None, scene, &(scene + 1).to_string());
    }
    store
}

#[test]
fn problems_that_look_alike_keep_their_own_answers() {
    let first = exercise("Give a grammar", "S -> a");
    let same_task = exercise("Give a grammar", "S -> b");
    let same_reference = exercise("Again", "S -> a");
    let lesson = sheet("Homework", &[&first, &same_task, &same_reference, TABLE, TABLE]);
    assert_eq!(shown(&mut answered(&lesson), &lesson), ["1", "2", "3", "4", "5"]);
}

#[test]
fn a_corrected_sheet_gets_a_copy_of_the_answers() {
    let task = exercise("Give a grammar", "S -> a");
    let reworded = exercise("Find a grammar", "S -> a");
    let mended = exercise("Give a grammar", "S -> aa");
    let original = sheet("Week 1", &[TABLE, OTHER_TABLE, &task]);
    let with_points = format!("{TABLE}&points=4");
    let corrections = [
        (sheet("Week 1", &["Due on Monday.", TABLE, OTHER_TABLE, &task]), ["1", "2", "3"]),
        (sheet("Week one", &[TABLE, OTHER_TABLE, &task]), ["1", "2", "3"]),
        (sheet("Week 1", &[&task, OTHER_TABLE, &with_points]), ["3", "2", "1"]),
        (sheet("Week 1", &[TABLE, OTHER_TABLE, &reworded]), ["1", "2", "3"]),
        (sheet("Week 1", &[TABLE, OTHER_TABLE, &mended]), ["1", "2", "3"]),
        // The text may now ask for another language.
        (sheet("Week 1", &[TABLE, OTHER_TABLE, "Let L be new.", &mended]), ["1", "2", ""]),
    ];
    for (corrected, expected) in corrections {
        let mut store = answered(&original);
        let notebook = Notebook::open(&mut store, &corrected, None);
        assert!(notebook.has_carried_over(), "{}", corrected.text);
        assert_eq!(texts(notebook.works(), &corrected), expected, "{}", corrected.text);
        assert_eq!(notebook.offer().is_some(), expected.contains(&""));
        answer(&mut store, &corrected, None, 1, "new");
        assert_eq!(shown(&mut store, &original), ["1", "2", "3"]);
    }
}

#[test]
fn what_may_be_another_problem_is_only_offered() {
    let last_week = sheet("Homework", &[&exercise("Give a grammar", "S -> a")]);
    let doubtful = [
        sheet("Homework", &[&exercise("Give a grammar", "S -> b")]),
        sheet("Homework", &[&exercise("Another task", "S -> a")]),
        sheet("Quiz", &[&exercise("Give a grammar", "S -> a")]),
    ];
    for lesson in doubtful {
        let mut store = answered(&last_week);
        assert_eq!(shown(&mut store, &lesson), [""]);
        assert_eq!(offered(&mut store, &lesson).unwrap(), ["1"]);

        let mut declined = store.clone();
        Notebook::open(&mut declined, &lesson, None).decline_offer(&mut declined, 9);
        assert_eq!(offered(&mut declined, &lesson), None);
        assert_eq!(keeping::begun_sheets(&declined).len(), 1);

        Notebook::open(&mut store, &lesson, None).accept_offer(&mut store, 9);
        assert_eq!(shown(&mut store, &lesson), ["1"]);
    }
    let next_week = sheet("Week 2", &[&exercise("Give a grammar", "S -> b")]);
    assert_eq!(offered(&mut answered(&last_week), &next_week), None);
}

#[test]
fn an_author_keeps_their_answers_and_one_stored_sheet() {
    let mut store = Memory::default();
    let version = |task: &str| sheet(task, &[&exercise(task, "S -> a"), TABLE]);
    answer(&mut store, &version("T"), Some("draft"), 0, "mine");
    let mut notebook = Notebook::open(&mut store, &version("T"), Some("draft"));
    for task in ["Ta", "Tas", "Task"] {
        // On the way, the problem is cut out for a while.
        notebook.revise(&store, &sheet(task, &[TABLE]), Some("draft"));
        notebook.revise(&store, &version(task), Some("draft"));
        assert_eq!(texts(notebook.works(), &version(task))[0], "mine");
        answer(&mut store, &version(task), Some("draft"), 1, task);
        assert_eq!(keeping::begun_sheets(&store).len(), 1);
    }
    answer(&mut store, &sheet("Cut", &[TABLE]), Some("draft"), 0, "later");
    notebook.revise(&store, &version("Task"), Some("draft"));
    assert_eq!(texts(notebook.works(), &version("Task")), ["mine", "later"]);
}

#[test]
fn editing_a_teachers_sheet_leaves_the_answers_to_it_alone() {
    let original = sheet("Week 1", &[TABLE]);
    let mut store = answered(&original);
    answer(&mut store, &original, Some("draft"), 0, "2");
    answer(&mut store, &sheet("Week 1", &["A note.", TABLE]), Some("draft"), 0, "3");
    assert_eq!(shown(&mut store, &original), ["2"]);
}

#[test]
fn a_step_stores_nothing_and_marks_only_grow() {
    let lesson = sheet("Week 1", &[TABLE]);
    let mut store = Memory::default();
    let marked = work("cyk", &[("answers", "A"), ("shown", "0"), ("missed", "0"), ("slips", "B")]);
    let mut tab = Notebook::open(&mut store, &lesson, None);
    tab.record(&mut store, 0, None, Some(&marked), 1);

    let stored = store.clone();
    let [first, second] = ["0", "1"].map(|step| work("cyk", &[("answers", "X"), ("step", step)]));
    tab.record(&mut store, 0, Some(&first), Some(&second), 2);
    assert_eq!(store, stored);

    tab.record(&mut store, 0, Some(&marked), Some(&work("cyk", &[("slips", "S")])), 3);
    let values = ["answers", "shown", "missed", "slips"].map(|key| value(tab.works().get(&0), key));
    assert_eq!(values, ["", "0", "0", "B"]);
}

#[test]
fn a_copy_that_runs_out_of_room_half_way_loses_nothing() {
    let original = sheet("Week 1", &[TABLE, OTHER_TABLE]);
    let corrected = sheet("Week 1", &["Now with text.", TABLE, OTHER_TABLE]);
    for room in 0..4 {
        let mut store = Memory { room: Some(room), ..answered(&original) };
        assert_eq!(shown(&mut store, &corrected), ["1", "2"]);
        store.room = None;
        assert_eq!(shown(&mut store, &corrected), ["1", "2"]);
    }
}

#[test]
fn the_newer_of_address_and_storage_wins() {
    let lesson = sheet("Week 1", &[&exercise("Task", "S -> a"), TABLE]);
    let mut store = Memory { room: Some(0), ..answered(&lesson) };
    let mut tab = Notebook::open(&mut store, &lesson, None);
    let before = tab.works()[&0].clone();
    tab.record(&mut store, 0, Some(&before), Some(&work("compare", &[("c", "unsaved")])), 10);
    let bookmark = |mut store: Memory| {
        let mut reopened = Notebook::open(&mut store, &lesson, None);
        reopened.restore(&mut store, tab.works(), &tab.unsaved());
        texts(reopened.works(), &lesson)
    };
    assert_eq!(bookmark(store.clone()), ["unsaved", "2"]);
    assert_eq!(bookmark(Memory::default()), ["unsaved", "2"]);

    store.room = None;
    let later = work("compare", &[("c", "later")]);
    Notebook::open(&mut store, &lesson, None).record(
        &mut store,
        0,
        Some(&before),
        Some(&later),
        11,
    );
    assert_eq!(bookmark(store.clone()), ["later", "2"]);
    keeping::clear_all(&mut store, 12);
    assert_eq!(bookmark(store), ["", ""]);
}

#[test]
fn a_saved_copy_replaces_answers_only_when_told_to() {
    let lesson = sheet("Week 1", &[TABLE, OTHER_TABLE]);
    let copy = Notebook::open(&mut answered(&lesson), &lesson, None).works().clone();
    for (winner, expected) in [(Winner::Stored, ["newer", "2"]), (Winner::Change, ["1", "2"])] {
        let mut store = Memory::default();
        answer(&mut store, &lesson, None, 0, "newer");
        let mut tab = Notebook::open(&mut store, &lesson, None);
        assert!(tab.disagrees_with(&copy));
        tab.adopt(&mut store, &copy, winner, 9);
        assert_eq!(shown(&mut store, &lesson), expected);
    }
}

#[test]
fn a_removed_sheet_stays_empty_and_takes_new_answers_whatever_the_clock_says() {
    let original = sheet("Week 1", &[TABLE]);
    let corrected = sheet("Week 1", &["Now with text.", TABLE]);
    let mut store = answered(&original);
    assert_eq!(shown(&mut store, &corrected), ["1"]);
    keeping::remove_sheet(&mut store, &corrected.text, 100);
    assert_eq!(shown(&mut store, &corrected), [""]);
    assert_eq!(shown(&mut store, &original), ["1"]);
    let new = work("cyk", &[("answers", "new")]);
    Notebook::open(&mut store, &corrected, None).record(&mut store, 0, None, Some(&new), 50);
    assert_eq!(shown(&mut store, &corrected), ["new"]);
}

#[test]
fn what_format_1_stored_opens_and_stays_away_once_cleared() {
    let released = sample(include_str!("../../../../tests/formats/storage-1-lessons.txt"));
    let lesson = Lesson::read(SHEET_1);
    let mut store = released.clone();
    let table = "A\u{1e}B\u{1e}S";
    let grammar = "S -> ab";
    assert_eq!(shown(&mut store, &lesson), [table, grammar]);
    assert_eq!(keeping::student(&store), "Student 1");

    let mut tab = Notebook::open(&mut store, &lesson, None);
    let before = tab.works()[&1].clone();
    tab.record(&mut store, 1, Some(&before), None, 5);
    assert_eq!(shown(&mut store, &lesson), [table, ""]);

    let renamed = Lesson::read(&SHEET_1.replace("My lesson", "Renamed"));
    keeping::remove_sheet(&mut store, &lesson.text, 6);
    assert_eq!(shown(&mut store, &lesson), ["", ""]);
    assert_eq!(shown(&mut store, &renamed), ["", ""]);

    let mut store = released;
    keeping::clear_all(&mut store, 7);
    assert_eq!(shown(&mut store, &lesson), ["", ""]);
    assert_eq!(store.keys(), ["cflab.1.lesson.1797847654468-249881", "cflab.2.cleared"]);
}

#[test]
fn what_format_2_stored_still_opens() {
    let mut store = sample(include_str!("../../../../tests/formats/storage-2-lessons.txt"));
    let begun = keeping::begun_sheets(&store).remove(0);
    assert_eq!((begun.title.as_str(), begun.begun_problems), ("My lesson", 2));
    assert_eq!(begun.changed, Some(1_798_159_987_984));
    assert_eq!(keeping::student(&store), "Student 2");

    let notebook = Notebook::open(&mut store, &Lesson::read(SHEET_1), None);
    assert!(!notebook.has_carried_over());
    let [table, exercise] = [0, 1].map(|scene| notebook.works().get(&scene));
    let values = ["answers", "missed", "slips", "typed"].map(|key| value(table, key));
    assert_eq!(values, ["A", "0", "B", "1\u{1f}B"]);
    assert_eq!(["c", "right"].map(|key| value(exercise, key)), ["S -> ab", "S -> aSb | ab"]);
}

/// Stores the answer to an exercise as format 1 did: under its task and under its reference.
fn store_in_format_1(store: &mut Memory, task: &str, reference: &str, text: &str) {
    let reference = hex(reference);
    let by_task = format!("compare\ntask {} {task}", task.len());
    let by_reference = format!("compare\nref {} {reference}\nshow 5 solve", reference.len());
    for identity in [by_task, by_reference] {
        let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        let hash = identity.bytes().fold(0xcbf2_9ce4_8422_2325, step);
        let fragment = work("compare", &[("c", text)]).write();
        store.set(&format!("cflab.1.work.{hash:016x}"), &fragment).unwrap();
    }
}

#[test]
fn the_collisions_of_format_1_are_undone() {
    let first = ("Task", "S -> a");
    for second in [("Task", "S -> b"), ("Other task", "S -> a")] {
        let links = [first, second].map(|(task, reference)| exercise(task, reference));
        let together = sheet("Both", &[&links[0], &links[1]]);
        let apart = [sheet("One", &[&links[0]]), sheet("Two", &[&links[1]])];

        let mut store = Memory::default();
        store_in_format_1(&mut store, first.0, first.1, "1");
        assert_eq!(shown(&mut store.clone(), &together), ["1", ""]);
        assert_eq!(offered(&mut store.clone(), &together), None);
        assert_eq!(shown(&mut store.clone(), &apart[1]), [""]);
        assert_eq!(offered(&mut store.clone(), &apart[1]).unwrap(), ["1"]);

        store_in_format_1(&mut store, second.0, second.1, "2");
        assert_eq!(shown(&mut store.clone(), &together), ["1", "2"]);
        assert_eq!(shown(&mut store.clone(), &apart[0]), ["1"]);
        assert_eq!(shown(&mut store.clone(), &apart[1]), ["2"]);

        keeping::remove_sheet(&mut store, &apart[1].text, 9);
        assert_eq!(shown(&mut store, &apart[0]), ["1"]);
    }
}

#[test]
fn a_released_hand_in_can_be_worked_on() {
    let file = include_str!("../../../../tests/formats/hand-in-1.txt");
    let hand_in = LessonLink::parse(file[file.find("#/").unwrap()..].trim()).unwrap();
    let lesson = Lesson::read(&hand_in.text.unwrap());
    let mut store = Memory::default();
    Notebook::open(&mut store, &lesson, None).adopt(&mut store, &hand_in.works, Winner::Stored, 1);
    assert!(!hand_in.works.is_empty());
    assert_eq!(shown(&mut store, &lesson), texts(&hand_in.works, &lesson));
}

#[test]
fn an_unaided_answer_keeps_its_points_if_another_side_shows_the_solution() {
    let lesson = sheet("Homework", &[TABLE]);
    let answered = work("cyk", &[("answers", "A")]);
    let looked = work("cyk", &[("shown", "0-1")]);
    for (first, second) in [(&answered, &looked), (&looked, &answered)] {
        for is_copy in [false, true] {
            let mut store = Memory::default();
            let mut notebook = Notebook::open(&mut store, &lesson, None);
            notebook.record(&mut store, 0, None, Some(first), 1);
            if is_copy {
                notebook.adopt(&mut store, &[(0, second.clone())].into(), Winner::Stored, 2);
            } else {
                notebook.record(&mut store, 0, None, Some(second), 2);
            }
            let kept = notebook.works().get(&0);
            assert_eq!((value(kept, "answers"), value(kept, "shown")), ("A".into(), "1".into()));
        }
    }
}

#[test]
fn only_the_answer_that_was_found_unaided_is_spared() {
    let lesson = sheet("Homework", &[TABLE]);
    let copy: Works = [(0, work("cyk", &[("answers", "A")]))].into();
    for (winner, answer, shown) in [(Winner::Change, "A", ""), (Winner::Stored, "B", "0")] {
        let mut store = Memory::default();
        let mut notebook = Notebook::open(&mut store, &lesson, None);
        let looked = work("cyk", &[("answers", "B"), ("shown", "0")]);
        notebook.record(&mut store, 0, None, Some(&looked), 1);
        notebook.adopt(&mut store, &copy, winner, 2);
        let kept = notebook.works().get(&0);
        assert_eq!((value(kept, "answers"), value(kept, "shown")), (answer.into(), shown.into()));
    }
}

#[test]
fn later_work_in_one_version_is_offered_in_the_other() {
    let original = sheet("Week 1", &[TABLE, OTHER_TABLE]);
    let corrected = sheet("Week 1", &["Due on Monday.", TABLE, OTHER_TABLE]);
    let mut store = answered(&original);
    assert_eq!(shown(&mut store, &corrected), ["1", "2"]);
    let begun = keeping::begun_sheets(&store);
    assert_eq!((begun[0].has_later_version, begun[1].has_later_version), (false, true));
    assert_eq!(begun[0].text, corrected.text);

    answer(&mut store, &original, None, 1, "3");
    assert_eq!(shown(&mut store, &corrected), ["1", "2"]);
    assert_eq!(offered(&mut store, &corrected).unwrap(), ["", "3"]);
    let mut declined = store.clone();
    Notebook::open(&mut declined, &corrected, None).decline_offer(&mut declined, 100);
    assert_eq!(offered(&mut declined, &corrected), None);
    assert_eq!(shown(&mut declined, &corrected), ["1", "2"]);

    Notebook::open(&mut store, &corrected, None).accept_offer(&mut store, 100);
    // The earlier answer may be the right one, so the later one waits in its box.
    let notebook = Notebook::open(&mut store, &corrected, None);
    assert_eq!(texts(notebook.works(), &corrected), ["1", "2"]);
    assert_eq!(value(notebook.works().get(&1), "typed"), "0\u{1f}3");
    assert_eq!(notebook.offer(), None);
}
