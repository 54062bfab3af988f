//! Reads a grammar that a student gives as the answer to an exercise. The exercise's own grammar,
//! the question, helps to tell what the symbols are.

use super::read::{read, read_with};
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::names::{NameParts, Names};
use crate::notation::TextKind;
use crate::notation::diagnostic::Diagnostic;
use crate::notation::directives::{Directive, might_spell_empty, spells_empty};
use crate::word::Word;
use rustc_hash::FxHashSet;

/// So many heads are tried one by one as several symbols, and so many variables as the start.
const MOST_GUESSES: usize = 3;

/// Why an answer cannot be read.
#[derive(Debug, thiserror::Error)]
pub(crate) enum AnswerError {
    #[error("This is not a grammar. Write rules like “S -> aSb | ε”.")]
    NotAGrammar,
    /// The first error of the text, when it is read without the question.
    #[error("{0}")]
    Faulty(Diagnostic),
}

impl From<AnswerError> for String {
    fn from(error: AnswerError) -> String {
        error.to_string()
    }
}

/// The grammars that `text` may mean beside the question's grammar, the likeliest first.
pub(crate) fn read_answer(text: &str, question: &Grammar) -> Result<Vec<Grammar>, AnswerError> {
    if matches!(TextKind::of(text), TextKind::Pda | TextKind::Set | TextKind::Foreign(_)) {
        return Err(AnswerError::NotAGrammar);
    }
    let unaided = read(text);
    let mut cuts = cuts_with_symbols_of(question, text, unaided.value.as_ref());
    cuts.extend(unaided.value);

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
    match unaided.report.diagnostics.into_iter().next() {
        Some(first_error) if readings.is_empty() => Err(AnswerError::Faulty(first_error)),
        _ => Ok(readings),
    }
}

/// The ways to cut the text into the question's symbols and its own heads. `unaided` is the text as
/// it reads without the question, if it does.
fn cuts_with_symbols_of(question: &Grammar, text: &str, unaided: Option<&Grammar>) -> Vec<Grammar> {
    let heads = match unaided {
        Some(grammar) => head_names(grammar),
        None => heads_when_read_as_words(text, question),
    };
    let heads: Vec<&str> = heads.iter().map(String::as_str).collect();
    let declarations = declarations(question, &heads, unaided);

    // In bodies, all clashing heads are taken apart, then none, then one at a time.
    let clashing = clashing_heads(question, &heads);
    let mut choices = vec![clashing.clone(), Vec::new()];
    choices.extend(clashing.iter().take(MOST_GUESSES).map(|&head| vec![head]));
    choices.dedup();

    let mut cuts = Vec::new();
    for taken_apart in choices {
        let mut directives = declarations.clone();
        directives.extend(declaring("apart", taken_apart));
        cuts.extend(read_with(text, &directives).value);
    }
    cuts
}

fn head_names(grammar: &Grammar) -> Vec<String> {
    grammar.lines().into_iter().map(|(head, _)| grammar.name(head).to_owned()).collect()
}

/// The heads of a text that cannot be read as it stands, perhaps because a head like `Ua` was taken
/// for two symbols.
fn heads_when_read_as_words(text: &str, question: &Grammar) -> Vec<String> {
    let as_words = read_with(text, &[Directive::new("symbols", ["words"])]);
    let mut heads = as_words.value.as_ref().map(head_names).unwrap_or_default();
    heads.retain(|head| may_be_one_name(head, question));
    heads
}

/// `Ua` may be `Uₐ`, typed plainly. `Sa` begins with a variable of the question, so it is two
/// symbols.
fn may_be_one_name(head: &str, question: &Grammar) -> bool {
    let Some(first) = head.chars().next() else { return false };
    first.is_uppercase() && !question.has_name(&first.to_string())
}

/// The line `%directive names…`. `None` if there are no names, as that would be an error.
fn declaring<'a>(
    directive: &'static str,
    names: impl IntoIterator<Item = &'a str>,
) -> Option<Directive> {
    let names: Vec<&str> = names.into_iter().collect();
    if names.is_empty() { None } else { Some(Directive::new(directive, names)) }
}

