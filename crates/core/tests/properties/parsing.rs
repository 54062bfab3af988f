//! LL(1) and LR parsers, against the general parser and the plain definitions.

use crate::coverage::Coverage;
use crate::{grammar, oracle, random, word};
use cflab_core::construction::{GrammarToPda, Reductions, grammar_to_pda};
use cflab_core::grammar::{Grammar, Marking, Property, Symbol};
use cflab_core::parsing::*;
use cflab_core::practice::{Exercise, ExerciseKind, ParsingQuestion, read_columns};
use cflab_core::tree::{Count, Forest, Order, Parser, Tree};
use fastrand::Rng;
use std::collections::BTreeSet;

/// With more terminals than the usual ones, so that many are deterministic.
fn texts(count: u64) -> impl Iterator<Item = String> {
    let with_three_terminals = |seed: u64| {
        let mut rng = Rng::with_seed(seed);
        let mut body = || {
            (0..rng.usize(0..4))
                .map(|_| *rng.choice(b"SABabcabc").unwrap() as char)
                .collect::<String>()
        };
        let mut body = || Some(body()).filter(|body| !body.is_empty()).unwrap_or("ε".into());
        ["S", "A", "B"].map(|head| format!("{head} -> {} | {}\n", body(), body())).concat()
    };
    let fixed = [
        "S -> aAd | bBd | aBe | bAe; A -> c; B -> c",
        "S -> L=R | R; L -> *R | a; R -> L",
        "S -> iSeS | iS | a",
        "S -> BS; B -> ε",
    ];
    (0..count)
        .map(
            move |seed| {
                if seed % 3 == 0 { random::grammar_text(seed) } else { with_three_terminals(seed) }
            },
        )
        .chain(fixed.map(String::from))
}

fn tables(grammar: &Grammar) -> [Table; 5] {
    let analysis = Analysis::new(grammar).unwrap();
    Method::ALL.map(|method| Table::new(&analysis, method).unwrap())
}

fn is_clean(table: &Table) -> bool {
    table.analysis().useless().is_none()
}

#[test]
fn a_parser_without_conflicts_agrees_with_the_general_one_tree_included() {
    let mut parsers = 0;
    for text in texts(500) {
        let grammar = grammar(&text);
        let (general, tables) = (Parser::new(&grammar), tables(&grammar));
        let classes = Classes::new(tables[0].analysis());
        for table in &tables {
            assert_eq!(classes.has(table.method()), Ok(table.conflicts().is_empty()), "{text}");
        }
        let free: Vec<&Table> =
            tables.iter().filter(|table| table.conflicts().is_empty()).collect();
        assert!(free.is_empty() || unambiguity(&grammar).is_some(), "{text}");
        parsers += free.len();
        for spelled in
            oracle::all_words("abc", 4).into_iter().filter(|_| unambiguity(&grammar).is_some())
        {
            let word = word(&spelled, &grammar);
            let forest = Forest::new(&general, &word).unwrap();
            assert!(
                [0u8, 1].map(|count| Count::Finite(count.into())).contains(&forest.count()),
                "{text}{spelled}"
            );
            let rules = |tree: Tree| {
                tree.derivation(Order::Leftmost)
                    .iter()
                    .map(|&node| tree.nodes()[node].rule)
                    .collect::<Vec<_>>()
            };
            for table in &free {
                let parse = Parse::new(table, &word).unwrap().unwrap();
                assert_eq!(
                    parse.parse_tree().map(rules),
                    forest.tree(&0u8.into()).unwrap().map(rules),
                    "{text}{spelled}"
                );
            }
        }
    }
    assert!(parsers > 300, "{parsers}");
}

