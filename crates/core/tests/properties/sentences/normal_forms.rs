use crate::{grammar, oracle, random};
use cflab_core::grammar::{Finiteness, FinitenessStep, Form, Grammar, Rule, Variable};
use cflab_core::normal_form::{Convention, Conversion, EmptyWord, Event, Pass, Route, Style};
use fastrand::Rng;

/// Greibach's substitutions pass their limit on this one.
pub const DENSE: &str =
    "S -> AB | BC | aB; A -> BC | CS | b; B -> CD | DA | a; C -> DS | SB | b; D -> SA | AC | abc";

/// Every style to either form, and passes in any order, repeated ones included.
fn conversions() -> impl Iterator<Item = Conversion> {
    (0..1_400).zip(Style::ALL.iter().cycle()).map(|(seed, style)| {
        let given = grammar(&random::grammar_text(seed));
        let mut convention = style.convention();
        let mut rng = Rng::with_seed(seed);
        match seed % 3 {
            0 => return Conversion::greibach(&given, &convention).unwrap(),
            1 => {}
            _ => {
                let passes =
                    [&Pass::CHOMSKY[..], &[Pass::NewStart, Pass::EmptyRules, Pass::Substitution]]
                        .concat();
                convention.passes =
                    (0..rng.usize(1..8)).map(|_| *rng.choice(&passes).unwrap()).collect();
                convention.one_at_a_time = rng.bool();
                convention.empty_word = rng
                    .choice([EmptyWord::Keep, EmptyWord::KeepOnNewStart, EmptyWord::Drop])
                    .unwrap();
            }
        }
        Conversion::chomsky(&given, &convention).unwrap()
    })
}

/// The rules that hold `variable`, and do not also come with all its occurrences left out.
fn lacking_a_variant(grammar: &Grammar, variable: Variable) -> Vec<String> {
    let has_variant = |rule: &Rule| {
        let without: Vec<_> =
            rule.body.iter().copied().filter(|&symbol| symbol != variable.into()).collect();
        grammar.rules().iter().any(|other| other.head == rule.head && other.body == without)
    };
    grammar
        .rules()
        .iter()
        .filter(|rule| !has_variant(rule))
        .map(|rule| grammar.show_rule(rule).to_string())
        .collect()
}

fn exceptions(sentence: &str) -> Vec<String> {
    let Some((_, rest)) = sentence.split_once(", except for ") else { return Vec::new() };
    let (list, _) = rest.split_once(", which").unwrap();
    list.replace(" and ", ", ").split(", ").map(String::from).collect()
}

#[test]
fn exactly_the_rules_without_a_variant_are_excepted() {
    let mut excepted = 0;
    for conversion in conversions() {
        let mut announcement: Option<String> = None;
        for step in 1..conversion.last_step() {
            let (rule, goes) = match conversion.event(step) {
                Some(Event::TakeOn(_)) => {
                    announcement = Some(conversion.sentence(step).to_string());
                    continue;
                }
                Some(&Event::DropEmptyRule(rule)) => (rule, true),
                Some(&Event::KeepEmptyRule(rule)) => (rule, false),
                _ => continue,
            };
            let sentence = conversion.sentence(step).to_string();
            let lacking = lacking_a_variant(
                &conversion.grammar_after(step),
                conversion.history().value(rule).head,
            );
            if sentence.contains("every rule") {
                assert_eq!(exceptions(&sentence), lacking, "{sentence}");
                excepted += lacking.len();
            }
            if let Some(announcement) = announcement.take() {
                assert_eq!(exceptions(&announcement), lacking, "{announcement}");
                assert_eq!(announcement.contains("is to go"), goes, "{announcement}");
            }
        }
    }
    assert!(excepted > 50);
}

#[test]
fn an_empty_rule_that_is_not_brought_back_is_named() {
    let given = grammar("A -> BAB | B | ε; B -> 00 | ε");
    assert_eq!(
        Conversion::chomsky(&given, &Style::Sipser.convention()).unwrap().sentence(10).to_string(),
        "B → ε goes: every rule that holds B also comes without it now, except for A → BB and A → \
         B, which would become ε-rules."
    );
}

/// The variables that `from` reaches in one or more steps, where `next` gives the successors by one
/// rule.
fn reached(
    grammar: &Grammar,
    from: Variable,
    next: impl Fn(&Rule) -> Vec<Variable>,
) -> Vec<Variable> {
    let (mut reached, mut pending) = (Vec::new(), vec![from]);
    while let Some(head) = pending.pop() {
        for variable in grammar.rules().iter().filter(|rule| rule.head == head).flat_map(&next) {
            if !reached.contains(&variable) {
                reached.push(variable);
                pending.push(variable);
            }
        }
    }
    reached
}