/// The directives that tell the reader the symbols of the question, and the heads of the answer.
fn declarations(question: &Grammar, heads: &[&str], unaided: Option<&Grammar>) -> Vec<Directive> {
    let mut directives = Vec::new();
    let variables = variable_names(question, heads);
    directives.extend(declaring("variables", variables.iter().map(String::as_str)));

    let stays_terminal = |name: &&str| !heads.contains(name) && !spells_empty(name);
    directives.extend(declaring("terminals", question.terminals().iter().filter(stays_terminal)));

    if let Some(answer) = unaided {
        let means_empty = |name: &&str| might_spell_empty(name) && !question.has_name(name);
        directives.extend(declaring("empty", answer.terminals().iter().filter(means_empty)));
    }
    if !question.terminals().has_words() {
        directives.push(Directive::new("symbols", ["letters"]));
    }
    directives
}

/// The names to declare as variables: the answer's heads, and the question's variables.
fn variable_names(question: &Grammar, heads: &[&str]) -> Vec<String> {
    let mut names: Vec<String> = heads.iter().map(|&head| head.to_owned()).collect();
    for variable in question.used_variables() {
        let name = question.name(variable);
        names.push(name.to_owned());
        // `D₁` is typed as `D1`, unless that could be `D` and the terminal 1.
        let NameParts { base, subscript, .. } = NameParts::of(name);
        if subscript.parse::<u32>().is_ok() && !question.has_name(base) {
            names.push(name.replace(['_', '{', '}'], ""));
        }
    }
    names.retain(|name| !spells_empty(name));
    names
}

/// The heads that could also be a string of one-letter symbols, like `S0` in the body `0S0`.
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

/// Makes one variable of those that are typeset alike, as `D1` and `D_1` are, unless the question
/// has both.
fn with_spellings_merged(answer: &Grammar, question: &Grammar) -> Grammar {
    let representatives: Vec<Variable> =
        answer.variables().map(|variable| representative(variable, answer, question)).collect();
    let merged = |variable: Variable| representatives[variable.index()];
    let merged_symbol = |&symbol: &Symbol| match symbol {
        Symbol::Variable(variable) => Symbol::Variable(merged(variable)),
        Symbol::Terminal(_) => symbol,
    };
    let mut rules = Vec::new();
    let mut seen = FxHashSet::default();
    for rule in &answer.rules {
        let body = rule.body.iter().map(merged_symbol).collect();
        let rule = Rule { head: merged(rule.head), body };
        if seen.insert(rule.clone()) {
            rules.push(rule);
        }
    }
    answer.with_rules(merged(answer.start), rules)
}

/// Of the variables that are typeset like this one, that with the question's spelling, or else the
/// first.
fn representative(variable: Variable, answer: &Grammar, question: &Grammar) -> Variable {
    let name = answer.name(variable);
    if question.find_variable(name).is_some() {
        return variable;
    }
    let parts = NameParts::of(name);
    let twins = || answer.variables().filter(|&twin| NameParts::of(answer.name(twin)) == parts);
    let in_question = twins().find(|&twin| question.has_name(answer.name(twin)));
    in_question.or_else(|| twins().next()).unwrap_or(variable)
}

/// The variables that may be meant as the start: the answer's own, the question's, and new heads
/// that stand in no body. Students add a new start at the end, or put their helper variables first.
fn possible_starts(answer: &Grammar, question: &Grammar) -> Vec<Variable> {
    let in_bodies: FxHashSet<Variable> = answer.rules.iter().flat_map(Rule::variables).collect();
    let may_be_new_start =
        |&head: &Variable| !in_bodies.contains(&head) && !question.has_name(answer.name(head));
    let heads = answer.lines().into_iter().map(|(head, _)| head);
    let mut starts = vec![answer.start];
    starts.extend(answer.find_variable(question.name(question.start)));
    starts.extend(heads.filter(may_be_new_start).take(MOST_GUESSES));
    starts
}
