//! `cflab link`: a link that opens a grammar, an automaton or a lesson in the page.

use crate::arguments::{Accept, LinkOptions};
use crate::failure::{Failure, Outcome};
use crate::{address, input, lesson};
use cflab_core::Device;
use cflab_core::link::Link;
use cflab_core::notation::{is_jflap, print_grammar};
use cflab_lessons::link::LessonLink;
use cflab_views::inputs::links::VIEW_LINKS;
use cflab_views::inputs::route::Route;
use cflab_views::inputs::texts::TextKey;
use std::io::Write;

pub fn run(options: &LinkOptions, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let file_text = input::load_text(&options.file)?;
    let asks_for_view = options.word.is_some() || options.view.is_some();
    let fragment = if !asks_for_view && lesson::is_lesson(&options.file, &file_text) {
        let lesson = lesson::read(&options.file, &file_text)?;
        LessonLink::of(&lesson.text).short_fragment()
    } else {
        VIEW_LINKS.short_fragment(&view_link(file_text, options, accept)?)
    };
    writeln!(out, "{}{fragment}", address::without_fragment(&options.base))?;
    Ok(())
}

/// The view of PDAs gets a machine and every other view a grammar, so the file may be converted.
fn view_link(
    file_text: String,
    options: &LinkOptions,
    accept: Option<Accept>,
) -> Result<Link, Failure> {
    let device = input::device_in(&options.file, &file_text, accept)?;
    let usual_route = if matches!(device, Device::Pda(_)) { Route::Pda } else { Route::Cyk };
    let route = options.view.as_deref().and_then(Route::from_key).unwrap_or(usual_route);
    let text = match (&device, route) {
        (Device::Grammar(_), Route::Pda) => Device::Pda(device.to_pda()?).print(),
        (Device::Pda(_), _) if route != Route::Pda => print_grammar(&device.to_grammar()?),
        // The user's own text is kept, unless it is XML or lacks what `--accept` says.
        _ if is_jflap(&file_text) || accept.is_some() => device.print(),
        _ => file_text,
    };
    let text_key = if route == Route::Pda { TextKey::Machine } else { TextKey::Grammar };

    let mut link = Link::new(route.key());
    link.set(text_key.key(), text.trim_end_matches(['\r', '\n']));
    link.set(TextKey::Word.key(), options.word.as_deref().unwrap_or(""));
    Ok(link)
}