/// Whether the claim that `sentence` makes about all of `grammar` holds; `None` if it makes none.
fn holds(sentence: &str, grammar: &Grammar) -> Option<bool> {
    let says = |claim: &str| sentence.contains(claim);
    let all = |is_right: &dyn Fn(&Rule) -> bool| grammar.rules().iter().all(is_right);
    let first_variable =
        |rule: &Rule| Vec::from_iter(rule.body.first().and_then(|first| first.variable()));
    Some(if says("Every body begins with a terminal") {
        all(&|rule| rule.body.first().is_some_and(|first| first.is_terminal()))
    } else if says("Every body other than ε begins") {
        all(&|rule| first_variable(rule).is_empty())
    } else if says("Only the start variable has an ε-rule") {
        all(&|rule| !rule.body.is_empty() || rule.head == grammar.start())
    } else if says("No ε-rule is left") || says("There is no ε-rule") {
        all(&|rule| !rule.body.is_empty())
    } else if says("No unit rule") || says("no unit rule") {
        all(&|rule| rule.unit().is_none())
    } else if says("Terminals stand only alone") {
        all(&|rule| rule.body.len() == 1 || rule.variables().count() == rule.body.len())
    } else if says("Terminals stand only in front") {
        all(&|rule| rule.body.iter().skip(1).all(|symbol| !symbol.is_terminal()))
    } else if says("No body is longer than two") {
        all(&|rule| rule.body.len() <= 2)
    } else if says("Every rule can be reached") {
        let reachable = reached(grammar, grammar.start(), |rule| rule.variables().collect());
        all(&|rule| rule.head == grammar.start() || reachable.contains(&rule.head))
    } else if says("No left recursion is left") {
        grammar
            .variables()
            .all(|variable| !reached(grammar, variable, first_variable).contains(&variable))
    } else if says("does not derive ε") {
        oracle::words(grammar, 0).is_empty()
    } else {
        return None;
    })
}

#[test]
fn what_a_pass_claims_of_the_whole_grammar_holds() {
    let mut checked = 0;
    for conversion in conversions() {
        for step in conversion.stages().iter().map(|stage| stage.steps.end - 1) {
            let sentence = conversion.sentence(step).to_string();
            if let Some(is_true) = holds(&sentence, &conversion.grammar_after(step)) {
                assert!(is_true, "{sentence}");
                checked += 1;
            }
        }
    }
    assert!(checked > 3_000);
}

#[test]
fn a_dropped_unit_rule_and_a_new_start_claim_no_more_than_holds() {
    for conversion in conversions() {
        for step in 1..conversion.last_step() {
            match conversion.event(step) {
                Some(&Event::DropUnitRule(id)) => {
                    let (dropped, after) =
                        (conversion.history().value(id), conversion.grammar_after(step));
                    let is_had = |given: &&Rule| {
                        after
                            .rules()
                            .iter()
                            .any(|own| own.head == dropped.head && own.body == given.body)
                    };
                    let offered =
                        after.rules().iter().filter(|rule| Some(rule.head) == dropped.unit());
                    let missing: Vec<&Rule> = offered.filter(|rule| !is_had(rule)).collect();
                    assert!(missing.iter().all(|rule| rule.unit().is_some()));
                    assert_eq!(
                        conversion.sentence(step).to_string().contains("other than"),
                        !missing.is_empty()
                    );
                }
                Some(Event::NewStart { .. })
                    if conversion.sentence(step).to_string().contains("will ever hold") =>
                {
                    let start = conversion.grammar_after(step).start().into();
                    assert!(
                        conversion
                            .history()
                            .entries()
                            .iter()
                            .all(|entry| !entry.value.body.contains(&start))
                    );
                }
                _ => {}
            }
        }
    }
}

#[test]
fn the_opening_and_the_closing_agree_with_the_result() {
    for conversion in conversions() {
        let (given, result) = (conversion.grammar_after(0), conversion.result());
        let [opening, closing] =
            [0, conversion.last_step()].map(|step| conversion.sentence(step).to_string());
        let is_in_form = conversion.form().holds(result);
        assert!(is_in_form || !opening.contains("is brought there"), "{opening}");
        assert!(!is_in_form || !opening.contains("do not bring"), "{opening}");
        if is_in_form && result.rules().iter().any(|rule| rule.body.is_empty()) {
            assert!(opening.contains("may have the body ε"), "{opening}");
        }
        if closing.starts_with("The only word") {
            assert_eq!(oracle::words(&given, 5), [String::new()].into());
        }
        if closing.starts_with("The language is empty") {
            assert!(oracle::words(&given, 5).is_empty());
        }
    }
}

#[test]
fn the_left_corner_route_gives_the_reasons_of_chomsky_normal_form_on_its_way() {
    let conversion = Conversion::greibach(&grammar(DENSE), &Convention::default()).unwrap();
    assert_eq!((conversion.route(), conversion.form()), (Route::LeftCorner, Form::Greibach));
    let step =
        (1..).find(|&step| matches!(conversion.event(step), Some(Event::UseProxies(_)))).unwrap();
    assert_eq!(
        conversion.sentence(step).to_string(),
        "A terminal may only stand alone, so S → aB becomes S → C_aB."
    );
}

#[test]
fn substitutions_are_not_blamed_for_what_empty_rules_do() {
    let given = grammar("S -> aAbAcAdAeAfAgAhAiAjAkAlA; A -> a | ε");
    let opening =
        Conversion::greibach(&given, &Convention::default()).unwrap().sentence(0).to_string();
    assert!(opening.ends_with(
        "The textbook's method would explode here, so a polynomial construction is used."
    ));
}

#[test]
fn a_variable_in_a_struck_body_is_not_denied() {
    let given = grammar("S -> a | aB; B -> bB");
    assert_eq!(
        Finiteness::new(&given).sentence(&given, FinitenessStep::Arrows(given.start())).to_string(),
        "The remaining bodies of S hold no variable, so no arrow leaves it."
    );
}
