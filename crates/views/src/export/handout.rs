//! A worked solution to print, and the same pages left blank as a worksheet.

use super::fonts::FONT_MARK;
use super::material::Material;
use super::svg::{self, MONO, SERIF};
use super::xml::escaped;
use crate::drawing::Figure;
use crate::frame::{Frame, Picture};
use crate::typeset::{Level, Run, face_class, runs};
use cflab_core::text::{Text, Tone};
use std::ops::Range;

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

/// The steps from 1 on, under their headings. Phases that all fill one table form one section.
fn sections(frames: &[Frame]) -> Vec<(&str, &[Frame])> {
    let mut sections: Vec<(&str, Range<usize>)> = Vec::new();
    let mut next = 1;
    for phase in frames[0].phases.iter().filter(|phase| phase.steps > 0) {
        let steps = next..next + phase.steps as usize;
        next = steps.end;
        let heading = if frames[steps.clone()].iter().all(has_only_table) { "The table" } else { phase.section() };
        match sections.last_mut() {
            Some((last_heading, last_steps)) if *last_heading == heading => last_steps.end = steps.end,
            _ => sections.push((heading, steps)),
        }
    }
    sections.into_iter().map(|(heading, steps)| (heading, &frames[steps])).collect()
}

/// `material` is a whole trace.
pub fn solution(material: &Material) -> String {
    let Material { frames, writes_lambda, .. } = material;
    let mut body = String::new();
    if let [only] = &frames[..] {
        body += &svg::inline(only, *writes_lambda);
    }
    body += &format!("<p>{}</p>\n", html(&frames[0].sentence, *writes_lambda));
    for (heading, steps) in sections(frames) {
        body += &format!("<h2>{}</h2>\n<ol>\n", escaped(heading));
        for frame in steps {
            body += &format!("<li value=\"{}\">{}</li>\n", frame.step, html(&frame.sentence, *writes_lambda));
        }
        body += &format!("</ol>\n{}", svg::inline(&steps[steps.len() - 1], *writes_lambda));
    }
    document(material, "worked solution", &body)
}

/// `material` is a whole trace.
pub fn worksheet(material: &Material) -> String {
    let frames = &material.frames;
    let is_tree = |picture: &Picture| matches!(picture, Picture::Drawing(drawing) if matches!(drawing.figure, Some(Figure::Tree(_))));
    let mut body = String::new();
    // An empty table or a diagram is part of the task. A tree would be its answer.
    if frames.len() > 1 && !frames[0].pictures().any(is_tree) {
        body += &svg::inline(&frames[0], material.writes_lambda);
    }
    for (heading, steps) in sections(frames) {
        body += &format!("<h2>{}</h2>\n", escaped(heading));
        body += &"<div class=\"blank\"></div>".repeat(steps.len().clamp(2, 10));
    }
    document(material, "worksheet", &body)
}

/// The page around `work`, with the title and the inputs.
fn document(material: &Material, kind: &str, work: &str) -> String {
    let title = material.title;
    let mut body = format!("<h1>{title}: {kind}</h1>\n");
    for (label, text) in &material.inputs {
        body += &format!("<h2>{label}</h2>\n<pre>{}</pre>\n", escaped(if text.is_empty() { "ε" } else { text }));
    }
    body += work;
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
