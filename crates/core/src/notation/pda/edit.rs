//! Edits made in the diagram, carried over to the text. Lines that an edit does not touch stay as
//! they were typed.

use super::print::print_pda;
use super::print::{HEADER_KEYS, Printer};
use super::read::{read, read_with_lines};
use super::statements::Key;
use super::symbols::Lines;
use crate::notation::diagnostic::{Report, Role, cited};
use crate::notation::lex::quote;
use crate::notation::span::Span;
use crate::pda::{Acceptance, Move, Pda, State};
use std::collections::BTreeSet;

/// States are given by name.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum Edit {
    /// Puts states at these places. One that is not there yet is added.
    Place(Vec<(String, (i32, i32))>),
    /// Leaves all positions to the automatic layout.
    ForgetPositions,
    /// Gives a state another name.
    Rename {
        /// Its present name.
        state: String,
        /// Its new name, which no other state may have.
        name: String,
    },
    /// Removes a state with all its moves.
    Delete(String),
    /// Makes this the start state.
    SetStart(String),
    /// Marks a state as accepting, or takes the mark away.
    SetAccepting(String, bool),
    /// Changes how the machine accepts and nothing else, so the language may change.
    SetAcceptance(Acceptance),
    /// Replaces all moves between two states by these labels, a line each, like `a, Z -> AZ`.
    SetLabels {
        /// The state that the moves leave.
        from: String,
        /// The state that they enter.
        to: String,
        /// Blank to remove all of them.
        labels: String,
    },
}

/// The text after the edit, or why it cannot be made.
pub fn edit_pda(text: &str, edit: &Edit) -> Result<String, String> {
    if let (Edit::Place(places), true) = (edit, text.trim().is_empty()) {
        let first = places.first().ok_or("There is no state yet.")?;
        return edit_pda(&print_pda(&Pda::new(&first.0)), edit);
    }
    let reading = read_with_lines(text);
    let (old, lines) = reading.value.ok_or("The text has an error. Mend that first.")?;
    let find = |name: &str| {
        old.find_state(name).ok_or_else(|| format!("There is no state {}.", cited(name)))
    };
    let new_name = |name: &str| match edit {
        Edit::Rename { state, name: new } if state == name => Some(new.trim().to_owned()),
        Edit::Delete(state) if state == name => None,
        _ => Some(name.to_owned()),
    };
    let Some(mut new) = old.renamed(new_name, str::to_owned, str::to_owned) else {
        return Ok(comments(text, &reading.report));
    };
    match edit {
        Edit::Place(places) => places.iter().for_each(|(name, (x, y))| {
            let state = new.intern_state(name);
            new.place(state, (*x.clamp(&-100_000, &100_000), *y.clamp(&-100_000, &100_000)));
        }),
        Edit::ForgetPositions => new.positions.clear(),
        Edit::Rename { name, .. } if name.trim().is_empty() => {
            return Err("A state needs a name.".to_owned());
        }
        Edit::Rename { name, .. } if new.state_count() < old.state_count() => {
            return Err(format!("There is a state {} already.", cited(name.trim())));
        }
        Edit::Rename { .. } | Edit::Delete(_) => {}
        Edit::SetStart(name) => new.header.start = find(name)?,
        Edit::SetAccepting(name, true) => _ = new.header.accepting.insert(find(name)?),
        Edit::SetAccepting(name, false) => _ = new.header.accepting.remove(&find(name)?),
        Edit::SetAcceptance(acceptance) => new.header.acceptance = *acceptance,
        Edit::SetLabels { from, to, labels } => {
            set_labels(&mut new, text, (find(from)?, find(to)?), labels)?
        }
    }
    let rewriting =
        Rewriting { old: &old, new: &new, printer: Printer::like(&new, reading.report.symbols) };
    let patched = rewriting.patch(text, &lines, new_name);
    let reads_back = read(&patched).value.is_some_and(|again| again.same_as(&new));
    Ok(if reads_back { patched } else { comments(text, &reading.report) + &print_pda(&new) })
}

fn comments(text: &str, report: &Report) -> String {
    let spans = report.roles.iter().filter(|(_, role)| *role == Role::Comment);
    spans
        .map(|(span, _)| {
            format!("# {}\n", text[span.range()].trim_start_matches(['#', '/', ' ', ',', ')']))
        })
        .collect()
}

