//! For each kind of problem, on seeded inputs: its solution and the sound variants of that earn
//! everything, and each slip earns less.

mod devices;
mod pumping;
mod rules;
mod sets;
mod steps;

use cflab_core::grammar::Grammar;
use cflab_core::notation::{Word, read_grammar};
use cflab_core::practice::{Exercise, ExerciseKind};
use cflab_core::tree::Parser;
use cflab_problems::{Answers, Attempt, Identity, Kind, Points, Posed, Problem};
use fastrand::Rng;

const ALL: Points = Points(1_000);

fn problem(kind: impl Kind) -> Problem {
    Problem::new(Identity::new("test"), Posed::new(kind).into())
}

/// A generator with its exercise, for each of so many seeds.
fn exercises(kind: ExerciseKind, count: u32) -> impl Iterator<Item = (Rng, Exercise)> {
    (0..count).map(move |seed| (Rng::with_seed(seed.into()), Exercise::draw(kind, seed).unwrap()))
}

fn grammar(text: &str) -> Grammar {
    read_grammar(text).value.unwrap()
}

fn grammar_and_word(exercise: &Exercise) -> (Grammar, Word) {
    let grammar = grammar(&exercise.text);
    let word = Word::read(&exercise.word, grammar.terminals()).unwrap();
    (grammar, word)
}

/// The solution, which is checked to earn everything.
#[track_caller]
fn solution(problem: &Problem) -> Answers {
    let solution = problem.solution().unwrap().unwrap();
    assert_earns_all(problem, &solution);
    solution
}

#[track_caller]
fn assert_earns_all(problem: &Problem, answers: &Answers) {
    let marks = problem.mark(&Attempt::of(answers.clone())).unwrap();
    assert_eq!(marks.tally.share_of(ALL), ALL, "{answers:?}: {}", marks.summary());
    assert!(!marks.assurance().needs_a_look(), "{answers:?}: {}", marks.summary());
}

#[track_caller]
fn assert_earns_less(problem: &Problem, answers: &Answers) {
    let marks = problem.mark(&Attempt::of(answers.clone())).unwrap();
    assert!(marks.tally.share_of(ALL) < ALL, "{answers:?}: {}", marks.summary());
}

/// The grammar's text with one more word, of up to this length, which it did not derive. `None` if
/// no such word turns up.
fn with_stray_word(grammar: &Grammar, longest: usize, random: &mut Rng) -> Option<String> {
    let parser = Parser::new(grammar);
    let terminals: Vec<&str> = grammar.terminals().iter().collect();
    for _ in 0..50 {
        let length = random.usize(1..=longest);
        let names: Vec<&str> = (0..length).map(|_| *random.choice(&terminals).unwrap()).collect();
        if !parser.accepts(&Word::from_names(&names, grammar.terminals())).unwrap() {
            let start = grammar.name(grammar.start());
            let printed = cflab_core::notation::print_grammar(grammar);
            let body: Vec<String> = names.iter().map(|name| format!("'{name}'")).collect();
            return Some(format!("{printed}{start} -> {}\n", body.join(" ")));
        }
    }
    None
}
