//! A word on its way through the result of a construction.

use crate::closure::{operand, regular};
use crate::coverage::Coverage;
use crate::triples::is_accepting_run;
use crate::{machine, oracle, pda::accepted};
use cflab_core::Device;
use cflab_core::closure::{self, Homomorphism, Operation, Passage, Way};
use cflab_core::construction::Construction;

fn on_machines(device: &Device, homomorphism: &Homomorphism) -> [(Construction, Operation); 3] {
    [
        (closure::intersection(device, &regular("(a|ε)(a|b)*")).unwrap(), Operation::Intersection),
        (closure::quotient(device, &regular("b|ab")).unwrap(), Operation::Quotient),
        (closure::preimage(device, homomorphism).unwrap(), Operation::Preimage),
    ]
}

#[test]
fn the_word_has_a_true_tree_in_the_result_and_its_parts_are_words_of_the_operands() {
    let mut coverage = Coverage::default();
    let mut followed = 0;
    for seed in 0..60 {
        let operands = [operand(seed, 6), operand(seed * 7 + 1_000, 6)];
        let [(first, _), (second, _)] = &operands;
        for (built, operation) in [
            (closure::union(first, second), Operation::Union),
            (closure::concatenation(first, second), Operation::Concatenation),
            (closure::star(first), Operation::Star),
            (closure::reversal(first), Operation::Reversal),
        ] {
            let built = built.unwrap();
            let passage = Passage::new(&built, operation, None, "abb").unwrap();
            coverage.case(&format!("{operation:?}"), passage.is_some());
            let Some(passage) = passage else { continue };
            let (Way::Tree(way), text) = (&passage.way, passage.word.names().concat()) else {
                panic!("{seed}")
            };
            oracle::assert_is_tree_of(&way.tree, &way.grammar, &text);
            let inputs = &built.stages().last().unwrap().inputs;
            let mut joined = String::new();
            for part in &way.parts {
                let source = inputs[part.operand].1.to_grammar().unwrap();
                let spelled = oracle::spelled(&source, &part.tree.yielded());
                oracle::assert_is_tree_of(&part.tree, &source, &spelled);
                assert!(spelled.len() > 6 || operands[part.operand].1.contains(&spelled));
                joined += &spelled;
            }
            assert_eq!(
                if operation == Operation::Reversal {
                    joined.chars().rev().collect()
                } else {
                    joined
                },
                text
            );
            followed += 1;
        }
    }
    assert!(followed > 100);
    coverage.assert_complete();
}

#[test]
fn the_word_has_an_accepting_run_in_the_result() {
    let mut coverage = Coverage::default();
    let homomorphism = Homomorphism::read("a=ab, b=b").value.unwrap();
    let mut followed = 0;
    for seed in 0..40 {
        for (built, operation) in on_machines(&operand(seed, 0).0, &homomorphism) {
            let map = Some(&homomorphism).filter(|_| operation == Operation::Preimage);
            let passage = Passage::new(&built, operation, map, "ab").unwrap();
            coverage.case(&format!("{operation:?}"), passage.is_some());
            let Some(passage) = passage else { continue };
            let Way::Run(way) = &passage.way else { panic!("{seed}") };
            assert!(is_accepting_run(&way.machine, &way.moves, &passage.word));
            assert_eq!([way.sources.len(), way.sentences.len()], [way.moves.len(); 2]);
            followed += 1;
        }
    }
    assert!(followed > 30);
    coverage.assert_complete();
}

#[test]
fn a_machine_that_pops_one_symbol_in_each_move_keeps_to_that() {
    let homomorphism = Homomorphism::read("a=ab, b=").value.unwrap();
    let moves =
        "p, a, Z -> p, AZ\np, a, A -> p, AA\np, b, A -> q, ε\nq, b, A -> q, ε\nq, ε, Z -> f, ε";
    for accept in ["empty stack", "f"] {
        let device =
            Device::Pda(machine(&format!("start: p\naccept: {accept}\nstack: Z\n{moves}")));
        for (built, _) in on_machines(&device, &homomorphism) {
            let result = built.result().to_pda().unwrap();
            assert!(!result.moves().is_empty(), "{accept}");
            assert!(result.moves().iter().all(|transition| transition.pop.len() == 1), "{accept}");
        }
    }
}

#[test]
fn such_a_machine_keeps_its_language_when_its_stack_runs_empty() {
    let moves = "p, a, Z -> p, ZZ\np, b, Z -> q, ε\nq, b, Z -> q, ε\nq, ε, Z -> f, ε";
    for accept in ["empty stack", "f", "q"] {
        let pda = machine(&format!("start: p\naccept: {accept}\nstack: Z\n{moves}"));
        let words = accepted(&pda, 8);
        for images in [["a", "bb"], ["ab", ""], ["", "b"]] {
            let homomorphism =
                Homomorphism::read(&format!("a={}, b={}", images[0], images[1])).value.unwrap();
            let built = closure::preimage(&Device::Pda(pda.clone()), &homomorphism).unwrap();
            let image = |word: &str| {
                word.bytes().map(|c| images[usize::from(c - b'a')]).collect::<String>()
            };
            let expected =
                oracle::all_words("ab", 4).into_iter().filter(|word| words.contains(&image(word)));
            assert_eq!(
                accepted(&built.result().to_pda().unwrap(), 4),
                expected.collect(),
                "{accept} {images:?}"
            );
        }
    }
}
