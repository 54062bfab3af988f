//! Beamer slides. The steps that fill one table are overlays of one frame; any other step is a frame of its own.

use super::latex::{Writer, fitted, preamble};
use super::material::Material;
use crate::frame::{Frame, Picture, Table};

fn only_table(frame: &Frame) -> Option<&Table> {
    let [pane] = &frame.panes[..] else { return None };
    if let Picture::Table(table) = &pane.picture { Some(table) } else { None }
}

/// Each version for the slides on which it holds.
fn overlays(versions: Vec<String>) -> String {
    let mut first = 1;
    let overlay = |same: &[String]| {
        first += same.len();
        match &*same[0] {
            "" => String::new(),
            always if same.len() == versions.len() => always.to_owned(),
            own => format!("\\only<{}-{}>{{{own}}}", first - same.len(), first - 1),
        }
    };
    versions.chunk_by(|a, b| a == b).map(overlay).collect()
}

pub fn slides(material: &Material) -> String {
    let writer = Writer(material.writes_lambda);
    let slide = |frames: &[Frame]| {
        let tables: Vec<&Table> = frames.iter().filter_map(only_table).collect();
        let picture = match tables.first() {
            Some(first) => {
                let versions = |down: usize, across: usize| {
                    tables.iter().map(|table| writer.slot(&table.rows[down].slots[across])).collect()
                };
                fitted(&Writer::table(first, |down, across| overlays(versions(down, across))), "0.6")
            }
            None => writer.pictures(&frames[0], "0.55"),
        };
        let sentences = overlays(frames.iter().map(|frame| writer.text(&frame.sentence) + "\n").collect());
        format!("\\begin{{frame}}[t]{{{}}}\n{picture}{sentences}\n\\end{{frame}}\n\n", material.title)
    };
    let shape = |frame: &Frame| {
        only_table(frame).map(|table| table.rows.iter().map(|row| row.slots.len()).collect::<Vec<usize>>())
    };
    let slides: String =
        material.frames.chunk_by(|a, b| shape(a).is_some() && shape(a) == shape(b)).map(slide).collect();
    format!(
        "\\documentclass[xcolor=table]{{beamer}}\n{}\\setbeamertemplate{{navigation symbols}}{{}}\n\n\\begin{{document}}\n\n{slides}\\end{{document}}\n",
        preamble()
    )
}
