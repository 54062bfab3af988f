//! The two kinds on the pumping lemma.

use crate::*;
use cflab_core::language::Language;
use cflab_core::pumping::{self, Letters};
use cflab_problems::kinds::{Division, PumpingProof, typed_division};

#[test]
fn a_division() {
    for (mut random, exercise) in exercises(ExerciseKind::Division, 15) {
        let (grammar, word) = grammar_and_word(&exercise);
        let division = problem(Division::new(&grammar, &word, Letters::default()).unwrap());
        solution(&division);

        let parser = Parser::new(&grammar);
        for _ in 0..15 {
            let mut cuts = [0; 4].map(|_| random.usize(0..=word.len()));
            cuts.sort_unstable();
            let [v, w, x, y] = cuts;
            let names = word.names();
            let stays_in_language = |times: usize| {
                let mut pumped = names[..v].to_vec();
                pumped.extend((0..times).flat_map(|_| names[v..w].to_vec()));
                pumped.extend_from_slice(&names[w..x]);
                pumped.extend((0..times).flat_map(|_| names[x..y].to_vec()));
                pumped.extend_from_slice(&names[y..]);
                parser.accepts(&Word::from_names(pumped, grammar.terminals())).unwrap()
            };
            let answer = Answers::from_iter([typed_division(pumping::Division(cuts))]);
            if (v < w || x < y) && (0..=12).all(stays_in_language) {
                assert_earns_all(&division, &answer);
            } else {
                assert_earns_less(&division, &answer);
            }
        }
    }
}

#[test]
fn a_proof() {
    let all_letters = [Letters::default(), Letters::uvxyz("p")].into_iter().cycle();
    for ((mut random, exercise), letters) in exercises(ExerciseKind::Proof, 8).zip(all_letters) {
        let language = Language::read(&exercise.text).value.unwrap();
        let proof = problem(PumpingProof::new(&language, None, letters).unwrap());
        let solution = solution(&proof);
        let mut variant = solution.clone();
        for (question, typed) in solution.iter().skip(1) {
            variant.set(question, &format!("i = {typed}"));
        }
        assert_earns_all(&proof, &variant);

        let case = random.usize(1..solution.texts().len());
        let right = solution.get(case).unwrap();
        for slip in ["1".to_owned(), format!("1, {right}"), "0, 2, 3, 4".to_owned()] {
            assert_earns_less(&proof, &solution.with(case, &slip));
        }
        // A word without n is too short for large n.
        assert_earns_less(&proof, &solution.with(0, "a b c"));
    }
}
