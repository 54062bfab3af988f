//! A worked solution to print, and the same pages left blank as a worksheet.

use super::svg::{self, FONT_MARK, MONO, SERIF};
use super::{Material, escaped};
use crate::drawing::Figure;
use crate::frame::{Frame, Picture};
use crate::typeset::{Level, Run, face_class, runs};
use cflab_core::text::{Text, Tone};

fn html(text: &Text, writes_lambda: bool) -> String {
    let run = |run: Run| {
        let tag = match (run.level, run.tone) {
            (Level::Below, _) => "sub",
            (Level::Above, _) => "sup",
            (_, Tone::Struck) => "s",
            _ => "span",
        };
        format!("<{tag} class=\"{}\">{}</{tag}>", face_class(run.face), escaped(&run.text))
    };
    runs(text, writes_lambda).into_iter().map(run).collect()
}

fn has_only_table(frame: &Frame) -> bool {
    frame.pictures().all(|picture| matches!(picture, Picture::Table(_)))
}

/// The phases with their frames. Phases that all fill one table, or that are single symbols of a run, form one section.
fn sections(frames: &[Frame]) -> Vec<(String, &[Frame])> {
    let mut sections: Vec<(String, std::ops::Range<usize>)> = Vec::new();
    let mut next = 1;
    for phase in frames.first().into_iter().flat_map(|frame| &frame.phases).filter(|phase| phase.steps > 0) {
        let steps = next..(next + phase.steps as usize).min(frames.len());
        next = steps.end;
        let is_run = frames[steps.clone()].iter().all(|frame| frame.strip.is_some() && !frame.cards.is_empty())
            && phase.name.chars().count() < 3;
        let name = if frames[steps.clone()].iter().all(has_only_table) {
            "The table"
        } else if is_run {
            "The run"
        } else {
            &phase.name
        };
        match sections.last_mut().filter(|last| last.0 == name) {
            Some(last) => last.1.end = steps.end,
            None => sections.push((name.to_owned(), steps)),
        }
    }
    sections.into_iter().map(|(name, steps)| (name, &frames[steps])).collect()
}

pub fn document(material: &Material, is_solved: bool) -> String {
    let Material { title, inputs, frames, writes_lambda } = material;
    let kind = if is_solved { "worked solution" } else { "worksheet" };
    let mut body = format!("<h1>{title}: {kind}</h1>\n");
    body.extend(inputs.iter().map(|(label, text)| {
        format!("<h2>{label}</h2>\n<pre>{}</pre>\n", escaped(if text.is_empty() { "ε" } else { text }))
    }));
    let is_tree = |picture: &Picture| matches!(picture, Picture::Drawing(drawing) if matches!(drawing.figure, Some(Figure::Tree(_))));
    // An empty table or a diagram is part of the task. A tree would be its answer.
    if let Some(first) = frames
        .first()
        .filter(|first| if is_solved { frames.len() == 1 } else { frames.len() > 1 && !first.pictures().any(is_tree) })
    {
        body += &svg::inline(first, *writes_lambda);
    }
    if let Some(first) = frames.first().filter(|_| is_solved) {
        body += &format!("<p>{}</p>\n", html(&first.sentence, *writes_lambda));
    }
    for (name, own) in sections(frames) {
        body += &format!("<h2>{}</h2>\n", escaped(&name));
        match own.last().filter(|_| is_solved) {
            Some(last) => {
                let steps: String = own
                    .iter()
                    .map(|frame| {
                        format!("<li value=\"{}\">{}</li>\n", frame.step, html(&frame.sentence, *writes_lambda))
                    })
                    .collect();
                body += &format!("<ol>\n{steps}</ol>\n{}", svg::inline(last, *writes_lambda));
            }
            None => body += &"<div class=\"blank\"></div>".repeat(own.len().clamp(2, 10)),
        }
    }
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>{title}: {kind}</title>\n{FONT_MARK}\n<style>
body {{ max-width: 17cm; margin: 1.5cm auto; font: 11.5pt/1.45 {SERIF}; }}
h1 {{ font-size: 16pt; }} h2 {{ margin: 1em 0 0.3em; font-size: 12pt; break-after: avoid; }}
pre, .terminal {{ margin: 0; font: 0.9em {MONO}; white-space: pre-wrap; }} .variable {{ font-style: italic; }} sub, sup {{ line-height: 0; }}
svg {{ display: block; max-width: 100%; height: auto; margin: 0.5em auto; zoom: 0.65; break-inside: avoid; }}
.blank {{ height: 0.9cm; border-bottom: 1px solid #bbb; }}
@media print {{ body {{ margin: 0 auto; }} }}
</style>\n{body}</html>\n"
    )
}
