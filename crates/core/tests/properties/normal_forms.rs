use crate::{grammar, oracle, random, word};
use cflab_core::cyk::Trace;
use cflab_core::grammar::{Form, Grammar};
use cflab_core::normal_form::{Convention, Conversion, Pass, Route, Style};
use std::collections::HashSet;

fn assert_keeps_language(
    given: &Grammar,
    conversion: &Conversion,
    steps: impl Iterator<Item = usize>,
    text: &str,
) {
    let mut wanted = oracle::words(given, 5);
    let had_empty = wanted.contains("");
    for step in steps {
        let mut got = oracle::words(&conversion.grammar_after(step), 5);
        if conversion.drops_empty_word() {
            assert!(had_empty && (step < conversion.last_step() || !got.contains("")), "{text}");
            got.remove("");
            wanted.remove("");
        }
        assert_eq!(got, wanted, "after step {step} of\n{text}");
    }
}

fn pass_ends(conversion: &Conversion) -> impl Iterator<Item = usize> {
    conversion.stages().iter().map(|stage| stage.steps.end - 1).chain([conversion.last_step()])
}

/// Checks the shapes here, so that `Form::holds` is not its own judge.
fn assert_shape(result: &Grammar, fits: impl Fn(&[bool]) -> bool, text: &str) {
    for rule in result.rules() {
        let terminals: Vec<bool> = rule.body.iter().map(|symbol| symbol.is_terminal()).collect();
        let is_allowed_empty = rule.head == result.start() && !result.start_occurs_in_body();
        assert!(
            if terminals.is_empty() { is_allowed_empty } else { fits(&terminals) },
            "{} from\n{text}",
            result.show_rule(rule)
        );
    }
}

#[test]
fn each_pass_of_each_style_keeps_the_language_and_the_last_reaches_the_form() {
    for (seed, style) in (0..700).zip(Style::ALL.iter().cycle()) {
        let text = random::grammar_text(seed);
        let given = grammar(&text);
        let conversion = Conversion::chomsky(&given, &style.convention()).unwrap();
        assert_keeps_language(&given, &conversion, pass_ends(&conversion), &text);
        assert_shape(
            conversion.result(),
            |shape| shape == [true] || shape == [false, false],
            &text,
        );
        assert!(conversion.obstacles().is_empty());
    }
}

#[test]
fn every_single_step_keeps_the_language_and_has_a_sentence() {
    for (seed, style) in (0..70).zip(Style::ALL.iter().cycle()) {
        let text = random::grammar_text(seed);
        let conversion = Conversion::chomsky(&grammar(&text), &style.convention()).unwrap();
        assert_keeps_language(&grammar(&text), &conversion, 0..=conversion.last_step(), &text);
        assert!(
            (0..=conversion.last_step())
                .all(|step| conversion.sentence(step).to_string().ends_with('.'))
        );
    }
}

#[test]
fn replaying_the_changes_gives_the_result() {
    for seed in 0..200 {
        let given = grammar(&random::grammar_text(seed));
        let convert = if seed % 2 == 0 { Conversion::chomsky } else { Conversion::greibach };
        let conversion = convert(&given, &Convention::default()).unwrap();
        let mut rules: HashSet<_> = given.rules().iter().collect();
        let entries = conversion.history().entries();
        for step in 1..=conversion.last_step() {
            assert!(
                entries[conversion.history().added_by(step)]
                    .iter()
                    .all(|entry| rules.insert(&entry.value))
            );
            assert!(
                entries
                    .iter()
                    .filter(|entry| entry.removed == Some(step))
                    .all(|entry| rules.remove(&entry.value))
            );
        }
        assert_eq!(rules, conversion.result().rules().iter().collect());
        assert_eq!(
            conversion.phases().iter().map(|phase| phase.steps).sum::<u64>(),
            conversion.last_step() as u64
        );
    }
}

