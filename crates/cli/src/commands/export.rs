//! `cflab export`: the file that the page's Export gives for a link.

use crate::arguments::{Accept, ExportFormat, ExportOptions};
use crate::failure::{Failure, Outcome};
use crate::{address, lesson, progress};
use cflab_lessons::{Lesson, paper};
use cflab_views::cache::Cache;
use cflab_views::export::{self, Export, File, Format, fonts};
use std::io::Write;

pub fn run(options: &ExportOptions, accept: Option<Accept>, out: &mut dyn Write) -> Outcome {
    let cache = Cache::default();
    let format = match options.format {
        ExportFormat::Svg => Format::Svg,
        ExportFormat::Latex => Format::Latex,
        ExportFormat::Beamer => Format::Beamer,
        ExportFormat::Worksheet => Format::Worksheet,
        ExportFormat::Solution => Format::Solution,
    };
    let file = if let Some(lesson) = lesson::of_address(&options.link)? {
        lesson_file(&lesson, format, &cache)?
    } else {
        let place = address::open(&options.link, accept, &cache)?;
        export::file(&place, &cache, Export { format, is_whole_trace: options.all })?
    };
    for note in &file.notes {
        progress::warn(&format!("warning: {note}"));
    }
    let content = if format.has_fonts() {
        fonts::embed(&file.content, &fonts::bundled())
    } else {
        file.content
    };
    out.write_all(content.as_bytes())?;
    Ok(())
}

fn lesson_file(lesson: &Lesson, format: Format, cache: &Cache) -> Result<File, Failure> {
    let has_solutions = match format {
        Format::Worksheet => false,
        Format::Solution => true,
        _ => return Err("A lesson is exported as a worksheet or a solution.".into()),
    };
    Ok(paper::file(lesson, has_solutions, cache))
}
