//! An answer is read with regard to its problem: a right one earns its mark however it is spelled,
//! and no reading saves a wrong one.

use cflab_core::Device;
use cflab_core::grammar::Grammar;
use cflab_core::language::Language;
use cflab_core::notation::{read_grammar, readings_over};
use cflab_problems::kinds::Design;
use cflab_problems::{Answers, Credit, Kind, Mark, Questions};
use fastrand::Rng;

const MATCHED: &str = "S -> aSb | ε";
const MIRRORED: &str = "S -> 0S0 | 1S1 | ε";
const THEN_C: &str = "S -> XC; X -> aXb | ε; C -> cC | ε";
const SUMS_IN_LETTERS: &str = "E -> E+T | T; T -> (E) | id";
const SUMS_IN_WORDS: &str = "E -> E + T | T\nT -> ( E ) | id";
const CONDITIONS: &str = "S -> if c then S | go";

fn mark(reference: &str, answer: &str) -> Mark {
    let reference = Language::read(reference).value.expect(reference);
    let answers = Answers::default().with(0, answer);
    Design::new("", &reference, &[]).questions(&answers).unwrap().marks()[0].clone()
}

/// Each row is a reference, an answer, and a part of the guess, which is empty if there is none.
fn assert_marks(credit: Credit, rows: &[(&str, &str, &str)]) {
    let mut faults = Vec::new();
    for &(reference, answer, expected) in rows {
        let mark = mark(reference, answer);
        let guess = mark.guess.map(|guess| guess.to_string()).unwrap_or_default();
        let is_expected = guess.contains(expected) && guess.is_empty() == expected.is_empty();
        if mark.credit != credit || !is_expected {
            faults.push(format!("{answer:?}: {:?}, {} [{guess}]", mark.credit, mark.reason));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_problem_tells_how_bodies_are_cut() {
    assert_marks(
        Credit::Right,
        &[
            (SUMS_IN_LETTERS, SUMS_IN_WORDS, ""),
            (SUMS_IN_WORDS, SUMS_IN_LETTERS, ""),
            (SUMS_IN_WORDS, "E -> E + T | T\nT -> ( E ) | i d", ""),
            (SUMS_IN_LETTERS, "<e> ::= <e> \"+\" <e> | \"(\" <e> \")\" | \"id\"", ""),
            (SUMS_IN_WORDS, "S -> S+S | (S) | id", ""),
            (CONDITIONS, "S -> ifcthenS | go", ""),
            (CONDITIONS, "Stmt -> ifcthenStmt | go", ""),
            ("S -> xySz | ε", "Start -> xy Start z | ε", ""),
            (MATCHED, "Pair -> aPairb | ε", ""),
            ("%terminals A B\nS -> ASB | ε", "S -> ASB | AB | ε", ""),
            ("S -> eSf | e", "S -> eSf | e", ""),
            (MIRRORED, "S0 -> S | ε\nS -> 0S0 | 1S1 | 00 | 11", ""),
            (MATCHED, "S -> XaSXb | ε\nXa -> a\nXb -> b", "“Xa” was taken as the name"),
            ("S -> a \"#\" aba", "S -> a # aba", "“#” was taken as a terminal"),
            ("R -> R \"|\" R | a", "R -> a|R | a", "“|” was taken as a terminal"),
            ("S -> a \"/\" S | a", "S -> a/S\nS -> a", ""),
            ("T -> \"λ\" x T | x", "T -> λxT | x", "“λ” was taken as a terminal"),
            ("S -> 0S1 | 1 | S1", "S -> 0S1 | S1\nS1 -> 1S1 | 1", "In the rules for S"),
            (MATCHED, "S -> aSb + ab + ε", "“+” was taken as the bar"),
            (MATCHED, "S -> a·S·b | ε", "“·” was taken as punctuation"),
        ],
    );
}

#[test]
fn a_sign_that_the_language_lacks_may_be_the_empty_word() {
    for sign in ["e", "E", "^", "#", "_", "$", "∅", "Ø", "€", "null", "nil", "-", "□", "1", "lamda"]
    {
        let answer = format!("S -> aSb | {sign}");
        assert_marks(Credit::Right, &[(MATCHED, &answer, &format!("“{sign}” was taken as ε"))]);
    }
    assert_marks(
        Credit::Right,
        &[
            (MATCHED, "S -> aSb | ϵ", ""),
            (MATCHED, "S -> aSb | eps", ""),
            (MATCHED, "S -> aSb | empty", ""),
            (MATCHED, "S -> aSb / e", "“e” was taken as ε"),
            ("{w w^R | w in {0,1}*}", "S --> 0S0 | 1S1 | e", "“e” was taken as ε"),
            (THEN_C, "S -> XC\nX -> aXb | e\nC -> cC | ε", "“e” was taken as ε"),
        ],
    );
}

#[test]
fn the_rule_for_the_start_may_stand_anywhere() {
    assert_marks(
        Credit::Right,
        &[
            (THEN_C, "X -> aXb | ε\nC -> cC | ε\nT -> XC", "T was taken as the start"),
            (THEN_C, "X -> aXb | ε\nS -> XC\nC -> cC | ε", "S was taken as the start"),
            (THEN_C, "X -> aXb | e\nT -> Tc | X", "language. T was taken as the start"),
            (THEN_C, "S -> aSb | ε\nS' -> S'c | S", "was taken as the start"),
            (MATCHED, "X -> aXb | ε\nS -> aXb", "X was taken as the start"),
            (MATCHED, "S -> a<X>b | ε; <X> -> S", ""),
            (MATCHED, "B -> Sb\nS -> aB | ε", "S was taken as the start"),
            (
                "E -> E+T | T; T -> T*F | F; F -> (E) | a",
                "D -> a\nF -> (E) | D\nT -> T*F | F\nE -> E+T | T",
                "E was taken as the start variable, because its rules come last",
            ),
            (MATCHED, "A -> aSb | ε\nS -> ab | aSb | ε", ""),
        ],
    );
}

#[test]
fn no_reading_saves_a_wrong_grammar() {
    assert_marks(
        Credit::Wrong,
        &[
            (THEN_C, "X -> aXb | ε\nC -> cC | ε\nT -> CX", "T was taken as the start"),
            (MATCHED, "S -> AA\nA -> aAb | ε", ""),
            (MATCHED, "S -> ab\nA -> aAb | S | ε", ""),
            (MATCHED, "P -> SS\nS -> aSb | ε", ""),
            // Another start would make these right, but nothing says that it is meant.
            ("{w in {a,b}* | #a(w) mod 2 = 1}", "O -> aE | bO | ε\nE -> aO | bE", ""),
            ("{a^n b^n | n >= 1}", "A -> B | ε\nB -> aAb", ""),
            (THEN_C, "%start X\nX -> aXb | ε\nT -> Tc | X", ""),
            (THEN_C, "Start: X\nX -> aXb | ε\nS -> Sc | X", ""),
            (MATCHED, "Terminals: a b e\nS -> aSb | e", ""),
            (MATCHED, "S -> aSb | \"e\"", ""),
            (MATCHED, "S -> aSb | c", ""),
            (MATCHED, "S -> aEb | aSb | E", ""),
            (MATCHED, "S -> ASB | ε", ""),
            (MATCHED, "S -> aSbb | e", "“e” was taken as ε"),
            ("S -> eSf | ε", "S -> eSf | e", ""),
            ("S -> 0S | ε", "S -> 0S | 1", ""),
            ("S -> a | ε", "S -> a+", ""),
            ("S -> aS | ε", "S -> a*", ""),
        ],
    );
}

#[test]
fn a_mistake_is_told_in_the_symbols_of_the_problem() {
    for reference in [SUMS_IN_LETTERS, SUMS_IN_WORDS] {
        for answer in ["E -> E + E | id", "E -> E+E | id"] {
            let mark = mark(reference, answer);
            let reason = mark.reason.to_string().replace(' ', "");
            assert!(mark.credit == Credit::Wrong && reason.contains("(id)"), "{reason}");
        }
    }
}

#[test]
fn a_head_of_several_symbols_is_still_refused() {
    for answer in ["S -> aSB | ε\naB -> ab", "S -> aSB | ε\nBB -> bb\nB -> b"] {
        assert_ne!(mark(MATCHED, answer).credit, Credit::Right, "{answer}");
    }
}

#[test]
fn a_pda_is_completed_only_where_it_says_nothing() {
    let moves = "q0, a, Z -> q0, AZ\nq0, a, A -> q0, AA\nq0, ε, Z -> q1, Z\nq0, ε, A -> q1, A\n\
                 q1, b, A -> q1, ε\n";
    let to_last_state = format!("{moves}q1, ε, Z -> q2, Z");
    let emptying = format!("{moves}q1, ε, Z -> q1, ε");
    let whole = format!("start: q0\nstack: Z\naccept: q2\n{to_last_state}");
    let sums = "start: p\naccept: q\np, id, ε -> q, ε\nq, +, ε -> p, ε";
    assert_marks(
        Credit::Right,
        &[
            (MATCHED, &whole, ""),
            (MATCHED, &whole.replace('ε', "e"), ""),
            (MATCHED, &whole.replacen('ε', "e", 2), "“e” was taken as ε"),
            (MATCHED, &whole.replace("q1, ε\n", "q1, e\n"), "“e” was taken as ε"),
            (MATCHED, &whole.replace("stack: Z\n", ""), "No initial stack is given"),
            (MATCHED, &whole.replace("AZ", "ZA"), "on the right"),
            (MATCHED, &to_last_state, "as its accepting state"),
            (MATCHED, &emptying, "by empty stack"),
            (
                MATCHED,
                &format!("accept: q2\nq1, ε, Z -> q2, Z\n{moves}"),
                "No start state is given",
            ),
            ("S -> id + S | id", sums, ""),
        ],
    );
    assert_marks(
        Credit::Wrong,
        &[
            (MATCHED, &format!("accept: q0\n{emptying}"), ""),
            (MATCHED, &format!("accept: empty stack\n{to_last_state}"), ""),
            (MATCHED, &whole.replace("start: q0", "start: q1"), ""),
            (MATCHED, &whole.replace("stack: Z", "stack: ε"), ""),
            (MATCHED, &format!("Σ = {{a, b, e}}\n{}", whole.replacen('ε', "e", 2)), ""),
        ],
    );
}

#[test]
fn a_terminal_that_is_read_letter_by_letter_is_joined_or_pointed_out() {
    let counted = "S -> id S + | x";
    let by_letters = "start: p\nstack: Z\naccept: f\np, i, ε -> m, AB\nm, d, A -> p, ε\n\
                      p, x, ε -> q, ε\nq, +, B -> q, ε\nq, ε, Z -> f, Z";
    assert_marks(Credit::Right, &[(counted, by_letters, "")]);
    let remark = "In this problem, “id” is one symbol";
    assert_marks(
        Credit::Wrong,
        &[
            (counted, &by_letters.replace("m, d, A", "m, d, B"), ""),
            (counted, &by_letters.replace("m, AB", "m, ABB"), ""),
            (counted, &by_letters.replace("accept: f", "accept: f m"), remark),
            (counted, "S -> iDS+ | x\nD -> d", remark),
        ],
    );
}

/// Rules for `S`, `A` and `B`. Each variable derives a word, and uses the next but no earlier one.
fn random_rules(terminals: &[&'static str], rng: &mut Rng) -> Vec<Vec<Vec<&'static str>>> {
    let mut rules = Vec::new();
    for head in 0..VARIABLES.len() {
        let mut draw = |symbols: &[&'static str], length: usize| -> Vec<&str> {
            (0..length).map(|_| symbols[rng.usize(..symbols.len())]).collect()
        };
        let mut linking = draw(terminals, 1);
        linking.extend(VARIABLES.get(head + 1));
        let mut free = draw(&[terminals, &VARIABLES[head..]].concat(), 2);
        free.extend(draw(terminals, 1));
        let mut bodies = vec![linking, free];
        if rng.bool() {
            bodies.push(Vec::new());
        }
        rules.push(bodies);
    }
    rules
}

const VARIABLES: [&str; 3] = ["S", "A", "B"];

#[test]
fn a_respelled_grammar_is_read_as_itself_first() {
    const ALPHABETS: [&[&str]; 5] =
        [&["a", "b"], &["0", "1"], &["id", "+", "(", ")"], &["if", "do", "x"], &["X", "Y"]];
    for seed in 0..400 {
        let mut rng = Rng::with_seed(seed);
        let terminals = ALPHABETS[rng.usize(..ALPHABETS.len())];
        let rules = random_rules(terminals, &mut rng);
        let lines = |gap: &str, empty: &str| -> Vec<String> {
            let mut lines = Vec::new();
            for (head, bodies) in VARIABLES.iter().zip(&rules) {
                let spell =
                    |body: &Vec<&str>| if body.is_empty() { empty.into() } else { body.join(gap) };
                let bodies: Vec<String> = bodies.iter().map(spell).collect();
                lines.push(format!("{head} -> {}", bodies.join(" | ")));
            }
            lines
        };
        let declared =
            format!("%terminals {}\n{}", terminals.join(" "), lines(" ", "ε").join("\n"));
        let meant: Grammar = read_grammar(&declared).value.unwrap();

        let empty = rng.choice(["ε", "e", "E", "eps", "^", "_", "$", "null", "∅", "€"]).unwrap();
        let mut respelled = lines(rng.choice(["", " "]).unwrap(), empty);
        rng.shuffle(&mut respelled);
        let text = respelled.join("\n");
        let readings = readings_over(&text, meant.terminals()).unwrap();
        let Device::Grammar(first) = &readings[0].device else { panic!("{text}") };
        assert!(first.same_as(&meant), "{text}\nis read as\n{}", readings[0].device.print());
        assert!(readings.len() <= 6, "{text}");
        let guess = readings[0].guess.as_ref().map(ToString::to_string).unwrap_or_default();
        assert_eq!(guess.contains("start variable"), !text.starts_with('S'), "{text}");
    }
}
