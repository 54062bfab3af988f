//! The coloured copy of the text, which lies under the textarea.

use super::reading::Reading;
use cflab_core::notation::{Role, Severity, Span};
use cflab_views::session::reading_note::ReadingNote;
use std::ops::Range;
use yew::prelude::*;

/// The CSS classes of one byte of the text. Either may be empty.
#[derive(Clone, Copy, Default, PartialEq)]
struct Colour {
    role: &'static str,
    severity: &'static str,
}

/// The text as coloured spans. The colours come from `reading`, which may be of a slightly older
/// text, as reading lags behind typing.
pub fn coloured(text: &str, reading: Option<&Reading>) -> Html {
    let colours = match reading {
        Some(reading) => colours_of(text, &reading.text, &reading.note),
        None => vec![Colour::default(); text.len()],
    };
    let characters: Vec<(Colour, char)> =
        text.char_indices().map(|(offset, character)| (colours[offset], character)).collect();
    let mut spans = Vec::new();
    for stretch in characters.chunk_by(|(left, _), (right, _)| left == right) {
        let (Colour { role, severity }, _) = stretch[0];
        let content: String = stretch.iter().map(|(_, character)| character).collect();
        spans.push(html! { <span class={format!("{role} {severity}")}>{content}</span> });
    }
    // Without this space, an empty last line would have no height.
    spans.push(" ".into());
    spans.into_iter().collect()
}

/// A colour for each byte of `text`. What has been edited since `read_text` gets none.
fn colours_of(text: &str, read_text: &str, note: &ReadingNote) -> Vec<Colour> {
    let mut colours = vec![Colour::default(); text.len()];
    let edit = Edit::between(read_text, text);
    for (span, role) in &note.report.roles {
        for colour in colours_in(&mut colours, *span, &edit) {
            colour.role = role_class(role);
        }
    }
    // Backwards, so that the first of two diagnostics wins where they overlap.
    for diagnostic in note.report.diagnostics.iter().rev() {
        for colour in colours_in(&mut colours, diagnostic.span, &edit) {
            colour.severity = severity_class(diagnostic.severity);
        }
    }
    colours
}

/// The colours of a span of the text that was read, or none if the edit touched it.
fn colours_in<'a>(colours: &'a mut [Colour], span: Span, edit: &Edit) -> &'a mut [Colour] {
    let Some(range) = edit.carry(span.range()) else { return &mut [] };
    colours.get_mut(range).unwrap_or_default()
}

/// The difference of two texts, as one stretch of bytes that was replaced.
struct Edit {
    start: usize,
    old_end: usize,
    new_end: usize,
}

impl Edit {
    fn between(old: &str, new: &str) -> Edit {
        let start = common_length(old.bytes(), new.bytes());
        let old_rest = old.as_bytes()[start..].iter().copied();
        let new_rest = new.as_bytes()[start..].iter().copied();
        let suffix = common_length(old_rest.rev(), new_rest.rev());
        Edit { start, old_end: old.len() - suffix, new_end: new.len() - suffix }
    }

    /// Where a range of the old text is in the new one, unless the edit touched it.
    fn carry(&self, range: Range<usize>) -> Option<Range<usize>> {
        let shifted = |offset: usize| offset + self.new_end - self.old_end;
        if range.end <= self.start {
            Some(range)
        } else if range.start >= self.old_end {
            Some(shifted(range.start)..shifted(range.end))
        } else {
            None
        }
    }
}

/// For how many bytes the two agree.
fn common_length(old: impl Iterator<Item = u8>, new: impl Iterator<Item = u8>) -> usize {
    old.zip(new).take_while(|(old_byte, new_byte)| old_byte == new_byte).count()
}

fn role_class(role: &Role) -> &'static str {
    match role {
        Role::Variable => "is-variable",
        Role::Terminal => "is-terminal",
        Role::Empty => "is-empty",
        Role::State => "is-state",
        _ => "is-comment",
    }
}

pub fn severity_class(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "error",
        Severity::Doubt => "doubt",
        _ => "note",
    }
}
