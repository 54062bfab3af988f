use crate::coverage::Coverage;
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
    const NEAR_MISS: &str = "no move fits";
    let mut coverage = Coverage::default();
    let mut near_misses = 0;
    for (pda, word) in cases() {
        for configuration in levels(&pda, &word, &pda.initial_configuration(), 2).iter().flatten() {
            let sentence = pda.standing(configuration, &word).to_string();
            let next = word.terminals().get(configuration.position).copied().flatten();
            let from_here =
                pda.moves().iter().filter(|transition| transition.from == configuration.state);
            let readers: Vec<_> = from_here
                .filter(|transition| next.is_some() && transition.read.first().copied() == next)
                .collect();
            let top = configuration.stack.last();
            let no_reader_fits_top =
                || readers.iter().all(|reader| !reader.pop.is_empty() && reader.pop.first() != top);
            let never_reads = || {
                let later = levels(&pda, &word, configuration, 4);
                later.iter().flatten().all(|later| later.position == configuration.position)
            };
            let is_read = configuration.position == word.len();
            let is_stuck = pda.options(configuration, &word).is_empty();
            coverage.assert_claim(
                &sentence,
                &[
                    ("No move from", &|| readers.is_empty()),
                    (", no move reads", &no_reader_fits_top),
                    (NEAR_MISS, &|| is_stuck),
                    ("never so as to read", &never_reads),
                    ("it can go on to read", &|| !is_read && !is_stuck),
                    ("is not an input symbol", &|| !is_read && next.is_none()),
                    ("The word is read and", &|| is_read && pda.accepts_at(configuration, &word)),
                    ("The word is read, but", &|| is_read && !pda.accepts_at(configuration, &word)),
                ],
            );
            near_misses += usize::from(sentence.contains(NEAR_MISS));
        }
    }
    assert!(near_misses > 50);
    coverage.assert_complete();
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
    let mut coverage = Coverage::default();
    let mut counted = 0;
    for (pda, word) in cases() {
        let branches = Branches::new(&pda, &word, 60);
        let deepest = branches.last_level().min(4);
        for (level, reached) in
            levels(&pda, &word, &pda.initial_configuration(), deepest).iter().enumerate()
        {
            let sentence = branches.level_sentence(level).to_string();
            let counts_configurations =
                coverage.recognise(&sentence, &[("can be in", true), ("the tree has", false)]);
            if counts_configurations {
                assert!(
                    sentence.contains(&format!("can be in {} configuration", reached.len())),
                    "{sentence}"
                );
                counted += usize::from(level > 1);
            }
        }
    }
    assert!(counted > 500);
    coverage.assert_complete();
}
