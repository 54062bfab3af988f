//! The marks for sets of variables, derivations, runs, divisions, translations and demanded forms.

use crate::{grammar, machine, oracle, random, word};
use cflab_core::construction::GrammarToPda;
use cflab_core::notation::{Word, read_device};
use cflab_core::practice::{
    Demand, HandRun, Question, Score, Translation, WrittenDerivation, judge_division,
    print_derivation,
};
use cflab_core::pumping::Division;
use cflab_core::tree::{HandDerivation, Order, Parser};
use fastrand::Rng;

#[test]
fn just_the_true_sets_of_variables_are_right() {
    for seed in 0..60 {
        let given = grammar(&random::grammar_text(seed));
        let variables = given.used_variables();
        let mut reached = vec![given.start()];
        for _ in &variables {
            let rules = given.rules().iter().filter(|rule| reached.contains(&rule.head));
            reached.extend(rules.flat_map(|rule| rule.variables()).collect::<Vec<_>>());
        }
        let mut generating = Vec::new();
        for _ in &variables {
            let rules = given
                .rules()
                .iter()
                .filter(|rule| rule.variables().all(|variable| generating.contains(&variable)));
            generating.extend(rules.map(|rule| rule.head).collect::<Vec<_>>());
        }
        let nullable = variables
            .iter()
            .copied()
            .filter(|&variable| oracle::words_of(&given, variable, 0).contains(""))
            .collect();
        let questions = Question::on_variables(&given);
        assert_eq!(questions.len(), 3);
        for (question, truth) in questions.iter().zip([nullable, generating, reached]) {
            for subset in 0..1 << variables.len() {
                let is_named = |at: &usize| subset >> at & 1 == 1;
                let names: Vec<&str> = (0..variables.len())
                    .filter(is_named)
                    .map(|at| given.name(variables[at]))
                    .collect();
                let is_true =
                    (0..variables.len()).all(|at| is_named(&at) == truth.contains(&variables[at]));
                assert_eq!(
                    question.judge(&names.join(" ")).is_right(),
                    is_true,
                    "{seed} {names:?}"
                );
            }
        }
    }
}

#[test]
fn a_random_derivation_reads_back_and_is_right_for_just_its_word() {
    let mut finished = 0;
    for seed in 0..300 {
        let (given, mut rng) = (grammar(&random::grammar_text(seed)), Rng::with_seed(seed));
        let is_leftmost = seed % 2 == 0;
        let mut derivation = HandDerivation::new(&given, []);
        for _ in 0..8 {
            let open = derivation.open_nodes();
            let Some(&node) = (if is_leftmost { open.first() } else { rng.choice(&open) }) else {
                break;
            };
            let next = rng.choice(derivation.options(&given, node)).unwrap();
            derivation = HandDerivation::new(&given, [derivation.replacements(), &[next]].concat());
        }
        let text = print_derivation(&given, &derivation);
        let written = WrittenDerivation::read(&given, &text, Order::Leftmost);
        assert!(
            written.is_sound()
                && written.derivation().tree().yielded() == derivation.tree().yielded(),
            "{text}"
        );
        assert!(!is_leftmost || written.derivation().tree() == derivation.tree(), "{text}");
        if derivation.open_nodes().is_empty() {
            let (parser, derived) =
                (Parser::new(&given), oracle::spelled(&given, &derivation.tree().yielded()));
            let is_right =
                |text: &str| written.judge(&parser, &word(text, &given)).unwrap().is_right();
            assert!(is_right(&derived) && !is_right(&format!("{derived}a")), "{text}");
            finished += 1;
        }
    }
    assert!(finished > 80, "{finished}");
}

#[test]
fn a_derivation_is_told_where_it_goes_wrong() {
    let given = grammar("S -> SS | aSb | ε");
    let (parser, target) = (Parser::new(&given), word("abab", &given));
    let read = |text: &str| WrittenDerivation::read(&given, text, Order::Leftmost);
    let told = |text: &str| read(text).judge(&parser, &target).unwrap().reason.to_string();
    let first = "S => SS => aSbS => aεbS => abaSb => abab";
    assert_eq!(told(first), "Right: that is a leftmost derivation of abab.");
    assert_eq!(
        told("SS\naSbaSb\nabab"),
        "Right: that is a derivation of abab, though not a leftmost one."
    );
    assert_eq!(told("S -> SS -> abS"), "SS ⇒ abS needs S → ab, which is no rule.");
    assert_eq!(
        told("S ⇒ aSb ⇒ ab"),
        "Each step follows a rule. But S → aSb leads to aSb, which does not derive abab."
    );
    assert_eq!(told("S ⇒ SS"), "So far so good, but SS still holds a variable. Go on from there.");
    assert_eq!(told("S ⇒ SX"), "X, in SX, is no symbol of this grammar.");
    let is_second = |text: &str| {
        read(text)
            .judge_beside(read(first).derivation().tree(), &parser, &target)
            .unwrap()
            .is_right()
    };
    assert!(
        !is_second("SS => SaSb => Sab => aSbab => abab")
            && is_second("SS => SSS => SS => aSbaSb => abab")
    );
}

