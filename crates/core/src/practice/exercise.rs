//! Exercises from a seed. Candidates are drawn until one is worth doing.
//!
//! A link may hold just a seed, so each must keep its exercise: neither the draws nor their order
//! may change.

use super::shape::left_recursive_rule;
use crate::BigUint;
use crate::cyk::{Cell, Trace};
use crate::device::Device;
use crate::grammar::{CnfGrammar, Form, Grammar, GrammarBuilder, Marking, Property, Size};
use crate::language::Listing;
use crate::normal_form::{Convention, Conversion, Route};
use crate::notation::{Reading, read_grammar, read_pda};
use crate::parsing::{Analysis, Method, Table};
use crate::pumping::Repeat;
use crate::tree::{Count, Forest, Order, Parser, Tree};
use crate::word::Word;
use fastrand::Rng;
use std::ops::RangeInclusive;

const MOST_CANDIDATES: usize = 20_000;

/// What an exercise practises.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExerciseKind {
    /// Filling a table, for a grammar in Chomsky normal form and a word.
    Cyk,
    /// Converting a grammar to that form.
    NormalForm,
    /// Following the run of a PDA on a word.
    Pda,
    /// Finding the nullable, generating and reachable variables.
    Variables,
    /// Deriving a word, or turning the grammar into a PDA.
    Derivation,
    /// Finding two trees for a word.
    TwoTrees,
    /// Converting a grammar to Greibach normal form.
    Greibach,
    /// Turning a PDA into a grammar.
    ToGrammar,
    /// Dividing a word so that it pumps.
    Division,
    /// Proving that a language in set notation is not context-free.
    Proof,
    /// Building and running an LL(1) parser.
    TopDown,
    /// Building and running an LR parser. The grammar is SLR(1).
    BottomUp,
}

impl ExerciseKind {
    /// Whether the exercise's text is a machine, and not a grammar.
    pub fn has_machine(self) -> bool {
        matches!(self, ExerciseKind::Pda | ExerciseKind::ToGrammar)
    }
}

/// An exercise, as a student would type it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exercise {
    /// The grammar, the automaton or the set.
    pub text: String,
    /// Empty where the exercise needs no word.
    pub word: String,
}

impl Exercise {
    /// The same on every machine and in every release. `None` if no candidate was worth doing.
    pub fn draw(kind: ExerciseKind, seed: u32) -> Option<Exercise> {
        let mut rng = Rng::with_seed(seed.into());
        let candidate = match kind {
            ExerciseKind::Cyk => for_cyk,
            ExerciseKind::NormalForm => for_normal_form,
            ExerciseKind::Pda => for_pda,
            ExerciseKind::Variables => for_variables,
            ExerciseKind::Derivation => for_derivation,
            ExerciseKind::TwoTrees => for_two_trees,
            ExerciseKind::Greibach => for_greibach,
            ExerciseKind::ToGrammar => for_triples,
            ExerciseKind::Division => for_division,
            ExerciseKind::Proof => for_proof,
            ExerciseKind::TopDown => |rng: &mut Rng| for_parser(rng, Method::Ll1),
            ExerciseKind::BottomUp => |rng: &mut Rng| for_parser(rng, Method::Slr1),
        };
        (0..MOST_CANDIDATES).find_map(|_| candidate(&mut rng))
    }
}

/// By `u32`, since `usize` would give other numbers in WebAssembly than elsewhere.
fn pick<'a>(rng: &mut Rng, options: &[&'a str]) -> &'a str {
    options[rng.u32(..options.len() as u32) as usize]
}

fn string(rng: &mut Rng, symbols: &[&str], lengths: RangeInclusive<u32>) -> String {
    (0..rng.u32(lengths)).map(|_| pick(rng, symbols)).collect()
}

fn without_doubts<T>(reading: Reading<T>) -> Option<T> {
    if reading.report.diagnostics.is_empty() { reading.value } else { None }
}

