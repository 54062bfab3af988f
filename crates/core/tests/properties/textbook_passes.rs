//! The passes of a conversion as the books do them. Each is written here on plain strings, and
//! shares nothing with the product.

use crate::coverage::Coverage;
use crate::{grammar, oracle, random};
use cflab_core::grammar::{Form, Grammar, GrammarBuilder};
use cflab_core::normal_form::{Convention, Conversion, EmptyWord, Pass, Style};
use cflab_core::notation::print_grammar;
use cflab_core::practice::{HandConversion, Question, Topic};
use fastrand::Rng;
use std::collections::{BTreeMap, BTreeSet};

type Body = Vec<String>;

#[derive(Clone)]
struct Notes {
    start: String,
    rules: BTreeSet<(String, Body)>,
}

fn is_variable(symbol: &str) -> bool {
    symbol.starts_with(char::is_uppercase)
}

fn is_unit(body: &Body) -> bool {
    body.len() == 1 && is_variable(&body[0])
}

impl Notes {
    fn new(grammar: &Grammar) -> Notes {
        let mut rules = BTreeSet::new();
        for rule in grammar.rules() {
            let body = rule.body.iter().map(|&symbol| grammar.name(symbol).to_owned()).collect();
            rules.insert((grammar.name(rule.head).to_owned(), body));
        }
        Notes { start: grammar.name(grammar.start()).to_owned(), rules }
    }

    fn variables(&self) -> BTreeSet<String> {
        let symbols = self.rules.iter().flat_map(|(head, body)| body.iter().chain([head]));
        symbols.chain([&self.start]).filter(|symbol| is_variable(symbol)).cloned().collect()
    }

    fn grammar(&self) -> Grammar {
        let mut builder = GrammarBuilder::new(&self.start);
        for variable in self.variables() {
            builder.variable(&variable);
        }
        for (head, body) in &self.rules {
            builder.rule(head, &body.iter().map(String::as_str).collect::<Vec<_>>());
        }
        builder.build().unwrap()
    }

    fn bodies(&self, variable: &str) -> Vec<Body> {
        let rules = self.rules.iter().filter(|(head, _)| head == variable);
        rules.map(|(_, body)| body.clone()).collect()
    }

    fn add(&mut self, head: &str, body: &[String]) {
        self.rules.insert((head.to_owned(), body.to_vec()));
    }

    fn fresh(&self, wanted: &str) -> String {
        let taken = self.variables();
        let names =
            [wanted.to_owned()].into_iter().chain((1..).map(|number| format!("N_{number}")));
        names.into_iter().find(|name| !taken.contains(name)).unwrap()
    }

    /// The variables that derive a word, or with `only_empty` the empty one.
    fn deriving(&self, only_empty: bool) -> BTreeSet<String> {
        let mut found = BTreeSet::new();
        for _ in 0..self.rules.len() {
            for (head, body) in &self.rules {
                let derives = |symbol: &String| {
                    found.contains(symbol) || !(only_empty || is_variable(symbol))
                };
                if body.iter().all(derives) {
                    found.insert(head.clone());
                }
            }
        }
        found
    }

    /// The symbols that `from` leads to by the bodies that `counts` admits.
    fn reached(&self, from: &str, counts: fn(&Body) -> bool) -> BTreeSet<String> {
        let mut found = BTreeSet::from([from.to_owned()]);
        for _ in 0..self.rules.len() {
            for (head, body) in &self.rules {
                if found.contains(head) && counts(body) {
                    found.extend(body.iter().cloned());
                }
            }
        }
        found
    }

    fn add_start(&mut self, copies_bodies: bool, rng: &mut Rng) {
        let start = self.fresh(rng.choice(["S_0", "S'", "Z"]).unwrap());
        let bodies =
            if copies_bodies { self.bodies(&self.start) } else { vec![vec![self.start.clone()]] };
        for body in bodies {
            self.add(&start, &body);
        }
        self.start = start;
    }

