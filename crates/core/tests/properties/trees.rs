use crate::coverage::Coverage;
use crate::{grammar, oracle, random, word};
use cflab_core::BigUint;
use cflab_core::grammar::{Finiteness, Marking, Property};
use cflab_core::language::Listing;
use cflab_core::tree::{AmbiguitySearch, Count, Forest, Goal, Order, Parser};
use std::collections::HashSet;

const MANY: u64 = 1_000_000;

#[test]
fn counts_agree_with_brute_force_and_numbered_trees_are_distinct() {
    for seed in 0..250 {
        let text = random::grammar_text(seed);
        let given = grammar(&text);
        let parser = Parser::new(&given);
        // No tree without a cycle is higher than variables × (length + 1), so a count that grows
        // beyond is infinite.
        let [low, high] =
            [21, 45].map(|height| oracle::tree_counts(&given, 4, height, MANY).swap_remove(0));
        for sample in oracle::all_words("ab", 4) {
            let forest = Forest::new(&parser, &word(&sample, &given)).unwrap();
            let count = high.get(&sample).copied().unwrap_or(0);
            let is_infinite = count == MANY || low.get(&sample) != high.get(&sample);
            assert_eq!(
                forest.count(),
                if is_infinite { Count::Infinite } else { Count::Finite(count.into()) },
                "{sample} in {text}"
            );
            assert_eq!(parser.accepts(&word(&sample, &given)), Ok(count > 0));
            let trees: Vec<_> = (0..12u8)
                .filter_map(|number| forest.tree(&BigUint::from(number)).unwrap())
                .collect();
            trees.iter().for_each(|tree| oracle::assert_is_tree_of(tree, &given, &sample));
            assert_eq!(
                trees.iter().collect::<HashSet<_>>().len() as u64,
                if is_infinite { 12 } else { count.min(12) }
            );
            assert!(trees.windows(2).all(|pair| !pair[0].differences(&pair[1]).is_empty()));
        }
    }
}

#[test]
fn derivations_replace_the_outermost_variable() {
    let given = grammar("S -> AB; A -> a | ε; B -> bA");
    let parser = Parser::new(&given);
    let tree =
        Forest::new(&parser, &word("ab", &given)).unwrap().tree(&BigUint::ZERO).unwrap().unwrap();
    let forms = |order| {
        let nodes = tree.derivation(order);
        (0..=nodes.len())
            .map(|done| oracle::spelled(&given, &tree.symbols(&tree.frontier(&nodes[..done]))))
            .collect::<Vec<_>>()
    };
    assert_eq!(forms(Order::Leftmost), ["S", "AB", "aB", "abA", "ab"]);
    assert_eq!(forms(Order::Rightmost), ["S", "AB", "AbA", "Ab", "ab"]);
}

#[test]
fn listing_and_the_shortest_ambiguous_word_agree_with_brute_force() {
    for seed in 0..400 {
        let given = grammar(&random::grammar_text(seed));
        let counts = oracle::tree_counts(&given, 5, usize::MAX, 2).swap_remove(0);
        let (mut listing, mut search) = (Listing::new(&given), AmbiguitySearch::new(&given));
        for length in 0..=5 {
            let of_length = || counts.iter().filter(|(sample, _)| sample.len() == length);
            let level = listing.next_level(100).unwrap();
            assert_eq!(level.count, of_length().count().into());
            assert!(
                level
                    .words
                    .iter()
                    .map(|names| names.concat())
                    .eq(of_length().map(|(sample, _)| sample.clone()))
            );
            let ambiguous =
                of_length().find(|(_, count)| **count > 1).map(|(sample, _)| sample.clone());
            assert_eq!(search.next_length().unwrap().map(|names| names.concat()), ambiguous);
        }
    }
}

