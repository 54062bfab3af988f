//! Are the heads single variables, and is a symbol a letter or a word?

use super::outline::Outline;
use crate::names::NameParts;
use crate::notation::diagnostic::{Report, Symbols, cited};
use crate::notation::directives::listed;
use crate::notation::lex::{Item, Kind, span_of};
use crate::notation::normalise::is_combining;
use crate::notation::span::Span;
use rustc_hash::FxHashSet;

/// One letter with its subscripts and primes, or a bracketed name like `[p,Z,q]` or `(pZq)`.
pub(super) fn is_letter_like(name: &str) -> bool {
    let is_bracketed = name.starts_with('[') && name.trim_end_matches('\'').ends_with(']')
        || name.len() > 4 && name.starts_with('(') && name.ends_with(')');
    is_bracketed || NameParts::of(name).base.chars().filter(|&c| !is_combining(c)).count() == 1
}

/// A stretch of a body between gaps and quotes.
pub(super) struct Chunk {
    pub text: String,
    pub span: Span,
    /// Its body has other chunks.
    pub is_spaced: bool,
}

pub(super) fn chunks(outline: &Outline) -> Vec<Chunk> {
    let mut chunks = Vec::new();
    for items in outline.alternatives() {
        let is_spaced = items.iter().any(|item| {
            item.char().is_none() && !matches!(item.kind, Kind::Operator(_) | Kind::Bar)
        });
        for run in items.split(|item| item.char().is_none()).filter(|run| !run.is_empty()) {
            let text = outline.lexed.spell(run);
            if !outline.directives.means_empty(&text) {
                chunks.push(Chunk { text, span: span_of(run), is_spaced });
            }
        }
    }
    chunks
}

fn is_name_char(c: char) -> bool {
    c.is_alphanumeric() || "_'{}^".contains(c) || is_combining(c)
}

/// The runs of letters and digits that are longer than one symbol.
fn long_runs(chunk: &Chunk) -> impl Iterator<Item = &str> {
    let runs = chunk
        .text
        .split(|c| !is_name_char(c))
        .map(|run| run.trim_start_matches(|c: char| !c.is_alphanumeric()));
    runs.filter(|run| {
        run.chars().filter(|c| c.is_alphanumeric()).count() > 1 && !is_letter_like(run)
    })
}

const NOT_CONTEXT_FREE: &str = "so the grammar is not context-free: a head must be one variable.";

pub(super) fn decide(outline: &Outline, report: &mut Report) -> Symbols {
    let chunks = chunks(outline);
    let has_word_heads = check_heads(outline, &chunks, report);
    let directives = &outline.directives;
    let declares_words = directives.variables.iter().any(|name| !is_letter_like(name));
    let has_angles = outline.rules.iter().any(|rule| matches!(rule.head[0].kind, Kind::Angled(_)));
    match directives.symbols {
        Some(symbols) => symbols,
        None if has_word_heads || declares_words || has_angles => Symbols::Words,
        None => guess(outline, &chunks, report),
    }
}

/// Refuses heads that are not one variable, and says whether the others include whole words.
fn check_heads(outline: &Outline, chunks: &[Chunk], report: &mut Report) -> bool {
    let Outline { lexed, directives, rules, .. } = outline;
    let heads: Vec<String> = rules.iter().map(|rule| lexed.spell(&rule.head)).collect();
    let spaced = chunks.iter().filter(|chunk| chunk.is_spaced);
    let spaced_words: FxHashSet<&str> = spaced.flat_map(long_runs).collect();
    let used_words: FxHashSet<&str> = chunks.iter().flat_map(long_runs).collect();
    let has_spaced_body = chunks.iter().any(|chunk| chunk.is_spaced);
    let letter_heads: FxHashSet<&str> =
        heads.iter().map(|head| &**head).filter(|head| is_letter_like(head)).collect();
    // `cB` among one-letter variables is two symbols; `NP` between gaps, or `Term`, is a name.
    let is_name = |at: usize| {
        let head = &*heads[at];
        let holds_variable = head.chars().any(|c| letter_heads.contains(&*c.to_string()));
        let is_wordy = head
            .split(|c: char| !c.is_lowercase())
            .any(|run| run.chars().collect::<FxHashSet<_>>().len() > 2);
        let is_used = used_words.contains(head)
            && (has_spaced_body || !holds_variable && head != head.to_lowercase());
        at == 0
            || spaced_words.contains(head)
            || is_wordy
            || is_used
            || directives.variables.iter().any(|v| v == head)
    };
    let is_bare = |head: &[Item]| head.iter().all(|item| item.char().is_some());
    let long: Vec<usize> = (0..rules.len())
        .filter(|&at| is_bare(&rules[at].head) && !is_letter_like(&heads[at]))
        .collect();
    let has_words = directives
        .symbols
        .map_or_else(|| long.iter().any(|&at| is_name(at)), |s| s == Symbols::Words);
    for (rule, head) in rules.iter().zip(&heads) {
        let span = span_of(&rule.head);
        let is_terminal = !head.contains(char::is_alphabetic) && !head.starts_with('[')
            || directives.means_empty(head);
        match rule.head[..] {
            [Item { kind: Kind::Angled(_), .. }] => {}
            [Item { kind: Kind::Quoted(_), .. }] => {
                report.error(
                    span,
                    format!("The head {} is a terminal, {NOT_CONTEXT_FREE}", cited(head)),
                );
            }
            _ if !is_bare(&rule.head) => {
                report.error(
                    span,
                    format!("The head {} has several symbols, {NOT_CONTEXT_FREE}", cited(head)),
                );
            }
            _ if is_terminal && !directives.variables.contains(head) => {
                report.error(
                    span,
                    format!("The head {} is not a variable, {NOT_CONTEXT_FREE}", cited(head)),
                );
            }
            _ if !has_words && !is_letter_like(head) && !directives.variables.contains(head) => {
                let message = format!(
                    "The head {} is read as several symbols, {NOT_CONTEXT_FREE}",
                    cited(head)
                );
                let error = report.error(span, message);
                error.directive("It is one variable", &format!("%variables {head}"));
            }
            _ if head.contains(['(', ')', '=', ','])
                && !is_letter_like(head)
                && !directives.variables.contains(head) =>
            {
                let message = format!(
                    "The head {} is read as one variable, with all its signs.",
                    cited(head)
                );
                report
                    .doubt(span, message)
                    .directive("That is right", &format!("%variables {}", listed(head)));
            }
            _ => {}
        }
    }
    has_words && !long.is_empty()
}