/// A table that is neither nearly empty nor nearly full.
fn for_cyk(rng: &mut Rng) -> Option<Exercise> {
    let variables = ["S", "A", "B", "C"];
    let last_bodies = [
        string(rng, &variables, 2..=2),
        "a".to_owned(),
        "b".to_owned(),
        pick(rng, &["a", "b"]).to_owned(),
    ];
    let mut lines = Vec::new();
    for (head, last_body) in variables.iter().zip(last_bodies) {
        lines.push(format!("{head} -> {} | {last_body}", string(rng, &variables, 2..=2)));
    }
    let (text, word) = (lines.join("\n"), string(rng, &["a", "b"], 5..=5));

    let grammar = CnfGrammar::new(without_doubts(read_grammar(&text))?).ok()?;
    let is_connected = Marking::new(&grammar, Property::Reachable).order().len() == variables.len();
    let symbols = Word::read(&word, grammar.terminals()).ok()?;
    let trace = Trace::of(grammar, symbols).ok()?;
    let mut cell_sizes = Vec::new();
    for start in 0..word.len() {
        for end in start + 2..=word.len() {
            cell_sizes.push(trace.table().entries(Cell { start, end }).count());
        }
    }
    let empty_cells = cell_sizes.iter().filter(|&&size| size == 0).count();
    let is_varied = (1..=3).contains(&empty_cells)
        && cell_sizes.contains(&2)
        && !cell_sizes.contains(&variables.len());
    if !is_connected || !is_varied || !word.contains("ab") {
        return None;
    }
    // Most words should be accepted, but not all.
    if trace.accepts() || rng.u32(..4) == 0 { Some(Exercise { text, word }) } else { None }
}

/// Every kind of fault occurs, and the result is small enough for paper.
fn for_normal_form(rng: &mut Rng) -> Option<Exercise> {
    const KINDS_OF_FAULT: usize = 4;
    let symbols = ["S", "A", "B", "A", "B", "a", "b", "a", "b"];
    let [s_1, s_2, a_1, b_1, b_2] =
        [2..=3, 1..=2, 2..=3, 1..=2, 1..=1].map(|lengths| string(rng, &symbols, lengths));
    let text = format!("S -> {s_1} | {s_2}\nA -> {a_1} | ε\nB -> {b_1} | {b_2}");

    let grammar = without_doubts(read_grammar(&text))?;
    let result_size =
        Conversion::chomsky(&grammar, &Convention::default()).ok()?.result().rules().len();
    let has_loop = grammar.rules().iter().any(|rule| rule.unit() == Some(rule.head));
    let has_every_fault = Form::Chomsky.faults(&grammar).len() == KINDS_OF_FAULT;
    if has_every_fault && !has_loop && (10..=18).contains(&result_size) {
        Some(Exercise { text, word: String::new() })
    } else {
        None
    }
}

/// A deterministic machine, and a word whose accepting run passes all its states and piles up the
/// stack.
fn for_pda(rng: &mut Rng) -> Option<Exercise> {
    let letters = ["a", "b", "c"];
    let arrows = [("q0", "q0"), ("q0", "q0"), ("q0", "q1"), ("q1", "q1"), ("q1", "q1")];
    let mut text = "start: q0\naccept: q2\nstack: Z".to_owned();
    for (from, to) in arrows {
        let (pop, push) = if to == "q0" {
            ("ε", pick(rng, &["A", "B", "AB", "AA", "BA"]))
        } else {
            (pick(rng, &["A", "B"]), pick(rng, &["ε", "ε", "ε", "B"]))
        };
        text += &format!("\n{from}, {}, {pop} -> {to}, {push}", pick(rng, &letters));
    }
    text += "\nq1, ε, Z -> q2, Z";

    let pda = without_doubts(read_pda(&text))?;
    let has_repeated_move = pda.moves().len() != arrows.len() + 1;
    if has_repeated_move || pda.conflicts().next().is_some() {
        return None;
    }
    let words: Vec<String> = (0..40).map(|_| string(rng, &letters, 5..=6)).collect();
    let is_accepted = |word: &String| {
        Word::read(word, pda.inputs()).and_then(|word| pda.accepts(&word)) == Ok(true)
    };
    let word = words.into_iter().find(is_accepted)?;
    Some(Exercise { text, word })
}

/// A grammar over a and b with two bodies for each head, and its text. It is built without the
/// reader, which may change.
fn two_bodies_each(
    rng: &mut Rng,
    heads: &[&str],
    lengths: [RangeInclusive<u32>; 2],
) -> Option<(Grammar, String)> {
    let symbols = [heads, &["a", "b", "a", "b"]].concat();
    let (mut builder, mut lines) = (GrammarBuilder::new("S"), Vec::new());
    for head in heads {
        let bodies = lengths.clone().map(|lengths| string(rng, &symbols, lengths));
        if bodies[0] == bodies[1] || bodies.iter().any(|body| body == head) {
            return None;
        }
        for body in &bodies {
            builder.rule(head, &(0..body.len()).map(|at| &body[at..=at]).collect::<Vec<&str>>());
        }
        let [first, second] =
            bodies.map(|body| if body.is_empty() { "ε".to_owned() } else { body });
        lines.push(format!("{head} -> {first} | {second}"));
    }
    Some((builder.build().ok()?, lines.join("\n")))
}

