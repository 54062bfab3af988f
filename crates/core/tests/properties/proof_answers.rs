//! The marks for a student's values of `i`, against playing the game for a small n.

use crate::coverage::Coverage;
use crate::proofs::{assert_is_sound, divisions, holds, language, pumped};
use cflab_core::language::Language;
use cflab_core::practice::{Exercise, ExerciseKind, exponent_solution, judge_exponent, judge_word};
use cflab_core::pumping::{Argument, BlockWord, Letters, prove};

#[test]
fn a_students_i_is_right_just_if_it_pumps_out_every_division_of_the_case() {
    let mut coverage = Coverage::default();
    let letters = Letters::default();
    for seed in 0..12 {
        let text = Exercise::draw(ExerciseKind::Proof, seed).unwrap().text;
        let language = language(&text);
        let argument = prove(&language, None, None).unwrap();
        assert!(
            judge_word(&language, &argument, &argument.z().print("p"), letters).0.is_right(),
            "{text}"
        );
        let (n, z) = (6, argument.z().at(6).unwrap());
        for (case, times) in
            (0..argument.case_count()).flat_map(|case| (0..4).map(move |times| (case, times)))
        {
            let mut covered = divisions(&z, n)
                .into_iter()
                .filter(|(_, placement)| argument.covers(case, placement));
            let refutes = covered.all(|(cuts, _)| !holds(&language, &pumped(&z, cuts, times)));
            coverage.case("a right i", refutes);
            coverage.case("a wrong i", !refutes);
            let judgement = judge_exponent(&argument, case, &format!("i = {times}"), letters);
            assert_eq!(
                (judgement.is_right(), judgement.is_try),
                (refutes, true),
                "{text}: {}",
                judgement.reason
            );
        }
    }
    coverage.assert_complete();
}

/// Languages with a word for which some case needs several values of `i`, or one that grows.
const WITH_UNUSUAL_CASES: [(&str, &str); 6] = [
    ("a^i b^j c^k | i <= j, i + k <= 2j", "a^n b^n c^n"),
    ("a^i b^j c^k | i < j < k", "a^n b^(n+1) c^(n+2)"),
    ("a^n b^n c^n d^k | k <= n", "a^n b^n c^n d"),
    ("a^i b^j c^k | i <= j <= k", "a^n b^n c^n"),
    ("a^i b^j c^k | i <= j <= 2i, j <= k <= 2j", "a^n b^n c^(2n)"),
    ("a^i b^j c^k d^l | i <= k, j >= l", "a^n b^n c^n d^n"),
];

fn proofs_to_answer() -> Vec<(Language, Argument)> {
    let mut proofs = Vec::new();
    for seed in 0..8 {
        let language = language(&Exercise::draw(ExerciseKind::Proof, seed).unwrap().text);
        let argument = prove(&language, None, None).unwrap();
        proofs.push((language, argument));
    }
    for (text, z) in WITH_UNUSUAL_CASES {
        let argument = prove(&language(text), Some(&BlockWord::read(z).unwrap()), None).unwrap();
        assert!(argument.is_proof() && argument.case_count() > 0, "{text}");
        proofs.push((language(text), argument));
    }
    proofs
}

#[test]
fn several_values_of_i_are_right_only_if_the_case_needs_each() {
    let mut coverage = Coverage::default();
    let lists: [&[usize]; 7] = [&[0, 2], &[2, 0], &[1, 0], &[1], &[2, 3], &[0, 2, 3], &[0, 1, 2]];
    let n = 6;
    for (language, argument) in proofs_to_answer() {
        let z = argument.z().at(n).unwrap();
        for case in 0..argument.case_count() {
            let mut covered = divisions(&z, n);
            covered.retain(|(_, placement)| argument.covers(case, placement));
            let refutes = |values: &[usize]| {
                covered.iter().all(|(cuts, _)| {
                    values.iter().any(|&times| !holds(&language, &pumped(&z, *cuts, times)))
                })
            };
            let proof_has_one = argument.exponents(case, n).iter().any(|&times| refutes(&[times]));
            for values in lists {
                let needs_each = (0..values.len())
                    .all(|place| !refutes(&[&values[..place], &values[place + 1..]].concat()));
                let is_right = refutes(values) && needs_each && !proof_has_one;
                let answer: Vec<String> = values.iter().map(usize::to_string).collect();
                let judgement =
                    judge_exponent(&argument, case, &answer.join(","), Letters::default());
                let told = judgement.reason.to_string();
                let context = format!("{z}, case {case}, {values:?}: {told}");
                assert_eq!((judgement.is_right(), judgement.is_try), (is_right, true), "{context}");
                coverage.case("several are needed", is_right);
                assert_eq!(coverage.says(&told, "never helps"), values.contains(&1), "{context}");
                if coverage.says(&told, "just one value") {
                    assert!(proof_has_one || values.iter().any(|&times| refutes(&[times])));
                    assert!(!told.contains(|sign: char| sign.is_ascii_digit()), "{context}");
                }
                if coverage.says(&told, "can do without") {
                    assert!(!needs_each, "{context}");
                }
            }
        }
    }
    coverage.assert_complete();
}

#[test]
fn the_solution_of_each_case_is_right_in_any_letters() {
    for (_, argument) in proofs_to_answer() {
        for case in 0..argument.case_count() {
            for letters in [Letters::uvwxy("n"), Letters::uvxyz("p"), Letters::uvxyz("m")] {
                let solution = exponent_solution(&argument, case, letters);
                for answer in [format!("{solution}, i = {solution}"), solution] {
                    let judgement = judge_exponent(&argument, case, &answer, letters);
                    assert!(judgement.is_right(), "{answer}: {}", judgement.reason);
                }
            }
        }
    }
}

#[test]
fn an_i_that_grows_with_n_is_marked_too() {
    let (language, letters) = (language("a^n b^n c^n d^k | k <= n"), Letters::default());
    let argument =
        prove(&language, Some(&BlockWord::read("a^n b^n c^n d").unwrap()), None).unwrap();
    assert_is_sound(&argument, &|word| holds(&language, word), "");
    let last = argument.case_count() - 1;
    let marks = ["n+1", "2n", "n", "7", "two"]
        .map(|answer| judge_exponent(&argument, last, answer, letters));
    assert_eq!(
        marks.map(|judgement| (judgement.is_right(), judgement.is_try)),
        [(true, true), (true, true), (false, true), (false, true), (false, false)]
    );
}
