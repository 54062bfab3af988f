//! Cuts what a move reads, pops or pushes into symbols.

use super::fields::{bracketed_length, names};
use super::headers::Key;
use super::statements::Statements;
use crate::names::{NameParts, Names};
use crate::notation::diagnostic::{Report, Role, Symbols, cited};
use crate::notation::directives::{Directives, doubt_empty, might_spell_empty};
use crate::notation::lex::Lexed;
use crate::notation::span::Span;
use crate::notation::spelling::{Vocabulary, letter_length, tidy};
use crate::notation::token::{Token, span_of};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

/// A bare symbol that may be meant as ε.
struct Suspect {
    first_seen: Span,
    /// So far it has filled each field that it stood in.
    is_always_whole: bool,
}

pub(super) struct Cutter<'a> {
    lexed: &'a Lexed,
    directives: &'a Directives,
    /// Symbols of several characters that are known to be one.
    long_symbols: Vocabulary<()>,
    suspects: IndexMap<String, Suspect, FxBuildHasher>,
}

/// In a move, a bar is an ordinary character.
fn is_unquoted(token: &Token) -> bool {
    token.is_char() || token.is_bar()
}

/// Like `A_12` or `Z0`. Without the `_` only the usual names count, as `A0` may be two symbols.
fn is_indexed_stack_symbol(name: &str) -> bool {
    name.starts_with(char::is_alphabetic)
        && !NameParts::of(name).subscript.is_empty()
        && (name.contains('_') || name.starts_with(['Z', 'z', 'X']))
}

/// The names that are not cut into letters: those like `Z0` that fill a whole field, and those that
/// an alphabet or a directive lists.
fn long_symbols(statements: &Statements, lexed: &Lexed) -> Vocabulary<()> {
    let mut long_symbols = Vocabulary::default();
    // A whole pop or the whole initial stack is most often one symbol.
    let initial_stacks = statements.headers_for(Key::Stack).map(|header| header.value);
    let pops = statements.all_moves().map(|transition| transition.pop);
    for field in initial_stacks.chain(pops) {
        let name = lexed.spell(field);
        if is_indexed_stack_symbol(&name) {
            long_symbols.insert(&name, ());
        }
    }
    for alphabet in statements.headers_for(Key::Alphabet) {
        for name in names(alphabet.value) {
            long_symbols.insert(&lexed.spell(name), ());
        }
    }
    for name in statements.directives.terminals.iter().chain(&statements.directives.variables) {
        long_symbols.insert(name, ());
    }
    long_symbols
}