fn has_no_useless_variable(grammar: &Grammar) -> bool {
    let markings =
        [Property::Generating, Property::Reachable].map(|property| Marking::new(grammar, property));
    markings.iter().all(|marking| marking.order().len() == grammar.variable_count())
}

/// Each marking takes several rounds, and leaves something unmarked.
fn for_variables(rng: &mut Rng) -> Option<Exercise> {
    let (grammar, text) = two_bodies_each(rng, &["S", "A", "B", "C", "D"], [2..=3, 0..=2])?;
    let is_telling = |property: Property| {
        let marking = Marking::new(&grammar, property);
        let rounds = marking.order().last().map_or(0, |&(_, round)| round);
        let keeps_start = property == Property::Nullable || marking.has(grammar.start());
        rounds >= 2 && (2..=4).contains(&marking.order().len()) && keeps_start
    };
    let is_worthy =
        [Property::Nullable, Property::Generating, Property::Reachable].into_iter().all(is_telling);
    is_worthy.then_some(Exercise { text, word: String::new() })
}

/// A word of both letters that has just so many trees, each of which is small and `is_worthy`.
fn with_trees(
    rng: &mut Rng,
    lengths: RangeInclusive<u32>,
    trees: u8,
    is_worthy: impl Fn(&Tree) -> bool,
) -> Option<Exercise> {
    const STEPS: RangeInclusive<usize> = 4..=9;
    let (grammar, text) = two_bodies_each(rng, &["S", "A", "B"], [2..=3, 0..=2])?;
    if !has_no_useless_variable(&grammar) {
        return None;
    }
    let parser = Parser::new(&grammar);
    let words: Vec<String> = (0..12).map(|_| string(rng, &["a", "b"], lengths.clone())).collect();
    let will_do = |word: &String| {
        let forest = Forest::new(&parser, &Word::read(word, grammar.terminals()).ok()?).ok()?;
        let is_good = |number: u8| {
            let tree = forest.tree(&BigUint::from(number)).ok().flatten();
            tree.is_some_and(|tree| {
                STEPS.contains(&tree.derivation(Order::Leftmost).len()) && is_worthy(&tree)
            })
        };
        Some(
            word.contains('a')
                && word.contains('b')
                && forest.count() == Count::Finite(trees.into())
                && (0..trees).all(is_good),
        )
    };
    let word = words.into_iter().find(|word| will_do(word) == Some(true))?;
    Some(Exercise { text, word })
}

/// The tree uses most of the six rules.
fn for_derivation(rng: &mut Rng) -> Option<Exercise> {
    let uses = |tree: &Tree, rule: usize| tree.nodes().iter().any(|node| node.rule == Some(rule));
    with_trees(rng, 5..=6, 1, |tree| (0..6).filter(|&rule| uses(tree, rule)).count() >= 5)
}

fn for_two_trees(rng: &mut Rng) -> Option<Exercise> {
    with_trees(rng, 3..=5, 2, |_| true)
}

/// Every repeat of the tree pumps in two places.
fn for_division(rng: &mut Rng) -> Option<Exercise> {
    with_trees(rng, 6..=8, 1, |tree| {
        let repeats = Repeat::all(tree, usize::MAX);
        !repeats.is_empty()
            && repeats
                .iter()
                .all(|repeat| matches!(repeat.division.0, [v, w, x, y] if v < w && x < y))
    })
}

/// It is clean but left-recursive, and the result is small enough for paper.
fn for_greibach(rng: &mut Rng) -> Option<Exercise> {
    let (grammar, text) = two_bodies_each(rng, &["S", "A"], [2..=3, 1..=2])?;
    let has_unit_rule = grammar.rules().iter().any(|rule| rule.unit().is_some());
    if has_unit_rule
        || !has_no_useless_variable(&grammar)
        || left_recursive_rule(&grammar).is_none()
    {
        return None;
    }
    let conversion = Conversion::greibach(&grammar, &Convention::default()).ok()?;
    let is_worthy = conversion.route() == Route::Substitution
        && (10..=16).contains(&conversion.result().rules().len());
    is_worthy.then_some(Exercise { text, word: String::new() })
}

