//! Three tabs work on sheets with colliding problems, hear of each other late, are reloaded and run
//! out of storage. A model that knows each problem by a name says what each must show.

use crate::keeping::{Memory, TABLE, exercise, value, work};
use cflab_lessons::Lesson;
use cflab_lessons::keeping::{Notebook, clear_all};
use cflab_lessons::link::LessonLink;
use cflab_lessons::work::Work;
use std::collections::BTreeMap;

const QUESTIONS: usize = 3;

/// Something that a student can write: a key of the link, and the number of a question.
type Cell = (&'static str, usize);
type Attempt = BTreeMap<Cell, String>;
/// By the name of the problem: when the attempt was last changed, and the attempt.
type Attempts = BTreeMap<&'static str, (u64, Attempt)>;

struct Sheet {
    lesson: Lesson,
    /// The versions of one sheet have the same family, and name their problems alike.
    family: usize,
    names: Vec<&'static str>,
}

fn sheets() -> Vec<Sheet> {
    let sheet = |family, title: &str, problems: &[(&'static str, &str)]| {
        let parts = problems.iter().map(|(name, link)| format!("## {name}\n\n{link}\n\n"));
        let lesson = Lesson::read(&format!("# {title}\n\n{}", parts.collect::<String>()));
        Sheet { lesson, family, names: problems.iter().map(|(name, _)| *name).collect() }
    };
    let first = exercise("Give a grammar", "S -> a");
    let second = exercise("Give a grammar", "S -> b");
    let third = exercise("Once more", "S -> a");
    let reworded = exercise("One more time", "S -> a");
    let next_weeks = exercise("Give a grammar", "S -> c");
    vec![
        sheet(0, "HW", &[("p", TABLE), ("q", TABLE), ("r", &first), ("s", &second), ("t", &third)]),
        sheet(
            0,
            "HW",
            &[("s", &second), ("t", &reworded), ("q", TABLE), ("r", &first), ("p", TABLE)],
        ),
        sheet(1, "HW", &[("p", TABLE), ("r", &next_weeks), ("t", &exercise("New", "S -> a"))]),
        sheet(2, "Quiz", &[("p", TABLE)]),
    ]
}

fn to_work(route: &str, attempt: &Attempt) -> Work {
    let text = |cell: Cell| attempt.get(&cell).cloned().unwrap_or_default();
    let having = |key| (0..QUESTIONS).filter(move |&at| attempt.contains_key(&(key, at)));
    let answers: Vec<String> = (0..QUESTIONS).map(|at| text(("answers", at))).collect();
    let missed: Vec<String> = having("missed").map(|at| at.to_string()).collect();
    let typed: Vec<String> =
        having("typed").map(|at| format!("{at}\u{1f}{}", text(("typed", at)))).collect();
    let values = [answers.join("\u{1e}"), missed.join("-"), typed.join("\u{1e}"), text(("c", 0))];
    let keys = ["answers", "missed", "typed", "c"].into_iter();
    work(route, &keys.zip(values.iter().map(String::as_str)).collect::<Vec<_>>())
}

fn to_attempt(work: Option<&Work>) -> Attempt {
    let mut attempt = Attempt::from([(("c", 0), value(work, "c"))]);
    for (at, text) in value(work, "answers").split('\u{1e}').enumerate() {
        attempt.insert(("answers", at), text.to_owned());
    }
    for at in value(work, "missed").split_terminator('-') {
        attempt.insert(("missed", at.parse().unwrap()), "yes".to_owned());
    }
    for record in value(work, "typed").split_terminator('\u{1e}') {
        let (at, text) = record.split_once('\u{1f}').unwrap();
        attempt.insert(("typed", at.parse().unwrap()), text.to_owned());
    }
    attempt.retain(|_, text| !text.is_empty());
    attempt
}

#[derive(Default)]
struct Tab {
    sheet: usize,
    notebook: Notebook,
    /// In the model: what it has written and could not store.
    unsaved: Attempts,
}

#[derive(Default)]
struct World {
    sheets: Vec<Sheet>,
    store: Memory,
    tabs: [Tab; 3],
    /// In the model: the sheets that are begun.
    stored: BTreeMap<usize, Attempts>,
    now: u64,
}

fn overlay(attempts: &mut Attempts, changes: &Attempts) {
    for (name, (changed, cells)) in changes {
        let (time, attempt) = attempts.entry(name).or_default();
        *time = (*time).max(*changed);
        attempt.extend(cells.clone());
    }
}

impl World {
    fn has_room(&self) -> bool {
        self.store.room.is_none()
    }

    /// A sheet that is not begun has the answers of its other version.
    fn truth(&self, sheet: usize) -> Attempts {
        let family = self.sheets[sheet].family;
        let version = self.stored.iter().find(|(other, _)| self.sheets[**other].family == family);
        self.stored
            .get(&sheet)
            .or(version.map(|(_, attempts)| attempts))
            .cloned()
            .unwrap_or_default()
    }

    /// The tab has just looked at the storage.
    fn check(&mut self, number: usize) {
        let sheet = self.tabs[number].sheet;
        let mut expected = self.truth(sheet);
        overlay(&mut expected, &self.tabs[number].unsaved);
        if self.has_room() && !self.tabs[number].unsaved.is_empty() {
            self.tabs[number].unsaved.clear();
            self.stored.insert(sheet, expected.clone());
        }
        let tab = &self.tabs[number];
        for (scene, name) in self.sheets[sheet].names.iter().enumerate() {
            let attempt = expected.remove(name).unwrap_or_default().1;
            let shown = to_attempt(tab.notebook.works().get(&scene));
            assert_eq!(shown, attempt, "sheet {sheet}, problem {name}, at {}", self.now);
        }
        assert_eq!(tab.notebook.unsaved().is_empty(), tab.unsaved.is_empty());
    }

    fn follow(&mut self, number: usize) {
        self.tabs[number].notebook.follow(&mut self.store);
        self.check(number);
    }

    /// Nothing but the address outlasts this. A tab stays on its sheet while it needs that.
    fn load(&mut self, number: usize, wanted: usize) {
        let tab = &mut self.tabs[number];
        let mut address = LessonLink { unsaved: tab.notebook.unsaved(), ..LessonLink::default() };
        if address.unsaved.is_empty() {
            tab.sheet = wanted;
        } else {
            address.works = tab.notebook.works().clone();
        }
        let address = LessonLink::parse(&address.short_fragment()).unwrap();
        let sheet = tab.sheet;
        tab.notebook = Notebook::open(&mut self.store, &self.sheets[sheet].lesson, None);
        tab.notebook.restore(&mut self.store, &address.works, &address.unsaved);
        let truth = self.truth(sheet);
        if self.has_room() && !truth.is_empty() {
            self.stored.insert(sheet, truth);
        }
        self.check(number);
    }

    /// Returns whether the tab had not seen the answer that it was writing over.
    fn write(&mut self, number: usize, random: &mut fastrand::Rng) -> bool {
        let sheet = &self.sheets[self.tabs[number].sheet];
        let scene = random.usize(..sheet.names.len());
        let name = sheet.names[scene];
        let route = sheet.lesson.scenes[scene].place.route().key();
        let question = random.usize(..QUESTIONS);
        let cell = if route == "compare" { ("c", 0) } else { ("answers", question) };
        let has_cell =
            |tab: &Tab| tab.unsaved.get(name).is_some_and(|(_, a)| a.contains_key(&cell));

        let before = self.tabs[number].notebook.works().get(&scene).cloned();
        let mut attempt = to_attempt(before.as_ref());
        let truth = self.truth(self.tabs[number].sheet).remove(name).unwrap_or_default().1;
        let is_stale = !has_cell(&self.tabs[number])
            && truth.contains_key(&cell)
            && truth.get(&cell) != attempt.get(&cell);
        // The model leaves open who wins a question if one of the rivals is not stored.
        let has_rival = (0..3).any(|other| other != number && has_cell(&self.tabs[other]));
        if has_rival || (is_stale && !self.has_room()) {
            return false;
        }
        let mut written = Attempt::from([(cell, format!("text {}", self.now))]);
        if route == "cyk" && random.bool() {
            written.insert(("missed", question), "yes".to_owned());
        }
        attempt.extend(written.clone());
        let tab = &mut self.tabs[number];
        let after = to_work(route, &attempt);
        tab.notebook.record(&mut self.store, scene, before.as_ref(), Some(&after), self.now);
        if is_stale && route == "cyk" {
            let text = written.remove(&cell).unwrap();
            written.insert(("typed", question), text);
        }
        overlay(&mut tab.unsaved, &Attempts::from([(name, (self.now, written))]));
        self.check(number);
        is_stale
    }

    fn clear(&mut self) {
        self.store.room = None;
        clear_all(&mut self.store, self.now);
        self.stored.clear();
        for number in 0..3 {
            self.tabs[number].unsaved.clear();
            self.follow(number);
        }
    }
}

#[test]
fn tabs_reloads_and_full_storage_lose_nothing_and_mix_nothing_up() {
    let mut stale_writes = 0;
    let mut reloads_from_address = 0;
    for seed in 0..60 {
        println!("seed {seed}");
        let mut random = fastrand::Rng::with_seed(seed);
        let mut world = World { sheets: sheets(), ..World::default() };
        for number in 0..3 {
            world.load(number, random.usize(..2));
        }
        for now in 1..80 {
            world.now = now;
            let number = random.usize(..3);
            match random.usize(..60) {
                0 => world.clear(),
                1..=3 => world.store.room = Some(0),
                4..=8 => world.store.room = None,
                9..=14 => world.follow(number),
                15..=22 => {
                    reloads_from_address += usize::from(!world.tabs[number].unsaved.is_empty());
                    world.load(number, random.usize(..world.sheets.len()));
                }
                _ => stale_writes += usize::from(world.write(number, &mut random)),
            }
        }
        world.store.room = None;
        for number in 0..3 {
            world.follow(number);
        }
        for sheet in 0..world.sheets.len() {
            world.load(0, sheet);
        }
    }
    assert!(
        stale_writes > 20 && reloads_from_address > 20,
        "{stale_writes} {reloads_from_address}"
    );
}
