//! A LaTeX article: one step, or a whole trace.

use super::latex::{Writer, preamble};
use super::material::Material;
use super::sections::{own_givens, sections};
use crate::frame::{Card, Frame};

fn figure(writer: Writer, frame: &Frame) -> String {
    if frame.pictures().next().is_none() {
        return String::new();
    }
    let pictures = writer.pictures(frame);
    format!(
        "\\begin{{center}}\\begin{{adjustbox}}{{max width=\\linewidth, max \
         totalheight=0.8\\textheight}}\n{pictures}\\end{{adjustbox}}\\end{{center}}\n"
    )
}

fn cards<'a>(writer: Writer, cards: impl IntoIterator<Item = &'a Card>) -> String {
    cards.into_iter().map(|card| writer.card(card, card.is_sequence)).collect()
}

fn sentence(writer: Writer, frame: &Frame) -> String {
    format!("\\textbf{{{}.}} {}\n\n", frame.step, writer.text(&frame.sentence))
}

/// One step is its picture and sentence. A whole trace has every sentence, and the picture at the
/// end of each section.
pub fn article(material: &Material) -> String {
    let (writer, first) = (Writer(material.writes_lambda), &material.frames[0]);
    let mut body = cards(writer, material.inputs.iter().chain(own_givens(first, &material.inputs)));
    if material.frames.len() == 1 {
        let sequences = first.cards.iter().filter(|card| card.is_sequence);
        body +=
            &[sentence(writer, first), figure(writer, first), cards(writer, sequences)].concat();
    } else if first.proof.is_empty() {
        // With a proof, the steps would only say the same again, in pieces.
        body += &[sentence(writer, first), figure(writer, first)].concat();
        for section in sections(&material.frames) {
            body += &format!("\\subsection*{{{}}}\n", writer.text(&section.heading.into()));
            body.extend(section.frames.iter().map(|frame| sentence(writer, frame)));
            body += &[figure(writer, section.last()), cards(writer, &section.sequences)].concat();
        }
    }
    let paragraphs: Vec<String> =
        first.proof.iter().map(|paragraph| writer.text(paragraph)).collect();
    if let Some((claim, rest)) = paragraphs.split_first() {
        body += &format!("{claim}\n\n\\begin{{proof}}\n{}\n\\end{{proof}}\n", rest.join("\n\n"));
    }
    format!(
        "\\documentclass{{article}}\n\\usepackage[table]{{xcolor}}\n{}\\usepackage{{amsthm,\
         parskip}}\n\\emergencystretch=3em\n\n\\begin{{document}}\n\\section*{{{}}}\n{body}\\\
         end{{document}}\n",
        preamble(),
        material.title
    )
}