#[test]
fn any_choice_of_passes_keeps_the_language_and_says_why_it_falls_short() {
    for (seed, style) in (0..500).zip(Style::ALL.iter().cycle()) {
        let text = random::grammar_text(seed);
        let mut convention = style.convention();
        convention.passes = Pass::CHOMSKY.to_vec();
        let mut rng = fastrand::Rng::with_seed(seed);
        rng.shuffle(&mut convention.passes);
        convention.passes.truncate(rng.usize(1..10));
        convention.one_at_a_time = rng.bool();
        let conversion = Conversion::chomsky(&grammar(&text), &convention).unwrap();
        assert_keeps_language(&grammar(&text), &conversion, pass_ends(&conversion), &text);
        assert_eq!(conversion.obstacles().is_empty(), Form::Chomsky.holds(conversion.result()));
    }
}

#[test]
fn unit_rules_before_empty_rules_is_explained() {
    let mut convention = Convention::default();
    convention.passes = vec![Pass::UnitRules, Pass::EmptyRules];
    let conversion =
        Conversion::chomsky(&grammar("S -> AB; A -> a | ε; B -> b"), &convention).unwrap();
    assert_eq!(
        conversion.obstacles()[0].to_string(),
        "S → B is left, because “ε-rules” makes it after “Unit rules” has run."
    );
}

#[test]
fn greibach_keeps_the_language_by_every_route() {
    let mut routes = Vec::new();
    let dense = "S -> AB | BC | a; A -> BC | CS | b; B -> CD | DA | a; C -> DS | SB | b; D -> SA \
                 | AC | a"
        .to_owned();
    for (text, style) in
        (0..300).map(random::grammar_text).chain([dense]).zip(Style::ALL.iter().cycle())
    {
        let conversion = Conversion::greibach(&grammar(&text), &style.convention()).unwrap();
        assert_keeps_language(
            &grammar(&text),
            &conversion,
            [conversion.last_step()].into_iter(),
            &text,
        );
        assert_shape(conversion.result(), |shape| shape[0] && !shape[1..].contains(&true), &text);
        routes.push(conversion.route());
    }
    assert!(
        [Route::TerminalsOnly, Route::Substitution, Route::LeftCorner]
            .iter()
            .all(|route| routes.contains(route))
    );
}

#[test]
fn a_tree_of_the_normal_form_folds_into_a_tree_of_the_given_grammar() {
    let mut folds = 0;
    let long = "S -> aAbAaAbAaAb | SS; A -> ε | AA".to_owned();
    for (text, style) in
        (0..490).map(random::grammar_text).chain(vec![long; 7]).zip(Style::ALL.iter().cycle())
    {
        let given = grammar(&text);
        let conversion = Conversion::chomsky(&given, &style.convention()).unwrap();
        for sample in oracle::words(conversion.result(), 6).into_iter().take(8) {
            let trace = Trace::new(conversion.result().clone(), word(&sample, &given)).unwrap();
            if let Some((_, folded)) = conversion.fold(trace.tree().unwrap()).unwrap().pop() {
                folds += 1;
                oracle::assert_is_tree_of(&folded, &given, &sample);
            }
        }
    }
    assert!(folds > 500, "{folds}");
}

#[test]
fn an_exploding_order_falls_back_on_the_compact_one() {
    let names: Vec<String> = (0..40).map(|number| format!("A_{{{number}}}")).collect();
    let rules: String = names.iter().map(|name| format!("{name} -> a | ε\n")).collect();
    let given = grammar(&format!("S -> {}\n{rules}", names.join(" ")));
    let (conversion, is_compact) =
        Conversion::chomsky_or_compact(&given, &Convention::default()).unwrap();
    assert!(is_compact && conversion.result().rules().len() < 1_000);
}

#[test]
fn an_empty_language_is_explained() {
    let conversion = Conversion::chomsky(&grammar("S -> aSbS"), &Convention::default()).unwrap();
    assert!(
        conversion
            .sentence(conversion.last_step())
            .to_string()
            .starts_with("The language is empty")
    );
}