#[test]
fn a_run_follows_the_students_branch_while_that_can_accept() {
    let pda = machine(
        "start: s\naccept: f\ns, a, ε -> p, ε\ns, a, ε -> q, ε\ns, a, ε -> r, ε\np, b, ε -> f, \
         ε\nq, ε, ε -> p, ε",
    );
    let input = Word::read("ab", pda.inputs()).unwrap();
    let run = |first: &str| {
        HandRun::new(&pda, &input, &pda.verdict(&input).unwrap(), |at| (at == 0).then_some(first))
            .unwrap()
    };
    assert_eq!(
        [run("p, b, ε").moves, run("q, b, ε").moves, run("r, b, ε").moves],
        [vec![0, 3], vec![1, 4, 3], vec![0, 3]]
    );
    assert_eq!(
        run("r, b, ε").judgements[0].as_ref().unwrap().reason.to_string(),
        "Right: the move a, ε → ε fits. But no run accepts from there, so we go on with (p, b, ε)."
    );
}

#[test]
fn a_division_is_right_only_if_it_pumps() {
    let mut right = 0;
    for seed in 0..60 {
        let given = grammar(&random::grammar_text(seed));
        let (parser, words) = (Parser::new(&given), oracle::words(&given, 9));
        let Some(text) = words.iter().find(|text| text.len() == 3) else { continue };
        for cuts in (0..256)
            .map(|code: usize| [0, 2, 4, 6].map(|shift| code >> shift & 3))
            .filter(|cuts| cuts.is_sorted())
        {
            let [u, v, w, x, y] = Division(cuts).parts(3).map(|range| &text[range]);
            let pumps = v.len() + x.len() > 0
                && (0..4).all(|i| words.contains(&[u, &v.repeat(i), w, &x.repeat(i), y].concat()));
            let judgement = judge_division(&parser, &word(text, &given), Division(cuts)).unwrap();
            let fails_later =
                (4..=12).any(|i| judgement.reason.to_string().contains(&format!("i = {i} ")));
            assert_eq!(judgement.is_right() || fails_later, pumps, "{seed} {cuts:?}");
            right += usize::from(judgement.is_right());
        }
    }
    assert!(right > 100, "{right}");
}

#[test]
fn the_worked_translation_is_right_and_one_that_loses_a_word_is_not() {
    let mut losses = 0;
    for seed in 0..60 {
        let given = grammar(&random::grammar_text(seed));
        let shape = if seed % 2 == 0 { GrammarToPda::OneState } else { GrammarToPda::ThreeStates };
        let translation = Translation::to_pda(&given, shape).unwrap();
        let worked = translation.worked().print();
        assert!(
            worked.starts_with(&translation.opening())
                && translation.judge(&worked.replace('q', "p")).is_right()
        );
        let mut lines: Vec<&str> = worked.lines().collect();
        lines
            .remove(Rng::with_seed(seed).usize(translation.opening().lines().count()..lines.len()));
        let slipped = machine(&lines.join("\n"));
        let accepts =
            |text: &String| slipped.accepts(&Word::read(text, slipped.inputs()).unwrap()).unwrap();
        if !oracle::words(&given, 5).iter().all(accepts) {
            losses += 1;
            assert!(!translation.judge(&lines.join("\n")).is_right(), "{seed}");
        }
        let back = Translation::to_grammar(&machine(&random::pda_text(seed))).unwrap();
        assert!(back.judge(&back.worked().print()).is_right(), "{seed}");
    }
    assert!(losses > 10, "{losses}");
}