/// All heads are letters, so the bodies must tell: `aSb` speaks for letters, `( E ) | id` for
/// words.
fn guess(outline: &Outline, chunks: &[Chunk], report: &mut Report) -> Symbols {
    let heads: FxHashSet<String> =
        outline.rules.iter().map(|rule| outline.lexed.spell(&rule.head)).collect();
    let has_round_heads = heads.iter().any(|head| head.starts_with('('));
    let has_bracketed_head =
        |text: &str| text.starts_with('[') || has_round_heads && text.contains('(');
    let is_open = |chunk: &&Chunk| !has_bracketed_head(&chunk.text) && !heads.contains(&chunk.text);
    let runs = chunks
        .iter()
        .filter(is_open)
        .flat_map(|chunk| long_runs(chunk).map(move |run| (chunk, run)));
    let runs = runs.filter(|(_, run)| !outline.directives.declares_terminal(run));
    let is_glued = |run: &str| {
        let capitals: Vec<(usize, char)> =
            run.char_indices().filter(|(_, c)| c.is_uppercase()).collect();
        let is_head = |c: char| heads.contains(&c.to_string());
        let is_numbered_head = |at: usize| {
            (2..5).filter_map(|length| run.get(at..at + length)).any(|name| heads.contains(name))
        };
        match capitals[..] {
            [] => run.contains('_') && run.chars().count() < 6,
            [(0, first)] => {
                run.contains(['_', '\''])
                    || is_head(first) && run.chars().count() <= 3
                    || run.len() == 2
                    || is_numbered_head(0)
            }
            _ => {
                run.contains(['_', '\''])
                    || capitals.iter().any(|&(at, c)| is_head(c) || is_numbered_head(at))
            }
        }
    };
    let (glued, words): (Vec<_>, Vec<_>) = runs.partition(|(_, run)| is_glued(run));
    let singles: FxHashSet<char> = chunks
        .iter()
        .filter_map(|chunk| chunk.text.parse::<char>().ok())
        .chain("abc01".chars())
        .collect();
    let real_word = words.iter().find(|(_, run)| !run.chars().all(|c| singles.contains(&c)));
    let has_spaced_body = chunks.iter().any(|chunk| chunk.is_spaced);
    let keyword = words
        .iter()
        .find(|(_, run)| ["id", "num", "int", "true", "false", "if", "then"].contains(run));
    let spaced_word = real_word.filter(|(chunk, _)| chunk.is_spaced);
    let (symbols, doubtful) = match (glued.is_empty(), has_spaced_body) {
        (true, true) if real_word.is_some() => (Symbols::Words, None),
        (true, true) => (Symbols::Letters, words.first()),
        _ => (Symbols::Letters, keyword.or(spaced_word)),
    };
    if let Some((chunk, run)) = doubtful {
        let message = format!(
            "{} is read as {} symbols, one for each letter.",
            cited(run),
            run.chars().count()
        );
        report
            .doubt(chunk.span, message)
            .directive("It is one symbol", &format!("%terminals {run}"))
            .directive("Letters are right", "%symbols letters");
    }
    symbols
}
