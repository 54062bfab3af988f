//! Exercises in which an algorithm is run on a grammar.
//!
//! Each function `for_…` draws one random candidate, and returns `None` if it would make a poor
//! exercise. The function's comment gives the main demands.

use super::Exercise;
use super::random::{
    Candidate, Line, has_no_useless_variable, pick, string, two_bodies_each, without_doubts,
};
use crate::cyk::{Cell, Trace};
use crate::grammar::{CnfGrammar, Form, Grammar, Marking, Property};
use crate::language::Listing;
use crate::normal_form::{Convention, Conversion, Route};
use crate::notation::read_grammar;
use crate::parsing::{Analysis, Method, Table};
use crate::practice::shape::left_recursive_rule;
use crate::word::Word;
use fastrand::Rng;
use std::ops::RangeInclusive;

const CYK_VARIABLES: [&str; 4] = ["S", "A", "B", "C"];

/// A grammar in Chomsky normal form and a word, with a varied table.
pub fn for_cyk(rng: &mut Rng) -> Option<Exercise> {
    /// Most words should be accepted. Of the rejected ones, one in so many is taken.
    const ODDS_AGAINST_REJECTED: u32 = 4;
    let second_bodies = [
        string(rng, &CYK_VARIABLES, 2..=2),
        "a".to_owned(),
        "b".to_owned(),
        pick(rng, &["a", "b"]).to_owned(),
    ];
    let mut lines = Vec::new();
    for (head, second_body) in CYK_VARIABLES.iter().zip(second_bodies) {
        let first_body = string(rng, &CYK_VARIABLES, 2..=2);
        lines.push(format!("{head} -> {first_body} | {second_body}"));
    }
    let text = lines.join("\n");
    let word = string(rng, &["a", "b"], 5..=5);

    let grammar = CnfGrammar::new(without_doubts(read_grammar(&text))?).ok()?;
    let reachable = Marking::new(&grammar, Property::Reachable);
    let is_connected = reachable.order().len() == CYK_VARIABLES.len();
    let symbols = Word::read(&word, grammar.terminals()).ok()?;
    let trace = Trace::of(grammar, symbols).ok()?;
    if !is_connected || !has_varied_table(&trace) || !word.contains("ab") {
        return None;
    }
    if !trace.accepts() && rng.u32(..ODDS_AGAINST_REJECTED) != 0 {
        return None;
    }
    Some(Exercise { text, word })
}

/// Whether, above the row of single letters, a few cells are empty, some cell has two entries, and
/// none has all variables.
fn has_varied_table(trace: &Trace) -> bool {
    const EMPTY_CELLS: RangeInclusive<usize> = 1..=3;
    let word_length = trace.word().len();
    let cells = (2..=word_length).flat_map(|length| Cell::row(length, word_length));
    let sizes: Vec<usize> = cells.map(|cell| trace.table().entries(cell).count()).collect();
    let empty_cells = sizes.iter().filter(|&&size| size == 0).count();
    EMPTY_CELLS.contains(&empty_cells)
        && sizes.contains(&2)
        && !sizes.contains(&CYK_VARIABLES.len())
}

/// A grammar that breaks Chomsky normal form in every way, and whose conversion is small enough for
/// paper.
pub fn for_normal_form(rng: &mut Rng) -> Option<Exercise> {
    const KINDS_OF_FAULT: usize = 4;
    const RULES_IN_RESULT: RangeInclusive<usize> = 10..=18;
    let symbols = ["S", "A", "B", "A", "B", "a", "b", "a", "b"];
    let s_1 = string(rng, &symbols, 2..=3);
    let s_2 = string(rng, &symbols, 1..=2);
    let a_1 = string(rng, &symbols, 2..=3);
    let b_1 = string(rng, &symbols, 1..=2);
    let b_2 = string(rng, &symbols, 1..=1);
    let text = format!("S -> {s_1} | {s_2}\nA -> {a_1} | ε\nB -> {b_1} | {b_2}");

    let grammar = without_doubts(read_grammar(&text))?;
    let conversion = Conversion::chomsky(&grammar, &Convention::default()).ok()?;
    let fits_paper = RULES_IN_RESULT.contains(&conversion.result().rules().len());
    let has_loop = grammar.rules().iter().any(|rule| rule.unit() == Some(rule.head));
    let has_every_fault = Form::Chomsky.faults(&grammar).len() == KINDS_OF_FAULT;
    if has_every_fault && !has_loop && fits_paper {
        Some(Exercise::without_word(text))
    } else {
        None
    }
}

