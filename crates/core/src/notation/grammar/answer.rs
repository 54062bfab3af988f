//! Reads a grammar that answers a question, with the symbols of that question.

use super::read::{read, read_with};
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::names::{NameParts, Names};
use crate::notation::TextKind;
use crate::notation::directives::{Directive, might_spell_empty, spells_empty};
use crate::word::Word;
use rustc_hash::FxHashSet;

/// So many heads are tried one by one as several symbols, and so many variables as the start.
const MOST_GUESSES: usize = 3;

/// The grammars that `text` may mean beside the question's grammar, the likeliest first, or why it
/// cannot be read.
pub(crate) fn read_answer(text: &str, question: &Grammar) -> Result<Vec<Grammar>, String> {
    if matches!(TextKind::of(text), TextKind::Pda | TextKind::Set | TextKind::Foreign(_)) {
        return Err("This is not a grammar. Write rules like “S -> aSb | ε”.".to_owned());
    }
    let alone = read(text);
    let as_words = alone
        .value
        .is_none()
        .then(|| read_with(text, &[Directive::new("symbols", vec!["words"])]).value);
    let heads = match (&alone.value, as_words.as_ref().and_then(Option::as_ref)) {
        (Some(grammar), _) => head_names(grammar),
        (None, Some(grammar)) => {
            head_names(grammar).into_iter().filter(|head| may_be_one_name(head, question)).collect()
        }
        (None, None) => Vec::new(),
    };
    let known = known_symbols(question, &heads, alone.value.as_ref());
    let clashing = clashing_heads(question, &heads);
    let mut aparts = vec![clashing.clone(), Vec::new()];
    aparts.extend(clashing.iter().take(MOST_GUESSES).map(|&head| vec![head]));
    aparts.dedup();

    let mut cuts = Vec::new();
    for apart in aparts {
        let mut directives = known.clone();
        directives.extend(declaring("apart", apart));
        cuts.extend(read_with(text, &directives).value);
    }
    cuts.extend(alone.value.clone());
    let mut readings: Vec<Grammar> = Vec::new();
    for cut in &cuts {
        let grammar = with_spellings_merged(cut, question);
        for start in possible_starts(&grammar, question) {
            let reading = grammar.with_rules(start, grammar.rules.clone());
            if !readings.iter().any(|earlier| earlier.same_as(&reading)) {
                readings.push(reading);
            }
        }
    }
    match alone.report.diagnostics.first() {
        Some(error) if readings.is_empty() => Err(error.to_string()),
        _ => Ok(readings),
    }
}

fn head_names(grammar: &Grammar) -> Vec<&str> {
    grammar.lines().into_iter().map(|(head, _)| grammar.name(head)).collect()
}

/// `Ua` may be `Uₐ`, typed plainly. `Sa` begins with a variable of the question, so it is two
/// symbols.
fn may_be_one_name(head: &str, question: &Grammar) -> bool {
    head.chars()
        .next()
        .is_some_and(|first| first.is_uppercase() && !question.has_name(&first.to_string()))
}

fn declaring<'a>(
    kind: &'static str,
    names: impl IntoIterator<Item = &'a str>,
) -> Option<Directive> {
    let names: Vec<&str> = names.into_iter().collect();
    if names.is_empty() { None } else { Some(Directive::new(kind, names)) }
}

fn known_symbols(question: &Grammar, heads: &[&str], alone: Option<&Grammar>) -> Vec<Directive> {
    let mut variables: Vec<String> = heads.iter().map(|&head| head.to_owned()).collect();
    for name in question.used_variables().into_iter().map(|variable| question.name(variable)) {
        variables.push(name.to_owned());
        // `D₁` is typed as `D1`, unless that could be `D` and the terminal 1.
        let NameParts { base, subscript, .. } = NameParts::of(name);
        if subscript.parse::<u32>().is_ok() && !question.has_name(base) {
            variables.push(name.replace(['_', '{', '}'], ""));
        }
    }
    let terminals =
        question.terminals().iter().filter(|name| !heads.contains(name) && !spells_empty(name));
    let written_terminals = alone.into_iter().flat_map(|grammar| grammar.terminals().iter());
    let empties =
        written_terminals.filter(|name| might_spell_empty(name) && !question.has_name(name));
    let directives = [
        declaring(
            "variables",
            variables.iter().map(String::as_str).filter(|name| !spells_empty(name)),
        ),
        declaring("terminals", terminals),
        declaring("empty", empties),
        declaring("symbols", (!question.terminals().has_words()).then_some("letters")),
    ];
    directives.into_iter().flatten().collect()
}

/// Heads like `S0` that spell other symbols too, as in `0S0`.
fn clashing_heads<'a>(question: &Grammar, heads: &[&'a str]) -> Vec<&'a str> {
    let mut letters = Names::default();
    let variables = question.variables().map(|variable| question.name(variable));
    for name in variables.chain(question.terminals().iter()).chain(heads.iter().copied()) {
        if name.chars().count() == 1 {
            letters.intern(name);
        }
    }
    let spells_letters = |head: &&str| {
        Word::read(head, &letters)
            .is_ok_and(|word| word.len() > 1 && word.first_foreign().is_none())
    };
    heads.iter().copied().filter(spells_letters).collect()
}

/// `D1` and `D_1` are typeset alike, so they are one variable unless the question has both.
fn with_spellings_merged(grammar: &Grammar, question: &Grammar) -> Grammar {
    let meant = |variable: Variable| {
        let name = grammar.name(variable);
        let mut alike = grammar
            .variables()
            .filter(|&other| NameParts::of(grammar.name(other)) == NameParts::of(name));
        let first = alike.clone().next().unwrap_or(variable);
        match question.find_variable(name) {
            Some(_) => variable,
            None => alike.find(|&other| question.has_name(grammar.name(other))).unwrap_or(first),
        }
    };
    let meanings: Vec<Variable> = grammar.variables().map(meant).collect();
    let symbol = |&symbol: &Symbol| {
        symbol.variable().map_or(symbol, |variable| meanings[variable.index()].into())
    };
    let merged = |rule: &Rule| Rule {
        head: meanings[rule.head.index()],
        body: rule.body.iter().map(symbol).collect(),
    };
    let mut seen = FxHashSet::default();
    let rules = grammar.rules.iter().map(merged).filter(|rule| seen.insert(rule.clone()));
    grammar.with_rules(meanings[grammar.start.index()], rules.collect())
}

/// Students add a new start at the end, or put their helpers first.
fn possible_starts(grammar: &Grammar, question: &Grammar) -> Vec<Variable> {
    let in_bodies: FxHashSet<Variable> = grammar.rules.iter().flat_map(Rule::variables).collect();
    let is_new_top =
        |&head: &Variable| !in_bodies.contains(&head) && !question.has_name(grammar.name(head));
    let mut starts = vec![grammar.start];
    starts.extend(grammar.find_variable(question.name(question.start)));
    starts.extend(
        grammar.lines().into_iter().map(|(head, _)| head).filter(is_new_top).take(MOST_GUESSES),
    );
    starts
}
