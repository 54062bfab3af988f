//! Runs the part of an action that reads or makes a grammar or machine. In the page, this is the
//! worker's job.

use crate::cache::Cache;
use crate::frame::Frame;
use crate::frame::marks::Credit;
use crate::inputs::action::{Action, Change, Errand};
use crate::inputs::route::Route;
use crate::inputs::settings::{FirstOperand, SeedFormat, Setting, Step};
use crate::inputs::texts::TextKey;
use crate::session::error::ActionError;
use crate::session::place::Place;
use crate::views::common::practice;
use crate::views::pumping;
use cflab_core::Device;
use cflab_core::notation::{TextKind, decode, edit_pda, is_jflap, read_device, with_directive};
use cflab_core::practice::{Exercise, ExerciseKind};

/// A notice has room for this many of a reader's messages.
const MOST_MESSAGES: usize = 4;

/// The same action with plain changes in place of its errand, or why it cannot be done.
pub fn run(mut action: Action, place: &Place, cache: &Cache) -> Result<Action, ActionError> {
    let Some(errand) = action.errand.take() else { return Ok(action) };
    match errand {
        Errand::EditMachine(edit) => {
            let text = edit_pda(place.texts.text(TextKey::Machine), &edit)
                .map_err(|reason| ActionError::BadEdit { reason })?;
            let action =
                Action { is_edit: true, ..action.with_text(TextKey::Machine, text.trim_end()) };
            Ok(as_last_edit(action, TextKey::Machine, place))
        }
        Errand::Directive { key, name, value } => {
            let text = with_directive(place.texts.text(key), &name, Some(&value));
            Ok(Action { is_edit: true, ..action.with_text(key, text) })
        }
        Errand::OpenFile(bytes) => open(
            &decode(&bytes)
                .map_err(|error| ActionError::UnreadableFile { reason: error.to_string() })?,
            place,
        ),
        Errand::OpenTyped { key, before } => {
            let text = place.texts.text(key);
            // XML that is not sound may be half typed. It stays in its editor, which marks the
            // errors.
            if is_jflap(text)
                && let Ok(mut opening) = open(text, place)
            {
                opening.changes.insert(0, Change::Text(key, before));
                return Ok(opening);
            }
            Ok(action)
        }
        Errand::Renumber => {
            Ok(place.view().released_step(&place.context(None, cache), place.settings.step))
        }
        Errand::Check { question, answer, goes_on } => {
            check(question, answer, goes_on, place, cache)
        }
        Errand::DrawExercise(seed, format) => {
            let kind = match (format, place.route()) {
                (SeedFormat::ByTask, _) => place.view().exercise_kind(),
                (SeedFormat::ByView, Route::NormalForms) => ExerciseKind::NormalForm,
                (SeedFormat::ByView, Route::Pda) => ExerciseKind::Pda,
                (SeedFormat::ByView, _) => ExerciseKind::Cyk,
            };
            let exercise = Exercise::draw(kind, seed).ok_or(ActionError::NoExercise { seed })?;
            if kind == ExerciseKind::Proof {
                let action = action.with_text(TextKey::Language, exercise.text);
                return Ok(action.with_text(TextKey::Pumped, "").with_text(TextKey::Within, ""));
            }
            let key = if kind.has_machine() { TextKey::Machine } else { TextKey::Grammar };
            Ok(action.with_text(key, exercise.text).with_text(TextKey::Word, exercise.word))
        }
    }
}

fn check(
    question: usize,
    answer: String,
    goes_on: bool,
    place: &Place,
    cache: &Cache,
) -> Result<Action, ActionError> {
    let mut answered = place.clone();
    answered.settings.answers.set(question, &answer);
    answered.settings.step = Step::At(question as u64);
    let entered = Action::step(question)
        .with(Change::Answer(question, answer))
        .with(Change::Unsent(question.to_string(), None));
    let is_right = answered.frame(None, cache).ok().and_then(|frame| frame.is_answer_right);
    let has_points = |frame: Frame| {
        frame.marks.get(question).is_some_and(|marked| marked.credit == Credit::Right)
    };
    if place.settings.is_on_sheet
        && is_right != Some(true)
        && place.frame(None, cache).is_ok_and(has_points)
    {
        return Err(ActionError::EarlierAnswerCounts);
    }
    Ok(match is_right {
        Some(true) if goes_on => entered.at_step(question + 1).with(Setting::Hints(0)),
        Some(false)
            if place.settings.is_on_sheet && place.settings.slips.get(question).is_none() =>
        {
            let mut slips = place.settings.slips.clone();
            slips.set(question, answered.settings.answers.get(question).unwrap_or_default());
            entered.with(practice::miss(&place.settings, question)).with(Setting::Slips(slips))
        }
        Some(false) => entered.with(practice::miss(&place.settings, question)),
        _ => entered,
    })
}

/// Compare and the constructions open on the text that was edited last. Within them, the user
/// chooses.
pub(crate) fn as_last_edit(action: Action, key: TextKey, place: &Place) -> Action {
    match FirstOperand::of_text(key) {
        Some(operand) if !matches!(place.route(), Route::Compare | Route::Constructions) => {
            action.with(Setting::First(operand))
        }
        _ => action,
    }
}

/// A text file is kept as it is written, errors and all, for the editor to mark. A JFLAP file
/// becomes text.
fn open(file: &str, place: &Place) -> Result<Action, ActionError> {
    let kind = TextKind::of(file);
    if !matches!(kind, TextKind::Jflap | TextKind::Foreign(_)) {
        return Ok(into_editor(file, kind, place).announced("Opened the file."));
    }
    let reading = read_device(file);
    let diagnostics = &reading.report.diagnostics;
    let mut messages: Vec<String> =
        diagnostics.iter().take(MOST_MESSAGES).map(|found| found.message.clone()).collect();
    if diagnostics.len() > MOST_MESSAGES {
        messages.push(format!("And {} more.", diagnostics.len() - MOST_MESSAGES));
    }
    let device =
        reading.value.ok_or_else(|| ActionError::UnreadableFile { reason: messages.join(" ") })?;
    let kind = if matches!(device, Device::Pda(_)) { TextKind::Pda } else { TextKind::Grammar };
    let action = into_editor(&device.print(), kind, place);
    let is_notice_lasting = !messages.is_empty();
    messages.insert(0, "Opened the file.".to_owned());
    Ok(Action { is_notice_lasting, ..action.announced(messages.join(" ")) })
}

/// Stays in the view if that has an editor for the text.
pub fn into_editor(text: &str, kind: TextKind, place: &Place) -> Action {
    let (key, elsewhere) = match kind {
        TextKind::Pda => (TextKey::Machine, Action::go(Route::Pda)),
        TextKind::Set => (
            TextKey::Language,
            Action::go(Route::Pumping).with(pumping::Set::Show(pumping::Show::Proof)),
        ),
        _ => (TextKey::Grammar, Action::go(Route::Grammar)),
    };
    let action = if place.shows(key) { Action::restart() } else { elsewhere };
    as_last_edit(action.with_text(key, text.trim_end()), key, place)
}
