//! The marker of conversions: right answers under any names and in any order, and slips of one
//! rule.

use crate::coverage::Coverage;
use crate::{grammar, oracle, random};
use cflab_core::grammar::{Grammar, GrammarBuilder, Marking, Property};
use cflab_core::normal_form::{Convention, Conversion, Pass, Style};
use cflab_core::notation::print_grammar;
use cflab_core::practice::{HandConversion, Question, Topic};
use fastrand::Rng;

const LENGTH: usize = 6;

/// A grammar as a student holds it.
#[derive(Clone)]
struct Paper {
    start: String,
    variables: Vec<String>,
    rules: Vec<(String, Vec<String>)>,
}

impl Paper {
    /// With `renames`, the variables swap names among themselves and with new ones.
    fn new(grammar: &Grammar, renames: bool, rng: &mut Rng) -> Paper {
        let given_names: Vec<String> =
            grammar.variables().map(|variable| grammar.name(variable).to_owned()).collect();
        let mut names = given_names.clone();
        if renames {
            names.extend(
                ["P", "Q", "R", "X_1", "Y'"]
                    .map(String::from)
                    .into_iter()
                    .filter(|new| !given_names.contains(new)),
            );
            rng.shuffle(&mut names);
        }
        let name = |symbol: cflab_core::grammar::Symbol| match symbol.variable() {
            Some(variable) => names[variable.index()].clone(),
            None => grammar.name(symbol).to_owned(),
        };
        let rules = grammar
            .rules()
            .iter()
            .map(|rule| (name(rule.head.into()), rule.body.iter().map(|&s| name(s)).collect()));
        let variables =
            grammar.used_variables().into_iter().map(|variable| name(variable.into())).collect();
        let mut paper =
            Paper { start: name(grammar.start().into()), variables, rules: rules.collect() };
        rng.shuffle(&mut paper.rules);
        paper
    }

    fn grammar(&self) -> Grammar {
        let mut builder = GrammarBuilder::new(&self.start);
        for variable in &self.variables {
            builder.variable(variable);
        }
        for (head, body) in &self.rules {
            builder.rule(head, &body.iter().map(String::as_str).collect::<Vec<_>>());
        }
        builder.build().unwrap()
    }

    fn text(&self) -> String {
        print_grammar(&self.grammar())
    }

    fn symbol(&self, rng: &mut Rng) -> String {
        if rng.bool() {
            rng.choice(["a", "b"]).unwrap().to_owned()
        } else {
            rng.choice(&self.variables).unwrap().clone()
        }
    }
}

fn conversion(seed: u64) -> (Conversion, Convention) {
    let convention = Style::ALL[seed as usize % Style::ALL.len()].convention();
    let convert = if seed.is_multiple_of(3) { Conversion::greibach } else { Conversion::chomsky };
    (convert(&grammar(&random::grammar_text(seed)), &convention).unwrap(), convention)
}

fn grammar_questions(seed: u64) -> Vec<Question> {
    let mut questions = Question::all(&conversion(seed).0);
    questions.retain(|question| {
        matches!(question.topic, Topic::Grammar(_))
            && (1..40).contains(&question.after.rules().len())
    });
    questions
}

fn nonempty_words(grammar: &Grammar) -> Vec<String> {
    oracle::words(grammar, LENGTH).into_iter().filter(|word| !word.is_empty()).collect()
}

#[test]
fn the_result_of_a_pass_is_right_under_any_names_and_in_any_order() {
    let mut judged = 0;
    for seed in 0..150 {
        let mut rng = Rng::with_seed(seed);
        for question in grammar_questions(seed) {
            judged += 1;
            let answer = Paper::new(&question.after, true, &mut rng).text();
            let told = question.judge(&answer).reason.to_string();
            assert_eq!(
                told,
                "Right: that is just what this pass gives.",
                "{}\n{answer}",
                print_grammar(&question.after)
            );
        }
    }
    assert!(judged > 150, "{judged}");
}

