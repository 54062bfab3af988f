//! A LaTeX article: one step, or a whole trace.

use super::parts;
use super::preamble::preamble;
use super::text::Writer;
use crate::export::material::Material;
use crate::export::sections::{sections, unprinted_givens};
use crate::frame::{Card, Frame};
use cflab_core::text::Text;

pub fn article(material: &Material) -> String {
    let writer = Writer { writes_lambda: material.writes_lambda };
    let first = &material.frames[0];
    let mut body = cards(writer, &material.inputs);
    body += &cards(writer, unprinted_givens(first, &material.inputs));
    if material.frames.len() == 1 {
        body += &one_step(writer, first);
    } else if first.proof.is_empty() {
        // With a proof, the steps would only say the same again, in pieces.
        body += &all_steps(writer, &material.frames);
    }
    body += &proof(writer, &first.proof);

    let preamble = preamble();
    let title = material.title;
    format!(
        "\\documentclass{{article}}\n\
         \\usepackage[table]{{xcolor}}\n\
         {preamble}\
         \\usepackage{{amsthm,parskip}}\n\
         \\emergencystretch=3em\n\n\
         \\begin{{document}}\n\
         \\section*{{{title}}}\n\
         {body}\
         \\end{{document}}\n"
    )
}

/// Its sentence, its picture, and its derivation or computation.
fn one_step(writer: Writer, frame: &Frame) -> String {
    let sequences = frame.cards.iter().filter(|card| card.is_sequence);
    [sentence(writer, frame), figure(writer, frame), cards(writer, sequences)].concat()
}

/// Every sentence, with the picture at the start and at the end of each section.
fn all_steps(writer: Writer, frames: &[Frame]) -> String {
    let mut latex = sentence(writer, &frames[0]);
    latex += &figure(writer, &frames[0]);
    for section in sections(frames) {
        latex += &format!("\\subsection*{{{}}}\n", writer.text(&section.heading.into()));
        latex.extend(section.frames.iter().map(|frame| sentence(writer, frame)));
        latex += &figure(writer, section.last());
        latex += &cards(writer, &section.sequences);
    }
    latex
}

/// The first paragraph is the claim.
fn proof(writer: Writer, paragraphs: &[Text]) -> String {
    let paragraphs: Vec<String> = paragraphs.iter().map(|text| writer.text(text)).collect();
    let Some((claim, argument)) = paragraphs.split_first() else { return String::new() };
    format!("{claim}\n\n\\begin{{proof}}\n{}\n\\end{{proof}}\n", argument.join("\n\n"))
}

fn sentence(writer: Writer, frame: &Frame) -> String {
    format!("\\textbf{{{}.}} {}\n\n", frame.step, writer.text(&frame.sentence))
}

fn figure(writer: Writer, frame: &Frame) -> String {
    if frame.pictures().next().is_none() {
        return String::new();
    }
    let pictures = parts::pictures(writer, frame);
    format!(
        "\\begin{{center}}\
         \\begin{{adjustbox}}{{max width=\\linewidth, max totalheight=0.8\\textheight}}\n\
         {pictures}\
         \\end{{adjustbox}}\\end{{center}}\n"
    )
}

fn cards<'a>(writer: Writer, cards: impl IntoIterator<Item = &'a Card>) -> String {
    let set = |card: &Card| {
        if card.is_sequence { parts::running_card(writer, card) } else { parts::card(writer, card) }
    };
    cards.into_iter().map(set).collect()
}
