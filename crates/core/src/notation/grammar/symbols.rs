//! Cuts each body into symbols, and decides which are variables.

use super::helpers::{Helpers, Piece};
use super::outline::Outline;
use super::style::{self, is_letter_like};
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::limit::RULES;
use crate::notation::diagnostic::{Report, Role, Symbols, cited};
use crate::notation::directives::listed;
use crate::notation::lex::{Item, Kind, span_of};
use crate::notation::span::Span;
use crate::notation::spelling::{Vocabulary, letter_length, tidy};
use rustc_hash::FxHashSet;

struct Cutter<'a> {
    outline: &'a Outline,
    symbols: Symbols,
    /// Heads and declared symbols that can be written without brackets or quotes.
    known: Vocabulary<Role>,
    /// Some head is like `S1`, so the `2` of an undefined `S2` belongs to it.
    has_indexed_heads: bool,
    /// Whether some head begins with a capital, and whether some is a word like `Term` or like
    /// `NP`.
    capital_heads: bool,
    title_heads: bool,
    upper_heads: bool,
}

/// One symbol in one body.
#[derive(Clone, Copy)]
pub(super) struct Occurrence {
    pub symbol: Symbol,
    pub span: Span,
    /// It is the whole body.
    pub is_alone: bool,
    /// It has no quotes or angle brackets.
    pub is_bare: bool,
}

pub(super) struct Decided {
    pub grammar: Grammar,
    pub occurrences: Vec<Occurrence>,
    /// How often ε stands beside other symbols.
    pub stray_empties: usize,
    /// The variables after these are helpers.
    pub written_variables: usize,
}

pub(super) fn decide(outline: &Outline, report: &mut Report) -> Option<Decided> {
    let Outline { lexed, rules, .. } = outline;
    report.symbols = style::decide(outline, report);
    let cutter = Cutter::new(outline, report.symbols);
    let heads: Vec<String> = rules.iter().map(|rule| cutter.head(&rule.head)).collect();
    let mut grammar = Grammar::new(&cutter.start(&heads, report)?);
    let heads: Vec<Variable> = heads.iter().map(|head| grammar.intern_variable(head)).collect();
    let mut decided =
        Decided { grammar, occurrences: Vec::new(), stray_empties: 0, written_variables: 0 };
    // All names must be known before a helper gets a new one.
    let cut: Vec<Vec<Piece>> =
        outline.alternatives().map(|items| decided.pieces(items, &cutter, report)).collect();
    decided.written_variables = decided.grammar.variable_count();
    let grammar = &mut decided.grammar;
    let (mut cut, mut helpers, mut seen) =
        (cut.into_iter(), Helpers::default(), FxHashSet::default());
    for (text, &head) in rules.iter().zip(&heads) {
        report.role(span_of(&text.head), Role::Variable);
        for (alternative, pieces) in text.alternatives.iter().zip(&mut cut) {
            let before = grammar.rules.len();
            let made =
                helpers.expand(&pieces, head, grammar).into_iter().map(|body| Rule { head, body });
            grammar.rules.extend(made.filter(|rule| seen.insert(rule.clone())));
            if grammar.rules.len() == before {
                let message = format!(
                    "This alternative of {} is there already.",
                    cited(&lexed.spell(&text.head))
                );
                report.note(
                    if alternative.items.is_empty() {
                        text.arrow
                    } else {
                        span_of(&alternative.items)
                    },
                    message,
                );
            }
        }
        grammar.rules.extend(helpers.rules.drain(..).filter(|rule| seen.insert(rule.clone())));
    }
    if let Err(limit) = RULES.check(grammar.rules.len()) {
        report.error(Span::default(), limit.to_string());
    }
    if let Some(arrow) = outline.headless_arrow
        && let Some(ruleless) = grammar
            .rules_by_head()
            .iter()
            .zip(grammar.variables())
            .find(|(rules, _)| rules.is_empty())
    {
        let name = cited(grammar.name(ruleless.1));
        let message = format!(
            "This rule has no head, and {name} has no rule. Write the head, or “|” in place of \
             the arrow."
        );
        report.error(arrow, message).fix("Continue the rule above", arrow, "|");
    }
    Some(decided)
}

impl Decided {
    fn pieces(&mut self, items: &[Item], cutter: &Cutter, report: &mut Report) -> Vec<Piece> {
        let mut pieces = Vec::new();
        for string in items.chunk_by(|a, b| structure(a).is_none() && structure(b).is_none()) {
            match structure(&string[0]) {
                Some(piece) => pieces.push(piece),
                None => {
                    pieces.extend(self.symbols(string, string.len() == items.len(), cutter, report))
                }
            }
        }
        pieces
    }

