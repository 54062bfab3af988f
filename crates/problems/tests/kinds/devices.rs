//! The kinds whose answer is any grammar or PDA with the right words.

use crate::*;
use cflab_core::Device;
use cflab_core::construction::{GrammarToPda, grammar_to_pda};
use cflab_core::language::Language;
use cflab_core::normal_form::{Conversion, Style};
use cflab_core::notation::{print_grammar, print_pda, read_pda};
use cflab_core::practice::Demand;
use cflab_problems::Assurance;
use cflab_problems::kinds::{Design, Translation};

fn only(answer: &str) -> Answers {
    Answers::from_iter([answer])
}

fn as_pda(grammar: &Grammar, shape: GrammarToPda) -> String {
    print_pda(&grammar_to_pda(grammar, shape).unwrap().result().to_pda().unwrap())
}

fn in_chomsky_form(grammar: &Grammar) -> String {
    print_grammar(Conversion::chomsky(grammar, &Style::Standard.convention()).unwrap().result())
}

fn design(reference: &str, demands: &[Demand]) -> Problem {
    problem(Design::new("", &Language::read(reference).value.unwrap(), demands))
}

#[test]
fn a_pda_for_a_grammar() {
    for (mut random, exercise) in exercises(ExerciseKind::Derivation, 8) {
        let given = grammar(&exercise.text);
        let translation = problem(Translation::to_pda(&given, GrammarToPda::OneState).unwrap());
        solution(&translation);
        assert_earns_all(&translation, &only(&as_pda(&given, GrammarToPda::ThreeStates)));
        if let Some(slip) = with_stray_word(&given, 20, &mut random) {
            assert_earns_less(
                &translation,
                &only(&as_pda(&grammar(&slip), GrammarToPda::OneState)),
            );
        }
    }
}

#[test]
fn a_grammar_for_a_pda() {
    for (mut random, exercise) in exercises(ExerciseKind::ToGrammar, 8) {
        let kind = Translation::to_grammar(&read_pda(&exercise.text).value.unwrap()).unwrap();
        let Device::Grammar(worked) = kind.worked() else { panic!() };
        let translation = problem(kind);
        solution(&translation);
        assert_earns_all(&translation, &only(&in_chomsky_form(&worked)));
        if let Some(slip) = with_stray_word(&worked, 20, &mut random) {
            assert_earns_less(&translation, &only(&slip));
        }
    }
}

#[test]
fn an_exercise() {
    for (mut random, exercise) in exercises(ExerciseKind::Derivation, 10) {
        let reference = grammar(&exercise.text);
        let any = design(&exercise.text, &[]);
        solution(&any);
        assert_earns_all(&any, &only(&in_chomsky_form(&reference)));
        assert_earns_all(&any, &only(&as_pda(&reference, GrammarToPda::ThreeStates)));
        for longest in [5, 20, 45] {
            if let Some(slip) = with_stray_word(&reference, longest, &mut random) {
                assert_earns_less(&any, &only(&slip));
                // With the roles exchanged, the word is missing.
                assert_earns_less(&design(&slip, &[]), &only(&exercise.text));
            }
        }

        let as_machine = design(&exercise.text, &[Demand::Pda]);
        solution(&as_machine);
        assert_earns_less(&as_machine, &only(&exercise.text));
    }
}

#[test]
fn a_right_answer_is_as_sure_as_its_least_sure_part() {
    let assurance = |reference: &str, demands: &[Demand], answer: &str| {
        let marks = design(reference, demands).mark(&Attempt::of(only(answer))).unwrap();
        assert_eq!(marks.tally.right, 1, "{}", marks.summary());
        marks.assurance()
    };
    assert_eq!(assurance("{a^n b^n}", &[], "S -> aSb | ε"), Assurance::Proved);
    let balanced = assurance("{w in {a,b}* | #a(w) = #b(w)}", &[], "S -> SS | aSb | bSa | ε");
    assert!(matches!(balanced, Assurance::Checked(_)), "{balanced:?}");

    // The words are proved right, but no parser takes the palindromes.
    let palindromes = "S -> aSa | bSb | ε";
    assert_eq!(assurance(palindromes, &[], palindromes), Assurance::Proved);
    let unambiguous = assurance(palindromes, &[Demand::Unambiguous], palindromes);
    assert!(matches!(unambiguous, Assurance::Checked(_)), "{unambiguous:?}");
}
