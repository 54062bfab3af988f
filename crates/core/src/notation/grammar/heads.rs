//! Is each head one variable, and are some of them whole words?

use super::chunks::{Chunk, is_letter_like};
use super::outline::{Outline, RuleText};
use crate::notation::diagnostic::{Report, Symbols, cited};
use crate::notation::directives::listed;
use crate::notation::token::{is_bare, span_of};
use rustc_hash::FxHashSet;

const NOT_CONTEXT_FREE: &str = "so the grammar is not context-free: a head must be one variable.";

/// Whether the heads are whole words: as `%symbols` says, or else if a long one looks like a name.
pub(super) fn style_of_heads(outline: &Outline, chunks: &[Chunk]) -> Symbols {
    if let Some(symbols) = outline.directives.symbols {
        return symbols;
    }
    let heads: Vec<String> = outline.head_names().collect();
    let usage = Usage::new(&heads, chunks);
    for (number, (rule, head)) in outline.rules.iter().zip(&heads).enumerate() {
        if !is_bare(&rule.head) || is_letter_like(head) {
            continue;
        }
        // Even a grammar that is not context-free begins with a rule for one variable.
        let is_first = number == 0;
        if is_first || outline.directives.declares_variable(head) || usage.shows_name(head) {
            return Symbols::Words;
        }
    }
    Symbols::Letters
}

/// How the bodies use long runs of letters.
struct Usage<'a> {
    in_any_body: FxHashSet<&'a str>,
    in_spaced_body: FxHashSet<&'a str>,
    has_spaced_body: bool,
    letter_heads: FxHashSet<&'a str>,
}

impl<'a> Usage<'a> {
    fn new(heads: &'a [String], chunks: &'a [Chunk]) -> Usage<'a> {
        let spaced_chunks = chunks.iter().filter(|chunk| chunk.is_spaced);
        let heads = heads.iter().map(String::as_str);
        Usage {
            in_any_body: chunks.iter().flat_map(Chunk::long_runs).collect(),
            in_spaced_body: spaced_chunks.flat_map(Chunk::long_runs).collect(),
            has_spaced_body: chunks.iter().any(|chunk| chunk.is_spaced),
            letter_heads: heads.filter(|head| is_letter_like(head)).collect(),
        }
    }

    /// Whether a head of several letters is one name. `cB` among one-letter variables is two
    /// symbols; `NP` between gaps, or `Term`, is a name.
    fn shows_name(&self, head: &str) -> bool {
        if self.in_spaced_body.contains(head) || has_spelled_word(head) {
            return true;
        }
        let holds_variable = head.chars().any(|c| self.letter_heads.contains(&*c.to_string()));
        let has_capital = head != head.to_lowercase();
        self.in_any_body.contains(head) && (self.has_spaced_body || has_capital && !holds_variable)
    }
}

/// Some run of small letters has three different ones, which a string like `abba` seldom has.
fn has_spelled_word(head: &str) -> bool {
    let different_letters = |run: &str| run.chars().collect::<FxHashSet<char>>().len();
    head.split(|c: char| !c.is_lowercase()).any(|run| different_letters(run) > 2)
}

/// Refuses a head that is not one variable, and doubts one with unusual signs.
pub(super) fn check_head(rule: &RuleText, style: Symbols, outline: &Outline, report: &mut Report) {
    let head = outline.spell(&rule.head);
    let span = span_of(&rule.head);
    match &rule.head[..] {
        [only] if only.is_angled() => return,
        [only] if only.is_quoted() => {
            let message = format!("The head {} is a terminal, {NOT_CONTEXT_FREE}", cited(&head));
            report.error(span, message);
            return;
        }
        tokens if !is_bare(tokens) => {
            let message =
                format!("The head {} has several symbols, {NOT_CONTEXT_FREE}", cited(&head));
            report.error(span, message);
            return;
        }
        _ => {}
    }
    if outline.directives.declares_variable(&head) {
        return;
    }
    let has_only_signs = !head.contains(char::is_alphabetic) && !head.starts_with('[');
    let is_long = !is_letter_like(&head);
    if has_only_signs || outline.directives.means_empty(&head) {
        let message = format!("The head {} is not a variable, {NOT_CONTEXT_FREE}", cited(&head));
        report.error(span, message);
    } else if is_long && style == Symbols::Letters {
        let message =
            format!("The head {} is read as several symbols, {NOT_CONTEXT_FREE}", cited(&head));
        report.error(span, message).directive("It is one variable", &format!("%variables {head}"));
    } else if is_long && head.contains(['(', ')', '=', ',']) {
        let message =
            format!("The head {} is read as one variable, with all its signs.", cited(&head));
        let declaration = format!("%variables {}", listed(&head));
        report.doubt(span, message).directive("That is right", &declaration);
    }
}