#[test]
fn a_rejection_is_at_the_first_symbol_that_no_word_has_and_expects_just_what_could_come() {
    let mut continuations = 0;
    for text in texts(300) {
        let grammar = grammar(&text);
        let words = oracle::words(&grammar, 7);
        for table in
            tables(&grammar).iter().filter(|table| table.conflicts().is_empty() && is_clean(table))
        {
            for spelled in
                oracle::all_words("abc", 3).into_iter().filter(|spelled| !words.contains(spelled))
            {
                let parse = Parse::new(table, &word(&spelled, &grammar)).unwrap().unwrap();
                let read = &spelled[..parse.moment(table, parse.moves().len()).position];
                let following = words
                    .iter()
                    .filter_map(|word| word.strip_prefix(read))
                    .map(|rest| rest.get(..1).unwrap_or("⊣"));
                let expected: BTreeSet<&str> =
                    parse.expected().iter().map(|column| table.analysis().name(column)).collect();
                assert!(
                    following.collect::<BTreeSet<&str>>().is_subset(&expected),
                    "{text}{spelled}"
                );
                assert!(
                    !expected.contains(spelled.get(read.len()..=read.len()).unwrap_or("⊣")),
                    "{text}{spelled}"
                );
                for next in expected {
                    continuations += 1;
                    let longer = Parse::new(
                        table,
                        &word(&format!("{read}{}", next.replace('⊣', "")), &grammar),
                    )
                    .unwrap()
                    .unwrap();
                    assert!(
                        longer.accepts()
                            || longer.moment(table, longer.moves().len()).position > read.len(),
                        "{text}{spelled}"
                    );
                }
            }
        }
    }
    assert!(continuations > 1000, "{continuations}");
}

/// Whether a parser that may take any entry of a cell can come to this one, having read this much
/// of the word.
fn reaches(table: &Table, input: &[usize], goal: ((usize, usize), usize)) -> bool {
    let (analysis, is_top_down) = (table.analysis(), table.method() == Method::Ll1);
    let rules = analysis.grammar().rules();
    let start = if is_top_down { analysis.column(analysis.grammar().start()) } else { 0 };
    let (mut pending, mut seen) =
        (std::collections::VecDeque::from([(vec![start], 0)]), BTreeSet::new());
    while let Some((mut stack, position)) = pending.pop_front() {
        let (next, top) = (input.get(position).copied().unwrap_or(analysis.end()), stack.pop());
        let Some(top) = top.filter(|&top| {
            position <= goal.1 && stack.len() < 14 && seen.insert((stack.clone(), top, position))
        }) else {
            continue;
        };
        if is_top_down && top < analysis.end() {
            pending.extend((top == next).then_some((stack, position + 1)));
            continue;
        }
        let row = if is_top_down { top - analysis.empty() - 1 } else { top };
        if ((row, next), position) == goal {
            return true;
        }
        for entry in table.cell(row, next) {
            let mut after = stack.clone();
            match entry.action {
                Action::Predict(rule) => after
                    .extend(rules[rule].body.iter().rev().map(|&symbol| analysis.column(symbol))),
                Action::Shift(state) => after.extend([top, state]),
                Action::Reduce(rule) => {
                    after.push(top);
                    after.truncate(after.len() - rules[rule].body.len());
                    after.extend(
                        table
                            .automaton()
                            .unwrap()
                            .goto(after[after.len() - 1], rules[rule].head.into()),
                    );
                }
                _ => continue,
            }
            pending.push_back((
                after,
                position + usize::from(matches!(entry.action, Action::Shift(_))),
            ));
        }
    }
    false
}

