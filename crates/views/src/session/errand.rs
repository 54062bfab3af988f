//! Runs the errand of an action: the part that reads or makes a grammar or machine, and so may be
//! slow. In the page, this is the job of the worker thread.

use crate::cache::Cache;
use crate::inputs::action::{Action, Change, Errand};
use crate::inputs::route::Route;
use crate::inputs::settings::{FirstOperand, SeedFormat, Setting};
use crate::inputs::texts::TextKey;
use crate::session::error::ActionError;
use crate::session::place::Place;
use crate::session::submission::Submission;
use crate::views::pumping;
use cflab_core::Device;
use cflab_core::notation::{
    Edit, Report, TextKind, decode, edit_pda, is_jflap, read_device, with_directive,
};
use cflab_core::practice::{Exercise, ExerciseKind};

/// A notice has room for this many of a reader's messages.
const MOST_MESSAGES: usize = 4;
const FILE_OPENED: &str = "Opened the file.";

/// The same action with plain changes in place of its errand, or why it cannot be done.
pub fn run(mut action: Action, place: &Place, cache: &Cache) -> Result<Action, ActionError> {
    let Some(errand) = action.errand.take() else { return Ok(action) };
    match errand {
        Errand::EditMachine(edit) => edit_machine(action, &edit, place),
        Errand::Directive { key, name, value } => {
            let text = with_directive(place.texts.text(key), &name, Some(&value));
            Ok(Action { is_edit: true, ..action.with_text(key, text) })
        }
        Errand::OpenFile(bytes) => {
            let file = decode(&bytes)
                .map_err(|error| ActionError::UnreadableFile { reason: error.to_string() })?;
            open_file(&file, place)
        }
        Errand::OpenTyped { key, before } => Ok(open_typed(key, before, place).unwrap_or(action)),
        Errand::Renumber => {
            let cx = place.context(None, cache);
            Ok(place.view().step_from_old_link(&cx, place.settings.step))
        }
        Errand::Check { question, answer, goes_on } => {
            Submission { question, answer, goes_on }.check(place, cache)
        }
        Errand::DrawExercise(seed, format) => {
            draw_exercise(action, exercise_kind(format, place), seed)
        }
    }
}

fn edit_machine(action: Action, edit: &Edit, place: &Place) -> Result<Action, ActionError> {
    let text = edit_pda(place.texts.text(TextKey::Machine), edit)
        .map_err(|reason| ActionError::BadEdit { reason })?;
    let action = Action { is_edit: true, ..action.with_text(TextKey::Machine, text.trim_end()) };
    Ok(as_last_edit(action, TextKey::Machine, place))
}

/// Adds to the action that the text under `key` becomes the first operand, so that Compare and the
/// constructions open on the text that was edited last. Within those two views the user chooses the
/// operand, and nothing is added.
pub(crate) fn as_last_edit(action: Action, key: TextKey, place: &Place) -> Action {
    let user_chooses = matches!(place.route(), Route::Compare | Route::Constructions);
    match FirstOperand::of_text(key) {
        Some(operand) if !user_chooses => action.with(Setting::First(operand)),
        _ => action,
    }
}

/// The kind of random exercise that a seed stands for. In the older format, `ByView`, that depends
/// on the view alone, and not on what the view is set to show.
fn exercise_kind(format: SeedFormat, place: &Place) -> ExerciseKind {
    match format {
        SeedFormat::ByTask => place.view().exercise_kind(),
        SeedFormat::ByView => match place.route() {
            Route::NormalForms => ExerciseKind::NormalForm,
            Route::Pda => ExerciseKind::Pda,
            _ => ExerciseKind::Cyk,
        },
    }
}

/// Generates the random exercise with this seed, and adds its texts to the action.
fn draw_exercise(action: Action, kind: ExerciseKind, seed: u32) -> Result<Action, ActionError> {
    let exercise = Exercise::draw(kind, seed).ok_or(ActionError::NoExercise { seed })?;
    if kind == ExerciseKind::Proof {
        let action = action.with_text(TextKey::Language, exercise.text);
        return Ok(action.with_text(TextKey::Pumped, "").with_text(TextKey::Within, ""));
    }
    let key = if kind.has_machine() { TextKey::Machine } else { TextKey::Grammar };
    Ok(action.with_text(key, exercise.text).with_text(TextKey::Word, exercise.word))
}

/// For a JFLAP file that was pasted into the editor of `key`: puts the editor's earlier text
/// `before` back, and opens the XML like a file. `None` if it is no valid JFLAP file. It may be
/// half typed, so it then stays in the editor, which marks the errors.
fn open_typed(key: TextKey, before: String, place: &Place) -> Option<Action> {
    let text = place.texts.text(key);
    if !is_jflap(text) {
        return None;
    }
    let mut opening = open_file(text, place).ok()?;
    opening.changes.insert(0, Change::Text(key, before));
    Some(opening)
}

/// A text file is kept as it is written, errors and all, for the editor to mark. A JFLAP file
/// becomes text.
fn open_file(file: &str, place: &Place) -> Result<Action, ActionError> {
    match TextKind::of(file) {
        TextKind::Jflap | TextKind::Foreign(_) => convert_file(file, place),
        kind => Ok(into_editor(file, kind, place).announced(FILE_OPENED)),
    }
}

/// Puts the grammar or machine of a file into an editor, in the page's notation.
fn convert_file(file: &str, place: &Place) -> Result<Action, ActionError> {
    let reading = read_device(file);
    let mut messages = first_messages(&reading.report);
    let Some(device) = reading.value else {
        return Err(ActionError::UnreadableFile { reason: messages.join(" ") });
    };
    let kind = match device {
        Device::Pda(_) => TextKind::Pda,
        Device::Grammar(_) => TextKind::Grammar,
    };
    let action = into_editor(&device.print(), kind, place);
    let is_notice_lasting = !messages.is_empty();
    messages.insert(0, FILE_OPENED.to_owned());
    Ok(Action { is_notice_lasting, ..action.announced(messages.join(" ")) })
}

/// As many as a notice has room for, and then how many are left out.
fn first_messages(report: &Report) -> Vec<String> {
    let diagnostics = &report.diagnostics;
    let shown = diagnostics.iter().take(MOST_MESSAGES);
    let mut messages: Vec<String> = shown.map(|diagnostic| diagnostic.message.clone()).collect();
    if diagnostics.len() > MOST_MESSAGES {
        messages.push(format!("And {} more.", diagnostics.len() - MOST_MESSAGES));
    }
    messages
}

/// Puts a text into the editor for its kind. If the open view has none, it goes to one that has.
pub fn into_editor(text: &str, kind: TextKind, place: &Place) -> Action {
    let key = match kind {
        TextKind::Pda => TextKey::Machine,
        TextKind::Set => TextKey::Language,
        _ => TextKey::Grammar,
    };
    let action = if place.has_editor(key) { Action::restart() } else { go_to_editor(kind) };
    as_last_edit(action.with_text(key, text.trim_end()), key, place)
}

fn go_to_editor(kind: TextKind) -> Action {
    match kind {
        TextKind::Pda => Action::go(Route::Pda),
        TextKind::Set => Action::go(Route::Pumping).with(pumping::Set::Show(pumping::Show::Proof)),
        _ => Action::go(Route::Grammar),
    }
}
