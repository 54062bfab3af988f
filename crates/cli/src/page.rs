//! The commands that make a link to the page, or show what the page makes of one.

use crate::arguments::{Accept, ExportFormat, ExportOptions, LinkOptions};
use crate::failure::{Failure, Outcome};
use crate::input;
use crate::lesson;
use crate::progress;
use cflab_core::Device;
use cflab_core::link::Link;
use cflab_core::notation::{is_jflap, print_grammar, read_pda};
use cflab_lessons::link::LessonLink;
use cflab_lessons::{Lesson, paper};
use cflab_views::cache::Cache;
use cflab_views::export::transcript::Transcript;
use cflab_views::export::{self, Export, Format, fonts};
use cflab_views::frame::typeset::plain_line;
use cflab_views::inputs::links::VIEW_LINKS;
use cflab_views::inputs::route::Route;
use cflab_views::inputs::settings::Step;
use cflab_views::inputs::texts::TextKey;
use cflab_views::session::place::Place;
use cflab_views::session::reading_note::Reader;
use cflab_views::session::state::State;
use std::io::Write;

pub fn link(options: &LinkOptions, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let written = input::text(&options.file)?;
    let base = options.base.split('#').next().unwrap_or_default();
    if options.word.is_none()
        && options.view.is_none()
        && lesson::is_lesson(&options.file, &written)
    {
        let link = LessonLink::of(&lesson::read(&options.file, &written)?.text);
        return Ok(writeln!(out, "{base}{}", link.short_fragment())?);
    }
    let device = input::device(&options.file, &written, accept)?;
    let usual = if matches!(device, Device::Pda(_)) { Route::Pda } else { Route::Cyk };
    let route = options.view.as_deref().and_then(Route::from_key).unwrap_or(usual);
    let own_text = if is_jflap(&written) || accept.is_some() { device.print() } else { written };
    let (key, text) = match (&device, route) {
        (Device::Pda(_), Route::Pda) => (TextKey::Machine, own_text),
        (Device::Pda(_), _) => (TextKey::Grammar, print_grammar(&device.to_grammar()?)),
        (Device::Grammar(_), Route::Pda) => {
            (TextKey::Machine, Device::Pda(device.to_pda()?).print())
        }
        (Device::Grammar(_), _) => (TextKey::Grammar, own_text),
    };
    let mut link = Link::new(route.key());
    link.set(key.key(), text.trim_end_matches(['\r', '\n']));
    link.set(TextKey::Word.key(), options.word.as_deref().unwrap_or(""));
    Ok(writeln!(out, "{base}{}", VIEW_LINKS.short_fragment(&link))?)
}

/// The place that the page opens for `address`. Doubts about its texts go to standard error.
fn open(address: &str, accept: Option<Accept>, cache: &Cache) -> Result<Place, Failure> {
    let address = address.trim();
    let fragment = match address.split_once('#') {
        Some((_, fragment)) => fragment,
        None if address.contains("://") => {
            return Err("This address has no part from # on, so it names no view.".into());
        }
        None => address,
    };
    let (place, unknown_values) = Place::read(&VIEW_LINKS.parse(fragment)?);
    // The page can point one out beside the default. A script would take the default's output for
    // what it asked.
    if !unknown_values.is_empty() {
        return Err(unknown_values
            .iter()
            .map(ToString::to_string)
            .collect::<Vec<_>>()
            .join("\n")
            .into());
    }
    let mut place = State::open_now(place)?.place().clone();
    if accept.is_some()
        && let Some(pda) = read_pda(place.texts.text(TextKey::Machine)).value
    {
        place
            .texts
            .set(TextKey::Machine, input::accepting(Device::Pda(pda), accept).print().trim_end());
    }
    for reading_note in Reader::default().new_notes(&place, cache) {
        // If an error matters, it is the frame's problem too.
        input::warn(reading_note.key.key(), &reading_note.report);
    }
    Ok(place)
}

/// The steps that its scenes go through.
fn narrate_lesson(lesson: &Lesson, cache: &Cache, out: &mut dyn Write) -> Outcome {
    for scene in &lesson.scenes {
        let mut place = State::open_now(scene.place.clone())?.place().clone();
        let last_step = place.settled_frame(cache)?.last_step();
        for step in scene.steps(place.settings.step).within(last_step) {
            place.settings.step = Step::At(step);
            writeln!(
                out,
                "{}",
                plain_line(&place.settled_frame(cache)?.sentence, place.settings.writes_lambda())
            )?;
        }
    }
    Ok(())
}

pub fn narrate(address: &str, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let cache = Cache::default();
    if let Some(lesson) = lesson::of_address(address)? {
        return narrate_lesson(&lesson, &cache, out);
    }
    let place = open(address, accept, &cache)?;
    for sentence in Transcript::new(&place, &cache)?.sentences() {
        writeln!(out, "{}", sentence?)?;
    }
    Ok(())
}

pub fn export(options: &ExportOptions, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let cache = Cache::default();
    let format = match options.format {
        ExportFormat::Svg => Format::Svg,
        ExportFormat::Latex => Format::Latex,
        ExportFormat::Beamer => Format::Beamer,
        ExportFormat::Worksheet => Format::Worksheet,
        ExportFormat::Solution => Format::Solution,
    };
    let file = match (lesson::of_address(&options.link)?, format) {
        (Some(lesson), Format::Worksheet | Format::Solution) => {
            paper::file(&lesson, format == Format::Solution, &cache)
        }
        (Some(_), _) => return Err("A lesson is exported as a worksheet or a solution.".into()),
        (None, _) => export::file(
            &open(&options.link, accept, &cache)?,
            &cache,
            Export { format, is_whole_trace: options.all },
        )?,
    };
    for note in &file.notes {
        progress::warn(&format!("warning: {note}"));
    }
    let content = if format.has_fonts() {
        fonts::embed(&file.content, &fonts::bundled())
    } else {
        file.content
    };
    Ok(out.write_all(content.as_bytes())?)
}
