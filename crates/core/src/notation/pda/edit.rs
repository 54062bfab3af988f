//! Edits made in the diagram, carried over to the text. Lines that an edit does not touch stay as
//! they were typed.

use super::build::FARTHEST_COORDINATE;
use super::patch::Rewriting;
use super::print::{Manner, print_pda, reads_back};
use super::read::read_with_lines;
use crate::notation::diagnostic::{Report, Role, cited};
use crate::notation::quoting::quote;
use crate::pda::{Acceptance, Move, Pda, StackSymbol, State};

/// A change to a machine. States are given by name.
#[doc(hidden)]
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

/// Why an edit cannot be made.
#[derive(Debug, thiserror::Error)]
enum EditError {
    #[error("There is no state yet.")]
    NoStateYet,
    #[error("The text has an error. Mend that first.")]
    FaultyText,
    #[error("There is no state {}.", cited(.name))]
    UnknownState { name: String },
    #[error("A state needs a name.")]
    BlankName,
    #[error("There is a state {} already.", cited(.name))]
    NameTaken { name: String },
    /// It holds the reader's first message about them.
    #[error("{message}")]
    FaultyLabels { message: String },
}

/// The text after the edit, or why it cannot be made.
#[doc(hidden)]
pub fn edit_pda(text: &str, edit: &Edit) -> Result<String, String> {
    edited_text(text, edit).map_err(|error| error.to_string())
}

/// Rewrites only the lines that change. If the result does not read back as the edited machine, all
/// is printed anew.
fn edited_text(text: &str, edit: &Edit) -> Result<String, EditError> {
    // The first state that is put on an empty diagram becomes the start.
    if let Edit::Place(places) = edit
        && text.trim().is_empty()
    {
        let (start, _) = places.first().ok_or(EditError::NoStateYet)?;
        return edited_text(&print_pda(&Pda::new(start)), edit);
    }
    let reading = read_with_lines(text);
    let (old, lines) = reading.value.ok_or(EditError::FaultyText)?;
    let new_name = |state: &str| name_after(edit, state);
    let Some(mut new) = old.renamed(new_name, str::to_owned, str::to_owned) else {
        // The last state was deleted.
        return Ok(comments(text, &reading.report));
    };
    apply(edit, &old, &mut new, text)?;

    let manner = Manner::fitting(reading.report.symbols);
    let rewriting =
        Rewriting { text, lines: &lines, old: &old, new: &new, new_name: &new_name, manner };
    let patched = rewriting.patched_text();
    if reads_back(&patched, &new) {
        Ok(patched)
    } else {
        Ok(comments(text, &reading.report) + &print_pda(&new))
    }
}

/// What a state is called after the edit, or `None` if it is deleted.
fn name_after(edit: &Edit, old_name: &str) -> Option<String> {
    match edit {
        Edit::Rename { state, name } if state == old_name => Some(name.trim().to_owned()),
        Edit::Delete(state) if state == old_name => None,
        _ => Some(old_name.to_owned()),
    }
}

/// Makes the edit in `new`, a copy of `old`. A renaming or deletion was done in making that copy,
/// so a renaming is only checked here. For any other edit, both number their states alike.
fn apply(edit: &Edit, old: &Pda, new: &mut Pda, text: &str) -> Result<(), EditError> {
    let find = |name: &str| {
        old.find_state(name).ok_or_else(|| EditError::UnknownState { name: name.to_owned() })
    };
    match edit {
        Edit::Place(places) => {
            let clamped = |value: i32| value.clamp(-FARTHEST_COORDINATE, FARTHEST_COORDINATE);
            for (name, (x, y)) in places {
                let state = new.intern_state(name);
                new.place(state, (clamped(*x), clamped(*y)));
            }
        }
        Edit::ForgetPositions => new.positions.clear(),
        Edit::Rename { name, .. } => {
            let name = name.trim().to_owned();
            if name.is_empty() {
                return Err(EditError::BlankName);
            }
            let has_merged_states = new.state_count() < old.state_count();
            if has_merged_states {
                return Err(EditError::NameTaken { name });
            }
        }
        Edit::Delete(_) => {}
        Edit::SetStart(name) => new.header.start = find(name)?,
        Edit::SetAccepting(name, is_accepting) => {
            let state = find(name)?;
            if *is_accepting {
                new.header.accepting.insert(state);
            } else {
                new.header.accepting.remove(&state);
            }
        }
        Edit::SetAcceptance(acceptance) => new.header.acceptance = *acceptance,
        Edit::SetLabels { from, to, labels } => {
            set_labels(new, find(from)?, find(to)?, labels, text)?
        }
    }
    Ok(())
}

/// The comments and other skipped stretches of a text, each as a `#` line. They are kept when all
/// else is printed anew.
fn comments(text: &str, report: &Report) -> String {
    let mut comments = String::new();
    for span in report.spans_with(Role::Comment) {
        // The old comment mark goes. So does a leading `,` or `)`: before one of these, the new `#`
        // would be read as a symbol of a move, as in `δ(q, #, Z)`.
        let remark = text[span.range()].trim_start_matches(['#', '/', ' ', ',', ')']);
        comments += &format!("# {remark}\n");
    }
    comments
}

/// Replaces the moves from `from` to `to` by those of the labels. The labels are read as further
/// lines below the text, so that its directives and long symbols count for them.
fn set_labels(
    pda: &mut Pda,
    from: State,
    to: State,
    labels: &str,
    text: &str,
) -> Result<(), EditError> {
    let arrow = format!("\n{} -> {}: ", quote(pda.state_name(from)), quote(pda.state_name(to)));
    let mut extended_text = text.to_owned();
    for label in labels.lines().filter(|label| !label.trim().is_empty()) {
        extended_text += &arrow;
        extended_text += label;
    }
    let reading = read_with_lines(&extended_text);
    let Some((extended, lines)) = reading.value else {
        let first_error = reading.report.diagnostics.into_iter().next();
        let message = first_error.map(|error| error.message).unwrap_or_default();
        return Err(EditError::FaultyLabels { message });
    };
    pda.moves.retain(|transition| transition.from != from || transition.to != to);
    let added_lines = lines.moves.iter().filter(|line| line.span.start as usize >= text.len());
    for added in added_lines.flat_map(|line| &line.moves) {
        let input_names = extended.input_names(&added.read);
        let read = input_names.into_iter().map(|name| pda.intern_input(name)).collect();
        let pop = intern_stack_symbols(pda, extended.stack_names(&added.pop));
        let push = intern_stack_symbols(pda, extended.stack_names(&added.push));
        pda.moves.push(Move { from, read, pop, to, push });
    }
    pda.dedup_moves();
    Ok(())
}

fn intern_stack_symbols(pda: &mut Pda, names: Vec<&str>) -> Vec<StackSymbol> {
    names.into_iter().map(|name| pda.intern_stack_symbol(name)).collect()
}
