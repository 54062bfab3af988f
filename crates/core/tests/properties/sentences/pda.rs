use crate::{machine, oracle, random};
use cflab_core::pda::{Branches, Configuration, Pda};
use cflab_core::word::Word;
use std::collections::HashSet;

fn cases() -> impl Iterator<Item = (Pda, Word)> {
    (0..300).flat_map(|seed| {
        let pda = machine(&random::pda_text(seed));
        oracle::all_words("ab", 3)
            .into_iter()
            .map(move |text| (pda.clone(), Word::read(&text, pda.inputs()).unwrap()))
    })
}

/// The configurations after exactly 0, 1, … `moves` moves.
fn levels(
    pda: &Pda,
    word: &Word,
    from: &Configuration,
    moves: usize,
) -> Vec<HashSet<Configuration>> {
    let mut levels = vec![HashSet::from([from.clone()])];
    for level in 0..moves {
        let mut next = HashSet::new();
        for before in &levels[level] {
            for transition in
                pda.moves().iter().filter(|transition| before.allows(transition, word))
            {
                let mut after = before.clone();
                after.apply(transition);
                next.insert(after);
            }
        }
        levels.push(next);
    }
    levels
}

#[test]
fn what_holds_a_configuration_up_is_true() {
    let mut near_misses = 0;
    for (pda, word) in cases() {
        for configuration in levels(&pda, &word, &pda.initial_configuration(), 2).iter().flatten() {
            let sentence = pda.standing(configuration, &word).to_string();
            let next = word.terminals().get(configuration.position).copied().flatten();
            let from_here =
                pda.moves().iter().filter(|transition| transition.from == configuration.state);
            let mut readers = from_here
                .filter(|transition| next.is_some() && transition.read.first().copied() == next);
            if sentence.starts_with("No move from") {
                assert_eq!(readers.count(), 0, "{sentence}");
            } else if sentence.contains(", no move reads") {
                let top = configuration.stack.last();
                assert!(
                    readers.all(|reader| !reader.pop.is_empty() && reader.pop.first() != top),
                    "{sentence}"
                );
            } else if sentence.contains("no move fits") {
                assert!(pda.options(configuration, &word).is_empty(), "{sentence}");
                near_misses += 1;
            } else if sentence.contains("never so as to read") {
                let later = levels(&pda, &word, configuration, 4);
                assert!(
                    later.iter().flatten().all(|later| later.position == configuration.position),
                    "{sentence}"
                );
            }
        }
    }
    assert!(near_misses > 50);
}

#[test]
fn a_move_that_fits_only_at_first_is_named() {
    let told = |moves: &str, text: &str| {
        let pda = machine(&format!("start: p\naccept: q\nstack: A\n{moves}"));
        let word = Word::read(text, pda.inputs()).unwrap();
        pda.verdict_sentence(&pda.verdict(&word).unwrap(), &word).to_string()
    };
    assert_eq!(
        told("p, ab, ε -> q, ε", "aa"),
        "In p no move fits: ab, ε → ε would read the a at position 1, but the word does not go on \
         as it demands. No run reads further, so aa is rejected."
    );
    assert!(told("p, a, AA -> q, ε", "a").contains("but the stack does not hold what it pops."));
    assert_eq!(
        told("p, a, A -> p, ε", "a"),
        "The word is read, but p is not an accepting state. No other run ends better, so a is \
         rejected, though acceptance by empty stack would take it."
    );
}

#[test]
fn no_run_reads_further_than_the_verdict_says() {
    for (pda, word) in cases() {
        let verdict = pda.verdict(&word).unwrap();
        let end = pda.configuration_after(&verdict.run.moves);
        let reached = levels(&pda, &word, &pda.initial_configuration(), 4);
        assert!(reached.iter().flatten().all(|other| other.position <= end.position));
        let sentence = pda.verdict_sentence(&verdict, &word).to_string();
        assert!(sentence.starts_with(&pda.standing(&end, &word).to_string()), "{sentence}");
    }
}

#[test]
fn a_level_counts_configurations_only_where_it_shows_each_once() {
    let mut counted = 0;
    for (pda, word) in cases() {
        let branches = Branches::new(&pda, &word, 60);
        let deepest = branches.last_level().min(4);
        for (level, reached) in
            levels(&pda, &word, &pda.initial_configuration(), deepest).iter().enumerate()
        {
            let sentence = branches.level_sentence(level).to_string();
            if sentence.contains("can be in") {
                assert!(
                    sentence.contains(&format!("can be in {} configuration", reached.len())),
                    "{sentence}"
                );
                counted += usize::from(level > 1);
            }
        }
    }
    assert!(counted > 500);
}