    fn remove_empty_rules(&mut self, keeps_empty_word: bool, rng: &mut Rng) {
        let nullable = self.deriving(true);
        for (head, body) in self.rules.clone() {
            for kept in 0..1_u32 << body.len() {
                let mut variant = Vec::new();
                for (place, symbol) in body.iter().enumerate() {
                    if kept >> place & 1 == 1 || !nullable.contains(symbol) {
                        variant.push(symbol.clone());
                    }
                }
                self.add(&head, &variant);
            }
        }
        let keeps_loops = rng.bool();
        self.rules.retain(|(head, body)| {
            !body.is_empty() && (keeps_loops || body != std::slice::from_ref(head))
        });
        let gets_empty_rule = keeps_empty_word && nullable.contains(&self.start);
        let is_in_body = self.rules.iter().any(|(_, body)| body.contains(&self.start));
        if (gets_empty_rule && is_in_body) || rng.bool() {
            self.add_start(rng.bool(), rng);
        }
        if gets_empty_rule {
            self.add(&self.start.clone(), &[]);
        }
    }

    fn remove_unit_rules(&mut self) {
        let given = self.clone();
        for head in given.variables() {
            for reached in given.reached(&head, is_unit) {
                for body in given.bodies(&reached) {
                    self.add(&head, &body);
                }
            }
        }
        self.rules.retain(|(_, body)| !is_unit(body));
    }

    fn remove_non_generating(&mut self) {
        let generating = self.deriving(false);
        let generates = |symbol: &String| !is_variable(symbol) || generating.contains(symbol);
        self.rules.retain(|(_, body)| body.iter().all(generates));
    }

    fn remove_unreachable(&mut self) {
        let reached = self.reached(&self.start, |_| true);
        self.rules.retain(|(head, _)| reached.contains(head));
    }

    /// Replaces the terminals from the place `first` on, in each body of two or more symbols.
    fn replace_terminals(&mut self, first: usize, rng: &mut Rng) {
        let is_shared = rng.bool();
        let mut proxies = BTreeMap::new();
        if rng.bool() {
            for terminal in ["a", "b"].map(String::from) {
                let proxy = self.fresh(&format!("T_{terminal}"));
                self.add(&proxy, std::slice::from_ref(&terminal));
                proxies.insert(terminal, proxy);
            }
        }
        for (head, body) in self.rules.clone().into_iter().filter(|(_, body)| body.len() > 1) {
            let mut replaced = body.clone();
            for symbol in replaced[first..].iter_mut().filter(|symbol| !is_variable(symbol)) {
                let proxy =
                    proxies.entry(symbol.clone()).or_insert_with(|| self.fresh("U")).clone();
                self.add(&proxy, std::slice::from_ref(symbol));
                *symbol = proxy;
            }
            self.rules.remove(&(head.clone(), body));
            self.add(&head, &replaced);
            if !is_shared {
                proxies.clear();
            }
        }
    }

    fn split_long_bodies(&mut self, rng: &mut Rng) {
        let is_from_left = rng.bool();
        let is_shared = rng.bool();
        let mut helpers = BTreeMap::new();
        while let Some((head, body)) = self.rules.iter().find(|(_, body)| body.len() > 2).cloned() {
            let place = if is_from_left { 0 } else { body.len() - 2 };
            let pair = body[place..place + 2].to_vec();
            let helper = helpers.entry(pair.clone()).or_insert_with(|| self.fresh("H")).clone();
            self.add(&helper, &pair);
            self.add(&head, &[&body[..place], &[helper], &body[place + 2..]].concat());
            self.rules.remove(&(head, body));
            if !is_shared {
                helpers.clear();
            }
        }
    }

    /// Replaces the first symbol of the bodies of `variable` for as long as it is one of `chosen`.
    fn substitute(&mut self, variable: &str, chosen: &[String]) {
        let is_due = |body: &Body| body.first().is_some_and(|first| chosen.contains(first));
        while let Some(body) = self.bodies(variable).into_iter().find(is_due) {
            for front in self.bodies(&body[0]) {
                self.add(variable, &[&front, &body[1..]].concat());
            }
            self.rules.remove(&(variable.to_owned(), body));
        }
    }

    fn remove_left_recursion(&mut self, rng: &mut Rng) {
        let mut order = Vec::from_iter(self.variables());
        rng.shuffle(&mut order);
        for (place, variable) in order.iter().enumerate() {
            self.substitute(variable, &order[..place]);
            let bodies = self.bodies(variable);
            if !bodies.iter().any(|body| body.first() == Some(variable)) {
                continue;
            }
            let helper = self.fresh("R");
            for body in bodies {
                let followed = [&body[..], std::slice::from_ref(&helper)].concat();
                if body[0] == *variable {
                    self.add(&helper, &body[1..]);
                    self.add(&helper, &followed[1..]);
                    self.rules.remove(&(variable.clone(), body));
                } else {
                    self.add(variable, &followed);
                }
            }
        }
    }
}

