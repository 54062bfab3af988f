//! The proof of the pumping lemma on a tree, and the reasons why a word gives no division.

use crate::coverage::Coverage;
use crate::{grammar, oracle, random, word};
use cflab_core::grammar::Form;
use cflab_core::normal_form::{Normalised, Style};
use cflab_core::pumping::{Lemma, NoRepeat, Part, Proof, ProofStep, divide};
use std::collections::HashSet;

#[test]
fn every_style_gives_the_normal_form_of_exactly_the_language() {
    for seed in 0..300 {
        let given = grammar(&random::grammar_text(seed));
        for &style in Style::ALL {
            let normalised = Normalised::new(&given, style).unwrap();
            assert!(Form::Chomsky.holds(normalised.grammar()));
            assert_eq!(
                oracle::words(normalised.grammar(), 4),
                oracle::words(&given, 4),
                "{seed} {style:?}"
            );
            assert_eq!(normalised.conversion().is_none(), Form::Chomsky.holds(&given));
        }
    }
}

#[test]
fn a_division_pumps_and_the_reason_for_none_is_true() {
    let mut divisions = 0;
    let mut reasons = HashSet::new();
    for seed in 0..200 {
        let text = random::grammar_text(seed);
        let given = grammar(&text);
        let words = oracle::words(&given, 8);
        for z in oracle::all_words("ab", 4) {
            let outcome = divide(&given, &word(&z, &given)).unwrap();
            assert_eq!(outcome == Err(NoRepeat::NotInLanguage), !words.contains(&z), "{text}{z}");
            match outcome {
                Ok(division) => {
                    divisions += 1;
                    let [u, v, w, x, y] = Part::ALL.map(|part| &z[division.range(part, z.len())]);
                    assert!(v.len() + x.len() > 0);
                    assert!(
                        words.contains(&[u, w, y].concat())
                            && words.contains(&[u, v, v, w, x, x, y].concat())
                    );
                }
                Err(NoRepeat::FiniteLanguage) => assert!(!oracle::is_infinite(&given), "{text}"),
                Err(NoRepeat::WordTooShort) => assert!(oracle::is_infinite(&given), "{text}"),
                Err(reason) => assert_eq!(reason, NoRepeat::NotInLanguage),
            }
            reasons.extend(outcome.err().map(NoRepeat::reason));
        }
    }
    assert_eq!(reasons.len(), 3);
    assert!(divisions > 100, "{divisions}");
}

#[test]
fn each_sentence_of_the_proof_is_true_of_its_tree() {
    let mut coverage = Coverage::default();
    let mut proofs = 0;
    for seed in 0..300 {
        let given = grammar(&random::grammar_text(seed));
        let Some(z) = oracle::words(&given, 5).into_iter().max_by_key(String::len) else {
            continue;
        };
        let normalised = Normalised::new(&given, Style::Standard).unwrap();
        let lemmas = [
            Lemma::as_given(&given, word(&z, &given)),
            Lemma::in_normal_form(normalised.grammar(), word(&z, &given)),
        ];
        for lemma in lemmas.map(Result::unwrap) {
            for proof in (0..3).map_while(|place| Proof::new(&lemma, place)) {
                proofs += 1;
                let said = |step| proof.sentence(step).unwrap().to_string();
                let variable = |node: &usize| proof.tree().nodes()[*node].variable().unwrap();
                let is_forced = proof.path().len() > lemma.grammar().used_variables().len();
                assert_eq!(coverage.says(&said(ProofStep::Path), "must repeat"), is_forced);
                let is_called_lowest = coverage.recognise(
                    &said(ProofStep::Repeat),
                    &[("first to repeat", true), ("Any such pair will do", false)],
                );
                if is_called_lowest {
                    let below: Vec<_> = proof
                        .path()
                        .iter()
                        .skip_while(|&&node| node != proof.repeat().upper)
                        .skip(1)
                        .collect();
                    assert!(below.contains(&&proof.repeat().lower));
                    assert_eq!(
                        below.iter().copied().map(variable).collect::<HashSet<_>>().len(),
                        below.len()
                    );
                }
                assert!(
                    (0..4)
                        .all(|times| said(ProofStep::Pump(times))
                            .ends_with("The parser accepts it."))
                );
            }
        }
    }
    assert!(proofs > 200, "{proofs}");
    coverage.assert_complete();
}

/// Released links name these steps by number.
#[test]
fn the_steps_keep_their_numbers() {
    let steps = ProofStep::all(5);
    assert!(steps.iter().enumerate().all(|(number, step)| step.number() == number));
    assert_eq!((ProofStep::Repeat.number(), ProofStep::Pump(0).number(), steps.len()), (3, 8, 14));
}
