use super::normal_forms::DENSE;
use crate::{grammar, machine, oracle, random, word};
use cflab_core::cyk::{Cell, Trace};
use cflab_core::normal_form::{Convention, Conversion, Pass, Style};
use cflab_core::notation::print_grammar;
use cflab_core::practice::{
    Mark, Question, Topic, judge_cell, judge_configuration, read_variables,
};
use cflab_core::word::Word;

fn question(conversion: &Conversion, topic: Topic) -> Question {
    Question::all(conversion).into_iter().find(|question| question.topic == topic).unwrap()
}

#[test]
fn the_move_that_fits_is_the_only_one() {
    let mut choices = 0;
    for seed in 0..200 {
        let pda = machine(&random::pda_text(seed));
        for sample in oracle::all_words("ab", 2) {
            let (word, start) =
                (Word::read(&sample, pda.inputs()).unwrap(), pda.initial_configuration());
            let options = pda.options(&start, &word);
            let Some(&taken) = options.first() else { continue };
            let is_target = |state| options.iter().any(|&option| pda.moves()[option].to == state);
            let Some(elsewhere) = pda.states().find(|&state| !is_target(state)) else { continue };
            let answer = format!("{}, a, Z", pda.state_name(elsewhere));
            let reason =
                judge_configuration(&pda, &word, &start, taken, &answer).reason.to_string();
            assert!(reason.starts_with(if options.len() == 1 {
                "The move that fits"
            } else {
                "One move that fits"
            }));
            choices += usize::from(options.len() > 1);
        }
    }
    assert!(choices > 50);
}

#[test]
fn a_stack_is_upside_down_by_symbols_not_by_characters() {
    let pda = machine("start: p\naccept: p\nstack: Z0\np, a, Z0 -> p, AZ0");
    let word = Word::read("a", pda.inputs()).unwrap();
    let told = |answer| {
        judge_configuration(&pda, &word, &pda.initial_configuration(), 0, answer).reason.to_string()
    };
    assert!(told("p, ε, Z0A").contains("upside down"));
    assert!(!told("p, ε, 0ZA").contains("upside down"));
}

#[test]
fn a_variable_that_follows_from_a_wrong_cell_is_traced_to_it() {
    let given = grammar("S -> AB; T -> CB; A -> a; B -> b; C -> c; U -> DB; D -> d");
    let trace = Trace::new(given.clone(), word("ab", &given)).unwrap();
    let entries = |text: &str| read_variables(text, &given).unwrap();
    let written = |cell: Cell| (cell.start == 0).then(|| entries("A C D"));
    assert_eq!(
        judge_cell(&trace, trace.whole(), &entries("S T"), written).reason.to_string(),
        "T does not belong to ab: it comes in only through your earlier entry for a."
    );
}

#[test]
fn the_start_is_reachable_without_being_in_a_body() {
    let conversion =
        Conversion::chomsky(&grammar("S -> a; A -> b"), &Convention::default()).unwrap();
    assert_eq!(
        question(&conversion, Topic::Useless(Pass::Unreachable)).judge("S").reason.to_string(),
        "S is not one of them: every derivation begins with it."
    );
}

#[test]
fn an_answer_that_drops_the_empty_word_is_not_said_to_have_the_same_words() {
    let conversion =
        Conversion::chomsky(&grammar("S -> a | ε"), &Style::Slides.convention()).unwrap();
    let question = question(&conversion, Topic::Grammar(Pass::EmptyRules));
    assert_eq!(
        question.judge("S -> a").reason.to_string(),
        "Right: that is just what this pass gives."
    );
    assert!(
        question
            .judge("S -> a | ε")
            .reason
            .to_string()
            .contains("The words other than ε are the same")
    );
}

#[test]
fn on_the_way_to_greibach_normal_form_a_question_asks_for_what_the_pass_does() {
    let by_corners = Conversion::greibach(&grammar(DENSE), &Convention::default()).unwrap();
    for pass in [Pass::Terminals, Pass::LongBodies] {
        let question = question(&by_corners, Topic::Grammar(pass));
        assert_eq!(question.judge(&print_grammar(&question.before)).mark, Mark::Wrong);
        assert_eq!(question.judge(&print_grammar(&question.after)).mark, Mark::Right);
    }
    assert!(
        question(&by_corners, Topic::Grammar(Pass::Terminals))
            .prompt()
            .to_string()
            .contains("only alone")
    );

    let with_empty_word =
        Conversion::greibach(&grammar("S -> Ab | ε; A -> a"), &Convention::default()).unwrap();
    assert_eq!(
        question(&with_empty_word, Topic::Grammar(Pass::Substitution)).prompt().to_string(),
        "Write the grammar so that every body other than ε begins with a terminal."
    );
}
