//! A word's several runs, and how one run becomes a tree of triples.

use crate::coverage::Coverage;
use crate::{grammar, machine, oracle, pda::accepted, random};
use cflab_core::construction::{GrammarToPda, PdaToGrammar, Triples, grammar_to_pda};
use cflab_core::language::Stretches;
use cflab_core::notation::Word;
use cflab_core::pda::Pda;
use std::collections::BTreeSet;

pub fn is_accepting_run(pda: &Pda, moves: &[usize], word: &Word) -> bool {
    pda.legal_moves(moves, word) == moves && pda.accepts_at(&pda.configuration_after(moves), word)
}

#[test]
fn the_runs_to_choose_from_all_accept_and_all_differ() {
    let mut coverage = Coverage::default();
    for seed in 0..200 {
        let pda = machine(&random::pda_text(seed));
        for text in accepted(&pda, 3) {
            let word = Word::read(&text, pda.inputs()).unwrap();
            let verdicts = pda.verdicts(&pda.verdict(&word).unwrap(), &word, 5).unwrap();
            let runs: BTreeSet<&Vec<usize>> =
                verdicts.iter().map(|verdict| &verdict.run.moves).collect();
            coverage.case("several runs", runs.len() > 1);
            assert!((1..=5).contains(&runs.len()) && runs.len() == verdicts.len());
            assert!(runs.iter().all(|moves| is_accepting_run(&pda, moves, &word)), "{seed} {text}");
        }
    }
    coverage.assert_complete();
}

#[test]
fn a_grammars_machine_has_a_run_for_each_tree() {
    let given = grammar("S -> aSbS | bSaS | ε");
    let pda = grammar_to_pda(&given, GrammarToPda::ThreeStates).unwrap().result().to_pda().unwrap();
    for (text, trees) in &oracle::tree_counts(&given, 6, usize::MAX, 100)[given.start().index()] {
        let word = Word::read(text, pda.inputs()).unwrap();
        assert_eq!(
            pda.verdicts(&pda.verdict(&word).unwrap(), &word, 8).unwrap().len() as u64,
            *trees,
            "{text}"
        );
    }
}

#[test]
fn the_schemas_keep_the_language_and_a_stretch_ends_when_its_symbol_is_gone() {
    let mut followed = 0;
    for seed in 0..150 {
        let pda = machine(&random::pda_text(seed));
        let triples = Triples::new(&pda, PdaToGrammar::Triples).unwrap();
        let words = accepted(&pda, 3);
        assert_eq!(
            oracle::words(&triples.construction.result().to_grammar().unwrap(), 3),
            words,
            "{seed}"
        );
        assert_eq!(triples.schemas.len(), triples.machine.moves().len() + 1);

        let Some(text) = words.last() else { continue };
        let simple = &triples.machine;
        let Some(run) =
            Stretches::new(&triples, &Word::read(text, simple.inputs()).unwrap()).unwrap()
        else {
            continue;
        };
        assert!(is_accepting_run(simple, &run.moves, &run.word));
        let height = |done: usize| simple.configuration_after(&run.moves[..done]).stack.len();
        for (at, stretch) in run.stretches.iter().enumerate() {
            assert_eq!((at..).find(|&done| height(done) < height(at)), Some(stretch.end));
        }
        assert_eq!(oracle::spelled(&run.symbols, &run.tree.yielded()), run.word.names().concat());
        followed += 1;
    }
    assert!(followed > 30);
}