/// Reads the labels below the text, so that its directives and long symbols count for them.
fn set_labels(
    pda: &mut Pda,
    text: &str,
    (from, to): (State, State),
    labels: &str,
) -> Result<(), String> {
    let arrow = format!("\n{} -> {}: ", quote(pda.state_name(from)), quote(pda.state_name(to)));
    let labels = labels.lines().filter(|label| !label.trim().is_empty());
    let reading =
        read_with_lines(&labels.fold(text.to_owned(), |text, label| text + &arrow + label));
    let first_error = reading.report.diagnostics.first().map(|error| error.message.clone());
    let (extended, lines) = reading.value.ok_or(first_error.unwrap_or_default())?;
    pda.moves.retain(|transition| (transition.from, transition.to) != (from, to));
    for transition in lines
        .moves
        .iter()
        .filter(|(span, _)| span.start as usize >= text.len())
        .flat_map(|(_, moves)| moves)
    {
        let [_, read, pop, push] = extended.named(transition);
        let read = read.iter().map(|name| pda.intern_input(name)).collect();
        let [pop, push] = [pop, push]
            .map(|names| names.iter().map(|name| pda.intern_stack_symbol(name)).collect());
        pda.moves.push(Move { from, read, pop, to, push });
    }
    pda.dedup_moves();
    Ok(())
}

struct Rewriting<'a> {
    old: &'a Pda,
    new: &'a Pda,
    printer: Printer<'a>,
}

impl Rewriting<'_> {
    fn patch(
        &self,
        text: &str,
        lines: &Lines,
        new_name: impl Fn(&str) -> Option<String>,
    ) -> String {
        let mut patches: Vec<(Span, String)> = Vec::new();
        let mut written = BTreeSet::new();
        let mut by_name = std::collections::BTreeMap::new();
        by_name.extend(
            self.new.moves.iter().map(|transition| self.new.named(transition)).zip(0_usize..),
        );
        for (span, moves) in &lines.moves {
            let successor = |transition: &Move| {
                let mut named = self.old.named(transition);
                let states = [new_name(named[0][0])?, new_name(named[0][1])?];
                named[0] = states
                    .iter()
                    .map(|name| Some(self.new.state_name(self.new.find_state(name)?)))
                    .collect::<Option<_>>()?;
                by_name.get(&named).copied()
            };
            let kept: Vec<usize> = moves.iter().filter_map(successor).collect();
            if !moves.iter().all(|transition| by_name.contains_key(&self.old.named(transition))) {
                let printed: Vec<String> =
                    kept.iter().map(|&number| self.printer.line(&self.new.moves[number])).collect();
                patches.push((*span, printed.join("\n")));
            }
            written.extend(kept);
        }
        let at = |offset: u32| Span { start: offset, end: offset };
        let line_end = |span: Span| {
            span.end
                + text[span.end as usize..]
                    .find(['\r', '\n'])
                    .unwrap_or(text.len() - span.end as usize) as u32
        };
        let above_layout = lines
            .headers
            .iter()
            .filter(|(_, key)| *key != Key::Layout)
            .map(|(span, _)| line_end(*span))
            .max();
        let below_moves = lines
            .moves
            .iter()
            .map(|(span, _)| line_end(*span))
            .max()
            .max(above_layout)
            .unwrap_or(text.len() as u32);
        let mut appended = Vec::new();
        for key in HEADER_KEYS {
            let mut spans =
                lines.headers.iter().filter(|(_, own)| *own == key).map(|(span, _)| *span);
            let line = self.printer.header(key);
            if line == (Printer { pda: self.old, ..self.printer }).header(key) {
                continue;
            }
            match (spans.next(), line) {
                (Some(span), line) => patches.push((span, line.unwrap_or_default())),
                (None, Some(line)) if key == Key::Layout => {
                    appended.push((at(below_moves), format!("\n{line}")))
                }
                (None, Some(line)) => patches
                    .push(above_layout.map_or((at(0), format!("{line}\n")), |end| {
                        (at(end), format!("\n{line}"))
                    })),
                (None, None) => {}
            }
            patches.extend(spans.map(|span| (span, String::new())));
        }
        let added = (0..self.new.moves.len()).filter(|number| !written.contains(number));
        patches.extend(added.map(|number| {
            (at(below_moves), format!("\n{}", self.printer.line(&self.new.moves[number])))
        }));
        patches.extend(appended);
        apply(text, patches)
    }
}

/// A line that loses all its content goes too.
fn apply(text: &str, mut patches: Vec<(Span, String)>) -> String {
    patches.sort_by_key(|(span, _)| span.start);
    let mut out = String::new();
    let mut done = 0;
    for (span, replacement) in patches {
        out += text.get(done..span.start as usize).unwrap_or_default();
        done = done.max(span.end as usize);
        if replacement.is_empty() && (done == text.len() || text[done..].starts_with(['\r', '\n']))
        {
            out.truncate(
                out.strip_suffix("\r\n").or(out.strip_suffix('\n')).map_or(out.len(), str::len),
            );
        }
        out += &replacement;
    }
    out + &text[done..]
}
