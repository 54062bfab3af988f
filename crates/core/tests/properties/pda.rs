use crate::{grammar, machine, oracle, random};
use cflab_core::construction::{
    GrammarToPda, Lockstep, PdaToGrammar, change_acceptance, grammar_to_pda, pda_to_grammar,
};
use cflab_core::notation::{Edit, Word, edit_pda, print_labels, print_pda};
use cflab_core::pda::{Branches, Clash, Fate, Pda};

fn input(text: &str, pda: &Pda) -> Word {
    Word::read(text, pda.inputs()).unwrap()
}

pub fn accepted(pda: &Pda, longest: usize) -> oracle::Words {
    oracle::all_words("ab", longest)
        .into_iter()
        .filter(|text| pda.accepts(&input(text, pda)).unwrap())
        .collect()
}

/// An accepting run proves itself, and brute force must find no shorter one, and none for a
/// rejected word.
#[test]
fn verdicts_and_shortest_runs_agree_with_brute_force() {
    let mut accepting = 0;
    for seed in 0..500 {
        let text = random::pda_text(seed);
        let pda = machine(&text);
        for sample in oracle::all_words("ab", 3) {
            let word = input(&sample, &pda);
            let verdict = pda.verdict(&word).unwrap();
            let mut configuration = pda.initial_configuration();
            let mut depth = configuration.stack.len();
            for &number in &verdict.run.moves {
                assert!(configuration.allows(&pda.moves()[number], &word), "{sample} on\n{text}");
                configuration.apply(&pda.moves()[number]);
                depth = depth.max(configuration.stack.len());
            }
            assert!(verdict.run.is_whole());
            assert_eq!(pda.accepts_at(&configuration, &word), verdict.accepted);
            let wanted = oracle::shortest_run(
                &pda,
                &sample,
                if verdict.accepted { depth.max(7) } else { 7 },
            );
            assert_eq!(
                verdict.accepted.then_some(verdict.run.length),
                wanted,
                "{sample} on\n{text}"
            );
            let other = pda.clone().accepting_by(pda.acceptance().other());
            assert_eq!(
                verdict.other_mode_accepts,
                !verdict.accepted && other.accepts(&word).unwrap()
            );
            assert!(
                pda.verdict_sentence(&verdict, &word).to_string().contains(if verdict.accepted {
                    "accepted"
                } else {
                    "rejected"
                })
            );
            let nodes = Branches::new(&pda, &word, 60);
            assert!(
                verdict.accepted || nodes.nodes().iter().all(|node| node.fate != Fate::Accepts)
            );
            assert!(
                verdict.accepted
                    || nodes
                        .nodes()
                        .iter()
                        .all(|node| node.configuration.position <= configuration.position)
            );
            accepting += usize::from(verdict.accepted);
        }
    }
    assert!(accepting > 500);
}

#[test]
fn every_conversion_of_a_machine_keeps_its_language() {
    for seed in 0..300 {
        let text = random::pda_text(seed);
        let pda = machine(&text);
        let wanted = accepted(&pda, 4);
        let changed = change_acceptance(&pda).unwrap().result().to_pda().unwrap();
        assert_ne!(changed.acceptance(), pda.acceptance());
        assert_eq!(accepted(&machine(&print_pda(&changed)), 4), wanted, "{text}");
        let one_state =
            pda_to_grammar(&pda, PdaToGrammar::OneState).unwrap().result().to_pda().unwrap();
        assert_eq!((one_state.state_count(), &accepted(&one_state, 4)), (1, &wanted), "{text}");
        let goal = if seed % 2 == 0 { PdaToGrammar::Triples } else { PdaToGrammar::ShortNames };
        let printed = pda_to_grammar(&pda, goal).unwrap().result().print();
        assert_eq!(oracle::words(&grammar(&printed), 4), wanted, "{text}");
    }
}

