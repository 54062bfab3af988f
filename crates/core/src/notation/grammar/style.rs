//! Is a symbol a letter or a word?

use super::chunks::{Chunk, chunks, is_letter_like};
use super::heads::{check_head, style_of_heads};
use super::outline::Outline;
use crate::notation::diagnostic::{Report, Symbols, cited};
use rustc_hash::FxHashSet;

/// Terminals of many textbook grammars, which are seldom meant as strings of letters.
const KEYWORDS: [&str; 7] = ["id", "num", "int", "true", "false", "if", "then"];
/// Terminals of so many grammars that a string of them is no word, even if none stands alone.
const USUAL_LETTERS: &str = "abc01";

/// Decides how bodies are cut, and reports each head that is not one variable.
pub(super) fn decide(outline: &Outline, report: &mut Report) -> Symbols {
    let chunks = chunks(outline);
    let head_style = style_of_heads(outline, &chunks);
    for rule in &outline.rules {
        check_head(rule, head_style, outline, report);
    }
    if let Some(symbols) = outline.directives.symbols {
        return symbols;
    }
    let declares_words = outline.directives.variables.iter().any(|name| !is_letter_like(name));
    let has_angles = outline.rules.iter().any(|rule| rule.head[0].is_angled());
    if head_style == Symbols::Words || declares_words || has_angles {
        Symbols::Words
    } else {
        guess_from_bodies(outline, &chunks, report)
    }
}

/// A run of several letters or digits in a body.
struct Run<'a> {
    text: &'a str,
    chunk: &'a Chunk,
}

/// All heads are letters, so the bodies must tell: `aSb` speaks for letters, `( E ) | id` for
/// words.
fn guess_from_bodies(outline: &Outline, chunks: &[Chunk], report: &mut Report) -> Symbols {
    let heads: FxHashSet<String> = outline.head_names().collect();
    let (glued, words): (Vec<Run>, Vec<Run>) = unexplained_runs(outline, chunks, &heads)
        .into_iter()
        .partition(|run| is_glued(run.text, &heads));

    let mut letters: FxHashSet<char> = USUAL_LETTERS.chars().collect();
    letters.extend(chunks.iter().filter_map(|chunk| chunk.text.parse::<char>().ok()));
    // A run like `ab` may well be a string of the letters that occur alone.
    let real_word = words.iter().find(|run| !run.text.chars().all(|c| letters.contains(&c)));

    let puts_gaps_between_symbols = glued.is_empty() && chunks.iter().any(|chunk| chunk.is_spaced);
    if puts_gaps_between_symbols && real_word.is_some() {
        return Symbols::Words;
    }
    let doubtful = if puts_gaps_between_symbols {
        words.first()
    } else {
        let keyword = words.iter().find(|run| KEYWORDS.contains(&run.text));
        keyword.or(real_word.filter(|run| run.chunk.is_spaced))
    };
    if let Some(run) = doubtful {
        doubt_letters(run, report);
    }
    Symbols::Letters
}

/// The long runs that are neither declared, nor a head, nor in a bracketed name like `[p,Z,q]`.
fn unexplained_runs<'a>(
    outline: &Outline,
    chunks: &'a [Chunk],
    heads: &FxHashSet<String>,
) -> Vec<Run<'a>> {
    let has_round_heads = heads.iter().any(|head| head.starts_with('('));
    let mut runs = Vec::new();
    for chunk in chunks {
        let has_bracketed_name =
            chunk.text.starts_with('[') || has_round_heads && chunk.text.contains('(');
        if has_bracketed_name || heads.contains(&chunk.text) {
            continue;
        }
        for text in chunk.long_runs() {
            if !outline.directives.declares_terminal(text) {
                runs.push(Run { text, chunk });
            }
        }
    }
    runs
}

/// Whether the run looks like several symbols without gaps, as `aSb` and `a_1b` do, and not like a
/// word.
fn is_glued(run: &str, heads: &FxHashSet<String>) -> bool {
    let capitals: Vec<(usize, char)> =
        run.char_indices().filter(|(_, c)| c.is_uppercase()).collect();
    let is_head = |letter: char| heads.contains(&letter.to_string());
    // A head like `S1` or `A_12` takes two to four bytes.
    let has_indexed_head_at = |at: usize| {
        (2..=4).filter_map(|length| run.get(at..at + length)).any(|name| heads.contains(name))
    };
    let length = run.chars().count();
    match capitals[..] {
        // Without capitals, only a short run with a subscript is glued: `a_1b`, but not `my_name`.
        [] => run.contains('_') && length < 6,
        _ if run.contains(['_', '\'']) => true,
        // A word may begin with a capital too, so the run must be short or begin like `S1`.
        [(0, initial)] => {
            is_head(initial) && length <= 3 || run.len() == 2 || has_indexed_head_at(0)
        }
        _ => capitals.iter().any(|&(at, capital)| is_head(capital) || has_indexed_head_at(at)),
    }
}

/// Warns that the run is read letter by letter, though it may be one word.
fn doubt_letters(run: &Run, report: &mut Report) {
    let message = format!(
        "{} is read as {} symbols, one for each letter.",
        cited(run.text),
        run.text.chars().count()
    );
    report
        .doubt(run.chunk.span, message)
        .directive("It is one symbol", &format!("%terminals {}", run.text))
        .directive("Letters are right", "%symbols letters");
}
