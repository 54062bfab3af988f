//! `cflab mark`: marks hand-ins against a sheet.

use crate::arguments::MarkOptions;
use crate::failure::Outcome;
use crate::{input, lesson, progress};
use cflab_lessons::hand_ins::{FileError, Submission, text_of};
use cflab_lessons::marks::marker::Marker;
use cflab_lessons::marks::report::{Report, Row};
use cflab_views::export::spreadsheet;
use cflab_views::frame::marks::Points;
use serde_json::{Value, json};
use std::io::Write;
use std::path::{Path, PathBuf};

/// A hand-in that is broken or for another sheet gets its line. The input is unusable only if none
/// could be marked.
pub fn mark(options: &MarkOptions, out: &mut dyn Write) -> Outcome {
    let sheet = lesson::load(&options.sheet)?;
    let mut marker =
        Marker::new(&sheet).map_err(|reason| format!("{:.80}: {reason}", options.sheet))?;
    for (done, source) in options.hand_in.iter().enumerate() {
        progress::count(done, options.hand_in.len(), "files");
        if source.contains("#/lesson?") {
            marker.add(&Submission::new(&format!("link {}", done + 1), &Ok(source.clone())));
        } else {
            add_path(&mut marker, Path::new(source));
        }
    }
    let report = marker.finish();
    for row in &report.rows {
        report
            .remarks(row)
            .iter()
            .for_each(|remark| progress::warn(&format!("{}: warning: {remark}", row.file)));
    }
    if options.mistakes {
        write_mistakes(&report, options, out)?;
    } else if options.totals {
        out.write_all(report.totals_csv().as_bytes())?;
    } else if options.csv {
        out.write_all(report.marks_csv().as_bytes())?;
    } else {
        report.rows.iter().try_for_each(|row| write_row(&report, row, options.json, out))?;
    }
    if report.rows.iter().any(|row| row.cells.is_ok()) {
        Ok(())
    } else {
        Err("No hand-in could be marked.".into())
    }
}

/// A course site often gives a folder for each student. Links to folders within are not followed.
fn add_path(marker: &mut Marker, path: &Path) {
    let Ok(entries) = path.read_dir() else {
        let name = path.to_string_lossy();
        return marker.add(&Submission::new(
            &name,
            &text_of(
                input::bytes(&name)
                    .as_deref()
                    .map_err(|error| FileError::Unreadable { reason: error.to_string() }),
            ),
        ));
    };
    let mut paths: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    paths.retain(|inner| !(inner.is_symlink() && inner.is_dir()));
    paths.sort();
    paths.iter().for_each(|inner| add_path(marker, inner));
}

fn number(points: Points) -> Value {
    points.to_string().parse().unwrap_or_default()
}

/// A student's text must not move the terminal's cursor.
fn one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
}

fn write_row(
    report: &Report,
    Row { file, student, cells }: &Row,
    as_json: bool,
    out: &mut dyn Write,
) -> Outcome {
    let cells = match cells {
        Ok(cells) => cells,
        Err(reason) if as_json => {
            return Ok(writeln!(
                out,
                "{}",
                json!({ "file": file, "student": student, "error": reason })
            )?);
        }
        Err(reason) => return Ok(writeln!(out, "{file}: error {}", one_line(reason))?),
    };
    for (at, (problem, cell)) in report.problems.iter().zip(cells).enumerate() {
        if as_json {
            let line = json!({
                "file": file, "student": student, "problem": at + 1, "title": problem.title,
                "points": number(cell.points), "out_of": number(problem.points),
                "questions": cell.tally.questions, "right": cell.tally.right, "first_tries": cell.tally.first_tries,
                "message": cell.message,
            });
            writeln!(out, "{line}")?;
        } else {
            let message = one_line(&cell.message);
            writeln!(
                out,
                "{file}: {student}, problem {}: {} of {}. {message}",
                at + 1,
                cell.points,
                problem.points
            )?;
        }
    }
    Ok(())
}

fn write_mistakes(report: &Report, options: &MarkOptions, out: &mut dyn Write) -> Outcome {
    let base = options.base.as_deref().and_then(|base| base.split('#').next()).unwrap_or_default();
    let mut table = vec![
        ["count", "problem", "question", "answer", "message", "link"].map(str::to_owned).to_vec(),
    ];
    for mistake in &report.mistakes {
        let (count, problem, question) = (mistake.count, mistake.problem + 1, mistake.question + 1);
        let (answer, message, link) =
            (&mistake.answer, mistake.reason.to_string(), format!("{base}{}", mistake.fragment));
        if options.csv {
            table.push(vec![
                count.to_string(),
                problem.to_string(),
                question.to_string(),
                answer.clone(),
                message,
                link,
            ]);
        } else if options.json {
            let line = json!({
                "count": count, "problem": problem, "question": question,
                "answer": answer, "message": message, "link": link,
            });
            writeln!(out, "{line}")?;
        } else {
            writeln!(
                out,
                "{count}× problem {problem}, question {question}: {} {link}",
                one_line(&message)
            )?;
        }
    }
    if options.csv {
        out.write_all(spreadsheet::csv(&table).as_bytes())?;
    }
    Ok(())
}