#[test]
fn a_grammars_machine_accepts_its_words_by_leftmost_derivations() {
    let mut runs = 0;
    for (seed, shape) in
        (0..200).zip([GrammarToPda::OneState, GrammarToPda::ThreeStates].into_iter().cycle())
    {
        let given = grammar(&random::grammar_text(seed));
        let pda = grammar_to_pda(&given, shape).unwrap().result().to_pda().unwrap();
        assert_eq!(accepted(&pda, 4), oracle::words(&given, 4));
        for sample in oracle::words(&given, 4) {
            runs += 1;
            let run = pda.verdict(&input(&sample, &pda)).unwrap().run;
            oracle::assert_is_tree_of(
                &Lockstep::new(&given, shape, &run.moves).tree,
                &given,
                &sample,
            );
        }
    }
    assert!(runs > 200, "{runs}");
}

#[test]
fn two_moves_conflict_exactly_if_some_configuration_allows_both() {
    for seed in 0..200 {
        let pda = machine(&random::pda_text(seed));
        let mut wanted = std::collections::BTreeSet::new();
        for (transition, sample) in pda.moves().iter().flat_map(|transition| {
            oracle::all_words("ab", 2).into_iter().map(move |w| (transition, w))
        }) {
            let mut configuration = pda.initial_configuration();
            configuration.state = transition.from;
            configuration.stack = transition.pop.iter().rev().copied().collect();
            let options = pda.options(&configuration, &input(&sample, &pda));
            wanted.extend(
                options
                    .iter()
                    .flat_map(|&a| options.iter().filter(move |&&b| a < b).map(move |&b| [a, b])),
            );
        }
        assert_eq!(
            pda.conflicts()
                .map(|conflict| conflict.moves)
                .collect::<std::collections::BTreeSet<_>>(),
            wanted
        );
    }
    let overlapping = machine(
        "start: p\naccept: p\np, a, A -> p, ε\np, a, AB -> p, ε\np, b, B -> p, ε\np, ε, B -> p, A",
    );
    assert!(
        overlapping
            .conflicts()
            .map(|conflict| conflict.clash)
            .eq([Clash::PopsLess, Clash::ReadsLess])
    );
}

#[test]
fn a_run_of_astronomical_length_is_still_found() {
    let doublings: String =
        (0..100).map(|n| format!("q, ε, A_{{{n}}} -> q, A_{{{0}}}A_{{{0}}}\n", n + 1)).collect();
    let pda = machine(&format!(
        "start: q\naccept: empty stack\nstack: A_0\n{doublings}q, ε, A_{{100}} -> q, ε"
    ));
    let verdict = pda.verdict(&input("", &pda)).unwrap();
    assert!(verdict.accepted && verdict.run.length == u64::MAX);
}

#[test]
fn edits_leave_the_other_lines_as_typed() {
    let edited = |text: &str, edit: Edit| edit_pda(text, &edit).unwrap();
    let text = "# mine\nstart: p\naccept: q\nδ(p,a,eps) = {(p,A)}  # push it\np, b, A -> q, eps\n";
    assert_eq!(
        edited(text, Edit::Rename { state: "q".into(), name: "end".into() }),
        "# mine\nstart: p\naccept: end\nδ(p,a,eps) = {(p,A)}  # push it\np, b, A -> end, ε\n"
    );
    assert_eq!(
        edited(text, Edit::Delete("q".into())),
        "# mine\nstart: p\naccept:\nδ(p,a,eps) = {(p,A)}  # push it\n"
    );
    let labelled = edited(
        text,
        Edit::SetLabels {
            from: "q".into(),
            to: "q".into(),
            labels: "b,A/eps\n\nc, eps -> AA".into(),
        },
    );
    assert_eq!(labelled, format!("{text}q, b, A -> q, ε\nq, c, ε -> q, AA\n"));
    assert_eq!(print_labels(&labelled, "q", "q"), "b, A -> ε\nc, ε -> AA");
    assert_eq!(
        edited("", Edit::Place(vec![("q0".into(), (5, -7))])),
        "start: q0\naccept:\nlayout: q0 5 -7\n"
    );
    assert!(
        edit_pda(text, &Edit::Rename { state: "q".into(), name: "p".into() })
            .unwrap_err()
            .contains("already")
    );
    assert!(
        edit_pda(
            text,
            &Edit::SetLabels { from: "p".into(), to: "q".into(), labels: "a, b".into() }
        )
        .unwrap_err()
        .contains("label")
    );
}
