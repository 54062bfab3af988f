//! What a reader has to say about a text: errors, doubts and notes, each with its place and ways to
//! mend it.

use super::normalise::{BYTE_ORDER_MARK, is_line_end};
use super::span::Span;
use serde::{Deserialize, Serialize};
use std::fmt;

/// How much a diagnostic matters. The gravest sorts first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Severity {
    /// The text cannot be used.
    Error,
    /// The reader had to guess.
    Doubt,
    /// Something was left out or changed, and nothing hangs on it.
    Note,
}

/// An edit that settles a diagnostic.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Fix {
    /// What to write on the button, like `It is a terminal`.
    pub label: String,
    /// What is replaced; empty for an insertion.
    pub span: Span,
    /// What is written there; empty for a deletion.
    pub replacement: String,
}

impl Fix {
    /// `text` must be the text that was read.
    pub fn apply(&self, text: &str) -> String {
        let before = text.get(..self.span.start as usize).unwrap_or_default();
        let after = text.get(self.span.end as usize..).unwrap_or_default();
        [before, &self.replacement, after].concat()
    }
}

/// One finding about a text. `Display` gives the message with its line and column.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether it keeps the text from being used.
    pub severity: Severity,
    /// One or more whole sentences for the author of the text.
    pub message: String,
    /// The stretch that it is about.
    pub span: Span,
    /// Counted from 1, as is the column. Both are 0 if the diagnostic is about the whole text.
    pub line: u32,
    /// In characters.
    pub column: u32,
    /// Alternative ways to settle it; apply at most one.
    pub fixes: Vec<Fix>,
}

impl Diagnostic {
    /// Offers to write `replacement` over `span`.
    pub(crate) fn fix(
        &mut self,
        label: impl Into<String>,
        span: Span,
        replacement: &str,
    ) -> &mut Diagnostic {
        self.fixes.push(Fix { label: label.into(), span, replacement: replacement.to_owned() });
        self
    }

    /// Offers to write a line at the top of the text.
    pub(crate) fn directive(&mut self, label: impl Into<String>, line: &str) -> &mut Diagnostic {
        self.fix(label, Span::default(), &format!("{line}\n"))
    }

    /// Offers to make a comment of the line that the diagnostic is about.
    pub(super) fn offer_comment(&mut self) {
        self.fix("Make it a comment", Span::at(self.span.start), "# ");
    }

    /// Works out the line and column, unless the diagnostic is about the whole text.
    fn locate_in(&mut self, text: &str) {
        if self.span == Span::default() {
            return;
        }
        let before = text.get(..self.span.start as usize).unwrap_or_default();
        let line_ends = before.matches(is_line_end).count() - before.matches("\r\n").count();
        let last_line = before.rsplit(is_line_end).next().unwrap_or_default();
        self.line = line_ends as u32 + 1;
        self.column = last_line.trim_start_matches(BYTE_ORDER_MARK).chars().count() as u32 + 1;
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.line > 0 {
            write!(out, "Line {}, column {}: ", self.line, self.column)?;
        }
        out.write_str(&self.message)
    }
}

/// How a stretch of text was read, for highlighting.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Role {
    /// A variable of a grammar, or a stack symbol.
    Variable,
    /// A terminal, or an input symbol.
    Terminal,
    /// A spelling of ε.
    Empty,
    /// The name of a state.
    State,
    /// Something that is skipped, such as a comment or a title.
    Comment,
    /// A `%` line or a header.
    Directive,
}

/// Whether a symbol is one letter or a whole word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Symbols {
    /// `aSb` is three symbols.
    #[default]
    Letters,
    /// `noun` is one symbol, and gaps or signs separate symbols.
    Words,
}

/// Everything a reader found besides the grammar or machine itself.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// Errors first, then in order of place.
    pub diagnostics: Vec<Diagnostic>,
    /// In order of place, and disjoint.
    #[doc(hidden)]
    pub roles: Vec<(Span, Role)>,
    /// How strings were cut into symbols.
    pub symbols: Symbols,
}