#[test]
fn a_dropped_rule_is_caught_and_named() {
    let mut caught = 0;
    for seed in 0..150 {
        let mut rng = Rng::with_seed(seed);
        for question in grammar_questions(seed) {
            let (after, renames) = (&question.after, rng.bool());
            let [generating, reachable] = [Property::Generating, Property::Reachable]
                .map(|property| Marking::new(after, property));
            if !after
                .used_variables()
                .iter()
                .all(|&variable| generating.has(variable) && reachable.has(variable))
            {
                continue;
            }
            let mut paper = Paper::new(after, renames, &mut rng);
            let (head, body) = paper.rules.pop().unwrap();
            if body == [head.clone()] || paper.rules.is_empty() {
                continue;
            }
            let judgement = question.judge(&paper.text());
            let (told, body) = (
                judgement.reason.to_string(),
                if body.is_empty() { "ε".to_owned() } else { body.concat() },
            );
            let context = format!(
                "{}\n{}\n{head} → {body}\n{told}",
                print_grammar(&question.before),
                paper.text()
            );
            assert!(!judgement.is_right(), "{context}");
            // Under other names, a rule of the same shape may be the one that is missing.
            let is_named = told.contains(&format!("{head} → {body}"))
                || told.contains(&format!("needs {body},"));
            assert!(
                is_named || renames && (told.contains("also") || told.contains("is gone")),
                "{context}"
            );
            caught += 1;
        }
    }
    assert!(caught > 150, "{caught}");
}

/// A slip that changes no word is a sound answer, and is named as its difference.
#[test]
fn an_added_or_altered_rule_is_named_and_is_wrong_if_it_changes_a_word() {
    let mut coverage = Coverage::default();
    let mut caught = 0;
    for seed in 0..150 {
        let mut rng = Rng::with_seed(seed);
        for question in grammar_questions(seed) {
            let renames = rng.bool();
            let right = Paper::new(&question.after, renames, &mut rng);
            let mut paper = right.clone();
            let (head, mut body) = paper.rules.last().unwrap().clone();
            let at = rng.usize(..=body.len());
            body.splice(at..(at + rng.usize(..2)).min(body.len()), [paper.symbol(&mut rng)]);
            if right.rules.contains(&(head.clone(), body.clone())) || body == [head.clone()] {
                continue;
            }
            let original = if rng.bool() { paper.rules.pop() } else { None };
            paper.rules.push((head.clone(), body.clone()));

            let judgement = question.judge(&paper.text());
            let told = judgement.reason.to_string();
            let context =
                format!("{}\n{}\n{head} → {}\n{told}", right.text(), paper.text(), body.concat());
            let changes_words = nonempty_words(&paper.grammar()) != nonempty_words(&question.after);
            assert!(!(changes_words && judgement.is_right()), "{context}");
            assert_eq!(judgement.is_right(), coverage.says(&told, "different"), "{context}");
            let is_named = told.contains(&format!("{head} → {}", body.concat()));
            assert!(is_named || renames && original.is_some() && told.contains('→'), "{context}");
            caught += usize::from(changes_words);
        }
    }
    assert!(caught > 150, "{caught}");
    coverage.assert_complete();
}

#[test]
fn each_question_goes_on_from_the_students_own_grammar_and_ends_in_the_form() {
    let mut grammar_answers = 0;
    for seed in 0..100 {
        let mut rng = Rng::with_seed(seed);
        let (conversion, convention) = conversion(seed);
        if conversion.history().entries().len() > 60 || conversion.result().rules().is_empty() {
            continue;
        }
        let mut answers: Vec<String> = Vec::new();
        let mut handed_in: Option<Grammar> = None;
        let work = loop {
            let work = HandConversion::new(&conversion, &convention, |number| {
                answers.get(number).map(String::as_str)
            });
            let Some(question) = work.questions.get(answers.len()) else { break work };
            assert!(
                handed_in.as_ref().is_none_or(|grammar| grammar.same_as(&question.before))
                    && answers.len() < 40,
                "{seed}"
            );
            if matches!(question.topic, Topic::Grammar(_)) {
                grammar_answers += 1;
                let paper = Paper::new(&question.after, true, &mut rng);
                answers.push(paper.text());
                handed_in = Some(paper.grammar());
            } else {
                answers.push(question.solution().to_string());
            }
        };
        assert!(
            work.judgements.iter().all(|judgement| judgement.as_ref().unwrap().is_right()),
            "{seed}"
        );
        assert!(conversion.form().holds(&work.result), "{seed}: {}", print_grammar(&work.result));
        assert_eq!(
            oracle::words(&work.result, LENGTH),
            oracle::words(conversion.result(), LENGTH),
            "{seed}"
        );
    }
    assert!(grammar_answers > 100, "{grammar_answers}");
}

fn told(given: &str, pass: Pass, answer: &str) -> String {
    let mut convention = Convention::default();
    convention.passes = vec![pass];
    let questions = Question::all(&Conversion::chomsky(&grammar(given), &convention).unwrap());
    questions.last().unwrap().judge(answer).reason.to_string()
}

