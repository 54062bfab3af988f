use crate::{grammar, oracle, random, word};
use cflab_core::BuildError;
use cflab_core::Device;
use cflab_core::closure::Brackets;
use cflab_core::cyk::Trace;
use cflab_core::grammar::{CnfGrammar, GrammarBuilder};
use cflab_core::normal_form::{Convention, Conversion};
use cflab_core::notation::{print_grammar, print_pda, read_device};
use cflab_core::pda::{Acceptance, PdaBuilder};
use fastrand::Rng;
use std::collections::HashSet;

/// Pieces of names, most of which mean something to the readers.
const PIECES: &str = "S A a b 1 q Z_0 S_{1} ε eps empty stack start: accept: final state -> → ::= \
                      | ; , . : = # // /* */ % %start ' \" < > [ ] ( ) { } δ( ∅ $ & \\ \\to \
                      \\begin \\u{41} ₁ ’ А c\u{327} \u{301} \u{200b} \u{a0} \n \r \t \0 <?xml";

fn names(rng: &mut Rng) -> Vec<String> {
    let pieces: Vec<&str> = PIECES.split(' ').chain([" ", "empty stack"]).collect();
    let mut name = || (0..rng.usize(1..=3)).map(|_| *rng.choice(&pieces).unwrap()).collect();
    vec![name(), name(), name(), "B".to_owned(), "c".to_owned()]
}

fn string<'a>(rng: &mut Rng, names: &'a [String], longest: usize) -> Vec<&'a str> {
    (0..rng.usize(..=longest)).map(|_| rng.choice(names).unwrap().as_str()).collect()
}

#[test]
fn a_built_grammar_has_each_rule_once_and_reads_back() {
    for seed in 0..4_000 {
        let mut rng = Rng::with_seed(seed);
        let names = names(&mut rng);
        let mut builder = GrammarBuilder::new(rng.choice(&names).unwrap());
        builder.variable(rng.choice(&names).unwrap());
        let mut given = HashSet::new();
        for _ in 0..rng.usize(..6) {
            let (head, body) = (rng.choice(&names).unwrap().as_str(), string(&mut rng, &names, 3));
            builder.rule(head, &body).rule(head, &body);
            given.insert((head, body));
        }
        let built = builder.build().unwrap();
        assert_eq!(built.rules().len(), given.len());
        for rule in built.rules() {
            let body = rule.body.iter().map(|&symbol| built.name(symbol)).collect();
            assert!(given.contains(&(built.name(rule.head), body)));
        }
        let text = print_grammar(&built);
        assert!(
            matches!(read_device(&text).value, Some(Device::Grammar(read)) if read.same_as(&built)),
            "{text:?}"
        );
    }
}

#[test]
fn a_built_machine_has_each_move_once_and_reads_back() {
    for seed in 0..4_000 {
        let mut rng = Rng::with_seed(seed);
        let names = names(&mut rng);
        let mut builder = PdaBuilder::new(rng.choice(&names).unwrap());
        builder.state(rng.choice(&names).unwrap()).initial_stack(&string(&mut rng, &names, 2));
        builder.acceptance(if rng.bool() {
            Acceptance::EmptyStack
        } else {
            Acceptance::FinalState
        });
        for state in string(&mut rng, &names, 2) {
            builder.accepting(state);
        }
        let mut given = HashSet::new();
        for _ in 0..rng.usize(..5) {
            let [from, to] = [(); 2].map(|()| rng.choice(&names).unwrap());
            let [read, pop, push] = [(); 3].map(|()| string(&mut rng, &names, 2));
            builder
                .transition(from, &read, &pop, to, &push)
                .transition(from, &read, &pop, to, &push);
            given.insert((from, read, pop, to, push));
        }
        let built = builder.build().unwrap();
        assert_eq!(built.moves().len(), given.len());
        let text = print_pda(&built);
        assert!(
            matches!(read_device(&text).value, Some(Device::Pda(read)) if read.same_as(&built)),
            "{text:?}"
        );
    }
}

#[test]
fn a_name_that_looks_like_another_notation_reads_back() {
    for name in ["c\u{327}", "ε", ",=", "<?xml", "?xml"] {
        // The blank in the other head leaves angle brackets as the only way to print the grammar.
        let as_head =
            GrammarBuilder::new(name).rule(name, &["x y"]).rule("x y", &[]).build().unwrap();
        let without_rule = GrammarBuilder::new(name).rule("x y", &[]).build().unwrap();
        for built in [as_head, without_rule] {
            let text = print_grammar(&built);
            assert!(
                matches!(read_device(&text).value, Some(Device::Grammar(read)) if read.same_as(&built)),
                "{text:?}"
            );
        }
    }
}

#[test]
fn builders_refuse_empty_names_and_sizes_past_a_limit() {
    assert_eq!(
        GrammarBuilder::new("S").rule("S", &[""]).build().unwrap_err(),
        BuildError::EmptyName
    );
    assert_eq!(
        PdaBuilder::new("q").initial_stack(&[""]).build().unwrap_err(),
        BuildError::EmptyName
    );

    let longest = "\u{1d400}".repeat(150);
    let built = GrammarBuilder::new(&longest).build().unwrap();
    assert!(grammar(&print_grammar(&built)).same_as(&built));
    let too_long = PdaBuilder::new(&format!("{longest}q")).build().unwrap_err();
    assert_eq!(
        too_long.to_string(),
        "Limit reached: this needs more than 150 characters in a name."
    );

    let (mut rules, mut moves) = (GrammarBuilder::new("S"), PdaBuilder::new("q"));
    for name in (0..=200_000).map(|number| number.to_string()) {
        rules.rule("S", &[&name]);
        moves.transition("q", &[&name], &[], "q", &[]);
    }
    assert_eq!(
        rules.build().unwrap_err().to_string(),
        "Limit reached: this needs more than 200,000 rules."
    );
    assert_eq!(
        moves.build().unwrap_err().to_string(),
        "Limit reached: this needs more than 200,000 moves."
    );
}

#[test]
fn the_first_rule_outside_chomsky_normal_form_is_named() {
    let mut refused = 0;
    for seed in 0..300 {
        let given = grammar(&random::grammar_text(seed));
        let first_offender = given.rules().iter().position(|rule| match rule.body[..] {
            [] => rule.head != given.start() || given.start_occurs_in_body(),
            [only] => !only.is_terminal(),
            [left, right] => left.is_terminal() || right.is_terminal(),
            _ => true,
        });
        let error = CnfGrammar::new(given.clone()).err();
        assert_eq!(error.as_ref().map(|error| error.rule), first_offender);
        if let Some(error) = error {
            refused += 1;
            assert!(
                error
                    .to_string()
                    .contains(&given.show_rule(&given.rules()[error.rule]).to_string())
            );
        }
    }
    assert!(refused > 100, "{refused}");
}

#[test]
fn a_converted_grammar_passes_the_check_and_keeps_its_words() {
    for seed in 0..100 {
        let given = grammar(&random::grammar_text(seed));
        let conversion = Conversion::chomsky(&given, &Convention::default()).unwrap();
        let normal = CnfGrammar::new(conversion.result().clone()).unwrap();
        let words = oracle::words(&given, 3);
        for sample in oracle::all_words("ab", 3) {
            assert_eq!(
                Trace::of(normal.clone(), word(&sample, &normal)).unwrap().accepts(),
                words.contains(&sample)
            );
        }
        let bracketed_rules = normal.rules().iter().filter(|rule| !rule.body.is_empty()).count();
        assert_eq!(Brackets::of(&normal).all().count(), 4 * bracketed_rules);
    }
}
