//! The variables that may be meant as the start of an answer that does not name one.

use super::context::{Context, Heads};
use crate::grammar::{Grammar, Marking, Property, Rule, Variable};
use crate::names::NameParts;
use crate::notation::guess::{Guess, Guessed};
use rustc_hash::FxHashSet;

/// So many new variables are tried as the start.
const MOST_NEW_STARTS: usize = 3;

/// The reading as it is, and then with each other start that it may have.
pub(super) fn with_each_start(
    reading: &Guessed<Grammar>,
    context: &Context,
) -> Vec<Guessed<Grammar>> {
    let answer = &reading.value;
    let others = match context.question {
        _ if context.stated.has_start => Vec::new(),
        Some(question) => starts_beside(question, answer),
        None => starts_by_name_or_reach(answer),
    };
    let mut readings = vec![reading.clone()];
    for (start, guess) in others {
        if start != answer.start {
            readings.push(reading.then(answer.starting_at(start), [guess]));
        }
    }
    readings
}

/// The question's start, and new heads that stand in no body. Students add a new start at the end,
/// or put their helper variables first.
fn starts_beside(question: &Grammar, answer: &Grammar) -> Vec<(Variable, Guess)> {
    let mut starts = Vec::new();
    let given = question.name(question.start);
    if let Some(start) = answer.find_variable(given) {
        starts.push((start, Guess::StartAsGiven(given.to_owned())));
    }
    let in_bodies: FxHashSet<Variable> = answer.rules.iter().flat_map(Rule::variables).collect();
    let may_be_new_start =
        |&head: &Variable| !in_bodies.contains(&head) && !question.has_name(answer.name(head));
    for head in heads_in_order(answer).filter(may_be_new_start).take(MOST_NEW_STARTS) {
        starts.push((head, Guess::NewStart(answer.name(head).to_owned())));
    }
    starts
}

/// A variable is never the start just because its words are the right ones. It must be called `S`
/// and be no mere helper of the first head, or else it must reach all heads while the first does
/// not, or be the last head and named for an expression. Beside an `S`, it needs a name like `S0`.
fn starts_by_name_or_reach(answer: &Grammar) -> Vec<(Variable, Guess)> {
    let first = answer.start;
    let name_of = |variable: Variable| answer.name(variable).to_owned();
    let mut starts = Vec::new();
    let mut has_usual_start = is_usual_start(answer.name(first));
    let heads = Heads::of(answer);
    if !has_usual_start
        && let Some(named) = answer.find_variable("S").filter(|&named| heads.contains(named))
    {
        let is_helper =
            reached_from(first, answer).has(named) && !reached_from(named, answer).has(first);
        if !is_helper {
            starts.push((named, Guess::StartByName(name_of(named))));
            has_usual_start = true;
        }
    }
    if let Some(root) = root(answer)
        && (!has_usual_start || is_usual_start(answer.name(root)))
    {
        starts.push((root, Guess::StartByReach(name_of(root))));
    }
    // In a grammar for sums that is written from the factors up, every head reaches all others. So
    // it does in the grammar of many an automaton, where another start is another language. But
    // there no rule has two variables.
    if !has_usual_start
        && let Some(last) = heads_in_order(answer).last()
        && is_name_of_expression(answer.name(last))
        && answer.rules.iter().any(|rule| rule.head == last && rule.variables().count() > 1)
        && starts.iter().all(|(start, _)| *start != last)
        && reaches_all_heads(last, answer)
    {
        starts.push((last, Guess::StartByPlace(name_of(last))));
    }
    starts
}

/// Like `S`, `S0`, `S'` and `Start`.
pub(super) fn is_usual_start(name: &str) -> bool {
    let NameParts { base, subscript, .. } = NameParts::of(name);
    base == "S" && ["", "0"].contains(&subscript) || name.eq_ignore_ascii_case("start")
}

fn is_name_of_expression(name: &str) -> bool {
    ["e", "exp", "expr", "expression"]
        .contains(&name.trim_matches(['<', '>']).to_lowercase().as_str())
}

fn heads_in_order(grammar: &Grammar) -> impl Iterator<Item = Variable> {
    grammar.lines().into_iter().map(|(head, _)| head)
}

fn reached_from(start: Variable, grammar: &Grammar) -> Marking {
    Marking::new(&grammar.starting_at(start), Property::Reachable)
}

/// The first head from which all heads can be reached. Searches begin at each head that none before
/// has reached, so only the last of these heads can be it.
fn root(grammar: &Grammar) -> Option<Variable> {
    let rules_by_head = grammar.rules_by_head();
    let mut reached = FxHashSet::default();
    let mut last_root = None;
    for head in heads_in_order(grammar) {
        if !reached.insert(head) {
            continue;
        }
        last_root = Some(head);
        let mut pending = vec![head];
        while let Some(variable) = pending.pop() {
            for &number in &rules_by_head[variable.index()] {
                pending
                    .extend(grammar.rules[number].variables().filter(|&used| reached.insert(used)));
            }
        }
    }
    last_root.filter(|&root| reaches_all_heads(root, grammar))
}

fn reaches_all_heads(start: Variable, grammar: &Grammar) -> bool {
    let reached = reached_from(start, grammar);
    heads_in_order(grammar).all(|head| reached.has(head))
}
