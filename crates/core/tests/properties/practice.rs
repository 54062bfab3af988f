use crate::{grammar, machine, random, word};
use cflab_core::cyk::{Cell, Trace};
use cflab_core::normal_form::{Convention, Conversion, Pass, Style};
use cflab_core::notation::{Word, print_grammar};
use cflab_core::practice::{
    Mark, Question, Topic, judge_cell, judge_configuration, read_variables,
};

#[test]
fn mistakes_in_a_cell_are_told_apart() {
    let classic = grammar("S -> AB | BC; A -> BA | a; B -> CC | b; C -> AB | a");
    let trace = Trace::new(classic.clone(), word("baaba", &classic)).unwrap();
    let judged = |start: usize, end: usize, answer: &str, second_letter: &str| {
        let written = |cell: Cell| {
            (cell == Cell { start: 1, end: 2 })
                .then(|| read_variables(second_letter, &classic).unwrap())
        };
        let judgement = judge_cell(
            &trace,
            Cell { start, end },
            &read_variables(answer, &classic).unwrap(),
            written,
        );
        (judgement.mark, judgement.reason.to_string())
    };
    assert_eq!(judged(0, 2, "{a, s}", "AC").0, Mark::Right);
    assert_eq!(judged(1, 4, "∅", "AC").1, "For aab you missed something in the split a · ab.");
    assert_eq!(
        judged(0, 2, "SAC", "AC").1,
        "For ba the pair is reversed: the cells give BA, but the rule is C → AB."
    );
    assert_eq!(
        judged(1, 3, "B S", "AC").1,
        "S does not belong to aa: no rule of S has the body AA, AC, CA or CC."
    );
    assert_eq!(judged(1, 3, "", "A").0, Mark::Inherited);
    assert_eq!(judged(1, 3, "S", "A").0, Mark::Wrong);
    assert!(read_variables("SX", &classic).is_err());
}

#[test]
fn the_products_own_answers_count_and_the_unchanged_grammar_does_not() {
    let mut unchanged_answers = 0;
    for (seed, style) in (0..210).zip(Style::ALL.iter().cycle()) {
        let convert = if seed % 3 == 0 { Conversion::greibach } else { Conversion::chomsky };
        let conversion =
            convert(&grammar(&random::grammar_text(seed)), &style.convention()).unwrap();
        for question in
            Question::all(&conversion).iter().filter(|question| question.after.rules().len() < 40)
        {
            let answer = if matches!(question.topic, Topic::Grammar(_)) {
                print_grammar(&question.after)
            } else {
                question.solution().to_string()
            };
            let judgement = question.judge(&answer);
            assert_eq!(
                judgement.mark,
                Mark::Right,
                "{}\n{}\n{answer}\n{}",
                print_grammar(&question.before),
                question.prompt(),
                judgement.reason
            );
            if matches!(
                question.topic,
                Topic::Grammar(Pass::UnitRules | Pass::Terminals | Pass::LongBodies)
            ) {
                unchanged_answers += 1;
                assert_eq!(question.judge(&print_grammar(&question.before)).mark, Mark::Wrong);
            }
        }
    }
    assert!(unchanged_answers > 100, "{unchanged_answers}");
}

#[test]
fn a_grammar_is_judged_by_its_shape_and_words_not_by_its_names() {
    let conversion =
        Conversion::chomsky(&grammar("S -> aAb; A -> c | ε"), &Convention::default()).unwrap();
    let questions = Question::all(&conversion);
    let told = |answer: &str| questions[1].judge(answer).reason.to_string();
    assert!(told("T -> ab | aXb; X -> c").starts_with("Right"));
    assert_eq!(
        told("S -> aAb; A -> c"),
        "S → aAb also needs ab, as A is nullable. Without it, the word ab is lost."
    );
    assert_eq!(
        told("S -> aAb | ab | a; A -> c"),
        "S → a leaves b out of S → aAb, but b is a terminal. With it, the word a is gained."
    );
    assert_eq!(told("S -> aAb | ab; A -> c | ε"), "A → ε is an ε-rule.");
}

#[test]
fn a_configuration_is_judged_part_by_part() {
    let pda =
        machine("start: q_0\naccept: q_1\nstack: Z\nq_0, a, Z -> q_1, AZ\nq_0, a, Z -> q_0, ε");
    let input = Word::read("a", pda.inputs()).unwrap();
    let told = |answer: &str| {
        judge_configuration(&pda, &input, &pda.initial_configuration(), 0, answer)
            .reason
            .to_string()
    };
    assert!(
        told("(q1, eps, A Z)").starts_with("Right") && told("q₀, , λ").contains("takes another")
    );
    assert!(
        told("q1, a, AZ").contains("reads a")
            && told("q1, ε, ZA").contains("upside down")
            && told("q0, ε, AZ").contains("where its arrow goes")
    );
}
