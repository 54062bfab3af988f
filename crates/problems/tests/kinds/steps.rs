//! The kinds whose answers are the steps of a derivation or of a run.

use crate::*;
use cflab_core::notation::read_pda;
use cflab_core::tree::Order;
use cflab_problems::Unposable;
use cflab_problems::kinds::{Derivations, Run, Trees};

fn derivations(exercise: &Exercise, order: Order, trees: Trees) -> Problem {
    let (grammar, word) = grammar_and_word(exercise);
    problem(Derivations::new(&grammar, grammar.start(), &word, order, trees).unwrap())
}

#[test]
fn a_derivation() {
    for (mut random, exercise) in exercises(ExerciseKind::Derivation, 30) {
        let leftmost = derivations(&exercise, Order::Leftmost, Trees::One);
        let solution = solution(&leftmost);
        let typed = solution.get(0).unwrap();
        assert_earns_all(&leftmost, &solution.with(0, &typed.replace('⇒', "=>")));
        let rightmost = derivations(&exercise, Order::Rightmost, Trees::One);
        assert_earns_all(&leftmost, &crate::solution(&rightmost));

        let forms: Vec<&str> = typed.split(" ⇒ ").collect();
        let unfinished = forms[..random.usize(1..forms.len())].join(" ⇒ ");
        assert_earns_less(&leftmost, &solution.with(0, &unfinished));
        let letter = &exercise.word[..1];
        assert_earns_less(&leftmost, &solution.with(0, &format!("{typed}{letter}")));
    }
}

#[test]
fn two_trees() {
    for (_, exercise) in exercises(ExerciseKind::TwoTrees, 20) {
        let two = derivations(&exercise, Order::Leftmost, Trees::Two);
        let solution = solution(&two);
        let [first, second] = solution.texts() else { panic!("{solution:?}") };
        assert_earns_all(&two, &Answers::from_iter([second, first]));
        assert_earns_less(&two, &Answers::from_iter([first, first]));
        let first_backwards =
            crate::solution(&derivations(&exercise, Order::Rightmost, Trees::One));
        assert_earns_less(&two, &solution.with(1, first_backwards.get(0).unwrap()));
    }
}

#[test]
fn a_derivation_begins_at_the_chosen_variable() {
    let grammar = grammar("S -> cA; A -> aA | b; U -> UU | a");
    let from = |root: &str, word: &str, trees: Trees| {
        let root = grammar.find_variable(root).unwrap();
        let word = Word::read(word, grammar.terminals()).unwrap();
        Derivations::new(&grammar, root, &word, Order::Leftmost, trees).map(problem)
    };
    let from_a = from("A", "ab", Trees::One).unwrap();
    assert_eq!(solution(&from_a).get(0), Some("A ⇒ aA ⇒ ab"));
    let prompt = from_a.questions(&Answers::default()).unwrap().prompt(0);
    assert_eq!(prompt.to_string(), "Derive ab from A.");

    let Err(Unposable::NoSolution(reason)) = from("A", "cb", Trees::One) else { panic!() };
    assert_eq!(reason.to_string(), "cb has no tree from A. Type another word.");

    // S does not reach U, so its two trees do not make the grammar ambiguous.
    let from_u = from("U", "aaa", Trees::Two).unwrap();
    let marks = from_u.mark(&Attempt::of(solution(&from_u))).unwrap();
    assert_eq!(marks.questions[1].reason.to_string(), "Right: aaa has two trees from U.");
}

#[test]
fn a_run() {
    for (mut random, exercise) in exercises(ExerciseKind::Pda, 30) {
        let pda = read_pda(&exercise.text).value.unwrap();
        let word = Word::read(&exercise.word, pda.inputs()).unwrap();
        let run = problem(Run::new(&pda, &word, &pda.verdict(&word).unwrap()));
        let solution = solution(&run);
        let bare = solution.texts().iter().map(|typed| typed[1..typed.len() - 1].replace('ε', "λ"));
        assert_earns_all(&run, &bare.collect());

        // No move makes the rest of the word longer than the whole word.
        let (question, typed) = random.choice(Vec::from_iter(solution.iter())).unwrap();
        let [state, _, stack] = typed.split(", ").collect::<Vec<_>>()[..] else { panic!() };
        let slip = format!("{state}, {0}{0}, {stack}", exercise.word);
        assert_earns_less(&run, &solution.with(question, &slip));
    }
}
