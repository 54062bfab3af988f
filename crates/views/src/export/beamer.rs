//! Beamer slides. The steps that fill one table are overlays of one frame; any other step is a frame of its own.

use super::flatten::line_text;
use super::latex::{NARROWEST_COLUMN, Writer, preamble};
use super::material::Material;
use crate::frame::{Card, Emphasis, Frame, Given, Line, Picture, Table};
use crate::pictures::layout::width;
use cflab_core::say;
use cflab_core::text::Text;

/// Laid out like Present. Each part has a box of fixed size, so that nothing jumps from slide to slide.
const LAYOUT: &str = r"\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=6mm, text margin right=6mm}
\usefonttheme{serif}
% The givens and the working, the picture, and the sentence of a step.
\newenvironment{cfrail}
  {\minipage[c][61mm][c]{0.27\linewidth}\adjustbox{max totalheight=61mm}\bgroup\minipage{\linewidth}\small}
  {\endminipage\egroup\endminipage\hfill\ignorespacesafterend}
\newenvironment{cfpicture}[1]
  {\minipage[c][61mm][c]{#1\linewidth}\centering\adjustbox{scale=2, max width=\linewidth, max totalheight=61mm}\bgroup}
  {\unskip\egroup\endminipage\par\smallskip}
\newcommand{\cfsentence}[1]{\adjustbox{max totalheight=14mm, valign=t}{\parbox{\linewidth}{\raggedright #1}}}
";
/// The rail holds this many lines at their full size. If any are left, a card of working gets at least the other number.
const RAIL_LINES: usize = 13;
const FEWEST_LINES: usize = 3;

fn only_table(frame: &Frame) -> Option<&Table> {
    let ([pane], None) = (&frame.panes[..], &frame.strip) else { return None };
    if let Picture::Table(table) = &pane.picture { Some(table) } else { None }
}

fn fills_same_table(frame: &Frame, next: &Frame) -> bool {
    let (Some(table), Some(later)) = (only_table(frame), only_table(next)) else { return false };
    let mut rows = table.rows.iter().zip(&later.rows);
    table.rows.len() == later.rows.len()
        && rows.all(|(a, b)| {
            a.slots.len() == b.slots.len() && a.header.to_string() == b.header.to_string()
        })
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

/// As set in the rail.
fn height(line: &Line) -> usize {
    (width(&line_text(line)) / NARROWEST_COLUMN).round().max(1.0) as usize
}

/// The current line, or else the first, and as many around it as fit into `room`. Earlier ones are preferred.
fn shortened(card: &Card, room: usize) -> Card {
    let lines = &card.lines;
    let current = lines.iter().position(|line| line.emphasis == Emphasis::Current).unwrap_or(0);
    let fits =
        |start: usize, end: usize| lines[start..end].iter().map(height).sum::<usize>() <= room;
    let (mut start, mut end) = (current, lines.len().min(current + 1));
    while start > 0 && fits(start - 1, end) {
        start -= 1;
    }
    while end < lines.len() && fits(start, end + 1) {
        end += 1;
    }
    let gap = |is_cut: bool| is_cut.then(|| Line::from(Text::math("⋯")));
    let kept = gap(start > 0).into_iter().chain(lines[start..end].iter().cloned());
    Card { lines: kept.chain(gap(end < lines.len())).collect(), ..card.clone() }
}

/// A card of sentences would only repeat those of the slides before.
fn rail(writer: Writer, frame: &Frame) -> String {
    let mut cards: Vec<Card> =
        frame.givens.iter().filter(|card| card.given != Given::InQuestion).cloned().collect();
    let working: Vec<&Card> =
        frame.cards.iter().filter(|card| !card.has_controls() && !card.is_prose).collect();
    let lines = |card: &Card| {
        1 + card.lines.len() + card.rules.as_ref().map_or(0, |rules| rules.lines.len())
    };
    let free =
        RAIL_LINES.saturating_sub(cards.iter().map(lines).sum::<usize>() + 2 * working.len());
    if free > 0 {
        cards.extend(
            working.iter().map(|card| shortened(card, FEWEST_LINES.max(free / working.len()))),
        );
    }
    cards.iter().map(|card| writer.card(card, false)).collect()
}

/// Unless it is a real question, the name of the view goes before it.
fn heading(title: &str, question: &Text) -> Text {
    let words = question.to_string();
    if words == title || words.ends_with('?') {
        question.clone()
    } else {
        say!("{}\u{2003}{}", title, question)
    }
}

fn slide(writer: Writer, title: &str, frames: &[Frame]) -> String {
    let tables: Vec<&Table> = frames.iter().filter_map(only_table).collect();
    let picture = match tables.first() {
        Some(first) => writer.table(first, |down, across| {
            overlays(
                tables.iter().map(|table| writer.slot(&table.rows[down].slots[across])).collect(),
            )
        }),
        None => writer.pictures(&frames[0]),
    };
    let rail = overlays(frames.iter().map(|frame| rail(writer, frame)).collect());
    let (rail, share) = if rail.is_empty() {
        (rail, "1")
    } else {
        (format!("\\begin{{cfrail}}\n{rail}\\end{{cfrail}}\n"), "0.71")
    };
    let sentences =
        overlays(frames.iter().map(|frame| writer.text(&frame.sentence) + "\n").collect());
    format!(
        "\\begin{{frame}}[t]{{\\adjustbox{{max width=0.97\\linewidth}}{{{}}}}}\n{rail}\\begin{{cfpicture}}{{{share}}}\n{picture}\\end{{cfpicture}}\n\\cfsentence{{{sentences}}}\n\\end{{frame}}\n\n",
        writer.text(&heading(title, &frames[0].question))
    )
}

pub fn slides(material: &Material) -> String {
    let writer = Writer(material.writes_lambda);
    let slides: String = material
        .frames
        .chunk_by(fills_same_table)
        .map(|frames| slide(writer, material.title, frames))
        .collect();
    format!(
        "\\documentclass[xcolor=table, aspectratio=169]{{beamer}}\n{}{LAYOUT}\n\\begin{{document}}\n\n{slides}\\end{{document}}\n",
        preamble()
    )
}
