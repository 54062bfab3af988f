//! What is said of a word that tells two languages apart, against brute force.

use crate::{grammar, oracle, random, word};
use cflab_core::Device;
use cflab_core::grammar::Grammar;
use cflab_core::language::{Blame, Language, Repair};
use cflab_core::tree::{Nearest, Parser};

const LONGEST: usize = 6;

fn language(given: &Grammar) -> Language {
    Language::Device(Device::Grammar(given.clone()))
}

#[test]
fn the_nearest_trees_spell_the_word_and_keep_to_the_rules_except_at_the_gap() {
    let mut trees = 0;
    for seed in 0..150 {
        let given = grammar(&random::grammar_text(seed));
        let parser = Parser::new(&given);
        for text in oracle::all_words("ab", 4) {
            let missing = word(&text, &given);
            let Some(rejection) = parser.rejection(&missing).unwrap() else { continue };
            let Some(Nearest { tree, gap, .. }) =
                Nearest::new(&parser, &missing, &rejection).unwrap()
            else {
                assert!(missing.first_foreign().is_some());
                continue;
            };
            trees += 1;
            assert_eq!(oracle::spelled(&given, &tree.yielded()), text);
            assert_eq!(tree.nodes()[gap].variable(), Some(rejection.variable));
            for node in tree
                .preorder()
                .into_iter()
                .filter(|&node| node != gap)
                .map(|node| &tree.nodes()[node])
            {
                if let Some(variable) = node.variable() {
                    let rule = &given.rules()[node.rule.unwrap()];
                    assert_eq!((rule.head, &rule.body), (variable, &tree.symbols(&node.children)));
                }
            }
        }
    }
    assert!(trees > 500, "{trees}");
}

#[test]
fn a_rule_that_was_slipped_in_is_the_one_that_is_blamed() {
    for (right, slip, extra) in [
        ("S -> aSa | bSb | a | b | ε", "S -> aSb", "ab"),
        ("S -> aSb | ε", "S -> b", "b"),
        ("S -> AB\nA -> aAb | ab\nB -> bB | b", "A -> aA", "aaabb"),
    ] {
        let slipped = grammar(&format!("{right}\n{slip}"));
        let names: Vec<String> = extra.chars().map(String::from).collect();
        let blame =
            Blame::new(&Device::Grammar(slipped.clone()), &language(&grammar(right)), &names)
                .unwrap()
                .unwrap();
        assert_eq!(
            slipped.show_rule(&slipped.rules()[blame.suspect]).to_string(),
            slip.replace("->", "→")
        );
    }
}

#[test]
fn a_suggested_rule_really_removes_the_differences() {
    let (mut broken, mut mended) = (0, 0);
    for seed in 0..80 {
        let right = random::grammar_text(seed);
        let reference = grammar(&right);
        let slipped =
            grammar(&format!("{right}\nS -> {}", ["aS", "b", "SS", "ba"][seed as usize % 4]));
        let shortened = grammar(&right.replacen('|', "#", 1));
        for faulty in [slipped, shortened] {
            if oracle::words(&faulty, LONGEST) == oracle::words(&reference, LONGEST) {
                continue;
            }
            broken += 1;
            if let Some(repair) = Repair::find(&faulty, &language(&reference), LONGEST).unwrap() {
                assert_eq!(
                    oracle::words(&repair.grammar, LONGEST),
                    oracle::words(&reference, LONGEST),
                    "{right}"
                );
                assert!(repair.grammar.rules().len().abs_diff(faulty.rules().len()) <= 1);
                mended += 1;
            }
        }
    }
    assert!(mended * 2 > broken, "{mended} of {broken}");
}

#[test]
fn the_rule_that_puts_two_words_side_by_side_is_suggested() {
    let reference = Language::read("{ w in {a,b}* | #a(w) = #b(w) }").value.unwrap();
    let repair = Repair::find(&grammar("S -> aSb | bSa | ε"), &reference, 10).unwrap().unwrap();
    assert!(repair.conclusion.sentence().to_string().starts_with("Add S → SS."));
}

#[test]
fn a_long_rule_with_a_new_terminal_is_found_from_the_missing_word() {
    let incomplete = "Stmt -> if cond then Stmt | skip";
    let reference = language(&grammar(&format!("{incomplete} | if cond then Stmt else Stmt")));
    let repair = Repair::find(&grammar(incomplete), &reference, 14).unwrap().unwrap();
    assert!(
        repair
            .conclusion
            .sentence()
            .to_string()
            .starts_with("Add Stmt → if cond then Stmt else Stmt.")
    );
}