#[test]
fn a_translation_is_told_which_rule_or_move_is_at_fault() {
    let to_pda = Translation::to_pda(&grammar("S -> aSb | ε"), GrammarToPda::OneState).unwrap();
    let told = |from: &str, to: &str| {
        to_pda.judge(&to_pda.worked().print().replace(from, to)).reason.to_string()
    };
    assert!(
        told("aSb", "bSa")
            .starts_with("q, ε, S → q, bSa pushes the body of S → aSb in the wrong order")
    );
    assert_eq!(
        told("q, ε, S -> q, ε\n", ""),
        "No move stands for S → ε. Your automaton does not accept ε."
    );
    assert_eq!(
        told("q, b, b -> q, ε\n", ""),
        "No move reads b and just pops it. Your automaton does not accept ab."
    );
    let counter = "start: p\naccept: empty stack\nstack: Z\np, a, ε -> p, A\np, ε, ε -> q, ε\nq, \
                   b, A -> q, ε\nq, ε, Z -> q, ε";
    assert!(to_pda.judge(counter).reason.to_string().starts_with("Right, and different"));

    let to_grammar = Translation::to_grammar(&machine(counter)).unwrap();
    let told = |answer: &str| to_grammar.judge(answer).reason.to_string();
    assert!(told("S -> aSb | ε").starts_with("Right, and different"));
    assert_eq!(
        told("S -> aSb | ab"),
        "The automaton accepts ε, which your grammar does not derive."
    );
    assert_eq!(
        told("S -> aSb | ε | b"),
        "The word b is gained, by way of S → b. The automaton does not accept it."
    );
}

#[test]
fn each_demand_is_met_by_just_the_answers_of_its_form() {
    use Demand::*;
    let met = |text: &str| {
        let answer = read_device(text).value.unwrap();
        Demand::ALL
            .iter()
            .copied()
            .filter(|demand| demand.judge(&answer).is_right())
            .collect::<Vec<_>>()
    };
    assert_eq!(met("S -> SS | a"), [Grammar, Chomsky, NoEmptyRules]);
    assert_eq!(met("S -> aS | a"), [Grammar, Greibach, RightLinear, NoEmptyRules, Unambiguous]);
    assert_eq!(met("S -> aSb | ε"), [Grammar, Unambiguous]);
    assert_eq!(met("start: p\naccept: p\np, a, ε -> p, A"), [Pda, Deterministic]);
    assert_eq!(met("start: p\naccept: p\np, a, ε -> p, A\np, a, A -> p, ε"), [Pda]);
}

#[test]
fn the_score_says_that_it_counts_first_tries() {
    assert_eq!(
        Score { questions: 9, right: 8, first_tries: 6 }.sentence().to_string(),
        "Right at the first try: 6 of 9. After a mistake or a look at the answer: 2. Still open: \
         1."
    );
}

#[test]
fn a_derivation_that_keeps_to_the_other_order_is_read_in_that_order() {
    let given = grammar("E -> E+E | a");
    let (parser, target) = (Parser::new(&given), word("a+a+a", &given));
    let leftmost = "E => E+E => E+E+E => a+E+E => a+a+E => a+a+a";
    let rightmost = "E => E+E => E+E+E => E+E+a => E+a+a => a+a+a";
    for order in [Order::Leftmost, Order::Rightmost] {
        let read = |text: &str| WrittenDerivation::read(&given, text, order);
        let differ = |first: &str, second: &str| {
            read(second)
                .judge_beside(read(first).derivation().tree(), &parser, &target)
                .unwrap()
                .is_right()
        };
        assert!(differ(leftmost, rightmost) && differ(rightmost, leftmost));
        assert!(!differ(leftmost, leftmost) && !differ(rightmost, rightmost));
    }
}

#[test]
fn a_configuration_is_forgiven_what_can_mean_nothing_else() {
    let told = |symbol: &str, answer: &str| {
        let pda =
            machine(&format!("start: s\naccept: f\ns, a, ε -> f, ε\nf, '{symbol}', ε -> f, ε"));
        let input = Word::read("a", pda.inputs()).unwrap();
        let run =
            HandRun::new(&pda, &input, &pda.verdict(&input).unwrap(), |_| Some(answer)).unwrap();
        run.judgements[0].as_ref().unwrap().reason.to_string()
    };
    assert!(told("b", "(F, e, e)").starts_with("Right"));
    assert!(!told("e", "(f, e, ε)").starts_with("Right"));
    assert_eq!(told("b", "g, ε, ε"), "This automaton has no state g.");
}
