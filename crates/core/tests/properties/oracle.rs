//! Slow, plain answers that share no algorithm with the product. Words are strings of one-letter
//! terminals.

use cflab_core::grammar::{Grammar, Symbol, Variable};
use cflab_core::pda::{Acceptance, Pda};
use cflab_core::tree::Tree;
use std::collections::{BTreeMap, BTreeSet, HashSet};

pub type Words = BTreeSet<String>;

pub fn all_words(letters: &str, longest: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut next = 0;
    while let Some(word) = words.get(next).filter(|word| word.len() < longest).cloned() {
        words.extend(letters.chars().map(|letter| format!("{word}{letter}")));
        next += 1;
    }
    words
}

/// For each variable, how many trees of at most `height` each word has, up to `cap`.
pub fn tree_counts(
    grammar: &Grammar,
    longest: usize,
    height: usize,
    cap: u64,
) -> Vec<BTreeMap<String, u64>> {
    let mut found = vec![BTreeMap::new(); grammar.variable_count()];
    for _ in 0..height {
        let mut next = vec![BTreeMap::new(); grammar.variable_count()];
        for rule in grammar.rules() {
            let mut partial = BTreeMap::from([(String::new(), 1)]);
            for &symbol in &rule.body {
                let terminal = BTreeMap::from([(grammar.name(symbol).to_owned(), 1)]);
                let options: &BTreeMap<String, u64> =
                    symbol.variable().map_or(&terminal, |variable| &found[variable.index()]);
                let mut longer = BTreeMap::new();
                for (left, a) in &partial {
                    for (right, b) in
                        options.iter().filter(|(right, _)| left.len() + right.len() <= longest)
                    {
                        let count = longer.entry(format!("{left}{right}")).or_insert(0);
                        *count = cap.min(*count + a * b);
                    }
                }
                partial = longer;
            }
            for (word, more) in partial {
                let count = next[rule.head.index()].entry(word).or_insert(0);
                *count = cap.min(*count + more);
            }
        }
        if next == found {
            break;
        }
        found = next;
    }
    found
}

pub fn words_of(grammar: &Grammar, variable: Variable, longest: usize) -> Words {
    tree_counts(grammar, longest, usize::MAX, 1).swap_remove(variable.index()).into_keys().collect()
}

pub fn words(grammar: &Grammar, longest: usize) -> Words {
    words_of(grammar, grammar.start(), longest)
}

pub fn spelled(grammar: &Grammar, symbols: &[Symbol]) -> String {
    symbols.iter().map(|&symbol| grammar.name(symbol)).collect()
}

pub fn assert_is_tree_of(tree: &Tree, grammar: &Grammar, word: &str) {
    assert_eq!(tree.nodes()[Tree::ROOT].variable(), Some(grammar.start()));
    for node in tree
        .preorder()
        .into_iter()
        .map(|node| &tree.nodes()[node])
        .filter(|node| node.variable().is_some())
    {
        let rule = &grammar.rules()[node.rule.unwrap()];
        assert_eq!((Some(rule.head), &rule.body), (node.variable(), &tree.symbols(&node.children)));
    }
    assert_eq!(spelled(grammar, &tree.yielded()), word);
}

/// The length of a shortest accepting run, by breadth-first search with the stack cut at `depth`.
pub fn shortest_run(pda: &Pda, word: &str, depth: usize) -> Option<u64> {
    let mut level = vec![(pda.start(), word, pda.initial_stack().to_vec())];
    let mut seen = HashSet::new();
    for length in 0.. {
        let mut next = Vec::new();
        for (state, rest, stack) in
            level.drain(..).filter(|at| at.2.len() <= depth && seen.insert(at.clone()))
        {
            let is_final = if pda.acceptance() == Acceptance::EmptyStack {
                stack.is_empty()
            } else {
                pda.is_accepting(state)
            };
            if rest.is_empty() && is_final {
                return Some(length);
            }
            for transition in pda.moves().iter().filter(|transition| transition.from == state) {
                let read: String = transition
                    .read
                    .iter()
                    .map(|symbol| pda.inputs().name(symbol.index()))
                    .collect();
                if let (Some(rest), Some(below)) =
                    (rest.strip_prefix(&read), stack.strip_prefix(&transition.pop[..]))
                {
                    next.push((transition.to, rest, [&transition.push, below].concat()));
                }
            }
        }
        if next.is_empty() {
            break;
        }
        level = next;
    }
    None
}

/// The length of the longest word that has a tree of at most `height`; `None` if no word has.
pub fn longest_word(grammar: &Grammar, height: usize) -> Option<u128> {
    let mut longest: Vec<Option<u128>> = vec![None; grammar.variable_count()];
    for _ in 0..height {
        let lower = longest.clone();
        for rule in grammar.rules() {
            let length = |symbol: &Symbol| {
                symbol.variable().map_or(Some(1), |variable| lower[variable.index()])
            };
            let of_head = &mut longest[rule.head.index()];
            *of_head = rule.body.iter().map(length).sum::<Option<u128>>().max(*of_head);
        }
    }
    longest[grammar.start().index()]
}

/// In a finite language, no word needs a tree higher than the number of variables.
pub fn is_infinite(grammar: &Grammar) -> bool {
    longest_word(grammar, grammar.variable_count() * 6)
        > longest_word(grammar, grammar.variable_count())
}