    fn symbols(
        &mut self,
        string: &[Item],
        is_whole: bool,
        cutter: &Cutter,
        report: &mut Report,
    ) -> Vec<Piece> {
        let cut = cutter.body(string);
        let is_alone = cut.len() == 1;
        let mut pieces = Vec::new();
        for (name, role, items) in cut {
            let (span, is_bare) = (span_of(items), items[0].char().is_some());
            report.role(span, role);
            let symbol: Symbol = match role {
                Role::Variable => self.grammar.intern_variable(&name).into(),
                Role::Terminal => self.grammar.intern_terminal(&name).into(),
                _ => {
                    if !is_alone && is_bare && !cutter.outline.directives.empty.contains(&name) {
                        self.stray_empties += 1;
                        let message = format!(
                            "{} beside other symbols is read as the empty word.",
                            cited(&name)
                        );
                        let doubt = report.doubt(span, message).fix("Take it out", span, "");
                        doubt.directive(
                            "It is a terminal",
                            &format!("%terminals {}", listed(&name)),
                        );
                    }
                    // An empty group, so that a suffix after it does not reach the symbol before.
                    pieces.extend([Piece::Operator('('), Piece::Operator(')')]);
                    continue;
                }
            };
            self.occurrences.push(Occurrence {
                symbol,
                span,
                is_alone: is_alone && is_whole,
                is_bare,
            });
            pieces.push(Piece::Symbol(symbol));
        }
        pieces
    }
}

fn structure(item: &Item) -> Option<Piece> {
    match item.kind {
        Kind::Operator(sign) => Some(Piece::Operator(sign)),
        Kind::Bar => Some(Piece::Bar),
        _ => None,
    }
}

impl<'a> Cutter<'a> {
    fn new(outline: &'a Outline, symbols: Symbols) -> Cutter<'a> {
        let Outline { lexed, directives, rules, .. } = outline;
        let bare = rules.iter().filter(|rule| rule.head[0].char().is_some());
        let heads: Vec<String> = bare.map(|rule| lexed.spell(&rule.head)).collect();
        let mut known = Vocabulary::default();
        heads
            .iter()
            .chain(&directives.variables)
            .for_each(|name| known.insert(name, Role::Variable));
        directives.empty.iter().for_each(|name| known.insert(name, Role::Empty));
        directives.terminals.iter().for_each(|name| known.insert(name, Role::Terminal));
        let capitals = || heads.iter().filter(|head| head.starts_with(char::is_uppercase));
        let words = || capitals().filter(|head| !is_letter_like(head));
        Cutter {
            outline,
            symbols,
            known,
            has_indexed_heads: heads
                .iter()
                .any(|head| head.chars().nth(1).is_some_and(|c| c.is_ascii_digit())),
            capital_heads: capitals().next().is_some(),
            title_heads: words().any(|head| head.contains(char::is_lowercase)),
            upper_heads: words().any(|head| !head.contains(char::is_lowercase)),
        }
    }

    fn head(&self, items: &[Item]) -> String {
        let name = self.outline.lexed.spell(items);
        let known = self.known.get(&name).filter(|_| items[0].char().is_some());
        known.map_or(name, |(name, _)| name.to_owned())
    }

    fn start(&self, heads: &[String], report: &mut Report) -> Option<String> {
        let directives = &self.outline.directives;
        let Some((written, span)) = &directives.start else {
            if heads.is_empty() && !report.has_errors() {
                report.error(
                    Span::default(),
                    "There is no rule yet. Write one like “S -> aSb | eps”.",
                );
            }
            return heads.first().cloned();
        };
        if heads.contains(written) || directives.variables.contains(written) {
            return Some(written.clone());
        }
        let known = self.known.get(written).filter(|(_, role)| *role == Role::Variable);
        if known.is_none() {
            let message = format!("The start variable {} is the head of no rule.", cited(written));
            report.error(*span, message).fix("Start at the first head", *span, "");
        }
        Some(known.map_or(&**written, |(name, _)| name).to_owned())
    }

    fn body<'b>(&self, mut items: &'b [Item]) -> Vec<(String, Role, &'b [Item])> {
        let lexed = &self.outline.lexed;
        let mut cut = Vec::new();
        while let Some(first) = items.first() {
            let run = items.iter().take_while(|item| item.char().is_some()).count();
            let (chunk, rest) = items.split_at(run.max(1));
            let text = lexed.spell(chunk);
            match first.kind {
                Kind::Char(_) => self.chunk(&text, chunk, &mut cut),
                Kind::Quoted(_) if text.is_empty() => cut.push((text, Role::Empty, chunk)),
                Kind::Quoted(_) => cut.push((text, Role::Terminal, chunk)),
                Kind::Angled(_) if self.is_angled_empty(&text) => {
                    cut.push((text, Role::Empty, chunk))
                }
                Kind::Angled(_) => cut.push((text, Role::Variable, chunk)),
                _ => {}
            }
            items = rest;
        }
        cut
    }