#[test]
fn the_example_of_each_conflict_reaches_it_and_needs_its_action() {
    let mut shared_beginnings = 0;
    let mut coverage = Coverage::default();
    let (mut explained, mut ambiguities) = (0, 0);
    for text in texts(120) {
        let grammar = grammar(&text);
        for table in tables(&grammar) {
            for (at, &cell) in table.conflicts().iter().enumerate().take(3) {
                let explanation = Explanation::new(&table, at);
                let context =
                    format!("{text}{:?} {}", table.method(), explanation.sentence(&table));
                for (way, action) in explanation
                    .ways
                    .iter()
                    .zip(explanation.actions)
                    .filter_map(|(way, action)| Some((way.as_ref()?, action)))
                {
                    oracle::assert_is_tree_of(&way.tree, &grammar, &way.word.names().concat());
                    let input: Vec<usize> = way
                        .word
                        .terminals()
                        .iter()
                        .map(|terminal| terminal.unwrap().index())
                        .collect();
                    assert!(reaches(&table, &input, (cell, way.position)), "{context}");
                    let (node, span) = (&way.tree.nodes()[way.node], &way.tree.spans()[way.node]);
                    coverage.case("predict", matches!(action, Action::Predict(_)));
                    coverage.case("reduce", matches!(action, Action::Reduce(_)));
                    coverage.case("shift", matches!(action, Action::Shift(_)));
                    coverage.case("accept", matches!(action, Action::Accept));
                    match action {
                        Action::Predict(rule) => {
                            assert_eq!(
                                (node.rule, span.start),
                                (Some(rule), way.position),
                                "{context}"
                            )
                        }
                        Action::Reduce(rule) => {
                            assert_eq!(
                                (node.rule, span.end),
                                (Some(rule), way.position),
                                "{context}"
                            )
                        }
                        Action::Shift(_) => {
                            assert_eq!(*span, way.position..way.position + 1, "{context}")
                        }
                        Action::Accept => assert_eq!(way.position, way.word.len(), "{context}"),
                        _ => panic!("{action:?} is in no conflict: {context}"),
                    }
                }
                coverage.case("a nearest input", explanation.nearest.is_some());
                if let Some(nearest) = &explanation.nearest {
                    let input: Vec<usize> = nearest
                        .word
                        .terminals()
                        .iter()
                        .map(|terminal| terminal.unwrap().index())
                        .collect();
                    assert!(reaches(&table, &input, (cell, nearest.position)), "{context}");
                    assert!(
                        explanation
                            .ways
                            .iter()
                            .flatten()
                            .all(|way| way.position >= nearest.position),
                        "{context}"
                    );
                }
                // With all rules useful, the exact methods have a word for each entry.
                let is_exact = !matches!(table.method(), Method::Lr0 | Method::Slr1);
                if coverage.case("an exact method", is_clean(&table) && is_exact) {
                    assert!(explanation.ways.iter().all(Option::is_some), "{context}");
                    assert!(explanation.is_shared || table.method() == Method::Lalr1, "{context}");
                }
                if let (true, [Some(first), Some(second)]) =
                    (explanation.is_shared, &explanation.ways)
                {
                    shared_beginnings += 1;
                    assert_eq!(
                        first.word.names()[..first.position],
                        second.word.names()[..second.position],
                        "{context}"
                    );
                }
                explained += 1;
                ambiguities += usize::from(explanation.is_ambiguity());
            }
        }
    }
    assert!(explained > 500 && ambiguities > 200, "{explained} {ambiguities}");
    coverage.assert_complete();
    assert!(shared_beginnings > 100, "{shared_beginnings}");
}

#[test]
fn the_textbook_conflicts_get_the_textbook_examples() {
    for (text, method, said) in [
        ("S -> iSeS | iS | a", Method::Lalr1, "At iia•e, both ways lead to a tree of iiaea."),
        ("E -> E+E | a", Method::Slr1, "At a+a•+, both ways lead to a tree of a+a+a."),
        (
            "S -> aSa | bSb | ε",
            Method::Lr1,
            "At a•a, it must shift for aaaa, but reduce by S → ε for aa.",
        ),
        ("E -> E+a | a", Method::Ll1, "At •a, it must take E → E+a for a+a, but take E → a for a."),
        (
            "S -> aAd | bBd | aBe | bAe; A -> c; B -> c",
            Method::Lalr1,
            "At ac•d it must reduce by A → c, but at bc•d it must reduce by B → c.",
        ),
        (
            "S -> L=R | R; L -> *R | a; R -> L",
            Method::Slr1,
            "No word needs to reduce by R → L here with = next.",
        ),
    ] {
        let table = &tables(&grammar(text))[method as usize];
        let sentence = Explanation::new(table, 0).sentence(table).to_string();
        assert!(sentence.starts_with(said), "{sentence}");
    }
}

#[test]
fn the_dangling_else_is_reached_by_less_than_its_two_trees_need() {
    let table = &tables(&grammar("S -> iSeS | iS | a"))[Method::Lalr1 as usize];
    let situation = Explanation::new(table, 0).situation(table).to_string();
    assert!(situation.ends_with("A shortest input that leads there is ia•e."), "{situation}");
}

