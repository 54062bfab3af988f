//! Rewrites just those lines of a text in which a changed machine differs from the one that the
//! text describes.

use super::headers::Key;
use super::lines::{Lines, MoveLine};
use super::print::{HEADERS_ABOVE_MOVES, Manner, Printer};
use crate::notation::span::Span;
use crate::pda::{Move, NamedMove, Pda};
use std::collections::{BTreeMap, BTreeSet};

/// A text, and the machine that it is to describe.
pub(super) struct Rewriting<'a> {
    pub text: &'a str,
    pub lines: &'a Lines,
    /// What the text describes.
    pub old: &'a Pda,
    pub new: &'a Pda,
    /// What a state of the old machine is called in the new one, or `None` if it is gone.
    pub new_name: &'a dyn Fn(&str) -> Option<String>,
    pub manner: Manner,
}

/// Text to be written over a span, or inserted at an empty one.
struct Patch {
    span: Span,
    replacement: String,
}

impl Patch {
    fn new_line_after(line_end: u32, line: &str) -> Patch {
        Patch { span: Span::at(line_end), replacement: format!("\n{line}") }
    }
}

/// The place of a move among those of the new machine.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct MoveId(usize);

type MovesByName<'a> = BTreeMap<NamedMove<'a>, MoveId>;

impl Rewriting<'_> {
    /// The text with its changed lines printed anew. The caller must check that it reads back.
    pub fn patched_text(&self) -> String {
        // Patches at the same place are applied in the order in which they are made here.
        let mut patches = Vec::new();
        let written = self.patch_move_lines(&mut patches);
        let end_of_headers = self.end_of_headers();
        for key in HEADERS_ABOVE_MOVES {
            if let Some(line) = self.patch_header(key, &mut patches) {
                patches.push(match end_of_headers {
                    Some(end) => Patch::new_line_after(end, &line),
                    None => Patch { span: Span::at(0), replacement: format!("{line}\n") },
                });
            }
        }
        let added_layout = self.patch_header(Key::Layout, &mut patches);

        let end_of_moves = self.lines.moves.iter().map(|line| self.line_end(line.span)).max();
        let end = end_of_moves.max(end_of_headers).unwrap_or(self.text.len() as u32);
        for id in (0..self.new.moves.len()).map(MoveId) {
            if !written.contains(&id) {
                patches.push(Patch::new_line_after(end, &self.print_move(id)));
            }
        }
        if let Some(layout) = added_layout {
            patches.push(Patch::new_line_after(end, &layout));
        }
        apply(self.text, patches)
    }

    /// Prints anew each line with a move that is changed or gone. Returns the moves of the new
    /// machine that the lines then hold.
    fn patch_move_lines(&self, patches: &mut Vec<Patch>) -> BTreeSet<MoveId> {
        let mut new_moves = MovesByName::new();
        for (number, transition) in self.new.moves.iter().enumerate() {
            new_moves.insert(NamedMove::of(transition, self.new), MoveId(number));
        }
        let is_unchanged =
            |transition: &Move| new_moves.contains_key(&NamedMove::of(transition, self.old));
        let mut written = BTreeSet::new();
        for MoveLine { span, moves } in &self.lines.moves {
            let kept: Vec<MoveId> =
                moves.iter().filter_map(|old_move| self.successor(old_move, &new_moves)).collect();
            if !moves.iter().all(is_unchanged) {
                let printed: Vec<String> = kept.iter().map(|&id| self.print_move(id)).collect();
                patches.push(Patch { span: *span, replacement: printed.join("\n") });
            }
            written.extend(kept);
        }
        written
    }

    /// The move of the new machine that an old one has become, or `None` if it is gone.
    fn successor(&self, old_move: &Move, new_moves: &MovesByName) -> Option<MoveId> {
        let named = NamedMove::of(old_move, self.old);
        let from = (self.new_name)(named.from)?;
        let to = (self.new_name)(named.to)?;
        new_moves.get(&NamedMove { from: &from, to: &to, ..named }).copied()
    }

    fn print_move(&self, MoveId(number): MoveId) -> String {
        Printer { pda: self.new, manner: self.manner }.line(&self.new.moves[number])
    }

    /// If the header has changed, rewrites its first line and drops any others. Returns the line
    /// that is still to be added, if the text has none for this key.
    fn patch_header(&self, key: Key, patches: &mut Vec<Patch>) -> Option<String> {
        let old_line = Printer { pda: self.old, manner: self.manner }.header(key);
        let new_line = Printer { pda: self.new, manner: self.manner }.header(key);
        if new_line == old_line {
            return None;
        }
        let mut spans = self.lines.headers_for(key);
        let Some(first) = spans.next() else { return new_line };
        patches.push(Patch { span: first, replacement: new_line.unwrap_or_default() });
        patches.extend(spans.map(|span| Patch { span, replacement: String::new() }));
        None
    }

    /// The end of the last header line other than `layout:`.
    fn end_of_headers(&self) -> Option<u32> {
        let headers = self.lines.headers.iter().filter(|line| line.key != Key::Layout);
        headers.map(|line| self.line_end(line.span)).max()
    }

    /// The end of the line on which `span` ends, which a comment may put further on.
    fn line_end(&self, span: Span) -> u32 {
        let rest = &self.text[span.end as usize..];
        span.end + rest.find(['\r', '\n']).unwrap_or(rest.len()) as u32
    }
}

/// The text with the patches written in. A patch that deletes up to the end of a line also takes a
/// line break just before it, so that no blank line is left.
fn apply(text: &str, mut patches: Vec<Patch>) -> String {
    patches.sort_by_key(|patch| patch.span.start);
    let mut patched = String::new();
    let mut copied = 0;
    for Patch { span, replacement } in patches {
        patched += text.get(copied..span.start as usize).unwrap_or_default();
        copied = copied.max(span.end as usize);
        let is_at_line_end = || copied == text.len() || text[copied..].starts_with(['\r', '\n']);
        if replacement.is_empty() && is_at_line_end() {
            drop_final_line_end(&mut patched);
        }
        patched += &replacement;
    }
    patched + &text[copied..]
}

fn drop_final_line_end(text: &mut String) {
    if let Some(rest) = text.strip_suffix("\r\n").or(text.strip_suffix('\n')) {
        text.truncate(rest.len());
    }
}
