//! Sets, configurations and derivations are read in the ways in which students write them.

use cflab_core::construction::GrammarToPda;
use cflab_core::grammar::Grammar;
use cflab_core::notation::{Word, read_grammar, read_pda};
use cflab_core::parsing::Analysis;
use cflab_core::pda::Configuration;
use cflab_core::practice::{
    Translation, WrittenDerivation, judge_configuration, read_columns, read_variables,
};
use cflab_core::tree::Order;

fn grammar(text: &str) -> Grammar {
    read_grammar(text).value.unwrap()
}

fn variables(given: &str, text: &str) -> Option<String> {
    let given = grammar(given);
    let set = read_variables(text, &given).ok()?;
    Some(set.into_iter().map(|variable| given.name(variable)).collect::<Vec<_>>().join(" "))
}

fn terminals(given: &str, text: &str) -> Option<String> {
    let analysis = Analysis::new(&grammar(given)).unwrap();
    let set = read_columns(text, &analysis).ok()?;
    Some(set.iter().map(|column| analysis.name(column)).collect::<Vec<_>>().join(" "))
}

#[test]
fn the_empty_set_has_many_spellings() {
    let spellings = [
        "",
        "∅",
        "∅ ",
        "Ø",
        "ø",
        "⌀",
        "{}",
        "{ }",
        "\\emptyset",
        "None.",
        "empty",
        "nothing",
        "-",
        "–",
        "—",
        "the empty set",
        "[]",
        "FIRST(S) = ∅",
        "nullable: none",
    ];
    for text in spellings {
        assert_eq!(variables("S -> aS | b", text).as_deref(), Some(""), "{text}");
        assert_eq!(terminals("S -> aS | b", text).as_deref(), Some(""), "{text}");
    }
}

#[test]
fn a_set_may_be_written_as_a_phrase() {
    let given = "S -> XY; X -> a; Y -> b; A -> N; N -> D; D -> c";
    for text in [
        "S, X and Y",
        "S, X, and Y.",
        "S, X & Y",
        "nullable: S X Y",
        "N = {S, X, Y}",
        "[S, X, Y]",
        "Only S, X and Y are nullable.",
        "\\{S, X, Y\\}",
    ] {
        assert_eq!(variables(given, text).as_deref(), Some("S X Y"), "{text}");
    }
    for text in ["a and b", "FIRST(S) = {a, b}", "Follow(X): a, b.", "only a & b"] {
        assert_eq!(terminals(given, text).as_deref(), Some("a b"), "{text}");
    }
    assert_eq!(terminals(given, "a, e").as_deref(), Some("a ε"));
    for text in ["S and Q", "not S", "S is not nullable", "S: X", "S, Q = X", "all but S"] {
        assert_eq!(variables(given, text), None, "{text}");
    }
}

#[test]
fn a_symbol_of_the_problem_keeps_its_meaning() {
    let given = r#"S -> "x" "and" "-" "." "=" "&" "none" "∅""#;
    let rows = [
        ("x and none", "x and none"),
        ("-", "-"),
        ("none", "none"),
        ("x .", "x ."),
        ("x = &", "x = &"),
        ("FIRST(S) = {x}.", "x"),
        ("∅", ""),
        ("{∅}", "∅"),
    ];
    for (text, members) in rows {
        assert_eq!(terminals(given, text).as_deref(), Some(members), "{text}");
    }
    assert_eq!(terminals(given, "y = x"), None);
}

#[test]
fn a_derivation_may_have_numbers_and_remarks() {
    let given = grammar("S -> aA_1 | ε\nA_1 -> Sb");
    for text in [
        "S => aA1 => aSb => ab.",
        "S, aA1, aSb, ab",
        "S ⟹ aA₁ ⟹ aSb ⟹ ab",
        "S =>lm aA1 =>lm aSb =>lm ab",
        "1. S\n2. aA1 (rule 1)\n3. aSb (rule 3)\n4. ab",
    ] {
        let written = WrittenDerivation::read(&given, text, Order::Leftmost);
        assert!(written.is_sound() && written.derivation().replaced().len() == 3, "{text}");
    }
    assert!(WrittenDerivation::read(&given, "S -> e", Order::Leftmost).is_sound());
    assert!(!WrittenDerivation::read(&given, "S, aSb, ab.", Order::Leftmost).is_sound());
}

#[test]
fn a_configuration_may_have_other_brackets_and_separators() {
    let pda = read_pda("start: p\nstack: Z\naccept: q\np, a, Z -> q, AZ").value.unwrap();
    let word = Word::read("a", pda.inputs()).unwrap();
    let before: Configuration = pda.initial_configuration();
    let is_right = |text: &str| judge_configuration(&pda, &word, &before, 0, text).is_right();
    for text in [
        "[q, ε, AZ]",
        "<q, e, AZ>",
        "(q; -; AZ)",
        "q ε AZ",
        "|- (q, ε, AZ).",
        "(p, a, Z) ⊢ (q, ε, AZ)",
    ] {
        assert!(is_right(text), "{text}");
    }
    assert!(!is_right("[q, a, AZ]") && !is_right("(q, ε, AZ) ⊢ (p, a, Z)"));
}

#[test]
fn practice_says_what_it_assumed() {
    let pda = read_pda("start: p\naccept: p\np, a, ε -> p, ε").value.unwrap();
    let to_grammar = Translation::to_grammar(&pda).unwrap();
    let to_pda = Translation::to_pda(&grammar("S -> aS | ε"), GrammarToPda::BottomUp).unwrap();
    for (task, answer) in [
        (&to_grammar, "S -> aS | e"),
        (&to_pda, "start: p\naccept: q\np, a, ε -> p, ε\np, e, ε -> q, ε"),
    ] {
        let judgement = task.judge(answer);
        assert!(judgement.is_right(), "{answer}");
        assert!(judgement.guess.unwrap().to_string().starts_with("“e” was taken as ε"));
        assert_eq!(task.judge(&answer.replace("| e", "| ε").replace(", e,", ", ε,")).guess, None);
    }
}
