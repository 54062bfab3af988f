//! The demand that a grammar be unambiguous, where the shortest word with two trees is long.

use crate::{grammar, oracle, random};
use cflab_core::Device;
use cflab_core::grammar::{Grammar, Symbol};
use cflab_core::practice::{Demand, Judgement, ambiguous_word_by_rules};
use cflab_core::standing::{Bound, Standing};
use fastrand::Rng;
use std::collections::HashMap;

fn judge(text: &str) -> Judgement {
    Demand::Unambiguous.judge(&Device::Grammar(grammar(text)))
}

/// Counts trees by trying every cut. The grammar must have no ε-rule and no cycle of unit rules.
fn trees<'a>(
    grammar: &'a Grammar,
    form: &'a [Symbol],
    word: &'a str,
    known: &mut HashMap<(&'a [Symbol], &'a str), u64>,
) -> u64 {
    if let Some(&count) = known.get(&(form, word)) {
        return count;
    }
    let mut count = 0;
    match form {
        [Symbol::Variable(head)] => {
            for rule in grammar.rules().iter().filter(|rule| rule.head == *head) {
                count += trees(grammar, &rule.body, word, known);
            }
        }
        [terminal] => count = u64::from(grammar.name(*terminal) == word),
        _ => {
            for cut in 1..word.len() {
                let of_first = trees(grammar, &form[..1], &word[..cut], known);
                if of_first > 0 {
                    count += of_first * trees(grammar, &form[1..], &word[cut..], known);
                }
            }
        }
    }
    known.insert((form, word), count.min(2));
    count.min(2)
}

fn assert_has_two_trees(text: &str, word: &str) {
    let grammar = grammar(text);
    let start = [grammar.start().into()];
    assert_eq!(trees(&grammar, &start, word, &mut HashMap::new()), 2, "{text}\n{word}");
}

fn assert_is_caught(text: &str) {
    let judgement = judge(text);
    let told = judgement.reason.to_string();
    assert!(!judgement.is_right() && judgement.is_try, "{text}\n{told}");
    assert_eq!(judgement.standing, Standing::Proved);
    let (word, _) = told.split_once(" has more than one parse tree").expect(&told);
    assert_has_two_trees(text, word);
}

/// Fills in keywords of up to `longest` letters, and adds a condition `C` and an operand `O` whose
/// words are too many for a search by length to get far.
fn dressed(pattern: &str, longest: usize, rng: &mut Rng) -> String {
    let mut text = format!("%symbols letters\n{pattern}\n");
    for (mark, first) in [("@if", 'i'), ("@then", 't'), ("@else", 'e'), ("@do", 'd'), ("@pre", 'p')]
    {
        let rest: String = (0..rng.usize(1..longest)).map(|_| rng.char('q'..='w')).collect();
        text = text.replace(mark, &format!("{first}{rest}"));
    }
    text + "C -> C+F | F\nF -> (C) | [C] | fCg | hCj | x | y | z\nO -> ooooooooooooCo"
}

#[test]
fn the_dangling_else_is_caught() {
    assert_is_caught("S -> i(c)tS | i(c)tSeS | a");
}

#[test]
fn an_ambiguity_is_caught_however_long_its_words_are() {
    let patterns = [
        "S -> @ifC@thenS | @ifC@thenS@elseS | @doCkS | lSm | O",
        // A well-known repair of the dangling else that is still ambiguous.
        "S -> @ifC@thenS | M\nM -> @ifC@thenM@elseS | O | lSm",
        // The repair forgets that a loop can end in an open statement.
        "S -> M | U\nM -> @ifC@thenM@elseM | @doCkS | O\nU -> @ifC@thenS | @ifC@thenM@elseU",
        "S -> S@doS | O",
        "S -> S@doT | T\nT -> @ifS | O",
        "S -> @pre@pre@preOOAO | C\nA -> @ifC@thenA | @ifC@thenA@elseA | O",
        "S -> AB\nA -> @ifO | @ifO@doO\nB -> @then | @doO@then",
        "S -> A | B\nA -> @preOX\nB -> @preOY\nX -> a | @doO\nY -> b | @doO",
    ];
    for seed in 0..3 {
        let mut rng = Rng::with_seed(seed);
        for pattern in patterns {
            let text = dressed(pattern, 4 + 4 * seed as usize, &mut rng);
            assert_is_caught(&text);
            let word = ambiguous_word_by_rules(&grammar(&text)).expect(&text);
            assert_has_two_trees(&text, &word.names().concat());
        }
    }
}

#[test]
fn an_unambiguous_grammar_passes_and_is_told_how_far_it_was_checked() {
    let mut rng = Rng::with_seed(0);
    let repaired = "S -> M | U\nM -> @ifC@thenM@elseM | O\nU -> @ifC@thenS | @ifC@thenM@elseU";
    let judgement = judge(&dressed(repaired, 6, &mut rng));
    assert!(judgement.is_right() && judgement.standing == Standing::Proved);

    for text in [
        "S -> aSa | bSb | a | b | ε",
        "S -> aSa | bSb | cSc | ε",
        "S -> A | B; A -> aAb | ab; B -> aBbb | abb",
        "S -> Axy | Bxz; A -> a; B -> a",
    ] {
        let judgement = judge(text);
        let Standing::Checked(Bound::Length(length)) = judgement.standing else { panic!("{text}") };
        assert!(judgement.is_right() && !judgement.is_cut_short && length > 10, "{text}");
        assert!(judgement.reason.to_string().contains(&format!("up to length {length}.")));
    }
}

#[test]
fn a_check_that_gets_nowhere_says_so() {
    let doubling = |top: &str| {
        let mut text = format!("{top}\nA_0 -> a\n");
        for level in 1..=12 {
            text += &format!("A_{level} -> A_{0} A_{0}\n", level - 1);
        }
        text
    };
    let judgement = judge(&doubling("S -> a S a | A_12"));
    assert_eq!((judgement.standing, judgement.is_try), (Standing::Unknown, false));
    let judgement = judge(&doubling("S -> a S a | a | b A_12"));
    assert!(judgement.is_right() && judgement.is_cut_short);
    let told = judge(&doubling("S -> A_12 E\nE -> E + E | x")).reason.to_string();
    assert!(told.starts_with("E derives x+x+x by more than one"), "{told}");
}

#[test]
fn on_random_grammars_the_searches_agree_with_counting() {
    let mut confirmed = 0;
    for seed in 0..120 {
        let text = random::grammar_text(seed);
        let grammar = grammar(&text);
        let counts = &oracle::tree_counts(&grammar, 7, usize::MAX, 2)[grammar.start().index()];
        if counts.values().any(|&count| count > 1) {
            assert!(!judge(&text).is_right(), "{text}");
        }
        if let Some(word) = ambiguous_word_by_rules(&grammar)
            && word.len() <= 7
        {
            assert_eq!(counts[&word.names().concat()], 2, "{text}");
            confirmed += 1;
        }
    }
    assert!(confirmed > 15, "{confirmed}");
}