#[test]
fn each_member_has_a_derivation_and_each_short_form_is_accounted_for() {
    let mut derivation_steps = 0;
    for text in texts(200) {
        let grammar = grammar(&text);
        let (analysis, nullable) =
            (Analysis::new(&grammar).unwrap(), Marking::new(&grammar, Property::Nullable));
        let vanishes =
            |symbol: &Symbol| symbol.variable().is_some_and(|variable| nullable.has(variable));
        let successors = |form: &[Symbol]| -> Vec<Vec<Symbol>> {
            let places =
                (0..form.len()).flat_map(|at| grammar.rules().iter().map(move |rule| (at, rule)));
            places
                .filter(|(at, rule)| form[*at] == rule.head.into())
                .map(|(at, rule)| [&form[..at], &rule.body, &form[at + 1..]].concat())
                .collect()
        };
        for (kind, variable) in [SetKind::First, SetKind::Follow]
            .into_iter()
            .flat_map(|kind| grammar.variables().map(move |variable| (kind, variable)))
        {
            for member in analysis.set(kind, variable).iter() {
                let (forms, place) = analysis.derivation(kind, variable, member).unwrap();
                for pair in forms.windows(2) {
                    derivation_steps += 1;
                    let ((_, before), (erases, after)) = (&pair[0], &pair[1]);
                    let gap = before.len().saturating_sub(after.len());
                    let erases_at = |at: usize| {
                        before[at..at + gap].iter().all(vanishes)
                            && [&before[..at], &before[at + gap..]].concat() == *after
                    };
                    assert!(
                        if *erases {
                            (0..=after.len()).any(erases_at)
                        } else {
                            successors(before).contains(after)
                        },
                        "{text}"
                    );
                }
                let last = &forms[forms.len() - 1].1;
                assert!(kind == SetKind::First || last[place] == variable.into(), "{text}");
                assert_eq!(
                    last.get(place + usize::from(kind == SetKind::Follow)).copied(),
                    analysis.symbol(member),
                    "{text}"
                );
            }
        }
        let mut forms = vec![vec![Symbol::from(grammar.start())]];
        for _ in 0..4 {
            forms = forms.iter().flat_map(|form| successors(form)).take(300).collect();
            for form in &forms {
                let column = |at: usize| {
                    form.get(at).map_or(Some(analysis.end()), |&symbol| {
                        symbol.is_terminal().then(|| analysis.column(symbol))
                    })
                };
                let first = column(0)
                    .map(|column| if column == analysis.end() { analysis.empty() } else { column });
                assert!(
                    first.is_none_or(|column| analysis
                        .set(SetKind::First, grammar.start())
                        .contains(column)),
                    "{text}"
                );
                for (at, variable) in form
                    .iter()
                    .enumerate()
                    .filter_map(|(at, symbol)| Some((at, symbol.variable()?)))
                {
                    assert!(
                        column(at + 1).is_none_or(|column| analysis
                            .set(SetKind::Follow, variable)
                            .contains(column)),
                        "{text}"
                    );
                }
            }
        }
    }
    assert!(derivation_steps > 500, "{derivation_steps}");
}

#[test]
fn rewriting_keeps_the_words_and_reaches_its_shape() {
    for text in texts(300) {
        let grammar = grammar(&text);
        let [turned, factored] = [remove_left_recursion, factor_left]
            .map(|rewrite| rewrite(&grammar).unwrap().result().to_grammar().unwrap());
        assert!(
            [&turned, &factored]
                .iter()
                .all(|rewritten| oracle::words(rewritten, 5) == oracle::words(&grammar, 5)),
            "{text}"
        );
        let starts: Vec<_> = factored
            .rules()
            .iter()
            .filter_map(|rule| Some((rule.head, rule.body.first()?)))
            .collect();
        assert_eq!(starts.iter().collect::<BTreeSet<_>>().len(), starts.len(), "{text}");

        let nullable = Marking::new(&turned, Property::Nullable);
        let corners = |heads: &BTreeSet<Symbol>| -> BTreeSet<Symbol> {
            let bodies = turned
                .rules()
                .iter()
                .filter(|rule| heads.contains(&rule.head.into()))
                .map(|rule| &rule.body);
            let vanishing = |body: &[Symbol]| {
                body.iter()
                    .take_while(|symbol| {
                        symbol.variable().is_some_and(|variable| nullable.has(variable))
                    })
                    .count()
            };
            bodies.flat_map(|body| body.iter().take(vanishing(body) + 1).copied()).collect()
        };
        let all: BTreeSet<Symbol> = turned.variables().map(Symbol::from).collect();
        assert!((0..=all.len()).fold(all.clone(), |heads, _| corners(&heads)).is_empty(), "{text}");
    }
}

#[test]
fn the_bottom_up_machine_has_the_words_and_reduces_each_to_the_start() {
    for text in texts(60) {
        let grammar = grammar(&text);
        let (machine, words) = (
            grammar_to_pda(&grammar, GrammarToPda::BottomUp).unwrap().result().to_pda().unwrap(),
            oracle::words(&grammar, 3),
        );
        for spelled in oracle::all_words("abc", 3) {
            let word = word(&spelled, &grammar);
            let verdict = machine.verdict(&word).unwrap();
            assert_eq!(verdict.accepted, words.contains(&spelled), "{text}{spelled}");
            let last = Reductions::new(&grammar, &word, &verdict.run.moves).forms.pop().unwrap();
            assert!(!verdict.accepted || last == grammar.show(grammar.start()), "{text}{spelled}");
        }
    }
}

