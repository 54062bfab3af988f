use crate::coverage::{Coverage, no_claim};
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
    let mut coverage = Coverage::default();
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
            let after = conversion.grammar_after(step);
            let head = conversion.history().value(rule).head;
            let lacking = lacking_a_variant(&after, head);
            // The sentence on the start variable's ε-rule speaks of the empty word instead.
            if goes && head != after.start() {
                assert_eq!(exceptions(&sentence), lacking, "{sentence}");
                excepted += lacking.len();
            }
            coverage.case("an announced rule goes", announcement.is_some() && goes);
            coverage.case("an announced rule stays", announcement.is_some() && !goes);
            if let Some(announcement) = announcement.take() {
                assert_eq!(exceptions(&announcement), lacking, "{announcement}");
                assert_eq!(announcement.contains("is to go"), goes, "{announcement}");
            }
        }
    }
    assert!(excepted > 50);
    coverage.assert_complete();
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

fn every_variable_generates(grammar: &Grammar) -> bool {
    let mut generating = Vec::new();
    let is_ready = |rule: &Rule, generating: &[Variable]| {
        rule.variables().all(|variable| generating.contains(&variable))
    };
    while let Some(rule) = grammar
        .rules()
        .iter()
        .find(|rule| !generating.contains(&rule.head) && is_ready(rule, &generating))
    {
        generating.push(rule.head);
    }
    grammar.rules().iter().all(|rule| is_ready(rule, &generating))
}

/// Asserts the claim that the last sentence of a pass makes about all of `grammar`.
fn assert_summary_holds(sentence: &str, grammar: &Grammar, coverage: &mut Coverage) {
    let all = |is_right: &dyn Fn(&Rule) -> bool| grammar.rules().iter().all(is_right);
    let first_variable =
        |rule: &Rule| Vec::from_iter(rule.body.first().and_then(|first| first.variable()));
    let begins_with_terminal =
        |rule: &Rule| rule.body.first().is_some_and(|first| first.is_terminal());
    let is_empty_only_for_start =
        |rule: &Rule| !rule.body.is_empty() || rule.head == grammar.start();
    let has_terminals_alone =
        |rule: &Rule| rule.body.len() == 1 || rule.variables().count() == rule.body.len();
    let has_terminals_in_front =
        |rule: &Rule| rule.body.iter().skip(1).all(|symbol| !symbol.is_terminal());
    let all_are_reached = || {
        let reachable = reached(grammar, grammar.start(), |rule| rule.variables().collect());
        all(&|rule| rule.head == grammar.start() || reachable.contains(&rule.head))
    };
    let is_left_recursive =
        |variable| reached(grammar, variable, first_variable).contains(&variable);
    coverage.assert_claim(
        sentence,
        &[
            ("Every body begins with a terminal", &|| all(&begins_with_terminal)),
            ("Every body other than ε begins", &|| all(&|rule| first_variable(rule).is_empty())),
            ("Only the start variable has an ε-rule", &|| all(&is_empty_only_for_start)),
            ("No ε-rule is left", &|| all(&|rule| !rule.body.is_empty())),
            ("There is no ε-rule", &|| all(&|rule| !rule.body.is_empty())),
            ("No unit rule", &|| all(&|rule| rule.unit().is_none())),
            ("no unit rule", &|| all(&|rule| rule.unit().is_none())),
            ("Terminals stand only alone", &|| all(&has_terminals_alone)),
            ("Terminals stand only in front", &|| all(&has_terminals_in_front)),
            ("Every terminal stands where it may", &|| all(&has_terminals_in_front)),
            ("No body is longer than two", &|| all(&|rule| rule.body.len() <= 2)),
            ("Every rule can be reached", &all_are_reached),
            ("generates a word", &|| every_variable_generates(grammar)),
            ("generates some word", &|| every_variable_generates(grammar)),
            ("No left recursion is left", &|| !grammar.variables().any(is_left_recursive)),
            ("does not derive ε", &|| oracle::words(grammar, 0).is_empty()),
            ("occurs in no body", &|| !grammar.start_occurs_in_body()),
            ("belongs to Greibach normal form", &no_claim),
        ],
    );
}

#[test]
fn what_a_pass_claims_of_the_whole_grammar_holds() {
    let mut coverage = Coverage::default();
    let mut checked = 0;
    for conversion in conversions() {
        for step in conversion.stages().iter().map(|stage| stage.steps.end - 1) {
            // A pass that adds a new start ends with that step, and has no summary.
            if matches!(conversion.event(step), Some(Event::NewStart { .. })) {
                continue;
            }
            let sentence = conversion.sentence(step).to_string();
            assert_summary_holds(&sentence, &conversion.grammar_after(step), &mut coverage);
            checked += 1;
        }
    }
    assert!(checked > 3_000);
    coverage.assert_complete();
}

#[test]
fn a_dropped_unit_rule_and_a_new_start_claim_no_more_than_holds() {
    let mut coverage = Coverage::default();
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
                            .any(|rule| rule.head == dropped.head && rule.body == given.body)
                    };
                    let offered =
                        after.rules().iter().filter(|rule| Some(rule.head) == dropped.unit());
                    let missing: Vec<&Rule> = offered.filter(|rule| !is_had(rule)).collect();
                    assert!(missing.iter().all(|rule| rule.unit().is_some()));
                    assert_eq!(
                        coverage.says(&conversion.sentence(step).to_string(), "other than"),
                        !missing.is_empty()
                    );
                }
                Some(Event::NewStart { .. })
                    if coverage.says(&conversion.sentence(step).to_string(), "will ever hold") =>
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
    coverage.assert_complete();
}

#[test]
fn the_opening_and_the_closing_agree_with_the_result() {
    let mut coverage = Coverage::default();
    for conversion in conversions() {
        let (given, result) = (conversion.grammar_after(0), conversion.result());
        let [opening, closing] =
            [0, conversion.last_step()].map(|step| conversion.sentence(step).to_string());
        let is_in_form = conversion.form().holds(result);
        coverage.assert_claim(
            &opening,
            &[
                ("is brought there", &|| is_in_form),
                ("do not bring", &|| !is_in_form),
                ("is in that form already", &|| conversion.form().holds(&given)),
                ("would explode", &|| conversion.route() == Route::LeftCorner),
                ("no substitution is needed", &|| conversion.route() == Route::TerminalsOnly),
            ],
        );
        let has_empty_rule = result.rules().iter().any(|rule| rule.body.is_empty());
        if coverage.case("the form with an ε-rule", is_in_form && has_empty_rule) {
            assert!(opening.contains("may have the body ε"), "{opening}");
        }
        coverage.assert_claim(
            &closing,
            &[
                ("The only word", &|| oracle::words(&given, 5) == [String::new()].into()),
                ("The language is empty", &|| oracle::words(&given, 5).is_empty()),
                ("It generates the same words", &|| is_in_form),
                ("This is not", &|| !is_in_form),
            ],
        );
    }
    coverage.assert_complete();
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