/// Some book's answer, which may do a further pass at once.
fn book_answer(question: &Question, form: Form, rng: &mut Rng) -> Notes {
    let mut notes = Notes::new(&question.before);
    match question.pass() {
        Pass::NewStart => notes.add_start(rng.bool(), rng),
        Pass::EmptyRules => {
            notes.remove_empty_rules(!question.prompt().to_string().contains("giving up"), rng);
            if rng.u8(..4) == 0 {
                notes.remove_unit_rules();
            }
        }
        Pass::UnitRules => notes.remove_unit_rules(),
        Pass::NonGenerating => notes.remove_non_generating(),
        Pass::Unreachable => notes.remove_unreachable(),
        Pass::Terminals => notes.replace_terminals(usize::from(form == Form::Greibach), rng),
        Pass::LongBodies => notes.split_long_bodies(rng),
        Pass::Substitution => {
            let variables = Vec::from_iter(notes.variables());
            for variable in &variables {
                notes.substitute(variable, &variables);
            }
        }
        _ => notes.remove_left_recursion(rng),
    }
    if rng.u8(..4) == 0 {
        notes.remove_non_generating();
        notes.remove_unreachable();
    }
    notes
}

/// The answer with one rule lost, or with a rule back that the pass removes. `None` unless that
/// makes it wrong.
fn slip(question: &Question, right: &Notes, rng: &mut Rng) -> Option<Notes> {
    let mut notes = right.clone();
    if rng.bool() {
        notes.rules.remove(rng.choice(&right.rules)?);
        let mut lost = &oracle::words(&right.grammar(), 5) - &oracle::words(&notes.grammar(), 5);
        lost.remove("");
        // Without its rules, a new start cannot be told from no new start.
        let has_start = !notes.bodies(&notes.start).is_empty();
        return (has_start && !lost.is_empty()).then_some(notes);
    }
    let given = Notes::new(&question.before);
    let left_over = given.rules.iter().find(|(head, body)| match question.pass() {
        Pass::EmptyRules => body.is_empty() && *head != right.start && *head != given.start,
        Pass::UnitRules => is_unit(body),
        Pass::LongBodies => body.len() > 2,
        Pass::Terminals => body.iter().skip(1).any(|symbol| !is_variable(symbol)),
        _ => false,
    })?;
    notes.rules.insert(left_over.clone());
    Some(notes)
}

#[test]
fn each_books_pass_is_right_and_leads_on_to_the_form_but_a_slip_is_wrong() {
    let mut coverage = Coverage::default();
    let mut slips = 0;
    // With seed 955, a helper is paired with a variable that cannot be reached.
    for seed in (0..250).chain([955]) {
        let mut rng = Rng::with_seed(seed);
        let given = grammar(&random::grammar_text(seed));
        let convention = Style::ALL[seed as usize % Style::ALL.len()].convention();
        let convert = if seed % 3 == 0 { Conversion::greibach } else { Conversion::chomsky };
        let conversion = convert(&given, &convention).unwrap();
        if conversion.history().entries().len() > 50 || oracle::words(&given, 6).len() < 2 {
            continue;
        }
        let mut answers: Vec<String> = Vec::new();
        let work = loop {
            let answer = |number: usize| answers.get(number).map(String::as_str);
            let work = HandConversion::new(&conversion, &convention, answer);
            let Some(question) = work.questions.get(answers.len()) else { break work };
            assert!(answers.len() < 40, "{seed}");
            if !matches!(question.topic, Topic::Grammar(_)) {
                answers.push(question.solution().to_string());
                continue;
            }
            let notes = book_answer(question, conversion.form(), &mut rng);
            let text = print_grammar(&notes.grammar());
            let judgement = question.judge(&text);
            let context =
                format!("{seed}: {}\n{}", question.prompt(), print_grammar(&question.before));
            assert!(judgement.is_right(), "{context}\n{text}\n{}", judgement.reason);
            let has_one_result = matches!(question.pass(), Pass::Unreachable | Pass::Substitution);
            let is_different = judgement.reason.to_string().contains("different");
            coverage.case(question.pass().title(), is_different || has_one_result);
            if let Some(wrong) = slip(question, &notes, &mut rng) {
                let text = print_grammar(&wrong.grammar());
                assert!(!question.judge(&text).is_right(), "{context}\n{text}");
                slips += 1;
            }
            answers.push(text);
        };
        assert!(conversion.form().holds(&work.result), "{seed}: {}", print_grammar(&work.result));
        assert_eq!(oracle::words(&work.result, 6), oracle::words(conversion.result(), 6), "{seed}");
    }
    assert!(slips > 100, "{slips}");
    coverage.assert_complete();
}