#[test]
fn the_end_marker_is_no_terminal_and_answers_are_read_around_awkward_ones() {
    let analysis = Analysis::new(&grammar(r#"S -> "⊣" S "$" | "," | "{" S "}""#)).unwrap();
    assert_eq!(analysis.name(analysis.end()), "⊥");
    let read = |text: &str| {
        read_columns(text, &analysis)
            .unwrap()
            .iter()
            .map(|column| analysis.name(column))
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(
        ["$, ⊣", "{$,⊥}", ",, {, }", "{ , end", "", "∅"].map(read),
        ["⊣ $", "$ ⊥", ", { }", ", { ⊥", "", ""]
    );
}

#[test]
fn each_question_takes_its_own_answer_and_no_other() {
    let mut questions = 0;
    for (seed, method) in (0..20).flat_map(|seed| Method::ALL.map(|method| (seed, method))) {
        let kind =
            if method == Method::Ll1 { ExerciseKind::TopDown } else { ExerciseKind::BottomUp };
        let exercise = Exercise::draw(kind, seed).unwrap();
        let grammar = grammar(&exercise.text);
        let table = Table::new(&Analysis::new(&grammar).unwrap(), method).unwrap();
        let trace = Trace::new(table, &word(&exercise.word, &grammar)).unwrap();
        assert!(method == Method::Lr0 || trace.parse().unwrap().accepts(), "{}", exercise.text);
        for question in ParsingQuestion::all(&trace) {
            questions += 1;
            let answer = question.answer(&trace);
            assert!(question.judge(&trace, &answer).is_right(), "{question:?}: {answer}");
            let wrong = if matches!(question, ParsingQuestion::Move(_)) {
                "error"
            } else {
                answer.split_once(' ').map_or("", |(_, rest)| rest)
            };
            assert!(
                !question.judge(&trace, wrong).is_right() || answer.is_empty() || answer == "ε",
                "{question:?}: {answer}"
            );
        }
    }
    assert!(questions > 100, "{questions}");
}

#[test]
fn without_useless_rules_lalr_numbers_its_states_as_lr0_does() {
    let mut compared = 0;
    for text in texts(400).filter(|text| Analysis::new(&grammar(text)).unwrap().useless().is_none())
    {
        compared += 1;
        let tables = tables(&grammar(&text));
        let [coarse, fine] = [Method::Lr0, Method::Lalr1].map(|method| {
            let automaton = tables[method as usize].automaton().unwrap();
            (0..automaton.state_count())
                .map(|state| automaton.transitions(state).to_vec())
                .collect::<Vec<_>>()
        });
        assert_eq!(coarse, fine, "{text}");
    }
    assert!(compared > 50, "{compared}");
}

#[test]
fn an_answer_may_be_written_as_the_page_writes_it() {
    let mut coverage = Coverage::default();
    let (list, sums) = (grammar("L -> a R; R -> , a R | ε"), grammar("E -> E + id | id"));
    for (grammar, spelled, method) in
        [(&list, "a,a", Method::Ll1), (&sums, "id + id", Method::Slr1)]
    {
        let trace =
            Trace::new(tables(grammar)[method as usize].clone(), &word(spelled, grammar)).unwrap();
        let analysis = trace.table().analysis();
        for question in ParsingQuestion::all(&trace) {
            coverage.case("a move", matches!(question, ParsingQuestion::Move(_)));
            coverage.case("a set", !matches!(question, ParsingQuestion::Move(_)));
            let written = match question {
                ParsingQuestion::Move(at) => {
                    trace.parse().unwrap().moves()[at].show(analysis).to_string()
                }
                _ => analysis.show_set(&question.members(&trace)).to_string(),
            };
            for answer in [written.clone(), written.replace(", ", ",").replace('→', "->")] {
                assert!(question.judge(&trace, &answer).is_right(), "{question:?}: {answer}");
            }
        }
        let marks = ["a R", "ε", "shift id", "shift +"]
            .map(|answer| ParsingQuestion::Move(0).judge(&trace, answer).is_right());
        assert_eq!(marks, [method == Method::Ll1, false, method == Method::Slr1, false]);
    }
    coverage.assert_complete();
}