/// A grammar in which the nullable, the generating and the reachable variables are each worth
/// working out.
pub fn for_variables(rng: &mut Rng) -> Option<Exercise> {
    let Candidate { grammar, text } = two_bodies_each(rng, &["S", "A", "B", "C", "D"], 0..=2)?;
    for property in [Property::Nullable, Property::Generating, Property::Reachable] {
        if !is_worth_marking(&grammar, property) {
            return None;
        }
    }
    Some(Exercise::without_word(text))
}

/// Whether the search for the variables with this property takes several rounds, finds some but not
/// all of the five, and does not show the start to be useless.
fn is_worth_marking(grammar: &Grammar, property: Property) -> bool {
    const MARKED_VARIABLES: RangeInclusive<usize> = 2..=4;
    let marking = Marking::new(grammar, property);
    let rounds = marking.order().last().map_or(0, |&(_, round)| round);
    let keeps_start = property == Property::Nullable || marking.has(grammar.start());
    rounds >= 2 && MARKED_VARIABLES.contains(&marking.order().len()) && keeps_start
}

/// A left-recursive grammar without unit rules or useless variables, whose conversion is small
/// enough for paper.
pub fn for_greibach(rng: &mut Rng) -> Option<Exercise> {
    const RULES_IN_RESULT: RangeInclusive<usize> = 10..=16;
    let Candidate { grammar, text } = two_bodies_each(rng, &["S", "A"], 1..=2)?;
    let has_unit_rule = grammar.rules().iter().any(|rule| rule.unit().is_some());
    let is_clean = !has_unit_rule && has_no_useless_variable(&grammar);
    if !is_clean || left_recursive_rule(&grammar).is_none() {
        return None;
    }
    let conversion = Conversion::greibach(&grammar, &Convention::default()).ok()?;
    let fits_paper = RULES_IN_RESULT.contains(&conversion.result().rules().len());
    // Where substitution makes too many rules, the conversion goes by left corners instead.
    let uses_textbook_method = conversion.route() == Route::Substitution;
    if !uses_textbook_method || !fits_paper {
        return None;
    }
    Some(Exercise::without_word(text))
}

/// A small grammar over four letters whose table for this method has no conflict, and a word. It
/// has an ε-rule, so that FOLLOW matters.
pub fn for_parser(rng: &mut Rng, method: Method) -> Option<Exercise> {
    const MOST_ROWS: usize = 11;
    let symbols = ["S", "A", "B", "A", "B", "a", "b", "c", "d"];
    let lines = [
        Line { head: "S", bodies: [string(rng, &symbols, 2..=3), string(rng, &symbols, 1..=2)] },
        Line { head: "A", bodies: [string(rng, &symbols, 2..=2), string(rng, &symbols, 0..=0)] },
        Line { head: "B", bodies: [string(rng, &symbols, 2..=2), string(rng, &symbols, 1..=1)] },
    ];
    let Candidate { grammar, text } = Candidate::of(&lines)?;
    let has_repeated_rule = grammar.rules().len() < 2 * lines.len();
    if has_repeated_rule || !has_no_useless_variable(&grammar) {
        return None;
    }
    let analysis = Analysis::new(&grammar).ok()?;
    let table = Table::new(&analysis, method).ok()?;
    if !table.conflicts().is_empty() || table.rows().len() > MOST_ROWS {
        return None;
    }
    Some(Exercise { text, word: word_to_parse(&grammar)? })
}

/// The last word in a listing of the grammar's short words, unless even that is too short.
fn word_to_parse(grammar: &Grammar) -> Option<String> {
    const SHORTEST: usize = 3;
    const LONGEST: usize = 5;
    const WORDS_PER_LENGTH: usize = 8;
    let mut listing = Listing::new(grammar);
    let mut words: Vec<Vec<String>> = Vec::new();
    for _length in 0..=LONGEST {
        if let Ok(level) = listing.next_level(WORDS_PER_LENGTH) {
            words.extend(level.words);
        }
    }
    let word = words.iter().rfind(|word| word.len() >= SHORTEST)?;
    Some(word.concat())
}