/// A broken 3 MB file should not get 100,000 messages.
const MOST_DIAGNOSTICS: usize = 100;
/// A message quotes at most so many characters of the user's text.
const LONGEST_CITATION: usize = 40;

impl Report {
    fn add(&mut self, severity: Severity, span: Span, message: String) -> &mut Diagnostic {
        self.diagnostics.push(Diagnostic {
            severity,
            message,
            span,
            line: 0,
            column: 0,
            fixes: Vec::new(),
        });
        let last = self.diagnostics.len() - 1;
        &mut self.diagnostics[last]
    }

    pub(crate) fn error(&mut self, span: Span, message: impl Into<String>) -> &mut Diagnostic {
        self.add(Severity::Error, span, message.into())
    }

    pub(crate) fn doubt(&mut self, span: Span, message: impl Into<String>) -> &mut Diagnostic {
        self.add(Severity::Doubt, span, message.into())
    }

    pub(crate) fn note(&mut self, span: Span, message: impl Into<String>) -> &mut Diagnostic {
        self.add(Severity::Note, span, message.into())
    }

    /// Records how a stretch was read, for highlighting.
    pub(crate) fn role(&mut self, span: Span, role: Role) {
        self.roles.push((span, role));
    }

    /// The stretches that were read in this role.
    pub(super) fn spans_with(&self, wanted: Role) -> impl Iterator<Item = Span> {
        self.roles.iter().filter(move |(_, role)| *role == wanted).map(|&(span, _)| span)
    }

    pub(super) fn has_role(&self, role: Role) -> bool {
        self.spans_with(role).next().is_some()
    }

    /// Whether the text cannot be used. Doubts and notes do not count.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    }

    /// Sorts the findings and works out their lines and columns. An error drops the value.
    pub(crate) fn finish<T>(mut self, text: &str, value: Option<T>) -> Reading<T> {
        self.make_roles_disjoint();
        self.diagnostics.sort_by_key(|diagnostic| (diagnostic.severity, diagnostic.span.start));
        let left_out = self.diagnostics.len().saturating_sub(MOST_DIAGNOSTICS);
        self.diagnostics.truncate(MOST_DIAGNOSTICS);
        for diagnostic in &mut self.diagnostics {
            diagnostic.locate_in(text);
        }
        if left_out > 0 {
            self.note(Span::default(), format!("{left_out} more messages are left out."));
        }
        let value = if self.has_errors() { None } else { value };
        Reading { value, report: self }
    }

    /// Sorts the roles by place, and drops each that begins within an earlier one.
    fn make_roles_disjoint(&mut self) {
        self.roles.sort_by_key(|(span, _)| span.start);
        let mut covered_end = 0;
        for (span, role) in std::mem::take(&mut self.roles) {
            if span.start >= covered_end {
                self.roles.push((span, role));
            }
            covered_end = covered_end.max(span.end);
        }
    }
}

/// The outcome of reading a text. There is a value exactly if the report has no error.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading<T> {
    /// What the text describes.
    pub value: Option<T>,
    /// Look at it even if there is a value: the reader may have had to guess.
    pub report: Report,
}

impl<T> Reading<T> {
    /// No value, and one error about the whole text.
    pub(crate) fn refusal(message: impl Into<String>) -> Reading<T> {
        let mut report = Report::default();
        report.error(Span::default(), message);
        Reading { value: None, report }
    }

    /// Changes the value, and keeps the report.
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Reading<U> {
        Reading { value: self.value.map(change), report: self.report }
    }
}

/// The user's text in a message: quoted, and cut short if it is long.
pub(crate) fn cited(text: &str) -> String {
    let short: String = text.chars().take(LONGEST_CITATION).collect();
    let ellipsis = if short.len() < text.len() { "…" } else { "" };
    format!("“{short}{ellipsis}”")
}