impl<'a> Cutter<'a> {
    pub fn new(statements: &'a Statements, lexed: &'a Lexed) -> Cutter<'a> {
        Cutter {
            lexed,
            directives: &statements.directives,
            long_symbols: long_symbols(statements, lexed),
            suspects: IndexMap::default(),
        }
    }

    /// The names of the symbols in a field. `role` is `Terminal` for input symbols, and `Variable`
    /// for stack symbols.
    pub fn cut(&mut self, field: &[Token], role: Role, report: &mut Report) -> Vec<String> {
        let mut symbols = Vec::new();
        for chunk in field.chunk_by(|left, right| is_unquoted(left) && is_unquoted(right)) {
            let first = chunk[0];
            if first.is_space() {
                continue;
            }
            if is_unquoted(&first) {
                self.doubt_prose(chunk, field, role, report);
                symbols.extend(self.cut_unquoted(chunk, field, role, report));
                continue;
            }
            if first.is_arrow() {
                let message = "This move has a second arrow. Write one move on each line.";
                report.error(first.span, message);
            }
            let name = self.lexed.spell(chunk);
            if name.is_empty() {
                report.role(first.span, Role::Empty);
            } else {
                report.role(first.span, role);
                symbols.push(name);
            }
        }
        symbols
    }

    /// Doubts a word of a remark, or a command like `pop`, that is about to be cut into letters.
    fn doubt_prose(&self, chunk: &[Token], field: &[Token], role: Role, report: &mut Report) {
        let text = self.lexed.spell(chunk);
        let is_word_among_others = chunk.len() < field.len()
            && text.len() > 3
            && text.bytes().all(|byte| byte.is_ascii_lowercase())
            && !self.directives.settles(&text)
            && !self.directives.means_empty(&text);
        let is_command = role == Role::Variable
            && ["pop", "push", "nop"].iter().any(|command| text.starts_with(command));
        let is_settled =
            self.directives.symbols.is_some() || self.long_symbols.get(&text).is_some();
        if is_settled || !is_word_among_others && !is_command {
            return;
        }
        let span = span_of(chunk);
        let may_begin_remark = field[0].span != chunk[0].span;
        let advice = if may_begin_remark {
            ""
        } else {
            " Write what replaces the top: “AZ” puts A on Z, and “ε” pops."
        };
        let message = format!(
            "{} is read as symbols of the move, one for each letter.{advice}",
            cited(&text)
        );
        let doubt = report.doubt(span, message);
        if may_begin_remark {
            doubt.fix("It begins a comment", Span::at(span.start), "// ");
        }
        doubt.directive("They are symbols", "%symbols letters");
    }

    /// `chunk` is a part of `field` without gaps or quotes.
    fn cut_unquoted(
        &mut self,
        chunk: &[Token],
        field: &[Token],
        role: Role,
        report: &mut Report,
    ) -> Vec<String> {
        let chunk_text = self.lexed.spell(chunk);
        let mut symbols = Vec::new();
        let mut text = &*chunk_text;
        let mut tokens = chunk;
        while !text.is_empty() {
            let (written, later_text) = text.split_at(self.symbol_length(text));
            let (symbol_tokens, later_tokens) = tokens.split_at(written.chars().count());
            text = later_text;
            tokens = later_tokens;
            let span = span_of(symbol_tokens);
            if self.directives.means_empty(written) {
                report.role(span, Role::Empty);
                continue;
            }
            report.role(span, role);
            symbols.push(match self.long_symbols.get(written) {
                Some((name, ())) => name.to_owned(),
                None => tidy(written),
            });
            // A word like `null` is suspect as a whole, though it is cut into letters.
            if might_spell_empty(&chunk_text) {
                self.note_suspect(&chunk_text, span, field);
            } else if might_spell_empty(written) || written == "-" {
                self.note_suspect(written, span, field);
            }
        }
        symbols
    }

    /// The bytes of the first symbol of `text`.
    fn symbol_length(&self, text: &str) -> usize {
        if self.directives.symbols == Some(Symbols::Words) || self.directives.means_empty(text) {
            return text.len();
        }
        if let Some(char_count) = bracketed_length(text.chars()) {
            return text.chars().take(char_count).map(char::len_utf8).sum();
        }
        let may_end_before = |rest: &str| !rest.starts_with(['\'', '_']);
        self.long_symbols
            .longest_prefix(text, may_end_before)
            .unwrap_or_else(|| letter_length(text))
    }

    /// Records that `name`, which may be meant as ε, stands in this field.
    fn note_suspect(&mut self, name: &str, span: Span, field: &[Token]) {
        let new = Suspect { first_seen: span, is_always_whole: true };
        let suspect = self.suspects.entry(name.to_owned()).or_insert(new);
        suspect.is_always_whole &= self.lexed.spell(field) == name;
    }

    /// Doubts each symbol that may be meant as ε, once all fields are cut. A text that writes ε
    /// somewhere needs no other sign for it.
    pub fn doubt_suspects(&self, inputs: &Names, report: &mut Report) {
        if report.has_role(Role::Empty) {
            return;
        }
        for (name, suspect) in &self.suspects {
            let is_bottom_marker = matches!(&**name, "$" | "#") && !inputs.contains(name);
            let is_meant_as_symbol = is_bottom_marker || self.directives.declares_terminal(name);
            if suspect.is_always_whole && !is_meant_as_symbol {
                doubt_empty(name, suspect.first_seen, report);
            }
        }
    }
}