/// Two states, moves that pop one symbol each, and an infinite language with a small grammar.
fn for_triples(rng: &mut Rng) -> Option<Exercise> {
    let moves = [
        ("p", "Z", "p", ["AZ", "AZ", "A"]),
        ("p", "A", "p", ["AA", "AA", "A"]),
        ("p", pick(rng, &["A", "A", "Z"]), "q", ["ε", "ε", "A"]),
        ("q", "A", pick(rng, &["q", "q", "p"]), ["ε", "ε", "ε"]),
        ("q", "Z", pick(rng, &["q", "q", "p"]), ["ε", "ε", "Z"]),
    ];
    let mut text = "start: p\naccept: empty stack\nstack: Z".to_owned();
    for (from, pop, to, pushes) in moves {
        let read =
            pick(rng, if from == "p" && to == "p" { &["a", "b"] } else { &["a", "b", "c", "ε"] });
        text += &format!("\n{from}, {read}, {pop} -> {to}, {}", pick(rng, &pushes));
    }
    let grammar = Device::Pda(read_pda(&text).value?).to_grammar().ok()?;
    let is_worthy =
        (6..=9).contains(&grammar.rules().len()) && Size::of(&grammar) == Size::Infinite;
    is_worthy.then_some(Exercise { text, word: String::new() })
}

/// Two links that tie three blocks together, or cross among four. No such language is context-free.
fn for_proof(rng: &mut Rng) -> Option<Exercise> {
    let link = |rng: &mut Rng, left: &str, right: &str| match pick(
        rng,
        &["=", "=", "<", "<=", ">", ">=", "2", "+"],
    ) {
        "2" => format!("{right} = 2{left}"),
        "+" => format!("{right} = {left} + {}", rng.u32(1..=3)),
        relation => format!("{left} {relation} {right}"),
    };
    let (pattern, links) = match rng.u32(..4) {
        0 => ("a^i b^j c^k", [("i", "j"), ("i", "k")]),
        1 => ("a^i b^j c^k", [("i", "k"), ("j", "k")]),
        2 => ("a^i b^j c^k", [("i", "j"), ("j", "k")]),
        _ => ("a^i b^j c^k d^l", [("i", "k"), ("j", "l")]),
    };
    let [first, second] = links.map(|(left, right)| link(rng, left, right));
    Some(Exercise { text: format!("{{ {pattern} | {first} and {second} }}"), word: String::new() })
}

/// A small grammar over four letters that the method takes, with an ε-rule so that FOLLOW matters.
fn for_parser(rng: &mut Rng, method: Method) -> Option<Exercise> {
    const MOST_ROWS: usize = 11;
    let symbols = ["S", "A", "B", "A", "B", "a", "b", "c", "d"];
    let bodies =
        [2..=3, 1..=2, 2..=2, 0..=0, 2..=2, 1..=1].map(|lengths| string(rng, &symbols, lengths));
    let (mut builder, mut lines) = (GrammarBuilder::new("S"), Vec::new());
    for (head, pair) in ["S", "A", "B"].into_iter().zip(bodies.chunks(2)) {
        pair.iter().for_each(|body| {
            _ = builder.rule(head, &(0..body.len()).map(|at| &body[at..=at]).collect::<Vec<&str>>())
        });
        lines.push(format!(
            "{head} -> {} | {}",
            pair[0],
            if pair[1].is_empty() { "ε" } else { &pair[1] }
        ));
    }
    let grammar = builder
        .build()
        .ok()
        .filter(|grammar| grammar.rules().len() == 6 && has_no_useless_variable(grammar))?;
    let table = Table::new(&Analysis::new(&grammar).ok()?, method).ok()?;
    if !table.conflicts().is_empty() || table.rows().len() > MOST_ROWS {
        return None;
    }
    let mut listing = Listing::new(&grammar);
    let words: Vec<Vec<String>> = (0..=5)
        .flat_map(|_| listing.next_level(8).map(|level| level.words).unwrap_or_default())
        .collect();
    let word = words.into_iter().rfind(|word| word.len() >= 3)?.concat();
    Some(Exercise { text: lines.join("\n"), word })
}