#[test]
fn markings_and_finiteness_agree_with_brute_force() {
    let mut embeddings = 0;
    for seed in 0..400 {
        let text = random::grammar_text(seed);
        let given = grammar(&text);
        // Over one letter a set of words is a set of lengths, so brute force goes far.
        let unary = grammar(&text.replace('b', "a"));
        let lengths = oracle::tree_counts(&unary, 70, usize::MAX, 1);
        let [nullable, generating] = [Property::Nullable, Property::Generating]
            .map(|property| Marking::new(&given, property));
        for variable in given.variables() {
            assert_eq!(nullable.has(variable), lengths[variable.index()].contains_key(""));
            assert_eq!(generating.has(variable), !lengths[variable.index()].is_empty());
        }
        let embedding = Finiteness::new(&given).embedding;
        assert_eq!(
            embedding.is_some(),
            lengths[0].keys().any(|sample| sample.len() > 40),
            "{text}"
        );
        if let Some(embedding) = embedding {
            embeddings += 1;
            let name = given.name(embedding.variable);
            let marked = grammar(&format!("%start {name}\n{text}{name} -> x"));
            let form = format!(
                "{}x{}",
                oracle::spelled(&given, &embedding.v),
                oracle::spelled(&given, &embedding.x)
            );
            assert!(
                form.len() > 1 && Parser::new(&marked).accepts(&word(&form, &marked)).unwrap(),
                "{form} in {text}"
            );
        }
    }
    assert!(embeddings > 100, "{embeddings}");
}

#[test]
fn a_form_can_still_reach_a_word_exactly_if_brute_force_says_so() {
    for seed in 0..60 {
        let given = grammar(&random::grammar_text(seed));
        let form = &given.rules()[0].body;
        let fresh = grammar(&format!(
            "T -> {} ε\n{}",
            oracle::spelled(&given, form),
            random::grammar_text(seed)
        ));
        let reachable = oracle::words(&fresh, 4);
        for sample in oracle::all_words("ab", 4) {
            assert_eq!(
                Parser::new(&given).form_derives(form, &word(&sample, &given)),
                Ok(reachable.contains(&sample))
            );
        }
    }
}

/// A variable that stays in a form counts like one more terminal that only this variable derives.
#[test]
fn a_sentential_form_has_the_trees_that_brute_force_counts() {
    let mut trees = 0;
    let mut coverage = Coverage::default();
    for seed in 0..100 {
        let text = random::grammar_text(seed);
        let (given, marked) = (grammar(&text), grammar(&format!("{text}\nS -> s")));
        let from = given.used_variables()[seed as usize % given.used_variables().len()];
        let counts = oracle::tree_counts(&marked, 3, 12, 50);
        let counts = &counts[marked.find_variable(given.name(from)).unwrap().index()];
        for form in oracle::all_words("abS", 3).into_iter().filter(|form| form.contains('S')) {
            let Some(goal) = Goal::new(&given, from, &form).unwrap() else { continue };
            let expected = counts.get(&form.replace('S', "s")).copied().unwrap_or(0);
            coverage.case("finitely many trees", goal.count() != Count::Infinite);
            coverage.case("infinitely many trees", goal.count() == Count::Infinite);
            match goal.count() {
                Count::Finite(count) => {
                    assert_eq!(count.min(50u8.into()), expected.into(), "{text} {form}")
                }
                Count::Infinite => assert!(expected > 1),
            }
            if let Some(tree) = goal.tree(&0u8.into()).unwrap() {
                trees += 1;
                assert_eq!(oracle::spelled(&given, &tree.yielded()), form);
                assert_eq!(tree.nodes()[0].variable(), Some(from));
            }
        }
    }
    coverage.assert_complete();
    assert!(trees > 50, "{trees}");
}

#[test]
fn a_variable_is_called_leftmost_only_if_none_stays_to_its_left() {
    let given = grammar("A -> AbA | B\nB -> aBa | b");
    let tree = Goal::new(&given, given.start(), "BbB")
        .unwrap()
        .unwrap()
        .tree(&0u8.into())
        .unwrap()
        .unwrap();
    let nodes = tree.derivation(Order::Leftmost);
    let told = |steps: usize| {
        tree.derivation_sentence(&given, Some(Order::Leftmost), &nodes[..steps]).to_string()
    };
    assert!(
        told(2).starts_with("The leftmost variable A") && told(3).starts_with("The variable A")
    );
}
