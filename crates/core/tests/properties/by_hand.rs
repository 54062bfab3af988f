//! Derivations and runs that the user chooses, and the run of a finite automaton beside its
//! grammar.

use crate::coverage::Coverage;
use crate::{grammar, machine, oracle, random, word};
use cflab_core::closure::{InStep, grammar_to_automaton, right_linear_objection};
use cflab_core::grammar::Symbol;
use cflab_core::notation::Word;
use cflab_core::pda::Branches;
use cflab_core::tree::{HandDerivation, Parser, Prospect, Replacement};
use fastrand::Rng;

#[test]
fn a_derivation_by_hand_rewrites_its_form_and_knows_what_it_can_reach() {
    let mut coverage = Coverage::default();
    for seed in 0..200 {
        let (mut rng, given) = (Rng::with_seed(seed), grammar(&random::grammar_text(seed)));
        let parser = Parser::new(&given);
        let (mut form, mut made) = (vec![Symbol::from(given.start())], Vec::new());
        for _ in 0..4 {
            let derivation = HandDerivation::new(&given, made.clone());
            assert_eq!(derivation.tree().symbols(&derivation.form()), form);

            let mut reachable = oracle::Words::from([String::new()]);
            for &symbol in &form {
                let derived =
                    symbol.variable().map_or([given.name(symbol).to_owned()].into(), |v| {
                        oracle::words_of(&given, v, 3)
                    });
                reachable = reachable
                    .iter()
                    .flat_map(|front| derived.iter().map(move |back| format!("{front}{back}")))
                    .collect();
                reachable.retain(|word| word.len() <= 3);
            }
            for target in oracle::all_words("ab", 3) {
                let prospect = derivation.prospect(&parser, &word(&target, &given)).unwrap();
                assert_eq!(
                    matches!(prospect, Prospect::Reached | Prospect::Reachable),
                    reachable.contains(&target)
                );
                let is_word = form.iter().all(|symbol| symbol.is_terminal());
                assert_eq!(matches!(prospect, Prospect::Reached | Prospect::OtherWord), is_word);
            }

            let tried = Replacement {
                node: rng.usize(..derivation.tree().nodes().len() + 1),
                rule: rng.usize(..=given.rules().len()),
            };
            let place = derivation.form().iter().position(|&node| node == tried.node);
            let legal = place
                .zip(given.rules().get(tried.rule))
                .filter(|(place, rule)| form[*place] == rule.head.into());
            coverage.case("a legal replacement", legal.is_some());
            coverage.case("an illegal replacement", legal.is_none());
            let extended = HandDerivation::new(&given, made.iter().copied().chain([tried]));
            assert_eq!(extended.replacements().len(), made.len() + usize::from(legal.is_some()));
            assert_eq!(derivation.options(&given, tried.node).contains(&tried), legal.is_some());

            let Some(node) = rng.choice(derivation.open_nodes()) else { break };
            let Some(next) = rng.choice(derivation.options(&given, node)) else { break };
            let place = derivation.form().iter().position(|&shown| shown == node).unwrap();
            coverage.case("a second replacement", !made.is_empty());
            form.splice(place..=place, given.rules()[next.rule].body.iter().copied());
            made.push(next);
        }
    }
    coverage.assert_complete();
}

#[test]
fn a_run_by_hand_stops_at_the_first_move_that_does_not_fit() {
    let mut coverage = Coverage::default();
    for seed in 0..300 {
        let (mut rng, pda) = (Rng::with_seed(seed), machine(&random::pda_text(seed)));
        let text = rng.choice(oracle::all_words("ab", 3)).unwrap();
        let word = Word::read(&text, pda.inputs()).unwrap();
        let tried: Vec<usize> = (0..6).map(|_| rng.usize(..=pda.moves().len())).collect();
        let legal = pda.legal_moves(&tried, &word);
        for made in 0..tried.len().min(legal.len() + 1) {
            let fits =
                pda.options(&pda.configuration_after(&tried[..made]), &word).contains(&tried[made]);
            assert_eq!(fits, made < legal.len());
        }
        assert_eq!(
            pda.run_phases(legal).iter().map(|phase| phase.steps).sum::<u64>(),
            legal.len() as u64
        );

        let shortest = oracle::shortest_run(&pda, &text, 10);
        let prospect =
            pda.prospect_sentence(&pda.initial_configuration(), &word).unwrap().to_string();
        let wanted = shortest.map_or("No. No run accepts".to_owned(), |length| {
            format!("Yes: in {length} more move")
        });
        assert!(prospect.starts_with(&wanted), "{seed}: {prospect}");
        let of_tree = Branches::new(&pda, &word, 30)
            .conclusion(&pda.verdict(&word).unwrap(), &word)
            .sentence();
        assert_eq!(
            coverage.says(&of_tree.to_string(), "is accepted"),
            shortest.is_some(),
            "{seed}: {of_tree}"
        );
    }
    coverage.assert_complete();
}

#[test]
fn each_move_of_a_finite_automaton_applies_one_rule_of_its_grammar() {
    let mut accepted = 0;
    for given in (0..2_000).map(|seed| grammar(&random::grammar_text(seed))) {
        if right_linear_objection(&given).is_some() {
            continue;
        }
        let automaton = grammar_to_automaton(&given).unwrap().result().to_pda().unwrap();
        for text in oracle::words(&given, 4) {
            accepted += 1;
            let word = Word::read(&text, automaton.inputs()).unwrap();
            let verdict = automaton.verdict(&word).unwrap();
            let in_step =
                InStep { grammar: &given, automaton: &automaton, word: &word, verdict: &verdict };
            let mut form = vec![Symbol::from(given.start())];
            for step in 1..=verdict.run.moves.len() + 1 {
                if let Some(rule) = in_step.rule(step).map(|rule| &given.rules()[rule]) {
                    assert_eq!(form.pop(), Some(rule.head.into()));
                    form.extend(&rule.body);
                }
                assert_eq!(in_step.form(step), given.show_form(&form));
            }
            assert_eq!(oracle::spelled(&given, &form), text);
        }
    }
    assert!(accepted > 200, "{accepted}");
}