    /// BNF writes `<empty>`; it is a variable only if the text says so.
    fn is_angled_empty(&self, name: &str) -> bool {
        let Outline { lexed, directives, rules, .. } = self.outline;
        let is_defined = || rules.iter().any(|rule| lexed.spell(&rule.head) == name);
        (name == "empty" || directives.means_empty(name))
            && self.known.get(name).is_none()
            && !is_defined()
    }

    fn chunk<'b>(
        &self,
        mut text: &str,
        mut items: &'b [Item],
        cut: &mut Vec<(String, Role, &'b [Item])>,
    ) {
        if self.known.get(text).is_none() && self.outline.directives.means_empty(text) {
            return cut.push((text.to_owned(), Role::Empty, items));
        }
        while !text.is_empty() {
            let length = match self.symbols {
                Symbols::Letters => self.letter(text),
                Symbols::Words => self.word(text),
            };
            let (written, rest) = text.split_at(length);
            let (own, later) = items.split_at(written.chars().count());
            let (name, role) = match self.known.get(written) {
                Some((name, role)) => (name.to_owned(), role),
                None => (tidy(written), self.role_of_unknown(written)),
            };
            cut.push((name, role, own));
            (text, items) = (rest, later);
        }
    }

    fn letter(&self, text: &str) -> usize {
        let shaped = letter_length(text);
        let known = self
            .known
            .longest_prefix(text, |rest| !rest.starts_with('\'') && !continues_subscript(rest));
        let is_indexed = self.has_indexed_heads
            && shaped == 1
            && text.starts_with(|c: char| c.is_ascii_uppercase());
        let digits =
            if is_indexed { text[1..].bytes().take_while(u8::is_ascii_digit).count() } else { 0 };
        let length = known.unwrap_or(shaped + digits);
        if self.outline.directives.apart.iter().any(|apart| *apart == text[..length]) {
            shaped
        } else {
            length
        }
    }

    fn word(&self, text: &str) -> usize {
        let is_inner = |c: char| {
            c.is_alphanumeric() || c == '_' || crate::notation::normalise::is_combining(c)
        };
        let starts_word = text.starts_with(is_inner);
        let ends_here =
            |rest: &str| !starts_word || !rest.starts_with(|c| is_inner(c) || c == '\'');
        if let Some(length) = self.known.longest_prefix(text, ends_here) {
            return length;
        }
        let is_single = |c: char| "()[]{},;".contains(c);
        let mut end = 0;
        let mut in_script = false;
        for (at, c) in text.char_indices() {
            let rest = &text[at + c.len_utf8()..];
            // `well-known` and `3.14` are one word, but `id-Term` is three symbols.
            let joins = || {
                rest.starts_with(is_inner) && self.known.longest_prefix(rest, ends_here).is_none()
            };
            in_script |= c == '{' && text[..at].ends_with('_') && rest.contains('}');
            let belongs = match starts_word {
                true => in_script || is_inner(c) || c == '\'' || "-.".contains(c) && joins(),
                false => at == 0 || !is_inner(c) && !is_single(c) && !text.starts_with(is_single),
            };
            if !belongs {
                break;
            }
            in_script &= c != '}';
            end = at + c.len_utf8();
        }
        end
    }

    /// A name without rules is a variable if it is written the way the heads are.
    fn role_of_unknown(&self, name: &str) -> Role {
        let is_like_heads = match (is_letter_like(name), name.contains(char::is_lowercase)) {
            // In a grammar of English, “I” is a word.
            (true, _) => self.capital_heads && !(name == "I" && self.symbols == Symbols::Words),
            (false, true) => self.title_heads,
            (false, false) => self.upper_heads,
        };
        if self.outline.directives.means_empty(name) {
            Role::Empty
        } else if name.starts_with(char::is_uppercase) && is_like_heads {
            Role::Variable
        } else {
            Role::Terminal
        }
    }
}

fn continues_subscript(rest: &str) -> bool {
    rest.strip_prefix('_')
        .is_some_and(|script| script.starts_with(|c: char| c.is_alphanumeric() || c == '{'))
}
