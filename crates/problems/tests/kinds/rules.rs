//! The rules by which an attempt counts, whatever the kind of problem.

use crate::*;
use cflab_core::language::Language;
use cflab_core::normal_form::{self, Convention};
use cflab_core::standing::Bound;
use cflab_problems::kinds::{Conversion, Design, VariableSets};
use cflab_problems::{Assurance, CheckError, Credit, Likeness};

/// Its answers are `A`, then `S, A, B` twice.
fn three_sets() -> Problem {
    problem(VariableSets::new(&grammar("S -> AB; A -> a | ε; B -> b")))
}

fn for_points(answers: &[&str]) -> Attempt {
    Attempt { is_for_points: true, ..Attempt::of(answers.iter().copied().collect()) }
}

#[test]
fn a_box_that_nobody_has_touched_is_no_answer() {
    assert_eq!(three_sets().check(&for_points(&["A"]), 1, " "), Err(CheckError::BlankSet));

    let convention = Convention::default();
    let worked = normal_form::Conversion::chomsky(&grammar("S -> ab"), &convention).unwrap();
    let conversion = problem(Conversion::new(worked, convention));
    assert_eq!(conversion.check(&Attempt::default(), 0, "S -> ab\n"), Err(CheckError::Untouched));
    assert_eq!(conversion.check(&Attempt::default(), 0, ""), Err(CheckError::Blank));
    assert_eq!(conversion.check(&Attempt::default(), 9, "S"), Err(CheckError::NoSuchQuestion));
}

#[test]
fn for_points_a_right_answer_is_not_replaced_by_a_wrong_one() {
    let attempt = for_points(&["A"]);
    assert_eq!(three_sets().check(&attempt, 0, "B"), Err(CheckError::EarlierAnswerCounts));
    let practice = Attempt { is_for_points: false, ..attempt };
    assert_eq!(three_sets().check(&practice, 0, "B").unwrap().credit, Credit::Wrong);
}

#[test]
fn what_was_not_checked_counts_in_the_hand_in_and_never_costs_points() {
    let sets = three_sets();
    let unchecked = [(0, "B"), (1, "S, A, B"), (2, ""), (7, "S")];
    let unchecked = unchecked.map(|(question, text)| (question, text.to_owned())).into();
    let attempt = Attempt { unchecked, ..for_points(&["A"]) };

    let seen = sets.mark(&attempt).unwrap().tally;
    assert_eq!((seen.right, seen.answered, seen.unchecked), (1, 1, 1));
    let counted = sets.mark(&sets.handed_in(&attempt).unwrap()).unwrap().tally;
    assert_eq!((counted.right, counted.answered, counted.unchecked), (2, 2, 0));

    // Copying an answer that was shown earns nothing, checked or not.
    let copied = Attempt { forfeited: vec![1], ..attempt };
    assert_eq!(sets.mark(&sets.handed_in(&copied).unwrap()).unwrap().tally.right, 1);
}

#[test]
fn the_last_right_text_counts_only_if_it_is_right() {
    let exercise = problem(Design::new("", &Language::read("{a^n b^n}").value.unwrap(), &[]));
    let right_count = |text: &[&str], last_right: &str| {
        let attempt = Attempt { last_right: Answers::from_iter([last_right]), ..for_points(text) };
        exercise.mark(&attempt).unwrap().tally.right
    };
    assert_eq!(right_count(&["S -> aSb | ε | b"], "S -> aSb | ε"), 1);
    assert_eq!(right_count(&["S -> aSb | ε\nT"], "S -> aSb | ε"), 1);
    assert_eq!(right_count(&[], "S -> aSb | ε"), 1);
    assert_eq!(right_count(&["S -> aSb | ε | b"], "S -> ab"), 0);
}

#[test]
fn an_identity_tells_wording_from_what_is_asked_and_keeps_its_text() {
    let exercise = |task: &str, reference: &str| {
        Identity::new("compare").worded(task).given("ref", reference).given("demand", "")
    };
    let first = exercise("Give it.", "61");
    assert_eq!(first.likeness(&exercise("Give it. ", "61")), Likeness::Same);
    assert_eq!(first.likeness(&exercise("Find it.", "61")), Likeness::Reworded);
    assert_eq!(first.likeness(&exercise("Give it.", "62")), Likeness::OtherGivens);
    assert_eq!(first.likeness(&exercise("Find it.", "62")), Likeness::Unrelated);
    assert_eq!(exercise("", "61").likeness(&exercise("", "62")), Likeness::Unrelated);
    assert_eq!(first.to_string(), "compare\n8 Give it.\nref 2 61");
}

#[test]
fn two_checks_together_go_only_as_far_as_the_shorter() {
    let checked = |length| Assurance::Checked(Bound::Length(length));
    let cut_short = |length| Assurance::CutShort(Bound::Length(length));
    assert_eq!(checked(100).weaker(cut_short(200)), cut_short(100));
    assert_eq!(checked(30).weaker(checked(20)), checked(20));
    assert_eq!(Assurance::Proved.weaker(checked(20)), checked(20));
    assert_eq!(cut_short(3).weaker(Assurance::Manual), Assurance::Manual);
}