#[test]
fn an_answer_is_read_with_the_symbols_of_its_question() {
    for answer in [
        "S0 -> S\nS -> 0S0 | 1S1 | ε",
        "S -> 0S0 | 1S1 | ε\nS0 -> S",
        "S1 -> S; S -> 1S1 | 0S0 | e",
        "Start -> S\nS -> 0S0 | 1S1 | ε",
    ] {
        assert_eq!(
            told("S -> 0S0 | 1S1 | ε", Pass::NewStart, answer),
            "Right: that is just what this pass gives.",
            "{answer}"
        );
    }
    assert!(
        told("S -> 0A1; A -> 0", Pass::Terminals, "S -> C0AC1; A -> 0; C0 -> 0; C1 -> 1")
            .starts_with("Right: ")
    );
    assert!(
        told("S -> aSb | c", Pass::Terminals, "Ca -> a\nCb -> b\nS -> CaSCb | c")
            .starts_with("Right: ")
    );
    assert!(
        told("S -> aSb | ab", Pass::Terminals, "S->UaSUb|UaUb\nUa->a\nUb->b")
            .starts_with("Right: ")
    );
    assert!(
        told("S -> aSb | ab", Pass::Terminals, "S->ASB|AB\nA->a\nSb->b")
            .contains("not context-free")
    );
    assert!(
        told("S -> A_1A_1A_1; A_1 -> a", Pass::LongBodies, "S -> A1D; D -> A_1A1; A_1 -> a")
            .starts_with("Right: ")
    );
}

#[test]
fn a_slip_is_told_in_the_students_own_rules() {
    let (long, sipser) = ("S -> aaaaSbbbb | aaabbb", "A -> BAB | B | ε; B -> 00 | ε");
    let reversed = "S' -> XY | c; S -> XY | c; X -> a; B -> b; Y -> BS";
    assert!(told("S -> aSb | c", Pass::NewStart, reversed).contains("is gained"));
    let blames_a_terminal =
        |given: &str, answer: &str| told(given, Pass::EmptyRules, answer).contains("terminal");
    assert!(blames_a_terminal("S -> aAb; A -> c | ε", "S -> aAb | ab | a; A -> c"));
    assert!(!blames_a_terminal(
        "S -> aS | AB; A -> a | ε; B -> b | ε",
        "S -> aS | a | AB | A | B | ε; A -> a; B -> b"
    ));
    assert_eq!(
        told(long, Pass::NewStart, "T -> aaabbb"),
        "S → aaaaSbbbb is gone, but this pass keeps it. Without it, the word aaaaaaabbbbbbb is \
         lost."
    );
    assert_eq!(
        told(sipser, Pass::EmptyRules, "A -> BAB | AB | BA | B | ε; B -> 00"),
        "A → BAB also needs BB, as A is nullable."
    );
    assert_eq!(
        told(
            "T -> aB; B -> SbS; S -> a | ε",
            Pass::EmptyRules,
            "T -> aB; B -> SbS | bS | b; S -> a"
        ),
        "B → SbS also needs Sb, as S is nullable. Without it, the word aab is lost."
    );
    assert_eq!(
        told("S -> AB; A -> a | ε; B -> b", Pass::EmptyRules, "S -> AB | A | B; A -> a; B -> b"),
        "S → A leaves B out of S → AB, but B is not nullable. With it, the word a is gained."
    );
    assert_eq!(
        told("S -> A | c; A -> B | a; B -> b", Pass::UnitRules, "X -> a | c; Y -> a | b; Z -> b"),
        "X also needs b, as it derives Z by unit rules, and Z → b. Without it, the word b is lost."
    );
    assert_eq!(
        told(
            "S -> ABC; A -> a; B -> b; C -> c",
            Pass::LongBodies,
            "S -> XC; X -> BA; A -> a; B -> b; C -> c"
        ),
        "S → XC spells out as BAC, which S did not derive. With it, the word bac is gained."
    );
}

#[test]
fn a_sound_answer_of_another_shape_is_right_and_said_to_be_different() {
    for (given, pass, answer) in [
        (
            "S -> ABC; A -> a; B -> b; C -> c",
            Pass::LongBodies,
            "S -> XC; X -> AB; A -> a; B -> b; C -> c",
        ),
        ("S -> aA | a; A -> a", Pass::Terminals, "S -> AA | a; A -> a"),
        ("S -> aAb; A -> c | ε", Pass::EmptyRules, "S -> acb | ab"),
        ("S -> A | b; A -> a", Pass::UnitRules, "S -> a | b"),
        (
            "T -> Aa; A -> AB | a | ε; B -> b | ε",
            Pass::EmptyRules,
            "T -> Aa | a; A -> AB | B | a; B -> b",
        ),
    ] {
        assert!(
            told(given, pass, answer).starts_with("Right, and different"),
            "{}",
            told(given, pass, answer)
        );
    }
}
