use crate::{grammar, oracle, random, word};
use cflab_core::cyk::{Cell, Grain, Step, Trace};
use cflab_core::grammar::{Grammar, Symbol, Variable};
use cflab_core::normal_form::{Convention, Conversion};
use std::collections::{BTreeMap, BTreeSet};

fn normal_form(seed: u64) -> Grammar {
    Conversion::chomsky(&grammar(&random::grammar_text(seed)), &Convention::default())
        .unwrap()
        .result()
        .clone()
}

fn cells(n: usize) -> impl Iterator<Item = Cell> {
    (1..=n).flat_map(move |length| {
        (0..=n - length).map(move |start| Cell { start, end: start + length })
    })
}

fn triple_loop(grammar: &Grammar, text: &str) -> Vec<Vec<u64>> {
    let mut table = vec![vec![0u64; text.len() + 1]; text.len()];
    for Cell { start, end } in cells(text.len()) {
        for rule in grammar.rules() {
            let holds = match rule.body[..] {
                [Symbol::Variable(left), Symbol::Variable(right)] => (start + 1..end).any(|at| {
                    table[start][at] >> left.index() & table[at][end] >> right.index() & 1 == 1
                }),
                _ => oracle::spelled(grammar, &rule.body) == text[start..end],
            };
            table[start][end] |= u64::from(holds) << rule.head.index();
        }
    }
    table
}

#[test]
fn the_table_is_that_of_the_plain_triple_loop_across_word_boundaries() {
    let short = (0..90).zip([1, 2, 7, 9, 12, 30, 63, 64, 65, 129].into_iter().cycle());
    for (seed, length) in short.chain((90..).zip([255, 256, 257, 290])) {
        let grammar = normal_form(seed);
        let mut rng = fastrand::Rng::with_seed(seed);
        let text: String = (0..length)
            .map(|_| if rng.usize(..2 + seed as usize % 7) == 0 { 'b' } else { 'a' })
            .collect();
        let (trace, wanted) = (
            Trace::new(grammar.clone(), word(&text, &grammar)).unwrap(),
            triple_loop(&grammar, &text),
        );
        for cell in cells(length) {
            let got: u64 = trace.table().entries(cell).map(|variable| 1 << variable.index()).sum();
            assert_eq!(got, wanted[cell.start][cell.end], "seed {seed}, {cell:?}");
        }
    }
}

#[test]
fn long_tables_agree_with_counting_on_a_dense_and_a_sparse_language() {
    let balanced = "S -> SS | AB | BA | AX | BY; X -> SB; Y -> SA; A -> a; B -> b";
    let nested = "S -> AB | AX; X -> SB; A -> a; B -> b";
    let mut rng = fastrand::Rng::with_seed(1);
    for length in [255, 256, 257, 511, 512, 513, 800] {
        let random: String = (0..length).map(|_| if rng.bool() { 'a' } else { 'b' }).collect();
        for (source, text) in [
            (balanced, random),
            (nested, "a".repeat(length / 2) + &"b".repeat(length - length / 2)),
        ] {
            let heights: Vec<i32> = std::iter::once(0)
                .chain(text.bytes().scan(0, |height, letter| {
                    *height += if letter == b'a' { 1 } else { -1 };
                    Some(*height)
                }))
                .collect();
            let grammar = grammar(source);
            let table = cflab_core::cyk::Table::fill(&grammar, &word(&text, &grammar)).unwrap();
            for cell in cells(length) {
                assert_eq!(
                    table.has(grammar.start(), cell),
                    heights[cell.start] == heights[cell.end],
                    "{length}, {cell:?}"
                );
            }
        }
    }
}

#[test]
fn verdicts_and_trees_agree_with_brute_force() {
    let mut trees = 0;
    for seed in 0..100 {
        let (grammar, language) =
            (normal_form(seed), oracle::words(&grammar(&random::grammar_text(seed)), 5));
        for text in oracle::all_words("ab", 5) {
            let trace = Trace::new(grammar.clone(), word(&text, &grammar)).unwrap();
            assert_eq!(trace.accepts(), language.contains(&text));
            assert_eq!(trace.tree().is_some(), trace.accepts());
            if let Some(tree) = trace.tree() {
                trees += 1;
                oracle::assert_is_tree_of(tree, &grammar, &text);
                assert_eq!(trace.derivation().len(), (2 * text.len()).max(2) - 1);
            }
        }
    }
    assert!(trees > 100, "{trees}");
}

#[test]
fn replaying_the_steps_fills_the_table() {
    for (seed, grain) in (0..90).zip([Grain::Split, Grain::Cell, Grain::Row].into_iter().cycle()) {
        let grammar = normal_form(seed);
        let trace = Trace::new(grammar.clone(), word("abaab", &grammar)).unwrap();
        let mut replayed: BTreeMap<Cell, BTreeSet<Variable>> = BTreeMap::new();
        for number in 0..=trace.last_step(grain) {
            let step = trace.step(grain, number);
            let all_splits =
                |cell: Cell| (cell.start + 1..=cell.end).map(move |middle| (cell, middle));
            let splits: Vec<(Cell, usize)> = match step {
                Step::Split { cell, middle } => vec![(cell, middle)],
                Step::Cell(cell) => all_splits(cell).collect(),
                Step::Row(length) => {
                    cells(5).filter(|cell| cell.length() == length).flat_map(all_splits).collect()
                }
                _ => Vec::new(),
            };
            for (cell, middle) in splits {
                assert_eq!(trace.step_of(grain, cell, middle), number);
                replayed.entry(cell).or_default().extend(
                    trace.matches(cell, middle).iter().map(|&rule| grammar.rules()[rule].head),
                );
            }
            for cell in cells(5) {
                assert_eq!(
                    trace.entries_after(step, cell).map(BTreeSet::from_iter).as_ref(),
                    replayed.get(&cell)
                );
            }
            assert!(trace.sentence(step).to_string().ends_with('.'));
        }
        assert!(
            cells(5).all(|cell| trace.table().entries(cell).eq(replayed[&cell].iter().copied()))
        );
    }
}

#[test]
fn sentences_speak_of_this_grammar() {
    let classic = grammar("S -> AB | BC; A -> BA | a; B -> CC | b; C -> AB | a");
    let told = |text: &str, number: u64| {
        let trace = Trace::new(classic.clone(), word(text, &classic)).unwrap();
        trace.sentence(trace.step(Grain::Split, number)).to_string()
    };
    assert_eq!(
        told("baaba", 12),
        "C derives a and C derives ab, so by the rule B → CC, B derives aab."
    );
    assert!(told("baxba", u64::MAX).contains("x, at position 3, is not a terminal"));
    assert_eq!(told("", u64::MAX), "There is no rule S → ε, so ε is not in the language.");
    insta::assert_snapshot!(told("babba", u64::MAX), @"The word falls into bab and ba, which each parse, but no rule joins them. Its longest part in the language is bab.");
}
