//! `cflab mark`: marks hand-ins against a sheet.

use crate::arguments::MarkOptions;
use crate::failure::Outcome;
use crate::{address, input, lesson, progress};
use cflab_lessons::hand_ins::{FileError, Submission, text_of};
use cflab_lessons::marks::marker::Marker;
use cflab_lessons::marks::report::{Heading, Report, Row};
use cflab_problems::Points;
use cflab_views::export::spreadsheet;
use serde_json::{Value, json};
use std::io::Write;
use std::path::{Path, PathBuf};

const MISTAKE_COLUMNS: [&str; 6] = ["count", "problem", "question", "answer", "message", "link"];

/// A hand-in that is broken or for another sheet gets its line. The command fails only if none
/// could be marked.
pub fn run(options: &MarkOptions, out: &mut dyn Write) -> Outcome {
    let sheet = lesson::load(&options.sheet)?;
    // The sheet may be given as a long link, so its name is cut.
    let mut marker =
        Marker::new(&sheet).map_err(|error| format!("{:.80}: {error}", options.sheet))?;
    let sources = sources(&options.hand_in);
    let prints_rows = !options.mistakes && !options.totals && !options.csv;
    for (done, source) in sources.iter().enumerate() {
        progress::count(done, sources.len(), "files");
        let rows_before = marker.rows().len();
        marker.add(&source.load());
        // Each mark is printed as soon as it is made, unless it is part of a table.
        if prints_rows {
            for row in &marker.rows()[rows_before..] {
                let write_row = if options.json { write_row_as_json } else { write_row_as_text };
                write_row(marker.problems(), row, out)?;
            }
            out.flush()?;
        }
    }
    let report = marker.report();
    for row in &report.rows {
        for remark in report.remarks(row) {
            progress::warn(&format!("{}: warning: {remark}", row.file));
        }
    }
    write_tables(&report, options, out)?;
    if report.rows.iter().all(|row| row.cells.is_err()) {
        return Err("No hand-in could be marked.".into());
    }
    Ok(())
}

/// Where a hand-in comes from.
enum Source<'a> {
    /// A link, and its number among the arguments.
    Link(&'a str, usize),
    File(PathBuf),
}

impl Source<'_> {
    fn load(&self) -> Submission {
        match self {
            Source::Link(link, number) => {
                Submission::new(&format!("link {number}"), &Ok((*link).to_owned()))
            }
            Source::File(path) => load_submission(&path.to_string_lossy()),
        }
    }
}

fn sources(arguments: &[String]) -> Vec<Source<'_>> {
    let mut sources = Vec::new();
    for (number, argument) in (1..).zip(arguments) {
        if argument.contains("#/lesson?") {
            sources.push(Source::Link(argument, number));
        } else {
            add_path(&mut sources, Path::new(argument));
        }
    }
    sources
}

/// Adds a file, or all files below a folder: a course site often gives a folder for each student.
fn add_path(sources: &mut Vec<Source>, path: &Path) {
    let Ok(entries) = path.read_dir() else {
        sources.push(Source::File(path.to_owned()));
        return;
    };
    let mut children: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    children.sort();
    for child in children {
        // A link to a folder could lead in a circle.
        let is_linked_folder = child.is_symlink() && child.is_dir();
        if !is_linked_folder {
            add_path(sources, &child);
        }
    }
}

fn load_submission(path: &str) -> Submission {
    let text = match input::load_bytes(path) {
        Ok(bytes) => text_of(Ok(&bytes)),
        Err(error) => Err(FileError::Unreadable { reason: error.to_string() }),
    };
    Submission::new(path, &text)
}

/// Writes the table that the options ask for, if any.
fn write_tables(report: &Report, options: &MarkOptions, out: &mut dyn Write) -> Outcome {
    if options.mistakes {
        write_mistakes(report, options, out)?;
    } else if options.totals {
        out.write_all(report.totals_csv().as_bytes())?;
    } else if options.csv {
        out.write_all(report.marks_csv().as_bytes())?;
    }
    Ok(())
}

/// A line for each problem, or one that says why the hand-in is not marked.
fn write_row_as_text(problems: &[Heading], row: &Row, out: &mut dyn Write) -> Outcome {
    let Row { file, student, cells, .. } = row;
    match cells {
        Ok(cells) => {
            for (index, (problem, cell)) in problems.iter().zip(cells).enumerate() {
                let number = index + 1;
                let score = format!("{} of {}", cell.points, problem.points);
                let message = one_line(&cell.message);
                let standing =
                    cell.standing().map(|words| format!(" ({words})")).unwrap_or_default();
                writeln!(out, "{file}: {student}, problem {number}: {score}. {message}{standing}")?;
            }
        }
        Err(error) => writeln!(out, "{file}: error {}", one_line(&error.to_string()))?,
    }
    Ok(())
}

/// The lines of [`write_row_as_text`], each as an object.
fn write_row_as_json(problems: &[Heading], row: &Row, out: &mut dyn Write) -> Outcome {
    let Row { file, student, cells, .. } = row;
    match cells {
        Ok(cells) => {
            for (index, (problem, cell)) in problems.iter().zip(cells).enumerate() {
                let object = json!({
                    "file": file,
                    "student": student,
                    "problem": index + 1,
                    "title": problem.title,
                    "points": json_number(cell.points),
                    "out_of": json_number(problem.points),
                    "questions": cell.tally.questions,
                    "right": cell.tally.right,
                    "first_tries": cell.tally.first_tries,
                    "message": cell.message,
                    "standing": cell.assurance.key(),
                    "checked_to": cell.assurance.reach(),
                    "read_with_guess": cell.is_read_with_guess,
                    "needs_attention": cell.needs_attention,
                });
                writeln!(out, "{object}")?;
            }
        }
        Err(error) => {
            let object = json!({ "file": file, "student": student, "error": error.to_string() });
            writeln!(out, "{object}")?;
        }
    }
    Ok(())
}

fn write_mistakes(report: &Report, options: &MarkOptions, out: &mut dyn Write) -> Outcome {
    let base = address::without_fragment(options.base.as_deref().unwrap_or_default());
    let mut csv_table = vec![MISTAKE_COLUMNS.map(str::to_owned).to_vec()];
    for mistake in &report.mistakes {
        let count = mistake.count;
        let problem = mistake.problem + 1;
        let question = mistake.question + 1;
        let message = mistake.reason.to_string();
        let link = format!("{base}{}", mistake.fragment);
        if options.csv {
            csv_table.push(vec![
                count.to_string(),
                problem.to_string(),
                question.to_string(),
                mistake.answer.clone(),
                message,
                link,
            ]);
        } else if options.json {
            let object = json!({
                "count": count,
                "problem": problem,
                "question": question,
                "answer": mistake.answer,
                "message": message,
                "link": link,
            });
            writeln!(out, "{object}")?;
        } else {
            let message = one_line(&message);
            writeln!(out, "{count}× problem {problem}, question {question}: {message} {link}")?;
        }
    }
    if options.csv {
        out.write_all(spreadsheet::csv(&csv_table).as_bytes())?;
    }
    Ok(())
}

/// By way of their text, whole points come out as `3` and not as `3.0`.
fn json_number(points: Points) -> Value {
    points.to_string().parse().unwrap_or_default()
}

/// A student's text must not move the terminal's cursor.
fn one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
}
