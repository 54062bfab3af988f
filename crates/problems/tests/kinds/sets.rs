//! The kinds whose answers are mostly sets.

use crate::*;
use cflab_core::normal_form::{self, Normalised, Style};
use cflab_core::parsing::{Analysis, Method, Table, Trace};
use cflab_core::practice::Topic;
use cflab_problems::Questions;
use cflab_problems::kinds::{self, Conversion, CykTable, VariableSets};

fn members(typed: &str) -> Vec<String> {
    let typed = if typed == Answers::BLANK { "" } else { typed };
    typed.split(", ").filter(|name| !name.is_empty()).map(str::to_owned).collect()
}

/// The same set, as some student might write it.
fn respelled(typed: &str, random: &mut Rng) -> String {
    let mut names = members(typed);
    random.shuffle(&mut names);
    match (&names[..], random.usize(0..3)) {
        ([], style) => ["∅", "Ø", "none"][style].to_owned(),
        ([earlier @ .., last], 0) if !earlier.is_empty() => {
            format!("{} and {last}", earlier.join(", "))
        }
        (_, 1) => format!("{{{}}}", names.join(", ")),
        _ => names.join(" "),
    }
}

/// The set with this member added, or taken out.
fn toggled(typed: &str, member: &str) -> String {
    let mut names = members(typed);
    match names.iter().position(|name| name == member) {
        Some(position) => _ = names.remove(position),
        None => names.push(member.to_owned()),
    }
    names.join(", ")
}

/// Respells every set, and then gets each set wrong in one of the `candidates` for its question.
fn try_sets(problem: &Problem, candidates: impl Fn(usize) -> Vec<String>, random: &mut Rng) {
    let solution = solution(problem);
    let questions = problem.questions(&solution).unwrap();
    let mut variant = solution.clone();
    for (question, typed) in solution.iter().filter(|&(number, _)| questions.asks_for_set(number)) {
        variant.set(question, &respelled(typed, random));
        if let Some(member) = random.choice(candidates(question)) {
            assert_earns_less(problem, &solution.with(question, &toggled(typed, &member)));
        }
    }
    assert_earns_all(problem, &variant);
}

fn variable_names(grammar: &Grammar) -> Vec<String> {
    grammar.used_variables().into_iter().map(|variable| grammar.name(variable).to_owned()).collect()
}

#[test]
fn nullable_generating_and_reachable_variables() {
    for (mut random, exercise) in exercises(ExerciseKind::Variables, 30) {
        let grammar = grammar(&exercise.text);
        try_sets(&problem(VariableSets::new(&grammar)), |_| variable_names(&grammar), &mut random);
    }
}

#[test]
fn a_cyk_table() {
    for (mut random, exercise) in exercises(ExerciseKind::Cyk, 20) {
        let (grammar, word) = grammar_and_word(&exercise);
        let normalised = Normalised::new(&grammar, Style::Standard).unwrap();
        let table = problem(CykTable::new(normalised.grammar(), &word).unwrap());
        try_sets(&table, |_| variable_names(normalised.grammar()), &mut random);
    }
}

#[test]
fn a_parser() {
    let top_down = exercises(ExerciseKind::TopDown, 8).map(|drawn| (drawn, Method::Ll1));
    let bottom_up =
        exercises(ExerciseKind::BottomUp, 8).zip(Method::ALL[1..].iter().copied().cycle());
    for ((mut random, exercise), method) in top_down.chain(bottom_up) {
        let (grammar, word) = grammar_and_word(&exercise);
        let table = Table::new(&Analysis::new(&grammar).unwrap(), method).unwrap();
        let parser = problem(kinds::Parser::new(&Trace::new(table, &word).unwrap()).unwrap());
        try_sets(&parser, |_| grammar.terminals().iter().map(str::to_owned).collect(), &mut random);

        let solution = solution(&parser);
        let questions = parser.questions(&solution).unwrap();
        for (question, action) in solution.iter().filter(|&(at, _)| !questions.asks_for_set(at)) {
            let other = if action.starts_with("acc") { "error" } else { "accept" };
            assert_earns_less(&parser, &solution.with(question, other));
        }
    }
}

#[test]
fn a_conversion() {
    let to_chomsky = exercises(ExerciseKind::NormalForm, 8).map(|drawn| (drawn, false));
    let to_greibach = exercises(ExerciseKind::Greibach, 3).map(|drawn| (drawn, true));
    let styles = Style::ALL.iter().cycle();
    for (((mut random, exercise), is_greibach), style) in to_chomsky.chain(to_greibach).zip(styles)
    {
        let convention = style.convention();
        let convert = if is_greibach {
            normal_form::Conversion::greibach
        } else {
            normal_form::Conversion::chomsky
        };
        let kind = || {
            let worked = convert(&grammar(&exercise.text), &convention).unwrap();
            Conversion::new(worked, convention.clone())
        };
        let passes = kind().questions(&Answers::default()).unwrap();
        let conversion = problem(kind());
        let candidates = |number: usize| {
            let question = &passes.asked[number];
            let mut names = variable_names(&question.before);
            // Books differ on whether a variable reaches itself.
            if let Topic::UnitReachable(from) = question.topic {
                names.retain(|name| name != question.before.name(from));
            }
            names
        };
        try_sets(&conversion, candidates, &mut random);

        let solution = solution(&conversion);
        let mut variant = solution.clone();
        for (number, typed) in solution.iter().filter(|&(at, _)| !passes.asks_for_set(at)) {
            let mut lines: Vec<&str> = typed.lines().collect();
            let first_rule = lines.iter().position(|line| line.contains("->")).unwrap();
            random.shuffle(&mut lines[first_rule + 1..]);
            variant.set(number, &lines.join("\n").replace("->", "→"));
            if let Some(slip) = with_stray_word(&passes.asked[number].after, 4, &mut random) {
                assert_earns_less(&conversion, &solution.with(number, &slip));
            }
        }
        assert_earns_all(&conversion, &variant);
    }
}
