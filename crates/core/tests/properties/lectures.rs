//! The worked examples of the courses that the styles follow, with the grammar after each pass that
//! changes it.

use crate::grammar;
use cflab_core::normal_form::{Conversion, Style};
use cflab_core::notation::print_grammar;

fn passes(conversion: &Conversion) -> String {
    let mut text = String::new();
    for stage in conversion.stages() {
        let after = conversion.grammar_after(stage.steps.end - 1);
        if !after.same_as(&stage.before) {
            text += &format!("{}:\n{}\n", stage.pass.title(), print_grammar(&after));
        }
    }
    text
}

#[test]
fn chomsky_examples() {
    for (name, style, text) in [
        ("aalto_nullable", Style::Aalto, "S -> A | B; A -> aBa | ε; B -> bAb | ε"),
        ("aalto_long_bodies", Style::Aalto, "S -> aBCd | bbb; B -> b; C -> c"),
        ("chicago_parentheses", Style::Chicago, "S -> (S)S | ε"),
        (
            "chapter_simplify",
            Style::Chapter,
            "S -> Aa | CbDS; A -> ε | BA; B -> AA; C -> a; D -> aAD",
        ),
        ("chapter_cnf", Style::Chapter, "S -> SSaA | bc | c; A -> AAA | b"),
        ("slides_cnf", Style::Slides, "S -> ABa; A -> aab; B -> Ac"),
        ("sipser", Style::Sipser, "S -> ASA | aB; A -> B | S; B -> b | ε"),
    ] {
        insta::assert_snapshot!(
            name,
            passes(&Conversion::chomsky(&grammar(text), &style.convention()).unwrap()),
            text
        );
    }
}

#[test]
fn greibach_examples() {
    for (name, style, text) in [
        ("slides_gnf", Style::Slides, "S -> abSb | aa"),
        ("left_recursion", Style::Standard, "E -> E+T | T; T -> a | (E)"),
    ] {
        insta::assert_snapshot!(
            name,
            passes(&Conversion::greibach(&grammar(text), &style.convention()).unwrap()),
            text
        );
    }
}

#[test]
fn the_notes_grammar_before_the_empty_rules_go_is_a_step_too() {
    let conversion = Conversion::chomsky(
        &grammar("S -> A | B; A -> aBa | ε; B -> bAb | ε"),
        &Style::Aalto.convention(),
    )
    .unwrap();
    let printed = grammar("S -> A | B | ε; A -> aBa | aa | ε; B -> bAb | bb | ε");
    assert!(
        (0..conversion.last_step()).any(|step| conversion.grammar_after(step).same_as(&printed))
    );
}
