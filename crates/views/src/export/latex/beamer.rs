//! Beamer slides. The steps that fill one table are overlays of one Beamer frame; any other step is
//! a Beamer frame of its own.

use super::parts::{self, NARROWEST_COLUMN};
use super::preamble::preamble;
use super::table;
use super::text::Writer;
use crate::export::flatten::line_text;
use crate::export::material::Material;
use crate::frame::{Card, Emphasis, Frame, Given, Line, Picture, Table};
use crate::pictures::layout::width;
use cflab_core::say;
use cflab_core::text::Text;

/// A slide has a column of cards, called the rail, the picture beside it, and the sentence under
/// both. Each has a box of fixed size, so that nothing jumps from slide to slide.
const LAYOUT: &str = include_str!("slide_layout.tex");
/// The rail holds this many lines at their full size.
const RAIL_LINES: usize = 13;
/// If the rail has any lines left for the working (the cards that show the work so far), each of
/// those cards gets at least this many.
const FEWEST_LINES: usize = 3;
/// What a card of working takes in the rail besides its lines.
const LINES_AROUND_WORKING: usize = 2;

pub fn slides(material: &Material) -> String {
    let writer = Writer { writes_lambda: material.writes_lambda };
    let mut slides = String::new();
    for frames in material.frames.chunk_by(fills_same_table) {
        slides += &slide(writer, material.title, frames);
    }
    let preamble = preamble();
    format!(
        "\\documentclass[xcolor=table, aspectratio=169]{{beamer}}\n\
         {preamble}{LAYOUT}\n\
         \\begin{{document}}\n\n\
         {slides}\
         \\end{{document}}\n"
    )
}

/// The frame's table, if it has no other picture.
fn only_table(frame: &Frame) -> Option<&Table> {
    if frame.strip.is_none()
        && let [pane] = &frame.panes[..]
        && let Picture::Table(table) = &pane.picture
    {
        Some(table)
    } else {
        None
    }
}

/// Whether both steps show nothing but a table, with the same rows and row headers.
fn fills_same_table(frame: &Frame, next: &Frame) -> bool {
    let Some(table) = only_table(frame) else { return false };
    let Some(next_table) = only_table(next) else { return false };
    table.rows.len() == next_table.rows.len()
        && table.rows.iter().zip(&next_table.rows).all(|(row, next_row)| {
            row.slots.len() == next_row.slots.len()
                && row.header.to_string() == next_row.header.to_string()
        })
}

/// One Beamer frame, with an overlay for each of these steps.
fn slide(writer: Writer, title: &str, frames: &[Frame]) -> String {
    let heading = writer.text(&heading(title, &frames[0].question));
    let picture = picture(writer, frames);
    let sentences = overlays(frames.iter().map(|frame| writer.text(&frame.sentence) + "\n"));
    let mut rail = overlays(frames.iter().map(|frame| rail(writer, frame)));
    let mut picture_share = "1";
    if !rail.is_empty() {
        rail = format!("\\begin{{cfrail}}\n{rail}\\end{{cfrail}}\n");
        picture_share = "0.71";
    }
    format!(
        "\\begin{{frame}}[t]{{\\adjustbox{{max width=0.97\\linewidth}}{{{heading}}}}}\n\
         {rail}\
         \\begin{{cfpicture}}{{{picture_share}}}\n{picture}\\end{{cfpicture}}\n\
         \\cfsentence{{{sentences}}}\n\
         \\end{{frame}}\n\n"
    )
}

/// The title of a slide: the frame's question, after the name of the view. The name is left out if
/// the question ends in a question mark, or is that name itself.
fn heading(title: &str, question: &Text) -> Text {
    let words = question.to_string();
    if words == title || words.ends_with('?') {
        question.clone()
    } else {
        say!("{}\u{2003}{}", title, question)
    }
}

/// The table of these frames with overlays in each cell, or else the pictures of the only frame.
fn picture(writer: Writer, frames: &[Frame]) -> String {
    let tables: Vec<&Table> = frames.iter().filter_map(only_table).collect();
    let Some(first) = tables.first() else { return parts::pictures(writer, &frames[0]) };
    table::tabular(writer, first, |down, across| {
        let slots = tables.iter().map(|table| &table.rows[down].slots[across]);
        overlays(slots.map(|slot| table::slot(writer, slot)))
    })
}

/// Takes a version of some content for each overlay. Equal versions in a row are written once, for
/// their range of overlays.
fn overlays(versions: impl Iterator<Item = String>) -> String {
    let versions: Vec<String> = versions.collect();
    let mut latex = String::new();
    let mut first = 1;
    for equals in versions.chunk_by(|version, next| version == next) {
        let content = &equals[0];
        let last = first + equals.len() - 1;
        if equals.len() == versions.len() {
            latex += content;
        } else if !content.is_empty() {
            latex += &format!("\\only<{first}-{last}>{{{content}}}");
        }
        first = last + 1;
    }
    latex
}

/// The cards that state the problem, and as much of those that show the work as has room.
fn rail(writer: Writer, frame: &Frame) -> String {
    let givens: Vec<&Card> =
        frame.givens.iter().filter(|card| card.given != Given::InQuestion).collect();
    // A card of sentences would only repeat those of the slides before.
    let working: Vec<&Card> =
        frame.cards.iter().filter(|card| !card.has_controls() && !card.is_prose).collect();
    let lines_of_givens: usize = givens.iter().map(|card| line_count(card)).sum();
    let free = RAIL_LINES.saturating_sub(lines_of_givens + LINES_AROUND_WORKING * working.len());

    let mut latex: String = givens.iter().map(|card| parts::card(writer, card)).collect();
    if free > 0 {
        for card in &working {
            let room = FEWEST_LINES.max(free / working.len());
            latex += &parts::card(writer, &shortened(card, room));
        }
    }
    latex
}

/// How many lines a card takes, with its title.
fn line_count(card: &Card) -> usize {
    let lines_of_rules = card.rules.as_ref().map_or(0, |rules| rules.lines.len());
    1 + card.lines.len() + lines_of_rules
}

/// The card cut down to about `room` lines, with dots for the rest. It keeps its current line, or
/// else the first, and as many around that as fit. Earlier ones are preferred.
fn shortened(card: &Card, room: usize) -> Card {
    let fits = |lines: &[Line]| lines.iter().map(height_in_rail).sum::<usize>() <= room;
    let lines = &card.lines;
    let current = lines.iter().position(|line| line.emphasis == Emphasis::Current).unwrap_or(0);
    let mut start = current;
    let mut end = lines.len().min(current + 1);
    while start > 0 && fits(&lines[start - 1..end]) {
        start -= 1;
    }
    while end < lines.len() && fits(&lines[start..=end]) {
        end += 1;
    }

    let dots = || Line::from(Text::math("⋯"));
    let mut kept = lines[start..end].to_vec();
    if start > 0 {
        kept.insert(0, dots());
    }
    if end < lines.len() {
        kept.push(dots());
    }
    Card { lines: kept, ..card.clone() }
}

/// About how many lines it wraps into.
fn height_in_rail(line: &Line) -> usize {
    (width(&line_text(line)) / NARROWEST_COLUMN).round().max(1.0) as usize
}