fn last_question(given: &str, passes: &[Pass], empty_word: EmptyWord) -> Question {
    let mut convention = Convention::default();
    convention.passes = passes.to_vec();
    convention.empty_word = empty_word;
    Question::all(&Conversion::chomsky(&grammar(given), &convention).unwrap()).pop().unwrap()
}

#[test]
fn a_new_start_may_take_the_empty_word_under_any_name_and_on_any_line() {
    let given = "S -> AB; A -> aA | ε; B -> bB | ε";
    let question = last_question(given, &[Pass::EmptyRules], EmptyWord::Keep);
    let rest = "S -> AB | A | B\nA -> aA | a\nB -> bB | b";
    for name in ["S0", "S_0", "S'", "Z"] {
        for bodies in ["S | ε", "AB | A | B | ε"] {
            let line = format!("{name} -> {bodies}");
            for answer in [format!("{line}\n{rest}"), format!("{rest}\n{line}")] {
                assert!(question.judge(&answer).is_right(), "{answer}");
            }
        }
    }
    // The mistake is told for the start that was meant.
    let told = question.judge("S0 -> S | ε\nS -> AB | A\nA -> aA | a\nB -> bB | b").reason;
    assert!(told.to_string().contains("the word b is lost"), "{told}");
}

#[test]
fn what_the_prompt_forbids_is_wrong() {
    let given = "S -> aSb | ε";
    let dropping = last_question(given, &[Pass::EmptyRules], EmptyWord::Drop);
    assert!(dropping.judge("S -> aSb | ab").is_right());
    // The empty word may be lost, but a book that keeps it is not wrong.
    assert!(dropping.judge("Z -> S | ε; S -> aSb | ab").is_right());
    assert!(!dropping.judge("S -> aSb | ab | ε").is_right());

    let keeping = last_question(given, &[Pass::EmptyRules], EmptyWord::KeepOnNewStart);
    assert!(keeping.prompt().to_string().contains("a start variable that is in no body"));
    assert!(!keeping.judge("S -> aSb | ab | ε").is_right());
    assert!(!keeping.judge("S -> aSb | ab").is_right());

    // A unit rule is harmless unless its pass is over.
    let answer = "Z -> S; S -> AX | c; X -> SA; A -> a";
    let given = "S -> ASA | c; A -> a";
    assert!(last_question(given, &[Pass::LongBodies], EmptyWord::Keep).judge(answer).is_right());
    let late = last_question(given, &[Pass::UnitRules, Pass::LongBodies], EmptyWord::Keep);
    let told = late.judge(answer).reason.to_string();
    assert_eq!(told, "Z → S is a unit rule. This step must not bring in such a rule.");
}

#[test]
fn a_demand_takes_each_books_definition() {
    use cflab_core::practice::Demand::{Chomsky, Greibach, NoEmptyRules, RightLinear};
    for (demand, text, is_met) in [
        (NoEmptyRules, "Z -> S | ε; S -> aS | a", true),
        (NoEmptyRules, "S -> aS | ε", false),
        (Chomsky, "S -> SS | a", true),
        (Chomsky, "Z -> SS | a | ε; S -> SS | a", true),
        (Chomsky, "S -> SS | a | ε", false),
        (Greibach, "S -> aSS | b", true),
        (Greibach, "Z -> aS | ε; S -> aS | b", true),
        (RightLinear, "S -> abS | A | ε; A -> cc", true),
        (RightLinear, "S -> aS | Sb | ε", false),
    ] {
        let answer = cflab_core::Device::Grammar(grammar(text));
        assert_eq!(demand.judge(&answer).is_right(), is_met, "{text}");
    }
}
