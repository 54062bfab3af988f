//! Exercises from a seed, and a student's whole CYK table.

use crate::coverage::Coverage;
use crate::{grammar, machine, oracle, word};
use cflab_core::cyk::Trace;
use cflab_core::grammar::{CnfGrammar, Form};
use cflab_core::notation::read_device;
use cflab_core::practice::{Exercise, ExerciseKind, Mark, WrittenTable};
use std::collections::BTreeSet;

const KINDS: [ExerciseKind; 3] = [ExerciseKind::Cyk, ExerciseKind::NormalForm, ExerciseKind::Pda];

#[test]
fn every_seed_gives_an_exercise_worth_doing_and_few_repeat() {
    for kind in KINDS {
        let exercises: Vec<Exercise> =
            (0..30).map(|seed| Exercise::draw(kind, seed).unwrap()).collect();
        assert!(
            exercises.iter().map(|exercise| &exercise.text).collect::<BTreeSet<_>>().len() >= 28,
            "{kind:?}"
        );
        for Exercise { text, word, .. } in &exercises {
            match kind {
                ExerciseKind::Cyk => {
                    assert!(Form::Chomsky.holds(&grammar(text)) && word.len() == 5)
                }
                ExerciseKind::NormalForm => {
                    assert_eq!(Form::Chomsky.faults(&grammar(text)).len(), 4)
                }
                ExerciseKind::Pda => {
                    assert!(oracle::shortest_run(&machine(text), word, 20).is_some())
                }
                _ => panic!("{kind:?} has no check"),
            }
        }
    }
}

/// Links may hold just a seed, so these must never change.
#[test]
fn a_seed_keeps_its_exercise() {
    let exercises = KINDS.map(|kind| Exercise::draw(kind, 7).unwrap());
    let texts: String = exercises
        .iter()
        .map(|exercise| format!("{}\n{}\n", exercise.text, exercise.word))
        .collect();
    assert_eq!(texts, include_str!("../../../../tests/formats/seed-7.txt"));
}

const LATER_KINDS: [ExerciseKind; 6] = [
    ExerciseKind::Variables,
    ExerciseKind::Derivation,
    ExerciseKind::TwoTrees,
    ExerciseKind::Greibach,
    ExerciseKind::ToGrammar,
    ExerciseKind::Division,
];

#[test]
fn the_seeds_of_format_2_give_exercises_that_are_read_quietly_and_have_their_trees() {
    let mut coverage = Coverage::default();
    for kind in LATER_KINDS {
        let exercises: Vec<Exercise> =
            (0..20).map(|seed| Exercise::draw(kind, seed).unwrap()).collect();
        assert!(
            exercises.iter().map(|exercise| &exercise.text).collect::<BTreeSet<_>>().len() >= 18,
            "{kind:?}"
        );
        for Exercise { text, word, .. } in &exercises {
            let report = read_device(text).report;
            assert!(report.diagnostics.is_empty(), "{text}\n{:?}", report.diagnostics);
            coverage.case("two trees", kind == ExerciseKind::TwoTrees && !word.is_empty());
            coverage.case("one tree", kind != ExerciseKind::TwoTrees && !word.is_empty());
            if !word.is_empty() {
                let trees = oracle::tree_counts(&grammar(text), word.len(), 12, 9)[0][word];
                assert_eq!(
                    trees,
                    if kind == ExerciseKind::TwoTrees { 2 } else { 1 },
                    "{text}\n{word}"
                );
            }
        }
    }
    coverage.assert_complete();
}

#[test]
fn a_seed_of_format_2_keeps_its_exercise() {
    let exercises = LATER_KINDS.map(|kind| Exercise::draw(kind, 7).unwrap());
    let texts: String = exercises
        .iter()
        .map(|exercise| format!("{}\n{}\n", exercise.text, exercise.word))
        .collect();
    assert_eq!(texts, include_str!("../../../../tests/formats/seed-7-format-2.txt"));
}

#[test]
fn a_sheet_marks_just_the_cell_that_is_wrong() {
    for seed in 0..20 {
        let exercise = Exercise::draw(ExerciseKind::Cyk, seed).unwrap();
        let given = grammar(&exercise.text);
        let trace =
            Trace::of(CnfGrammar::new(given.clone()).unwrap(), word(&exercise.word, &given))
                .unwrap();
        let derivers = |part: &str| {
            let variables = given
                .variables()
                .filter(|&variable| oracle::words_of(&given, variable, 5).contains(part));
            variables.map(|variable| given.name(variable)).collect::<String>()
        };
        let blank = WrittenTable::new(&trace, |_| None);
        let mut answers: Vec<String> = blank
            .cells()
            .iter()
            .map(|cell| derivers(&exercise.word[cell.start..cell.end]))
            .collect();
        let right = WrittenTable::new(&trace, |number| Some(&answers[number]));
        assert!(
            right.first_mistake().is_none()
                && right.prompt(15).to_string().starts_with("The whole table is right.")
        );

        let slip = seed as usize % answers.len();
        answers[slip] = if seed % 2 == 0 { "SABC" } else { "Q" }.to_owned();
        let written_table = WrittenTable::new(&trace, |number| Some(&answers[number]));
        assert_eq!(
            (written_table.first_mistake(), written_table.judgement(slip).unwrap().mark),
            (Some(slip), Mark::Wrong)
        );
        assert_eq!(
            (written_table.is_unreadable(slip), written_table.prompt(15).to_string()),
            (seed % 2 == 1, "14 of 15 cells are right.".into())
        );
    }
}

#[test]
fn the_pairs_of_a_split_are_all_there_with_their_heads() {
    let given = grammar("S -> AB | BC; A -> BA | a; B -> CC | b; C -> AB | a");
    let trace = Trace::of(CnfGrammar::new(given.clone()).unwrap(), word("ab", &given)).unwrap();
    let pairs = |most| {
        let spell = |pair: cflab_core::cyk::Pair| {
            format!("{} from {}", given.show_list(pair.heads), given.show_form(&pair.body))
        };
        trace.pairs(trace.whole(), 1, most).into_iter().map(spell).collect::<Vec<_>>()
    };
    assert_eq!(
        (pairs(2), trace.pair_count(trace.whole(), 1)),
        (vec!["S and C from AB".into(), " from CB".into()], 2)
    );
    assert_eq!(pairs(1), ["S and C from AB"]);
}
